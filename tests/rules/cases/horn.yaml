- case: a red entrance signal approached in silence
  clause: isi:IX.3
  lesson: &red
    map: signalled
    start: {at: 800}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: {fault: signal_at_danger, signal: Д-1}}]
  drive: [{model: {without: [horn], until: {sees: {call_on: true}}}}, {model: {without: [horn], until: {past: Д-1}}}]
  findings: [signal-horn]

- case: a long blast at a red in place of a short and a long
  clause: isi:IX.3
  lesson: *red
  drive:
    - model: {without: [horn], until: {sees: {name: Д-1, within: 100}}}
    - horn: {pattern: "-"}
    - model: {without: [horn]}
  findings: [signal-horn]

- case: the vigilance signal as soon as the red is seen, 300 m off
  clause: isi:IX.3
  lesson: *red
  drive:
    - model: {without: [horn], until: {sees: {name: Д-1}}}
    - wait: 1
    - horn: {pattern: ".-"}
    - model: {without: [horn]}
  findings: []
  kept: [signal-horn]

- case: the vigilance signal 8 s after stopping at the red
  clause: isi:IX.3
  lesson: *red
  drive:
    - &at_the_red
      - model: {without: [horn], until: {sees: {name: Д-1, within: 40}, standing: true}}
    - wait: 8
    - horn: {pattern: ".-"}
    - model: {without: [horn]}
  findings: []
  kept: [signal-horn]

- case: the vigilance signal 13 s after stopping at the red
  clause: isi:IX.3
  lesson: *red
  drive: [*at_the_red, {wait: 13}, {horn: {pattern: ".-"}}, {model: {without: [horn]}}]
  findings: [signal-horn]

- case: a protection signal at red approached in silence
  clause: isi:IX.3
  lesson: &gate
    map: training-line
    start: {at: 2050}
    goal: {arrive: Вузлова}
    events: [{when: {time: 0}, do: {fault: gate_alarm, gate: "1"}}]
  drive:
    - model: {without: [horn], until: {sees: {type: protection, within: 40}, standing: true}}
    - model: {without: [horn], until: {after: 20}}
    - finish
  findings: [signal-horn]

# On the training line the «С» sign of track 1 stands at 1200 m.
- case: a long blast at the «С» sign in a lit tunnel
  clause: isi:IX.2
  lesson: &lit
    map: training-line
    start: {at: 940}
    goal: {arrive: Паркова}
    events: [{when: {time: 0}, do: {switch_on: lighting, ahead: 100}}]
  drive:
    - run: {speed: 45, until: {sees: {name: horn, within: 5}}}
    - horn: {pattern: "-"}
    - &round_the_curve {run: {speed: 45, until: {picket: 14}}}
    - finish
  findings: []
  kept: [horn-sign]

- case: no blast at the «С» sign in a lit tunnel
  clause: isi:IX.2
  lesson: *lit
  drive: [*round_the_curve, finish]
  findings: [horn-sign]

- case: a blast 190 m before the «С» sign
  clause: isi:IX.2
  lesson: *lit
  drive:
    - [{run: {speed: 45, until: {sees: {name: horn, within: 190}}}}, {horn: {pattern: "-"}}, *round_the_curve]
    - finish
  findings: []
  kept: [horn-sign]

- case: a blast 230 m before the «С» sign
  clause: isi:IX.2
  lesson: *lit
  drive:
    - [{run: {speed: 45, until: {sees: {name: horn, within: 230}}}}, {horn: {pattern: "-"}}, *round_the_curve]
    - finish
  findings: [horn-sign]

- case: no blast at the «С» sign in a dark tunnel
  clause: isi:IX.2
  lesson: {<<: *lit, events: []}
  drive: [*round_the_curve, finish]
  findings: []
  not_kept: [horn-sign]

- case: a failed horn at the «С» sign is not the driver's fault
  clause: isi:IX.2
  lesson:
    <<: *lit
    events: [{when: {time: 0}, do: [{switch_on: lighting, ahead: 100}, {fault: no_horn}]}]
  drive: [{run: {speed: 45, until: {sees: {name: horn, within: 30}}}}, {horn: {pattern: "-"}}, *round_the_curve, finish]
  findings: []

- case: answering a white lamp only when 30 m from it
  clause: isi:V.7
  lesson: &gang
    map: short
    start: {at: 600}
    goal: {arrive: Друга}
    events: [{when: {time: 0}, do: {gang: attention, ahead: 350}}]
  drive:
    - run: {speed: 40, until: {sees: {staff: gang, within: 30}}}
    - horn: {pattern: ".-"}
    - &past_the_gang {run: {speed: 40, until: {picket: 10}}}
    - finish
  findings: []
  kept: [gang-horn]

- case: answering a white lamp at first sight, and slowing for the gang
  clause: isi:V.7
  lesson: *gang
  drive:
    - run: {speed: 40, until: {sees: {staff: gang}}}
    - wait: 1
    - horn: {pattern: ".-"}
    - run: {speed: 40, until: {sees: {staff: gang, within: 90}}}
    - run: {speed: 15, until: {picket: 10}}
    - finish
  findings: []
  kept: [gang-horn]

- case: a white lamp left unanswered
  clause: isi:V.7
  lesson: *gang
  drive: [*past_the_gang, finish]
  findings: [gang-horn]

- case: three short blasts and a stop for a red lamp
  clause: isi:V.1
  lesson: &red_lamp
    <<: *gang
    events: [{when: {travelled: 80}, do: {gang: stop, ahead: 200}}]
  drive:
    - &sees_the_lamp {run: {speed: 40, until: {sees: {signal: stop}}}}
    - wait: 2
    - horn: {pattern: "..."}
    - stop
    - report: {topic: stop, picket: here}
  findings: []
  kept: [hand-stop, hand-stop-repeated]

- case: stopping for a red lamp by the valve, and sounding once at a stand
  clause: isi:IX.4
  lesson: *red_lamp
  drive:
    - *sees_the_lamp
    - controller: {position: 0}
    - valve: {position: 2}
    - wait: {standing: true}
    - wait: 2
    - horn: {pattern: "..."}
    - report: {topic: stop, picket: here}
    - valve: {position: 0}
  findings: []
  kept: [hand-stop, hand-stop-repeated]

- case: stopping for a red lamp in silence
  clause: isi:IX.4
  lesson: *red_lamp
  drive: [*sees_the_lamp, stop, {report: {topic: stop, picket: here}}, {wait: 15}, finish]
  findings: [hand-stop-repeated]

- case: sounding for a red lamp and running past it
  clause: isi:V.1
  lesson: *red_lamp
  drive: [*sees_the_lamp, {horn: {pattern: "..."}}, *past_the_gang, finish]
  findings: [hand-stop]

- case: stopping for a red lamp, then passing it while it still shows
  clause: isi:V.1
  lesson: *red_lamp
  drive:
    - *sees_the_lamp
    - horn: {pattern: "..."}
    - stop_before: {sight: {signal: stop}, metres: 10, speed: 40}
    - report: {topic: stop, picket: here}
    - run: {speed: 20, until: {after: 12}}
    - finish
  findings: [hand-stop]

- case: a red lamp shown too late to stop for
  clause: isi:V.1
  lesson: {<<: *gang, events: [{when: {travelled: 150}, do: {gang: stop, ahead: 25}}]}
  drive:
    - *sees_the_lamp
    - wait: 1
    - emergency_brake
    - horn: {pattern: "..."}
    - stop
    - report: {topic: stop, picket: here}
  findings: []
