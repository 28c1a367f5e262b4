title: {uk: "Дрезина зупинилася", en: "The trolley breaks down"}
briefing:
  uk: >-
    Ви на підйомі 30‰ між Річковою та Луговою. На Річковій позаду вас стоїть ще один господарський поїзд.
  en: >-
    You are on the ascent of 30‰ between Richkova and Luhova. Another works train stands behind you at Richkova.
map: training-line
seat: works-driver
start: {at: [5000, 5040], track: 1, load: [0.2, 0.6]}
trains:
  - {station: Річкова, track: 1, waits: 3600, load: 0}
events:
  - one_of:
      - {when: {travelled: [30, 60]}, do: {fault: no_traction}}
      - {when: {travelled: [180, 240]}, do: {fault: no_traction}}
      - {when: {travelled: [180, 240]}, do: {fault: no_traction, for: [110, 125]}}
goal: {arrive: Лугова}
