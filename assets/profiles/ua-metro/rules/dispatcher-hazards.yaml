# The dispatcher. Water, poor visibility and defects.

dispatch-water:
  seat: dispatcher
  clause: irp:III.7.6
  also: ["irp:VI.2.5"]
  severity: major
  kept:
    uk: "Про воду попереджено"
    en: "The water was warned of"
  broken:
    uk: "Не вжито заходу щодо води на колії"
    en: "A step for the water was left out"
  statement:
    uk: "Про воду на колії попередити наступний поїзд по радіо впродовж {protect_time} с, наказати видавати письмові попередження, освітити тунель і сповістити служби."
    en: "For water on the track, warn the next train by radio within {protect_time} s, order written warnings, have the tunnel lit, and tell the services."
  reason:
    uk: "Під водою не видно, що сталося з колією."
    en: "Nobody can see what has become of the track under water."
  observed:
    oral:
      uk: "Поїзд № {train} не попередили по радіо."
      en: "Train {train} was not warned by radio."
    written:
      uk: "Наказу про письмові попередження на перегоні {run} не було."
      en: "No written warnings were ordered for {run}."
    lights:
      uk: "Ділянку {run} не освітили."
      en: "{run} was not lit."
    service:
      uk: "Про воду на перегоні {run} не сповістили служби."
      en: "No service was told of the water on {run}."

dispatch-visibility:
  seat: dispatcher
  clause: irp:III.7.2
  also: ["irp:VI.2.5"]
  severity: major
  kept:
    uk: "Про знижену видимість попереджено"
    en: "The poor visibility was warned of"
  broken:
    uk: "Не вжито заходу щодо зниженої видимості"
    en: "A step for the poor visibility was left out"
  statement:
    uk: "Про знижену видимість попередити наступний поїзд по радіо впродовж {protect_time} с, наказати видавати письмові попередження й освітити тунель."
    en: "For poor visibility, warn the next train by radio within {protect_time} s, order written warnings, and have the tunnel lit."
  reason:
    uk: "Машиніст має знизити швидкість раніше, ніж перестане бачити."
    en: "A driver must slow down before he loses sight of the line."
  observed:
    oral:
      uk: "Поїзд № {train} не попередили по радіо."
      en: "Train {train} was not warned by radio."
    written:
      uk: "Наказу про письмові попередження на перегоні {run} не було."
      en: "No written warnings were ordered for {run}."
    lights:
      uk: "Ділянку {run} не освітили."
      en: "{run} was not lit."

dispatch-water-speed:
  seat: dispatcher
  clause: irp:III.7.8
  also: ["irp:III.7.9"]
  severity: major
  kept:
    uk: "Для води названо правильну швидкість"
    en: "The right speed was given for the water"
  broken:
    uk: "Для води названо зависоку швидкість"
    en: "Too high a speed was given for the water"
  statement:
    uk: "По воді дозволяти щонайбільше {water_speed} км/год у тунелі й {water_open_speed} на поверхні. Коли рейки вкрито, поїздам, які вже вирушили туди, — {deep_water_speed}."
    en: "Through water allow at most {water_speed} km/h in a tunnel and {water_open_speed} in the open. When it covers the rails, allow {deep_water_speed} to trains that have already left for it."
  reason:
    uk: "Вода розмиває колію й заливає підвагонне обладнання."
    en: "Water undermines the track and floods the equipment under the cars."
  observed:
    default:
      uk: "Ви дозволили {speed} км/год, а можна щонайбільше {limit}."
      en: "You allowed {speed} km/h; the most is {limit}."

dispatch-close-water:
  seat: dispatcher
  clause: irp:III.7.9
  severity: critical
  kept:
    uk: "Затоплену колію закрито"
    en: "The flooded track was closed"
  broken:
    uk: "Затоплену колію не закрито"
    en: "The flooded track was not closed"
  statement:
    uk: "Якщо вода вкрила головки рейок, упродовж {protect_time} с закрити колію наказом."
    en: "When water covers the rail heads, close the track by an order within {protect_time} s."
  reason:
    uk: "Такою колією їздити не можна."
    en: "No train may run on such track."
  observed:
    default:
      uk: "Доповідь прийнято о {since}, а колію {track} на перегоні {run} вчасно не закрили."
      en: "The report was taken at {since}, and track {track} over {run} was not closed in time."

dispatch-close-blind:
  seat: dispatcher
  clause: irp:III.7.3
  severity: critical
  kept:
    uk: "Колію без видимості закрито"
    en: "The track with no visibility was closed"
  broken:
    uk: "Колію без видимості не закрито"
    en: "The track with no visibility was not closed"
  statement:
    uk: "Якщо видно не далі ніж на {blind_sight} м, упродовж {protect_time} с закрити колію наказом."
    en: "When sight is {blind_sight} m or less, close the track by an order within {protect_time} s."
  reason:
    uk: "Машиніст не побачить ні сигналу, ні перешкоди."
    en: "A driver would see neither a signal nor an obstacle."
  observed:
    default:
      uk: "Доповідь прийнято о {since}, а колію {track} на перегоні {run} вчасно не закрили."
      en: "The report was taken at {since}, and track {track} over {run} was not closed in time."

dispatch-close-defect:
  seat: dispatcher
  clause: irp:III.9.6
  also: ["irp:III.7.8"]
  severity: critical
  kept:
    uk: "Несправну колію закрито"
    en: "The defective track was closed"
  broken:
    uk: "Несправну колію не закрито"
    en: "The defective track was not closed"
  statement:
    uk: "Дізнавшись про поштовхи, пошкодження чи перешкоду, упродовж {protect_time} с закрити колію наказом."
    en: "On a report of jolts, damage or an obstacle, close the track by an order within {protect_time} s."
  reason:
    uk: "Наступний поїзд може там зійти з рейок."
    en: "The next train could derail there."
  observed:
    default:
      uk: "Доповідь прийнято о {since}, а колію {track} на перегоні {run} вчасно не закрили."
      en: "The report was taken at {since}, and track {track} over {run} was not closed in time."

dispatch-duty-officer:
  seat: dispatcher
  clause: irp:III.9.6
  also: ["irp:V.2"]
  severity: minor
  kept:
    uk: "Чергового по метрополітену повідомлено"
    en: "The duty officer was told"
  broken:
    uk: "Чергового по метрополітену не повідомлено"
    en: "The duty officer was not told"
  statement:
    uk: "Про несправність, через яку закривають колію, упродовж {dispatch_time} с доповісти черговому по метрополітену."
    en: "Within {dispatch_time} s, report a defect that closes a track to the metro's duty officer."
  reason:
    uk: "Він сповіщає керівництво й міські служби."
    en: "He alerts the management and the city's services."
  observed:
    default:
      uk: "Про несправність на перегоні {run} не доповіли."
      en: "The defect on {run} was not reported."

dispatch-lift-water:
  seat: dispatcher
  clause: irp:III.7.11
  severity: critical
  kept:
    uk: "Обмеження через воду знято на належній підставі"
    en: "The water's order was lifted on the right notice"
  broken:
    uk: "Обмеження через воду знято без підстави"
    en: "The water's order was lifted without the right notice"
  statement:
    uk: "Скасовувати наказ щодо води лише за повідомленням помічника шляхового майстра."
    en: "Cancel an order for water only on the notice of the track foreman's assistant."
  reason:
    uk: "Вода зійшла — це ще не означає, що колія ціла."
    en: "That the water has gone does not mean that the track is sound."
  observed:
    default:
      uk: "Наказ № {number} скасовано без такого повідомлення."
      en: "Order No. {number} was cancelled with no such notice."

dispatch-lift-visibility:
  seat: dispatcher
  clause: irp:III.7.5
  severity: major
  kept:
    uk: "Обмеження через видимість знято на належній підставі"
    en: "The visibility order was lifted on the right notice"
  broken:
    uk: "Обмеження через видимість знято без підстави"
    en: "The visibility order was lifted without the right notice"
  statement:
    uk: "Скасовувати наказ щодо видимості лише за заявкою машиніста, інструктора чи помічника шляхового майстра."
    en: "Cancel an order for visibility only at the request of a driver, the instructor or the track foreman's assistant."
  reason:
    uk: "З табло видимості в тунелі не видно."
    en: "The diagram does not show how far one can see in a tunnel."
  observed:
    default:
      uk: "Наказ № {number} скасовано без такого повідомлення."
      en: "Order No. {number} was cancelled with no such notice."

dispatch-lift-works:
  seat: dispatcher
  clause: irp:III.9.4
  also: ["irp:III.9.5", "irp:VIII.4.5"]
  severity: critical
  kept:
    uk: "Колію відкрито після закінчення робіт"
    en: "The track was opened after the work ended"
  broken:
    uk: "Колію відкрито до закінчення робіт"
    en: "The track was opened before the work ended"
  statement:
    uk: "Скасовувати наказ щодо робіт чи несправності лише після повідомлення, що роботи закінчено й перешкод немає."
    en: "Cancel an order for works or a defect only on notice that the work is over and nothing is in the way."
  reason:
    uk: "На колії можуть бути люди та інструмент."
    en: "There may be people and tools on the track."
  observed:
    default:
      uk: "Наказ № {number} скасовано без такого повідомлення."
      en: "Order No. {number} was cancelled with no such notice."
