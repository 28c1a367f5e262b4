title: {uk: Повернення поїзда з перегону, en: Bringing a train back}
briefing:
  uk: >-
    Поїзд відправляється з Вузлової першою колією. Наступний іще далеко.
  en: >-
    A train is leaving Vuzlova on track 1. The next is still far off.
map: training-line
seat: dispatcher
start: {station: Вузлова, track: 1, load: [0.2, 0.8]}
trains:
  - {station: Північна, doors: open, waits: [20, 50]}
events:
  - when: {time: 0}
    do: {hazard: obstacle, ahead: [380, 460]}
  - one_of:
      - when: {time: [40, 50]}
        do: {fault: no_detection, points: ВЗ-1}
      - when: {time: [40, 50]}
        do: {mishear: 2}
goal: {arrive: Річкова}
