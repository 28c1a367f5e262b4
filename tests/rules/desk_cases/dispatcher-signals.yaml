# Passing signals, routes and points (irp:II.8, II.16, III.2, IV.2.1, VII.10, VII.14).
- case: a call-on with no look and no caps
  lesson: &failed
    map: training-line
    start: {at: 2700}
    trains: [{station: Північна}]
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: ВЗ-73}}]
    goal: {arrive: Деповська}
  steps: [model: cap, {do: call_on, signal: ВЗ-73}]
  findings: [route-checked, caps]
- case: the look may come before the caps
  lesson: *failed
  steps:
    - model: cap
    - {send: check_route, signal: ВЗ-73}
    - wait: 10
    - {do: cap, device: ВЗ-73}
    - {do: cap, device: ВЗ-4}
    - {do: cap, device: ВЗ-3}
    - {do: call_on, signal: ВЗ-73}
    - wait: 60
  findings: []
  kept: [route-checked, route-locked, caps, call-on-kept]
- case: the points that guard the route need a cap too
  lesson: *failed
  steps: [model: call_on, {do: cap, device: ВЗ-4, "on": false}, {do: call_on, signal: ВЗ-73}]
  findings: [caps]
- case: one look does not serve the next train
  lesson: *failed
  steps: [model: call_on, {do: call_on, signal: ВЗ-73}, wait: 220, {do: call_on, signal: ВЗ-73}]
  findings: [route-checked]
- {case: wrong points are reported and ignored, lesson: failed-signal, mistake: trust-wrong-points, findings: ["route-checked:ignored"]}
- {case: loose points are not clamped, lesson: failed-signal, mistake: trust-loose-points, findings: [route-locked]}
- case: an order over points that lead nowhere
  lesson: {map: training-line, start: {at: 3700, track: 2}, goal: {arrive: Паркова}}
  steps: [{send: order_to_pass, train: $0, signals: [ВЗ-Г], speed: 20}]
  findings: ["route-locked:no_way", right-train]
- case: an order where the call-on would have lit
  lesson: *failed
  steps: [model: call_on, {send: order_to_pass, train: $0, signals: [ВЗ-73], speed: 20}]
  findings: [call-on-first]
- case: the call-on is put out ahead of a moving train
  lesson: *failed
  steps: [model: call_on, {do: call_on, signal: ВЗ-73}, wait: 4, {do: call_on, signal: ВЗ-73, "on": false}]
  findings: [call-on-kept]
- {case: the order goes to the train behind, lesson: failed-signal, mistake: order-to-wrong-train, findings: [right-train]}
- case: an order to the wrong train is withdrawn before its approval
  lesson: *failed
  steps:
    - model: call_on
    - {send: order_to_pass, train: $1, signals: [ВЗ-73], speed: 20, settle: false}
    - ignore: 4
    - {do: void, message: $last}
    - wait: 5
  findings: []
- {case: an overrun is not looked into, lesson: signal-overrun, mistake: overrun-unchecked, findings: [overrun]}
- {case: 35 after an overrun, lesson: signal-overrun, mistake: too-high-a-speed, findings: [overrun-speed]}
- {case: 35 past a signal, lesson: false-aspect, mistake: too-high-a-speed, findings: [pass-speed]}
- {case: 35 on a stop code, lesson: first-shift, mistake: too-high-a-speed, findings: [leaving-speed]}
- case: passengers are sent behind a standing train
  lesson: stop-code-at-platform
  steps: [wait: 50, {send: permission_to_leave, train: $0, speed: 20}]
  findings: [line-ahead]
- case: a signal is closed in the driver's face
  lesson: change-of-route
  steps: [wait: 20, {do: cancel_route, signal: ТА-157}]
  findings: [route-change]
- case: the signal is closed before the driver confirms
  lesson: change-of-route
  steps: [wait: 20, {send: route_change, train: $0, signal: ТА-157}, {do: cancel_route, signal: ТА-157}]
  findings: ["route-change:unconfirmed"]
- case: with no train near the route may simply be changed
  lesson: {}
  steps: [{do: cancel_route, signal: ТА-157}, {do: set_route, signal: ТА-157, track: Депо}]
  findings: []
  kept: [route-clear]
- case: a route is set over a train
  lesson: {map: training-line, start: {at: 3480, track: 1}, goal: {arrive: Річкова}}
  steps: [{do: set_route, signal: ВЗ-75, track: 2}]
  findings: [route-clear]
- {case: a train runs on over undetected points, lesson: points-lost, steps: [wait: 150], findings: [points-lost]}
- case: it is sent on before the points are inspected
  lesson: points-lost
  steps: [model: secure_points, {send: proceed, train: $0}]
  findings: ["points-lost:sent_on"]
- case: a shunt against the traffic with the next station free to send a train
  lesson: &siding {map: training-line, start: {station: Лугова}, trains: [{at: 440, track: ПН3}], goal: {arrive: Деповська}}
  steps: [{send: shunt_to, train: $1, track: 2, signal: ПН3}]
  findings: [shunt-protected]
- case: the same shunt with trains held
  lesson: *siding
  steps: [{send: hold, at_station: Паркова, track: 2}, {send: shunt_to, train: $1, track: 2, signal: ПН3}]
  findings: []
  kept: [shunt-protected]
- case: a shunt against the traffic with the entrance signal open
  lesson: {map: training-line, start: {at: 3300, track: 2}, goal: {arrive: Паркова}}
  steps: [{send: shunt_to, train: $0, track: 1}]
  findings: ["shunt-protected:entrance"]
