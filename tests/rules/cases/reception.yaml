# Partly occupied platforms, running through, setting back, and passengers at the edge.

- case: a stop and a late stop signal before a partly occupied platform, then in at 10
  clause: irp:III.2.12
  lesson: &occupied
    map: b-close
    start: {at: 1400}
    goal: {arrive: Третя}
    trains: [{at: 1775, passengers: false, waits: 86400}]
    events: [{when: {time: 0}, do: {dispatcher: partly_occupied}}]
  drive:
    - &warned [read_back, {wait: 3}, {report: {topic: als, indication: "0", circuit: here}}, {pedal: {down: true}}]
    - &stop_signal {horn: {pattern: "..."}}
    - &short {stop_at: {past_mark: -115, speed: 18}}
    - [{wait: 8}, *stop_signal]
    - &called {wait: {sees: {signal: come_on}}}
    - &blast {horn: {pattern: "-"}}
    - [{draw_up: {gap: 15, speed: 10}}, &code_told {report: {topic: als, indication: ОЧ, circuit: here}}, {wait: 5}]
    - finish
  findings: []
  kept: [entry-on-hand-signal, occupied-platform-horn, entry-speed]

- case: stopping 45 m before a partly occupied platform
  clause: irp:III.2.12
  lesson: *occupied
  drive:
    - [*warned, {stop_at: {past_mark: -146, speed: 18}}, *stop_signal, *called, *blast]
    - [{run: {speed: 10, until: {mark_within: 70}}}, *code_told, finish]
  findings: []
  kept: [entry-on-hand-signal, occupied-platform-horn]

- case: rolling into a partly occupied platform with no stop
  clause: irp:III.2.12
  lesson: *occupied
  drive:
    - [*warned, {run: {speed: 18, until: {mark_within: 140}}}, *stop_signal]
    - [{run: {speed: 8, until: {mark_within: 85}}}, *code_told, finish]
  findings: [entry-on-hand-signal]

- case: no stop signal before a partly occupied platform
  clause: irp:III.2.12
  lesson: *occupied
  drive: [*warned, *short, *called, *blast, {run: {speed: 9, until: {mark_within: 70}}}, *code_told, finish]
  findings: [occupied-platform-horn]

- case: 14 into a partly occupied platform
  clause: irp:III.2.12
  lesson: *occupied
  drive:
    - [*warned, *short, *stop_signal, *called, *blast, {run: {speed: 14, until: {mark_within: 60}}}, *code_told, finish]
  findings: [entry-speed]

- case: running through as told, with a blast before the platform
  clause: isi:IX.2
  lesson: &through
    map: b-close
    start: {at: 1350}
    goal: {arrive: Четверта}
    events: [{when: {time: 0}, do: {dispatcher: run_through}}]
  drive:
    - [read_back, {run: {speed: 35, until: {mark_within: 160}}}, *blast]
    - &beyond [{run: {speed: 35, until: {station: Четверта}}}, {run: {speed: 35, until: {after: 15}}}]
  findings: []
  kept: [run-through-horn]

- case: running through in silence
  clause: isi:IX.2
  lesson: *through
  drive: [read_back, *beyond, finish]
  findings: [run-through-horn]

- case: setting back to the mark from short of the sign
  clause: isi:VI.4.3
  lesson: &plain {map: b-close, start: {at: 1550}, goal: {arrive: Четверта}}
  drive:
    - [{stop_at: {past_mark: 9, speed: 25}}, {report: {topic: missed_stop}}, {wait: 4}]
    - &backwards [{switch: {switch: reverser, position: back}}, {pedal: {down: true}}]
    - [{run: {speed: 3, until: {after: 9}}}, stop, {switch: {switch: reverser, position: forward}}]
    - [{open_doors: {side: left}}, {wait: 5}, finish]
  findings: [stop-at-mark]
  kept: [setting-back]

- case: setting back from beyond the sign
  clause: isi:VI.4.3
  lesson: *plain
  drive:
    - [{stop_at: {past_mark: 15, speed: 25}}, {report: {topic: missed_stop}}, {wait: 4}]
    - [*backwards, {run: {speed: 3, until: {after: 8}}}, stop, finish]
  findings: [stop-at-mark, setting-back]

- case: a blast for a passenger over the line, 30 m before reaching them
  clause: isi:IX.2
  lesson: &edge
    map: b-close
    start: {at: 1250}
    goal: {arrive: Третя}
    events: [{when: {time: 0}, do: {passengers: over_the_line}}]
  drive: [{run: {speed: 30, until: {sees: {kind: person, within: 30}}}}, *blast]
  findings: []
  kept: [platform-edge-horn]

- case: no blast for a passenger over the line
  clause: isi:IX.2
  lesson: *edge
  drive: [{stop_at: {past_mark: 0}}]
  findings: [platform-edge-horn]
