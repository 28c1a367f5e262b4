# Speeds that places and conditions set, and the wrong direction.

warning-speed:
  clause: pte-ru:18.43
  also: ["pte-ru:18.31", "pte-ru:18.32"]
  severity: major
  kept:
    uk: "Швидкість за попередженням дотримано"
    en: "Speed kept for the warning"
  broken:
    uk: "Перевищено швидкість за попередженням"
    en: "Too fast for the warning"
  statement:
    uk: "На пікетах, названих у попередженні, тримати вказану в ньому швидкість усім поїздом, навіть якщо щитів немає."
    en: "Keep the warning's speed with the whole train over the pickets that it names, even if there are no boards."
  reason:
    uk: "Колія там не витримує звичайної швидкості, а АРШ про це не знає."
    en: "The track there cannot take line speed, and the ARS does not know it."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

board-speed:
  clause: pte-ru:18.26
  also: ["pte-ru:18.39"]
  severity: major
  kept:
    uk: "Швидкість між жовтим і зеленим щитами дотримано"
    en: "Speed kept between the yellow and green boards"
  broken:
    uk: "Перевищено швидкість між жовтим і зеленим щитами"
    en: "Too fast between the yellow and green boards"
  statement:
    uk: "Між переносними сигналами зменшення швидкості тримати швидкість із попередження, а без нього — {board_speed} км/год."
    en: "Between portable signals to slow down, keep the warning's speed, or {board_speed} km/h if there is no warning."
  reason:
    uk: "Зелений щит стоїть там, де хвіст поїзда вже зійшов із небезпечного місця."
    en: "The green board stands where the tail has just cleared the site."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

sign-speed:
  clause: pte-ru:18.43
  also: ["pte-ru:18.25"]
  severity: major
  kept:
    uk: "Швидкість за знаком дотримано"
    en: "Speed kept for the sign"
  broken:
    uk: "Перевищено швидкість за знаком"
    en: "Too fast for the sign"
  statement:
    uk: "Не перевищувати швидкість, вказану на знаку, до знака її кінця або нового знака."
    en: "Keep to a speed sign's figure as far as its end sign, or the next one."
  reason:
    uk: "Обмеження, нижче за 40 км/год, код передати не може."
    en: "No code can carry a limit below 40 km/h."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

visibility-speed:
  clause: pte-ru:18.35
  also: ["pte-ru:18.36", "pte-ru:18.26"]
  severity: major
  kept:
    uk: "Швидкість відповідала поганій видимості"
    en: "Speed suited the poor visibility"
  broken:
    uk: "Зашвидко для поганої видимості"
    en: "Too fast for the poor visibility"
  statement:
    uk: "У тумані чи диму їхати так, щоб устигнути зупинитися в межах видимого; коли видно не далі {blind_sight} м — {blind_speed} км/год."
    en: "In fog or smoke, run so as to stop within sight; at {blind_speed} km/h when that is {blind_sight} m or less."
  reason:
    uk: "Код не попередить ні про людину, ні про перешкоду."
    en: "No code warns of a person or an obstacle."
  observed:
    default:
      uk: "Видно було {sight} м, а швидкість становила {speed} км/год замість щонайбільше {limit}."
      en: "With {sight} m in sight the speed was {speed} km/h, where {limit} is the most."

water-speed:
  clause: pte-ru:18.37
  also: ["pte-ru:18.26"]
  severity: major
  kept:
    uk: "Швидкість на затопленій колії дотримано"
    en: "Speed kept through the water"
  broken:
    uk: "Перевищено швидкість на затопленій колії"
    en: "Too fast through the water"
  statement:
    uk: "Вода на рівні підошви рейки: {water_speed} км/год у тунелі й {water_open_speed} на поверхні. Вище головки: {deep_water_speed}. Для проміжного рівня тут узято перші швидкості."
    en: "Water at the rail foot: {water_speed} km/h in the tunnel and {water_open_speed} on the surface. Over the rail head: {deep_water_speed}. A level between is taken here as the first."
  reason:
    uk: "Вода ховає розмиту колію й заливає обладнання під вагонами."
    en: "Water hides a washout, and floods the gear under the cars."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

run-through-speed:
  clause: pte-ru:18.26
  severity: major
  kept:
    uk: "Швидкість уздовж платформи дотримано"
    en: "Speed kept through the station"
  broken:
    uk: "Станцію проїхано зашвидко"
    en: "Too fast through the station"
  statement:
    uk: "Платформу без зупинки проїжджати не швидше за {run_through_speed} км/год."
    en: "Run through a platform at no more than {run_through_speed} km/h."
  reason:
    uk: "Люди чекають, що поїзд зупиниться, і підходять до краю."
    en: "People expect the train to stop, and move to the edge."
  observed:
    default:
      uk: "Уздовж платформи станції {station} швидкість сягнула {peak} км/год."
      en: "Along the platform of {station} the speed reached {peak} km/h."

turnout-speed:
  clause: pte-ru:18.26
  severity: major
  kept:
    uk: "Швидкість по стрілці дотримано"
    en: "Speed kept over the points"
  broken:
    uk: "Перевищено швидкість по стрілці"
    en: "Too fast over the points"
  statement:
    uk: "По стрілці на відхилену колію або з неї вести весь поїзд не швидше за {two_yellows_speed} км/год."
    en: "Take the whole train over points to or from a diverging track at no more than {two_yellows_speed} km/h."
  reason:
    uk: "Крива в стрілочному переводі крута й не має підвищення рейки."
    en: "The curve through points is sharp, and has no cant."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

wrong-way-authority:
  clause: pte-ru:18.27
  also: ["pte-ru:18.28", "pte-ru:18.57"]
  severity: critical
  kept:
    uk: "Рух у неправильному напрямку за наказом"
    en: "Went the wrong direction on authority"
  broken:
    uk: "Рух у неправильному напрямку без наказу"
    en: "Went the wrong direction with no authority"
  statement:
    uk: "У неправильному напрямку рушати лише за наказом диспетчера."
    en: "Set off in the wrong direction only on the dispatcher's order."
  reason:
    uk: "Поки колію не закрито наказом, назустріч може йти поїзд."
    en: "Until an order closes the track, a train may be coming the other way."
  observed:
    default:
      uk: "Поїзд рушив у неправильному напрямку без чинного наказу."
      en: "The train set off in the wrong direction with no order in force."

wrong-way-speed:
  clause: pte-ru:18.26
  also: ["pte-ru:18.28"]
  severity: major
  kept:
    uk: "Швидкість у неправильному напрямку дотримано"
    en: "Speed kept in the wrong direction"
  broken:
    uk: "Перевищено швидкість у неправильному напрямку"
    en: "Too fast in the wrong direction"
  statement:
    uk: "У неправильному напрямку — {wrong_way_speed} км/год, навіть без пасажирів; за двостороннього руху локомотивною бригадою — {two_way_speed}."
    en: "In the wrong direction: {wrong_way_speed} km/h, even when empty; {two_way_speed} with a crew of two in two-way working."
  reason:
    uk: "У цьому напрямку колію не кодовано, і про перешкоду ніщо не попередить."
    en: "The track is not coded for this direction, so nothing warns of what is ahead."
  observed:
    default:
      uk: "У неправильному напрямку швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "In the wrong direction the speed reached {peak} km/h; {limit} is allowed."

no-setting-back:
  clause: pte-ru:18.58
  severity: critical
  kept:
    uk: "Осаджування через загоряння"
    en: "Set back because of a fire"
  broken:
    uk: "Поїзд осаджено"
    en: "Set the train back"
  statement:
    uk: "Не осаджувати поїзд. Виняток — загоряння в поїзді, який лише частково виїхав зі станції."
    en: "Do not set the train back. The exception is a fire in a train that has only partly left a station."
  reason:
    uk: "Колію позаду з кабіни не видно, а туди вже може йти інший поїзд."
    en: "The track behind cannot be seen from the cab, and another train may be entering it."
  observed:
    default:
      uk: "Поїзд рушив назад."
      en: "The train moved backwards."

shunt-from-the-front:
  clause: pte-ru:17.18
  also: ["pte-ru:14.8"]
  severity: critical
  kept:
    uk: "Маневри заднім ходом із помічником"
    en: "Shunted backwards with an assistant"
  broken:
    uk: "Маневри заднім ходом без помічника"
    en: "Shunted backwards with no assistant"
  statement:
    uk: "На маневрах керувати з головної кабіни. З іншої — лише тоді, коли в передньому за ходом вагоні є помічник."
    en: "Shunt from the leading cab. Drive from another only with an assistant in the car that leads."
  reason:
    uk: "Інакше ніхто не бачить колії, стрілок і людей попереду."
    en: "Otherwise nobody sees the track, the points or the people ahead."
  observed:
    default:
      uk: "Состав рушив назад, а в передньому за ходом вагоні нікого не було."
      en: "The train moved backwards with nobody in the car that led."

shunt-speed:
  clause: pte-ru:17.26
  severity: major
  kept:
    uk: "Швидкість на маневрах дотримано"
    en: "Speed kept in shunting"
  broken:
    uk: "Перевищено швидкість на маневрах"
    en: "Too fast in shunting"
  statement:
    uk: "Маневри: {shunt_speed} км/год за дозвільним світлофором, {shunt_slow_speed} повз заборонний або не з головної кабіни, {yard_speed} на паркових коліях і {yard_back_speed} там не з головної кабіни."
    en: "Shunting: {shunt_speed} km/h on a clear signal, {shunt_slow_speed} past one at danger or backwards, {yard_speed} in the yard, and {yard_back_speed} there when not driving from the leading cab."
  reason:
    uk: "Маневрові колії короткі, а стрілки на них круті."
    en: "Shunting tracks are short, and their points are sharp."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

near-stock-speed:
  clause: pte-ru:17.26
  severity: major
  kept:
    uk: "Швидкість біля іншого состава дотримано"
    en: "Speed kept near other stock"
  broken:
    uk: "Перевищено швидкість біля іншого состава"
    en: "Too fast near other stock"
  statement:
    uk: "Останні {approach_distance} м до рухомого складу їхати не швидше за {approach_speed} км/год."
    en: "Keep to {approach_speed} km/h over the last {approach_distance} m to other stock."
  reason:
    uk: "Біля состава можуть працювати люди."
    en: "People may be working by it."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

call-out-points:
  clause: pte-ru:18.39
  also: ["pte-ru:17.22"]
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

points-stop:
  clause: pte-ru:18.39
  also: ["pte-ru:17.22"]
  severity: critical
  kept:
    uk: "Зупинка перед стрілкою не за маршрутом"
    en: "Stopped short of points set wrong"
  broken:
    uk: "Наїзд на стрілку не за маршрутом"
    en: "Ran onto points set wrong"
  statement:
    uk: "Побачивши стрілку не за маршрутом, зупинитися до її гостряків."
    en: "On seeing points that lie wrong, stop short of their blades."
  reason:
    uk: "Протишерсна поведе поїзд на чужу колію, а зашерсну він розріже."
    en: "Facing points would send the train down another track, and trailing ones would be forced."
  observed:
    default:
      uk: "На стрілку {points} наїхано, хоча зупинитися було можна."
      en: "The train ran onto points {points}, though there was room to stop."
