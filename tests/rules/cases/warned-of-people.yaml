- case: warned, the driver sounds, stops, warns, takes aboard, reports and hands over
  clause: irp:III.8.4
  lesson: &warned
    map: short
    start: {at: 700}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: [{dispatcher: warn_of_people}, {person: in_gauge, ahead: 420}]}]
  drive:
    - &up_to_them
      - read_back
      - horn: {pattern: "-"}
      - run: {speed: 35, until: {sees: {kind: person}}}
      - horn: {pattern: "-"}
      - stop
      - report: {topic: people, picket: here}
      - horn: {pattern: "-"}
      - run: {speed: 30, until: {sees: {kind: person, within: 150}}}
      - horn: {pattern: "-"}
      - stop_before: {sight: {kind: person}, metres: 20, speed: 30}
    - &aboard [warn_people, {wait: 5}, take_aboard, {wait: {people_aboard: 1}}]
    - &told {report: {topic: people, picket: here, aboard: true}}
    - &handed_over [{stop_at: {past_mark: 0}}, hand_over]
  findings: []
  kept: [people-sight-speed, people-search-horn, people-rail-warning, people-aboard-report, people-hand-over]
  not_kept: [people-power-off]

- case: taken aboard with no word about the contact rail
  clause: irp:III.8.4
  lesson: *warned
  drive: [*up_to_them, take_aboard, {wait: {people_aboard: 1}}, *told, *handed_over]
  findings: [people-rail-warning]

- case: taking them aboard is not reported
  clause: irp:III.8.4
  lesson: *warned
  drive: [*up_to_them, *aboard, {wait: 30}, *handed_over, finish]
  findings: [people-aboard-report]

- case: taking them aboard is reported on the move, 25 s later
  clause: irp:III.8.4
  lesson: *warned
  drive: [*up_to_them, *aboard, {run: {speed: 15, until: {after: 25}}}, *told, *handed_over]
  findings: []
  kept: [people-aboard-report]

- case: someone by the contact rail is moved once it is off
  clause: irp:III.8.4
  lesson: &by_the_rail
    <<: *warned
    events:
      - when: {time: 0}
        do: [{dispatcher: warn_of_people}, {person: clear_of_gauge, ahead: 420, by_contact_rail: true}]
  drive:
    - *up_to_them
    - &power_off {report: {topic: power, what: power_off}}
    - wait: {heard: power_is_off}
    - *aboard
    - &power_on [{report: {topic: power, what: power_on}}, {wait: {heard: power_is_on}}]
    - [*told, *handed_over]
  findings: []
  kept: [people-power-off, people-rail-warning]

- case: with the person reported aboard, the power comes back without a second request
  clause: irp:III.8.4
  lesson: {<<: *by_the_rail, time_limit: 400}
  drive: [*up_to_them, *power_off, {wait: {heard: power_is_off}}, *aboard, *told, {wait: {heard: power_is_on}}]
  findings: []

- case: someone by the contact rail is moved while it is live
  clause: irp:III.8.4
  lesson: *by_the_rail
  drive: [*up_to_them, *aboard, *told, *handed_over]
  findings: [people-power-off]

- case: asking for the contact rail to be cut and not waiting
  clause: irp:III.8.4
  lesson: *by_the_rail
  drive:
    - [*up_to_them, warn_people, {wait: 5}, *power_off, take_aboard, {wait: {people_aboard: 1}}, *told]
    - [{wait: {heard: power_is_off}}, *power_on, *handed_over]
  findings: [people-power-off]

# The curve of 300 m on the training line begins at 1250 m.
- case: warned, the driver takes the curve at 58
  clause: irp:III.8.4
  lesson: &curve
    map: training-line
    start: {at: 1000}
    goal: {arrive: Паркова}
    events: [{when: {time: 0}, do: {dispatcher: warn_of_people}}]
  drive:
    - read_back
    - run: {speed: 58, until: {sees: {name: horn, within: 50}}}
    - horn: {pattern: "-"}
    - run: {speed: 58, until: {picket: 15}}
    - finish
  findings: [people-sight-speed]

- case: warned, the driver takes the curve at 30, finds nobody and runs as usual after the station
  clause: irp:III.8.4
  lesson: {<<: *curve, goal: {arrive: Вузлова}}
  drive:
    - read_back
    - run: {speed: 30, until: {sees: {name: horn, within: 50}}}
    - horn: {pattern: "-"}
    - run: {speed: 30, until: {after: 50}}
    - horn: {pattern: "-"}
    - model: {until: {doors: open}}
    - model: {without: [horn], until: {picket: 28}}
    - finish
  findings: []
  kept: [people-sight-speed, people-search-horn]

- case: 70 s of running with no blast after the warning
  clause: irp:III.8.4
  lesson: &nobody {<<: *warned, events: [{when: {time: 0}, do: {dispatcher: warn_of_people}}]}
  drive: [read_back, {horn: {pattern: "-"}}, {run: {speed: 15, until: {after: 70}}}, finish]
  findings: [people-search-horn]

- case: a blast every 55 s after the warning
  clause: irp:III.8.4
  lesson: *nobody
  drive:
    - read_back
    - &blast [{horn: {pattern: "-"}}, {run: {speed: 12, until: {after: 55}}}]
    - [*blast, {horn: {pattern: "-"}}]
  findings: []
  kept: [people-search-horn]
