title: {uk: Допомога в неправильному напрямку, en: Assistance in the wrong direction}
briefing:
  uk: >-
    Кінець дня. На першій колії лишилося два поїзди, і задній щойно став перед Річковою.
  en: >-
    It is the end of the day. Two trains are left on track 1, and the last has just stopped short of Richkova.
map: training-line
seat: dispatcher
start: {at: [4080, 4280], track: 1, load: [0.1, 0.3]}
trains:
  - {station: Річкова, doors: open, waits: [60, 70]}
events:
  - when: {time: 0}
    do: {fault: no_traction}
goal: {bring_in: Річкова}
