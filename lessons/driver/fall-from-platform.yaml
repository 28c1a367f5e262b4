title: {uk: Падіння з платформи, en: A fall from the platform}
briefing:
  uk: >-
    Посадку на Вокзальній закінчено. Година пік, поїзди йдуть із малим інтервалом.
  en: >-
    Boarding at Vokzalna is over. It is the peak hour, and trains are running close together.
map: kharkiv-1
seat: driver
start: {station: Вокзальна, track: 1, load: [0.2, 0.8]}
events:
  - when: {travelled: [740, 770]}
    do: {person: in_gauge, ahead: [200, 220]}
goal: {arrive: Центральний ринок}
