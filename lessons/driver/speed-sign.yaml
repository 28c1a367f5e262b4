title: {uk: Знак обмеження швидкості, en: A speed sign}
briefing:
  uk: >-
    Посадку на Луговій закінчено. Ви їдете другою колією: з поверхні в тунель і вниз до Річкової.
  en: >-
    Boarding at Luhova is over. You are on track 2: from the open into the tunnel, and down to Richkova.
map: training-line
seat: driver
start: {station: Лугова, track: 2, load: [0.2, 0.8]}
time_limit: 260
goal: {arrive: Річкова}
