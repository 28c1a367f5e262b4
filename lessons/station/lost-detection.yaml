title: {uk: Стрілка без контролю, en: Points without detection}
briefing:
  uk: >-
    Ви ДСЦП Центральної, керування місцеве, автодію вимкнено. У горловині працюють електромеханіки. З Лісової
    йде поїзд.
  en: >-
    You are the officer at Tsentralna, under local control with automatic working off. Mechanics are at work
    in the throat. A train is coming from Lisova.
map: junction-line
seat: station
workplace: {station: Центральна, local_control: true, automatic: false}
start: {station: Лісова, track: 1, doors: open}
events:
  - one_of:
      - {when: {time: 1}, do: {fault: blade_open, points: ЦН-1}}
      - {when: {time: 0}, do: [{officer: reverse, points: ЦН-1}, {fault: no_detection, points: ЦН-1}]}
      - {when: {time: 1}, do: {officer: disconnect, points: ЦН-1}}
  - when: {travelled: 1200}
    do: {officer: mechanic}
goal: {arrive: Озерна}
