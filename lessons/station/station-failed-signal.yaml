title: {uk: Світлофор не відкривається, en: A signal will not clear}
briefing:
  uk: >-
    Ви ДСЦП Центральної, керування місцеве, світлофори на автодії. З Лісової відправляється поїзд.
  en: >-
    You are the officer at Tsentralna, under local control, with the signals working by themselves. A train is
    leaving Lisova.
map: junction-line
seat: station
workplace: {station: Центральна, local_control: true}
start: {station: Лісова, track: 1, doors: open}
events:
  - one_of:
      - {when: {time: [3, 12]}, do: {fault: signal_at_danger, signal: ЦН-53}}
      - {when: {time: [3, 12]}, do: {fault: signal_at_danger, signal: ЦН-51}}
      - {when: {time: [3, 12]}, do: {fault: signal_dropped, signal: ЦН-53}}
  - when: {travelled: 1100}
    do: {officer: mechanic}
goal: {arrive: Озерна}
