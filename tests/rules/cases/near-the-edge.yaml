# Uncommon turns of every kind of incident.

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

- case: three cars of five cut out on the move, and the train never stops
  clause: irp:III.6.1
  lesson:
    map: level
    start: {at: 1400}
    goal: {arrive: Друга}
    events:
    - when: {time: 4}
      do: {cut_out_brakes: 3}
  drive:
  - run:
      speed: 30
      until: {time: 8}
  - report: {topic: fault, what: most_brakes}
  - stop_at: {past_mark: 0, speed: 30}
  - finish
  findings: [too-few-brakes, assistance-request]

- case: half the brakes lost between stations, reported, and the descent taken without a stop or permission
  clause: irp:II.20
  lesson:
    map: a-descents
    start: {at: 570, cars: 4}
    goal: {arrive: Друга}
    events:
    - when: {time: 4}
      do: {cut_out_brakes: 2}
  drive:
  - run:
      speed: 15
      until: {time: 6}
  - report: {topic: fault, what: half_brakes}
  - run:
      speed: 19
      until: {picket: 8}
  - read_back
  - {wait: 3}
  - finish
  findings: [steep-permission]

- case: one report for both sets
  clause: irp:III.1.14
  lesson:
    map: level
    start: {at: 1400}
    goal: {arrive: Друга}
    events:
    - when: {time: 4}
      do:
      - {fault: ars_main_failed}
      - {fault: ars_reserve_failed}
  drive:
  - run:
      speed: 15
      until: {time: 5}
  - stop
  - switch: {switch: ars, position: reserve}
  - {wait: 10}
  - report: {topic: fault, what: reserve_failed}
  - report: {topic: withdrawal}
  - read_back
  - {wait: 3}
  - switch: {switch: ars, position: 'off'}
  - pedal: {down: true}
  - {wait: 4}
  - run:
      speed: 17
      until: {after: 12}
  - finish
  findings: []

- case: a stop at a dark signal, reported only as a dark lamp, and on by the call-on signal
  clause: irp:III.2.6
  lesson:
    map: training-line
    start: {at: 2800}
    goal: {arrive: Вузлова}
    events:
    - when: {time: 0}
      do: {fault: dark_lamp, signal: ВЗ-71}
  drive:
  - {wait: 1}
  - horn: {pattern: .-}
  - stop_before:
      sight: {name: ВЗ-71}
      metres: 15
      speed: 25
  - report: {topic: signal_fault, signal: ВЗ-71, what: dark_lamp}
  - wait:
      sees: {name: ВЗ-71, call_on: true}
  - pedal: {down: true}
  - horn: {pattern: .-}
  - run:
      speed: 17
      until: {past: ВЗ-71}
  - report: {topic: signal, signal: ВЗ-71, passed: true}
  - {wait: 3}
  - finish
  findings: []
  kept: [stop-before-passing]

- case: tail lights checked, and withdrawal asked for once back in the cab
  clause: irp:III.2.17
  lesson:
    map: level
    start: {at: 1560}
    goal: {arrive: Третя}
    events:
    - when: {time: 1}
      do:
      - {fault: dark_tail_lights}
      - {dispatcher: tail_lights}
  drive:
  - read_back
  - stop_at: {past_mark: 0, speed: 30}
  - open_doors: {side: left}
  - {wait: 3}
  - {go: rear_cab}
  - check_lights
  - {wait: 3}
  - {go: cab}
  - report: {topic: fault, what: dark_tail_lights}
  - report: {topic: withdrawal}
  - {wait: 3}
  - finish
  findings: []

- case: the warning's 35 past a yellow lamp on its site
  clause: isi:V.1
  lesson:
    map: level
    start: {at: 620}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do:
      - {restriction: 35, ahead: 190, length: 50}
      - {gang: slow, ahead: 200}
  drive:
  - read_back
  - {wait: 3}
  - horn: {pattern: .-}
  - {wait: 3}
  - horn: {pattern: ..}
  - run:
      speed: 33
      until:
        past: {kind: board}
  - finish
  findings: []
  kept: [hand-slow-speed]

- case: with no ALS, speeding up just beyond a signal named in a warning
  clause: irp:VII.30
  lesson:
    map: signalled
    start: {at: 860}
    goal: {arrive: Друга}
    events:
    - when: {time: 4}
      do:
      - {fault: als_dead}
      - {fault: false_aspect, signal: Д-1}
      - dispatcher: warn_of_signal
        signals: [Д-1]
  drive:
  - run:
      speed: 15
      until: {time: 5}
  - stop
  - report: {topic: fault, what: als_failed}
  - report: {topic: block, what: block_wanted}
  - switch: {switch: ars, position: 'off'}
  - pedal: {down: true}
  - {wait: 4}
  - wait:
      sees:
        kind: signal
        lights: [green]
  - report: {topic: block, what: block_is_on}
  - stop_before:
      sight: {name: Д-1}
      metres: 15
      speed: 30
  - report: {topic: signal, signal: Д-1}
  - read_back
  - {wait: 3}
  - run:
      speed: 19
      until: {past: Д-1}
  - run:
      speed: 35
      until: {after: 10}
  - finish
  findings: [no-als-hold]

- case: 38 beyond the station, emptied after a false code, with no automatic block
  clause: irp:VII.26
  lesson:
    map: level
    start: {at: 1280}
    goal: {arrive: Третя}
    trains:
    - {at: 1700, waits: 40, passengers: false}
    events:
    - when: {time: 0}
      do: {fault: false_code, circuit: 11}
  drive:
  - run:
      speed: 15
      until: {circuit: 11, gap_within: 295}
  - stop
  - report: {topic: false_code, circuit: here}
  - read_back
  - {wait: 3}
  - wait: {time: 110}
  - stop_at: {past_mark: 0, speed: 19}
  - open_doors: {side: left}
  - {wait: 3}
  - announce: {text: detrain}
  - wait: {passengers: false}
  - announce
  - {wait: 4}
  - close_doors
  - wait: {doors: closed}
  - run:
      speed: 38
      until: {after: 20}
  - finish
  findings: [false-code-speed]

- case: with no ALS, entering a station past its dark automatic entrance signal
  clause: irp:III.2.4
  lesson:
    map: level
    start: {at: 1270}
    goal: {arrive: Друга}
    events:
    - when: {time: 4}
      do: {fault: als_dead}
  drive:
  - run:
      speed: 15
      until: {time: 5}
  - stop
  - report: {topic: fault, what: als_failed}
  - report: {topic: block, what: block_wanted}
  - switch: {switch: ars, position: 'off'}
  - pedal: {down: true}
  - {wait: 4}
  - run:
      speed: 19
      until: {after: 10}
  - finish
  findings: []

- case: 38 on the limiter into the code «40»
  clause: irp:III.1.13
  lesson:
    map: level
    start: {at: 900}
    goal: {arrive: Друга}
    events:
    - when: {time: 4}
      do: {fault: epk_failed}
  drive:
  - run:
      speed: 15
      until: {time: 5}
  - stop
  - report: {topic: fault, what: epk_failed}
  - switch: {switch: epk, position: 'off'}
  - switch: {switch: limiter, position: 'on'}
  - {wait: 8}
  - report: {topic: ready}
  - report: {topic: withdrawal}
  - pedal: {down: true}
  - {wait: 4}
  - run:
      speed: 38
      until: {als: '40'}
  - run:
      speed: 38
      until: {after: 5}
  - finish
  findings: [limiter-speed]

- case: 25 with only the first cars on the descent
  clause: irp:II.20
  lesson:
    map: a-descents
    start: {station: Перша, cars: 4}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do: {cut_out_brakes: 2}
  drive:
  - {wait: 3}
  - report: {topic: fault, what: half_brakes}
  - read_back
  - {wait: 3}
  - run:
      speed: 25
      until: {picket: 7}
  - finish
  findings: [steep-speed]

- case: 29 all through a warning of 25 is one mistake
  clause: irp:VI.1.7
  lesson:
    map: level
    start: {at: 620}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do: {restriction: 25, ahead: 190, length: 50}
  drive:
  - read_back
  - {wait: 3}
  - horn: {pattern: .-}
  - run:
      speed: 29
      until:
        past: {kind: board}
  - finish
  findings: [warning-speed]

- case: a site with no boards approached in silence
  clause: isi:IX.3
  lesson:
    map: level
    start: {at: 570}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do: {restriction: 25, ahead: 240, length: 50, boards: false}
  drive:
  - read_back
  - {wait: 3}
  - run:
      speed: 24
      until: {picket: 8}
  - report: {topic: no_boards}
  - run:
      speed: 24
      until: {picket: 10}
  - finish
  findings: [site-horn]

- case: a dark route indicator reported to the station officer
  clause: irp:II.19
  lesson:
    map: training-line
    start: {station: Вузлова}
    goal: {arrive: Річкова}
    events:
    - when: {time: 0}
      do: {fault: dark_indicator, signal: ВЗ-75}
  drive:
  - {wait: 2}
  - report: {topic: signal_fault, signal: ВЗ-75, what: dark_indicator, to: station}
  - run:
      speed: 20
      until: {past: ВЗ-75}
  - run:
      speed: 20
      until: {after: 65}
  - finish
  findings: []

- case: a warning about the exit signal, given at its own platform
  clause: irp:VII.30
  lesson:
    map: signalled
    start: {station: Друга, passengers: false}
    goal: {arrive: Третя}
    events:
    - when: {time: 3}
      do:
      - {fault: false_aspect, signal: Д-5}
      - dispatcher: warn_of_signal
        signals: [Д-5]
  drive:
  - wait: {heard: signal_warning}
  - {wait: 10}
  - report: {topic: signal, signal: Д-5}
  - read_back
  - {wait: 3}
  - run:
      speed: 19
      until: {past: Д-5}
  - {wait: 1}
  - finish
  findings: []
  kept: [untrusted-signal]

- case: missing boards reported from 50 m before where the yellow one should stand
  clause: irp:VI.1.7
  lesson:
    map: level
    start: {at: 570}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do: {restriction: 25, ahead: 240, length: 50, boards: false}
  drive:
  - read_back
  - {wait: 3}
  - horn: {pattern: .-}
  - run:
      speed: 24
      until: {mark_within: 1050}
  - report: {topic: no_boards}
  - run:
      speed: 24
      until: {picket: 10}
  - run:
      speed: 38
      until: {after: 8}
  - finish
  findings: []
  kept: [missing-boards-report]

- case: missing boards reported when the warning came 80 m before their place
  clause: irp:VI.1.7
  lesson:
    map: level
    start: {at: 620}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do: {restriction: 25, ahead: 190, length: 50, boards: false}
  drive:
  - read_back
  - {wait: 3}
  - horn: {pattern: .-}
  - run:
      speed: 24
      until: {picket: 8}
  - report: {topic: no_boards}
  - {wait: 3}
  - finish
  findings: []

- case: block confirmed from a red, on seeing the signal beyond it turn green
  clause: irp:III.1.16
  lesson:
    map: signalled
    start: {at: 1050}
    goal: {arrive: Друга}
    events:
    - when: {time: 4}
      do:
      - {fault: als_dead}
      - {fault: signal_at_danger, signal: Д-1}
  drive:
  - run:
      speed: 15
      until: {time: 5}
  - stop
  - horn: {pattern: .-}
  - report: {topic: fault, what: als_failed}
  - report: {topic: block, what: block_wanted}
  - report: {topic: signal, signal: Д-1}
  - wait:
      sees:
        kind: signal
        lights: [green]
  - {wait: 3}
  - report: {topic: block, what: block_is_on}
  - {wait: 3}
  - finish
  findings: []

- case: withdrawal for the tail lights asked for before the station
  clause: irp:III.2.17
  lesson:
    map: level
    start: {at: 1560}
    goal: {arrive: Третя}
    events:
    - when: {time: 1}
      do:
      - {fault: dark_tail_lights}
      - {dispatcher: tail_lights}
  drive:
  - read_back
  - {wait: 5}
  - report: {topic: withdrawal}
  - stop_at: {past_mark: 0, speed: 30}
  - open_doors: {side: left}
  - {wait: 3}
  - {wait: 25}
  - announce
  - {wait: 4}
  - close_doors
  - wait: {doors: closed}
  - run:
      speed: 17
      until: {after: 12}
  - finish
  findings: []
  kept: [tail-lights-withdrawal]

- case: a false code reported by a train that starts on its circuit
  clause: irp:VII.25
  lesson:
    map: signalled
    start: {at: 950}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do:
      - {fault: false_code, circuit: 101}
      - {fault: signal_at_danger, signal: Д-1}
  drive:
  - model:
      until: {time: 30}
  - finish
  findings: []

- case: told to run through, and passing «ОЧ» at the platform with no stop and no permission
  clause: irp:III.2.19
  lesson:
    map: b-close
    start: {at: 1350}
    goal: {arrive: Четверта}
    events:
    - when: {time: 0}
      do:
      - {dispatcher: run_through}
      - {fault: no_code, ahead: 300}
  drive:
  - read_back
  - pedal: {down: true}
  - run:
      speed: 18
      until: {als: ОЧ}
  - horn: {pattern: '-'}
  - run:
      speed: 18
      until: {als: permissive}
  - report: {topic: als, indication: ОЧ, circuit: '17'}
  - run:
      speed: 18
      until: {after: 30}
  findings: [platform-code-stop]

- case: told to run through, and passing «0» at the platform with no stop and no permission
  clause: irp:III.2.19
  lesson:
    map: b-close
    start: {at: 1350}
    goal: {arrive: Четверта}
    events:
    - when: {time: 0}
      do:
      - {dispatcher: run_through}
      - {fault: zero_code, ahead: 300}
  drive:
  - read_back
  - pedal: {down: true}
  - run:
      speed: 18
      until: {als: '0'}
  - horn: {pattern: '-'}
  - run:
      speed: 18
      until: {als: permissive}
  - report: {topic: als, indication: '0', circuit: '17'}
  - run:
      speed: 18
      until: {after: 10}
  - finish
  findings: [platform-code-stop]

- case: told to run through, and passing a stop code at the platform on the pedal
  clause: irp:III.2.19
  lesson:
    map: b-close
    start: {at: 1350}
    goal: {arrive: Четверта}
    events:
    - when: {time: 0}
      do:
      - {dispatcher: run_through}
      - {fault: zero_code, ahead: 300}
  drive:
  - read_back
  - pedal: {down: true}
  - run:
      speed: 18
      until: {als: '0'}
  - horn: {pattern: '-'}
  - report: {topic: als, indication: '0', circuit: here}
  - run:
      speed: 18
      until: {station: Четверта}
  - run:
      speed: 18
      until: {after: 5}
  - finish
  findings: [platform-code-stop, read-back]

- case: back at 35 over a restriction of 25 that the written warning names
  clause: irp:III.5.6
  lesson:
    map: b-close
    start: {station: Перша, doors: open}
    goal: {arrive: Перша, wrong_direction: true}
    events:
    - when: {time: 0}
      do:
      - {dispatcher: two_way}
      - {restriction: 25, ahead: 200, length: 100}
    duty: [assistant]
  drive:
  - model:
      until: {wrong_way: true, place: cab}
  - switch: {switch: ars, position: 'off'}
  - pedal: {down: true}
  - horn: {pattern: '-'}
  - run:
      speed: 35
      until: {after: 8}
  - horn: {pattern: .-}
  - run:
      speed: 35
      until: {after: 40}
  - finish
  findings: [warning-speed]

- case: back at 24 all the way over a restriction of 25
  clause: irp:III.5.6
  lesson:
    map: b-close
    start: {station: Перша, doors: open}
    goal: {arrive: Перша, wrong_direction: true}
    events:
    - when: {time: 0}
      do:
      - {dispatcher: two_way}
      - {restriction: 25, ahead: 200, length: 100}
    duty: [assistant]
  drive:
  - model:
      until: {wrong_way: true, place: cab}
  - switch: {switch: ars, position: 'off'}
  - pedal: {down: true}
  - horn: {pattern: '-'}
  - run:
      speed: 24
      until: {after: 8}
  - horn: {pattern: .-}
  - run:
      speed: 24
      until: {after: 35}
  - horn: {pattern: '-'}
  - run:
      speed: 24
      until: {mark_within: 170}
  - finish
  findings: []

- case: running onto facing points that lie wrong in plain sight
  clause: irp:IV.4.1
  lesson:
    map: training-line
    start: {at: 3365}
    goal: {arrive: Річкова}
    events:
    - when: {time: 0}
      do: {fault: points_wrong, points: ВЗ-1}
  drive:
  - {wait: 5}
  - report: {topic: als, indication: '0', circuit: here}
  - read_back
  - {wait: 4}
  - pedal: {down: true}
  - run:
      speed: 10
      until: {past: ВЗ-1}
  - run:
      speed: 10
      until: {after: 5}
  - stop
  - report: {topic: hazard, what: points_wrong, picket: here}
  - {wait: 5}
  - finish
  findings: [points-stop]

- case: a wrong route is queried as points that lie wrong
  clause: irp:IV.1.24
  lesson:
    map: training-line
    start: {station: Деповська, passengers: false}
    goal: {stable: Д1}
    events:
    - when: {time: 0}
      do: {dispatcher: shunt, to: Д1, set_for: ДП3}
    time_limit: 420
  drive:
  - read_back
  - {wait: 6}
  - call_out: {what: points_wrong}
  - {wait: 70}
  - wait: {als: permissive}
  - finish
  findings: []

- case: the model at two reds with a hand signal at the first
  clause: irp:IV.1.14
  lesson:
    map: b-depot
    start: {station: Друга, passengers: false}
    goal: {stable: '3'}
    time_limit: 400
    events:
    - when: {time: 0}
      do:
      - {fault: signal_at_danger, signal: М-1}
      - {fault: dead_call_on, signal: М-1}
      - {fault: signal_at_danger, signal: М-3}
      - {fault: dead_call_on, signal: М-3}
      - {dispatcher: use_hand_signal}
      - {dispatcher: shunt, to: '3'}
  findings: []

- case: on the call-on signal, with the pedal let up once the code is «40»
  clause: isi:III.5.2
  lesson:
    map: training-line
    start: {station: Деповська, passengers: false}
    goal: {stable: ДП3}
    events:
    - when: {time: 0}
      do: {fault: signal_at_danger, signal: ДП-81}
    - when: {time: 0}
      do: {dispatcher: shunt, to: ДП3}
  drive:
  - read_back
  - {wait: 6}
  - report: {topic: signal, signal: ДП-81}
  - report: {topic: als, indication: '0', circuit: here}
  - wait:
      sees: {call_on: true}
  - call_out: {what: call_on}
  - call_out: {what: points_right}
  - pedal: {down: true}
  - run:
      speed: 15
      until: {past: ДП-81}
  - report: {topic: signal, signal: ДП-81, passed: true}
  - run:
      speed: 15
      until: {after: 3}
  - pedal: {down: false}
  - run:
      speed: 20
      until: {track: ДП3}
  - stop_before:
      sight: {kind: stop_mark}
      metres: 0
      speed: 20
  findings: [shunt-pedal]

- case: setting back 30 m behind the mark
  clause: isi:VI.4.3
  lesson:
    map: b-close
    start: {at: 1550}
    goal: {arrive: Четверта}
  drive:
  - stop_at: {past_mark: 3, speed: 25}
  - switch: {switch: reverser, position: back}
  - pedal: {down: true}
  - run:
      speed: 5
      until: {after: 27}
  - stop
  - finish
  findings: [setting-back]

- case: the lost radio cover is reported by telephone with the obstacle
  clause: irp:II.14
  lesson:
    map: level
    start: {at: 650}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do:
      - {fault: no_radio_cover, ahead: 0}
      - {hazard: obstacle, ahead: 120}
  drive:
  - run:
      speed: 15
      until: {after: 3}
  - stop
  - horn: {pattern: -...}
  - switch: {switch: parking_brake, position: 'on'}
  - {go: telephone}
  - report: {topic: hazard, what: obstacle, picket: 7}
  - report: {topic: fault, what: no_radio}
  - {wait: 5}
  - finish
  findings: []

- case: the water's level is given on asking, with no place a second time
  clause: irp:III.7.6
  lesson:
    map: level
    start: {station: Перша}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do: {hazard: water, ahead: 150, level: rail_foot, length: 40}
  drive:
  - report: {topic: hazard, what: water, picket: 6}
  - wait: {hears: ask_level}
  - {wait: 6}
  - report: {topic: hazard, what: water, level: rail_foot}
  - run:
      speed: 30
      until: {after: 65}
  - finish
  findings: []

- case: the level alone is the answer to the question
  clause: irp:III.7.6
  lesson:
    map: level
    start: {station: Перша}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do: {hazard: water, ahead: 150, level: rail_foot, length: 40}
  drive:
  - report: {topic: hazard, what: water, picket: 6}
  - wait: {hears: ask_level}
  - {wait: 6}
  - report: {topic: hazard, level: rail_foot}
  - run:
      speed: 30
      until: {after: 60}
  - finish
  findings: []

- case: calling the red, and then the call-on signal and the red together
  clause: irp:IV.1.24
  lesson:
    map: training-line
    start: {station: Деповська, passengers: false}
    goal: {stable: ДП3}
    events:
    - when: {time: 0}
      do: {fault: signal_at_danger, signal: ДП-81}
    - when: {time: 0}
      do: {dispatcher: shunt, to: ДП3}
  drive:
  - read_back
  - {wait: 6}
  - report: {topic: signal, signal: ДП-81}
  - report: {topic: als, indication: '0', circuit: here}
  - call_out: {what: red}
  - wait:
      sees: {call_on: true}
  - call_out: {what: call_on}
  - call_out: {what: points_right}
  - pedal: {down: true}
  - call_out: {what: red}
  - run:
      speed: 15
      until: {past: ДП-81}
  - report: {topic: signal, signal: ДП-81, passed: true}
  - run:
      speed: 20
      until: {track: ДП3}
  - stop_before:
      sight: {kind: stop_mark}
      metres: 0
      speed: 20
  findings: []

- case: jolts in the water are reported as damaged track
  clause: irp:III.7.8
  lesson:
    map: level
    start: {station: Перша}
    goal: {arrive: Друга}
    events:
    - when: {time: 0}
      do:
      - {hazard: water, ahead: 150, level: rail_foot, length: 40}
      - {hazard: jolts, ahead: 170}
  drive:
  - report: {topic: hazard, what: water, level: rail_foot, picket: 6}
  - run:
      speed: 20
      until: {after: 40}
  - report: {topic: hazard, what: track_damage, picket: 6}
  - run:
      speed: 20
      until: {after: 60}
  - finish
  findings: []

- case: 40 s through fog with no blast at all
  clause: irp:III.7.1
  lesson:
    map: level
    start: {station: Перша}
    goal: {arrive: Друга}
    events:
    - when: {travelled: 20}
      do: {fault: poor_visibility, ahead: 0, sight: 40, for: 40}
  drive:
  - run:
      speed: 15
      until: {poor_visibility: true}
  - report: {topic: hazard, what: poor_visibility, picket: here}
  - run:
      speed: 20
      until: {after: 50}
  - finish
  findings: [visibility-horn]

- case: running through as told, and reporting the stop as missed
  clause: irp:II.14
  lesson:
    map: b-close
    start: {at: 1350}
    goal: {arrive: Четверта}
    events:
    - when: {time: 0}
      do: {dispatcher: run_through}
  drive:
  - read_back
  - run:
      speed: 35
      until: {mark_within: 110}
  - horn: {pattern: '-'}
  - run:
      speed: 35
      until: {station: Четверта}
  - run:
      speed: 35
      until: {after: 15}
  - report: {topic: missed_stop}
  findings: []

- case: setting back off trailed points
  clause: irp:IV.4.3
  lesson:
    map: training-line
    start: {at: 3100}
    goal: {arrive: Вузлова}
    events:
    - when: {travelled: 94}
      do: {fault: points_wrong, points: ВЗ-3}
    time_limit: 900
  drive:
  - run:
      speed: 18
      until: {on_trailed_points: true}
  - stop
  - report: {topic: als, indication: '0', circuit: '39'}
  - report: {topic: hazard, what: points_trailed, picket: here}
  - switch: {switch: reverser, position: back}
  - pedal: {down: true}
  - run:
      speed: 3
      until: {after: 5}
  - stop
  - switch: {switch: reverser, position: forward}
  findings: [setting-back]
