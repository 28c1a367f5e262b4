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
