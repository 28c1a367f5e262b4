title: {uk: Станція без зупинки, en: Running through a station}
briefing:
  uk: >-
    Ви на Вокзальній, двері зачинено. Слухайте диспетчера: графік щільний. Не забувайте про АЛС.
  en: >-
    You are at Vokzalna with the doors closed. Listen to the dispatcher: the timetable is tight. Mind the ALS.
profile: ru-metro
map: kharkiv-1
seat: driver
start: {station: Вокзальна, track: 1, load: [0.2, 0.8]}
time_limit: 360
events:
  - when: {travelled: [80, 250]}
    do: {dispatcher: run_through}
  - one_of:
      - when: {time: 0}
        do: []
      # The instruction does not overrule a stop code along the platform.
      - when: {time: 0}
        do: {fault: zero_code, ahead: 960, warned: true}
goal: {arrive: Майдан Конституції}
