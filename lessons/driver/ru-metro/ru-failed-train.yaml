title: {uk: Поїзд утратив тягу, en: Your train fails}
briefing:
  uk: >-
    Посадку на Річковій закінчено. Попереду затяжний підйом до Лугової, де платформа праворуч. За вами стоїть
    состав без пасажирів.
  en: >-
    Boarding at Richkova is over. Ahead is the long climb to Luhova, where the platform is on the right. An
    empty train is standing behind you.
profile: ru-metro
map: training-line
seat: driver
start: {station: Річкова, track: 1, load: [0.2, 0.5]}
trains:
  - {at: 4400, passengers: false, waits: 86400}
events:
  - when: {travelled: [110, 200]}
    do: {fault: no_traction}
goal: {arrive: Лугова}
time_limit: 2400
