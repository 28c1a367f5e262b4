title: {uk: Несправність зникла, en: The fault that clears}
briefing:
  uk: >-
    Посадку на Річковій закінчено. Попереду затяжний підйом. За вами стоїть состав без пасажирів.
  en: >-
    Boarding at Richkova is over. A long climb lies ahead. An empty train is standing behind you.
map: training-line
seat: driver
start: {station: Річкова, track: 1, load: [0.2, 0.8]}
trains:
  - {at: 4400, passengers: false, waits: 86400}
time_limit: 2400
events:
  - when: {travelled: [110, 200]}
    do: {fault: no_traction}
  - when: {time: [150, 190]}
    do: {clear: no_traction}
goal: {arrive: Лугова}
