# An invented line with short runs, for station staff. Центральна has an interlocking and a turnback siding.
format: 1
title: {uk: Лінія зі станцією обороту, en: Junction line}
first_circuit: 11

stations:
  - {name: Західна, english: Zakhidna, at: 500}
  - {name: Лісова, english: Lisova, at: 1400}
  - {name: Центральна, english: Tsentralna, at: 2300, code: ЦН}
  - {name: Озерна, english: Ozerna, at: 3300}
  - {name: Східна, english: Skhidna, at: 4200}

gradients:
  - {from: 3420, to: 3700, per_mille: -40}

curves:
  - {from: 1530, to: 1750, radius: 300, turn: right}

limits:
  - {from: 1530, to: 1750, speed: 60}
  - {from: 3420, to: 3700, speed: 60}

sidings:
  - {name: Т3, from: 2409, to: 2750}

crossovers:
  - {from: {track: 1, at: 2389}, to: {track: Т3, at: 2439}, points: [ЦН-1, ЦН-3]}
  - {from: {track: 2, at: 2379}, to: {track: Т3, at: 2429}, points: [ЦН-2, ЦН-4]}

signals:
  - {name: ЦН-51, track: 1, at: 2110, kind: semi_automatic, role: entrance}
  - {name: ЦН-53, track: 1, at: 2361, kind: semi_automatic, route_indicator: true}
  - {name: ЦН-52, track: 2, at: 2510, kind: semi_automatic, role: entrance}
  - {name: ЦН-54, track: 2, at: 2239, kind: semi_automatic}
