# uk: Курс задає порядок занять. Їхні коди: metro-trainer lessons
# en: A course puts lessons in order. For their ids: metro-trainer lessons
title: {uk: Новий курс, en: A new course}
stages:
  - title: {uk: Звичайна робота, en: Ordinary work}
    lessons: [first-drive, station-stops]
