format: 1
title:
  uk: Перевірка знань працівника з ремонту рухомого складу залізниці
  en: "Knowledge exam: railway rolling-stock staff"
profile: ua-rail
post: rolling-stock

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
  - title: {uk: "Споруди, сигнали, живлення", en: "Structures, signals and power"}
    clauses: ["pte-rail:4", "pte-rail:6", "pte-rail:7"]
    count: 2
  - title: {uk: Вимоги до рухомого складу й колісні пари, en: General requirements and wheelsets}
    clauses: ["pte-rail:9", "pte-rail:10"]
    count: 4
  - title: {uk: Гальма й автозчепи, en: Brakes and couplers}
    clauses: ["pte-rail:11"]
    count: 3
  - title: {uk: Обслуговування та ремонт, en: Servicing and repair}
    clauses: ["pte-rail:12"]
    count: 5
  - title: {uk: Вагони в поїзді й випробування гальм, en: Vehicles in a train and brake tests}
    clauses: ["pte-rail:15", "pte-rail:16"]
    count: 4
