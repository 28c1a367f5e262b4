title: {uk: Пасажира затиснуло дверима, en: Someone trapped in the doors}
briefing:
  uk: >-
    Ви на Вокзальній, триває посадка. Година пік, поїзди йдуть із малим інтервалом.
  en: >-
    You are at Vokzalna, and passengers are boarding. It is the peak hour, and trains are running close
    together.
map: kharkiv-1
seat: driver
start: {station: Вокзальна, track: 1, doors: open, load: [0.2, 0.8]}
time_limit: 220
events:
  - one_of:
      - when: {time: 0}
        do: {fault: caught_in_doors}
      - when: {time: 0}
        do:
          - {fault: caught_in_doors}
          - {fault: stop_signal}
goal: {arrive: Центральний ринок}
