format: 1
title:
  uk: Перевірка знань чергового по станції (ДСП, ДСЦП)
  en: "Knowledge exam: station officer"
post: station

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
  - title: {uk: "Рух, приймання та відправлення поїздів", en: "Running, reception and departure"}
    clauses: [irp:III.1, irp:III.2, irp:III.3]
    count: 3
  - title: {uk: Неправильний напрямок і двосторонній рух, en: The wrong direction and two-way working}
    clauses: [irp:III.4, irp:III.5]
    count: 2
  - title: {uk: Допоміжні поїзди, en: Assistance trains}
    clauses: [irp:III.6]
    count: 1
  - title: {uk: "Люди на коліях, роботи, затоплення", en: "People on the track, works, flooding"}
    clauses: [irp:III.7, irp:III.8, irp:III.9]
    count: 3
  - title: {uk: Маневрова робота, en: Shunting}
    clauses: [irp:IV, isi:VII]
    count: 4
  - title: {uk: Попередження, en: Warnings}
    clauses: [irp:VI]
    count: 2
  - title: {uk: Несправності пристроїв СЦБ, en: Failures of the signalling}
    clauses: [irp:VII]
    count: 4
  - title: {uk: "Господарські, відновлювальні та пробні поїзди", en: "Works, recovery and trial trains"}
    clauses: [irp:VIII, irp:IX, irp:X, irp:XI]
    count: 2
  - title: {uk: Світлофори й покажчики АЛС, en: Signals and the ALS display}
    clauses: [isi:III]
    count: 1
  - title: {uk: Інші сигнали та знаки, en: Other signals and signs}
    clauses: [isi:IV, isi:V, isi:VI, isi:VIII, isi:IX, isi:X, isi:XI, isi:XII]
    count: 2
  - title: {uk: Ручні сигнали, en: Hand signals}
    generator: hand-signals
    count: 2
  - title: {uk: Звукові сигнали, en: Horn codes}
    generator: horn-codes
    count: 1
  - title: {uk: Огородження переносними сигналами, en: Placing portable signals}
    generator: portable-signals
    count: 1

practical:
  - title: {uk: Несправність на апараті, en: A failure at the panel}
    lessons: [station-failed-signal, order-to-pass, false-occupancy, jammed-points, lost-detection]
  - title: {uk: Нештатна ситуація на станції, en: An incident at the station}
    lessons: [person-at-platform, people-in-the-tunnel, sending-back, protecting-an-obstacle]
