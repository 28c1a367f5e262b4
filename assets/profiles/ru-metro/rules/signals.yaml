# Signals, and what is seen from the cab.

signal-stop:
  clause: pte-ru:6.4
  also: ["pte-ru:18.8", "pte-ru:18.9", "pte-ru:17.15", "pte-ru:17.16"]
  severity: critical
  kept:
    uk: "Зупинка перед заборонним світлофором"
    en: "Stopped at the signal at danger"
  broken:
    uk: "Проїзд заборонного світлофора"
    en: "Passed a signal at danger"
  statement:
    uk: "Не проїжджати світлофор із заборонним показанням."
    en: "Do not pass a signal at danger."
  reason:
    uk: "За ним може бути поїзд або стрілка не за маршрутом."
    en: "Beyond it there may be a train, or points set wrong."
  observed:
    default:
      uk: "Світлофор {signal} проїхано зі швидкістю {speed} км/год, хоча зупинитися було можна."
      en: "Signal {signal} was passed at {speed} km/h, though there was room to stop."
    paper:
      uk: "Світлофор {signal} проїхано за копією наказу, виписаною на інший поїзд або інший світлофор."
      en: "Signal {signal} was passed on a copy made out for another train or another signal."
    unrepeated:
      uk: "Світлофор {signal} проїхано за наказом, якого не було правильно повторено."
      en: "Signal {signal} was passed on an order that had not been repeated rightly."
    other_signal:
      uk: "Світлофор {signal} проїхано, хоча в наказі його не названо."
      en: "Signal {signal} was passed, though the order did not name it."

stop-before-passing:
  clause: pte-ru:18.9
  also: ["pte-ru:6.4", "pte-ru:18.10"]
  severity: critical
  kept:
    uk: "Зупинка перед проїздом заборонного світлофора"
    en: "Stopped before passing the signal"
  broken:
    uk: "Заборонний світлофор проїхано з ходу"
    en: "Passed the signal without stopping first"
  statement:
    uk: "Навіть маючи запрошувальний сигнал, наказ чи його копію, спершу зупинитися перед світлофором і проїхати його не швидше за {authority_speed} км/год."
    en: "Even with the call-on signal, an order or its copy, stop at the signal first, and pass it at no more than {authority_speed} km/h."
  reason:
    uk: "Автоматика цього маршруту не перевірила, тож заїжджати на нього треба з місця й повільно."
    en: "The signalling has not proved this route, so the train enters it slowly and from a stand."
  observed:
    default:
      uk: "Право на проїзд було, але перед світлофором {signal} поїзд не зупинявся."
      en: "There was authority, but the train made no stop at signal {signal}."
    fast:
      uk: "Світлофор {signal} проїхано зі швидкістю {speed} км/год."
      en: "Signal {signal} was passed at {speed} km/h."

authority-speed:
  clause: pte-ru:18.9
  also: ["pte-ru:18.10", "pte-ru:18.19"]
  severity: major
  kept:
    uk: "Швидкість за заборонним світлофором дотримано"
    en: "Speed kept beyond the signal"
  broken:
    uk: "Перевищено швидкість за заборонним світлофором"
    en: "Too fast beyond the signal"
  statement:
    uk: "За заборонним світлофором тримати не більше {authority_speed} км/год, поки АЛС не дасть дозвільного коду."
    en: "Beyond a signal at danger, keep to {authority_speed} km/h until the ALS gives a permissive code."
  reason:
    uk: "Причина відмови невідома: нею може бути й зламана рейка."
    en: "The cause of the failure is unknown, and may be a broken rail."
  observed:
    default:
      uk: "За світлофором швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "Beyond the signal the speed reached {peak} km/h; {limit} is allowed."
    ars:
      uk: "За світлофором поїзд ішов у тязі, доки на швидкості {peak} км/год не втрутилася АРШ."
      en: "Beyond the signal the train stayed on power until the ARS stepped in at {peak} km/h."

authority-pedal:
  clause: pte-ru:18.9
  also: ["pte-ru:18.10", "pte-ru:18.19"]
  severity: minor
  kept:
    uk: "Педаль пильності натиснуто за заборонним світлофором"
    en: "Held the pedal beyond the signal"
  broken:
    uk: "За заборонним світлофором відпущено педаль"
    en: "Let go of the pedal beyond the signal"
  statement:
    uk: "Від заборонного світлофора й до дозвільного коду тримати педаль пильності."
    en: "Hold the vigilance pedal from the signal at danger to a permissive code."
  reason:
    uk: "Поки коду немає, безпеку руху забезпечує лише машиніст."
    en: "With no code, only the driver keeps the train safe."
  observed:
    default:
      uk: "Педаль було відпущено без гальмування, і поїзд загальмувався сам."
      en: "The pedal was up and the driver was not braking; the train braked by itself."

train-stop-speed:
  clause: pte-ru:18.26
  also: ["pte-ru:17.26", "pte-ru:18.11"]
  severity: major
  kept:
    uk: "Підняту скобу автостопа проїхано повільно"
    en: "Crept over the raised train stop"
  broken:
    uk: "Завелика швидкість над скобою автостопа"
    en: "Too fast over the train stop"
  statement:
    uk: "На підняту скобу автостопа наїжджати не швидше за {train_stop_speed} км/год."
    en: "Run over a raised train stop at no more than {train_stop_speed} km/h."
  reason:
    uk: "Скоба спричинить екстрене гальмування, і на більшій швидкості пасажири попадають."
    en: "It applies the emergency brake, and any faster that throws passengers off their feet."
  observed:
    default:
      uk: "На скобу біля світлофора {signal} наїхано зі швидкістю {speed} км/год."
      en: "The train stop at signal {signal} was struck at {speed} km/h."

call-out-danger:
  clause: pte-ru:18.39
  severity: minor
  kept:
    uk: "Заборонне показання названо вголос"
    en: "Called out the signal at danger"
  broken:
    uk: "Заборонне показання не названо вголос"
    en: "The signal at danger was not called out"
  statement:
    uk: "Назвати вголос заборонне показання світлофора, навіть якщо в кабіні більше нікого немає."
    en: "Say aloud that a signal is at danger, even when alone in the cab."
  reason:
    uk: "Те, що сказано вголос, важче проґавити."
    en: "What has been said aloud is harder to overlook."
  observed:
    default:
      uk: "Показання світлофора {signal} не прозвучало."
      en: "Signal {signal} was met in silence."

needless-delay:
  clause: pte-ru:18.41
  severity: minor
  kept:
    uk: "Рушання без зволікання"
    en: "Moved off without delay"
  broken:
    uk: "Зайва затримка біля світлофора"
    en: "Needless delay at a signal"
  statement:
    uk: "Коли світлофор на перегоні відкрився або засвітився запрошувальний сигнал, без причини не стояти довше за {delay_time} с."
    en: "Once a signal between stations clears or shows the call-on signal, do not stand more than {delay_time} s without cause."
  reason:
    uk: "Позаду збираються інші поїзди."
    en: "Other trains are queueing behind."
  observed:
    default:
      uk: "Світлофор {signal} дозволяв рух, а поїзд стояв."
      en: "Signal {signal} permitted movement, and the train stood."

hand-stop:
  clause: pte-ru:6.1
  also: ["pte-ru:18.39"]
  severity: critical
  kept:
    uk: "Зупинка за ручним сигналом"
    en: "Stopped for the hand signal"
  broken:
    uk: "Проїзд ручного сигналу зупинки"
    en: "Passed a hand signal to stop"
  statement:
    uk: "Зупинитися перед працівником, який подає сигнал зупинки."
    en: "Stop short of anyone who signals stop."
  reason:
    uk: "Сигналіст бачить небезпеку, якої не видно з кабіни."
    en: "That person can see a danger that the cab cannot."
  observed:
    default:
      uk: "Сигналіста проминули зі швидкістю {speed} км/год, хоча зупинитися було можна."
      en: "The hand signal was passed at {speed} km/h, though there was room to stop."

board-stop:
  clause: pte-ru:6.1
  also: ["pte-ru:18.39"]
  severity: critical
  kept:
    uk: "Зупинка перед червоним щитом"
    en: "Stopped at the red board"
  broken:
    uk: "Проїзд переносного сигналу зупинки"
    en: "Passed a portable stop signal"
  statement:
    uk: "Зупинитися, не доїжджаючи до переносного червоного сигналу."
    en: "Stop short of a portable red signal."
  reason:
    uk: "За ним перешкода або люди на колії, а код може бути дозвільним."
    en: "Beyond it is an obstruction or a gang, and the code may well be permissive."
  observed:
    default:
      uk: "Червоний щит проїхано зі швидкістю {speed} км/год, хоча зупинитися було можна."
      en: "The red board was passed at {speed} km/h, though there was room to stop."

hand-stop-at-once:
  clause: pte-ru:6.1
  also: ["pte-ru:18.39"]
  severity: major
  kept:
    uk: "Зупинка за сигналом, поданим запізно"
    en: "Stopped for a signal that came too late"
  broken:
    uk: "Рух далі після сигналу зупинки"
    en: "Ran on after a stop signal"
  statement:
    uk: "Якщо зупинитися до ручного чи переносного сигналу не вдалося, зупинитися одразу за ним."
    en: "If the train could not stop short of a hand or portable stop signal, stop just beyond it."
  reason:
    uk: "Небезпека, про яку сигналять, іще попереду."
    en: "The danger that it warns of is still ahead."
  observed:
    default:
      uk: "Сигнал зупинки залишився позаду, а поїзд ішов далі зі швидкістю {speed} км/год."
      en: "The stop signal was behind, and the train ran on at {speed} km/h."

emergency-braking:
  clause: pte-ru:18.39
  severity: major
  kept:
    uk: "Екстрене гальмування застосовано"
    en: "Used the emergency brake"
  broken:
    uk: "Не застосовано екстреного гальмування"
    en: "Did not use the emergency brake"
  statement:
    uk: "Якщо перешкода чи сигнал зупинки з’явилися ближче за шлях службового гальмування, гальмувати екстрено."
    en: "When an obstacle or a stop signal appears nearer than service braking would stop, use the emergency brake."
  reason:
    uk: "Лише воно дає найкоротший гальмівний шлях."
    en: "Nothing else stops the train so short."
  observed:
    default:
      uk: "На швидкості {speed} км/год до небезпеки лишалося {metres} м, а екстреного гальмування не було."
      en: "At {speed} km/h the danger was {metres} m away, and the emergency brake was not applied."

collision:
  clause: pte-ru:18.39
  also: ["pte-ru:17.22"]
  severity: critical
  kept:
    uk: "Зупинка перед перешкодою"
    en: "Stopped short of the obstacle"
  broken:
    uk: "Зіткнення"
    en: "Collision"
  statement:
    uk: "Вчасно гальмувати, щоб зупинитися перед поїздом, упором чи іншою перешкодою."
    en: "Brake in time to stop short of a train, a buffer stop or any other obstacle."
  reason:
    uk: "Навіть на малій швидкості удар травмує пасажирів."
    en: "Even a slow impact injures passengers."
  observed:
    default:
      uk: "Зіткнення сталося на швидкості {speed} км/год."
      en: "The train struck at {speed} km/h."

bump:
  clause: pte-ru:18.51
  also: ["pte-ru:17.22"]
  severity: major
  kept:
    uk: "Без наїзду на інший поїзд"
    en: "No contact with another train"
  broken:
    uk: "Наїзд на інший поїзд"
    en: "Ran against another train"
  statement:
    uk: "Зупинятися, не доїжджаючи до іншого поїзда."
    en: "Stop short of another train."
  reason:
    uk: "Навіть легкий поштовх зрушує поїзд, біля якого можуть бути люди."
    en: "Even a nudge moves a train that people may be standing by."
  observed:
    default:
      uk: "Поїзд торкнувся іншого на швидкості {speed} км/год."
      en: "The train touched another at {speed} km/h."

people-stop:
  clause: pte-ru:18.39
  also: ["pte-ru:1.3"]
  severity: major
  kept:
    uk: "Зупинка перед людиною в габариті"
    en: "Stopped for the person in the gauge"
  broken:
    uk: "Немає негайної зупинки перед людиною"
    en: "Did not stop at once for a person"
  statement:
    uk: "Якщо людина в габариті рухомого складу, негайно зупиняти поїзд."
    en: "When someone is in the gauge, stop the train at once."
  reason:
    uk: "Відійти в тунелі їй майже нікуди."
    en: "In a tunnel there is hardly anywhere to step aside."
  observed:
    default:
      uk: "Людину вже було видно, а поїзд їхав далі."
      en: "The person was in sight, and the train ran on."

people-hit:
  clause: pte-ru:18.39
  also: ["pte-ru:1.3"]
  severity: critical
  kept:
    uk: "Наїзду не допущено"
    en: "Nobody was struck"
  broken:
    uk: "Наїзд на людину"
    en: "A person was struck"
  statement:
    uk: "Зробити все, щоб зупинитися, не доїхавши до людини."
    en: "Do all that can be done to stop short of the person."
  reason:
    uk: "Кожна секунда зволікання додає десятки метрів гальмівного шляху."
    en: "Each second lost adds tens of metres to the stop."
  observed:
    default:
      uk: "Поїзд дійшов до людини на швидкості {speed} км/год."
      en: "The train reached the person at {speed} km/h."

people-sight-speed:
  clause: pte-ru:18.39
  also: ["pte-ru:18.33"]
  severity: major
  kept:
    uk: "Швидкість відповідала видимості"
    en: "Speed suited the sight distance"
  broken:
    uk: "Швидкість не давала змоги зупинитися в межах видимості"
    en: "Too fast to stop within sight"
  statement:
    uk: "Після попередження про людей їхати так, щоб гальмовий шлях був коротшим за видиму частину колії. Так тут витлумачено особливу пильність."
    en: "Once warned of people, run so that the train can stop within the track that is in sight. That is how special vigilance is read here."
  reason:
    uk: "Людина може бути одразу за кривою."
    en: "Someone may be just round the curve."
  observed:
    default:
      uk: "Видно було {sight} м, а швидкість становила {speed} км/год. Зупинитися на такій відстані можна щонайбільше з {limit} км/год."
      en: "With {sight} m in sight the speed was {speed} km/h. The train can stop in that distance from {limit} km/h at most."

people-stop-report:
  clause: pte-ru:18.49
  severity: major
  kept:
    uk: "Доповідь про людину на колії"
    en: "Reported the person on the track"
  broken:
    uk: "Немає доповіді про людину на колії"
    en: "The person on the track was not reported"
  statement:
    uk: "Про людину, через яку довелося зупинитися, доповісти протягом {report_time} с."
    en: "Report someone who forces the train to stop within {report_time} s."
  reason:
    uk: "Машиністів інших поїздів треба попередити."
    en: "Other drivers have to be warned."
  observed:
    default:
      uk: "Людину на пікеті {picket} було видно о {began}; диспетчер вчасно не отримав доповіді."
      en: "The person at picket {picket} was in sight at {began}; the dispatcher was not told in time."
