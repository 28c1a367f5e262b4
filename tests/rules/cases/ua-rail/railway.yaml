# A freight train on the training railway.

- case: 57 on green
  clause: pte-rail:16.40
  lesson: &line {map: railway, start: {at: 1500, load: 0}, goal: {arrive: Степова}}
  drive: [{run: {speed: 57, until: {picket: 22}}}, finish]
  findings: []
  kept: [top-speed]

- case: 65 on green
  clause: pte-rail:16.40
  lesson: *line
  drive: [{run: {speed: 66, until: {speed_above: 64}}}, finish]
  findings: [top-speed]

- case: 57 past a yellow
  clause: pte-rail:16.30
  lesson: &yellow {<<: *line, events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: 3}}]}
  drive: [{run: {speed: 57, until: {picket: 20}}}, finish]
  findings: [yellow-speed]

- case: 49 past a yellow
  clause: pte-rail:16.30
  lesson: *yellow
  drive: [{run: {speed: 49, until: {picket: 20}}}, finish]
  findings: []
  kept: [yellow-speed]

- case: a red with no «Т» passed at 19 without a stop
  clause: pte-rail:16.27
  lesson: &red {<<: *line, start: {at: 2380, load: 0}, events: [{when: {time: 0}, do: {fault: broken_rail, ahead: 600}}]}
  drive: [{run: {speed: 19, until: {picket: 29}}}, finish]
  findings: [automatic-red-stop]

- case: a stop at the red, 19 on a red cab signal, and 38 once it clears
  clause: pte-rail:16.27
  lesson: *red
  drive:
    - &up_to_3 {stop_before: {sight: {kind: signal, name: "3"}, metres: 30, speed: 25}}
    - &tell_3 {report: {topic: signal, signal: "3", to: station}}
    - &creep [{run: {speed: 19, until: {cab_light: red}}}, {run: {speed: 19, until: {cab_light: green}}}]
    - run: {speed: 38, until: {picket: 37}}
    - finish
  findings: []
  kept: [automatic-red-stop, past-red-speed, signal-stop-report]

- case: a stop to look at the rails where the cab signal clears
  clause: ab:1.2
  lesson: *red
  drive: [*up_to_3, *tell_3, *creep, stop, {report: {topic: stop, picket: here}}, {wait: 300}]
  findings: []

- case: 25 on a red cab signal
  clause: pte-rail:16.27
  lesson: *red
  drive: [*up_to_3, *tell_3, {run: {speed: 25, until: {picket: 31}}}, finish]
  findings: [past-red-speed]

- case: 45 once the cab signal clears
  clause: pte-rail:16.27
  lesson: *red
  drive: [*up_to_3, *tell_3, *creep, {run: {speed: 45, until: {picket: 37}}}, finish]
  findings: [past-red-speed]

- case: the stop at a red is not announced
  clause: pte-rail:16.43
  lesson: *red
  drive: [*up_to_3, {wait: 62}, finish]
  findings: [signal-stop-report]

- case: the wrong signal is named
  clause: pte-rail:16.43
  lesson: *red
  drive: [*up_to_3, {report: {topic: signal, signal: "5"}}, finish]
  findings: [report-facts]

- case: a fault is reported that the locomotive does not have
  clause: pte-rail:16.43
  lesson: *line
  drive: [{report: {topic: fault, what: no_traction}}, finish]
  findings: [false-report]

- case: going on past a red with a train in sight beyond it
  clause: pte-rail:16.27
  lesson: &behind {<<: *line, start: {at: 2700, load: 0}, trains: [{at: 3150, waits: 900}]}
  drive: [*up_to_3, *tell_3, &past_3 [{run: {speed: 15, until: {picket: 29}}}, finish]]
  findings: [occupied-block]

- case: going on past a red after being told of a train that is out of sight
  clause: pte-rail:16.27
  lesson: &hidden {<<: *behind, trains: [{at: 3700, waits: 900}]}
  drive: [*up_to_3, *tell_3, {wait: {heard: train_ahead}}, *past_3]
  findings: [occupied-block]

- case: going on past a red with no knowledge of the train beyond
  clause: pte-rail:16.27
  lesson: *hidden
  drive: [*up_to_3, {report: {topic: stop, picket: here}}, {wait: 5}, *past_3]
  findings: []

- case: running into the train ahead
  clause: pte-rail:16.38
  lesson: {<<: *behind, start: {at: 2950, load: 0}}
  drive: [{run: {speed: 19, until: {over: true}}}]
  findings: [collision]
  arrives: false

- case: a red with «Т» passed at 19 without a stop
  clause: pte-rail:16.27
  lesson: &plate
    {map: railway, start: {at: 5900, load: 0}, goal: {arrive: Озерна}, events: [{when: {time: 0}, do: {fault: false_occupancy, ahead: 700}}]}
  drive: [{run: {speed: 19, until: {picket: 66}}}, finish]
  findings: []
  kept: [past-red-speed]

- case: a red with «Т» passed at 30
  clause: pte-rail:16.27
  lesson: *plate
  drive: [{run: {speed: 30, until: {picket: 66}}}, finish]
  findings: [past-red-speed]

- case: a dark signal passed at speed on a green cab signal, and reported
  clause: pte-rail:16.27
  lesson: &dark {<<: *line, events: [{when: {time: 0}, do: {fault: dark_lamp, signal: 5}}]}
  drive: [{run: {speed: 50, until: {picket: 20}}}, {report: {topic: signal_fault, signal: "5", what: dark_lamp}}, finish]
  findings: []
  kept: [dark-signal-report]

- case: a dark signal that is not reported
  clause: pte-rail:16.38
  lesson: *dark
  drive: [{run: {speed: 50, until: {picket: 30}}}, finish]
  findings: [dark-signal-report]

- case: a dark signal passed without a stop on yellow with red
  clause: pte-rail:16.27
  lesson: {<<: *line, events: [{when: {time: 0}, do: [{fault: dark_lamp, signal: 5}, {fault: broken_rail, ahead: 600}]}]}
  drive: [{run: {speed: 19, until: {picket: 20}}}, {report: {topic: signal_fault, signal: "5", what: dark_lamp}}, finish]
  findings: [automatic-red-stop]

- case: leaving past a failed exit signal with no authority
  clause: pte-rail:16.16
  lesson: &exit
    <<: *line
    start: {station: Лісова, load: 0}
    events: [{when: {time: 0}, do: [&fails {fault: signal_at_danger, signal: НЛ1}, &dead {fault: dead_call_on, signal: НЛ1}]}]
  drive: &leave [{run: {speed: 19, until: {picket: 12}}}, finish]
  findings: [signal-authority]

- case: leaving on an order by radio
  clause: pte-rail:16.16
  lesson: *exit
  drive: [&ask {report: {topic: signal, signal: НЛ1}}, {wait: {heard: order_to_pass}}, *leave]
  findings: []
  kept: [departure-word, past-exit-speed]

- case: 30 after that order, on a green cab signal
  clause: ab:1.3
  lesson: *exit
  drive: [*ask, {wait: {heard: order_to_pass}}, {run: {speed: 30, until: {picket: 13}}}, finish]
  findings: [past-exit-speed]

- case: leaving on the permit before the word to leave
  clause: pte-rail:16.18
  lesson: {<<: *exit, events: [{when: {time: 0}, do: [*fails, *dead, {dispatcher: use_paper}]}]}
  drive: [*ask, {wait: {heard: copy_to_pass}}, *leave]
  findings: [departure-word]

- case: leaving on another train's permit
  clause: pte-rail:16.19
  lesson: {<<: *exit, events: [{when: {time: 0}, do: [*fails, *dead, {dispatcher: use_paper, slip: wrong_train}]}]}
  drive: [*ask, {wait: {heard: copy_to_pass}}, *leave]
  findings: [signal-authority]
  observed: {signal-authority: paper}

- case: entering on a call-on signal at 19, with no stop
  clause: pte-rail:16.8
  lesson: &entrance
    <<: *line
    start: {at: 4150, load: 0}
    events: [{when: {time: 0}, do: [{fault: signal_at_danger, signal: НС}, {dispatcher: call_on, signals: [НС]}]}]
  drive: [{run: {speed: 19, until: {picket: 48}}}, finish]
  findings: []
  kept: [past-authority-speed]

- case: entering on a call-on signal at 26
  clause: pte-rail:16.8
  lesson: *entrance
  drive: [{run: {speed: 26, until: {picket: 48}}}, finish]
  findings: [past-authority-speed]

- case: a dark entrance signal passed on a green cab signal
  clause: pte-rail:16.8
  lesson: {<<: *entrance, events: [{when: {time: 0}, do: {fault: dark_lamp, signal: НС}}]}
  drive: [{run: {speed: 19, until: {picket: 47}}}, finish]
  findings: [signal-authority]

- case: 57 on the wrong line with yellow in the cab
  clause: ab:1.2
  lesson: &wrong
    map: railway
    start: {at: 1900, track: 2, wrong_direction: true, load: 0}
    goal: {arrive: Степова, wrong_direction: true}
    events: [{when: {time: 0}, do: {fault: false_occupancy, ahead: 1900}}]
  drive: [{run: {speed: 57, until: {picket: 26}}}, finish]
  findings: [wrong-line-speed]

- case: 45 on the wrong line with yellow and red in the cab
  clause: ab:1.2
  lesson: *wrong
  drive: [{run: {speed: 45, until: {picket: 33}}}, finish]
  findings: [wrong-line-speed]

- case: past the end of the block at 19, with no stop
  clause: ab:1.2
  lesson: *wrong
  drive: [&slow_down {run: {speed: 45, until: {cab_light: yellow_red}}}, {run: {speed: 19, until: {picket: 37}}}, finish]
  findings: [wrong-line-stop]

- case: a stop at the end of the block, 19 on red, and 38 once the cab clears
  clause: ab:1.2
  lesson: *wrong
  drive:
    - *slow_down
    - &end_of_block [{stop_before: {sight: {kind: opposing_signal}, metres: 30, speed: 19}}, {report: {topic: stop, picket: here}}]
    - run: {speed: 19, until: {picket: 41}}
    - run: {speed: 38, until: {picket: 44}}
    - finish
  findings: []
  kept: [wrong-line-speed, wrong-line-stop, wrong-line-past-speed]

- case: 26 on red after that stop
  clause: ab:1.2
  lesson: *wrong
  drive: [*slow_down, *end_of_block, {run: {speed: 19, until: {picket: 37}}}, {run: {speed: 26, until: {picket: 39}}}, finish]
  findings: [wrong-line-past-speed]

- case: into the station from the wrong line at 48
  clause: ab:1.2
  lesson:
    <<: *wrong
    start: {at: 4600, track: 2, wrong_direction: true, load: 0}
    events: [{when: {time: 0}, do: [{dispatcher: cancel_route, signals: [ЧС, ЧС2]}, {dispatcher: set_route, signals: [НДС], to: 2}]}]
  drive: [{run: {speed: 48, until: {picket: 51}}}, finish]
  findings: [wrong-line-entry-speed]

- case: a stall that is secured and announced, and then pushed in
  clause: pte-rail:16.48
  lesson: &stall
    map: railway
    start: {at: 6200}
    goal: {arrive: Озерна}
    trains: [{station: Степова, cars: 1, waits: 3600}]
    events: [{when: {time: 0}, do: {fault: weak_traction}}]
  drive:
    - &try [{controller: {position: 3}}, {wait: 3}, stop]
    - &brake {valve: {position: 2}}
    - &announce {report: {topic: stop, picket: here, to: station}}
    - &help {report: {topic: assistance, picket: here}}
  findings: []
  kept: [forced-stop-brakes, forced-stop-report, help-request, wait-for-help, railway-setting-back]

- case: a stall held on the locomotive's brake alone
  clause: pte-rail:16.43
  lesson: *stall
  drive: [*try, *announce, *help, {wait: 62}, finish]
  findings: [forced-stop-brakes]

- case: a stall that is announced late
  clause: pte-rail:16.43
  lesson: *stall
  drive: [*try, *brake, {wait: 62}, *announce, *help, finish]
  findings: [forced-stop-report]

- case: no help is called
  clause: pte-rail:16.46
  lesson: *stall
  drive: [*try, *brake, *announce, {wait: 155}, finish]
  findings: [help-request]

- case: setting back to easier ground
  clause: pte-rail:16.46
  lesson: *stall
  drive: [*try, *brake, *announce, {wait: 3}, {valve: {position: 0}}, {switch: {switch: reverser, position: back}},
    {run: {speed: 4, until: {after: 35}}}, stop, *help, finish]
  findings: [railway-setting-back]

- case: moving off when the power returns, after calling for help
  clause: pte-rail:16.49
  lesson: {<<: *stall, trains: [], events: [{when: {time: 0}, do: {fault: weak_traction, for: 40}}]}
  drive: [*try, *brake, *announce, *help, {wait: 40}, {valve: {position: 0}}, {run: {speed: 20, until: {speed_above: 5}}}, finish]
  findings: [wait-for-help]

- case: moving off on a white light with no instruction
  clause: pte-rail:15.15
  lesson: &yard
    map: railway
    start: {station: Озерна, cars: 4, load: 0}
    goal: {stable: 5}
    trains: [{at: 10150, track: 5, cars: 4}]
    events: [{when: {time: 0}, do: &onto_3 {dispatcher: set_route, signals: [НО1], to: 3}}]
  drive: [{wait: 5}, {run: {speed: 15, until: {picket: 92}}}, finish]
  findings: [shunt-instruction]

- case: passing a blue light
  clause: pte-rail:6.2
  lesson:
    <<: *yard
    events: [{when: {time: 0}, do: [*onto_3, {fault: signal_at_danger, signal: М3}]}, {when: {time: 4}, do: &onto_5 {dispatcher: shunt, to: 5}}]
  drive: [{wait: 5}, {run: {speed: 15, until: {sees: {lights: [blue], within: 50}}}}, {run: {speed: 15, until: {past: М3}}}, finish]
  findings: [blue-signal-stop]

- case: shunting at 45
  clause: pte-rail:15.16
  lesson: &told {<<: *yard, events: [{when: {time: 0}, do: *onto_3}, {when: {time: 4}, do: *onto_5}]}
  drive: [{wait: 5}, {run: {speed: 46, until: {speed_above: 44}}}, finish]
  findings: [railway-shunt-speed]

- case: 30 with the wagons in front
  clause: pte-rail:15.16
  lesson: *told
  drive: [{wait: 5}, {run: {speed: 30, until: {picket: 95}}}, stop, {switch: {switch: reverser, position: back}},
    {run: {speed: 31, until: {speed_above: 29}}}, finish]
  findings: [railway-shunt-speed]

- case: meeting the wagons at 7
  clause: pte-rail:15.16
  lesson: *told
  drive: [{wait: 5}, {run: {speed: 20, until: {gap_within: 70}}}, {run: {speed: 7, until: {coupled: true}}}]
  findings: [coupling-speed]
