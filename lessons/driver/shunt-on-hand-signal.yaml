title: {uk: Маневри за ручним сигналом, en: Shunting on a hand signal}
briefing:
  uk: >-
    Ви на Деповській, триває посадка. Це кінцева станція: за нею оборотний тупик ДП3 і паркові колії депо.
  en: >-
    You are at Depovska, and passengers are boarding. This is the terminus: beyond it are the turnback siding
    ДП3 and the depot yard.
map: training-line
seat: driver
start: {station: Деповська, track: 1, doors: open, load: [0.2, 0.8]}
events:
  - when: {time: 0}
    do:
      - {fault: signal_at_danger, signal: ДП-81}
      - {fault: dead_call_on, signal: ДП-81}
      - {dispatcher: use_hand_signal}
  - when: {time: 0}
    do: {dispatcher: shunt, to: ДП3}
goal: {stable: ДП3}
