title: {uk: Курс машиніста локомотива, en: The locomotive driver's course}
profile: ua-rail
stages:
  - title: {uk: Автоблокування, en: Automatic block}
    lessons: [rail-first-trip, rail-red-signal, rail-train-ahead, rail-t-plate]
  - title: {uk: На станції, en: At a station}
    lessons: [rail-failed-exit, rail-failed-entrance, rail-shunting]
  - title: {uk: Особливі випадки на перегоні, en: Trouble between stations}
    lessons: [rail-wrong-line, rail-stalled]
