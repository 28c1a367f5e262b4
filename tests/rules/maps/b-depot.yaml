# Two semi-automatic signals in a row on the way to a siding. The stop mark of Друга on track 1 is at 1100 m.
title: A siding for rule cases
stations:
  - {name: Перша, at: 452}
  - {name: Друга, at: 1052, code: ДР}
sidings:
  - {name: "3", from: 1250, to: 1550}
crossovers:
  - {from: {track: 1, at: 1230}, to: {track: "3", at: 1280}, points: [ДР-1, ДР-3]}
signals:
  - {name: М-1, track: 1, at: 1113, kind: semi_automatic, train_stop: false}
  - {name: М-3, track: 1, at: 1200, kind: semi_automatic, train_stop: false}
