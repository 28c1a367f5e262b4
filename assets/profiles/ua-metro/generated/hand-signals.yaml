# Model-written. One movement has several meanings, so each case says who gives it and when,
# and no wrong option is a meaning that its movement has anywhere in ІСИ.
format: 1

phrases:
  mean:
    uk: Що означає цей сигнал?
    en: What does this signal mean?
  answer:
    uk: Як бригада відповідає на нього?
    en: How do the crew answer it on the horn?
  tunnel:
    uk: Попереду поїзда в тунелі стоїть працівник.
    en: A worker stands ahead of the train in the tunnel.
  dark:
    uk: Попереду поїзда на наземній ділянці, у темряві, стоїть працівник.
    en: A worker stands ahead of the train on the surface, after dark.
  day:
    uk: Попереду поїзда на наземній ділянці, удень, стоїть працівник.
    en: A worker stands ahead of the train on the surface, by day.
  platform:
    uk: Сигнал подає черговий на платформі.
    en: The officer on the platform gives this signal.
  through:
    uk: Поїзд іде станцією без зупинки.
    en: The train is running through the station.
  due_to_stop:
    uk: Підходить поїзд з пасажирами, який за розкладом має зупинитися. Колія вільна.
    en: A passenger train that is due to stop is coming in. The track is clear.
  wrong_way:
    uk: Поїзд прийшов у неправильному напрямку й зупинився біля торця платформи.
    en: A train has come in the wrong direction, and stands at the platform's end.
  occupied:
    uk: Головна колія частково зайнята, і поїзд зупинився перед станцією.
    en: The main track is partly occupied, and the train has stopped outside the station.
  boarded:
    uk: Поїзд з пасажирами стоїть на станції, двері зачинено.
    en: A passenger train stands at the station with its doors closed.
  emptied:
    uk: Пасажирів висаджено, двері відчинені; поїзд піде на колію обороту.
    en: The passengers are off and the doors are open; the train is to go into the turnback siding.
  standing:
    uk: Поїзд стоїть на станції.
    en: The train stands at the station.
  shunting:
    uk: Тривають маневри.
    en: A shunt is under way.
  brake_test:
    uk: Бригаду попереджено про випробування гальм.
    en: The crew have been told that the brakes are to be tested.
  no_warning:
    uk: Попередження чи наказу бригада не має. Якою має бути найбільша швидкість?
    en: The crew have no warning or order. What is the highest speed allowed?

answers:
  stop:
    uk: Стій, рух заборонено
    en: Stop; do not move
  slow:
    uk: Зменшити швидкість
    en: Reduce the speed
  people:
    uk: "Увага: на колії люди"
    en: "Attention: people are about"
  clear:
    uk: Колія вільна
    en: All is clear
  faster:
    uk: Підвищити швидкість до встановленої
    en: Speed up to the set speed
  toward:
    uk: Рушити до того, хто сигналить
    en: Move toward the signaller
  away:
    uk: Рушити від того, хто сигналить
    en: Move away from the signaller
  apply:
    uk: Провести пробне гальмування
    en: Make a trial application
  release:
    uk: Відпустити гальма
    en: Release the brakes
  test_over:
    uk: Випробування гальм закінчено
    en: The test of the brakes is over
  emergency:
    uk: Застосувати екстрене гальмування
    en: Apply the emergency brake now
  ready:
    uk: Поїзд готовий до відправлення
    en: The train is ready to depart
  close:
    uk: Зачинити двері
    en: Close the doors
  open:
    uk: Відчинити двері
    en: Open the doors
  run_through:
    uk: Пройти станцію без зупинки
    en: Run through without a stop
  come_in:
    uk: Заїжджати на станцію
    en: Come into the station
  set_back:
    uk: Осадити поїзд
    en: Set back
  detrain:
    uk: Висадити всіх пасажирів з поїзда
    en: Have all passengers leave the train
  pass_red:
    uk: Проїхати закритий вихідний світлофор
    en: Pass the exit signal at danger
  horn:
    uk: Дати свисток
    en: Whistle
  ring:
    uk: Негайно зв'язатися з диспетчером
    en: Get in touch with the dispatcher
  couple:
    uk: Зчепити вагони
    en: Couple up
  wait:
    uk: Чекати
    en: Wait
  one_short:
    uk: Одним коротким свистком
    en: One short blast
  two_short:
    uk: Двома короткими свистками
    en: Two short blasts
  three_short:
    uk: Трьома короткими свистками
    en: Three short blasts
  one_long:
    uk: Одним довгим свистком
    en: One long blast
  two_long:
    uk: Двома довгими свистками
    en: Two long blasts
  three_long:
    uk: Трьома довгими свистками
    en: Three long blasts
  short_long:
    uk: Коротким і довгим
    en: Short and long
  long_short:
    uk: Довгим і коротким
    en: Long and short
  general:
    uk: Довгим і трьома короткими свистками
    en: One long and three short blasts
  fire:
    uk: Довгим і двома короткими
    en: One long and two short
  v_board:
    uk: "{board_speed} км/год"
    en: "{board_speed} km/h"
  v_10:
    uk: 10 км/год
    en: 10 km/h
  v_15:
    uk: 15 км/год
    en: 15 km/h
  v_25:
    uk: 25 км/год
    en: 25 km/h
  v_35:
    uk: 35 км/год
    en: 35 km/h
  v_40:
    uk: 40 км/год
    en: 40 km/h

cases:
  red-lamp:
    clause: isi:V.1
    difficulty: 1
    critical: true
    pictures:
      - hand: {holds: red_lamp, motion: held}
    text: [tunnel|dark, mean]
    right: stop
    wrong: [slow, people, clear, toward, away, release, horn, couple]
    why:
      uk: Червоний вогонь ручного ліхтаря вимагає зупинки.
      en: A red hand lamp demands a stop.
  red-flag:
    clause: isi:V.1
    difficulty: 1
    critical: true
    pictures:
      - hand: {holds: red_flag, motion: held}
    text: [day, mean]
    right: stop
    wrong: [slow, people, clear, toward, away, release, horn, couple]
    why:
      uk: Розгорнутий червоний прапорець вимагає зупинки.
      en: An unfurled red flag demands a stop.
  red-disc:
    clause: isi:V.1
    difficulty: 1
    critical: true
    pictures:
      - hand: {holds: red_disc, motion: raised, officer: true}
    text: [platform, mean]
    right: stop
    wrong: [slow, ready, close, open, run_through, set_back, detrain]
    why:
      uk: Піднятий червоним боком диск забороняє рух.
      en: A disc raised with its red side showing forbids any move.
  circle-lamp:
    clause: isi:V.1
    difficulty: 2
    critical: true
    pictures:
      - hand: {holds: white_lamp, motion: circle}
      - hand: {holds: yellow_lamp, motion: circle}
      - hand: {holds: green_lamp, motion: circle}
    text: [tunnel|dark, mean]
    right: stop
    wrong: [slow, people, clear, faster, toward, away, horn, release]
    why:
      uk: Рух по колу означає «Стій!», якого б кольору не був вогонь.
      en: A circle means stop, whatever the colour of the light.
  circle-day:
    clause: isi:V.1
    difficulty: 2
    critical: true
    pictures:
      - hand: {holds: yellow_flag, motion: circle}
      - hand: {holds: nothing, motion: circle}
    text: [day, mean]
    right: stop
    wrong: [slow, people, clear, faster, toward, away, horn, release]
    why:
      uk: Коло жовтим прапорцем, рукою чи будь-яким предметом означає «Стій!».
      en: A circle with a yellow flag, an arm or any object means stop.
  circle-disc:
    clause: isi:V.4
    difficulty: 1
    critical: true
    pictures:
      - hand: {holds: red_disc, motion: circle, officer: true}
    text: [through, platform, mean]
    right: stop
    wrong: [slow, run_through, faster, open, horn, clear, pass_red]
    why:
      uk: Обводячи коло червоним диском, черговий зупиняє поїзд, який проходить станцію.
      en: By circling the red disc the officer stops a train that is running through.
  yellow-lamp:
    clause: isi:V.1
    difficulty: 1
    pictures:
      - hand: {holds: yellow_lamp, motion: held}
      - hand: {holds: white_lamp, motion: up_down}
    text: [tunnel|dark, mean]
    right: slow
    wrong: [stop, clear, faster, toward, away, horn, couple]
    why:
      uk: Жовтий вогонь вимагає зменшити швидкість. Якщо його немає, повільно піднімають і опускають білий.
      en: A yellow light calls for less speed. With none to hand, a white one is slowly raised and lowered.
  yellow-flag:
    clause: isi:V.1
    difficulty: 1
    pictures:
      - hand: {holds: yellow_flag, motion: held}
    text: [day, mean]
    right: slow
    wrong: [stop, clear, faster, toward, away, horn, couple]
    why:
      uk: Розгорнутий нерухомий жовтий прапорець вимагає зменшити швидкість.
      en: A yellow flag held out unfurled calls for less speed.
  yellow-speed:
    clause: isi:V.1
    difficulty: 2
    pictures:
      - hand: {holds: yellow_lamp, motion: held}
      - hand: {holds: white_lamp, motion: up_down}
    text: [tunnel, no_warning]
    right: v_board
    wrong: [v_10, v_15, v_25, v_35, v_40]
    why:
      uk: Без попередження чи наказу сигнал зменшення швидкості дозволяє до {board_speed} км/год.
      en: With no warning or order, a signal to slow allows up to {board_speed} km/h.
  people:
    clause: isi:V.7
    difficulty: 1
    pictures:
      - hand: {holds: white_lamp, motion: held}
    text: [tunnel|dark, mean]
    right: people
    wrong: [stop, slow, toward, away, faster, ring, horn]
    why:
      uk: Нерухомий білий вогонь назустріч поїзду — сигнал «Увага, люди!». Його подають, коли всі вже поза габаритом.
      en: A steady white light toward the train says that people are about. It is given once all are clear of the gauge.
  people-answer:
    clause: isi:V.7
    also: ["isi:IX.3"]
    difficulty: 2
    pictures:
      - hand: {holds: white_lamp, motion: held}
    text: [tunnel, answer]
    right: short_long
    wrong: [one_long, two_short, three_short, long_short, general, fire]
    why:
      uk: На сигнал «Увага, люди!» відповідають сигналом пильності. Один довгий подають людям без ліхтаря.
      en: The white lamp is answered with the vigilance signal. One long is for people who show no lamp.
  stop-answer:
    clause: isi:IX.4
    also: ["isi:IX.1"]
    difficulty: 2
    pictures:
      - hand: {holds: red_lamp, motion: held}
      - hand: {holds: white_lamp, motion: circle}
    text: [tunnel, answer]
    right: three_short
    wrong: [one_long, two_short, short_long, three_long, general, fire]
    why:
      uk: Сигнал зупинки повторюють трьома короткими свистками.
      en: A stop signal is repeated with three short blasts.
  ready:
    clause: isi:V.3
    posts: [driver, station, dispatcher]
    difficulty: 1
    pictures:
      - hand: {holds: white_disc, motion: raised, officer: true}
    text: [boarded, platform, mean]
    right: ready
    wrong: [stop, open, detrain, pass_red, set_back, ring]
    why:
      uk: Піднятий білим боком диск повідомляє, що поїзд готовий до відправлення. Права проїхати закритий світлофор він не дає.
      en: A disc raised with its white side showing says that the train is ready to depart. It gives no right to pass a signal at danger.
  close:
    clause: isi:V.3
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - hand: {holds: white_disc, motion: raised, officer: true}
    text: [emptied, platform, mean]
    right: close
    wrong: [stop, open, set_back, pass_red, wait, horn]
    why:
      uk: Для поїзда, який після висадки їде без пасажирів, піднятий білий диск означає «Зачинити двері».
      en: To a train that has set down and goes on empty, the raised white disc says close the doors.
  open:
    clause: isi:V.6
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - hand: {holds: red_disc, motion: hands_meet, officer: true}
      - hand: {holds: nothing, motion: hands_meet, officer: true}
    text: [standing, platform, mean]
    right: open
    wrong: [close, ready, set_back, detrain, horn, wait]
    why:
      uk: Руки, що сходяться над головою, з червоним диском чи без нього, означають «Відчинити двері».
      en: Arms brought together overhead, with the red disc or without, mean open the doors.
  run-through:
    clause: isi:V.5
    also: ["irp:III.2.19"]
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - hand: {holds: white_disc, motion: overhead, officer: true}
    text: [due_to_stop, platform, mean]
    right: run_through
    wrong: [stop, slow, detrain, pass_red, open, horn, ring]
    why:
      uk: Білий диск над головою пропускає поїзд без зупинки. Проїхати закритий світлофор чи «0» він не дозволяє.
      en: The white disc swung overhead sends the train through. It does not allow passing a signal at danger or a stop code.
  come-in:
    clause: isi:V.5
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - hand: {holds: white_disc, motion: overhead, officer: true}
    text: [wrong_way|occupied, platform, mean]
    right: come_in
    wrong: [stop, set_back, detrain, wait, open, ring, pass_red]
    why:
      uk: Білим диском над головою черговий приймає поїзд із неправильного напрямку або на частково зайняту колію.
      en: With the white disc overhead the officer calls in a train from the wrong direction, or onto a partly occupied track.
  toward:
    clause: isi:VII.2.1
    difficulty: 2
    pictures:
      - hand: {holds: yellow_flag, motion: overhead}
      - hand: {holds: white_lamp, motion: overhead}
      - hand: {holds: white_disc, motion: overhead, officer: true}
    text: [shunting, mean]
    right: toward
    wrong: [away, stop, slow, release, emergency, faster, ring, pass_red]
    why:
      uk: Рух над головою кличе состав до того, хто сигналить; рух біля ніг відсилає від нього.
      en: A swing overhead calls the train toward the signaller; one by the feet sends it away.
  away:
    clause: isi:VII.2.1
    difficulty: 2
    pictures:
      - hand: {holds: yellow_flag, motion: at_feet}
      - hand: {holds: white_lamp, motion: at_feet}
      - hand: {holds: white_disc, motion: at_feet, officer: true}
    text: [shunting, mean]
    right: away
    wrong: [toward, stop, slow, release, emergency, faster, ring, pass_red]
    why:
      uk: Рух біля ніг відсилає состав від того, хто сигналить; рух над головою кличе до нього.
      en: A swing by the feet sends the train away; one overhead calls it toward the signaller.
  slower:
    clause: isi:VII.2.1
    difficulty: 2
    pictures:
      - hand: {holds: yellow_flag, motion: up_down}
      - hand: {holds: white_lamp, motion: up_down}
      - hand: {holds: white_disc, motion: up_down, officer: true}
    text: [shunting, mean]
    right: slow
    wrong: [toward, away, stop, couple, horn, wait]
    why:
      uk: Повільний рух угору та вниз під час маневрів означає «Тихіше».
      en: In shunting, a slow movement up and down means slower.
  shunt-stop:
    clause: isi:VII.2.1
    difficulty: 1
    critical: true
    pictures:
      - hand: {holds: yellow_flag, motion: circle}
      - hand: {holds: white_lamp, motion: circle}
      - hand: {holds: nothing, motion: circle}
      - hand: {holds: red_flag, motion: circle}
    text: [shunting, mean]
    right: stop
    wrong: [toward, away, slow, couple, faster, release]
    why:
      uk: Коло будь-чим означає «Стій!» і під час маневрів.
      en: A circle with anything means stop, in shunting too.
  toward-answer:
    clause: isi:VII.2.2
    also: ["isi:VII.2.1"]
    difficulty: 3
    pictures:
      - hand: {holds: yellow_flag, motion: overhead}
      - hand: {holds: white_lamp, motion: overhead}
    text: [shunting, answer]
    right: one_long
    wrong: [two_long, two_short, three_short, short_long, one_short, long_short]
    why:
      uk: Маневровий сигнал повторюють свистком. Руху до того, хто сигналить, відповідає один довгий.
      en: A shunting signal is repeated on the horn. A move toward the signaller is one long.
  away-answer:
    clause: isi:VII.2.2
    also: ["isi:VII.2.1"]
    difficulty: 3
    pictures:
      - hand: {holds: yellow_flag, motion: at_feet}
      - hand: {holds: white_lamp, motion: at_feet}
    text: [shunting, answer]
    right: two_long
    wrong: [one_long, two_short, three_short, short_long, one_short]
    why:
      uk: Маневровий сигнал повторюють свистком. Руху від того, хто сигналить, відповідають два довгі.
      en: A shunting signal is repeated on the horn. A move away from the signaller is two long.
  apply:
    clause: isi:V.2
    difficulty: 2
    pictures:
      - hand: {holds: nothing, motion: raised}
      - hand: {holds: white_lamp, motion: raised}
    text: [brake_test, mean]
    right: apply
    wrong: [release, test_over, emergency, toward, couple, ring]
    why:
      uk: Піднята рука чи білий ліхтар вимагають пробного гальмування. Відповідь — один короткий свисток.
      en: A raised arm or white lamp calls for a trial application. The answer is one short blast.
  release:
    clause: isi:V.2
    difficulty: 2
    pictures:
      - hand: {holds: nothing, motion: across}
      - hand: {holds: white_lamp, motion: across}
    text: [brake_test, mean]
    right: release
    wrong: [apply, test_over, emergency, away, couple, wait, horn]
    why:
      uk: Горизонтальний рух перед собою вимагає відпустити гальма. Відповідь — два короткі свистки.
      en: A level movement before the body calls for the release. The answer is two short blasts.
  apply-answer:
    clause: isi:V.2
    difficulty: 3
    pictures:
      - hand: {holds: nothing, motion: raised}
      - hand: {holds: white_lamp, motion: raised}
    text: [brake_test, answer]
    right: one_short
    wrong: [two_short, three_short, one_long, two_long, three_long, short_long]
    why:
      uk: На вимогу загальмувати відповідають одним коротким, на вимогу відпустити — двома.
      en: The demand to apply is answered with one short blast, and the demand to release with two.
  release-answer:
    clause: isi:V.2
    difficulty: 3
    pictures:
      - hand: {holds: nothing, motion: across}
      - hand: {holds: white_lamp, motion: across}
    text: [brake_test, answer]
    right: two_short
    wrong: [one_short, three_short, one_long, two_long, short_long, general]
    why:
      uk: На вимогу відпустити гальма відповідають двома короткими, на вимогу загальмувати — одним.
      en: The demand to release is answered with two short blasts, and the demand to apply with one.
