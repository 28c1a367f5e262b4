format: 1
title:
  uk: Перевірка знань працівника колійного господарства залізниці
  en: "Knowledge exam: railway track staff"
profile: ua-rail
post: track

# The books give none of these figures. They are a starting point for the railway to set its own.
local:
  minutes: 30
  pass_mark: 80
  must_be_right: 3
  interval_months: 12
  retake: {after_days: 3, within_days: 30}

topics:
  - title: {uk: Загальні обов'язки, en: General duties}
    clauses: ["pte-rail:1"]
    count: 2
  - title: {uk: Габарит і споруди, en: Clearances and structures}
    clauses: ["pte-rail:2", "pte-rail:4", "pte-rail:5", "pte-rail:7"]
    count: 2
  - title: {uk: "Колія, стрілки, переїзди", en: "Track, points and level crossings"}
    clauses: ["pte-rail:3"]
    count: 9
  - title: {uk: "Сигнали, СЦБ і зв'язок", en: "Signals, signalling and communications"}
    clauses: ["pte-rail:6"]
    count: 2
  - title: {uk: "Огляд, ремонт і огородження робіт", en: "Inspection, repair and protecting works"}
    clauses: ["pte-rail:8"]
    count: 3
  - title: {uk: Робота станції та рух поїздів, en: Station work and train movement}
    clauses: ["pte-rail:14", "pte-rail:15", "pte-rail:16"]
    count: 2
