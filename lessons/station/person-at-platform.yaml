title: {uk: Людина на колії біля платформи, en: A person on the platform track}
briefing:
  uk: >-
    Ви ДСП Озерної й стоїте на платформі. Вечір вихідного дня, людей багато. З Центральної відправляється
    поїзд.
  en: >-
    You are the officer at Ozerna, and stand on the platform. It is a weekend evening, and it is crowded. A
    train is leaving Tsentralna.
map: junction-line
seat: station
workplace: {station: Озерна, place: platform}
start: {station: Центральна, track: 1}
events:
  - when: {travelled: [20, 90]}
    do: {officer: person, track: 1, at: [3260, 3330]}
goal: {arrive: Східна}
