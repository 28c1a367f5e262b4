title: {uk: Синій із червоним, en: Blue with red}
briefing:
  uk: >-
    Посадку на Парковій закінчено. Попереду Вузлова з напівавтоматичними світлофорами та з’їздами.
  en: >-
    Boarding at Parkova is over. Next is Vuzlova, with semi-automatic signals and crossovers.
map: training-line
seat: driver
start: {station: Паркова, track: 1, load: [0.2, 0.8]}
time_limit: 570
events:
  - when: {time: 0}
    do: {dispatcher: cancel_route, signals: [ВЗ-75]}
  - when: {time: [170, 220]}
    do: {dispatcher: set_route, signals: [ВЗ-75], to: 1}
goal: {arrive: Річкова}
