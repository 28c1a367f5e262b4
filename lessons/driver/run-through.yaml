title: {uk: Проїзд станції без зупинки, en: Running through a station}
briefing:
  uk: >-
    Посадку на Вокзальній закінчено. Година пік, поїзди йдуть із малим інтервалом.
  en: >-
    Boarding at Vokzalna is over. It is the peak hour, and trains are running close together.
map: kharkiv-1
seat: driver
start: {station: Вокзальна, track: 1, load: [0.2, 0.8]}
time_limit: 360
events:
  - when: {travelled: [80, 250]}
    do: {dispatcher: run_through}
goal: {arrive: Майдан Конституції}
