- case: naming a circuit far away
  clause: irp:III.1.10
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: 113}
    - wait: 70
    - finish
  findings: [report-facts]

- case: naming no place at all
  clause: irp:III.1.10
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0"}
    - wait: 70
    - finish
  findings: [report-facts]

- case: giving the place when the dispatcher asks for it
  clause: irp:III.1.10
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ}
    - wait: {heard: ask_place}
    - wait: 10
    - report: {topic: als, indication: ОЧ, circuit: here}
    - read_back
  findings: []
  kept: [och-report, report-facts]

- case: saying «0» for «ОЧ»
  clause: irp:III.1.10
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: no_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - wait: 5
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - model: {without: [report]}
  findings: [report-facts]

- case: a picket that is one off
  clause: irp:III.1.10
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", picket: 71}
    - wait: 5
    - finish
  findings: []
  kept: [report-facts]

- case: a picket that is five off
  clause: irp:III.1.10
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", picket: 75}
    - wait: 70
    - finish
  findings: [report-facts]

- case: naming the circuit where the code was lost, from the next one
  clause: irp:III.1.10
  lesson:
    start: {at: 6560}
    events: [{when: {travelled: 370}, do: {fault: zero_code, circuit: 119, length: 300}}]
  drive:
    - run: {speed: 60, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: 119}
    - wait: 5
    - finish
  findings: []
  kept: [report-facts]

- case: naming the circuit where the train stands, not where the code was lost
  clause: irp:III.1.10
  lesson:
    start: {at: 6560}
    events: [{when: {travelled: 370}, do: {fault: zero_code, circuit: 119, length: 300}}]
  drive:
    - run: {speed: 60, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: 121}
    - wait: 5
    - finish
  findings: []
  kept: [report-facts]

- case: saying the same true report twice
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - wait: 10
    - report: {topic: als, indication: "0", circuit: here}
    - wait: 5
    - finish
  findings: []
  kept: [zero-report]

- case: reporting both the code and the stop
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {fault: zero_code, circuit: 121}}]
  drive:
    - run: {speed: 35, until: {als: "0"}}
    - stop
    - report: {topic: als, indication: "0", circuit: here}
    - report: {topic: stop, circuit: here}
    - wait: 15
    - finish
  findings: []
  kept: [zero-report]

- case: reporting «ОЧ» that never showed
  clause: irp:II.14
  lesson:
    start: {at: 6880}
  drive:
    - run: {speed: 35, until: {after: 10}}
    - report: {topic: als, indication: ОЧ, circuit: here}
    - run: {speed: 35, until: {after: 5}}
    - finish
  findings: [false-report]

- case: reporting people who are not there
  clause: irp:II.14
  lesson:
    start: {at: 6880}
  drive:
    - run: {speed: 35, until: {after: 10}}
    - report: {topic: people, picket: here}
    - run: {speed: 35, until: {after: 5}}
    - finish
  findings: [false-report]

- case: never repeating the dispatcher's warning
  clause: irp:VI.1.6
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 121}}]
  drive:
    - wait: 62
    - report: {topic: stop, circuit: here}
    - finish
  findings: [read-back]

- case: repeating a warning after 58 s
  clause: irp:II.3
  lesson:
    start: {station: Левада}
    events: [{when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 121}}]
  drive:
    - wait: {read_back_wanted: true}
    - wait: 58
    - read_back
    - wait: 3
    - finish
  findings: []
  kept: [read-back]

- case: repeating a warning after 63 s
  clause: irp:II.3
  lesson:
    start: {station: Левада}
    events: [{when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 121}}]
  drive:
    - wait: {read_back_wanted: true}
    - wait: 63
    - read_back
    - wait: 3
    - finish
  findings: [read-back]

- case: repeating the wrong speed and leaving it so
  clause: irp:II.3
  lesson:
    start: {station: Левада}
    events: [{when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 121}}]
  drive:
    - read_back: {speed: 40}
    - wait: 70
    - finish
  findings: [read-back]

- case: repeating the wrong speed, then putting it right
  clause: irp:II.3
  lesson:
    start: {station: Левада}
    events: [{when: {time: 0}, do: {dispatcher: warn_of_circuits, circuit: 121}}]
  drive:
    - read_back: {speed: 40}
    - read_back
    - wait: 3
    - finish
  findings: []
  kept: [read-back]

- case: told to stop, the driver repeats, stops and says so
  clause: irp:II.3
  lesson:
    start: {at: 6600}
    events: [{when: {time: 12}, do: {dispatcher: stop}}]
  drive:
    - run: {speed: 38, until: {heard: stop_order}}
    - wait: 6
    - read_back
    - stop
    - wait: 20
    - report: {topic: done}
    - read_back
    - wait: 3
    - run: {speed: 38, until: {after: 15}}
  findings: []
  kept: [order-to-stop, done-report, read-back]

- case: told to stop, the driver stops first and repeats afterwards
  clause: irp:II.3
  lesson:
    start: {at: 6600}
    events: [{when: {time: 12}, do: {dispatcher: stop}}]
  drive:
    - run: {speed: 38, until: {heard: stop_order}}
    - wait: 2
    - stop
    - wait: 10
    - read_back
    - wait: 3
    - report: {topic: done}
    - read_back
    - wait: 3
    - run: {speed: 38, until: {after: 15}}
  findings: []
  kept: [order-to-stop, done-report]

- case: repeating the order to stop and running on
  clause: irp:II.3
  lesson:
    start: {at: 6600}
    events: [{when: {time: 12}, do: {dispatcher: stop}}]
  drive:
    - run: {speed: 38, until: {heard: stop_order}}
    - read_back
    - run: {speed: 38, until: {after: 45}}
    - finish
  findings: [order-to-stop]

- case: stopping as told and not saying so
  clause: irp:II.3
  lesson:
    start: {at: 6600}
    events: [{when: {time: 12}, do: {dispatcher: stop}}]
  drive:
    - run: {speed: 38, until: {heard: stop_order}}
    - read_back
    - stop
    - wait: 65
    - finish
  findings: [done-report]

- case: stopping as told and moving off unbidden
  clause: irp:II.3
  lesson:
    start: {at: 6600}
    events: [{when: {time: 12}, do: {dispatcher: stop}}]
  drive:
    - run: {speed: 38, until: {heard: stop_order}}
    - read_back
    - stop
    - report: {topic: done}
    - wait: 1
    - run: {speed: 20, until: {after: 6}}
    - finish
  findings: [order-to-stop]

- case: moving off before repeating the word to go on
  clause: irp:II.3
  lesson:
    start: {at: 6600}
    events: [{when: {time: 12}, do: {dispatcher: stop}}]
  drive:
    - run: {speed: 38, until: {heard: stop_order}}
    - read_back
    - stop
    - report: {topic: done}
    - wait: {heard: proceed}
    - run: {speed: 20, until: {after: 6}}
    - read_back
    - finish
  findings: [order-to-stop]

- case: saying that the train stands while it still runs
  clause: irp:II.3
  lesson:
    start: {at: 6600}
    events: [{when: {time: 12}, do: {dispatcher: stop}}]
  drive:
    - run: {speed: 38, until: {heard: stop_order}}
    - read_back
    - report: {topic: done}
    - wait: 3
    - stop
    - wait: 3
    - report: {topic: done}
    - wait: 5
    - finish
  findings: [false-report]
