title: {uk: Господарський поїзд, en: The works train}
stages:
  - title: {uk: Рух за автоблокуванням, en: Running under automatic block}
    lessons: [works-first-trip, works-red-signal, works-blue-signal, works-failed-signal]
  - title: {uk: Швидкості й маневри, en: Speeds and shunting}
    lessons: [works-descent, works-occupied-track, works-siding, works-yard]
  - title: {uk: Рух за наказами, en: Running on orders}
    lessons: [works-closed-track, works-shared-track, works-wrong-direction]
  - title: {uk: Вимушена зупинка, en: A forced stop}
    lessons: [works-obstacle, works-breakdown]
