title: {uk: "Маневри: синій забороняє", en: "Shunting: blue means stop"}
briefing:
  uk: >-
    Ви на Озерній із трьома вагонами, автогальма в них не випробувано. На п’ятій колії стоять вагони, до яких
    треба причепитися; дорога туди веде третьою колією. Маневрами керує черговий по станції.
  en: >-
    You are at Ozerna with three wagons, whose automatic brakes have not been tested. Wagons that you are to
    couple to stand on track 5, reached by track 3. The station officer directs the shunt.
profile: ua-rail
map: railway
seat: driver
start: {station: Озерна, track: 1, cars: 4, load: [0, 0.3]}
trains:
  - {at: [10150, 10200], track: 5, cars: 4}
events:
  - when: {time: 0}
    do: [{dispatcher: set_route, signals: [НО1], to: 3}, {fault: signal_at_danger, signal: М3, for: [130, 150]}]
  - {when: {time: [15, 25]}, do: {dispatcher: shunt, to: 5}}
goal: {stable: 5}
