# On the level map the code is «70» from 850 m, «40» from 1100 m and «80» from 1300 m. Друга's mark is at 1700 m.

- case: a stop, the reserve set, a report, and on with the passengers
  clause: irp:III.1.12
  lesson: &main_set
    map: level
    start: {at: 1450}
    goal: {arrive: Друга}
    events: [{when: {travelled: 20}, do: {fault: ars_main_failed}}]
  drive:
    - &until_the_ars_fails [{run: {speed: 30, until: {ars_braking: true}}}, stop]
    - &reserve {switch: {switch: ars, position: reserve}}
    - &main_reported {report: {topic: fault, what: ars_failed}}
  findings: []
  kept: [reserve-at-stand]

- case: the main set reported first, and changed 100 s later
  clause: irp:III.1.12
  lesson: *main_set
  drive: [*until_the_ars_fails, *main_reported, {wait: 100}, *reserve, *main_reported]
  findings: []
  kept: [reserve-at-stand]

- case: the reserve set chosen while still braking
  clause: irp:III.1.12
  lesson: *main_set
  drive: [{run: {speed: 30, until: {ars_braking: true}}}, *reserve, stop, *main_reported, {wait: 3}, finish]
  findings: [reserve-at-stand]

- case: the change to the reserve set never reported
  clause: irp:III.1.12
  lesson: *main_set
  drive: [*until_the_ars_fails, *reserve, {run: {speed: 8, until: {after: 65}}}, finish]
  findings: [fault-report]

- case: detraining a train that runs on its reserve set
  clause: irp:III.1.12
  lesson: &main_set_and_on {<<: *main_set, goal: {arrive: Третя}}
  drive:
    - [*until_the_ars_fails, *reserve, *main_reported, {wait: 3}]
    - &to_the_platform [{stop_at: {past_mark: 0, speed: 30}}, {open_doors: {side: left}}, {wait: 3}]
    - &detrain [{announce: {text: detrain}}, {wait: {passengers: false}}]
    - finish
  findings: [reserve-keeps-passengers]

- case: asking for withdrawal on the reserve set, and keeping the passengers
  clause: irp:III.1.12
  lesson: *main_set_and_on
  drive:
    - [*until_the_ars_fails, *reserve, *main_reported]
    - &withdrawal {report: {topic: withdrawal}}
    - [{wait: 3}, *to_the_platform]
    - &leave [{wait: 25}, announce, {wait: 4}, close_doors, {wait: {doors: closed}}, {run: {speed: 17, until: {after: 12}}}]
    - finish
  findings: []
  kept: [reserve-keeps-passengers]

- case: a failed ЕПК handled in the book's order
  clause: irp:III.1.13
  lesson: &epk
    map: level
    start: {at: 1400}
    goal: {arrive: Друга}
    events: &epk_fails [{when: {time: 4}, do: {fault: epk_failed}}]
  drive:
    - &until_it_fails [{run: {speed: 15, until: {time: 5}}}, stop]
    - &epk_reported {report: {topic: fault, what: epk_failed}}
    - &limiter [{switch: {switch: epk, position: "off"}}, {switch: {switch: limiter, position: "on"}}, {wait: 8}]
    - &ready {report: {topic: ready}}
    - *withdrawal
    - &pedal [{pedal: {down: true}}, {wait: 4}]
    - [*to_the_platform, *detrain]
  findings: []
  kept: [limiter-ready-report, epk-withdrawal, limiter-speed, failure-pedal, failure-detrain]

- case: the limiter first, then all three reports together, withdrawal first
  clause: irp:III.1.13
  lesson: *epk
  drive: [*until_it_fails, *limiter, {wait: 30}, *withdrawal, *epk_reported, *ready, *pedal, *to_the_platform, {wait: 30}, *detrain]
  findings: []
  kept: [limiter-ready-report, epk-withdrawal, failure-detrain]

- case: moving on the limiter with no word of being ready
  clause: irp:III.1.13
  lesson: *epk
  drive: [*until_it_fails, *epk_reported, *limiter, *withdrawal, *pedal, &some_way {run: {speed: 17, until: {after: 12}}}, finish]
  findings: [limiter-ready-report]

- case: ready reported before the limiter is on, and not after
  clause: irp:III.1.13
  lesson: *epk
  drive: [*until_it_fails, *epk_reported, *ready, {wait: 10}, *limiter, *withdrawal, *pedal, *some_way, finish]
  findings: [limiter-ready-report]

- case: withdrawal asked for 140 s after the ЕПК fails
  clause: irp:III.1.13
  lesson: *epk
  drive: [*until_it_fails, *epk_reported, *limiter, *ready, {wait: {time: 144}}, *withdrawal, {wait: 3}, finish]
  findings: []
  kept: [epk-withdrawal]

- case: withdrawal asked for 165 s after the ЕПК fails
  clause: irp:III.1.13
  lesson: *epk
  drive: [*until_it_fails, *epk_reported, *limiter, *ready, {wait: {time: 169}}, *withdrawal, {wait: 3}, finish]
  findings: [epk-withdrawal]

- case: on power until the limiter steps in
  clause: irp:III.1.13
  lesson: *epk
  drive:
    - &on_the_limiter [*until_it_fails, *epk_reported, *limiter, *ready, *withdrawal, *pedal]
    - [{run: {speed: 60, until: {ars_braking: true}}}, {wait: 1}, stop, finish]
  findings: [limiter-speed]

- case: 38 on the limiter, and down to 19 before the code «40»
  clause: irp:III.1.13
  lesson: {<<: *epk, start: {at: 900}}
  drive:
    - [*on_the_limiter, {run: {speed: 38, until: {after: 14}}}]
    - [{run: {speed: 19, until: {als: "40"}}}, *some_way, finish]
  findings: []
  kept: [limiter-speed]

- case: the pedal let up on the limiter
  clause: irp:III.1.13
  lesson: *epk
  drive: [*on_the_limiter, &pedal_let_up [{run: {speed: 30, until: {after: 12}}}, {controller: {position: 0}}, {pedal: {down: false}}, {wait: 5}], finish]
  findings: [failure-pedal]

- case: carrying the passengers on after the ЕПК has failed
  clause: irp:III.1.13
  lesson: {<<: *epk, start: {at: 1520}, goal: {arrive: Третя}}
  drive: [*on_the_limiter, *to_the_platform, *leave, finish]
  findings: [failure-detrain]

- case: the ЕПК fails at a platform, and the train is emptied before the limiter goes on
  clause: irp:III.1.13
  lesson: &epk_at_platform {map: level, start: {station: Перша, doors: open}, goal: {arrive: Друга}, events: *epk_fails}
  drive: [{wait: 8}, *epk_reported, *detrain, *limiter, *ready, *withdrawal, *pedal, *leave, finish]
  findings: []
  kept: [failure-detrain, limiter-ready-report]

- case: the ЕПК fails at a platform, and the train leaves with its passengers
  clause: irp:III.1.13
  lesson: *epk_at_platform
  drive: [{wait: 8}, *epk_reported, *limiter, *ready, *withdrawal, *pedal, *leave, finish]
  findings: [failure-detrain]

- case: both sets fail, and the ARS goes off on permission
  clause: irp:III.1.14
  lesson: &both_sets
    map: level
    start: {at: 1400}
    goal: {arrive: Друга}
    events: [{when: {time: 4}, do: [{fault: ars_main_failed}, {fault: ars_reserve_failed}]}]
  drive:
    - &reserve_tried [*until_it_fails, *reserve, *main_reported, {wait: 5}]
    - &reserve_reported {report: {topic: fault, what: reserve_failed}}
    - [*withdrawal, read_back, {wait: 3}]
    - &ars_off {switch: {switch: ars, position: "off"}}
    - [*pedal, *to_the_platform, *detrain]
  findings: []
  kept: [ars-off-permission, ars-withdrawal, ars-off-speed, failure-pedal, failure-detrain]

- case: a slow read-back, and withdrawal asked for on the move
  clause: irp:III.1.14
  lesson: *both_sets
  drive:
    - [*reserve_tried, {wait: 15}, *reserve_reported, {wait: 45}, read_back, {wait: 20}]
    - [*ars_off, *pedal, *some_way, *withdrawal, *to_the_platform, *detrain]
  findings: []
  kept: [ars-off-permission, ars-withdrawal]

- case: the second set reported twice
  clause: irp:III.1.14
  lesson: *both_sets
  drive:
    - [*reserve_tried, *reserve_reported, read_back, {wait: 3}, *reserve_reported, *withdrawal, {wait: 5}]
    - [*ars_off, *pedal, *some_way]
  findings: []
  kept: [ars-off-permission]

- case: the ARS switched off first and reported after
  clause: irp:III.1.14
  lesson: *both_sets
  drive: [*reserve_tried, *ars_off, {wait: 3}, *reserve_reported, *withdrawal, read_back, *pedal, *some_way, finish]
  findings: [ars-off-permission]

- case: the ARS switched off on a permission that was repeated wrongly
  clause: irp:III.1.14
  lesson: *both_sets
  drive:
    - [*reserve_tried, *withdrawal, *reserve_reported, {read_back: {speed: 60}}, {wait: {hears: correction}}]
    - [*ars_off, *pedal, *some_way, read_back, {wait: 3}, finish]
  findings: [ars-off-permission]

- case: no request for withdrawal with the ARS off
  clause: irp:III.1.14
  lesson: *both_sets
  drive: [*reserve_tried, *reserve_reported, read_back, {wait: 3}, *ars_off, *pedal, *to_the_platform, *detrain, {model: {without: [report]}}]
  findings: [ars-withdrawal]

- case: 41 with the ARS off
  clause: irp:III.1.14
  lesson: &both_sets_early {<<: *both_sets, start: {at: 600}}
  drive:
    - &with_the_ars_off [*reserve_tried, *reserve_reported, *withdrawal, read_back, {wait: 3}, *ars_off, *pedal]
    - [{run: {speed: 41, until: {after: 25}}}, finish]
  findings: []
  kept: [ars-off-speed]

- case: 44 with the ARS off
  clause: irp:III.1.14
  lesson: *both_sets_early
  drive: [*with_the_ars_off, {run: {speed: 44, until: {after: 25}}}, finish]
  findings: [ars-off-speed]

- case: 25 on the code «40» with the ARS off
  clause: irp:III.1.14
  lesson: {<<: *both_sets, start: {at: 1120}}
  drive: [*with_the_ars_off, {run: {speed: 25, until: {after: 15}}}, finish]
  findings: [ars-off-speed]

- case: 30 on «0» with the ARS off
  clause: irp:III.1.14
  lesson:
    <<: *both_sets
    start: {at: 870}
    events: [{when: {time: 4}, do: [{fault: ars_main_failed}, {fault: ars_reserve_failed}, {fault: zero_code, circuit: 201}]}]
  drive:
    - [*with_the_ars_off, {report: {topic: als, indication: "0", circuit: here}}]
    - [{run: {speed: 30, until: {after: 15}}}, finish]
  findings: [zero-speed]

- case: a blue light passed with the ARS off and the ALS working
  clause: irp:III.1.14
  lesson: {<<: *both_sets, map: signalled, start: {at: 1020}}
  drive: [*with_the_ars_off, {run: {speed: 38, until: {past: Д-1}}}, {wait: 2}, finish]
  findings: []
  kept: [ars-off-speed]

- case: the pedal let up with the ARS off
  clause: irp:III.1.14
  lesson: *both_sets
  drive: [*with_the_ars_off, *pedal_let_up, finish]
  findings: [failure-pedal]

- case: a blank ALS, automatic block, and 38 once a green is in sight
  clause: irp:III.1.14
  lesson: &no_als
    map: level
    start: {at: 1180}
    goal: {arrive: Друга}
    events: [{when: {time: 4}, do: {fault: als_dead}}]
  drive:
    - *until_it_fails
    - &als_reported {report: {topic: fault, what: als_failed}}
    - &block_wanted {report: {topic: block, what: block_wanted}}
    - [*ars_off, *pedal]
    - &green {wait: {sees: {kind: signal, lights: [green]}}}
    - &block_is_on {report: {topic: block, what: block_is_on}}
    - [{run: {speed: 38, until: {mark_within: 200}}}, *to_the_platform, *detrain]
  findings: []
  kept: [block-request, block-confirm, no-als-speed, failure-pedal, failure-detrain]

- case: a permanent «ОЧ» taken for the track's, then for the train's, with the reserve set tried
  clause: irp:III.1.14
  lesson: &als_stuck {<<: *no_als, events: [{when: {time: 4}, do: {fault: als_stuck}}]}
  drive:
    - [*until_it_fails, {report: {topic: als, indication: ОЧ, circuit: here}}, read_back, *reserve, {wait: 15}]
    - [*block_wanted, *als_reported, *withdrawal, *ars_off, *pedal, *green, {wait: 40}, *block_is_on]
    - [{run: {speed: 38, until: {mark_within: 200}}}, *to_the_platform, *detrain]
  findings: []
  kept: [block-request, block-confirm, no-als-speed]

- case: a permanent «ОЧ» reported only as the train's fault
  clause: irp:III.1.14
  lesson: *als_stuck
  drive:
    - &under_block [*until_it_fails, *als_reported, *block_wanted, *ars_off, *pedal, *green, *block_is_on]
    - [{run: {speed: 38, until: {mark_within: 200}}}, *to_the_platform, *detrain]
  findings: []
  kept: [block-request, no-als-speed]

- case: 44 under automatic block with no ALS
  clause: irp:III.1.14
  lesson: *no_als
  drive: [*under_block, {run: {speed: 44, until: {after: 22}}}, finish]
  findings: [no-als-speed]

- case: 25 with no ALS when block is on but no signal is in sight yet
  clause: irp:III.1.14
  lesson: &none_in_sight {<<: *no_als, map: training-line, start: {at: 1200}, goal: {arrive: Паркова}}
  drive: [*until_it_fails, *als_reported, *block_wanted, *ars_off, *pedal, {wait: 30}, {run: {speed: 25, until: {after: 15}}}, finish]
  findings: [no-als-speed]

- case: 19 round the curve with no ALS, and block confirmed only when a green is seen
  clause: irp:III.1.16
  lesson: *none_in_sight
  drive:
    - [*until_it_fails, *als_reported, *block_wanted, *ars_off, *pedal, {wait: 40}]
    - run: {speed: 19, until: {sees: {kind: signal, lights: [green]}}}
    - [*block_is_on, {run: {speed: 38, until: {after: 12}}}, finish]
  findings: []
  kept: [no-als-speed, block-confirm]

- case: automatic block asked for after 75 s
  clause: irp:III.1.14
  lesson: *no_als
  drive: [*until_it_fails, *als_reported, {wait: 75}, *block_wanted, *green, *block_is_on, {wait: 3}, finish]
  findings: [block-request]

- case: automatic block never confirmed
  clause: irp:III.1.16
  lesson: *no_als
  drive: [*until_it_fails, *als_reported, *block_wanted, *ars_off, *pedal, *green, {run: {speed: 15, until: {after: 65}}}, finish]
  findings: [block-confirm]

- case: automatic block confirmed before any signal has lit
  clause: irp:III.1.16
  lesson: *no_als
  drive:
    - [*until_it_fails, *als_reported, *block_wanted, *block_is_on, *ars_off, *pedal, *green]
    - [{run: {speed: 15, until: {after: 65}}}, finish]
  findings: [false-report, block-confirm]

- case: a blue light passed with no ALS
  clause: isi:III.4.1
  lesson: {<<: *no_als, map: signalled, start: {at: 1060}}
  drive: [*until_it_fails, *als_reported, *ars_off, *pedal, {run: {speed: 15, until: {past: Д-1}}}, *block_wanted, {wait: 1}, finish]
  findings: [no-als-signal]

- case: waiting at a blue light with no ALS until it turns green
  clause: isi:III.4.1
  lesson: {<<: *no_als, map: signalled, start: {at: 1040}}
  drive:
    - [*until_it_fails, *als_reported, *ars_off, *pedal, {stop_before: {sight: {name: Д-1}, metres: 15}}]
    - [*block_wanted, *green, *block_is_on, {run: {speed: 38, until: {past: Д-1}}}, {wait: 2}, finish]
  findings: []
  kept: [no-als-signal]

- case: leaving past a dark automatic exit signal with no ALS
  clause: irp:III.2.5
  lesson: &no_als_at_platform {<<: *no_als, start: {station: Перша, passengers: false}}
  drive: [{wait: 6}, *als_reported, *ars_off, *pedal, *some_way, *block_wanted, {wait: 1}, finish]
  findings: [no-als-signal]

- case: leaving on a green with no ALS
  clause: irp:III.2.5
  lesson: *no_als_at_platform
  drive: [{wait: 6}, *als_reported, *block_wanted, *ars_off, *pedal, *green, *block_is_on, {run: {speed: 38, until: {after: 20}}}, finish]
  findings: []
  kept: [no-als-signal, no-als-speed]

- case: with no ALS, 19 from a red to the next signal and for 27 s more
  clause: irp:II.15
  lesson: &no_als_at_red
    map: signalled
    start: {at: 1050}
    goal: {arrive: Друга}
    events: [{when: {time: 4}, do: [{fault: als_dead}, {fault: signal_at_danger, signal: Д-1}]}]
  drive:
    - &past_the_red
      - [*until_it_fails, {horn: {pattern: ".-"}}, *als_reported, *block_wanted, *ars_off, *pedal]
      - report: {topic: signal, signal: Д-1}
      - *green
      - wait: {sees: {name: Д-1, call_on: true}}
      - run: {speed: 19, until: {past: Д-1}}
      - run: {speed: 19, until: {after: 1}}
      - report: {topic: signal, signal: Д-1, passed: true}
      - *block_is_on
    - &to_the_next {run: {speed: 19, until: {past: Д-3}}}
    - [{run: {speed: 19, until: {after: 27}}}, {run: {speed: 38, until: {after: 10}}}, finish]
  findings: []
  kept: [no-als-hold]

- case: with no ALS, speeding up 15 s beyond the signal that follows a red
  clause: irp:II.15
  lesson: *no_als_at_red
  drive: [*past_the_red, *to_the_next, {run: {speed: 19, until: {after: 15}}}, {run: {speed: 38, until: {after: 8}}}, finish]
  findings: [no-als-hold]

- case: with no ALS, speeding up beyond a red because the next signal is green
  clause: irp:III.2.6
  lesson: *no_als_at_red
  drive: [*past_the_red, {run: {speed: 35, until: {after: 10}}}, finish]
  findings: [no-als-hold]

- case: with no ALS, 19 past a dark signal between stations before block is on
  clause: irp:III.1.14
  lesson: {<<: *no_als, start: {at: 820}}
  drive: [*until_it_fails, *als_reported, *block_wanted, *ars_off, *pedal, {run: {speed: 19, until: {after: 10}}}, finish]
  findings: []
  kept: [no-als-speed]

- case: the УАВА isolated, and withdrawal asked for before the fault is named
  clause: irp:II.13
  lesson: &stuck_valve
    map: signalled
    start: {at: 1085}
    goal: {arrive: Друга}
    events:
      - when: {time: 0}
        do: [{fault: signal_at_danger, signal: Д-1}, {fault: dead_call_on, signal: Д-1}, {fault: trip_valve_stuck}]
  drive:
    - &uava_isolated
      - [{model: {until: {trip_valve_open: true}}}, stop, {report: {topic: signal, signal: Д-1, passed: true}}]
      - [close_trip_valve, {wait: 10}, {switch: {switch: uava, position: "off"}}, {wait: 5}]
    - *withdrawal
    - &valve_reported {report: {topic: fault, what: trip_valve_stuck}}
    - [*some_way, finish]
  findings: []
  kept: [uava-withdrawal]

- case: withdrawal asked for when the valve sticks, and the УАВА isolated afterwards
  clause: irp:II.13
  lesson: *stuck_valve
  drive:
    - [{model: {until: {trip_valve_open: true}}}, stop, {report: {topic: signal, signal: Д-1, passed: true}}]
    - [close_trip_valve, {wait: 10}, *valve_reported, *withdrawal, {wait: 10}, {switch: {switch: uava, position: "off"}}]
    - [{wait: 5}, *some_way, finish]
  findings: []
  kept: [uava-withdrawal]

- case: the УАВА isolated with no request for withdrawal
  clause: irp:II.13
  lesson: *stuck_valve
  drive: [*uava_isolated, *valve_reported, {run: {speed: 8, until: {after: 155}}}, finish]
  findings: [uava-withdrawal]

- case: dark tail lights checked at the next station, and withdrawal asked for
  clause: irp:III.2.17
  lesson: &tail_lights
    map: level
    start: {at: 1560}
    goal: {arrive: Третя}
    events: [{when: {time: 1}, do: [{fault: dark_tail_lights}, {dispatcher: tail_lights}]}]
  drive:
    - [read_back, *to_the_platform, {go: rear_cab}, check_lights, {wait: 10}]
    - [ {report: {topic: fault, what: dark_tail_lights}}, {go: cab}, *withdrawal, *leave, finish]
  findings: []
  kept: [tail-lights-withdrawal]

- case: going on with dark tail lights and no request
  clause: irp:III.2.17
  lesson: *tail_lights
  drive: [read_back, *to_the_platform, *leave, finish]
  findings: [tail-lights-withdrawal]

- case: tail lights that light again need no request
  clause: irp:III.2.17
  lesson:
    <<: *tail_lights
    events: [{when: {time: 1}, do: [{fault: dark_tail_lights, for: 50}, {dispatcher: tail_lights}]}]
  drive: [read_back, *to_the_platform, {go: rear_cab}, check_lights, {wait: 10}, {go: cab}, *leave, finish]
  findings: []
