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

# The station officer
tell_dispatcher: {uk: "Маршрут {route}, доповідайте про це диспетчеру.", en: "Route {route}, report that to the dispatcher."}
