# A station officer: orders, forms and warnings.

post-read-back:
  seat: station
  clause: irp:V.5
  also: ["irp:II.3"]
  severity: major
  kept:
    uk: "Накази й розпорядження повторено"
    en: "Repeated orders and instructions"
  broken:
    uk: "Немає правильного повторення"
    en: "No correct repeat"
  statement:
    uk: "Наказ чи розпорядження ДЦХ правильно повторити протягом {report_time} с; ще {compose_time} с дається на запис."
    en: "Repeat the dispatcher's order or instruction correctly within {report_time} s, with {compose_time} s more to take it down."
  reason:
    uk: "Лише з повторення диспетчер дізнається, що ви почули."
    en: "Only the repeat tells the dispatcher what you heard."
  observed:
    default:
      uk: "Повідомлення, передане о {since}, вчасно не повторено правильно."
      en: "The message of {since} was not repeated correctly in time."

post-order-entry:
  seat: station
  clause: irp:V.5
  also: ["irp:III.2.7", "irp:III.4.7"]
  severity: minor
  kept:
    uk: "Наказ зареєстровано"
    en: "Registered an order"
  broken:
    uk: "Наказ не зареєстровано як слід"
    en: "An order was not properly registered"
  statement:
    uk: "Наказ спершу записати в журналі чи на бланку, потім повторити. У журналі він має бути протягом {entry_time} с."
    en: "Write an order in the journal or on its form first, and then repeat it. It is in the journal within {entry_time} s."
  reason:
    uk: "Повторюють записане, щоб диспетчер перевірив саме запис."
    en: "What is repeated is what was written, so that the dispatcher checks the writing."
  observed:
    default:
      uk: "Наказу № {order} у журналі немає."
      en: "Order No. {order} is not in the journal."
    unwritten:
      uk: "Наказ № {order} повторено до запису."
      en: "Order No. {order} was repeated before it was written down."

post-form-facts:
  seat: station
  clause: irp:III.2.8
  also: ["irp:III.4.7", "irp:III.4.11", "irp:III.5.12", "irp:VI.2.6"]
  severity: major
  kept:
    uk: "Бланк заповнено правильно"
    en: "Filled in a form correctly"
  broken:
    uk: "Помилка в бланку"
    en: "A form was wrong"
  statement:
    uk: "У бланках ДУ-63М, ДУ-56М і ДУ-61М кожен рядок має відповідати словам ДЦХ, а бланк — потрапити на свій поїзд."
    en: "Each line of a ДУ-63М, ДУ-56М or ДУ-61М matches the dispatcher's words, and the form goes to its own train."
  reason:
    uk: "Машиніст поїде так, як написано."
    en: "The driver will go by what is written."
  observed:
    default:
      uk: "У бланку для поїзда № {train} неправильно: {lines}."
      en: "Wrong on the form for train No. {train}: {lines}."

post-form-approved:
  seat: station
  clause: irp:V.5
  also: ["irp:III.2.8", "irp:III.5.10"]
  severity: critical
  kept:
    uk: "Бланк видано за чинним наказом"
    en: "Issued a form on an order in force"
  broken:
    uk: "Бланк без чинного наказу"
    en: "Issued a form with no order in force"
  statement:
    uk: "Бланк вручати лише після того, як ДЦХ затвердив наказ або підтвердив розпорядження."
    en: "Hand a form over only once the dispatcher has approved the order or confirmed the instruction."
  reason:
    uk: "Для машиніста бланк — це вже дозвіл, а диспетчер ще міг не огородити колію."
    en: "To the driver the form is authority, while the dispatcher may not have protected the track yet."
  observed:
    default:
      uk: "Поїзд № {train} отримав бланк до затвердження."
      en: "Train No. {train} had the form before approval."
    no_order:
      uk: "Поїзд № {train} отримав бланк, на який не було ні наказу, ні розпорядження."
      en: "Train No. {train} had a form for which there was no order or instruction."

post-wrong-way-warnings:
  seat: station
  clause: irp:III.4.8
  also: ["irp:III.5.12"]
  severity: major
  kept:
    uk: "Попередження для неправильного напрямку уточнено"
    en: "Asked about warnings for the wrong direction"
  broken:
    uk: "Неправильний напрямок без попереджень"
    en: "Sent a train back without its warnings"
  statement:
    uk: "До відправлення в неправильному напрямку уточнити в ДЦХ, чи діють на шляху попередження, і видати їх письмово."
    en: "Before a train leaves in the wrong direction, ask the dispatcher what warnings are in force on its way, and issue them in writing."
  reason:
    uk: "Машиніст може не мати попередження на ділянку, куди не збирався."
    en: "The driver may hold no warning for a stretch that the train was not to take."
  observed:
    default:
      uk: "Поїзд № {train} відправився, а про попередження ніхто не запитав."
      en: "Train No. {train} left, and nobody had asked about warnings."
    not_given:
      uk: "Поїзд № {train} відправився без чинного попередження."
      en: "Train No. {train} left without the warning that was in force."

post-permit-conditions:
  seat: station
  clause: irp:III.5.11
  also: ["irp:III.5.10"]
  severity: critical
  kept:
    uk: "Умови видачі ДУ-56М дотримано"
    en: "Kept the conditions of a ДУ-56М"
  broken:
    uk: "ДУ-56М видано без перевірки умов"
    en: "Issued a ДУ-56М unchecked"
  statement:
    uk: "Дозвіл ДУ-56М видавати, коли зустрічний поїзд затримано, колію приймання огороджено, а стрілки на шляху стоять правильно й закриті ковпачками."
    en: "Issue a ДУ-56М once the opposing train is held, the arrival track is protected, and the points on the way lie right and are capped."
  reason:
    uk: "Назустріч цією колією їздять поїзди в правильному напрямку."
    en: "Trains in the right direction use that track toward it."
  observed:
    default:
      uk: "Підтвердження, що зустрічний поїзд затримано, не було."
      en: "There was no word that the opposing train was held."
    points:
      uk: "Стрілки {points} стояли не за маршрутом або без ковпачків."
      en: "Points {points} lay wrong, or had no caps."

post-first-train-warning:
  seat: station
  clause: irp:VI.2.9
  severity: major
  kept:
    uk: "Попередження в першого поїзда перевірено"
    en: "Checked the first train's warning"
  broken:
    uk: "Перший поїзд пішов без перевірки"
    en: "The first train left unchecked"
  statement:
    uk: "Перед першим поїздом на перегін із новим попередженням запитати машиніста, чи воно в нього є, і видати, якщо немає."
    en: "Ask the first driver into a section with a new warning whether it was issued, and issue it if not."
  reason:
    uk: "Цей поїзд міг проминути станцію видачі ще до наказу."
    en: "That train may have passed the issuing station before the order."
  observed:
    default:
      uk: "Машиніста поїзда № {train} не запитали."
      en: "The driver of train No. {train} was not asked."
    not_given:
      uk: "Поїзд № {train} пішов без попередження."
      en: "Train No. {train} left without the warning."

post-warning-issued:
  seat: station
  clause: irp:VI.2.6
  severity: major
  kept:
    uk: "Попередження видано на всі поїзди"
    en: "Issued a warning to every train"
  broken:
    uk: "Поїзд пішов без попередження"
    en: "A train left without its warning"
  statement:
    uk: "Станція, якій наказано видавати попередження, вручає ДУ-61М на кожен поїзд від затвердження наказу."
    en: "A station that is ordered to issue a warning hands a ДУ-61М to every train from the order's approval on."
  reason:
    uk: "Код АЛС тимчасового обмеження не показує."
    en: "The ALS code does not show a temporary restriction."
  observed:
    default:
      uk: "Поїзд № {train} бланка не отримав."
      en: "Train No. {train} had no form."

post-warning-report:
  seat: station
  clause: irp:VI.2.9
  also: ["irp:VI.2.7"]
  severity: minor
  kept:
    uk: "Доповідь про перше попередження"
    en: "Reported the first warning"
  broken:
    uk: "Немає доповіді про видане попередження"
    en: "Did not report the first warning"
  statement:
    uk: "Видавши перше попередження, протягом {report_time} с назвати ДЦХ номер поїзда."
    en: "Within {report_time} s of issuing the first warning, tell the dispatcher the train's number."
  reason:
    uk: "Усіх, хто пройшов раніше, диспетчер попереджає по радіо."
    en: "The dispatcher warns all who went earlier by radio."
  observed:
    default:
      uk: "ДЦХ не дізнався, що попередження видано поїзду № {train}."
      en: "The dispatcher did not learn that train No. {train} had the warning."
