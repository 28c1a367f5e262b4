# On the short map the silent train's tail is at 904 m, 84 m ahead. Its driver has gone into the cars.

- case: the brake, the horn, the report, the walk and the word to its driver
  clause: irp:III.6.25
  lesson: &silent
    map: short
    start: {at: 820}
    goal: {bring_in: Друга}
    trains: [{name: silent, at: 1000, waits: 86400}]
    events:
      - when: {time: 0}
        do:
          - {fault: no_traction, train: silent}
          - {fault: no_radio, train: silent}
          - {driver: goes_into_cars, train: silent}
  drive:
    - &stopped
      - report: {topic: als, indication: ОЧ, circuit: here}
      - read_back
      - pedal: {down: true}
      - draw_up: {gap: 30}
    - &full_brake {valve: {position: 3}}
    - &horn {horn: {pattern: "..."}}
    - &told {report: {topic: stop, circuit: here}}
    - &secured {switch: {switch: parking_brake, position: "on"}}
    - &walked [{wait: 3}, {go: other_train}]
    - &absent {report: {topic: no_driver}}
    - &present {intercom: {say: present}}
  findings: []
  kept: [silent-full-brake, silent-secure, silent-stop-report, silent-walk, silent-absent-report, silent-presence]

- case: the same duties slowly and in another order
  clause: irp:III.6.25
  lesson: *silent
  drive:
    - [*stopped, *horn, {wait: 10}, *secured, {wait: 20}, *told, {wait: 15}, *full_brake, {wait: 15}, *told]
    - [*walked, {wait: 10}, *present, {wait: 35}, *absent, {wait: {heard: intercom.need_coupling}}, {go: cab}]
  findings: []
  kept: [silent-full-brake, silent-secure, silent-stop-report, silent-walk, silent-absent-report, silent-presence]

- case: leaving the cab with the valve on its second step
  clause: irp:III.6.25
  lesson: *silent
  drive: [*stopped, {valve: {position: 2}}, *horn, *told, *secured, *walked, *absent, *present, finish]
  findings: [silent-full-brake]

- case: leaving the cab with the parking brake off
  clause: irp:III.6.25
  lesson: *silent
  drive: [*stopped, *full_brake, *horn, *told, *walked, *absent, *present, finish]
  findings: [silent-secure]

- case: the stop short of the silent train is not reported
  clause: irp:III.6.25
  lesson: *silent
  drive: [*stopped, *full_brake, *horn, *secured, {wait: 40}, *walked, *absent, *present, finish]
  findings: [silent-stop-report]

- case: no horn short of the silent train
  clause: irp:III.6.25
  lesson: *silent
  drive: [*stopped, *full_brake, *told, *secured, *walked, *absent, *present, finish]
  findings: [helper-horn]

- case: staying in the cab behind the silent train
  clause: irp:III.6.25
  lesson: *silent
  drive: [*stopped, *full_brake, *horn, *told, *secured, {wait: 200}, finish]
  findings: [silent-walk]

- case: its driver's absence is not reported
  clause: irp:III.6.25
  lesson: *silent
  drive: [*stopped, *full_brake, *horn, *told, *secured, *walked, *present, {wait: 65}, finish]
  findings: [silent-absent-report]

- case: boarding the silent train without a word to its driver
  clause: irp:III.6.25
  lesson: *silent
  drive: [*stopped, *full_brake, *horn, *told, *secured, *walked, *absent, {wait: 65}, finish]
  findings: [silent-presence]

- case: its driver is by the train, so there is no absence to report
  clause: irp:III.6.25
  lesson:
    <<: *silent
    events: [{when: {time: 0}, do: [{fault: no_traction, train: silent}, {fault: no_radio, train: silent}]}]
  drive: [*stopped, *full_brake, *horn, *told, *secured, *walked, {wait: {heard: intercom.need_coupling}}, {go: cab}]
  findings: []
  kept: [silent-walk]
