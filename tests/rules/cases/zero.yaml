# Circuit 121 runs from 6964 to 7169 m.

- case: stop, report, creep, and speed up as soon as the code returns
  clause: irp:III.1.7
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - wait: 2
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 38, until: {speed_above: 30}}
  findings: []
  kept: [zero-stop, zero-report, zero-speed]
  not_kept: [och-hold]

- case: reporting on the move after the stop
  clause: irp:III.1.7
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - pedal: {down: true}
    - run: {speed: 19, until: {after: 20}}
    - report: {topic: als, indication: "0", picket: here}
    - run: {speed: 19, until: {als: permissive}}
    - finish
  findings: []
  kept: [zero-stop, zero-report]

- case: reporting while still braking for «0»
  clause: irp:III.1.7
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - controller: {position: -3}
    - wait: 1
    - report: {topic: als, indication: "0", circuit: here}
    - stop
    - wait: 15
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
  findings: []
  kept: [zero-report]

- case: reporting «0» after the code has returned, naming the circuit behind
  clause: irp:III.1.7
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 30, until: {after: 10}}
    - report: {topic: als, indication: "0", circuit: 121}
    - finish
  findings: []
  kept: [zero-report, report-facts]

- case: rolling through «0» with the pedal
  clause: irp:III.1.7
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 19, until: {als: permissive}}
  findings: [zero-stop]

- case: stopping only 150 m into the «0»
  clause: irp:III.1.7
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 18, until: {after: 30}}
    - stop
    - run: {speed: 19, until: {als: permissive}}
    - finish
  findings: [zero-stop]

- case: never reporting «0»
  clause: irp:III.1.7
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - model: {without: [report]}
  findings: [zero-report]

- case: reporting «0» 59 s after the stop
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - wait: 59
    - report: {topic: als, indication: "0", circuit: here}
    - finish
  findings: []
  kept: [zero-report]

- case: reporting «0» 62 s after the stop
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - wait: 62
    - report: {topic: als, indication: "0", circuit: here}
    - finish
  findings: [zero-report]

- case: full power on «0» until the ARS steps in
  clause: irp:III.1.7
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - controller: {position: 3}
    - wait: {speed_above: 10}
    - wait: {ars_braking: true}
    - run: {speed: 19, until: {als: permissive}}
    - finish
  findings: [zero-speed]

- case: taking power without the pedal moves nothing
  clause: irp:III.1.7
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - controller: {position: 1}
    - wait: 3
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - finish
  findings: []
  kept: [zero-speed]

- case: standing until the «0» clears
  clause: irp:III.1.7
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121, for: 60}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - wait: {als: permissive}
    - run: {speed: 38, until: {speed_above: 30}}
  findings: []
  kept: [zero-stop, zero-report]

- case: following a train that stands at the station
  clause: irp:III.1.7
  lesson:
    start: {at: 6700}
    trains: [{station: Спортивна, waits: 100}]
  findings: []
  kept: [zero-stop, zero-report]

- case: «0» comes while the train stands, and it moves off 2 s later
  clause: irp:III.1.7
  lesson:
    start: {at: 6970}
    events: [{when: {time: 5}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - wait: {time: 6}
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - wait: {time: 7}
    - run: {speed: 19, until: {als: permissive}}
    - finish
  findings: []
  kept: [zero-report]

- case: meeting «0» at speed with the pedal down, and letting the ARS slow the train to 20
  clause: irp:III.1.7
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 35, until: {als: "0"}}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - finish
  findings: [zero-stop]

- case: letting the pedal up while creeping on «0»
  clause: irp:III.1.7
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - run: {speed: 19, until: {after: 12}}
    - pedal: {down: false}
    - wait: {standing: true}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - finish
  findings: [pedal-held]

- case: a quick stop on «0» from walking pace, moving off at once
  clause: irp:III.1.7
  lesson:
    start: {at: 6950}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 3, until: {als: "0"}}
    - stop
    - run: {speed: 19, until: {after: 5}}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - finish
  findings: []
  kept: [zero-stop]
