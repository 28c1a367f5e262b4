# On the short map the train stands at 1000 m with no traction, and an empty one waits at Перша behind it.

- case: asking, securing, checking the lights, sounding, calling on and coupling
  clause: irp:III.6.10
  lesson: &failed
    map: short
    start: {at: 1000}
    goal: {bring_in: Друга}
    trains: [{station: Перша, passengers: false, waits: 86400}]
    events: [{when: {time: 0}, do: {fault: no_traction}}]
  drive:
    - &found
      - [{controller: {position: 1}}, {wait: 4}, {controller: {position: 0}}]
      - report: {topic: fault, what: no_traction}
    - &asked {report: {topic: assistance, circuit: here}}
    - &secured {switch: {switch: parking_brake, position: "on"}}
    - &lights [{go: rear_cab}, check_lights]
    - &horn [{wait: {gap_within: 130}}, {horn: {pattern: "..."}}]
    - &it_stands {wait: {gap_within: 60, other_standing: true}}
    - &called_on [{go: couplers}, {hand_signal: {signal: come_on}}]
    - &it_is_close {wait: {gap_within: 2.3, other_standing: true}}
    - &coupled [prepare_couplers, {wait: {busy_with: null}}, {intercom: {say: couple}}, {wait: {coupled: true}}]
  findings: []
  kept: [assistance-request, failed-secure, failed-red-lights, failed-horn, failed-call-on, couplers-first]

- case: securing and checking the lights before asking, and asking twice
  clause: irp:III.6.10
  lesson: *failed
  drive:
    - [*found, *secured, *lights, *asked, {wait: 20}, *asked, *horn, *it_stands, {wait: 20}, *called_on]
    - [*it_is_close, {wait: 30}, *coupled, finish]
  findings: []
  kept: [failed-secure, failed-red-lights, failed-horn, failed-call-on, couplers-first]

- case: asking for help after 5 minutes and 45 s
  clause: irp:III.6.2
  lesson: *failed
  drive: [*found, {wait: {time: 345}}, *asked, *secured, {wait: 5}, finish]
  findings: []
  kept: [assistance-request]

- case: asking for help after 6 minutes and 15 s
  clause: irp:III.6.2
  lesson: *failed
  drive: [*found, {wait: {time: 375}}, *asked, *secured, {wait: 5}, finish]
  findings: [assistance-request]

- case: reserve control brings the power back, and no help is needed
  clause: irp:III.6.1
  lesson: {<<: *failed, goal: {arrive: Друга}, events: [{when: {time: 0}, do: {fault: no_main_control}}]}
  drive: [*found, {wait: 200}, {switch: {switch: reserve_control, position: "on"}}, {wait: 3}]
  findings: []
  not_kept: [assistance-request]

- case: moving off when the fault clears, with help on its way
  clause: irp:III.6.4
  lesson: &clears {<<: *failed, goal: {arrive: Друга}, events: [{when: {time: 0}, do: {fault: no_traction, for: 20}}]}
  drive: [*found, *asked, {wait: 20}, &off {run: {speed: 15, until: {after: 10}}}, finish]
  findings: [assistance-stay]

- case: reporting ready when the fault clears, and moving on the dispatcher's word
  clause: irp:III.6.9
  lesson: *clears
  drive: [*found, *asked, {wait: 20}, {report: {topic: ready}}, read_back, {wait: 3}, *off]
  findings: []
  kept: [assistance-stay]

- case: reporting ready when the fault clears, and moving before the answer
  clause: irp:III.6.9
  lesson: *clears
  drive: [*found, *asked, {wait: 20}, {report: {topic: ready}}, *off, read_back, finish]
  findings: [assistance-stay]

- case: the helper is called on with the parking brake off
  clause: irp:III.6.10
  lesson: *failed
  drive: [*found, *asked, *lights, *horn, *it_stands, *called_on, {wait: 5}, finish]
  findings: [failed-secure]

- case: the red lights are never checked
  clause: irp:III.6.10
  lesson: *failed
  drive: [*found, *asked, *secured, {go: rear_cab}, *horn, *it_stands, *called_on, {wait: 5}, finish]
  findings: [failed-red-lights]

- case: the horn at first sight of the helper, and not again
  clause: irp:III.6.10
  lesson: {<<: *failed, start: {at: 1150}}
  drive:
    - [*found, *secured, *lights, *asked, {wait: {gap_within: 280}}, {horn: {pattern: "..."}}]
    - [*it_stands, *called_on, {wait: 5}, finish]
  findings: []
  kept: [failed-horn]

- case: a slow driver reaches the rear cab after the helper has stopped, and sounds from there
  clause: irp:III.6.10
  lesson: *failed
  drive:
    - [*found, *asked, {wait: 25}, *secured, {wait: 35}, *lights, {horn: {pattern: "..."}}]
    - [*it_stands, *called_on, {wait: 5}, finish]
  findings: []

- case: the helper is left standing with no hand signal
  clause: irp:III.6.10
  lesson: *failed
  drive: [*found, *asked, *secured, *lights, *horn, *it_stands, {wait: 160}, finish]
  findings: [failed-call-on]

- case: calling the helper on while it still moves
  clause: irp:III.6.10
  lesson: *failed
  drive: [*found, *asked, *secured, *lights, *horn, {wait: {gap_within: 70}}, *called_on, {wait: 5}, finish]
  findings: [failed-call-on]
  observed: {failed-call-on: moving}

- case: the command to couple with the couplers not prepared
  clause: irp:III.6.11
  lesson: *failed
  drive:
    - [*found, *asked, *secured, *lights, *horn, *it_stands, *called_on, *it_is_close]
    - [{intercom: {say: couple}}, {wait: 1}, finish]
  findings: [couplers-first]
  observed: {couplers-first: default}

- case: stopping the helper by hand at 6 m, and calling it on again
  clause: irp:III.6.11
  lesson: {<<: *failed, time_limit: 400}
  drive:
    - [*found, *asked, *secured, *lights, *horn, *it_stands, *called_on, {wait: {gap_within: 6}}]
    - [{hand_signal: {signal: stop}}, {wait: {other_standing: true}}, {wait: 10}]
    - [{hand_signal: {signal: come_on}}, *it_is_close, *coupled, finish]
  findings: []
  kept: [couplers-first]

- case: help from ahead, with red lights at the head
  clause: irp:III.6.10
  lesson: &from_ahead
    <<: *failed
    start: {at: 760}
    trains: [{station: Друга, passengers: false, waits: 86400}]
    time_limit: 600
  drive:
    - [*found, *asked, *secured, {wait: {heard: help_coming}}, {switch: {switch: red_lights, position: "on"}}]
    - check_lights
    - &code_told [{wait: {als: "0"}}, {report: {topic: als, indication: "0", circuit: here}}]
    - [*horn, *it_stands, *called_on, {wait: 1}, finish]
  findings: []
  kept: [failed-red-lights, failed-horn, failed-call-on]

- case: help from ahead, with no red lights at the head
  clause: irp:III.6.10
  lesson: *from_ahead
  drive: [*found, *asked, *secured, check_lights, *code_told, *horn, *it_stands, *called_on, {wait: 1}, finish]
  findings: [failed-red-lights]

- case: no horn for a helper that comes from far off
  clause: irp:III.6.10
  lesson: {<<: *failed, start: {at: 1800}, goal: {bring_in: Третя}}
  drive:
    - [*found, *asked, *secured, *lights, {wait: {gap_within: 80, other_standing: true}}, {wait: 15}]
    - [*called_on, {wait: 5}, finish]
  findings: [failed-horn]
