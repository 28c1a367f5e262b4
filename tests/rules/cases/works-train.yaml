# The works train, on the training line at night.

- case: 36 km/h between stations, and 14 along a platform
  clause: irp:VIII.3.14
  lesson: &through
    {map: training-line, seat: works-driver, start: {at: 1700}, goal: {arrive: Вузлова}}
  drive: [{run: {speed: 14, until: {picket: 21}}}, {run: {speed: 36, until: {picket: 25}}}, finish]
  findings: []
  kept: [top-speed, works-platform-speed]

- case: 45 km/h between stations
  clause: irp:VIII.3.14
  lesson: &from_parkova {<<: *through, start: {station: Паркова, load: 0}}
  drive: [{run: {speed: 46, until: {speed_above: 44}}}, finish]
  findings: [top-speed]

- case: 22 along a platform with the contact rail off
  clause: irp:VIII.3.14
  lesson: *through
  drive: &at_22 [{run: {speed: 22, until: {picket: 21}}}, finish]
  findings: [works-platform-speed]

- case: 22 along a platform with the contact rail live
  clause: irp:VIII.3.14
  lesson: {<<: *through, events: [{when: {time: 0}, do: {switch_on: contact_rail}}]}
  drive: *at_22
  findings: []
  kept: [works-platform-speed]

- case: entering at 30 a platform where the train stops
  clause: irp:VIII.3.14
  lesson: *through
  drive: [{run: {speed: 30, until: {mark_within: 70}}}, stop, {run: {speed: 30, until: {picket: 21}}}, finish]
  findings: []
  not_kept: [works-platform-speed]

- case: 14 with an out-of-gauge load
  clause: irp:VIII.3.14
  lesson: {<<: *from_parkova, consist: out_of_gauge}
  drive: &at_14 [{run: {speed: 14, until: {after: 30}}}, finish]
  findings: [consist-speed]

- case: 14 with a gauge frame
  clause: irp:VIII.3.14
  lesson: {<<: *from_parkova, consist: gauge_frame}
  drive: *at_14
  findings: []
  kept: [consist-speed]

- case: 14 down 45‰
  clause: irp:VIII.3.14
  lesson: {<<: *through, start: {at: 3930}, goal: {arrive: Річкова}}
  drive: *at_14
  findings: [works-descent-speed]

- case: 22 in the wrong direction, on an oral order
  clause: irp:VIII.3.14
  lesson: {<<: *through, start: {at: 3930, track: 1, wrong_direction: true}, goal: {arrive: Вузлова, wrong_direction: true},
    events: [{when: {time: 0}, do: {dispatcher: send_back}}]}
  drive: [read_back, {run: {speed: 22, until: {after: 30}}}, finish]
  findings: []
  kept: [works-wrong-way-authority, works-wrong-way-speed]

- case: 22 past a gang
  clause: irp:VIII.3.14
  lesson: {<<: *from_parkova, events: [{when: {time: 0}, do: {gang: attention, ahead: 120}}]}
  drive: [{horn: {pattern: .-}}, {run: {speed: 22, until: {after: 35}}}, finish]
  findings: [works-people-speed]

- case: 14 through water over the rail head
  clause: irp:VIII.3.14
  lesson: {<<: *from_parkova, events: [{when: {time: 0}, do: {hazard: water, level: over_rail_head, ahead: 60}}]}
  drive: [{report: {topic: hazard, what: water, level: over_rail_head, picket: 20}}, *at_14]
  findings: [works-water-speed]

- case: 14 onto an occupied station track
  clause: irp:VIII.3.14
  lesson: {<<: *through, start: {at: 1780}, trains: [{station: Паркова, waits: 900}], goal: {arrive: Паркова}}
  drive: [{run: {speed: 14, until: {gap_within: 50}}}, finish]
  findings: [works-occupied-track-speed]

- case: passing a blue light
  clause: irp:VIII.3.2
  lesson: &blue
    <<: *through
    start: {station: Вузлова, track: 2}
    goal: {arrive: Паркова}
    events: [{when: {time: 0}, do: {switch_off: automatic_block, circuit: 36}}]
  drive: [{run: {speed: 10, until: {past: ВЗ-40}}}, stop, {report: {topic: signal, signal: ВЗ-40, passed: true}}, finish]
  findings: [blue-signal-stop]

- case: reporting a blue light, and waiting for automatic block
  clause: irp:VIII.3.2
  lesson: *blue
  drive: [{report: {topic: signal, signal: ВЗ-40}}, {wait: {sees: {name: ВЗ-40, lights: [green]}}}, *at_14]
  findings: []

- case: an automatic red passed after a stop and a report, at 19
  clause: irp:VIII.3.3
  lesson: &red {<<: *through, start: {at: 2330}, events: [{when: {time: 0}, do: {fault: false_occupancy, circuit: 33}}]}
  drive:
    - &up_to_33 {stop_before: {sight: {kind: signal, name: "33"}, metres: 20}}
    - &tell_33 {report: {topic: signal, signal: "33"}}
    - &past_at_19 [{run: {speed: 19, until: {after: 30}}}, finish]
  findings: []
  kept: [automatic-red-stop, red-report-first, past-red-speed]

- case: an automatic red passed with no report
  clause: irp:VIII.3.3
  lesson: *red
  drive: [*up_to_33, *past_at_19]
  findings: [red-report-first]

- case: 25 after an automatic red
  clause: irp:VIII.3.3
  lesson: *red
  drive: [*up_to_33, *tell_33, {run: {speed: 25, until: {after: 30}}}, finish]
  findings: [past-red-speed]

- case: an automatic red passed at 19 with no stop
  clause: irp:VIII.3.3
  lesson: {<<: *red, start: {at: 2150}}
  drive:
    - run: {speed: 19, until: {sees: {kind: signal, name: "33", within: 30}}}
    - run: {speed: 19, until: {past: {kind: signal, name: "33"}}}
    - stop
    - report: {topic: signal, signal: "33", passed: true}
    - finish
  findings: [automatic-red-stop]

- case: on an ascent of 30‰, an automatic red passed at 19 with no stop
  clause: irp:VIII.3.3
  lesson: &ascent
    {<<: *through, start: {at: 4940}, goal: {arrive: Лугова}, events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: 61}}]}
  drive: [{horn: {pattern: "-"}}, {run: {speed: 19, until: {picket: 53}}}, finish]
  findings: []
  kept: [past-red-speed]

- case: on that ascent, at 26
  clause: irp:VIII.3.3
  lesson: *ascent
  drive: [{horn: {pattern: "-"}}, {run: {speed: 27, until: {picket: 53}}}, finish]
  findings: [past-red-speed]

- case: a semi-automatic red passed after a stop, as if it were automatic
  clause: irp:VIII.3.4
  lesson: &entrance
    {<<: *through, start: {at: 2800}, events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: ВЗ-71}}]}
  drive:
    - &up_to_71 [{horn: {pattern: .-}}, {stop_before: {sight: {kind: signal, name: ВЗ-71}, metres: 20}}]
    - run: {speed: 10, until: {past: ВЗ-71}}
    - stop
    - report: {topic: signal, signal: ВЗ-71, passed: true}
    - finish
  findings: [signal-authority]

- case: rolling past a lit call-on signal
  clause: irp:VIII.3.4
  lesson: &called_on
    <<: *through
    start: {at: 2600}
    events: [{when: {time: 0}, do: [{fault: signal_at_danger, signal: ВЗ-71}, {dispatcher: call_on, signals: [ВЗ-71]}]}]
  drive: [{horn: {pattern: .-}}, {run: {speed: 19, until: {picket: 29}}}, finish]
  findings: [stop-despite-authority]

- case: 25 after a call-on signal
  clause: irp:VIII.3.4
  lesson: *called_on
  drive: [*up_to_71, {run: {speed: 25, until: {after: 25}}}, finish]
  findings: [past-authority-speed]

- case: 30 over the points of a siding
  clause: irp:VIII.3.14
  lesson: &siding
    <<: *through
    start: {station: Деповська, load: 0}
    goal: {stable: ДП3}
    events: [{when: {time: 0}, do: {dispatcher: shunt, to: ДП3}}]
  drive: [&told [read_back, {wait: 5}], {run: {speed: 40, until: {speed_above: 30}}}, finish]
  findings: [works-points-speed]

- case: 28 in the siding, after the points
  clause: irp:VIII.3.14
  lesson: *siding
  drive: [*told, {run: {speed: 23, until: {track: ДП3}}}, {run: {speed: 23, until: {after: 6}}},
    {run: {speed: 40, until: {speed_above: 28}}}, finish]
  findings: [works-shunt-speed]

- case: 20 in the yard
  clause: irp:VIII.8.10
  lesson: &yard
    <<: *siding
    trains: [{at: 7920, track: Д1, cars: 2}]
    goal: {stable: Д1}
    events: [{when: {time: 0}, do: {dispatcher: shunt, to: Д1}}, {when: {time: 4}, do: {dispatcher: call_on, signals: [ДП-81]}}]
  drive: [*told, {run: {speed: 20, until: {picket: 77}}}, finish]
  findings: [works-yard-speed]

- case: setting back at 14 in the yard
  clause: irp:VIII.8.10
  lesson: *yard
  drive: [*told, {run: {speed: 14, until: {picket: 78}}}, stop, {switch: {switch: reverser, position: back}},
    {run: {speed: 14, until: {speed_above: 13}}}, finish]
  findings: [works-yard-speed]

- case: 9 with 8 m to the wagons
  clause: irp:VIII.8.10
  lesson: *yard
  drive: [*told, {run: {speed: 14, until: {gap_within: 40}}}, {run: {speed: 9, until: {gap_within: 8}}}, stop]
  findings: [works-approach-speed]

- case: coupling at 6
  clause: irp:VIII.8.10
  lesson: *yard
  drive: [*told, {run: {speed: 14, until: {gap_within: 40}}}, {run: {speed: 6, until: {coupled: true}}}]
  findings: [coupling-speed]

- case: a forced stop on straight track, protected at 50 m
  clause: isi:IV.4.2
  lesson: &obstacle {<<: *through, start: {at: 2500}, events: [{when: {time: 0}, do: {hazard: obstacle, ahead: 30, for: 100}}]}
  drive: [&tell_obstacle {report: {topic: hazard, what: obstacle, picket: here}}, &at_50 {protect: {end: tail, metres: 50}}]
  findings: []
  kept: [forced-stop-report, works-protection, works-protection-distance, works-crew-aboard]

- case: a forced stop that is not protected
  clause: irp:VIII.3.19
  lesson: *obstacle
  drive: [*tell_obstacle, {wait: 62}, finish]
  findings: [works-protection]

- case: 50 m on a curve of 300 m
  clause: isi:IV.4.2
  lesson: {<<: *obstacle, start: {at: 1400}}
  drive: [*tell_obstacle, *at_50, finish]
  findings: [works-protection-distance]

- case: 50 m on a gradient of 45‰
  clause: isi:IV.4.2
  lesson: {<<: *obstacle, start: {at: 4300}, goal: {arrive: Річкова}}
  drive: [*tell_obstacle, *at_50, finish]
  findings: [works-protection-distance]

- case: in the wrong direction, only the tail is protected
  clause: isi:IV.4.2
  lesson: {<<: *obstacle, start: {at: 2600, wrong_direction: true}, goal: {arrive: Паркова, wrong_direction: true}}
  drive: [*tell_obstacle, *at_50, {wait: 62}, finish]
  findings: [works-protection]
  observed: {works-protection: head}

- case: moving off while the assistant is out
  clause: irp:VIII.3.11
  lesson: {<<: *obstacle, events: [{when: {time: 0}, do: {hazard: obstacle, ahead: 30, for: 20}}]}
  drive: [*tell_obstacle, *at_50, {wait: 22}, *at_14]
  findings: [works-crew-aboard]

- case: a breakdown that is not reported
  clause: irp:VIII.3.20
  lesson: &breakdown
    <<: *through
    start: {at: 900}
    goal: {arrive: Паркова}
    trains: [{station: Північна, waits: 3600}]
    events: [{when: {time: 0}, do: {fault: no_traction}}]
  drive: [&find_out [{controller: {position: 1}}, {wait: 2}, {controller: {position: -2}}, *at_50], {wait: 62}, finish]
  findings: [forced-stop-report, help-request]

- case: a breakdown that is reported, with no help asked for
  clause: irp:VIII.6.1
  lesson: *breakdown
  drive: [*find_out, {report: {topic: fault, what: no_traction}}, {wait: 155}, finish]
  findings: [help-request]

- case: moving off when the fault clears, after asking for help
  clause: irp:VIII.6.2
  lesson: {<<: *breakdown, trains: [], events: [{when: {time: 0}, do: {fault: no_traction, for: 60}}]}
  drive: [*find_out, &ask {report: {topic: assistance, picket: here}}, {wait: 90}, *at_14]
  findings: [wait-for-help]

- case: nobody meets the helper
  clause: irp:VIII.6.3
  lesson: *breakdown
  drive: [*find_out, *ask, {wait: 240}, finish]
  findings: [works-meet-helper]

- case: the assistant is sent to meet the helper before it is promised
  clause: irp:VIII.6.3
  lesson: *breakdown
  drive: [*find_out, *ask, meet_helper]
  findings: []
  kept: [works-meet-helper, works-coupling, works-ready-report, wait-for-help]

- case: the helper is met, and not coupled
  clause: irp:VIII.6.3
  lesson: *breakdown
  drive: [*find_out, *ask, {wait: {heard: help_coming}}, meet_helper, {wait: 300}, finish]
  findings: [works-coupling]

- case: the joined train moves before it is reported ready
  clause: irp:VIII.6.7
  lesson: *breakdown
  drive:
    - *find_out
    - *ask
    - model: {until: {coupled: true}}
    - go: cab
    - wait: {assistant: aboard}
    - switch: {switch: parking_brake, position: "off"}
    - controller: {position: 0}
    - intercom: {say: power}
    - wait: {speed_above: 3}
    - finish
  findings: [works-ready-report]

- case: onto a closed track on a green light
  clause: irp:VIII.4.10
  lesson: &closed {<<: *from_parkova, events: [{when: {time: 0}, do: {dispatcher: close_track, ahead: 500}}]}
  drive: [read_back, {run: {speed: 14, until: {after: 10}}}, finish]
  findings: [closed-track-authority]

- case: onto a closed track on another train's copy
  clause: irp:VIII.4.10
  lesson: {<<: *closed, events: [{when: {time: 0}, do: {dispatcher: close_track, ahead: 500, slip: wrong_train}}]}
  drive: [&copy [read_back, {wait: {heard: copy_closed_track}}], {run: {speed: 14, until: {after: 10}}}, finish]
  findings: [closed-track-authority]
  observed: {closed-track-authority: paper}

- case: on a closed track, a red signal is passed at 19 with no stop
  clause: irp:VIII.4.6
  lesson:
    <<: *closed
    events: [{when: {time: 0}, do: [{dispatcher: close_track, ahead: 850}, {fault: signal_at_danger, signal: 33}]}]
  drive: [*copy, {run: {speed: 19, until: {picket: 25}}}, finish]
  findings: []
  kept: [closed-track-authority, closed-track-speed]

- case: 25 on a closed track
  clause: irp:VIII.3.14
  lesson: *closed
  drive: [*copy, {run: {speed: 25, until: {after: 20}}}, finish]
  findings: [closed-track-speed]

- case: 14 on a closed track where another train works
  clause: irp:VIII.3.14
  lesson: {<<: *closed, trains: [{at: 2800, waits: 900}]}
  drive: [read_back, *copy, *at_14]
  findings: [closed-track-speed]

- case: neither the arrival nor the end of the work is reported
  clause: irp:VIII.4.13
  lesson: {<<: *closed, events: [{when: {time: 0}, do: {dispatcher: close_track, ahead: 150}}]}
  drive: [*copy, {model: {without: [report], until: {heard: work_finished}}}, {wait: 62}, finish]
  findings: [site-arrival-report, work-done-report]

- case: in the wrong direction before the copy comes
  clause: irp:VIII.5.1
  lesson: &back
    <<: *through
    start: {station: Паркова, wrong_direction: true}
    goal: {arrive: Північна, wrong_direction: true}
    events: [{when: {time: 0}, do: {dispatcher: send_back}}]
  drive: [{run: {speed: 14, until: {after: 8}}}, finish]
  findings: [works-wrong-way-authority]

- case: setting back along the main track with no order
  clause: irp:VIII.5.6
  lesson: {<<: *through, start: {at: 2600}}
  drive: [{switch: {switch: reverser, position: back}}, {run: {speed: 5, until: {after: 15}}}, finish]
  findings: [works-wrong-way-authority]

- case: 30 in the wrong direction
  clause: irp:VIII.3.14
  lesson: *back
  drive: [{wait: {heard: copy_works_wrong_way}}, {run: {speed: 30, until: {after: 25}}}, finish]
  findings: [works-wrong-way-speed]
