# Warnings, portable signals and signs.

warning-speed:
  clause: irp:VI.1.7
  severity: major
  kept:
    uk: "Швидкість за попередженням дотримано"
    en: "Speed kept for the warning"
  broken:
    uk: "Перевищено швидкість за попередженням"
    en: "Too fast for the warning"
  statement:
    uk: "На пікетах, названих у попередженні, тримати вказану в ньому швидкість усім поїздом, навіть якщо щитів немає."
    en: "Keep the warning's speed with the whole train over the pickets that it names, even if there are no boards."
  reason:
    uk: "Колія там не витримує звичайної швидкості, а АРШ про це не знає."
    en: "The track there cannot take line speed, and the ARS does not know it."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

board-speed:
  clause: isi:IV.1.2
  severity: major
  kept:
    uk: "Швидкість між жовтим і зеленим щитами дотримано"
    en: "Speed kept between the yellow and green boards"
  broken:
    uk: "Перевищено швидкість між жовтим і зеленим щитами"
    en: "Too fast between the yellow and green boards"
  statement:
    uk: "Від жовтого щита до зеленого тримати швидкість із попередження, а без нього — {board_speed} км/год."
    en: "From the yellow board to the green, keep the warning's speed, or {board_speed} km/h if there is no warning."
  reason:
    uk: "Зелений щит стоїть там, де хвіст поїзда вже зійшов із небезпечного місця."
    en: "The green board stands where the tail has just cleared the site."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

hand-slow-speed:
  clause: isi:V.1
  severity: major
  kept:
    uk: "Швидкість за жовтим ліхтарем дотримано"
    en: "Speed kept for the yellow lamp"
  broken:
    uk: "Перевищено швидкість за жовтим ліхтарем"
    en: "Too fast for the yellow lamp"
  statement:
    uk: "Повз сигналіста з жовтим ліхтарем провести весь поїзд зі швидкістю з попередження, а без нього — не швидше за {board_speed} км/год."
    en: "Take the whole train past a yellow hand lamp at the warning's speed, or {board_speed} km/h if there is no warning."
  reason:
    uk: "Небезпеку щойно виявили, і щитів іще не поставлено."
    en: "The danger has just been found, and no boards are up yet."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

sign-speed:
  clause: isi:VI.4.3
  severity: major
  kept:
    uk: "Швидкість за знаком дотримано"
    en: "Speed kept for the sign"
  broken:
    uk: "Перевищено швидкість за знаком"
    en: "Too fast for the sign"
  statement:
    uk: "Не перевищувати швидкість, вказану на знаку, до знака її кінця або нового знака."
    en: "Keep to a speed sign's figure as far as its end sign, or the next one."
  reason:
    uk: "Обмеження, нижче за 40 км/год, код передати не може."
    en: "No code can carry a limit below 40 km/h."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

missing-boards-report:
  clause: irp:VI.1.7
  severity: minor
  kept:
    uk: "Доповідь про відсутні щити"
    en: "Reported the missing boards"
  broken:
    uk: "Немає доповіді про відсутні щити"
    en: "Did not report the missing boards"
  statement:
    uk: "Якщо перед місцем із попередження немає жовтого щита, доповісти про це протягом {report_time} с."
    en: "If there is no yellow board before a warning's site, report it within {report_time} s."
  reason:
    uk: "Наступний машиніст може помилитися пікетом."
    en: "The next driver may mistake the picket."
  observed:
    default:
      uk: "Це сталося о {since}; диспетчер вчасно про це не почув."
      en: "It happened at {since}; the dispatcher was not told in time."

warning-handed-on:
  clause: irp:VI.2.6
  severity: major
  kept:
    uk: "Попередження передано змінникові"
    en: "Handed the warning to the relief driver"
  broken:
    uk: "Попередження не передано змінникові"
    en: "Did not hand the warning on"
  statement:
    uk: "Здаючи поїзд, віддати бланк ДУ-61М машиністові, який його приймає."
    en: "On being relieved, give the ДУ-61М to the driver who takes over."
  reason:
    uk: "Удруге на цей поїзд попередження не видадуть."
    en: "The train will not be issued with it again."
  observed:
    default:
      uk: "Змінник підійшов о {since} і попередження не отримав."
      en: "The relief driver came at {since}, and was not given the warning."

board-stop:
  clause: isi:IV.2.1
  also: ["isi:IV.1.2"]
  severity: critical
  kept:
    uk: "Зупинка перед червоним щитом"
    en: "Stopped at the red board"
  broken:
    uk: "Проїзд переносного сигналу зупинки"
    en: "Passed a portable stop signal"
  statement:
    uk: "Зупинитися, не доїжджаючи до переносного червоного сигналу."
    en: "Stop short of a portable red signal."
  reason:
    uk: "За ним перешкода або люди на колії, а код може бути дозвільним."
    en: "Beyond it is an obstruction or a gang, and the code may well be permissive."
  observed:
    default:
      uk: "Червоний щит проїхано зі швидкістю {speed} км/год, хоча зупинитися було можна."
      en: "The red board was passed at {speed} km/h, though there was room to stop."

site-horn:
  clause: isi:IX.3
  severity: minor
  kept:
    uk: "Свисток перед місцем обмеження"
    en: "Sounded before the warning's site"
  broken:
    uk: "Немає свистка перед місцем обмеження"
    en: "Did not sound before the warning's site"
  statement:
    uk: "Наближаючись до місця з попередження, подати короткий і довгий свисток, навіть якщо щитів немає."
    en: "Sound a short and a long blast on nearing a warning's site, even if it has no boards."
  reason:
    uk: "Там можуть працювати люди."
    en: "There may be people at work there."
  observed:
    default:
      uk: "До місця обмеження поїзд підійшов без сигналу пильності."
      en: "The train reached the site with no vigilance signal."
