title: {uk: «ОЧ» біля платформи, en: «ОЧ» at a platform}
briefing:
  uk: >-
    Посадку на Вокзальній закінчено. Рух на лінії звичайний, зауважень до поїзда немає.
  en: >-
    Boarding at Vokzalna is over. Traffic is normal, and nothing is known against the train.
map: kharkiv-1
seat: driver
start: {station: Вокзальна, track: 1, load: [0.2, 0.8]}
events:
  - one_of:
      - when: {time: 0}
        do: {fault: no_code, ahead: 960, warned: true}
      - when: {time: 0}
        do: {fault: zero_code, ahead: 960, warned: true}
goal: {arrive: Майдан Конституції}
