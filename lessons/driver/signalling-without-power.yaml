title: {uk: СЦБ без живлення, en: Signalling without power}
briefing:
  uk: >-
    Посадку на Парковій закінчено. Попереду Вузлова з напівавтоматичними світлофорами та з’їздами.
  en: >-
    Boarding at Parkova is over. Next is Vuzlova, with semi-automatic signals and crossovers.
map: training-line
seat: driver
start: {station: Паркова, track: 1, load: [0.2, 0.8]}
events:
  - when: {travelled: [350, 550]}
    do:
      - {fault: false_occupancy, ahead: 0, length: 650}
      - {fault: dark_lamp, signal: ВЗ-71}
      - {fault: dead_call_on, signal: ВЗ-71}
goal: {arrive: Вузлова}
