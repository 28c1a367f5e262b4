# Passing a signal at danger on authority.

stop-before-passing:
  clause: irp:III.2.6
  also: ["irp:III.2.11", "isi:III.5.1", "isi:III.5.2", "irp:IV.1.7", "irp:IV.1.9"]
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
  clause: irp:III.2.6
  also: ["irp:III.2.10", "irp:III.2.11"]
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
  clause: irp:III.2.6
  also: ["irp:III.2.11"]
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

blue-on-stop-code:
  clause: isi:III.4.1
  also: ["isi:III.4.3"]
  severity: major
  kept:
    uk: "Зупинка перед синім вогнем за заборонного коду"
    en: "Stopped at a blue light on a stop code"
  broken:
    uk: "Синій вогонь за заборонного коду проїхано з ходу"
    en: "Ran past a blue light on a stop code"
  statement:
    uk: "Якщо на АЛС «0» чи «ОЧ», перед світлофором із синім вогнем спершу зупинитися."
    en: "With «0» or «ОЧ» on the ALS, stop before passing a blue light."
  reason:
    uk: "Синій вогонь відсилає до коду АЛС, а код рухатися не дозволяє."
    en: "Blue refers the driver to the code, and the code does not permit movement."
  observed:
    default:
      uk: "Світлофор {signal} проїхано за «{code}» без зупинки перед ним."
      en: "Signal {signal} was passed on «{code}» with no stop before it."

train-stop-speed:
  clause: irp:II.13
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

authorised-pass-report:
  clause: irp:II.14
  severity: minor
  kept:
    uk: "Доповідь про дозволений проїзд світлофора"
    en: "Reported passing the signal on authority"
  broken:
    uk: "Немає доповіді про дозволений проїзд світлофора"
    en: "Passing the signal on authority was not reported"
  statement:
    uk: "Про кожен проїзд заборонного світлофора, навіть дозволений, доповісти диспетчеру протягом {report_time} с."
    en: "Report every passing of a signal at danger, even an authorised one, within {report_time} s."
  reason:
    uk: "Над несправним колом табло може не показати, де поїзд."
    en: "Over a faulty circuit the diagram may not show where the train is."
  observed:
    default:
      uk: "Світлофор {signal} проїхано о {began}; диспетчер вчасно про це не почув."
      en: "Signal {signal} was passed at {began}; the dispatcher was not told in time."
