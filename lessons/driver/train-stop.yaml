title: {uk: Автостоп і УАВА, en: The train stop and the УАВА}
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
      - {fault: signal_at_danger, signal: ВЗ-71}
      - {fault: train_stop_stuck, signal: ВЗ-71}
      - {fault: trip_valve_stuck}
goal: {arrive: Вузлова}
