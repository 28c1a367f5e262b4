title: {uk: Відмова АЛС, en: The ALS fails}
briefing:
  uk: >-
    Посадку на Парковій закінчено. Попереду Вузлова з напівавтоматичними світлофорами та з’їздами.
  en: >-
    Boarding at Parkova is over. Next is Vuzlova, with semi-automatic signals and crossovers.
map: training-line
seat: driver
start: {station: Паркова, track: 1, load: [0.2, 0.8]}
events:
  - one_of:
      - when: {travelled: [150, 350]}
        do: {fault: als_dead}
      - when: {travelled: [150, 350]}
        do: {fault: als_stuck}
      - when: {travelled: [660, 690]}
        do: {fault: als_dead}
      - when: {travelled: [150, 300]}
        do:
          - {fault: als_dead}
          - {fault: signal_at_danger, signal: ВЗ-71}
goal: {arrive: Вузлова}
