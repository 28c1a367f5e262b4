format: 1
title:
  uk: Перевірка знань чергового по залізничній станції
  en: "Knowledge exam: railway station officer"
profile: ua-rail
post: station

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
  - title: {uk: "Колія, стрілки, станційні споруди", en: "Track, points and station structures"}
    clauses: ["pte-rail:2", "pte-rail:3", "pte-rail:4", "pte-rail:5", "pte-rail:7"]
    count: 2
  - title: {uk: "Сигнали, СЦБ і зв'язок", en: "Signals, signalling and communications"}
    clauses: ["pte-rail:6"]
    count: 4
  - title: {uk: "Огляд, ремонт і огородження робіт", en: "Inspection, repair and protecting works"}
    clauses: ["pte-rail:8"]
    count: 2
  - title: {uk: Рухомий склад, en: Rolling stock}
    clauses: ["pte-rail:9", "pte-rail:11", "pte-rail:12"]
    count: 1
  - title: {uk: Графік і роздільні пункти, en: The timetable and block posts}
    clauses: ["pte-rail:13", "pte-rail:14"]
    count: 1
  - title: {uk: "Стрілки, маневри, формування поїздів", en: "Points, shunting and train formation"}
    clauses: ["pte-rail:15"]
    count: 7
  - title: {uk: "Приймання, відправлення та рух поїздів", en: "Reception, departure and train movement"}
    clauses: ["pte-rail:16"]
    count: 9
  - title: {uk: Блокування й телефонний зв'язок (неофіційне джерело), en: Block and telephone working (unofficial source)}
    clauses: ["ab"]
    count: 3
