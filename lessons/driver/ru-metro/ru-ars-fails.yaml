title: {uk: Відмова АЛС-АРШ, en: The ALS-ARS fails}
briefing:
  uk: >-
    Ви на Парковій, двері зачинено. Поїзд має основний і резервний комплекти АЛС-АРШ. Вогні автоматичних
    світлофорів вимкнено.
  en: >-
    You are at Parkova with the doors closed. The train has a main and a reserve ALS-ARS set. The automatic
    signals are dark.
profile: ru-metro
map: training-line
seat: driver
start: {station: Паркова, track: 1, load: [0.2, 0.8]}
events:
  - one_of:
      - when: {travelled: [150, 400]}
        do: {fault: ars_main_failed}
      - when: {travelled: [150, 400]}
        do: [{fault: ars_main_failed}, {fault: ars_reserve_failed}]
goal: {arrive: Вузлова}
