# Shunting.

blue-signal-stop:
  clause: "pte-rail:6.2"
  also: ["pte-rail:15.15", "pte-rail:6.1"]
  severity: critical
  kept:
    uk: "Зупинка перед синім вогнем"
    en: "Stopped at the blue light"
  broken:
    uk: "Проїзд синього вогню"
    en: "Passed a blue light"
  statement:
    uk: "Під час маневрів не проїжджати світлофор із синім вогнем."
    en: "In shunting, do not pass a signal that shows blue."
  reason:
    uk: "На залізниці синій вогонь забороняє маневри: стрілки за ним можуть стояти не для вас."
    en: "On a railway blue forbids shunting: the points beyond may not lie for you."
  observed:
    default:
      uk: "Світлофор {signal} проїхано зі швидкістю {speed} км/год, хоча зупинитися було можна."
      en: "Signal {signal} was passed at {speed} km/h, though there was room to stop."

shunt-instruction:
  clause: "pte-rail:15.15"
  also: ["pte-rail:15.24"]
  severity: major
  kept:
    uk: "Маневри за вказівкою керівника"
    en: "Shunted on an instruction"
  broken:
    uk: "Маневри без вказівки керівника"
    en: "Shunted with no instruction"
  statement:
    uk: "Не рушати без вказівки керівника маневрів, навіть якщо світлофор горить білим."
    en: "Do not move without the word of whoever directs the shunt, even on a white light."
  reason:
    uk: "Світлофор каже лише, що маршрут готовий, а не чий він і куди веде."
    en: "The signal says only that a route is set, not whose it is or where it leads."
  observed:
    default:
      uk: "Поїзд рушив до того, як було дано вказівку."
      en: "The train moved before any instruction was given."

railway-shunt-speed:
  clause: "pte-rail:15.16"
  severity: major
  kept:
    uk: "Швидкість маневрів"
    en: "Kept the shunting speed"
  broken:
    uk: "Перевищення швидкості маневрів"
    en: "Shunted too fast"
  statement:
    uk: "Вільними коліями маневрувати не швидше за {shunt_speed} км/год із вагонами позаду й за {shunt_back_speed} вагонами вперед."
    en: "Over clear track shunt at no more than {shunt_speed} km/h with the wagons behind, and {shunt_back_speed} with them in front."
  reason:
    uk: "На станційних коліях працюють люди, а світлофори стоять близько один від одного."
    en: "People work on a station's tracks, and its signals stand close together."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

coupling-speed:
  clause: "pte-rail:15.16"
  severity: major
  kept:
    uk: "Швидкість підходу до вагонів"
    en: "Closed up to the wagons gently"
  broken:
    uk: "Завелика швидкість підходу до вагонів"
    en: "Closed up to the wagons too fast"
  statement:
    uk: "До вагонів підходити не швидше за {coupling_speed} км/год."
    en: "Close up to wagons at no more than {coupling_speed} km/h."
  reason:
    uk: "Удар зсуває вантаж і може зрушити закріплені вагони."
    en: "A blow shifts the load, and can start wagons that were secured."
  observed:
    default:
      uk: "Поїзд торкнувся вагонів зі швидкістю {speed} км/год."
      en: "The train met the wagons at {speed} km/h."
