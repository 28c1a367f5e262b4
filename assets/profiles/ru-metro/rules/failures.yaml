# Failed equipment and brakes.

ars-on:
  clause: pte-ru:18.43
  also: ["pte-ru:18.18"]
  severity: critical
  kept:
    uk: "АЛС-АРШ увімкнено"
    en: "ALS-ARS kept on"
  broken:
    uk: "Рух із вимкненою справною АЛС-АРШ"
    en: "Ran with a sound ALS-ARS off"
  statement:
    uk: "Не їхати з вимкненою АЛС-АРШ, поки працює хоч один комплект. Винятки для неправильного напрямку та зчепу місцеві."
    en: "Do not run with the ALS-ARS off while either set works. The exceptions for the wrong direction and coupled trains are local."
  reason:
    uk: "Без неї ніщо не зупинить поїзд перед зайнятим колом."
    en: "Without it nothing stops the train short of an occupied circuit."
  observed:
    default:
      uk: "Поїзд рухався з вимкненою АЛС-АРШ без підстав для цього."
      en: "The train ran with the ALS-ARS off and no ground for it."

uava-on:
  clause: pte-ru:18.43
  severity: critical
  kept:
    uk: "УАВА увімкнено"
    en: "УАВА kept on"
  broken:
    uk: "Рух із вимкненим УАВА"
    en: "Ran with the УАВА isolated"
  statement:
    uk: "Не вимикати справний УАВА."
    en: "Do not isolate an УАВА that works."
  reason:
    uk: "З вимкненим УАВА автостоп не зупинить поїзд біля заборонного світлофора."
    en: "With it isolated, a train stop cannot stop the train at a red."
  observed:
    default:
      uk: "Зривний клапан був справний, а поїзд рухався з вимкненим УАВА."
      en: "The trip valve was sound, and the train ran with the УАВА isolated."

reserve-at-stand:
  clause: pte-ru:18.18
  severity: major
  kept:
    uk: "Перехід на резервний комплект після зупинки"
    en: "Changed to the reserve set at a stand"
  broken:
    uk: "Перехід на резервний комплект на ходу"
    en: "Changed to the reserve set on the move"
  statement:
    uk: "На резервний комплект АЛС-АРШ переходити лише після повної зупинки."
    en: "Change to the reserve ALS-ARS set only once the train has stopped."
  reason:
    uk: "Під час перемикання швидкість ніщо не контролює."
    en: "Nothing supervises the speed during the change."
  observed:
    default:
      uk: "Комплект перемкнуто на швидкості {speed} км/год."
      en: "The set was changed at {speed} km/h."

als-ars-withdrawal:
  clause: pte-ru:18.18
  severity: major
  kept:
    uk: "Заявка на зняття поїзда"
    en: "Asked for the train to be withdrawn"
  broken:
    uk: "Немає заявки на зняття поїзда"
    en: "No request to withdraw the train"
  statement:
    uk: "Протягом {prepare_time} с після відмови АЛС-АРШ попросити зняти поїзд із лінії, навіть якщо резервний комплект працює."
    en: "Within {prepare_time} s after the ALS-ARS fails, ask for the train to be taken off the line, even if the reserve set works."
  reason:
    uk: "Наступна відмова залишить поїзд без захисту."
    en: "The next failure would leave the train unprotected."
  observed:
    default:
      uk: "Відмова сталася о {since}, а заявки вчасно не було."
      en: "The failure came at {since}, and no request followed in time."

block-request:
  clause: pte-ru:18.18
  severity: major
  kept:
    uk: "Заявку на автоблокування подано"
    en: "Asked for automatic block"
  broken:
    uk: "Немає заявки на автоблокування"
    en: "Did not ask for automatic block"
  statement:
    uk: "Коли не працює жоден комплект АЛС-АРШ, протягом {report_time} с попросити ввімкнути вогні автоматичних світлофорів."
    en: "With neither ALS-ARS set working, ask within {report_time} s for the automatic signals to be lit."
  reason:
    uk: "Далі поїзд можна вести лише за світлофорами."
    en: "From here on only lineside signals can guide the train."
  observed:
    default:
      uk: "АЛС-АРШ не працює з {since}, а заявки вчасно не було."
      en: "The ALS-ARS has been out since {since}, and no request came in time."

block-signals-only:
  clause: pte-ru:18.18
  severity: critical
  kept:
    uk: "Рух за вогнями автоблокування"
    en: "Went by the block signals"
  broken:
    uk: "Проїзд світлофора, який не показує вільності колії"
    en: "Passed a signal that did not show the line clear"
  statement:
    uk: "З вимкненою АЛС-АРШ не проїжджати погаслий чи синій світлофор, що б не показувала АЛС: чекати на вогні автоблокування."
    en: "With the ALS-ARS off, do not pass a dark or blue signal, whatever the ALS shows: wait for the block signals to be lit."
  reason:
    uk: "Ні код, ні такий світлофор тепер не захищають поїзд."
    en: "Neither the code nor such a signal protects the train now."
  observed:
    default:
      uk: "Світлофор {signal} проїхано без дозвільного вогню автоблокування."
      en: "Signal {signal} was passed with no clear block aspect."

no-als-speed:
  clause: pte-ru:18.18
  also: ["pte-ru:18.26"]
  severity: major
  kept:
    uk: "Швидкість із вимкненою АЛС-АРШ дотримано"
    en: "Speed kept with the ALS-ARS off"
  broken:
    uk: "Перевищено швидкість із вимкненою АЛС-АРШ"
    en: "Too fast with the ALS-ARS off"
  statement:
    uk: "З вимкненою АЛС-АРШ — {failure_speed} км/год за будь-якого коду; локомотивною бригадою за вогнями автоблокування — {failure_crew_speed}."
    en: "With the ALS-ARS off: {failure_speed} km/h on any code; {failure_crew_speed} with a crew of two under block signals."
  reason:
    uk: "Тепер поїзд гальмує лише машиніст."
    en: "Only the driver brakes the train now."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

no-als-hold:
  clause: pte-ru:18.21
  also: ["pte-ru:18.26"]
  severity: major
  kept:
    uk: "Швидкість без АЛС після заборонного світлофора дотримано"
    en: "Speed kept with no ALS after a signal at danger"
  broken:
    uk: "Перевищено швидкість без АЛС після заборонного світлофора"
    en: "Too fast with no ALS after a signal at danger"
  statement:
    uk: "З вимкненою АЛС-АРШ тримати {hold_speed} км/год від заборонного світлофора до наступного і ще {hold_time} с за першим дозвільним."
    en: "With the ALS-ARS off, keep to {hold_speed} km/h from a signal at danger to the next, and for {hold_time} s beyond the first clear one."
  reason:
    uk: "Хвіст поїзда ще на ділянці, де може бути зламана рейка."
    en: "The tail is still on track that may have a broken rail."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

limiter-speed:
  clause: pte-ru:18.26
  severity: major
  kept:
    uk: "Швидкість з обмежувачем дотримано"
    en: "Speed kept on the limiter"
  broken:
    uk: "Перевищено швидкість з обмежувачем"
    en: "Too fast on the limiter"
  statement:
    uk: "З обмежувачем швидкості — не більше {limiter_speed} км/год."
    en: "On the limiter, keep to {limiter_speed} km/h."
  reason:
    uk: "Обмежувач не замінює АРШ повністю."
    en: "The limiter is no full substitute for the ARS."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."
    ars:
      uk: "Поїзд ішов у тязі, доки на швидкості {peak} км/год не втрутився обмежувач."
      en: "The train stayed on power until the limiter stepped in at {peak} km/h."

failure-pedal:
  clause: pte-ru:18.18
  also: ["pte-ru:18.26"]
  severity: minor
  kept:
    uk: "Педаль пильності натиснуто після відмови"
    en: "Held the pedal after the failure"
  broken:
    uk: "Після відмови відпущено педаль"
    en: "Let go of the pedal after the failure"
  statement:
    uk: "З обмежувачем або з вимкненою АРШ їхати, весь час тримаючи педаль пильності."
    en: "Hold the vigilance pedal all the while that the limiter is on or the ARS is off."
  reason:
    uk: "Педаль — останній пристрій, що стежить за машиністом."
    en: "The pedal is the last device that watches over the driver."
  observed:
    default:
      uk: "Педаль було відпущено без гальмування, і поїзд загальмувався сам."
      en: "The pedal was up and the driver was not braking; the train braked by itself."

failure-detrain:
  clause: pte-ru:18.18
  also: ["pte-ru:18.19"]
  severity: major
  kept:
    uk: "Пасажирів із несправного поїзда висаджено"
    en: "Detrained the faulty train"
  broken:
    uk: "Пасажирів із несправного поїзда не висаджено"
    en: "Did not detrain the faulty train"
  statement:
    uk: "Якщо АЛС-АРШ не працює й резервний комплект не допоміг, висадити пасажирів на найближчій станції."
    en: "When the ALS-ARS has failed and the reserve set does not help, detrain at the nearest station."
  reason:
    uk: "Поїзд без повного захисту пасажирів не возить."
    en: "A train that is not fully protected carries no passengers."
  observed:
    default:
      uk: "На станції {station} пасажири залишилися в поїзді."
      en: "The passengers stayed aboard at {station}."

few-brakes-empty:
  clause: pte-ru:18.46
  severity: critical
  kept:
    uk: "Поїзд зі слабкими гальмами пішов без пасажирів"
    en: "Left empty with brakes cut out"
  broken:
    uk: "Поїзд зі слабкими гальмами повіз пасажирів"
    en: "Carried passengers with too many brakes cut out"
  statement:
    uk: "Якщо вимкнено 1/{brakes_one_in} пневматичних гальм або більше, відправлятися зі станції лише без пасажирів."
    en: "With 1/{brakes_one_in} or more of the air brakes cut out, leave a station only without passengers."
  reason:
    uk: "Завантажений поїзд із такими гальмами зупиняється надто довго."
    en: "Loaded, such a train takes too long to stop."
  observed:
    default:
      uk: "Зі станції {station} поїзд вирушив із пасажирами."
      en: "The train left {station} with passengers."

too-few-brakes:
  clause: pte-ru:18.46
  severity: critical
  kept:
    uk: "Без більшості гальм поїзд чекав допомоги"
    en: "Waited for help with most brakes out"
  broken:
    uk: "Рух без більшості гальм"
    en: "Moved with most brakes out"
  statement:
    uk: "Якщо вимкнено понад половину пневматичних гальм, самостійно не їхати, а викликати допоміжний поїзд."
    en: "With more than half the air brakes cut out, do not go on alone: ask for assistance."
  reason:
    uk: "Такий поїзд може не зупинитися."
    en: "Such a train may not stop."
  observed:
    default:
      uk: "Поїзд їхав сам, хоча більшість його гальм вимкнено."
      en: "The train ran on by itself with most of its brakes cut out."

moving-brake-test:
  clause: pte-ru:18.47
  severity: major
  kept:
    uk: "Гальма перевірено на ходу"
    en: "Tried the brakes on the move"
  broken:
    uk: "Гальма не перевірено на ходу"
    en: "The brakes were not tried on the move"
  statement:
    uk: "Після стоянки від {long_stand_time} с або гальмуючи із середньої кабіни, на перших {running_test_distance} м знизити швидкість краном машиніста."
    en: "After a stand of {long_stand_time} s or more, or when braking from a middle cab, take speed off with the driver's valve within the first {running_test_distance} m."
  reason:
    uk: "Лише на ходу видно, чи гальма справді тримають."
    en: "Only on the move does it show whether the brakes bite."
  observed:
    default:
      uk: "Поїзд проїхав цю відстань, а дієвість гальм не перевірено."
      en: "The train covered that distance with its brakes untried."
