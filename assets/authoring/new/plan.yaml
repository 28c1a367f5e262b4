title: {uk: Новий іспит, en: A new exam}
post: driver
# uk: Інструкції цих величин не встановлюють; їх визначає метрополітен.
# en: The books give none of these figures; the metro sets them.
local: {minutes: 20, pass_mark: 80, interval_months: 12}
topics:
  # uk: Книги, розділи, глави або пункти, і скільки запитань узяти з них.
  # en: Books, sections, chapters or clauses, and how many questions to draw from them.
  - {title: {uk: Рух поїздів, en: Train movement}, clauses: [irp:III.1, irp:III.2], count: 8}
  - {title: {uk: Звукові сигнали, en: Horn codes}, generator: horn-codes, count: 2}
