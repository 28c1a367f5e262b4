format: 1
title:
  uk: Перевірка знань працівника електромеханічної служби (ПТЕ метрополітенів РФ)
  en: "Knowledge exam: ventilation and pumping worker (Russian metro rules)"
profile: ru-metro
post: electromechanical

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
  - title: {uk: "Вентиляція, водовідлив, водопровід", en: "Ventilation, drainage and water"}
    clauses: ["pte-ru:9"]
    count: 8
  - title: {uk: Огляд і ремонт споруд та пристроїв, en: Inspection and repair}
    clauses: ["pte-ru:2", "pte-ru:4", "pte-ru:10"]
    count: 6
  - title: {uk: "Тунелі, напруга, затоплення", en: "Tunnels, power and flooding"}
    clauses: ["pte-ru:3", "pte-ru:6", "pte-ru:7", "pte-ru:18"]
    count: 3
