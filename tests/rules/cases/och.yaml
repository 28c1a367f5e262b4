- case: stop, report, creep, and hold 20 for 26 s
  clause: irp:III.1.8
  lesson:
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 117}}]
  drive:
    - model: {until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - run: {speed: 38, until: {after: 10}}
  findings: []
  kept: [och-stop, och-report, och-report-first, och-speed, och-hold]

- case: rolling on with the pedal, without a stop
  clause: irp:III.1.8
  lesson:
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 117}}]
  drive:
    - run: {speed: 18, until: {sees: {kind: sign, value: "117", within: 10}}}
    - pedal: {down: true}
    - run: {speed: 18, until: {als: ОЧ}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 18, until: {als: permissive}}
    - run: {speed: 18, until: {after: 30}}
  findings: [och-stop]
