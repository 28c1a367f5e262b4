title: {uk: Чергування на платформі, en: On the platform}
briefing:
  uk: >-
    Ви ДСЦП Центральної й стоїте на платформі. Година пік: стежте за посадкою, дверима й хвостом кожного поїзда.
  en: >-
    You are the officer at Tsentralna, and stand on the platform. It is the peak hour: watch the boarding, the
    doors and the tail of each train.
map: junction-line
seat: station
workplace: {station: Центральна, place: platform}
start: {station: Східна, track: 2, doors: open, load: [0.7, 1]}
trains:
  - {station: Озерна, track: 2, doors: open, load: [0.7, 1], name: first}
events:
  - when: {time: [2, 6]}
    do: {officer: ready_signal, track: 2}
  - one_of:
      - {when: {time: 8}, do: [{officer: caught}, {fault: dark_tail_lights, train: first}]}
      - {when: {time: 8}, do: [{officer: caught, train: first}, {fault: dark_tail_lights, train: first}]}
goal: {arrive: Лісова}
