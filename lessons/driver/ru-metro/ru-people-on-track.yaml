title: {uk: Люди на колії, en: People on the track}
briefing:
  uk: >-
    Ви на Північній, триває посадка. Перегін до Паркової спершу прямий, а далі входить у круту криву, де видно
    недалеко.
  en: >-
    You are at Pivnichna, and passengers are boarding. The line to Parkova runs straight at first, and then into
    a tight curve where sight is short.
profile: ru-metro
map: training-line
seat: driver
start: {station: Північна, track: 1, doors: open, load: [0.2, 0.8]}
events:
  - one_of:
      # With no warning, on the straight.
      - when: {travelled: [40, 120]}
        do: {person: in_gauge, ahead: [330, 380]}
      # After a warning, in the curve.
      - when: {time: [2, 10]}
        do: [{dispatcher: warn_of_people}, {person: in_gauge, ahead: [700, 900]}]
      - when: {time: [2, 10]}
        do: [{dispatcher: warn_of_people}, {person: clear_of_gauge, ahead: [700, 900]}]
goal: {arrive: Паркова}
