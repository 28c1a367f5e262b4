# A station officer: the platform, portable signals and the contact rail.

post-ready-safe:
  seat: station
  clause: irp:III.2.16
  also: ["isi:V.3"]
  severity: critical
  kept:
    uk: "Сигнал готовності після огляду поїзда"
    en: "Gave the ready signal when all was safe"
  broken:
    uk: "Сигнал готовності зарано"
    en: "Gave the ready signal too soon"
  statement:
    uk: "Білий диск піднімати, лише коли висадку й посадку закінчено, нікого не затиснуто й перешкод немає."
    en: "Raise the white disc only when everyone is off and on, nobody is caught, and nothing is in the way."
  reason:
    uk: "Машиніст рушає за вашим сигналом, бо сам бачить не всі двері."
    en: "The driver starts on your signal, and cannot see every door."
  observed:
    default:
      uk: "Поїзду № {train} подано сигнал до закінчення висадки й посадки."
      en: "Train No. {train} had the signal before everyone was off and on."
    caught:
      uk: "Поїзду № {train} подано сигнал, коли дверима затиснуло людину."
      en: "Train No. {train} had the signal with someone caught in its doors."
    blocked:
      uk: "Поїзду № {train} подано сигнал, коли попереду була перешкода або людина."
      en: "Train No. {train} had the signal with something or someone ahead of it."

post-ready-in-time:
  seat: station
  clause: irp:III.2.16
  also: ["isi:V.3"]
  severity: minor
  kept:
    uk: "Сигнал готовності вчасно"
    en: "Gave the ready signal in time"
  broken:
    uk: "Поїзд чекав на сигнал"
    en: "A train waited for its signal"
  statement:
    uk: "Там, де це встановлено, подати сигнал готовності або «Зачинити двері» протягом {route_time} с, відколи поїзд готовий."
    en: "Where it is required, give the ready signal, or «close the doors», within {route_time} s of the train's being ready."
  reason:
    uk: "Без нього машиніст не рушить."
    en: "The driver will not start without it."
  observed:
    default:
      uk: "Готовий поїзд № {train} стояв без сигналу."
      en: "Train No. {train} stood ready with no signal."

post-hand-signal:
  seat: station
  clause: isi:V.5
  also: ["isi:V.4", "irp:III.2.12", "irp:III.2.18", "irp:III.4.17"]
  severity: major
  kept:
    uk: "Потрібний ручний сигнал подано"
    en: "Gave the right hand signal"
  broken:
    uk: "Потрібного ручного сигналу не було"
    en: "The right hand signal was not given"
  statement:
    uk: "Пропускати поїзд без зупинки чи приймати від торця платформи — рухом білого диска над головою. Зупиняти поїзд, що йде без зупинки, — червоним диском по колу."
    en: "Move the white disc overhead to let a train through or call it in from the platform's end. Swing the red disc in a circle to stop one that is running through."
  reason:
    uk: "Машиніст читає рух диска, а не ваш намір."
    en: "The driver reads the disc's movement, not your intention."
  observed:
    default:
      uk: "Поїзд № {train} не отримав сигналу «{gesture}»."
      en: "Train No. {train} was not shown the {gesture}."

post-movement-report:
  seat: station
  clause: irp:III.4.16
  also: ["irp:III.2.18"]
  severity: major
  kept:
    uk: "Доповідь про рух поїзда"
    en: "Reported a train's movement"
  broken:
    uk: "Немає доповіді про рух поїзда"
    en: "Did not report a train's movement"
  statement:
    uk: "Про відправлення, проходження й прибуття поїзда в неправильному напрямку, як і про пропуск за ручним сигналом, доповісти ДЦХ протягом {report_time} с."
    en: "Tell the dispatcher within {report_time} s when a train in the wrong direction leaves, passes or arrives, and when one is waved through."
  reason:
    uk: "За цими доповідями диспетчер вирішує, коли відкривати колію."
    en: "On these reports the dispatcher decides when to reopen the track."
  observed:
    default:
      uk: "Поїзд № {train}, {what} о {since}: доповіді не було."
      en: "Train No. {train}, {what} at {since}: there was no report."

post-tail-lights:
  seat: station
  clause: irp:III.2.17
  also: ["irp:III.2.16"]
  severity: major
  kept:
    uk: "Доповідь про хвостові вогні"
    en: "Reported dark tail lights"
  broken:
    uk: "Немає доповіді про хвостові вогні"
    en: "Did not report dark tail lights"
  statement:
    uk: "Про згаслі хвостові вогні доповісти ДЦХ протягом {report_time} с."
    en: "Report dark tail lights to the dispatcher within {report_time} s."
  reason:
    uk: "З кабіни їх не видно: машиніст дізнається від диспетчера."
    en: "They cannot be seen from the cab: the driver learns of it from the dispatcher."
  observed:
    default:
      uk: "Поїзд № {train} стояв біля платформи без хвостових вогнів о {since}."
      en: "Train No. {train} stood at the platform with no tail lights at {since}."

post-tail-lights-warning:
  seat: station
  clause: irp:III.2.17
  severity: major
  kept:
    uk: "Наступного машиніста попереджено"
    en: "Warned the next driver"
  broken:
    uk: "Наступного машиніста не попереджено"
    en: "The next driver was not warned"
  statement:
    uk: "Про згаслі хвостові вогні попередити машиніста поїзда, що йде слідом, доки він не залишив станцію."
    en: "Warn the driver of the following train of dark tail lights before it leaves the station."
  reason:
    uk: "У тунелі він не побачить поїзда попереду."
    en: "In the tunnel the train ahead will not be seen."
  observed:
    default:
      uk: "Поїзд № {train} не знав про згаслі вогні поїзда № {ahead}."
      en: "Train No. {train} did not know of the dark lights of train No. {ahead}."

post-people-warning:
  seat: station
  clause: irp:III.8.2
  severity: critical
  kept:
    uk: "Машиністів попереджено про людей"
    en: "Warned drivers of people"
  broken:
    uk: "Поїзд пішов без попередження про людей"
    en: "A train left unwarned of people"
  statement:
    uk: "За розпорядженням ДЦХ попереджати про людей у тунелі кожного машиніста, який туди відправляється."
    en: "When the dispatcher says so, warn every driver who leaves for that tunnel of the people in it."
  reason:
    uk: "На звичайній швидкості поїзд не зупиниться в межах видимості."
    en: "At its usual speed a train cannot stop within sight."
  observed:
    default:
      uk: "Машиніста поїзда № {train} не попереджено."
      en: "The driver of train No. {train} was not warned."

post-person-stop:
  seat: station
  clause: irp:III.8.3
  also: ["isi:V.1"]
  severity: critical
  kept:
    uk: "Поїзд перед людиною зупинено"
    en: "Stopped a train for a person"
  broken:
    uk: "Поїзд не зупинено"
    en: "The train was not stopped"
  statement:
    uk: "Побачивши людину на колії біля платформи, протягом {urgent_time} с зупинити поїзд, що прибуває: ручним сигналом, по радіо або вхідним світлофором. Не відпускати його, доки людина на колії."
    en: "With someone on the platform track, stop the arriving train within {urgent_time} s: by hand signal, by radio or with the entrance signal. Do not send it on while the person is there."
  reason:
    uk: "Поїзд без напруги котиться далі, а людину машиніст побачить запізно."
    en: "A train rolls on without power, and its driver will see the person too late."
  observed:
    default:
      uk: "Нічого не зроблено, щоб зупинити поїзд № {train}."
      en: "Nothing was done to stop train No. {train}."
    went_on:
      uk: "Поїзду № {train} дозволено рух, коли людина ще була на колії."
      en: "Train No. {train} was told to go on with the person still on the track."

post-person-report:
  seat: station
  clause: irp:III.8.3
  severity: major
  kept:
    uk: "Доповідь про людину на колії"
    en: "Reported a person on the track"
  broken:
    uk: "Немає доповіді про людину на колії"
    en: "Did not report a person on the track"
  statement:
    uk: "Про людину на колії доповісти ДЦХ протягом {report_time} с."
    en: "Report a person on the track to the dispatcher within {report_time} s."
  reason:
    uk: "Наступні поїзди затримує диспетчер."
    en: "It is the dispatcher who holds the trains behind."
  observed:
    default:
      uk: "Людину на колії {track} було видно з {since}."
      en: "The person on track {track} was in sight from {since}."

post-person-power:
  seat: station
  clause: irp:III.8.3
  severity: critical
  kept:
    uk: "Напругу знято"
    en: "Cut the contact rail"
  broken:
    uk: "Контактна рейка лишилася під напругою"
    en: "The contact rail stayed live"
  statement:
    uk: "Протягом {report_time} с зняти напругу з контактної рейки цієї колії або подати заявку. Виводити людину — коли напруги вже немає."
    en: "Within {report_time} s, cut that track's contact rail or ask for it to be cut. Lead the person out once it is off."
  reason:
    uk: "Контактна рейка лежить під краєм платформи, саме там, де людина шукатиме опори."
    en: "The contact rail lies under the platform's edge, just where a person will reach for a hold."
  observed:
    default:
      uk: "На колії {track} напругу не знято."
      en: "The rail of track {track} was not cut."
    went_down:
      uk: "Людину виводили з колії {track} під напругою."
      en: "The person was fetched from track {track} with the rail live."

post-person-out:
  seat: station
  clause: irp:III.8.3
  severity: major
  kept:
    uk: "Людину виведено й передано поліції"
    en: "Led a person out and handed them over"
  broken:
    uk: "Людину виведено не за порядком"
    en: "The person was not properly led out"
  statement:
    uk: "Вивести людину на платформу через торцеві двері й передати поліції чи охороні протягом {entry_time} с."
    en: "Lead the person to the platform by the end door, and hand them to the police or the guards, within {entry_time} s."
  reason:
    uk: "Через край платформи шлях лежить над контактною рейкою."
    en: "The way over the platform's edge crosses the contact rail."
  observed:
    default:
      uk: "Людину, помічену о {since}, не виведено або не передано поліції."
      en: "The person seen at {since} was not led out, or not handed over."
    edge:
      uk: "Людину піднімали через край платформи."
      en: "The person was brought up over the platform's edge."

post-protect:
  seat: station
  clause: isi:IV.2.1
  severity: major
  kept:
    uk: "Перешкоду огороджено"
    en: "Protected an obstacle"
  broken:
    uk: "Перешкоду не огороджено як слід"
    en: "An obstacle was not properly protected"
  statement:
    uk: "Перешкоду на головній колії огородити червоними щитами з обох боків не ближче ніж за {red_board} м; на ухилі від {steep_site} ‰ чи в кривій радіусом до {tight_curve} м — за {red_board_far} м."
    en: "Put red boards on both sides of an obstacle on a main track, at least {red_board} m off; {red_board_far} m on a gradient of {steep_site} ‰ or more, or a curve of radius {tight_curve} m or less."
  reason:
    uk: "Ця відстань лишається поїзду, який проїде щит."
    en: "That distance is what is left to a train that overruns the board."
  observed:
    default:
      uk: "Колія {track}, ордината {metre} м: з обох боків не було щитів за {distance} м або далі."
      en: "Track {track}, chainage {metre} m: there were no boards {distance} m or more off on both sides."
    removed:
      uk: "Колія {track}, ордината {metre} м: щити знято, коли перешкода ще була на місці."
      en: "Track {track}, chainage {metre} m: boards were taken in with the obstacle still there."

post-protect-order:
  seat: station
  clause: isi:IV.2.1
  severity: major
  kept:
    uk: "Перший щит з боку поїзда"
    en: "Put the first board toward the trains"
  broken:
    uk: "Перший щит не з того боку"
    en: "The first board went on the wrong side"
  statement:
    uk: "Перший червоний щит ставити з боку, звідки очікується поїзд."
    en: "Put the first red board on the side from which a train is expected."
  reason:
    uk: "Поки ви йдете на дальній бік, місце з ближнього відкрите."
    en: "While you walk to the far side, the near one is open."
  observed:
    default:
      uk: "На колії {track} спершу огороджено дальній від поїздів бік."
      en: "On track {track} the side away from the trains was protected first."

post-protect-siding:
  seat: station
  clause: isi:IV.3.2
  severity: major
  kept:
    uk: "Станційну колію ізольовано"
    en: "Isolated a station track"
  broken:
    uk: "Станційну колію не ізольовано"
    en: "A station track was not isolated"
  statement:
    uk: "За перешкоди на станційній колії стрілки, що ведуть туди, відвести й заперти на закладку та замок, а на самому місці поставити червоний щит."
    en: "With an obstacle on a station track, turn the points that lead there away, clamp and padlock them, and put a red board at the place itself."
  reason:
    uk: "Заперту стрілку не переведуть на цю колію навіть помилково."
    en: "Clamped points cannot be set for that track even by mistake."
  observed:
    default:
      uk: "Колія {track}: не заперто всі стрілки або немає щита на ординаті {metre} м."
      en: "Track {track}: not all the points were clamped, or there was no board at chainage {metre} m."
    removed:
      uk: "Колія {track}: щит чи закладку знято, коли перешкода ще була на місці."
      en: "Track {track}: the board or a clamp was taken off with the obstacle still there."

post-slow-boards:
  seat: station
  clause: isi:IV.1.4
  also: ["isi:IV.1.2"]
  severity: major
  kept:
    uk: "Сигнали зменшення швидкості на місці"
    en: "Placed the speed boards"
  broken:
    uk: "Сигнали зменшення швидкості не на місці"
    en: "The speed boards were out of place"
  statement:
    uk: "Жовтий щит ставити перед небезпечним місцем, зелений — за ним, на відстані {yellow_board_4}, {yellow_board_5} або {yellow_board_6} м для поїздів із 4, 5 або 6 вагонів."
    en: "Put the yellow board before the site and the green beyond it, {yellow_board_4}, {yellow_board_5} or {yellow_board_6} m off for trains of 4, 5 or 6 cars."
  reason:
    uk: "Коли кабіна біля зеленого щита, хвіст уже зійшов із небезпечного місця."
    en: "With the cab at the green board, the tail has left the site."
  observed:
    default:
      uk: "Жовтий щит мав стояти на ординаті {yellow} м, зелений — на {green} м."
      en: "The yellow board belonged at chainage {yellow} m, and the green at {green} m."

post-light-signal:
  seat: station
  clause: isi:XI.1
  severity: major
  kept:
    uk: "Сигнал освітленням подано правильно"
    en: "Gave a light signal correctly"
  broken:
    uk: "Неправильний сигнал освітленням"
    en: "A light signal was wrong"
  statement:
    uk: "Перед поданням напруги вимикати робоче освітлення на {blink_time} с через {blink_time} с: раз для сигналу часу, двічі для першого попередження, тричі для другого. Якщо воно несправне — аварійне."
    en: "Before the rail goes live, switch the working lights off for {blink_time} s, {blink_time} s apart: once for the time signal, twice for the first warning, three times for the second. If they have failed, use the emergency lights."
  reason:
    uk: "Люди в тунелі рахують вимкнення, щоб знати, скільки в них часу."
    en: "People in the tunnel count the blinks to know how long they have."
  observed:
    default:
      uk: "Мав бути {which} в обох тунелях, вимкнень: {count}."
      en: "It should have been {which} in both tunnels. Blinks needed: {count}."
    timing:
      uk: "Подано {which}, але тривалість вимкнень чи проміжків не та."
      en: "It was {which}, but its blinks or gaps were of the wrong length."

post-power-off-signal:
  seat: station
  clause: isi:XI.5
  severity: major
  kept:
    uk: "Сигнал про зняття напруги"
    en: "Signalled that the rail was off"
  broken:
    uk: "Порушено сигнал про зняття напруги"
    en: "The signal that the rail is off was wrong"
  statement:
    uk: "Коли напругу знято, протягом {report_time} с подати два довгі звуки або оголосити про це. Під напругою цей сигнал не подають."
    en: "Within {report_time} s of the rail's going off, give two long sounds or announce it. Never give that signal with the rail live."
  reason:
    uk: "За цим сигналом нічні бригади спускаються на колію."
    en: "On that signal the night gangs go down onto the track."
  observed:
    default:
      uk: "Напругу знято о {since}, а сигналу не було."
      en: "The rail went off at {since}, and there was no signal."
    live:
      uk: "Сигнал подано, коли рейка була під напругою."
      en: "The signal was given with the rail live."
