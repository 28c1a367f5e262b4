# The works train. Scenes and verdicts were model-written from the clauses before their writer saw the rules,
# except where a comment says otherwise. Starting places, horn and radio steps were adjusted afterwards.

- case: a stop at an automatic red, a report, then 20 to the next signal
  clause: irp:VIII.3.3
  lesson: &red_75
    {map: training-line, seat: works-driver, start: {at: 6380, load: 0}, goal: {arrive: Деповська},
     events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: 75}}]}
  drive:
    - &up_to_75
      - &sign [{run: {speed: 17, until: {sees: {name: horn, within: 30}}}}, {horn: {pattern: "-"}}]
      - &stop_at_75 {stop_before: {sight: {kind: signal, name: "75"}, metres: 15}}
    - &tell_75 [{report: {topic: signal, signal: "75"}}, {wait: 15}]
    - run: {speed: 20, until: {picket: 70}}
    - run: {speed: 20, until: {past: "79"}}
    - run: {speed: 33, until: {speed_above: 30}}
    - finish
  findings: []

- case: the red is reported on the approach, and passed after a stop
  clause: irp:VIII.3.3
  lesson: *red_75
  drive:
    - *sign
    - run: {speed: 15, until: {sees: {kind: signal, name: "75", within: 90}}}
    - report: {topic: signal, signal: "75"}
    - *stop_at_75
    - wait: 10
    - &by_75 {run: {speed: 18, until: {picket: 68}}}
    - finish
  findings: []

- case: a stop at an automatic red, and on without a word
  clause: irp:VIII.3.3
  lesson: *red_75
  drive: [*up_to_75, {wait: 5}, *by_75, finish]
  findings: [red-report-first]

- case: the red is reported only after it has been passed
  clause: irp:VIII.3.3
  lesson: *red_75
  drive: [*up_to_75, {run: {speed: 18, until: {past: "75"}}}, {report: {topic: signal, signal: "75"}}, finish]
  findings: [red-report-first]

- case: the red is reported and crept past at 4 without a stop
  clause: irp:VIII.3.3
  lesson: *red_75
  drive:
    - *sign
    - run: {speed: 15, until: {sees: {kind: signal, name: "75", within: 50}}}
    - report: {topic: signal, signal: "75"}
    - run: {speed: 4, until: {past: "75"}}
    - [stop, {report: {topic: signal, signal: "75", passed: true}}, finish]
  findings: [automatic-red-stop]

- case: 28 once the next signal is seen to be clear, but before it
  clause: irp:VIII.3.3
  lesson: *red_75
  drive:
    - *up_to_75
    - *tell_75
    - run: {speed: 19, until: {sees: {kind: signal, name: "79", within: 150}}}
    - run: {speed: 28, until: {past: "79"}}
    - finish
  findings: [past-red-speed]

# Here and on the descent the first reading expected red-report-first too. An overrun is one mistake.
- case: the second of two reds passed on the strength of the first stop
  clause: irp:VIII.3.3
  lesson:
    <<: *red_75
    events: [{when: {time: 0}, do: [{fault: signal_at_danger, signal: 75}, {fault: signal_at_danger, signal: 79}]}]
  drive: [*up_to_75, *tell_75, {run: {speed: 19, until: {picket: 70}}}, &vigilance {horn: {pattern: ".-"}},
    {run: {speed: 19, until: {past: "79"}}}, [stop, {report: {topic: signal, signal: "79", passed: true}}, finish]]
  findings: [automatic-red-stop]

- case: a red on the 30‰ ascent at 20, with no stop
  clause: irp:VIII.3.3
  lesson: &ascent
    {<<: *red_75, start: {at: 5020, load: 0}, events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: 61}}]}
  drive: [{run: {speed: 20, until: {picket: 54}}}, finish]
  findings: []

- case: a red on the 30‰ ascent at 26
  clause: irp:VIII.3.3
  lesson: *ascent
  drive: [{run: {speed: 26, until: {picket: 54}}}, finish]
  findings: [past-red-speed]

- case: a red on the 45‰ descent taken as if it were an ascent
  clause: irp:VIII.3.3
  lesson: {<<: *red_75, start: {at: 3930, load: 0}, events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: 51}}]}
  drive:
    - run: {speed: 8, until: {past: "51", picket: 42}}
    - [stop, {report: {topic: signal, signal: "51", passed: true}}, finish]
  findings: [automatic-red-stop]

- case: a distant signal does not end the 20
  clause: irp:VIII.3.3
  lesson: {<<: *red_75, start: {at: 2350, load: 0}, events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: 33}}]}
  drive:
    - stop_before: {sight: {kind: signal, name: "33"}, metres: 15}
    - report: {topic: signal, signal: "33"}
    - wait: 15
    - run: {speed: 19, until: {picket: 27}}
    - run: {speed: 28, until: {picket: 28}}
    - finish
  findings: [past-red-speed]

- case: a call-on taken without a stop
  clause: irp:VIII.3.4
  lesson: &call_on
    <<: *red_75
    start: {at: 2620, load: 0}
    events: [{when: {time: 0}, do: [{fault: signal_at_danger, signal: ВЗ-71}, {dispatcher: call_on, signals: [ВЗ-71]}]}]
  drive:
    - &sight_71 [{run: {speed: 15, until: {sees: {kind: signal, name: ВЗ-71, within: 120}}}}, *vigilance]
    - run: {speed: 15, until: {picket: 29}}
    - finish
  findings: [stop-despite-authority]

- case: a call-on taken after a stop, at 20
  clause: irp:VIII.3.4
  lesson: *call_on
  drive:
    - &up_to_71 [*sight_71, {stop_before: {sight: {kind: signal, name: ВЗ-71}, metres: 15}}]
    - wait: 3
    - run: {speed: 20, until: {picket: 30}}
    - finish
  findings: []

- case: an entrance signal at danger treated as an automatic one
  clause: irp:VIII.3.4
  lesson:
    <<: *call_on
    events: [{when: {time: 0}, do: [{fault: signal_at_danger, signal: ВЗ-71}, {fault: dead_call_on, signal: ВЗ-71}]}]
  drive: [*up_to_71, {report: {topic: signal, signal: ВЗ-71}}, {run: {speed: 15, until: {past: ВЗ-71}}},
    &own_up [stop, {report: {topic: signal, signal: ВЗ-71, passed: true}}, finish]]
  findings: [signal-authority]

- case: a blue signal passed after a stop and a report
  clause: irp:VIII.3.2
  lesson: {<<: *call_on, events: [{when: {time: 0}, do: {switch_off: automatic_block, circuit: 33}}]}
  drive: [*up_to_71, {report: {topic: signal, signal: ВЗ-71}}, {run: {speed: 15, until: {past: ВЗ-71}}}, *own_up]
  findings: [blue-signal-stop]

- case: 29 along a platform with the contact rail live
  clause: irp:VIII.3.14
  lesson: {<<: *red_75, start: {at: 1650, load: 0}, events: [{when: {time: 0}, do: {switch_on: contact_rail}}]}
  drive: [{run: {speed: 29, until: {picket: 21}}}, finish]
  findings: [works-platform-speed]

- case: 25 with loaded rail carriers
  clause: irp:VIII.3.14
  lesson: &carriers {<<: *red_75, start: {at: 6480, load: 0}, consist: rail_carriers, events: []}
  drive: [{run: {speed: 25, until: {picket: 68}}}, finish]
  findings: []

- case: 9 while cable is paid out
  clause: irp:VIII.3.14
  lesson: {<<: *carriers, consist: cable}
  drive: [{run: {speed: 9, until: {after: 30}}}, finish]
  findings: [consist-speed]

- case: onto the 45‰ descent at 25, braking only there
  clause: irp:VIII.3.14
  lesson: {<<: *red_75, start: {at: 3820, load: 0}, events: []}
  drive: [{run: {speed: 25, until: {picket: 40}}}, {run: {speed: 9, until: {picket: 41}}}, finish]
  findings: [works-descent-speed]

- case: a breakdown on easy track, protected at exactly 50 m
  clause: isi:IV.4.2
  lesson: &broken {<<: *red_75, start: {at: 5700, load: 0}, events: [{when: {travelled: 20}, do: {fault: no_traction}}]}
  drive:
    - &break_down
      - run: {speed: 9, until: {faults: [no_traction]}}
      - stop
      - report: {topic: stop, picket: here}
      - report: {topic: fault, what: no_traction}
    - &tail_50 {protect: {end: tail, metres: 50}}
    - &stand [{wait: 100}, {report: {topic: assistance, picket: here}}, {wait: 100}, finish]
  findings: []

- case: a breakdown protected at the head alone
  clause: isi:IV.4.2
  lesson: *broken
  drive: [*break_down, {protect: {end: head, metres: 60}}, *stand]
  findings: [works-protection]

- case: 70 m on a curve of exactly 300 m
  clause: isi:IV.4.2
  lesson: &curve {<<: *broken, start: {at: 1400, load: 0}}
  drive: [*break_down, {protect: {end: tail, metres: 70}}, *stand]
  findings: [works-protection-distance]

- case: 75 m on a curve of exactly 300 m
  clause: isi:IV.4.2
  lesson: *curve
  drive: [*break_down, {protect: {end: tail, metres: 75}}, *stand]
  findings: []

- case: 50 m on a gradient of 45‰
  clause: isi:IV.4.2
  lesson: {<<: *broken, start: {at: 4300, track: 2, load: 0}, goal: {arrive: Вузлова}}
  drive: [*break_down, *tail_50, *stand]
  findings: [works-protection-distance]

- case: the protection is taken in while the broken train still stands
  clause: irp:VIII.3.19
  lesson: *broken
  drive: [*break_down, *tail_50, {wait: 70}, {report: {topic: assistance, picket: here}}, {wait: 30}, lift_protection, {wait: 200}, finish]
  findings: [works-protection]
  observed: {works-protection: taken_in}

- case: the engine recovers after help was asked for, and the driver moves off
  clause: irp:VIII.6.2
  lesson: {<<: *broken, events: [{when: {travelled: 20}, do: {fault: no_traction, for: 100}}]}
  drive:
    - *break_down
    - *tail_50
    - report: {topic: assistance, picket: here}
    - wait: {faults: []}
    - run: {speed: 9, until: {after: 15}}
    - finish
  findings: [wait-for-help]

- case: onto the closed track with the copy, at 20
  clause: irp:VIII.4.10
  lesson: &closed
    {<<: *red_75, start: {station: Північна, track: 1, load: 0}, goal: {arrive: Паркова},
     events: [{when: {time: 0}, do: {dispatcher: close_track, ahead: 700}}]}
  drive: [&copy [read_back, {wait: {heard: copy_closed_track}}], {run: {speed: 20, until: {picket: 10}}}, finish]
  findings: []

- case: 25 on the closed track
  clause: irp:VIII.3.14
  lesson: *closed
  drive: [*copy, {run: {speed: 25, until: {picket: 10}}}, finish]
  findings: [closed-track-speed]

- case: onto the closed track with another train's copy
  clause: irp:VIII.4.10
  lesson: {<<: *closed, events: [{when: {time: 0}, do: {dispatcher: close_track, ahead: 700, slip: wrong_train}}]}
  drive: [*copy, {run: {speed: 15, until: {picket: 8}}}, finish]
  findings: [closed-track-authority]

- case: the wrong direction with the copy, at 25
  clause: irp:VIII.5.1
  lesson: &back
    {<<: *red_75, start: {station: Паркова, track: 1, wrong_direction: true, load: 0},
     goal: {arrive: Північна, wrong_direction: true}, events: [{when: {time: 0}, do: {dispatcher: send_back}}]}
  drive: [{wait: {heard: copy_works_wrong_way}}, {run: {speed: 25, until: {after: 35}}}, finish]
  findings: []

- case: the wrong direction with no order at all
  clause: irp:VIII.5.1
  lesson: {<<: *back, events: []}
  drive: [{run: {speed: 10, until: {after: 30}}}, finish]
  findings: [works-wrong-way-authority]

- case: a breakdown in the wrong direction, protected at the tail alone
  clause: isi:IV.4.2
  lesson:
    <<: *back
    events: [{when: {time: 0}, do: {dispatcher: send_back}}, {when: {travelled: 170}, do: {fault: no_traction}}]
  drive: [{wait: {heard: copy_works_wrong_way}}, *break_down, {protect: {end: tail, metres: 80}}, *stand]
  findings: [works-protection]

# The rest were written after reading the rules' code.

- case: the protection is taken in so as to go on with a weak engine
  clause: irp:VIII.3.19
  lesson: {<<: *broken, events: [{when: {travelled: 20}, do: {fault: weak_traction}}]}
  drive:
    - run: {speed: 9, until: {faults: [weak_traction]}}
    - stop
    - report: {topic: stop, picket: here}
    - *tail_50
    - lift_protection
    - wait: {assistant: aboard, after: 1}
    - run: {speed: 9, until: {after: 70}}
    - finish
  findings: [help-request]

- case: a clear protection signal is the next signal
  clause: irp:VIII.3.3
  lesson:
    {<<: *red_75, start: {station: Паркова, load: 0}, events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: 29}}]}
  drive:
    - report: {topic: signal, signal: "29"}
    - wait: 15
    - run: {speed: 19, until: {picket: 23}}
    - run: {speed: 30, until: {speed_above: 27}}
    - finish
  findings: []
  kept: [past-red-speed]

- case: up to wagons on a station's siding at 6, within the tolerance of 5
  clause: irp:VIII.3.14
  lesson:
    {<<: *red_75, start: {station: Деповська, track: 1, load: 0}, goal: {stable: ДП3},
     trains: [{at: 7750, track: ДП3, cars: 2}], events: [{when: {time: 0}, do: {dispatcher: shunt, to: ДП3}}]}
  drive: [{model: {until: {gap_within: 30}}}, {run: {speed: 6, until: {over: true}}}]
  findings: []
  not_kept: [coupling-speed]
