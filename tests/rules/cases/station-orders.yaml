# A station officer: orders, forms and warnings. On seed 0 the lesson's train is 251.

- case: an order written, misheard, put right, and its copy handed over
  clause: irp:V.5
  lesson: &back
    map: junction-line
    seat: station
    workplace: {station: Лісова}
    start: {station: Лісова, passengers: false}
    goal: {arrive: Західна, wrong_direction: true}
    events: [{when: {time: 0}, do: {dispatcher: send_back, speed: 40}}]
  drive:
    - &written [{wait: {heard: order.wrong_way}}, {write: {entry: order, order: 71}}]
    - [{repeat: {speed: 20}}, {wait: {heard: correction}}]
    - &approved [repeat, {wait: {heard: approved}}]
    - &filled {fill: {form: copy_wrong_way, order: 71, train: 251, track: 1, station: Західна, speed: 40}}
    - &asked [{ask: {about: warnings, track: 1}}, {wait: 3}]
    - &handed [{go: {place: platform}}, {hand: {train: 251}}]
  findings: []
  kept: [post-read-back, post-order-entry, post-form-facts, post-form-approved, post-wrong-way-warnings]

- case: an order that is never repeated rightly
  clause: irp:V.5
  lesson: *back
  drive: [*written, {repeat: {speed: 20}}, {wait: 130}]
  findings: [post-read-back]

- case: repeating before writing
  clause: irp:V.5
  lesson: *back
  drive: [*approved]
  findings: [post-order-entry]
  observed: {post-order-entry: unwritten}

- case: writing on the form before the repeat, and in the journal after
  clause: irp:V.5
  lesson: *back
  drive: [{wait: {heard: order.wrong_way}}, *filled, *approved, {write: {entry: order, order: 71}}]
  findings: []

- case: the wrong speed on the copy
  clause: irp:III.4.7
  lesson: *back
  drive:
    - [*written, *approved, *asked]
    - [{fill: {form: copy_wrong_way, order: 71, train: 251, track: 1, station: Західна, speed: 20}}, *handed]
  findings: [post-form-facts]

- case: the copy handed over before approval
  clause: irp:V.5
  lesson: *back
  drive: [*written, *asked, *filled, *handed]
  findings: [post-form-approved]

- case: sending it back without asking about warnings
  clause: irp:III.4.8
  lesson: *back
  drive: [*written, *approved, *filled, *handed, {wait: 30}]
  findings: [post-wrong-way-warnings]

- case: hearing of a warning, and not issuing it
  clause: irp:III.4.8
  lesson:
    <<: *back
    events:
      - when: {time: 0}
        do: [{officer: standing_warning, track: 1, at: 900, length: 50, speed: 15}, {dispatcher: send_back, speed: 40}]
  drive: [*written, *approved, *asked, *filled, *handed, {wait: 30}]
  findings: [post-wrong-way-warnings]
  observed: {post-wrong-way-warnings: not_given}

- case: its departure not reported
  clause: irp:III.4.16
  lesson: *back
  drive: [*written, *approved, *asked, *filled, *handed, {wait: 70}]
  findings: [post-movement-report]

- case: a permit while the opposing train is still running
  clause: irp:III.5.11
  lesson: {<<: *back, events: [{when: {time: 0}, do: {dispatcher: permit_back}}]}
  drive:
    - [repeat, {ask: {about: opposing}}, *asked]
    - [{fill: {form: permit_wrong_way, train: 251, station: Західна, held_at: Західна, speed: 20}}, *handed]
  findings: [post-permit-conditions]

- case: the first train has its warning, and is asked
  clause: irp:VI.2.9
  lesson:
    <<: &warning
      <<: *back
      start: {station: Західна}
      goal: {arrive: Центральна}
      events: [{when: {time: 0}, do: {officer: warning, track: 1, at: 1900, length: 50, speed: 25}}]
    events: [{when: {time: 0}, do: {officer: warning, track: 1, at: 1900, length: 50, speed: 25, issued: true}}]
  drive:
    - &taken [{write: {entry: warning, order: 11, track: 1, from_picket: 19, to_picket: 19, speed: 25}}, *approved]
    - &questioned {tell: {train: 251, say: ask_warning}}
    - &gone {wait: {platform: leaving, after: 90}}
  findings: []
  kept: [post-first-train-warning]

- case: the first train is not asked
  clause: irp:VI.2.9
  lesson: *warning
  drive: [*taken, {wait: 130}]
  findings: [post-first-train-warning]
  observed: {post-first-train-warning: default}

- case: it has none, and is given none
  clause: irp:VI.2.9
  lesson: *warning
  drive: [*taken, *questioned, {wait: 130}]
  findings: [post-first-train-warning]
  observed: {post-first-train-warning: not_given}

- case: it is given one, and the dispatcher is not told
  clause: irp:VI.2.9
  lesson: *warning
  drive:
    - [*taken, *questioned]
    - fill: {form: written_warning, order: 11, train: 251, track: 1, from_picket: 19, to_picket: 19, speed: 25}
    - [{go: {place: platform}}, {wait: {platform: alighting}}, {hand: {train: 251}}, {wait: 70}]
  findings: [post-warning-report]

- case: a train leaves the issuing station with no form
  clause: irp:VI.2.6
  lesson: {<<: *warning, events: [{when: {time: 0}, do: {officer: issue_warning, track: 1, at: 1900, length: 50, speed: 25}}]}
  drive: [*taken, {wait: 130}]
  findings: [post-warning-issued]

- case: a copy issued at the station before the signal
  clause: irp:III.2.8
  lesson:
    <<: *back
    start: {station: Лісова, doors: open}
    goal: {arrive: Центральна}
    events:
      - when: {time: 0}
        do: [{officer: ready_signal, track: 1}, {fault: signal_at_danger, signal: ЦН-51}, {dispatcher: give_copy, signals: [ЦН-51]}]
  findings: []
  kept: [post-form-facts, post-form-approved]
