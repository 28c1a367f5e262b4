# The speeds of a works train.

top-speed:
  seat: works-driver
  clause: "irp:VIII.3.14"
  severity: major
  kept:
    uk: "Встановлена швидкість господарського поїзда"
    en: "Kept to the works train's top speed"
  broken:
    uk: "Перевищення встановленої швидкості"
    en: "Over the works train's top speed"
  statement:
    uk: "Не перевищувати {top_speed} км/год. Цю швидкість установлює керівник метрополітену."
    en: "Do not exceed {top_speed} km/h. The head of the metro sets this speed."
  reason:
    uk: "На дрезині немає АРШ, тож за швидкістю стежить лише машиніст."
    en: "A trolley has no ARS, so only its driver watches the speed."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

consist-speed:
  seat: works-driver
  clause: "irp:VIII.3.14"
  severity: major
  kept:
    uk: "Швидкість відповідно до вантажу"
    en: "Kept the speed that the load allows"
  broken:
    uk: "Завелика швидкість для такого вантажу"
    en: "Too fast for the load"
  statement:
    uk: "Не більше: {rail_carriers_speed} км/год із рейковізними візками у хвості; {gauge_frame_speed} із габаритною рамою; {out_of_gauge_speed} із негабаритним вантажем; {washer_speed} із промивальним агрегатом у роботі; {single_rail_speed} з однією рейковою пліттю; {cable_speed}, коли розмотують кабель."
    en: "At most: {rail_carriers_speed} km/h with rail carriers at the tail; {gauge_frame_speed} with a gauge frame; {out_of_gauge_speed} with an out-of-gauge load; {washer_speed} with a washing unit at work; {single_rail_speed} with one rail string; {cable_speed} while paying out cable."
  reason:
    uk: "Такий вантаж може зсунутися або зачепити обладнання тунелю."
    en: "Such a load can shift, or catch the tunnel's equipment."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

works-wrong-way-speed:
  seat: works-driver
  clause: "irp:VIII.3.14"
  severity: major
  kept:
    uk: "Швидкість у неправильному напрямку"
    en: "Kept the speed in the wrong direction"
  broken:
    uk: "Перевищення швидкості в неправильному напрямку"
    en: "Too fast in the wrong direction"
  statement:
    uk: "У неправильному напрямку господарський поїзд іде не швидше за {works_wrong_way_speed} км/год."
    en: "In the wrong direction a works train keeps to {works_wrong_way_speed} km/h."
  reason:
    uk: "Світлофори стоять до поїзда тилом, а люди в тунелі чекають його з іншого боку."
    en: "The signals face away, and people in the tunnel expect trains from the other side."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

works-descent-speed:
  seat: works-driver
  clause: "irp:VIII.3.14"
  severity: major
  kept:
    uk: "Швидкість на крутому спуску"
    en: "Kept the speed on a steep descent"
  broken:
    uk: "Перевищення швидкості на крутому спуску"
    en: "Too fast on a steep descent"
  statement:
    uk: "На спуску {works_steep_descent}‰ і крутішому вести дрезину не швидше за {works_descent_speed} км/год."
    en: "On a descent of {works_steep_descent}‰ or more, keep a trolley to {works_descent_speed} km/h."
  reason:
    uk: "На такому спуску значна частина гальмівної сили йде лише на те, щоб поїзд не розганявся."
    en: "On such a descent much of the braking only keeps the train from gaining speed."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

works-shunt-speed:
  seat: works-driver
  clause: "irp:VIII.3.14"
  severity: major
  kept:
    uk: "Швидкість маневрів на станції"
    en: "Kept the shunting speed at a station"
  broken:
    uk: "Перевищення швидкості маневрів"
    en: "Shunted too fast"
  statement:
    uk: "Маневри на станції за дозвільним світлофором виконувати не швидше за {works_shunt_speed} км/год."
    en: "Shunt at a station on a clear signal at no more than {works_shunt_speed} km/h."
  reason:
    uk: "Маневровий маршрут короткий і закінчується світлофором або упором."
    en: "A shunting route is short, and ends at a signal or a buffer stop."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

works-yard-speed:
  seat: works-driver
  clause: "irp:VIII.8.10"
  severity: major
  kept:
    uk: "Швидкість на паркових коліях"
    en: "Kept the speed in the yard"
  broken:
    uk: "Перевищення швидкості на паркових коліях"
    en: "Too fast in the yard"
  statement:
    uk: "На паркових коліях їхати не швидше за {works_yard_speed} км/год, а осаджувати не швидше за {works_yard_back_speed}."
    en: "In the yard keep to {works_yard_speed} km/h, and to {works_yard_back_speed} when setting back."
  reason:
    uk: "У парку густо лежать стрілки, стоїть рухомий склад і ходять люди."
    en: "A yard is full of points, standing stock and people on foot."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

works-approach-speed:
  seat: works-driver
  clause: "irp:VIII.3.14"
  also: ["irp:VIII.8.10"]
  severity: major
  kept:
    uk: "Швидкість біля рухомого складу чи перешкоди"
    en: "Kept the speed near stock or an obstacle"
  broken:
    uk: "Завелика швидкість біля рухомого складу чи перешкоди"
    en: "Too fast near stock or an obstacle"
  statement:
    uk: "Останні {works_approach_distance} м до рухомого складу, упору чи іншої перешкоди проходити не швидше за {works_approach_speed} км/год."
    en: "Cover the last {works_approach_distance} m to stock, a buffer stop or another obstacle at no more than {works_approach_speed} km/h."
  reason:
    uk: "На такій відстані вже немає запасу, щоб виправити пізнє гальмування."
    en: "At that distance there is no room left to make up for late braking."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

coupling-speed:
  seat: works-driver
  clause: "irp:VIII.8.10"
  severity: major
  kept:
    uk: "Швидкість під час зчеплення"
    en: "Coupled gently"
  broken:
    uk: "Завелика швидкість під час зчеплення"
    en: "Coupled too fast"
  statement:
    uk: "На паркових коліях під’їжджати до рухомого складу для зчеплення не швидше за {coupling_speed} км/год."
    en: "In the yard, close up to stock for coupling at no more than {coupling_speed} km/h."
  reason:
    uk: "Удар зсуває вантаж і псує автозчепи."
    en: "A blow shifts the load and damages the couplers."
  observed:
    default:
      uk: "Поїзд торкнувся вагонів зі швидкістю {speed} км/год."
      en: "The train met the wagons at {speed} km/h."

works-platform-speed:
  seat: works-driver
  clause: "irp:VIII.3.14"
  severity: major
  kept:
    uk: "Швидкість уздовж платформи"
    en: "Kept the speed along the platform"
  broken:
    uk: "Перевищення швидкості вздовж платформи"
    en: "Too fast along the platform"
  statement:
    uk: "Без зупинки проходити платформу не швидше за {platform_dead_speed} км/год, коли напругу знято, і за {platform_live_speed}, коли контактна рейка під напругою."
    en: "Run through a platform at no more than {platform_dead_speed} km/h with the contact rail off, and {platform_live_speed} with it live."
  reason:
    uk: "Коли напругу знято, на станційній колії й біля краю платформи працюють люди."
    en: "Once the power is off, people work on the station's track and at the platform edge."
  observed:
    default:
      uk: "Станцію {station} пройдено зі швидкістю до {peak} км/год, а дозволено {limit}."
      en: "{station} was run through at up to {peak} km/h, where {limit} was allowed."

works-occupied-track-speed:
  seat: works-driver
  clause: "irp:VIII.3.14"
  severity: major
  kept:
    uk: "Швидкість в’їзду на зайняту колію"
    en: "Entered an occupied track slowly"
  broken:
    uk: "Завелика швидкість в’їзду на зайняту колію"
    en: "Entered an occupied track too fast"
  statement:
    uk: "На зайняту колію станції в’їжджати не швидше за {works_occupied_speed} км/год."
    en: "Enter an occupied station track at no more than {works_occupied_speed} km/h."
  reason:
    uk: "До іншого поїзда лишаються лічені десятки метрів."
    en: "The other train is only some tens of metres away."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

works-points-speed:
  seat: works-driver
  clause: "irp:VIII.3.14"
  severity: major
  kept:
    uk: "Швидкість на відхилену колію"
    en: "Kept the speed over a turnout"
  broken:
    uk: "Перевищення швидкості на стрілці"
    en: "Too fast over a turnout"
  statement:
    uk: "Стрілочним переводом на відхилену колію або з неї їхати не швидше за {works_points_speed} км/год."
    en: "Take the diverging leg of points at no more than {works_points_speed} km/h."
  reason:
    uk: "Легкі платформи на крутій перевідній кривій можуть зійти з рейок."
    en: "Light wagons can leave the rails on the tight curve of a turnout."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

works-people-speed:
  seat: works-driver
  clause: "irp:VIII.3.14"
  severity: major
  kept:
    uk: "Швидкість повз людей біля колії"
    en: "Passed people slowly"
  broken:
    uk: "Завелика швидкість повз людей"
    en: "Too fast past people"
  statement:
    uk: "Повз людей, інструмент і зняті з колії візки їхати не швидше за {works_people_speed} км/год."
    en: "Pass people, tools and trolleys that are off the track at no more than {works_people_speed} km/h."
  reason:
    uk: "У тунелі між стіною й вантажем на платформі дуже мало місця."
    en: "In a tunnel there is very little room between the wall and the load on a wagon."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

works-water-speed:
  seat: works-driver
  clause: "irp:VIII.3.14"
  severity: major
  kept:
    uk: "Швидкість на затопленій колії"
    en: "Kept the speed through water"
  broken:
    uk: "Завелика швидкість на затопленій колії"
    en: "Too fast through water"
  statement:
    uk: "Коли вода сягає підошви рейки, їхати не швидше за {works_water_speed} км/год у тунелі й {works_water_open_speed} на поверхні; коли вона вище головки — за {works_deep_water_speed}."
    en: "With water at the rail foot keep to {works_water_speed} km/h in a tunnel and {works_water_open_speed} on the surface; with water over the rail head, to {works_deep_water_speed}."
  reason:
    uk: "Під водою не видно ні скріплень, ні сторонніх предметів."
    en: "Water hides the fastenings, and anything that lies on the track."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."
