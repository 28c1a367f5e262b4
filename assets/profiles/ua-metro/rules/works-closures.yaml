# A works train on a closed track, and in the wrong direction.

closed-track-authority:
  seat: works-driver
  clause: "irp:VIII.4.10"
  also: ["irp:VIII.4.6"]
  severity: critical
  kept:
    uk: "На закриту колію за копією наказу"
    en: "Entered the closed track on a copy of the order"
  broken:
    uk: "В’їзд на закриту колію без дозволу"
    en: "Entered a closed track without authority"
  statement:
    uk: "На закриту колію перегону виїжджати лише з копією наказу на бланку ДУ-64М, виписаною на свій поїзд."
    en: "Enter a closed track between stations only with a copy of the order on form ДУ-64М, made out for your train."
  reason:
    uk: "На закритій колії світлофори не діють, тож зелений вогонь нічого не дозволяє."
    en: "Signals are out of use on a closed track, so a green light permits nothing."
  observed:
    default:
      uk: "Поїзд виїхав на закриту колію без копії наказу."
      en: "The train entered the closed track with no copy of the order."
    paper:
      uk: "Поїзд виїхав на закриту колію за копією, виписаною на інший поїзд."
      en: "The train entered the closed track on a copy made out for another train."

closed-track-speed:
  seat: works-driver
  clause: "irp:VIII.3.14"
  also: ["irp:VIII.4.10"]
  severity: major
  kept:
    uk: "Швидкість на закритій колії"
    en: "Kept the speed on the closed track"
  broken:
    uk: "Перевищення швидкості на закритій колії"
    en: "Too fast on the closed track"
  statement:
    uk: "На закритій колії їхати не швидше за {closed_track_speed} км/год, а якщо там працює інший господарський поїзд — за {shared_track_speed}."
    en: "On a closed track keep to {closed_track_speed} km/h, or {shared_track_speed} if another works train is working there."
  reason:
    uk: "Тут поїзд ведуть лише за тим, що видно з кабіни."
    en: "Here the train is driven on sight alone."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

site-arrival-report:
  seat: works-driver
  clause: "irp:VIII.4.13"
  severity: minor
  kept:
    uk: "Доповідь про прибуття до місця роботи"
    en: "Reported arrival at the site"
  broken:
    uk: "Не було доповіді про прибуття"
    en: "Arrival at the site was not reported"
  statement:
    uk: "Про прибуття до місця роботи доповісти ДЦХ протягом {report_time} с."
    en: "Tell the dispatcher within {report_time} s that the train has reached the site."
  reason:
    uk: "Лише після цієї доповіді ДЦХ може пустити на ту саму колію другий поїзд."
    en: "Only after this report may the dispatcher send a second train onto the same track."
  observed:
    default:
      uk: "Поїзд прибув о {since}, а доповіді не було."
      en: "The train arrived at {since}, and no report followed."

work-done-report:
  seat: works-driver
  clause: "irp:VIII.4.13"
  severity: minor
  kept:
    uk: "Доповідь про закінчення робіт"
    en: "Reported the end of the work"
  broken:
    uk: "Не було доповіді про закінчення робіт"
    en: "The end of the work was not reported"
  statement:
    uk: "Про закінчення робіт доповісти ДЦХ протягом {report_time} с."
    en: "Tell the dispatcher within {report_time} s that the work is finished."
  reason:
    uk: "ДЦХ має знати, коли поїзд звільнить перегін."
    en: "The dispatcher needs to know when the train will clear the track."
  observed:
    default:
      uk: "Роботу закінчили о {since}, а доповіді не було."
      en: "The work ended at {since}, and no report followed."

works-wrong-way-authority:
  seat: works-driver
  clause: "irp:VIII.5.1"
  also: ["irp:VIII.5.6", "irp:VIII.5.9"]
  severity: critical
  kept:
    uk: "У неправильному напрямку за наказом"
    en: "Went in the wrong direction on an order"
  broken:
    uk: "Рух у неправильному напрямку без дозволу"
    en: "Went in the wrong direction without authority"
  statement:
    uk: "Зі станції вирушати в неправильному напрямку лише з ДУ-65М на свій поїзд. З перегону до найближчої станції досить усного наказу ДЦХ."
    en: "Leave a station in the wrong direction only with a ДУ-65М for your train. From between stations, the dispatcher's oral order takes you to the nearest one."
  reason:
    uk: "Зустрічні поїзди зупиняють лише тоді, коли готують такий наказ."
    en: "Trains that would meet you are stopped only when such an order is prepared."
  observed:
    default:
      uk: "Поїзд поїхав у неправильному напрямку без наказу."
      en: "The train went in the wrong direction with no order."
    paper:
      uk: "Поїзд поїхав у неправильному напрямку за копією, виписаною на інший поїзд."
      en: "The train went in the wrong direction on a copy made out for another train."
