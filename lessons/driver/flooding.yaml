title: {uk: Вода на колії, en: Flooding}
briefing:
  uk: >-
    Посадку на Заводській закінчено. Надворі другу добу злива.
  en: >-
    Boarding at Zavodska is over. It has been pouring for two days.
map: kharkiv-1
seat: driver
start: {station: Заводська, track: 1, load: [0.2, 0.8]}
events:
  - one_of:
      - when: {time: 0}
        do: {hazard: water, ahead: [500, 900], level: rail_foot, length: [30, 70]}
      - when: {time: 0}
        do: {hazard: water, ahead: [500, 900], level: rail_web, length: [30, 70]}
      - when: {time: 0}
        do: {hazard: water, ahead: [500, 900], level: over_rail_head, length: [30, 70]}
      - when: {time: 0}
        do:
          - {hazard: water, ahead: 700, level: rail_foot, length: 60}
          - {hazard: jolts, ahead: [710, 750]}
goal: {arrive: Турбоатом}
