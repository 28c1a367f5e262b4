format: 1
profile: ua-metro
origin: model-written
questions:
  - id: isi-I.2-a
    clause: isi:I.2
    posts: [driver, station, dispatcher, works-driver]
    difficulty: 1
    kind: one
    text: "Для кого вимоги Інструкції із сигналізації є обов’язковими?"
    right: "Для кожного працівника в усіх підрозділах метрополітену"
    wrong:
      - "Для локомотивних бригад і працівників служби руху, решті їх рекомендовано"
      - "Для працівників, які за посадою подають або приймають сигнали"
      - "Для тих працівників, які виконують роботи в тунелях і на наземних коліях"
    explanation: "Інструкція не робить винятків ні за посадою, ні за підрозділом: побачити сигнал чи опинитися перед потребою його подати може будь-хто."

  - id: isi-I.3-a
    clause: isi:I.3
    posts: [driver, station, dispatcher, works-driver]
    difficulty: 1
    kind: matching
    text: "Зіставте скорочення з тим, кого або що воно позначає."
    pairs:
      - left: "ДЦХ"
        right: "Поїзний диспетчер"
      - left: "ДСЦП"
        right: "Черговий станційного поста централізації"
      - left: "ДСП"
        right: "Черговий по станції"
      - left: "АРШ"
        right: "Автоматичне регулювання швидкості"
      - left: "АЛС"
        right: "Автоматична локомотивна сигналізація"
    wrong:
      - "Черговий по електродепо"
    explanation: "ДЦХ — поїзний диспетчер, ДСЦП чергує на посту централізації, ДСП — по станції. АЛС передає сигнальні показання в кабіну, а АРШ автоматично регулює швидкість."

exempt:
  isi:I.1:
    uk: "Пункт лише називає предмет Інструкції; самі сигнали та вимоги до працівників викладено в наступних розділах."
    en: "The clause only names the subject of the book; the signals and duties themselves are in the later sections."
  isi:I.4:
    uk: "Пункт лише відсилає до ПТЕ по визначення термінів і сам жодного з них не наводить."
    en: "The clause only refers to the technical operation rules for its terms and defines none itself."
