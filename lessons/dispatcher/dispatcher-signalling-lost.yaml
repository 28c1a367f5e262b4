title: {uk: СЦБ без живлення, en: Signalling without power}
briefing:
  uk: >-
    Першою колією до Майдану Конституції один за одним ідуть два поїзди.
  en: >-
    Two trains are following one another along track 1 toward Maidan Konstytutsii.
map: kharkiv-1
seat: dispatcher
start: {at: [2150, 2350], track: 1, load: [0.2, 0.8]}
trains:
  - {station: Центральний ринок, doors: open, waits: [45, 60]}
events:
  - when: {time: [2, 6]}
    do: [{fault: false_occupancy, ahead: 1850, length: 250}, {notice: signalling_lost, ahead: 1850}]
goal: {arrive: Майдан Конституції}
