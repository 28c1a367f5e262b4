- case: smoke in the tunnel, reported after passing it
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {hazard: smoke, ahead: 150}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: hazard}}}
    - run: {speed: 35, until: {after: 22}}
    - report: {topic: hazard, what: smoke, picket: here}
  findings: []
  kept: [hazard-report]

- case: smoke in the tunnel, unreported
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {hazard: smoke, ahead: 150}}]
  drive:
    - model: {without: [report]}
  findings: [hazard-report]

- case: smoke reported as water
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {hazard: smoke, ahead: 150}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: hazard}}}
    - report: {topic: hazard, what: water, picket: 70}
    - model: {without: [report]}
  findings: [report-facts]

- case: water, reported by the picket seen ahead
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {time: 0}, do: {hazard: water, ahead: 300}}]
  drive:
    - run: {speed: 20, until: {sees: {kind: hazard}}}
    - report: {topic: hazard, what: water, picket: 71}
  findings: []
  kept: [hazard-report]

- case: stopping short of an obstacle and reporting it
  clause: irp:II.14
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {hazard: obstacle, ahead: 150, for: 50}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: hazard}}}
    - wait: 2
    - stop
    - wait: 20
    - report: {topic: hazard, what: obstacle, picket: 70}
  findings: []
  kept: [hazard-report]

- case: running into an obstacle in plain sight
  clause: irp:III.1.4
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 60}, do: {hazard: obstacle, ahead: 150}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: hazard}}}
    - report: {topic: hazard, what: obstacle, picket: 70}
    - run: {speed: 35, until: {over: true}}
    - finish
  findings: [collision]

- case: an obstacle falls too near for any brake
  clause: irp:III.1.4
  lesson:
    start: {at: 6880}
    events: [{when: {travelled: 100}, do: {hazard: obstacle, ahead: 20}}]
  drive:
    - run: {speed: 35, until: {sees: {kind: hazard}}}
    - emergency_brake
    - report: {topic: hazard, what: obstacle, picket: here}
    - wait: {over: true}
    - finish
  findings: []
  kept: [hazard-report]

- case: creeping on the pedal into the train ahead
  clause: irp:III.1.4
  lesson:
    start: {at: 7000}
    trains: [{at: 7350, waits: 300}]
  drive:
    - wait: 3
    - report: {topic: als, indication: "0", circuit: here}
    - pedal: {down: true}
    - run: {speed: 18, until: {als: ОЧ}}
    - stop
    - report: {topic: als, indication: ОЧ, circuit: here}
    - wait: 3
    - run: {speed: 18, until: {over: true}}
    - finish
  findings: [collision]
