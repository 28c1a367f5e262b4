format: 1
title:
  uk: Перевірка знань працівника служби рухомого складу (ПТЕ метрополітенів РФ)
  en: "Knowledge exam: rolling stock worker (Russian metro rules)"
profile: ru-metro
post: rolling-stock

# The book gives none of these figures. They are a starting point for the metro to set its own.
local:
  minutes: 30
  pass_mark: 80
  must_be_right: 3
  interval_months: 12
  retake: {after_days: 3, within_days: 30}

topics:
  - title: {uk: Загальні обов’язки працівників, en: General duties of staff}
    clauses: ["pte-ru:1"]
    count: 2
  - title: {uk: Загальні вимоги до рухомого складу, en: Rolling stock in general}
    clauses: ["pte-ru:11"]
    count: 3
  - title: {uk: Колісні пари, en: Wheelsets}
    clauses: ["pte-ru:12"]
    count: 3
  - title: {uk: Гальма й автозчеп, en: Brakes and couplers}
    clauses: ["pte-ru:13"]
    count: 4
  - title: {uk: Обслуговування та ремонт, en: Maintenance and repair}
    clauses: ["pte-ru:14"]
    count: 4
  - title: {uk: "СЦБ, напруга, маневри", en: "Signalling, power and shunting"}
    clauses: ["pte-ru:4", "pte-ru:6", "pte-ru:7", "pte-ru:17", "pte-ru:18"]
    count: 4
