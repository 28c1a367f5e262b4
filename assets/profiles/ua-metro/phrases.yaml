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
fact.what.ars_failed: {uk: "відмова комплекту АЛС-АРШ", en: "an ALS-ARS set has failed"}
fact.what.als_failed: {uk: "покажчик АЛС згас", en: "the ALS display is blank"}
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

# The station officer
tell_dispatcher: {uk: "Маршрут {route}, доповідайте про це диспетчеру.", en: "Route {route}, report that to the dispatcher."}
copy_to_pass:
  uk: "Бланк ДУ-63М. Дозволено проїзд заборонного показання: {facts}."
  en: "Form ДУ-63М. Authority to pass at danger: {facts}."
copy_wrong_way:
  uk: "Бланк ДУ-63М. Колію закрито, допоміжному поїзду дозволено рух у неправильному напрямку: {facts}."
  en: "Form ДУ-63М. The track is closed, and the assistance train may go in the wrong direction: {facts}."
