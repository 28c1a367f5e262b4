# The driver of an assistance train, as far as the coupling.

helper-empty:
  clause: irp:III.6.8
  also: ["irp:III.6.5", "irp:III.4.10"]
  severity: major
  kept:
    uk: "Пасажирів висаджено перед виїздом на допомогу"
    en: "Detrained before going to help"
  broken:
    uk: "Виїзд на допомогу з пасажирами"
    en: "Went to help with passengers aboard"
  statement:
    uk: "Якщо розпорядження застало поїзд на станції, висадити всіх пасажирів до відправлення."
    en: "If the instruction finds the train at a station, detrain everyone before leaving."
  reason:
    uk: "Інакше в тунелі надовго застрягнуть пасажири ще одного поїзда."
    en: "Otherwise a second trainload is held in the tunnel."
  observed:
    default:
      uk: "Допоміжний поїзд вирушив зі станції з пасажирами."
      en: "The assistance train left the station with passengers."

helper-stop:
  clause: irp:III.6.11
  also: ["irp:III.6.25"]
  severity: critical
  kept:
    uk: "Зупинка на належній відстані від несправного поїзда"
    en: "Stopped well short of the failed train"
  broken:
    uk: "Не зроблено зупинку перед несправним поїздом"
    en: "No stop short of the failed train"
  statement:
    uk: "Першу зупинку зробити щонайменше за {helper_stop} м до несправного поїзда, а на спуску, крутішому за {steep_approach} ‰, — за {helper_stop_steep} м."
    en: "Make the first stop at least {helper_stop} m from the failed train; {helper_stop_steep} m on a descent steeper than {steep_approach}‰."
  reason:
    uk: "Його машиніст вийде на колію між поїздами."
    en: "Its driver is going to step onto the track between the two."
  observed:
    default:
      uk: "Поїзд наблизився менш ніж на {metres} м, не зупинившись."
      en: "The train came within {metres} m without stopping."

helper-waits:
  clause: irp:III.6.11
  severity: critical
  kept:
    uk: "Під’їзд за ручним сигналом"
    en: "Drew up on the hand signal"
  broken:
    uk: "Під’їзд без ручного сигналу"
    en: "Drew up with no hand signal"
  statement:
    uk: "Після зупинки під’їжджати лише за ручним сигналом машиніста несправного поїзда."
    en: "After the stop, draw up only on a hand signal from the failed train's driver."
  reason:
    uk: "Тільки він знає, що состав закріплено, а між поїздами нікого немає."
    en: "Only that driver knows that the train is secured and nobody is in between."
  observed:
    default:
      uk: "Поїзд під’їхав ближче ніж на {metres} м, хоча ручного сигналу не було."
      en: "The train came within {metres} m before any hand signal."

helper-horn:
  clause: irp:III.6.11
  also: ["irp:III.6.25", "isi:IX.1"]
  severity: minor
  kept:
    uk: "Сигнал «Стій!» після зупинки"
    en: "Sounded stop after stopping"
  broken:
    uk: "Не подано сигнал «Стій!»"
    en: "Did not sound stop"
  statement:
    uk: "Зупинившись перед несправним поїздом, дати три короткі свистки."
    en: "Having stopped short of the failed train, sound three short blasts."
  reason:
    uk: "Так другий машиніст дізнається, що можна виходити на колію."
    en: "It tells the other driver that it is safe to step down."
  observed:
    default:
      uk: "Після зупинки трьох коротких свистків не було."
      en: "Three short blasts did not follow the stop."

approach-speed:
  clause: irp:III.6.11
  severity: major
  kept:
    uk: "Повільний під’їзд до несправного поїзда"
    en: "Drew up slowly"
  broken:
    uk: "Зашвидкий під’їзд до несправного поїзда"
    en: "Drew up too fast"
  statement:
    uk: "Останні {approach_distance} м до іншого поїзда їхати не швидше за {approach_speed} км/год. Типові значення запозичено з ПТЕ метрополітенів РФ, п. 17.26."
    en: "Keep to {approach_speed} km/h over the last {approach_distance} m to another train. The defaults are borrowed from the Russian metros' ПТЕ, cl. 17.26."
  reason:
    uk: "З більшої швидкості за два метри до автозчепу не зупинитися."
    en: "From any faster, a stop two metres from the coupler cannot be judged."
  observed:
    default:
      uk: "За {gap} м до поїзда швидкість становила {speed} км/год."
      en: "At {gap} m from the train the speed was {speed} km/h."

helper-second-stop:
  clause: irp:III.6.11
  severity: major
  kept:
    uk: "Зупинка перед зчепленням"
    en: "Stopped before coupling"
  broken:
    uk: "Не зроблено зупинку перед зчепленням"
    en: "No stop before coupling"
  statement:
    uk: "Удруге зупинитися, коли до несправного поїзда лишиться від {coupling_gap_least} до {coupling_gap_most} м."
    en: "Stop again when the failed train is {coupling_gap_least} to {coupling_gap_most} m away."
  reason:
    uk: "У цьому проміжку другий машиніст готуватиме автозчепи."
    en: "The other driver prepares the couplers in that gap."
  observed:
    default:
      uk: "Поїзд під’їхав ближче, ніж треба було зупинитися."
      en: "The train came closer than the place for that stop."

couple-on-command:
  clause: irp:III.6.11
  severity: critical
  kept:
    uk: "Зчеплення за командою"
    en: "Coupled on command"
  broken:
    uk: "Зчеплення без команди"
    en: "Closed up with no command"
  statement:
    uk: "Зчіплюватися лише за командою машиніста несправного поїзда."
    en: "Couple only when the failed train's driver says so."
  reason:
    uk: "До команди він може стояти між автозчепами."
    en: "Until then that driver may be between the couplers."
  observed:
    default:
      uk: "Поїзди зімкнулися, хоча команди на зчеплення не було."
      en: "The trains met before any command to couple."
    closer:
      uk: "Після другої зупинки поїзд рушив далі без команди на зчеплення."
      en: "After the second stop the train moved closer with no command to couple."
