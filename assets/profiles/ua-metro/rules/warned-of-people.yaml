# After a warning of people on the line.

people-sight-speed:
  clause: irp:III.8.4
  severity: major
  kept:
    uk: "Швидкість відповідала видимості"
    en: "Speed suited the sight distance"
  broken:
    uk: "Швидкість не давала змоги зупинитися в межах видимості"
    en: "Too fast to stop within sight"
  statement:
    uk: "Після попередження про людей їхати так, щоб гальмовий шлях був коротшим за видиму частину колії."
    en: "Once warned of people, run so that the train can stop within the track that is in sight."
  reason:
    uk: "Людина може бути одразу за кривою."
    en: "Someone may be just round the curve."
  observed:
    default:
      uk: "Видно було {sight} м, а швидкість становила {speed} км/год. Зупинитися на такій відстані можна щонайбільше з {limit} км/год."
      en: "With {sight} m in sight the speed was {speed} km/h. The train can stop in that distance from {limit} km/h at most."

people-search-horn:
  clause: irp:III.8.4
  also: ["isi:IX.2"]
  severity: minor
  kept:
    uk: "Свистки під час пошуку людей"
    en: "Sounded while looking for people"
  broken:
    uk: "Рух без свистків після попередження про людей"
    en: "Ran in silence after the warning"
  statement:
    uk: "Після попередження про людей подавати довгий свисток щонайменше раз на {horn_interval} с руху."
    en: "Once warned of people, sound a long blast at least every {horn_interval} s of running."
  reason:
    uk: "Людина почує поїзд раніше, ніж машиніст її побачить."
    en: "They will hear the train before its driver sees them."
  observed:
    default:
      uk: "Поїзд надто довго йшов без довгого свистка."
      en: "The train ran too long with no long blast."

people-rail-warning:
  clause: irp:III.8.4
  severity: major
  kept:
    uk: "Людей застережено щодо контактної рейки"
    en: "Warned them of the contact rail"
  broken:
    uk: "Людей не застережено щодо контактної рейки"
    en: "No warning of the contact rail"
  statement:
    uk: "Перш ніж кликати людей до поїзда, сказати їм, що контактної рейки торкатися не можна."
    en: "Before calling people to the train, tell them not to touch the contact rail."
  reason:
    uk: "Стороння людина не знає, що на ній 825 В."
    en: "A stranger does not know that it carries 825 V."
  observed:
    default:
      uk: "Людину взято на поїзд без застереження."
      en: "The person was taken aboard with no warning."

people-power-off:
  clause: irp:III.8.4
  severity: critical
  kept:
    uk: "Напругу знято до виведення людини"
    en: "Had the contact rail cut first"
  broken:
    uk: "Людину виводили біля рейки під напругою"
    en: "Moved someone beside a live rail"
  statement:
    uk: "Якщо людина поруч із контактною рейкою, попросити зняти напругу й дочекатися цього."
    en: "If someone is beside the contact rail, ask for it to be cut, and wait until it is."
  reason:
    uk: "Один необережний крок коштуватиме життя."
    en: "One wrong step would kill."
  observed:
    default:
      uk: "Людина стояла біля контактної рейки, і її взяли на поїзд, не знявши напруги."
      en: "The person stood by the contact rail, and was taken aboard while it was live."

people-aboard-report:
  clause: irp:III.8.4
  severity: minor
  kept:
    uk: "Доповідь, що людей узято на поїзд"
    en: "Reported the people aboard"
  broken:
    uk: "Немає доповіді, що людей узято на поїзд"
    en: "Taking them aboard was not reported"
  statement:
    uk: "Забравши людей, доповісти про це диспетчеру протягом {report_time} с."
    en: "Having taken the people aboard, tell the dispatcher within {report_time} s."
  reason:
    uk: "До цієї доповіді решта поїздів і далі їх шукає."
    en: "Until then, every other train is still looking for them."
  observed:
    default:
      uk: "Людину взято на поїзд о {since}; диспетчер вчасно про це не почув."
      en: "The person was taken aboard at {since}; the dispatcher was not told in time."
