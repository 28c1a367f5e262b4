title: {uk: Метрополітени Російської Федерації, en: The metros of the Russian Federation}
edition:
  uk: ПТЕ метрополітенів РФ, примірник без дати, на 18 розділів.
  en: ПТЕ of the Russian metros, an undated copy in 18 chapters.
checked_in_force: false
books:
  pte-ru:
    short: {uk: ПТЕ метрополітенів РФ, en: ПТЕ of the Russian metros}
    title:
      uk: Технічна експлуатація метрополітенів Російської Федерації
      en: Technical operation of the metros of the Russian Federation
    known_by: эксплуатации метрополитенов
    lost_hyphens: true
