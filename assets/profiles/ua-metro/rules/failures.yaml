# A train whose safety equipment has failed.

reserve-at-stand:
  clause: irp:III.1.12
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

reserve-keeps-passengers:
  clause: irp:III.1.12
  severity: minor
  kept:
    uk: "На резервному комплекті рух із пасажирами"
    en: "Kept the passengers on the reserve set"
  broken:
    uk: "Пасажирів висаджено без потреби"
    en: "Detrained with no need"
  statement:
    uk: "Якщо відмовив тільки основний комплект, везти пасажирів далі."
    en: "If only the main set has failed, carry the passengers on."
  reason:
    uk: "Резервний комплект захищає поїзд так само."
    en: "The reserve set protects the train just as well."
  observed:
    default:
      uk: "Пасажирів висаджено, хоча резервний комплект працював."
      en: "The train was detrained though the reserve set worked."

limiter-ready-report:
  clause: irp:III.1.13
  severity: major
  kept:
    uk: "Доповідь про готовність їхати з обмежувачем"
    en: "Reported ready with the limiter on"
  broken:
    uk: "Рух з обмежувачем без доповіді про готовність"
    en: "Moved on the limiter with no report of being ready"
  statement:
    uk: "Після відмови ЕПК увімкнути обмежувач швидкості й до початку руху доповісти про готовність."
    en: "After the ЕПК fails, switch the limiter on and report ready before moving."
  reason:
    uk: "Диспетчер має попередити поїзди позаду про повільний состав."
    en: "The dispatcher must warn those behind of a slow train."
  observed:
    default:
      uk: "Поїзд рушив з обмежувачем, а диспетчер про готовність не почув."
      en: "The train moved on the limiter before the dispatcher heard that it was ready."

epk-withdrawal:
  clause: irp:III.1.13
  severity: major
  kept:
    uk: "Заявку на зняття поїзда подано"
    en: "Asked for the train to be withdrawn"
  broken:
    uk: "Немає заявки на зняття поїзда"
    en: "Did not ask for the train to be withdrawn"
  statement:
    uk: "Після відмови ЕПК протягом {prepare_time} с попросити диспетчера зняти поїзд із лінії."
    en: "Within {prepare_time} s after the ЕПК fails, ask the dispatcher to take the train off the line."
  reason:
    uk: "Без ЕПК ніщо не підстрахує гальмування від АРШ."
    en: "Without the ЕПК nothing backs up the ARS's braking."
  observed:
    default:
      uk: "Підстава виникла о {since}, а заявки вчасно не було."
      en: "The need arose at {since}, and no request came in time."

ars-withdrawal:
  clause: irp:III.1.14
  severity: major
  kept:
    uk: "Заявку на зняття поїзда подано"
    en: "Asked for the train to be withdrawn"
  broken:
    uk: "Немає заявки на зняття поїзда"
    en: "Did not ask for the train to be withdrawn"
  statement:
    uk: "Після відмови обох комплектів АРШ протягом {prepare_time} с попросити диспетчера зняти поїзд із лінії."
    en: "Within {prepare_time} s after both ARS sets fail, ask the dispatcher to take the train off the line."
  reason:
    uk: "Такий поїзд нічим не захищений від перевищення швидкості."
    en: "Nothing protects such a train from overspeed."
  observed:
    default:
      uk: "Підстава виникла о {since}, а заявки вчасно не було."
      en: "The need arose at {since}, and no request came in time."

uava-withdrawal:
  clause: irp:II.13
  severity: major
  kept:
    uk: "Заявку на зняття поїзда подано"
    en: "Asked for the train to be withdrawn"
  broken:
    uk: "Немає заявки на зняття поїзда"
    en: "Did not ask for the train to be withdrawn"
  statement:
    uk: "Після відключення УАВА протягом {prepare_time} с попросити диспетчера зняти поїзд із лінії."
    en: "Within {prepare_time} s after the УАВА is isolated, ask the dispatcher to take the train off the line."
  reason:
    uk: "Автостоп цей поїзд більше не зупинить."
    en: "No train stop can stop this train now."
  observed:
    default:
      uk: "Підстава виникла о {since}, а заявки вчасно не було."
      en: "The need arose at {since}, and no request came in time."

tail-lights-withdrawal:
  clause: irp:III.2.17
  also: ["isi:VIII.1.3"]
  severity: major
  kept:
    uk: "Заявку через хвостові вогні подано"
    en: "Asked for withdrawal over the tail lights"
  broken:
    uk: "Рух без хвостових вогнів і без заявки"
    en: "Went on with no tail lights and no request"
  statement:
    uk: "Якщо хвостові вогні згасли й засвітити їх не вдалося, на найближчій станції попросити зняти поїзд із лінії."
    en: "If the tail lights are out and cannot be lit, ask at the next station for the train to be withdrawn."
  reason:
    uk: "Машиніст позаду не побачить темного поїзда."
    en: "The driver behind cannot see a dark train."
  observed:
    default:
      uk: "Поїзд прибув на станцію о {since}; вогні не горять, а заявки не було."
      en: "The train reached a station at {since}; the lights are still out, and no request came."

ars-off-permission:
  clause: irp:III.1.14
  severity: critical
  kept:
    uk: "АРШ вимкнено з дозволу диспетчера"
    en: "Switched the ARS off with permission"
  broken:
    uk: "АРШ вимкнено без дозволу"
    en: "Switched the ARS off without permission"
  statement:
    uk: "Коли відмовили обидва комплекти, а покажчик АЛС працює, вимикати АРШ лише після повтореного дозволу диспетчера."
    en: "When both sets have failed and the ALS display works, switch the ARS off only after the dispatcher's permission, repeated."
  reason:
    uk: "Спершу диспетчер має віддалити від вас інші поїзди."
    en: "The dispatcher must first put distance between this train and the others."
  observed:
    default:
      uk: "АРШ вимкнено раніше, ніж отримано й повторено дозвіл."
      en: "The ARS was switched off before permission was given and repeated."

limiter-speed:
  clause: irp:III.1.13
  severity: major
  kept:
    uk: "Швидкість з обмежувачем дотримано"
    en: "Speed kept on the limiter"
  broken:
    uk: "Перевищено швидкість з обмежувачем"
    en: "Too fast on the limiter"
  statement:
    uk: "З обмежувачем: {limiter_speed} км/год за кодів від «60» до «80» і {limiter_slow_speed} за коду «40»."
    en: "On the limiter: {limiter_speed} km/h on codes «60» to «80», and {limiter_slow_speed} on «40»."
  reason:
    uk: "Без ЕПК поїзду потрібен більший запас гальмового шляху."
    en: "Without the ЕПК the train needs more room to stop."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."
    ars:
      uk: "Поїзд ішов у тязі, доки на швидкості {peak} км/год не втрутився обмежувач."
      en: "The train stayed on power until the limiter stepped in at {peak} km/h."

ars-off-speed:
  clause: irp:III.1.14
  severity: major
  kept:
    uk: "Швидкість з вимкненою АРШ дотримано"
    en: "Speed kept with the ARS off"
  broken:
    uk: "Перевищено швидкість з вимкненою АРШ"
    en: "Too fast with the ARS off"
  statement:
    uk: "З вимкненою АРШ: {failure_speed} км/год за кодів від «60» до «80» і {failure_slow_speed} за коду «40»."
    en: "With the ARS off: {failure_speed} km/h on codes «60» to «80», and {failure_slow_speed} on «40»."
  reason:
    uk: "Тепер поїзд гальмує тільки машиніст."
    en: "Only the driver brakes the train now."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

no-als-speed:
  clause: irp:III.1.14
  also: ["irp:III.1.17", "irp:III.2.4"]
  severity: major
  kept:
    uk: "Швидкість без АЛС дотримано"
    en: "Speed kept with no ALS"
  broken:
    uk: "Перевищено швидкість без АЛС"
    en: "Too fast with no ALS"
  statement:
    uk: "Без АЛС: {failure_slow_speed} км/год, поки не видно дозвільного вогню автоблокування, далі {failure_speed}."
    en: "With no ALS: {failure_slow_speed} km/h until a clear automatic block signal is in sight, then {failure_speed}."
  reason:
    uk: "До першого засвіченого світлофора невідомо, чи вільна колія."
    en: "Until the first lit signal, nothing says that the line is clear."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

no-als-hold:
  clause: irp:II.15
  also: ["irp:III.2.6", "irp:III.2.11"]
  severity: major
  kept:
    uk: "Швидкість без АЛС після заборонного світлофора дотримано"
    en: "Speed kept with no ALS after a signal at danger"
  broken:
    uk: "Перевищено швидкість без АЛС після заборонного світлофора"
    en: "Too fast with no ALS after a signal at danger"
  statement:
    uk: "Без АЛС від заборонного чи несправного світлофора до наступного, а після заборонного — ще {hold_time} с за першим дозвільним, тримати {hold_speed} км/год."
    en: "With no ALS, keep to {hold_speed} km/h from a faulty signal or one at danger to the next; after one at danger, for {hold_time} s beyond the first clear signal too."
  reason:
    uk: "Хвіст поїзда ще на ділянці, де може бути зламана рейка."
    en: "The tail is still on track that may have a broken rail."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

failure-pedal:
  clause: irp:III.1.13
  also: ["irp:III.1.14"]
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

block-request:
  clause: irp:III.1.14
  severity: major
  kept:
    uk: "Заявку на автоблокування подано"
    en: "Asked for automatic block"
  broken:
    uk: "Немає заявки на автоблокування"
    en: "Did not ask for automatic block"
  statement:
    uk: "Залишившись без АЛС, протягом {report_time} с попросити ввімкнути автоблокування."
    en: "Left with no ALS, ask within {report_time} s for automatic block to be switched on."
  reason:
    uk: "Без кодів поїзд можуть вести тільки світлофори."
    en: "With no codes, only lineside signals can guide the train."
  observed:
    default:
      uk: "АЛС не працює від {since}, а заявки вчасно не було."
      en: "The ALS has been out since {since}, and no request came in time."

block-confirm:
  clause: irp:III.1.16
  severity: minor
  kept:
    uk: "Доповідь про ввімкнення автоблокування"
    en: "Reported that automatic block is on"
  broken:
    uk: "Немає доповіді про ввімкнення автоблокування"
    en: "Did not report that automatic block is on"
  statement:
    uk: "Побачивши перший вогонь замовленого автоблокування, підтвердити це диспетчеру протягом {report_time} с."
    en: "On seeing the first light of the automatic block that was asked for, confirm it within {report_time} s."
  reason:
    uk: "Диспетчер знає лише, що дав команду, а не що вогні засвітилися."
    en: "The dispatcher knows that the command was sent, not that the lamps lit."
  observed:
    default:
      uk: "Це сталося о {since}; диспетчер вчасно про це не почув."
      en: "It happened at {since}; the dispatcher was not told in time."

no-als-signal:
  clause: isi:III.4.1
  also: ["irp:III.2.4", "irp:III.2.5"]
  severity: critical
  kept:
    uk: "Без АЛС — лише за вогнями автоблокування"
    en: "With no ALS, went only on block aspects"
  broken:
    uk: "Без АЛС проїхано синій або темний світлофор"
    en: "With no ALS, passed a blue or dark signal"
  statement:
    uk: "Поїзду без АЛС не проїжджати синій вогонь і темний вихідний світлофор: чекати автоблокування."
    en: "With no ALS, do not pass a blue light or a dark exit signal: wait for automatic block."
  reason:
    uk: "Синій вогонь не означає, що колія вільна: це показує тільки код."
    en: "Blue does not say that the line is clear; only the code does."
  observed:
    default:
      uk: "Світлофор {signal} проїхано до ввімкнення автоблокування."
      en: "Signal {signal} was passed before automatic block was on."

failure-detrain:
  clause: irp:III.1.13
  also: ["irp:III.1.14", "irp:VII.26"]
  severity: major
  kept:
    uk: "Пасажирів із несправного поїзда висаджено"
    en: "Detrained the faulty train"
  broken:
    uk: "Пасажирів із несправного поїзда не висаджено"
    en: "Did not detrain the faulty train"
  statement:
    uk: "Після відмови ЕПК, обох комплектів АРШ чи АЛС, а також після хибного коду висадити пасажирів на найближчій станції."
    en: "Detrain at the nearest station after a failure of the ЕПК, both ARS sets or the ALS, or after a false code."
  reason:
    uk: "Поїзд без повного захисту пасажирів не возить."
    en: "A train that is not fully protected carries no passengers."
  observed:
    default:
      uk: "На станції {station} пасажири залишилися в поїзді."
      en: "The passengers stayed aboard at {station}."
