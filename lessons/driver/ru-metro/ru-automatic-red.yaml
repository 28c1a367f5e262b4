title: {uk: Червоний автоматичний світлофор, en: An automatic signal at danger}
briefing:
  uk: >-
    Ви на Парковій, триває посадка. Вогні автоблокування ввімкнено. Показання, що вимагають зупинки, називайте
    вголос.
  en: >-
    You are at Parkova, and passengers are boarding. The block signals are lit. Call out any aspect that demands
    a stop.
profile: ru-metro
map: training-line
seat: driver
start: {station: Паркова, track: 1, doors: open, load: [0.2, 0.8]}
events:
  - when: {time: 0}
    do: {switch_on: automatic_block}
  - one_of:
      - when: {time: [0, 6]}
        do: {fault: signal_at_danger, signal: 29}
      - when: {time: 0}
        do: {fault: signal_at_danger, signal: 33}
goal: {arrive: Вузлова}
