title: {uk: Поїзд попереду не відповідає, en: The train ahead is silent}
briefing:
  uk: >-
    Посадку на Парковій закінчено. Година пік, поїзди йдуть із малим інтервалом.
  en: >-
    Boarding at Parkova is over. It is the peak hour, and trains are running close together.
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
