# The dispatcher. Stop codes, false codes and aspects, and lost signalling.

dispatch-ask-next:
  seat: dispatcher
  clause: irp:III.1.11
  also: ["irp:VII.24"]
  severity: major
  kept:
    uk: "Наступний поїзд опитано"
    en: "The next train was asked"
  broken:
    uk: "Наступний поїзд не опитано"
    en: "The next train was not asked"
  statement:
    uk: "Про «0» чи «ОЧ», яких не пояснює поїзний стан, упродовж {protect_time} с сказати машиністові наступного поїзда й запитати, що покаже його АЛС."
    en: "Within {protect_time} s of a «0» or «ОЧ» that the trains' positions do not explain, tell the next train and ask what its ALS shows."
  reason:
    uk: "Другий поїзд показує, що несправне: колія чи перший поїзд."
    en: "The second train shows whether the track or the first train is at fault."
  observed:
    default:
      uk: "Поїзд № {train} не запитали про рейкове коло {circuit}."
      en: "Train {train} was not asked about track circuit {circuit}."

dispatch-warn-all:
  seat: dispatcher
  clause: irp:III.1.11
  also: ["irp:VII.24"]
  severity: major
  kept:
    uk: "Про несправне коло попереджено всіх"
    en: "All were warned of the faulty circuit"
  broken:
    uk: "Про несправне коло не попереджено як слід"
    en: "The faulty circuit was not properly warned of"
  statement:
    uk: "Якщо показання повторилося на другому поїзді, упродовж {protect_time} с попередити всіх машиністів і назвати рейкове коло. Доти не дозволяти їхати там без зупинки."
    en: "When a second train has the same code, warn all drivers within {protect_time} s, naming the track circuit. Until then, let nobody pass it without stopping."
  reason:
    uk: "Без попередження кожен поїзд зупиняється там і затримує лінію."
    en: "Unwarned, every train stops there and holds up the line."
  observed:
    default:
      uk: "Про рейкове коло {circuit} доповіли два поїзди, а попередження для всіх не було."
      en: "Two trains reported track circuit {circuit}, and no warning went to all."
    early:
      uk: "Рейкове коло {circuit} дозволили проїжджати без зупинки, хоча другий поїзд несправності не підтвердив."
      en: "Drivers were told to pass circuit {circuit} without stopping, and no second train had confirmed a fault."

dispatch-call-service:
  seat: dispatcher
  clause: irp:V.2
  also: ["irp:VII.24"]
  severity: minor
  kept:
    uk: "Службу викликано"
    en: "A service was called out"
  broken:
    uk: "Службу не викликано"
    en: "No service was called out"
  statement:
    uk: "Діставши доповідь про «ОЧ», упродовж {dispatch_time} с викликати на місце службу сигналізації або колії."
    en: "Within {dispatch_time} s of a report of «ОЧ», call the signalling or track service to the place."
  reason:
    uk: "За «ОЧ» може ховатися злам рейки."
    en: "«ОЧ» may mean a broken rail."
  observed:
    default:
      uk: "На перегін {run} нікого не викликали."
      en: "Nobody was called to {run}."

dispatch-code-speed:
  seat: dispatcher
  clause: irp:III.1.11
  also: ["irp:VII.26"]
  severity: major
  kept:
    uk: "На несправних колах названо правильну швидкість"
    en: "The right speed was given for faulty circuits"
  broken:
    uk: "На несправних колах дозволено зависоку швидкість"
    en: "Too high a speed was given for faulty circuits"
  statement:
    uk: "На рейкових колах із заборонним або хибним кодом дозволяти не більше ніж {och_speed} км/год."
    en: "Allow no more than {och_speed} km/h over circuits with a stop code or a false one."
  reason:
    uk: "Там АЛС-АРШ поїзда не захищає."
    en: "The ALS-ARS does not protect a train there."
  observed:
    default:
      uk: "Ви дозволили {speed} км/год, а можна щонайбільше {limit}."
      en: "You allowed {speed} km/h; the most is {limit}."

dispatch-false-code-speed:
  seat: dispatcher
  clause: irp:VII.26
  severity: major
  kept:
    uk: "За хибного коду названо правильну швидкість"
    en: "The right speed was given after a false code"
  broken:
    uk: "За хибного коду дозволено зависоку швидкість"
    en: "Too high a speed was given after a false code"
  statement:
    uk: "Поїзду, що дістав хибний код, і на ділянці з вимкненою АЛС-АРШ дозволяти не більше ніж {false_code_speed} км/год."
    en: "Allow no more than {false_code_speed} km/h to the train that had the false code, and where the ALS-ARS is suspended."
  reason:
    uk: "Машиніст там може покладатися лише на власні очі."
    en: "The driver has only his own eyes to go by there."
  observed:
    default:
      uk: "Ви дозволили {speed} км/год, а можна щонайбільше {limit}."
      en: "You allowed {speed} km/h; the most is {limit}."

dispatch-false-code:
  seat: dispatcher
  clause: irp:VII.26
  severity: major
  kept:
    uk: "Заходів щодо хибного коду вжито"
    en: "The false code was dealt with"
  broken:
    uk: "Не вжито заходу щодо хибного коду"
    en: "A step for the false code was left out"
  statement:
    uk: "За надто дозвільного коду викликати СЦБ та інструктора, висадити пасажирів, зняти поїзд, опитати наступний; після підтвердження попередити всіх, а після вимкнення пристроїв дати наказ."
    en: "For too permissive a code, call the signalling service and the instructor, detrain and withdraw the train, and ask the next; once confirmed warn all, and give the order when the devices are switched off."
  reason:
    uk: "Такий код може привести поїзд на зайняту колію."
    en: "Such a code can lead a train onto occupied track."
  observed:
    service:
      uk: "На перегін {run} не викликали службу сигналізації."
      en: "The signalling service was not called to {run}."
    instructor:
      uk: "На перегін {run} не викликали машиніста-інструктора."
      en: "The drivers' instructor was not called to {run}."
    meet:
      uk: "Найближчій станції не доручили зустріти поїзд № {train}."
      en: "The nearest station was not told to meet train {train}."
    withdraw:
      uk: "Станціям не сказали, де зняти поїзд № {train} з головної колії."
      en: "The stations were not told where train {train} leaves the main line."
    ask:
      uk: "Поїзд № {train} не запитали про рейкове коло {circuit}."
      en: "Train {train} was not asked about track circuit {circuit}."
    warn:
      uk: "Хибний код на колі {circuit} підтвердився, а всіх не попередили."
      en: "The false code on circuit {circuit} was confirmed, and not all were warned."
    order:
      uk: "Про вимкнення АЛС-АРШ повідомили о {since}, а наказу немає."
      en: "The ALS-ARS was reported switched off at {since}, and no order followed."

dispatch-signal-warnings:
  seat: dispatcher
  clause: irp:VII.30
  severity: major
  kept:
    uk: "На несправний світлофор видають попередження"
    en: "Warnings were ordered for the faulty signal"
  broken:
    uk: "На несправний світлофор немає попереджень"
    en: "No warnings for the faulty signal"
  statement:
    uk: "Якщо світлофор дає надто дозвільне показання, упродовж {dispatch_time} с наказати видавати на всі поїзди письмові попередження й не скасовувати їх до повідомлення служби сигналізації."
    en: "When a signal shows too permissive an aspect, order written warnings for all trains within {dispatch_time} s, and keep them until the signalling service reports."
  reason:
    uk: "Машиніст, якого не попередили, повірить світлофору."
    en: "A driver who has not been warned will believe the signal."
  observed:
    default:
      uk: "Наказу про попередження щодо світлофора {signal} не було."
      en: "No order for warnings of signal {signal} was given."
    lifted:
      uk: "Попередження скасували, коли світлофор {signal} ще був несправний."
      en: "The warnings were cancelled with signal {signal} still faulty."

dispatch-unsignalled:
  seat: dispatcher
  clause: irp:VII.34
  severity: major
  kept:
    uk: "Рух без СЦБ відрегульовано"
    en: "Trains were regulated without signalling"
  broken:
    uk: "Рух без СЦБ не відрегульовано"
    en: "Trains were not regulated without signalling"
  statement:
    uk: "Де СЦБ не діє, обмежити швидкість до {unsignalled_speed} км/год і відправляти поїзди не частіше ніж через {unsignalled_interval} с."
    en: "Where the signalling is lost, limit trains to {unsignalled_speed} km/h and send them at least {unsignalled_interval} s apart."
  reason:
    uk: "Поїзди там розділяє тільки час."
    en: "Nothing but time keeps trains apart there."
  observed:
    default:
      uk: "Машиністів не попередили про швидкість на перегоні {run}."
      en: "Drivers were not warned of the speed over {run}."
    interval:
      uk: "Поїзд № {train} вирушив через {interval} після попереднього."
      en: "Train {train} left {interval} after the one before."
