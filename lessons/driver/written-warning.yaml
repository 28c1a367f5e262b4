title: {uk: Попередження ДУ-61М, en: A ДУ-61М warning}
briefing:
  uk: >-
    Ви на Заводській, триває посадка. На наступній станції вас підмінять.
  en: >-
    You are at Zavodska, and passengers are boarding. You are to be relieved at the next station.
map: kharkiv-1
seat: driver
start: {station: Заводська, track: 1, doors: open, load: [0.2, 0.8]}
events:
  - one_of:
      - when: {time: [2, 8]}
        do: {restriction: 25, ahead: [500, 800], length: [20, 150]}
      - when: {time: [2, 8]}
        do: {restriction: 35, ahead: [500, 800], length: [20, 150], boards: false}
  - when: {stopped_at: Турбоатом}
    do: {dispatcher: relieve}
goal: {arrive: Турбоатом}
