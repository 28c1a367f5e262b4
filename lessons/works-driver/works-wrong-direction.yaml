title: {uk: "У неправильному напрямку", en: "In the wrong direction"}
briefing:
  uk: >-
    Ви на Парковій, дрезина стоїть у бік Північної. Вас відправлять туди першою колією, у неправильному
    напрямку. Від пікету 16 до пікету 12 — крива радіусом 300 м.
  en: >-
    You are at Parkova, with the trolley facing Pivnichna. You will be sent there on track 1, in the wrong
    direction. From picket 16 to picket 12 there is a curve of 300 m.
map: training-line
seat: works-driver
start: {station: Паркова, track: 1, wrong_direction: true, load: [0, 0.5]}
events:
  - one_of:
      - {when: {time: 0}, do: {dispatcher: send_back}}
      - {when: {time: 0}, do: {dispatcher: send_back, slip: wrong_train}}
  - one_of:
      - {when: {travelled: 200}, do: {hazard: obstacle, ahead: [200, 300], for: [170, 200]}}
      - {when: {travelled: 700}, do: {gang: attention, ahead: [200, 300]}}
goal: {arrive: Північна, wrong_direction: true}
