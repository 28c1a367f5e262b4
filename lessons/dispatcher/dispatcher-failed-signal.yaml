title: {uk: Світлофор не відкривається, en: A signal will not clear}
briefing:
  uk: >-
    Два поїзди йдуть до Вузлової. Її напівавтоматичні світлофори й стрілки — на вашому керуванні.
  en: >-
    Two trains are running toward Vuzlova. Its semi-automatic signals and its points are under your control.
map: training-line
seat: dispatcher
start: {station: Північна, track: 1, doors: open, load: [0.2, 0.8]}
trains:
  - {at: [2300, 2500]}
events:
  - one_of:
      - when: {time: 0}
        do: {fault: signal_at_danger, signal: ВЗ-73}
      - when: {time: 0}
        do: [{fault: signal_at_danger, signal: ВЗ-75}, {fault: dead_call_on, signal: ВЗ-75}]
      - when: {time: 0}
        do: {fault: no_detection, points: ВЗ-3}
      - when: {time: 0}
        do: [{fault: signal_at_danger, signal: ВЗ-75}, {fault: points_wrong, points: ВЗ-1}]
goal: {arrive: Річкова}
