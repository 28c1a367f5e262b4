# Short runs, for assistance. Stop marks on track 1: 500, 1300, 2100 and 2900 m.
# Track 1 is level to Друга, then falls at 31 per mille to Третя and at 30 to Четверта.
title: A short line for rule cases
stations:
  - {name: Перша, at: 452}
  - {name: Друга, at: 1252}
  - {name: Третя, at: 2052}
  - {name: Четверта, at: 2852}
gradients:
  - {from: 1320, to: 1980, per_mille: -31}
  - {from: 2120, to: 2780, per_mille: -30}
circuits:
  - {name: "101", track: 1, from: 600, to: 790}
  - {name: "103", track: 1, from: 790, to: 1100}
