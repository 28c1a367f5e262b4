title: {uk: Курс машиніста (ПТЕ РФ), en: Driver's course (Russian ПТЕ)}
profile: ru-metro
stages:
  - title: {uk: Показання АЛС, en: The cab code}
    lessons: [ru-zero, ru-och-in-tunnel, ru-code-at-platform]
  - title: {uk: Світлофори, en: Signals}
    lessons: [ru-automatic-red, ru-failed-signal]
  - title: {uk: На лінії, en: On the line}
    lessons: [ru-run-through, ru-water-and-fog, ru-people-on-track]
  - title: {uk: Особливі пересування, en: Unusual moves}
    lessons: [ru-wrong-direction, ru-two-way-working, ru-depot-yard]
  - title: {uk: Несправності поїзда, en: Faults of the train}
    lessons: [ru-ars-fails, ru-third-of-brakes, ru-failed-train, ru-assistance-train]
