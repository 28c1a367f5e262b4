title: {uk: Знижена видимість, en: Poor visibility}
briefing:
  uk: >-
    Уночі в тунелях працювали колійники, і пил іще не осів. Першою колією йдуть два поїзди.
  en: >-
    Track gangs worked in the tunnels overnight, and the dust has not settled. Two trains are on track 1.
map: kharkiv-1
seat: dispatcher
start: {station: Холодна гора, track: 1, doors: open, load: [0.2, 0.8]}
trains:
  - {station: Вокзальна}
events:
  - one_of:
      - when: {time: [15, 25]}
        do: {fault: poor_visibility, ahead: 2400, sight: [25, 40], for: [170, 200]}
      - when: {time: [15, 25]}
        do: {fault: poor_visibility, ahead: 2400, sight: [6, 9], for: [170, 200]}
goal: {arrive: Центральний ринок}
