# A station officer, read a second time: steps and verdicts were model-written from the clauses, before their writer saw
# the rules, except where a comment says otherwise. On seed 0 the lesson's train is 251, and the next 253.

# Taking over, and faults

- case: the checks in another order
  clause: irp:II.23
  lesson: &relief
    map: junction-line
    seat: station
    workplace: {station: Центральна, on_duty: false}
    start: {station: Лісова, doors: open}
    goal: {arrive: Центральна}
  drive:
    - &most_checks
      - check: {item: kit}
      - check: {item: telephones}
      - check: {item: seals}
      - check: {item: controls}
      - check: {item: journals}
      - check: {item: orders}
      - check: {item: timetable}
    - check: {item: tunnel_guard}
    - write: {entry: duty, counter: shown}
  findings: []

- case: the tunnel guard checked only after signing
  clause: irp:II.23
  lesson: *relief
  drive: [*most_checks, {write: {entry: duty, counter: shown}}, {check: {item: tunnel_guard}}]
  findings: [post-duty-checks]

- case: a station without an interlocking has no counter to write
  clause: irp:II.23
  lesson: {<<: *relief, workplace: {station: Лісова, on_duty: false}}
  drive: [*most_checks, {check: {item: tunnel_guard}}, {write: {entry: duty}}]
  findings: []

- case: the entry first, then the service, then the dispatcher
  clause: irp:VII.2
  lesson: &failed
    <<: *relief
    workplace: {station: Центральна, local_control: true}
    events: [{when: {time: 3}, do: {fault: signal_at_danger, signal: ЦН-53}}]
    goal: {arrive: Озерна}
  drive:
    - &told
      - wait: {heard: shows.dropped}
      - write: {entry: fault, device: ЦН-53, what: signal_failed}
      - report: {to: signalling, topic: fault, device: ЦН-53, what: signal_failed}
      - report: {to: dispatcher, topic: fault, device: ЦН-53, what: signal_failed}
      - route: {signal: ЦН-53, track: 1}
  findings: []

- case: a failed signal reported to the track service
  clause: irp:II.6
  lesson: *failed
  drive:
    - wait: {heard: shows.dropped}
    - write: {entry: fault, device: ЦН-53, what: signal_failed}
    - report: {to: track, topic: fault, device: ЦН-53, what: signal_failed}
    - report: {to: dispatcher, topic: fault, device: ЦН-53, what: signal_failed}
    - wait: 130
  findings: [post-fault-service]

# Past a signal at danger

- case: the caps and the section first, and the look in person
  clause: irp:VII.10
  lesson: *failed
  drive:
    - *told
    - &caps [{cap: {device: ЦН-53, "on": true}}, {cap: {device: ЦН-3, "on": true}}, {cap: {device: ЦН-1, "on": true}}]
    - &ask [{ask: {about: section, track: 1}}, {wait: 3}]
    - inspect: {target: ЦН-53}
    - go: {place: desk}
    - &call {call_on: {signal: ЦН-53, "on": true}}
  findings: []

- case: no cap on the points that guard the flank
  clause: irp:II.8
  lesson: *failed
  drive:
    - *told
    - cap: {device: ЦН-53, "on": true}
    - cap: {device: ЦН-1, "on": true}
    - &look {send: {target: ЦН-53}}
    - *ask
    - *call
  findings: [post-red-caps]

- case: a cap taken off again before the call-on
  clause: irp:II.8
  lesson: *failed
  drive: [*told, *caps, *look, *ask, {cap: {device: ЦН-1, "on": false}}, *call]
  findings: [post-red-caps]

- case: asking about the section of the other track
  clause: irp:II.8
  lesson: *failed
  drive: [*told, *caps, *look, {ask: {about: section, track: 2}}, {wait: 3}, *call]
  findings: [post-section-known]

- case: a look at the other track's route
  clause: irp:VII.10
  lesson: *failed
  drive: [*told, *caps, {send: {target: ЦН-52}}, *ask, *call]
  findings: [post-way-clear]

- case: the look before the route is set
  clause: irp:VII.10
  lesson: &reversed
    <<: *failed
    workplace: {station: Центральна, local_control: true, automatic: false}
    events:
      - when: {time: 0}
        do: [{officer: reverse, points: ЦН-1}, {officer: reverse, points: ЦН-3}, {fault: signal_at_danger, signal: ЦН-53}]
  drive: [&enter {route: {signal: ЦН-51, track: 1}}, {wait: 4}, *look, {route: {signal: ЦН-53, track: 1}}, *caps, *ask, *call]
  findings: [post-way-clear]

- case: the call-on with the flank points lying towards the main line
  clause: irp:II.8
  lesson: *reversed
  drive: [*enter, {wait: 4}, {throw: {points: ЦН-1, position: normal}}, {wait: 5}, *caps, *look, *ask, *call]
  findings: [post-way-locked]

- case: receiving on the call-on needs no word of the section
  clause: irp:II.8
  lesson:
    <<: *failed
    events: [{when: {time: 3}, do: {fault: signal_at_danger, signal: ЦН-51}}]
  drive:
    - [{wait: {heard: shows.dropped}}, {route: {signal: ЦН-51, track: 1}}, {cap: {device: ЦН-51, "on": true}}]
    - [{send: {target: ЦН-51}}, {call_on: {signal: ЦН-51, "on": true}}]
  findings: []

- case: one look and one question for two trains
  clause: irp:II.8
  lesson:
    <<: *failed
    start: {station: Західна, doors: open}
    trains: [{station: Лісова, track: 1, doors: open}]
  drive:
    - model: {occupied: 39}
    - wait: {platform: boarding}
    - *call
  findings: [post-way-clear, post-section-known]

- case: a call-on put out with the train ready to start
  clause: irp:II.8
  lesson: *failed
  drive: [*told, *caps, *look, *ask, *call, {write: {entry: button, button: call_on, device: ЦН-53, counter: shown}}, {wait: {platform: closed}}, {wait: 3}, {call_on: {signal: ЦН-53, "on": false}}]
  findings: [post-call-on-held]

- case: points uncapped under a lit call-on
  clause: irp:II.8
  lesson: *failed
  drive:
    - [*told, *caps, *look, *ask, *call]
    - cap: {device: ЦН-1, "on": false}
    - wait: {occupied: 37}
  findings: [post-red-caps]
  observed: {post-red-caps: removed}

- case: an order asked for while the call-on has not been tried
  clause: irp:III.2.6
  lesson: *failed
  drive: [*told, *caps, *look, *ask, {report: {topic: route_ready, signal: ЦН-53}}]
  findings: [post-right-authority]

- case: the route reported ready without a look
  clause: irp:III.2.8
  lesson: &no_call_on
    <<: *failed
    events: [{when: {time: 3}, do: [{fault: signal_at_danger, signal: ЦН-53}, {fault: dead_call_on, signal: ЦН-53}]}]
  drive: [*told, *caps, *ask, {report: {topic: route_ready, signal: ЦН-53}}]
  findings: [post-way-clear]

- case: a signal that dropped once is opened again and used
  clause: irp:VII.5
  lesson:
    <<: *failed
    events: [{when: {time: 3}, do: {fault: signal_dropped, signal: ЦН-53}}]
  drive: [*told]
  findings: []

- case: a signal that dropped and reopened is not written down
  clause: irp:VII.5
  lesson:
    <<: *failed
    events: [{when: {time: 3}, do: {fault: signal_dropped, signal: ЦН-53}}]
  drive:
    - wait: 8
    - route: {signal: ЦН-53, track: 1}
    - report: {to: signalling, topic: fault, device: ЦН-53, what: signal_failed}
    - report: {to: dispatcher, topic: fault, device: ЦН-53, what: signal_failed}
    - wait: 600
  findings: [post-fault-entry]

# Routes and shunting

- case: the signal closed before the driver has answered
  clause: irp:II.16
  lesson: &change
    <<: *failed
    start: {station: Лісова}
    events: [{when: {travelled: 800}, do: {officer: send_to, track: Т3}}]
    goal: {stable: Т3}
  drive: [repeat, {tell: {train: "251", say: route_change}}, &close {cancel: {signal: ЦН-53}}]
  findings: [post-route-change]

- case: the driver told to stop, and not told of the change
  clause: irp:II.16
  lesson: *change
  drive: [repeat, {wait: {platform: alighting}}, {tell: {train: "251", say: stop}}, {wait: {heard: driver.stopped}}, *close]
  findings: [post-route-change]

- case: the driver warned, and then let go before the signal is closed
  clause: irp:II.16
  lesson: *change
  drive:
    - [repeat, {wait: {platform: alighting}}, {tell: {train: "251", say: route_change}}, {wait: {heard: driver.stopped}}]
    - [{tell: {train: "251", say: proceed}}, {wait: 5}, *close]
  findings: [post-route-change]

- case: a shunt off the main line with its entrance signal opened again
  clause: irp:IV.2.3
  lesson: &shunt
    <<: *failed
    events:
      - {when: {time: 0}, do: [{officer: send_to, track: Т3}, {fault: signal_at_danger, signal: ЦН-53}, {fault: dead_call_on, signal: ЦН-53}]}
    goal: {stable: Т3}
  drive: [{model: {would: {do: tell, say: shunt}}}, {route: {signal: ЦН-51, track: 1}}, {automatic: {signal: ЦН-51, "on": true}}, {tell: {train: "251", say: shunt, signal: ЦН-53, track: Т3}}]
  findings: [post-shunt-protected, post-route-clear]  # the second was added after the run

- case: a shunt instruction that names the wrong track
  clause: irp:IV.1.11
  lesson: *shunt
  drive: [{model: {would: {do: tell, say: shunt}}}, {tell: {train: "251", say: shunt, signal: ЦН-53, track: "1"}}]
  findings: [post-way-locked, post-section-known, post-right-authority]  # one was foreseen; it sends a train out

# Points and circuits

- case: the auxiliary button after a look at other points
  clause: irp:VII.6
  lesson:
    <<: *reversed
    events: [{when: {time: 0}, do: [{officer: reverse, points: ЦН-1}, {fault: false_occupancy, circuit: 37}]}]
  drive: [*enter, {send: {target: ЦН-2}}, {throw: {points: ЦН-1, position: normal, using: auxiliary}}]
  findings: [post-auxiliary-look]

- case: a route over a false clear after a look that found a train
  clause: irp:VII.9
  lesson: &false_clear
    <<: *failed
    workplace: {station: Центральна}
    start: {station: Західна, doors: open}
    trains: [{station: Центральна, track: 1, doors: open, waits: 200}]
    events: [{when: {time: 5}, do: {fault: false_clear, circuit: 35}}]
  drive: [{model: {heard: found.train}}, *enter]
  findings: [post-false-clear-look]

- case: automatic working put back over a false clear
  clause: irp:VII.9
  lesson: *false_clear
  drive: [{model: {heard: found.clear}}, *enter, {automatic: {signal: ЦН-51, "on": true}}, {wait: 90}]
  findings: [post-false-clear]

- case: the crank without trying the reserve set
  clause: irp:VII.11
  lesson: &jammed
    <<: *reversed
    start: {station: Лісова}
    events: [{when: {time: 0}, do: [{officer: send_to, track: Т3}, {fault: points_jammed, points: ЦН-1}]}]
    goal: {stable: Т3}
  drive:
    - model: {would: {do: throw, using: reserve}}
    - &to_crank [{ask: {about: crank, points: ЦН-1}}, {wait: 3}, {inspect: {target: ЦН-1}}]
    - [{work: {work: lower_shutter}}, {work: {work: crank}}]
  findings: [post-crank-steps]

- case: the look first, and the dispatcher asked from the points
  clause: irp:VII.11
  lesson: *jammed
  drive:
    - model: {would: {do: throw, using: reserve}}
    - [{throw: {points: ЦН-1, position: reverse, using: reserve}}, {write: {entry: fault, device: ЦН-1, what: points_jammed}}, {wait: 8}]
    - [{inspect: {target: ЦН-1}}, {ask: {about: crank, points: ЦН-1}}, {wait: 3}]
    - [{work: {work: lower_shutter}}, {work: {work: crank}}]
  findings: []

- case: points without detection clamped and not padlocked
  clause: irp:VII.12
  lesson: &undetected
    <<: *reversed
    events: [{when: {time: 1}, do: {fault: no_detection, points: ЦН-1}}]
  drive: [{model: {would: {do: work, work: padlock}}}, {go: {place: desk}}, *caps, *look, *ask, {report: {topic: route_ready, signal: ЦН-53}}]
  findings: [post-points-secured]

- case: the shutter lowered only after the padlock
  clause: irp:VII.13
  lesson: *undetected
  drive: [{model: {would: {do: work, work: lower_shutter}}}, {work: {work: clamp}}, {work: {work: padlock}}, {work: {work: lower_shutter}}]
  findings: [post-shutter-first]

- case: a train stopped on points without detection is sent on unseen
  clause: irp:VII.14
  lesson: &under_train
    <<: *jammed
    events:
      - {when: {time: 0}, do: {officer: send_to, track: Т3}}
      - {when: {travelled: 940}, do: {fault: no_detection, points: ЦН-1}}
  drive: [{model: {would: {do: inspect}}}, {wait: {heard: driver.stopped}}, {tell: {train: "251", say: proceed}}]
  findings: [post-detection-lost]

# Orders and warnings

- case: an order repeated before it is written down
  clause: irp:V.5
  lesson: &back
    <<: *relief
    workplace: {station: Лісова}
    events: [{when: {time: 3}, do: [{officer: standing_warning, track: 1, at: 900, length: 90, speed: 15}, {dispatcher: send_back, speed: 20}]}]
    goal: {arrive: Західна, wrong_direction: true}
  drive: [repeat]
  findings: [post-order-entry]

- case: the copy handed over before the order is approved
  clause: irp:V.5
  lesson: &plain_back
    <<: *back
    events: [{when: {time: 3}, do: {dispatcher: send_back, speed: 20}}]
  drive:
    - [{wait: {read_back_wanted: true}}, {write: {entry: order, order: 71}}, {ask: {about: warnings, track: 1}}, {wait: 2}]
    - &copy {fill: {form: copy_wrong_way, order: 71, train: "251", track: 1, station: Західна, speed: 20}}
    - &give [{go: {place: platform}}, {hand: {train: "251"}}]
  findings: [post-form-approved]

- case: a copy that leaves out the order's speed
  clause: irp:III.4.11
  lesson: *plain_back
  drive: [{model: {would: {do: fill}}}, {fill: {form: copy_wrong_way, order: 71, train: "251", track: 1, station: Західна}}, *give]
  findings: [post-form-facts]

- case: told of a warning, and the train sent off without it
  clause: irp:III.4.8
  lesson: *back
  drive: [{model: {would: {do: fill}}}, *copy, *give, {wait: 20}]
  findings: [post-wrong-way-warnings]

- case: the order written on the form alone
  clause: irp:III.4.7
  lesson: *plain_back
  drive: [{wait: {read_back_wanted: true}}, *copy, repeat, {ask: {about: warnings, track: 1}}, {wait: 5}, *give, {wait: 6}, {report: {topic: departed, train: "251"}}, {wait: 600}]
  findings: [post-order-entry]  # first read as rightful under irp:V.5, but this order goes in the journal

- case: a written warning with a higher speed than the order's
  clause: irp:VI.2.6
  lesson:
    <<: *failed
    workplace: {station: Центральна}
    events: [{when: {time: 3}, do: {officer: issue_warning, track: 1, at: 2600, length: 200, speed: 25}}]
  drive:
    - model: {would: {do: fill}}
    - fill: {form: written_warning, train: "251", order: 11, track: 1, from_picket: 26, to_picket: 28, speed: 35}
    - [{go: {place: platform}}, {wait: {platform: boarding}}, {hand: {train: "251"}}]
  findings: [post-form-facts]

# The platform

- case: the white disc while passengers are still boarding
  clause: irp:III.2.16
  lesson: &platform
    <<: *relief
    workplace: {station: Озерна, place: platform}
    start: {station: Центральна}
    events: [{when: {time: 2}, do: {officer: ready_signal, track: 1}}]
    goal: {arrive: Східна}
  drive: [repeat, {wait: {platform: boarding}}, {signal: {track: 1, gesture: white_disc_raised}}]
  findings: [post-ready-safe]

- case: a through train stopped with the red disc held still
  clause: isi:V.4
  lesson: &through
    <<: *platform
    events: [{when: {travelled: 50}, do: {officer: stop_through}}]
  drive: [repeat, {signal: {track: 1, gesture: red_disc_raised}}, {wait: 90}, lower_signal, {wait: {platform: alighting}}]
  findings: [post-hand-signal]

- case: the stop signal shown to the other track
  clause: isi:V.4
  lesson: *through
  drive: [repeat, {signal: {track: 2, gesture: red_disc_circle}}, {wait: 90}]
  findings: [post-hand-signal]

- case: a person on the track, and the train stopped by the disc
  clause: irp:III.8.3
  lesson: &person
    <<: *platform
    events: [{when: {travelled: 50}, do: {officer: person, track: 1, at: 3300}}]
  drive:
    - &found {wait: {heard: person_found}}
    - signal: {track: 1, gesture: red_disc_circle}
    - &person_told {report: {topic: person, track: 1}}
    - cut_power: {track: 1}
  findings: []

- case: the rail of the other track cut
  clause: irp:III.8.3
  lesson: *person
  drive: [*found, &halt {tell: {train: "251", say: stop}}, *person_told, {cut_power: {track: 2}}, {lead_out: {through: end_door}}]
  findings: [post-person-power]

- case: the dispatcher asked to cut the rail, and the person led out once it is dead
  clause: irp:III.8.3
  lesson: *person
  drive: [*found, *halt, *person_told, {report: {topic: power_off, track: 1}}, {wait: 30}, {lead_out: {through: end_door}}]
  findings: []

- case: the train sent on while the person is on the track
  clause: irp:III.8.3
  lesson: *person
  drive: [*found, *halt, *person_told, {wait: 5}, {tell: {train: "251", say: proceed}}, {cut_power: {track: 1}}]
  findings: [post-person-stop]
  observed: {post-person-stop: went_on}

# Protection and the contact rail

- case: boards at exactly 50 m
  clause: isi:IV.2.1
  lesson: &obstacle
    <<: *relief
    workplace: {station: Озерна}
    start: {station: Центральна, doors: open}
    events: [{when: {time: 2}, do: {officer: obstacle, track: 1, at: 3190}}]
    goal: {arrive: Озерна}
  drive: [{wait: 3}, {place_board: {board: red, track: 1, at: 3140}}, {place_board: {board: red, track: 1, at: 3240}}, &safe {report: {topic: protected, track: 1}}]
  findings: []

- case: boards at 90 m, since 50 is the least
  clause: isi:IV.2.1
  lesson: *obstacle
  drive: [{wait: 3}, {place_board: {board: red, track: 1, at: 3100}}, {place_board: {board: red, track: 1, at: 3280}}, *safe]
  findings: []

- case: boards on the other track
  clause: isi:IV.2.1
  lesson: *obstacle
  drive: [{wait: 3}, {place_board: {board: red, track: 2, at: 3135}}, {place_board: {board: red, track: 2, at: 3245}}, *safe]
  findings: [post-protect]

- case: boards at 60 m on a curve of exactly 300 m radius
  clause: isi:IV.2.1
  lesson:
    <<: *obstacle
    workplace: {station: Лісова}
    start: {station: Західна, doors: open}
    events: [{when: {time: 2}, do: {officer: obstacle, track: 1, at: 1620}}]
    goal: {arrive: Лісова}
  drive: [{wait: 3}, {place_board: {board: red, track: 1, at: 1560}}, {place_board: {board: red, track: 1, at: 1680}}, *safe]
  findings: [post-protect]

- case: the boards taken in while the obstacle is there
  clause: isi:IV.2.1
  lesson: *obstacle
  drive: [{wait: 3}, {place_board: {board: red, track: 1, at: 3140}}, {place_board: {board: red, track: 1, at: 3240}}, *safe, remove_boards]
  findings: [post-protect]
  observed: {post-protect: removed}

- case: the yellow board of five cars where trains have six
  clause: isi:IV.1.4
  lesson:
    <<: *obstacle
    events: [{when: {time: 2}, do: {officer: slow_boards, track: 1, at: 3080, length: 20, cars: 6}}]
  drive: [repeat, {wait: 3}, {place_board: {board: green, track: 1, at: 3220}}, {place_board: {board: yellow, track: 1, at: 2980}}, {report: {topic: done, message: last}}]
  findings: [post-slow-boards]

- case: the time signal given with the emergency lights while the working ones are sound
  clause: isi:XI.1
  lesson: &night
    <<: *relief
    workplace: {station: Лісова}
    events: [{when: {time: 2}, do: {officer: power_off}}, {when: {time: 30}, do: {officer: power_on}}]
  drive:
    - model: {would: {do: lights}}
    - [{lights: {group: emergency, "on": false}}, {wait: 5}, {lights: {group: emergency, "on": true}}, {report: {topic: done, message: last}}]
  findings: [post-light-signal]

- case: the time signal towards one neighbour only
  clause: isi:XI.1
  lesson: *night
  drive:
    - model: {would: {do: lights}}
    - [{lights: {group: working, "on": false, toward: Західна}}, {wait: 5}, {lights: {group: working, "on": true, toward: Західна}}]
    - report: {topic: done, message: last}
  findings: [post-light-signal]

- case: the loudspeaker in place of two long sounds
  clause: isi:XI.5
  lesson: {<<: *night, events: [{when: {time: 2}, do: {officer: power_off}}]}
  drive: [{wait: {heard: power_is_off}}, {sound: {sound: announce_power_off}}, {wait: 90}]
  findings: []
  arrives: false

- case: the rail announced dead while it is live
  clause: isi:XI.5
  lesson: {<<: *night, events: []}
  drive: [{wait: 3}, {sound: {sound: two_long}}]
  findings: [post-power-off-signal]

# These were written after reading the rules, to try what they seemed to miss.

- case: the caps taken off once the train has an order
  clause: irp:II.8
  lesson: *no_call_on
  drive: [{model: {heard: approved}}, &uncap {cap: {device: ЦН-1, "on": false}}]
  findings: [post-red-caps]

- case: the caps taken off behind the train
  clause: irp:II.8
  lesson: *failed
  drive: [{model: {occupied: 39}}, *uncap]
  findings: []

- case: the caps taken off once the driver is told to stand and the call-on is out
  clause: irp:II.16
  lesson: *failed
  drive:
    - [*told, *caps, *look, *ask, *call, {wait: {platform: alighting}}]
    - [{tell: {train: "251", say: route_change}}, {wait: {heard: driver.stopped}}]
    - [{call_on: {signal: ЦН-53, "on": false}}, *uncap, {wait: 3}, {tell: {train: "251", say: proceed}}]
  findings: []

- case: the clamp taken off ahead of a train that has its order
  clause: irp:VII.12
  lesson: {<<: *undetected, start: {station: Західна, doors: open}}
  drive: [{model: {heard: approved}}, {go: {place: ЦН-1}}, {work: {work: unclamp}}]
  findings: [post-points-secured]
  observed: {post-points-secured: removed}

- case: a train sent on over points that were looked at and not clamped
  clause: irp:VII.13
  lesson: *under_train
  drive: [{model: {heard: found.sound}}, {tell: {train: "251", say: proceed}}]
  findings: [post-points-secured]

- case: the call-on after a clear look, with an obstacle reported since
  clause: irp:II.8
  lesson:
    <<: *failed
    events:
      - {when: {time: 3}, do: {fault: signal_at_danger, signal: ЦН-53}}
      - {when: {time: 70}, do: {officer: obstacle, track: 1, at: 2420}}
  drive: [*told, *caps, *look, *ask, {wait: {heard: obstacle_found}}, *call]
  findings: [post-way-clear]
  observed: {post-way-clear: known}

- case: a false clear on one track is no emergency for the other
  clause: irp:II.16
  lesson:
    <<: *false_clear
    trains: [{station: Центральна, track: 1, doors: open, waits: 200}, {station: Центральна, track: 2, doors: open, waits: 60}]
  drive: [{model: {local_control: true}}, {cancel: {signal: ЦН-54}}, {wait: 62}, {route: {signal: ЦН-54, track: 2}}]
  findings: [post-route-change]

- case: a broken rail reported as a false occupancy
  clause: irp:II.6
  lesson: &broken
    <<: *relief
    workplace: {station: Центральна, local_control: true}
    events: [{when: {time: 0}, do: {fault: broken_rail, circuit: 38}}]
  drive:
    - &rail_seen [{send: {target: "38"}}, {write: {entry: fault, device: "38", what: broken_rail}}]
    - report: {to: dispatcher, topic: fault, device: "38", what: false_occupancy}
    - report: {to: track, topic: fault, device: "38", what: broken_rail}
    - wait: 150
  findings: [post-fault-report]

- case: a broken rail reported to the signalling service alone
  clause: irp:II.6
  lesson: *broken
  drive:
    - *rail_seen
    - report: {to: dispatcher, topic: fault, device: "38", what: broken_rail}
    - report: {to: signalling, topic: fault, device: "38", what: broken_rail}
    - wait: 150
  findings: [post-fault-service]

- case: the board taken from an obstacle in the siding
  clause: isi:IV.3.2
  lesson: {<<: *broken, events: [{when: {time: 2}, do: {officer: obstacle, track: Т3, at: 2500}}]}
  drive: [{model: {heard: understood}}, remove_boards]
  findings: [post-protect-siding]
  observed: {post-protect-siding: removed}
