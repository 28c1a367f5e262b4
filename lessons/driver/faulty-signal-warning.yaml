title: {uk: "Світлофор, якому не можна вірити", en: A signal that is not to be believed}
briefing:
  uk: >-
    Ви на Парковій, триває посадка. Попереду Вузлова з напівавтоматичними світлофорами та з’їздами.
  en: >-
    You are at Parkova, and passengers are boarding. Next is Vuzlova, with semi-automatic signals and
    crossovers.
map: training-line
seat: driver
start: {station: Паркова, track: 1, doors: open, load: [0.2, 0.8]}
events:
  - one_of:
      - when: {time: [2, 8]}
        do:
          - {fault: false_aspect, signal: ВЗ-71}
          - {dispatcher: warn_of_signal, signals: [ВЗ-71]}
      - when: {time: [2, 8]}
        do:
          - {fault: false_aspect, signal: ВЗ-73}
          - {dispatcher: warn_of_signal, signals: [ВЗ-73]}
goal: {arrive: Вузлова}
