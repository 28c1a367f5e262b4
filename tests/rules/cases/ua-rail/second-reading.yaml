# A freight train. Scenes and verdicts were model-written from the clauses before their writer saw the rules,
# except where a comment says otherwise. Starting places and radio steps were adjusted afterwards.

- case: a red with a «Т» plate at 20, with no stop
  clause: pte-rail:16.27
  lesson: &plate
    {map: railway, start: {at: 6200, load: 0}, goal: {arrive: Озерна},
     events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: 13}}]}
  drive: &by_13 [{run: {speed: 20, until: {picket: 66}}}, finish]
  findings: []

- case: a red with a «Т» plate at 26
  clause: pte-rail:16.27
  lesson: *plate
  drive: [{run: {speed: 26, until: {picket: 66}}}, finish]
  findings: [past-red-speed]

- case: the plate does not cover a dark signal
  clause: pte-rail:16.27
  lesson:
    <<: *plate
    start: {at: 6000, load: 0}
    events: [{when: {time: 0}, do: [{fault: false_occupancy, ahead: 800}, {fault: dark_lamp, signal: 13}]}]
  drive: [{run: {speed: 15, until: {picket: 63}}}, {report: {topic: signal_fault, signal: "13", what: dark_lamp}}, *by_13]
  findings: [automatic-red-stop]

- case: the plate does not cover the next red, which has none
  clause: pte-rail:16.27
  lesson:
    <<: *plate
    events: [{when: {time: 0}, do: [{fault: signal_at_danger, signal: 13}, {fault: signal_at_danger, signal: 11}]}]
  drive: [{run: {speed: 19, until: {picket: 74}}}, finish]
  findings: [automatic-red-stop]

- case: a dark signal at 55 on a green cab signal, reported
  clause: pte-rail:16.27
  lesson: &dark
    {map: railway, start: {at: 2000, load: 0}, goal: {arrive: Степова},
     events: [{when: {time: 0}, do: {fault: dark_lamp, signal: 3}}]}
  drive:
    - run: {speed: 55, until: {picket: 29}}
    - &tell_dark {report: {topic: signal_fault, signal: "3", what: dark_lamp, to: station}}
    - run: {speed: 55, until: {picket: 36}}
    - finish
  findings: []

- case: a dark signal passed on a green cab signal, and never reported
  clause: pte-rail:16.38
  lesson: *dark
  drive: [{run: {speed: 40, until: {picket: 42}}}, finish]
  findings: [dark-signal-report]

- case: a dark signal at 57 on a yellow cab signal
  clause: pte-rail:16.30
  lesson:
    <<: *dark
    events: [{when: {time: 0}, do: [{fault: dark_lamp, signal: 3}, {fault: signal_at_danger, signal: 1}]}]
  drive: [{run: {speed: 57, until: {picket: 29}}}, *tell_dark, {run: {speed: 40, until: {after: 10}}}, finish]
  findings: [yellow-speed]

- case: a dark signal with no stop on yellow with red
  clause: pte-rail:16.27
  lesson:
    <<: *dark
    start: {at: 2400, load: 0}
    events: [{when: {time: 0}, do: [{fault: dark_lamp, signal: 3}, {fault: false_occupancy, ahead: 800}]}]
  drive: [{run: {speed: 15, until: {picket: 29}}}, *tell_dark, {run: {speed: 15, until: {after: 10}}}, finish]
  findings: [automatic-red-stop]

- case: 27 past a red while the cab signal is red
  clause: pte-rail:16.27
  lesson: &red
    {<<: *dark, start: {at: 2700, load: 0}, events: [{when: {time: 0}, do: {fault: broken_rail, ahead: 900}}]}
  drive:
    - &stop_at_3
      - stop_before: {sight: {kind: signal, name: "3"}, metres: 30}
      - report: {topic: signal, signal: "3", to: station}
      - wait: 20
    - run: {speed: 27, until: {picket: 32}}
    - finish
  findings: [past-red-speed]

- case: 40 past a red once the cab signal is green, and line speed after the next signal
  clause: pte-rail:16.27
  lesson: &clears {<<: *red, events: [{when: {time: 0}, do: {fault: broken_rail, ahead: 250}}]}
  drive:
    - *stop_at_3
    - &to_green [{run: {speed: 19, until: {cab_light: red}}}, {run: {speed: 19, until: {cab_light: green}}}]
    - run: {speed: 40, until: {picket: 38}}
    - run: {speed: 50, until: {speed_above: 47}}
    - finish
  findings: []

- case: 46 past a red once the cab signal is green
  clause: pte-rail:16.27
  lesson: *clears
  drive: [*stop_at_3, *to_green, {run: {speed: 46, until: {picket: 37}}}, finish]
  findings: [past-red-speed]

- case: the second of two reds with no stop
  clause: pte-rail:16.27
  lesson:
    <<: *red
    events: [{when: {time: 0}, do: [{fault: signal_at_danger, signal: 3}, {fault: signal_at_danger, signal: 1}]}]
  drive: [*stop_at_3, {run: {speed: 19, until: {picket: 38}}}, finish]
  findings: [automatic-red-stop]

- case: past a red after a stop, with the train ahead in plain sight
  clause: pte-rail:16.27
  lesson: {<<: *red, events: [], trains: [{at: 3100, track: 1, cars: 4, waits: 900}]}
  drive: [*stop_at_3, {run: {speed: 8, until: {past: "3"}}}, finish]
  findings: [occupied-block]

- case: past a «Т» plate with the train ahead in plain sight, ready to stop
  clause: pte-rail:16.27
  lesson: {<<: *plate, events: [], trains: [{at: 6800, track: 1, cars: 4, waits: 900}]}
  drive: [{run: {speed: 15, until: {picket: 65}}}, finish]
  findings: []

- case: an entrance signal at danger treated as an automatic one
  clause: pte-rail:16.8
  lesson: &entrance
    <<: *dark
    start: {at: 4400, load: 0}
    events: [{when: {time: 0}, do: [{fault: signal_at_danger, signal: НС}, {fault: dead_call_on, signal: НС}]}]
  drive:
    - stop_before: {sight: {kind: signal, name: НС}, metres: 10}
    - run: {speed: 10, until: {past: НС}}
    - report: {topic: signal, signal: НС, to: station}
    - finish
  findings: [signal-authority]

- case: a dark entrance signal passed as a dark automatic one may be
  clause: pte-rail:16.8
  lesson: {<<: *entrance, events: [{when: {time: 0}, do: [{fault: dark_lamp, signal: НС}, {fault: dead_call_on, signal: НС}]}]}
  drive:
    - run: {speed: 18, until: {past: НС}}
    - report: {topic: signal_fault, signal: НС, what: dark_lamp, to: station}
    - finish
  findings: [signal-authority]

- case: an entrance call-on at 20, with no stop
  clause: pte-rail:16.8
  lesson: &call_on
    <<: *entrance
    events: [{when: {time: 0}, do: [{fault: signal_at_danger, signal: НС}, {dispatcher: call_on, signals: [НС]}]}]
  drive: [{run: {speed: 20, until: {picket: 50}}}, finish]
  findings: []

- case: 35 inside the station after a call-on, whatever the cab signal shows
  clause: pte-rail:16.8
  lesson: *call_on
  drive: [{run: {speed: 19, until: {picket: 48}}}, {run: {speed: 35, until: {picket: 52}}}, finish]
  findings: [past-authority-speed]

- case: 35 after an exit call-on, on a green cab signal
  clause: ab:1.3
  lesson:
    <<: *dark
    start: {station: Лісова, track: 1, load: 0}
    events: [{when: {time: 0}, do: [{fault: signal_at_danger, signal: НЛ1}, {dispatcher: call_on, signals: [НЛ1]}]}]
  drive:
    - wait: {heard: may_depart}
    - run: {speed: 19, until: {picket: 13}}
    - run: {speed: 35, until: {picket: 18}}
    - finish
  findings: [past-exit-speed]

- case: a forced stop, the train's brakes on, announced at once with its cause
  clause: pte-rail:16.43
  lesson: &failed {<<: *dark, start: {at: 3000, load: 0}, events: [{when: {travelled: 30}, do: {fault: no_traction}}]}
  drive:
    - &halt [{run: {speed: 15, until: {faults: [no_traction]}}}, stop]
    - &brakes {valve: {position: 3}}
    - &announce [{report: {topic: stop, picket: here}}, {report: {topic: fault, what: no_traction}}]
    - &ask {report: {topic: assistance, picket: here}}
    - wait: 150
    - finish
  findings: []

- case: a forced stop held on the locomotive's brake alone
  clause: pte-rail:16.43
  lesson: *failed
  drive: [*halt, *announce, *ask, {wait: 150}, finish]
  findings: [forced-stop-brakes]

# The first reading expected a finding. The clause asks only that the brakes be applied.
- case: a forced stop whose brakes are applied and let off again
  clause: pte-rail:16.43
  lesson: *failed
  drive: [*halt, *brakes, *announce, *ask, {wait: 20}, {valve: {position: 0}}, {wait: 150}, finish]
  findings: []

- case: the engine recovers after help was asked for, and the driver moves off
  clause: pte-rail:16.49
  lesson: {<<: *failed, events: [{when: {travelled: 30}, do: {fault: no_traction, for: 70}}]}
  drive: [*halt, *brakes, *announce, *ask, {wait: {faults: []}}, {valve: {position: 0}}, {run: {speed: 10, until: {after: 40}}}, finish]
  findings: [wait-for-help]

- case: setting back at 4 to easier track under automatic block
  clause: pte-rail:16.46
  lesson: {<<: *plate, events: []}
  drive: [{switch: {switch: reverser, position: back}}, {run: {speed: 4, until: {after: 30}}}, finish]
  findings: [railway-setting-back]

# The first reading expected a finding. For a light that falls in mid-block the notes give no figure.
- case: 30 on the wrong line after yellow with red has come on suddenly
  clause: ab:1.2
  lesson: &wrong
    {map: railway, start: {at: 1950, track: 2, wrong_direction: true, load: 0}, goal: {arrive: Степова, wrong_direction: true},
     events: [{when: {time: 0}, do: {fault: false_occupancy, ahead: 1200}}]}
  drive: [{run: {speed: 30, until: {picket: 26}}}, finish]
  findings: []

- case: on the wrong line, past the end of the block on yellow with red with no stop
  clause: ab:1.2
  lesson: *wrong
  drive: [{run: {speed: 19, until: {picket: 28}}}, finish]
  findings: [wrong-line-stop]

- case: on the wrong line, a stop at the end of the block and on at 20
  clause: ab:1.2
  lesson: *wrong
  drive:
    - stop_before: {sight: {kind: opposing_signal, name: "2"}, metres: 30, speed: 19}
    - report: {topic: stop, picket: here}
    - wait: 20
    - run: {speed: 20, until: {picket: 30}}
    - finish
  findings: []

- case: a shunt begun on a clear signal with no word from the one in charge
  clause: pte-rail:15.15
  lesson:
    {map: railway, start: {station: Озерна, track: 1, cars: 4, load: 0}, goal: {stable: 3},
     events: [{when: {time: 0}, do: {dispatcher: set_route, signals: [НО1], to: 3}}]}
  drive: [{wait: 10}, {run: {speed: 10, until: {after: 30}}}, finish]
  findings: [shunt-instruction]

# The rest were written after reading the rules' code.

- case: 30 on the wrong line in a block that is entered on yellow with red
  clause: ab:1.2
  lesson: {<<: *wrong, start: {at: 2600, track: 2, wrong_direction: true, load: 0}}
  drive: [{run: {speed: 30, until: {picket: 33}}}, finish]
  findings: [wrong-line-speed]

- case: on the wrong line, yellow with red comes on too near the end of the block to stop
  clause: ab:1.2
  lesson: {<<: *wrong, events: [{when: {travelled: 760}, do: {fault: false_occupancy, ahead: 500}}]}
  drive: [{run: {speed: 40, until: {cab_light: yellow_red}}}, stop, {report: {topic: stop, picket: here}}, finish]
  findings: []

- case: the model passes a dark signal on a yellow cab signal
  clause: pte-rail:16.30
  lesson:
    <<: *dark
    events: [{when: {time: 0}, do: [{fault: dark_lamp, signal: 3}, {fault: signal_at_danger, signal: 1}]}]
  drive: [{model: {until: {picket: 30}}}, finish]
  findings: []
  kept: [yellow-speed]
