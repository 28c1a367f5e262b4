# A stop between stations, and the radio.

signal-stop-report:
  clause: "pte-rail:16.43"
  severity: minor
  kept:
    uk: "Повідомлення про зупинку біля світлофора"
    en: "Announced the stop at the signal"
  broken:
    uk: "Про зупинку біля світлофора не повідомили"
    en: "The stop at the signal was not announced"
  statement:
    uk: "Про зупинку на перегоні перед заборонним сигналом оголосити по радіо протягом {report_time} с."
    en: "Announce by radio within {report_time} s a stop between stations at a signal that forbids."
  reason:
    uk: "Поїзди позаду й чергові по станціях мають знати, де ви стоїте."
    en: "The trains behind, and the station officers, need to know where you stand."
  observed:
    default:
      uk: "Поїзд зупинився біля світлофора {signal} о {since}, а повідомлення не було."
      en: "The train stopped at signal {signal} at {since}, and nothing was said."

forced-stop-report:
  clause: "pte-rail:16.43"
  severity: major
  kept:
    uk: "Повідомлення про вимушену зупинку"
    en: "Announced the forced stop"
  broken:
    uk: "Про вимушену зупинку не повідомили"
    en: "The forced stop was not announced"
  statement:
    uk: "Про вимушену зупинку на перегоні оголосити по радіо протягом {report_time} с."
    en: "Announce a forced stop between stations by radio within {report_time} s."
  reason:
    uk: "Наступний поїзд може проїхати червоний світлофор, якщо не знатиме про вас."
    en: "The next train may pass the red signal if it does not know of you."
  observed:
    default:
      uk: "Поїзд стояв на пікеті {picket} з {since}, а повідомлення не було."
      en: "The train stood at picket {picket} from {since}, and nothing was said."

forced-stop-brakes:
  clause: "pte-rail:16.43"
  severity: major
  kept:
    uk: "Поїзд загальмовано після зупинки"
    en: "Braked the stopped train"
  broken:
    uk: "Поїзд не загальмовано після зупинки"
    en: "The stopped train was not braked"
  statement:
    uk: "Після вимушеної зупинки протягом {report_time} с застосувати автогальма поїзда (кран) і гальмо локомотива (контролер)."
    en: "Within {report_time} s of a forced stop apply the train's automatic brakes (the valve) and the locomotive's brake (the controller)."
  reason:
    uk: "На ухилі сам локомотив довго не втримає состав."
    en: "On a gradient the locomotive alone will not hold the wagons for long."
  observed:
    default:
      uk: "Поїзд стояв із {since}, а обидва гальма не було застосовано."
      en: "The train stood from {since} without both brakes applied."

railway-setting-back:
  clause: "pte-rail:16.46"
  severity: critical
  kept:
    uk: "Поїзд не осаджували"
    en: "Did not set back"
  broken:
    uk: "Осаджування на перегоні з автоблокуванням"
    en: "Set back under automatic block"
  statement:
    uk: "На перегоні з автоблокуванням не осаджувати поїзд і не давати йому скотитися більш ніж на {rollback_distance} м."
    en: "Under automatic block do not set the train back between stations, or let it run back more than {rollback_distance} m."
  reason:
    uk: "Світлофор позаду вже міг дозволити рух іншому поїзду."
    en: "The signal behind may already have let another train in."
  observed:
    default:
      uk: "Біля пікету {picket} поїзд поїхав назад."
      en: "Near picket {picket} the train went backwards."

help-request:
  clause: "pte-rail:16.46"
  also: ["pte-rail:16.48", "pte-rail:16.43"]
  severity: major
  kept:
    uk: "Виклик допоміжного локомотива"
    en: "Called for an assisting locomotive"
  broken:
    uk: "Допоміжний локомотив не викликано"
    en: "No assisting locomotive was called"
  statement:
    uk: "Якщо поїзд не може рушити сам, протягом {prepare_time} с після зупинки викликати допоміжний локомотив."
    en: "If the train cannot start by itself, call for an assisting locomotive within {prepare_time} s of the stop."
  reason:
    uk: "Осадити поїзд на легший профіль тут не можна, а перегін стоїть."
    en: "The train may not be set back to easier ground here, and the line is blocked."
  observed:
    default:
      uk: "Поїзд стояв із {since}, а допомоги не попросили."
      en: "The train stood from {since}, and no help was asked for."

wait-for-help:
  clause: "pte-rail:16.49"
  severity: critical
  kept:
    uk: "Поїзд стояв після виклику допомоги"
    en: "Stayed put after calling for help"
  broken:
    uk: "Рух після виклику допомоги"
    en: "Moved after calling for help"
  statement:
    uk: "Викликавши допоміжний локомотив, не рушати до його прибуття або до дозволу на рух."
    en: "Having called an assisting locomotive, do not move until it comes or permission is given."
  reason:
    uk: "Локомотив їде на зайнятий перегін до місця, яке ви назвали."
    en: "The locomotive enters the occupied line bound for the place that you named."
  observed:
    default:
      uk: "Поїзд рушив сам, хоча виклику допомоги не скасували."
      en: "The train moved by itself while the call for help still stood."

dark-signal-report:
  clause: "pte-rail:16.38"
  severity: minor
  kept:
    uk: "Повідомлення про згаслий світлофор"
    en: "Reported the dark signal"
  broken:
    uk: "Про згаслий світлофор не повідомили"
    en: "The dark signal was not reported"
  statement:
    uk: "Про несправний прохідний світлофор повідомити чергового по станції або диспетчера не пізніше ніж за {report_time} с після його проїзду."
    en: "Tell the station officer or the dispatcher of a failed block signal within {report_time} s of passing it."
  reason:
    uk: "Інакше про несправність дізнається лише наступний машиніст."
    en: "Otherwise only the next driver will find out."
  observed:
    default:
      uk: "Згаслий світлофор {signal} проїхано о {since}, а повідомлення не було."
      en: "Dark signal {signal} was passed at {since}, and nothing was said."

report-facts:
  clause: "pte-rail:16.43"
  severity: minor
  kept:
    uk: "Точне повідомлення"
    en: "Gave the facts"
  broken:
    uk: "Неточне повідомлення"
    en: "The facts were wrong or missing"
  statement:
    uk: "Місцеве правило: у повідомленні правильно називати світлофор або місце."
    en: "A local rule: a report names the signal or the place, and names it truly."
  reason:
    uk: "За цими словами шукатимуть ваш поїзд."
    en: "Your train will be looked for where you say it is."
  observed:
    default:
      uk: "У повідомленні о {since} бракувало даних, і їх не доповнили."
      en: "The report at {since} lacked a fact, and it was not supplied."
    subject:
      uk: "Названо «{said}», а насправді «{true}»."
      en: "The report said «{said}», where it was «{true}»."
    detail:
      uk: "Подробиця в повідомленні не відповідала дійсності."
      en: "A detail of the report was untrue."
    circuit:
      uk: "Названо рейкове коло {said}, а насправді {true}."
      en: "Track circuit {said} was named, where it was {true}."
    picket:
      uk: "Названо пікет {said}, а насправді {true}."
      en: "Picket {said} was named, where it was {true}."

false-report:
  clause: "pte-rail:16.43"
  severity: minor
  kept:
    uk: "Лише правдиві повідомлення"
    en: "Reported only what happened"
  broken:
    uk: "Повідомлення про те, чого не було"
    en: "Reported what did not happen"
  statement:
    uk: "Місцеве правило: повідомляти лише про те, що справді сталося."
    en: "A local rule: report only what has really happened."
  reason:
    uk: "Через хибне повідомлення зупиняють інші поїзди."
    en: "A false report has other trains stopped."
  observed:
    default:
      uk: "Сказане по радіо не відповідало тому, що було на перегоні."
      en: "What was said by radio did not match what was on the line."
