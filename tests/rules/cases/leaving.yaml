- case: leaving with someone caught in the doors
  clause: irp:III.2.15
  lesson:
    start: {station: Левада, doors: open}
    events: [{when: {time: 0}, do: {fault: caught_in_doors}}]
  drive:
    - wait: {time: 17}
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - wait: 2
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [leave-safely]

- case: reopening to free someone who is caught
  clause: irp:III.2.15
  lesson:
    start: {station: Левада, doors: open}
    events: [{when: {time: 0}, do: {fault: caught_in_doors}}]
  drive:
    - wait: {time: 17}
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - wait: 2
    - open_doors: {side: left}
    - wait: 4
    - announce
    - wait: 2
    - close_doors
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [leave-safely]

- case: freeing someone after closing on time is not closing late
  clause: irp:III.2.15
  lesson:
    start: {station: Левада, doors: open}
    timetable: {Левада: 25}
    events: [{when: {time: 0}, do: {fault: caught_in_doors}}]
  drive:
    - wait: {time: 17}
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - wait: 2
    - open_doors: {side: left}
    - wait: 8
    - announce
    - wait: 2
    - close_doors
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [leave-safely, close-on-time]

- case: taking power while the doors are still closing on someone
  clause: irp:III.2.15
  lesson:
    start: {station: Левада, doors: open}
    events: [{when: {time: 0}, do: {fault: caught_in_doors}}]
  drive:
    - wait: {time: 17}
    - announce
    - wait: 3
    - close_doors
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [leave-safely]

- case: leaving with smoke in a car, though it was reported
  clause: irp:III.2.15
  lesson:
    start: {station: Левада}
    events: [{when: {time: 0}, do: {fault: smoke_in_car}}]
  drive:
    - wait: 5
    - report: {topic: fault, what: smoke_in_car}
    - wait: 5
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [leave-safely]

- case: waiting until the smoke is dealt with
  clause: irp:III.2.15
  lesson:
    start: {station: Левада}
    events: [{when: {time: 0}, do: {fault: smoke_in_car, for: 40}}]
  drive:
    - wait: 20
    - report: {topic: fault, what: smoke_in_car}
    - wait: {time: 42}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [leave-safely, fault-report]

- case: smoke appears once the train is in the tunnel
  clause: irp:III.2.15
  lesson:
    start: {at: 7100}
    events: [{when: {time: 10}, do: {fault: smoke_in_car}}]
  drive:
    - run: {speed: 38, until: {time: 20}}
    - report: {topic: fault, what: smoke_in_car}
  findings: []
  kept: [fault-report]

- case: smoke in a car, unreported
  clause: irp:II.14
  lesson:
    start: {at: 7100}
    events: [{when: {time: 10}, do: {fault: smoke_in_car}}]
  drive:
    - model: {without: [report]}
  findings: [fault-report]

- case: stopping for a signal from the platform
  clause: irp:III.2.15
  lesson:
    start: {station: Левада}
    events: [{when: {time: 0}, do: {fault: stop_signal}}]
  drive:
    - controller: {position: 3}
    - wait: {standing: false}
    - wait: 2
    - stop
    - wait: 5
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [watch-platform]

- case: ignoring a signal from the platform
  clause: irp:III.2.15
  lesson:
    start: {station: Левада}
    events: [{when: {time: 0}, do: {fault: stop_signal}}]
  drive:
    - run: {speed: 38, until: {after: 15}}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [watch-platform]
