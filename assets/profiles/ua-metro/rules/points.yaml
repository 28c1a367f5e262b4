# Points that lie wrong, and trailing them.

points-stop:
  clause: irp:IV.4.1
  severity: critical
  kept:
    uk: "Зупинка перед стрілкою не за маршрутом"
    en: "Stopped short of points set wrong"
  broken:
    uk: "Наїзд на стрілку не за маршрутом"
    en: "Ran onto points set wrong"
  statement:
    uk: "Побачивши стрілку не за маршрутом, зупинитися до її гостряків."
    en: "On seeing points that lie wrong, stop short of their blades."
  reason:
    uk: "Протишерсна поведе поїзд на чужу колію, а зашерсну він розріже."
    en: "Facing points would send the train down another track, and trailing ones would be forced."
  observed:
    default:
      uk: "На стрілку {points} наїхано, хоча зупинитися було можна."
      en: "The train ran onto points {points}, though there was room to stop."

points-report:
  clause: irp:IV.4.2
  also: ["irp:II.14", "irp:IV.1.24"]
  severity: major
  kept:
    uk: "Доповідь про стрілку"
    en: "Reported the points"
  broken:
    uk: "Немає доповіді про стрілку"
    en: "Did not report the points"
  statement:
    uk: "Про стрілку не за маршрутом або розрізану доповісти протягом {report_time} с."
    en: "Report points that lie wrong, or have been trailed, within {report_time} s."
  reason:
    uk: "Табло диспетчера може цього не показувати."
    en: "The dispatcher's diagram may not show it."
  observed:
    default:
      uk: "Про стрілку {points} диспетчер вчасно не почув."
      en: "The dispatcher was not told of points {points} in time."

trailed-stop:
  clause: irp:IV.4.4
  also: ["irp:IV.4.2", "irp:IV.4.3"]
  severity: critical
  kept:
    uk: "Після розрізу поїзд стояв до наказу"
    en: "Stood on the trailed points until ordered"
  broken:
    uk: "Рух розрізаною стрілкою без наказу"
    en: "Moved on trailed points with no order"
  statement:
    uk: "Розрізавши стрілку, зупинитися й не рушати в жоден бік без повтореного наказу диспетчера."
    en: "Having trailed points, stop, and move neither way without the dispatcher's order, repeated."
  reason:
    uk: "Гостряк не закріплений, і колеса можуть піти різними коліями."
    en: "The blade is loose, and the wheels may take different tracks."
  observed:
    default:
      uk: "Після розрізу поїзд не зупинився."
      en: "The train did not stop after trailing them."
    moved:
      uk: "Поїзд рушив розрізаною стрілкою без наказу."
      en: "The train moved on the trailed points with no order."

trailed-secure:
  clause: irp:IV.4.2
  severity: critical
  kept:
    uk: "Поїзд на розрізаній стрілці закріплено"
    en: "Secured the train on the trailed points"
  broken:
    uk: "Поїзд на розрізаній стрілці не закріплено"
    en: "Left the train unsecured on the trailed points"
  statement:
    uk: "Перед оглядом стрілки закріпити поїзд. Спосіб визначає метрополітен; тут це стоянкове гальмо."
    en: "Secure the train before inspecting the points. The metro sets the method; here it is the parking brake."
  reason:
    uk: "Без напруги компресори стоять, і повітряні гальма відпустять."
    en: "With the power off the compressors stop, and the air brakes leak away."
  observed:
    default:
      uk: "Машиніст вийшов із кабіни, не ввімкнувши стоянкового гальма."
      en: "The driver left the cab with the parking brake off."

trailed-power-off:
  clause: irp:IV.4.2
  severity: critical
  kept:
    uk: "Стрілку оглянуто без напруги"
    en: "Inspected with the power off"
  broken:
    uk: "Огляд стрілки під напругою"
    en: "Inspected with the contact rail live"
  statement:
    uk: "Іти до стрілки лише після того, як на вашу вимогу знято напругу з контактної рейки."
    en: "Go to the points only once the contact rail has been cut at your request."
  reason:
    uk: "Оглядати доведеться під вагоном, поруч зі струмоприймачами."
    en: "The inspection is under the car, beside the collector shoes."
  observed:
    default:
      uk: "Машиніст підійшов до стрілки, коли контактна рейка була під напругою."
      en: "The driver went to the points with the contact rail live."

trailed-inspect:
  clause: irp:IV.4.2
  severity: major
  kept:
    uk: "Розрізану стрілку оглянуто"
    en: "Inspected the trailed points"
  broken:
    uk: "Розрізану стрілку не оглянуто"
    en: "Did not inspect the trailed points"
  statement:
    uk: "Разом із колійником або електромеханіком СЦБ оглянути колеса й гостряки."
    en: "Inspect the wheels and the blades together with the track or signal worker."
  reason:
    uk: "Лише так видно, чи можна звільняти стрілку."
    en: "Only this shows whether the points can be cleared."
  observed:
    default:
      uk: "Стрілку розрізано о {since}, а машиніст до неї вчасно не підійшов."
      en: "They were trailed at {since}, and the driver did not go to them in time."

trailed-speed:
  clause: irp:IV.4.4
  also: ["irp:IV.4.9"]
  severity: major
  kept:
    uk: "Швидкість на розрізаній стрілці дотримано"
    en: "Speed kept off the trailed points"
  broken:
    uk: "Перевищено швидкість на розрізаній стрілці"
    en: "Too fast off the trailed points"
  statement:
    uk: "Звільняти розрізану стрілку всім поїздом не швидше за {trailed_speed} км/год."
    en: "Take the whole train off trailed points at no more than {trailed_speed} km/h."
  reason:
    uk: "Гостряк закріплено тимчасово, і за колесами стежать люди."
    en: "The blade is only clamped, and staff are watching each wheel."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."
