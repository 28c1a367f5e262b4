title: {uk: "Світлофор, що не перекривається", en: A signal that stays clear}
briefing:
  uk: >-
    Поїзд іде з Північної до Вузлової, де щойно пройшов попередній.
  en: >-
    A train is running from Pivnichna to Vuzlova, where another has just gone through.
map: training-line
seat: dispatcher
start: {station: Північна, track: 1, doors: open, load: [0.2, 0.8]}
events:
  - one_of:
      - when: {time: [3, 12]}
        do: [{fault: false_aspect, signal: ВЗ-71}, {notice: false_aspect, signal: ВЗ-71}]
      - when: {time: [3, 12]}
        do: [{fault: false_aspect, signal: ВЗ-73}, {notice: false_aspect, signal: ВЗ-73}]
goal: {arrive: Вузлова}
