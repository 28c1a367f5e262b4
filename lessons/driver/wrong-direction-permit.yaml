title: {uk: Дозвіл ДУ-56М, en: A ДУ-56М permit}
briefing:
  uk: >-
    Ви на Майдані Конституції, триває посадка. Друга колія закрита, ви працюєте без помічника.
  en: >-
    You are at Maidan Konstytutsii, and passengers are boarding. Track 2 is closed, and you have no assistant.
map: kharkiv-1
seat: driver
start: {station: Майдан Конституції, track: 1, doors: open, load: [0.2, 0.8]}
events:
  - when: {time: [2, 8]}
    do: {dispatcher: permit_back}
goal: {arrive: Центральний ринок, wrong_direction: true}
