title: {uk: Люди в тунелі, en: People in the tunnel}
briefing:
  uk: >-
    Ви ДСП Озерної. На Східній спрацював контроль проходу в тунель. Першою колією до вас іде поїзд.
  en: >-
    You are the officer at Ozerna. The tunnel entry alarm has gone off at Skhidna. A train is coming to you on
    track 1.
map: junction-line
seat: station
workplace: {station: Озерна}
start: {station: Центральна, track: 1, doors: open}
events:
  - when: {time: [2, 8]}
    do: [{officer: people_in_tunnel, toward_station: Східна}, {person: clear_of_gauge, ahead: [1400, 1600]}]
goal: {arrive: Східна}
