# uk: Досить назвати станції та їхні ординати в метрах: рейкові кола й світлофори буде розставлено автоматично.
# en: Stations and their chainages in metres are enough: circuits and signals are laid out from them.
title: {uk: Нова лінія, en: A new line}
stations:
  - {name: Перша, at: 600}
  - {name: Друга, at: 1900}
  - {name: Третя, at: 3300}
gradients:
  - {from: 800, to: 1200, per_mille: -10}
