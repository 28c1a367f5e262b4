# What the editor and the reference call each key and value. Whatever is missing here is shown by its own name.
# «key», or «Model.key» where it differs; «key?» is its explanation; «key=value», or «=value» under any key.
# «Model», or «key[]», is one item of a list; «key!» is the button that puts the key in the place of its rival.

# A lesson
format: {uk: Версія формату, en: Format version}
title: {uk: Назва, en: Title}
briefing: {uk: Вступний інструктаж, en: Briefing}
"briefing?": {uk: "Що працівник прочитає перед початком. Не підказуйте, що станеться.", en: What the trainee reads before the start. Do not give away what will happen.}
profile: {uk: Профіль, en: Profile}
map: {uk: Лінія, en: Map}
seat: {uk: Робоче місце, en: Seat}
guided: {uk: Відкривати в режимі навчання, en: Open in learn mode}
time_limit: {uk: Ліміт часу, en: Time limit}
"time_limit?": {uk: "Якщо не вказано, його розраховано за довжиною шляху.", en: "If empty, it follows from the length of the way."}
duty: {uk: Особливості поїздки, en: About the run}
duty=turns_back: {uk: З оборотом на кінцевій, en: Turns back at the terminus}
duty=first_train: {uk: Перший поїзд, en: First train of the day}
duty=assistant: {uk: У кабіні є помічник, en: An assistant is in the cab}
workplace: {uk: Робоче місце чергового по станції, en: The station officer's workplace}
"workplace?": {uk: "Лише для заняття чергового по станції. Поїзд заняття веде комп’ютер.", en: Only for the station seat. The computer drives the lesson's train.}
Workplace: {uk: Черговий, en: Officer}
Workplace.station: {uk: Станція, en: Station}
place: {uk: Де черговий на початку, en: Where the officer begins}
place=desk: {uk: На посту, en: At the desk}
place=platform: {uk: На платформі, en: On the platform}
on_duty: {uk: Чергування вже прийнято, en: The duty has been taken over}
local_control: {uk: Місцеве керування, en: Local control}
automatic: {uk: Світлофори на автодії, en: Signals work by themselves}
start: {uk: Початок, en: Start}
"start?": {uk: Де стоїть поїзд. Перша колія веде в бік зростання пікетів., en: Where the train stands. Track 1 runs toward rising chainage.}
station: {uk: На станції, en: At a station}
at: {uk: На ординаті, en: At a chainage}
track: {uk: Колія, en: Track}
doors: {uk: Двері, en: Doors}
doors=closed: {uk: Зачинені, en: Closed}
doors=open: {uk: Відчинені, en: Open}
consist: {uk: Вантаж господарського поїзда, en: The works train's load}
consist=rail_carriers: {uk: Рейковізні візки у хвості, en: Rail carriers at the tail}
consist=gauge_frame: {uk: Перевірка габариту рамою, en: Checking the gauge with a frame}
consist=out_of_gauge: {uk: Негабаритний вантаж, en: An out-of-gauge load}
consist=washer: {uk: Промивальний агрегат у роботі, en: A washing unit at work}
consist=single_rail: {uk: Одна рейкова пліть на візках, en: One rail string on carriers}
consist=cable: {uk: Розмотування кабелю, en: Paying out cable}
Start.passengers: {uk: З пасажирами, en: With passengers}
cars: {uk: Вагонів, en: Cars}
load: {uk: "Заповнення, від 0 до 1", en: "Load, 0 to 1"}
goal: {uk: Мета, en: Goal}
"goal?": {uk: "Заняття закінчується, коли мети досягнуто й усі обов’язки виконано.", en: The lesson ends when the goal is met and no duty is open.}
arrive: {uk: Прибути на станцію, en: Arrive at}
bring_in: {uk: Привести зчеплені поїзди на станцію, en: Bring coupled trains in to}
stable: {uk: Поставити состав на колію, en: Stable the train on}
wrong_direction: {uk: У неправильному напрямку, en: In the wrong direction}
timetable: {uk: Графік руху, en: Timetable}
"timetable?": {uk: Час відправлення від початку заняття. Без графіка його дотримання не оцінюється., en: Departure times from the start. Timetable duties apply only if it is given.}
trains: {uk: Інші поїзди, en: Other trains}
"trains?": {uk: Їх веде комп’ютер., en: The computer drives them.}
OtherTrain: {uk: Поїзд, en: Train}
OtherTrain.name: {uk: Умовна назва, en: Name}
"OtherTrain.name?": {uk: За нею на поїзд посилаються події., en: Events refer to the train by it.}
waits: {uk: Стоїть перед рушанням, en: Waits before it moves}
service: {uk: Рух по всій лінії, en: A service on the whole line}
Service.trains: {uk: Поїздів разом із вашим, en: "Trains, yours included"}
incidents: {uk: Випадкові ситуації зміни, en: Random incidents of a shift}
"incidents?": {uk: "На кожному перегоні варіант заняття вибирає, чи щось станеться і що саме.", en: "On each run between two stations, the variant decides whether something happens, and what."}
chance: {uk: "Імовірність на перегоні, до 1", en: "Chance on a run, up to 1"}
together: {uk: Імовірність другої водночас, en: Chance of a second with it}
pool: {uk: З чого вибирати, en: To draw from}
Incident: {uk: Ситуація, en: Incident}
teaches: {uk: Яких пунктів навчає, en: Clauses that it teaches}
events: {uk: Події, en: Events}
"events?": {uk: "Що і коли станеться. Правильних відповідей указувати не треба: дії оцінюються за інструкціями.", en: "What happens, and when. Give no right answers: the rules grade every run."}
Event: {uk: Подія, en: Event}
when: {uk: Коли, en: When}
do: {uk: Що стається, en: What happens}
one_of: {uk: "Одна з кількох, навмання", en: "One of several, at random"}
"one_of[]": {uk: Випадок, en: Alternative}
"do!": {uk: Залишити тільки перший випадок, en: Keep only the first alternative}
time: {uk: Від початку минуло, en: Time from the start}
travelled: {uk: Поїзд проїхав, en: The train has run}
stopped_at: {uk: Поїзд зупинився на станції, en: The train stands at}

# Deeds
fault: {uk: Несправність, en: Fault}
clear: {uk: Несправність зникає, en: A fault clears}
"clear?": {uk: "Усюди, де її створило заняття.", en: Wherever the lesson put it.}
switch_on: {uk: Увімкнути, en: Switch on}
"switch_on?": {uk: "На вказаному перегоні, а без нього — на всій лінії.", en: "Between the stations at the given place; with none, on the whole line."}
switch_off: {uk: Вимкнути, en: Switch off}
"=automatic_block": {uk: Автоблокування, en: Automatic block}
"=lighting": {uk: Освітлення тунелю, en: Tunnel lighting}
"=contact_rail": {uk: Напруга на контактній рейці, en: Contact rail}
person: {uk: Стороння людина на колії, en: A trespasser}
person=in_gauge: {uk: У габариті, en: In the gauge}
person=clear_of_gauge: {uk: Поза габаритом, en: Clear of the gauge}
person=in_danger_zone: {uk: У небезпечній зоні, en: In a danger zone}
by_contact_rail: {uk: Біля контактної рейки, en: Beside the contact rail}
hazard: {uk: Небезпека для руху, en: A hazard}
hazard=obstacle: {uk: Перешкода, en: Obstacle}
hazard=smoke: {uk: Задимлення, en: Smoke}
hazard=water: {uk: Вода на колії, en: Water}
hazard=track_damage: {uk: Пошкодження колії, en: Damaged track}
hazard=jolts: {uk: Поштовхи, en: Jolts}
level: {uk: Рівень води, en: Water level}
level=rail_foot: {uk: До підошви рейки, en: At the rail foot}
level=rail_web: {uk: До шийки рейки, en: At the rail web}
level=over_rail_head: {uk: Вище головки рейки, en: Over the rail head}
gang: {uk: Працівники на колії, en: A work gang}
gang=attention: {uk: З білим вогнем, en: With a white lamp}
gang=slow: {uk: З жовтим вогнем, en: With a yellow lamp}
gang=stop: {uk: З червоним вогнем, en: With a red lamp}
"gang=stop?": {uk: Його приберуть через 20 с після зупинки поїзда., en: It is taken away 20 s after the train has stopped.}
restriction: {uk: "Обмеження швидкості, км/год", en: "Speed restriction, km/h"}
boards: {uk: Огороджено щитами, en: Marked by boards}
warning: {uk: Видано попередження, en: With a warning}
board: {uk: Переносний сигнал, en: A portable signal}
board=stop: {uk: Зупинки, en: Stop}
passengers: {uk: Пасажир на наступній станції, en: A passenger at the next station}
passengers=over_the_line: {uk: За обмежувальною лінією, en: Over the line}
cut_out_brakes: {uk: "Вимкнено гальма, вагонів", en: Cars with brakes cut out}
driver: {uk: Машиніст іншого поїзда, en: Another train's driver}
driver=asks_for_help: {uk: Вимагає допоміжний поїзд, en: Asks for assistance}
driver=goes_into_cars: {uk: Іде у вагони, en: Goes into the cars}
say: {uk: Слова інструктора, en: The instructor says}
show: {uk: Показати в кабіні, en: Point at}
ahead: {uk: Попереду кабіни на, en: Ahead of the cab by}
circuit: {uk: На рейковому колі, en: On track circuit}
length: {uk: Завдовжки, en: Length}
signal: {uk: Світлофор, en: Signal}
signals: {uk: Світлофори, en: Signals}
points: {uk: Стрілка, en: Points}
gate: {uk: Металоконструкція, en: Metal gate}
train: {uk: Інший поїзд, en: Another train}
warned: {uk: З попереджувальним кодом, en: With a warning code in rear}
sight: {uk: Видимість, en: Sight}
for: {uk: Триває, en: Lasts}
slip: {uk: Помилка в копії, en: A slip in the copy}
slip=wrong_signal: {uk: Не той світлофор, en: Wrong signal}
slip=wrong_train: {uk: Не той поїзд, en: Wrong train}
Radio.to: {uk: На колію, en: To track}
set_for: {uk: Помилково задати на колію, en: Set wrongly for track}
Radio.speed: {uk: "Швидкість у наказі, км/год", en: "Speed in the order, km/h"}
officer: {uk: Подія для чергового по станції, en: For the station officer}
officer=give_control: {uk: ДЦХ передає місцеве керування, en: The dispatcher hands over the panel}
officer=use_paper: {uk: ДЦХ накаже видати копію наказу, en: The dispatcher will want a copy issued}
officer=mechanic: {uk: Приходить електромеханік, en: The mechanic comes}
officer=power_off: {uk: Напругу знято на ніч, en: The rail goes off for the night}
officer=power_on: {uk: Сигнали перед поданням напруги, en: The signals before the rail goes live}
officer=pass_through: {uk: Пропустити поїзд без зупинки, en: Let a train through}
officer=stop_through: {uk: "Зупинити поїзд, що йде без зупинки", en: Stop a train that is running through}
officer=caught: {uk: Дверима затисне людину, en: Someone will be caught in the doors}
officer=send_to: {uk: Подати состав на колію, en: Send a train to a track}
officer=ready_signal: {uk: Відправляти за сигналом чергового, en: Trains leave on the officer's signal}
officer=flaw: {uk: Несправність на посту, en: A fault at the post}
officer=reverse: {uk: Стрілка стоїть у мінусі, en: Points lie reversed}
officer=disconnect: {uk: Стрілку вимкнено для ремонту, en: Points are disconnected}
officer=trail: {uk: Стрілку розрізано, en: Points have been trailed}
officer=person: {uk: Людина на колії біля платформи, en: A person on the platform track}
officer=obstacle: {uk: "Перешкода, яку треба огородити", en: An obstacle to protect}
officer=people_in_tunnel: {uk: ДЦХ повідомляє про людей у тунелі, en: The dispatcher tells of people in the tunnel}
officer=slow_boards: {uk: Виставити сигнали зменшення швидкості, en: Put out speed boards}
officer=warning: {uk: Нове попередження на перегоні, en: A new warning on the section}
officer=issue_warning: {uk: Видавати попередження на всі поїзди, en: Issue a warning to every train}
officer=standing_warning: {uk: "Чинне попередження, про яке треба запитати", en: A warning that must be asked about}
item: {uk: Що несправне, en: What is faulty}
item=seals: {uk: Пломби, en: Seals}
item=telephones: {uk: Зв’язок, en: Telephones}
item=tunnel_guard: {uk: Контроль проходу в тунель, en: Tunnel entry alarm}
item=working_lights: {uk: Робоче освітлення, en: Working lights}
AtStation.speed: {uk: "Швидкість у попередженні, км/год", en: "The warning's speed, km/h"}
issued: {uk: Поїзд заняття вже має бланк, en: The lesson's train holds the form already}
toward_station: {uk: Перегін до станції, en: The tunnel toward}
dispatcher: {uk: Диспетчер, en: The dispatcher}
dispatcher=ask_code: {uk: Питає показання АЛС, en: Asks what the ALS shows}
dispatcher=warn_of_circuits: {uk: Попереджає про несправні рейкові кола, en: Warns of faulty circuits}
dispatcher=stop: {uk: "Наказує зупинитися, згодом — їхати", en: "Stops the train, then lets it go"}
dispatcher=warn_of_people: {uk: Попереджає про людей у тунелі, en: Warns of people ahead}
dispatcher=call_on: {uk: Відкриває запрошувальний сигнал, en: Lights the call-on signal}
dispatcher=give_copy: {uk: Передає копію наказу ДУ-63М, en: Has a ДУ-63М copy handed over}
dispatcher=use_paper: {uk: Дасть копію замість усного наказу, en: "Will give a copy, not an oral order"}
dispatcher=use_hand_signal: {uk: Дозволить маневри за ручним сигналом, en: Will have a shunt waved past}
dispatcher=warn_of_signal: {uk: Видає ДУ-61М про несправний світлофор, en: Warns of a faulty signal on a ДУ-61М}
dispatcher=cancel_route: {uk: Скасовує маршрут, en: Cancels a route}
dispatcher=set_route: {uk: Задає маршрут, en: Sets a route}
dispatcher=shunt: {uk: Дає розпорядження на маневри, en: Orders a shunt}
dispatcher=close_track: {uk: Закриває перегін для господарського поїзда, en: Closes the track ahead for a works train}
dispatcher=send_back: {uk: Відправляє в неправильному напрямку за наказом, en: Sends the train back on an order}
dispatcher=permit_back: {uk: Відправляє в неправильному напрямку за ДУ-56М, en: Sends the train back on a ДУ-56М}
dispatcher=two_way: {uk: Вводить двосторонній рух, en: Begins two-way working}
dispatcher=run_through: {uk: Наказує проїхати станцію без зупинки, en: Orders a run through the next station}
dispatcher=partly_occupied: {uk: Приймає на частково зайняту колію, en: Receives onto a partly occupied track}
dispatcher=tail_lights: {uk: Повідомляє про згаслі хвостові вогні, en: Says that the tail lights are out}
dispatcher=relieve: {uk: Надсилає підмінного машиніста, en: Sends a relief driver}

# Faults, and the devices that they belong to
device=circuit: {uk: Рейкове коло, en: Track circuit}
device=signal: {uk: Світлофор, en: Signal}
device=points: {uk: Стрілка, en: Points}
device=gate: {uk: Металоконструкція, en: Metal gate}
device=haul: {uk: Перегін, en: Between two stations}
device=train: {uk: Поїзд, en: Train}
device=station: {uk: Станція, en: Station}
"=no_code": {uk: Немає коду («ОЧ»), en: No code («ОЧ»)}
"=zero_code": {uk: Код «0», en: Code «0»}
"=alternating_code": {uk: «0» і «ОЧ» навперемінно, en: «0» and «ОЧ» by turns}
"=false_occupancy": {uk: Хибна зайнятість, en: False occupancy}
"=false_occupancy?": {uk: "Дає «ОЧ», світлофори перекриваються, а коло позаду дає «0».", en: "It gives «ОЧ», signals close, and the circuit in rear gives «0»."}
"=broken_rail": {uk: Злам рейки, en: Broken rail}
"=broken_rail?": {uk: Коло показує зайнятість і дає «ОЧ»., en: The circuit shows occupied and gives «ОЧ».}
"=false_code": {uk: Хибний дозвільний код, en: False permissive code}
"=false_code?": {uk: "Дає «80», хоч би що було попереду.", en: It gives «80» whatever is ahead.}
"=false_clear": {uk: Хибна вільність, en: False clear}
"=false_clear?": {uk: Показує вільність під поїздом., en: It shows clear under a train.}
"=signal_at_danger": {uk: Світлофор не відкривається, en: Signal will not clear}
"=signal_drops": {uk: Перекривається перед поїздом, en: Signal closes in front of the train}
"=false_aspect": {uk: Хибне дозвільне показання, en: False clear aspect}
"=dead_call_on": {uk: Не діє запрошувальний сигнал, en: Call-on signal is dead}
"=dark_lamp": {uk: Згас вогонь світлофора, en: Signal is dark}
"=dark_repeater": {uk: Згас повторювальний світлофор, en: Repeater is dark}
"=dark_indicator": {uk: Згас маршрутний покажчик, en: Route indicator is dark}
"=train_stop_stuck": {uk: Автостоп не опускається, en: Train stop stays raised}
"=signal_dropped": {uk: Самовільне перекриття світлофора, en: Signal goes to danger by itself}
"=signal_dropped?": {uk: "Відкривається, коли знову натиснути кнопку маршруту.", en: It opens when its route button is pressed again.}
"=blade_open": {uk: Гостряк не прилягає, en: A blade stands open}
"=blade_open?": {uk: "Контролю немає; без закладки протишерстний рух призводить до сходу.", en: "There is no detection, and a facing move derails unless the points are clamped."}
"=points_blocked": {uk: Сторонній предмет у стрілці, en: Something lies between the blades}
"=main_set_failed": {uk: Відмова основного комплекту керування стрілкою, en: Main set of the points fails}
"=main_set_failed?": {uk: Стрілка переводиться лише від резервного комплекту., en: They move only on the reserve set.}
"=no_detection": {uk: Втрата контролю стрілки, en: Points lose detection}
"=points_jammed": {uk: Стрілка не переводиться, en: Points will not move}
"=points_wrong": {uk: Хибний контроль стрілки, en: Points lie wrong}
"=points_wrong?": {uk: "Гостряки стоять не так, як показує централізація.", en: The blades lie the other way than the interlocking thinks.}
"=gate_closed": {uk: Металоконструкція перекрила тунель, en: Gate bars the tunnel}
"=gate_alarm": {uk: Хибний сигнал металоконструкції, en: False gate alarm}
"=no_power": {uk: Немає напруги, en: No power}
"=no_lighting": {uk: Немає освітлення, en: No lighting}
"=no_radio_cover": {uk: Немає радіозв’язку на перегоні, en: No radio cover}
"=no_telephone": {uk: Не діє тунельний зв’язок, en: No tunnel telephone}
"=poor_visibility": {uk: Погана видимість, en: Poor visibility}
"=flashing_lights": {uk: Блимає освітлення, en: Tunnel lights flash}
"=flashing_lights?": {uk: "Станція викликає всіх, хто в тунелі.", en: The station is calling all who are in the tunnel.}
"=weak_traction": {uk: Двигун не розвиває потужності, en: The engine loses most of its power}
"=no_traction": {uk: Немає тяги, en: No traction}
"=no_main_control": {uk: Відмова основного керування, en: Main control fails}
"=no_main_control?": {uk: Тяга є лише від резервного керування., en: There is power only on reserve control.}
"=no_brake_control": {uk: Гальма не керуються з кабіни, en: Brakes do not answer the cab}
"=no_brake_control?": {uk: Діє лише екстрене гальмо., en: Only the emergency brake works.}
"=burst_pipe": {uk: Розрив гальмової магістралі, en: Brake pipe bursts}
"=no_compressor": {uk: Відмова компресора, en: Compressor fails}
"=ars_main_failed": {uk: Відмова основного комплекту АРШ, en: Main ARS set fails}
"=ars_reserve_failed": {uk: Відмова резервного комплекту АРШ, en: Reserve ARS set fails}
"=als_dead": {uk: Згас покажчик АЛС, en: ALS display is blank}
"=als_stuck": {uk: На АЛС постійно «ОЧ», en: ALS always shows «ОЧ»}
"=epk_failed": {uk: Відмова ЕПК, en: ЕПК fails}
"=trip_valve_stuck": {uk: Зривний клапан не закривається, en: Trip valve will not close}
"=dark_headlights": {uk: Згасли фари, en: Headlights are out}
"=dark_tail_lights": {uk: Згасли хвостові вогні, en: Tail lights are out}
"=doors_stuck": {uk: Двері не зачиняються, en: Doors will not close}
"=smoke_in_car": {uk: Задимлення у вагоні, en: Smoke in a car}
"=no_radio": {uk: Відмова радіостанції, en: Radio is dead}
"=no_intercom": {uk: Немає міжкабінного зв’язку, en: Intercom is dead}
"=no_horn": {uk: Не діє звуковий сигнал, en: Horn is dead}
"=caught_in_doors": {uk: Пасажира затиснуто дверима, en: Someone is caught in the doors}
"=caught_in_doors?": {uk: Під час наступного відправлення., en: At the next departure.}
"=stop_signal": {uk: Сигнал зупинки з платформи, en: Stop signal from the platform}
"=stop_signal?": {uk: Під час наступного відправлення., en: At the next departure.}

# Controls
show=panel: {uk: Табло станції, en: The station's panel}
show=platform_view: {uk: Вкладка «Платформа», en: The platform tab}
show=telephone: {uk: Вкладка «Зв’язок», en: The telephone tab}
show=journals: {uk: Вкладка «Журнали», en: The journals tab}
show=forms: {uk: Вкладка «Бланки», en: The forms tab}
show=power: {uk: "Контролер: хід", en: "Controller: power"}
show=brake: {uk: "Контролер: гальмо", en: "Controller: brake"}
show=emergency_brake: {uk: Екстрене гальмо, en: Emergency brake}
show=pedal: {uk: Педаль пильності, en: Vigilance pedal}
show=acknowledge: {uk: Кнопка пильності, en: Vigilance button}
show=horn: {uk: Звуковий сигнал, en: Horn}
show=people: {uk: Узяти людей у кабіну, en: Take people aboard}
show=radio: {uk: Радіозв’язок, en: Radio}
show=doors_left: {uk: Ліві двері, en: Left doors}
show=doors_right: {uk: Праві двері, en: Right doors}
show=close_doors: {uk: Зачинення дверей, en: Close the doors}
show=announce: {uk: Оголошення, en: Announcement}
show=speed: {uk: Швидкостемір, en: Speedometer}
show=als: {uk: Покажчик АЛС, en: ALS display}
show=valve_on: {uk: "Кран машиніста: гальмування", en: "Driver's valve: apply"}
show=valve_off: {uk: "Кран машиніста: відпуск", en: "Driver's valve: release"}
show=equipment: {uk: Обладнання, en: Equipment}
show=warn_people: {uk: Попередити людей, en: Warn people}
show=paper: {uk: Бланки, en: Papers}
show=horn_long: {uk: Один довгий сигнал, en: One long blast}
show=horn_vigilance: {uk: Сигнал пильності, en: Vigilance signal}
show=horn_stop: {uk: Сигнал «Стій», en: Stop signal}

# A course
stages: {uk: Частини курсу, en: Parts of the course}
Stage: {uk: Частина, en: Part}
lessons: {uk: Заняття, en: Lessons}

# An exam plan
post: {uk: Посада, en: Post}
local: {uk: Місцеві правила іспиту, en: Local rules of the exam}
"local?": {uk: Інструкції цих величин не встановлюють., en: The books give none of these figures.}
minutes: {uk: Хвилин на запитання, en: Minutes for the questions}
Local.pass_mark: {uk: "Прохідний бал, %", en: "Pass mark, %"}
must_be_right: {uk: Запитань без права на помилку, en: Questions that must be right}
interval_months: {uk: "Періодичність, місяців", en: Months for which a pass holds}
retake: {uk: Повторне складання, en: Retake}
after_days: {uk: "Не раніше ніж через, днів", en: "Not sooner than, days"}
within_days: {uk: "Не пізніше ніж через, днів", en: "Owed within, days"}
Local.difficulty: {uk: Складність білета, en: Difficulty of a ticket}
easy: {uk: "Легких, %", en: "Easy, %"}
medium: {uk: "Середніх, %", en: "Medium, %"}
hard: {uk: "Складних, %", en: "Hard, %"}
approved_only: {uk: Лише затверджені запитання, en: Approved questions only}
topics: {uk: Теми, en: Topics}
Topic: {uk: Тема, en: Topic}
clauses: {uk: Розділи й пункти, en: Sections and clauses}
generator: {uk: "Запитання, які створює тренажер", en: Questions that the simulator makes}
generator=aspects: {uk: Сигнальні показання, en: Aspects}
generator=signs: {uk: Сигнальні знаки, en: Signs}
generator=hand-signals: {uk: Ручні сигнали, en: Hand signals}
generator=horn-codes: {uk: Звукові сигнали, en: Horn codes}
generator=portable-signals: {uk: Переносні сигнали, en: Portable signals}
count: {uk: Запитань, en: Questions}
practical: {uk: Практична частина, en: Practical part}
"practical?": {uk: З кожної частини до білета потрапляє одне заняття., en: Each part adds one of its lessons to the ticket.}

# A question
questions: {uk: Запитання, en: Questions}
origin: {uk: Походження, en: Origin}
origin=model-written: {uk: Написано моделлю, en: Model-written}
origin=depot: {uk: Власне запитання депо, en: The depot's own}
exempt: {uk: Пункти без запитань і причина, en: "Clauses with no question, and why"}
id: {uk: Код запитання, en: Id}
clause: {uk: Пункт інструкції, en: Clause}
also: {uk: Інші пункти, en: Further clauses}
posts: {uk: Для яких посад, en: For these posts}
QuestionSpec.difficulty: {uk: Складність, en: Difficulty}
"QuestionSpec.difficulty?": {uk: "1 — факт, 2 — його застосування, 3 — розрізнення схожих випадків.", en: "1 a fact, 2 applying it, 3 telling neighbouring cases apart."}
critical: {uk: Може бути запитанням без права на помилку, en: May be one that must be right}
QuestionSpec.kind: {uk: Тип, en: Kind}
kind=one: {uk: Одна правильна відповідь, en: One right option}
kind=several: {uk: Кілька правильних відповідей, en: Several right options}
kind=number: {uk: Число, en: A number}
kind=order: {uk: Послідовність, en: Steps in order}
kind=matching: {uk: Відповідність, en: Matching}
kind=form: {uk: Заповнення бланка, en: Filling in a form}
text: {uk: Запитання, en: Question}
QuestionSpec.right: {uk: Правильні відповіді, en: Right options}
wrong: {uk: Хибні відповіді, en: Wrong options}
answer: {uk: Відповідь, en: Answer}
up_to: {uk: Зараховувати до, en: Accept up to}
unit: {uk: Одиниця, en: Unit}
steps: {uk: Кроки в правильному порядку, en: "Steps, in the right order"}
pairs: {uk: Пари, en: Pairs}
Pair: {uk: Пара, en: Pair}
left: {uk: Ліворуч, en: Left}
Pair.right: {uk: Праворуч, en: Right}
form: {uk: Назва бланка, en: Name of the form}
fields: {uk: Поля бланка, en: Fields of the form}
"fields?": {uk: Поле без хибних відповідей заповнюють з клавіатури., en: A field with no wrong options is typed.}
FormField: {uk: Поле, en: Field}
label: {uk: Назва поля, en: Label}
FormField.right: {uk: Правильна відповідь, en: Right answer}
explanation: {uk: Пояснення, en: Explanation}

# A depot's own values.
parameters: {uk: Місцеві параметри, en: Local parameters}
phrases: {uk: Фрази радіообміну, en: Radio phrases}

# The dispatcher's seat
notice: {uk: Дзвінок диспетчерові, en: A call to the dispatcher}
"notice?": {uk: "Лише для заняття диспетчера. Дзвінок передає тільки слова; саму несправність чи людину додайте окремо.", en: Only for the dispatcher's seat. The call only tells of something; add the fault or the person separately.}
notice=relief: {uk: Здавання чергування, en: The shift is handed over}
notice=people: {uk: У тунелі люди, en: People in the tunnel}
notice=people_gone: {uk: Людей на коліях немає, en: The people have gone}
notice=signalling_lost: {uk: Пристрої СЦБ не діють, en: The signalling is lost}
notice=water_gone: {uk: Станція вже не бачить води, en: The station sees no more water}
notice=line_fit: {uk: Колія придатна для руху, en: The track is fit for traffic}
notice=two_way: {uk: Потрібен двосторонній рух, en: Two-way working is wanted}
notice=close_for_works: {uk: Заявка на закриття колії, en: A closure for works is wanted}
notice=works_in_place: {uk: Господарський поїзд на місці, en: The works train is in place}
notice=false_aspect: {uk: Світлофор не перекривається, en: A signal stays clear}
notice=signal_mended: {uk: Світлофор відремонтовано, en: The signal is mended}
notice=send_back: {uk: Поїзд треба повернути, en: A train must go back}
notice=reroute: {uk: Прибрати поїзд на іншу колію, en: A train is to go to another track}
absent: {uk: "Станція, що не відповість на перший виклик", en: The station that misses the first roll call}
mishear: {uk: Скільки повідомлень повторять хибно, en: How many messages are repeated wrongly}
Notice.to: {uk: На яку колію, en: To track}
