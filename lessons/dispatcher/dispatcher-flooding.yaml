title: {uk: Вода на колії, en: Water on the track}
briefing:
  uk: >-
    Після зливи працюють усі насоси. Першою колією до Армійської йдуть три поїзди.
  en: >-
    After a downpour every pump is running. Three trains are on track 1, bound for Armiiska.
map: kharkiv-1
seat: dispatcher
start: {station: Турбоатом, track: 1, doors: open, load: [0.2, 0.8]}
trains:
  - {at: [13150, 13200]}
  - {station: Палац спорту}
events:
  - one_of:
      - when: {time: 0}
        do: {hazard: water, level: rail_foot, ahead: [2880, 2950]}
      - when: {time: 0}
        do: {hazard: water, level: over_rail_head, ahead: [2880, 2950]}
  - when: {time: [85, 105]}
    do: {notice: water_gone, ahead: 1200}
goal: {arrive: Армійська}
