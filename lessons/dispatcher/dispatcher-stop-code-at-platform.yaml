title: {uk: «0» біля платформи, en: «0» at a platform}
briefing:
  uk: >-
    Один поїзд затримався в тунелі за Левадою, а наступний щойно прибув на станцію.
  en: >-
    One train is delayed in the tunnel beyond Levada, and the next has just come into the station.
map: kharkiv-1
seat: dispatcher
start: {station: Левада, track: 1, doors: open, load: [0.2, 0.8]}
trains:
  - {at: [6900, 7100], waits: [80, 110]}
events:
  - when: {time: 0}
    do: {fault: zero_code, ahead: 0}
goal: {arrive: Спортивна}
time_limit: 360
