# The platform of Спортивна is circuit 125, from 7374 m; that of Левада is 111.

- case: rolling to the mark on «0» with the pedal, then reporting
  clause: irp:III.1.9
  lesson:
    start: {at: 7300}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 125}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - stop_at: {past_mark: 0, speed: 18}
    - open_doors: {side: left}
    - wait: 20
    - report: {topic: als, indication: "0", circuit: here}
  findings: []
  kept: [platform-code-stop, platform-code-report]

- case: rolling to the mark on «ОЧ» with the pedal, then reporting
  clause: irp:III.1.9
  lesson:
    start: {at: 7300}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 125}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: ОЧ}}
    - stop_at: {past_mark: 0, speed: 18}
    - report: {topic: als, indication: ОЧ, circuit: here}
  findings: []
  kept: [platform-code-stop, platform-code-report]

- case: stopped short by the ARS, drawing up and reporting at the mark
  clause: irp:III.1.9
  lesson:
    start: {at: 7300}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 125}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - wait: 3
    - pedal: {down: true}
    - stop_at: {past_mark: 0, speed: 18}
    - report: {topic: als, indication: ОЧ, circuit: here}
  findings: []
  kept: [platform-code-stop, platform-code-report]

- case: stopped short by the ARS, reporting and then drawing up
  clause: irp:III.1.9
  lesson:
    start: {at: 7300}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 125}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - wait: 15
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - pedal: {down: true}
    - stop_at: {past_mark: 0, speed: 18}
  findings: []
  kept: [platform-code-stop, platform-code-report]

- case: stopping 7 m past the mark on «0»
  clause: irp:III.1.9
  lesson:
    start: {at: 7300}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 125}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - stop_at: {past_mark: 7, speed: 18}
    - report: {topic: als, indication: "0", circuit: here}
    - report: {topic: missed_stop}
  findings: [platform-code-stop]

- case: «0» stays through the stop and is not reported
  clause: irp:III.1.9
  lesson:
    start: {at: 7300}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 125}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - stop_at: {past_mark: 0, speed: 18}
    - model: {without: [report]}
  findings: [platform-code-report]

- case: «0» clears during the stop
  clause: irp:III.1.9
  lesson:
    start: {at: 7300}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 125, for: 65}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - stop_at: {past_mark: 0, speed: 18}
    - model: {without: [report]}
  findings: []
  kept: [platform-code-stop]

- case: «ОЧ» clears during the stop
  clause: irp:III.1.9
  lesson:
    start: {at: 7300}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 125, for: 65}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: ОЧ}}
    - stop_at: {past_mark: 0, speed: 18}
    - model: {without: [report]}
  findings: []
  kept: [platform-code-stop]

- case: «0» clears before the stop, so the report is still owed
  clause: irp:III.1.9
  lesson:
    start: {at: 7300}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 125, for: 28}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - stop_at: {past_mark: 0, speed: 18}
    - model: {without: [report]}
  findings: [code-report]

- case: «0» comes and goes while the train stands at the platform
  clause: irp:III.1.9
  lesson:
    start: {station: Левада, doors: open}
    events: [{when: {time: 3}, do: {fault: zero_code, circuit: 111, for: 10}}]
  drive:
    - wait: {time: 17}
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [leave-on-stop-code]

- case: «0» clears only after 70 s at the platform, unreported
  clause: irp:III.1.9
  lesson:
    start: {station: Левада, doors: open}
    events: [{when: {time: 3}, do: {fault: zero_code, circuit: 111, for: 70}}]
  drive:
    - wait: {als: "0"}
    - wait: {als: permissive}
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [leave-on-stop-code]

- case: leaving on «0» with permission, repeated
  clause: irp:III.2.11
  lesson:
    start: {station: Левада, doors: open}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 111}}]
  drive:
    - wait: {time: 17}
    - report: {topic: als, indication: "0", circuit: here}
    - read_back
    - wait: 3
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [leave-on-stop-code, close-when-clear]

- case: leaving on «0» straight after the report
  clause: irp:III.2.11
  lesson:
    start: {station: Левада}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 111}}]
  drive:
    - wait: 3
    - pedal: {down: true}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - read_back
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [leave-on-stop-code]

- case: leaving on «0» and repeating the permission on the move
  clause: irp:III.2.11
  lesson:
    start: {station: Левада}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 111}}]
  drive:
    - wait: 3
    - report: {topic: als, indication: "0", circuit: here}
    - wait: {read_back_wanted: true}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - read_back
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [leave-on-stop-code]

- case: leaving on «0» after a wrong read-back
  clause: irp:III.2.11
  lesson:
    start: {station: Левада}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 111}}]
  drive:
    - wait: 3
    - report: {topic: als, indication: "0", circuit: here}
    - read_back: {speed: 40}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - read_back
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [leave-on-stop-code]

- case: closing the doors on «0» before the permission
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 111}}]
  drive:
    - wait: {time: 17}
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - report: {topic: als, indication: "0", circuit: here}
    - read_back
    - wait: 3
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [close-when-clear]

- case: leaving on «ОЧ» with permission, and holding 20
  clause: irp:III.2.11
  lesson:
    start: {station: Левада, doors: open}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 111}}]
  drive:
    - wait: {time: 17}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - wait: 3
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - finish
  findings: []
  kept: [leave-on-stop-code, och-hold]

- case: leaving on «ОЧ» with permission, without the hold
  clause: irp:II.15
  lesson:
    start: {station: Левада, doors: open}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 111}}]
  drive:
    - wait: {time: 17}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
    - wait: 3
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [och-hold]

- case: «ОЧ» clears at the platform and the train leaves fast 8 s later
  clause: irp:II.15
  lesson:
    start: {station: Левада, doors: open}
    events: [{when: {time: 2}, do: {fault: no_code, circuit: 111, for: 15}}]
  drive:
    - wait: {time: 19}
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [och-hold]

- case: «ОЧ» clears at the platform and the train leaves fast 26 s later
  clause: irp:II.15
  lesson:
    start: {station: Левада, doors: open}
    events: [{when: {time: 2}, do: {fault: no_code, circuit: 111, for: 15}}]
  drive:
    - wait: {time: 37}
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [leave-on-stop-code]

- case: «0» appears after the doors have closed and the train leaves on the pedal
  clause: irp:III.2.15
  lesson:
    start: {station: Левада, doors: open}
    events: [{when: {time: 22}, do: {fault: zero_code, circuit: 111}}]
  drive:
    - wait: {time: 17}
    - announce
    - wait: 3
    - close_doors
    - wait: {time: 28}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [leave-on-stop-code]

- case: a permission at one station does not serve at the next
  clause: irp:III.2.11
  lesson:
    start: {station: Левада}
    goal: {arrive: Заводська}
    events:
      - {when: {time: 0}, do: {fault: zero_code, circuit: 111}}
      - {when: {time: 150}, do: {fault: zero_code, circuit: 125}}
  drive:
    - wait: 3
    - report: {topic: als, indication: "0", circuit: here}
    - read_back
    - wait: 3
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - pedal: {down: false}
    - model: {until: {circuit: 125, doors: closing}}
    - wait: {als: "0"}
    - wait: 5
    - pedal: {down: true}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 19, until: {als: permissive}}
    - read_back
    - finish
  findings: [leave-on-stop-code]
