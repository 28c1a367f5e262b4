# Stop codes, false codes and aspects, and lost signalling (irp:III.1.11, VII.24 to VII.34).
- {case: the next train is not asked, lesson: och-in-tunnel, without: [code_question], findings: [ask-next]}
- {case: not all are warned, lesson: och-in-tunnel, without: [faulty_circuits], findings: [warn-all]}
- {case: nobody is sent to an «ОЧ», lesson: och-in-tunnel, mistake: skip-signal-service, findings: [call-service]}
- case: a «0» behind another train calls for nothing
  lesson: {trains: [{at: 6900, waits: 150}, {station: Центральний ринок}]}
  steps: [wait: 330]
  findings: []
  kept: [calls]
- case: faulty circuits at 40
  lesson: och-in-tunnel
  steps: [model: faulty_circuits, {send: faulty_circuits, train: all, circuits: [119], speed: 40}]
  findings: [code-speed]
- case: a lower speed is never wrong
  lesson: och-in-tunnel
  steps: [model: faulty_circuits, {send: faulty_circuits, train: all, circuits: [119], speed: 10}]
  findings: []
  kept: [code-speed]
- case: a false code is only listened to
  lesson: false-code
  steps: [wait: 245]
  findings: ["false-code:service", "false-code:instructor", "false-code:meet", "false-code:withdraw", "false-code:ask"]
- {case: no order suspends the ALS, lesson: false-code, without: [order_stop_als], findings: ["false-code:order"]}
- case: a second train confirms the false code and not all are warned
  lesson:
    start: {station: Заводська, track: 1}
    trains: [{at: 9800, waits: 900}, {at: 8500, waits: 20}]
    events: [{when: {time: 0}, do: {fault: false_code, circuit: 139, length: 1000}}]
    goal: {arrive: Турбоатом}
  without: [faulty_circuits, call_signal_service]
  steps: [model: 260]
  findings: ["false-code:warn", "false-code:service"]
- {case: no warnings of a false aspect, lesson: false-aspect, without: [order_signal_warnings], findings: [signal-warnings]}
- {case: no speed is given with the signalling lost, lesson: signalling-lost, without: [faulty_circuits], findings: [unsignalled]}
- {case: trains follow closely with the signalling lost, lesson: signalling-lost, without: [hold], findings: ["unsignalled:interval"]}
- {case: 35 after a false code, lesson: false-code, mistake: too-high-a-speed, findings: [false-code-speed]}
