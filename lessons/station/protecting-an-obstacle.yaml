title: {uk: Огородження перешкоди, en: Protecting an obstacle}
briefing:
  uk: Ви ДСП Озерної. Обхідник оглядає підходи до станції. У бік Східної починається крутий спуск.
  en: You are the officer at Ozerna. A track worker is inspecting its approaches. A steep descent begins toward Skhidna.
map: junction-line
seat: station
workplace: {station: Озерна}
start: {station: Центральна, track: 1, doors: open}
events:
  - one_of:
      - {when: {time: [1, 5]}, do: {officer: obstacle, track: 1, at: [3170, 3220]}}
      - {when: {time: [1, 5]}, do: {officer: obstacle, track: 1, at: [3425, 3460]}}
goal: {arrive: Озерна}
