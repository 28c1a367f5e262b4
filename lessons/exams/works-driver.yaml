format: 1
title:
  uk: Перевірка знань машиніста господарського поїзда
  en: "Knowledge exam: works-train driver"
post: works-driver

# The books give none of these figures. They are a starting point for the metro to set its own.
local:
  minutes: 45
  pass_mark: 80
  must_be_right: 3
  interval_months: 12
  retake: {after_days: 3, within_days: 30}

topics:
  - title: {uk: Загальні вимоги, en: General requirements}
    clauses: [irp:I, irp:II, isi:I, isi:II]
    count: 2
  - title: {uk: Формування поїзда та вантажі, en: "Making up the train, and loads"}
    clauses: [irp:VIII.2, irp:VIII.9, irp:annex]
    count: 3
  - title: {uk: Рух лініями, en: Running on the line}
    clauses: [irp:VIII.1, irp:VIII.3]
    count: 5
  - title: {uk: Роботи й люди на коліях, en: Works and people on the track}
    clauses: [irp:VIII.4, irp:VIII.7]
    count: 4
  - title: {uk: Неправильний напрямок і допомога, en: "The wrong direction, and assistance"}
    clauses: [irp:VIII.5, irp:VIII.6]
    count: 3
  - title: {uk: Маневрова робота, en: Shunting}
    clauses: [irp:IV, irp:VIII.8, isi:VII]
    count: 4
  - title: {uk: Світлофори й покажчики АЛС, en: Signals and the ALS display}
    clauses: [isi:III]
    count: 2
  - title: {uk: Інші сигнали та знаки, en: Other signals and signs}
    clauses: [isi:IV, isi:V, isi:VI, isi:VIII, isi:IX, isi:X, isi:XI, isi:XII]
    count: 2
  - title: {uk: Сигнальні знаки, en: Signs}
    generator: signs
    count: 1
  - title: {uk: Ручні сигнали, en: Hand signals}
    generator: hand-signals
    count: 1
  - title: {uk: Звукові сигнали, en: Horn codes}
    generator: horn-codes
    count: 1
  - title: {uk: Огородження переносними сигналами, en: Placing portable signals}
    generator: portable-signals
    count: 2

practical:
  - title: {uk: Нічний рейс із нештатною ситуацією, en: A night trip with an incident}
    lessons: [works-red-signal, works-blue-signal, works-failed-signal, works-closed-track, works-obstacle]
