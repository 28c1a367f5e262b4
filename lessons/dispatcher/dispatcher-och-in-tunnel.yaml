title: {uk: «ОЧ» на перегоні, en: «ОЧ» in the tunnel}
briefing:
  uk: >-
    Першою колією до Спортивної один за одним ідуть три поїзди.
  en: >-
    Three trains are following one another along track 1 toward Sportyvna.
map: kharkiv-1
seat: dispatcher
start: {station: Центральний ринок, track: 1, doors: open, load: [0.2, 0.8]}
trains:
  - {station: Левада, waits: [0, 10]}
  - {station: Майдан Конституції, doors: open}
events:
  - one_of:
      - when: {time: 0}
        do: {fault: no_code, ahead: [2800, 3300]}
      - when: {time: 0}
        do: {fault: zero_code, ahead: [2800, 3300]}
goal: {arrive: Спортивна}
