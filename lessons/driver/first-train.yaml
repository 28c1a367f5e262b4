title: {uk: Перший поїзд, en: The first train}
briefing:
  uk: >-
    Посадку на Північній закінчено. Ви ведете перший поїзд після нічної перерви.
  en: >-
    Boarding at Pivnichna is over. Yours is the first train after the night break.
map: training-line
seat: driver
start: {station: Північна, track: 1, load: [0.2, 0.8]}
duty: [first_train]
time_limit: 520
events:
  - when: {time: 0}
    do: {switch_on: lighting}
  - one_of:
      - when: {time: 0}
        do: {gang: attention, ahead: [300, 500]}
      - when: {time: 0}
        do: {gang: attention, ahead: [1500, 2000]}
goal: {arrive: Вузлова}
