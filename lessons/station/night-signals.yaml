title: {uk: Сигнали про напругу, en: Signals of the contact rail}
briefing:
  uk: >-
    Ви ДСП Лісової в нічну зміну. Рух закінчується, біля платформи ночує состав. У тунелях працюватимуть
    бригади. Між сигналами час можна пришвидшити.
  en: >-
    You are the officer at Lisova on the night shift. Traffic is ending, and a train is stabled at the
    platform. Gangs will work in the tunnels. You can speed time up between the signals.
map: junction-line
seat: station
workplace: {station: Лісова}
start: {station: Лісова, track: 1, doors: open}
events:
  - one_of:
      - {when: {time: [2, 6]}, do: {officer: power_off}}
      - {when: {time: [2, 6]}, do: [{officer: flaw, item: working_lights}, {officer: power_off}]}
  - when: {time: [50, 60]}
    do: {officer: power_on}
goal: {arrive: Центральна}
