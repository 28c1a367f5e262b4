# The wrong direction and two-way working (irp:III.4, III.5).
- case: the order is given with nothing prepared
  lesson: &beyond
    map: training-line
    start: {at: 3800, track: 1}
    trains: [{station: Північна, waits: 900}]
    goal: {arrive: Річкова}
  steps: [{send: order_wrong_way, train: $0, track: 1, from: Вузлова, station: Річкова, bound_for: Вузлова, speed: 40}]
  findings:
    - opposing
    - "closure-extent:entrance"
    - "wrong-way-ready:lights"
    - "wrong-way-ready:driver"
    - "wrong-way-ready:caps"
    - boards
    - wrong-way-speed
- case: the steps may come in any order, and the boards only before the approval
  lesson: *beyond
  steps:
    - {do: cap, device: ВЗ-2}
    - {send: prepare_return, train: $0, station: Вузлова}
    - {do: cancel_route, signal: ВЗ-73}
    - {send: lights_on, from: Річкова, station: Вузлова}
    - {do: cap, device: ВЗ-1}
    - {send: hold, at_station: Паркова, track: 1}
    - {send: protect, track: 1, from: Вузлова, station: Річкова}
    - {send: order_wrong_way, train: $0, track: 1, from: Вузлова, station: Річкова, bound_for: Вузлова, speed: 20, settle: false}
    - ignore: 20
    - wait: 8
  findings: []
  kept: [opposing, closure-extent, wrong-way-clear, wrong-way-ready, boards, wrong-way-speed]
- case: a train on the adjoining run has not been stopped
  lesson: {start: {at: 6500}, trains: [{at: 4900}]}
  steps:
    - {send: prepare_return, train: $0, station: Левада}
    - {send: hold, at_station: Майдан Конституції, track: 1}
    - {send: lights_on, from: Левада, station: Спортивна}
    - {send: order_wrong_way, train: $0, track: 1, from: Майдан Конституції, station: Спортивна, bound_for: Левада, speed: 20, settle: false}
  findings: ["opposing:running"]
- {case: with no entrance signal one run is too little, lesson: back-to-a-plain-station, mistake: close-too-little, findings: [closure-extent]}
- case: a train stands at the platform behind
  lesson: {start: {at: 6700}, trains: [{station: Левада, waits: 900}]}
  steps:
    - {send: prepare_return, train: $0, station: Левада}
    - {send: hold, at_station: Майдан Конституції, track: 1}
    - {send: lights_on, from: Левада, station: Спортивна}
    - {send: order_wrong_way, train: $0, track: 1, from: Майдан Конституції, station: Спортивна, bound_for: Левада, speed: 20, settle: false}
  findings: [wrong-way-clear]
- {case: points on the way are undetected, lesson: wrong-direction, mistake: send-over-loose-points, findings: ["wrong-way-clear:points"]}
- case: a second train is sent before the first has arrived
  lesson: {start: {at: 7100}, trains: [{at: 6500}]}
  steps:
    - {send: prepare_return, train: $0, station: Левада, settle: false}
    - {send: prepare_return, train: $1, station: Левада}
    - {send: hold, at_station: Майдан Конституції, track: 1}
    - {send: lights_on, from: Левада, station: Спортивна}
    - {send: protect, track: 1, from: Майдан Конституції, station: Спортивна}
    - wait: 60
    - {send: order_wrong_way, train: $1, track: 1, from: Майдан Конституції, station: Спортивна, bound_for: Левада, speed: 20}
    - {send: order_wrong_way, train: $0, track: 1, from: Майдан Конституції, station: Спортивна, bound_for: Левада, speed: 20}
  findings: [one-at-a-time]
- {case: the track is opened under the train, lesson: back-to-a-plain-station, mistake: open-before-arrival, findings: [open-too-soon]}
- {case: the track is opened with the boards up, lesson: back-to-a-plain-station, mistake: open-with-boards-up, findings: [open-boards]}
- {case: the track stays closed, lesson: back-to-a-plain-station, without: [unprotect], findings: [open-due]}
- case: two-way working with nothing prepared
  lesson:
    map: training-line
    start: {station: Вузлова, track: 1}
    trains: [{at: 2300, waits: 900}]
    events: [{when: {time: 0}, do: {fault: no_detection, points: ВЗ-1}}]
    goal: {arrive: Річкова}
  steps: [{send: order_two_way, train: $0, track: 1, from: Вузлова, station: Річкова}]
  findings:
    - "two-way-safe:occupied"
    - "two-way-safe:hold"
    - "two-way-safe:boards"
    - "two-way-safe:points"
    - "two-way-safe:entrance"
    - "two-way-ready:lights"
    - "two-way-ready:caps"
    - "two-way-ready:driver"
    - "two-way-ready:assistant"
