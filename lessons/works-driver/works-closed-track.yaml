title: {uk: "Робота на закритій колії", en: "Work on a closed track"}
briefing:
  uk: >-
    Ви на Північній і везете шпали для бригади, що чекає на перегоні. Колію зараз закриють. Після роботи
    прямуйте до Паркової.
  en: >-
    You are at Pivnichna, with sleepers for a gang that waits in the tunnel. The track is about to be closed.
    After the work, go on to Parkova.
map: training-line
seat: works-driver
start: {station: Північна, track: 1, load: [0.5, 1]}
events:
  - one_of:
      - when: {time: 0}
        do: {dispatcher: close_track, ahead: [400, 800]}
      - when: {time: 0}
        do: {dispatcher: close_track, ahead: [400, 800], slip: wrong_train}
      - when: {time: 0}
        do: [{dispatcher: close_track, ahead: [600, 800]}, {fault: false_occupancy, circuit: 21}]
goal: {arrive: Паркова}
