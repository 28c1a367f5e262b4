title: {uk: Пошкодження колії, en: A track defect}
briefing:
  uk: >-
    Посадку на Палаці спорту закінчено. Рух на лінії звичайний, зауважень до поїзда немає.
  en: >-
    Boarding at Palats Sportu is over. Traffic is normal, and nothing is known against the train.
map: kharkiv-1
seat: driver
start: {station: Палац спорту, track: 1, load: [0.2, 0.8]}
events:
  - when: {time: 0}
    do: {hazard: track_damage, ahead: [380, 520]}
goal: {arrive: Армійська}
