title: {uk: Немає радіозв’язку, en: The radio is lost}
briefing:
  uk: >-
    Посадку на Леваді закінчено. Рух на лінії звичайний, зауважень до поїзда немає.
  en: >-
    Boarding at Levada is over. Traffic is normal, and nothing is known against the train.
map: kharkiv-1
seat: driver
start: {station: Левада, track: 1, load: [0.2, 0.8]}
time_limit: 1500
events:
  - one_of:
      - when: {time: 0}
        do: {fault: no_radio}
      - when: {time: 0}
        do: {fault: no_radio_cover, ahead: 300}
  - when: {travelled: [200, 450]}
    do: {fault: no_code, ahead: [0, 150], length: 200}
goal: {arrive: Спортивна}
