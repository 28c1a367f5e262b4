title: {uk: Половина гальм, en: Half the brakes}
briefing:
  uk: >-
    Ви на Вузловій, триває посадка. У поїзді чотири вагони. Перед Річковою на вас чекає спуск 45 ‰.
  en: >-
    You are at Vuzlova, and passengers are boarding. The train has four cars. There is a descent of 45‰ before
    Richkova.
map: training-line
seat: driver
start: {station: Вузлова, track: 1, cars: 4, doors: open, load: [0.2, 0.8]}
events:
  - when: {time: [2, 8]}
    do: {cut_out_brakes: 2}
goal: {arrive: Річкова}
