# Station names and centres are those of Kharkiv's line 1, from gortransport.kharkov.ua.
# Everything else (gradients, curves, limits, sidings, crossovers, circuits, signals) is invented.
format: 1
title: {uk: "Харків, лінія 1", en: "Kharkiv, line 1"}
first_circuit: 55

stations:
  - {name: Холодна гора, english: Kholodna Hora, at: 719, code: ХГ}
  - {name: Вокзальна, english: Vokzalna, at: 2640}
  - {name: Центральний ринок, english: Tsentralnyi Rynok, at: 3642}
  - {name: Майдан Конституції, english: Maidan Konstytutsii, at: 4642}
  - {name: Левада, english: Levada, at: 6084}
  - {name: Спортивна, english: Sportyvna, at: 7427, code: СП}
  - {name: Заводська, english: Zavodska, at: 8913}
  - {name: Турбоатом, english: Turboatom, at: 10480, code: ТА}
  - {name: Палац спорту, english: Palats Sportu, at: 12012}
  - {name: Армійська, english: Armiiska, at: 13660}
  - {name: Ім. О.С. Масельського, english: Imeni O.S. Maselskoho, at: 14955}
  - {name: Тракторний завод, english: Traktornyi Zavod, at: 16449}
  - {name: Індустріальна, english: Industrialna, at: 17974, code: ІН}

gradients:
  - {from: 900, to: 1700, per_mille: -30}
  - {from: 1700, to: 2350, per_mille: -8}
  - {from: 2760, to: 3050, per_mille: -12}
  - {from: 3200, to: 3500, per_mille: 12}
  - {from: 3760, to: 4300, per_mille: -20}
  - {from: 4800, to: 5200, per_mille: -10}
  - {from: 5400, to: 5950, per_mille: 22}
  - {from: 6200, to: 6500, per_mille: -10}
  - {from: 6500, to: 7300, per_mille: 4}
  - {from: 7700, to: 8700, per_mille: 15}
  - {from: 9050, to: 9500, per_mille: -8}
  - {from: 9600, to: 10250, per_mille: 20}
  - {from: 10900, to: 11850, per_mille: 25}
  - {from: 12150, to: 12700, per_mille: -6}
  - {from: 12900, to: 13500, per_mille: 10}
  - {from: 13800, to: 14800, per_mille: -5}
  - {from: 15100, to: 16300, per_mille: 4}
  - {from: 16600, to: 17700, per_mille: -6}

curves:
  - {from: 1400, to: 1800, radius: 1200, turn: left}
  - {from: 4050, to: 4240, radius: 600, turn: right}
  - {from: 5150, to: 5550, radius: 700, turn: right}
  - {from: 6500, to: 6800, radius: 1600, turn: left}
  - {from: 7950, to: 8350, radius: 1500, turn: left}
  - {from: 11100, to: 11450, radius: 1200, turn: right}
  - {from: 12650, to: 13000, radius: 2000, turn: left}
  - {from: 15500, to: 15900, radius: 2000, turn: right}

limits:
  - {from: 270, to: 650, speed: 40}
  - {from: 900, to: 1800, speed: 70}
  - {from: 4050, to: 4240, speed: 60}
  - {from: 5150, to: 5550, speed: 60}
  - {from: 6150, to: 7360, speed: 70}
  - {from: 7950, to: 8350, speed: 70}
  - {from: 11100, to: 11450, speed: 70}
  - {from: 18040, to: 18420, speed: 40}

sidings:
  - {name: ХГ3, from: 300, to: 610}
  - {name: Депо, from: 10610, to: 11000}
  - {name: ІН3, from: 18083, to: 18393}

uncoded:
  - {track: Депо, from: 10800, to: 11000}

crossovers:
  - {from: {track: ХГ3, at: 590}, to: {track: 1, at: 640}, points: [ХГ-3, ХГ-1]}
  - {from: {track: ХГ3, at: 580}, to: {track: 2, at: 630}, points: [ХГ-4, ХГ-2]}
  - {from: {track: 2, at: 7520}, to: {track: 1, at: 7590}, points: [СП-2, СП-1]}
  - {from: {track: 1, at: 10570}, to: {track: Депо, at: 10630}, points: [ТА-1, ТА-3]}
  - {from: {track: 2, at: 10580}, to: {track: Депо, at: 10640}, points: [ТА-2, ТА-4]}
  - {from: {track: 1, at: 18063}, to: {track: ІН3, at: 18113}, points: [ІН-1, ІН-3]}
  - {from: {track: 2, at: 18053}, to: {track: ІН3, at: 18103}, points: [ІН-2, ІН-4]}
