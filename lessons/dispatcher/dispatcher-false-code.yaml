title: {uk: Надто дозвільний код, en: Too permissive a code}
briefing:
  uk: >-
    Година пік. Один поїзд затримався в тунелі перед Турбоатомом, а за ним ідуть іще два.
  en: >-
    It is the peak hour. One train is delayed in the tunnel short of Turboatom, and two more are behind it.
map: kharkiv-1
seat: dispatcher
start: {station: Заводська, track: 1, load: [0.2, 0.8]}
trains:
  - {at: [9750, 9900], waits: [90, 120]}
  - {station: Левада, doors: open, waits: [60, 90]}
events:
  - when: {time: 0}
    do: {fault: false_code, ahead: 300, length: 900}
goal: {stable: Депо}
