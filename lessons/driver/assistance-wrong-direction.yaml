title: {uk: Допомога в неправильному напрямку, en: Assistance in the wrong direction}
briefing:
  uk: >-
    Ви на Річковій, триває посадка. Пізній вечір: за вами на лінії лише один поїзд.
  en: >-
    You are at Richkova, and passengers are boarding. It is late evening: only one train is behind you on the
    line.
map: training-line
seat: driver
start: {station: Річкова, track: 1, doors: open, load: [0.2, 0.6]}
trains:
  - {name: failed, at: [4080, 4280], waits: 86400}
events:
  - when: {time: [1, 6]}
    do: [{fault: no_traction, train: failed}, {driver: asks_for_help, train: failed}]
goal: {bring_in: Річкова}
