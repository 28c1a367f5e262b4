- case: a 1 s «ОЧ» after a good code needs only a report
  clause: irp:III.1.8
  lesson:
    start: {at: 6880}
    events: [{when: {time: 15}, do: {fault: no_code, ahead: 0, for: 1}}]
  drive:
    - run: {speed: 38, until: {time: 20}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 38, until: {after: 10}}
  findings: []
  kept: [code-report]
  not_kept: [och-hold, och-stop]

- case: a 1 s «ОЧ» that is not reported
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {time: 15}, do: {fault: no_code, ahead: 0, for: 1}}]
  drive:
    - run: {speed: 38, until: {time: 20}}
    - model: {without: [report]}
  findings: [code-report]

- case: a 1 s «ОЧ» reported after 58 s
  clause: irp:II.14
  lesson:
    start: {at: 6600}
    events: [{when: {time: 5}, do: {fault: no_code, ahead: 0, for: 1}}]
  drive:
    - run: {speed: 30, until: {time: 63}}
    - report: {topic: als, indication: ОЧ, circuit: 117}
    - run: {speed: 30, until: {after: 5}}
    - finish
  findings: []
  kept: [code-report]

- case: a 1 s «ОЧ» reported after 63 s
  clause: irp:II.14
  lesson:
    start: {at: 6600}
    events: [{when: {time: 5}, do: {fault: no_code, ahead: 0, for: 1}}]
  drive:
    - run: {speed: 30, until: {time: 68}}
    - report: {topic: als, indication: ОЧ, circuit: 117}
    - run: {speed: 30, until: {after: 5}}
    - finish
  findings: [code-report]

- case: stopping for a 1 s «ОЧ» all the same
  clause: irp:III.1.8
  lesson:
    start: {at: 6880}
    events: [{when: {time: 15}, do: {fault: no_code, ahead: 0, for: 1}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - wait: 12
    - report: {topic: als, indication: ОЧ, circuit: here}
    - wait: 5
    - run: {speed: 38, until: {speed_above: 30}}
  findings: []
  kept: [code-report]

- case: a 3 s «ОЧ» is still brief
  clause: irp:III.1.8
  lesson:
    start: {at: 6880}
    events: [{when: {time: 15}, do: {fault: no_code, ahead: 0, for: 3}}]
  drive:
    - run: {speed: 38, until: {time: 20}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 38, until: {after: 10}}
    - finish
  findings: []
  kept: [code-report]

- case: a 3.5 s «ОЧ» needs a stop
  clause: irp:III.1.8
  lesson:
    start: {at: 6970}
    events: [{when: {time: 20}, do: {fault: no_code, ahead: 0, for: 3.5}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {time: 25}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 18, until: {after: 30}}
  findings: [och-stop]

- case: a 5 s «ОЧ» at speed, braked to a stand after it has cleared
  clause: irp:III.1.8
  lesson:
    start: {at: 6560}
    events: [{when: {time: 25}, do: {fault: no_code, ahead: 0, for: 5}}]
  drive:
    - run: {speed: 60, until: {als: ОЧ}}
    - wait: 2
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - wait: 5
    - run: {speed: 19, until: {after: 26}}
  findings: []
  kept: [och-stop, och-report]

- case: a brief «ОЧ» after «0», with a stop, a report and the hold
  clause: irp:III.1.8
  lesson:
    start: {at: 6900}
    events:
      - {when: {time: 0}, do: {fault: zero_code, circuit: 119}}
      - {when: {travelled: 62}, do: {fault: no_code, circuit: 121, for: 2}}
  drive:
    - wait: 5
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: ОЧ}}
    - wait: 2
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - wait: 3
    - run: {speed: 19, until: {after: 26}}
  findings: []
  kept: [och-stop, och-report, och-hold]

- case: a brief «ОЧ» after «0», without a stop
  clause: irp:III.1.8
  lesson:
    start: {at: 6900}
    events:
      - {when: {time: 0}, do: {fault: zero_code, circuit: 119}}
      - {when: {travelled: 62}, do: {fault: no_code, circuit: 121, for: 2}}
  drive:
    - wait: 5
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: ОЧ}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: [och-stop]

- case: a brief «ОЧ» after «0», without the hold
  clause: irp:II.15
  lesson:
    start: {at: 6900}
    events:
      - {when: {time: 0}, do: {fault: zero_code, circuit: 119}}
      - {when: {travelled: 62}, do: {fault: no_code, circuit: 121, for: 2}}
  drive:
    - wait: 5
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - wait: 3
    - run: {speed: 38, until: {speed_above: 30}}
  findings: [och-hold]

- case: a brief «ОЧ» after «0», with only the «0» reported
  clause: irp:III.1.8
  lesson:
    start: {at: 6900}
    events:
      - {when: {time: 0}, do: {fault: zero_code, circuit: 119}}
      - {when: {travelled: 62}, do: {fault: no_code, circuit: 121, for: 2}}
  drive:
    - wait: 5
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: ОЧ}}
    - stop
    - run: {speed: 19, until: {after: 26}}
    - model: {without: [report]}
  findings: [och-report]

- case: a brief «ОЧ» does not cut short the hold after a long one
  clause: irp:II.15
  lesson:
    start: {at: 6880}
    events:
      - {when: {time: 0}, do: {fault: no_code, circuit: 121}}
      - {when: {travelled: 310}, do: {fault: no_code, ahead: 0, for: 1}}
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {als: ОЧ}}
    - run: {speed: 19, until: {als: permissive}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 38, until: {speed_above: 30}}
  findings: [och-hold]

- case: a 3 s «0» needs only a report
  clause: irp:III.1.7
  lesson:
    start: {at: 6880}
    events: [{when: {time: 15}, do: {fault: zero_code, ahead: 0, for: 3}}]
  drive:
    - run: {speed: 38, until: {time: 20}}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 38, until: {after: 10}}
    - finish
  findings: []
  kept: [code-report]

- case: a 1 s «0» that is not reported
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {time: 15}, do: {fault: zero_code, ahead: 0, for: 1}}]
  drive:
    - run: {speed: 38, until: {time: 20}}
    - model: {without: [report]}
  findings: [code-report]

- case: a 3.5 s «0» needs a stop
  clause: irp:III.1.7
  lesson:
    start: {at: 6970}
    events: [{when: {time: 20}, do: {fault: zero_code, ahead: 0, for: 3.5}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {time: 25}}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 18, until: {after: 30}}
    - finish
  findings: [zero-stop]

- case: two flickers 4 s apart on one circuit, and one report after both
  clause: irp:II.14
  lesson:
    start: {at: 6970}
    events:
      - {when: {time: 10}, do: {fault: no_code, ahead: 0, for: 1}}
      - {when: {time: 14}, do: {fault: no_code, ahead: 0, for: 1}}
  drive:
    - run: {speed: 30, until: {time: 20}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - model: {without: [report]}
  findings: []
  kept: [code-report]

- case: a report of one flicker does not cover a later one
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events:
      - {when: {time: 5}, do: {fault: no_code, ahead: 0, for: 1}}
      - {when: {time: 25}, do: {fault: no_code, ahead: 0, for: 1}}
  drive:
    - run: {speed: 30, until: {time: 8}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 30, until: {time: 30}}
    - model: {without: [report]}
  findings: [code-report]
