# The helper stands at Друга on the short map, and the failed train 204 m behind its tail.

- case: detraining, changing ends and going to help on the copy
  clause: irp:III.4.11
  lesson: &ahead
    map: short
    start: {station: Друга, doors: open}
    goal: {bring_in: Друга}
    trains: [{name: failed, at: 1000, waits: 86400}]
    events: [{when: {time: 0}, do: [{fault: no_traction, train: failed}, {driver: asks_for_help, train: failed}]}]
  drive:
    - &emptied [read_back, {announce: {text: detrain}}, {wait: {passengers: false}}]
    - &turned [announce, {wait: 3}, close_doors, {wait: 4}, change_ends, {wait: {wrong_way: true, place: cab}}]
    - &given_the_copy [{wait: {heard: copy_wrong_way}}, {pedal: {down: true}}]
    - &blast {horn: {pattern: "-"}}
    - run: {speed: 14, until: {after: 35}}
    - [*blast, {draw_up: {gap: 30}}, {horn: {pattern: "..."}}, {wait: {sees: {signal: come_on}}}]
  findings: []
  kept: [helper-empty, wrong-way-authority, wrong-way-speed, wrong-way-pedal, wrong-way-horn, helper-stop]

- case: setting off the wrong way before the copy is handed over
  clause: irp:III.4.11
  lesson: *ahead
  drive: [*emptied, *turned, {pedal: {down: true}}, *blast, {run: {speed: 12, until: {after: 9}}}, finish]
  findings: [wrong-way-authority]

- case: going the wrong way with the passengers still aboard
  clause: irp:III.4.10
  lesson: {<<: *ahead, time_limit: 400}
  drive: [read_back, {wait: 15}, *turned, *given_the_copy, *blast, {run: {speed: 12, until: {after: 35}}}, finish]
  findings: [helper-empty]

- case: changing ends first and detraining from the other cab
  clause: irp:III.4.10
  lesson: {<<: *ahead, time_limit: 400}
  drive:
    - [read_back, change_ends, {wait: {wrong_way: true, place: cab}}]
    - [{announce: {text: detrain}}, {wait: {passengers: false}}, announce, {wait: 3}, close_doors, {wait: 4}]
    - report: {topic: ready}
    - [*given_the_copy, *blast, {run: {speed: 12, until: {after: 35}}}, finish]
  findings: []
  kept: [helper-empty, wrong-way-authority]

- case: 19 toward the failed train
  clause: irp:III.4.1
  lesson: *ahead
  drive: [*emptied, *turned, *given_the_copy, *blast, {run: {speed: 19, until: {after: 20}}}, finish]
  findings: [wrong-way-speed]

- case: 16 toward the failed train
  clause: irp:III.4.1
  lesson: *ahead
  drive: [*emptied, *turned, *given_the_copy, *blast, {run: {speed: 16, until: {after: 25}}}, stop, finish]
  findings: []
  kept: [wrong-way-speed]

- case: the ARS switched off on an occupied section
  clause: irp:III.4.1
  lesson: *ahead
  drive:
    - [*emptied, *turned, *given_the_copy, {switch: {switch: ars, position: "off"}}, {wait: 3}, *blast]
    - [{run: {speed: 14, until: {after: 20}}}, finish]
  findings: [ars-on]

- case: the pedal let up in the wrong direction
  clause: irp:III.4.1
  lesson: *ahead
  drive:
    - [*emptied, *turned, *given_the_copy, *blast, {run: {speed: 14, until: {after: 15}}}]
    - [{controller: {position: 0}}, {pedal: {down: false}}, {wait: 5}, finish]
  findings: [wrong-way-pedal]

- case: 70 s in the wrong direction after a single blast
  clause: isi:IX.2
  lesson: *ahead
  drive: [*emptied, *turned, *given_the_copy, *blast, {run: {speed: 7, until: {after: 70}}}, finish]
  findings: [wrong-way-horn]

- case: all the way to the failed train in under a minute, with no long blast
  clause: isi:IX.2
  lesson: *ahead
  drive:
    - [*emptied, *turned, *given_the_copy, {draw_up: {gap: 35, speed: 15}}, {horn: {pattern: "..."}}]
    - [{wait: {sees: {signal: come_on}}}, finish]
  findings: [wrong-way-horn]

- case: leading the coupled trains at 45
  clause: irp:III.6.19
  lesson: &far {<<: *ahead, trains: [{name: failed, at: 800, waits: 86400}]}
  drive:
    - &leading {model: {until: {coupled: true, wrong_way: false, valve: 2, standing: false}}}
    - model: {until: {valve: 0}}
    - [{run: {speed: 45, until: {after: 25}}}, finish]
  findings: [coupled-speed]

- case: leading the coupled trains through «ОЧ» with no stop, and reporting it
  clause: irp:III.6.19
  lesson: &loses_the_code
    <<: *ahead
    events:
      - {when: {time: 0}, do: [{fault: no_traction, train: failed}, {driver: asks_for_help, train: failed}]}
      - {when: {travelled: 235}, do: {fault: no_code, ahead: 1, for: 12}}
  drive:
    - *leading
    - &on_through [{model: {until: {valve: 0}}}, {pedal: {down: true}}, {run: {speed: 15, until: {als: ОЧ}}}]
    - report: {topic: als, indication: ОЧ, circuit: here}
    - [{run: {speed: 15, until: {als: permissive}}}, {run: {speed: 15, until: {after: 5}}}, finish]
  findings: []

- case: a red semi-automatic signal is named, and then passed in the wrong direction on the copy alone
  clause: irp:III.4.15
  lesson:
    <<: *ahead
    map: training-line
    start: {station: Вузлова, doors: open}
    goal: {bring_in: Вузлова}
    trains: [{name: failed, at: 2950, waits: 86400}]
  drive:
    - [*emptied, *turned, {wait: {sees: {name: ВЗ-Г, lights: [red]}}}, {report: {topic: signal, signal: ВЗ-Г}}]
    - [*given_the_copy, *blast, {run: {speed: 14, until: {past: ВЗ-Г}}}, {run: {speed: 14, until: {after: 15}}}]
    - finish
  findings: []
  kept: [wrong-way-authority]
