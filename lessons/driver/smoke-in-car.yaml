title: {uk: Дим у вагоні, en: Smoke in a car}
briefing:
  uk: >-
    Ви на Центральному ринку, триває посадка. Вечір, поїздів на лінії небагато.
  en: >-
    You are at Tsentralnyi Rynok, and passengers are boarding. It is evening, and there are few trains on the
    line.
map: kharkiv-1
seat: driver
start: {station: Центральний ринок, track: 1, doors: open, load: [0.2, 0.8]}
events:
  - when: {time: [3, 12]}
    do: {fault: smoke_in_car, for: [50, 80]}
goal: {arrive: Майдан Конституції}
