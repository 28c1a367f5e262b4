format: 1
profile: ua-rail
origin: model-written
questions:
  - id: pte-rail-4.4-a
    clause: "pte-rail:4.4"
    posts: [driver, station, dispatcher, track, signalling, power, rolling-stock]
    difficulty: 2
    critical: true
    kind: one
    text: "На станції бракує місця. Що можна ставити на колію постійної стоянки пожежного поїзда?"
    right: "Тільки сам пожежний поїзд"
    wrong:
      - "Також вагони, при яких лишається локомотив"
      - "Також вагони на час до однієї години"
      - "Також порожні вагони"
    explanation: "Пожежний і відбудовний поїзди мають бути готові виїхати будь-якої миті. Сторонній рухомий склад на їхній колії затримав би допомогу."

  - id: pte-rail-4.4-b
    clause: "pte-rail:4.4"
    posts: [station, dispatcher, track, signalling, power, rolling-stock]
    difficulty: 1
    kind: matching
    text: "Для чого тримають у постійній готовності кожен із цих засобів?"
    pairs:
      - left: "Відбудовний поїзд"
        right: "Ліквідація наслідків зіткнень і сходів"
      - left: "Спеціальні автомотриси й дрезини"
        right: "Відбудова колії та пристроїв електропостачання"
      - left: "Пожежний поїзд"
        right: "Запобігання пожежам і гасіння їх"
    wrong:
      - "Вивезення поїздів понад вагову норму"
    explanation: "Ці засоби чергують у пунктах, які визначає начальник залізниці, щоб після події якнайшвидше відновити рух."

exempt:
  "pte-rail:4.1":
    uk: "Пункт стосується розміщення й оснащення локомотивних депо і не дає працівникові ні норми, ні порядку дій."
    en: "The clause concerns the siting and equipment of locomotive depots and gives staff no norm or procedure."
  "pte-rail:4.2":
    uk: "Пункт стосується розміщення й оснащення вагонних депо і не дає працівникові ні норми, ні порядку дій."
    en: "The clause concerns the siting and equipment of wagon depots and gives staff no norm or procedure."
  "pte-rail:4.3":
    uk: "Пункт містить лише загальні вимоги до водопостачання й каналізації, без норм."
    en: "The clause has only general requirements for water supply and sewers, with no norms."
