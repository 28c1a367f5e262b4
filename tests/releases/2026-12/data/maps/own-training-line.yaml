# An invented line with what Kharkiv's lacks: a tight curve, a metal gate, a steep descent, open track and a depot.
format: 1
title: {uk: Навчальна лінія, en: Training line}
first_circuit: 11

stations:
  - {name: Північна, english: Pivnichna, at: 600, code: ПН}
  - {name: Паркова, english: Parkova, at: 1900}
  - {name: Вузлова, english: Vuzlova, at: 3300, code: ВЗ}
  - {name: Річкова, english: Richkova, at: 4700}
  - {name: Лугова, english: Luhova, at: 6100, platform: right}
  - {name: Деповська, english: Depovska, at: 7400, code: ДП}

gradients:
  - {from: 750, to: 1100, per_mille: -10}
  - {from: 2050, to: 2600, per_mille: 8}
  - {from: 3980, to: 4560, per_mille: -45}
  - {from: 4850, to: 5500, per_mille: 30}
  - {from: 6400, to: 7100, per_mille: -5}

curves:
  - {from: 1250, to: 1600, radius: 300, turn: right}
  - {from: 5000, to: 5300, radius: 900, turn: left}
  - {from: 6500, to: 6900, radius: 800, turn: right}

surface:
  - {from: 5550, to: 8300}

limits:
  - {from: 150, to: 530, speed: 40}
  - {from: 1250, to: 1600, speed: 60}
  - {from: 3980, to: 4560, speed: 60}
  - {from: 5000, to: 5150, speed: 25, track: 2}
  - {from: 5550, to: 7300, speed: 70}
  - {from: 7470, to: 7850, speed: 40}

gates:
  - {name: "1", track: 1, at: 2330}
  - {name: "2", track: 2, at: 2330}

sidings:
  - {name: ПН3, from: 150, to: 491}
  - {name: ДП3, from: 7509, to: 7850}
  - {name: Д1, from: 7590, to: 8100, yard: true}
  - {name: Д2, from: 7740, to: 8100, yard: true}
  - {name: Д3, from: 7810, to: 8100, yard: true}

uncoded:
  - {track: Д1, from: 7690, to: 8100}
  - {track: Д2, from: 7740, to: 8100}
  - {track: Д3, from: 7810, to: 8100}

crossovers:
  - {from: {track: ПН3, at: 471}, to: {track: 1, at: 521}, points: [ПН-3, ПН-1]}
  - {from: {track: ПН3, at: 461}, to: {track: 2, at: 511}, points: [ПН-4, ПН-2]}
  - {from: {track: 2, at: 3130}, to: {track: 1, at: 3200}, points: [ВЗ-4, ВЗ-3]}
  - {from: {track: 1, at: 3400}, to: {track: 2, at: 3470}, points: [ВЗ-1, ВЗ-2]}
  - {from: {track: 1, at: 7489}, to: {track: ДП3, at: 7539}, points: [ДП-1, ДП-3]}
  - {from: {track: 2, at: 7479}, to: {track: ДП3, at: 7529}, points: [ДП-2, ДП-4]}
  - {from: {track: 1, at: 7560}, to: {track: Д1, at: 7610}, points: [ДП-5, ДП-7]}
  - {from: {track: Д1, at: 7710}, to: {track: Д2, at: 7760}, points: [Д-11, Д-12]}
  - {from: {track: Д2, at: 7780}, to: {track: Д3, at: 7830}, points: [Д-13, Д-14]}

signals:
  - {name: ВЗ-71, track: 1, at: 2880, kind: semi_automatic, role: entrance, distant: 300}
  - {name: ВЗ-73, track: 1, at: 3080, kind: semi_automatic, repeater: true}
  - {name: ВЗ-75, track: 1, at: 3361, kind: semi_automatic, route_indicator: true}
  - {name: ВЗ-72, track: 2, at: 3520, kind: semi_automatic, route_indicator: true}
  - {name: ВЗ-Г, track: 1, at: 3235, kind: semi_automatic, facing: down}
  - {name: ОП-1, track: 2, at: 3640, kind: danger, facing: up}
  - {name: ДОП-1, track: 1, at: 3450, kind: extra_danger, facing: down}
  - {name: ДП-81, track: 1, at: 7461, kind: semi_automatic, route_indicator: true}
  - {name: Д-Н, track: Д1, at: 7650, kind: semi_automatic, facing: down}
  - {name: ОП-3, track: 1, at: 7320, kind: danger, facing: down}
