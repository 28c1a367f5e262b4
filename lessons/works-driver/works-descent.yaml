title: {uk: "Рейки на спуску", en: "Rails on a descent"}
briefing:
  uk: >-
    У хвості поїзда — навантажені рейковізні візки. Від Вузлової до Річкової; від пікету 39 до пікету 45 спуск
    45‰. На перегоні цієї ночі відкачують воду.
  en: >-
    Loaded rail carriers are at the tail of your train. From Vuzlova to Richkova, with a descent of 45‰ from
    picket 39 to picket 45. Water is being pumped out of this tunnel tonight.
map: training-line
seat: works-driver
consist: rail_carriers
start: {station: Вузлова, track: 1, load: [0.7, 1]}
events:
  - when: {time: 0}
    do: {hazard: water, level: over_rail_head, ahead: [380, 460], length: [20, 40]}
goal: {arrive: Річкова}
