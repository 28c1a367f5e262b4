title: {uk: "Дрезина зупинилася", en: "The trolley breaks down"}
briefing:
  uk: >-
    Ви на перегоні й прямуєте до Паркової. На Північній позаду вас стоїть ще один господарський поїзд. Від
    пікету 12 до пікету 16 — крива радіусом 300 м.
  en: >-
    You are between stations, bound for Parkova. Another works train stands behind you at Pivnichna. From picket
    12 to picket 16 there is a curve of 300 m.
map: training-line
seat: works-driver
start: {at: [880, 920], track: 1, load: [0.2, 0.8]}
trains:
  - {station: Північна, track: 1, waits: 3600, load: 0}
events:
  - one_of:
      - {when: {travelled: [20, 40]}, do: {fault: no_traction}}
      - {when: {travelled: [420, 480]}, do: {fault: no_traction}}
      - {when: {travelled: [420, 480]}, do: {fault: no_traction, for: [110, 125]}}
goal: {arrive: Паркова}
