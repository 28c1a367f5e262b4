title: {uk: Видача дозволу ДУ-56М, en: Issuing a ДУ-56М}
briefing:
  uk: >-
    Ви ДСП Озерної. Далі за вашою станцією двосторонній рух, а на Центральній состави тимчасово обертаються.
    Поїзд біля першої платформи повезе пасажирів назад.
  en: >-
    You are the officer at Ozerna. Beyond your station there is two-way working, and trains are turning back
    at Tsentralna for now. The train at platform 1 will take its passengers back.
map: junction-line
seat: station
workplace: {station: Озерна}
start: {station: Озерна, track: 1, doors: open}
events:
  - when: {time: [2, 6]}
    do: {dispatcher: permit_back}
goal: {arrive: Центральна, wrong_direction: true}
