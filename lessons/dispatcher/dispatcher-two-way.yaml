title: {uk: Двосторонній рух, en: Two-way working}
briefing:
  uk: >-
    Друга колія між Вокзальною і Центральним ринком надовго вийшла з ладу. На першій два поїзди.
  en: >-
    Track 2 between Vokzalna and Tsentralnyi Rynok is out of use for a long time. Two trains are on track 1.
map: kharkiv-1
seat: dispatcher
start: {at: [1300, 1500], track: 1, load: [0.2, 0.8]}
duty: [assistant]
trains:
  - {station: Холодна гора, doors: open, waits: [110, 130]}
events:
  - when: {time: [2, 6]}
    do: {notice: two_way, ahead: 1700}
goal: {arrive: Вокзальна, wrong_direction: true}
