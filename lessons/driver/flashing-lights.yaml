title: {uk: Миготіння освітлення, en: Flashing tunnel lights}
briefing:
  uk: >-
    Посадку на Турбоатомі закінчено. Вечір, поїздів на лінії небагато.
  en: >-
    Boarding at Turboatom is over. It is evening, and there are few trains on the line.
map: kharkiv-1
seat: driver
start: {station: Турбоатом, track: 1, load: [0.2, 0.8]}
events:
  - when: {travelled: [150, 700]}
    do: {fault: flashing_lights, ahead: 0, for: 60}
goal: {arrive: Палац спорту}
