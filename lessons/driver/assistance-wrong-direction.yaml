title: {uk: Допомога в неправильному напрямку, en: Assistance in the wrong direction}
briefing:
  uk: >-
    Ви на Річковій, триває посадка. Поїзд, що йшов за вами, зупинився на спуску, і позаду нього нікого немає.
  en: >-
    You are at Richkova, and passengers are boarding. The train behind you has stopped on the descent, and there
    is none behind it.
map: training-line
seat: driver
start: {station: Річкова, track: 1, doors: open, load: [0.2, 0.6]}
trains:
  - {name: failed, at: [4080, 4280], waits: 86400}
events:
  - when: {time: [1, 6]}
    do: [{fault: no_traction, train: failed}, {driver: asks_for_help, train: failed}]
goal: {bring_in: Річкова}
