format: 1
title:
  uk: Перевірка знань машиніста локомотива
  en: "Knowledge exam: locomotive driver"
profile: ua-rail
post: driver

# The books give none of these figures. They are a starting point for the railway to set its own.
local:
  minutes: 45
  pass_mark: 80
  must_be_right: 3
  interval_months: 12
  retake: {after_days: 3, within_days: 30}

topics:
  - title: {uk: Загальні обов'язки, en: General duties}
    clauses: ["pte-rail:1"]
    count: 1
  - title: {uk: "Споруди, електропостачання, роботи на колії", en: "Structures, power and track works"}
    clauses: ["pte-rail:3", "pte-rail:4", "pte-rail:5", "pte-rail:7", "pte-rail:8"]
    count: 1
  - title: {uk: "Сигнали, СЦБ і зв'язок", en: "Signals, signalling and communications"}
    clauses: ["pte-rail:6"]
    count: 4
  - title: {uk: Рухомий склад і гальма, en: Rolling stock and brakes}
    clauses: ["pte-rail:9", "pte-rail:10", "pte-rail:11", "pte-rail:12"]
    count: 3
  - title: {uk: Графік і роздільні пункти, en: The timetable and block posts}
    clauses: ["pte-rail:13", "pte-rail:14"]
    count: 1
  - title: {uk: "Маневри, формування поїздів, випробування гальм", en: "Shunting, train formation and brake tests"}
    clauses: ["pte-rail:15"]
    count: 5
  - title: {uk: Рух поїздів, en: Train movement}
    clauses: ["pte-rail:16"]
    count: 9
  - title: {uk: Червоний прохідний світлофор і швидкості, en: Red block signals and speeds}
    clauses: ["pte-rail:16.27", "pte-rail:16.30"]
    count: 2
  - title: {uk: Вимушена зупинка на перегоні, en: A forced stop between stations}
    clauses: ["pte-rail:16.43", "pte-rail:16.44", "pte-rail:16.45", "pte-rail:16.46", "pte-rail:16.47", "pte-rail:16.48", "pte-rail:16.49"]
    count: 2
  - title: {uk: Блокування й телефонний зв'язок (неофіційне джерело), en: Block and telephone working (unofficial source)}
    clauses: ["ab"]
    count: 2

practical:
  - title: {uk: Поїздка з нештатною ситуацією, en: A run with an incident}
    lessons: [rail-red-signal, rail-train-ahead, rail-failed-exit, rail-failed-entrance, rail-stalled]
