title: {uk: Вогні автоблокування, en: Block aspects}
briefing:
  uk: >-
    Посадку на Парковій закінчено. На лінії ввімкнено автоблокування.
  en: >-
    Boarding at Parkova is over. Automatic block is switched on.
map: training-line
seat: driver
start: {station: Паркова, track: 1, load: [0.2, 0.8]}
time_limit: 280
events:
  - when: {time: 0}
    do:
      - {switch_on: automatic_block}
      - {fault: signal_at_danger, signal: ВЗ-75, for: [200, 240]}
goal: {arrive: Вузлова}
