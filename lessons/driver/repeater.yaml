title: {uk: Повторювальний світлофор, en: A repeater}
briefing:
  uk: >-
    Посадку на Парковій закінчено. Попереду Вузлова з напівавтоматичними світлофорами та з’їздами.
  en: >-
    Boarding at Parkova is over. Next is Vuzlova, with semi-automatic signals and crossovers.
map: training-line
seat: driver
start: {station: Паркова, track: 1, load: [0.2, 0.8]}
time_limit: 280
events:
  - one_of:
      - when: {time: 0}
        do: {fault: dark_lamp, signal: ВЗ-73}
      - when: {time: 0}
        do:
          - {fault: dark_lamp, signal: ВЗ-73}
          - {fault: signal_at_danger, signal: ВЗ-73, for: [130, 150]}
goal: {arrive: Вузлова}
