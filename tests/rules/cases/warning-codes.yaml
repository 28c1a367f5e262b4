# On the level map, circuit 201 warns of «40» on 203, which begins at 1100 m.

- case: slowing for a warning «40» after 2 s
  clause: irp:III.1.6
  lesson:
    start: {station: Перша}
    map: level
    goal: {arrive: Друга}
  drive:
    - run: {speed: 58, until: {als_next: 40}}
    - wait: 2
    - run: {speed: 38, until: {circuit: 203}}
  findings: []
  kept: [warning-code, code-speed]

- case: slowing late, but before the joint
  clause: irp:III.1.6
  lesson:
    start: {station: Перша}
    map: level
    goal: {arrive: Друга}
  drive:
    - run: {speed: 58, until: {sees: {kind: sign, value: "203", within: 100}}}
    - run: {speed: 38, until: {circuit: 203}}
    - finish
  findings: []
  kept: [warning-code]

- case: entering «40» at 41 km/h
  clause: irp:III.1.6
  lesson:
    start: {station: Перша}
    map: level
    goal: {arrive: Друга}
  drive:
    - run: {speed: 41, until: {circuit: 203}}
    - run: {speed: 38, until: {after: 5}}
    - finish
  findings: []
  kept: [warning-code]

- case: entering «40» at 45 km/h
  clause: irp:III.1.6
  lesson:
    start: {station: Перша}
    map: level
    goal: {arrive: Друга}
  drive:
    - run: {speed: 45, until: {circuit: 203}}
    - run: {speed: 38, until: {after: 10}}
    - finish
  findings: [warning-code]

- case: leaving the braking to the ARS
  clause: irp:III.1.6
  lesson:
    start: {station: Перша}
    map: level
    goal: {arrive: Друга}
  drive:
    - run: {speed: 58, until: {circuit: 203}}
    - wait: {standing: true}
    - acknowledge
  findings: [warning-code]

- case: full power on «40» until the ARS steps in
  clause: irp:III.1.4
  lesson:
    start: {station: Перша}
    map: level
    goal: {arrive: Друга}
  drive:
    - run: {speed: 35, until: {circuit: 203}}
    - controller: {position: 3}
    - wait: {ars_braking: true}
    - run: {speed: 38, until: {after: 5}}
    - finish
  findings: [code-speed]

- case: running at exactly the code
  clause: irp:III.1.4
  lesson:
    start: {station: Перша}
    map: level
    goal: {arrive: Друга}
  drive:
    - run: {speed: 40, until: {circuit: 203}}
    - run: {speed: 40, until: {after: 20}}
    - finish
  findings: []
  kept: [code-speed]

- case: the code drops with no warning
  clause: irp:III.1.4
  lesson:
    start: {at: 6560}
    events: [{when: {travelled: 480}, do: {fault: signal_at_danger, signal: СП-127, for: 25}}]
  drive:
    - run: {speed: 62, until: {als_next: 40}}
    - wait: 2
    - run: {speed: 35, until: {after: 25}}
  findings: []
  kept: [code-speed]

- case: slowing to 20 for a warning «0»
  clause: irp:III.1.6
  lesson:
    start: {at: 6700}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121, warned: true}}]
  drive:
    - run: {speed: 38, until: {sees: {kind: sign, value: "121", within: 70}}}
    - run: {speed: 19, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - finish
  findings: []
  kept: [warning-stop-code]

- case: reaching a warned «0» at 25 km/h
  clause: irp:III.1.6
  lesson:
    start: {at: 6700}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121, warned: true}}]
  drive:
    - run: {speed: 25, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - finish
  findings: [warning-stop-code]

- case: reaching a warned «ОЧ» at 35 km/h
  clause: irp:III.1.6
  lesson:
    start: {at: 6700}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121, warned: true}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - finish
  findings: [warning-stop-code]

- case: reaching a warned «ОЧ» at 21 km/h
  clause: irp:III.1.6
  lesson:
    start: {at: 6700}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121, warned: true}}]
  drive:
    - run: {speed: 21, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - finish
  findings: []
  kept: [warning-stop-code]

- case: a warning «0» that comes too late to act on
  clause: irp:III.1.6
  lesson:
    start: {at: 6700}
    events: [{when: {travelled: 245}, do: {fault: zero_code, circuit: 121, warned: true}}]
  drive:
    - run: {speed: 38, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - finish
  findings: []
  kept: [zero-stop]

- case: a warning «0» that clears before the joint
  clause: irp:III.1.6
  lesson:
    start: {at: 6700}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121, warned: true, for: 16}}]
  drive:
    - run: {speed: 38, until: {circuit: 121}}
  findings: []
  kept: [code-speed]

- case: stopping short of a warned «0» does not replace the stop on it
  clause: irp:III.1.7
  lesson:
    start: {at: 6700}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121, warned: true}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: sign, value: "121", within: 150}}}
    - stop
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - finish
  findings: [zero-stop]
