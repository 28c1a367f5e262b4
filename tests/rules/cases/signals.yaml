# On the level map, signal Т-1 stands at 2200 m, at the end of circuit 301.

- case: stopping at a red, naming it and waiting for it to clear
  clause: isi:III.4.1
  lesson:
    start: {at: 1800}
    map: level
    goal: {arrive: Третя}
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: Т-1, for: 130}}]
  drive:
    - model: {until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - run: {speed: 18, until: {sees: {name: Т-1, within: 30}}}
    - stop
    - wait: 20
    - report: {topic: signal, signal: Т-1}
    - wait: {als: permissive}
    - run: {speed: 38, until: {after: 15}}
  findings: []
  kept: [signal-stop, signal-report]

- case: standing at a red without naming it
  clause: irp:III.1.10
  lesson:
    start: {at: 1800}
    map: level
    goal: {arrive: Третя}
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: Т-1}}]
  drive:
    - model: {until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - run: {speed: 18, until: {sees: {name: Т-1, within: 30}}}
    - stop
    - wait: 65
    - finish
  findings: [signal-report]

- case: naming the wrong signal
  clause: irp:III.1.10
  lesson:
    start: {at: 1800}
    map: level
    goal: {arrive: Третя}
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: Т-1}}]
  drive:
    - model: {until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - run: {speed: 18, until: {sees: {name: Т-1, within: 30}}}
    - stop
    - report: {topic: signal, signal: Т-3}
    - wait: 65
    - finish
  findings: [report-facts]

- case: naming the red from the stop on «0», well short of it
  clause: irp:III.1.10
  lesson:
    start: {at: 1800}
    map: level
    goal: {arrive: Третя}
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: Т-1, for: 130}}]
  drive:
    - model: {until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - report: {topic: signal, signal: Т-1}
    - wait: {als: permissive}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [zero-report]

- case: creeping past a red, then stopping and reporting
  clause: isi:III.4.1
  lesson:
    start: {at: 1800}
    map: level
    goal: {arrive: Третя}
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: Т-1}}]
  drive:
    - model: {until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - run: {speed: 18, until: {circuit: 303}}
    - stop
    - report: {topic: signal, signal: Т-1, passed: true}
    - read_back
    - wait: 3
    - run: {speed: 38, until: {after: 15}}
  findings: [signal-stop]
  kept: [passed-signal-stop, passed-signal-report]

- case: a warning of faulty circuits does not cover a red
  clause: irp:VII.24
  lesson:
    start: {at: 1880}
    map: level
    goal: {arrive: Третя}
    events:
      - {when: {time: 0}, do: {fault: signal_at_danger, signal: Т-1}}
      - {when: {time: 0}, do: {dispatcher: warn_of_circuits, ahead: 100, length: 150}}
  drive:
    - read_back
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - report: {topic: als, indication: "0", circuit: here}
    - run: {speed: 18, until: {circuit: 303}}
    - stop
    - report: {topic: signal, signal: Т-1, passed: true}
    - read_back
    - finish
  findings: [signal-stop]

- case: a signal drops 20 m ahead, and the driver stops and reports
  clause: irp:II.12
  lesson:
    start: {at: 1800}
    map: level
    goal: {arrive: Третя}
    events: [{when: {travelled: 380}, do: {fault: signal_at_danger, signal: Т-1}}]
  drive:
    - run: {speed: 55, until: {als: "0"}}
    - wait: 2
    - stop
    - wait: 10
    - report: {topic: signal, signal: Т-1, passed: true}
    - report: {topic: als, indication: "0", circuit: 301}
    - read_back
    - wait: 3
    - pedal: {down: true}
    - run: {speed: 19, until: {after: 10}}
  findings: []
  kept: [passed-signal-stop, passed-signal-report]

- case: a signal drops 20 m ahead, and the driver reports but runs on
  clause: irp:II.12
  lesson:
    start: {at: 1800}
    map: level
    goal: {arrive: Третя}
    events: [{when: {travelled: 380}, do: {fault: signal_at_danger, signal: Т-1}}]
  drive:
    - run: {speed: 55, until: {circuit: 303}}
    - report: {topic: signal, signal: Т-1, passed: true}
    - report: {topic: als, indication: "0", circuit: 301}
    - run: {speed: 50, until: {after: 20}}
    - read_back
    - finish
  findings: [passed-signal-stop]

- case: stopping past a dropped signal and moving off with no order
  clause: irp:III.2.10
  lesson:
    start: {at: 1800}
    map: level
    goal: {arrive: Третя}
    events: [{when: {travelled: 380}, do: {fault: signal_at_danger, signal: Т-1}}]
  drive:
    - run: {speed: 55, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: 301}
    - report: {topic: signal, signal: Т-1, passed: true}
    - run: {speed: 19, until: {after: 10}}
    - read_back
    - finish
  findings: [passed-signal-stop]

- case: stopping past a dropped signal and reporting only the code
  clause: irp:III.2.10
  lesson:
    start: {at: 1800}
    map: level
    goal: {arrive: Третя}
    events: [{when: {travelled: 380}, do: {fault: signal_at_danger, signal: Т-1}}]
  drive:
    - run: {speed: 55, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: 301}
    - wait: 70
    - finish
  findings: [passed-signal-report]

- case: a signal drops 300 m ahead, with room to stop
  clause: isi:III.4.1
  lesson:
    start: {at: 1800}
    map: level
    goal: {arrive: Третя}
    events: [{when: {travelled: 100}, do: {fault: signal_at_danger, signal: Т-1, for: 90}}]
  findings: []
  kept: [signal-stop]

- case: held at a red exit signal, the driver names it
  clause: irp:III.1.10
  lesson:
    start: {station: Спортивна}
    goal: {arrive: Заводська}
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: СП-127, for: 80}}]
  drive:
    - wait: 10
    - report: {topic: signal, signal: СП-127}
    - wait: {als: permissive}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [leave-on-stop-code]

- case: leaving past a red exit signal
  clause: isi:III.4.1
  lesson:
    start: {station: Спортивна}
    goal: {arrive: Заводська}
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: СП-127}}]
  drive:
    - wait: 3
    - report: {topic: als, indication: "0", circuit: here}
    - report: {topic: signal, signal: СП-127}
    - wait: 5
    - pedal: {down: true}
    - run: {speed: 10, until: {circuit: 127}}
    - stop
    - report: {topic: signal, signal: СП-127, passed: true}
    - read_back
    - finish
  findings: [signal-stop]

- case: held at a red exit signal, the driver reports the code and the signal
  clause: irp:III.1.10
  lesson:
    start: {at: 7300}
    goal: {arrive: Заводська}
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: СП-127}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - stop_at: {past_mark: 0, speed: 18}
    - open_doors: {side: left}
    - report: {topic: als, indication: "0", circuit: here}
    - report: {topic: signal, signal: СП-127}
    - wait: 70
    - finish
  findings: []
  kept: [platform-code-report]

- case: saying that the train is short of a signal that it has passed
  clause: irp:III.2.10
  lesson:
    start: {at: 1800}
    map: level
    goal: {arrive: Третя}
    events: [{when: {travelled: 380}, do: {fault: signal_at_danger, signal: Т-1}}]
  drive:
    - run: {speed: 55, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: 301}
    - report: {topic: signal, signal: Т-1, passed: false}
    - read_back
    - wait: 70
    - finish
  findings: [report-facts]

- case: held at a red exit signal, the driver reports only the code
  clause: irp:III.1.10
  lesson:
    start: {at: 7300}
    goal: {arrive: Заводська}
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: СП-127}}]
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: "0"}}
    - stop_at: {past_mark: 0, speed: 18}
    - open_doors: {side: left}
    - report: {topic: als, indication: "0", circuit: here}
    - wait: 100
    - finish
  findings: [signal-report]

- case: passing a signal that was already red, and in sight, as the run began
  clause: irp:II.12
  lesson:
    map: kharkiv-1
    start: {station: Спортивна, track: 1}
    trains: [{at: 7678, waits: 900}]
    goal: {arrive: Заводська}
  drive:
    - [{wait: 1}, {pedal: {down: true}}, {run: {speed: 8, until: {past: СП-127}}}, stop]
    - {report: {topic: als, indication: ОЧ, circuit: here}}
    - [{report: {topic: signal, signal: СП-127, passed: true}}, {wait: 1}, finish]
  findings: [signal-stop]
