format: 1
title:
  uk: Перевірка знань працівника сигналізації та зв’язку (ПТЕ метрополітенів РФ)
  en: "Knowledge exam: signalling and communications worker (Russian metro rules)"
profile: ru-metro
post: signalling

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
  - title: {uk: "Сигнали, СЦБ і зв’язок", en: "Signals, signalling and communications"}
    clauses: ["pte-ru:6"]
    count: 10
  - title: {uk: Колія та електроживлення, en: Track and power}
    clauses: ["pte-ru:3", "pte-ru:5", "pte-ru:7"]
    count: 2
  - title: {uk: Огляд і ремонт споруд та пристроїв, en: Inspection and repair}
    clauses: ["pte-ru:2", "pte-ru:4", "pte-ru:10"]
    count: 4
  - title: {uk: Стрілки й рух поїздів, en: Points and running trains}
    clauses: ["pte-ru:17", "pte-ru:18"]
    count: 2
