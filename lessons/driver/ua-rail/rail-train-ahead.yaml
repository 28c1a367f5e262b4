title: {uk: "Поїзд на блок-ділянці", en: "A train in the block"}
briefing:
  uk: >-
    Вантажний поїзд на перегоні Лісова — Степова. Незадовго до вас цією колією відправили інший.
  en: >-
    A freight train between Lisova and Stepova. Another was sent along this track not long before you.
profile: ua-rail
map: railway
seat: driver
start: {at: [2100, 2200], track: 1, load: [0.3, 0.7]}
trains:
  - {at: [3100, 3600], track: 1, waits: [230, 270]}
goal: {arrive: Степова}
