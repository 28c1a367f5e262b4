title: {uk: Паркові колії, en: The depot yard}
briefing:
  uk: >-
    Ви на Деповській, триває посадка. Це кінцева станція: за нею оборотний тупик ДП3 і паркові колії депо.
  en: >-
    You are at Depovska, and passengers are boarding. This is the terminus: beyond it are the turnback siding
    ДП3 and the depot yard.
profile: ru-metro
map: training-line
seat: driver
start: {station: Деповська, track: 1, doors: open, load: [0.2, 0.8]}
events:
  - when: {time: 0}
    do: {dispatcher: shunt, to: Д2}
  - when: {travelled: [150, 190]}
    do: {gang: stop, ahead: [110, 140]}
goal: {stable: Д2}
