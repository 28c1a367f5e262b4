# The dispatcher. A train with a failed ЕПК or ARS, and automatic block.

dispatch-epk:
  seat: dispatcher
  clause: irp:III.1.13
  severity: major
  kept:
    uk: "Заходів щодо поїзда без ЕПК вжито"
    en: "The train with no ЕПК was dealt with"
  broken:
    uk: "Не вжито заходу щодо поїзда без ЕПК"
    en: "A step for the train with no ЕПК was left out"
  statement:
    uk: "У разі відмови ЕПК затримати поїзди позаду й попередити їх, назвати машиністові маршрут, доручити станціям зустріти поїзд і зняти його з головної колії."
    en: "When an ЕПК fails, hold and warn the trains behind, tell its driver the route, and have the stations meet the train and take it off the main line."
  reason:
    uk: "Без ЕПК немає чим підстрахувати гальмування від АРШ."
    en: "With no ЕПК, nothing backs up the ARS's braking."
  observed:
    hold:
      uk: "Відправлення поїздів услід за поїздом № {train} не припинили."
      en: "Trains were not held back behind train {train}."
    warn:
      uk: "Поїзд № {other} не попередили про несправний поїзд № {train}."
      en: "Train {other} was not warned of faulty train {train}."
    route:
      uk: "Машиністові поїзда № {train} не назвали маршрут."
      en: "The driver of train {train} was not told its route."
    meet:
      uk: "Найближчій станції не доручили зустріти поїзд № {train}."
      en: "The nearest station was not told to meet train {train}."
    withdraw:
      uk: "Станціям не сказали, де зняти поїзд № {train} з головної колії."
      en: "The stations were not told where train {train} leaves the main line."

dispatch-ars-off:
  seat: dispatcher
  clause: irp:III.1.14
  severity: major
  kept:
    uk: "Заходів щодо поїзда без АРШ вжито"
    en: "The train with no ARS was dealt with"
  broken:
    uk: "Не вжито заходу щодо поїзда без АРШ"
    en: "A step for the train with no ARS was left out"
  statement:
    uk: "Коли поїзд іде з вимкненою АРШ, попередити сусідні поїзди спереду й позаду, назвати машиністові маршрут, доручити станціям висадку пасажирів і зняття поїзда."
    en: "When a train runs with its ARS off, warn the trains ahead and behind, tell its driver the route, and have the stations detrain and withdraw it."
  reason:
    uk: "Швидкість цього поїзда стримує лише машиніст."
    en: "Only its driver restrains that train's speed."
  observed:
    warn:
      uk: "Поїзд № {other} не попередили про несправний поїзд № {train}."
      en: "Train {other} was not warned of faulty train {train}."
    route:
      uk: "Машиністові поїзда № {train} не назвали маршрут."
      en: "The driver of train {train} was not told its route."
    meet:
      uk: "Найближчій станції не доручили зустріти поїзд № {train}."
      en: "The nearest station was not told to meet train {train}."
    withdraw:
      uk: "Станціям не сказали, де зняти поїзд № {train} з головної колії."
      en: "The stations were not told where train {train} leaves the main line."

dispatch-ars-interval:
  seat: dispatcher
  clause: irp:III.1.14
  severity: major
  kept:
    uk: "Інтервал перед поїздом без АРШ витримано"
    en: "The interval ahead of the train with no ARS was kept"
  broken:
    uk: "Замалий інтервал перед поїздом без АРШ"
    en: "Too short an interval ahead of the train with no ARS"
  statement:
    uk: "Після висадки пасажирів відправляти поїзд без АРШ не раніше ніж через {failure_interval} с за попереднім."
    en: "Once it is empty, send a train with no ARS at least {failure_interval} s after the one before."
  reason:
    uk: "Він не повинен наздогнати поїзд, перед яким його ніщо не зупинить."
    en: "It must not catch up a train that nothing would stop it short of."
  observed:
    default:
      uk: "Поїзд № {train} вирушив через {interval} після попереднього."
      en: "Train {train} left {interval} after the one before."

dispatch-failure-speed:
  seat: dispatcher
  clause: irp:III.1.14
  severity: major
  kept:
    uk: "Несправному поїзду названо правильну швидкість"
    en: "A faulty train was given the right speed"
  broken:
    uk: "Несправному поїзду дозволено зависоку швидкість"
    en: "A faulty train was given too high a speed"
  statement:
    uk: "Поїзду з вимкненою АРШ дозволяти не більше ніж {failure_speed} км/год."
    en: "Allow a train with its ARS off no more than {failure_speed} km/h."
  reason:
    uk: "З більшої швидкості такий поїзд може не зупинитися вчасно."
    en: "From a higher speed such a train may not stop in time."
  observed:
    default:
      uk: "Ви дозволили {speed} км/год, а можна щонайбільше {limit}."
      en: "You allowed {speed} km/h; the most is {limit}."

dispatch-block-notice:
  seat: dispatcher
  clause: irp:III.1.16
  severity: major
  kept:
    uk: "Про автоблокування сповіщено заздалегідь"
    en: "Automatic block was announced first"
  broken:
    uk: "Автоблокування перемкнено без сповіщення"
    en: "Automatic block was switched unannounced"
  statement:
    uk: "Спершу сповістити машиністів і станції, а тоді вмикати чи вимикати автоблокування."
    en: "Tell drivers and stations first, and only then switch automatic block on or off."
  reason:
    uk: "Інакше перед поїздом зненацька засвітиться або згасне світлофор."
    en: "Otherwise a signal lights or goes dark in a driver's face."
  observed:
    default:
      uk: "На ділянці {run} автоблокування перемкнули, нікого не сповістивши."
      en: "Automatic block over {run} was switched with nobody told."

dispatch-block-due:
  seat: dispatcher
  clause: irp:V.2
  also: ["irp:III.1.14", "irp:III.1.16"]
  severity: major
  kept:
    uk: "Автоблокування ввімкнено за заявкою"
    en: "Automatic block was given on request"
  broken:
    uk: "Заявку на автоблокування не виконано"
    en: "The request for automatic block was not met"
  statement:
    uk: "Увімкнути автоблокування для поїзда без АЛС упродовж {dispatch_time} с після заявки."
    en: "Switch automatic block on for a train with no ALS within {dispatch_time} s of its request."
  reason:
    uk: "Доти машиніст не має жодних сигналів."
    en: "Until then its driver has no signals at all."
  observed:
    default:
      uk: "Поїзд № {train} просив автоблокування о {since} й вчасно його не дістав."
      en: "Train {train} asked for automatic block at {since} and did not get it in time."
