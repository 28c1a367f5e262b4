title: {uk: У неправильному напрямку, en: In the wrong direction}
briefing:
  uk: >-
    Ви на Центральному ринку з порожнім составом. Чекайте на вказівки диспетчера.
  en: >-
    You are at Tsentralnyi Rynok with an empty train. Wait to hear from the dispatcher.
profile: ru-metro
map: kharkiv-1
seat: driver
start: {station: Центральний ринок, track: 1, passengers: false}
events:
  - when: {time: 0}
    do: {dispatcher: send_back}
goal: {arrive: Вокзальна, wrong_direction: true}
