# Shunting from Деповська on the training line. ДП-81 is 13 m ahead, and the mark in ДП3 about 215 m.

- case: into the siding at 35, calling the points before the signal
  clause: irp:IV.1.24
  lesson: &siding
    map: training-line
    start: {station: Деповська, passengers: false}
    goal: {stable: ДП3}
    events: [&to_siding {when: {time: 0}, do: {dispatcher: shunt, to: ДП3}}]
  drive:
    - &told [read_back, {wait: 6}]
    - &points {call_out: {what: points_right}}
    - &blue {call_out: {what: blue}}
    - &blast {horn: {pattern: "-"}}
    - run: {speed: 35, until: {after: 17}}
    - &berth [{run: {speed: 25, until: {track: ДП3}}}, {stop_before: {sight: {kind: stop_mark}, metres: 0, speed: 25}}]
  findings: []
  kept: [shunt-speed, call-out-signal, call-out-points, stop-at-berth]

- case: into the siding at 39
  clause: irp:IV.1.15
  lesson: *siding
  drive: [*told, *blue, *points, {run: {speed: 39, until: {after: 19}}}, finish]
  findings: [shunt-speed]

- case: the aspect is not called out
  clause: irp:IV.1.24
  lesson: *siding
  drive: [*told, *points, *berth]
  findings: [call-out-signal]

- case: a blue light is called as white
  clause: irp:IV.1.24
  lesson: *siding
  drive: [*told, {call_out: {what: white}}, *points, *berth]
  findings: [call-out-signal]
  observed: {call-out-signal: wrong}

- case: a wrong call is put right before moving
  clause: irp:IV.1.24
  lesson: *siding
  drive: [*told, {call_out: {what: white}}, {wait: 2}, *blue, *points, *berth]
  findings: []

- case: the points are not called out
  clause: irp:IV.1.24
  lesson: *siding
  drive: [*told, *blue, *berth]
  findings: [call-out-points]

- case: stopping 9 m beyond the siding's mark
  clause: isi:VI.4.3
  lesson: *siding
  drive: [*told, *blue, *points, {stop_before: {sight: {kind: buffer_stop}, metres: 177, speed: 30}}]
  findings: [stop-at-berth]

- case: stopping 4 m beyond the siding's mark
  clause: isi:VI.4.3
  lesson: *siding
  drive: [*told, *blue, *points, {stop_before: {sight: {kind: buffer_stop}, metres: 182, speed: 30}}]
  findings: []
  kept: [stop-at-berth]

- case: on the call-on signal at 20 all the way
  clause: isi:III.5.2
  lesson: &red
    <<: *siding
    events: [{when: {time: 0}, do: &stuck {fault: signal_at_danger, signal: ДП-81}}, *to_siding]
  drive:
    - &asked [*told, {report: {topic: signal, signal: ДП-81}}, {report: {topic: als, indication: "0", circuit: here}}]
    - &call_on [{wait: {sees: {call_on: true}}}, {call_out: {what: call_on}}, *points, {pedal: {down: true}}]
    - &past [{run: {speed: 15, until: {past: ДП-81}}}, {report: {topic: signal, signal: ДП-81, passed: true}}]
    - &slowly [{run: {speed: 20, until: {track: ДП3}}}, {stop_before: {sight: {kind: stop_mark}, metres: 0, speed: 20}}]
  findings: []
  kept: [shunt-speed, call-out-signal]

- case: on the call-on signal, and 25 once the code is «40»
  clause: isi:III.5.2
  lesson: *red
  drive: [*asked, *call_on, *past, {run: {speed: 25, until: {after: 20}}}, finish]
  findings: [shunt-speed]

- case: past the red on the instruction to shunt alone
  clause: irp:IV.1.9
  lesson: &dead
    <<: *siding
    events: [{when: {time: 0}, do: [*stuck, &no_call_on {fault: dead_call_on, signal: ДП-81}]}, *to_siding]
  drive:
    - *told
    - &over_the_stop
      - [{call_out: {what: red}}, *points, {pedal: {down: true}}, {run: {speed: 4, until: {trip_valve_open: true}}}]
      - [stop]
      - report: {topic: signal, signal: ДП-81, passed: true}
  findings: [signal-stop]

- case: past the red on an oral instruction, repeated
  clause: irp:IV.1.9
  lesson: *dead
  drive:
    - [*asked, {wait: {heard: order_to_pass}}, {wait: 20}, read_back, {wait: 3}, *over_the_stop]
    - &restored [close_trip_valve, {wait: 15}, restore_uava, {wait: 15}]
    - *slowly
  findings: []

- case: past the red on an oral instruction that was not repeated
  clause: irp:IV.1.12
  lesson: *dead
  drive: [*asked, {wait: {heard: order_to_pass}}, *over_the_stop]
  findings: [signal-stop]

- case: past the red on a hand signal, answered after a pause
  clause: irp:IV.1.12
  lesson: &waved
    <<: *siding
    events: [{when: {time: 0}, do: [*stuck, *no_call_on, {dispatcher: use_hand_signal}]}, *to_siding]
  drive:
    - [*asked, &come_on {wait: {sees: {signal: come_on}}}, {wait: 20}, *blast, {wait: 15}, *over_the_stop, *restored]
    - [*slowly]
  findings: []
  kept: [shunt-signal-repeated]

- case: past the red on a hand signal that is not answered
  clause: irp:IV.1.12
  lesson: *waved
  drive: [*asked, *come_on, *over_the_stop, {wait: 3}, finish]
  findings: [shunt-signal-repeated]

- case: taking a route that the indicator shows to be wrong
  clause: irp:IV.1.24
  lesson: &misrouted
    <<: *siding
    goal: {stable: Д1}
    events: [{when: {time: 0}, do: {dispatcher: shunt, to: Д1, set_for: ДП3}}]
  drive: [*told, *blue, *points, {run: {speed: 15, until: {after: 12}}}, finish]
  findings: [wrong-route]

- case: starting, noticing the wrong route, and stopping short of the signal to ask
  clause: irp:IV.1.24
  lesson: *misrouted
  drive:
    - [*told, *blue, {run: {speed: 4, until: {after: 4}}}, stop, {wait: 20}]
    - report: {topic: signal_fault, signal: ДП-81, what: wrong_route}
  findings: []
  kept: [wrong-route]

- case: 15 in the yard
  clause: irp:IV.1.17
  lesson: &yard
    <<: *siding
    goal: {stable: Д1}
    trains: [{track: Д1, at: 7940, passengers: false, waits: 86400}]
    events:
      - {when: {time: 0}, do: {dispatcher: shunt, to: Д1}}
      - {when: {time: 8}, do: {dispatcher: call_on, signals: [ДП-81]}}
  drive:
    - &into_the_yard [*asked, *call_on, *past, {run: {speed: 14, until: {track: Д1}}}, *points]
    - [{run: {speed: 15, until: {after: 30}}}, finish]
  findings: []
  kept: [shunt-speed]

- case: 19 in the yard
  clause: irp:IV.1.17
  lesson: *yard
  drive: [*into_the_yard, {run: {speed: 19, until: {after: 15}}}, finish]
  findings: [shunt-speed]

- case: 14 backwards in the yard
  clause: irp:IV.1.17
  lesson: *yard
  drive:
    - [*into_the_yard, {run: {speed: 14, until: {gap_within: 40}}}, stop, {switch: {switch: reverser, position: back}}]
    - [{run: {speed: 14, until: {after: 12}}}, finish]
  findings: [setting-back, shunt-speed]

- case: 9 over the last metres to other stock
  clause: irp:IV.1.15
  lesson: &tight {<<: *yard, trains: [{track: Д1, at: 7900, passengers: false, waits: 86400}]}
  drive:
    - [*into_the_yard, {run: {speed: 14, until: {gap_within: 40}}}, {run: {speed: 9, until: {gap_within: 6}}}, stop]
    - finish
  findings: [near-stock-speed]

- case: 5 over the last metres to other stock
  clause: irp:IV.1.15
  lesson: *tight
  drive: [*into_the_yard, {draw_up: {gap: 4, last: 5}}, finish]
  findings: []
  kept: [near-stock-speed]

- case: turning back, with long pauses about each blast
  clause: isi:IX.1
  lesson: &turnback {<<: *siding, duty: [turns_back], goal: {arrive: Деповська, track: 2}, events: []}
  drive:
    - &in_the_siding [{wait: {sees: {name: ДП-81, lights: [blue]}}}, {wait: 5}, *blue, *points, *berth]
    - [{wait: 20}, &hand_over {horn: {pattern: "--"}}, {wait: 15}]
    - &changed [change_ends, {wait: 2}, {wait: {place: cab, sees: {name: ДП3, lights: [blue]}}}]
    - [*blast, {wait: 12}, *blue, *points, &out {stop_at: {past_mark: 0, speed: 30}}]
  findings: []
  kept: [turnback-hand-over-horn, turnback-start-horn]

- case: changing ends in the siding in silence
  clause: isi:IX.1
  lesson: *turnback
  drive: [*in_the_siding, *changed, *blue, *points, *blast, *out]
  findings: [turnback-hand-over-horn]

- case: leaving the siding in silence
  clause: isi:IX.1
  lesson: *turnback
  drive: [*in_the_siding, *hand_over, *changed, *blue, *points, *out]
  findings: [turnback-start-horn]

- case: a hand signal at one red is taken as good for the next
  clause: irp:IV.1.14
  lesson: &two_reds
    map: b-depot
    start: {station: Друга, passengers: false}
    goal: {stable: "3"}
    time_limit: 400
    events:
      - when: {time: 0}
        do:
          - {fault: signal_at_danger, signal: М-1}
          - {fault: dead_call_on, signal: М-1}
          - {fault: signal_at_danger, signal: М-3}
          - {fault: dead_call_on, signal: М-3}
          - {dispatcher: use_hand_signal}
          - {dispatcher: shunt, to: "3"}
  drive:
    - &past_the_first
      - [*told, {report: {topic: signal, signal: М-1}}, {report: {topic: als, indication: "0", circuit: here}}]
      - [*come_on]
      - [*blast, {call_out: {what: red}}, {pedal: {down: true}}, {run: {speed: 10, until: {past: М-1}}}]
      - [{report: {topic: signal, signal: М-1, passed: true}}, {call_out: {what: red}}, *points]
    - [{run: {speed: 10, until: {past: М-3}}}, stop, {report: {topic: signal, signal: М-3, passed: true}}]
    - [read_back, {wait: 3}, finish]
  findings: [signal-stop]

- case: a hand signal at one red, then a stop and a report at the next
  clause: irp:IV.1.14
  lesson: *two_reds
  drive:
    - [*past_the_first, {stop_before: {sight: {name: М-3}, metres: 10}}, {report: {topic: signal, signal: М-3}}]
    - [{wait: {heard: order_to_pass}}, read_back, {wait: 3}, *blast, {run: {speed: 10, until: {past: М-3}}}]
    - report: {topic: signal, signal: М-3, passed: true}
  findings: []
