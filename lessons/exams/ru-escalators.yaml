format: 1
title:
  uk: Перевірка знань працівника ескалаторної служби (ПТЕ метрополітенів РФ)
  en: "Knowledge exam: escalator worker (Russian metro rules)"
profile: ru-metro
post: escalators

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
    count: 3
  - title: {uk: Ескалатори, en: Escalators}
    clauses: ["pte-ru:8"]
    count: 13
  - title: {uk: "Споруди, огляд, безпека", en: "Structures, inspection and safety"}
    clauses: ["pte-ru:2", "pte-ru:4", "pte-ru:6", "pte-ru:7", "pte-ru:9", "pte-ru:10"]
    count: 4
