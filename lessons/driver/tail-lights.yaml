title: {uk: Хвостові вогні, en: Tail lights}
briefing:
  uk: >-
    Посадку на Центральному ринку закінчено. Вечір, поїздів на лінії небагато.
  en: >-
    Boarding at Tsentralnyi Rynok is over. It is evening, and there are few trains on the line.
map: kharkiv-1
seat: driver
start: {station: Центральний ринок, track: 1, load: [0.2, 0.8]}
events:
  - when: {travelled: [150, 500]}
    do:
      - {fault: dark_tail_lights}
      - {dispatcher: tail_lights}
goal: {arrive: Майдан Конституції}
