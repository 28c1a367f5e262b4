title: {uk: Світлофор перекрився, en: A signal drops in your face}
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
      - when: {travelled: [870, 905]}
        do: {fault: signal_at_danger, signal: ВЗ-71}
      - when: {travelled: [1070, 1105]}
        do: {fault: signal_at_danger, signal: ВЗ-73}
goal: {arrive: Вузлова}
