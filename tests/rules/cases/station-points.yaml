# A station officer: throwing points, and points that fail. On seed 0 the lesson's train is 251, and the next 253.

- case: trying points that a route has locked
  clause: irp:IV.1.5
  lesson: &open
    map: junction-line
    seat: station
    workplace: {station: Центральна, local_control: true}
    start: {station: Лісова}
    goal: {arrive: Центральна}
  drive: [{throw: {points: ЦН-2, position: reverse}}]
  findings: [post-throw-check]

- case: the auxiliary button on the panel's word
  clause: irp:VII.6
  lesson: &occupied
    <<: *open
    workplace: {station: Центральна, local_control: true, automatic: false}
    events: [{when: {time: 0}, do: {fault: false_occupancy, circuit: 38}}]
  drive: [&over {throw: {points: ЦН-2, position: reverse, using: auxiliary}}]
  findings: [post-auxiliary-look]

- case: one look for two throws
  clause: irp:VII.6
  lesson: *occupied
  drive: [{send: {target: ЦН-2}}, *over, {wait: 4}, &back {throw: {points: ЦН-2, position: normal, using: auxiliary}}]
  findings: [post-auxiliary-look]

- case: a look before each throw
  clause: irp:VII.6
  lesson: *occupied
  drive: [{send: {target: ЦН-2}}, *over, {wait: 4}, {send: {target: ЦН-2}}, *back]
  findings: []
  kept: [post-auxiliary-look, post-button-entry]

- case: throwing points beside a train that has not been told
  clause: irp:VII.7
  lesson: &partly
    <<: *occupied
    trains: [{at: 2420, track: 2, waits: 900}]
    events: []
  drive: [{send: {target: ЦН-2}}, *over]
  findings: [post-auxiliary-warning]

- case: telling it first
  clause: irp:VII.7
  lesson: *partly
  drive:
    - [{tell: {train: 254, say: points_change}}, {send: {target: ЦН-2}}, *over]
    - [{write: {entry: button, button: auxiliary, device: ЦН-2}}, finish]
  findings: []
  kept: [post-auxiliary-warning, post-auxiliary-look]

- case: cranking after both sets, a look, and a word to the dispatcher
  clause: irp:VII.11
  lesson: &jammed
    <<: *occupied
    events: [{when: {time: 0}, do: {fault: points_jammed, points: ЦН-2}}]
  drive:
    - &main
      - [{route: {signal: ЦН-51, track: 1}}, {route: {signal: ЦН-53, track: 1}}, {throw: {points: ЦН-2, position: reverse}}]
    - &reserve {throw: {points: ЦН-2, position: reverse, using: reserve}}
    - &asked {ask: {about: crank, points: ЦН-2}}
    - &seen {inspect: {target: ЦН-2}}
    - &cranked [{work: {work: lower_shutter}}, {work: {work: crank}}]
  findings: []
  kept: [post-crank-steps]

- case: cranking without trying the reserve set
  clause: irp:VII.11
  lesson: *jammed
  drive: [*main, *asked, *seen, *cranked]
  findings: [post-crank-steps]
  observed: {post-crank-steps: default}

- case: cranking without a look
  clause: irp:VII.11
  lesson: *jammed
  drive: [*main, *reserve, *asked, {go: {place: ЦН-2}}, *cranked]
  findings: [post-crank-steps]
  observed: {post-crank-steps: unseen}

- case: cranking without the dispatcher's knowledge
  clause: irp:VII.11
  lesson: *jammed
  drive: [*main, *reserve, *seen, *cranked]
  findings: [post-crank-steps]
  observed: {post-crank-steps: untold}

- case: clamping with the shutter up
  clause: irp:VII.13
  lesson: &lost
    <<: *occupied
    start: {station: Центральна}
    goal: {arrive: Озерна}
    events: [{when: {time: 0}, do: {fault: blade_open, points: ЦН-1}}]
  drive: [{inspect: {target: ЦН-1}}, {work: {work: clamp}}]
  findings: [post-shutter-first]

- case: an order over points with a clamp and no padlock
  clause: irp:VII.12
  lesson: *lost
  drive:
    - &checked
      - [{wait: {heard: shows.no_detection}}, {model: {would: {do: inspect}}}]
      - &prepared
        - [{route: {signal: ЦН-53, track: 1}}, {ask: {about: section, track: 1}}]
        - [{cap: {device: ЦН-3, "on": true}}, {cap: {device: ЦН-53, "on": true}}, {cap: {device: ЦН-1, "on": true}}]
        - send: {target: ЦН-53}
    - &clamped [{go: {place: ЦН-1}}, {work: {work: lower_shutter}}, {work: {work: clamp}}]
    - &ready {report: {topic: route_ready, signal: ЦН-53}}
  findings: [post-points-secured]

- case: an order over an open blade, which derails the train
  clause: irp:VII.12
  lesson: *lost
  drive: [*checked, *ready, {wait: {heard: order.pass}}, {write: {entry: order, order: 11}}, repeat, {wait: {over: true}}]
  findings: [post-points-secured]
  arrives: false

- case: disconnected points clamped, and their mate left loose
  clause: irp:VII.18
  lesson: {<<: *lost, events: [{when: {time: 0}, do: {officer: disconnect, points: ЦН-1}}]}
  drive: [*prepared, *clamped, {work: {work: padlock}}, *ready]
  findings: [post-points-secured]

- case: detection lost under a train, which is left to run
  clause: irp:VII.14
  lesson: &under
    <<: *lost
    start: {station: Центральна, passengers: false}
    goal: {stable: Т3}
    events:
      - {when: {time: 0}, do: {officer: send_to, track: Т3}}
      - {when: {travelled: 43}, do: {fault: no_detection, points: ЦН-1}}
  drive:
    - &rang [repeat, {route: {signal: ЦН-53, track: Т3}}, {wait: {heard: shows.no_detection}}]
    - wait: 25
  findings: [post-detection-lost]

- case: stopping it, and letting it go before anyone has looked
  clause: irp:VII.14
  lesson: *under
  drive: [*rang, {tell: {train: 251, say: stop}}, {wait: 10}, {tell: {train: 251, say: proceed}}]
  findings: [post-detection-lost]
  observed: {post-detection-lost: went_on}

- case: trying to throw trailed points
  clause: irp:IV.4.7
  lesson: &trailed
    <<: *open
    events: [{when: {time: 0}, do: {officer: trail, points: ЦН-2}}]
  drive: [{throw: {points: ЦН-2, position: reverse}}]
  findings: [post-trailed]

- case: cancelling their route unasked
  clause: irp:IV.4.7
  lesson: *trailed
  drive: [{cancel: {signal: ЦН-52}}]
  findings: [post-trailed]
  observed: {post-trailed: route}

- case: cancelling it with the dispatcher's leave
  clause: irp:IV.4.7
  lesson: *trailed
  drive: [{ask: {about: release, points: ЦН-2}}, {wait: {heard: may_release}}, {cancel: {signal: ЦН-52}}]
  findings: []
  kept: [post-trailed]
