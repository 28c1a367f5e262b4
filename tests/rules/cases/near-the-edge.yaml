# Uncommon turns of assistance, signals and people on the line.

- case: sent from a station on «0», with the failed train just beyond it
  clause: irp:III.6.7
  lesson:
    map: short
    start: {station: Перша, doors: open}
    goal: {bring_in: Друга}
    trains:
    - {name: failed, at: 800, waits: 86400}
    events:
    - when: {time: 0}
      do:
      - {fault: no_traction, train: failed}
      - {driver: asks_for_help, train: failed}
    time_limit: 400
  drive:
  - model:
      until: {gap_within: 60}
  - finish
  findings: []

- case: a helper that stands at the station on «0» is sent, and comes, though nobody calls it on
  clause: irp:III.6.7
  lesson:
    map: short
    start: {at: 800}
    goal: {bring_in: Друга}
    trains:
    - {station: Перша, passengers: false, waits: 86400}
    events:
    - when: {time: 0}
      do: {fault: no_traction}
    time_limit: 400
  drive:
  - controller: {position: 1}
  - {wait: 4}
  - controller: {position: 0}
  - report: {topic: fault, what: no_traction}
  - report: {topic: assistance, circuit: here}
  - switch: {switch: parking_brake, position: 'on'}
  - {go: rear_cab}
  - check_lights
  - wait: {gap_within: 130}
  - horn: {pattern: '...'}
  - wait: {gap_within: 60, other_standing: true}
  - finish
  findings: [failed-call-on]

- case: with a burst pipe on the failed train, the helper leaves its end cocks shut
  clause: irp:III.6.11
  lesson:
    map: short
    start: {at: 850}
    goal: {bring_in: Друга}
    trains:
    - {name: failed, at: 1000, waits: 86400}
    events:
    - when: {time: 0}
      do:
      - {fault: no_traction, train: failed}
      - {fault: burst_pipe, train: failed}
      - {driver: asks_for_help, train: failed}
    time_limit: 700
  findings: []
  not_kept: [end-cocks]

- case: a red lamp shown too late to stop for, and the driver runs on
  clause: isi:V.1
  lesson:
    map: short
    start: {at: 600}
    goal: {arrive: Друга}
    events:
    - when: {travelled: 150}
      do: {gang: stop, ahead: 25}
  drive:
  - run:
      speed: 40
      until:
        sees: {signal: stop}
  - horn: {pattern: '...'}
  - run:
      speed: 40
      until: {after: 25}
  - finish
  findings: [hand-stop-at-once]

- case: moving on past a hand signal to stop, with the other driver at the couplers
  clause: isi:V.1
  lesson:
    map: short
    start: {at: 820}
    goal: {bring_in: Друга}
    trains:
    - {name: failed, at: 1000, waits: 86400}
    events:
    - when: {time: 0}
      do:
      - {fault: no_traction, train: failed}
      - {driver: asks_for_help, train: failed}
  drive:
  - read_back
  - report: {topic: als, indication: ОЧ, circuit: here}
  - {wait: 4}
  - pedal: {down: true}
  - draw_up: {gap: 30}
  - horn: {pattern: '...'}
  - wait:
      sees: {signal: come_on}
  - draw_up: {gap: 1.75}
  - {wait: 4}
  - draw_up: {gap: 0.4}
  - finish
  findings: [couple-on-command]

- case: standing on the track as the helper comes up, and calling it on once it stands
  clause: irp:III.6.10
  lesson:
    map: short
    start: {at: 1000}
    goal: {bring_in: Друга}
    trains:
    - {station: Перша, passengers: false, waits: 86400}
    events:
    - when: {time: 0}
      do: {fault: no_traction}
  drive:
  - controller: {position: 1}
  - {wait: 4}
  - controller: {position: 0}
  - report: {topic: fault, what: no_traction}
  - report: {topic: assistance, circuit: here}
  - switch: {switch: parking_brake, position: 'on'}
  - {go: rear_cab}
  - check_lights
  - wait: {gap_within: 130}
  - horn: {pattern: '...'}
  - {go: couplers}
  - wait: {gap_within: 60, other_standing: true}
  - {wait: 3}
  - hand_signal: {signal: come_on}
  - {wait: 5}
  - finish
  findings: [failed-call-on]

- case: the pedal let up while braking by the valve beyond the signal
  clause: irp:III.2.6
  lesson:
    map: signalled
    start: {at: 1040}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do: {fault: false_occupancy, circuit: 103}
  drive:
  - horn: {pattern: .-}
  - report: {topic: als, indication: '0', circuit: here}
  - pedal: {down: true}
  - stop_before:
      sight: {name: Д-1}
      metres: 15
  - report: {topic: signal, signal: Д-1}
  - wait:
      sees: {name: Д-1, call_on: true}
  - horn: {pattern: .-}
  - run:
      speed: 17
      until: {past: Д-1}
  - report: {topic: signal, signal: Д-1, passed: true}
  - run:
      speed: 17
      until: {after: 4}
  - controller: {position: 0}
  - valve: {position: 1}
  - pedal: {down: false}
  - wait: {standing: true}
  - valve: {position: 0}
  - pedal: {down: true}
  - run:
      speed: 17
      until: {als: permissive}
  - run:
      speed: 17
      until: {after: 27}
  findings: []
  kept: [authority-pedal]

- case: the pedal let up during a full application of the valve beyond the signal
  clause: irp:III.2.6
  lesson:
    map: signalled
    start: {at: 1040}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do: {fault: false_occupancy, circuit: 103}
  drive:
  - horn: {pattern: .-}
  - report: {topic: als, indication: '0', circuit: here}
  - pedal: {down: true}
  - stop_before:
      sight: {name: Д-1}
      metres: 15
  - report: {topic: signal, signal: Д-1}
  - wait:
      sees: {name: Д-1, call_on: true}
  - horn: {pattern: .-}
  - run:
      speed: 17
      until: {past: Д-1}
  - report: {topic: signal, signal: Д-1, passed: true}
  - run:
      speed: 17
      until: {after: 4}
  - controller: {position: 0}
  - valve: {position: 3}
  - pedal: {down: false}
  - wait: {standing: true}
  - finish
  findings: []

- case: warned, the driver rolls up to the person in one movement, and is late with the horn and the report
  clause: irp:III.8.4
  lesson:
    map: short
    start: {at: 700}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do:
      - {dispatcher: warn_of_people}
      - {person: in_gauge, ahead: 420}
  drive:
  - read_back
  - horn: {pattern: '-'}
  - run:
      speed: 40
      until:
        sees: {kind: person}
  - horn: {pattern: '-'}
  - stop_before:
      sight: {kind: person}
      metres: 25
      speed: 40
  - warn_people
  - {wait: 5}
  - take_aboard
  - wait: {people_aboard: 1}
  - report: {topic: people, picket: here, aboard: true}
  - stop_at: {past_mark: 0}
  - hand_over
  findings: [people-search-horn, people-report]
  kept: [people-aboard-report]

- case: a red semi-automatic signal is passed in the wrong direction with no stop
  clause: irp:III.4.15
  lesson:
    map: training-line
    start: {station: Вузлова, doors: open}
    goal: {bring_in: Вузлова}
    trains:
    - {name: failed, at: 2950, waits: 86400}
    events:
    - when: {time: 0}
      do:
      - {fault: no_traction, train: failed}
      - {driver: asks_for_help, train: failed}
  drive:
  - read_back
  - announce: {text: detrain}
  - wait: {passengers: false}
  - announce
  - {wait: 3}
  - close_doors
  - {wait: 4}
  - change_ends
  - wait: {wrong_way: true, place: cab}
  - wait: {heard: copy_wrong_way}
  - pedal: {down: true}
  - horn: {pattern: '-'}
  - wait:
      sees:
        name: ВЗ-Г
        lights: [red]
  - run:
      speed: 14
      until: {past: ВЗ-Г}
  - run:
      speed: 14
      until: {after: 15}
  - finish
  findings: []
  kept: [wrong-way-authority]

- case: ОП is passed in the wrong direction with the vigilance signal and no stop
  clause: irp:III.4.15
  lesson:
    map: training-line
    start: {station: Деповська, doors: open}
    goal: {bring_in: Деповська}
    trains:
    - {name: failed, at: 7050, waits: 86400}
    events:
    - when: {time: 0}
      do:
      - {fault: no_traction, train: failed}
      - {driver: asks_for_help, train: failed}
  drive:
  - read_back
  - announce: {text: detrain}
  - wait: {passengers: false}
  - announce
  - {wait: 3}
  - close_doors
  - {wait: 4}
  - change_ends
  - wait: {wrong_way: true, place: cab}
  - wait: {heard: copy_wrong_way}
  - pedal: {down: true}
  - horn: {pattern: '-'}
  - {wait: 3}
  - horn: {pattern: .-}
  - run:
      speed: 14
      until: {past: ОП-3}
  - run:
      speed: 14
      until: {after: 15}
  - finish
  findings: []
  kept: [signal-horn]

- case: ОП is named, and passed in the wrong direction in silence
  clause: isi:IX.3
  lesson:
    map: training-line
    start: {station: Деповська, doors: open}
    goal: {bring_in: Деповська}
    trains:
    - {name: failed, at: 7050, waits: 86400}
    events:
    - when: {time: 0}
      do:
      - {fault: no_traction, train: failed}
      - {driver: asks_for_help, train: failed}
  drive:
  - read_back
  - announce: {text: detrain}
  - wait: {passengers: false}
  - announce
  - {wait: 3}
  - close_doors
  - {wait: 4}
  - change_ends
  - wait: {wrong_way: true, place: cab}
  - report: {topic: signal, signal: ОП-3}
  - wait: {heard: copy_wrong_way}
  - pedal: {down: true}
  - horn: {pattern: '-'}
  - run:
      speed: 14
      until: {past: ОП-3}
  - run:
      speed: 14
      until: {after: 15}
  - finish
  findings: [signal-horn]

- case: help from ahead, with red lights shown at the head
  clause: irp:III.6.10
  lesson:
    map: short
    start: {at: 760}
    goal: {bring_in: Друга}
    trains:
    - {station: Друга, passengers: false, waits: 86400}
    events:
    - when: {time: 0}
      do: {fault: no_traction}
    time_limit: 600
  drive:
  - controller: {position: 1}
  - {wait: 4}
  - controller: {position: 0}
  - report: {topic: fault, what: no_traction}
  - report: {topic: assistance, circuit: here}
  - switch: {switch: parking_brake, position: 'on'}
  - wait: {heard: help_coming}
  - switch: {switch: red_lights, position: 'on'}
  - check_lights
  - wait: {gap_within: 130}
  - horn: {pattern: '...'}
  - wait: {gap_within: 60, other_standing: true}
  - {go: couplers}
  - hand_signal: {signal: come_on}
  - wait: {gap_within: 2.3, other_standing: true}
  - prepare_couplers
  - wait: {busy_with: null}
  - intercom: {say: couple}
  - wait: {coupled: true}
  - {wait: 40}
  - finish
  findings: []
  kept: [failed-red-lights, failed-horn, failed-call-on]

- case: no horn as the helper comes up
  clause: irp:III.6.10
  lesson:
    map: short
    start: {at: 1000}
    goal: {bring_in: Друга}
    trains:
    - {station: Перша, passengers: false, waits: 86400}
    events:
    - when: {time: 0}
      do: {fault: no_traction}
  drive:
  - controller: {position: 1}
  - {wait: 4}
  - controller: {position: 0}
  - report: {topic: fault, what: no_traction}
  - report: {topic: assistance, circuit: here}
  - switch: {switch: parking_brake, position: 'on'}
  - {go: rear_cab}
  - check_lights
  - wait: {gap_within: 60, other_standing: true}
  - {wait: 15}
  - {go: couplers}
  - hand_signal: {signal: come_on}
  - {wait: 5}
  - finish
  findings: [failed-horn]

- case: three cars of five have their brakes cut out, and the driver goes on without asking for help
  clause: irp:III.6.1
  lesson:
    map: short
    start: {at: 1000}
    goal: {arrive: Друга}
    trains:
    - {station: Перша, passengers: false, waits: 86400}
    events: []
  drive:
  - report: {topic: stop, circuit: here}
  - {go: cars}
  - cut_out_brakes: {car: 1, out: true}
  - wait: {busy_with: null}
  - cut_out_brakes: {car: 2, out: true}
  - wait: {busy_with: null}
  - cut_out_brakes: {car: 3, out: true}
  - wait: {busy_with: null}
  - {go: cab}
  - wait:
      brakes_cut_out: [1, 2, 3]
  - run:
      speed: 20
      until: {after: 30}
  - finish
  findings: [too-few-brakes, fault-report, assistance-request]

- case: full power from the call-on signal until the ARS trips just beyond it
  clause: irp:III.2.6
  lesson:
    map: signalled
    start: {at: 1040}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do: {fault: false_occupancy, circuit: 103}
  drive:
  - horn: {pattern: .-}
  - report: {topic: als, indication: '0', circuit: here}
  - pedal: {down: true}
  - stop_before:
      sight: {name: Д-1}
      metres: 15
  - report: {topic: signal, signal: Д-1}
  - wait:
      sees: {name: Д-1, call_on: true}
  - horn: {pattern: .-}
  - run:
      speed: 17
      until: {past: Д-1}
  - report: {topic: signal, signal: Д-1, passed: true}
  - run:
      speed: 35
      until: {ars_braking: true}
  - {wait: 1}
  - stop
  - finish
  findings: [authority-speed]

- case: warned, the driver covers the whole section in under a minute with no blast
  clause: irp:III.8.4
  lesson:
    map: short
    start: {at: 800}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do: {dispatcher: warn_of_people}
  drive:
  - read_back
  - model:
      without: [horn]
  findings: [people-search-horn]
