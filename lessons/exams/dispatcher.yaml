format: 1
title:
  uk: Перевірка знань поїзного диспетчера (ДЦХ)
  en: "Knowledge exam: train dispatcher"
post: dispatcher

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
  - title: {uk: Робота ДЦХ, en: The dispatcher's work}
    clauses: [irp:V]
    count: 3
  - title: {uk: "Рух, приймання та відправлення поїздів", en: "Running, reception and departure"}
    clauses: [irp:III.1, irp:III.2, irp:III.3]
    count: 3
  - title: {uk: Неправильний напрямок і двосторонній рух, en: The wrong direction and two-way working}
    clauses: [irp:III.4, irp:III.5]
    count: 3
  - title: {uk: Допоміжні поїзди, en: Assistance trains}
    clauses: [irp:III.6]
    count: 3
  - title: {uk: "Люди на коліях, роботи, затоплення", en: "People on the track, works, flooding"}
    clauses: [irp:III.7, irp:III.8, irp:III.9]
    count: 3
  - title: {uk: Маневрова робота, en: Shunting}
    clauses: [irp:IV, isi:VII]
    count: 2
  - title: {uk: Попередження, en: Warnings}
    clauses: [irp:VI]
    count: 2
  - title: {uk: Несправності пристроїв СЦБ, en: Failures of the signalling}
    clauses: [irp:VII]
    count: 4
  - title: {uk: "Господарські, відновлювальні та пробні поїзди", en: "Works, recovery and trial trains"}
    clauses: [irp:VIII, irp:IX, irp:X, irp:XI]
    count: 3
  - title: {uk: Сигнали, en: Signals}
    clauses: [isi:III, isi:IV, isi:X, isi:XI, isi:XII]
    count: 2
practical:
  - title: {uk: Чергування з нештатною ситуацією, en: A spell of duty with an incident}
    lessons:
      - dispatcher-och-in-tunnel
      - dispatcher-failed-signal
      - dispatcher-people-on-track
      - dispatcher-assistance-train
      - dispatcher-wrong-direction
