title: {uk: «ОЧ» після «0», en: «ОЧ» after «0»}
briefing:
  uk: >-
    Посадку на Заводській закінчено. Вечір, поїздів на лінії небагато.
  en: >-
    Boarding at Zavodska is over. It is evening, and there are few trains on the line.
map: kharkiv-1
seat: driver
start: {station: Заводська, track: 1, load: [0.2, 0.8]}
events:
  - when: {time: 0}
    do: {fault: broken_rail, ahead: [600, 1000]}
goal: {arrive: Турбоатом}
