title: {uk: Сигнали зменшення швидкості, en: Speed boards}
briefing:
  uk: >-
    Ви ДСП Озерної. Колійники знайшли неподалік станції дефект рейки. Поїзд чекає на Центральній.
  en: >-
    You are the officer at Ozerna. Track staff have found a flawed rail near the station. A train is waiting
    at Tsentralna.
map: junction-line
seat: station
workplace: {station: Озерна}
start: {station: Центральна, track: 1, doors: open}
events:
  - one_of:
      - {when: {time: [1, 5]}, do: {officer: slow_boards, track: 1, at: [3040, 3090], length: [10, 30]}}
      - {when: {time: [1, 5]}, do: {officer: slow_boards, track: 1, at: [3040, 3090], length: [10, 30], cars: 6}}
goal: {arrive: Озерна}
