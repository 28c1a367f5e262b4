# A station officer: throwing points, and points that fail.

post-throw-check:
  seat: station
  clause: irp:IV.1.5
  severity: minor
  kept:
    uk: "Стрілки переводили вільними"
    en: "Threw only free points"
  broken:
    uk: "Спроба перевести невільну стрілку"
    en: "Tried to throw points that were not free"
  statement:
    uk: "Перед переведенням стрілки побачити на табло, що вона не зайнята й не замкнена в маршруті."
    en: "Before a throw, see on the panel that the points are neither occupied nor locked in a route."
  reason:
    uk: "Цього разу відмовила централізація; з допоміжною кнопкою вона не відмовить."
    en: "This time the interlocking refused; with the auxiliary button it will not."
  observed:
    default:
      uk: "Стрілку {points} було замкнено в маршруті."
      en: "Points {points} were locked in a route."
    occupied:
      uk: "Ділянка стрілки {points} показувала зайнятість."
      en: "The section of points {points} showed occupied."

post-auxiliary-look:
  seat: station
  clause: irp:VII.6
  also: ["irp:VII.7", "irp:IV.1.5"]
  severity: critical
  kept:
    uk: "Огляд перед допоміжною кнопкою"
    en: "Looked before the auxiliary button"
  broken:
    uk: "Допоміжна кнопка без огляду"
    en: "Used the auxiliary button blind"
  statement:
    uk: "Перед кожним переведенням допоміжною кнопкою переконатися оглядом, що на стрілці немає рухомого складу."
    en: "Before each throw with the auxiliary button, make sure by a look that nothing stands on the points."
  reason:
    uk: "Ця кнопка переведе стрілку й під вагоном."
    en: "That button will throw points under a car."
  observed:
    default:
      uk: "Стрілку {points} переведено без огляду, який показав би, що вона вільна."
      en: "Points {points} were thrown with no look that found them free."

post-auxiliary-warning:
  seat: station
  clause: irp:VII.7
  severity: critical
  kept:
    uk: "Машиніста попереджено про переведення"
    en: "Warned the driver of a throw"
  broken:
    uk: "Стрілку переведено без відома машиніста"
    en: "Threw points without telling the driver"
  statement:
    uk: "Якщо состав займає частину стрілочної ділянки, до переведення заборонити йому рух і сказати, що стрілку переводитимуть."
    en: "With a train on part of the points' section, forbid it to move and tell it of the throw beforehand."
  reason:
    uk: "Досить кількох метрів, щоб колеса опинилися на гостряках."
    en: "A few metres would put its wheels on the blades."
  observed:
    default:
      uk: "Стрілку {points} переведено без попередження поїзда № {train}."
      en: "Points {points} were thrown with no warning to train No. {train}."

post-crank-steps:
  seat: station
  clause: irp:VII.11
  severity: major
  kept:
    uk: "Перехід на курбель за порядком"
    en: "Went over to the crank in good order"
  broken:
    uk: "Курбель без потрібних кроків"
    en: "Cranked without the steps before it"
  statement:
    uk: "Курбелем переводити стрілку, що не пішла з обох комплектів, після її огляду та з відома ДЦХ."
    en: "Crank points only when neither set moves them, after looking them over, and with the dispatcher's knowledge."
  reason:
    uk: "Курбель надовго забирає чергового від апарата й обходить замикання."
    en: "The crank takes the officer from the panel for long, and gets round the locking."
  observed:
    default:
      uk: "Резервний комплект стрілки {points} не випробувано."
      en: "The reserve set of points {points} was not tried."
    unseen:
      uk: "Стрілку {points} перед цим не оглянуто."
      en: "Points {points} had not been looked over."
    untold:
      uk: "ДЦХ не знав, що стрілку {points} переводять курбелем."
      en: "The dispatcher did not know that points {points} were being cranked."

post-shutter-first:
  seat: station
  clause: irp:VII.13
  severity: major
  kept:
    uk: "Заслінку опущено до запирання"
    en: "Lowered the shutter before clamping"
  broken:
    uk: "Закладка за піднятої заслінки"
    en: "Clamped with the shutter up"
  statement:
    uk: "Перш ніж заперти стрілку без контролю, опустити курбельну заслінку."
    en: "Lower the crank shutter before clamping points that have no detection."
  reason:
    uk: "Доки заслінку піднято, привод можна ввімкнути з апарата, коли руки біля гостряка."
    en: "While it is up, the panel can start the motor with your hands by the blade."
  observed:
    default:
      uk: "На стрілці {points} заслінку не було опущено."
      en: "The shutter of points {points} had not been lowered."

post-detection-lost:
  seat: station
  clause: irp:VII.14
  severity: critical
  kept:
    uk: "Поїзд зупинено після втрати контролю"
    en: "Stopped a train on points that lost detection"
  broken:
    uk: "Рух стрілкою, що втратила контроль"
    en: "Let a train run on over lost points"
  statement:
    uk: "Якщо стрілка втратила контроль під поїздом, протягом {urgent_time} с зупинити його й не відпускати, доки причину не з’ясовано."
    en: "If points lose detection under a train, stop it within {urgent_time} s, and keep it standing until the cause is known."
  reason:
    uk: "Наступний візок може піти іншою колією."
    en: "The next bogie may take the other track."
  observed:
    default:
      uk: "Поїзд № {train} на стрілці {points} не зупинено."
      en: "Train No. {train} was not stopped on points {points}."
    went_on:
      uk: "Поїзд № {train} відпущено до огляду стрілки {points}."
      en: "Train No. {train} was let go before points {points} had been looked at."

post-trailed:
  seat: station
  clause: irp:IV.4.7
  severity: critical
  kept:
    uk: "Розрізану стрілку не чіпали без дозволу"
    en: "Left trailed points alone"
  broken:
    uk: "Дії з розрізаною стрілкою без дозволу"
    en: "Worked trailed points without leave"
  statement:
    uk: "Розрізану стрілку не переводити з апарата без дозволу керівника робіт, а її маршрут не скасовувати й не розмикати без дозволу ДЦХ."
    en: "Do not throw trailed points from the panel without the repair manager's leave, nor cancel or release their route without the dispatcher's."
  reason:
    uk: "Тяги пошкоджено, а на стрілці можуть бути вагони й люди."
    en: "The rods are damaged, and cars and people may be on the points."
  observed:
    default:
      uk: "Спроба перевести розрізану стрілку {points}."
      en: "An attempt was made to throw trailed points {points}."
    route:
      uk: "Маршрут зі стрілкою {points} скасовано без дозволу ДЦХ."
      en: "The route over points {points} was cancelled without the dispatcher's leave."
