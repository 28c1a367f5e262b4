# Shunting and turning back.

shunt-speed:
  clause: irp:IV.1.15
  also: ["irp:IV.1.17", "isi:III.5.2"]
  severity: major
  kept:
    uk: "Швидкість на маневрах дотримано"
    en: "Speed kept in shunting"
  broken:
    uk: "Перевищено швидкість на маневрах"
    en: "Too fast in shunting"
  statement:
    uk: "На маневрах: {shunt_speed} км/год за дозвільним вогнем (типове значення запозичено з ПТЕ метрополітенів РФ, п. 17.26), {shunt_slow_speed} за заборонним, {yard_speed} на паркових коліях і {yard_back_speed} там же заднім ходом."
    en: "Shunting: {shunt_speed} km/h on a clear signal (the default is borrowed from the Russian metros' ПТЕ, cl. 17.26), {shunt_slow_speed} past one at danger, {yard_speed} in the yard, and {yard_back_speed} when setting back there."
  reason:
    uk: "Маневрові колії короткі, а стрілки на них круті."
    en: "Shunting tracks are short, and their points are sharp."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

near-stock-speed:
  clause: irp:IV.1.15
  severity: major
  kept:
    uk: "Швидкість біля іншого состава дотримано"
    en: "Speed kept near other stock"
  broken:
    uk: "Перевищено швидкість біля іншого состава"
    en: "Too fast near other stock"
  statement:
    uk: "Останні {approach_distance} м до іншого состава їхати не швидше за {approach_speed} км/год. Типові значення запозичено з ПТЕ метрополітенів РФ, п. 17.26."
    en: "Keep to {approach_speed} km/h over the last {approach_distance} m to other stock. The defaults are borrowed from the Russian metros' ПТЕ, cl. 17.26."
  reason:
    uk: "Біля состава можуть працювати люди."
    en: "People may be working by it."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

stop-at-berth:
  clause: isi:VI.4.3
  also: ["isi:III.5.2"]
  severity: minor
  kept:
    uk: "Зупинка біля знака на станційній колії"
    en: "Stopped at the siding's mark"
  broken:
    uk: "Проїзд знака зупинки на станційній колії"
    en: "Overran the siding's mark"
  statement:
    uk: "На станційній колії зупиняти кабіну біля знака зупинки, не далі ніж за {mark_tolerance} м за ним."
    en: "In a siding, stop the cab at the mark, and no more than {mark_tolerance} m beyond it."
  reason:
    uk: "Далі — упор або інший состав."
    en: "Beyond it is a buffer stop or another train."
  observed:
    default:
      uk: "Кабіна стала на {metres} м далі від знака."
      en: "The cab stopped {metres} m beyond the mark."

call-out-signal:
  clause: irp:IV.1.24
  severity: minor
  kept:
    uk: "Показання світлофора названо вголос"
    en: "Called out the aspect"
  broken:
    uk: "Показання світлофора не названо вголос"
    en: "Did not call out the aspect"
  statement:
    uk: "На маневрах уголос називати показання кожного світлофора."
    en: "In shunting, say each signal's aspect aloud."
  reason:
    uk: "Сказане вголос важче побачити хибно."
    en: "What is said aloud is harder to misread."
  observed:
    default:
      uk: "Світлофор {signal} проїхано мовчки."
      en: "Signal {signal} was passed in silence."
    wrong:
      uk: "Показання світлофора {signal} названо неправильно."
      en: "The aspect of signal {signal} was called wrongly."

call-out-points:
  clause: irp:IV.1.24
  severity: minor
  kept:
    uk: "Положення стрілок названо вголос"
    en: "Called out the points"
  broken:
    uk: "Положення стрілок не названо вголос"
    en: "Did not call out the points"
  statement:
    uk: "На маневрах дивитися на гостряки й уголос підтверджувати, що стрілки стоять за маршрутом."
    en: "In shunting, look at the blades, and say aloud that the points lie right."
  reason:
    uk: "Це остання перевірка перед розрізом стрілки."
    en: "It is the last check before they are trailed."
  observed:
    default:
      uk: "Стрілку {points} проїхано мовчки."
      en: "Points {points} were passed in silence."

shunt-signal-repeated:
  clause: irp:IV.1.12
  also: ["irp:IV.1.6", "isi:VII.2.1"]
  severity: minor
  kept:
    uk: "Свисток у відповідь на маневровий сигнал"
    en: "Sounded in answer to the shunting signal"
  broken:
    uk: "Немає свистка у відповідь на маневровий сигнал"
    en: "Did not sound in answer to the shunting signal"
  statement:
    uk: "Ручний сигнал «рухатися до мене» підтвердити одним довгим свистком."
    en: "Confirm a hand signal to come on with one long blast."
  reason:
    uk: "Черговий має знати, що состав зараз рушить."
    en: "The officer must know that the train is about to move."
  observed:
    default:
      uk: "Состав рушив за ручним сигналом, не повторивши його свистком."
      en: "The train went on the hand signal without repeating it."

wrong-route:
  clause: irp:IV.1.24
  severity: critical
  kept:
    uk: "Розбіжність у маршруті з’ясовано"
    en: "Queried the wrong route"
  broken:
    uk: "Рух маршрутом, що суперечить розпорядженню"
    en: "Took a route that contradicted the instruction"
  statement:
    uk: "Якщо маршрутний покажчик показує не ту колію, яку назвав диспетчер, стояти й з’ясувати."
    en: "If the route indicator shows a track other than the one that the dispatcher named, stand and ask."
  reason:
    uk: "Хтось помилився, і на тій колії вас не чекають."
    en: "Someone has slipped, and nobody on that track expects the train."
  observed:
    default:
      uk: "Покажчик світлофора {signal} показував іншу колію, а состав поїхав."
      en: "The indicator on signal {signal} showed another track, and the train went."

turnback-hand-over-horn:
  clause: isi:IX.1
  severity: minor
  kept:
    uk: "Свисток про передачу керування"
    en: "Sounded to hand over control"
  broken:
    uk: "Немає свистка про передачу керування"
    en: "Did not sound to hand over control"
  statement:
    uk: "Привівши состав на колію обороту, передати керування двома довгими свистками."
    en: "Having brought the train into the turnback siding, hand over control with two long blasts."
  reason:
    uk: "Состав не може мати двох машиністів водночас."
    en: "A train cannot have two drivers at once."
  observed:
    default:
      uk: "Кабіну змінено без двох довгих свистків."
      en: "The ends were changed with no two long blasts."

turnback-start-horn:
  clause: isi:IX.1
  severity: minor
  kept:
    uk: "Свисток перед виїздом із колії обороту"
    en: "Sounded before leaving the turnback siding"
  broken:
    uk: "Немає свистка перед виїздом із колії обороту"
    en: "Did not sound before leaving the turnback siding"
  statement:
    uk: "Перед виїздом із колії обороту подати один довгий свисток."
    en: "Sound one long blast before leaving the turnback siding."
  reason:
    uk: "Другий машиніст і працівники в тупику дізнаються, що состав рушає."
    en: "It tells the other driver, and staff in the siding, that the train is moving."
  observed:
    default:
      uk: "Состав виїхав із колії обороту без довгого свистка."
      en: "The train left the siding with no long blast."

shunt-pedal:
  clause: isi:III.5.2
  severity: minor
  kept:
    uk: "Педаль натиснуто на маневрах за запрошувальним"
    en: "Held the pedal on a call-on shunt"
  broken:
    uk: "На маневрах за запрошувальним відпущено педаль"
    en: "Let go of the pedal on a call-on shunt"
  statement:
    uk: "На маневрах за запрошувальним сигналом тримати педаль пильності до наступного світлофора чи знака зупинки, навіть за дозвільного коду."
    en: "On a shunt by the call-on signal, hold the vigilance pedal to the next signal or the stop mark, even on a permissive code."
  reason:
    uk: "Цього маршруту автоматика не перевіряла."
    en: "The signalling has not proved this route."
  observed:
    default:
      uk: "Педаль було відпущено до кінця маршруту."
      en: "The pedal was let go before the end of the route."
