# What is said over the radio, in our own words. {facts} lists the facts of the message, each in its `fact.` phrase.

fact: "{value}"
fact.indication: {uk: "на АЛС «{value}»", en: "the ALS shows «{value}»"}
fact.circuit: {uk: "рейкове коло {value}", en: "track circuit {value}"}
fact.circuits: {uk: "рейкові кола {value}", en: "track circuits {value}"}
fact.picket: {uk: "пікет {value}", en: "picket {value}"}
fact.signal: {uk: "світлофор {value}", en: "signal {value}"}
fact.passed.True: {uk: поїзд його проїхав, en: the train has passed it}
fact.passed.False: {uk: поїзд перед ним, en: the train is short of it}
fact.speed: {uk: "не більше ніж {value} км/год", en: "no more than {value} km/h"}
fact.track: {uk: "колія {value}", en: "track {value}"}
fact.what.obstacle: {uk: перешкода на колії, en: an obstacle on the track}
fact.what.smoke: {uk: задимлення в тунелі, en: smoke in the tunnel}
fact.what.water: {uk: вода на колії, en: water on the track}
fact.what.track_damage: {uk: пошкодження колії, en: damaged track}
fact.what.no_traction: {uk: немає тяги, en: no traction}
fact.what.smoke_in_car: {uk: задимлення у вагоні, en: smoke in a car}
fact.what.no_brake_control: {uk: "гальма не керуються з кабіни", en: "the brakes do not answer this cab"}
fact.what.air_loss: {uk: "падає тиск повітря", en: "air pressure is falling"}
fact.what.ars_failed: {uk: "відмова основного комплекту АЛС-АРШ", en: "the main ALS-ARS set has failed"}
fact.what.als_failed: {uk: "не працює АЛС", en: "the ALS has failed"}
fact.what.epk_failed: {uk: "відмова ЕПК", en: "the ЕПК has failed"}
fact.what.trip_valve_stuck: {uk: "не закривається зривний клапан", en: "the trip valve will not close"}
fact.what.dark_headlights: {uk: "не горять фари", en: "the headlights are out"}
fact.what.dark_tail_lights: {uk: "не горять хвостові вогні", en: "the tail lights are out"}
fact.what.doors_stuck: {uk: "не зачиняються двері", en: "the doors will not close"}
fact.what.power_off: {uk: "зняти напругу", en: "cut the power"}
fact.what.power_on: {uk: "подати напругу", en: "restore the power"}
fact.what.wrong_signal: {uk: "вписано не той світлофор", en: "it names the wrong signal"}
fact.what.wrong_train: {uk: "вписано не той поїзд", en: "it names the wrong train"}
fact.aboard.True: {uk: "узято на поїзд", en: "taken aboard"}
fact.aboard.False: {uk: "вони ще на колії", en: "still on the track"}
fact.signals: {uk: "світлофор {value}", en: "signal {value}"}
fact.order: {uk: "наказ № {value}", en: "order No. {value}"}
fact.train: {uk: "поїзд № {value}", en: "train No. {value}"}
fact.failed: {uk: "несправний поїзд № {value}", en: "failed train No. {value}"}
fact.helper: {uk: "допоміжний поїзд № {value}", en: "assistance train No. {value}"}
fact.side.behind: {uk: "підійде з хвоста", en: "coming from behind"}
fact.side.ahead: {uk: "підійде з голови", en: "coming from ahead"}
fact.station: {uk: "до станції {value}", en: "as far as {value}"}
fact.what.reserve_failed:
  uk: "відмовив і резервний комплект, треба вимикати АРШ"
  en: "the reserve set has failed too, and the ARS must be switched off"
fact.what.no_radio: {uk: "не працює радіостанція", en: "the radio is dead"}
fact.what.half_brakes: {uk: "вимкнено половину пневматичних гальм", en: "half the air brakes are cut out"}
fact.what.most_brakes: {uk: "вимкнено понад половину пневматичних гальм", en: "more than half the air brakes are cut out"}
fact.what.jolts: {uk: "поштовхи на колії", en: "jolts from the track"}
fact.what.poor_visibility: {uk: "погана видимість", en: "poor visibility"}
fact.what.points_wrong: {uk: "стрілка не за маршрутом", en: "points that lie wrong"}
fact.what.points_trailed: {uk: "стрілку розрізано", en: "points have been trailed"}
fact.what.block_wanted: {uk: "прошу ввімкнути", en: "please switch it on"}
fact.what.block_is_on: {uk: "вогні засвітилися", en: "its signals are lit"}
fact.what.dark_lamp: {uk: "не горять вогні", en: "its lamps are dark"}
fact.what.dark_indicator: {uk: "не горить маршрутний покажчик", en: "its route indicator is dark"}
fact.what.wrong_route: {uk: "маршрут задано не на ту колію", en: "the route is set for another track"}
fact.level.rail_foot: {uk: "на рівні підошви рейки", en: "up to the rail foot"}
fact.level.rail_web: {uk: "до шийки рейки", en: "up to the rail web"}
fact.level.over_rail_head: {uk: "вище головки рейки", en: "over the rail head"}
fact.from: {uk: "від станції {value}", en: "from {value}"}
fact.at_station: {uk: "станція {value}", en: "{value} station"}
fact.from_picket: {uk: "від пікету {value}", en: "from picket {value}"}
fact.to_picket: {uk: "до пікету {value} включно", en: "to the end of picket {value}"}

# The driver
call: {uk: "Диспетчере, маршрут {route}.", en: "Dispatcher, route {route}."}
read_back: {uk: "Маршрут {route}, повторюю: {facts}.", en: "Route {route}, I repeat: {facts}."}
report.als: {uk: "Маршрут {route}, доповідаю: {facts}.", en: "Route {route} reporting: {facts}."}
report.signal: {uk: "Маршрут {route}, заборонне показання: {facts}.", en: "Route {route}, signal at danger: {facts}."}
report.people: {uk: "Маршрут {route}, люди на колії: {facts}.", en: "Route {route}, people on the track: {facts}."}
report.hazard: {uk: "Маршрут {route}, небезпека для руху: {facts}.", en: "Route {route}, danger on the line: {facts}."}
report.fault: {uk: "Маршрут {route}, несправність поїзда: {facts}.", en: "Route {route}, train fault: {facts}."}
report.stop: {uk: "Маршрут {route}, зупинка на перегоні: {facts}.", en: "Route {route}, stopped between stations: {facts}."}
report.missed_stop: {uk: "Маршрут {route}, поїзд проїхав місце зупинки на станції.", en: "Route {route}, I have overrun the station stop."}
report.timetable: {uk: "Маршрут {route}, є відхилення від графіка.", en: "Route {route}, I am off the timetable."}
report.done: {uk: "Маршрут {route}, розпорядження виконано.", en: "Route {route}, done as instructed."}
report.power:
  uk: "Маршрут {route}, заявка щодо контактної рейки: {facts}."
  en: "Route {route}, about the contact rail: {facts}."
report.paper:
  uk: "Маршрут {route}, у копії наказу помилка: {facts}."
  en: "Route {route}, the copy of the order is wrong: {facts}."
report.assistance:
  uk: "Маршрут {route}, потрібен допоміжний поїзд: {facts}."
  en: "Route {route}, I need an assistance train: {facts}."
report.no_driver:
  uk: "Маршрут {route}, машиніста біля несправного поїзда немає."
  en: "Route {route}, the failed train's driver is not by the train."
report.ready: {uk: "Маршрут {route}, до руху готовий.", en: "Route {route}, ready to move."}
report.withdrawal:
  uk: "Маршрут {route}, прошу зняти поїзд із лінії."
  en: "Route {route}, please take the train off the line."
report.block: {uk: "Маршрут {route}, щодо автоблокування: {facts}.", en: "Route {route}, about automatic block: {facts}."}
report.signal_fault:
  uk: "Маршрут {route}, зауваження до сигналізації: {facts}."
  en: "Route {route}, something is wrong with a signal: {facts}."
report.false_code:
  uk: "Маршрут {route}, код АЛС дозвільний, а має бути заборонний: {facts}."
  en: "Route {route}, the code is permissive where it should forbid: {facts}."
report.no_boards:
  uk: "Маршрут {route}, місце з попередження не огороджено щитами."
  en: "Route {route}, the warning's site has no boards."
report.slow_running: {uk: "Маршрут {route}, прямую зі зниженою швидкістю.", en: "Route {route}, I am running slowly."}

# A station with an officer of its own
fact.device: {uk: "{value}", en: "{value}"}
fact.device.seals: {uk: "пломби на апараті", en: "the seals on the panel"}
fact.device.telephones: {uk: "телефонний зв’язок", en: "the telephones"}
fact.device.tunnel_guard: {uk: "контроль проходу в тунель", en: "the tunnel entry alarm"}
fact.points: {uk: "стрілка {value}", en: "points {value}"}
fact.trains: {uk: "поїзди {value}", en: "trains {value}"}
fact.free.True: {uk: "поїздів немає", en: "no trains"}
fact.toward: {uk: "перегін до станції {value}", en: "the tunnel toward {value}"}
fact.held_at: {uk: "зустрічний поїзд затримано на станції {value}", en: "the opposing train is held at {value}"}
fact.metre: {uk: "ордината {value} м", en: "chainage {value} m"}
fact.at: {uk: "ордината {value} м", en: "chainage {value} m"}
fact.from_metre: {uk: "від ординати {value} м", en: "from chainage {value} m"}
fact.to_metre: {uk: "до ординати {value} м", en: "to chainage {value} m"}
fact.cars: {uk: "вагонів у поїздах: {value}", en: "trains of {value} cars"}
fact.gradient: {uk: "ухил {value} ‰", en: "gradient {value} ‰"}
fact.radius: {uk: "крива радіусом {value} м", en: "a curve of radius {value} m"}
fact.counter: {uk: "лічильник {value}", en: "counter {value}"}
fact.local.True: {uk: "керування місцеве", en: "the panel is under local control"}
fact.local.False: {uk: "керування диспетчерське", en: "the dispatcher works the panel"}
fact.covered.True: {uk: "на гостряках стоїть рухомий склад", en: "a train stands on the blades"}
fact.covered.False: {uk: "гостряки вільні", en: "the blades are free of trains"}
fact.position.normal: {uk: "плюсове положення", en: "normal"}
fact.position.reverse: {uk: "мінусове положення", en: "reverse"}
fact.using.main: {uk: "основний комплект", en: "main set"}
fact.using.reserve: {uk: "резервний комплект", en: "reserve set"}
fact.using.auxiliary: {uk: "допоміжна кнопка", en: "auxiliary button"}
fact.what.signal_failed: {uk: "світлофор не відкривається", en: "the signal will not clear"}
fact.what.dead_call_on: {uk: "не працює запрошувальний", en: "the call-on is dead"}
fact.what.no_detection: {uk: "немає контролю", en: "no detection"}
fact.what.points_jammed: {uk: "стрілка не переводиться", en: "the points will not move"}
fact.what.trailed: {uk: "розріз стрілки", en: "the points are trailed"}
fact.what.false_occupancy: {uk: "несправжня зайнятість", en: "false occupancy"}
fact.what.false_clear: {uk: "несправжня вільність", en: "false clear"}
fact.what.broken_rail: {uk: "злам рейки", en: "a broken rail"}
fact.what.out_of_order: {uk: "несправність або пошкодження", en: "out of order"}
fact.to.dispatcher: {uk: "ДЦХ", en: "Dispatcher"}
fact.to.signalling: {uk: "Електромеханік СЦБ", en: "Signalling mechanic"}
fact.to.track: {uk: "Служба колії", en: "Track service"}
fact.button.call_on: {uk: "кнопка запрошувального сигналу", en: "the call-on button"}
fact.button.auxiliary: {uk: "допоміжна кнопка", en: "the auxiliary button"}
fact.button.release: {uk: "кнопка штучного розмикання", en: "the release button"}
fact.by.call_on: {uk: "за запрошувальним сигналом", en: "on the call-on signal"}
fact.by.oral_order: {uk: "за усним наказом", en: "on an oral order"}
fact.by.copy: {uk: "за копією наказу", en: "on a copy of the order"}
fact.by.oral_instruction: {uk: "за усним розпорядженням", en: "on an oral instruction"}
fact.by.hand_signal: {uk: "за ручним сигналом", en: "on a hand signal"}
fact.item.timetable: {uk: "графік і поїзний стан", en: "timetable and trains"}
fact.item.orders: {uk: "чинні накази", en: "orders in force"}
fact.item.journals: {uk: "поїзна документація", en: "the journals"}
fact.item.controls: {uk: "апарат і вид керування", en: "the panel and who works it"}
fact.item.seals: {uk: "пломби", en: "seals"}
fact.item.telephones: {uk: "зв’язок", en: "telephones"}
fact.item.tunnel_guard: {uk: "контроль проходу в тунель", en: "tunnel entry alarm"}
fact.item.kit: {uk: "сигнальне приладдя", en: "signalling kit"}
fact.gesture.red_disc_raised: {uk: "червоний диск угору", en: "red disc raised"}
fact.gesture.red_disc_circle: {uk: "червоний диск по колу", en: "red disc in a circle"}
fact.gesture.white_disc_raised: {uk: "білий диск угору", en: "white disc raised"}
fact.gesture.white_disc_overhead: {uk: "білий диск рухом над головою", en: "white disc moved overhead"}
fact.gesture.hands_meet: {uk: "руки сходяться над головою", en: "hands meeting overhead"}
fact.gesture.red_lamp_held: {uk: "червоний вогонь ліхтаря", en: "red lamp"}
fact.gesture.yellow_lamp_held: {uk: "жовтий вогонь ліхтаря", en: "yellow lamp"}
fact.gesture.white_lamp_overhead: {uk: "білий вогонь рухом над головою", en: "white lamp moved overhead"}
fact.work.lower_shutter: {uk: "опустити заслінку", en: "lower the shutter"}
fact.work.raise_shutter: {uk: "підняти заслінку", en: "raise the shutter"}
fact.work.crank: {uk: "перевести курбелем", en: "crank them over"}
fact.work.clamp: {uk: "поставити закладку", en: "fit the clamp"}
fact.work.padlock: {uk: "повісити замок", en: "padlock the clamp"}
fact.work.unclamp: {uk: "зняти замок і закладку", en: "take the clamp off"}
fact.board.red: {uk: "червоний щит", en: "red board"}
fact.board.yellow: {uk: "жовтий щит", en: "yellow board"}
fact.board.green: {uk: "зелений щит", en: "green board"}
fact.group.working: {uk: "робоче", en: "working"}
fact.group.emergency: {uk: "аварійне", en: "emergency"}
fact.through.end_door: {uk: "через торцеві двері", en: "by the end door"}
fact.through.platform_edge: {uk: "через край платформи", en: "over the platform edge"}
fact.sound.one_long: {uk: "один довгий", en: "one long"}
fact.sound.two_long: {uk: "два довгі", en: "two long"}
fact.sound.three_short: {uk: "три короткі", en: "three short"}
fact.sound.announce_power_off: {uk: "оголошення «напругу знято»", en: "announce «the rail is off»"}
fact.place.desk: {uk: "пост", en: "the desk"}
fact.place.platform: {uk: "платформа", en: "the platform"}
fact.which.time: {uk: "сигнал часу", en: "the time signal"}
fact.which.first: {uk: "перший попереджувальний сигнал", en: "the first warning"}
fact.which.second: {uk: "другий попереджувальний сигнал", en: "the second warning"}
fact.task.lights: {uk: "увімкнути освітлення", en: "switch on the lighting"}
fact.task.unprotect: {uk: "зняти огородження", en: "remove the boards"}
fact.task.slow_boards: {uk: "виставити сигнали зменшення швидкості", en: "put out the speed boards"}
fact.task.light_signal: {uk: "подати сигнал освітленням", en: "give the light signal"}
fact.movement.departed: {uk: "відправлення", en: "departure"}
fact.movement.passed: {uk: "проходження", en: "passing"}
fact.movement.arrived: {uk: "прибуття", en: "arrival"}
fact.line.order: {uk: "номер наказу", en: "the order's number"}
fact.line.train: {uk: "номер поїзда", en: "the train's number"}
fact.line.signals: {uk: "світлофор", en: "the signal"}
fact.line.track: {uk: "колія", en: "the track"}
fact.line.station: {uk: "станція призначення", en: "the destination"}
fact.line.speed: {uk: "швидкість", en: "the speed"}
fact.line.failed: {uk: "несправний поїзд", en: "the failed train"}
fact.line.held_at: {uk: "де затримано зустрічний", en: "where the opposing train is held"}
fact.line.from_picket: {uk: "початковий пікет", en: "the first picket"}
fact.line.to_picket: {uk: "кінцевий пікет", en: "the last picket"}
fact.form.copy_to_pass: {uk: "ДУ-63М на проїзд світлофора", en: "ДУ-63М, to pass a signal"}
fact.form.copy_wrong_way: {uk: "ДУ-63М на неправильний напрямок", en: "ДУ-63М, wrong direction"}
fact.form.permit_wrong_way: {uk: "дозвіл ДУ-56М", en: "ДУ-56М permit"}
fact.form.written_warning: {uk: "попередження ДУ-61М", en: "ДУ-61М warning"}
fact.refusal.no_control: {uk: "станцією керує ДЦХ", en: "the dispatcher works this station"}
fact.refusal.conflict: {uk: "замкнено ворожий маршрут", en: "a hostile route is locked"}
fact.refusal.locked: {uk: "стрілку замкнено в маршруті", en: "the points are locked in a route"}
fact.refusal.occupied: {uk: "стрілочна ділянка зайнята", en: "the points' section is occupied"}
fact.refusal.jammed: {uk: "стрілка не перевелася", en: "the points did not move"}
fact.refusal.no_route: {uk: "маршруту немає", en: "there is no route"}
fact.refusal.no_detection: {uk: "немає контролю стрілки", en: "the points have no detection"}
fact.refusal.dead: {uk: "вогонь не засвітився", en: "the lamp did not light"}
fact.refusal.capped: {uk: "на кнопці червоний ковпачок", en: "the button has a red cap on"}
await_signal:
  uk: "Маршрут {route}, відправляйтеся за сигналом чергового: {facts}."
  en: "Route {route}, leave on the officer's signal: {facts}."
officer.read_back: {uk: "{at_station}, повторюю: {facts}.", en: "{at_station}, I repeat: {facts}."}
officer.report.fault: {uk: "{at_station}, у нас несправність: {facts}.", en: "{at_station}, we have a fault: {facts}."}
officer.report.repaired: {uk: "{at_station}, несправність усунено: {facts}.", en: "{at_station}, the fault is mended: {facts}."}
officer.report.route_ready:
  uk: "{at_station}, колія вільна, стрілки встановлено й замкнено: {facts}. Прошу наказ."
  en: "{at_station}, the track is clear and the points are set and locked: {facts}. Please give an order."
officer.report.person:
  uk: "{at_station}, людина на колії біля платформи: {facts}."
  en: "{at_station}, someone is on the platform track: {facts}."
officer.report.obstacle: {uk: "{at_station}, перешкода для руху: {facts}.", en: "{at_station}, there is an obstacle: {facts}."}
officer.report.power_off:
  uk: "{at_station}, прошу зняти напругу: {facts}."
  en: "{at_station}, please cut the contact rail: {facts}."
officer.report.protected:
  uk: "{at_station}, місце перешкоди огороджено: {facts}."
  en: "{at_station}, the obstacle is protected: {facts}."
officer.report.person_out:
  uk: "{at_station}, людей на коліях немає, можна подавати напругу."
  en: "{at_station}, nobody is on the track, and the rail may be made live."
officer.report.done: {uk: "{at_station}, розпорядження виконано.", en: "{at_station}, done as instructed."}
officer.report.tail_lights:
  uk: "{at_station}, не горять хвостові вогні: {facts}."
  en: "{at_station}, tail lights are out: {facts}."
officer.report.departed: {uk: "{at_station}, від нас відправився {facts}.", en: "{at_station}, {facts} has left us."}
officer.report.passed: {uk: "{at_station}, станцію пройшов {facts}.", en: "{at_station}, {facts} has passed through."}
officer.report.arrived: {uk: "{at_station}, до нас прибув {facts}.", en: "{at_station}, {facts} has arrived."}
officer.report.warning_issued:
  uk: "{at_station}, попередження видано: {facts}."
  en: "{at_station}, the warning has been issued: {facts}."
officer.ask.section:
  uk: "{at_station}, який поїзний стан на перегоні, {facts}?"
  en: "{at_station}, what is in the section ahead, {facts}?"
officer.ask.warnings:
  uk: "{at_station}, чи діють попередження на шляху поїзда, {facts}?"
  en: "{at_station}, is any warning in force on the train's way, {facts}?"
officer.ask.opposing:
  uk: "{at_station}, чи затримано зустрічний поїзд і чи огороджено колію приймання?"
  en: "{at_station}, is the opposing train held, and the arrival track protected?"
officer.ask.crank: {uk: "{at_station}, переходжу на курбель: {facts}.", en: "{at_station}, I am going to crank: {facts}."}
officer.ask.release:
  uk: "{at_station}, дозвольте скасувати маршрут, у якому {facts}."
  en: "{at_station}, may I cancel the route over {facts}?"
officer.tell.stop:
  uk: "Маршрут {route}, {facts}, негайно зупиніться й стійте. Повторіть."
  en: "Route {route}, {facts}, stop at once and stand. Repeat."
officer.tell.route_change:
  uk: "Маршрут {route}, {facts}, зупиніться й не рушайте: перекриваю світлофор і змінюю маршрут. Повторіть."
  en: "Route {route}, {facts}, stop and do not move: I am closing the signal and changing the route. Repeat."
officer.tell.points_change:
  uk: "Маршрут {route}, {facts}, не рушайте: переводжу стрілку. Повторіть."
  en: "Route {route}, {facts}, do not move: I am about to throw the points. Repeat."
officer.tell.proceed:
  uk: "Маршрут {route}, {facts}, далі прямуйте за сигналами. Повторіть."
  en: "Route {route}, {facts}, go on as the signals allow. Repeat."
officer.tell.shunt:
  uk: "Маршрут {route}, дозволяю маневри за заборонним показанням світлофора {signals} на колію {track}. Стрілки за маршрутом. Повторіть."
  en: "Route {route}, you may shunt past signal {signals} at danger to track {track}. The route is ready. Repeat."
officer.tell.people:
  uk: "Маршрут {route}, {facts}, попереду в тунелі люди. Будьте готові зупинитися. Повторіть."
  en: "Route {route}, {facts}, there are people in the tunnel ahead. Be ready to stop. Repeat."
officer.tell.tail_lights:
  uk: "Маршрут {route}, у поїзда попереду не горять хвостові вогні."
  en: "Route {route}, the train ahead of you has no tail lights."
officer.tell.ask_warning:
  uk: "Маршрут {route}, чи маєте попередження на наступний перегін?"
  en: "Route {route}, do you hold the warning for the next section?"
officer.send: {uk: "Огляньте колію: {target}.", en: "Go and look at the track: {target}."}
officer.send_points: {uk: "Огляньте стрілку {target}.", en: "Go and look at points {target}."}
officer.driver.stopped:
  uk: "Поїзд стоїть, без вашої команди не рушаю."
  en: "The train stands, and I will not move until you say."
officer.driver.has_warning: {uk: "Попередження маю.", en: "I hold the warning."}
officer.driver.no_warning: {uk: "Попередження мені не видавали.", en: "I have been given no warning."}
officer.driver.understood: {uk: "Зрозуміло, прямую пильно.", en: "Understood, I will keep a sharp lookout."}
officer.service.understood: {uk: "Прийнято, виходимо до вас.", en: "Received. We are on our way."}
officer.service.mended:
  uk: "Усунено й перевірено, можна користуватися: {facts}. Запис у журналі огляду зроблено."
  en: "Mended and tested, and fit for use: {facts}. It is in the inspection journal."
officer.service.disconnected:
  uk: "Стрілки {points} вимкнено для ремонту без збереження користування сигналами."
  en: "Points {points} are disconnected for repair, and their signals cannot be used."
officer.relieved:
  uk: "Зміну закінчено. Перевіряйте й приймайте чергування."
  en: "My shift is over. Check things, and take over."
officer.understood: {uk: "{at_station}, прийнято.", en: "{at_station}, received."}
officer.correct: {uk: "{at_station}, правильно.", en: "{at_station}, correct."}
officer.approved: {uk: "{at_station}, правильно. Затверджую {facts}.", en: "{at_station}, correct. I approve {facts}."}
officer.correction:
  uk: "{at_station}, неправильно. Ще раз: {facts}. Повторіть."
  en: "{at_station}, wrong. Again: {facts}. Repeat."
officer.section: {uk: "{at_station}, на перегоні: {facts}.", en: "{at_station}, in the section: {facts}."}
officer.no_warnings:
  uk: "{at_station}, {facts}, чинних попереджень немає."
  en: "{at_station}, {facts}, no warning is in force."
officer.warning_in_force: {uk: "{at_station}, діє попередження: {facts}.", en: "{at_station}, a warning is in force: {facts}."}
officer.opposing_held:
  uk: "{at_station}, колію приймання огороджено, {facts}."
  en: "{at_station}, the arrival track is protected, and {facts}."
officer.opposing_coming:
  uk: "{at_station}, зустрічний ще не затримано. Запитайте трохи згодом."
  en: "{at_station}, the opposing train is not held yet. Ask again shortly."
officer.may_crank:
  uk: "{at_station}, прийнято, переводьте курбелем: {facts}."
  en: "{at_station}, received, go ahead and crank: {facts}."
officer.may_release:
  uk: "{at_station}, дозволяю скасувати маршрут, у якому {facts}."
  en: "{at_station}, you may cancel the route over {facts}."
officer.shunt_is_yours:
  uk: "{at_station}, це маневри: розпорядження дайте самі."
  en: "{at_station}, that is a shunt: give the instruction yourself."
officer.people_gone:
  uk: "{at_station}, людей із тунелю забрано, попереджати більше не треба."
  en: "{at_station}, the people have been picked up, and drivers need no more warning."
officer.is_it_protected:
  uk: "{at_station}, поїзди стоять. Доповісте, коли місце буде огороджено."
  en: "{at_station}, trains are standing. Tell me when the place is protected."
officer.is_it_clear:
  uk: "{at_station}, напругу подам, коли доповісте, що людей на коліях немає."
  en: "{at_station}, I will make the rail live once you tell me that nobody is on the track."
officer.driver.waiting: {uk: "Стою за вашою командою. Можна їхати?", en: "I am standing as you said. May I go on?"}
officer.rail_live: {uk: "{at_station}, напругу на контактну рейку подано.", en: "{at_station}, the contact rail is live."}
officer.rail_dead:
  uk: "{at_station}, за вашою заявкою напругу знято."
  en: "{at_station}, the contact rail is off, as you asked."
officer.power_is_off:
  uk: "{at_station}, рух закінчено, напругу з контактної рейки знято."
  en: "{at_station}, traffic has ended, and the contact rail is off."
officer.do.take_control:
  uk: "{at_station}, переходьте на місцеве керування. На станції й підходах: {facts}. Повторіть."
  en: "{at_station}, take local control. At and near you: {facts}. Repeat."
officer.do.send_to:
  uk: "{at_station}, поїзд № {train} після висадки подайте на колію {track}. Повторіть."
  en: "{at_station}, once it is empty, send train No. {train} to track {track}. Repeat."
officer.do.ready_signal:
  uk: "{at_station}, відправляйте поїзди за вашим сигналом: {facts}. Повторіть."
  en: "{at_station}, trains are to leave on your signal: {facts}. Repeat."
officer.do.lights:
  uk: "{at_station}, увімкніть усі групи освітлення: {facts}. Повторіть і доповісте."
  en: "{at_station}, switch on all the lighting: {facts}. Repeat, and report when done."
officer.do.warn_people:
  uk: "{at_station}, у тунелі люди: {facts}. Попереджайте всіх машиністів, які туди відправляються. Повторіть."
  en: "{at_station}, there are people in {facts}. Warn every driver who leaves for it. Repeat."
officer.do.pass_through:
  uk: "{at_station}, {facts} пропустіть без зупинки. Повторіть."
  en: "{at_station}, let {facts} through without a stop. Repeat."
officer.do.stop_through:
  uk: "{at_station}, {facts} іде повз вас без зупинки. Зупиніть його сигналом. Повторіть."
  en: "{at_station}, {facts} is running through. Stop it by hand signal. Repeat."
officer.do.receive:
  uk: "{at_station}, {facts} зупиниться біля торця платформи. Прийміть його. Повторіть."
  en: "{at_station}, {facts} will stop at the end of the platform. Bring it in. Repeat."
officer.do.unprotect:
  uk: "{at_station}, перешкоду прибрано. Зніміть переносні сигнали: {facts}. Повторіть і доповісте."
  en: "{at_station}, the obstacle is gone. Remove the portable signals: {facts}. Repeat, and report when done."
officer.do.slow_boards:
  uk: "{at_station}, огородіть сигналами зменшення швидкості: {facts}. Повторіть і доповісте."
  en: "{at_station}, put out speed boards: {facts}. Repeat, and report when done."
officer.do.light_signal:
  uk: "{at_station}, подайте в обидва тунелі {facts}. Повторіть і доповісте."
  en: "{at_station}, give {facts} in both tunnels. Repeat, and report when done."
officer.do.permit:
  uk: "{at_station}, видайте дозвіл ДУ-56М: {facts}. Повторіть."
  en: "{at_station}, issue a ДУ-56М permit: {facts}. Repeat."
officer.order.pass:
  uk: "{at_station}, запишіть усний наказ на проїзд заборонного показання: {facts}. Повторіть."
  en: "{at_station}, take down an oral order to pass at danger: {facts}. Repeat."
officer.order.copy:
  uk: "{at_station}, запишіть наказ на проїзд заборонного показання й видайте копію: {facts}. Повторіть."
  en: "{at_station}, take down an order to pass at danger, and issue its copy: {facts}. Repeat."
officer.order.wrong_way:
  uk: "{at_station}, запишіть наказ на рух у неправильному напрямку й видайте копію: {facts}. Повторіть."
  en: "{at_station}, take down an order for the wrong direction, and issue its copy: {facts}. Repeat."
officer.order.warning:
  uk: "{at_station}, на вашому перегоні діє попередження, видають його інші станції: {facts}. Повторіть."
  en: "{at_station}, a warning now covers your section; other stations issue it: {facts}. Repeat."
officer.order.issue_warning:
  uk: "{at_station}, видавайте попередження на всі поїзди: {facts}. Повторіть."
  en: "{at_station}, issue this warning to every train: {facts}. Repeat."
officer.shows.signal_failed:
  uk: "Маршрут замкнено, ділянки вільні, а світлофор {device} не відкривається."
  en: "The route is locked and shows clear, yet signal {device} stays at danger."
officer.shows.dropped: {uk: "Світлофор {device} перекрився сам.", en: "Signal {device} has gone to danger by itself."}
officer.shows.dead_call_on:
  uk: "Запрошувальний сигнал світлофора {device} не засвітився."
  en: "The call-on of signal {device} did not light."
officer.shows.no_detection:
  uk: "Дзвінок: стрілка {device} втратила контроль."
  en: "The bell rings: points {device} have lost detection."
officer.shows.points_jammed: {uk: "Стрілка {device} не переводиться.", en: "Points {device} will not move."}
officer.shows.trailed: {uk: "Стрілку {device} розрізано.", en: "Points {device} have been trailed."}
officer.shows.false_occupancy:
  uk: "Рейкове коло {device} вільне, хоча табло показує зайнятість."
  en: "Track circuit {device} is clear, though the panel shows it occupied."
officer.shows.false_clear:
  uk: "На рейковому колі {device} стоїть поїзд, а табло показує вільність."
  en: "A train stands on track circuit {device}, yet the panel shows it clear."
officer.shows.broken_rail: {uk: "На рейковому колі {device} злам рейки.", en: "A rail is broken on track circuit {device}."}
officer.shows.out_of_order: {uk: "Перевірка виявила несправність: {facts}.", en: "The check has found a fault: {facts}."}
officer.checked.timetable:
  uk: "Графік і поїзний стан переглянуто: {facts}."
  en: "The timetable and the trains are noted: {facts}."
officer.checked.orders: {uk: "Чинні накази й план роботи прочитано.", en: "The orders in force and the plan of work are read."}
officer.checked.journals: {uk: "Записи в журналах прочитано.", en: "The journals are read."}
officer.checked.controls: {uk: "Прилади керування справні: {facts}.", en: "The controls work: {facts}."}
officer.checked.seals: {uk: "Пломби цілі й відповідають опису.", en: "The seals are whole, and match their list."}
officer.checked.telephones: {uk: "Зв’язок працює.", en: "The telephones work."}
officer.checked.tunnel_guard:
  uk: "Контроль проходу в тунель увімкнений і справний."
  en: "The tunnel entry alarm is on, and works."
officer.checked.kit:
  uk: "Диск, ліхтар, щити й курбель на місці."
  en: "The disc, the lamp, the boards and the crank are in place."
officer.person_found: {uk: "Людина на колії: {facts}.", en: "Someone is on the track: {facts}."}
officer.obstacle_found: {uk: "Перешкода на колії: {facts}.", en: "An obstacle is on the track: {facts}."}
officer.found.clear: {uk: "Колія вільна: {facts}.", en: "The track is clear: {facts}."}
officer.found.train: {uk: "На колії рухомий склад: {facts}.", en: "A train is on the track: {facts}."}
officer.found.person: {uk: "На колії людина: {facts}.", en: "Someone is on the track: {facts}."}
officer.found.obstacle: {uk: "На колії перешкода: {facts}.", en: "Something is on the track: {facts}."}
officer.found.broken_rail: {uk: "Видно злам рейки: {facts}.", en: "A rail is broken: {facts}."}
officer.found.sound: {uk: "Пошкоджень не видно: {facts}.", en: "No damage is to be seen: {facts}."}
officer.found.blocked:
  uk: "Між гостряком і рамною рейкою був сторонній предмет, його прибрано: {facts}."
  en: "Something lay between a blade and its stock rail, and has been taken out: {facts}."
officer.found.open: {uk: "Гостряк не прилягає до рамної рейки: {facts}.", en: "A blade stands off its stock rail: {facts}."}
officer.found.trailed:
  uk: "Тяги погнуто, стрілку розрізано: {facts}."
  en: "The rods are bent: the points have been trailed: {facts}."
officer.entry.duty: {uk: "Чергування прийнято: {facts}.", en: "Duty taken over: {facts}."}
officer.entry.fault: {uk: "Несправність: {facts}.", en: "Fault: {facts}."}
officer.entry.button: {uk: "Використано: {facts}.", en: "Used: {facts}."}
officer.entry.repair: {uk: "Несправність усунено: {facts}.", en: "Fault mended: {facts}."}
officer.entry.disconnected: {uk: "Вимкнено з дії: {facts}.", en: "Disconnected: {facts}."}
officer.entry.shunt: {uk: "Дано розпорядження на маневри: {facts}.", en: "Instruction given for a shunt: {facts}."}
officer.entry.order: {uk: "Прийнято {facts}.", en: "Taken down: {facts}."}
officer.entry.authority: {uk: "Проїзд заборонного показання: {facts}.", en: "Passed at danger: {facts}."}
officer.entry.warning: {uk: "Попередження: {facts}.", en: "Warning: {facts}."}
officer.did.write: {uk: "Запис у журналі. {entry}", en: "An entry. {entry}"}
officer.did.take_control: {uk: "Перехід на місцеве керування.", en: "Took local control."}
officer.did.route: {uk: "Задання маршруту: {facts}.", en: "Route button: {facts}."}
officer.did.cancel: {uk: "Скасування маршруту: {facts}.", en: "Cancelled the route: {facts}."}
officer.did.release: {uk: "Штучне розмикання: {facts}.", en: "Release button: {facts}."}
officer.did.automatic.on: {uk: "Автодію ввімкнено: {facts}.", en: "Automatic working on: {facts}."}
officer.did.automatic.off: {uk: "Автодію вимкнено: {facts}.", en: "Automatic working off: {facts}."}
officer.did.call_on.on: {uk: "Натиснуто кнопку запрошувального сигналу: {facts}.", en: "Pressed the call-on button: {facts}."}
officer.did.call_on.off: {uk: "Запрошувальний сигнал погашено: {facts}.", en: "Put the call-on out: {facts}."}
officer.did.throw: {uk: "Переведення: {facts}.", en: "Throw: {facts}."}
officer.did.cap.on: {uk: "Надіто червоний ковпачок: {facts}.", en: "Red cap on: {facts}."}
officer.did.cap.off: {uk: "Знято червоний ковпачок: {facts}.", en: "Red cap off: {facts}."}
officer.did.cut_power: {uk: "Знято напругу з контактної рейки: {facts}.", en: "Cut the contact rail: {facts}."}
officer.did.lights.on: {uk: "Освітлення ввімкнено: {facts}.", en: "Lighting on: {facts}."}
officer.did.lights.off: {uk: "Освітлення вимкнено: {facts}.", en: "Lighting off: {facts}."}
officer.did.sound: {uk: "Звуковий сигнал: {facts}.", en: "Sounded: {facts}."}
officer.did.check: {uk: "Перевірка: {facts}.", en: "Checked: {facts}."}
officer.did.go: {uk: "Перехід: {facts}.", en: "Set off for: {facts}."}
officer.did.inspect: {uk: "Особистий огляд: {facts}.", en: "Went to look at: {facts}."}
officer.did.work: {uk: "Робота на стрілці: {facts}.", en: "At the points: {facts}."}
officer.did.signal: {uk: "Ручний сигнал: {facts}.", en: "Hand signal: {facts}."}
officer.did.lower_signal: {uk: "Ручний сигнал опущено.", en: "Lowered the hand signal."}
officer.did.place_board: {uk: "Переносний сигнал: {facts}.", en: "Portable signal: {facts}."}
officer.did.remove_boards: {uk: "Знімання переносних сигналів.", en: "Went to remove the portable signals."}
officer.did.lead_out: {uk: "Виведення людини з колії {facts}.", en: "Went to lead the person out {facts}."}
officer.did.hand_to_police: {uk: "Людину передано поліції.", en: "Handed the person to the police."}
officer.did.fill: {uk: "Заповнено бланк: {facts}.", en: "Filled in a form: {facts}."}
officer.came.refused: {uk: "{device}: команду не виконано, {why}.", en: "{device}: the command was refused: {why}."}
officer.came.passed:
  uk: "Поїзд № {train} проїхав заборонне показання світлофора {signal}."
  en: "Train No. {train} passed signal {signal} at danger."
officer.came.unlocked:
  uk: "Поїзд № {train} пройшов стрілкою {points}, яку не було ні замкнено, ні заперто."
  en: "Train No. {train} ran over points {points}, which were neither locked nor clamped."
officer.came.misrouted:
  uk: "Поїзд № {train} пішов на колію {track} замість колії {meant}."
  en: "Train No. {train} went toward track {track} instead of track {meant}."
officer.came.points_against:
  uk: "Машиніст поїзда № {train} побачив стрілку {points} не за маршрутом."
  en: "The driver of train No. {train} saw points {points} lying wrong."
officer.came.trailed: {uk: "Поїзд № {train} розрізав стрілку {points}.", en: "Train No. {train} trailed points {points}."}
officer.came.crash.derailment: {uk: "Поїзд № {train} зійшов із рейок.", en: "Train No. {train} was derailed."}
officer.came.crash.person: {uk: "Поїзд № {train} травмував людину.", en: "Train No. {train} injured someone."}
officer.came.crash.obstacle: {uk: "Поїзд № {train} наїхав на перешкоду.", en: "Train No. {train} ran into the obstacle."}
officer.came.crash.stock: {uk: "Поїзд № {train} зазнав зіткнення.", en: "Train No. {train} collided."}
officer.came.crash.struck: {uk: "На поїзд № {train} наїхав інший.", en: "Train No. {train} was run into."}

# One driver to another
intercom.test: {uk: "Перевірка зв’язку. Як чути?", en: "Intercom test. Do you hear me?"}
intercom.hear_you: {uk: "Чую добре.", en: "I hear you well."}
intercom.visit: {uk: "Я з поїзда, що за вами. Що сталося?", en: "I am from the train behind you. What is wrong?"}
intercom.present:
  uk: "Я машиніст допоміжного поїзда, перебуваю у вашій хвостовій кабіні."
  en: "This is the assistance train's driver, in your rear cab."
intercom.need_coupling: {uk: "Сам не поїду, треба зчіплюватися.", en: "I cannot move by myself. We must couple."}
intercom.couple: {uk: "Автозчепи готові, зчіплюйтеся.", en: "The couplers are ready. Couple up."}
intercom.power: {uk: "Дайте тягу.", en: "Take power."}
intercom.coast: {uk: "Вимкніть тягу.", en: "Shut off power."}
intercom.brake: {uk: "Гальмуйте.", en: "Brake."}
intercom.stop: {uk: "Стій!", en: "Stop!"}

# The dispatcher
go_ahead: {uk: "Маршрут {route}, слухаю.", en: "Route {route}, go ahead."}
understood: {uk: "Маршрут {route}, прийнято: {facts}.", en: "Route {route}, received: {facts}."}
train_ahead: {uk: "Маршрут {route}, прийнято: {facts}. Попереду вас поїзд.", en: "Route {route}, received: {facts}. There is a train ahead of you."}
ask_place: {uk: "Маршрут {route}, де саме? Назвіть рейкове коло або пікет.", en: "Route {route}, where? Give the track circuit or the picket."}
ask_indication: {uk: "Маршрут {route}, яке показання на АЛС?", en: "Route {route}, what does the ALS show?"}
ask_signal: {uk: "Маршрут {route}, назвіть світлофор.", en: "Route {route}, name the signal."}
ask_what: {uk: "Маршрут {route}, уточніть, що саме сталося.", en: "Route {route}, say what it is."}
correct: {uk: "Маршрут {route}, правильно.", en: "Route {route}, correct."}
correction: {uk: "Маршрут {route}, неправильно. Ще раз: {facts}. Повторіть.", en: "Route {route}, wrong. Again: {facts}. Repeat."}
caution:
  uk: "Маршрут {route}, «ОЧ» прийнято. Попереджаю, можливий злам рейки: {facts}. Повторіть."
  en: "Route {route}, «ОЧ» received. Be warned, a rail may be broken: {facts}. Repeat."
stay: {uk: "Маршрут {route}, прийнято: {facts}. Стійте, доки показання не зміниться.", en: "Route {route}, received: {facts}. Stand until the code changes."}
wait: {uk: "Маршрут {route}, прийнято: {facts}. Чекайте.", en: "Route {route}, received: {facts}. Wait."}
permission_to_leave:
  uk: "Маршрут {route}, за заборонного показання АЛС дозволяю відправитися зі станції: {facts}. Повторіть."
  en: "Route {route}, you may leave the station on a stop code: {facts}. Repeat."
order_past_signal:
  uk: "Маршрут {route}, наказ: дозволяю рухатися далі до дозвільного коду АЛС, {facts}. Повторіть."
  en: "Route {route}, order: you may go on as far as a permissive code, {facts}. Repeat."
code_question:
  uk: "Маршрут {route}, доповісте, що покаже АЛС на рейковому колі {circuit}."
  en: "Route {route}, tell me what the ALS shows on track circuit {circuit}."
faulty_circuits:
  uk: "Маршрут {route}, попереджаю про несправність АЛС-АРШ. Прямуйте без зупинки: {facts}. Повторіть."
  en: "Route {route}, be warned of an ALS-ARS fault. Pass without stopping: {facts}. Repeat."
stop_order:
  uk: "Маршрут {route}, {facts}, зупиніть поїзд. Повторіть і доповісте про виконання."
  en: "Route {route}, {facts}, stop your train. Repeat, and report when done."
proceed: {uk: "Маршрут {route}, {facts}, прямуйте далі. Повторіть.", en: "Route {route}, {facts}, proceed. Repeat."}
order_to_pass:
  uk: "Маршрут {route}, наказ № {order}. Дозволяю проїхати заборонне показання й прямувати до дозвільного коду: {facts}. Повторіть."
  en: "Route {route}, order No. {order}. You may pass at danger and go on to a permissive code: {facts}. Repeat."
copy_void:
  uk: "Маршрут {route}, прийнято: {facts}. Ця копія недійсна."
  en: "Route {route}, received: {facts}. That copy is void."
people_warning:
  uk: "Маршрут {route}, попереджаю: {facts}, попереду на перегоні люди. Будьте готові зупинитися. Повторіть."
  en: "Route {route}, be warned: {facts}, people on the line ahead. Be ready to stop. Repeat."
power_is_off: {uk: "Маршрут {route}, напругу з контактної рейки знято.", en: "Route {route}, the contact rail is off."}
power_is_on: {uk: "Маршрут {route}, напругу на контактну рейку подано.", en: "Route {route}, the contact rail is live."}
assist:
  uk: "Маршрут {route}, призначаю вас допоміжним: {facts}. Повторіть."
  en: "Route {route}, you are the assistance train: {facts}. Repeat."
assist_silent:
  uk: "Маршрут {route}, поїзд попереду стоїть і не відповідає. Під’їдьте й надайте допомогу: {facts}. Повторіть."
  en: "Route {route}, the train ahead has stopped and does not answer. Go up and help it: {facts}. Repeat."
prepare_wrong_way:
  uk: "Маршрут {route}, підете допоміжним у неправильному напрямку: {facts}. Готуйте поїзд і переходьте в іншу кабіну. Повторіть."
  en: "Route {route}, you will assist in the wrong direction: {facts}. Make the train ready and change ends. Repeat."
help_coming: {uk: "Маршрут {route}, до вас іде допомога: {facts}.", en: "Route {route}, help is on its way: {facts}."}
proceed_coupled:
  uk: "Маршрут {route}, прийнято. Прямуйте зчепом {facts}. Повторіть."
  en: "Route {route}, received. Proceed coupled {facts}. Repeat."
coupled_may_go:
  uk: "Маршрут {route}, зчепу дозволено прямувати {facts}."
  en: "Route {route}, the coupled trains may proceed {facts}."
assist_cancelled:
  uk: "Маршрут {route}, допомогу скасовано, {facts} піде сам. Повторіть."
  en: "Route {route}, assistance is cancelled: {facts} will go on alone. Repeat."
ask_level: {uk: "Маршрут {route}, який рівень води?", en: "Route {route}, how high is the water?"}
permission_ars_off:
  uk: "Маршрут {route}, дозволяю вимкнути АРШ і прямувати далі за кодами АЛС, {facts}. Повторіть."
  en: "Route {route}, you may switch the ARS off and go on by the ALS codes, {facts}. Repeat."
permission_steep:
  uk: "Маршрут {route}, перегін вільний, дозволяю прямувати. На спуску {facts}. Повторіть."
  en: "Route {route}, the line is clear and you may go. On the descent, {facts}. Repeat."
block_coming: {uk: "Усім машиністам: вмикаю автоблокування.", en: "All drivers: automatic block is being switched on."}
withdrawal_noted:
  uk: "Маршрут {route}, заявку прийнято, поїзд знімемо з лінії."
  en: "Route {route}, noted. The train will be taken off."
tail_lights_out:
  uk: "Маршрут {route}, {facts}, у вас не горять хвостові вогні. Повторіть."
  en: "Route {route}, {facts}, your tail lights are out. Repeat."
proceed_slowly:
  uk: "Маршрут {route}, прямуйте з особливою пильністю {facts}. Там висадіть пасажирів і далі йдіть із тією самою швидкістю. Повторіть."
  en: "Route {route}, go on with great care {facts}. Detrain there, and go on at the same speed. Repeat."
prepare_return:
  uk: "Маршрут {route}, підете в неправильному напрямку {facts}. Готуйте поїзд і переходьте в іншу кабіну. Повторіть."
  en: "Route {route}, you will go in the wrong direction {facts}. Make the train ready and change ends. Repeat."
prepare_permit:
  uk: "Маршрут {route}, повезете пасажирів назад за дозволом ДУ-56М {facts}. Переходьте в іншу кабіну. Повторіть."
  en: "Route {route}, you will take your passengers back on a ДУ-56М, {facts}. Change ends. Repeat."
order_wrong_way:
  uk: "Маршрут {route}, наказ № {order}. Колію закрито, дозволяю рух у неправильному напрямку {facts}. Повторіть."
  en: "Route {route}, order No. {order}. The track is closed, and you may go in the wrong direction {facts}. Repeat."
shunt_to:
  uk: "Маршрут {route}, виконайте маневри: {facts}. Повторіть."
  en: "Route {route}, shunt the train: {facts}. Repeat."
blade_secured:
  uk: "Маршрут {route}, колійник доповів: сходження немає, гостряк закріплено."
  en: "Route {route}, the track worker reports no derailment, and the blade is secured."
order_clear_points:
  uk: "Маршрут {route}, наказ: звільніть стрілку рухом уперед, {facts}. Повторіть."
  en: "Route {route}, order: clear the points forwards, {facts}. Repeat."
oral_warning: {uk: "Маршрут {route}, попередження: {facts}. Повторіть.", en: "Route {route}, a warning: {facts}. Repeat."}
run_through:
  uk: "Маршрут {route}, проїдьте без зупинки: {facts}. Повторіть."
  en: "Route {route}, run through without stopping: {facts}. Repeat."
partly_occupied:
  uk: "Маршрут {route}, приймаю вас на частково зайняту колію: {facts}. Повторіть."
  en: "Route {route}, you will be received at a partly occupied platform: {facts}. Repeat."

# Works trains
fact.what.weak_traction: {uk: "двигун не розвиває потужності", en: "the engine has lost most of its power"}
report.at_site:
  uk: "Поїзд № {route}, прибули до місця роботи: {facts}."
  en: "Train {route}, we are at the site: {facts}."
report.work_done: {uk: "Поїзд № {route}, роботу закінчено.", en: "Train {route}, the work is finished."}
track_closed:
  uk: "Поїзд № {route}, колію перегону закрито для вашої роботи. Межа закриття й місце роботи: {facts}. Повторіть."
  en: "Train {route}, the track ahead is closed for your work. The end of the closure, and the site: {facts}. Repeat."
track_shared:
  uk: "Поїзд № {route}, попереджаю: на закритій колії працює інший господарський поїзд, {facts}. Повторіть."
  en: "Train {route}, be warned: another works train is working on the closed track, {facts}. Repeat."
track_vacated:
  uk: "Поїзд № {route}, інший поїзд звільнив закриту колію, {facts}. Повторіть."
  en: "Train {route}, the other train has left the closed track, {facts}. Repeat."
switching_to_block:
  uk: "Поїзд № {route}, прийнято: {facts}. Чекайте, перемикаю світлофори на автоблокування."
  en: "Train {route}, received: {facts}. Wait, I am switching the signals to automatic block."
work_finished:
  uk: "Роботу закінчено, люди й інструмент за габаритом."
  en: "The work is finished. People and tools are clear of the gauge."
copy_closed_track:
  uk: "Бланк ДУ-64М. Колію закрито для всіх поїздів, крім названого: {facts}."
  en: "Form ДУ-64М. The track is closed to all trains but the one named: {facts}."
copy_works_wrong_way:
  uk: "Бланк ДУ-65М. Дозволено рух у неправильному напрямку: {facts}."
  en: "Form ДУ-65М. The train may go in the wrong direction: {facts}."

# A works train is called by its number and has no ALS, so its seat has its own form of these.
works-driver.call: {uk: "Диспетчере, господарський поїзд № {route}.", en: "Dispatcher, works train {route}."}
works-driver.read_back: {uk: "Поїзд № {route}, повторюю: {facts}.", en: "Train {route}, I repeat: {facts}."}
works-driver.report.signal:
  uk: "Поїзд № {route}, заборонне показання: {facts}."
  en: "Train {route}, signal at danger: {facts}."
works-driver.report.hazard:
  uk: "Поїзд № {route}, небезпека для руху: {facts}."
  en: "Train {route}, danger on the line: {facts}."
works-driver.report.fault:
  uk: "Поїзд № {route}, несправність поїзда: {facts}."
  en: "Train {route}, train fault: {facts}."
works-driver.report.stop:
  uk: "Поїзд № {route}, зупинка на перегоні: {facts}."
  en: "Train {route}, stopped between stations: {facts}."
works-driver.report.done: {uk: "Поїзд № {route}, розпорядження виконано.", en: "Train {route}, done as instructed."}
works-driver.report.paper:
  uk: "Поїзд № {route}, у копії наказу помилка: {facts}."
  en: "Train {route}, the copy of the order is wrong: {facts}."
works-driver.report.assistance:
  uk: "Поїзд № {route}, потрібен допоміжний поїзд: {facts}."
  en: "Train {route}, I need an assistance train: {facts}."
works-driver.report.ready: {uk: "Поїзд № {route}, до руху готовий.", en: "Train {route}, ready to move."}
works-driver.report.signal_fault:
  uk: "Поїзд № {route}, зауваження до сигналізації: {facts}."
  en: "Train {route}, something is wrong with a signal: {facts}."
works-driver.go_ahead: {uk: "Поїзд № {route}, слухаю.", en: "Train {route}, go ahead."}
works-driver.understood: {uk: "Поїзд № {route}, прийнято: {facts}.", en: "Train {route}, received: {facts}."}
works-driver.train_ahead:
  uk: "Поїзд № {route}, прийнято: {facts}. Попереду вас поїзд."
  en: "Train {route}, received: {facts}. There is a train ahead of you."
works-driver.ask_place:
  uk: "Поїзд № {route}, де саме? Назвіть рейкове коло або пікет."
  en: "Train {route}, where? Give the track circuit or the picket."
works-driver.ask_signal: {uk: "Поїзд № {route}, назвіть світлофор.", en: "Train {route}, name the signal."}
works-driver.ask_what: {uk: "Поїзд № {route}, уточніть, що саме сталося.", en: "Train {route}, say what it is."}
works-driver.ask_level: {uk: "Поїзд № {route}, який рівень води?", en: "Train {route}, how high is the water?"}
works-driver.correct: {uk: "Поїзд № {route}, правильно.", en: "Train {route}, correct."}
works-driver.correction:
  uk: "Поїзд № {route}, неправильно. Ще раз: {facts}. Повторіть."
  en: "Train {route}, wrong. Again: {facts}. Repeat."
works-driver.wait:
  uk: "Поїзд № {route}, прийнято: {facts}. Чекайте."
  en: "Train {route}, received: {facts}. Wait."
works-driver.order_past_signal:
  uk: "Поїзд № {route}, наказ: дозволяю рухатися далі до наступного світлофора, {facts}. Повторіть."
  en: "Train {route}, order: you may go on as far as the next signal, {facts}. Repeat."
works-driver.stop_order:
  uk: "Поїзд № {route}, {facts}, зупиніть поїзд. Повторіть і доповісте про виконання."
  en: "Train {route}, {facts}, stop your train. Repeat, and report when done."
works-driver.proceed:
  uk: "Поїзд № {route}, {facts}, прямуйте далі. Повторіть."
  en: "Train {route}, {facts}, proceed. Repeat."
works-driver.order_to_pass:
  uk: "Поїзд № {route}, наказ № {order}. Дозволяю проїхати заборонне показання й прямувати до наступного світлофора: {facts}. Повторіть."
  en: "Train {route}, order No. {order}. You may pass at danger and go on to the next signal: {facts}. Repeat."
works-driver.copy_void:
  uk: "Поїзд № {route}, прийнято: {facts}. Ця копія недійсна."
  en: "Train {route}, received: {facts}. That copy is void."
works-driver.help_coming:
  uk: "Поїзд № {route}, до вас іде допомога: {facts}."
  en: "Train {route}, help is on its way: {facts}."
works-driver.proceed_coupled:
  uk: "Поїзд № {route}, прийнято. Прямуйте зчепом {facts}. Повторіть."
  en: "Train {route}, received. Proceed coupled {facts}. Repeat."
works-driver.order_wrong_way:
  uk: "Поїзд № {route}, наказ № {order}. Дозволяю рух у неправильному напрямку {facts}. Повторіть."
  en: "Train {route}, order No. {order}. You may go in the wrong direction {facts}. Repeat."
works-driver.shunt_to:
  uk: "Поїзд № {route}, виконайте маневри: {facts}. Повторіть."
  en: "Train {route}, shunt the train: {facts}. Repeat."
works-driver.oral_warning:
  uk: "Поїзд № {route}, попередження: {facts}. Повторіть."
  en: "Train {route}, a warning: {facts}. Repeat."
works-driver.tell_dispatcher:
  uk: "Поїзд № {route}, доповідайте про це диспетчеру."
  en: "Train {route}, report that to the dispatcher."

# At the dispatcher's desk. `all.` is said to every train, and `post.` between posts.
fact.closing:
  uk: "перекриваю світлофор {value} і змінюю маршрут"
  en: "I am closing signal {value} and changing the route"
fact.passing: {uk: "за заборонним показанням світлофора {value}", en: "past signal {value} at danger"}
fact.bound_for: {uk: "прямувати до станції {value}", en: "bound for {value}"}
fact.cancels: {uk: "наказ № {value}", en: "order No. {value}"}
fact.in_force: {uk: "чинні накази № {value}", en: "orders in force: {value}"}
fact.sight: {uk: "видно на {value} м", en: "I can see {value} m"}
fact.reason.water: {uk: "через воду на колії", en: "because of water on the track"}
fact.reason.visibility: {uk: "через погану видимість", en: "because of poor visibility"}
fact.reason.defect: {uk: "через несправність колії", en: "because of a defect of the track"}
fact.reason.works: {uk: "через роботи", en: "because of works"}
fact.found.clear: {uk: "колія вільна, стрілки за маршрутом", en: "the track is clear and the points lie right"}
fact.found.as_shown: {uk: "усе так, як на табло", en: "all is as the diagram shows"}
fact.found.no_way: {uk: "стрілки не ведуть на жодну колію", en: "the points lead to no track"}
fact.found.train: {uk: "на колії стоїть поїзд", en: "a train is on the track"}
fact.found.person: {uk: "на колії людина", en: "someone is on the track"}
fact.found.obstacle: {uk: "на колії сторонній предмет", en: "something lies on the track"}
fact.found.points_wrong: {uk: "стрілка стоїть не за маршрутом", en: "points lie wrong"}
fact.found.points_loose: {uk: "стрілка без контролю й не заперта", en: "points are undetected and not clamped"}
fact.found.secured: {uk: "оглянуто й закріплено за маршрутом", en: "inspected and secured for the route"}
fact.found.boards_up: {uk: "переносні сигнали зупинки виставлено", en: "the portable stop signals are up"}
fact.found.boards_down: {uk: "переносні сигнали знято", en: "the portable signals are gone"}
fact.found.all_present:
  uk: "усі станції на чергуванні, годинники звірено"
  en: "all stations are on duty, and the clocks agree"
fact.found.absent: {uk: "одна станція не відповіла", en: "one station has not answered"}
fact.found.live: {uk: "напругу подано", en: "the contact rail is live"}
fact.found.dead: {uk: "напругу знято", en: "the contact rail is off"}
fact.says.relief:
  uk: "здаю вам чергування, чинні накази в журналі"
  en: "I am handing over to you; the orders in force are in the journal"
fact.says.people: {uk: "у тунелі люди", en: "there are people in the tunnel"}
fact.says.people_gone: {uk: "людей на коліях немає", en: "there is nobody on the tracks"}
fact.says.signalling_lost: {uk: "пристрої СЦБ не діють, кодів немає", en: "the signalling is dead and gives no codes"}
fact.says.false_aspect:
  uk: "світлофор не перекривається за поїздом"
  en: "a signal does not go to danger behind a train"
fact.says.water_gone: {uk: "з платформи води вже не видно", en: "no water can be seen from the platform any more"}
fact.says.arrived: {uk: "поїзд прибув", en: "the train has arrived"}
fact.says.circuits_mended:
  uk: "рейкові кола відновлено, запис зроблено"
  en: "the track circuits are mended, and it is in the journal"
fact.says.signal_mended:
  uk: "світлофор відремонтовано, запис зроблено"
  en: "the signal is mended, and it is in the journal"
fact.says.als_off:
  uk: "колійні пристрої АЛС-АРШ вимкнено, запис зроблено"
  en: "the ALS-ARS on the track is switched off, and it is in the journal"
fact.says.line_fit:
  uk: "колію оглянуто, перешкод для руху немає"
  en: "the track has been inspected and is fit for traffic"
fact.says.send_back:
  uk: "поїзд треба повернути на станцію позаду"
  en: "the train must go back to the station behind it"
fact.says.visibility_good:
  uk: "видимість відновилася, прошу скасувати обмеження"
  en: "visibility is good again; please lift the restriction"
fact.says.two_way: {uk: "організуйте двосторонній рух одним составом", en: "arrange two-way working by one train"}
fact.says.two_way_over: {uk: "двосторонній рух більше не потрібен", en: "two-way working is no longer needed"}
fact.says.reroute: {uk: "приберіть поїзд із головної колії", en: "take the train off the main line"}
fact.says.close_for_works: {uk: "прошу закрити колію для робіт", en: "please close the track for works"}
fact.says.works_in_place:
  uk: "поїзд став на місце робіт і огороджений"
  en: "the train is at the site and protected"
fact.says.works_done:
  uk: "роботи закінчено, перешкод для руху немає"
  en: "the work is over and nothing is in the way"
sight: {uk: "Маршрут {route}: {facts}.", en: "Route {route}: {facts}."}
approved:
  uk: "Маршрут {route}, правильно. Наказ № {order} затверджую."
  en: "Route {route}, correct. Order No. {order} is approved."
voided:
  uk: "Маршрут {route}, наказ № {order} не затверджую, він недійсний."
  en: "Route {route}, order No. {order} is not approved, and is void."
radio_check:
  uk: "Маршрут {route}, {facts}, перевірка зв’язку. Повторіть."
  en: "Route {route}, {facts}, radio check. Repeat."
resume:
  uk: "Маршрут {route}, {facts}, перейдіть у головну кабіну й прямуйте в правильному напрямку. Повторіть."
  en: "Route {route}, {facts}, change ends and go on in the right direction. Repeat."
enter_occupied:
  uk: "Маршрут {route}, дозволяю виїхати на колію, де стоїть інший поїзд: {facts}. Повторіть."
  en: "Route {route}, you may enter the track where another train stands: {facts}. Repeat."
visibility_warning:
  uk: "Маршрут {route}, попереджаю про погану видимість: {facts}. Повторіть."
  en: "Route {route}, be warned of poor visibility: {facts}. Repeat."
vigilance:
  uk: "Маршрут {route}, поруч із вами {facts}. Будьте особливо пильні. Повторіть."
  en: "Route {route}, {facts} is running next to you. Keep a special lookout. Repeat."
route_notice:
  uk: "Маршрут {route}, ідете {facts}, там вас знімуть із головної колії. Повторіть."
  en: "Route {route}, you will run {facts}, and leave the main line there. Repeat."
prepare_two_way:
  uk: "Маршрут {route}, працюватимете в обидва боки: {facts}. Чекайте на копію наказу. Повторіть."
  en: "Route {route}, you will work both ways: {facts}. Wait for a copy of the order. Repeat."
all.block_coming:
  uk: "Усім машиністам і станціям: вмикаю автоблокування."
  en: "All drivers and stations: automatic block is being switched on."
all.block_going:
  uk: "Усім машиністам і станціям: вимикаю автоблокування."
  en: "All drivers and stations: automatic block is being switched off."
block_going:
  uk: "Усім машиністам: вимикаю автоблокування."
  en: "All drivers: automatic block is being switched off."
all.faulty_circuits:
  uk: "Усім машиністам: несправність АЛС-АРШ, прямуйте без зупинки: {facts}."
  en: "All drivers: an ALS-ARS fault. Pass without stopping: {facts}."
all.oral_warning: {uk: "Усім машиністам, попередження: {facts}.", en: "All drivers, a warning: {facts}."}
all.visibility_warning:
  uk: "Усім машиністам: погана видимість {facts}."
  en: "All drivers: poor visibility {facts}."
post.notice: {uk: "Диспетчере: {facts}.", en: "Dispatcher: {facts}."}
post.found: {uk: "Доповідаю: {facts}.", en: "Reporting: {facts}."}
post.understood: {uk: "Прийнято.", en: "Received."}
post.read_back: {uk: "Повторюю: {facts}.", en: "I repeat: {facts}."}
post.order_read_back: {uk: "Повторюю наказ № {order}: {facts}.", en: "I repeat order No. {order}: {facts}."}
post.correct: {uk: "Правильно.", en: "Correct."}
post.correction: {uk: "Неправильно. Ще раз: {facts}. Повторіть.", en: "Wrong. Again: {facts}. Repeat."}
post.approved: {uk: "Правильно. Наказ № {order} затверджую.", en: "Correct. Order No. {order} is approved."}
post.voided:
  uk: "Наказ № {order} не затверджую, він недійсний."
  en: "Order No. {order} is not approved, and is void."
post.registered: {uk: "Запишіть наказ у журнал.", en: "Enter the order in your journal."}
post.hold: {uk: "Поїздів не відправляйте: {facts}. Повторіть.", en: "Let no train leave: {facts}. Repeat."}
post.release: {uk: "Відправляйте поїзди: {facts}. Повторіть.", en: "Let the trains go: {facts}. Repeat."}
post.lights_on:
  uk: "Увімкніть усе освітлення обох тунелів {facts}. Повторіть."
  en: "Put on all the lighting of both tunnels {facts}. Repeat."
post.lights_off:
  uk: "Вимкніть освітлення тунелів {facts}. Повторіть."
  en: "Put out the tunnel lighting {facts}. Repeat."
post.meet_train:
  uk: "Зустріньте поїзд і допоможіть висадити людей: {facts}. Повторіть."
  en: "Meet the train and help to put people off: {facts}. Repeat."
post.withdraw:
  uk: "Стежте за поїздом до місця зняття з головної колії: {facts}. Повторіть."
  en: "Watch the train as far as where it leaves the main line: {facts}. Repeat."
post.check_route:
  uk: "Огляньте маршрут, {facts}: чи вільна колія, як стоять стрілки?"
  en: "Look at the route from {facts}: is it clear, and how do the points lie?"
post.check_track:
  uk: "Перевірте вільність колії та стрілки: {facts}."
  en: "Check that the track is clear and how the points lie: {facts}."
post.secure_points:
  uk: "Огляньте й замкніть на закладку та замок: {facts}. Повторіть."
  en: "Inspect, clamp and padlock: {facts}. Repeat."
post.protect:
  uk: "Колію буде закрито, виставте переносні сигнали зупинки: {facts}. Повторіть."
  en: "The track is to be closed. Put up portable stop signals: {facts}. Repeat."
post.unprotect:
  uk: "Зніміть переносні сигнали: {facts}. Повторіть."
  en: "Take the portable signals away: {facts}. Repeat."
post.roll_call:
  uk: "Усі станції, доповідайте про заступання. Звірте годинники; централізація на диспетчерському керуванні."
  en: "All stations, report on duty. Check your clocks; the interlockings are under my control."
post.call_signal_service:
  uk: "Потрібен електромеханік СЦБ: перегін {facts}."
  en: "A signal technician is needed {facts}."
post.call_track_service: {uk: "Потрібен огляд колії: перегін {facts}.", en: "The track must be inspected {facts}."}
post.call_ventilation:
  uk: "Забезпечте потрібний режим вентиляції й водовідливу: перегін {facts}."
  en: "See to the ventilation and drainage {facts}."
post.call_police:
  uk: "Люди в тунелі, зустрічайте поїзди: перегін {facts}."
  en: "People in the tunnel. Meet the trains {facts}."
post.call_duty_officer: {uk: "Доповідаю про порушення руху: перегін {facts}.", en: "Traffic is disrupted {facts}."}
post.call_instructor:
  uk: "Потрібен машиніст-інструктор або друга особа в кабіну: перегін {facts}."
  en: "An instructor, or a second person for the cab, is needed {facts}."
post.works_stand:
  uk: "Поїзда не пересувайте, доки не прибуде другий: перегін {facts}. Повторіть."
  en: "Keep your train still until the second has come, {facts}. Repeat."
post.order_take_over:
  uk: "Наказ № {order}. Чергування прийняв: {facts}. Повторіть."
  en: "Order No. {order}. I have taken over: {facts}. Repeat."
post.order_wrong_way:
  uk: "Наказ № {order}. Колію закрито, одному поїзду дозволяю рух у неправильному напрямку: {facts}. Повторіть."
  en: "Order No. {order}. The track is closed, and one train may go in the wrong direction: {facts}. Repeat."
post.order_two_way:
  uk: "Наказ № {order}. Колію закрито для двостороннього руху одним составом: {facts}. Повторіть."
  en: "Order No. {order}. The track is closed for two-way working by one train: {facts}. Repeat."
post.order_works_wrong_way:
  uk: "Наказ № {order}. Господарському поїзду дозволяю рух у неправильному напрямку: {facts}. Повторіть."
  en: "Order No. {order}. The works train may go in the wrong direction: {facts}. Repeat."
post.order_close:
  uk: "Наказ № {order}. Колію закрито: {facts}. Повторіть."
  en: "Order No. {order}. The track is closed: {facts}. Repeat."
post.order_open:
  uk: "Наказ № {order}. Колію відкрито, скасовую: {facts}. Повторіть."
  en: "Order No. {order}. The track is open, and I cancel {facts}. Repeat."
post.order_warnings:
  uk: "Наказ № {order}. Видавайте письмові попередження: {facts}. Повторіть."
  en: "Order No. {order}. Hand out written warnings: {facts}. Repeat."
post.order_signal_warnings:
  uk: "Наказ № {order}. Видавайте письмові попередження, що несправний {facts}. Повторіть."
  en: "Order No. {order}. Hand out written warnings that {facts} is faulty. Repeat."
post.order_end_warnings:
  uk: "Наказ № {order}. Попереджень більше не видавайте, скасовую: {facts}. Повторіть."
  en: "Order No. {order}. Hand out no more warnings; I cancel {facts}. Repeat."
post.order_stop_als:
  uk: "Наказ № {order}. Дію АЛС-АРШ припинено: {facts}. Повторіть."
  en: "Order No. {order}. The ALS-ARS is suspended: {facts}. Repeat."
post.order_power_off:
  uk: "Наказ № {order}. Зніміть напругу з контактної рейки: {facts}. Повторіть."
  en: "Order No. {order}. Cut the contact rail: {facts}. Repeat."
post.order_power_on:
  uk: "Наказ № {order}. Подайте напругу на контактну рейку: {facts}. Повторіть."
  en: "Order No. {order}. Make the contact rail live: {facts}. Repeat."

# The station officer
tell_dispatcher: {uk: "Маршрут {route}, доповідайте про це диспетчеру.", en: "Route {route}, report that to the dispatcher."}
copy_to_pass:
  uk: "Бланк ДУ-63М. Дозволено проїзд заборонного показання: {facts}."
  en: "Form ДУ-63М. Authority to pass at danger: {facts}."
copy_wrong_way:
  uk: "Бланк ДУ-63М. Колію закрито, дозволено рух у неправильному напрямку: {facts}."
  en: "Form ДУ-63М. The track is closed, and the train may go in the wrong direction: {facts}."
copy_two_way:
  uk: "Бланк ДУ-63М. Колію закрито для двостороннього руху одним составом: {facts}."
  en: "Form ДУ-63М. The track is closed for two-way working by one train: {facts}."
permit_wrong_way:
  uk: "Бланк ДУ-56М. Дозволено одну поїздку в неправильному напрямку: {facts}."
  en: "Form ДУ-56М. One trip in the wrong direction is permitted: {facts}."
written_warning: {uk: "Бланк ДУ-61М. Попередження: {facts}.", en: "Form ДУ-61М. A warning: {facts}."}
signal_warning:
  uk: "Бланк ДУ-61М. Світлофор може хибно показувати дозвільний вогонь: {facts}."
  en: "Form ДУ-61М. This signal may wrongly show clear: {facts}."
relief:
  uk: "Маршрут {route}, змінний машиніст біля кабіни, здавайте поїзд."
  en: "Route {route}, the relief driver is at your cab. Hand the train over."
