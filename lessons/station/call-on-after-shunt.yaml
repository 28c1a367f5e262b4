title: {uk: Запрошувальний після маневрів, en: A call-on after a shunt}
briefing:
  uk: >-
    Ви ДСЦП Центральної, керування місцеве, автодію вимкнено. Попередня зміна подавала состав у тупик.
    Вихідний ЦН-53 тоді працював ненадійно. З Лісової йде поїзд із пасажирами.
  en: >-
    You are the officer at Tsentralna, under local control with automatic working off. The last shift shunted
    a train into the siding, and found exit signal ЦН-53 unreliable. A passenger train is coming from Lisova.
map: junction-line
seat: station
workplace: {station: Центральна, local_control: true, automatic: false}
start: {station: Лісова, track: 1, doors: open}
events:
  - when: {time: 0}
    do: [{officer: reverse, points: ЦН-1}, {officer: reverse, points: ЦН-3}, {fault: signal_at_danger, signal: ЦН-53}]
goal: {arrive: Озерна}
