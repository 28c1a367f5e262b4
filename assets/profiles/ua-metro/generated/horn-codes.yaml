# Model-written. One pattern has several meanings, so each case says who sounds it and when,
# and no wrong option is a meaning that its pattern has anywhere in ІСИ.
format: 1

phrases:
  mean:
    uk: Що означає цей сигнал?
    en: What does this signal mean?
  demand:
    uk: Чого вимагає цей сигнал?
    en: What does this signal call for?
  when:
    uk: У якому з цих випадків машиніст електропоїзда подає такий сигнал?
    en: In which of these cases does the driver of an electric train sound this?
  from_track:
    uk: Працівник на колії подає сигнал ручним свистком.
    en: A worker on the track blows a hand whistle.
  from_platform:
    uk: Працівник станції подає сигнал духовим ріжком.
    en: A member of the station staff blows a horn.
  shunting:
    uk: Під час маневрів працівник станції подає сигнал свистком.
    en: During shunting, a member of the station staff blows a whistle.
  depot:
    uk: Під час маневрів черговий по електродепо подає сигнал ріжком.
    en: During shunting, the depot duty officer blows a horn.
  standing:
    uk: Поїзд стоїть на станції, і машиніст подає сигнал.
    en: A train stands at a station, and its driver sounds the horn.
  leading_cab:
    uk: Поїзд стоїть. Бригада головної кабіни подає сигнал, бригада іншої кабіни його повторює.
    en: The train stands. The crew in the leading cab sound the horn, and the crew in the other cab repeat it.
  turned_in:
    uk: Машиніст привів состав на колію обороту й подає сигнал.
    en: A driver has brought the train into the turnback siding, and sounds the horn.
  turning_out:
    uk: Маневровий світлофор відкрито. Перед виїздом з колії обороту машиніст головного вагона подає сигнал.
    en: The shunting signal is clear. Before leaving the turnback siding, the driver in the leading car sounds the horn.
  to_brakesman:
    uk: Водій господарського поїзда подає сигнал помічникові на платформі з ручними гальмами.
    en: The driver of a works train sounds this to the assistant on a wagon with hand brakes.
  to_assistant:
    uk: Машиніст подає сигнал помічникові, який перебуває не в головній кабіні.
    en: The driver sounds this to an assistant who is not in the leading cab.
  double:
    uk: Господарський поїзд іде подвійною тягою. Водій першого локомотива подає сигнал водієві другого.
    en: A works train has two locomotives. The driver of the first sounds this to the driver of the second.
  officer_night:
    uk: Рух поїздів закінчено. Черговий по станції подає сигнал працівникам, які чекають на прохід у тунель.
    en: Traffic has ended. The station officer sounds this to staff who are waiting to enter the tunnel.
  groups_tunnel:
    uk: З тунелю чути звуки, що повторюються такими групами.
    en: From the tunnel you hear this group of sounds, again and again.
  groups_train:
    uk: Поїзд подає свистки, повторюючи їх такими групами.
    en: A train sounds this group of blasts, again and again.
  surface_minutes:
    uk: На наземній ділянці поїзд 2–3 хвилини повторює такі свистки за розпорядженням ДЦХ.
    en: On the surface, by the dispatcher's instruction, a train keeps this up for 2–3 minutes.
  brake_test:
    uk: Триває випробування гальм. Бригада відповідає свистком на ручний сигнал.
    en: The brakes are being tested. The crew answer a hand signal on the horn.
  answer_what:
    uk: На яку вимогу вона відповіла?
    en: Which demand have they answered?

answers:
  stop:
    uk: Негайно зупинитися
    en: Stop at once
  slower:
    uk: Зменшити швидкість руху
    en: Reduce the speed
  faster:
    uk: Збільшити швидкість до встановленої
    en: Speed up to the set speed
  depart:
    uk: Поїзд має відправитися
    en: The train is to depart
  toward:
    uk: Рушити в бік того, хто подає сигнал
    en: Move toward whoever gives the signal
  away:
    uk: Рушити геть від того, хто подає сигнал
    en: Move away from whoever gives the signal
  call:
    uk: Виклик чергового по станції до поїзда
    en: The station officer is called to the train
  hand_over:
    uk: Передаю керування составом
    en: I hand over control of the train
  take_over:
    uk: Приймаю керування составом
    en: I take over control of the train
  hand_brakes_on:
    uk: Загальмувати ручними гальмами
    en: Put the hand brakes on
  hand_brakes_off:
    uk: Відпустити ручні гальма
    en: Let the hand brakes off
  less_power:
    uk: Другому локомотиву зменшити тягу
    en: The second locomotive is to ease its power
  more_power:
    uk: Другому локомотиву збільшити тягу
    en: The second locomotive is to add power
  rail_dead:
    uk: Напругу з контактної рейки знято
    en: The contact rail has been switched off
  rail_soon:
    uk: Напругу подадуть за десять хвилин
    en: The rail goes live in ten minutes
  rail_live:
    uk: Контактна рейка вже під напругою
    en: The contact rail is now live
  leave:
    uk: Припинити роботи й вийти з тунелю на станцію
    en: Stop work and leave the tunnel for the station
  ring:
    uk: Негайно зв'язатися з поїзним диспетчером
    en: Get in touch with the train dispatcher at once
  general:
    uk: Загальна тривога
    en: General alarm
  fire:
    uk: Пожежна тривога
    en: Fire alarm
  air_raid:
    uk: Повітряна тривога
    en: Air-raid alarm
  chemical:
    uk: Радіаційна небезпека або хімічна тривога
    en: Radiation danger or chemical alarm
  vigilance:
    uk: Сигнал пильності
    en: The vigilance signal
  stop_signal:
    uk: Сигнал «Стій!»
    en: «Stop»
  quieter:
    uk: «Тихіше»
    en: «Slower»
  ready:
    uk: Готовий рушати
    en: Ready to go
  all_clear:
    uk: "Відбій тривоги: загроза для людей уже минула"
    en: "All clear: the danger to people has now passed"
  test_apply:
    uk: Провести пробне гальмування
    en: Make a trial application
  test_release:
    uk: Відпустити гальма поїзда
    en: Release the train's brakes
  test_end:
    uk: Закінчити випробування гальм
    en: End the test of the brakes
  test_emergency:
    uk: Застосувати екстрене гальмування
    en: Apply the emergency brake
  at_through:
    uk: Поїзд проходить станцію без зупинки
    en: The train runs through a station
  at_edge:
    uk: Пасажири стоять за обмежувальною лінією
    en: Passengers stand beyond the safety line
  at_no_lamp:
    uk: У тунелі люди без сигналу ліхтарем
    en: People in the tunnel show no lamp
  at_lamp:
    uk: Попереду група людей з білим вогнем
    en: A group ahead shows a white lamp
  at_entrance:
    uk: Вхідний світлофор попереду закрито
    en: The entrance signal ahead is at danger
  at_restriction:
    uk: Попереду місце обмеження швидкості
    en: A speed restriction lies ahead
  at_red_board:
    uk: Попереду переносний червоний сигнал
    en: A portable red signal stands ahead
  at_helper:
    uk: До несправного поїзда наближається допоміжний
    en: An assisting train is nearing the failed one
  at_obstacle:
    uk: Потрібно зняти напругу з контактної рейки
    en: The contact rail has to be switched off
  at_no_brakes:
    uk: Гальма не діють, і є загроза наїзду на людей
    en: The brakes have failed, with people in the train's path
  at_fire:
    uk: У вагоні виникла пожежа
    en: A car is on fire
  at_gas:
    uk: Оголошено хімічну тривогу
    en: A chemical alarm is declared
  at_sign:
    uk: Перший поїзд біля знака «С»
    en: The first train nears a «С» sign

cases:
  stop:
    clause: isi:IX.1
    also: ["isi:IX.4"]
    difficulty: 1
    critical: true
    pictures:
      - horn: "..."
    text: [from_track|from_platform|shunting|depot, demand]
    right: stop
    wrong: [slower, depart, toward, away, hand_brakes_on, hand_brakes_off, general, fire, quieter, ready]
    why:
      uk: Три короткі звуки означають «Стій!», хто б їх не подавав. Бригада повторює сигнал свистком.
      en: Three short sounds mean stop, whoever gives them. The crew repeat the signal on the horn.
  slower:
    clause: isi:IX.1
    also: ["isi:VII.2.1", "isi:IX.4"]
    difficulty: 1
    pictures:
      - horn: ".."
    text: [from_track|shunting|depot, demand]
    right: slower
    wrong: [stop, depart, toward, away, faster, hand_brakes_on, stop_signal, fire]
    why:
      uk: Два короткі звуки означають «Тихіше». Для зупинки подають три короткі.
      en: Two short sounds mean slower. Stop takes three.
  call:
    clause: isi:IX.1
    difficulty: 2
    pictures:
      - horn: ".."
    text: [standing, mean]
    right: call
    wrong: [depart, hand_over, take_over, ring, away, hand_brakes_on, leave, all_clear]
    why:
      uk: Двома короткими свистками бригада викликає до поїзда чергового по станції, машиніста-інструктора або працівника пункту технічного обслуговування.
      en: With two short blasts the crew call the station officer, a driver-instructor or a maintenance worker to the train.
  depart:
    clause: isi:IX.1
    difficulty: 1
    pictures:
      - horn: "-"
    text: [leading_cab, mean]
    right: depart
    wrong: [stop, hand_brakes_off, hand_brakes_on, call, hand_over, general, quieter]
    why:
      uk: Один довгий свисток з головної кабіни означає відправлення; бригада іншої кабіни повторює його.
      en: One long blast from the leading cab means depart, and the crew in the other cab repeat it.
  toward:
    clause: isi:VII.2.1
    also: ["isi:IX.1"]
    difficulty: 2
    pictures:
      - horn: "-"
    text: [shunting|depot, demand]
    right: toward
    wrong: [away, stop, slower, hand_brakes_on, hand_brakes_off, ring, leave]
    why:
      uk: Під час маневрів один довгий звук кличе состав до того, хто його подає, а два довгі відсилають від нього.
      en: In shunting, one long sound calls the train toward the signaller, and two send it away.
  away:
    clause: isi:VII.2.1
    also: ["isi:IX.1"]
    difficulty: 2
    pictures:
      - horn: "--"
    text: [shunting|depot, demand]
    right: away
    wrong: [toward, stop, slower, hand_brakes_on, faster, ring, leave]
    why:
      uk: Під час маневрів два довгі звуки відсилають состав від того, хто їх подає, а один довгий кличе до нього.
      en: In shunting, two long sounds send the train away from the signaller, and one calls it nearer.
  hand-over:
    clause: isi:IX.1
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - horn: "--"
    text: [turned_in, mean]
    right: hand_over
    wrong: [take_over, call, depart, hand_brakes_on, stop, toward, ring, vigilance]
    why:
      uk: Двома довгими свистками машиніст, який привів состав, передає керування. Той, хто його приймає, подає один довгий.
      en: With two long blasts the driver who brought the train in hands over. The one who takes over sounds one.
  take-over:
    clause: isi:IX.1
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - horn: "-"
    text: [turning_out, mean]
    right: take_over
    wrong: [hand_over, call, hand_brakes_on, hand_brakes_off, stop, away, ring]
    why:
      uk: Один довгий свисток перед виїздом з колії обороту означає, що керування прийнято. Передають його двома довгими.
      en: One long blast before leaving the siding says that control is taken. It is handed over with two.
  hand-brakes-on:
    clause: isi:IX.1
    posts: [driver, works-driver]
    difficulty: 2
    pictures:
      - horn: "---"
    text: [to_brakesman|to_assistant, demand]
    right: hand_brakes_on
    wrong: [hand_brakes_off, slower, depart, less_power, more_power, hand_over, toward]
    why:
      uk: Три довгі свистки вимагають гальмувати ручними гальмами, два довгі — відпустити їх. Помічник повторює сигнал.
      en: Three long blasts call for the hand brakes, and two for their release. The assistant repeats the signal.
  hand-brakes-off:
    clause: isi:IX.1
    posts: [driver, works-driver]
    difficulty: 2
    pictures:
      - horn: "--"
    text: [to_brakesman|to_assistant, demand]
    right: hand_brakes_off
    wrong: [hand_brakes_on, slower, depart, stop, less_power, more_power, toward]
    why:
      uk: Два довгі свистки вимагають відпустити ручні гальма, три довгі — гальмувати ними.
      en: Two long blasts call for the hand brakes to be let off, and three for them to be put on.
  less-power:
    clause: isi:IX.1
    posts: [works-driver]
    difficulty: 3
    pictures:
      - horn: "."
    text: [double, demand]
    right: less_power
    wrong: [more_power, stop, hand_brakes_on, hand_brakes_off, away, leave, all_clear]
    why:
      uk: За подвійної тяги один короткий свисток вимагає зменшити тягу, два короткі — збільшити.
      en: With two locomotives, one short blast asks for less power and two for more.
  more-power:
    clause: isi:IX.1
    posts: [works-driver]
    difficulty: 3
    pictures:
      - horn: ".."
    text: [double, demand]
    right: more_power
    wrong: [less_power, stop, hand_brakes_on, hand_brakes_off, away, ring, leave]
    why:
      uk: За подвійної тяги два короткі свистки вимагають від другого локомотива збільшити тягу, один короткий — зменшити.
      en: With two locomotives, two short blasts ask the second for more power and one for less.
  rail-dead:
    clause: isi:XI.5
    also: ["isi:IX.1"]
    difficulty: 2
    pictures:
      - horn: "--"
    text: [officer_night, mean]
    right: rail_dead
    wrong: [rail_soon, rail_live, leave, ring, general, all_clear, fire]
    why:
      uk: Два довгі звуки від чергового означають, що напругу знято. У тунель можуть іти ті, кого записано в журналі.
      en: Two long sounds from the station officer say that the rail is off. Those entered in the register may go in.
  general:
    clause: isi:X.2
    difficulty: 1
    critical: true
    pictures:
      - horn: "-..."
    text: [groups_tunnel|groups_train, mean]
    right: general
    wrong: [fire, air_raid, chemical, vigilance, stop_signal, ready, rail_dead, call]
    why:
      uk: Один довгий і три короткі звуки — загальна тривога. У пожежній тривозі коротких звуків два.
      en: One long and three short is the general alarm. The fire alarm has two short.
  fire:
    clause: isi:X.3
    difficulty: 1
    critical: true
    pictures:
      - horn: "-.."
    text: [groups_tunnel|groups_train, mean]
    right: fire
    wrong: [general, air_raid, chemical, vigilance, stop_signal, quieter, ready]
    why:
      uk: Один довгий і два короткі звуки — пожежна тривога. У загальній тривозі коротких звуків три.
      en: One long and two short is the fire alarm. The general alarm has three short.
  air-raid:
    clause: isi:X.4
    difficulty: 2
    pictures:
      - horn: "........"
    text: [surface_minutes, mean]
    right: air_raid
    wrong: [general, fire, chemical, vigilance, all_clear, rail_dead, call]
    why:
      uk: Безперервна низка коротких звуків протягом 2–3 хвилин — повітряна тривога.
      en: An unbroken run of short sounds for 2–3 minutes is the air-raid alarm.
  chemical:
    clause: isi:X.5
    difficulty: 3
    pictures:
      - horn: "-."
    text: [surface_minutes, mean]
    right: chemical
    wrong: [general, fire, air_raid, vigilance, all_clear, ring, leave]
    why:
      uk: Довгий, а за ним короткий звук — радіаційна небезпека або хімічна тривога. У сигналі пильності порядок зворотний.
      en: Long and then short warns of radiation or chemicals. The vigilance signal has them the other way round.
  vigilance:
    clause: isi:IX.3
    difficulty: 1
    pictures:
      - horn: ".-"
    text: [groups_train, mean]
    right: vigilance
    wrong: [general, fire, air_raid, chemical, stop_signal, call, depart]
    why:
      uk: Короткий, а за ним довгий свисток — сигнал пильності. Довгий і короткий попереджають про радіацію чи хімічну загрозу.
      en: Short and then long is the vigilance signal. Long and then short warns of radiation or chemicals.
  test-apply:
    clause: isi:V.2
    posts: [driver, works-driver]
    difficulty: 3
    pictures:
      - horn: "."
    text: [brake_test, answer_what]
    right: test_apply
    wrong: [test_release, test_end, test_emergency, hand_brakes_on, hand_brakes_off, toward]
    why:
      uk: Один короткий свисток підтверджує вимогу загальмувати, два короткі — відпустити гальма.
      en: One short blast acknowledges the demand to apply, and two the demand to release.
  test-release:
    clause: isi:V.2
    posts: [driver, works-driver]
    difficulty: 3
    pictures:
      - horn: ".."
    text: [brake_test, answer_what]
    right: test_release
    wrong: [test_apply, test_end, test_emergency, hand_brakes_on, stop, toward]
    why:
      uk: Два короткі свистки підтверджують вимогу відпустити гальма, один короткий — загальмувати.
      en: Two short blasts acknowledge the demand to release, and one the demand to apply.
  when-through:
    clause: isi:IX.2
    difficulty: 2
    pictures:
      - horn: "-"
    text: [when]
    right: at_through
    wrong: [at_lamp, at_entrance, at_restriction, at_red_board, at_helper, at_obstacle, at_no_brakes, at_fire, at_gas]
    why:
      uk: "Один довгий свисток — сповіщувальний сигнал. Ним попереджають людей, які можуть не чекати поїзда: на платформі чи на колії."
      en: One long blast is the warning signal. It is for people who may not expect the train, on a platform or on the track.
  when-edge:
    clause: isi:IX.2
    difficulty: 2
    pictures:
      - horn: "-"
    text: [when]
    right: at_edge
    wrong: [at_lamp, at_entrance, at_restriction, at_red_board, at_helper, at_obstacle, at_no_brakes, at_fire, at_gas]
    why:
      uk: "Один довгий свисток — сповіщувальний сигнал. Ним попереджають людей, які можуть не чекати поїзда: на платформі чи на колії."
      en: One long blast is the warning signal. It is for people who may not expect the train, on a platform or on the track.
  when-no-lamp:
    clause: isi:IX.2
    difficulty: 2
    pictures:
      - horn: "-"
    text: [when]
    right: at_no_lamp
    wrong: [at_lamp, at_entrance, at_restriction, at_red_board, at_helper, at_obstacle, at_no_brakes, at_fire, at_gas]
    why:
      uk: "Один довгий свисток — сповіщувальний сигнал. Ним попереджають людей, які можуть не чекати поїзда: на платформі чи на колії."
      en: One long blast is the warning signal. It is for people who may not expect the train, on a platform or on the track.
  when-lamp:
    clause: isi:IX.3
    difficulty: 2
    pictures:
      - horn: ".-"
    text: [when]
    right: at_lamp
    wrong: [at_through, at_edge, at_no_lamp, at_red_board, at_helper, at_obstacle, at_fire, at_gas, at_sign]
    why:
      uk: Це сигнал пильності. Його подають, зокрема, перед закритим вхідним світлофором, людьми з білим вогнем і місцем обмеження швидкості.
      en: This is the vigilance signal. Among its cases are an entrance signal at danger, people with a white lamp and a speed restriction.
  when-entrance:
    clause: isi:IX.3
    difficulty: 2
    pictures:
      - horn: ".-"
    text: [when]
    right: at_entrance
    wrong: [at_through, at_edge, at_no_lamp, at_red_board, at_helper, at_obstacle, at_fire, at_gas, at_sign]
    why:
      uk: Це сигнал пильності. Його подають, зокрема, перед закритим вхідним світлофором, людьми з білим вогнем і місцем обмеження швидкості.
      en: This is the vigilance signal. Among its cases are an entrance signal at danger, people with a white lamp and a speed restriction.
  when-restriction:
    clause: isi:IX.3
    difficulty: 2
    pictures:
      - horn: ".-"
    text: [when]
    right: at_restriction
    wrong: [at_through, at_edge, at_no_lamp, at_red_board, at_helper, at_obstacle, at_fire, at_gas, at_sign]
    why:
      uk: Це сигнал пильності. Його подають, зокрема, перед закритим вхідним світлофором, людьми з білим вогнем і місцем обмеження швидкості.
      en: This is the vigilance signal. Among its cases are an entrance signal at danger, people with a white lamp and a speed restriction.
  when-red-board:
    clause: isi:IV.2.1
    also: ["isi:IV.4.1", "isi:IX.1"]
    difficulty: 2
    pictures:
      - horn: "..."
    text: [when]
    right: at_red_board
    wrong: [at_through, at_edge, at_lamp, at_entrance, at_restriction, at_obstacle, at_gas, at_sign]
    why:
      uk: Це сигнал зупинки. Бригада подає його, наближаючись до переносного червоного сигналу, і негайно зупиняє поїзд.
      en: This is the stop signal. The crew sound it on nearing a portable red signal, and stop at once.
  when-obstacle:
    clause: isi:X.2
    difficulty: 2
    pictures:
      - horn: "-..."
    text: [when]
    right: at_obstacle
    wrong: [at_through, at_edge, at_lamp, at_entrance, at_restriction, at_helper, at_gas]
    why:
      uk: Це загальна тривога. Її подають, коли є загроза руху, потрібна допомога або треба зняти напругу з контактної рейки.
      en: This is the general alarm. It is sounded when traffic is in danger, help is needed or the contact rail must be cut.
