# uk: Заняття задає обстановку й щось ламає. Відповідей у ньому немає: дії оцінюються за інструкціями.
# en: A lesson sets a scene and breaks something. It holds no answers: the rules grade every run.
title: {uk: Нове заняття, en: A new lesson}
# uk: Назви станцій, рейкових кіл і світлофорів: metro-trainer diagram kharkiv-1
# en: For the names of stations, circuits and signals: metro-trainer diagram kharkiv-1
map: kharkiv-1
seat: driver
start: {station: Левада, track: 1}
events:
  # uk: Метри й секунди. Пара чисел — межі, у яких кожен варіант вибере своє значення.
  # en: Metres and seconds. A pair of numbers is a range, which each variant settles anew.
  - when: {travelled: [150, 300]}
    do: {fault: no_code, ahead: 200}
goal: {arrive: Спортивна}
