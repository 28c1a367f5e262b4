# The model drives as far as the coupling. First the trainee is the helper, pushing from behind.

- case: the helper tests the intercom first and switches the ARS off last
  clause: irp:III.6.11
  lesson: &pushing
    map: short
    start: {at: 850}
    goal: {bring_in: Друга}
    trains: [{name: failed, at: 1000, waits: 86400}]
    events: [{when: {time: 0}, do: [{fault: no_traction, train: failed}, {driver: asks_for_help, train: failed}]}]
  drive:
    - &coupled [{model: {until: {coupled: true}}}, {controller: {position: 0}}, {wait: 2}]
    - &intercom [{intercom: {say: test}}, {wait: {heard: intercom.hear_you}}]
    - &cocks [{switch: {switch: end_cocks, position: "on"}}, {wait: 10}]
    - &gauges [{valve: {position: 2}}, {wait: 4}, {valve: {position: 0}}, {wait: 5}]
    - &ars_off [{switch: {switch: ars, position: "off"}}, {wait: 3}]
    - &pushes [{pedal: {down: true}}, {wait: {heard: intercom.power}}, {obey: {until: {after: 15}}}]
    - obey: {late: 1.5, until: {standing: true}}
  findings: []
  kept: [end-cocks, brake-test, intercom-test, helper-ars-off, coupled-pedal, coupled-on-command, coupled-detrain]

- case: a slow helper takes three minutes over the checks, and answers no call before they are done
  clause: irp:III.6.11
  lesson: *pushing
  drive: [*coupled, {wait: 60}, *cocks, {wait: 60}, *gauges, {wait: 60}, *intercom, *ars_off, *pushes, finish]
  findings: []
  kept: [end-cocks, brake-test, intercom-test]

- case: the helper pushes with its end cocks shut
  clause: irp:III.6.11
  lesson: {<<: *pushing, time_limit: 500}
  drive: [*coupled, *gauges, *intercom, *ars_off, *pushes, finish]
  findings: [end-cocks]

- case: the helper tests the brakes before opening the cocks
  clause: irp:III.6.11
  lesson: *pushing
  drive: [*coupled, *gauges, *cocks, *intercom, *ars_off, *pushes, finish]
  findings: [brake-test]

- case: the helper pushes with its ARS on
  clause: irp:III.6.11
  lesson: *pushing
  drive: [*coupled, *cocks, *gauges, *intercom, *pushes, finish]
  findings: [helper-ars-off]

- case: the helper lets up the pedal while pushing
  clause: irp:III.6.20
  lesson: *pushing
  drive:
    - [&ready [*coupled, *cocks, *gauges, *intercom, *ars_off], *pushes, {pedal: {down: false}}]
    - [{obey: {until: {after: 5}}}, finish]
  findings: [coupled-pedal]

- case: the helper stays on power when told to shut off
  clause: irp:III.6.20
  lesson: *pushing
  drive:
    - [*ready, *pushes, {obey: {until: {hears: intercom.coast}}}, {controller: {position: 1}}, {wait: 10}, finish]
  findings: [coupled-on-command]

- case: the helper obeys each call 3 s late
  clause: irp:III.6.20
  lesson: *pushing
  drive:
    - [*ready, {pedal: {down: true}}, {obey: {late: 3, until: {speed_above: 20}}}]
    - {obey: {late: 3, until: {standing: true}}}
  findings: []
  kept: [coupled-on-command]

- case: the helper keeps its passengers aboard at the platform
  clause: irp:III.6.8
  lesson: *pushing
  drive: [{model: {without: [open_doors, announce], until: {time: 520}}}, finish]
  findings: [coupled-detrain]

- case: with the failed train's brakes dead, the helper pushes at 39
  clause: irp:III.6.20
  lesson: &second_cab
    <<: *pushing
    start: {at: 550}
    trains: [{name: failed, at: 720, waits: 86400}]
    events:
      - when: {time: 0}
        do:
          - {fault: no_traction, train: failed}
          - {fault: no_brake_control, train: failed}
          - {driver: asks_for_help, train: failed}
  drive:
    - &tried {model: {until: {coupled: true, valve: 2, standing: false}}}
    - [{model: {until: {valve: 0}}}, {run: {speed: 39, until: {speed_above: 38}}}, {controller: {position: 0}}]
    - [{wait: 3}, finish]
  findings: [coupled-speed]

- case: with the failed train's brakes dead, the helper makes no running test
  clause: irp:III.6.12
  lesson: *second_cab
  drive: [{model: {until: {heard: intercom.power}}}, {obey: {until: {after: 45}}}, finish]
  findings: [running-brake-test]

# From here the trainee's train is the failed one, and leads.
- case: the failed train's driver makes the checks, reports, and tries the brakes at 150 m
  clause: irp:III.6.12
  lesson: &pushed
    map: short
    start: {at: 900}
    goal: {bring_in: Друга}
    trains: [{station: Перша, passengers: false, waits: 86400}]
    events: [{when: {time: 0}, do: {fault: no_traction}}]
  drive:
    - &joined [{model: {until: {coupled: true}}}, {go: rear_cab}]
    - [*cocks, *gauges]
    - &to_the_head [{go: cab}]
    - *intercom
    - &reported [{report: {topic: ready}}, read_back, {wait: 3}]
    - &starts [{switch: {switch: parking_brake, position: "off"}}, {controller: {position: 0}}, {intercom: {say: power}}]
    - [{wait: {speed_above: 25}}, {intercom: {say: coast}}, {wait: {mark_within: 250}}]
    - &tried_on_the_move [{valve: {position: 1}}, {wait: 3}, {valve: {position: 0}}]
  findings: []
  kept: [end-cocks, brake-test, intercom-test, ready-report, running-brake-test, coupled-lookout, coupled-detrain]

- case: reporting ready from the rear cab, before the walk to the head
  clause: irp:III.6.11
  lesson: *pushed
  drive: [*joined, *cocks, *gauges, *intercom, *reported, *to_the_head, *starts, {wait: {speed_above: 10}}]
  findings: []
  kept: [ready-report, coupled-lookout]

- case: the brakes are tried by the controller alone
  clause: irp:III.6.12
  lesson: *pushed
  drive:
    - &all_set [*joined, *cocks, *gauges, *intercom, *to_the_head, *reported, *starts]
    - [{wait: {speed_above: 30}}, {intercom: {say: coast}}, {wait: 2}, {controller: {position: -1}}, {wait: 3}]
    - [{controller: {position: 0}}, {wait: {mark_within: 180}}, finish]
  findings: [running-brake-test]

- case: calling for power with no intercom test
  clause: irp:III.6.11
  lesson: {<<: *pushed, time_limit: 500}
  drive:
    - [*joined, *cocks, *gauges, *to_the_head, *reported, *starts]
    - [&moves [{wait: {speed_above: 10}}, *tried_on_the_move], finish]
  findings: [intercom-test]

- case: calling for power with no report of being ready
  clause: irp:III.6.11
  lesson: {<<: *pushed, time_limit: 500}
  drive: [*joined, *cocks, *gauges, *intercom, *to_the_head, *starts, *moves, finish]
  findings: [ready-report]

- case: testing the brakes from the leading cab, far from the coupling
  clause: irp:III.6.11
  lesson: {<<: *pushed, time_limit: 500}
  drive: [*joined, *cocks, *intercom, *to_the_head, *gauges, *reported, *starts, *moves, finish]
  findings: [brake-test]

- case: leaving the leading cab as the trains move off
  clause: irp:III.6.14
  lesson: *pushed
  drive: [*all_set, {walk: {to: cars}}, {wait: 10}, finish]
  findings: [coupled-lookout]

- case: pushed at 44 for want of a call to shut off
  clause: irp:III.6.20
  lesson: &downhill
    <<: *pushed
    start: {at: 1700}
    goal: {bring_in: Третя}
    trains: [{station: Друга, passengers: false, waits: 86400}]
  drive:
    - [*all_set, *moves, {intercom: {say: power}}, {wait: {speed_above: 44}}, {intercom: {say: coast}}]
    - [{wait: 3}, finish]
  findings: [coupled-speed]

- case: pushed at 41
  clause: irp:III.6.20
  lesson: *downhill
  drive:
    - [*all_set, *moves, {intercom: {say: power}}, {wait: {speed_above: 36}}, {intercom: {say: coast}}]
    - [{wait: {speed_above: 40.5}}, {valve: {position: 2}}, {wait: {standing: true}}, finish]
  findings: []
  kept: [coupled-speed]

- case: pulled by a helper from ahead, the failed train keeps its ARS on
  clause: irp:III.6.11
  lesson:
    <<: *pushed
    start: {at: 1000}
    trains: [{station: Друга, passengers: false, waits: 86400}]
    time_limit: 700
  drive:
    - &taking_power [{controller: {position: 1}}, {wait: 4}, {controller: {position: 0}}]
    - [{report: {topic: fault, what: no_traction}}, {report: {topic: assistance, circuit: here}}]
    - [{model: {until: {coupled: true}}}, {go: cab}, *cocks, *gauges, *intercom, *reported]
    - [{switch: {switch: parking_brake, position: "off"}}, {pedal: {down: true}}, {wait: {speed_above: 8}}, finish]
  findings: []
