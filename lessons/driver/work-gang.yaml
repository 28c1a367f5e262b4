title: {uk: Бригада в тунелі, en: A work gang in the tunnel}
briefing:
  uk: >-
    Посадку на Спортивній закінчено. На перегоні ввімкнено освітлення.
  en: >-
    Boarding at Sportyvna is over. The tunnel lights are on.
map: kharkiv-1
seat: driver
start: {station: Спортивна, track: 1, load: [0.2, 0.8]}
events:
  - when: {time: 0}
    do: {switch_on: lighting, ahead: 300}
  - one_of:
      - when: {time: 0}
        do: {gang: attention, ahead: [450, 1150]}
      - when: {time: 0}
        do: [{gang: attention, ahead: [450, 700]}, {gang: stop, ahead: [1090, 1160]}]
goal: {arrive: Заводська}
time_limit: 300
