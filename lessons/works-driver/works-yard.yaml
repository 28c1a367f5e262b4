title: {uk: "По платформи в парк", en: "Fetching wagons from the yard"}
briefing:
  uk: >-
    Ви на Деповській. На парковій колії Д1 стоять дві платформи, їхні автозчепи підготовлено. Заїдьте туди й
    зчепіться з ними.
  en: >-
    You are at Depovska. Two wagons stand on yard track Д1 with their couplers ready. Go there and couple to
    them.
map: training-line
seat: works-driver
start: {station: Деповська, track: 1, load: 0}
trains:
  - {at: [7900, 7940], track: Д1, cars: 2}
events:
  - {when: {time: 0}, do: {dispatcher: shunt, to: Д1}}
goal: {stable: Д1}
