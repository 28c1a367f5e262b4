title: {uk: Приймання за ручним сигналом, en: Receiving a train by hand}
briefing:
  uk: >-
    Ви ДСП Лісової. Поїзд, що стоїть на Центральній, диспетчер повертає до вас першою колією.
  en: >-
    You are the officer at Lisova. The dispatcher is sending the train at Tsentralna back to you on track 1.
map: junction-line
seat: station
workplace: {station: Лісова}
start: {station: Центральна, track: 1, doors: open}
events:
  - when: {time: [2, 6]}
    do: {dispatcher: send_back}
goal: {arrive: Лісова, wrong_direction: true}
