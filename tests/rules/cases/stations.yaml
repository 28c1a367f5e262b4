- case: 4 m short of the mark
  clause: isi:VI.4.3
  lesson:
    start: {at: 7250}
    goal: {arrive: Заводська}
  drive:
    - stop_at: {past_mark: -4}
    - open_doors: {side: left}
    - model: {until: {circuit: 127}}
    - finish
  findings: []
  kept: [stop-at-mark]

- case: 4 m past the mark
  clause: isi:VI.4.3
  lesson:
    start: {at: 7250}
    goal: {arrive: Заводська}
  drive:
    - stop_at: {past_mark: 4}
    - open_doors: {side: left}
    - model: {until: {circuit: 127}}
    - finish
  findings: []
  kept: [stop-at-mark]

- case: opening the doors 6 m short of the mark
  clause: isi:VI.4.3
  lesson:
    start: {at: 7300}
  drive:
    - stop_at: {past_mark: -6.5}
    - open_doors: {side: left}
  findings: [stop-at-mark]

- case: 7 m past the mark, reported
  clause: isi:VI.4.3
  lesson:
    start: {at: 7300}
  drive:
    - stop_at: {past_mark: 7}
    - report: {topic: missed_stop}
    - open_doors: {side: left}
  findings: [stop-at-mark]
  kept: [missed-stop-report]

- case: 7 m past the mark, unreported
  clause: irp:II.14
  lesson:
    start: {at: 7300}
  drive:
    - stop_at: {past_mark: 7}
    - open_doors: {side: left}
    - model: {without: [report]}
  findings: [stop-at-mark, missed-stop-report]

- case: stopping 20 m short and drawing up
  clause: isi:VI.4.3
  lesson:
    start: {at: 7300}
  drive:
    - stop_at: {past_mark: -20}
    - wait: 15
    - stop_at: {past_mark: 0}
  findings: []
  kept: [stop-at-mark]

- case: drawing up the last 4 m before opening the doors
  clause: isi:VI.4.3
  lesson:
    start: {at: 7250}
    goal: {arrive: Заводська}
  drive:
    - stop_at: {past_mark: -4}
    - wait: 2
    - stop_at: {past_mark: 0}
    - model: {until: {circuit: 127}}
    - finish
  findings: []
  kept: [stop-at-mark]

- case: running through a station, reported
  clause: irp:III.2.18
  lesson:
    start: {at: 7250}
    goal: {arrive: Заводська}
  drive:
    - run: {speed: 35, until: {circuit: 127}}
    - run: {speed: 35, until: {after: 15}}
    - report: {topic: missed_stop}
    - finish
  findings: [station-stop]
  kept: [missed-stop-report]

- case: running through a station, unreported
  clause: irp:II.14
  lesson:
    start: {at: 7250}
    goal: {arrive: Заводська}
  drive:
    - run: {speed: 35, until: {circuit: 127}}
    - run: {speed: 35, until: {after: 70}}
    - finish
  findings: [station-stop, missed-stop-report]

- case: reporting a 4 m overrun that was within the tolerance
  clause: irp:II.14
  lesson:
    start: {at: 7250}
    goal: {arrive: Заводська}
  drive:
    - stop_at: {past_mark: 4}
    - report: {topic: missed_stop}
    - open_doors: {side: left}
    - model: {until: {circuit: 127}}
    - finish
  findings: []
  kept: [stop-at-mark]
