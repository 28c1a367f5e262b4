title: {uk: Зчеп на крутому спуску, en: Coupled on the steep descent}
briefing:
  uk: >-
    Ви на Вузловій, триває посадка. Перед Річковою на вас чекає спуск 45 ‰.
  en: >-
    You are at Vuzlova, and passengers are boarding. There is a descent of 45‰ before Richkova.
map: training-line
seat: driver
start: {station: Вузлова, track: 1, doors: open, load: [0.2, 0.8]}
trains:
  - {name: failed, at: [3800, 3920]}
events:
  - when: {time: 0}
    do:
      - {cut_out_brakes: 5, train: failed}
      - {fault: no_brake_control, train: failed}
goal: {bring_in: Річкова}
