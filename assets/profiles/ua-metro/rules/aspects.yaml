# Speeds that aspects set, and faulty signalling.

aspect-speed:
  clause: isi:III.4.2
  also: ["isi:III.4.3"]
  severity: major
  kept:
    uk: "Швидкість за показанням світлофора дотримано"
    en: "Speed kept for the aspect"
  broken:
    uk: "Перевищено швидкість за показанням світлофора"
    en: "Too fast for the aspect"
  statement:
    uk: "Зелений із жовтим: {green_yellow_speed} км/год до наступного світлофора, на поверхні {green_yellow_open_speed}. Два жовті: {two_yellows_speed} км/год стрілками."
    en: "Green with yellow: {green_yellow_speed} km/h to the next signal, {green_yellow_open_speed} on the surface. Two yellows: {two_yellows_speed} km/h over the points."
  reason:
    uk: "Попереду коротка блок-ділянка або відхилення стрілкою."
    en: "A short block or a turnout lies ahead."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

dark-lamp-report:
  clause: irp:II.14
  also: ["irp:II.18"]
  severity: minor
  kept:
    uk: "Доповідь про згаслий світлофор"
    en: "Reported the dark signal"
  broken:
    uk: "Немає доповіді про згаслий світлофор"
    en: "Did not report the dark signal"
  statement:
    uk: "Якщо основний світлофор темний, їхати за повторювачем, а про несправність доповісти протягом {report_time} с після проїзду."
    en: "If the main signal is dark, go by its repeater, and report the fault within {report_time} s of passing."
  reason:
    uk: "Коли згасне й повторювач, поїзди стануть."
    en: "When the repeater goes too, trains will stop."
  observed:
    default:
      uk: "Про згаслий світлофор {signal} диспетчер вчасно не почув."
      en: "The dispatcher was not told in time that signal {signal} is dark."

dark-indicator-report:
  clause: irp:II.19
  severity: minor
  kept:
    uk: "Доповідь про згаслий маршрутний покажчик"
    en: "Reported the dark route indicator"
  broken:
    uk: "Немає доповіді про згаслий маршрутний покажчик"
    en: "Did not report the dark route indicator"
  statement:
    uk: "Темний маршрутний покажчик руху не забороняє, але про нього треба доповісти протягом {report_time} с після проїзду."
    en: "A dark route indicator does not forbid movement, but is reported within {report_time} s of passing."
  reason:
    uk: "Без нього машиністи не бачать, куди задано маршрут."
    en: "Without it drivers cannot see where the route leads."
  observed:
    default:
      uk: "Про покажчик на світлофорі {signal} диспетчер вчасно не почув."
      en: "The dispatcher was not told in time of the indicator on signal {signal}."

untrusted-signal:
  clause: irp:VII.30
  severity: critical
  kept:
    uk: "Несправний світлофор проїхано за дозволом"
    en: "Passed the faulty signal with permission"
  broken:
    uk: "Несправний світлофор проїхано без зупинки чи дозволу"
    en: "Passed the faulty signal with no stop or no permission"
  statement:
    uk: "Перед світлофором, названим у попередженні, зупинитися за будь-якого вогню й проїхати його з дозволу диспетчера не швидше за {order_speed} км/год."
    en: "Stop at a signal that a warning names, whatever it shows, and pass it with the dispatcher's permission at no more than {order_speed} km/h."
  reason:
    uk: "Він може показувати дозвільний вогонь перед зайнятою колією."
    en: "It may show clear with the line occupied."
  observed:
    default:
      uk: "Світлофор {signal} проїхано без зупинки або без дозволу."
      en: "Signal {signal} was passed with no stop or no permission."
    fast:
      uk: "Світлофор {signal} проїхано зі швидкістю {speed} км/год."
      en: "Signal {signal} was passed at {speed} km/h."

false-code-stop:
  clause: irp:VII.25
  severity: critical
  kept:
    uk: "Зупинка через хибний код"
    en: "Stopped for the false code"
  broken:
    uk: "Рух за хибним кодом"
    en: "Went on by a false code"
  statement:
    uk: "Якщо код дозвільний, а попереду видно червоний вогонь чи поїзд, одразу зупинитися й далі їхати лише за вказівкою диспетчера."
    en: "If the code is permissive with a red light or a train in plain sight, stop at once, and go on only as the dispatcher says."
  reason:
    uk: "АРШ вірить цьому коду й не гальмуватиме."
    en: "The ARS believes that code, and will not brake."
  observed:
    default:
      uk: "Код «{code}» суперечив тому, що було видно, а поїзд не зупинився."
      en: "Code «{code}» contradicted what was in sight, and the train did not stop."
    moved:
      uk: "Після зупинки поїзд рушив без вказівки диспетчера."
      en: "After the stop the train moved with no word from the dispatcher."

false-code-report:
  clause: irp:VII.25
  severity: major
  kept:
    uk: "Доповідь про хибний код"
    en: "Reported the false code"
  broken:
    uk: "Немає доповіді про хибний код"
    en: "Did not report the false code"
  statement:
    uk: "Про надто дозвільний код доповісти протягом {report_time} с, назвавши рейкове коло."
    en: "Report a code that is too permissive within {report_time} s, naming the track circuit."
  reason:
    uk: "Наступний машиніст може його не помітити."
    en: "The next driver may not notice it."
  observed:
    default:
      uk: "Про хибний код на рейковому колі {circuit} диспетчер вчасно не почув."
      en: "The dispatcher was not told in time of the false code on circuit {circuit}."

false-code-speed:
  clause: irp:VII.26
  severity: major
  kept:
    uk: "Швидкість після хибного коду дотримано"
    en: "Speed kept after the false code"
  broken:
    uk: "Перевищено швидкість після хибного коду"
    en: "Too fast after the false code"
  statement:
    uk: "Після хибного коду до зняття з лінії їхати не швидше за {false_code_speed} км/год, хоч би що показувала АЛС; без пасажирів за автоблокуванням — {failure_speed}."
    en: "After a false code, keep to {false_code_speed} km/h until the train is off the line, whatever the ALS shows; {failure_speed} when empty under automatic block."
  reason:
    uk: "Невідомо, що несправне: колія чи апаратура поїзда."
    en: "It is not known whether the track or the train is at fault."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."
