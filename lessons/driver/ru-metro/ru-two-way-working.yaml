title: {uk: Двосторонній рух, en: Two-way working}
briefing:
  uk: >-
    Ви на Вокзальній, у кабіні є помічник. Сусідню колію закрито, і ваш состав возитиме пасажирів туди й назад.
  en: >-
    You are at Vokzalna, with an assistant in the cab. The other track is closed, and your train will carry
    passengers both ways.
profile: ru-metro
map: kharkiv-1
seat: driver
start: {station: Вокзальна, track: 1, doors: open, load: [0.2, 0.8]}
duty: [assistant]
events:
  - when: {time: [2, 8]}
    do: {dispatcher: two_way}
goal: {arrive: Вокзальна, wrong_direction: true}
