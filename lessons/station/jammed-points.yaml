title: {uk: Стрілка не переводиться, en: Points that will not move}
briefing:
  uk: >-
    Ви ДСЦП Центральної, керування місцеве, автодію вимкнено. Поїзд із Лісової закінчує роботу й піде в тупик.
  en: >-
    You are the officer at Tsentralna, under local control with automatic working off. The train from Lisova
    is ending its work, and will go to the siding.
map: junction-line
seat: station
workplace: {station: Центральна, local_control: true, automatic: false}
start: {station: Лісова, track: 1}
events:
  - when: {time: 0}
    do: {officer: send_to, track: Т3}
  - one_of:
      - {when: {time: 0}, do: {fault: points_jammed, points: ЦН-1}}
      - {when: {time: 0}, do: {fault: points_jammed, points: ЦН-3}}
      - {when: {time: 0}, do: {fault: main_set_failed, points: ЦН-1}}
      - {when: {time: 0}, do: {fault: points_blocked, points: ЦН-1}}
goal: {stable: Т3}
