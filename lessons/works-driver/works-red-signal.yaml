title: {uk: "Червоний автоматичний світлофор", en: "A red automatic signal"}
briefing:
  uk: >-
    Від Річкової до Лугової. Від пікету 48 до пікету 55 колія йде на підйом 30‰, далі виходить на поверхню.
    Колійники сьогодні працювали на рейкових колах.
  en: >-
    From Richkova to Luhova. From picket 48 to picket 55 the track climbs at 30‰, and then comes to the surface.
    Track staff have been working on the circuits tonight.
map: training-line
seat: works-driver
start: {station: Річкова, track: 1, load: [0.2, 0.8]}
events:
  - one_of:
      - when: {time: 0}
        do: [{fault: false_occupancy, circuit: 63}, {fault: false_occupancy, circuit: 67}]
      - when: {time: 0}
        do: [{fault: signal_at_danger, signal: 57}, {fault: signal_at_danger, signal: 61}]
      - when: {time: 0}
        do: {fault: dark_lamp, signal: 65}
goal: {arrive: Лугова}
