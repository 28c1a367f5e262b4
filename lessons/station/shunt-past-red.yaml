title: {uk: Маневри за заборонним показанням, en: A shunt past a signal at danger}
briefing:
  uk: >-
    Ви ДСЦП Центральної, керування місцеве. Поїзд із Лісової треба обернути тупиком Т3 і подати на другу колію.
  en: >-
    You are the officer at Tsentralna, under local control. The train from Lisova is to turn back in siding Т3,
    and come out on track 2.
map: junction-line
seat: station
workplace: {station: Центральна, local_control: true}
start: {station: Лісова, track: 1, doors: open}
duty: [turns_back]
events:
  - when: {time: 0}
    do: {officer: send_to, track: Т3}
  - one_of:
      - when: {time: 0}
        do: [{fault: signal_at_danger, signal: ЦН-53}, {fault: dead_call_on, signal: ЦН-53}]
      - when: {time: 0}
        do: [{fault: signal_at_danger, signal: Т3}, {fault: dead_call_on, signal: Т3}]
      - when: {travelled: 1050}
        do: [{fault: signal_at_danger, signal: Т3}, {fault: dead_call_on, signal: Т3}, {fault: no_radio}]
goal: {arrive: Центральна, track: 2}
