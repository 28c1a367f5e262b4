format: 1
title:
  uk: Перевірка знань машиніста господарського поїзда (ПТЕ метрополітенів РФ)
  en: "Knowledge exam: works-train driver (Russian metro rules)"
profile: ru-metro
post: works-driver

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
  - title: {uk: "Колія, сигнали, напруга", en: "Track, signals and power"}
    clauses: ["pte-ru:2", "pte-ru:3", "pte-ru:6", "pte-ru:7"]
    count: 3
  - title: {uk: Роботи на колії, en: Works on the track}
    clauses: ["pte-ru:10"]
    count: 2
  - title: {uk: Рухомий склад, en: Rolling stock}
    clauses: ["pte-ru:11", "pte-ru:13", "pte-ru:14"]
    count: 2
  - title: {uk: Стрілки й маневри, en: Points and shunting}
    clauses: ["pte-ru:17"]
    count: 4
  - title: {uk: Рух поїздів, en: Running trains}
    clauses: ["pte-ru:15", "pte-ru:18"]
    count: 7
