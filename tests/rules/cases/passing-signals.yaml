# On the signalled map, entrance signal Д-1 (with a train stop) stands at 1100 m between circuits 101 and 103,
# Д-3 at 1250 m, and exit signal Д-5 just beyond the stop mark of Друга.

- case: a stop, a report, the call-on signal and a second report
  clause: irp:III.2.6
  lesson: &call_on
    map: signalled
    start: {at: 1040}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: {fault: false_occupancy, circuit: 103}}]
  drive:
    - &to_the_signal
      - horn: {pattern: ".-"}
      - report: {topic: als, indication: "0", circuit: here}
      - pedal: {down: true}
      - stop_before: {sight: {name: Д-1}, metres: 15}
      - report: {topic: signal, signal: Д-1}
    - &called_on
      - wait: {sees: {name: Д-1, call_on: true}}
      - horn: {pattern: ".-"}
      - run: {speed: 17, until: {past: Д-1}}
    - &passed
      - report: {topic: signal, signal: Д-1, passed: true}
    - &to_a_code
      - run: {speed: 17, until: {als: permissive}}
      - run: {speed: 17, until: {after: 27}}
  findings: []
  kept: [stop-before-passing, authority-speed, authority-pedal, authorised-pass-report, signal-horn]

- case: waiting a minute at the call-on signal, then creeping and reporting the pass twice
  clause: irp:III.2.6
  lesson: *call_on
  drive:
    - *to_the_signal
    - wait: {sees: {name: Д-1, call_on: true}}
    - wait: 60
    - run: {speed: 6, until: {past: Д-1}}
    - *passed
    - run: {speed: 10, until: {after: 10}}
    - *passed
    - *to_a_code
  findings: []
  kept: [stop-before-passing, authorised-pass-report]

- case: stopping for the «ОЧ» beyond the signal and reporting it as well
  clause: irp:II.14
  lesson: *call_on
  drive:
    - *to_the_signal
    - *called_on
    - run: {speed: 17, until: {after: 3}}
    - stop
    - *passed
    - report: {topic: als, indication: ОЧ, circuit: here}
    - model: {until: {after: 15}}
    - pedal: {down: true}
    - *to_a_code
  findings: []
  kept: [authority-speed, authorised-pass-report]

- case: the pass reported after 55 s
  clause: irp:II.14
  lesson: *call_on
  drive: [*to_the_signal, *called_on, {run: {speed: 8, until: {after: 55}}}, *passed, {wait: 3}, finish]
  findings: []
  kept: [authorised-pass-report]

- case: the pass reported after 65 s
  clause: irp:II.14
  lesson: *call_on
  drive: [*to_the_signal, *called_on, {run: {speed: 7, until: {after: 65}}}, *passed, {wait: 3}, finish]
  findings: [authorised-pass-report]

- case: on power beyond the signal until the ARS trips
  clause: irp:III.2.6
  lesson: *call_on
  drive:
    - [*to_the_signal, *called_on, *passed]
    - run: {speed: 17, until: {after: 5}}
    - &into_the_ars [{run: {speed: 35, until: {ars_braking: true}}}, {wait: 1}, stop]
    - finish
  findings: [authority-speed]

- case: a blue light on «ОЧ» beyond the call-on signal still calls for a stop
  clause: isi:III.4.1
  lesson:
    <<: *call_on
    events: [{when: {time: 0}, do: [{fault: false_occupancy, circuit: 103}, {fault: no_code, circuit: 105}]}]
  drive: [*to_the_signal, *called_on, *passed, {run: {speed: 17, until: {past: Д-3}}}, {wait: 1}, finish]
  findings: [blue-on-stop-code]

- case: the pedal let up beyond the signal
  clause: irp:III.2.6
  lesson: *call_on
  drive:
    - [*to_the_signal, *called_on, *passed]
    - run: {speed: 17, until: {after: 4}}
    - controller: {position: 0}
    - pedal: {down: false}
    - wait: 5
    - finish
  findings: [authority-pedal]

- case: speeding up as soon as the «ОЧ» beyond the signal clears
  clause: irp:II.15
  lesson: *call_on
  drive:
    - [*to_the_signal, *called_on, *passed]
    - run: {speed: 17, until: {als: permissive}}
    - run: {speed: 38, until: {after: 12}}
    - finish
  findings: [och-hold]

- case: speeding up at once where the code beyond the signal is permissive
  clause: irp:III.2.6
  lesson: &at_danger
    map: signalled
    start: {at: 1040}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: Д-1}}]
  drive:
    - [*to_the_signal, *called_on, *passed]
    - wait: {als: permissive}
    - pedal: {down: false}
    - run: {speed: 45, until: {after: 14}}
  findings: []
  kept: [stop-before-passing, authorised-pass-report]

- case: naming the signal from the stop for «0», 150 m short, and passing with no second stop
  clause: irp:III.2.6
  lesson: {<<: *at_danger, start: {at: 800}}
  drive:
    - run: {speed: 18, until: {als: "0"}}
    - stop
    - horn: {pattern: ".-"}
    - report: {topic: als, indication: "0", circuit: here}
    - report: {topic: signal, signal: Д-1}
    - pedal: {down: true}
    - [*called_on, *passed]
  findings: []
  kept: [stop-before-passing]

# A false code keeps the ARS out of it, so that only the signal calls for the stop.
- case: rolling past the call-on signal with no stop
  clause: isi:III.5.1
  lesson: &lit_early
    map: signalled
    start: {at: 880}
    goal: {arrive: Друга}
    events:
      - when: {time: 0}
        do:
          - {fault: signal_at_danger, signal: Д-1}
          - {fault: false_code, circuit: 101}
          - {dispatcher: call_on, signals: [Д-1]}
  drive:
    - pedal: {down: true}
    - run: {speed: 17, until: {sees: {name: Д-1, within: 100}}}
    - horn: {pattern: ".-"}
    - run: {speed: 17, until: {past: Д-1}}
    - [*passed, {wait: 3}, finish]
  findings: [stop-before-passing]

- case: a stop 45 m short, then past the call-on signal at 28
  clause: isi:III.5.1
  lesson: *lit_early
  drive:
    - pedal: {down: true}
    - run: {speed: 17, until: {sees: {name: Д-1, within: 100}}}
    - horn: {pattern: ".-"}
    - stop_before: {sight: {name: Д-1}, metres: 45}
    - report: {topic: signal, signal: Д-1}
    - run: {speed: 30, until: {past: Д-1}}
    - [*passed, {wait: 3}, finish]
  findings: [stop-before-passing]
  observed: {stop-before-passing: fast}

- case: a stop 45 m short, then past the call-on signal at 21
  clause: isi:III.5.1
  lesson: *lit_early
  drive:
    - pedal: {down: true}
    - run: {speed: 17, until: {sees: {name: Д-1, within: 100}}}
    - horn: {pattern: ".-"}
    - stop_before: {sight: {name: Д-1}, metres: 45}
    - report: {topic: signal, signal: Д-1}
    - controller: {position: 3}
    - wait: {speed_above: 20.5}
    - controller: {position: 0}
    - wait: {past: Д-1}
    - [*passed, {wait: 3}, finish]
  findings: []
  kept: [stop-before-passing]

- case: the call-on signal at the first signal, and on past the second
  clause: irp:III.2.6
  lesson:
    <<: *call_on
    events:
      - {when: {time: 0}, do: [{fault: signal_at_danger, signal: Д-1}, {fault: signal_at_danger, signal: Д-3}]}
  drive:
    - [*to_the_signal, *called_on, *passed]
    - &past_the_second
      - horn: {pattern: ".-"}
      - stop_before: {sight: {name: Д-3}, metres: 15}
      - run: {speed: 10, until: {past: Д-3}}
      - stop
      - report: {topic: signal, signal: Д-3, passed: true}
      - read_back
    - finish
  findings: [signal-stop]

- case: an oral order, repeated, and the train stop taken at walking pace
  clause: irp:II.13
  lesson: &order
    <<: *call_on
    events:
      - {when: {time: 0}, do: [{fault: false_occupancy, circuit: 103}, {fault: dead_call_on, signal: Д-1}]}
  drive:
    - *to_the_signal
    - read_back
    - &over_the_train_stop
      - run: {speed: 4, until: {trip_valve_open: true}}
      - stop
      - close_trip_valve
      - wait: 3
      - restore_uava
      - wait: 3
    - [*passed, *to_a_code]
  findings: []
  kept: [train-stop-speed, stop-before-passing, authority-speed]

- case: an order put right at the second try, and the pass reported before the valve is closed
  clause: irp:III.2.7
  lesson: *order
  drive:
    - *to_the_signal
    - read_back: {speed: 40}
    - wait: {hears: correction}
    - read_back
    - wait: 4
    - run: {speed: 3, until: {trip_valve_open: true}}
    - stop
    - *passed
    - pedal: {down: false}
    - wait: 45
    - close_trip_valve
    - wait: 3
    - restore_uava
    - wait: 3
    - pedal: {down: true}
    - *to_a_code
  findings: []
  kept: [train-stop-speed, authorised-pass-report]

- case: the train stop struck at 6
  clause: irp:II.13
  lesson: *order
  drive:
    - [*to_the_signal, read_back]
    - run: {speed: 6.3, until: {trip_valve_open: true}}
    - [stop, *passed, {wait: 3}, finish]
  findings: []
  kept: [train-stop-speed]

- case: the train stop struck at 9
  clause: irp:II.13
  lesson: *order
  drive:
    - [*to_the_signal, read_back]
    - run: {speed: 9, until: {trip_valve_open: true}}
    - [stop, *passed, {wait: 3}, finish]
  findings: [train-stop-speed]

- case: passing on an order that was not repeated
  clause: irp:III.2.7
  lesson: *order
  drive:
    - *to_the_signal
    - wait: {heard: order_to_pass}
    - &tripped_and_told
      - run: {speed: 4, until: {trip_valve_open: true}}
      - [stop, *passed, {wait: 3}, read_back]
      - report: {topic: als, indication: ОЧ, circuit: here}
      - [{wait: 3}, read_back]
    - finish
  findings: [read-back, signal-stop]
  observed: {signal-stop: unrepeated}

- case: passing on an order that was repeated with the wrong signal
  clause: irp:III.2.7
  lesson: *order
  drive:
    - *to_the_signal
    - read_back: {signals: [Д-3]}
    - [*tripped_and_told, finish]
  findings: [read-back, signal-stop]
  observed: {signal-stop: unrepeated}

- case: one order for two signals, with a stop at each
  clause: irp:III.2.9
  lesson: &two_dead
    <<: *call_on
    events:
      - when: {time: 0}
        do:
          - {fault: signal_at_danger, signal: Д-1}
          - {fault: dead_call_on, signal: Д-1}
          - {fault: signal_at_danger, signal: Д-3}
          - {fault: dead_call_on, signal: Д-3}
  drive:
    - [*to_the_signal, read_back, *over_the_train_stop, *passed]
    - horn: {pattern: ".-"}
    - stop_before: {sight: {name: Д-3}, metres: 15}
    - report: {topic: signal, signal: Д-3}
    - wait: 5
    - run: {speed: 15, until: {past: Д-3}}
    - report: {topic: signal, signal: Д-3, passed: true}
  findings: []
  kept: [stop-before-passing, authorised-pass-report]

- case: one order for two signals, with no stop at the second
  clause: irp:III.2.6
  lesson: *two_dead
  drive:
    - [*to_the_signal, read_back, *over_the_train_stop, *passed]
    - run: {speed: 17, until: {sees: {name: Д-3, within: 100}}}
    - horn: {pattern: ".-"}
    - run: {speed: 17, until: {past: Д-3}}
    - report: {topic: signal, signal: Д-3, passed: true}
    - [{wait: 3}, finish]
  findings: [stop-before-passing]

- case: passing a second signal that the order does not name
  clause: irp:III.2.9
  lesson:
    <<: *call_on
    events:
      - {when: {time: 0}, do: [{fault: signal_at_danger, signal: Д-1}, {fault: dead_call_on, signal: Д-1}]}
      - {when: {travelled: 55}, do: {fault: signal_at_danger, signal: Д-3}}
  drive: [*to_the_signal, read_back, *over_the_train_stop, *passed, *past_the_second, finish]
  findings: [signal-stop]
  observed: {signal-stop: other_signal}

- case: leaving on a copy of the order
  clause: irp:III.2.8
  lesson:
    map: signalled
    start: {station: Друга}
    goal: {arrive: Третя}
    events:
      - &dead_exit
        when: {time: 0}
        do: [{fault: signal_at_danger, signal: Д-5}, {fault: dead_call_on, signal: Д-5}]
      - {when: {time: 0}, do: {dispatcher: use_paper}}
  drive:
    - &given_a_copy
      - report: {topic: signal, signal: Д-5}
      - report: {topic: als, indication: "0", circuit: here}
      - wait: {heard: copy_to_pass}
    - &out_past_the_exit
      - pedal: {down: true}
      - run: {speed: 12, until: {past: Д-5}}
    - report: {topic: signal, signal: Д-5, passed: true}
  findings: []
  kept: [stop-before-passing, authorised-pass-report]
  not_kept: [signal-horn]

- case: leaving on a copy made out for another train
  clause: irp:III.2.8
  lesson: &wrong_train
    map: signalled
    start: {station: Друга}
    goal: {arrive: Третя}
    events: [*dead_exit, {when: {time: 0}, do: {dispatcher: use_paper, slip: wrong_train}}]
  drive:
    - [*given_a_copy, *out_past_the_exit]
    - &owning_up [stop, {report: {topic: signal, signal: Д-5, passed: true}}, {wait: 1}]
    - finish
  findings: [signal-stop]
  observed: {signal-stop: paper}

- case: leaving on a copy made out for another signal
  clause: irp:III.2.8
  lesson: &wrong_signal
    <<: *wrong_train
    events: [*dead_exit, {when: {time: 0}, do: {dispatcher: use_paper, slip: wrong_signal}}]
  drive: [*given_a_copy, *out_past_the_exit, *owning_up, finish]
  findings: [signal-stop]
  observed: {signal-stop: paper}

- case: reading a miswritten copy slowly, querying it and leaving on the new one
  clause: irp:III.2.8
  lesson: *wrong_signal
  drive:
    - *given_a_copy
    - wait: 70
    - report: {topic: paper, what: wrong_signal}
    - wait: {hears: copy_to_pass}
    - *out_past_the_exit
    - report: {topic: signal, signal: Д-5, passed: true}
  findings: []
  kept: [stop-before-passing]

- case: answering a miswritten copy by naming the signal again
  clause: irp:III.2.8
  lesson: {<<: *wrong_train, time_limit: 300}
  drive:
    - *given_a_copy
    - wait: 10
    - report: {topic: signal, signal: Д-5}
    - wait: {hears: copy_to_pass}
  findings: []

- case: a copy given beforehand, and a stop at the signal all the same
  clause: irp:III.2.8
  lesson:
    map: signalled
    start: {station: Перша}
    goal: {arrive: Друга}
    events:
      - when: {time: 0}
        do:
          - {fault: signal_at_danger, signal: Д-1}
          - {fault: dead_call_on, signal: Д-1}
          - {dispatcher: give_copy, signals: [Д-1]}
  drive:
    - wait: {heard: copy_to_pass}
    - model: {until: {als: "0"}}
    - stop
    - [*to_the_signal, {wait: 5}, *over_the_train_stop, *passed]
  findings: []
  kept: [stop-before-passing, train-stop-speed]

- case: a blue light on «ОЧ», passed after a stop at it
  clause: isi:III.4.1
  lesson: &blue
    map: signalled
    start: {at: 880}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 101}}]
  drive:
    - &stopped_for_the_code
      - run: {speed: 18, until: {als: ОЧ}}
      - stop
      - report: {topic: als, indication: ОЧ, circuit: here}
      - read_back
      - pedal: {down: true}
    - stop_before: {sight: {name: Д-1}, metres: 20}
    - *to_a_code
  findings: []
  kept: [blue-on-stop-code]

- case: a blue light on «ОЧ», passed after the stop for the code on its own circuit
  clause: isi:III.4.1
  lesson: *blue
  drive: [*stopped_for_the_code, *to_a_code, finish]
  findings: []
  kept: [blue-on-stop-code]

- case: a blue light on «ОЧ», passed with only a stop one circuit earlier
  clause: isi:III.4.1
  lesson:
    <<: *blue
    start: {at: 1080}
    events: [{when: {time: 0}, do: [{fault: no_code, circuit: 103}, {fault: no_code, circuit: 105}]}]
  drive: [*stopped_for_the_code, *to_a_code, finish]
  findings: [blue-on-stop-code]

- case: the code is lost 5 m before a blue light, and the train stops beyond it
  clause: isi:III.4.1
  lesson:
    <<: *blue
    events: [{when: {travelled: 215}, do: [{fault: no_code, circuit: 101}, {fault: no_code, circuit: 103}]}]
  drive:
    - run: {speed: 38, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - [read_back, {wait: 3}, finish]
  findings: []
  kept: [och-stop]
