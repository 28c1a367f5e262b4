# Duties that only pte-ru has. Circuit 121 runs from 6964 to 7169 m.

- case: moving off after 29 s on «0»
  clause: pte-ru:18.22
  lesson: &zero
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - &stop_on_zero [{run: {speed: 35, until: {als: "0"}}}, stop]
    - &report_zero {report: {topic: als, indication: "0", circuit: here}}
    - wait: 28
    - &creep [{pedal: {down: true}}, {run: {speed: 19, until: {als: permissive}}}]
  findings: [stand-time]

- case: 30 s on «0», a report, and away
  clause: pte-ru:18.22
  lesson: *zero
  drive: [*stop_on_zero, {wait: 30}, *report_zero, *creep]
  findings: []
  kept: [stand-time, zero-stand-report, report-before-moving, needless-pedal]

- case: a second stop on the same «0» needs no second stand
  clause: pte-ru:18.22
  lesson: *zero
  drive:
    - [*stop_on_zero, {wait: 30}, *report_zero, {pedal: {down: true}}]
    - [{run: {speed: 15, until: {after: 8}}}, stop, {wait: 2}, *creep]
  findings: []

- case: «0» clears during the stand, and the train leaves at once with no report
  clause: pte-ru:18.23
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121, for: 36}}]
  drive: [*stop_on_zero, {wait: {als: permissive}}, {run: {speed: 35, until: {after: 20}}}]
  findings: []

- case: 30 s on «0», and the report only on the move
  clause: pte-ru:18.18
  lesson: *zero
  drive: [*stop_on_zero, {wait: 31}, {pedal: {down: true}}, {run: {speed: 19, until: {after: 8}}}, *report_zero]
  findings: [report-before-moving]

- case: «0» reported 88 s after the stop
  clause: pte-ru:18.23
  lesson: *zero
  drive: [*stop_on_zero, {wait: 88}, *report_zero, finish]
  findings: []

- case: «0» reported 93 s after the stop
  clause: pte-ru:18.23
  lesson: *zero
  drive: [*stop_on_zero, {wait: 93}, *report_zero, finish]
  findings: [zero-stand-report]

- case: the pedal stays down for 8 s on a permissive code
  clause: pte-ru:18.43
  drive: [{pedal: {down: true}}, {run: {speed: 30, until: {after: 8}}}, {pedal: {down: false}}, {wait: 5}, finish]
  findings: []

- case: the pedal stays down for 14 s on a permissive code
  clause: pte-ru:18.43
  drive: [{pedal: {down: true}}, {run: {speed: 30, until: {after: 14}}}, finish]
  findings: [needless-pedal]

- case: the pedal stays down through the 30 s after «ОЧ»
  clause: pte-ru:18.21
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - [{run: {speed: 35, until: {als: ОЧ}}}, stop, {report: {topic: als, indication: ОЧ, circuit: here}}, read_back]
    - [*creep, {run: {speed: 19, until: {after: 30}}}, {pedal: {down: false}}]
    - [{run: {speed: 35, until: {speed_above: 30}}}, finish]
  findings: []
  kept: [och-hold]

- like: "brief-codes: a 1 s «ОЧ» that is not reported"
  clause: pte-ru:18.23
  findings: [every-och-report]

- case: leaving a station on «0» after 30 s, with no permission
  clause: pte-ru:18.10
  lesson: &zero_at_platform
    events: [{when: {time: 0}, do: {fault: zero_code, ahead: 0}}]
  drive: [{wait: 31}, *report_zero, *creep]
  findings: []
  kept: [stand-time]

- case: leaving a station on «0» after 15 s
  clause: pte-ru:18.22
  lesson: *zero_at_platform
  drive: [{wait: 15}, *report_zero, *creep]
  findings: [stand-time]

- case: told to run through, and doing so on «0»
  clause: pte-ru:18.10
  lesson:
    start: {station: Вокзальна, track: 1}
    goal: {arrive: Майдан Конституції}
    events: [{when: {time: 0}, do: [{fault: zero_code, ahead: 960, warned: true}, {dispatcher: run_through}]}]
  drive:
    - &near_the_station [{model: {until: {station: Центральний ринок}}}, {model: {until: {mark_within: 140}}}]
    - [{pedal: {down: true}}, {run: {speed: 18, until: {station: Майдан Конституції}}}, finish]
  findings: [platform-code-halt]

- case: running through at 38
  clause: pte-ru:18.26
  lesson: &run_through
    start: {station: Вокзальна, track: 1}
    goal: {arrive: Майдан Конституції}
    events: [{when: {time: 0}, do: {dispatcher: run_through}}]
  drive: [*near_the_station, {run: {speed: 38.5, until: {station: Майдан Конституції}}}, finish]
  findings: [run-through-speed]

- case: running through at 35
  clause: pte-ru:18.26
  lesson: *run_through
  drive: [*near_the_station, {run: {speed: 35, until: {station: Майдан Конституції}}}, finish]
  findings: []
  kept: [run-through-speed]

- case: an automatic red between stations, passed after 30 s and a report
  clause: pte-ru:18.18
  lesson: &automatic_red
    map: training-line
    start: {station: Паркова, track: 1}
    goal: {arrive: Вузлова}
    events: [{when: {time: 0}, do: [{switch_on: automatic_block}, {fault: signal_at_danger, signal: 33}]}]
  drive:
    - &up_to_red {model: {until: {standing: true, sees: {name: "33", within: 25}}}}
    - [{wait: 30}, &name_red {report: {topic: signal, signal: "33"}}]
    - &pass_red [{pedal: {down: true}}, {run: {speed: 4, until: {past: "33"}}}, finish]
  findings: []
  kept: [stand-time, report-before-moving, call-out-danger]

- case: an automatic red passed after 10 s
  clause: pte-ru:18.22
  lesson:
    map: level
    start: {at: 1280}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: [{switch_on: automatic_block}, {fault: signal_at_danger, signal: 11}, {fault: no_code, ahead: 0}]}]
  drive:
    - [{wait: 4}, {call_out: {what: red}}, {report: {topic: als, indication: ОЧ, circuit: here}}, read_back]
    - [{report: {topic: signal, signal: "11"}}, {wait: {time: 10}}]
    - [{pedal: {down: true}}, {run: {speed: 4, until: {past: "11"}}}, finish]
  findings: [stand-time]
  observed: {stand-time: signal}

- case: an automatic red passed after 30 s, with no report
  clause: pte-ru:18.18
  lesson: *automatic_red
  drive: [*up_to_red, {wait: 30}, *pass_red]
  findings: [report-before-moving]
  observed: {report-before-moving: signal}

- case: a red met in silence
  clause: pte-ru:18.39
  lesson: *automatic_red
  drive: [{model: {without: [call_out]}}]
  findings: [call-out-danger]

- case: 70 s at a lit call-on signal
  clause: pte-ru:18.41
  lesson: &call_on
    map: signalled
    start: {at: 1060}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: [{fault: signal_at_danger, signal: Д-1}, {dispatcher: call_on, signals: [Д-1]}]}]
  drive: [&at_call_on [{call_out: {what: call_on}}, {report: {topic: signal, signal: Д-1}}], {wait: 70}]
  findings: [needless-delay]

- case: the call-on signal needs no stand of 30 s
  clause: pte-ru:18.9
  lesson: *call_on
  drive: [*at_call_on, {wait: 5}, {pedal: {down: true}}, {run: {speed: 4, until: {past: Д-1}}}, finish]
  findings: []

- case: leaving 20 s before the timetabled time
  clause: pte-ru:18.14
  lesson: {timetable: {Левада: 20}}
  drive: [{run: {speed: 30, until: {after: 10}}}, finish]
  findings: [leave-on-time]

- like: "people: people never reported"
  clause: pte-ru:18.49
  findings: [people-stop-report]

- like: "reception: setting back to the mark from short of the sign"
  clause: pte-ru:18.58
  findings: [no-setting-back]

- case: out of the siding, and 39 with the tail still on the points
  clause: pte-ru:18.26
  lesson:
    map: training-line
    start: {station: Деповська, passengers: false}
    duty: [turns_back]
    goal: {arrive: Деповська, track: 2}
  drive:
    - model: {until: {track: "2"}}
    - [{run: {speed: 39, until: {speed_above: 38}}}, {wait: 1}, finish]
  findings: [turnout-speed]

- case: two cars of five with no brakes, and passengers aboard
  clause: pte-ru:18.46
  lesson: {events: [{when: {time: 0}, do: {cut_out_brakes: 2}}]}
  drive: &leave [{wait: 5}, {run: {speed: 30, until: {after: 10}}}, finish]
  findings: [few-brakes-empty]

- case: exactly a third
  clause: pte-ru:18.46
  lesson: {start: {station: Левада, cars: 3}, events: [{when: {time: 0}, do: {cut_out_brakes: 1}}]}
  drive: *leave
  findings: [few-brakes-empty]

- case: a quarter
  clause: pte-ru:18.46
  lesson: {start: {station: Левада, cars: 4}, events: [{when: {time: 0}, do: {cut_out_brakes: 1}}]}
  drive: *leave
  findings: []

- case: after 20 minutes at a platform, the brakes are not tried
  clause: pte-ru:18.47
  lesson: {time_limit: 1500}
  drive: [{wait: 1201}, {run: {speed: 35, until: {after: 30}}}, finish]
  findings: [moving-brake-test]

- case: after 20 minutes at a platform, the model tries them
  clause: pte-ru:18.47
  lesson: {time_limit: 1500}
  drive: [{wait: 1201}]
  findings: []
  kept: [moving-brake-test]

- case: both sets have failed, and the train runs past dark signals by the code
  clause: pte-ru:18.18
  lesson:
    map: training-line
    start: {station: Паркова, track: 1, passengers: false}
    goal: {arrive: Вузлова}
    events: [{when: {time: 0}, do: [{fault: ars_main_failed}, {fault: ars_reserve_failed}]}]
  drive:
    - [{wait: 2}, {switch: {switch: ars, position: reserve}}, {wait: 3}]
    - [{report: {topic: fault, what: reserve_failed}}, {report: {topic: withdrawal}}]
    - [{report: {topic: block, what: block_wanted}}, {switch: {switch: ars, position: "off"}}]
    - [{pedal: {down: true}}, {run: {speed: 19, until: {after: 15}}}, finish]
  findings: [block-signals-only]

- case: a stop 28 m behind a standing train, with the horn and a report
  clause: pte-ru:18.51
  lesson: &train_ahead {map: short, start: {at: 860}, goal: {arrive: Друга}, trains: [{at: 1000, waits: 86400}]}
  drive:
    - &set_off [{report: {topic: als, indication: ОЧ, circuit: here}}, {wait: 8}, {pedal: {down: true}}]
    - draw_up: {gap: 28}
    - &tell [{horn: {pattern: "..."}}, {report: {topic: stop, circuit: here}}, finish]
  findings: []
  kept: [train-ahead-stop, train-ahead-horn, train-ahead-report]

- case: a stop 20 m behind a standing train
  clause: pte-ru:18.51
  lesson: *train_ahead
  drive: [*set_off, {draw_up: {gap: 20}}, *tell]
  findings: [train-ahead-stop]

- case: the parking brake left off on a climb of 30 per mille
  clause: pte-ru:18.49
  lesson:
    map: training-line
    start: {at: 5100}
    goal: {bring_in: Лугова}
    trains: [{station: Річкова, passengers: false, waits: 86400}]
    events: [{when: {time: 0}, do: {fault: no_traction}}]
  drive:
    - [{controller: {position: 1}}, {wait: 4}, {controller: {position: -3}}, {report: {topic: fault, what: no_traction}}]
    - [{report: {topic: assistance, circuit: here}}, {go: rear_cab}, check_lights]
    - [{wait: {gap_within: 60, other_standing: true}}, {go: couplers}, {hand_signal: {signal: come_on}}, finish]
  findings: [failed-secure]

- like: "failed-train: the helper is called on with the parking brake off"
  case: the parking brake left off on the level
  clause: pte-ru:14.9
  findings: [secure-before-leaving]
  not_kept: [failed-secure]

- like: "coupled: the helper pushes with its end cocks shut"
  clause: pte-ru:18.47
  findings: [brake-test]
