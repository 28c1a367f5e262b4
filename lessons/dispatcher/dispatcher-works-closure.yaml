title: {uk: Закриття колії для робіт, en: A closure for works}
briefing:
  uk: >-
    Пізній вечір, інтервали великі. Служба колії чекає на вікно між Вузловою і Річковою.
  en: >-
    It is late evening and trains are few. The track service is waiting for a gap between Vuzlova and Richkova.
map: training-line
seat: dispatcher
start: {station: Паркова, track: 1, doors: open, load: [0.1, 0.3]}
events:
  - when: {time: [3, 12]}
    do: {notice: close_for_works, ahead: 2000}
goal: {arrive: Річкова}
