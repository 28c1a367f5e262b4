title: {uk: Відмова основного комплекту, en: The main set fails}
briefing:
  uk: >-
    Посадку на Леваді закінчено. Година пік, поїзди йдуть із малим інтервалом.
  en: >-
    Boarding at Levada is over. It is the peak hour, and trains are running close together.
map: kharkiv-1
seat: driver
start: {station: Левада, track: 1, load: [0.2, 0.8]}
events:
  - when: {travelled: [200, 700]}
    do: {fault: ars_main_failed}
goal: {arrive: Заводська}
