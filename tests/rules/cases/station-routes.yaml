# A station officer: routes, and passing a signal at danger. On seed 0 the lesson's train is 251.

- case: leaving a train at a closed signal
  clause: irp:III.2.2
  lesson: &by_hand
    map: junction-line
    seat: station
    workplace: {station: Центральна, local_control: true, automatic: false}
    start: {station: Центральна}
    goal: {arrive: Озерна}
  drive: [{wait: 60}]
  findings: [post-route-in-time]

- case: a route onto the train at the platform
  clause: irp:III.2.3
  lesson: *by_hand
  drive: [{route: {signal: ЦН-51, track: 1}}]
  findings: [post-route-clear]

- case: a route across one that is locked
  clause: irp:III.2.3
  lesson: *by_hand
  drive: [{route: {signal: ЦН-52, track: 2}}, {route: {signal: Т3, track: 2}}]
  findings: [post-route-clear]
  observed: {post-route-clear: conflict}

- case: closing an open signal with no word to the driver
  clause: irp:II.16
  lesson: &open
    <<: *by_hand
    workplace: {station: Центральна, local_control: true}
    start: {station: Центральна, doors: open}
  drive: [{wait: 1}, {cancel: {signal: ЦН-53}}, finish]
  findings: [post-route-change]

- case: closing it before the driver has answered
  clause: irp:II.16
  lesson: *open
  drive: [&warned {tell: {train: 251, say: route_change}}, {cancel: {signal: ЦН-53}}, finish]
  findings: [post-route-change]
  observed: {post-route-change: unconfirmed}

- case: closing it once the driver has confirmed
  clause: irp:II.16
  lesson: *open
  drive: [*warned, {wait: {heard: driver.stopped}}, {cancel: {signal: ЦН-53}}]
  findings: []
  kept: [post-route-change]

- case: closing a signal that no train is near
  clause: irp:II.16
  lesson: *open
  drive: [{wait: 1}, {cancel: {signal: ЦН-52}}]
  findings: []

- case: a call-on with every check, the caps last and the paperwork after
  clause: irp:II.8
  lesson: &failed
    <<: *by_hand
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: ЦН-53}}]
  drive:
    - &set [{route: {signal: ЦН-53, track: 1}}, {wait: {heard: shows.signal_failed}}]
    - &told
      - report: {topic: fault, device: ЦН-53, what: signal_failed}
      - report: {topic: fault, to: signalling, device: ЦН-53, what: signal_failed}
    - &asked [{ask: {about: section, track: 1}}, {wait: {heard: section}}]
    - &looked {send: {target: ЦН-53}}
    - &capped [{cap: {device: ЦН-3, "on": true}}, {cap: {device: ЦН-53, "on": true}}, {cap: {device: ЦН-1, "on": true}}]
    - &lit {call_on: {signal: ЦН-53, "on": true}}
  findings: []
  kept: [post-way-clear, post-way-locked, post-red-caps, post-section-known, post-call-on-held, post-authority-entry]

- case: the same, looking in person
  clause: irp:VII.10
  lesson: *failed
  drive: [*set, *told, *capped, {inspect: {target: ЦН-53}}, *asked, {go: {place: desk}}, *lit]
  findings: []

- case: a call-on on the panel's word
  clause: irp:VII.10
  lesson: *failed
  drive: [*set, *told, *asked, *capped, *lit]
  findings: [post-way-clear]

- case: a call-on with the flank's points uncapped
  clause: irp:II.8
  lesson: *failed
  drive: [*set, *told, *asked, *looked, {cap: {device: ЦН-53, "on": true}}, {cap: {device: ЦН-1, "on": true}}, *lit]
  findings: [post-red-caps]

- case: a departure with no word of the section
  clause: irp:II.8
  lesson: *failed
  drive: [*set, *told, *looked, *capped, *lit]
  findings: [post-section-known]

- case: a call-on over points that lie right and are not locked
  clause: irp:II.8
  lesson: *failed
  drive: [*asked, *looked, *capped, *lit]
  findings: [post-way-locked]
  observed: {post-way-locked: default}

- case: a call-on over points that lie for the siding
  clause: irp:II.8
  lesson:
    <<: *failed
    events: [{when: {time: 0}, do: [{fault: signal_at_danger, signal: ЦН-53}, {officer: reverse, points: ЦН-1}]}]
  drive: [{wait: 4}, *asked, *looked, *capped, *lit, {write: {entry: button, button: call_on, device: ЦН-53, counter: shown}}, finish]
  findings: [post-way-locked]
  observed: {post-way-locked: wrong}

- case: putting the call-on out ahead of the cab
  clause: irp:II.8
  lesson: *failed
  drive: [*set, *told, *asked, *looked, *capped, *lit, {call_on: {signal: ЦН-53, "on": false}}]
  findings: [post-call-on-held]

- case: marking a call-on as an oral order
  clause: irp:II.8
  lesson: *failed
  drive:
    - [*set, *told, *asked, *looked, *capped, *lit]
    - write: {entry: fault, device: ЦН-53, what: signal_failed}
    - write: {entry: button, button: call_on, device: ЦН-53, counter: shown}
    - [{write: {entry: authority, train: 251, signal: ЦН-53, by: oral_order}}, {wait: 230}]
  findings: [post-authority-entry]

- case: asking for an order with the call-on in working order
  clause: irp:III.2.6
  lesson: *failed
  drive: [*set, *told, *asked, *looked, *capped, {report: {topic: route_ready, signal: ЦН-53}}]
  findings: [post-right-authority]
  observed: {post-right-authority: default}

- case: sending a train into the section on a shunter's word
  clause: irp:III.2.6
  lesson: *failed
  drive: [*set, *told, *asked, *looked, *capped, {tell: {train: 251, say: shunt, signal: ЦН-53, track: 1}}]
  findings: [post-right-authority]
  observed: {post-right-authority: train}

- case: a call-on at a signal that dropped, without trying it again
  clause: irp:VII.5
  lesson: &dropped
    <<: *open
    events: [{when: {time: 2}, do: {fault: signal_dropped, signal: ЦН-53}}]
  drive: [{wait: {heard: shows.dropped}}, *told, *asked, *looked, *capped, *lit]
  findings: [post-signal-reopen]

- case: opening it again, and using it
  clause: irp:VII.5
  lesson: *dropped
  drive: [{wait: {heard: shows.dropped}}, {route: {signal: ЦН-53, track: 1}}]
  findings: []
  not_kept: [post-way-clear]

- case: a shunt on an oral instruction, with the entrance closed
  clause: irp:IV.1.9
  lesson: &shunt
    <<: *by_hand
    start: {station: Центральна, passengers: false}
    goal: {stable: Т3}
    events:
      - when: {time: 0}
        do: [{fault: signal_at_danger, signal: ЦН-53}, {fault: dead_call_on, signal: ЦН-53}, {officer: send_to, track: Т3}]
  drive:
    - &ready [repeat, {route: {signal: ЦН-53, track: Т3}}, {wait: {heard: shows.signal_failed}}, *told, *looked, *capped]
    - &sent {tell: {train: 251, say: shunt, signal: ЦН-53, track: Т3}}
  findings: []
  kept: [post-shunt-protected, post-shunt-entry, post-right-authority]

- case: the same with no entry
  clause: irp:IV.1.11
  lesson: *shunt
  drive:
    - [*ready, *sent, {write: {entry: fault, device: ЦН-53, what: signal_failed}}]
    - [{write: {entry: authority, train: 251, signal: ЦН-53, by: oral_instruction}}, {wait: 245}]
  findings: [post-shunt-entry]

- case: the same with the entrance signal working by itself
  clause: irp:IV.2.3
  lesson: {<<: *shunt, workplace: {station: Центральна, local_control: true}}
  drive:
    - [*warned, {wait: {heard: driver.stopped}}, {cancel: {signal: ЦН-53}}, repeat, {model: {would: {do: cancel}}}]
    - [*looked, *capped, *sent]
  findings: [post-shunt-protected]

- case: a hand signal to a driver who has a radio
  clause: irp:IV.1.9
  lesson: *shunt
  drive: [*ready, {go: {place: platform}}, {signal: {gesture: white_disc_overhead, track: 1}}]
  findings: [post-right-authority]
  observed: {post-right-authority: radio}

- case: shunts onto one track from both its ends
  clause: irp:IV.1.16
  lesson: &yard
    <<: *by_hand
    map: station-sidings
    start: {station: Центральна, track: 1, passengers: false}
    trains: [{at: 2865, track: 2, passengers: false, waits: 900}, {station: Центральна, track: 2, waits: 900}]
  drive: [&first {route: {signal: ЦН-53, track: Т3}}, {route: {signal: ЦН-52, track: Т3}}, finish]
  findings: [post-shunts-at-once]
  observed: {post-shunts-at-once: default}

- case: two shunts that do not meet
  clause: irp:IV.1.19
  lesson: *yard
  drive: [*first, &second {route: {signal: ЦН-54, track: Т4}}, finish]
  findings: []
  kept: [post-shunts-at-once]

- case: a route onto a partly occupied track, as the dispatcher has said
  clause: irp:III.2.12
  lesson:
    <<: *by_hand
    start: {station: Лісова}
    trains: [{station: Центральна, waits: 900}]
    events: [{when: {travelled: 60}, do: {dispatcher: partly_occupied}}]
  drive: [repeat, {route: {signal: ЦН-51, track: 1}}, finish]
  findings: []

- case: a call-on at a sound signal, in place of its route
  clause: irp:III.2.6
  lesson: {<<: *by_hand, start: {station: Лісова}}
  drive: [{send: {target: ЦН-51}}, {call_on: {signal: ЦН-51, "on": true}}]
  findings: [post-right-authority]
  observed: {post-right-authority: needless}
