title: {uk: Допоміжний поїзд зі станції, en: An assistance train from your station}
briefing:
  uk: >-
    Ви ДСП Озерної. Біля першої платформи поїзд, а наступний за ним чомусь зупинився на перегоні від
    Центральної.
  en: >-
    You are the officer at Ozerna. A train is at platform 1, and the next one has stopped for some reason on
    its way from Tsentralna.
map: junction-line
seat: station
workplace: {station: Озерна}
start: {station: Озерна, track: 1, doors: open, load: [0.2, 0.6]}
trains:
  - {name: failed, at: [2950, 3050], waits: 86400}
events:
  - when: {time: [1, 6]}
    do: [{fault: no_traction, train: failed}, {driver: asks_for_help, train: failed}]
goal: {bring_in: Озерна}
