title: {uk: Маневри на зайняту колію, en: Shunting onto an occupied track}
briefing:
  uk: >-
    Ви на Деповській, триває посадка. Це кінцева станція: за нею оборотний тупик ДП3 і паркові колії депо.
  en: >-
    You are at Depovska, and passengers are boarding. This is the terminus: beyond it are the turnback siding
    ДП3 and the depot yard.
map: training-line
seat: driver
start: {station: Деповська, track: 1, doors: open, load: [0.2, 0.8]}
trains:
  - {track: Д1, at: [7936, 7938], passengers: false, waits: 86400}
events:
  - when: {time: 0}
    do: {dispatcher: shunt, to: Д1}
  - when: {time: [20, 30]}
    do: {dispatcher: call_on, signals: [ДП-81]}
goal: {stable: Д1}
