# The dispatcher. Routes and points under the dispatcher's control.

dispatch-route-change:
  seat: dispatcher
  clause: irp:II.16
  severity: major
  kept:
    uk: "Маршрут змінено після зупинки поїзда"
    en: "The route was changed with the train at a stand"
  broken:
    uk: "Світлофор перекрито перед поїздом"
    en: "A signal was closed in a driver's face"
  statement:
    uk: "Якщо до відкритого світлофора поїзду менш як {approach_reach} м, спершу зупинити його, попередити про зміну маршруту й дочекатися підтвердження."
    en: "With a train within {approach_reach} m of an open signal, first stop it, warn it of the change of route, and wait for its driver to confirm."
  reason:
    uk: "Машиніст, що бачив дозвільний вогонь, може не встигнути зупинитися."
    en: "A driver who has seen a clear aspect may not stop in time."
  observed:
    default:
      uk: "Світлофор {signal} перекрили, не попередивши поїзд № {train}."
      en: "Signal {signal} was closed with no warning to train {train}."
    unconfirmed:
      uk: "Світлофор {signal} перекрили, коли поїзд № {train} ще не підтвердив зупинку."
      en: "Signal {signal} was closed before train {train} had confirmed that it stood."

dispatch-route-clear:
  seat: dispatcher
  clause: irp:III.2.3
  severity: major
  kept:
    uk: "Маршрут задано на вільну колію"
    en: "Routes were set over clear track"
  broken:
    uk: "Маршрут задано на зайняту колію"
    en: "A route was set over occupied track"
  statement:
    uk: "Перш ніж задати маршрут, переконатися на табло, що його колії вільні."
    en: "Before setting a route, see on the diagram that its track is clear."
  reason:
    uk: "Централізація — остання перепона, а не перша."
    en: "The interlocking is the last defence, not the first."
  observed:
    default:
      uk: "Маршрут від світлофора {signal} задавали, коли на ньому був поїзд № {train}."
      en: "The route from signal {signal} was asked for with train {train} on it."

dispatch-points-lost:
  seat: dispatcher
  clause: irp:VII.14
  severity: major
  kept:
    uk: "Поїзд на стрілці без контролю зупинено"
    en: "The train on undetected points was stopped"
  broken:
    uk: "Поїзд рухався стрілкою без контролю"
    en: "A train ran on over undetected points"
  statement:
    uk: "Якщо стрілка під поїздом утратила контроль, зупинити його впродовж {alarm_time} с і не відправляти, доки стрілку не оглянуть."
    en: "When points under a train lose detection, stop it within {alarm_time} s and keep it there until they have been inspected."
  reason:
    uk: "Гостряк міг відійти, і наступний візок зійде з рейок."
    en: "A blade may have opened, and the next bogie would derail."
  observed:
    default:
      uk: "Стрілка {points} утратила контроль о {since}, а поїзд № {train} не зупинили."
      en: "Points {points} lost detection at {since}, and train {train} was not stopped."
    sent_on:
      uk: "Поїзд № {train} відправили до огляду стрілки {points}."
      en: "Train {train} was sent on before points {points} had been inspected."

dispatch-shunt-protected:
  seat: dispatcher
  clause: irp:IV.2.1
  severity: critical
  kept:
    uk: "Маневри в неправильному напрямку огороджено"
    en: "The wrong-direction shunt was protected"
  broken:
    uk: "Маневри в неправильному напрямку не огороджено"
    en: "The wrong-direction shunt was not protected"
  statement:
    uk: "Перед маневрами на головну колію назустріч руху поза таблицею маршрутів перекрити вхідний світлофор, а де його чи обмежувального сигналу немає — не пускати поїзди на прилеглий перегін."
    en: "Before a shunt against the traffic that is not in the table of routes, close the entrance signal; with no such signal, or none to limit the shunt, keep trains off the adjoining run."
  reason:
    uk: "Централізація такого маршруту не захищає."
    en: "The interlocking does not protect such a move."
  observed:
    default:
      uk: "На перегін {run} могли відправити зустрічний поїзд."
      en: "An opposing train could have been sent onto {run}."
    entrance:
      uk: "Вхідний світлофор {signal} не перекрили."
      en: "Entrance signal {signal} was not closed."
