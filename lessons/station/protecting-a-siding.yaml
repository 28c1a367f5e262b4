title: {uk: Перешкода в тупику, en: An obstacle in the siding}
briefing:
  uk: Ви ДСЦП Центральної, керування місцеве. Обхідник оглядає станційні колії.
  en: You are the officer at Tsentralna, under local control. A track worker is inspecting the station's tracks.
map: junction-line
seat: station
workplace: {station: Центральна, local_control: true}
start: {station: Лісова, track: 1, doors: open}
events:
  - when: {time: [1, 5]}
    do: {officer: obstacle, track: Т3, at: [2490, 2520]}
goal: {arrive: Центральна}
