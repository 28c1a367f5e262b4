title: {uk: "На зайняту колію станції", en: "Onto an occupied station track"}
briefing:
  uk: >-
    Від Північної до Паркової. Там уже стоїть під вивантаженням інший господарський поїзд; зупиніться за ним
    біля платформи.
  en: >-
    From Pivnichna to Parkova. Another works train is unloading there; stop behind it at the platform.
map: training-line
seat: works-driver
start: {station: Північна, track: 1, load: [0.4, 1]}
trains:
  - {station: Паркова, track: 1, waits: 1500}
goal: {arrive: Паркова}
