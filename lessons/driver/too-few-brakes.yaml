title: {uk: Понад половину гальм вимкнено, en: Most of the brakes are out}
briefing:
  uk: >-
    Посадку на Парковій закінчено. За вами стоїть состав без пасажирів.
  en: >-
    Boarding at Parkova is over. An empty train is standing behind you.
map: training-line
seat: driver
start: {station: Паркова, track: 1, load: [0.2, 0.8]}
trains:
  - {at: 1700, passengers: false, waits: 86400}
time_limit: 2400
events:
  - when: {travelled: [200, 350]}
    do: {cut_out_brakes: 3}
goal: {arrive: Вузлова}
