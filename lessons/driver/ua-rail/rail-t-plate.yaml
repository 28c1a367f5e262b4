title: {uk: "Червоний вогонь зі щитом «Т»", en: "A red with a «Т» plate"}
briefing:
  uk: >-
    Вантажний поїзд іде від Степової до Озерної. Від пікету 59 до пікету 77 — затяжний підйом 18‰. Придивляйтеся
    до щогл світлофорів.
  en: >-
    A freight train from Stepova to Ozerna, with a long ascent of 18‰ from picket 59 to picket 77. Look closely
    at the signals' masts.
profile: ua-rail
map: railway
seat: driver
start: {station: Степова, track: 1, load: [0.4, 0.7]}
events:
  - one_of:
      - {when: {time: 0}, do: {fault: false_occupancy, ahead: 1100}}
      - {when: {time: 0}, do: [{fault: false_occupancy, ahead: 1100}, {fault: signal_at_danger, signal: 11}]}
goal: {arrive: Озерна}
time_limit: 720
