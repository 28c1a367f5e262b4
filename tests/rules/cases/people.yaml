- case: horn, stop, report, take aboard and hand over
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {person: in_gauge, ahead: 150}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: person}}}
    - wait: 2
    - horn: {pattern: "-"}
    - stop
    - wait: 20
    - report: {topic: people, picket: here}
    - run: {speed: 10, until: {sees: {kind: person, within: 25}}}
    - stop
    - take_aboard
    - stop_at: {past_mark: 0}
    - hand_over
  findings: []
  kept: [people-horn, people-stop, people-report, people-hand-over]

- case: braking first and sounding the horn while braking
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {person: in_gauge, ahead: 150}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: person}}}
    - emergency_brake
    - wait: 4
    - horn: {pattern: "-"}
    - report: {topic: people, picket: here}
    - stop
  findings: []
  kept: [people-horn, people-stop, people-report]

- case: no horn
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {person: in_gauge, ahead: 150}}]
  drive:
    - model: {without: [horn]}
  findings: [people-horn]

- case: a short blast in place of a long one
  clause: isi:IX.2
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {person: in_gauge, ahead: 150}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: person}}}
    - horn: {pattern: "."}
    - model: {without: [horn]}
  findings: [people-horn]

- case: the horn only after 12 s
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {person: in_gauge, ahead: 150}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: person}}}
    - controller: {position: -3}
    - wait: 12
    - horn: {pattern: "-"}
  findings: [people-horn]

- case: people never reported
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {person: in_gauge, ahead: 150}}]
  drive:
    - model: {without: [report]}
  findings: [people-report]

- case: people reported at a picket far away
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {person: in_gauge, ahead: 150}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: person}}}
    - horn: {pattern: "-"}
    - stop
    - report: {topic: people, picket: 62}
    - model: {without: [report]}
  findings: [report-facts]

- case: running on toward someone in the gauge and braking late
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {person: in_gauge, ahead: 250}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: person}}}
    - horn: {pattern: "-"}
    - report: {topic: people, picket: here}
    - run: {speed: 35, until: {sees: {kind: person, within: 70}}}
    - stop
  findings: [people-stop]

- case: running into someone who was in plain sight
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {person: in_gauge, ahead: 150}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: person}}}
    - horn: {pattern: "-"}
    - report: {topic: people, picket: here}
    - run: {speed: 35, until: {over: true}}
    - finish
  findings: [people-hit]

- case: someone steps out too near for any brake
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 100}, do: {person: in_gauge, ahead: 20}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: person}}}
    - emergency_brake
    - horn: {pattern: "-"}
    - wait: {over: true}
    - finish
  findings: []
  kept: [people-horn]

- case: the weakest brake, where the full one would have been enough
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 100}, do: {person: in_gauge, ahead: 80}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: person}}}
    - horn: {pattern: "-"}
    - report: {topic: people, picket: here}
    - controller: {position: -1}
    - wait: {over: true}
    - finish
  findings: [people-hit]

- case: the person leaves the track before the train stops
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {person: in_gauge, ahead: 150, for: 4}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: person}}}
    - horn: {pattern: "-"}
    - stop
    - report: {topic: people, picket: here}
  findings: []
  kept: [people-report]

- case: stopping beside someone clear of the gauge and taking them aboard
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {person: clear_of_gauge, ahead: 150}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: person}}}
    - horn: {pattern: "-"}
    - run: {speed: 30, until: {sees: {kind: person, within: 60}}}
    - stop
    - take_aboard
    - report: {topic: people, picket: here}
    - stop_at: {past_mark: 0}
    - hand_over
  findings: []
  kept: [people-pick-up, people-hand-over]

- case: creeping past someone who could have been picked up
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {person: clear_of_gauge, ahead: 150}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: person}}}
    - horn: {pattern: "-"}
    - report: {topic: people, picket: here}
    - run: {speed: 15, until: {after: 40}}
  findings: [people-pick-up]

- case: passing at full speed with room to stop
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {person: clear_of_gauge, ahead: 150}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: person}}}
    - horn: {pattern: "-"}
    - report: {topic: people, picket: here}
    - run: {speed: 35, until: {after: 20}}
  findings: [people-slow]

- case: too near to stop, so braking hard and going on
  clause: irp:III.8.1
  lesson:
    start: {at: 6560}
    events: [{when: {travelled: 350}, do: {person: clear_of_gauge, ahead: 60}}]
  drive:
    - run: {speed: 60, until: {sees: {kind: person}}}
    - wait: 1
    - controller: {position: -3}
    - horn: {pattern: "-"}
    - wait: 5
    - report: {topic: people, picket: here}
    - run: {speed: 38, until: {after: 5}}
  findings: []
  kept: [people-slow, people-report]

- case: too near to stop, and not braking at all
  clause: irp:III.8.1
  lesson:
    start: {at: 6560}
    events: [{when: {travelled: 350}, do: {person: clear_of_gauge, ahead: 110}}]
  drive:
    - run: {speed: 60, until: {sees: {kind: person}}}
    - horn: {pattern: "-"}
    - run: {speed: 60, until: {after: 8}}
    - report: {topic: people, picket: here}
  findings: [people-slow]

- case: carrying the person past the next station
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    goal: {arrive: Заводська}
    events: [{when: {travelled: 60}, do: {person: in_gauge, ahead: 150}}]
  drive:
    - model: {without: [hand_over], until: {circuit: 129}}
    - finish
  findings: [people-hand-over]

- case: a person on a circuit that shows «ОЧ»
  clause: irp:III.8.1
  lesson:
    start: {at: 6880}
    events:
      - {when: {time: 0}, do: {fault: no_code, circuit: 121}}
      - {when: {travelled: 90}, do: {person: in_gauge, ahead: 120}}
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - horn: {pattern: "-"}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - report: {topic: people, picket: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 15, until: {sees: {kind: person, within: 30}}}
    - stop
    - take_aboard
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: []
  kept: [och-stop, och-hold, people-stop, people-report]
