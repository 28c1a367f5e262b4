title: {uk: Червоний автоматичний вихідний, en: An automatic exit at red}
briefing:
  uk: >-
    Ви на Парковій, триває посадка. На лінії ввімкнено автоблокування.
  en: >-
    You are at Parkova, and passengers are boarding. Automatic block is switched on.
map: training-line
seat: driver
start: {station: Паркова, track: 1, doors: open, load: [0.2, 0.8]}
events:
  - when: {time: 0}
    do: {switch_on: automatic_block}
  - when: {time: [0, 6]}
    do: {fault: signal_at_danger, signal: 29}
goal: {arrive: Вузлова}
