# On the short map the failed train's tail is at 904 m, and the helper starts 84 m behind it on the same circuit.

- case: the two stops, the horn and the coupling, each in its turn
  clause: irp:III.6.11
  lesson: &behind
    map: short
    start: {at: 820}
    goal: {bring_in: Друга}
    trains: [{name: failed, at: 1000, waits: 86400}]
    events: &asks
      - {when: {time: 0}, do: [{fault: no_traction, train: failed}, {driver: asks_for_help, train: failed}]}
  drive:
    - &sent
      - read_back
      - report: {topic: als, indication: ОЧ, circuit: here}
      - wait: 4
      - pedal: {down: true}
    - &first_stop [{draw_up: {gap: 30}}, {horn: {pattern: "..."}}]
    - &called_on {wait: {sees: {signal: come_on}}}
    - &second_stop {draw_up: {gap: 1.75}}
    - &couple [{wait: {heard: intercom.couple}}, {run: {speed: 1.5, until: {coupled: true}}}, stop]
  findings: []
  kept: [helper-stop, helper-horn, helper-waits, approach-speed, helper-second-stop, couple-on-command]

- case: the first stop at 25.5 m
  clause: irp:III.6.11
  lesson: *behind
  drive: [*sent, {draw_up: {gap: 25.5}}, {horn: {pattern: "..."}}, *called_on, *second_stop, finish]
  findings: []
  kept: [helper-stop, helper-waits]

- case: the first stop at 23 m
  clause: irp:III.6.11
  lesson: *behind
  drive: [*sent, {draw_up: {gap: 23}}, {horn: {pattern: "..."}}, *called_on, *second_stop, finish]
  findings: [helper-stop]

- case: the first stop at 120 m
  clause: irp:III.6.11
  lesson: {<<: *behind, trains: [{name: failed, at: 1070, waits: 86400}], time_limit: 500}
  drive: [*sent, {draw_up: {gap: 120}}, {horn: {pattern: "..."}}, *called_on, *second_stop, *couple, finish]
  findings: []
  kept: [helper-stop, helper-horn, helper-waits]

- case: no horn after the first stop
  clause: irp:III.6.11
  lesson: *behind
  drive: [*sent, {draw_up: {gap: 30}}, *called_on, *second_stop, finish]
  findings: [helper-horn]

- case: the helper reports its stop first, and sounds 15 s after it
  clause: irp:III.6.11
  lesson: *behind
  drive:
    - [*sent, {draw_up: {gap: 30}}, call, {wait: 12}, {report: {topic: stop, circuit: here}}, {wait: 3}]
    - [{horn: {pattern: "..."}}, *called_on, *second_stop, finish]
  findings: []
  kept: [helper-horn]

- case: drawing up before the hand signal
  clause: irp:III.6.11
  lesson: *behind
  drive: [*sent, *first_stop, {wait: 2}, {draw_up: {gap: 15}}, finish]
  findings: [helper-waits]

- case: creeping from 45 m to 27 m after the horn, with no hand signal
  clause: irp:III.6.11
  lesson: *behind
  drive: [*sent, {draw_up: {gap: 45}}, {horn: {pattern: "..."}}, {wait: 2}, {draw_up: {gap: 27}}, finish]
  findings: []

- case: the last 10 m at 9
  clause: irp:III.6.11
  lesson: *behind
  drive: [*sent, *first_stop, *called_on, {run: {speed: 9, until: {gap_within: 7}}}, stop, finish]
  findings: [approach-speed]

- case: the last 10 m at 6
  clause: irp:III.6.11
  lesson: *behind
  drive: [*sent, *first_stop, *called_on, {run: {speed: 6, until: {gap_within: 6}}}, *second_stop, finish]
  findings: []
  kept: [approach-speed]

- case: drawing up in three moves, after a wait of a minute
  clause: irp:III.6.11
  lesson: *behind
  drive:
    - [*sent, *first_stop, *called_on, {wait: 60}, {draw_up: {gap: 12}}, {wait: 15}, {draw_up: {gap: 4}}]
    - [{wait: 15}, *second_stop, *couple, finish]
  findings: []
  kept: [helper-second-stop, couple-on-command]

- case: the second stop at 1.35 m
  clause: irp:III.6.11
  lesson: *behind
  drive: [*sent, *first_stop, *called_on, {draw_up: {gap: 1.35}}, *couple, finish]
  findings: []
  kept: [helper-second-stop]

- case: the second stop at 1 m
  clause: irp:III.6.11
  lesson: *behind
  drive: [*sent, *first_stop, *called_on, {draw_up: {gap: 1}}, *couple, finish]
  findings: [helper-second-stop]

- case: the second stop at 2.2 m
  clause: irp:III.6.11
  lesson: *behind
  drive: [*sent, *first_stop, *called_on, {draw_up: {gap: 2.15}}, *couple, finish]
  findings: []
  kept: [helper-second-stop]

- case: closing up without waiting for the command
  clause: irp:III.6.11
  lesson: *behind
  drive:
    - [*sent, *first_stop, *called_on, *second_stop, {wait: 1}]
    - [{run: {speed: 1.5, until: {gap_within: 0.01}}}, stop, finish]
  findings: [couple-on-command]

- case: on a descent of 31 per mille, the first stop at 40 m
  clause: irp:III.6.11
  lesson: &steep
    <<: *behind
    start: {at: 1600}
    goal: {bring_in: Третя}
    trains: [{name: failed, at: 1780, waits: 86400}]
  drive:
    - [&sent_on_any_code [read_back, {model: {until: {pedal: true, standing: false}}}], {draw_up: {gap: 40}}]
    - [{horn: {pattern: "..."}}, finish]
  findings: [helper-stop]

- case: on a descent of 31 per mille, the first stop at 52 m
  clause: irp:III.6.11
  lesson: *steep
  drive: [*sent_on_any_code, {draw_up: {gap: 52}}, {horn: {pattern: "..."}}, *called_on, {draw_up: {gap: 20}}, finish]
  findings: []
  kept: [helper-stop, helper-waits]

- case: on a descent of 30 per mille, the first stop at 30 m
  clause: irp:III.6.11
  lesson:
    <<: *behind
    start: {at: 2400}
    goal: {bring_in: Четверта}
    trains: [{name: failed, at: 2580, waits: 86400}]
  drive: [*sent_on_any_code, *first_stop, *called_on, {draw_up: {gap: 20}}, finish]
  findings: []
  kept: [helper-stop]

- case: on an ascent of 31 per mille, the first stop at 30 m
  clause: irp:III.6.11
  lesson:
    <<: *behind
    start: {at: 1760, track: 2}
    trains: [{name: failed, at: 1580, track: 2, waits: 86400}]
  drive: [*sent_on_any_code, *first_stop, *called_on, {draw_up: {gap: 20}}, finish]
  findings: []
  kept: [helper-stop]

- case: sent from a station, the helper leaves with its passengers
  clause: irp:III.6.8
  lesson: &at_a_station {<<: *behind, start: {station: Перша, doors: open}}
  drive:
    - [read_back, {wait: 15}, &doors [announce, {wait: 3}, close_doors, {wait: 4}]]
    - [&away {run: {speed: 15, until: {after: 22}}}, finish]
  findings: [helper-empty]

- case: sent from a station with its doors shut, the helper reopens them and detrains
  clause: irp:III.6.8
  lesson: {<<: *behind, start: {station: Перша}}
  drive:
    - [read_back, {wait: 10}, {open_doors: {side: left}}, {wait: 3}, {announce: {text: detrain}}]
    - [{wait: {passengers: false}}, *doors, *away, finish]
  findings: []
  kept: [helper-empty]

- case: sent when already moving out of the station, the helper keeps its passengers
  clause: irp:III.6.8
  lesson:
    <<: *behind
    start: {station: Перша}
    events:
      - {when: {time: 0}, do: {fault: no_traction, train: failed}}
      - {when: {travelled: 15}, do: {driver: asks_for_help, train: failed}}
  drive: [{run: {speed: 15, until: {heard: assist}}}, read_back, {run: {speed: 15, until: {after: 12}}}, finish]
  findings: []
  not_kept: [helper-empty]
