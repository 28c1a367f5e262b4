# Written from the clauses alone, before the profile's rules were read. A comment marks each verdict that a
# ruling has changed, and the cases that were added afterwards.
# On the level map circuit 201 runs from 850 to 1100 m, and automatic signal 201 stands at its start.

- case: «0», a stand of 31 s, a report, and on at once when the code returns
  clause: pte-ru:18.22
  lesson: &zero
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - &stop_on_zero [{run: {speed: 35, until: {als: "0"}}}, stop]
    - wait: 31
    - &zero_told {report: {topic: als, indication: "0", circuit: here}}
    - &creep [&down {pedal: {down: true}}, {run: {speed: 19, until: {als: permissive}}}]
    - &up {pedal: {down: false}}
    - &away [{run: {speed: 38, until: {speed_above: 30}}}, finish]
  findings: []

- case: «0» reported at once, and a move after 26 s
  clause: pte-ru:18.22
  lesson: *zero
  drive: [*stop_on_zero, *zero_told, {wait: 26}, *creep, *up, finish]
  findings: [stand-time]

- case: «0» reported at once, and a move after 30 s
  clause: pte-ru:18.23
  lesson: *zero
  drive: [*stop_on_zero, *zero_told, {wait: 30}, *creep, *up, finish]
  findings: []

- case: «0» reported 45 s after the half minute, still at a stand
  clause: pte-ru:18.23
  lesson: *zero
  drive: [*stop_on_zero, {wait: 75}, *zero_told, *creep, *up, finish]
  findings: []

- case: moving on «0» after the half minute, and reporting only on the move
  clause: pte-ru:18.18
  lesson: *zero
  drive: [*stop_on_zero, {wait: 31}, *down, {run: {speed: 19, until: {after: 15}}}, *zero_told, {wait: 3}, finish]
  findings: [report-before-moving]

- case: two stands of 16 s on «0» are not half a minute
  clause: pte-ru:18.22
  lesson: *zero
  drive:
    - [*stop_on_zero, *zero_told, {wait: 16}, *down, {run: {speed: 8, until: {after: 6}}}, stop, {wait: 16}]
    - [*creep, *up, finish]
  findings: [stand-time]

- case: «0» clears after a stand of 10 s, and the train goes on its code with no report
  clause: pte-ru:18.23
  lesson: {<<: *zero, start: {at: 6970}, events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121, for: 10}}]}
  drive: [{wait: {als: "0"}}, {wait: {als: permissive}}, {run: {speed: 35, until: {mark_within: 150}}}]
  findings: []

- case: rolling through «0» on the pedal
  clause: pte-ru:18.18
  lesson: *zero
  drive: [{run: {speed: 18, until: {als: "0"}}}, *down, *zero_told, *creep, *up, finish]
  findings: [zero-stop]

- case: «ОЧ», a stop, a report and no wait, then 20 for 30 s
  clause: pte-ru:18.22
  lesson: &och
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - &stop_on_och [{run: {speed: 35, until: {als: ОЧ}}}, stop]
    - &och_told [{report: {topic: als, indication: ОЧ, circuit: here}}, read_back]
    - [*creep, *up, {run: {speed: 19, until: {after: 30}}}, *away]
  findings: []

- case: speeding up 26 s after «ОЧ» has cleared
  clause: pte-ru:18.21
  lesson: *och
  drive: [*stop_on_och, *och_told, *creep, *up, {run: {speed: 19, until: {after: 26}}}, *away]
  findings: [och-hold]

- case: the pedal kept down through the half minute at 20, and let up after it
  clause: pte-ru:18.21
  lesson: *och
  drive: [*stop_on_och, *och_told, *creep, {run: {speed: 19, until: {after: 31}}}, *up, *away]
  findings: []

- case: moving on «ОЧ» before the report
  clause: pte-ru:18.18
  lesson: *och
  drive: [*stop_on_och, *down, {run: {speed: 19, until: {after: 15}}}, &och_named {report: {topic: als, indication: ОЧ, circuit: here}}, {wait: 3}, finish]
  findings: [och-report-first]

- case: a second of «ОЧ» is reported, with no stop and no half minute at 20
  clause: pte-ru:18.21
  lesson: &flicker {<<: *och, events: [{when: {travelled: 120}, do: {fault: no_code, circuit: 121, for: 1}}]}
  drive:
    - &flickered [{run: {speed: 35, until: {als: ОЧ}}}, {run: {speed: 35, until: {als: permissive}}}]
    - [{report: {topic: als, indication: ОЧ, circuit: here}}, {run: {speed: 35, until: {after: 15}}}]
  findings: []

- case: a second of «ОЧ» is never reported
  clause: pte-ru:18.23
  lesson: *flicker
  drive: [*flickered, {model: {without: [report]}}]
  findings: [every-och-report]

- case: a warning of faulty circuits does not lift the stop for «ОЧ»
  clause: pte-ru:18.18
  lesson:
    <<: *och
    events: [{when: {time: 0}, do: [{fault: no_code, circuit: 121}, {dispatcher: warn_of_circuits, circuit: 121}]}]
  drive:
    - [read_back, {run: {speed: 18, until: {als: ОЧ}}}, *down, {report: {topic: als, indication: ОЧ, circuit: here}}]
    - [*creep, *up, {model: {until: {after: 5}}}, finish]
  findings: [och-stop]

- case: the pedal held down for a minute on good codes
  clause: pte-ru:18.43
  lesson: &plain {map: level, start: {at: 560}, goal: {arrive: Друга}}
  drive: [*down, {run: {speed: 35, until: {after: 60}}}, finish]
  findings: [needless-pedal]

- case: the pedal pressed at a stand on a good code, and let up before moving
  clause: pte-ru:18.43
  lesson: {<<: *plain, start: {station: Перша, passengers: false}}
  drive: [*down, {wait: 2}, *up, *away]
  findings: []

- case: a sound ARS switched off
  clause: pte-ru:18.43
  lesson: *plain
  drive: [&ars_off [{switch: {switch: ars, position: "off"}}, {wait: 3}], *down, &some_way {run: {speed: 18, until: {after: 15}}}, finish]
  findings: [ars-on]

- case: a red automatic signal, half a minute, a report, and on with no order
  clause: pte-ru:18.18
  lesson: &auto_red
    <<: *plain
    start: {at: 835}
    events: [{when: {time: 0}, do: [{switch_on: automatic_block}, {fault: signal_at_danger, signal: 201}]}]
  drive:
    - &stood [{wait: 1}, &red {call_out: {what: red}}, {wait: 31}]
    - &red_told [{report: {topic: signal, signal: "201"}}, *zero_told]
    - &over_the_train_stop
      - [*down, {run: {speed: 4, until: {trip_valve_open: true}}}, stop]
      - [close_trip_valve, {wait: 3}, restore_uava, {wait: 3}]
    - [*creep, *up, {run: {speed: 35, until: {after: 20}}}]
  findings: []

- case: a red automatic signal is reported once, by its name, though the code is «0» too
  clause: pte-ru:18.23
  lesson: *auto_red
  drive: [*stood, {report: {topic: signal, signal: "201"}}, *over_the_train_stop, *creep, *up, {run: {speed: 19, until: {after: 70}}}, finish]
  findings: []

- case: a red automatic signal passed after 15 s
  clause: pte-ru:18.22
  lesson: *auto_red
  drive: [{wait: 1}, *red, {wait: 14}, *red_told, *over_the_train_stop, *creep, *up, finish]
  findings: [stand-time]

- case: a red automatic signal passed after the half minute, with nothing said
  clause: pte-ru:18.18
  lesson: *auto_red
  drive: [*stood, *over_the_train_stop, *creep, *up, {model: {without: [report]}}]
  findings: [zero-stand-report]

- case: a red automatic exit signal needs no permission
  clause: pte-ru:18.10
  lesson:
    <<: *plain
    start: {station: Перша, passengers: false}
    events: [{when: {time: 0}, do: [{switch_on: automatic_block}, {fault: signal_at_danger, signal: 7}]}]
  drive: [*stood, {report: {topic: signal, signal: "7"}}, *zero_told, *over_the_train_stop, *creep, *up, *some_way, finish]
  findings: []

- case: a red automatic signal clears after 12 s, and the train goes
  clause: pte-ru:18.41
  lesson:
    <<: *auto_red
    events: [{when: {time: 0}, do: [{switch_on: automatic_block}, {fault: signal_at_danger, signal: 201, for: 12}]}]
  drive: [{wait: 14}, {run: {speed: 35, until: {after: 70}}}, finish]
  findings: []

- case: the call-on signal is taken after the half minute, at 20 as far as a good code
  clause: pte-ru:18.9
  lesson: &semi_red
    map: signalled
    start: {at: 1235}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: Д-3}}]
  drive:
    - &semi_told [*stood, {report: {topic: signal, signal: Д-3}}, *zero_told]
    - &called_on [{wait: {sees: {name: Д-3, call_on: true}}}, *down, {run: {speed: 19, until: {past: Д-3}}}]
    - [*creep, *up, {run: {speed: 38, until: {after: 15}}}]
  findings: []

- case: a call-on signal that lights within the half minute is taken without delay
  clause: pte-ru:18.41
  lesson:
    <<: *semi_red
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: Д-3}}, {when: {time: 5}, do: {dispatcher: call_on, signals: [Д-3]}}]
  drive: [{wait: 4}, *red, {report: {topic: signal, signal: Д-3}}, *zero_told, *called_on, *creep, *up, *some_way, finish]
  findings: []

- case: half a minute and a report do not open a red semi-automatic signal
  clause: pte-ru:18.9
  lesson: &dead_call_on
    <<: *semi_red
    events: [{when: {time: 0}, do: [{fault: signal_at_danger, signal: Д-3}, {fault: dead_call_on, signal: Д-3}]}]
  drive:
    - [*semi_told, *down, {run: {speed: 19, until: {past: Д-3}}}, stop]
    - [{report: {topic: signal, signal: Д-3, passed: true}}, {model: {until: {after: 5}}}, finish]
  findings: [signal-stop]

- case: a dead call-on signal, and an order in its place
  clause: pte-ru:18.9
  lesson: *dead_call_on
  drive: [*semi_told, {wait: {heard: order_to_pass}}, read_back, {wait: 3}, *down, {run: {speed: 19, until: {past: Д-3}}}, *creep, *up]
  findings: []

- case: a call-on signal passed with no stop
  clause: pte-ru:18.9
  lesson:
    <<: *semi_red
    start: {at: 880}
    events:
      - when: {time: 0}
        do: [{fault: signal_at_danger, signal: Д-1}, {fault: false_code, circuit: 101}, {dispatcher: call_on, signals: [Д-1]}]
  drive: [{run: {speed: 17, until: {sees: {name: Д-1, within: 5}}}}, *red, *down, {run: {speed: 17, until: {past: Д-1}}}, *up, {wait: 3}, finish]
  findings: [stop-before-passing]

- case: the main ARS set fails, and the train goes on at its code after a stop, a report and a request
  clause: pte-ru:18.18
  lesson: &main_set {<<: *plain, events: [{when: {time: 4}, do: {fault: ars_main_failed}}]}
  drive:
    - &it_fails [{run: {speed: 15, until: {time: 5}}}, stop]
    - &reserve [{switch: {switch: ars, position: reserve}}, {report: {topic: fault, what: ars_failed}}, {wait: 3}]
    - &withdrawal {report: {topic: withdrawal}}
    - run: {speed: 50, until: {after: 25}}
  findings: []

- case: on the reserve set with no request for withdrawal
  clause: pte-ru:18.18
  lesson: *main_set
  drive: [*it_fails, *reserve, {run: {speed: 19, until: {after: 170}}}, {model: {without: [report]}}]
  findings: [als-ars-withdrawal]

- case: both sets fail, and the ARS is switched off after the report, with no permission asked
  clause: pte-ru:18.18
  lesson: &both_sets
    <<: *plain
    start: {at: 1150}
    events: [{when: {time: 4}, do: [{fault: ars_main_failed}, {fault: ars_reserve_failed}]}]
  drive:
    - &without_ars
      - [*it_fails, *reserve, {report: {topic: fault, what: reserve_failed}}, *ars_off]
      - [{report: {topic: block, what: block_wanted}}, *withdrawal, {model: {until: {after: 30}, without: [controller]}}, *down]
    - run: {speed: 20, until: {mark_within: 120}}
    - &at_the_platform [{stop_at: {past_mark: 0, speed: 19}}, {open_doors: {side: left}}, {wait: 3}]
    - [{announce: {text: detrain}}, {wait: {passengers: false}}]
  findings: []

- case: 28 with both sets off and no assistant, on a code of 80
  clause: pte-ru:18.26
  lesson: {<<: *both_sets, start: {at: 1320}}
  drive: [*without_ars, {run: {speed: 28, until: {after: 20}}}, finish]
  findings: [no-als-speed]

- case: 34 with both sets off, empty, with an assistant and on block signals
  clause: pte-ru:18.26
  lesson: {<<: *both_sets, start: {at: 1320, passengers: false}, duty: [assistant]}
  drive: [*without_ars, {run: {speed: 34, until: {after: 20}}}, finish]
  findings: []

- case: passengers carried past the nearest station with both sets off
  clause: pte-ru:18.18
  lesson: {<<: *both_sets, start: {at: 1500}, goal: {arrive: Третя}}
  drive:
    - [*without_ars, *at_the_platform]
    - &leave [{wait: 25}, announce, {wait: 4}, close_doors, {wait: {doors: closed}}, *some_way, finish]
  findings: [failure-detrain]

- case: with both sets off, 20 beyond a red automatic signal although the code is good
  clause: pte-ru:18.21
  lesson: &red_without_ars
    <<: *both_sets
    start: {at: 825, passengers: false}
    duty: [assistant]
    events:
      - when: {time: 0}
        do: [{switch_on: automatic_block}, {fault: signal_at_danger, signal: 201}]
      - when: {time: 1}
        do: [{fault: ars_main_failed}, {fault: ars_reserve_failed}]
  drive:
    - &past_the_red
      - [{wait: 3}, *reserve, {report: {topic: fault, what: reserve_failed}}, *ars_off, *withdrawal]
      - [{report: {topic: block, what: block_wanted}}, {model: {until: {after: 30}, without: [controller]}}]
      - [*red, *red_told, *over_the_train_stop]
    - [{run: {speed: 30, until: {after: 20}}}, finish]
  findings: [no-als-hold]

- case: with both sets off, speeding up just beyond the clear signal that follows a red
  clause: pte-ru:18.21
  lesson: *red_without_ars
  drive:
    - *past_the_red
    - &past_the_next [{run: {speed: 19, until: {sees: {kind: signal, within: 5}}}}, {run: {speed: 19, until: {after: 2}}}]
    - [{run: {speed: 30, until: {after: 15}}}, finish]
  findings: [no-als-hold]

- case: with both sets off, 30 s at 20 beyond the clear signal that follows a red, and then 30
  clause: pte-ru:18.21
  lesson: *red_without_ars
  drive: [*past_the_red, *past_the_next, {run: {speed: 19, until: {after: 30}}}, {run: {speed: 30, until: {after: 10}}}, finish]
  findings: []

- case: back from the tunnel on an order at 20, with passengers
  clause: pte-ru:18.57
  lesson: &back
    map: b-close
    start: {at: 900}
    goal: {arrive: Перша, wrong_direction: true}
    events: [{when: {time: 0}, do: {dispatcher: send_back}}]
  drive:
    - &changed [read_back, change_ends, {wait: {wrong_way: true, place: cab}}]
    - &ordered [{wait: {heard: order_wrong_way}}, read_back, {wait: 3}, *down]
    - [{run: {speed: 20, until: {after: 30}}}, finish]
  findings: []

# By a ruling, the ARS off is no finding here.
- case: empty and with an assistant, 30 in the wrong direction outside two-way working
  clause: pte-ru:18.26
  lesson: {<<: *back, start: {at: 950, passengers: false}, duty: [assistant]}
  drive: [*changed, *ordered, *ars_off, {run: {speed: 30, until: {after: 20}}}, finish]
  findings: [wrong-way-speed]

- case: the wrong direction with no order
  clause: pte-ru:18.27
  lesson: {<<: *back, events: []}
  drive: [{report: {topic: stop, picket: here}}, change_ends, {wait: {wrong_way: true, place: cab}}, *down, *some_way, finish]
  findings: [wrong-way-authority]

- case: setting back three metres to the mark
  clause: pte-ru:18.58
  lesson: {map: b-close, start: {at: 1550}, goal: {arrive: Четверта}}
  drive:
    - [{stop_at: {past_mark: 4, speed: 25}}, {switch: {switch: reverser, position: back}}, *down]
    - [{run: {speed: 3, until: {after: 6}}}, stop, finish]
  findings: [no-setting-back]

- case: running through a station at 35, in silence
  clause: pte-ru:18.26
  lesson: &through
    map: b-close
    start: {at: 1350}
    goal: {arrive: Четверта}
    events: [{when: {time: 0}, do: {dispatcher: run_through}}]
  drive: [read_back, {run: {speed: 35, until: {station: Четверта}}}, {run: {speed: 35, until: {after: 15}}}, finish]
  findings: []

- case: running through a station at 40
  clause: pte-ru:18.26
  lesson: *through
  drive: [read_back, {run: {speed: 40, until: {station: Четверта}}}, finish]
  findings: [run-through-speed]

- case: 26 m behind a standing train, the stop signal and a report
  clause: pte-ru:18.51
  lesson: &behind {map: short, start: {at: 820}, goal: {arrive: Друга}, trains: [{at: 1000, waits: 86400}]}
  drive:
    - &on_sight [{wait: 2}, *och_named, *down]
    - draw_up: {gap: 26}
    - &stopped_behind [{horn: {pattern: "..."}}, &stop_told {report: {topic: stop, circuit: here}}, {wait: 70}, finish]
  findings: []

- case: 20 m behind a standing train
  clause: pte-ru:18.51
  lesson: *behind
  drive: [*on_sight, {draw_up: {gap: 20}}, *stopped_behind]
  findings: [train-ahead-stop]

- case: no stop signal behind a standing train
  clause: pte-ru:18.51
  lesson: *behind
  drive: [*on_sight, {draw_up: {gap: 30}}, *stop_told, {wait: 70}, finish]
  findings: [train-ahead-horn]

- case: no report of a stop behind a standing train
  clause: pte-ru:18.51
  lesson: *behind
  drive: [*on_sight, {draw_up: {gap: 30}}, {horn: {pattern: "..."}}, {wait: 100}, finish]
  findings: [train-ahead-report]

- case: help asked for after five minutes, and the red lights checked
  clause: pte-ru:18.52
  lesson: &failed
    map: short
    start: {at: 1000}
    goal: {bring_in: Друга}
    trains: [{station: Перша, passengers: false, waits: 86400}]
    events: [{when: {time: 0}, do: {fault: no_traction}}]
  drive:
    - &found [{controller: {position: 1}}, {wait: 4}, {controller: {position: 0}}, {report: {topic: fault, what: no_traction}}]
    - &secured {switch: {switch: parking_brake, position: "on"}}
    - [{wait: {time: 305}}, &help {report: {topic: assistance, circuit: here}}]
    - [&lights [{go: rear_cab}, check_lights], &it_stands {wait: {gap_within: 60, other_standing: true}}, {wait: 10}, finish]
  findings: []

- case: going down to the track with the train unsecured
  clause: pte-ru:14.9
  lesson: *failed
  drive: [*found, *help, *lights, *it_stands, {go: couplers}, {wait: 5}, finish]
  findings: [secure-before-leaving]

- case: the fault clears, and the train moves with help on its way
  clause: pte-ru:18.55
  lesson: {<<: *failed, goal: {arrive: Друга}, events: [{when: {time: 0}, do: {fault: no_traction, for: 20}}]}
  drive: [*found, *help, {wait: 20}, *some_way, finish]
  findings: [assistance-stay]

- case: two cars of five cut out, and passengers taken from the station
  clause: pte-ru:18.46
  lesson: &third
    <<: *plain
    start: {station: Перша, doors: open}
    events: [{when: {time: 0}, do: {cut_out_brakes: 2}}]
  drive: [{wait: 3}, *leave]
  findings: [few-brakes-empty]

- case: one car of three is a third
  clause: pte-ru:18.46
  lesson: {<<: *third, start: {station: Перша, doors: open, cars: 3}, events: [{when: {time: 0}, do: {cut_out_brakes: 1}}]}
  drive: [{wait: 3}, *leave]
  findings: [few-brakes-empty]

- case: one car of four is less than a third
  clause: pte-ru:18.46
  lesson: {<<: *third, start: {station: Перша, doors: open, cars: 4}, events: [{when: {time: 0}, do: {cut_out_brakes: 1}}]}
  drive: [{wait: 3}, *leave]
  findings: []

- case: exactly half the brakes, and the train goes on by itself, empty
  clause: pte-ru:18.46
  lesson: {<<: *third, start: {station: Перша, doors: open, cars: 4}}
  drive: [{wait: 3}, {report: {topic: fault, what: half_brakes}}, {announce: {text: detrain}}, {wait: {passengers: false}}, *leave]
  findings: []

- case: three cars of five cut out, and the train goes on by itself, empty
  clause: pte-ru:18.46
  lesson: {<<: *third, start: {station: Перша, passengers: false}, events: [{when: {time: 0}, do: {cut_out_brakes: 3}}]}
  drive: [{wait: 3}, {report: {topic: fault, what: most_brakes}}, {wait: 5}, *some_way, stop, *help, finish]
  findings: [too-few-brakes]

- case: the emergency brake and a report for someone in the gauge, with no horn
  clause: pte-ru:18.39
  lesson: &person
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {person: in_gauge, ahead: 150}}]
  drive:
    - &seen {run: {speed: 35, until: {sees: {kind: person}}}}
    - [emergency_brake, {wait: {standing: true}}, &people_told {report: {topic: people, picket: here}}, {wait: 20}, finish]
  findings: []

# By a ruling, the emergency brake is owed only where the service brake would not do.
- case: only the service brake for someone who steps into the gauge 70 m ahead
  clause: pte-ru:18.39
  lesson: {<<: *person, events: [{when: {travelled: 80}, do: {person: in_gauge, ahead: 70}}]}
  drive: [*seen, {horn: {pattern: "-"}}, stop, *people_told, {wait: 5}, finish]
  findings: []

# By a ruling, a stop at once is judged by where it ends.
- case: 8 s on toward someone in the gauge before braking
  clause: pte-ru:18.39
  lesson: *person
  drive: [*seen, {run: {speed: 35, until: {after: 8}}}, emergency_brake, {wait: {standing: true}}, *people_told, {wait: 5}, finish]
  findings: []

- case: shunting at 35 on a clear signal, with the points called out
  clause: pte-ru:17.26
  lesson: &siding
    map: training-line
    start: {station: Деповська, passengers: false}
    goal: {stable: ДП3}
    events: [&to_siding {when: {time: 0}, do: {dispatcher: shunt, to: ДП3}}]
  drive:
    - &told [read_back, {wait: 6}]
    - &called [{call_out: {what: blue}}, &points {call_out: {what: points_right}}]
    - [{run: {speed: 35, until: {after: 17}}}, {run: {speed: 25, until: {track: ДП3}}}]
    - stop_before: {sight: {kind: stop_mark}, metres: 0, speed: 25}
  findings: []

- case: shunting at 39 on a clear signal
  clause: pte-ru:17.26
  lesson: *siding
  drive: [*told, *called, {run: {speed: 39, until: {after: 19}}}, finish]
  findings: [shunt-speed]

- case: shunting on the call-on signal, and 26 once the code is good
  clause: pte-ru:17.26
  lesson: {<<: *siding, events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: ДП-81}}, *to_siding]}
  drive:
    - &on_call_on
      - [*told, {wait: 25}, {report: {topic: signal, signal: ДП-81}}, *zero_told, {wait: {sees: {call_on: true}}}]
      - [{call_out: {what: call_on}}, *points, *down, {run: {speed: 15, until: {past: ДП-81}}}]
    - [{run: {speed: 15, until: {als: permissive}}}, *up, {run: {speed: 26, until: {after: 15}}}, finish]
  findings: [shunt-speed]

- case: 19 on a yard track
  clause: pte-ru:17.26
  lesson: &yard
    <<: *siding
    goal: {stable: Д1}
    trains: [{track: Д1, at: 7940, passengers: false, waits: 86400}]
    events: [{when: {time: 0}, do: {dispatcher: shunt, to: Д1}}, {when: {time: 8}, do: {dispatcher: call_on, signals: [ДП-81]}}]
  drive: [*on_call_on, &in_the_yard [{run: {speed: 14, until: {track: Д1}}}, *points], {run: {speed: 19, until: {after: 15}}}, finish]
  findings: [shunt-speed]

- case: 15 on a yard track, and 5 up to 4 m from other stock
  clause: pte-ru:17.26
  lesson: *yard
  drive: [*on_call_on, *in_the_yard, {draw_up: {gap: 4, speed: 15, last: 5}}, finish]
  findings: []

# Added after the rules were read.
- case: the model stops for «ОЧ» on circuits that it was warned of
  clause: pte-ru:18.18
  lesson:
    start: {at: 6700}
    events: [{when: {time: 0}, do: [{fault: no_code, circuit: 121}, {dispatcher: warn_of_circuits, circuit: 121}]}]
  findings: []
  kept: [och-stop, och-report-first]

- case: a warning of faulty circuits is no need of the pedal on a good code
  clause: pte-ru:18.43
  lesson: {start: {at: 6700}, events: [{when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 121}}]}
  drive: [read_back, *down, {run: {speed: 18, until: {after: 20}}}, finish]
  findings: [needless-pedal]

- like: "wrong-way: leading the coupled trains through «ОЧ» with no stop, and reporting it"
  clause: pte-ru:18.18
  findings: [och-stop]

- case: onto an uncoded circuit of a main track with no stop
  clause: pte-ru:6.3
  lesson: &uncoded {map: level, start: {at: 2900}, goal: {arrive: Четверта}}
  drive: [{run: {speed: 18, until: {als: ОЧ}}}, *down, *och_named, *creep, *up, {model: {until: {after: 5}}}, finish]
  findings: [och-stop]

- case: the model stops on an uncoded circuit of a main track, and reports it
  clause: pte-ru:6.3
  lesson: *uncoded
  findings: []
  kept: [och-stop, och-report]

- case: on power over uncoded track in the yard until the ARS steps in
  clause: pte-ru:17.26
  lesson: {<<: *siding, goal: {stable: Д1}, events: [{when: {time: 0}, do: {dispatcher: shunt, to: Д1}}]}
  drive:
    - model: {until: {track: Д1, als_territory: false, standing: false, pedal: true}}
    - [{run: {speed: 35, until: {ars_braking: true}}}, {wait: 1}, stop, finish]
  findings: [uncoded-speed]

- case: backwards in the yard at 8, alone
  clause: pte-ru:17.18
  lesson: *yard
  drive: &backwards
    - [*on_call_on, *in_the_yard, {run: {speed: 14, until: {gap_within: 40}}}, stop]
    - [{switch: {switch: reverser, position: back}}, {run: {speed: 8, until: {after: 10}}}, finish]
  findings: [shunt-from-the-front]

- case: backwards in the yard at 8, with an assistant
  clause: pte-ru:17.18
  lesson: {<<: *yard, duty: [assistant]}
  drive: *backwards
  findings: []
  kept: [shunt-from-the-front]

- case: going down to the track with the train secured
  clause: pte-ru:14.9
  lesson: *failed
  drive: [*found, *help, *secured, *lights, *it_stands, {go: couplers}, {wait: 5}, finish]
  findings: []
  kept: [secure-before-leaving, failed-secure]

- case: the model secures its train before walking to one that does not answer
  clause: pte-ru:14.9
  lesson:
    map: short
    start: {at: 820}
    goal: {bring_in: Друга}
    trains: [{name: failed, at: 1000, waits: 86400}]
    events: [{when: {time: 0}, do: [{fault: no_traction, train: failed}, {fault: no_radio, train: failed}, {driver: goes_into_cars, train: failed}]}]
  drive: [{model: {until: {place: other_train}}}, finish]
  findings: []
  kept: [secure-before-leaving]

- case: two cars of five cut out, and the driver detrains and asks for withdrawal
  clause: pte-ru:18.45
  lesson: *third
  drive: [{wait: 3}, *withdrawal, {announce: {text: detrain}}, {wait: {passengers: false}}, *leave]
  findings: []
  kept: [few-brakes-empty]

- case: only the service brake for someone 45 m ahead
  clause: pte-ru:18.39
  lesson: {<<: *person, events: [{when: {travelled: 80}, do: {person: in_gauge, ahead: 45}}]}
  drive: [*seen, stop, *people_told, {wait: 5}, finish]
  findings: [emergency-braking]
