title: {uk: Допоміжний поїзд, en: The assistance train}
briefing:
  uk: >-
    Першою колією до Вузлової щільно йдуть поїзди. Один із них щойно став у тунелі.
  en: >-
    Trains are close together on track 1 toward Vuzlova. One of them has just stopped in the tunnel.
map: training-line
seat: dispatcher
start: {station: Паркова, track: 1, doors: open, load: [0.2, 0.6]}
trains:
  - {name: failed, at: [2650, 2850]}
  - {station: Північна, doors: open, waits: [20, 60]}
events:
  - one_of:
      - when: {time: 0}
        do: {fault: no_traction, train: failed}
      - when: {time: 0}
        do: [{fault: no_traction, train: failed}, {fault: no_radio, train: failed}, {fault: no_telephone, ahead: 700}]
goal: {bring_in: Вузлова}
