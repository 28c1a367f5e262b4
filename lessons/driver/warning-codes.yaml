title: {uk: Попереджувальні коди, en: Warning codes}
briefing:
  uk: >-
    Посадку на Центральному ринку закінчено. На цих перегонах є криві з обмеженням швидкості.
  en: >-
    Boarding at Tsentralnyi Rynok is over. These runs have curves with speed limits.
map: kharkiv-1
seat: driver
start: {station: Центральний ринок, track: 1, load: [0.2, 0.8]}
trains:
  - {at: [4250, 4400], waits: [5, 25]}
time_limit: 480
goal: {arrive: Левада}
