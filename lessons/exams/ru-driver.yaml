format: 1
title:
  uk: Перевірка знань машиніста електропоїзда (ПТЕ метрополітенів РФ)
  en: "Knowledge exam: driver (Russian metro rules)"
profile: ru-metro
post: driver

# The book gives none of these figures. They are a starting point for the metro to set its own.
local:
  minutes: 45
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
    count: 4
  - title: {uk: "Споруди, електропостачання, роботи", en: "Structures, power and works"}
    clauses: ["pte-ru:3", "pte-ru:4", "pte-ru:5", "pte-ru:7", "pte-ru:10"]
    count: 2
  - title: {uk: Рухомий склад, en: Rolling stock}
    clauses: ["pte-ru:11", "pte-ru:13", "pte-ru:14"]
    count: 3
  - title: {uk: Графік і роздільні пункти, en: The timetable and block posts}
    clauses: ["pte-ru:15", "pte-ru:16"]
    count: 1
  - title: {uk: Маневри, en: Shunting}
    clauses: ["pte-ru:17"]
    count: 4
  - title: {uk: Рух поїздів, en: Running trains}
    clauses: ["pte-ru:18"]
    count: 14

practical:
  - title: {uk: Поїздка з нештатною ситуацією, en: A run with an incident}
    lessons: [ru-zero, ru-och-in-tunnel, ru-code-at-platform, ru-automatic-red, ru-failed-signal, ru-people-on-track]
