title: {uk: Поїзд попереду не відповідає, en: The train ahead is silent}
briefing:
  uk: >-
    Посадку на Парковій закінчено. Поїзд, що пішов перед вами, стоїть на перегоні, і диспетчер не може його
    викликати.
  en: >-
    Boarding at Parkova is over. The train before you is standing in the tunnel, and the dispatcher cannot raise
    it.
map: training-line
seat: driver
start: {station: Паркова, track: 1, load: [0.2, 0.6]}
trains:
  - {name: silent, at: [2650, 2850], waits: 86400}
events:
  - one_of:
      - when: {time: 0}
        do: [{fault: no_traction, train: silent}, {fault: no_radio, train: silent}]
      - when: {time: 0}
        do:
          - {fault: no_traction, train: silent}
          - {fault: no_radio, train: silent}
          - {driver: goes_into_cars, train: silent}
goal: {bring_in: Вузлова}
