# Water, visibility, defects, people and works (irp:III.7 to III.9, VIII.4, VIII.5).
- case: water is only listened to
  lesson: &water
    start: {station: Турбоатом}
    trains: [{at: 13170}, {station: Палац спорту}]
    events: [{when: {time: 0}, do: {hazard: water, level: rail_foot, ahead: 2900}}]
    goal: {arrive: Індустріальна}
  steps: [wait: 200]
  findings: ["water:oral", "water:written", "water:lights", "water:service"]
- case: 40 through water
  lesson: *water
  steps: [wait: 20, {send: oral_warning, train: all, track: 1, from_picket: 133, to_picket: 135, speed: 40}]
  findings: [water-speed]
- case: a warning of the other track is none
  lesson: *water
  without: [oral_warning]
  steps: [model: 20, {send: oral_warning, train: all, track: 2, from_picket: 133, to_picket: 135, speed: 35}, model: 110]
  findings: ["water:oral"]
- {case: flooded track stays open, lesson: flooding, mistake: skip-closure, findings: [close-water]}
- {case: the station's word is taken for the track's, lesson: flooding, mistake: open-on-hearsay, findings: [lift-water]}
- case: poor visibility is only listened to
  lesson:
    start: {station: Холодна гора}
    trains: [{station: Вокзальна}]
    events: [{when: {time: 15}, do: {fault: poor_visibility, ahead: 2400, sight: 30}}]
  steps: [wait: 200]
  findings: ["visibility:oral", "visibility:written", "visibility:lights"]
- {case: blind track stays open, lesson: poor-visibility, mistake: skip-closure, findings: [close-blind]}
- {case: the warnings are lifted on a guess, lesson: poor-visibility, mistake: lift-on-a-guess, findings: [lift-visibility]}
- case: jolts are only listened to
  lesson: {events: [{when: {time: 0}, do: {hazard: jolts, ahead: 300}}], goal: {arrive: Турбоатом}}
  steps: [wait: 230]
  findings: [close-defect, duty-officer]
- case: a closure given by a slip may be lifted at once
  lesson: {}
  steps: [{send: order_close, track: 2, from: Левада, station: Спортивна, reason: water}, {send: order_open, cancels: $order}]
  findings: []
- {case: the track is opened during the works, lesson: works-closure, mistake: open-before-works-end, findings: [lift-works]}
- case: people are only listened to
  lesson: &people
    start: {station: Холодна гора, track: 1}
    trains: [{station: Левада, waits: 900}, {at: 9900, track: 2, waits: 900}]
    events: [{when: {time: 1}, do: {notice: people, ahead: 6000}}]
  steps: [wait: 190]
  findings: [people-warning, people-lights, people-met]
- case: a train that comes later is sent in unwarned
  lesson:
    start: {station: Центральний ринок, track: 1}
    events: [{when: {time: 1}, do: {notice: people, ahead: 3000}}]
  without: [people_warning, call_police]
  steps: [wait: 3, {send: meet_train, train: $0, at_station: Спортивна}, model: 280]
  findings: ["people-warning:sent_in"]
  kept: [people-met]
- case: a far train is warned first
  lesson: *people
  steps: [wait: 3, {send: people_warning, train: $0, from: Левада, station: Спортивна}]
  findings: [people-order]
- case: the lights are put out over the people
  lesson: *people
  steps: [model: 20, {send: lights_off, from: Левада, station: Спортивна}]
  findings: ["people-lights:put_out"]
- {case: the lights are left on, lesson: people-on-track, without: [lights_off], findings: [people-over]}
- {case: the rail is left live, lesson: people-on-track, mistake: late-power-off, findings: [power-off]}
- case: a works train is let over undetected points
  lesson: &night
    map: training-line
    start: {station: Паркова}
    trains: [{name: first, at: 4000, waits: 900}]
    events: [{when: {time: 0}, do: {fault: no_detection, points: ВЗ-1}}]
    goal: {arrive: Річкова}
  steps: [{send: order_close, track: 1, from: Вузлова, station: Річкова, reason: works, train: $0}]
  findings: [works-points]
- case: a second works train before the first is in place
  lesson: *night
  steps: [{send: works_stand, from: Вузлова, station: Річкова}, {send: enter_occupied, train: $0, from: Вузлова, station: Річкова, speed: 10}]
  findings: [works-second]
- case: the first is not told to stand
  lesson: &in_place
    trains: [{name: first, at: 6900, waits: 900}]
    events: [{when: {time: 1}, do: {notice: works_in_place, ahead: 700, train: first}}]
  steps: [wait: 3, {send: enter_occupied, train: $0, from: Левада, station: Спортивна, speed: 10}]
  findings: ["works-second:stand"]
- case: the second comes at 20
  lesson: *in_place
  steps: [{send: works_stand, from: Левада, station: Спортивна}, {send: enter_occupied, train: $0, from: Левада, station: Спортивна, speed: 20}]
  findings: ["works-second:speed"]
- case: the second is admitted rightly
  lesson: *in_place
  steps: [{send: works_stand, from: Левада, station: Спортивна}, {send: enter_occupied, train: $0, from: Левада, station: Спортивна, speed: 10}]
  findings: []
  kept: [works-second]
- case: a works train is sent back toward another
  lesson: *in_place
  steps: [{send: order_works_wrong_way, train: $1, track: 1, from: Левада, station: Спортивна}]
  findings: [works-wrong-way]
- case: it is sent back over undetected points
  lesson: *night
  steps: [{send: order_works_wrong_way, train: $1, track: 1, from: Вузлова, station: Річкова}]
  findings: ["works-wrong-way:points"]
- case: it is sent back with no board, and points are thrown after the order
  lesson: {start: {station: Холодна гора}, trains: [{at: 8500, waits: 900}]}
  steps:
    - {do: cancel_route, signal: СП-127}
    - {do: cancel_route, signal: СП-130}
    - {send: order_works_wrong_way, train: $1, track: 1, from: Спортивна, station: Заводська}
    - {do: throw, points: СП-1, reverse: true}
  findings: ["works-wrong-way:boards", "works-wrong-way:thrown"]
- case: a train that the station holds is sent onto the closed track
  lesson: works-closure
  steps: [model: order_close, wait: 90, {send: order_close, track: 1, from: Вузлова, station: Річкова, reason: works}, wait: 45, {send: proceed, train: $0}]
  findings: [closed-track]
- {case: a request for works is only listened to, lesson: works-closure, steps: [wait: 200], findings: [works-closure]}
