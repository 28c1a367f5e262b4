title: {uk: «0» на перегоні, en: «0» in the tunnel}
briefing:
  uk: >-
    Посадку на Леваді закінчено, двері зачинено. Стежте за покажчиком АЛС і за годинником.
  en: >-
    Boarding at Levada is over and the doors are closed. Watch the ALS display, and the clock.
profile: ru-metro
map: kharkiv-1
seat: driver
start: {station: Левада, track: 1, load: [0.2, 0.8]}
events:
  - when: {travelled: [150, 420]}
    do: {fault: zero_code, ahead: [0, 150]}
goal: {arrive: Спортивна}
