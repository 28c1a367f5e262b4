title: {uk: Заборонний код на станції, en: A stop code at a station}
briefing:
  uk: >-
    Ви на Вокзальній, двері зачинено. Везіть пасажирів до Майдану Конституції із зупинкою на Центральному ринку.
  en: >-
    You are at Vokzalna with the doors closed. Take your passengers to Maidan Konstytutsii, calling at
    Tsentralnyi Rynok.
profile: ru-metro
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
