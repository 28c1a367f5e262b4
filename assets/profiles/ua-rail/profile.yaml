title: {uk: Залізниці України, en: The railways of Ukraine}
edition:
  uk: ПТЕ залізниць, наказ № 411 від 20.12.1996 зі змінами по 19.03.2002, і неофіційний конспект без дати.
  en: ПТЕ of the railways, order 411 of 20.12.1996 as amended up to 19.03.2002, and undated unofficial notes.
checked_in_force: false
books:
  pte-rail:
    short: {uk: ПТЕ залізниць, en: ПТЕ of the railways}
    title: {uk: Технічна експлуатація залізниць України, en: Technical operation of the railways of Ukraine}
    known_by: експлуатації залізниць
    plain_subheadings: true
  ab:
    short: {uk: Конспект з АБ (неофіційний), en: Notes on block working (unofficial)}
    title:
      uk: Неофіційний конспект з автоматичного й напівавтоматичного блокування на залізниці
      en: Unofficial study notes on railway automatic and semi-automatic block
    known_by: автоматичне блокування
forms:
  copy_to_pass: ДУ-54
