# Two semi-automatic signals on the way into Друга, and one out of it. Stop marks on track 1: 500, 1700 and 2300 m.
title: A signalled line for rule cases
stations:
  - {name: Перша, at: 452}
  - {name: Друга, at: 1652}
  - {name: Третя, at: 2252}
circuits:
  - {name: "101", track: 1, from: 900, to: 1100}
  - {name: "103", track: 1, from: 1100, to: 1190}
  - {name: "105", track: 1, from: 1190, to: 1250}
  - {name: "107", track: 1, from: 1250, to: 1400}
signals:
  - {name: Д-1, track: 1, at: 1100, kind: semi_automatic, role: entrance, train_stop: true}
  - {name: Д-3, track: 1, at: 1250, kind: semi_automatic, role: entrance, train_stop: false}
  - {name: Д-5, track: 1, at: 1708, kind: semi_automatic, role: exit, train_stop: false}
