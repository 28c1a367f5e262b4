# An invented double-track railway with three-aspect automatic block, a long ascent and a goods siding.
format: 1
title: {uk: Навчальна дільниця залізниці, en: Training railway}
system: railway
stock: freight

stations:
  - {name: Лісова, english: Lisova, at: 1000, platform: right}
  - {name: Степова, english: Stepova, at: 5500, platform: right}
  - {name: Озерна, english: Ozerna, at: 9100, platform: right}

gradients:
  - {from: 1500, to: 2600, per_mille: -4}
  - {from: 5900, to: 7700, per_mille: 18}

curves:
  - {from: 3000, to: 3500, radius: 1500, turn: left}
  - {from: 6700, to: 7200, radius: 1200, turn: right}

surface:
  - {from: 0, to: 11000}

sidings:
  - {name: "3", from: 9230, to: 10100}
  - {name: "5", from: 9670, to: 10300}

crossovers:
  - {from: {track: 1, at: 9200}, to: {track: 3, at: 9250}, points: [О-1, О-3]}
  - {from: {track: 3, at: 9640}, to: {track: 5, at: 9690}, points: [О-5, О-7]}

signals:
  - {name: НЛ1, track: 1, at: 1061, kind: semi_automatic}
  - {name: "5", track: 1, at: 1961}
  - {name: "3", track: 1, at: 2861}
  - {name: "1", track: 1, at: 3761}
  - {name: НС, track: 1, at: 4661, kind: semi_automatic, role: entrance}
  - {name: НС1, track: 1, at: 5561, kind: semi_automatic}
  - {name: "13", track: 1, at: 6461, t_plate: true}
  - {name: "11", track: 1, at: 7361}
  - {name: НО, track: 1, at: 8261, kind: semi_automatic, role: entrance}
  - {name: НО1, track: 1, at: 9161, kind: semi_automatic}
  - {name: М3, track: 3, at: 9600, kind: semi_automatic, facing: up}
  - {name: М4, track: 3, at: 9654, kind: semi_automatic, facing: down}
  - {name: М6, track: 5, at: 9704, kind: semi_automatic, facing: down}
  - {name: ЧО2, track: 2, at: 9039, kind: semi_automatic}
  - {name: "14", track: 2, at: 8139}
  - {name: "12", track: 2, at: 7239}
  - {name: ЧС, track: 2, at: 6339, kind: semi_automatic, role: entrance}
  - {name: ЧС2, track: 2, at: 5439, kind: semi_automatic}
  - {name: "6", track: 2, at: 4539}
  - {name: "4", track: 2, at: 3639}
  - {name: "2", track: 2, at: 2739}
  - {name: ЧЛ, track: 2, at: 1839, kind: semi_automatic, role: entrance}
  # For a train on the wrong line.
  - {name: НДС, track: 2, at: 5000, kind: semi_automatic, facing: up, role: entrance}
  - {name: НС2, track: 2, at: 5553, kind: semi_automatic, facing: up, role: exit}
