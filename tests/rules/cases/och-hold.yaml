# Circuit 121 runs from 6964 to 7169 m.

- case: speeding up as soon as the code returns
  clause: irp:II.15
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 38, until: {speed_above: 30}}
  findings: [och-hold]

- case: speeding up after 22 s
  clause: irp:II.15
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 22}}
    - controller: {position: 3}
    - wait: {speed_above: 30}
    - finish
  findings: [och-hold]

- case: speeding up after exactly 25 s
  clause: irp:II.15
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 25}}
    - controller: {position: 3}
    - wait: {speed_above: 30}
    - finish
  findings: []
  kept: [och-hold]

- case: 21 km/h is within the tolerance
  clause: irp:II.15
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 21, until: {after: 30}}
    - finish
  findings: []
  kept: [och-hold]

- case: 24 km/h is not
  clause: irp:II.15
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 24, until: {after: 30}}
    - finish
  findings: [och-hold]

- case: holding longer, with the pedal up
  clause: irp:II.15
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - pedal: {down: false}
    - run: {speed: 15, until: {after: 45}}
  findings: []
  kept: [och-hold]

- case: the code returns at a stand and the train leaves fast
  clause: irp:II.15
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121, for: 40}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - wait: {als: permissive}
    - run: {speed: 38, until: {speed_above: 30}}
    - finish
  findings: [och-hold]

- case: a «0» between «ОЧ» and the good code does not lift the hold
  clause: irp:III.1.8
  lesson:
    start: {at: 6700}
    events:
      - {when: {time: 0}, do: {fault: no_code, circuit: 119}}
      - {when: {time: 0}, do: {fault: zero_code, circuit: 121}}
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 38, until: {speed_above: 30}}
    - finish
  findings: [och-hold]
