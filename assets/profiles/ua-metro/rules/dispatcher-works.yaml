# The dispatcher. Closures for works, and works trains.

dispatch-works-closure:
  seat: dispatcher
  clause: irp:VIII.4.6
  also: ["irp:VIII.4.7"]
  severity: major
  kept:
    uk: "Колію закрито за заявкою"
    en: "The track was closed on request"
  broken:
    uk: "Заявку на закриття колії не виконано"
    en: "The request to close the track was not met"
  statement:
    uk: "Діставши заявку на роботи, упродовж {dispatch_time} с закрити колію наказом."
    en: "Within {dispatch_time} s of a request for works, close the track by an order."
  reason:
    uk: "Без наказу роботи почати не можна, а вікно коротке."
    en: "Work cannot begin without the order, and the gap is short."
  observed:
    default:
      uk: "Заявку прийнято о {since}, а колію {track} на перегоні {run} вчасно не закрили."
      en: "The request was taken at {since}, and track {track} over {run} was not closed in time."

dispatch-works-points:
  seat: dispatcher
  clause: irp:VIII.4.6
  severity: major
  kept:
    uk: "Стрілки для господарського поїзда перевірено"
    en: "The points were checked for the works train"
  broken:
    uk: "Стрілки для господарського поїзда не перевірено"
    en: "The points were not checked for the works train"
  statement:
    uk: "До затвердження наказу про закриття переконатися, що стрілки на шляху господарського поїзда стоять правильно."
    en: "Before approving a closure, see that the points lie right on the works train's way."
  reason:
    uk: "На закритій колії світлофори не діють."
    en: "Signals do not apply on a closed track."
  observed:
    default:
      uk: "Наказ № {number} затвердили, хоча стрілки {points} не стояли надійно по головній колії."
      en: "Order No. {number} was approved although points {points} were not safely set for the main track."

dispatch-works-second:
  seat: dispatcher
  clause: irp:VIII.4.10
  severity: critical
  kept:
    uk: "Другий господарський поїзд пущено як слід"
    en: "The second works train was properly admitted"
  broken:
    uk: "Другий господарський поїзд пущено з порушенням"
    en: "The second works train was wrongly admitted"
  statement:
    uk: "Пускати другий поїзд на закриту колію, коли перший прибув на місце й огороджений, а рух йому заборонено; швидкість — до {second_works_speed} км/год."
    en: "Admit a second train to a closed track only when the first has arrived, is protected and is forbidden to move; at {second_works_speed} km/h at most."
  reason:
    uk: "Між ними немає жодних сигналів."
    en: "No signal stands between them."
  observed:
    default:
      uk: "Поїзд № {train} пустили без повідомлення, що поїзд № {other} став і огороджений."
      en: "Train {train} was let in with no word that train {other} stood protected."
    stand:
      uk: "Керівникові робіт не заборонили пересувати поїзд № {other}."
      en: "The works supervisor was not told to keep train {other} still."
    speed:
      uk: "Другому поїзду дозволили {speed} км/год."
      en: "The second train was allowed {speed} km/h."

dispatch-works-wrong-way:
  seat: dispatcher
  clause: irp:VIII.5.2
  severity: critical
  kept:
    uk: "Шлях господарського поїзда назад підготовлено"
    en: "The works train's way back was prepared"
  broken:
    uk: "Шлях господарського поїзда назад не підготовлено"
    en: "The works train's way back was not prepared"
  statement:
    uk: "До наказу на неправильний напрямок перевірити вільність колії й стрілки та виставити переносний сигнал; після наказу стрілок не переводити."
    en: "Before an order for the wrong direction, check the track and the points and have a portable signal put up; after it, throw no points."
  reason:
    uk: "Господарський поїзд іде назустріч руху без сигналів."
    en: "The works train runs against the traffic with no signals."
  observed:
    default:
      uk: "На шляху був поїзд № {other}."
      en: "Train {other} was in the way."
    points:
      uk: "Стрілки {points} не стояли надійно по головній колії."
      en: "Points {points} were not safely set for the main track."
    boards:
      uk: "Доповіді про огородження ділянки {run} не було."
      en: "Nobody had reported {run} protected."
    thrown:
      uk: "Після наказу переведено стрілки {points}."
      en: "Points {points} were thrown after the order."
