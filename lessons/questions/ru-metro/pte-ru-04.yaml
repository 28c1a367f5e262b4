format: 1
profile: ru-metro
origin: model-written
questions:
  - id: pte-ru-4.1-a
    clause: "pte-ru:4.1"
    posts: [dispatcher, track, signalling, power, escalators, electromechanical, rolling-stock]
    difficulty: 1
    kind: one
    text: "Кто определяет, где располагаются восстановительные формирования служб?"
    right: "Начальник метрополитена"
    wrong:
      - "Начальник каждой из служб"
      - "Старший поездной диспетчер"
      - "Пожарная охрана"
    explanation: "Формирования есть у разных служб, а места их расположения назначает начальник метрополитена."

  - id: pte-ru-4.2-a
    clause: "pte-ru:4.2"
    posts: [dispatcher, track, signalling, power, escalators, electromechanical, rolling-stock]
    difficulty: 1
    kind: one
    text: "Когда восстановительные формирования должны быть готовы к работе?"
    right: "Постоянно"
    wrong:
      - "В часы движения поездов"
      - "В ночное окно"
      - "По графику"
    explanation: "Авария возможна в любой час, поэтому готовность постоянная, с транспортом, связью и оборудованием."

  - id: pte-ru-4.3-a
    clause: "pte-ru:4.3"
    posts: [driver, station, electromechanical, rolling-stock]
    difficulty: 2
    kind: one
    text: "Что для борьбы с пожаром обязательно на путях оборота и отстоя любой линии, в том числе давно действующей?"
    right: "Средства пожаротушения"
    wrong:
      - "Система дымоудаления"
      - "Пост пожарной охраны"
      - "Автоматические затворы"
    explanation: "Средства пожаротушения нужны на всех таких путях. Дымоудаление Правила дополнительно требуют на вновь строящихся линиях."
