title: {uk: Втрата контролю під составом, en: Detection lost under a train}
briefing:
  uk: >-
    Ви ДСЦП Центральної, керування місцеве, автодію вимкнено. Поїзд із Лісової піде в тупик. Під час маневрів
    не відходьте від табло.
  en: >-
    You are the officer at Tsentralna, under local control with automatic working off. The train from Lisova
    will go to the siding. Stay by the panel during the shunt.
map: junction-line
seat: station
workplace: {station: Центральна, local_control: true, automatic: false}
start: {station: Лісова, track: 1}
events:
  - when: {time: 0}
    do: {officer: send_to, track: Т3}
  - when: {travelled: [938, 945]}
    do: {fault: no_detection, points: ЦН-1}
goal: {stable: Т3}
