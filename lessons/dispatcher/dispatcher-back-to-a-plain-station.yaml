title: {uk: Повернення на станцію без вхідного світлофора, en: Back to a station with no entrance signal}
briefing:
  uk: >-
    Поїзд відправляється з Майдану Конституції. Напівавтоматичних світлофорів на цій станції немає.
  en: >-
    A train is leaving Maidan Konstytutsii, which has no semi-automatic signals.
map: kharkiv-1
seat: dispatcher
start: {station: Майдан Конституції, track: 1, load: [0.2, 0.8]}
trains:
  - {station: Холодна гора, doors: open, waits: [0, 30]}
events:
  - when: {time: 0}
    do: {hazard: obstacle, ahead: [300, 380]}
goal: {arrive: Левада}
