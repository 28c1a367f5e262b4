# Radio discipline, and reports of how the train is running.

report-facts:
  clause: irp:III.1.10
  also: ["irp:II.14"]
  severity: minor
  kept:
    uk: "Доповідь повна й точна"
    en: "The report was full and true"
  broken:
    uk: "Доповідь неповна або неточна"
    en: "The report was incomplete or wrong"
  statement:
    uk: "У доповіді правильно назвати показання та рейкове коло або пікет, а біля світлофора — його назву."
    en: "Give the true code and the track circuit or picket; at a signal, give its name."
  reason:
    uk: "За цими даними попереджають інші поїзди й шукають несправність."
    en: "Other trains are warned, and the fault is looked for, by these facts."
  observed:
    default:
      uk: "У доповіді о {since} бракувало даних, і на запитання диспетчера відповіді не було."
      en: "The report at {since} lacked a fact, and the dispatcher's question went unanswered."
    circuit:
      uk: "Названо рейкове коло {said}, а насправді це було {true}."
      en: "You named track circuit {said}; it was {true}."
    picket:
      uk: "Названо пікет {said}, а насправді це був {true}."
      en: "You named picket {said}; it was {true}."
    subject:
      uk: "Сказано «{said}», а насправді було «{true}»."
      en: "You said «{said}»; it was «{true}»."
    detail:
      uk: "Одна з подробиць доповіді хибна: де поїзд щодо світлофора, чи люди вже на поїзді, рівень води або вид несправності."
      en: "A detail of the report was untrue: which side of the signal the train is on, whether people are aboard, the water level or the kind of fault."

false-report:
  clause: irp:II.14
  also: ["irp:III.1.10"]
  severity: minor
  kept:
    uk: "Доповіді правдиві"
    en: "Reports were true"
  broken:
    uk: "Доповідь про те, чого не було"
    en: "Reported something that did not happen"
  statement:
    uk: "Доповідати лише те, що справді сталося, і з правильним місцем."
    en: "Report only what happened, and where it happened."
  reason:
    uk: "Хибна доповідь затримує рух і відвертає увагу від справжньої небезпеки."
    en: "A false report holds up the line and draws attention from real danger."
  observed:
    default:
      uk: "Передане диспетчеру не відповідає тому, що було на лінії."
      en: "What the dispatcher was told does not match what happened."

read-back:
  clause: irp:II.3
  also: ["irp:V.6", "irp:VI.1.6", "irp:IV.1.12"]
  severity: minor
  kept:
    uk: "Повідомлення диспетчера повторено"
    en: "The dispatcher's message was repeated"
  broken:
    uk: "Повідомлення диспетчера не повторено"
    en: "The dispatcher's message was not repeated"
  statement:
    uk: "Наказ, розпорядження чи усне попередження правильно повторити протягом {report_time} с."
    en: "Repeat an order, instruction or oral warning correctly within {report_time} s."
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

order-to-stop:
  clause: irp:II.3
  also: ["irp:II.1", "irp:II.16", "irp:III.2.20"]
  severity: major
  kept:
    uk: "Зупинка за розпорядженням диспетчера"
    en: "Stopped when told"
  broken:
    uk: "Не виконано розпорядження зупинитися"
    en: "Did not stop and stay when told"
  statement:
    uk: "За розпорядженням диспетчера зупинитися й стояти, доки він не дозволить рух і ви не повторите дозвіл."
    en: "When the dispatcher says stop, stop and stand until you have been told to go on and have repeated it."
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

done-report:
  clause: irp:II.3
  severity: minor
  kept:
    uk: "Доповідь про виконання"
    en: "Reported when done"
  broken:
    uk: "Немає доповіді про виконання"
    en: "Did not report when done"
  statement:
    uk: "Виконавши розпорядження, доповісти про це протягом {report_time} с."
    en: "Having carried out an instruction, say so within {report_time} s."
  reason:
    uk: "Доки немає доповіді, диспетчер не може діяти далі."
    en: "Until then the dispatcher cannot take the next step."
  observed:
    default:
      uk: "Поїзд зупинився о {since}, але диспетчер про це не почув."
      en: "The train stopped at {since}, but the dispatcher was not told."

fault-report:
  clause: irp:II.14
  also: ["irp:III.2.15", "irp:II.13", "irp:II.20", "irp:III.1.12", "irp:III.1.13", "irp:III.1.14"]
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

stop-report:
  clause: irp:II.14
  also: ["irp:III.1.10", "irp:III.6.18"]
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

timetable-report:
  clause: irp:II.14
  severity: minor
  kept:
    uk: "Доповідь про відхилення від графіка"
    en: "Reported running off the timetable"
  broken:
    uk: "Немає доповіді про відхилення від графіка"
    en: "Running off the timetable was not reported"
  statement:
    uk: "Доповісти диспетчеру, якщо поїзд відхилився від графіка на {timetable_deviation} с чи більше."
    en: "Tell the dispatcher when the train is {timetable_deviation} s or more off the timetable."
  reason:
    uk: "Диспетчер вирівнює інтервали між усіма поїздами лінії."
    en: "The dispatcher evens out the gaps between all trains on the line."
  observed:
    default:
      uk: "Відправлення зі станції {station} було призначене на {due} від початку поїздки; про відхилення не доповіли."
      en: "The train was due to leave {station} at {due} into the run; the difference was not reported."
