title: {uk: Стрілка втратила контроль, en: Points lose detection}
briefing:
  uk: >-
    Поїзд підходить до Вузлової. У горловині станції діє обмеження швидкості. Стежте за стрілками на табло.
  en: >-
    A train is nearing Vuzlova, with a speed restriction at the station's throat. Watch the points on the
    diagram.
map: training-line
seat: dispatcher
start: {station: Паркова, track: 1, load: [0.2, 0.8]}
events:
  - when: {time: 0}
    do: {restriction: 15, ahead: 1160, length: 100}
  - when: {travelled: [1165, 1190]}
    do: {fault: no_detection, points: ВЗ-3}
goal: {arrive: Вузлова}
