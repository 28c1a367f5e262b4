title: {uk: Стрілка не за маршрутом, en: Points set wrong}
briefing:
  uk: >-
    Посадку на Парковій закінчено. Попереду Вузлова з напівавтоматичними світлофорами та з’їздами.
  en: >-
    Boarding at Parkova is over. Next is Vuzlova, with semi-automatic signals and crossovers.
map: training-line
seat: driver
start: {station: Паркова, track: 1, load: [0.2, 0.8]}
events:
  - when: {time: 0}
    do:
      - {fault: points_wrong, points: ВЗ-3}
      - {fault: no_detection, points: ВЗ-3}
goal: {arrive: Вузлова}
