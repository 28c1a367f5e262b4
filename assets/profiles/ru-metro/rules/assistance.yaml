# A train ahead, a failed train, and its helper.

train-ahead-stop:
  clause: pte-ru:18.51
  severity: critical
  kept:
    uk: "Зупинка на відстані від поїзда попереду"
    en: "Stopped well short of the train ahead"
  broken:
    uk: "Надто близько до поїзда попереду"
    en: "Too near the train ahead"
  statement:
    uk: "Зупинитися щонайменше за {helper_stop} м від поїзда, що стоїть попереду; на спуску, крутішому за {steep_approach} ‰, — за {helper_stop_steep} м."
    en: "Stop at least {helper_stop} m short of a train that stands ahead; {helper_stop_steep} m on a descent steeper than {steep_approach}‰."
  reason:
    uk: "Біля того поїзда на колії можуть бути люди."
    en: "There may be people on the track beside it."
  observed:
    default:
      uk: "Поїзд підійшов ближче ніж на {metres} м."
      en: "The train came within {metres} m."

train-ahead-horn:
  clause: pte-ru:18.51
  severity: minor
  kept:
    uk: "Сигнал зупинки за поїздом подано"
    en: "Sounded stop behind the train"
  broken:
    uk: "Не подано сигналу зупинки"
    en: "Did not sound stop"
  statement:
    uk: "Зупинившись за поїздом, що стоїть, подати сигнал зупинки (тут три короткі)."
    en: "Having stopped behind a standing train, sound the stop signal, here three short blasts."
  reason:
    uk: "Так його машиніст дізнається, що позаду став поїзд."
    en: "That tells its driver that a train stands behind."
  observed:
    default:
      uk: "Поїзд став о {since}, а сигналу не було."
      en: "The train stopped at {since}, and no signal was sounded."

train-ahead-report:
  clause: pte-ru:18.51
  also: ["pte-ru:18.23"]
  severity: minor
  kept:
    uk: "Доповідь про зупинку за поїздом"
    en: "Reported the stop behind the train"
  broken:
    uk: "Немає доповіді про зупинку за поїздом"
    en: "The stop behind the train was not reported"
  statement:
    uk: "Зупинившись за поїздом, що стоїть, доповісти протягом {report_time} с."
    en: "Having stopped behind a standing train, report it within {report_time} s."
  reason:
    uk: "Що робити далі, вирішує диспетчер."
    en: "What happens next is for the dispatcher to say."
  observed:
    default:
      uk: "Поїзд став о {since}; диспетчер вчасно не отримав доповіді."
      en: "The train stopped at {since}; the dispatcher was not told in time."

assistance-request:
  clause: pte-ru:18.52
  also: ["pte-ru:18.46"]
  severity: major
  kept:
    uk: "Допоміжний поїзд викликано"
    en: "Asked for assistance"
  broken:
    uk: "Допоміжний поїзд не викликано вчасно"
    en: "Did not ask for assistance in time"
  statement:
    uk: "Якщо за {restore_time} с після зупинки поїзд так і не керується, викликати допоміжний. Коли вимкнено понад половину гальм, цього часу не чекати."
    en: "If control is not back {restore_time} s after the stop, ask for an assistance train. With more than half the brakes cut out, do not wait that long."
  reason:
    uk: "Поки триває пошук несправності, стоїть уся лінія."
    en: "The whole line stands while the search for the fault goes on."
  observed:
    default:
      uk: "Поїзд не може їхати сам від {stopped}, а допоміжного вчасно не викликано."
      en: "The train has been unable to go on since {stopped}, and help was not asked for in time."

assistance-stay:
  clause: pte-ru:18.55
  severity: critical
  kept:
    uk: "Поїзд стояв до прибуття допомоги"
    en: "Stayed put after asking for help"
  broken:
    uk: "Рух після виклику допоміжного поїзда"
    en: "Moved after asking for help"
  statement:
    uk: "Викликавши допоміжний поїзд, не рушати без розпорядження диспетчера, навіть якщо несправність зникла."
    en: "Having asked for assistance, do not move without the dispatcher's word, even if the fault clears."
  reason:
    uk: "Допоміжний поїзд може вже йти назустріч."
    en: "The helper may already be coming the other way."
  observed:
    default:
      uk: "Поїзд рушив, хоча виклик допоміжного не було скасовано."
      en: "The train moved off while its call for help still stood."

failed-secure:
  clause: pte-ru:18.49
  severity: critical
  kept:
    uk: "Несправний поїзд закріплено"
    en: "Secured the failed train"
  broken:
    uk: "Несправний поїзд не закріплено"
    en: "The failed train was not secured"
  statement:
    uk: "На ухилі від {secure_gradient} ‰ закріпити поїзд стоянковим гальмом. Межа ухилу місцева."
    en: "On a gradient of {secure_gradient}‰ or more, secure the train with the parking brake. That figure is local."
  reason:
    uk: "Інакше він може покотитися, коли машиніст буде на колії."
    en: "Otherwise it may roll while its driver is on the track."
  observed:
    default:
      uk: "Допоміжний поїзд підійшов, а стоянкове гальмо не було ввімкнено."
      en: "The helper came up with the parking brake still off."

secure-before-leaving:
  clause: pte-ru:14.9
  severity: critical
  kept:
    uk: "Поїзд закріплено перед виходом на колію"
    en: "Secured the train before leaving it"
  broken:
    uk: "Поїзд залишено незакріпленим"
    en: "Left the train unsecured"
  statement:
    uk: "Якщо за поїздом нікому наглянути, перед виходом на колію ввімкнути стоянкове гальмо, навіть на площадці."
    en: "If nobody stays to watch over the train, put the parking brake on before going onto the track, even on the level."
  reason:
    uk: "Повітря з гальм поступово виходить, а зупинити поїзд буде нікому."
    en: "Air brakes leak off, and there will be nobody to stop the train."
  observed:
    default:
      uk: "Машиніст вийшов на колію, не ввімкнувши стоянкового гальма."
      en: "The driver went onto the track with the parking brake off."

failed-red-lights:
  clause: pte-ru:18.53
  severity: major
  kept:
    uk: "Червоні вогні перевірено"
    en: "Checked the red lights"
  broken:
    uk: "Червоні вогні не перевірено"
    en: "The red lights were not checked"
  statement:
    uk: "Переконатися, що в бік допоміжного поїзда світять червоні вогні."
    en: "Make sure that red lights show toward the helper."
  reason:
    uk: "Лише за ними його машиніст побачить, де стоїть поїзд."
    en: "They are all that shows its driver where the train is."
  observed:
    default:
      uk: "Допоміжний поїзд підійшов, а червоні вогні з його боку ніхто не перевірив."
      en: "The helper came up, and the red lights on its side had not been checked."

helper-empty:
  clause: pte-ru:18.56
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
  clause: pte-ru:18.51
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

approach-speed:
  clause: pte-ru:18.26
  severity: major
  kept:
    uk: "Повільний під’їзд до несправного поїзда"
    en: "Drew up slowly"
  broken:
    uk: "Зашвидкий під’їзд до несправного поїзда"
    en: "Drew up too fast"
  statement:
    uk: "Останні {approach_distance} м до іншого поїзда їхати не швидше за {approach_speed} км/год."
    en: "Keep to {approach_speed} km/h over the last {approach_distance} m to another train."
  reason:
    uk: "На більшій швидкості точної зупинки не розрахувати."
    en: "From any faster, an exact stop cannot be judged."
  observed:
    default:
      uk: "За {gap} м до поїзда швидкість становила {speed} км/год."
      en: "At {gap} m from the train the speed was {speed} km/h."

brake-test:
  clause: pte-ru:18.47
  severity: major
  kept:
    uk: "Гальма випробувано за манометрами"
    en: "Tested the brakes by the gauges"
  broken:
    uk: "Гальма не випробувано після зчеплення"
    en: "No brake test after coupling"
  statement:
    uk: "Після зчеплення перевірити пневматичні гальма. Спосіб місцевий: з’єднати магістралі, загальмувати й відпустити краном у кабіні біля зчеплення."
    en: "After coupling, test the air brakes. The method is local: join the pipes, then apply and release by the valve in the cab at the coupling."
  reason:
    uk: "Лише так видно, що повітря проходить крізь обидва поїзди."
    en: "Only this shows that air passes through both trains."
  observed:
    default:
      uk: "З’єднаний поїзд рушив без проби гальм на стоянці."
      en: "The coupled trains moved with no standing brake test."

coupled-speed:
  clause: pte-ru:18.26
  severity: major
  kept:
    uk: "Швидкість зчепу дотримано"
    en: "Speed kept while coupled"
  broken:
    uk: "Перевищено швидкість зчепу"
    en: "Too fast while coupled"
  statement:
    uk: "У зчепі з несправним поїздом — не більше {coupled_speed} км/год."
    en: "Coupled to a failed train, keep to {coupled_speed} km/h."
  reason:
    uk: "Зчеп удвічі довший, а команда доходить до гальм пізніше."
    en: "The train is twice as long, and a command takes longer to reach the brakes."
  observed:
    default:
      uk: "У зчепі швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "While coupled the speed reached {peak} km/h; {limit} is allowed."

coupled-detrain:
  clause: pte-ru:18.56
  severity: major
  kept:
    uk: "Пасажирів висаджено на найближчій станції"
    en: "Detrained at the nearest station"
  broken:
    uk: "Пасажирів не висаджено на найближчій станції"
    en: "Did not detrain at the nearest station"
  statement:
    uk: "На першій же станції висадити пасажирів з обох поїздів зчепу."
    en: "At the first station, detrain the passengers from both trains."
  reason:
    uk: "Далі зчеп іде вже не як пасажирський поїзд."
    en: "From there the pair is no longer a passenger train."
  observed:
    default:
      uk: "Поїзд стояв біля платформи станції {station}, але пасажирів вчасно не висаджено."
      en: "The train stood at the platform of {station}, and was not detrained in time."
