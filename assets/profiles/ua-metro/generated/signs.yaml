# Model-written. Where a sign's look is our guess, the question names the sign, so that nobody is
# failed for not knowing our drawing.
format: 1

parameters:
  steps_distance: {value: 140, unit: m, origin: "isi:VI.4.3", meaning: From the steps to their sign in the tunnel}
  gate_sign_before: {value: 100, unit: m, origin: "isi:VI.4.3", meaning: Least distance of the sign before a gate}
  gate_sign_after: {value: 140, unit: m, origin: "isi:VI.4.3", meaning: The same beyond it}

phrases:
  sign:
    uk: Що означає цей знак?
    en: What does this sign mean?
  indicator:
    uk: Що показує цей покажчик?
    en: What does this indicator show?
  points:
    uk: Це покажчик нецентралізованої стрілки.
    en: This is the indicator of hand-worked points.
  by_day:
    uk: Надворі день.
    en: It is daylight.
  by_night:
    uk: Надворі темно.
    en: It is dark.
  board:
    uk: Що означає табличка зі смугами біля світлофора?
    en: What does the striped board by the signal mean?
  letter:
    uk: Що означає остання літера в позначенні світлофора?
    en: What does the last letter of the signal's name mean?
  lit:
    uk: Що означає світне позначення поруч зі світлофором?
    en: What does the lit character beside the signal mean?
  crossed:
    uk: Що означає такий вигляд світлофора?
    en: What does it mean when a signal looks like this?
  danger:
    uk: Це знак «Небезпечно».
    en: This is the sign «Небезпечно».
  figures:
    uk: Що означають цифри на ньому?
    en: What do its figures mean?
  demands:
    uk: Чого він вимагає від локомотивної бригади?
    en: What does it demand of the crew?
  circuit:
    uk: Це знак «Межа рейкового кола».
    en: This is the sign «Межа рейкового кола».
  setting_back:
    uk: Це знак «Межа осаджування».
    en: This is the sign «Межа осаджування».
  allows:
    uk: Коли поїзд дозволено осадити після екстреного гальмування?
    en: After an emergency stop, when may the train be set back?
  who_sounds:
    uk: Освітлення тунелю вимкнено, людей у ньому немає. Хто має подати сигнал біля цього знака?
    en: The tunnel is unlit and nobody is in it. Who must sound the horn at this sign?
  who_sounds_lit:
    uk: Освітлення тунелю ввімкнено. Хто має подати сигнал біля цього знака?
    en: The tunnel lights are on. Who must sound the horn at this sign?
  which_blast:
    uk: Який сигнал подають біля цього знака?
    en: Which signal is sounded at this sign?
  steps_far:
    uk: Цей знак лежить на шпалі в тунелі. Як далеко від нього сходи на платформу?
    en: This sign is on a sleeper in the tunnel. How far from it are the steps to the platform?
  gate:
    uk: Це знак «Огородження перегінних металоконструкцій».
    en: This is the sign that guards a metal gate.
  gate_before:
    uk: Щонайменше за скільки метрів перед конструкцією він стоїть?
    en: At least how far before the gate does it stand?
  gate_after:
    uk: Щонайменше за скільки метрів після конструкції він стоїть?
    en: At least how far beyond the gate does it stand?
  stabling:
    uk: Цей знак стоїть праворуч на колії, де состави залишають на ніч.
    en: This sign stands on the right of a track where trains are left overnight.
  stop_mark:
    uk: Це знак «Зупинка першого вагона». Де його можна встановити на підземній станції?
    en: This is the stop mark. Where may it be fixed in an underground station?

answers:
  brake:
    uk: Початок службового гальмування
    en: Begin service braking here
  begins:
    uk: Початок пригальмовування на перегоні
    en: Begin checking the speed on the run
  ends:
    uk: Кінець пригальмовування на перегоні
    en: End of checking the speed on the run
  power_on:
    uk: Увімкнути тягові двигуни
    en: Switch the motors on
  power_off:
    uk: Вимкнути тягові двигуни
    en: Switch the motors off
  phone:
    uk: Тут є телефон тунельного зв'язку
    en: A tunnel telephone is here
  dead_end:
    uk: Попереду тупик
    en: A dead end is ahead
  test:
    uk: Місце обов'язкової перевірки гальм у русі
    en: The place where brakes must be tried in motion
  horn:
    uk: Місце подавання звукового сигналу
    en: The place to sound the horn
  station:
    uk: Попереду станція
    en: A station is ahead
  stop_here:
    uk: Обов'язкова зупинка перед цим знаком
    en: A compulsory stop before this sign
  no_codes:
    uk: Далі команди АЛС у рейки не подаються
    en: No ALS commands are fed beyond here
  als_limit:
    uk: Межа дії пристроїв АЛС-АРШ
    en: The boundary of ALS-ARS territory
  ars_test:
    uk: Тут треба перевірити дію АРШ
    en: The ARS is to be tested here
  ars_off:
    uk: Тут треба вимкнути пристрої АРШ у кабіні
    en: The ARS is to be switched off in the cab here
  rail_gap:
    uk: Розрив контактної рейки
    en: A gap in the contact rail
  broken:
    uk: Рейкове коло попереду несправне, можливий злам
    en: The circuit ahead is faulty; a rail may be broken
  steps:
    uk: Огородження сходів з платформи на колію
    en: It guards the steps from the platform
  fouling:
    uk: Межа, за якою не можна залишати вагони
    en: The limit beyond which no stock may stand
  station_limit:
    uk: Межа станції
    en: The station limit
  first_car:
    uk: Тут зупиняють перший вагон для відстою
    en: The first car stops here for stabling
  gate:
    uk: Огородження перегінної металоконструкції
    en: It guards a metal gate between stations
  joint:
    uk: Ізолювальний стик між двома рейковими колами
    en: An insulated joint between two track circuits
  track_number:
    uk: Номер колії, на якій стоїть знак
    en: The number of the track it stands by
  speed:
    uk: Допустима швидкість у кілометрах на годину
    en: The speed allowed, in kilometres an hour
  picket:
    uk: Номер пікету
    en: The picket number
  zone:
    uk: Довжина небезпечної зони
    en: The length of the danger zone
  to_zone:
    uk: Відстань до початку небезпечної зони
    en: The distance to where the zone begins
  circuit:
    uk: Номер рейкового кола
    en: The number of the circuit
  circuit_length:
    uk: Довжина рейкового кола в метрах
    en: The circuit's length in metres
  to_signal:
    uk: Відстань до світлофора
    en: The distance to a signal
  straight:
    uk: Стрілка стоїть на пряму колію
    en: The points lie for the straight track
  diverging:
    uk: Стрілка стоїть на бокову колію
    en: The points lie for the side track
  locked:
    uk: Стрілку замкнено на замок
    en: The points are padlocked
  trailed:
    uk: Стрілку розрізано, рух нею заборонено
    en: The points are trailed, and closed to traffic
  no_detection:
    uk: Гостряк не прилягає до рамної рейки
    en: A blade is not home against its stock rail
  barred:
    uk: Колію загороджено
    en: The track is barred
  unbarred:
    uk: Загородження з колії знято
    en: The barrier is off the track
  rail_off:
    uk: Напругу знято
    en: The rail is off
  repeater:
    uk: Це повторювальний світлофор
    en: This is a repeater signal
  distant:
    uk: Це попереджувальний світлофор
    en: This is a distant signal ahead of a main one
  protection:
    uk: Це світлофор огородження
    en: This is a protection signal
  out_of_use:
    uk: Світлофор не діє
    en: The signal is out of use
  advance:
    uk: Це світлофор просування на колії відстою
    en: This is an advance signal on a stabling track
  no_passing:
    uk: Проїзд заборонено
    en: No passing
  with_gate:
    uk: Він пов'язаний з металоконструкцією
    en: It is interlocked with a metal gate
  with_gauge:
    uk: Він пов'язаний з контролем нижнього габариту
    en: It is interlocked with the lower gauge check
  shunting:
    uk: Він призначений для маневрів
    en: It is meant for shunting moves
  main_track:
    uk: Він стоїть на головній колії
    en: It stands on a main track
  local:
    uk: Ним керують лише з місцевого пульта станції
    en: It is worked only from the station's own panel
  with_horn:
    uk: Біля нього подають звуковий сигнал, наближаючись
    en: The horn is sounded on the approach to this signal
  route:
    uk: Колію або напрямок заданого маршруту
    en: The track or direction of the route set
  gauge:
    uk: Порушено нижній габарит вагона
    en: A car fouls the lower gauge
  to_main:
    uk: Маршрут задано на головну колію станції
    en: The route is set to the station's main track
  ready:
    uk: Поїзд готовий
    en: The train is ready
  may_pass:
    uk: Дозвіл проїхати світлофор за будь-якого вогню
    en: Leave to pass the signal, whatever it shows
  free_blocks:
    uk: Кількість вільних блок-ділянок
    en: The number of clear blocks ahead
  stop_for_people:
    uk: Негайно зупинитися, якщо в зоні є люди
    en: Stop at once if people are in the zone
  slow_always:
    uk: Завжди проходити зону не швидше за 20 км/год
    en: Always pass through the zone at 20 km/h or less
  horn_for_people:
    uk: Побачивши людей, лише подати сигнал
    en: On seeing people, only sound the horn
  stop_always:
    uk: Завжди зупинятися перед зоною
    en: Always stop before the zone
  report_only:
    uk: Про людей у зоні доповісти з найближчої станції
    en: Report people in the zone from the next station
  short_of_it:
    uk: Якщо він став, не доїхавши до знака
    en: If it has stopped short of the sign
  past_it:
    uk: Якщо знак проїхав лише перший вагон
    en: If only the first car is past the sign
  tail_short:
    uk: Якщо до знака не доїхав останній вагон
    en: If the last car is still short of the sign
  always:
    uk: За будь-якого місця зупинки
    en: Wherever it has stopped
  empty:
    uk: Лише після висадки пасажирів
    en: Only when it has been emptied
  first_and_works:
    uk: Лише перший електропоїзд і господарські
    en: Only the first electric train, and works trains
  every_train:
    uk: Усі електропоїзди й господарські поїзди
    en: Every electric train, and works trains too
  works_only:
    uk: Лише господарські поїзди
    en: Only works trains
  last_train:
    uk: Останній електропоїзд і всі поїзди без пасажирів
    en: The last electric train, and all that run empty
  wrong_only:
    uk: Лише поїзди, що йдуть у неправильному напрямку
    en: Only trains that run in the wrong direction
  nobody:
    uk: "Ніхто: знак зараз не діє"
    en: "Nobody: it does not apply now"
  one_long:
    uk: Один довгий
    en: One long
  two_long:
    uk: Два довгі
    en: Two long
  three_short:
    uk: Три короткі
    en: Three short
  short_long:
    uk: Короткий і довгий
    en: Short and long
  two_short:
    uk: Два короткі
    en: Two short
  three_long:
    uk: Три довгі
    en: Three long
  m_steps:
    uk: "{steps_distance} м"
    en: "{steps_distance} m"
  m_before:
    uk: "{gate_sign_before} м"
    en: "{gate_sign_before} m"
  m_after:
    uk: "{gate_sign_after} м"
    en: "{gate_sign_after} m"
  m_50:
    uk: 50 м
    en: 50 m
  m_75:
    uk: 75 м
    en: 75 m
  m_120:
    uk: 120 м
    en: 120 m
  m_200:
    uk: 200 м
    en: 200 m
  sleeper_or_wall:
    uk: Між рейками або на колійній стіні
    en: Between the rails or on the track wall
  ceiling:
    uk: Лише під стелею над колією
    en: Only overhead, above the track
  on_signal:
    uk: На щоглі вихідного світлофора
    en: On the mast of the exit signal
  platform_edge:
    uk: На краю платформи біля обмежувальної лінії
    en: On the platform's edge, by the safety line
  pole_left:
    uk: На жердині ліворуч від колії, над платформою
    en: On a pole left of the track, over the platform

cases:
  brake:
    clause: isi:VI.4.3
    posts: [driver, station, dispatcher]
    difficulty: 1
    pictures:
      - sign: {name: brake}
    text: [sign]
    right: brake
    wrong: [power_on, power_off, phone, dead_end, test, stop_here, rail_gap, broken]
    why:
      uk: «Т» стоїть перед станцією або на колії обороту там, де починають службове гальмування.
      en: «Т» stands before a station or in a turnback siding, where service braking begins.
  braking-begins:
    clause: isi:VI.4.3
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - sign: {name: braking_begins}
    text: [sign]
    right: begins
    wrong: [ends, power_on, dead_end, test, phone, broken, ars_off]
    why:
      uk: Між знаками «Т початок» і «Т кінець» поїзд пригальмовують на перегоні.
      en: Between «Т початок» and «Т кінець» the train is checked by its brakes on the run.
  braking-ends:
    clause: isi:VI.4.3
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - sign: {name: braking_ends}
    text: [sign]
    right: ends
    wrong: [begins, power_off, dead_end, test, stop_here, broken, joint]
    why:
      uk: «Т кінець» закриває ділянку пригальмовування, яку відкрив знак «Т початок».
      en: «Т кінець» ends the stretch of braking that «Т початок» began.
  horn:
    clause: isi:VI.4.3
    difficulty: 1
    pictures:
      - sign: {name: horn}
    text: [sign]
    right: horn
    wrong: [station, stop_here, brake, test, station_limit, joint]
    why:
      uk: «С» стоїть перед кривою, стрілкою чи тунелем і вимагає звукового сигналу.
      en: «С» stands before a curve, points or a tunnel, and calls for the horn.
  horn-unlit:
    clause: isi:VI.4.3
    also: ["isi:IX.2"]
    difficulty: 3
    pictures:
      - sign: {name: horn}
    text: [who_sounds]
    right: first_and_works
    wrong: [every_train, works_only, last_train, wrong_only, nobody]
    why:
      uk: Перший електропоїзд і господарські сигналять біля «С» завжди, решта — коли тунель освітлено або в ньому є люди.
      en: The first electric train and works trains always sound at «С»; the rest, when the tunnel is lit or people are in it.
  horn-lit:
    clause: isi:VI.4.3
    also: ["isi:IX.2"]
    difficulty: 2
    pictures:
      - sign: {name: horn}
    text: [who_sounds_lit]
    right: every_train
    wrong: [first_and_works, works_only, last_train, wrong_only, nobody]
    why:
      uk: Коли освітлення ввімкнено, у тунелі можуть бути люди, тому біля «С» сигналить кожен поїзд.
      en: With the lights on there may be people in the tunnel, so every train sounds at «С».
  horn-blast:
    clause: isi:IX.2
    also: ["isi:VI.4.3"]
    difficulty: 2
    pictures:
      - sign: {name: horn}
    text: [which_blast]
    right: one_long
    wrong: [two_long, three_short, short_long, two_short, three_long]
    why:
      uk: "Біля знака «С» подають сповіщувальний сигнал: один довгий."
      en: "«С» calls for the warning signal: one long blast."
  als-ends:
    clause: isi:VI.4.3
    difficulty: 2
    pictures:
      - sign: {name: als_ends}
    text: [sign]
    right: no_codes
    wrong: [ars_test, ars_off, rail_gap, broken, stop_here, dead_end, joint]
    why:
      uk: "Знак «ОЧ» стоїть там, де припиняється подавання команд АЛС: на коліях обороту, відстою та паркових."
      en: "«ОЧ» stands where ALS commands stop being fed: on turnback, stabling and yard tracks."
  als-begins:
    clause: isi:VI.4.3
    difficulty: 2
    pictures:
      - sign: {name: als_begins}
    text: [sign]
    right: als_limit
    wrong: [ars_test, ars_off, rail_gap, broken, station_limit, dead_end]
    why:
      uk: Знак «АРШ» позначає межу дії АЛС-АРШ.
      en: «АРШ» marks the boundary of ALS-ARS territory.
  steps:
    clause: isi:VI.4.3
    difficulty: 2
    pictures:
      - sign: {name: steps}
    text: [sign]
    right: steps
    wrong: [fouling, gate, joint, station_limit, rail_gap, brake, first_car]
    why:
      uk: "Білий трикутник на шпалі огороджує сходовий пристрій: біля нього на станції та за {steps_distance} м у тунелі."
      en: "A white triangle on a sleeper guards the steps: beside them in the station, and {steps_distance} m off in the tunnel."
  steps-far:
    clause: isi:VI.4.3
    difficulty: 3
    pictures:
      - sign: {name: steps}
    text: [steps_far]
    right: m_steps
    wrong: [m_50, m_75, m_before, m_120, m_200]
    why:
      uk: У тунелі трикутник кладуть за {steps_distance} м від сходового пристрою.
      en: In the tunnel the triangle is {steps_distance} m from the steps.
  fouling:
    clause: isi:VI.4.1
    difficulty: 1
    critical: true
    pictures:
      - sign: {name: fouling_post}
      - sign: {name: fouling_bar}
    text: [sign]
    right: fouling
    wrong: [station_limit, joint, gate, rail_gap, als_limit, broken, first_car, ars_off]
    why:
      uk: Смугастий стовпчик або рейка між коліями — граничні. Состав, залишений ближче до стрілки, зачепить інший.
      en: A striped post or bar between tracks is the fouling mark. Stock left nearer the points would be struck.
  stabling:
    clause: isi:VI.4.3
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - sign: {name: stabling, value: 1}
      - sign: {name: stabling, value: 2}
      - sign: {name: stabling, value: 3}
    text: [stabling, sign]
    right: first_car
    wrong: [track_number, speed, picket, circuit_length, joint, broken]
    why:
      uk: Знаки з цифрами показують, де зупинити перший вагон состава, який ставлять у відстій.
      en: The numbered plates show where to stop the first car of a train that is being stabled.
  danger-figures:
    clause: isi:VI.4.3
    difficulty: 2
    pictures:
      - sign: {name: danger_zone, value: 20}
      - sign: {name: danger_zone, value: 40}
      - sign: {name: danger_zone, value: 60}
    text: [danger, figures]
    right: zone
    wrong: [to_zone, speed, picket, circuit, to_signal, circuit_length]
    why:
      uk: Цифри під знаком «Небезпечно» — це довжина зони, а не швидкість.
      en: The figures under «Небезпечно» are the zone's length, and no speed.
  danger-demands:
    clause: isi:VI.4.3
    difficulty: 2
    critical: true
    pictures:
      - sign: {name: danger_zone, value: 30}
      - sign: {name: danger_zone, value: 50}
    text: [danger, demands]
    right: stop_for_people
    wrong: [slow_always, horn_for_people, stop_always, report_only, horn]
    why:
      uk: У такій зоні людині ніде сховатися від поїзда, тому його негайно зупиняють.
      en: In such a zone a person has no room beside a train, so it is stopped at once.
  circuit:
    clause: isi:VI.4.3
    difficulty: 1
    pictures:
      - sign: {name: circuit, value: 61}
      - sign: {name: circuit, value: 117}
      - sign: {name: circuit, value: 204}
    text: [circuit, figures]
    right: circuit
    wrong: [circuit_length, picket, to_signal, speed, track_number]
    why:
      uk: На знаку — номер рейкового кола. Його називають у доповіді про заборонне показання АЛС.
      en: The sign bears the circuit's number. It is named in a report of a cab code.
  setting-back:
    clause: isi:VI.4.3
    posts: [driver, station, dispatcher]
    difficulty: 3
    pictures:
      - sign: {name: setting_back}
    text: [setting_back, allows]
    right: short_of_it
    wrong: [past_it, tail_short, always, empty]
    why:
      uk: Осадити в межах головної станційної колії можна лише поїзд, що зупинився до цього знака.
      en: Only a train that has stopped before this sign may be set back within the station's main track.
  gate-before:
    clause: isi:VI.4.3
    difficulty: 3
    pictures:
      - sign: {name: gate_guard}
    text: [gate, gate_before]
    right: m_before
    wrong: [m_50, m_75, m_after, m_120, m_200]
    why:
      uk: Знак стоїть щонайменше за {gate_sign_before} м перед конструкцією і за {gate_sign_after} м після неї.
      en: The sign stands at least {gate_sign_before} m before the gate and {gate_sign_after} m after it.
  gate-after:
    clause: isi:VI.4.3
    difficulty: 3
    pictures:
      - sign: {name: gate_guard}
    text: [gate, gate_after]
    right: m_after
    wrong: [m_50, m_75, m_before, m_120, m_200]
    why:
      uk: Знак стоїть щонайменше за {gate_sign_before} м перед конструкцією і за {gate_sign_after} м після неї.
      en: The sign stands at least {gate_sign_before} m before the gate and {gate_sign_after} m after it.
  stop-mark:
    clause: isi:VI.4.3
    difficulty: 2
    pictures:
      - sign: {name: stop_mark}
    text: [stop_mark]
    right: sleeper_or_wall
    wrong: [ceiling, on_signal, platform_edge, pole_left]
    why:
      uk: Знак кріплять на шпалі чи конструкції між рейками або на колійній стіні. Жердину дозволено лише на наземній станції, праворуч.
      en: It is fixed between the rails or on the track wall. A pole is allowed only on the surface, on the right.
  points-straight:
    clause: isi:VI.2.1
    difficulty: 2
    pictures:
      - sign: {name: points_straight}
    text: [points, by_day, indicator]
    right: straight
    wrong: [diverging, locked, trailed, no_detection, barred]
    why:
      uk: Вузький бік покажчика означає пряму колію, широкий — бокову.
      en: The narrow side means the straight track, and the broad one the side track.
  points-diverging:
    clause: isi:VI.2.1
    difficulty: 2
    pictures:
      - sign: {name: points_diverging}
    text: [points, by_day, indicator]
    right: diverging
    wrong: [straight, locked, trailed, no_detection, barred]
    why:
      uk: Широкий бік покажчика означає бокову колію, вузький — пряму.
      en: The broad side means the side track, and the narrow one the straight track.
  points-white:
    clause: isi:VI.2.1
    difficulty: 2
    pictures:
      - sign: {name: points_white}
    text: [points, by_night, indicator]
    right: straight
    wrong: [diverging, locked, trailed, no_detection, barred]
    why:
      uk: Молочно-білий вогонь означає пряму колію, жовтий — бокову.
      en: Milk-white means the straight track, and yellow the side track.
  points-yellow:
    clause: isi:VI.2.1
    difficulty: 2
    pictures:
      - sign: {name: points_yellow}
    text: [points, by_night, indicator]
    right: diverging
    wrong: [straight, locked, trailed, no_detection, barred]
    why:
      uk: Жовтий вогонь означає бокову колію, молочно-білий — пряму.
      en: Yellow means the side track, and milk-white the straight one.
  points-edge:
    clause: isi:VI.2.2
    difficulty: 2
    pictures:
      - sign: {name: points_edge}
    text: [points, by_day, indicator]
    right: straight
    wrong: [diverging, locked, trailed, no_detection, barred]
    why:
      uk: Неосвітлюваний покажчик стоїть ребром, коли стрілка веде прямо.
      en: An unlit indicator is edge on when the points lie straight.
  points-arrow:
    clause: isi:VI.2.2
    difficulty: 2
    pictures:
      - sign: {name: points_arrow}
    text: [points, by_day, indicator]
    right: diverging
    wrong: [straight, locked, trailed, no_detection, barred]
    why:
      uk: Чорну стрілу видно, коли стрілка веде на бокову колію.
      en: The black arrow shows when the points lie for the side track.
  barred:
    clause: isi:VI.3.1
    difficulty: 1
    critical: true
    pictures:
      - sign: {name: track_barred}
    text: [indicator]
    right: barred
    wrong: [unbarred, straight, diverging, rail_off, station_limit, ready]
    why:
      uk: Горизонтальна смуга означає, що колію загороджено, вертикальна — що загородження знято.
      en: A level stripe says that the track is barred, and an upright one that it is open.
  unbarred:
    clause: isi:VI.3.1
    difficulty: 2
    pictures:
      - sign: {name: track_unbarred}
    text: [indicator]
    right: unbarred
    wrong: [barred, straight, diverging, rail_off, trailed, station_limit]
    why:
      uk: Вертикальна смуга означає, що загородження знято, горизонтальна — що колію загороджено.
      en: An upright stripe says that the barrier is off, and a level one that the track is barred.
  route:
    clause: isi:VI.1.1
    also: ["irp:II.19"]
    difficulty: 1
    pictures:
      - signal: {name: ВЗ-75, lights: [blue], indicator: 1}
      - signal: {name: ВЗ-75, lights: [blue], indicator: 2}
      - signal: {name: ВЗ-75, lights: [blue], indicator: 3}
    text: [lit]
    right: route
    wrong: [may_pass, free_blocks, speed, circuit, gauge, picket, broken]
    why:
      uk: Маршрутний покажчик називає колію чи напрямок. Дозволу на рух він сам не дає.
      en: A route indicator names the track or the direction. By itself it permits nothing.
  gauge:
    clause: isi:VI.1.2
    difficulty: 3
    pictures:
      - signal: {name: СВ-28Г, lights: [red], indicator: Г}
    text: [lit]
    right: gauge
    wrong: [to_main, ready, may_pass, rail_off, barred, gate]
    why:
      uk: Літера «Г» засвічується, коли обладнання під вагоном вийшло за габарит. Світлофор тоді сам не відкривається.
      en: «Г» lights when something under a car fouls the gauge. The signal then does not clear by itself.
  repeater:
    clause: isi:III.6
    difficulty: 2
    pictures:
      - signal: {name: ВЗ-73, lights: [blue], repeater: true}
      - signal: {name: ВЗ-73, lights: [green], repeater: true}
    text: [board]
    right: repeater
    wrong: [distant, protection, out_of_use, advance, with_gate]
    why:
      uk: Одна похила смуга позначає повторювальний світлофор, три — попереджувальний.
      en: One slanting stripe marks a repeater, and three a distant signal.
  distant:
    clause: isi:III.7
    difficulty: 2
    pictures:
      - signal: {type: distant, name: ВЗ-71, lights: [yellow]}
      - signal: {type: distant, name: ВЗ-71, lights: [green]}
    text: [board]
    right: distant
    wrong: [repeater, protection, out_of_use, advance, with_gauge, with_horn]
    why:
      uk: Три похилі смуги позначають попереджувальний світлофор, одна — повторювальний.
      en: Three slanting stripes mark a distant signal, and one a repeater.
  letter-m:
    clause: isi:III.1.4
    difficulty: 3
    pictures:
      - signal: {type: automatic, name: 273М, lights: [green]}
      - signal: {name: ГД-284М, lights: [blue]}
    text: [letter]
    right: with_gate
    wrong: [with_gauge, shunting, main_track, local, with_horn]
    why:
      uk: «М» у кінці позначення вказує на зв'язок із перегінною металоконструкцією.
      en: A final «М» says that the signal is interlocked with a metal gate.
  letter-g:
    clause: isi:III.1.4
    difficulty: 3
    pictures:
      - signal: {name: СВ-28Г, lights: [blue]}
    text: [letter]
    right: with_gauge
    wrong: [with_gate, shunting, main_track, local, with_horn]
    why:
      uk: «Г» у кінці позначення вказує на зв'язок із пристроєм контролю нижнього габариту.
      en: A final «Г» says that the signal is interlocked with the lower gauge check.
  out-of-use:
    clause: isi:III.11
    difficulty: 1
    pictures:
      - signal: {type: automatic, name: 273, crossed: true}
      - signal: {name: ВЗ-73, crossed: true}
    text: [crossed]
    right: out_of_use
    wrong: [no_passing, barred, protection, repeater, station_limit, rail_off]
    why:
      uk: Дві планки навхрест і погашені вогні позначають світлофор, який не діє.
      en: Two crossed bars and dark lamps mark a signal that is out of use.
