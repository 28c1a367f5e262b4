title: {uk: «0» і «ОЧ» по черзі, en: «0» and «ОЧ» by turns}
briefing:
  uk: >-
    Посадку на Армійській закінчено. Вечір, поїздів на лінії небагато.
  en: >-
    Boarding at Armiiska is over. It is evening, and there are few trains on the line.
map: kharkiv-1
seat: driver
start: {station: Армійська, track: 1, load: [0.2, 0.8]}
events:
  - when: {travelled: [200, 450]}
    do: {fault: alternating_code, ahead: 0, length: 400, for: [60, 90]}
goal: {arrive: Ім. О.С. Масельського}
