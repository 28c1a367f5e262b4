# A station officer: the platform, portable signals and the contact rail. On seed 0 the lesson's train is 251.

- case: the ready signal during boarding
  clause: irp:III.2.16
  lesson: &ready
    map: junction-line
    seat: station
    workplace: {station: Озерна, place: platform}
    start: {station: Озерна, doors: open}
    goal: {arrive: Східна}
    events: [{when: {time: 0}, do: {officer: ready_signal, track: 1}}]
  drive: [repeat, {wait: {platform: boarding}}, &white {signal: {gesture: white_disc_raised, track: 1}}]
  findings: [post-ready-safe]

- case: the ready signal once boarding is over, with the doors still open
  clause: isi:V.3
  lesson: *ready
  drive: [repeat, {wait: {platform: open}}, *white, {wait: {platform: leaving}}]
  findings: []
  kept: [post-ready-safe, post-ready-in-time]

- case: the ready signal with someone caught, who is dragged
  clause: irp:III.2.16
  lesson: {<<: *ready, events: [{when: {time: 0}, do: {officer: caught}}]}
  drive: [repeat, {wait: {platform: caught}}, *white, {wait: {over: true}}]
  findings: [post-ready-safe]
  observed: {post-ready-safe: caught}
  arrives: false

- case: a ready train left standing
  clause: irp:III.2.16
  lesson: *ready
  drive: [repeat, {wait: {platform: closed}}, {wait: 50}]
  findings: [post-ready-in-time]

- case: the ready signal to a train that is to run through
  clause: isi:V.5
  lesson: &through
    <<: *ready
    start: {station: Центральна}
    events: [{when: {travelled: 50}, do: {officer: pass_through}}]
  drive: [repeat, *white, {wait: {platform: alighting}}]
  findings: [post-hand-signal]

- case: a train waved through, and no report
  clause: irp:III.2.18
  lesson: *through
  drive: [repeat, {signal: {gesture: white_disc_overhead, track: 1}}, {wait: 150}]
  findings: [post-movement-report]
  kept: [post-hand-signal]

- case: a train that is running through, and no signal
  clause: isi:V.4
  lesson: {<<: *through, events: [{when: {travelled: 50}, do: {officer: stop_through}}]}
  drive: [repeat, {wait: 90}]
  findings: [post-hand-signal]

- case: dark tail lights, and only the next driver told
  clause: irp:III.2.17
  lesson: &dark
    <<: *ready
    trains: [{station: Центральна}]
    events: [{when: {time: 0}, do: {fault: dark_tail_lights}}]
  drive: [{wait: 1}, {tell: {train: 253, say: tail_lights}}, {wait: 65}]
  findings: [post-tail-lights]
  kept: [post-tail-lights-warning]

- case: dark tail lights, and only the dispatcher told
  clause: irp:III.2.17
  lesson: *dark
  drive: [{wait: 1}, {report: {topic: tail_lights, train: 251}}, {wait: {over: true}}]
  findings: [post-tail-lights-warning]

- case: a train leaves for a tunnel with people in it, unwarned
  clause: irp:III.8.2
  lesson: {<<: *through, events: [{when: {time: 0}, do: {officer: people_in_tunnel, toward_station: Східна}}]}
  drive: [{model: {would: {say: people}}}, {wait: 60}]
  findings: [post-people-warning]

- case: a person on the track, with the rail cut first and the train stopped by the disc
  clause: irp:III.8.3
  lesson: &person
    <<: *through
    goal: {arrive: Озерна}
    events: [{when: {travelled: 60}, do: {officer: person, track: 1, at: 3300}}]
  drive:
    - &seen {wait: {heard: person_found}}
    - &cut {cut_power: {track: 1}}
    - signal: {gesture: red_disc_raised, track: 1}
    - &told {report: {topic: person, track: 1}}
    - &out [{lead_out: {through: end_door}}, hand_to_police]
  findings: []
  kept: [post-person-stop, post-person-report, post-person-power, post-person-out]

- case: the rail cut, and the train left to roll in
  clause: irp:III.8.3
  lesson: *person
  drive: [*seen, *cut, *told, *out]
  findings: [post-person-stop]

- case: no word to the dispatcher
  clause: irp:III.8.3
  lesson: *person
  drive: [*seen, &stopped {tell: {train: 251, say: stop}}, *cut, *out, {wait: 200}]
  findings: [post-person-report]

- case: going down with the rail live
  clause: irp:III.8.3
  lesson: *person
  drive: [*seen, *stopped, *told, *out]
  findings: [post-person-power]
  observed: {post-person-power: went_down}

- case: asking for the rail to be cut, and waiting for it
  clause: irp:III.8.3
  lesson: *person
  drive: [*seen, *stopped, *told, {report: {topic: power_off, track: 1}}, {wait: {heard: rail_dead}}, *out]
  findings: []

- case: pulling the person over the edge
  clause: irp:III.8.3
  lesson: *person
  drive: [*seen, *stopped, *cut, *told, {lead_out: {through: platform_edge}}]
  findings: [post-person-out]

- case: boards exactly 50 m off
  clause: isi:IV.2.1
  lesson: &obstacle
    <<: *person
    start: {station: Центральна, doors: open}
    events: [{when: {time: 0}, do: {officer: obstacle, track: 1, at: 3200}}]
  drive:
    - &near {place_board: {board: red, track: 1, at: 3150}}
    - &far {place_board: {board: red, track: 1, at: 3250}}
    - &done {report: {topic: protected, track: 1}}
  findings: []
  kept: [post-protect, post-protect-order]

- case: a board on one side only
  clause: isi:IV.2.1
  lesson: *obstacle
  drive: [*near, *done]
  findings: [post-protect]

- case: the far side first
  clause: isi:IV.2.1
  lesson: *obstacle
  drive: [*far, *near, *done]
  findings: [post-protect-order]

- case: 60 m on a gradient of 40 per mille
  clause: isi:IV.2.1
  lesson: {<<: *obstacle, events: [{when: {time: 0}, do: {officer: obstacle, track: 1, at: 3450}}]}
  drive: [{place_board: {board: red, track: 1, at: 3390}}, {place_board: {board: red, track: 1, at: 3510}}, *done]
  findings: [post-protect]

- case: 60 m in a curve of 300 m
  clause: isi:IV.2.1
  lesson:
    <<: *obstacle
    workplace: {station: Лісова}
    start: {station: Західна, doors: open}
    goal: {arrive: Лісова}
    events: [{when: {time: 0}, do: {officer: obstacle, track: 1, at: 1560}}]
  drive: [{place_board: {board: red, track: 1, at: 1500}}, {place_board: {board: red, track: 1, at: 1620}}, *done]
  findings: [post-protect]

- case: a board in the siding, and its points left free
  clause: isi:IV.3.2
  lesson:
    <<: *obstacle
    workplace: {station: Центральна}
    events: [{when: {time: 0}, do: {officer: obstacle, track: Т3, at: 2480}}]
  drive: [{place_board: {board: red, track: Т3, at: 2480}}, {report: {topic: protected, track: Т3}}]
  findings: [post-protect-siding]

- case: speed boards for six cars, put out as for five
  clause: isi:IV.1.4
  lesson: &slow
    <<: *obstacle
    events: [{when: {time: 0}, do: {officer: slow_boards, track: 1, at: 3100, length: 20, cars: 6}}]
  drive:
    - [repeat, {place_board: {board: green, track: 1, at: 3220}}, {place_board: {board: yellow, track: 1, at: 3000}}]
    - &reported {report: {topic: done, message: last}}
  findings: [post-slow-boards]

- case: speed boards for six cars
  clause: isi:IV.1.4
  lesson: *slow
  drive:
    - [repeat, {place_board: {board: green, track: 1, at: 3240}}, {place_board: {board: yellow, track: 1, at: 2980}}]
    - *reported
  findings: []
  kept: [post-slow-boards, post-instruction]

- case: the time signal, five seconds long
  clause: isi:XI.1
  lesson: &night
    <<: *ready
    workplace: {station: Озерна}
    events: [{when: {time: 0}, do: {officer: power_on}}]
  drive:
    - [repeat, &dim {lights: {group: working, "on": false}}, {wait: 5}, &lit {lights: {group: working, "on": true}}]
    - [*reported, finish]
  findings: []
  kept: [post-light-signal]

- case: the time signal as a flick of the switch
  clause: isi:XI.1
  lesson: *night
  drive: [repeat, *dim, {wait: 1}, *lit, *reported, finish]
  findings: [post-light-signal]
  observed: {post-light-signal: timing}

- case: two blinks for the time signal
  clause: isi:XI.1
  lesson: *night
  drive: [repeat, *dim, {wait: 5}, *lit, {wait: 5}, *dim, {wait: 5}, *lit, *reported, finish]
  findings: [post-light-signal]
  observed: {post-light-signal: default}

- case: one long sound when the rail goes off
  clause: isi:XI.5
  lesson: &night_off {<<: *night, events: [{when: {time: 0}, do: {officer: power_off}}]}
  drive: [{sound: {sound: one_long}}, {wait: 65}, finish]
  findings: [post-power-off-signal]

- case: announcing it instead
  clause: isi:XI.5
  lesson: *night_off
  drive: [{sound: {sound: announce_power_off}}, {wait: 1}, finish]
  findings: []
  kept: [post-power-off-signal]

- case: two long sounds with the rail live
  clause: isi:XI.5
  lesson: {<<: *night, events: []}
  drive: [{sound: {sound: two_long}}]
  findings: [post-power-off-signal]
  observed: {post-power-off-signal: live}

- case: a train called in onto a partly occupied track
  clause: irp:III.2.12
  lesson: &occupied
    <<: *through
    trains: [{at: 3385, passengers: false, waits: 260}]
    goal: {arrive: Озерна}
    events: [{when: {travelled: 60}, do: {dispatcher: partly_occupied}}]
  findings: []
  kept: [post-hand-signal]

- case: and one left standing at the end of the platform
  clause: isi:V.5
  lesson: *occupied
  drive: [repeat, {wait: 250}, finish]
  findings: [post-hand-signal]
