title: {uk: Поїзди без зупинки, en: Trains that run through}
briefing:
  uk: >-
    Ви ДСП Озерної. Лінія вибилася з графіка, і диспетчер регулює рух. Тримайте диск напоготові.
  en: >-
    You are the officer at Ozerna. The line is off its timetable, and the dispatcher is regulating it. Keep
    your disc at hand.
map: junction-line
seat: station
workplace: {station: Озерна, place: platform}
start: {station: Центральна, track: 1}
events:
  - one_of:
      - {when: {travelled: [45, 60]}, do: {officer: pass_through}}
      - {when: {travelled: [45, 60]}, do: {officer: stop_through}}
goal: {arrive: Східна}
