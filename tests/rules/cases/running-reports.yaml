- case: a 9 s stop in the tunnel
  clause: irp:II.14
  lesson:
    start: {at: 6880}
  drive:
    - run: {speed: 30, until: {after: 10}}
    - stop
    - wait: 8
    - model: {without: [report]}
  findings: []
  kept: [stop-at-mark]

- case: a 12 s stop in the tunnel, unreported
  clause: irp:II.14
  lesson:
    start: {at: 6880}
  drive:
    - run: {speed: 30, until: {after: 10}}
    - stop
    - wait: 12
    - model: {without: [report]}
  findings: [stop-report]

- case: a stop in the tunnel, reported after moving off
  clause: irp:II.14
  lesson:
    start: {at: 6880}
  drive:
    - run: {speed: 30, until: {after: 10}}
    - stop
    - wait: 12
    - run: {speed: 30, until: {after: 10}}
    - report: {topic: stop, picket: here}
    - run: {speed: 30, until: {after: 3}}
    - finish
  findings: []
  kept: [stop-report]

- case: no traction, reported
  clause: irp:II.14
  lesson:
    start: {station: Левада}
    events: [{when: {time: 0}, do: {fault: no_traction, for: 40}}]
  drive:
    - controller: {position: 2}
    - wait: 20
    - report: {topic: fault, what: no_traction}
    - wait: {time: 41}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [fault-report]

- case: no traction, unreported
  clause: irp:II.14
  lesson:
    start: {station: Левада}
    events: [{when: {time: 0}, do: {fault: no_traction, for: 70}}]
  drive:
    - controller: {position: 2}
    - wait: {time: 71}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [fault-report]

- case: a fault that the driver had no way to notice
  clause: irp:II.14
  lesson:
    start: {at: 7200}
    events: [{when: {travelled: 200}, do: {fault: no_traction}}]
  drive:
    - run: {speed: 35, until: {mark_within: 90}}
    - stop_at: {past_mark: 0}
  findings: []
  kept: [stop-at-mark]
  not_kept: [fault-report]

- case: leaving 25 s late
  clause: irp:II.14
  lesson:
    start: {station: Левада}
    timetable: {Левада: 5}
  drive:
    - wait: {time: 30}
    - model: {without: [report]}
  findings: []
  kept: [stop-at-mark]

- case: leaving 32 s late, unreported
  clause: irp:II.14
  lesson:
    start: {station: Левада}
    timetable: {Левада: 5}
  drive:
    - wait: {time: 37}
    - model: {without: [report]}
  findings: [timetable-report]

- case: leaving 32 s late, reported on the move
  clause: irp:II.14
  lesson:
    start: {station: Левада}
    timetable: {Левада: 5}
  drive:
    - wait: {time: 37}
    - run: {speed: 38, until: {after: 15}}
    - report: {topic: timetable}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [timetable-report]

- case: leaving 40 s early, unreported
  clause: irp:II.14
  lesson:
    start: {station: Левада}
    timetable: {Левада: 40}
  drive:
    - run: {speed: 38, until: {after: 15}}
    - model: {without: [report]}
  findings: [timetable-report]
