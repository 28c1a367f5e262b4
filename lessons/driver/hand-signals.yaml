title: {uk: Ручні сигнали, en: Hand signals}
briefing:
  uk: >-
    Посадку на Армійській закінчено. На перегоні ввімкнено освітлення.
  en: >-
    Boarding at Armiiska is over. The tunnel lights are on.
map: kharkiv-1
seat: driver
start: {station: Армійська, track: 1, load: [0.2, 0.8]}
time_limit: 240
events:
  - when: {time: 0}
    do: {switch_on: lighting, ahead: 300}
  - when: {time: 0}
    do: {gang: slow, ahead: [500, 900]}
goal: {arrive: Ім. О.С. Масельського}
