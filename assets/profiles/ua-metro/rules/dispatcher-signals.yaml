# The dispatcher. Letting a train past a signal at danger, or away on a stop code.

dispatch-route-checked:
  seat: dispatcher
  clause: irp:II.8
  also: ["irp:VII.10", "irp:III.2.7"]
  severity: critical
  kept:
    uk: "Вільність маршруту перевірено"
    en: "The route was found clear first"
  broken:
    uk: "Маршрут не перевірено"
    en: "The route was not found clear"
  statement:
    uk: "Перед запрошувальним сигналом чи наказом на проїзд дістати від станції підтвердження, що колія вільна, а стрілки стоять правильно."
    en: "Before a call-on signal or an order to pass, get the station's word that the track is clear and the points lie right."
  reason:
    uk: "Світлофор міг не відкритися саме тому, що на колії щось є."
    en: "The signal may be at danger just because something is on the track."
  observed:
    default:
      uk: "Проїзд світлофора {signal} дозволено без огляду маршруту."
      en: "Signal {signal} was to be passed with nobody having looked at the route."
    ignored:
      uk: "Проїзд світлофора {signal} дозволено, хоча станція доповіла: {found}."
      en: "Signal {signal} was to be passed although the station reported: {found}."

dispatch-route-locked:
  seat: dispatcher
  clause: irp:II.8
  also: ["irp:VII.10"]
  severity: critical
  kept:
    uk: "Стрілки в маршруті замкнено"
    en: "The route's points were locked"
  broken:
    uk: "Стрілки в маршруті не замкнено"
    en: "The route's points were not locked"
  statement:
    uk: "Дозволяти проїзд лише тоді, коли стрілки маршруту й охоронні замкнені та мають контроль або заперті на закладку й замок."
    en: "Let a train past only when the route's points and those that guard it are locked and detected, or clamped and padlocked."
  reason:
    uk: "На незамкненій стрілці поїзд може зійти з рейок."
    en: "Unlocked points can derail a train."
  observed:
    default:
      uk: "За світлофором {signal} не замкнено й не заперто стрілки {points}."
      en: "Beyond signal {signal}, points {points} were neither locked nor clamped."
    no_way:
      uk: "Стрілки за світлофором {signal} не вели на жодну колію."
      en: "The points beyond signal {signal} led to no track."

dispatch-caps:
  seat: dispatcher
  clause: irp:II.8
  also: ["irp:VII.10"]
  severity: major
  kept:
    uk: "Червоні ковпачки надіто"
    en: "The red caps were on"
  broken:
    uk: "Червоні ковпачки не надіто"
    en: "The red caps were not on"
  statement:
    uk: "Перед дозволом на проїзд надіти ковпачки на кнопки стрілок маршруту, охоронних стрілок і на маршрутну кнопку. Не знімати їх зі стрілок, доки дозволом не скористалися."
    en: "Before letting a train past, cap the buttons of the route's points, of those that guard it, and of the route. Leave the points capped until the authority has been used."
  reason:
    uk: "Ковпачок не дасть помилково перевести стрілку під поїздом."
    en: "A cap keeps points from being thrown under a train by a slip."
  observed:
    default:
      uk: "Коли дозволили проїзд світлофора {signal}, без ковпачків були: {devices}."
      en: "When signal {signal} was to be passed, these had no cap: {devices}."
    removed:
      uk: "Ковпачок зі стрілки {points} зняли, коли поїзд ще мав проїхати світлофор {signal}."
      en: "The cap came off points {points} with a train still to pass signal {signal}."

dispatch-line-ahead:
  seat: dispatcher
  clause: irp:III.2.11
  also: ["irp:II.8"]
  severity: major
  kept:
    uk: "Поїзний стан на перегоні враховано"
    en: "The state of the run ahead was heeded"
  broken:
    uk: "Пасажирів відправлено на зайнятий перегін"
    en: "Passengers were sent behind a standing train"
  statement:
    uk: "Не відправляти поїзд із пасажирами за заборонного показання на перегін, де інший стоїть уже {long_stand} с."
    en: "Do not let a train with passengers leave on a stop aspect or code for a run where another has stood for {long_stand} s."
  reason:
    uk: "Пасажири надовго застрягнуть у тунелі."
    en: "Its passengers would be shut in the tunnel for long."
  observed:
    default:
      uk: "Поїзд № {train} відправили, коли на перегоні стояв поїзд № {other}."
      en: "Train {train} was sent on while train {other} stood on the run."

dispatch-call-on-first:
  seat: dispatcher
  clause: irp:V.6
  also: ["irp:III.2.6"]
  severity: minor
  kept:
    uk: "Наказ дано, бо запрошувальний сигнал не діяв"
    en: "The order was given because the call-on failed"
  broken:
    uk: "Наказ дано замість запрошувального сигналу"
    en: "An order was given in place of the call-on"
  statement:
    uk: "Давати наказ на проїзд лише тоді, коли запрошувальний сигнал відкрити не можна."
    en: "Give an order to pass only when the call-on signal cannot be lit."
  reason:
    uk: "Запрошувальний сигнал перевіряє контроль стрілок, а слова — ні."
    en: "The call-on signal proves the points' detection; words do not."
  observed:
    default:
      uk: "Запрошувальний сигнал світлофора {signal} був справний."
      en: "The call-on signal of {signal} was in order."

dispatch-call-on-kept:
  seat: dispatcher
  clause: irp:II.8
  severity: major
  kept:
    uk: "Запрошувальний сигнал горів до проїзду кабіни"
    en: "The call-on stayed lit until the cab was past"
  broken:
    uk: "Запрошувальний сигнал погашено зарано"
    en: "The call-on was put out too soon"
  statement:
    uk: "Тримати запрошувальний сигнал відкритим, аж поки кабіна мине світлофор."
    en: "Keep the call-on signal lit until the cab has passed it."
  reason:
    uk: "Інакше машиніст опиняється перед забороною без жодного дозволу."
    en: "Otherwise the driver is left at a stop aspect with no authority."
  observed:
    default:
      uk: "Сигнал на світлофорі {signal} погасили перед поїздом № {train}, що вже рухався."
      en: "The call-on of {signal} was put out ahead of train {train}, which was moving."

dispatch-right-train:
  seat: dispatcher
  clause: irp:III.2.7
  also: ["irp:III.2.10", "irp:V.6"]
  severity: critical
  kept:
    uk: "Наказ на проїзд дістав саме той поїзд"
    en: "The order to pass went to the right train"
  broken:
    uk: "Наказ на проїзд дістав не той поїзд"
    en: "The order to pass went to the wrong train"
  statement:
    uk: "Адресувати наказ на проїзд поїзду, який першим підходить до названого світлофора або щойно його проїхав."
    en: "Address an order to pass to the train that is first at the signal it names, or has just overrun it."
  reason:
    uk: "Інший машиніст проїде заборонне показання тоді, коли маршрут ніхто не перевіряв."
    en: "Another driver will pass the signal at a time when nobody has checked the route."
  observed:
    default:
      uk: "Наказ № {number} щодо світлофора {signal} дістав поїзд № {train}, якого він не стосувався."
      en: "Order No. {number}, for signal {signal}, went to train {train}, which it did not concern."

dispatch-overrun:
  seat: dispatcher
  clause: irp:III.2.10
  severity: major
  kept:
    uk: "Після проїзду світлофора маршрут оглянуто"
    en: "The route was looked at after the overrun"
  broken:
    uk: "Після проїзду світлофора поїзд відправлено з порушенням"
    en: "The train was wrongly sent on after the overrun"
  statement:
    uk: "Поїзд, що проїхав заборонне показання, відправляти тільки наказом і лише після підтвердження станції, що шлях безпечний."
    en: "Send on a train that has overrun a signal only by an order, and only once the station has found the way safe."
  reason:
    uk: "Світлофор міг перекритися через небезпеку попереду."
    en: "The signal may have dropped because of a danger ahead."
  observed:
    default:
      uk: "Поїзд № {train} відправили від світлофора {signal}, не з’ясувавши, що попереду."
      en: "Train {train} was sent on from signal {signal} with nothing known of what lay ahead."
    no_order:
      uk: "Поїзду № {train} після проїзду світлофора {signal} сказали їхати без наказу."
      en: "Train {train} had overrun signal {signal} and was told to go on with no order."

dispatch-pass-speed:
  seat: dispatcher
  clause: irp:III.2.6
  also: ["irp:III.2.7"]
  severity: major
  kept:
    uk: "У дозволі названо правильну швидкість"
    en: "The authority named the right speed"
  broken:
    uk: "У дозволі названо зависоку швидкість"
    en: "The authority named too high a speed"
  statement:
    uk: "У наказі на проїзд світлофора дозволяти не більше ніж {authority_speed} км/год."
    en: "In an order to pass a signal, allow no more than {authority_speed} km/h."
  reason:
    uk: "Машиніст має встигнути зупинитися перед перешкодою."
    en: "The driver must be able to stop short of an obstacle."
  observed:
    default:
      uk: "Ви дозволили {speed} км/год, а можна щонайбільше {limit}."
      en: "You allowed {speed} km/h; the most is {limit}."

dispatch-overrun-speed:
  seat: dispatcher
  clause: irp:III.2.10
  severity: major
  kept:
    uk: "Після проїзду світлофора названо правильну швидкість"
    en: "The right speed was given after the overrun"
  broken:
    uk: "Після проїзду світлофора названо зависоку швидкість"
    en: "Too high a speed was given after the overrun"
  statement:
    uk: "Поїзду, що проїхав заборонне показання, дозволяти далі не більше ніж {order_speed} км/год."
    en: "Allow a train that has overrun a signal to go on at no more than {order_speed} km/h."
  reason:
    uk: "Машиніст має встигнути зупинитися перед перешкодою."
    en: "The driver must be able to stop short of an obstacle."
  observed:
    default:
      uk: "Ви дозволили {speed} км/год, а можна щонайбільше {limit}."
      en: "You allowed {speed} km/h; the most is {limit}."

dispatch-leaving-speed:
  seat: dispatcher
  clause: irp:III.2.11
  severity: major
  kept:
    uk: "Для відправлення названо правильну швидкість"
    en: "The right speed was given for leaving"
  broken:
    uk: "Для відправлення названо зависоку швидкість"
    en: "Too high a speed was given for leaving"
  statement:
    uk: "На «0» чи «ОЧ» дозволяти відправлення зі швидкістю до {och_speed} км/год."
    en: "Let a train leave on «0» or «ОЧ» at no more than {och_speed} km/h."
  reason:
    uk: "Машиніст має встигнути зупинитися перед перешкодою."
    en: "The driver must be able to stop short of an obstacle."
  observed:
    default:
      uk: "Ви дозволили {speed} км/год, а можна щонайбільше {limit}."
      en: "You allowed {speed} km/h; the most is {limit}."
