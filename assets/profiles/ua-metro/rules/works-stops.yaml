# A forced stop of a works train, and assistance.

forced-stop-report:
  seat: works-driver
  clause: "irp:VIII.3.20"
  also: ["irp:II.14"]
  severity: minor
  kept:
    uk: "Доповідь про вимушену зупинку"
    en: "Reported the forced stop"
  broken:
    uk: "Не було доповіді про вимушену зупинку"
    en: "The forced stop was not reported"
  statement:
    uk: "Про вимушену зупинку на перегоні доповісти ДЦХ протягом {report_time} с."
    en: "Tell the dispatcher of a forced stop between stations within {report_time} s."
  reason:
    uk: "Нічне «вікно» коротке, і затримка одного поїзда змінює план для всіх."
    en: "The night is short, and one train's delay changes the plan for all."
  observed:
    default:
      uk: "Поїзд стояв на пікеті {picket} з {since}, а ДЦХ про це вчасно не дізнався."
      en: "The train stood at picket {picket} from {since}, and the dispatcher was not told in time."

works-protection:
  seat: works-driver
  clause: "irp:VIII.3.19"
  also: ["isi:IV.4.2", "irp:VIII.6.3"]
  severity: major
  kept:
    uk: "Огородження поїзда"
    en: "Protected the train"
  broken:
    uk: "Поїзд не огороджено"
    en: "The train was not protected"
  statement:
    uk: "Після вимушеної зупинки на перегоні протягом {report_time} с послати помічника огородити хвіст поїзда, а в неправильному напрямку — ще й голову."
    en: "Within {report_time} s of a forced stop between stations, send the assistant to protect the tail; in the wrong direction, the head too."
  reason:
    uk: "Наступний господарський поїзд має право проїхати червоний автоматичний світлофор."
    en: "The next works train is allowed to pass a red automatic signal."
  observed:
    default:
      uk: "Переносний сигнал зупинення з хвоста поїзда вчасно не виставили."
      en: "No stop signal was sent out behind the train in time."
    head:
      uk: "Поїзд ішов у неправильному напрямку, а з голови його не огородили."
      en: "The train was going in the wrong direction, and its head was not protected."
    taken_in:
      uk: "Сигнали зупинення зняли, а поїзд і далі стояв без огородження."
      en: "The stop signals were brought in, and the train went on standing unprotected."

works-protection-distance:
  seat: works-driver
  clause: "isi:IV.4.2"
  severity: major
  kept:
    uk: "Відстань огородження"
    en: "Protected far enough out"
  broken:
    uk: "Сигнал огородження стоїть заблизько"
    en: "The stop signal is too near"
  statement:
    uk: "Ставити сигнал зупинення щонайменше за {protection_distance} м від поїзда; на ухилі {protection_gradient}‰ і більше або в кривій радіусом {protection_radius} м і менше — за {protection_far} м."
    en: "Put the stop signal at least {protection_distance} m from the train; {protection_far} m on a gradient of {protection_gradient}‰ or more, or a curve of {protection_radius} m or less."
  reason:
    uk: "На спуску гальмівний шлях довший, а в кривій сигнал помічають пізно."
    en: "A descent lengthens the braking distance, and on a curve the signal is seen late."
  observed:
    default:
      uk: "Сигнал наказано поставити за {metres} м, а тут треба щонайменше {least} м."
      en: "The signal was sent out {metres} m, where at least {least} m was needed."

works-crew-aboard:
  seat: works-driver
  clause: "irp:VIII.3.11"
  severity: major
  kept:
    uk: "Рушили з помічником на поїзді"
    en: "Moved off with the assistant aboard"
  broken:
    uk: "Рушили без помічника"
    en: "Moved off without the assistant"
  statement:
    uk: "Не рушати, доки помічник не повернеться на поїзд."
    en: "Do not move off until the assistant is back on the train."
  reason:
    uk: "Поїзд веде бригада з двох осіб, і місце помічника — на останній платформі."
    en: "The train is worked by a crew of two, and the assistant's place is on the last wagon."
  observed:
    default:
      uk: "Поїзд рушив, коли помічник був на колії."
      en: "The train moved while the assistant was on the track."

help-request:
  seat: works-driver
  clause: "irp:VIII.6.1"
  severity: major
  kept:
    uk: "Вимога допоміжного поїзда"
    en: "Asked for an assistance train"
  broken:
    uk: "Допоміжний поїзд не викликано"
    en: "No assistance train was asked for"
  statement:
    uk: "Якщо через несправність поїзд не може їхати далі, протягом {prepare_time} с після зупинки вимагати допоміжний поїзд."
    en: "If a fault keeps the train from going on, ask for an assistance train within {prepare_time} s of the stop."
  reason:
    uk: "Колію треба звільнити до подавання напруги на контактну рейку."
    en: "The track must be clear before the contact rail goes live."
  observed:
    default:
      uk: "Несправний поїзд стояв із {since}, а допомоги не попросили."
      en: "The failed train stood from {since}, and no help was asked for."

wait-for-help:
  seat: works-driver
  clause: "irp:VIII.6.2"
  severity: critical
  kept:
    uk: "Поїзд стояв після виклику допомоги"
    en: "Stayed put after asking for help"
  broken:
    uk: "Рух після виклику допоміжного поїзда"
    en: "Moved after asking for help"
  statement:
    uk: "Викликавши допоміжний поїзд, не рушати до його прибуття або до розпорядження ДЦХ."
    en: "Having asked for an assistance train, do not move until it comes or the dispatcher says so."
  reason:
    uk: "Допоміжний поїзд уже може бути на перегоні, і його машиніст шукає вас там, де ви назвали."
    en: "The helper may be on its way, and its driver expects you where you said you were."
  observed:
    default:
      uk: "Поїзд рушив сам, хоча виклику допомоги не скасували."
      en: "The train moved by itself while the request for help still stood."

works-meet-helper:
  seat: works-driver
  clause: "irp:VIII.6.3"
  severity: major
  kept:
    uk: "Зустріч допоміжного поїзда"
    en: "Met the assistance train"
  broken:
    uk: "Допоміжний поїзд не зустріли"
    en: "The assistance train was not met"
  statement:
    uk: "Зустріти допоміжний поїзд біля переносного сигналу зупинення."
    en: "Meet the assistance train at the portable stop signal."
  reason:
    uk: "Сам він не має права проїхати червоний щит."
    en: "It may not pass the red board by itself."
  observed:
    default:
      uk: "Допоміжний поїзд стояв перед щитом із {since}, а назустріч ніхто не вийшов."
      en: "The helper stood at the board from {since}, and nobody was sent to it."

works-coupling:
  seat: works-driver
  clause: "irp:VIII.6.3"
  severity: major
  kept:
    uk: "Зчеплення з допоміжним поїздом"
    en: "Coupled to the assistance train"
  broken:
    uk: "Поїзди не зчеплено"
    en: "The trains were not coupled"
  statement:
    uk: "Коли допоміжний поїзд під’їхав, протягом {prepare_time} с зчепити його зі своїм."
    en: "Once the assistance train has drawn up, couple it to yours within {prepare_time} s."
  reason:
    uk: "За надійність зчеплення відповідає машиніст несправного поїзда."
    en: "The driver of the failed train answers for the coupling."
  observed:
    default:
      uk: "Допоміжний поїзд чекав на зчеплення з {since}."
      en: "The helper waited to be coupled from {since}."

works-ready-report:
  seat: works-driver
  clause: "irp:VIII.6.7"
  severity: major
  kept:
    uk: "Доповідь про готовність з’єднаного поїзда"
    en: "Reported the joined train ready"
  broken:
    uk: "З’єднаний поїзд рушив без доповіді"
    en: "The joined train moved unreported"
  statement:
    uk: "Перед рухом з’єднаного поїзда доповісти ДЦХ про готовність."
    en: "Before the joined train moves, tell the dispatcher that it is ready."
  reason:
    uk: "Маршрут для з’єднаного поїзда визначає ДЦХ."
    en: "The dispatcher decides where the joined train goes."
  observed:
    default:
      uk: "Поїзди рушили, а ДЦХ про готовність не доповіли."
      en: "The trains moved before the dispatcher was told that they were ready."
