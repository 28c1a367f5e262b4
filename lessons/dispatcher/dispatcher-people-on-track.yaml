title: {uk: Люди в тунелі, en: People in the tunnel}
briefing:
  uk: >-
    Рух іде обома коліями. Між Парковою і Вузловою поїзди розминаються.
  en: >-
    Trains are running on both tracks, and will pass one another between Parkova and Vuzlova.
map: training-line
seat: dispatcher
start: {station: Північна, track: 1, doors: open, load: [0.2, 0.8]}
trains:
  - {station: Паркова, track: 1, doors: open, waits: [60, 75]}
  - {at: [3900, 4100], track: 2}
events:
  - one_of:
      - when: {time: [3, 8]}
        do: [{person: in_gauge, ahead: [2100, 2200]}, {notice: people, ahead: 1900}]
      - when: {time: [3, 8]}
        do: [{person: clear_of_gauge, ahead: [2100, 2200], by_contact_rail: true}, {notice: people, ahead: 1900}]
goal: {arrive: Вузлова}
