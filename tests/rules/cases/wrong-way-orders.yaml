# Each kind of authority for the wrong direction. From Друга, the platform of Перша is 500 m back.

- case: empty on a copy, at 38 with the ARS off, and in on the hand signal
  clause: irp:III.4.1
  lesson: &sent
    map: b-close
    start: {station: Друга, doors: open}
    goal: {arrive: Перша, wrong_direction: true}
    events: [{when: {time: 0}, do: {dispatcher: send_back}}]
  drive:
    - &emptied [read_back, {announce: {text: detrain}}, {wait: {passengers: false}}]
    - &turned [announce, {wait: 3}, close_doors, {wait: 4}, change_ends, {wait: {wrong_way: true, place: cab}}]
    - &copy {wait: {heard: copy_wrong_way}}
    - &ars_off {switch: {switch: ars, position: "off"}}
    - &away [{pedal: {down: true}}, {horn: {pattern: "-"}}]
    - run: {speed: 38, until: {station: Перша, mark_within: 270}}
    - &vigilance [{horn: {pattern: ".-"}}, {run: {speed: 19, until: {after: 3}}}, {horn: {pattern: "-"}}]
    - &short {stop_at: {past_mark: -112, speed: 19}}
    - &called [{wait: {sees: {signal: come_on}}}, {horn: {pattern: "-"}}]
    - &in {stop_at: {past_mark: 0, speed: 10}}
  findings: []
  kept: [wrong-way-authority, wrong-way-speed, wrong-way-empty, wrong-way-entry-horn, entry-on-hand-signal, entry-speed]

- case: empty on a copy, at 44
  clause: irp:III.4.1
  lesson: *sent
  drive: [*emptied, *turned, *copy, *ars_off, *away, {run: {speed: 44, until: {after: 25}}}, finish]
  findings: [wrong-way-speed]

- case: the ARS is switched off while waiting for the copy
  clause: irp:III.4.1
  lesson: *sent
  drive:
    - [*emptied, *turned, *ars_off, {report: {topic: ready}}, *copy, {wait: 40}, *away]
    - [{run: {speed: 35, until: {after: 20}}}, finish]
  findings: []
  kept: [wrong-way-authority]

- case: leaving the station on the dispatcher's word, before the copy
  clause: irp:III.4.11
  lesson: *sent
  drive: [*emptied, *turned, *away, {run: {speed: 15, until: {after: 9}}}, finish]
  findings: [wrong-way-authority]

- case: passengers are taken back on a copy
  clause: irp:III.4.10
  lesson: {<<: *sent, time_limit: 400}
  drive: [read_back, {wait: 15}, *turned, *copy, *away, {run: {speed: 18, until: {after: 15}}}, finish]
  findings: [wrong-way-empty]

- case: 24 when the copy says 20
  clause: irp:III.4.8
  lesson: {<<: *sent, events: [{when: {time: 0}, do: {dispatcher: send_back, speed: 20}}]}
  drive: [*emptied, *turned, *copy, *ars_off, *away, {run: {speed: 24, until: {after: 20}}}, finish]
  findings: [wrong-way-speed]

- case: past ОП without slowing
  clause: irp:III.4.15
  lesson: {<<: *sent, start: {station: Третя, doors: open}, goal: {arrive: Друга, wrong_direction: true}}
  drive:
    - [*emptied, *turned, *copy, *ars_off, *away, {run: {speed: 38, until: {sees: {name: ОП-1, within: 150}}}}]
    - [{horn: {pattern: ".-"}}, {run: {speed: 38, until: {mark_within: 270}}}, *vigilance, *short, *called, *in]
  findings: []

- case: back from the tunnel on an oral order, with passengers at 20, then reporting
  clause: irp:III.4.12
  lesson: &tunnel {<<: *sent, start: {at: 800}}
  drive:
    - &changed [read_back, change_ends, {wait: {wrong_way: true, place: cab}}]
    - &ordered [{wait: {heard: order_wrong_way}}, read_back, {wait: 3}]
    - [*away, {run: {speed: 19, until: {mark_within: 200}}}, *vigilance, *short, *called, *in]
  findings: []
  kept: [wrong-way-authority, wrong-way-speed, entry-on-hand-signal]

- case: securing the train, reporting the stop and readiness, and stopping 40 m before the platform
  clause: irp:III.4.17
  lesson: *tunnel
  drive:
    - [read_back, {report: {topic: stop, picket: here}}, {switch: {switch: parking_brake, position: "on"}}, {wait: 30}]
    - [change_ends, {wait: {wrong_way: true, place: cab}}, {report: {topic: ready}}, *ordered]
    - [{switch: {switch: parking_brake, position: "off"}}, *away, {run: {speed: 19, until: {mark_within: 220}}}]
    - [*vigilance]
    - [{stop_at: {past_mark: -141, speed: 19}}, {horn: {pattern: "..."}}, {wait: 20}, *called]
    - [{stop_at: {past_mark: 0, speed: 10}}]
  findings: []

- case: moving on an oral order that was not repeated
  clause: irp:III.4.12
  lesson: *tunnel
  drive:
    - [*changed, {wait: {heard: order_wrong_way}}, *away, {run: {speed: 15, until: {after: 10}}}, read_back, {wait: 3}]
    - finish
  findings: [wrong-way-authority]

- case: the ARS off with passengers aboard
  clause: irp:III.4.1
  lesson: *tunnel
  drive: [*changed, *ordered, *ars_off, *away, {run: {speed: 18, until: {after: 15}}}, finish]
  findings: [ars-on]

- case: an empty train comes back from the tunnel at 35 with the ARS off
  clause: irp:III.4.1
  lesson: {<<: *sent, start: {at: 950, passengers: false}}
  drive: [*changed, *ordered, *ars_off, *away, {run: {speed: 35, until: {after: 20}}}, finish]
  findings: []
  kept: [wrong-way-speed]

- case: into the station under an order with no stop
  clause: irp:III.4.17
  lesson: *tunnel
  drive:
    - &nearing [*changed, *ordered, *away, {run: {speed: 19, until: {mark_within: 200}}}]
    - [*vigilance, {run: {speed: 19, until: {mark_within: 135}}}, {run: {speed: 9, until: {mark_within: 80}}}, finish]
  findings: [entry-on-hand-signal]

- case: into the station with no vigilance signal
  clause: isi:IX.3
  lesson: *tunnel
  drive: [*nearing, {horn: {pattern: "-"}}, *short, *called, *in]
  findings: [wrong-way-entry-horn]

- case: into the station at 14 on the hand signal
  clause: irp:III.4.17
  lesson: *tunnel
  drive: [*nearing, *vigilance, *short, *called, {stop_at: {past_mark: 0, speed: 14}}]
  findings: [entry-speed]

- case: on beyond the station that the order names
  clause: irp:III.4.12
  lesson: {<<: *sent, start: {at: 1280}}
  drive:
    - [*changed, *ordered, *away, *vigilance, *short, *called, *in, {open_doors: {side: right}}]
    - [{announce: {text: detrain}}, {wait: {passengers: false}}, announce, {wait: 3}, close_doors, {wait: 4}]
    - [*away, {run: {speed: 15, until: {after: 15}}}, finish]
  findings: [wrong-way-authority]

- case: with passengers on a ДУ-56М at 20, and in at 10 with no stop
  clause: irp:III.5.12
  lesson: &permit {<<: *sent, events: [{when: {time: 0}, do: {dispatcher: permit_back}}]}
  drive:
    - &permitted [read_back, {wait: 15}, *turned, {wait: {heard: permit_wrong_way}}]
    - &most_of_the_way
      - [*away, {run: {speed: 19, until: {after: 45}}}, {horn: {pattern: "-"}}]
      - [{run: {speed: 19, until: {mark_within: 220}}}, *vigilance, {run: {speed: 19, until: {mark_within: 130}}}]
    - [{horn: {pattern: "-"}}, *in]
  findings: []
  kept: [wrong-way-authority, wrong-way-speed, entry-speed]

- case: into the station at 18 on a ДУ-56М
  clause: irp:III.5.12
  lesson: *permit
  drive: [*permitted, *most_of_the_way, {stop_at: {past_mark: 0, speed: 18}}]
  findings: [entry-speed]

- case: alone on a ДУ-56М with the ARS off
  clause: irp:III.5.12
  lesson: *permit
  drive: [*permitted, *ars_off, *away, {run: {speed: 18, until: {after: 15}}}, finish]
  findings: [ars-on]

- case: alone and empty on a ДУ-56М with the ARS off
  clause: irp:III.5.12
  lesson: *permit
  drive:
    - [*emptied, *turned, {wait: {heard: permit_wrong_way}}, *ars_off, *away, {run: {speed: 18, until: {after: 15}}}]
    - finish
  findings: [ars-on]

- case: with an assistant on a ДУ-56М, at 40 with the ARS off
  clause: irp:III.5.12
  lesson: {<<: *permit, duty: [assistant]}
  drive: [*permitted, *ars_off, *away, {run: {speed: 40, until: {after: 25}}}, finish]
  findings: []
  kept: [wrong-way-speed]

- case: two-way working alone, back at 20 and into the station with no stop
  clause: irp:III.5.1
  lesson: &shuttle
    <<: *sent
    start: {station: Перша, doors: open}
    events: [{when: {time: 0}, do: {dispatcher: two_way}}]
  drive:
    - &out_and_turned {model: {until: {wrong_way: true, place: cab}}}
    - [*most_of_the_way, {stop_at: {past_mark: 0, speed: 19}}]
  findings: []
  kept: [wrong-way-authority, wrong-way-speed]

- case: two-way working alone with the ARS off
  clause: irp:III.5.1
  lesson: *shuttle
  drive: [*out_and_turned, *ars_off, *away, {run: {speed: 18, until: {after: 15}}}, finish]
  findings: [ars-on]

- case: two-way working with an assistant, back at 40
  clause: irp:III.5.1
  lesson: &crewed {<<: *shuttle, duty: [assistant]}
  drive: [*out_and_turned, *ars_off, *away, {run: {speed: 40, until: {after: 25}}}, finish]
  findings: []
  kept: [wrong-way-speed]

- case: two-way working with an assistant, and the ARS off in the right direction
  clause: irp:III.5.1
  lesson: *crewed
  drive:
    - [{model: {until: {doors: closed}}}, *ars_off, {pedal: {down: true}}, {run: {speed: 30, until: {after: 15}}}]
    - finish
  findings: [ars-on]

- case: back at 30 over a section that gave «ОЧ»
  clause: irp:III.5.9
  lesson: {<<: *crewed, events: [{when: {time: 0}, do: [{dispatcher: two_way}, {fault: no_code, ahead: 200}]}]}
  drive: &back_at_30 [*out_and_turned, *ars_off, *away, {run: {speed: 30, until: {after: 20}}}, finish]
  findings: [wrong-way-speed]

- case: back at 30 over a section where a signal was passed at danger
  clause: irp:III.5.9
  lesson:
    <<: *crewed
    events: [{when: {time: 0}, do: [{dispatcher: two_way}, {fault: signal_at_danger, signal: Д-1}]}]
  drive: *back_at_30
  findings: [wrong-way-speed]

- case: back at 30 over a section that gave only «0»
  clause: irp:III.5.9
  lesson: {<<: *crewed, events: [{when: {time: 0}, do: [{dispatcher: two_way}, {fault: zero_code, ahead: 200}]}]}
  drive: *back_at_30
  findings: []
  kept: [wrong-way-speed]

- case: a red ДОП is passed after a stop and the dispatcher's permission
  clause: irp:III.4.15
  lesson: &extra
    map: training-line
    start: {at: 3680}
    goal: {arrive: Вузлова, wrong_direction: true}
    events:
      - {when: {time: 0}, do: {dispatcher: send_back}}
      - {when: {time: 0}, do: {fault: signal_at_danger, signal: ДОП-1}}
  drive:
    - &at_the_red
      - [*changed, *ordered, *away, {run: {speed: 15, until: {sees: {name: ДОП-1, lights: [red]}}}}]
      - [{horn: {pattern: ".-"}}]
    - [{stop_before: {sight: {name: ДОП-1}, metres: 15}}, {report: {topic: signal, signal: ДОП-1}}]
    - [{wait: {heard: order_to_pass}}, read_back, {wait: 10}, *away, {run: {speed: 15, until: {past: ДОП-1}}}]
    - [{report: {topic: signal, signal: ДОП-1, passed: true}}, {run: {speed: 15, until: {after: 5}}}, finish]
  findings: []

- case: a stop at a red ДОП, and on with no permission
  clause: irp:III.4.15
  lesson: *extra
  drive:
    - [*at_the_red, {stop_before: {sight: {name: ДОП-1}, metres: 15}}, {wait: 3}]
    - [{run: {speed: 15, until: {past: ДОП-1}}}]
    - [stop, {report: {topic: signal, signal: ДОП-1, passed: true}}]
  findings: [signal-stop]

- case: on past the station that a ДУ-56М names
  clause: irp:III.5.12
  lesson: {<<: *permit, start: {station: Третя, doors: open}}
  drive:
    - [*permitted, {model: {until: {station: Друга, doors: open}}}, {wait: 20}, announce, {wait: 3}, close_doors]
    - [{wait: 4}]
    - [*away, {run: {speed: 15, until: {after: 15}}}, finish]
  findings: [wrong-way-authority]

- case: the vigilance signal is sounded only at the stop before the platform
  clause: isi:IX.3
  lesson: *tunnel
  drive: [*nearing, {horn: {pattern: "-"}}, *short, {horn: {pattern: ".-"}}, {wait: 3}, *called, *in]
  findings: []
  kept: [wrong-way-entry-horn]
