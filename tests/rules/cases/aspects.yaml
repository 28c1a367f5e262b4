# On the training line, ВЗ-71 stands at 2880 m, ВЗ-73 (with a repeater) at 3080 m, and ВЗ-75 (with a route
# indicator) at the end of Вузлова's platform. Protection signal М1 is at 2230 m.

- case: 41 on green with yellow
  clause: isi:III.4.2
  lesson: &green_yellow
    map: training-line
    start: {at: 2760}
    goal: {arrive: Вузлова}
    events: [{when: {time: 0}, do: [{switch_on: automatic_block}, {fault: signal_at_danger, signal: ВЗ-75}]}]
  drive: [{run: {speed: 41, until: {past: ВЗ-71}}}, {run: {speed: 41, until: {after: 8}}}, finish]
  findings: []
  kept: [aspect-speed]

- case: 44 on green with yellow, within the code
  clause: isi:III.4.2
  lesson: *green_yellow
  drive: [{run: {speed: 44, until: {past: ВЗ-71}}}, {run: {speed: 44, until: {after: 5}}}, finish]
  findings: [aspect-speed]

- case: 26 on green with yellow in the open
  clause: isi:III.4.2
  lesson: &in_the_open
    map: training-line
    start: {at: 6570}
    goal: {arrive: Деповська}
    events: [{when: {time: 0}, do: [{switch_on: automatic_block}, {fault: signal_at_danger, signal: ДП-81}]}]
  drive: [{run: {speed: 26, until: {after: 22}}}, finish]
  findings: []
  kept: [aspect-speed]

- case: 29 on green with yellow in the open
  clause: isi:III.4.2
  lesson: *in_the_open
  drive: [{run: {speed: 29, until: {after: 22}}}, finish]
  findings: [aspect-speed]

- case: a dark signal passed by its repeater, and reported beforehand
  clause: irp:II.18
  lesson: &repeater
    map: training-line
    start: {at: 3020}
    goal: {arrive: Вузлова}
    events: [{when: {time: 0}, do: {fault: dark_lamp, signal: ВЗ-73}}]
  drive:
    - [{wait: 2}, &lamp_reported {report: {topic: signal_fault, signal: ВЗ-73, what: dark_lamp}}]
    - [&past_the_repeater {run: {speed: 35, until: {past: ВЗ-73}}}, {wait: 3}, finish]
  findings: []
  kept: [dark-lamp-report]

- case: a dark signal reported from the platform, 55 s after passing
  clause: irp:II.14
  lesson: *repeater
  drive: [*past_the_repeater, {run: {speed: 10, until: {after: 55}}}, *lamp_reported, {wait: 3}, finish]
  findings: []
  kept: [dark-lamp-report]

- case: a dark signal reported 65 s after passing
  clause: irp:II.14
  lesson: *repeater
  drive: [*past_the_repeater, {run: {speed: 8, until: {after: 65}}}, *lamp_reported, {wait: 3}, finish]
  findings: [dark-lamp-report]

- case: a dark signal passed with its repeater at red
  clause: irp:II.18
  lesson:
    <<: *repeater
    events: [{when: {time: 0}, do: [{fault: dark_lamp, signal: ВЗ-73}, {fault: signal_at_danger, signal: ВЗ-73}]}]
  drive:
    - &on_zero [{wait: 1}, {horn: {pattern: ".-"}}, {report: {topic: als, indication: "0", circuit: here}}, {pedal: {down: true}}]
    - [*lamp_reported, {run: {speed: 15, until: {past: ВЗ-73}}}, stop]
    - [{report: {topic: signal, signal: ВЗ-73, passed: true}}, {wait: 1}, finish]
  findings: [signal-stop]

- case: a dark signal with no repeater, passed on a permissive code
  clause: isi:III.4.1
  lesson: &dark {<<: *repeater, start: {at: 2800}, events: [{when: {time: 0}, do: {fault: dark_lamp, signal: ВЗ-71}}]}
  drive:
    - [{wait: 1}, &vigilance {horn: {pattern: ".-"}}, {report: {topic: signal_fault, signal: ВЗ-71, what: dark_lamp}}]
    - [{run: {speed: 17, until: {past: ВЗ-71}}}, stop, &passed {report: {topic: signal, signal: ВЗ-71, passed: true}}, {wait: 1}, finish]
  findings: [signal-stop]

- case: a stop at a dark signal, named as one at danger, and on by the call-on signal
  clause: irp:III.2.6
  lesson: *dark
  drive:
    - [{wait: 1}, *vigilance, {stop_before: {sight: {name: ВЗ-71}, metres: 15, speed: 25}}]
    - [{report: {topic: signal, signal: ВЗ-71}}, {wait: {sees: {name: ВЗ-71, call_on: true}}}, {pedal: {down: true}}]
    - [{run: {speed: 17, until: {past: ВЗ-71}}}, *passed, {wait: 3}, finish]
  findings: []
  kept: [stop-before-passing]

- case: a dark route indicator reported from the platform, and passed
  clause: irp:II.19
  lesson: &indicator
    map: training-line
    start: {station: Вузлова}
    goal: {arrive: Річкова}
    events: [{when: {time: 0}, do: {fault: dark_indicator, signal: ВЗ-75}}]
  drive:
    - [{wait: 2}, {report: {topic: signal_fault, signal: ВЗ-75, what: dark_indicator}}]
    - &on_for_a_minute [{run: {speed: 20, until: {past: ВЗ-75}}}, {run: {speed: 20, until: {after: 65}}}, finish]
  findings: []
  kept: [dark-indicator-report]

- case: a dark route indicator reported after leaving
  clause: irp:II.19
  lesson: *indicator
  drive: [{run: {speed: 30, until: {after: 30}}}, {report: {topic: signal_fault, signal: ВЗ-75, what: dark_indicator}}, {wait: 3}, finish]
  findings: []
  kept: [dark-indicator-report]

- case: a dark route indicator never reported
  clause: irp:II.19
  lesson: *indicator
  drive: [*on_for_a_minute]
  findings: [dark-indicator-report]

- case: a stop at a signal named in a warning, permission, and the code's speed beyond it
  clause: irp:VII.30
  lesson: &untrusted
    map: signalled
    start: {at: 880}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: [{fault: false_aspect, signal: Д-1}, {dispatcher: warn_of_signal, signals: [Д-1]}]}]
  drive:
    - &warned {wait: {heard: signal_warning}}
    - &permitted [{stop_before: {sight: {name: Д-1}, metres: 40, speed: 25}}, {report: {topic: signal, signal: Д-1}}, read_back, {wait: 3}]
    - [{run: {speed: 19, until: {past: Д-1}}}, {run: {speed: 38, until: {after: 15}}}, finish]
  findings: []
  kept: [untrusted-signal]

- case: a signal named in a warning passed on its blue light
  clause: irp:VII.30
  lesson: *untrusted
  drive: [*warned, &past_it [{run: {speed: 19, until: {past: Д-1}}}, {wait: 2}, finish]]
  findings: [untrusted-signal]

- case: a stop at a signal named in a warning, and on with no permission
  clause: irp:VII.30
  lesson: *untrusted
  drive: [*warned, {stop_before: {sight: {name: Д-1}, metres: 15, speed: 25}}, {wait: 3}, *past_it]
  findings: [untrusted-signal]

- case: a signal named in a warning passed on permission at 26
  clause: irp:VII.30
  lesson: *untrusted
  drive: [*warned, *permitted, {run: {speed: 26, until: {past: Д-1}}}, {wait: 2}, finish]
  findings: [untrusted-signal]
  observed: {untrusted-signal: fast}

- case: permission for a named signal asked for on the way, and then the stop
  clause: irp:VII.30
  lesson: *untrusted
  drive:
    - [*warned, {run: {speed: 25, until: {sees: {name: Д-1, within: 70}}}}, {report: {topic: signal, signal: Д-1}}]
    - [{stop_before: {sight: {name: Д-1}, metres: 15}}, read_back, {wait: 3}, *past_it]
  findings: []
  kept: [untrusted-signal]

- case: a stop for a code of «80» behind a train, a report, and 19 to the station
  clause: irp:VII.25
  lesson: &false_code
    map: level
    start: {at: 1280}
    goal: {arrive: Друга}
    trains: [{at: 1700, waits: 40, passengers: false}]
    events: [{when: {time: 0}, do: {fault: false_code, circuit: 11}}]
  drive:
    - &stopped [{run: {speed: 15, until: {circuit: 11, gap_within: 295}}}, stop]
    - &code_reported {report: {topic: false_code, circuit: here}}
    - &told [read_back, {wait: 3}]
    - [{wait: {time: 100}}, {stop_at: {past_mark: 0, speed: 19}}, {open_doors: {side: left}}, {wait: 3}]
    - [{announce: {text: detrain}}, {wait: {passengers: false}}]
  findings: []
  kept: [false-code-stop, false-code-report, false-code-speed, failure-detrain]

- case: running on toward a train on a code of «80»
  clause: irp:VII.25
  lesson: *false_code
  drive: [{run: {speed: 15, until: {circuit: 11}}}, {run: {speed: 35, until: {gap_within: 130}}}, stop, *code_reported, *told, finish]
  findings: [false-code-stop]

- case: a false code reported, and the train moved before the answer is repeated
  clause: irp:VII.25
  lesson: *false_code
  drive: [*stopped, *code_reported, {wait: 1}, {run: {speed: 10, until: {after: 10}}}, stop, *told, finish]
  findings: [false-code-stop]
  observed: {false-code-stop: moved}

- case: a stop for a false code, reported as a plain stop
  clause: irp:VII.25
  lesson: *false_code
  drive: [*stopped, {report: {topic: stop, circuit: here}}, {wait: 70}, finish]
  findings: [false-code-report]

- case: a false code reported late, when the train ahead has gone
  clause: irp:VII.25
  lesson: *false_code
  drive: [*stopped, {wait: 50}, *code_reported, *told, {run: {speed: 15, until: {after: 8}}}, finish]
  findings: []
  kept: [false-code-stop, false-code-report]

- case: 25 after a false code
  clause: irp:VII.26
  lesson: *false_code
  drive: [*stopped, *code_reported, *told, {wait: {time: 100}}, {run: {speed: 25, until: {after: 15}}}, finish]
  findings: [false-code-speed]

- case: a stop for a code of «80» before a red
  clause: irp:VII.25
  lesson:
    map: signalled
    start: {at: 880}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: [{fault: false_code, circuit: 101}, {fault: signal_at_danger, signal: Д-1}]}]
  drive:
    - [{run: {speed: 15, until: {circuit: 101}}}, stop, *vigilance]
    - [*code_reported, *told, {pedal: {down: true}}, {stop_before: {sight: {name: Д-1}, metres: 15}}]
    - [{report: {topic: signal, signal: Д-1}}, {wait: {sees: {name: Д-1, call_on: true}}}, finish]
  findings: []
  kept: [false-code-stop, false-code-report]

- case: a stop at a protection signal until it goes out
  clause: isi:III.9.1
  lesson: &protection
    map: training-line
    start: {at: 2140}
    goal: {arrive: Вузлова}
    events: [{when: {time: 0}, do: {fault: gate_alarm, gate: 1, for: 70}}]
  drive:
    - [*on_zero, {stop_before: {sight: {name: М1}, metres: 15}}, {report: {topic: signal, signal: М1}}]
    - [{wait: {sees: {name: М1, lights: []}}}, {wait: 3}, {run: {speed: 19, until: {past: М1}}}, {wait: 3}, finish]
  findings: []
  kept: [signal-stop, signal-horn]

- case: a protection signal at red passed after a stop, as if it were automatic
  clause: isi:III.9.1
  lesson: *protection
  drive:
    - [*on_zero, {stop_before: {sight: {name: М1}, metres: 15}}, {report: {topic: signal, signal: М1}}, {wait: 5}]
    - [{run: {speed: 15, until: {past: М1}}}, stop, {report: {topic: signal, signal: М1, passed: true}}, {wait: 1}, finish]
  findings: [signal-stop]

- case: into the station toward blue with red, and away once it clears
  clause: isi:III.4.1
  lesson: &blue_red
    map: training-line
    start: {at: 3150, passengers: false}
    goal: {arrive: Річкова}
    events:
      - {when: {time: 0}, do: {dispatcher: cancel_route, signals: [ВЗ-75]}}
      - {when: {time: 90}, do: {dispatcher: set_route, signals: [ВЗ-75], to: 1}}
  drive:
    - &at_blue_red [{stop_at: {past_mark: 0, speed: 30}}, {wait: {sees: {name: ВЗ-75, lights: [blue, red]}}}, {report: {topic: signal, signal: ВЗ-75}}]
    - [{wait: {sees: {name: ВЗ-75, lights: [blue]}}}, {wait: 3}, {run: {speed: 30, until: {past: ВЗ-75}}}, {wait: 2}, finish]
  findings: []
  kept: [signal-stop]

- case: blue with red taken for blue
  clause: isi:III.4.1
  lesson: *blue_red
  drive:
    - [*at_blue_red, {pedal: {down: true}}, {run: {speed: 15, until: {past: ВЗ-75}}}, stop]
    - [{report: {topic: signal, signal: ВЗ-75, passed: true}}, {report: {topic: als, indication: ОЧ, circuit: here}}, {wait: 1}, finish]
  findings: [signal-stop]

# On the level map, automatic signal 7 is Перша's exit, 201 stands at 850 m, and 11, at 1300 m, is Друга's entrance.
- case: an automatic exit signal at red, passed on oral permission
  clause: irp:III.2.11
  lesson: &exit_red
    map: level
    start: {station: Перша, passengers: false}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: [{switch_on: automatic_block}, {fault: signal_at_danger, signal: 7}]}]
  drive:
    - [{wait: 20}, {report: {topic: signal, signal: "7"}}, read_back, {wait: 3}, {pedal: {down: true}}]
    - &over_the_train_stop [{run: {speed: 4, until: {trip_valve_open: true}}}, stop, close_trip_valve, {wait: 3}, restore_uava, {wait: 3}]
    - [{report: {topic: signal, signal: "7", passed: true}}, read_back, &some_way [{run: {speed: 17, until: {after: 10}}}, finish]]
  findings: []
  kept: [stop-before-passing, train-stop-speed]

- case: an automatic exit signal at red, passed with no permission
  clause: irp:III.2.11
  lesson: *exit_red
  drive: [{wait: 5}, {pedal: {down: true}}, *over_the_train_stop, {report: {topic: signal, signal: "7", passed: true}}, {wait: 1}, finish]
  findings: [signal-stop]

- case: an automatic entrance signal at red needs only a stop
  clause: irp:III.2.11
  lesson: &entrance_red
    map: level
    start: {at: 1240}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: [{switch_on: automatic_block}, {fault: signal_at_danger, signal: 11}]}]
  drive:
    - [*on_zero, {stop_before: {sight: {name: "11"}, metres: 8}}, {report: {topic: signal, signal: "11"}}]
    - [*over_the_train_stop, {report: {topic: signal, signal: "11", passed: true}}, read_back, *some_way]
  findings: []
  kept: [stop-before-passing, signal-horn]

- case: an automatic red between stations needs a stop, and no vigilance signal
  clause: irp:III.2.11
  lesson: &tunnel_red
    <<: *entrance_red
    start: {at: 790}
    events: [{when: {time: 0}, do: [{switch_on: automatic_block}, {fault: signal_at_danger, signal: 201}]}]
  drive:
    - [{wait: 1}, {report: {topic: als, indication: "0", circuit: here}}, {pedal: {down: true}}]
    - [{stop_before: {sight: {name: "201"}, metres: 8}}, {report: {topic: signal, signal: "201"}}]
    - [*over_the_train_stop, {report: {topic: signal, signal: "201", passed: true}}, read_back, *some_way]
  findings: []
  kept: [stop-before-passing]

- case: an automatic red passed with no stop at it
  clause: irp:III.2.11
  lesson: {<<: *tunnel_red, start: {at: 660}}
  drive:
    - [{pedal: {down: true}}, {run: {speed: 17, until: {sees: {name: "201", within: 25}}}}]
    - [{report: {topic: als, indication: "0", circuit: here}}, {run: {speed: 4, until: {trip_valve_open: true}}}, stop]
    - [{report: {topic: signal, signal: "201", passed: true}}, {wait: 1}, finish]
  findings: [zero-stop, signal-stop]

- case: with no power, a stop, a report, and an order past the dark entrance signal
  clause: irp:VII.34
  lesson: &no_power
    map: training-line
    start: {at: 2780}
    goal: {arrive: Вузлова}
    events:
      - when: {time: 4}
        do: [{fault: false_occupancy, ahead: 0, length: 280}, {fault: dark_lamp, signal: ВЗ-71}, {fault: dead_call_on, signal: ВЗ-71}]
  drive:
    -
      - [{run: {speed: 15, until: {als: ОЧ}}}, stop, *vigilance, {report: {topic: als, indication: ОЧ, circuit: here}}]
      - [read_back, {wait: 3}, {pedal: {down: true}}, {stop_before: {sight: {name: ВЗ-71}, metres: 8}}]
      - [{report: {topic: signal, signal: ВЗ-71}}, read_back, {wait: 3}, *vigilance, *over_the_train_stop, *passed]
    - *some_way
  findings: []
  kept: [stop-before-passing, authority-speed]

- case: with no power, the dark entrance signal passed as if the «ОЧ» allowed it
  clause: irp:VII.34
  lesson: *no_power
  drive:
    - [{run: {speed: 15, until: {als: ОЧ}}}, stop, *vigilance, {report: {topic: als, indication: ОЧ, circuit: here}}]
    - [read_back, {wait: 3}, {pedal: {down: true}}, {run: {speed: 17, until: {past: ВЗ-71}}}, stop, *passed, {wait: 1}, finish]
  findings: [signal-stop]
