title: {uk: «ОЧ» на перегоні, en: «ОЧ» in the tunnel}
briefing:
  uk: >-
    Ви ведете поїзд із пасажирами першою колією. Посадку на Леваді закінчено, двері зачинено, можна відправлятися.
    Стежте за покажчиком АЛС і запам’ятовуйте номери на знаках «Межа рейкового кола»: їх питатиме диспетчер.
  en: >-
    You are driving a passenger train on track 1. Boarding at Levada is over, the doors are closed and you are free
    to leave. Watch the ALS display, and note the numbers on the track circuit signs: the dispatcher goes by them.
profile: ru-metro
map: kharkiv-1
seat: driver
start: {station: Левада, track: 1, load: [0.2, 0.8]}
events:
  - when: {travelled: [150, 420]}
    do: {fault: no_code, ahead: [0, 150], length: 260}
goal: {arrive: Спортивна}
