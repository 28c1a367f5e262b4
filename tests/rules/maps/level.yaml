# A level line with what Kharkiv's lacks. Stop marks on track 1: 500, 1700, 2700 and 3500 m.
title: A line for rule cases
stations:
  - {name: Перша, at: 452}
  - {name: Друга, at: 1652}
  - {name: Третя, at: 2652}
  - {name: Четверта, at: 3452}
circuits:
  - {name: "201", track: 1, from: 850, to: 1100}
  - {name: "203", track: 1, from: 1100, to: 1300}
  - {name: "301", track: 1, from: 2100, to: 2200}
  - {name: "303", track: 1, from: 2200, to: 2400}
limits:
  - {from: 1100, to: 1300, speed: 40}
signals:
  - {name: Т-1, track: 1, at: 2200, kind: semi_automatic, train_stop: false}
uncoded:
  - {track: 1, from: 3000, to: 3150}
