title: {uk: Відмова обох комплектів, en: Both sets fail}
briefing:
  uk: >-
    Посадку на Армійській закінчено. Вечір, поїздів на лінії небагато.
  en: >-
    Boarding at Armiiska is over. It is evening, and there are few trains on the line.
map: kharkiv-1
seat: driver
start: {station: Армійська, track: 1, load: [0.2, 0.8]}
events:
  - when: {travelled: [150, 500]}
    do:
      - {fault: ars_main_failed}
      - {fault: ars_reserve_failed}
goal: {arrive: Ім. О.С. Масельського}
