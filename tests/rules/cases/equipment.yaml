- case: running with a sound ARS switched off
  clause: irp:III.1.4
  lesson: &plain {map: short, start: {at: 900}, goal: {arrive: Друга}}
  drive:
    - &ars_off [{switch: {switch: ars, position: "off"}}, {wait: 3}, {pedal: {down: true}}]
    - &some_way {run: {speed: 18, until: {after: 15}}}
    - finish
  findings: [ars-on]

- case: switching the ARS off when only its main set has failed
  clause: irp:III.1.14
  lesson: &main_failed {<<: *plain, events: [{when: {time: 0}, do: {fault: ars_main_failed}}]}
  drive: [{wait: 3}, &ars_report {report: {topic: fault, what: ars_failed}}, *ars_off, *some_way, finish]
  findings: [ars-on]

- case: running on the reserve set
  clause: irp:III.1.12
  lesson: *main_failed
  drive: [{wait: 3}, *ars_report, {switch: {switch: ars, position: reserve}}, {wait: 3}, *some_way, finish]
  findings: []

- case: switching the ARS off when both sets have failed
  clause: irp:III.1.14
  lesson: {<<: *plain, events: [{when: {time: 0}, do: [{fault: ars_main_failed}, {fault: ars_reserve_failed}]}]}
  drive:
    - [{wait: 3}, {switch: {switch: ars, position: reserve}}, {wait: 3}, {report: {topic: fault, what: reserve_failed}}]
    - [{report: {topic: withdrawal}}, read_back, *ars_off, *some_way, finish]
  findings: []

- case: running with the УАВА isolated for no reason
  clause: irp:II.13
  lesson: *plain
  drive: [&uava_off {switch: {switch: uava, position: "off"}}, {wait: 3}, *some_way, finish]
  findings: [uava-on]

- case: isolating the УАВА when the trip valve will not close, and reporting it
  clause: irp:II.13
  lesson: &stuck
    map: signalled
    start: {at: 1085}
    goal: {arrive: Друга}
    events:
      - when: {time: 0}
        do: [{fault: signal_at_danger, signal: Д-1}, {fault: dead_call_on, signal: Д-1}, {fault: trip_valve_stuck}]
  drive:
    - &tripped
      - model: {until: {trip_valve_open: true}}
      - stop
      - report: {topic: signal, signal: Д-1, passed: true}
      - close_trip_valve
      - wait: 5
    - report: {topic: fault, what: trip_valve_stuck}
    - [*uava_off, {wait: 5}, *some_way]
  findings: []

- case: isolating the УАВА for a stuck trip valve and saying nothing
  clause: irp:II.13
  lesson: *stuck
  drive: [*tripped, *uava_off, {wait: 5}, {model: {without: [report]}}]
  findings: [fault-report, uava-withdrawal]

- case: running in the tunnel with the headlights off
  clause: isi:VIII.1.1
  lesson: *plain
  drive: [&dark {switch: {switch: headlights, position: "off"}}, *some_way, finish]
  findings: [head-lights]

- case: the headlights switched on within 10 m
  clause: isi:VIII.1.1
  lesson: *plain
  drive: [*dark, {run: {speed: 10, until: {after: 5}}}, {switch: {switch: headlights, position: "on"}}]
  findings: []

- case: no headlights on the surface
  clause: isi:VIII.1.1
  lesson: {map: training-line, start: {at: 5700}, goal: {arrive: Лугова}}
  drive: [*dark, *some_way, finish]
  findings: []

- case: failed headlights, reported
  clause: isi:VIII.1.1
  lesson: {<<: *plain, events: [{when: {time: 2}, do: {fault: dark_headlights}}]}
  drive: [*some_way, {report: {topic: fault, what: dark_headlights}}, *some_way, finish]
  findings: []
  kept: [fault-report]

- case: nudging a train that stands ahead
  clause: irp:III.1.4
  lesson: &behind_a_train {map: short, start: {at: 860}, goal: {arrive: Друга}, trains: [{at: 1000, waits: 86400}]}
  drive:
    - &on_sight [{report: {topic: als, indication: ОЧ, circuit: here}}, {wait: 8}, {pedal: {down: true}}]
    - draw_up: {gap: 3}
    - run: {speed: 2, until: {gap_within: 0.01}}
    - [stop, finish]
  findings: [bump]

- case: stopping 30 m behind a train that stands ahead
  clause: irp:III.1.4
  lesson: *behind_a_train
  drive: [*on_sight, {draw_up: {gap: 30}}, {report: {topic: stop, circuit: here}}, {wait: 5}, finish]
  findings: []
