title: {uk: Переносні сигнали, en: Portable signals}
briefing:
  uk: >-
    Посадку на Заводській закінчено. Рух на лінії звичайний, зауважень до поїзда немає.
  en: >-
    Boarding at Zavodska is over. Traffic is normal, and nothing is known against the train.
map: kharkiv-1
seat: driver
start: {station: Заводська, track: 1, load: [0.2, 0.8]}
time_limit: 300
events:
  - one_of:
      - when: {time: 0}
        do: {restriction: 20, ahead: [600, 900], length: 20, warning: false}
      - when: {time: 0}
        do: {board: stop, ahead: [500, 1000]}
goal: {arrive: Турбоатом}
