title: {uk: Маршрутний покажчик, en: A route indicator}
briefing:
  uk: >-
    Ви на Вузловій, триває посадка. Перед Річковою на вас чекає спуск 45 ‰.
  en: >-
    You are at Vuzlova, and passengers are boarding. There is a descent of 45‰ before Richkova.
map: training-line
seat: driver
start: {station: Вузлова, track: 1, doors: open, load: [0.2, 0.8]}
time_limit: 560
events:
  - one_of:
      - when: {time: 0}
        do: {fault: dark_indicator, signal: ВЗ-75}
      - when: {time: 0}
        do:
          - {fault: dark_indicator, signal: ВЗ-75}
          - {fault: signal_at_danger, signal: ВЗ-75}
goal: {arrive: Лугова}
