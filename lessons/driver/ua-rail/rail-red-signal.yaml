title: {uk: "Червоний прохідний світлофор", en: "A red block signal"}
briefing:
  uk: >-
    Вантажний поїзд на перегоні Лісова — Степова. Прохідні світлофори тут не мають щитів «Т».
  en: >-
    A freight train between Lisova and Stepova. The block signals here have no «Т» plates.
profile: ua-rail
map: railway
seat: driver
start: {at: [1300, 1400], track: 1, load: [0.3, 0.7]}
events:
  - one_of:
      - {when: {time: 0}, do: {fault: broken_rail, ahead: 1700}}
      - {when: {time: 0}, do: {fault: false_occupancy, ahead: 2150}}
      - {when: {time: 0}, do: [{fault: dark_lamp, signal: 5}, {fault: signal_at_danger, signal: 1}]}
      - {when: {time: 0}, do: [{fault: dark_lamp, signal: 3}, {fault: false_occupancy, ahead: 1700}]}
goal: {arrive: Степова}
