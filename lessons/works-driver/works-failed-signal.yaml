title: {uk: "Несправний вхідний світлофор", en: "A failed entrance signal"}
briefing:
  uk: >-
    Від Паркової до Вузлової, де стоять напівавтоматичні вхідні світлофори ВЗ-71 і ВЗ-73.
  en: >-
    From Parkova to Vuzlova, whose entrance signals ВЗ-71 and ВЗ-73 are semi-automatic.
map: training-line
seat: works-driver
start: {station: Паркова, track: 1, load: [0.2, 0.8]}
events:
  - one_of:
      - when: {time: 0}
        do: {fault: signal_at_danger, signal: ВЗ-71}
      - when: {time: 0}
        do: [{fault: signal_at_danger, signal: ВЗ-71}, {dispatcher: call_on, signals: [ВЗ-71]}]
      - when: {time: 0}
        do: [{fault: signal_at_danger, signal: ВЗ-71}, {fault: dead_call_on, signal: ВЗ-71}]
      - when: {time: 0}
        do:
          - {fault: signal_at_danger, signal: ВЗ-71}
          - {fault: dead_call_on, signal: ВЗ-71}
          - {fault: signal_at_danger, signal: ВЗ-73}
          - {fault: dead_call_on, signal: ВЗ-73}
goal: {arrive: Вузлова}
