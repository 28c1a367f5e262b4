# On the level map the site is picket 8, from 800 to 900 m, with a yellow board at 700 m and a green one at 1000 m.

- case: the vigilance signal, and 26 between the boards on a warning of 25
  clause: isi:IV.1.2
  lesson: &warned
    map: level
    start: {at: 620}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: {restriction: 25, ahead: 190, length: 50}}]
  drive:
    - &repeated [read_back, {wait: 3}]
    - &vigilance {horn: {pattern: ".-"}}
    - run: {speed: 26, until: &at_the_green {past: {kind: board}}}
    - &away [{run: {speed: 38, until: {after: 8}}}, finish]
  findings: []
  kept: [warning-speed, board-speed, board-horn]

- case: slowing only for the site, and not for the yellow board
  clause: isi:IV.1.2
  lesson: *warned
  drive:
    - [*repeated, *vigilance, {run: {speed: 36, until: &past_the_yellow {past: {kind: board, signal: slow}}}}]
    - [{run: {speed: 24, until: *at_the_green}}, finish]
  findings: [board-speed]

- case: speeding up 60 m before the green board
  clause: isi:IV.1.2
  lesson: *warned
  drive: [*repeated, *vigilance, {run: {speed: 24, until: {sees: {kind: board, signal: clear, within: 60}}}}, *away]
  findings: [board-speed]

- case: the yellow board passed in silence
  clause: isi:IV.1.4
  lesson: *warned
  drive: [*repeated, &past_the_board [{run: {speed: 19, until: *past_the_yellow}}, {run: {speed: 19, until: {after: 12}}}], finish]
  findings: [board-horn]

- case: the vigilance signal 10 m before the yellow board, then two short blasts
  clause: isi:IV.1.4
  lesson: *warned
  drive:
    - [*repeated, {run: {speed: 19, until: {sees: {kind: board, within: 10}}}}, *vigilance, {horn: {pattern: ".."}}]
    - [*past_the_board, finish]
  findings: []
  kept: [board-horn]

- case: a long blast at the yellow board
  clause: isi:IV.1.4
  lesson: *warned
  drive: [*repeated, {horn: {pattern: "-"}}, *past_the_board, finish]
  findings: [board-horn]

- case: 21 between boards that no warning explains
  clause: isi:IV.1.2
  lesson: &unwarned {<<: *warned, events: [{when: {time: 0}, do: {restriction: 35, ahead: 190, length: 50, warning: false}}]}
  drive: [{wait: 1}, *vigilance, {run: {speed: 21, until: *at_the_green}}, *away]
  findings: []
  kept: [board-speed]

- case: 24 between boards that no warning explains
  clause: isi:IV.1.2
  lesson: *unwarned
  drive: [{wait: 1}, *vigilance, {run: {speed: 24, until: {after: 30}}}, finish]
  findings: [board-speed]

- case: missing boards reported, and the warning kept until the tail is clear
  clause: irp:VI.1.7
  lesson: &no_boards
    <<: *warned
    start: {at: 570}
    events: [{when: {time: 0}, do: {restriction: 25, ahead: 240, length: 50, boards: false}}]
  drive:
    - [*repeated, *vigilance, &to_the_site {run: {speed: 24, until: {picket: 8}}}]
    - &boards_reported {report: {topic: no_boards}}
    - [&over_the_site {run: {speed: 24, until: {picket: 10}}}, *away]
  findings: []
  kept: [warning-speed, missing-boards-report]

- case: missing boards never reported
  clause: irp:VI.1.7
  lesson: *no_boards
  drive: [*repeated, *vigilance, *over_the_site, {run: {speed: 24, until: {after: 35}}}, finish]
  findings: [missing-boards-report]

- case: 29 over a site with no boards
  clause: irp:VI.1.7
  lesson: *no_boards
  drive: [*repeated, *vigilance, {run: {speed: 29, until: {picket: 8}}}, *boards_reported, {run: {speed: 29, until: {picket: 9}}}, finish]
  findings: [warning-speed]

- case: speeding up with the tail still on the site
  clause: irp:VI.1.7
  lesson: *no_boards
  drive: [*repeated, *vigilance, *to_the_site, *boards_reported, {run: {speed: 24, until: {picket: 9}}}, *away]
  findings: [warning-speed]

- case: the written warning handed to the relief driver after 40 s
  clause: irp:VI.2.6
  lesson: &relieved
    map: level
    start: {station: Перша, doors: open}
    goal: {arrive: Друга}
    events:
      - {when: {time: 0}, do: {restriction: 25, ahead: 600, length: 50}}
      - {when: {time: 20}, do: {dispatcher: relieve}}
  drive: [&relief {wait: {heard: relief}}, {wait: 40}, pass_warning, {wait: 3}, finish]
  findings: []
  kept: [warning-handed-on]

- case: the written warning kept in the pocket
  clause: irp:VI.2.6
  lesson: *relieved
  drive: [*relief, {wait: 65}, finish]
  findings: [warning-handed-on]

- case: nothing to hand on without a warning
  clause: irp:VI.2.6
  lesson: {<<: *relieved, events: [{when: {time: 1}, do: {dispatcher: relieve}}]}
  drive: [*relief, {wait: 65}, finish]
  findings: []
  not_kept: [warning-handed-on]

- case: two short blasts, and 21 until the tail is past a yellow lamp
  clause: isi:V.1
  lesson: &yellow_lamp {<<: *warned, events: [{when: {time: 0}, do: {gang: slow, ahead: 100}}]}
  drive:
    - [{wait: 1}, &two_short {horn: {pattern: ".."}}, {run: {speed: 21, until: &past_the_lamp {past: {kind: person}}}}]
    - [{run: {speed: 21, until: {after: 18}}}, *away]
  findings: []
  kept: [hand-slow-speed, hand-slow-repeated]

- case: 24 past a yellow lamp
  clause: isi:V.1
  lesson: *yellow_lamp
  drive: [{wait: 1}, *two_short, {run: {speed: 24, until: *past_the_lamp}}, {run: {speed: 24, until: {after: 5}}}, finish]
  findings: [hand-slow-speed]

- case: speeding up once the cab is past a yellow lamp
  clause: isi:V.1
  lesson: *yellow_lamp
  drive: [{wait: 1}, *two_short, {run: {speed: 19, until: *past_the_lamp}}, *away]
  findings: [hand-slow-speed]

- case: a yellow lamp answered with the vigilance signal alone
  clause: isi:IX.4
  lesson: *yellow_lamp
  drive: [{wait: 1}, *vigilance, {run: {speed: 19, until: *past_the_lamp}}, {wait: 12}, finish]
  findings: [hand-slow-repeated]

- case: three short blasts, a stop at a red board, a report, and on when it is gone
  clause: isi:IV.2.1
  lesson: &red_board {<<: *warned, events: [{when: {travelled: 2}, do: {board: stop, ahead: 100}}]}
  drive:
    - [&board_seen {run: {speed: 25, until: {sees: {kind: board}}}}, &three_short {horn: {pattern: "..."}}]
    - &short_of_the_board [{stop_before: {sight: {kind: board}, metres: 5, speed: 25}}, {report: {topic: stop, picket: here}}]
    - [{wait: {past: {kind: board}}}, *away]
  findings: []
  kept: [board-stop, hand-stop-repeated]

- case: a red board passed
  clause: isi:IV.2.1
  lesson: *red_board
  drive: [*board_seen, *three_short, {run: {speed: 25, until: {past: {kind: board}}}}, stop, finish]
  findings: [board-stop]

- case: a stop at a red board in silence
  clause: isi:IV.2.1
  lesson: *red_board
  drive: [*board_seen, *short_of_the_board, {wait: 15}, finish]
  findings: [hand-stop-repeated]

- case: a red board put up too late to stop for
  clause: isi:IV.2.1
  lesson: {<<: *warned, events: [{when: {time: 15}, do: {board: stop, ahead: 25}}]}
  drive: [{run: {speed: 45, until: {time: 16}}}, emergency_brake, *three_short, stop, {report: {topic: stop, picket: here}}, {wait: 3}, finish]
  findings: []
  kept: [hand-stop-at-once]

# On track 2 of the training line a sign of 25 stands at 5182 m.
- case: 26 past a sign of 25
  clause: isi:VI.4.3
  lesson: &sign {map: training-line, start: {at: 5280, track: 2}, goal: {arrive: Річкова}}
  drive: [{run: {speed: 26, until: {circuit: 58}}}, finish]
  findings: []
  kept: [sign-speed]

- case: 29 past a sign of 25, within the code
  clause: isi:VI.4.3
  lesson: *sign
  drive: [{run: {speed: 29, until: {circuit: 58}}}, finish]
  findings: [sign-speed]

- case: the first train sounds at a «С» sign in a dark tunnel
  clause: irp:III.3.4
  lesson: &first_at_sign {map: training-line, duty: [first_train], start: {at: 1120}, goal: {arrive: Паркова}}
  drive: [{wait: 1}, &long {horn: {pattern: "-"}}, &past_the_sign {run: {speed: 38, until: {after: 20}}}, finish]
  findings: []
  kept: [horn-sign]

- case: the first train is silent at a «С» sign in a dark tunnel
  clause: irp:III.3.4
  lesson: *first_at_sign
  drive: [*past_the_sign, finish]
  findings: [horn-sign]

- case: the first train is silent at a «С» sign in the open
  clause: irp:III.3.4
  lesson: {<<: *first_at_sign, start: {at: 6370}, goal: {arrive: Деповська}}
  drive: [*past_the_sign, finish]
  findings: [horn-sign]

- case: the first train sounds 20 m before points
  clause: irp:III.3.4
  lesson: &first_at_points {<<: *first_at_sign, start: {at: 3110}, goal: {arrive: Вузлова}}
  drive:
    - [{run: {speed: 30, until: {sees: {name: ВЗ-3, within: 20}}}}, *long]
    - &over_the_points [{run: {speed: 30, until: {past: ВЗ-3}}}, {run: {speed: 30, until: {after: 7}}}, finish]
  findings: []
  kept: [first-train-horn]

- case: the first train sounds 190 m before points
  clause: irp:III.3.4
  lesson: {<<: *first_at_points, start: {at: 2890}}
  drive: [{run: {speed: 38, until: {sees: {name: ВЗ-3, within: 190}}}}, *long, *over_the_points]
  findings: []
  kept: [first-train-horn]

- case: the first train is silent before points
  clause: irp:III.3.4
  lesson: *first_at_points
  drive: [*over_the_points]
  findings: [first-train-horn]

- case: a later train owes no blast before points
  clause: irp:III.3.4
  lesson: {<<: *first_at_points, duty: []}
  drive: [*over_the_points]
  findings: []
  not_kept: [first-train-horn]
