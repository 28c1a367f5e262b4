- case: passing a named «ОЧ» circuit without a stop
  clause: irp:III.1.11
  lesson:
    start: {at: 6880}
    events:
      - {when: {time: 0}, do: {fault: no_code, circuit: 121}}
      - {when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 121}}
  drive:
    - read_back
    - pedal: {down: true}
    - run: {speed: 18, until: {als: ОЧ}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: []
  kept: [och-speed, och-hold, read-back]

- case: passing a named «0» circuit without a stop
  clause: irp:III.1.11
  lesson:
    start: {at: 6880}
    events:
      - {when: {time: 0}, do: {fault: zero_code, circuit: 121}}
      - {when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 121}}
  drive:
    - read_back
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 38, until: {speed_above: 30}}
  findings: []
  kept: [zero-speed]

- case: stopping on a named circuit all the same
  clause: irp:III.1.11
  lesson:
    start: {at: 6880}
    events:
      - {when: {time: 0}, do: {fault: no_code, circuit: 121}}
      - {when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 121}}
  drive:
    - read_back
    - pedal: {down: true}
    - run: {speed: 18, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: []
  kept: [och-speed]

- case: the hold still follows a named «ОЧ» circuit
  clause: irp:II.15
  lesson:
    start: {at: 6880}
    events:
      - {when: {time: 0}, do: {fault: no_code, circuit: 121}}
      - {when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 121}}
  drive:
    - read_back
    - pedal: {down: true}
    - run: {speed: 18, until: {als: ОЧ}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 38, until: {speed_above: 30}}
  findings: [och-hold]

- case: the warning named another circuit
  clause: irp:III.1.11
  lesson:
    start: {at: 6880}
    events:
      - {when: {time: 0}, do: {fault: zero_code, circuit: 121}}
      - {when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 123}}
  drive:
    - read_back
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - finish
  findings: [zero-stop]

- case: the fault runs on past the named circuit
  clause: irp:III.1.11
  lesson:
    start: {at: 6700}
    events:
      - {when: {time: 0}, do: {fault: no_code, circuit: 119, length: 300}}
      - {when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 119}}
  drive:
    - read_back
    - pedal: {down: true}
    - run: {speed: 18, until: {als: ОЧ}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 18, until: {circuit: 121}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: [och-stop]

- case: the warning names both circuits
  clause: irp:III.1.11
  lesson:
    start: {at: 6700}
    events:
      - {when: {time: 0}, do: {fault: no_code, circuit: 119, length: 300}}
      - {when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 119, length: 300}}
  drive:
    - read_back
    - pedal: {down: true}
    - run: {speed: 18, until: {als: ОЧ}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: []
  kept: [och-hold]

- case: a warning that was not repeated waives nothing
  clause: irp:II.3
  lesson:
    start: {at: 6880}
    events:
      - {when: {time: 0}, do: {fault: zero_code, circuit: 121}}
      - {when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 121}}
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 18, until: {time: 70}}
    - finish
  findings: [read-back, zero-stop]

- case: telling the dispatcher that the code was good
  clause: irp:III.1.11
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {dispatcher: ask_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {circuit: 121}}
    - wait: 2
    - report: {topic: als, indication: "70", circuit: 121}
  findings: []
  kept: [code-question]

- case: answering from the next circuit
  clause: irp:III.1.11
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {dispatcher: ask_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {circuit: 123}}
    - report: {topic: als, indication: "70", circuit: 121}
  findings: []
  kept: [code-question]

- case: answering by picket
  clause: irp:III.1.11
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {dispatcher: ask_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {circuit: 121}}
    - wait: 5
    - report: {topic: als, indication: "70", picket: here}
    - model: {without: [report]}
  findings: []
  kept: [code-question]

- case: never answering
  clause: irp:III.1.11
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {dispatcher: ask_code, circuit: 121}}]
  drive:
    - model: {without: [report]}
  findings: [code-question]

- case: answering before reaching the circuit
  clause: irp:III.1.11
  lesson:
    start: {at: 6600}
    events: [{when: {time: 0}, do: {dispatcher: ask_code, circuit: 121}}]
  drive:
    - wait: 5
    - report: {topic: als, indication: "70", circuit: here}
    - model: {without: [report]}
  findings: [code-question]

- case: the report of «ОЧ» is the answer too
  clause: irp:III.1.11
  lesson:
    start: {at: 6880}
    events:
      - {when: {time: 0}, do: {fault: no_code, circuit: 121}}
      - {when: {time: 0}, do: {dispatcher: ask_code, circuit: 121}}
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - model: {without: [report]}
  findings: []
  kept: [och-report]

- case: a question is no leave to pass without a stop
  clause: irp:III.1.11
  lesson:
    start: {at: 6880}
    events:
      - {when: {time: 0}, do: {fault: zero_code, circuit: 121}}
      - {when: {time: 0}, do: {dispatcher: ask_code, circuit: 121}}
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - finish
  findings: [zero-stop]

- case: entering a named circuit at 35 km/h
  clause: irp:III.1.11
  lesson:
    start: {at: 6880}
    events:
      - {when: {time: 0}, do: {fault: no_code, circuit: 121}}
      - {when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 121}}
  drive:
    - read_back
    - pedal: {down: true}
    - run: {speed: 35, until: {als: ОЧ}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: [och-stop]

- case: entering a named circuit at 60 km/h
  clause: irp:III.1.11
  lesson:
    start: {at: 6560}
    events:
      - {when: {time: 0}, do: {fault: zero_code, circuit: 121}}
      - {when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 121}}
  drive:
    - read_back
    - pedal: {down: true}
    - run: {speed: 60, until: {als: "0"}}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - finish
  findings: [zero-stop]

- case: answering with a code that was not shown
  clause: irp:III.1.11
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {dispatcher: ask_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {circuit: 121}}
    - report: {topic: als, indication: "40", circuit: 121}
    - model: {without: [report]}
  findings: [false-report]
