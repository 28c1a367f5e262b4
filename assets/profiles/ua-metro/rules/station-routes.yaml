# A station officer: routes, and passing a signal at danger.

post-route-in-time:
  seat: station
  clause: irp:III.2.2
  severity: minor
  kept:
    uk: "Маршрути готували вчасно"
    en: "Set routes in time"
  broken:
    uk: "Поїзд чекав на маршрут"
    en: "A train waited for its route"
  statement:
    uk: "За місцевого керування не тримати поїзд біля закритого світлофора без потреби довше ніж {route_time} с."
    en: "Under local control, do not keep a train at a closed signal without need for more than {route_time} s."
  reason:
    uk: "За таку затримку відповідає черговий, а передається вона всім поїздам позаду."
    en: "The officer answers for such a delay, and it passes to every train behind."
  observed:
    default:
      uk: "Поїзд № {train} стояв біля світлофора {signal}, хоча маршрут можна було задати."
      en: "Train No. {train} stood at signal {signal}, though its route could have been set."

post-route-clear:
  seat: station
  clause: irp:III.2.3
  severity: minor
  kept:
    uk: "Маршрут задано вільною колією"
    en: "Set routes over clear track"
  broken:
    uk: "Маршрут задано без перевірки табло"
    en: "Set a route without reading the panel"
  statement:
    uk: "Перш ніж задати маршрут, побачити на табло, що його ділянки вільні, а ворожих маршрутів немає."
    en: "Before setting a route, see on the panel that its circuits are clear and no hostile route is locked."
  reason:
    uk: "Централізація страхує від помилки, але не замінює перевірки."
    en: "The interlocking backs the check up; it does not replace it."
  observed:
    default:
      uk: "Маршрут від {signal} задано, коли поїзд займав рейкові кола {circuits}."
      en: "The route from {signal} was set with a train on track circuits {circuits}."
    conflict:
      uk: "Кнопку {signal} натиснуто за замкненого ворожого маршруту."
      en: "The button of {signal} was pressed with a hostile route locked."

post-route-change:
  seat: station
  clause: irp:II.16
  severity: critical
  kept:
    uk: "Зміна маршруту після підтвердження"
    en: "Changed a route once the train stood"
  broken:
    uk: "Світлофор перекрито перед поїздом"
    en: "Closed a signal in a train's face"
  statement:
    uk: "Відкритий світлофор перекривати, лише коли машиніста попереджено про зміну маршруту й він підтвердив, що поїзд стоїть. Виняток — екстрений випадок."
    en: "Close an open signal only once the driver has been told of the change and has confirmed that the train stands. An emergency is the exception."
  reason:
    uk: "Машиніст, який бачив дозвільне показання, може рушити саме цієї миті."
    en: "A driver who has seen it clear may be starting at that very moment."
  observed:
    default:
      uk: "Світлофор {signal} перекрито без попередження машиніста поїзда № {train}."
      en: "Signal {signal} was closed with no warning to the driver of train No. {train}."
    unconfirmed:
      uk: "Світлофор {signal} перекрито, перш ніж поїзд № {train} підтвердив зупинку."
      en: "Signal {signal} was closed before train No. {train} confirmed that it stood."

post-shunts-at-once:
  seat: station
  clause: irp:IV.1.16
  also: ["irp:IV.1.19"]
  severity: critical
  kept:
    uk: "Одночасні маневри не заважали одне одному"
    en: "Kept shunts apart"
  broken:
    uk: "Недопустимі одночасні маневри"
    en: "Shunts that may not go together"
  statement:
    uk: "Не подавати состави на одну колію з обох боків одразу. Одночасно маневрують не більше ніж {shunts_at_once} состави, і лише неворожими маршрутами."
    en: "Do not shunt onto one track from both sides at once. No more than {shunts_at_once} shunts go at a time, and never over hostile routes."
  reason:
    uk: "За усним дозволом централізація состави не розводить."
    en: "On an oral authority the interlocking does not keep them apart."
  observed:
    default:
      uk: "На колію {track} дозволено маневри з обох боків."
      en: "Shunts onto track {track} were allowed from both sides."
    hostile:
      uk: "Маневри від {signal} дозволено маршрутом, ворожим до іншого пересування."
      en: "The shunt from {signal} was allowed across another's route."
    too_many:
      uk: "Одночасно маневрувало составів: {count}."
      en: "{count} shunts were allowed at once."

post-way-clear:
  seat: station
  clause: irp:II.8
  also: ["irp:VII.10", "irp:VII.6", "irp:VII.8", "irp:IV.1.10", "irp:IV.1.13", "irp:III.2.8"]
  severity: critical
  kept:
    uk: "Вільність колії перевірено оглядом"
    en: "Had the way looked at"
  broken:
    uk: "Дозвіл без огляду колії"
    en: "Gave authority without a look at the track"
  statement:
    uk: "Перед будь-яким дозволом на проїзд заборонного показання, коли стрілки вже встановлено, переконатися особисто або через працівника, що маршрут вільний."
    en: "Before any authority to pass at danger, and once the points are set, make sure in person or through someone that the route is clear."
  reason:
    uk: "Світлофор може бути закритий саме тому, що на колії щось є."
    en: "The signal may be closed just because something is there."
  observed:
    default:
      uk: "Світлофор {signal}: немає свіжого огляду рейкових кіл {circuits}."
      en: "Signal {signal}: there was no fresh look at track circuits {circuits}."
    taken:
      uk: "Світлофор {signal}: огляд показав, що рейкові кола {circuits} не вільні."
      en: "Signal {signal}: the look had found track circuits {circuits} not clear."
    known:
      uk: "Світлофор {signal}: було відомо про людину чи перешкоду на рейкових колах {circuits}."
      en: "Signal {signal}: someone or something was known to be on track circuits {circuits}."

post-way-locked:
  seat: station
  clause: irp:II.8
  also: ["irp:VII.10", "irp:IV.1.10", "irp:IV.1.13", "irp:VII.12"]
  severity: critical
  kept:
    uk: "Стрілки встановлено й замкнено"
    en: "The points were set and locked"
  broken:
    uk: "Дозвіл незамкненими стрілками"
    en: "Gave authority over unlocked points"
  statement:
    uk: "Перед дозволом на проїзд заборонного показання всі стрілки маршруту, разом з охоронними, мають стояти правильно й бути замкнені або заперті."
    en: "Before any authority to pass at danger, all the route's points, with those on its flank, lie right and are locked or clamped."
  reason:
    uk: "Запрошувальний сигнал засвітиться, хоч куди веде стрілка."
    en: "The call-on lights wherever the points lead."
  observed:
    default:
      uk: "Світлофор {signal}: стрілки {points} не було замкнено."
      en: "Signal {signal}: points {points} were not locked."
    wrong:
      uk: "Світлофор {signal}: стрілки {points} стояли не за маршрутом."
      en: "Signal {signal}: points {points} did not lie for the route."

post-points-secured:
  seat: station
  clause: irp:VII.12
  also: ["irp:VII.13", "irp:VII.18"]
  severity: critical
  kept:
    uk: "Стрілку без контролю заперто"
    en: "Clamped points without detection"
  broken:
    uk: "Рух незапертою стрілкою без контролю"
    en: "Sent a train over loose points"
  statement:
    uk: "Стрілку без контролю положення, зокрема вимкнену та спарену з нею, перед рухом заперти за маршрутом на закладку й навісний замок."
    en: "Before a movement, clamp and padlock for the route any points without detection, disconnected points and their mate included."
  reason:
    uk: "Гостряк може відійти під поїздом, а табло цього не покаже."
    en: "A blade may open under the train, and the panel will not show it."
  observed:
    default:
      uk: "Стрілку {points} не заперто на закладку й замок."
      en: "Points {points} were not clamped and padlocked."
    wrong:
      uk: "Стрілку {points} заперто не за маршрутом."
      en: "Points {points} were clamped the wrong way."
    removed:
      uk: "Зі стрілки {points} знято закладку, коли поїзд уже мав дозвіл."
      en: "Points {points} were unclamped while a train held its authority."

post-red-caps:
  seat: station
  clause: irp:II.8
  also: ["irp:VII.10"]
  severity: major
  kept:
    uk: "Червоні ковпачки надіто"
    en: "Put the red caps on"
  broken:
    uk: "Немає червоних ковпачків"
    en: "Red caps were missing"
  statement:
    uk: "Перед дозволом на проїзд заборонного показання надіти червоні ковпачки на кнопки стрілок маршруту, охоронних стрілок і на маршрутну кнопку. Зі стрілок їх не знімати, доки дозвіл діє."
    en: "Before any authority to pass at danger, cap the buttons of the route's points, of those on its flank, and of the route. Leave the points capped while the authority stands."
  reason:
    uk: "Ковпачок не дасть машинально перевести стрілку перед поїздом."
    en: "A cap stops a hand from throwing points ahead of the train out of habit."
  observed:
    default:
      uk: "Без ковпачків лишилися: {devices}."
      en: "Left without caps: {devices}."
    removed:
      uk: "З кнопки стрілки {points} знято ковпачок, коли дозвіл ще діяв."
      en: "The cap came off points {points} while the authority still stood."

post-section-known:
  seat: station
  clause: irp:II.8
  severity: major
  kept:
    uk: "Поїзний стан на перегоні з’ясовано"
    en: "Asked what was in the section"
  broken:
    uk: "Відправлення на невідомий перегін"
    en: "Sent a train into an unknown section"
  statement:
    uk: "Відправляючи поїзд за заборонним показанням, спершу з’ясувати в ДЦХ поїзний стан на перегоні."
    en: "Before sending a train off past a signal at danger, learn from the dispatcher what is in the section."
  reason:
    uk: "Табло станції не показує всього перегону."
    en: "The station's panel does not show the whole section."
  observed:
    default:
      uk: "Дозвіл біля {signal} дано без відомостей про перегін."
      en: "Authority at {signal} was given with no word of the section."

post-shunt-protected:
  seat: station
  clause: irp:IV.2.3
  severity: major
  kept:
    uk: "Головну колію огороджено на час маневрів"
    en: "Protected the main track for a shunt"
  broken:
    uk: "Головну колію не огороджено"
    en: "The main track was not protected"
  statement:
    uk: "Якщо маневровий світлофор не відкривається, до маневрів на головну колію чи з неї закрити світлофори, що огороджують її з боку перегону."
    en: "With a shunting signal that will not clear, close the signals that protect the main track from the section before a shunt onto it or off it."
  reason:
    uk: "Інакше на цю колію може прибути поїзд."
    en: "Otherwise a train may run in on that track."
  observed:
    default:
      uk: "Не скасовано маршрут від світлофора {signals}."
      en: "The route from signal {signals} had not been cancelled."

post-right-authority:
  seat: station
  clause: irp:III.2.6
  also: ["irp:IV.1.9", "irp:IV.1.11"]
  severity: major
  kept:
    uk: "Обрано належний вид дозволу"
    en: "Chose the right authority"
  broken:
    uk: "Не той вид дозволу"
    en: "The wrong kind of authority"
  statement:
    uk: "Запрошувальний сигнал — лише коли світлофор не відкривається; наказ чи усне розпорядження — коли не діє запрошувальний; ручний сигнал — коли неможливе й розпорядження. Словом чи ручним сигналом черговий дозволяє тільки маневри."
    en: "The call-on is for a signal that will not clear, an order or oral instruction for when the call-on does not work, and a hand signal for when that is impossible too. By word or by hand, the officer may authorise only a shunt."
  reason:
    uk: "Кожен наступний спосіб більше залежить від того, чи правильно зрозуміли одне одного люди."
    en: "Each further means leans more on people understanding one another."
  observed:
    default:
      uk: "Запрошувальний сигнал світлофора {signal} був справний."
      en: "The call-on of signal {signal} was in working order."
    needless:
      uk: "Світлофор {signal} відкрився б і сам, якби було задано маршрут."
      en: "Signal {signal} would have cleared had its route been set."
    train:
      uk: "Поїзду біля {signal} дано маневровий дозвіл замість наказу ДЦХ."
      en: "The train at {signal} was given a shunter's authority instead of the dispatcher's order."
    radio:
      uk: "Біля {signal} подано ручний сигнал, хоча зв’язок із машиністом був."
      en: "A hand signal was given at {signal}, though the driver could be reached."

post-call-on-held:
  seat: station
  clause: irp:II.8
  severity: major
  kept:
    uk: "Запрошувальний горів до проїзду кабіни"
    en: "Kept the call-on lit"
  broken:
    uk: "Запрошувальний погашено зарано"
    en: "Put the call-on out too soon"
  statement:
    uk: "Запрошувальний сигнал тримати відкритим, доки кабіна не проїде світлофор."
    en: "Keep the call-on lit until the cab has passed the signal."
  reason:
    uk: "Коли він гасне, машиніст опиняється перед червоним без дозволу."
    en: "When it goes out, the driver is at a red with no authority."
  observed:
    default:
      uk: "Сигнал на {signal} погашено перед поїздом № {train}."
      en: "The call-on of {signal} was put out ahead of train No. {train}."

post-authority-entry:
  seat: station
  clause: irp:II.8
  severity: minor
  kept:
    uk: "Відмітка в журналі руху"
    en: "Marked the journal of movements"
  broken:
    uk: "Немає відмітки в журналі руху"
    en: "No mark in the journal of movements"
  statement:
    uk: "Протягом {entry_time} с відмітити в журналі руху, за яким дозволом поїзд проїхав заборонне показання."
    en: "Within {entry_time} s, mark in the journal of movements on what authority a train passed at danger."
  reason:
    uk: "Без відмітки дозволений проїзд не відрізнити від самовільного."
    en: "Without the mark, an authorised pass looks like an overrun."
  observed:
    default:
      uk: "Немає відмітки, що поїзд № {train} проїхав {signal} {by}."
      en: "Nothing says that train No. {train} passed {signal} {by}."

post-shunt-entry:
  seat: station
  clause: irp:IV.1.11
  also: ["irp:IV.1.9"]
  severity: minor
  kept:
    uk: "Розпорядження на маневри записано"
    en: "Entered a shunting instruction"
  broken:
    uk: "Розпорядження на маневри не записано"
    en: "A shunting instruction was not entered"
  statement:
    uk: "Усне розпорядження на маневри за заборонним показанням записати в журналі огляду протягом {entry_time} с."
    en: "Enter an oral instruction to shunt past a signal at danger in the inspection journal within {entry_time} s."
  reason:
    uk: "Усний дозвіл має лишити письмовий слід."
    en: "An oral authority must leave a written trace."
  observed:
    default:
      uk: "Немає запису про розпорядження поїзду № {train} біля {signal}."
      en: "There is no entry of the instruction to train No. {train} at {signal}."
