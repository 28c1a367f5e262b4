# Model-written from ІСИ, in our own words.
format: 1
title:
  uk: Ручні сигнали
  en: Hand signals
entries:
  - id: hand-stop-disc
    clause: isi:V.1
    picture: {hand: {holds: red_disc, motion: raised, officer: true}}
    name:
      uk: "Стій: червоний диск"
      en: "Stop: red disc"
    meaning:
      uk: Рух заборонено. Так сигналізують на платформі в період руху електропоїздів. Бригада відповідає трьома короткими свистками.
      en: Do not move. This is given on a platform while electric trains run. The crew answer with three short blasts.
  - id: hand-stop-flag
    clause: isi:V.1
    also: ["isi:V.8"]
    picture: {hand: {holds: red_flag, motion: held}}
    name:
      uk: "Стій: червоний прапорець"
      en: "Stop: red flag"
    meaning:
      uk: Рух заборонено. Денний сигнал наземної ділянки. Як і всі ручні сигнали, обов'язковий і для господарських поїздів.
      en: Do not move. A day signal for the surface. Like all hand signals, it binds works trains too.
  - id: hand-stop-lamp
    clause: isi:V.1
    picture: {hand: {holds: red_lamp, motion: held}}
    name:
      uk: "Стій: червоний ліхтар"
      en: "Stop: red lamp"
    meaning:
      uk: Рух заборонено. Сигнал для тунелю й темного часу доби.
      en: Do not move. The signal for tunnels and darkness.
  - id: hand-stop-circle
    clause: isi:V.1
    picture: {hand: {holds: nothing, motion: circle}}
    name:
      uk: "Стій: коло рукою"
      en: "Stop: a circle by hand"
    meaning:
      uk: Коли вдень немає червоного сигналу, поїзд зупиняють, обводячи коло рукою, жовтим прапорцем чи будь-яким предметом.
      en: By day, with nothing red to hand, a train is stopped by circling an arm, a yellow flag or any object.
  - id: hand-stop-circle-lamp
    clause: isi:V.1
    picture: {hand: {holds: white_lamp, motion: circle}}
    name:
      uk: "Стій: коло ліхтарем"
      en: "Stop: a circling lamp"
    meaning:
      uk: Будь-який вогонь, що рухається по колу, вимагає зупинки. Колір не має значення.
      en: Any light that moves in a circle demands a stop, whatever its colour.
  - id: hand-slow-flag
    clause: isi:V.1
    picture: {hand: {holds: yellow_flag, motion: held}}
    name:
      uk: "Зменшити швидкість: прапорець"
      en: "Slow: yellow flag"
    meaning:
      uk: Швидкість визначає попередження або наказ, а без них — до 20 км/год. Бригада відповідає двома короткими свистками.
      en: Keep the speed of your warning or order; with neither, 20 km/h. The crew answer with two short blasts.
  - id: hand-slow-lamp
    clause: isi:V.1
    picture: {hand: {holds: yellow_lamp, motion: held}}
    name:
      uk: "Зменшити швидкість: ліхтар"
      en: "Slow: yellow lamp"
    meaning:
      uk: Те саме, що жовтий прапорець, у тунелі й у темряві.
      en: The same as a yellow flag, in tunnels and in the dark.
  - id: hand-slow-white
    clause: isi:V.1
    picture: {hand: {holds: white_lamp, motion: up_down}}
    name:
      uk: "Зменшити швидкість: білий вогонь"
      en: "Slow: white lamp"
    meaning:
      uk: Якщо жовтого ліхтаря немає, повільно піднімають і опускають білий.
      en: With no yellow lamp, a white one is slowly raised and lowered.
  - id: hand-people
    clause: isi:V.7
    also: ["isi:V.9"]
    picture: {hand: {holds: white_lamp, motion: held}}
    name:
      uk: Увага, люди!
      en: Attention, people
    meaning:
      uk: Працівник або старший групи світить назустріч поїзду, коли всі вже поза габаритом. Бригада відповідає сигналом пильності. Білим вогнем черговий також може зустрічати господарський поїзд.
      en: A lone worker or a group's lookout shines it at the train once all are clear of the gauge. The crew answer with the vigilance signal. A station officer may also meet a works train with a white lamp.
  - id: hand-ready
    clause: isi:V.3
    picture: {hand: {holds: white_disc, motion: raised, officer: true}}
    name:
      uk: Готовий до відправлення; зачинити двері
      en: Ready to depart; close the doors
    meaning:
      uk: Зазвичай означає, що поїзд готовий до відправлення. Для поїзда, який після висадки їде далі без пасажирів, це команда зачинити двері.
      en: As a rule it says that the train is ready to depart. To a train that has set down and goes on empty, it says close the doors.
  - id: hand-stop-through
    clause: isi:V.4
    picture: {hand: {holds: red_disc, motion: circle, officer: true}}
    name:
      uk: Зупинити поїзд, що проходить
      en: Stop a through train
    meaning:
      uk: Так черговий зупиняє поїзд, який проходить станцію без зупинки.
      en: This is how a station officer stops a train that is running through.
  - id: hand-overhead
    clause: isi:V.5
    picture: {hand: {holds: white_disc, motion: overhead, officer: true}}
    name:
      uk: Пропуск або приймання
      en: Run through, or come in
    meaning:
      uk: Черговий пропускає без зупинки поїзд з пасажирами, який мав зупинитися. Так само він приймає поїзд із неправильного напрямку або на частково зайняту колію.
      en: The officer sends through a passenger train that was due to stop. The same signal calls in a train from the wrong direction, or onto a partly occupied track.
  - id: hand-doors
    clause: isi:V.6
    picture: {hand: {holds: red_disc, motion: hands_meet, officer: true}}
    name:
      uk: Відчинити двері
      en: Open the doors
    meaning:
      uk: Черговий зводить руки над головою. Диск, якщо він є, повернутий до машиніста червоним боком.
      en: The officer brings both arms together overhead. The disc, if there is one, shows its red side to the driver.
  - id: hand-apply-day
    clause: isi:V.2
    picture: {hand: {holds: nothing, motion: raised}}
    name:
      uk: "Пробне гальмування: вдень"
      en: "Apply the brakes: by day"
    meaning:
      uk: Під час випробування гальм, після усного попередження. Бригада дає один короткий свисток і гальмує.
      en: In a brake test, after a spoken warning. The crew give one short blast and apply the brakes.
  - id: hand-apply-night
    clause: isi:V.2
    picture: {hand: {holds: white_lamp, motion: raised}}
    name:
      uk: "Пробне гальмування: у темряві"
      en: "Apply the brakes: in the dark"
    meaning:
      uk: Під час випробування гальм піднімають білий ліхтар. Відповідь — один короткий свисток.
      en: In a brake test, a white lamp is raised. The answer is one short blast.
  - id: hand-release-day
    clause: isi:V.2
    picture: {hand: {holds: nothing, motion: across}}
    name:
      uk: "Відпустити гальма: вдень"
      en: "Release the brakes: by day"
    meaning:
      uk: Рукою водять горизонтально перед собою. Бригада дає два короткі свистки й відпускає гальма.
      en: The arm moves level before the body. The crew give two short blasts and release the brakes.
  - id: hand-release-night
    clause: isi:V.2
    picture: {hand: {holds: white_lamp, motion: across}}
    name:
      uk: "Відпустити гальма: у темряві"
      en: "Release the brakes: in the dark"
    meaning:
      uk: Такий самий горизонтальний рух білим ліхтарем. Відповідь — два короткі свистки.
      en: The same level movement with a white lamp. The answer is two short blasts.
  - id: ready-lamp
    clause: isi:V.3
    picture: {sign: {name: ready_lamp}}
    name:
      uk: Ліхтар готовності
      en: Ready lamp
    meaning:
      uk: Черговий вмикає його дистанційно, коли поїзд готовий до відправлення. Якщо ліхтар несправний, сигнал подають диском.
      en: The officer switches it on remotely when the train is ready to depart. If it fails, the disc is used.
