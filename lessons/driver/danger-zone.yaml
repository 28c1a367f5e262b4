title: {uk: Людина в небезпечній зоні, en: Someone in a danger zone}
briefing:
  uk: >-
    Посадку на Тракторному заводі закінчено. Вечір, поїздів на лінії небагато.
  en: >-
    Boarding at Traktornyi Zavod is over. It is evening, and there are few trains on the line.
map: kharkiv-1
seat: driver
start: {station: Тракторний завод, track: 1, load: [0.2, 0.8]}
events:
  - when: {travelled: [150, 400]}
    do: {person: in_danger_zone, ahead: [330, 400]}
goal: {arrive: Індустріальна}
