# A station officer: taking over, faults and their entries. On seed 0 the lesson's train is 251, and the next 253.

- case: taking over, with the checks in another order
  clause: irp:II.23
  lesson: &relief
    map: junction-line
    seat: station
    workplace: {station: Центральна, on_duty: false}
    start: {station: Лісова}
    goal: {arrive: Центральна}
    events: [{when: {time: 0}, do: {officer: give_control}}]
  drive:
    - &seven
      - [{check: {item: kit}}, {check: {item: tunnel_guard}}, {check: {item: telephones}}, {check: {item: seals}}]
      - [{check: {item: controls}}, {check: {item: journals}}, {check: {item: orders}}]
    - &eighth {check: {item: timetable}}
    - &signed {write: {entry: duty, counter: shown}}
    - [repeat, take_control]
  findings: []
  kept: [post-duty-checks, post-duty-entry, post-control, post-read-back]

- case: signing with one check left out
  clause: irp:II.23
  lesson: *relief
  drive: [*seven, *signed]
  findings: [post-duty-checks]

- case: signing with the wrong reading
  clause: irp:II.23
  lesson: *relief
  drive: [*seven, *eighth, {write: {entry: duty, counter: 1}}]
  findings: [post-duty-entry]
  observed: {post-duty-entry: counter}

- case: never signing
  clause: irp:II.23
  lesson: *relief
  drive: [*seven, *eighth, {wait: 200}]
  findings: [post-duty-entry]

- case: taking the panel unasked
  clause: irp:II.5
  lesson: &plain {<<: *relief, workplace: {station: Центральна}, events: []}
  drive: [take_control]
  findings: [post-control]
  observed: {post-control: unasked}

- case: being given the panel, and leaving it
  clause: irp:II.5
  lesson: {<<: *relief, workplace: {station: Центральна}}
  drive: [repeat, {wait: 100}]
  findings: [post-control]

- case: a fault entered first and reported after, and signed back
  clause: irp:II.6
  lesson: &faulty
    <<: *relief
    workplace: {station: Центральна, local_control: true}
    events: [{when: {time: 1}, do: [{fault: signal_at_danger, signal: ЦН-54}, {officer: mechanic}]}]
  drive:
    - &shown {wait: {heard: shows.dropped}}
    - &entered {write: {entry: fault, device: ЦН-54, what: signal_failed}}
    - &service {report: {topic: fault, to: signalling, device: ЦН-54, what: signal_failed}}
    - &told {report: {topic: fault, device: ЦН-54, what: signal_failed}}
    - &mended {wait: {heard: service.mended}}
    - [{report: {topic: repaired, device: ЦН-54}}, {write: {entry: repair, device: ЦН-54}}]
  findings: []
  kept: [post-fault-report, post-fault-service, post-fault-entry, post-repair]

- case: naming the wrong signal to the dispatcher
  clause: irp:II.6
  lesson: *faulty
  drive: [*shown, *entered, *service, {report: {topic: fault, device: ЦН-52, what: signal_failed}}, {wait: 130}]
  findings: [post-fault-report]

- case: calling the track service to a signal
  clause: irp:VII.2
  lesson: *faulty
  drive: [*shown, *entered, *told, {report: {topic: fault, to: track, device: ЦН-54, what: signal_failed}}, {wait: 130}]
  findings: [post-fault-service]

- case: telling everyone and writing nothing
  clause: irp:VII.2
  lesson: {<<: *faulty, events: [{when: {time: 1}, do: {fault: signal_at_danger, signal: ЦН-54}}]}
  drive: [*shown, *told, *service, {wait: 245}]
  findings: [post-fault-entry]

- case: signing for a repair without telling the dispatcher
  clause: irp:II.6
  lesson: *faulty
  drive: [*shown, *entered, *service, *told, *mended, {write: {entry: repair, device: ЦН-54}}, {wait: 185}]
  findings: [post-repair]

- case: breaking a seal with no entry
  clause: irp:II.7
  lesson: &local {<<: *faulty, events: []}
  drive: [{release: {signal: ЦН-54}}, {wait: 185}]
  findings: [post-button-entry]

- case: entering a call-on with the old reading
  clause: irp:II.7
  lesson: *local
  drive:
    - [{call_on: {signal: ЦН-54, "on": true}}, {write: {entry: button, button: call_on, device: ЦН-54, counter: 1}}]
    - wait: 185
  findings: [post-button-entry]

- case: throwing points that have no detection
  clause: irp:VII.2
  lesson:
    <<: *faulty
    workplace: {station: Центральна, local_control: true, automatic: false}
    events: [{when: {time: 0}, do: {fault: no_detection, points: ЦН-2}}]
  drive: [{wait: {heard: shows.no_detection}}, {throw: {points: ЦН-2, position: reverse}}]
  findings: [post-faulty-points]

- case: reporting the lights on with one group dark
  clause: irp:III.8.2
  lesson: &people
    <<: *plain
    events: [{when: {time: 0}, do: {officer: people_in_tunnel, toward_station: Озерна}}]
  drive:
    - [repeat, repeat, {lights: {group: working, "on": true}}, {report: {topic: done, message: 1}}]
  findings: [post-instruction]
  observed: {post-instruction: untrue}

- case: a false clear, with its signal left working by itself
  clause: irp:VII.9
  lesson: &lying
    <<: *faulty
    start: {station: Західна}
    trains: [{station: Центральна, waits: 150}]
    events: [{when: {time: 1}, do: {fault: false_clear, circuit: 35}}]
  drive:
    - &lie_told
      - wait: {heard: shows.false_clear}
      - report: {topic: fault, device: 35, what: false_clear}
      - report: {topic: fault, to: signalling, device: 35, what: false_clear}
      - write: {entry: fault, device: 35, what: false_clear}
    - [{wait: 155}, finish]
  findings: [post-false-clear]

- case: a route over a false clear, on the panel's word
  clause: irp:VII.9
  lesson: *lying
  drive: [*lie_told, {cancel: {signal: ЦН-51}}, {route: {signal: ЦН-51, track: 1}}, finish]
  findings: [post-false-clear-look]

- case: a route over a false clear after a look that found the train
  clause: irp:VII.9
  lesson: *lying
  drive: [*lie_told, {cancel: {signal: ЦН-51}}, {send: {target: 35}}, {route: {signal: ЦН-51, track: 1}}, finish]
  findings: [post-false-clear-look]
