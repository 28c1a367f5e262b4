title: {uk: Назад зі станції, en: Back from a station}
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
  - one_of:
      - when: {time: [2, 8]}
        do: {dispatcher: send_back}
      - when: {time: [2, 8]}
        do: {dispatcher: send_back, speed: 20}
goal: {arrive: Вокзальна, wrong_direction: true}
