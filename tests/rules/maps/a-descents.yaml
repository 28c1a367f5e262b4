# Stop marks on track 1: 500, 1100, 1700 and 2300 m. It falls at 40 per mille to Друга and at 39 to Третя,
# then rises at 45.
title: A steep line for rule cases
stations:
  - {name: Перша, at: 452}
  - {name: Друга, at: 1052}
  - {name: Третя, at: 1652}
  - {name: Четверта, at: 2252}
gradients:
  - {from: 650, to: 850, per_mille: -40}
  - {from: 1150, to: 1500, per_mille: -39}
  - {from: 1750, to: 2100, per_mille: 45}
