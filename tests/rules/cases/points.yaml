# The train starts 100 m before ВЗ-3 on the training line, which it meets in the trailing direction.

- case: stopping short of points that lie wrong, and reporting them
  clause: irp:IV.4.1
  lesson: &wrong
    map: training-line
    start: {at: 3100}
    goal: {arrive: Вузлова}
    events: [{when: {travelled: 10}, do: {fault: points_wrong, points: ВЗ-3}}]
  drive:
    - &seen {run: {speed: 18, until: {sees: {against: true}}}}
    - &code_obeyed [stop, &code_told {report: {topic: als, indication: "0", circuit: "39"}}, {pedal: {down: true}}]
    - [{stop_before: {sight: {name: ВЗ-3}, metres: 10}}, {wait: 10}]
    - &wrong_told {report: {topic: hazard, what: points_wrong, picket: here}}
  findings: []
  kept: [points-stop, points-report]

- case: standing short of points that lie wrong, and saying nothing
  clause: irp:IV.4.2
  lesson: *wrong
  drive: [*seen, *code_obeyed, {wait: 75}, finish]
  findings: [points-report]

- case: trailing points that were in plain sight
  clause: irp:IV.4.1
  lesson: *wrong
  drive:
    - [*seen, *code_obeyed, {run: {speed: 18, until: {on_trailed_points: true}}}, stop]
    - &trailed_told {report: {topic: hazard, what: points_trailed, picket: here}}
  findings: [points-stop]

- case: points that move under the cab, and everything done slowly, securing first
  clause: irp:IV.4.2
  lesson: &sudden
    <<: *wrong
    time_limit: 900
    events: [{when: {travelled: 94}, do: {fault: points_wrong, points: ВЗ-3}}]
  drive:
    - &trailed [{run: {speed: 18, until: {on_trailed_points: true}}}, stop, *code_told]
    - &secured {switch: {switch: parking_brake, position: "on"}}
    - [{wait: 25}, *trailed_told, {wait: 30}]
    - &cut [{report: {topic: power, what: power_off}}, {wait: {heard: power_is_off}}]
    - wait: 30
    - &inspected [{go: points}, {wait: {heard: blade_secured}}, {go: cab}]
    - &live [{report: {topic: power, what: power_on}}, {wait: {heard: power_is_on}}]
    - &ordered [{report: {topic: ready}}, {wait: {heard: order_clear_points}}, read_back, {wait: 3}]
    - &released [{switch: {switch: parking_brake, position: "off"}}, {pedal: {down: true}}]
    - run: {speed: 5, until: {on_trailed_points: false}}
  findings: []
  kept: [points-report, trailed-stop, trailed-secure, trailed-power-off, trailed-inspect, trailed-speed]

- case: the power is asked for before the report
  clause: irp:IV.4.4
  lesson: *sudden
  drive:
    - [*trailed, *cut, *trailed_told, *secured, *inspected, *live]
    - [*ordered, *released, {run: {speed: 5, until: {on_trailed_points: false}}}]
  findings: []

- case: readiness is reported before the power is back, and again after
  clause: irp:IV.4.4
  lesson: *sudden
  drive:
    - &up_to_the_inspection [*trailed, *trailed_told, *secured, *cut]
    - [*inspected, {report: {topic: ready}}, {wait: 5}, *live, *ordered, *released]
    - run: {speed: 5, until: {on_trailed_points: false}}
  findings: []

- case: the general alarm on trailed points, which are reported as lying wrong
  clause: irp:IV.4.2
  lesson: *sudden
  drive: [*trailed, {horn: {pattern: "-..."}}, *wrong_told, {wait: 10}, *trailed_told]
  findings: []

- case: running on after trailing them
  clause: irp:IV.4.4
  lesson: *sudden
  drive:
    - [{run: {speed: 18, until: {on_trailed_points: true}}}, *trailed_told, {run: {speed: 18, until: {after: 12}}}]
    - [stop]
  findings: [trailed-stop]

- case: moving once the power is back, with no order
  clause: irp:IV.4.4
  lesson: *sudden
  drive: [*up_to_the_inspection, *inspected, *live, *released, {run: {speed: 4, until: {after: 8}}}, finish]
  findings: [trailed-stop]
  observed: {trailed-stop: moved}

- case: going to the points with the train unsecured
  clause: irp:IV.4.2
  lesson: *sudden
  drive: [*trailed, *trailed_told, *cut, *inspected, finish]
  findings: [trailed-secure]

- case: going to the points before the power is off
  clause: irp:IV.4.2
  lesson: *sudden
  drive: [*trailed, *trailed_told, *secured, {go: points}, {wait: 3}, finish]
  findings: [trailed-power-off]

- case: staying in the cab with the power off
  clause: irp:IV.4.2
  lesson: *sudden
  drive: [*up_to_the_inspection, {wait: 300}, finish]
  findings: [trailed-inspect]

- case: clearing the points at 9
  clause: irp:IV.4.4
  lesson: *sudden
  drive: [*up_to_the_inspection, *inspected, *live, *ordered, *released, {run: {speed: 9, until: {after: 15}}}, finish]
  findings: [trailed-speed]

- case: speeding up with the last car still on the points
  clause: irp:IV.4.4
  lesson: *sudden
  drive:
    - [*up_to_the_inspection, *inspected, *live, *ordered, *released]
    - [{run: {speed: 5, until: {mark_within: 70}}}, {run: {speed: 15, until: {after: 8}}}, finish]
  findings: [trailed-speed]

- case: trailed points are never reported
  clause: irp:IV.4.2
  lesson: *sudden
  drive: [*trailed, *secured, *cut, {go: points}, {wait: 60}, finish]
  findings: [points-report]
