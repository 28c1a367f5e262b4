# On the level map, 3000 to 3150 m carries no code.

- case: pedal and 20 km/h, with no stop and no report
  clause: isi:III.3
  lesson:
    start: {at: 2900}
    map: level
    goal: {arrive: Четверта}
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: ОЧ}}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - model: {without: [report]}
  findings: []
  kept: [uncoded-speed]
  not_kept: [och-stop]

- case: entering uncoded track at 35 km/h
  clause: isi:III.3
  lesson:
    start: {at: 2900}
    map: level
    goal: {arrive: Четверта}
  drive:
    - pedal: {down: true}
    - run: {speed: 35, until: {als: ОЧ}}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: [warning-stop-code]

- case: full power from a stand outside ALS territory
  clause: isi:III.3
  lesson:
    start: {at: 2900}
    map: level
    goal: {arrive: Четверта}
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: ОЧ}}
    - stop
    - controller: {position: 3}
    - wait: {speed_above: 10}
    - wait: {ars_braking: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
    - finish
  findings: [uncoded-speed]

- case: the hold follows uncoded track too
  clause: irp:II.15
  lesson:
    start: {at: 2900}
    map: level
    goal: {arrive: Четверта}
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: ОЧ}}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 38, until: {speed_above: 30}}
  findings: [och-hold]

- case: letting the pedal up outside ALS territory
  clause: isi:III.3
  lesson:
    start: {at: 2900}
    map: level
    goal: {arrive: Четверта}
  drive:
    - pedal: {down: true}
    - run: {speed: 18, until: {als: ОЧ}}
    - wait: 3
    - pedal: {down: false}
    - wait: {standing: true}
    - pedal: {down: true}
    - run: {speed: 19, until: {als: permissive}}
    - run: {speed: 19, until: {after: 26}}
  findings: [pedal-held]
