format: 1
title:
  uk: Перевірка знань поїзного диспетчера залізниці
  en: "Knowledge exam: railway train dispatcher"
profile: ua-rail
post: dispatcher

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
  - title: {uk: "Споруди, відбудовні засоби, рухомий склад", en: "Structures, recovery trains and rolling stock"}
    clauses: ["pte-rail:2", "pte-rail:3", "pte-rail:4", "pte-rail:7", "pte-rail:10", "pte-rail:12"]
    count: 1
  - title: {uk: "Сигнали, СЦБ і зв'язок", en: "Signals, signalling and communications"}
    clauses: ["pte-rail:6"]
    count: 4
  - title: {uk: Вікна й закриття перегонів, en: Possessions and closing a section}
    clauses: ["pte-rail:8"]
    count: 2
  - title: {uk: Графік і роздільні пункти, en: The timetable and block posts}
    clauses: ["pte-rail:13", "pte-rail:14"]
    count: 3
  - title: {uk: Маневри й формування поїздів, en: Shunting and train formation}
    clauses: ["pte-rail:15"]
    count: 4
  - title: {uk: Рух поїздів, en: Train movement}
    clauses: ["pte-rail:16"]
    count: 12
  - title: {uk: Блокування й телефонний зв'язок (неофіційне джерело), en: Block and telephone working (unofficial source)}
    clauses: ["ab"]
    count: 3
