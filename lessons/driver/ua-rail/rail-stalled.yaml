title: {uk: "Зупинка на підйомі", en: "Stalled on a gradient"}
briefing:
  uk: >-
    Ви ведете завантажений поїзд на затяжний підйом 18‰ до Озерної. На Степовій позаду вас стоїть вільний
    локомотив.
  en: >-
    You are taking a loaded train up the long ascent of 18‰ to Ozerna. A light locomotive stands behind you at
    Stepova.
profile: ua-rail
map: railway
seat: driver
start: {at: [5850, 5890], track: 1, load: [0.5, 0.7]}
trains:
  - {station: Степова, track: 1, cars: 1, waits: 3600}
events:
  - one_of:
      - {when: {travelled: [130, 190]}, do: {fault: weak_traction}}
      - {when: {travelled: [130, 190]}, do: {fault: weak_traction, for: [150, 160]}}
goal: {arrive: Озерна}
