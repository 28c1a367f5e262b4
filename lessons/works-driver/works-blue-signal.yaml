title: {uk: "Синій вогонь", en: "A blue light"}
briefing:
  uk: >-
    Другою колією від Річкової до Паркової, Вузлову проходите без зупинки. Рух електропоїздів щойно закінчився.
  en: >-
    On track 2 from Richkova to Parkova, running through Vuzlova. The last electric train has only just gone.
map: training-line
seat: works-driver
start: {station: Річкова, track: 2, load: [0, 0.6]}
events:
  - one_of:
      - when: {time: 0}
        do: {switch_off: automatic_block, circuit: 36}
      - when: {travelled: 915}
        do: {switch_off: automatic_block, circuit: 46}
goal: {arrive: Паркова}
