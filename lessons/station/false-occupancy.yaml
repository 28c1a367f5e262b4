title: {uk: Несправжня зайнятість, en: False occupancy}
briefing:
  uk: >-
    Ви ДСЦП Центральної, керування місцеве, автодію вимкнено. Уночі на станції мили колію. З Лісової йде
    поїзд.
  en: >-
    You are the officer at Tsentralna, under local control with automatic working off. The track was washed
    last night. A train is coming from Lisova.
map: junction-line
seat: station
workplace: {station: Центральна, local_control: true, automatic: false}
start: {station: Лісова, track: 1, doors: open}
events:
  - one_of:
      - when: {time: 0}
        do: [{officer: reverse, points: ЦН-1}, {fault: false_occupancy, circuit: 37}]
      - when: {time: 0}
        do: {fault: false_occupancy, circuit: 35}
goal: {arrive: Озерна}
