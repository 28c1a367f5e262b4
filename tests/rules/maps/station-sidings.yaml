# A station whose middle track is reached from both ends, and which has a siding outside each main track.
format: 1
title: Sidings
first_circuit: 11
stations:
  - {name: Лісова, english: Lisova, at: 800}
  - {name: Центральна, english: Tsentralna, at: 2300, code: ЦН}
  - {name: Озерна, english: Ozerna, at: 3800}
sidings:
  - {name: Т3, from: 2409, to: 2800}
  - {name: Т4, from: 1820, to: 2191}
crossovers:
  - {from: {track: 1, at: 2389}, to: {track: Т3, at: 2439}, points: [ЦН-1, ЦН-3]}
  - {from: {track: Т3, at: 2770}, to: {track: 2, at: 2820}, points: [ЦН-4, ЦН-2]}
  - {from: {track: Т4, at: 2161}, to: {track: 2, at: 2211}, points: [ЦН-6, ЦН-8]}
signals:
  - {name: ЦН-53, track: 1, at: 2361, kind: semi_automatic}
  - {name: ЦН-52, track: 2, at: 2850, kind: semi_automatic, role: entrance}
  - {name: ЦН-54, track: 2, at: 2239, kind: semi_automatic}
  - {name: М1, track: Т3, at: 2590, kind: semi_automatic, role: shunting, facing: up}
  - {name: М2, track: Т3, at: 2620, kind: semi_automatic, role: shunting, facing: down}
