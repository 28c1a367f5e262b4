title: {uk: Відмова ЕПК, en: An ЕПК fails}
briefing:
  uk: >-
    Два поїзди йдуть першою колією до Турбоатома, де є заїзд у депо.
  en: >-
    Two trains are on track 1, bound for Turboatom, where a branch leads to the depot.
map: kharkiv-1
seat: dispatcher
start: {station: Заводська, track: 1, load: [0.2, 0.8]}
trains:
  - {station: Спортивна, doors: open}
events:
  - when: {travelled: [200, 500]}
    do: {fault: epk_failed}
goal: {stable: Депо}
