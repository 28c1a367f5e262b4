title: {uk: Проїзд заборонного показання, en: A signal passed at danger}
briefing:
  uk: >-
    Поїзд підходить до Вузлової. Надворі гроза, і живлення пристроїв СЦБ нестійке.
  en: >-
    A train is nearing Vuzlova. There is a storm outside, and the signalling's supply is unsteady.
map: training-line
seat: dispatcher
start: {station: Паркова, track: 1, load: [0.2, 0.8]}
events:
  - one_of:
      - when: {travelled: [870, 905]}
        do: {fault: signal_at_danger, signal: ВЗ-71}
      - when: {travelled: [1070, 1105]}
        do: {fault: signal_at_danger, signal: ВЗ-73}
goal: {arrive: Вузлова}
