title: {uk: Світлофор огородження, en: A protection signal}
briefing:
  uk: >-
    Посадку на Парковій закінчено. На цьому перегоні є металоконструкція.
  en: >-
    Boarding at Parkova is over. There is a metal gate on this run.
map: training-line
seat: driver
start: {station: Паркова, track: 1, load: [0.2, 0.8]}
events:
  - one_of:
      - when: {time: [2, 6]}
        do: {fault: gate_alarm, gate: 1, for: [100, 140]}
      - when: {time: [2, 6]}
        do: {fault: gate_closed, gate: 1, for: [100, 140]}
goal: {arrive: Вузлова}
