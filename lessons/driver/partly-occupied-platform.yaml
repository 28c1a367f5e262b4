title: {uk: Частково зайнята колія, en: A partly occupied platform}
briefing:
  uk: >-
    Посадку на Вокзальній закінчено. Година пік, поїзди йдуть із малим інтервалом.
  en: >-
    Boarding at Vokzalna is over. It is the peak hour, and trains are running close together.
map: kharkiv-1
seat: driver
start: {station: Вокзальна, track: 1, load: [0.2, 0.8]}
trains:
  - {at: [3755, 3770], passengers: false, waits: [270, 300]}
events:
  - when: {travelled: [80, 200]}
    do: {dispatcher: partly_occupied}
goal: {arrive: Центральний ринок}
