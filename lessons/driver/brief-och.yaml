title: {uk: Короткочасне «ОЧ», en: A brief «ОЧ»}
briefing:
  uk: >-
    Посадку на Турбоатомі закінчено. Рух на лінії звичайний, зауважень до поїзда немає.
  en: >-
    Boarding at Turboatom is over. Traffic is normal, and nothing is known against the train.
map: kharkiv-1
seat: driver
start: {station: Турбоатом, track: 1, load: [0.2, 0.8]}
time_limit: 300
events:
  - when: {travelled: [300, 900]}
    do: {fault: no_code, ahead: 0, for: [0.8, 2]}
goal: {arrive: Палац спорту}
