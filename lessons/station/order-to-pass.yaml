title: {uk: Наказ на проїзд світлофора, en: An order to pass a signal}
briefing:
  uk: >-
    Ви ДСЦП Центральної, керування місцеве. Зранку в релейній міняли запобіжники. З Лісової відправляється
    поїзд.
  en: >-
    You are the officer at Tsentralna, under local control. Fuses were changed in the relay room this morning.
    A train is leaving Lisova.
map: junction-line
seat: station
workplace: {station: Центральна, local_control: true}
start: {station: Лісова, track: 1, doors: open}
events:
  - when: {time: 0}
    do: [{fault: signal_at_danger, signal: ЦН-53}, {fault: dead_call_on, signal: ЦН-53}]
  - one_of:
      - {when: {time: 0}, do: {officer: use_paper}}
      - {when: {travelled: 1100}, do: {officer: mechanic}}
goal: {arrive: Озерна}
