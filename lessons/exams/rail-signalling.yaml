format: 1
title:
  uk: Перевірка знань працівника СЦБ і зв'язку залізниці
  en: "Knowledge exam: railway signalling staff"
profile: ua-rail
post: signalling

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
  - title: {uk: "Споруди, стрілки, живлення", en: "Structures, points and power"}
    clauses: ["pte-rail:2", "pte-rail:3", "pte-rail:4", "pte-rail:5", "pte-rail:7"]
    count: 3
  - title: {uk: "Сигнали, СЦБ і зв'язок", en: "Signals, signalling and communications"}
    clauses: ["pte-rail:6"]
    count: 11
  - title: {uk: "Огляд, ремонт і огородження робіт", en: "Inspection, repair and protecting works"}
    clauses: ["pte-rail:8"]
    count: 3
  - title: {uk: "Обладнання локомотивів, робота станції та рух", en: "Locomotive equipment, station work and movement"}
    clauses: ["pte-rail:12", "pte-rail:15", "pte-rail:16", "ab"]
    count: 1
