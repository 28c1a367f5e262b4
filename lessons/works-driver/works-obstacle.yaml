title: {uk: "Вимушена зупинка", en: "A forced stop"}
briefing:
  uk: >-
    Від Північної до Паркової. Бригада, що працювала на перегоні, мала вже прибрати матеріали з колії. Від
    пікету 12 до пікету 16 — крива радіусом 300 м.
  en: >-
    From Pivnichna to Parkova. A gang that worked in this tunnel should have cleared its materials by now. From
    picket 12 to picket 16 there is a curve of 300 m.
map: training-line
seat: works-driver
start: {station: Північна, track: 1, load: [0.2, 0.8]}
events:
  - one_of:
      - {when: {time: 0}, do: {hazard: obstacle, ahead: [380, 520], for: [190, 220]}}
      - {when: {time: 0}, do: {hazard: obstacle, ahead: [740, 880], for: [230, 260]}}
goal: {arrive: Паркова}
