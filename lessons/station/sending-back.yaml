title: {uk: Відправлення в неправильному напрямку, en: Sending a train back}
briefing:
  uk: >-
    Ви ДСП Лісової. Рух першою колією далі вашої станції припинено, і поїзд біля платформи доведеться
    повернути на Західну.
  en: >-
    You are the officer at Lisova. Track 1 is blocked beyond your station, and the train at the platform will
    have to return to Zakhidna.
map: junction-line
seat: station
workplace: {station: Лісова}
start: {station: Лісова, track: 1, doors: open}
events:
  - one_of:
      - {when: {time: [2, 6]}, do: {dispatcher: send_back, speed: 40}}
      - when: {time: [2, 6]}
        do:
          - {officer: standing_warning, track: 1, at: [850, 1000], length: 90, speed: 15}
          - {dispatcher: send_back, speed: 20}
goal: {arrive: Західна, wrong_direction: true}
