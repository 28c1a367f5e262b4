title: {uk: Видача попереджень, en: Issuing warnings}
briefing:
  uk: >-
    Ви ДСЦП Центральної. Колійники оглядають перегін до Озерної. Першою колією до вас ідуть два поїзди.
  en: >-
    You are the officer at Tsentralna. Track staff are inspecting the section to Ozerna. Two trains are coming on
    track 1.
map: junction-line
seat: station
workplace: {station: Центральна}
start: {station: Західна, track: 1, doors: open}
trains:
  - {station: Лісова, track: 1, doors: open}
events:
  - one_of:
      - {when: {time: [2, 8]}, do: {officer: issue_warning, track: 1, at: [2600, 2850], length: 120, speed: 25}}
      - {when: {time: [2, 8]}, do: {officer: issue_warning, track: 1, at: [2600, 2850], length: 220, speed: 35}}
      - {when: {time: [2, 8]}, do: {officer: warning, track: 1, at: [2600, 2850], length: 120, speed: 25}}
goal: {arrive: Озерна}
