# What the dispatcher is told, and what the dispatcher says.

och-report:
  clause: pte-ru:18.23
  also: ["pte-ru:18.18"]
  severity: major
  kept:
    uk: "Доповідь про «ОЧ»"
    en: "Reported «ОЧ»"
  broken:
    uk: "Немає доповіді про «ОЧ»"
    en: "«ОЧ» was not reported"
  statement:
    uk: "Доповісти диспетчеру про «ОЧ»."
    en: "Report «ОЧ» to the dispatcher."
  reason:
    uk: "Без доповіді ніхто не попередить наступний поїзд і не перевірить колію."
    en: "Unless it is reported, nobody will warn the next train or check the track."
  observed:
    default:
      uk: "«{code}» з’явилося о {began} на рейковому колі {circuit}; диспетчер вчасно не отримав доповіді."
      en: "«{code}» appeared at {began} on track circuit {circuit}; the dispatcher was not told in time."

och-report-late:
  clause: pte-ru:18.23
  severity: minor
  kept:
    uk: "Доповідь без зволікання"
    en: "Reported without delay"
  broken:
    uk: "Запізніла доповідь про «ОЧ»"
    en: "«ОЧ» was reported late"
  statement:
    uk: "Доповісти про «ОЧ» протягом {report_time} с після зупинки."
    en: "Report «ОЧ» within {report_time} s of the stop."
  reason:
    uk: "Поки поїзд мовчки стоїть у тунелі, до нього наближаються інші."
    en: "While a train stands silent in the tunnel, others are closing on it."
  observed:
    default:
      uk: "Поїзд зупинився о {since}, а доповідь надійшла із запізненням."
      en: "The train stopped at {since}, and the report came late."

och-report-first:
  clause: pte-ru:18.18
  also: ["pte-ru:18.19"]
  severity: major
  kept:
    uk: "Доповідь до початку руху"
    en: "Reported before moving off"
  broken:
    uk: "Рух до доповіді про «ОЧ»"
    en: "Moved off before reporting «ОЧ»"
  statement:
    uk: "Після зупинки за «ОЧ» спершу доповісти диспетчеру і лише тоді рушати."
    en: "After stopping on «ОЧ», report first and only then move off."
  reason:
    uk: "Диспетчер може знати про небезпеку попереду й має встигнути вас зупинити."
    en: "The dispatcher may know of a danger ahead, and must have the chance to hold you."
  observed:
    default:
      uk: "Поїзд рушив, коли диспетчер ще не знав про «ОЧ» на рейковому колі {circuit}."
      en: "The train moved off before the dispatcher knew of «ОЧ» on track circuit {circuit}."

every-och-report:
  clause: pte-ru:18.23
  severity: minor
  kept:
    uk: "Доповідь про кожне «ОЧ»"
    en: "Reported every «ОЧ»"
  broken:
    uk: "Про «ОЧ» не доповіли"
    en: "An «ОЧ» was not reported"
  statement:
    uk: "Про кожне «ОЧ», навіть коротке чи на станції, доповісти протягом {report_time} с."
    en: "Report every «ОЧ» within {report_time} s, even a brief one or one at a station."
  reason:
    uk: "Коротке «ОЧ» може бути першою ознакою тріщини в рейці."
    en: "A brief «ОЧ» may be the first sign of a cracked rail."
  observed:
    default:
      uk: "«ОЧ» з’явилося о {began} на рейковому колі {circuit}; диспетчер вчасно не отримав доповіді."
      en: "«ОЧ» appeared at {began} on track circuit {circuit}; the dispatcher was not told in time."

zero-stand-report:
  clause: pte-ru:18.23
  severity: major
  kept:
    uk: "Доповідь про стоянку за «0»"
    en: "Reported the stand on «0»"
  broken:
    uk: "Немає доповіді про стоянку за «0»"
    en: "The stand on «0» was not reported"
  statement:
    uk: "Якщо за {stand_time} с стоянки «0» не змінився, доповісти протягом наступних {report_time} с."
    en: "If «0» is still there after a stand of {stand_time} s, report it within {report_time} s more."
  reason:
    uk: "Так довго «0» тримається тоді, коли попереду щось не гаразд."
    en: "A «0» that lasts so long means that something is wrong ahead."
  observed:
    default:
      uk: "«0» з’явився о {began} на рейковому колі {circuit}; диспетчер вчасно не отримав доповіді."
      en: "«0» appeared at {began} on track circuit {circuit}; the dispatcher was not told in time."

report-before-moving:
  clause: pte-ru:18.18
  also: ["pte-ru:18.19"]
  severity: major
  kept:
    uk: "Доповідь перед рушанням"
    en: "Reported before going on"
  broken:
    uk: "Поїзд рушив без доповіді"
    en: "Went on without a report"
  statement:
    uk: "На перегоні спершу доповісти, а вже тоді їхати за «0» чи повз прохідний світлофор із заборонним показанням."
    en: "Between stations, report first, and only then go on under «0» or past an automatic signal at danger."
  reason:
    uk: "Диспетчер може знати, що попереду, і має встигнути затримати поїзд."
    en: "The dispatcher may know what is ahead, and must have the chance to hold you."
  observed:
    default:
      uk: "Поїзд рушив, коли диспетчер ще не знав про «0» на рейковому колі {circuit}."
      en: "The train moved off before the dispatcher knew of «0» on track circuit {circuit}."
    signal:
      uk: "Світлофор {signal} проїхано раніше, ніж про нього дізнався диспетчер."
      en: "Signal {signal} was passed before the dispatcher knew of it."

signal-report:
  clause: pte-ru:18.23
  severity: minor
  kept:
    uk: "Доповідь про зупинку перед світлофором"
    en: "Reported the stop at the signal"
  broken:
    uk: "Не названо світлофор, перед яким стоїть поїзд"
    en: "The signal was not reported"
  statement:
    uk: "Простоявши {stand_time} с перед заборонним світлофором, назвати його диспетчеру протягом наступних {report_time} с."
    en: "After standing {stand_time} s at a signal at danger, name it to the dispatcher within {report_time} s more."
  reason:
    uk: "За назвою диспетчер знаходить маршрут, який не готовий."
    en: "The name tells the dispatcher which route is not set."
  observed:
    default:
      uk: "Диспетчер не почув про зупинку перед світлофором {signal}."
      en: "The dispatcher was not told of the stop at signal {signal}."

stop-report:
  clause: pte-ru:18.49
  severity: minor
  kept:
    uk: "Доповідь про зупинку на перегоні"
    en: "Reported the stop between stations"
  broken:
    uk: "Немає доповіді про зупинку на перегоні"
    en: "A stop between stations was not reported"
  statement:
    uk: "Про непередбачену зупинку на перегоні, що триває від {unplanned_stop_time} с, доповісти диспетчеру."
    en: "Report an unplanned stop between stations that lasts {unplanned_stop_time} s or more."
  reason:
    uk: "Позаду йдуть інші поїзди з пасажирами."
    en: "Other trains with passengers are following."
  observed:
    default:
      uk: "Поїзд зупинився на перегоні о {began}; диспетчер вчасно не отримав доповіді."
      en: "The train stopped between stations at {began}; the dispatcher was not told in time."

fault-report:
  clause: pte-ru:18.45
  also: ["pte-ru:18.40"]
  severity: major
  kept:
    uk: "Доповідь про несправність поїзда"
    en: "Reported the train's fault"
  broken:
    uk: "Немає доповіді про несправність поїзда"
    en: "The train's fault was not reported"
  statement:
    uk: "Про несправність поїзда чи дим у вагоні доповісти протягом {report_time} с."
    en: "Report a fault of the train, or smoke in a car, within {report_time} s."
  reason:
    uk: "Диспетчеру потрібен час, щоб затримати інші поїзди й надіслати допомогу."
    en: "The dispatcher needs time to hold other trains and send help."
  observed:
    default:
      uk: "Несправність стала помітною о {began}; диспетчер вчасно не отримав доповіді."
      en: "The fault showed at {began}; the dispatcher was not told in time."

hazard-report:
  clause: pte-ru:18.40
  also: ["pte-ru:18.49"]
  severity: major
  kept:
    uk: "Доповідь про небезпеку на колії"
    en: "Reported the danger on the line"
  broken:
    uk: "Немає доповіді про небезпеку на колії"
    en: "A danger on the line was not reported"
  statement:
    uk: "Про перешкоду, дим, воду чи пошкодження колії доповісти протягом {report_time} с і назвати місце."
    en: "Report an obstacle, smoke, water or damaged track, with its place, within {report_time} s."
  reason:
    uk: "Машиніст наступного поїзда про це ще не знає."
    en: "The next driver does not know of it yet."
  observed:
    default:
      uk: "Небезпеку на пікеті {picket} було видно о {began}; диспетчер вчасно не отримав доповіді."
      en: "The danger at picket {picket} was in sight at {began}; the dispatcher was not told in time."

dark-lamp-report:
  clause: pte-ru:18.40
  severity: minor
  kept:
    uk: "Доповідь про згаслий світлофор"
    en: "Reported the dark signal"
  broken:
    uk: "Немає доповіді про згаслий світлофор"
    en: "Did not report the dark signal"
  statement:
    uk: "Про погаслий світлофор доповісти протягом {report_time} с після його проїзду, навіть якщо горить повторювач."
    en: "Report a dark signal within {report_time} s of passing it, even if its repeater is lit."
  reason:
    uk: "Коли згасне й повторювач, поїзди стануть."
    en: "When the repeater goes too, trains will stop."
  observed:
    default:
      uk: "Про згаслий світлофор {signal} диспетчер вчасно не почув."
      en: "The dispatcher was not told in time that signal {signal} is dark."

dark-indicator-report:
  clause: pte-ru:18.40
  severity: minor
  kept:
    uk: "Доповідь про згаслий маршрутний покажчик"
    en: "Reported the dark route indicator"
  broken:
    uk: "Немає доповіді про згаслий маршрутний покажчик"
    en: "Did not report the dark route indicator"
  statement:
    uk: "Про погаслий маршрутний покажчик доповісти протягом {report_time} с після його проїзду."
    en: "Report a dark route indicator within {report_time} s of passing it."
  reason:
    uk: "Без нього машиністи не бачать, куди задано маршрут."
    en: "Without it drivers cannot see where the route leads."
  observed:
    default:
      uk: "Про покажчик на світлофорі {signal} диспетчер вчасно не почув."
      en: "The dispatcher was not told in time of the indicator on signal {signal}."

points-report:
  clause: pte-ru:18.40
  severity: major
  kept:
    uk: "Доповідь про стрілку"
    en: "Reported the points"
  broken:
    uk: "Немає доповіді про стрілку"
    en: "Did not report the points"
  statement:
    uk: "Про стрілку не за маршрутом або розрізану доповісти протягом {report_time} с."
    en: "Report points that lie wrong, or have been trailed, within {report_time} s."
  reason:
    uk: "Табло диспетчера може цього не показувати."
    en: "The dispatcher's diagram may not show it."
  observed:
    default:
      uk: "Про стрілку {points} диспетчер вчасно не почув."
      en: "The dispatcher was not told of points {points} in time."

order-to-stop:
  clause: pte-ru:18.1
  also: ["pte-ru:18.2"]
  severity: major
  kept:
    uk: "Зупинка за розпорядженням диспетчера"
    en: "Stopped when told"
  broken:
    uk: "Не виконано розпорядження зупинитися"
    en: "Did not stop and stay when told"
  statement:
    uk: "За розпорядженням диспетчера зупинитися й стояти, доки він не дозволить рух і ви не повторите дозвіл. Повторення — місцева вимога."
    en: "When the dispatcher says stop, stop and stand until you have been told to go on and have repeated it. The repeating is a local practice."
  reason:
    uk: "Диспетчер бачить на лінії те, чого не видно з кабіни."
    en: "The dispatcher sees what the cab cannot."
  observed:
    default:
      uk: "Розпорядження передано о {since}, а поїзд їхав далі."
      en: "The instruction came at {since}, and the train ran on."
    moved:
      uk: "Поїзд рушив без повтореного дозволу."
      en: "The train moved off with no repeated permission."

read-back:
  clause: pte-ru:18.1
  severity: minor
  kept:
    uk: "Повідомлення диспетчера повторено"
    en: "The dispatcher's message was repeated"
  broken:
    uk: "Повідомлення диспетчера не повторено"
    en: "The dispatcher's message was not repeated"
  statement:
    uk: "Коли диспетчер каже повторити, правильно повторити протягом {report_time} с. Сам порядок повторення місцевий."
    en: "When the dispatcher says to repeat, do so correctly within {report_time} s. The practice of repeating is a local one."
  reason:
    uk: "Лише з повторення диспетчер знає, що ви почули правильно. Неповторений дозвіл не діє."
    en: "Only the repeat tells the dispatcher that you heard right. A permission that is not repeated gives no authority."
  observed:
    default:
      uk: "Повідомлення, передане о {since}, лишилося без повторення."
      en: "The message of {since} was not repeated."
    wrong:
      uk: "Повідомлення, передане о {since}, повторено з помилкою, і її не виправлено."
      en: "The message of {since} was repeated wrongly, and never put right."

false-report:
  clause: pte-ru:18.23
  also: ["pte-ru:18.40"]
  severity: minor
  kept:
    uk: "Доповіді правдиві"
    en: "Reports were true"
  broken:
    uk: "Доповідь про те, чого не було"
    en: "Reported something that did not happen"
  statement:
    uk: "Доповідати лише про те, що сталося, і там, де воно сталося. Це місцеве правило."
    en: "Report only what happened, and where it happened. This is a local rule."
  reason:
    uk: "Хибна доповідь затримує рух і відвертає увагу від справжньої небезпеки."
    en: "A false report holds up the line and draws attention from real danger."
  observed:
    default:
      uk: "Передане диспетчеру не відповідає тому, що було на лінії."
      en: "What the dispatcher was told does not match what happened."
