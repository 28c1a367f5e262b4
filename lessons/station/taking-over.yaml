title: {uk: Приймання чергування, en: Taking over the duty}
briefing:
  uk: >-
    Ви прийшли на зміну на Центральну. Станцією поки керує диспетчер. Прийміть чергування й будьте готові
    перейти на місцеве керування.
  en: >-
    You have come on shift at Tsentralna, which the dispatcher is working for now. Take over the duty, and be
    ready to take local control.
map: junction-line
seat: station
workplace: {station: Центральна, on_duty: false}
start: {station: Західна, track: 1, doors: open}
events:
  - when: {time: 0}
    do: {officer: give_control}
  - one_of:
      - {when: {time: 0}, do: [{officer: flaw, item: seals}, {officer: mechanic}]}
      - {when: {time: 0}, do: [{officer: flaw, item: telephones}, {officer: mechanic}]}
      - {when: {time: 0}, do: [{officer: flaw, item: tunnel_guard}, {officer: mechanic}]}
goal: {arrive: Озерна}
