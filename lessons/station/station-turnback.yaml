title: {uk: Оборот состава, en: Turning a train back}
briefing:
  uk: >-
    Ви ДСЦП Центральної, керування місцеве, автодію вимкнено. Поїзд із Лісової треба обернути тупиком Т3 і
    відправити назад другою колією.
  en: >-
    You are the officer at Tsentralna, under local control with automatic working off. The train from Lisova
    is to turn back in siding Т3 and return on track 2.
map: junction-line
seat: station
workplace: {station: Центральна, local_control: true, automatic: false}
start: {station: Лісова, track: 1, doors: open}
duty: [turns_back]
trains:
  - {station: Озерна, track: 2, doors: open, waits: [110, 130]}
events:
  - when: {time: 0}
    do: {officer: send_to, track: Т3}
goal: {arrive: Лісова, track: 2}
