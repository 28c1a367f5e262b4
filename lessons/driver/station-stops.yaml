title: {uk: Зупинки й двері, en: Stops and doors}
briefing:
  uk: >-
    Ви на Вузловій, триває посадка. Попереду дві станції, і платформи на них не з одного боку.
  en: >-
    You are at Vuzlova, and passengers are boarding. Two stations lie ahead, and their platforms are not on the
    same side.
map: training-line
seat: driver
start: {station: Вузлова, track: 1, doors: open, load: [0.2, 0.8]}
time_limit: 560
events:
  - one_of:
      - when: {travelled: [100, 300]}
        do: {passengers: over_the_line}
      - when: {travelled: [1500, 1700]}
        do: {passengers: over_the_line}
goal: {arrive: Лугова}
