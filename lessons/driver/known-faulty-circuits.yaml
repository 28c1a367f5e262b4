title: {uk: Відомі несправні кола, en: Known faulty circuits}
briefing:
  uk: >-
    Посадку на Спортивній закінчено. Перед вами цим перегоном пройшло кілька поїздів.
  en: >-
    Boarding at Sportyvna is over. Several trains have run this way before you.
map: kharkiv-1
seat: driver
start: {station: Спортивна, track: 1, load: [0.2, 0.8]}
events:
  - one_of:
      - when: {time: [3, 8]}
        do:
          - {fault: no_code, ahead: 700, warned: true}
          - {dispatcher: warn_of_circuits, ahead: 700}
      - when: {time: [3, 8]}
        do:
          - {fault: zero_code, ahead: 700, warned: true}
          - {dispatcher: warn_of_circuits, ahead: 700}
      - when: {time: [3, 8]}
        do:
          - {fault: no_code, ahead: 950, warned: true}
          - {dispatcher: warn_of_circuits, ahead: 950}
goal: {arrive: Заводська}
