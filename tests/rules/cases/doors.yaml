# Passengers get off for 8 s and on for 8 s more.

- case: announce, close, check and leave
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
  drive:
    - wait: {time: 17}
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - wait: 2
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [announce, alighting-first, close-when-clear, leave-on-stop-code]

- case: closing with no announcement
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
  drive:
    - wait: {time: 20}
    - close_doors
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [announce]

- case: announcing only after the doors have closed
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
  drive:
    - wait: {time: 20}
    - close_doors
    - wait: 1
    - announce
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [announce]

- case: an announcement at one station does not serve at the next
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
    goal: {arrive: Заводська}
  drive:
    - model: {until: {circuit: 125, doors: open}}
    - wait: 20
    - close_doors
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [announce]

- case: closing while passengers get off
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
  drive:
    - wait: {time: 3}
    - announce
    - wait: 2
    - close_doors
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [alighting-first]

- case: closing once they are off, while others still board
  clause: irp:III.2.14
  lesson:
    start: {at: 7250}
    goal: {arrive: Заводська}
  drive:
    - stop_at: {past_mark: 0}
    - open_doors: {side: left}
    - wait: 9
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [alighting-first]

- case: reopening for a late passenger
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
  drive:
    - wait: {time: 17}
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - open_doors: {side: left}
    - wait: 4
    - announce
    - wait: 2
    - close_doors
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [announce, alighting-first]

- case: closing 5 s before departure
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
    timetable: {Левада: 35}
  drive:
    - wait: {time: 27}
    - announce
    - wait: {time: 30}
    - close_doors
    - wait: {time: 35}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [close-on-time]

- case: closing 8 s before departure
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
    timetable: {Левада: 35}
  drive:
    - wait: {time: 24}
    - announce
    - wait: {time: 27}
    - close_doors
    - wait: {time: 35}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [close-on-time]

- case: closing 10 s before departure
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
    timetable: {Левада: 35}
  drive:
    - wait: {time: 22}
    - announce
    - wait: {time: 25}
    - close_doors
    - wait: {time: 35}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [close-on-time]

- case: closing late because passengers were still getting off
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
    timetable: {Левада: 6}
  drive:
    - wait: {time: 8}
    - announce
    - wait: 2
    - close_doors
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [alighting-first]

- case: closing late because the code was «0»
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
    timetable: {Левада: 25}
    events: [{when: {time: 2}, do: {fault: zero_code, circuit: 111, for: 33}}]
  drive:
    - wait: {time: 37}
    - announce
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [close-when-clear]

- case: the timetable is no reason to close on passengers getting off
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
    timetable: {Левада: 10}
  drive:
    - wait: {time: 3}
    - announce
    - wait: {time: 5}
    - close_doors
    - wait: {time: 10}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [alighting-first]

- case: «0» appears half a second before the doors close
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
    events: [{when: {time: 19.5}, do: {fault: zero_code, circuit: 111, for: 10}}]
  drive:
    - wait: {time: 17}
    - announce
    - wait: {time: 20}
    - close_doors
    - wait: {time: 32}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
  kept: [announce]

- case: closing with the exit signal at danger
  clause: irp:III.2.14
  lesson:
    start: {station: Спортивна, doors: open}
    goal: {arrive: Заводська}
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: СП-127, for: 30}}]
  drive:
    - wait: {time: 17}
    - announce
    - wait: 3
    - close_doors
    - wait: {als: permissive}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [close-when-clear]

- case: opening on the side away from the platform
  clause: irp:III.2.14
  lesson:
    start: {at: 7250}
    goal: {arrive: Заводська}
  drive:
    - stop_at: {past_mark: 0}
    - open_doors: {side: right}
    - wait: 3
    - finish
  findings: [doors-at-platform]

- case: opening the wrong side, shutting it at once and opening the right one
  clause: irp:III.2.14
  lesson:
    start: {at: 7250}
    goal: {arrive: Заводська}
  drive:
    - stop_at: {past_mark: 0}
    - open_doors: {side: right}
    - wait: 1
    - close_doors
    - wait: {doors: closed}
    - open_doors: {side: left}
    - model: {until: {circuit: 127}}
    - finish
  findings: [doors-at-platform]

- case: opening before the train has stopped
  clause: irp:III.2.14
  lesson:
    start: {at: 7300}
  drive:
    - run: {speed: 15, until: {mark_within: 9}}
    - open_doors: {side: left}
    - stop
  findings: [doors-at-platform]

- case: opening with the last car in the tunnel, then drawing up
  clause: irp:III.2.14
  lesson:
    start: {at: 7300}
  drive:
    - stop_at: {past_mark: -20}
    - open_doors: {side: left}
    - wait: 3
    - close_doors
    - wait: {doors: closed}
    - stop_at: {past_mark: 0}
  findings: [doors-at-platform]

- case: opening in the tunnel
  clause: irp:III.2.14
  lesson:
    start: {at: 7200}
  drive:
    - run: {speed: 20, until: {after: 6}}
    - stop
    - open_doors: {side: left}
    - wait: 2
    - close_doors
    - wait: {doors: closed}
  findings: [doors-at-platform]

- case: stopping at the mark and leaving with the doors never opened
  clause: irp:III.2.14
  lesson:
    start: {at: 7250}
    goal: {arrive: Заводська}
  drive:
    - stop_at: {past_mark: 0}
    - wait: 3
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: [alighting-first]

- case: closing 20 s late is left to the timetable report, which starts at 30 s
  clause: irp:III.2.14
  lesson:
    start: {station: Левада, doors: open}
    timetable: {Левада: 35}
  drive:
    - wait: {time: 52}
    - announce
    - wait: {time: 55}
    - close_doors
    - wait: {doors: closed}
    - run: {speed: 38, until: {after: 15}}
    - finish
  findings: []
