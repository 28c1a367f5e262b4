title: {uk: Відмова ЕПК, en: The ЕПК fails}
briefing:
  uk: >-
    Посадку на Вокзальній закінчено. Рух на лінії звичайний, зауважень до поїзда немає.
  en: >-
    Boarding at Vokzalna is over. Traffic is normal, and nothing is known against the train.
map: kharkiv-1
seat: driver
start: {station: Вокзальна, track: 1, load: [0.2, 0.8]}
events:
  - when: {travelled: [120, 400]}
    do: {fault: epk_failed}
goal: {arrive: Центральний ринок}
