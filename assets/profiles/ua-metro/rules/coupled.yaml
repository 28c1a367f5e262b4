# Two trains coupled.

end-cocks:
  clause: irp:III.6.11
  severity: critical
  kept:
    uk: "Кінцеві крани відкрито"
    en: "Opened the end cocks"
  broken:
    uk: "Кінцеві крани не відкрито"
    en: "The end cocks were left shut"
  statement:
    uk: "Після зчеплення відкрити кінцеві крани свого поїзда, якщо магістралі цілі."
    en: "After coupling, open this train's end cocks if the pipes are sound."
  reason:
    uk: "Інакше кран машиніста гальмує лише половину вагонів."
    en: "Otherwise the driver's valve brakes only half the cars."
  observed:
    default:
      uk: "З’єднаний поїзд рушив із закритими кінцевими кранами."
      en: "The coupled trains moved with the end cocks shut."

brake-test:
  clause: irp:III.6.11
  severity: major
  kept:
    uk: "Гальма випробувано за манометрами"
    en: "Tested the brakes by the gauges"
  broken:
    uk: "Гальма не випробувано після зчеплення"
    en: "No brake test after coupling"
  statement:
    uk: "З’єднавши магістралі, загальмувати й відпустити краном у кабіні біля місця зчеплення, стежачи за манометрами."
    en: "With the pipes joined, apply and release by the valve in the cab at the coupling, watching the gauges."
  reason:
    uk: "Лише так видно, що повітря проходить крізь обидва поїзди."
    en: "Only this shows that air passes through both trains."
  observed:
    default:
      uk: "З’єднаний поїзд рушив без проби гальм на стоянці."
      en: "The coupled trains moved with no standing brake test."

intercom-test:
  clause: irp:III.6.11
  severity: major
  kept:
    uk: "Зв’язок між поїздами перевірено"
    en: "Tested the intercom"
  broken:
    uk: "Зв’язок між поїздами не перевірено"
    en: "The intercom was not tested"
  statement:
    uk: "До початку руху переконатися, що машиністи чують один одного з кабін."
    en: "Before moving, make sure that the drivers hear each other from their cabs."
  reason:
    uk: "Задній машиніст не бачить колії й керує лише за командами."
    en: "The rear driver cannot see the line, and drives only by what is said."
  observed:
    default:
      uk: "З’єднаний поїзд рушив без перевірки зв’язку."
      en: "The coupled trains moved with no intercom test."

helper-ars-off:
  clause: irp:III.6.11
  also: ["irp:III.6.20", "irp:III.6.21"]
  severity: minor
  kept:
    uk: "АЛС-АРШ вимкнено для руху у зчепі"
    en: "Switched the ALS-ARS off for the coupled run"
  broken:
    uk: "АЛС-АРШ не вимкнено для руху у зчепі"
    en: "The ALS-ARS was left on for the coupled run"
  statement:
    uk: "Вимкнути АЛС-АРШ у допоміжному поїзді, що штовхає зчеп, а також коли зчеп іде в неправильному напрямку."
    en: "Switch the ALS-ARS off in a helper that pushes, and whenever the pair runs in the wrong direction."
  reason:
    uk: "Код до такого поїзда не доходить, і АРШ гальмуватиме весь зчеп."
    en: "No code reaches such a train, and its ARS would brake them both."
  observed:
    default:
      uk: "З’єднаний поїзд рушив, а АЛС-АРШ залишилася ввімкненою."
      en: "The coupled trains moved with the ALS-ARS still on."

ready-report:
  clause: irp:III.6.11
  also: ["irp:III.6.25"]
  severity: major
  kept:
    uk: "Доповідь про готовність зчепу"
    en: "Reported the trains ready"
  broken:
    uk: "Рух зчепу без доповіді про готовність"
    en: "Moved with no report of being ready"
  statement:
    uk: "До початку руху доповісти диспетчеру, що зчеп готовий. Доповідає машиніст несправного поїзда, а якщо той не виходив на зв’язок — допоміжного."
    en: "Before moving, tell the dispatcher that the trains are ready. The failed train's driver reports; if that train was silent, the helper's does."
  reason:
    uk: "Диспетчер має звільнити шлях поїзду подвійної довжини."
    en: "The dispatcher must clear the way for a train of twice the length."
  observed:
    default:
      uk: "З’єднаний поїзд рушив, а диспетчер про готовність не почув."
      en: "The coupled trains moved before the dispatcher heard that they were ready."

running-brake-test:
  clause: irp:III.6.12
  also: ["irp:III.6.13"]
  severity: major
  kept:
    uk: "Гальма випробувано в русі"
    en: "Tried the brakes on the move"
  broken:
    uk: "Гальма не випробувано в русі"
    en: "The brakes were not tried on the move"
  statement:
    uk: "Машиніст, який керує гальмами зчепу, на перших {running_test_distance} м пригальмовує краном, доки швидкість не спаде на {running_test_drop} км/год."
    en: "Within the first {running_test_distance} m, the driver who works the brakes applies the valve until the speed drops by {running_test_drop} km/h."
  reason:
    uk: "Манометри показують тиск, але не те, як гальмує зчеп."
    en: "Gauges show pressure, not how the trains stop."
  observed:
    default:
      uk: "Зчеп пройшов початок шляху без пробного гальмування краном."
      en: "The coupled trains ran on with no trial of the driver's valve."

coupled-speed:
  clause: irp:III.6.20
  also: ["irp:III.6.19", "irp:III.6.21"]
  severity: major
  kept:
    uk: "Швидкість зчепу дотримано"
    en: "Speed kept while coupled"
  broken:
    uk: "Перевищено швидкість зчепу"
    en: "Too fast while coupled"
  statement:
    uk: "У зчепі: {coupled_speed} км/год; {coupled_second_cab_speed}, коли і тягою, і гальмами керують із другого поїзда; {coupled_wrong_way_speed} у неправильному напрямку."
    en: "Coupled: {coupled_speed} km/h; {coupled_second_cab_speed} when both power and brakes are worked from the second train; {coupled_wrong_way_speed} in the wrong direction."
  reason:
    uk: "Зчеп удвічі довший, а команда доходить до гальм пізніше."
    en: "The train is twice as long, and a command takes longer to reach the brakes."
  observed:
    default:
      uk: "У зчепі швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "While coupled the speed reached {peak} km/h; {limit} is allowed."

coupled-pedal:
  clause: irp:III.6.20
  severity: minor
  kept:
    uk: "Педаль пильності натиснуто в другому поїзді"
    en: "Held the pedal in the second train"
  broken:
    uk: "У другому поїзді відпущено педаль"
    en: "Let go of the pedal in the second train"
  statement:
    uk: "Штовхаючи несправний поїзд, тримати педаль пильності."
    en: "Hold the vigilance pedal while pushing the failed train."
  reason:
    uk: "Коли АЛС-АРШ вимкнено, лише педаль засвідчує, що машиніст на місці."
    en: "With the ALS-ARS off, only the pedal shows that the driver is there."
  observed:
    default:
      uk: "Педаль було відпущено без гальмування, і поїзд загальмувався сам."
      en: "The pedal was up and the driver was not braking; the train braked by itself."

coupled-on-command:
  clause: irp:III.6.14
  also: ["irp:III.6.20"]
  severity: major
  kept:
    uk: "Тяга за командою з головної кабіни"
    en: "Took power on the leading cab's word"
  broken:
    uk: "Тяга без команди з головної кабіни"
    en: "Took power without the leading cab's word"
  statement:
    uk: "У другому поїзді тримати тягу лише тоді, коли це велить машиніст головної кабіни."
    en: "In the second train, hold power only while the driver in the leading cab calls for it."
  reason:
    uk: "Колію, світлофори й код АЛС бачить тільки він."
    en: "Only that driver can see the line, the signals and the code."
  observed:
    default:
      uk: "Контролер стояв у тязі, хоча головна кабіна тяги не просила."
      en: "The controller was on power though the leading cab had not called for it."

coupled-lookout:
  clause: irp:III.6.14
  also: ["irp:III.6.13"]
  severity: critical
  kept:
    uk: "Машиніст був у головній кабіні"
    en: "Kept lookout in the leading cab"
  broken:
    uk: "Головна кабіна без машиніста"
    en: "The leading cab was empty"
  statement:
    uk: "Поки поїзд штовхають, бути в головній кабіні й пильнувати колію."
    en: "While the train is pushed, stay in the leading cab and watch the line."
  reason:
    uk: "Більше ніхто не бачить, що попереду."
    en: "Nobody else can see what is ahead."
  observed:
    default:
      uk: "Зчеп рушив, коли в головній кабіні нікого не було."
      en: "The coupled trains moved with nobody in the leading cab."

coupled-detrain:
  clause: irp:III.6.8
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
