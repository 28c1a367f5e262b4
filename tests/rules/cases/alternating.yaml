- case: stop, report and stand until the code returns
  clause: isi:III.3
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: alternating_code, circuit: 121, for: 100}}]
  drive:
    - run: {speed: 35, until: {als: 0/ОЧ}}
    - wait: 2
    - stop
    - wait: 20
    - report: {topic: als, indication: 0/ОЧ, circuit: here}
    - wait: {als: permissive}
    - run: {speed: 19, until: {after: 26}}
  findings: []
  kept: [alternating-stop, alternating-stay, alternating-report]

- case: rolling through the alternating code with the pedal
  clause: isi:III.3
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: alternating_code, circuit: 121, for: 100}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: 0/ОЧ}}
    - report: {topic: als, indication: 0/ОЧ, circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - finish
  findings: [alternating-stop]

- case: stopping, reporting, then creeping on
  clause: isi:III.3
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: alternating_code, circuit: 121, for: 100}}]
  drive:
    - run: {speed: 35, until: {als: 0/ОЧ}}
    - stop
    - report: {topic: als, indication: 0/ОЧ, circuit: here}
    - wait: 5
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - finish
  findings: [alternating-stay]

- case: drawing forward a few metres
  clause: isi:III.3
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: alternating_code, circuit: 121, for: 100}}]
  drive:
    - run: {speed: 35, until: {als: 0/ОЧ}}
    - stop
    - report: {topic: als, indication: 0/ОЧ, circuit: here}
    - wait: 5
    - pedal: {down: true}
    - run: {speed: 5, until: {after: 4}}
    - stop
    - wait: {als: permissive}
    - finish
  findings: [alternating-stay]

- case: standing without a report
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: alternating_code, circuit: 121, for: 100}}]
  drive:
    - run: {speed: 35, until: {als: 0/ОЧ}}
    - stop
    - wait: {als: permissive}
    - finish
  findings: [alternating-report]

- case: reporting the alternating code after 59 s
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: alternating_code, circuit: 121, for: 100}}]
  drive:
    - run: {speed: 35, until: {als: 0/ОЧ}}
    - stop
    - wait: 59
    - report: {topic: als, indication: 0/ОЧ, circuit: here}
    - finish
  findings: []
  kept: [alternating-report]

- case: reporting the alternating code after 62 s
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: alternating_code, circuit: 121, for: 100}}]
  drive:
    - run: {speed: 35, until: {als: 0/ОЧ}}
    - stop
    - wait: 62
    - report: {topic: als, indication: 0/ОЧ, circuit: here}
    - finish
  findings: [alternating-report]

- case: «ОЧ» turns into the alternating code and the train creeps on
  clause: isi:III.3
  lesson:
    start: {at: 6880}
    events:
      - {when: {time: 0}, do: {fault: no_code, circuit: 121, for: 40}}
      - {when: {time: 40}, do: {fault: alternating_code, circuit: 121}}
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {als: 0/ОЧ}}
    - report: {topic: als, indication: 0/ОЧ, circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - finish
  findings: [alternating-stop]

- case: a warning of faulty circuits does not cover the alternating code
  clause: irp:III.1.11
  lesson:
    start: {at: 6880}
    events:
      - {when: {time: 0}, do: {fault: alternating_code, circuit: 121, for: 100}}
      - {when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 121}}
  drive:
    - read_back
    - pedal: {down: true}
    - run: {speed: 18, until: {als: 0/ОЧ}}
    - report: {topic: als, indication: 0/ОЧ, circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - finish
  findings: [alternating-stop]
