# Stations close together, the last run in the open. Stop marks on track 1: 500, 1100, 1700 and 2500 m.
title: A line of short runs for rule cases
stations:
  - {name: Перша, at: 452}
  - {name: Друга, at: 1052}
  - {name: Третя, at: 1652}
  - {name: Четверта, at: 2452}
surface:
  - {from: 1750, to: 2700}
signals:
  - {name: Д-1, track: 1, at: 800, kind: semi_automatic, train_stop: false}
  - {name: ОП-1, track: 1, at: 1350, kind: danger, facing: down}
