# Circuit 119 begins at 6760 m, 121 at 6964 m and 123 at 7169 m.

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

- case: a slow driver who reports by picket
  clause: irp:III.1.8
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - wait: 2
    - stop
    - wait: 5
    - call
    - wait: 20
    - report: {topic: als, indication: ОЧ, picket: here}
    - wait: {read_back_wanted: true}
    - wait: 20
    - read_back
    - wait: 5
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: []
  kept: [och-stop, och-report, och-report-first, report-facts]

- case: reporting while still braking
  clause: irp:III.1.8
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - controller: {position: -3}
    - wait: 2
    - report: {topic: als, indication: ОЧ, circuit: here}
    - stop
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: []
  kept: [och-stop, och-report]

- case: stopping with the emergency brake
  clause: irp:III.1.8
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - emergency_brake
    - stop
  findings: []
  kept: [och-stop]

- case: stopping gently with the pedal already down
  clause: irp:III.1.8
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: ОЧ}}
    - wait: 2
    - stop: {position: -2}
  findings: []
  kept: [och-stop]

- case: moving off first and reporting on the move
  clause: irp:III.1.8
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - pedal: {down: true}
    - run: {speed: 19, until: {after: 10}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: [och-report-first]

- case: calling the dispatcher is not yet the report
  clause: irp:III.1.8
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - call
    - wait: 3
    - pedal: {down: true}
    - run: {speed: 19, until: {after: 10}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: [och-report-first]

- case: never reporting
  clause: irp:III.1.8
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - model: {without: [report]}
  findings: [och-report]

- case: telling only the station officer
  clause: irp:III.1.8
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here, to: station}
    - wait: 5
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - model: {without: [report]}
  findings: [och-report]

- case: reporting 59 s after the stop
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - wait: 59
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - finish
  findings: []
  kept: [och-report, och-report-late]

- case: calling in time and speaking 25 s later
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - wait: 55
    - call
    - wait: 25
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - finish
  findings: []
  kept: [och-report]

- case: full power on «ОЧ» until the ARS steps in
  clause: irp:III.1.8
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - controller: {position: 3}
    - wait: {speed_above: 10}
    - wait: {ars_braking: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: [och-speed]

- case: one stop serves for two dead circuits in a row
  clause: irp:III.1.8
  lesson:
    start: {at: 6700}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 119, length: 300}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - finish
  findings: []
  kept: [och-stop, och-hold]

- case: a second «ОЧ» after a good circuit needs its own stop
  clause: irp:III.1.8
  lesson:
    start: {at: 6500}
    events:
      - {when: {time: 0}, do: {fault: no_code, circuit: 117}}
      - {when: {time: 0}, do: {fault: no_code, circuit: 121}}
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {als: ОЧ}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - finish
  findings: [och-stop]

- case: a second «ОЧ» after a good circuit needs its own report
  clause: irp:III.1.8
  lesson:
    start: {at: 6500}
    events:
      - {when: {time: 0}, do: {fault: no_code, circuit: 117}}
      - {when: {time: 0}, do: {fault: no_code, circuit: 121}}
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {als: ОЧ}}
    - stop
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - finish
  findings: [och-report]

- case: the code returns after the stop, and the train leaves before the report
  clause: irp:III.1.8
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121, for: 30}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - wait: {als: permissive}
    - run: {speed: 19, until: {after: 10}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 19, until: {after: 26}}
  findings: [och-report-first]

- case: «ОЧ» straight after «0» needs a second stop
  clause: irp:III.1.8
  lesson:
    start: {at: 6900}
    events:
      - {when: {time: 0}, do: {fault: zero_code, circuit: 119}}
      - {when: {time: 0}, do: {fault: no_code, circuit: 121}}
  drive:
    - wait: 5
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: ОЧ}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - finish
  findings: [och-stop]

- case: stopping for «0» and again for the «ОЧ» after it
  clause: irp:III.1.8
  lesson:
    start: {at: 6900}
    events:
      - {when: {time: 0}, do: {fault: zero_code, circuit: 119}}
      - {when: {time: 0}, do: {fault: no_code, circuit: 121}}
  drive:
    - wait: 5
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - finish
  findings: []
  kept: [och-stop, och-hold]

- case: reporting 62 s after the stop
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - wait: 62
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - finish
  findings: [och-report-late]

- case: calling in time and then keeping silent for 45 s
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - wait: 55
    - call
    - wait: 45
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - finish
  findings: [och-report-late]

- case: letting the pedal up while creeping
  clause: irp:III.1.8
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - run: {speed: 19, until: {after: 12}}
    - pedal: {down: false}
    - wait: {standing: true}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: [pedal-held]
