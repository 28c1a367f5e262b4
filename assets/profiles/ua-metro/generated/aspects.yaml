# Model-written. Only combinations that a clause settles beyond doubt are here.
# Figures in braces are the profile's parameters; `als` and `als_next` are what the cab shows.
format: 1

phrases:
  sound:
    uk: АЛС-АРШ поїзда справна й увімкнена.
    en: The train's ALS-ARS is sound and switched on.
  no_als:
    uk: Обидва комплекти АЛС-АРШ відмовили, їх вимкнено; показання покажчика не змінюється.
    en: Both ALS-ARS sets have failed and are off; the display never changes.
  ars_off:
    uk: АРШ відмовила, її вимкнено з дозволу ДЦХ; АЛС працює.
    en: The ARS has failed and is off, with the dispatcher's permission; the ALS works.
  limiter:
    uk: Через несправність ЕПК увімкнено режим обмеження швидкості.
    en: The ЕПК has failed, and the speed limiter is on.
  works:
    uk: Господарський поїзд не обладнано АЛС-АРШ.
    en: A works train has no ALS-ARS.
  block_off:
    uk: Автоблокування вимкнено.
    en: Automatic block is off.
  block_on:
    uk: Автоблокування увімкнено.
    en: Automatic block is on.
  tunnel:
    uk: Поїзд іде перегоном у тунелі.
    en: The train is between stations, in the tunnel.
  surface:
    uk: Поїзд іде перегоном наземної ділянки.
    en: The train is between stations, on the surface.
  entrance:
    uk: Поїзд наближається до вхідного світлофора.
    en: The train is nearing an entrance signal.
  exit:
    uk: Поїзд стоїть на станції перед вихідним світлофором.
    en: The train stands at a station, before the exit signal.
  exit_ahead:
    uk: Поїзд підходить до станції; попереду її вихідний світлофор.
    en: The train is nearing a station; ahead is its exit signal.
  platform:
    uk: Поїзд іде вздовж платформи, і з'являється таке показання.
    en: The train is running along a platform when this appears.
  lasting:
    uk: Показання не зникає.
    en: The indication stays.
  persists:
    uk: Показання АЛС за час стоянки не змінилося.
    en: The cab code has not changed during the stop.
  shunt:
    uk: Тривають маневри.
    en: A shunt is under way.
  shunt_inside:
    uk: Тривають маневри в межах дії АЛС-АРШ.
    en: A shunt is under way in ALS territory.
  shunt_outside:
    uk: Тривають маневри поза межами дії АЛС-АРШ.
    en: A shunt is under way outside ALS territory.
  yard:
    uk: Тривають маневри на паркових коліях; керують з головної кабіни.
    en: A shunt is under way in the depot yard, driven from the leading cab.
  stabling:
    uk: Состав ставлять у відстій на станційній колії.
    en: A train is being stabled on a station track.
  level:
    uk: Колія горизонтальна; попереду прохідний світлофор.
    en: The track is level, and a block signal is ahead.
  ascent:
    uk: Поїзд іде підйомом 35‰; попереду прохідний світлофор.
    en: The train is climbing at 35‰, and a block signal is ahead.
  no_order:
    uk: Наказів і дозволів від ДЦХ не було.
    en: The dispatcher has given no order or permission.
  do:
    uk: Що приписують правила в цьому випадку?
    en: What do the rules lay down here?
  top:
    uk: Яка найбільша дозволена швидкість, якщо інших обмежень немає?
    en: With no other limit, what is the highest speed allowed?
  top_next:
    uk: Яка найбільша швидкість дозволена на наступній ділянці?
    en: What is the highest speed allowed on the next section?
  top_points:
    uk: З якою найбільшою швидкістю можна пройти стрілки?
    en: What is the highest speed allowed over the points?
  top_past:
    uk: З якою найбільшою швидкістю можна проїхати світлофор після зупинки?
    en: After stopping, what is the highest speed allowed past the signal?
  down_to:
    uk: До якої швидкості треба сповільнитися?
    en: To what speed must the train slow?
  tells:
    uk: Про що повідомляє цей світлофор?
    en: What does this signal tell you?

answers:
  v_15:
    uk: 15 км/год
    en: 15 km/h
  v_20:
    uk: 20 км/год
    en: 20 km/h
  v_25:
    uk: 25 км/год
    en: 25 km/h
  v_35:
    uk: 35 км/год
    en: 35 km/h
  v_40:
    uk: 40 км/год
    en: 40 km/h
  v_60:
    uk: 60 км/год
    en: 60 km/h
  v_70:
    uk: 70 км/год
    en: 70 km/h
  v_80:
    uk: 80 км/год
    en: 80 km/h
  v_code:
    uk: "{als} км/год"
    en: "{als} km/h"
  v_next:
    uk: "{als_next} км/год"
    en: "{als_next} km/h"
  v_failure:
    uk: "{failure_speed} км/год"
    en: "{failure_speed} km/h"
  v_failure_slow:
    uk: "{failure_slow_speed} км/год"
    en: "{failure_slow_speed} km/h"
  v_green_yellow:
    uk: "{green_yellow_speed} км/год"
    en: "{green_yellow_speed} km/h"
  v_green_yellow_open:
    uk: "{green_yellow_open_speed} км/год"
    en: "{green_yellow_open_speed} km/h"
  v_two_yellows:
    uk: "{two_yellows_speed} км/год"
    en: "{two_yellows_speed} km/h"
  v_warning:
    uk: "{warning_stop_speed} км/год"
    en: "{warning_stop_speed} km/h"
  v_yard:
    uk: "{yard_speed} км/год"
    en: "{yard_speed} km/h"
  v_shunt:
    uk: "{shunt_slow_speed} км/год"
    en: "{shunt_slow_speed} km/h"
  v_authority:
    uk: "{authority_speed} км/год"
    en: "{authority_speed} km/h"
  stop_to_code:
    uk: Зупинитися, далі до {authority_speed} км/год з педаллю до дозвільного показання АЛС
    en: Stop, then up to {authority_speed} km/h with the pedal until a permissive code
  stop_to_signal:
    uk: Зупинитися, далі до {authority_speed} км/год з педаллю до наступного світлофора
    en: Stop, then up to {authority_speed} km/h with the pedal to the next signal
  stop_fast_code:
    uk: Зупинитися, далі до {failure_speed} км/год з педаллю до дозвільного показання АЛС
    en: Stop, then up to {failure_speed} km/h with the pedal until a permissive code
  stop_fast_signal:
    uk: Зупинитися, далі до {failure_speed} км/год з педаллю до наступного світлофора
    en: Stop, then up to {failure_speed} km/h with the pedal to the next signal
  stop_to_station:
    uk: Зупинитися, далі до {two_yellows_speed} км/год з педаллю до найближчої станції
    en: Stop, then up to {two_yellows_speed} km/h with the pedal to the next station
  roll_to_code:
    uk: Не зупиняючись, їхати до {authority_speed} км/год з педаллю до дозвільного показання АЛС
    en: Without a stop, up to {authority_speed} km/h with the pedal until a permissive code
  roll_to_signal:
    uk: Не зупиняючись, їхати до {uncoded_speed} км/год з педаллю до наступного світлофора
    en: Without a stop, up to {uncoded_speed} km/h with the pedal to the next signal
  roll_fast:
    uk: Не зупиняючись, їхати до {failure_speed} км/год з педаллю й готовністю зупинитися
    en: Without a stop, up to {failure_speed} km/h with the pedal, and ready to stop
  set_speed:
    uk: Їхати зі встановленою швидкістю, пильно стежачи за колією
    en: Go on at the set speed, and keep a close watch on the track
  wait_order:
    uk: Стояти, доки не буде запрошувального сигналу, наказу ДЦХ або його копії
    en: Stand until the call-on signal, or the dispatcher's order or its copy
  wait_copy:
    uk: "Стояти, доки не вручать копію наказу на бланку ДУ-63М: усного не досить"
    en: Stand until a ДУ-63М copy is handed over; a spoken word is not enough
  wait_permission:
    uk: Дістати усний дозвіл ДЦХ, далі до {authority_speed} км/год з педаллю пильності
    en: Get the dispatcher's oral permission, then up to {authority_speed} km/h with the pedal
  wait_permission_fast:
    uk: Дістати усний дозвіл ДЦХ, далі до {failure_speed} км/год з педаллю пильності
    en: Get the dispatcher's oral permission, then up to {failure_speed} km/h with the pedal
  wait_block:
    uk: Стояти перед світлофором, доки його не перемкнуть у режим автоблокування
    en: Stand at the signal until it is switched over to automatic block mode
  wait_half_minute:
    uk: Почекати 30 секунд, далі до {authority_speed} км/год з педаллю пильності
    en: Wait for 30 seconds, then up to {authority_speed} km/h with the vigilance pedal
  leave_at_once:
    uk: Відправитися без дозволу, до {authority_speed} км/год з педаллю пильності
    en: Leave without asking, at up to {authority_speed} km/h with the vigilance pedal
  leave_and_report:
    uk: Відправитися до {authority_speed} км/год з педаллю, а ДЦХ доповісти вже на перегоні
    en: Leave at up to {authority_speed} km/h with the pedal, and report once under way
  leave_on_disc:
    uk: Відправитися за диском чергового, до {authority_speed} км/год з педаллю
    en: Leave on the officer's disc, at up to {authority_speed} km/h with the pedal
  stay:
    uk: Зупинитися й далі не їхати, навіть з натиснутою педаллю пильності
    en: Stop and go no further, even with the vigilance pedal held down
  stop_short:
    uk: Зупинитися перед світлофором і не проїжджати його на цей вогонь
    en: Stop short of the signal, and do not pass it on this aspect
  enter_and_stop:
    uk: Заїхати на станцію за показанням АЛС і зупинитися перед світлофором
    en: Enter the station on the cab code, and stop short of the signal
  stop_outside:
    uk: Зупинитися перед станцією й чекати, доки червоний вогонь згасне
    en: Stop outside the station, and wait for the red light to go out
  through_on_code:
    uk: Пройти станцію і світлофор, не перевищуючи показання АЛС
    en: Pass the station and the signal, within the speed of the code
  och_in_full:
    uk: Зупинитися, доповісти, далі до {och_speed} км/год, і ще {hold_time}–30 с після дозвільного показання
    en: Stop, report, then up to {och_speed} km/h, and for {hold_time}–30 s after a permissive code
  och_no_hold:
    uk: Зупинитися, доповісти, далі до {och_speed} км/год; за дозвільним показанням одразу розганятися
    en: Stop, report, then up to {och_speed} km/h; speed up as soon as there is a permissive code
  och_no_stop:
    uk: Не зупинятися, доповісти, їхати до {och_speed} км/год, і ще {hold_time}–30 с після дозвільного показання
    en: Do not stop; report, keep to {och_speed} km/h, and for {hold_time}–30 s after a permissive code
  och_late_report:
    uk: Зупинитися, рушити до {och_speed} км/год з педаллю, а доповісти з найближчої станції
    en: Stop, go on at up to {och_speed} km/h with the pedal, and report from the next station
  och_fast:
    uk: Зупинитися, доповісти, далі до {failure_speed} км/год, і ще хвилину після дозвільного показання АЛС
    en: Stop, report, then up to {failure_speed} km/h, and for a whole minute after a permissive code
  och_switch_off:
    uk: Зупинитися, вимкнути АРШ і їхати за світлофорами, не швидше за {failure_speed} км/год
    en: Stop, switch the ARS off, and run on the signals at no more than {failure_speed} km/h
  to_the_mark:
    uk: Зупинитися біля знака зупинки першого вагона й доповісти ДЦХ
    en: Stop at the stop mark of the first car, and report to the dispatcher
  stop_where:
    uk: Зупинитися екстрено там, де поїзд є, і відчинити двері
    en: Make an emergency stop where the train is, and open the doors
  set_back:
    uk: Зупинитися, осадити поїзд до початку платформи й доповісти ДЦХ
    en: Stop, set back to the start of the platform, and tell the dispatcher
  works_stop:
    uk: Зупинитися, доповісти ДЦХ, далі до {authority_speed} км/год до наступного світлофора
    en: Stop, report, then up to {authority_speed} km/h as far as the next signal
  works_roll:
    uk: "Можна не зупинятися: до {authority_speed} км/год, з готовністю негайно зупинитися"
    en: "No stop is needed: up to {authority_speed} km/h, ready to stop at once"
  works_roll_fast:
    uk: "Можна не зупинятися: до {two_yellows_speed} км/год, з готовністю негайно зупинитися"
    en: "No stop is needed: up to {two_yellows_speed} km/h, and ready to stop at once"
  works_stop_fast:
    uk: Зупинитися, доповісти ДЦХ, далі до {two_yellows_speed} км/год до найближчої станції
    en: Stop, report, then up to {two_yellows_speed} km/h to the next station
  next_closed:
    uk: Маршрут прямий, а наступний світлофор закритий
    en: The route is straight, and the next signal is at danger
  next_open:
    uk: Маршрут прямий, і наступний світлофор відкритий
    en: The route is straight, and the next signal is clear too
  aside_closed:
    uk: Маршрут з відхиленням, наступний світлофор закритий
    en: The route diverges, and the next signal is at danger
  aside_open:
    uk: Маршрут з відхиленням, наступний світлофор відкритий
    en: The route diverges, and the next signal is clear
  to_depot:
    uk: Маршрут до деповських колій, світлофори на ньому відкриті
    en: The route leads to the depot tracks, on clear signals
  to_line:
    uk: Маневри до наступного світлофора в бік станції лінії
    en: Shunt to the next signal, toward the line's station
  is_closed:
    uk: "Наступний світлофор закритий: готуйтеся зупинитися"
    en: "The next signal is at danger: be ready to stop"
  is_open:
    uk: Наступний світлофор відкритий, обмежень немає
    en: The next signal is clear, with no restriction
  main_closed:
    uk: Основний світлофор попереду закритий
    en: The main signal ahead is at danger
  main_open:
    uk: Основний світлофор попереду відкритий
    en: The main signal ahead is clear
  faulty:
    uk: Світлофор несправний, і без наказу проїжджати його не можна
    en: The signal is faulty, and must not be passed without an order
  occupied:
    uk: Поїзд приймають на частково зайняту колію станції
    en: The train is received on a partly occupied station track
  gate:
    uk: Металоконструкція порушила габарит
    en: A metal gate fouls the gauge
  points_ahead:
    uk: Попереду стрілка з відхиленням
    en: The points ahead diverge

cases:
  blue-on-code:
    clause: isi:III.4.1
    posts: [driver, station, dispatcher]
    difficulty: 1
    pictures:
      - signal: {name: ВЗ-73, lights: [blue]}
    cabs: [{als: 40}, {als: 60}, {als: 70}, {als: 80}]
    text: [sound, block_off, entrance|exit, top]
    right: v_code
    wrong: [v_15, v_20, v_25, v_35, v_40, v_60, v_70, v_80]
    why:
      uk: "Синій вогонь відсилає до покажчика АЛС: можна їхати не швидше за {als} км/год."
      en: "Blue hands over to the cab code: no faster than {als} km/h."
  blue-on-stop-code:
    clause: isi:III.4.1
    posts: [driver, station, dispatcher]
    difficulty: 2
    critical: true
    pictures:
      - signal: {name: ВЗ-73, lights: [blue]}
    cabs: [{als: 0}, {als: ОЧ}]
    text: [sound, block_off, entrance, do]
    right: stop_to_code
    wrong: [roll_to_code, stop_fast_code, stop_to_station, roll_fast, set_speed, wait_order, wait_block, wait_copy]
    why:
      uk: Синій вогонь не скасовує показання «{als}». Спершу зупинка перед світлофором, потім до {authority_speed} км/год з педаллю. ДЦХ про таке показання доповідають.
      en: Blue does not cancel «{als}». First comes a stop at the signal, then up to {authority_speed} km/h with the pedal. The code is reported too.
  leaving-on-stop-code:
    clause: irp:III.2.11
    also: ["irp:III.1.9"]
    posts: [driver, station, dispatcher]
    difficulty: 3
    critical: true
    pictures:
      - signal: {name: ВЗ-73, lights: [blue]}
    cabs: [{als: 0}, {als: ОЧ}]
    text: [sound, block_off, exit, persists, no_order, do]
    right: wait_permission
    wrong: [leave_at_once, leave_and_report, leave_on_disc, wait_half_minute, wait_copy, wait_block, set_speed, wait_permission_fast]
    why:
      uk: Зі станції на «{als}» відправляються лише за усним дозволом ДЦХ, який спершу з'ясовує, що на перегоні.
      en: A train leaves a station on «{als}» only with the oral permission of the dispatcher, who first finds out what is ahead.
  blue-no-als:
    clause: isi:III.4.1
    also: ["irp:III.2.4"]
    posts: [driver, station, dispatcher]
    difficulty: 2
    critical: true
    pictures:
      - signal: {name: ВЗ-73, lights: [blue]}
    cabs: [{}, {als: ОЧ}]
    text: [no_als, block_off, entrance|exit, no_order, do]
    right: wait_block
    wrong: [stop_to_signal, stop_fast_signal, roll_to_signal, roll_fast, set_speed, stop_to_code, roll_to_code, och_switch_off, och_late_report]
    why:
      uk: Синій вогонь дозволяє рух лише за показаннями АЛС. Для поїзда без них він заборонний, доки не ввімкнуть автоблокування.
      en: Blue permits a move only by the cab code. To a train that has none it means stop, until automatic block is on.
  blue-works:
    clause: isi:III.4.1
    also: ["irp:VIII.3.2"]
    posts: [works-driver, station, dispatcher]
    difficulty: 2
    critical: true
    pictures:
      - signal: {name: ВЗ-73, lights: [blue]}
      - signal: {name: ВЗ-73, lights: [blue, red]}
    text: [works, entrance|exit, no_order, do]
    right: wait_block
    wrong: [works_stop, works_roll, works_roll_fast, works_stop_fast, set_speed, och_late_report, roll_to_code]
    why:
      uk: Господарські поїзди рухаються за автоблокуванням. Синій вогонь, сам чи з червоним, для них заборонний.
      en: Works trains run on automatic block. Blue, alone or with red, means stop to them.
  blue-red:
    clause: isi:III.4.1
    posts: [driver, station, dispatcher]
    difficulty: 3
    critical: true
    pictures:
      - signal: {name: ВЗ-73, lights: [blue, red]}
    cabs: [{als: 40}, {als: 60}]
    text: [sound, block_off, exit_ahead, do]
    right: enter_and_stop
    wrong: [stop_outside, through_on_code, roll_to_code, stop_to_code, roll_fast, set_speed, stop_to_signal]
    why:
      uk: Синій з червоним дозволяє прийняти поїзд на станцію за показанням АЛС, але сам світлофор проїжджати не можна.
      en: Blue with red lets the train into the station on its cab code, but the signal itself must not be passed.
  ars-off-fast-code:
    clause: irp:III.1.14
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - signal: {name: ВЗ-73, lights: [blue]}
    cabs: [{als: 60}, {als: 70}, {als: 80}]
    text: [ars_off, block_off, entrance, top]
    right: v_failure
    wrong: [v_code, v_20, v_25, v_35, v_60]
    why:
      uk: Без АРШ показання «80», «70» і «60» дозволяють лише {failure_speed} км/год, з педаллю пильності.
      en: With no ARS, codes «80», «70» and «60» allow only {failure_speed} km/h, with the vigilance pedal.
  ars-off-forty:
    clause: irp:III.1.14
    posts: [driver, station, dispatcher]
    difficulty: 3
    pictures:
      - signal: {name: ВЗ-73, lights: [blue]}
    cabs: [{als: 40}]
    text: [ars_off, block_off, entrance, top]
    right: v_failure_slow
    wrong: [v_40, v_15, v_25, v_35]
    why:
      uk: Без АРШ показання «40» дозволяє лише {failure_slow_speed} км/год, з педаллю пильності.
      en: With no ARS, code «40» allows only {failure_slow_speed} km/h, with the vigilance pedal.
  limiter-fast-code:
    clause: irp:III.1.13
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - signal: {name: ВЗ-73, lights: [blue]}
    cabs: [{als: 60}, {als: 70}, {als: 80}]
    text: [limiter, block_off, entrance, top]
    right: v_failure
    wrong: [v_code, v_20, v_25, v_35, v_60]
    why:
      uk: У режимі обмеження показання «80», «70» і «60» дозволяють {failure_speed} км/год, з педаллю пильності.
      en: With the limiter on, codes «80», «70» and «60» allow {failure_speed} km/h, with the vigilance pedal.
  limiter-forty:
    clause: irp:III.1.13
    posts: [driver, station, dispatcher]
    difficulty: 3
    pictures:
      - signal: {name: ВЗ-73, lights: [blue]}
    cabs: [{als: 40}]
    text: [limiter, block_off, entrance, top]
    right: v_failure_slow
    wrong: [v_40, v_15, v_25, v_35]
    why:
      uk: У режимі обмеження показання «40» дозволяє лише {failure_slow_speed} км/год.
      en: With the limiter on, code «40» allows only {failure_slow_speed} km/h.
  red-semi-automatic:
    clause: irp:III.2.6
    also: ["isi:III.4.1", "irp:II.19"]
    posts: [driver, station, dispatcher]
    difficulty: 1
    critical: true
    pictures:
      - signal: {name: ВЗ-73, lights: [red]}
      - signal: {name: ВЗ-75, lights: [red], indicator: 1}
    cabs: [{als: 0}]
    text: [sound, block_off|block_on, entrance, no_order, do]
    right: wait_order
    wrong: [stop_to_code, stop_to_signal, wait_half_minute, roll_to_code, roll_to_signal, och_late_report, stop_fast_code, och_switch_off]
    why:
      uk: Літери в позначенні вказують на світлофор напівавтоматичної дії. Його червоний проїжджають лише за запрошувальним, наказом ДЦХ або копією наказу; маршрутний покажчик права на це не дає.
      en: The letters in its name mark a semi-automatic signal. Its red is passed only on the call-on, an order or its copy; a route indicator gives no such right.
  call-on:
    clause: isi:III.5.1
    also: ["irp:III.2.6"]
    posts: [driver, station, dispatcher]
    difficulty: 2
    critical: true
    pictures:
      - signal: {name: ВЗ-73, lights: [red, white], flashing: [white]}
    cabs: [{als: 0}, {als: ОЧ}]
    text: [sound, entrance, do]
    right: stop_to_code
    wrong: [roll_to_code, stop_fast_code, roll_to_signal, stop_to_station, wait_copy, roll_fast, set_speed]
    why:
      uk: Зупинка потрібна навіть тоді, коли запрошувальний уже горить. Далі — до {authority_speed} км/год з педаллю, доки АЛС не дасть дозвільного показання.
      en: The stop is owed even if the call-on is already lit. Then up to {authority_speed} km/h with the pedal, until a permissive code.
  call-on-no-als:
    clause: isi:III.5.1
    also: ["irp:III.2.6"]
    posts: [driver, station, dispatcher]
    difficulty: 3
    critical: true
    pictures:
      - signal: {name: ВЗ-73, lights: [red, white], flashing: [white]}
    cabs: [{}, {als: ОЧ}]
    text: [no_als, block_on, entrance, do]
    right: stop_to_signal
    wrong: [stop_to_code, roll_to_signal, stop_fast_signal, stop_to_station, wait_copy, set_speed, wait_half_minute]
    why:
      uk: Поїзд без АЛС не дочекається дозвільного показання, тому запрошувальний діє для нього до наступного світлофора.
      en: A train with no ALS will get no permissive code, so for it the call-on holds to the next signal.
  call-on-works:
    clause: isi:III.5.1
    posts: [works-driver, station, dispatcher]
    difficulty: 2
    pictures:
      - signal: {name: ВЗ-73, lights: [red, white], flashing: [white]}
    text: [works, block_on, entrance, top_past]
    right: v_authority
    wrong: [v_15, v_25, v_35, v_40]
    why:
      uk: За запрошувальним господарський поїзд їде не швидше за {authority_speed} км/год до наступного світлофора.
      en: On the call-on a works train keeps to {authority_speed} km/h as far as the next signal.
  green-on-code:
    clause: isi:III.4.3
    also: ["isi:III.4.2"]
    posts: [driver, station, dispatcher]
    difficulty: 1
    pictures:
      - signal: {type: automatic, name: 273, lights: [green]}
    cabs: [{als: 40}, {als: 60}, {als: 70}, {als: 80}]
    text: [sound, block_on, tunnel, top]
    right: v_code
    wrong: [v_15, v_20, v_25, v_35, v_40, v_60, v_70, v_80]
    why:
      uk: Зелений вогонь не дає права перевищити показання АЛС, тобто {als} км/год.
      en: Green gives no right to exceed the cab code, which is {als} km/h.
  green-no-als:
    clause: irp:III.1.14
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - signal: {type: automatic, name: 273, lights: [green]}
    cabs: [{}, {als: ОЧ}]
    text: [no_als, block_on, tunnel, top]
    right: v_failure
    wrong: [v_20, v_25, v_35, v_60, v_80]
    why:
      uk: Коли автоблокування ввімкнено й видно відкритий світлофор, поїзд без АЛС іде до {failure_speed} км/год з педаллю.
      en: Once automatic block is on and a clear signal is in sight, a train with no ALS keeps to {failure_speed} km/h with the pedal.
  no-als-block-off:
    clause: irp:III.1.14
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - cab: {}
      - cab: {als: ОЧ}
    text: [no_als, block_off, tunnel, top]
    right: v_failure_slow
    wrong: [v_15, v_25, v_35, v_40]
    why:
      uk: Доки автоблокування не ввімкнуть, поїзд без АЛС іде до {failure_slow_speed} км/год з педаллю.
      en: Until automatic block is on, a train with no ALS keeps to {failure_slow_speed} km/h with the pedal.
  green-yellow:
    clause: isi:III.4.2
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - signal: {type: automatic, name: 273, lights: [green, yellow]}
    cabs: [{als: 60}, {als: 70}, {als: 80}]
    text: [sound, block_on, tunnel, top]
    right: v_green_yellow
    wrong: [v_code, v_20, v_25, v_35]
    why:
      uk: Зелений з жовтим у тунелі обмежує швидкість до {green_yellow_speed} км/год, хоч АЛС і показує більше.
      en: In a tunnel, green with yellow sets a limit of {green_yellow_speed} km/h, though the cab code is higher.
  green-yellow-open:
    clause: isi:III.4.2
    posts: [driver, station, dispatcher]
    difficulty: 3
    pictures:
      - signal: {type: automatic, name: 273, lights: [green, yellow]}
    cabs: [{als: 40}, {als: 60}, {als: 70}]
    text: [sound, block_on, surface, top]
    right: v_green_yellow_open
    wrong: [v_code, v_20, v_40, v_35, v_15]
    why:
      uk: На наземній ділянці зелений з жовтим дозволяє лише {green_yellow_open_speed} км/год.
      en: On the surface, green with yellow allows only {green_yellow_open_speed} km/h.
  two-yellows:
    clause: isi:III.4.2
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - signal: {name: ВЗ-73, lights: [yellow, yellow]}
      - signal: {name: ВЗ-73, lights: [yellow, yellow], flashing: [yellow]}
    cabs: [{als: 40}, {als: 60}]
    text: [sound, block_on, entrance, top_points]
    right: v_two_yellows
    wrong: [v_code, v_20, v_25, v_40, v_15]
    why:
      uk: "Два жовті означають відхилення стрілкою: до {two_yellows_speed} км/год, доки поїзд не промине переводи."
      en: "Two yellows mean a diverging route: up to {two_yellows_speed} km/h until the train is past the points."
  two-yellows-next:
    clause: isi:III.4.2
    difficulty: 2
    pictures:
      - signal: {name: ВЗ-73, lights: [yellow, yellow]}
    text: [block_on, tells]
    right: aside_closed
    wrong: [aside_open, next_closed, next_open, to_depot, faulty, occupied, is_open]
    why:
      uk: "Два сталі жовті: рух з відхиленням до закритого світлофора. Якби він був відкритий, верхній вогонь міг би мигати."
      en: "Two steady yellows: a diverging route to a signal at danger. Were it clear, the upper light could flash."
  two-yellows-flashing:
    clause: isi:III.4.2
    difficulty: 2
    pictures:
      - signal: {name: ВЗ-73, lights: [yellow, yellow], flashing: [yellow]}
    text: [block_on, tells]
    right: aside_open
    wrong: [aside_closed, next_closed, next_open, to_depot, faulty, occupied, is_closed]
    why:
      uk: Два жовті означають відхилення, а миготливий верхній — що наступний світлофор відкритий.
      en: Two yellows mean a diverging route, and the flashing upper one that the next signal is clear.
  yellow:
    clause: isi:III.4.2
    difficulty: 1
    pictures:
      - signal: {type: automatic, name: 273, lights: [yellow]}
      - signal: {name: ВЗ-73, lights: [yellow]}
    text: [block_on, tells]
    right: is_closed
    wrong: [is_open, aside_open, to_depot, faulty, occupied, gate, points_ahead]
    why:
      uk: Один сталий жовтий попереджає, що наступний світлофор закритий.
      en: One steady yellow warns that the next signal is at danger.
  yellow-flashing:
    clause: isi:III.4.2
    difficulty: 3
    pictures:
      - signal: {name: ВЗ-73, lights: [yellow], flashing: [yellow]}
    text: [block_on, tells]
    right: to_depot
    wrong: [is_closed, aside_closed, next_closed, faulty, occupied, to_line]
    why:
      uk: Один миготливий жовтий веде до деповських колій за відкритими світлофорами.
      en: One flashing yellow leads to the depot tracks, on clear signals.
  distant-yellow:
    clause: isi:III.7
    difficulty: 2
    pictures:
      - signal: {type: distant, name: ВЗ-71, lights: [yellow]}
    text: [tells]
    right: main_closed
    wrong: [main_open, aside_open, to_depot, faulty, gate, points_ahead]
    why:
      uk: Три похилі смуги має попереджувальний світлофор. Його жовтий означає, що основний закритий.
      en: Three slanting stripes mark a distant signal. Its yellow says that the main signal is at danger.
  distant-green:
    clause: isi:III.7
    difficulty: 2
    pictures:
      - signal: {type: distant, name: ВЗ-71, lights: [green]}
    text: [tells]
    right: main_open
    wrong: [main_closed, aside_closed, to_depot, occupied, gate, points_ahead]
    why:
      uk: Три похилі смуги має попереджувальний світлофор. Його зелений означає, що основний відкритий.
      en: Three slanting stripes mark a distant signal. Its green says that the main signal is clear.
  red-automatic-entrance:
    clause: irp:III.2.11
    posts: [driver, station, dispatcher]
    difficulty: 2
    critical: true
    pictures:
      - signal: {type: automatic, name: 273, lights: [red]}
    cabs: [{als: 0}]
    text: [sound, block_on, entrance, no_order, do]
    right: stop_to_code
    wrong: [roll_to_code, stop_fast_code, stop_to_station, wait_order, wait_copy, roll_fast, set_speed]
    why:
      uk: Світлофор, позначений лише цифрами, — автоматичний. Закритий вхідний проїжджають після зупинки, до {authority_speed} км/год з педаллю, без наказу.
      en: A signal named by figures alone is automatic. An entrance one at danger is passed after a stop, at up to {authority_speed} km/h with the pedal, with no order.
  red-automatic-no-als:
    clause: irp:III.2.11
    posts: [driver, station, dispatcher]
    difficulty: 3
    critical: true
    pictures:
      - signal: {type: automatic, name: 273, lights: [red]}
    cabs: [{}, {als: ОЧ}]
    text: [no_als, block_on, entrance, no_order, do]
    right: stop_to_signal
    wrong: [stop_to_code, roll_to_signal, stop_fast_signal, stop_to_station, wait_order, wait_copy, set_speed]
    why:
      uk: Закритий вхідний світлофор автоматичної дії поїзд без АЛС проїжджає після зупинки й тримає {authority_speed} км/год до наступного світлофора.
      en: A train with no ALS passes an automatic entrance signal at danger after a stop, and keeps to {authority_speed} km/h as far as the next signal.
  red-automatic-exit:
    clause: irp:III.2.11
    posts: [driver, station, dispatcher]
    difficulty: 2
    critical: true
    pictures:
      - signal: {type: automatic, name: 273, lights: [red]}
    cabs: [{als: 0}]
    text: [sound, block_on, exit, no_order, do]
    right: wait_permission
    wrong: [leave_at_once, leave_and_report, leave_on_disc, wait_half_minute, wait_copy, wait_permission_fast, set_speed]
    why:
      uk: Закритий вихідний світлофор автоматичної дії проїжджають за усним дозволом ДЦХ.
      en: An automatic exit signal at danger is passed on the dispatcher's oral permission.
  dark-automatic:
    clause: irp:III.2.4
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - signal: {type: automatic, name: 273}
    cabs: [{als: 40}, {als: 60}, {als: 70}]
    text: [sound, block_off, entrance, top]
    right: v_code
    wrong: [v_15, v_20, v_25, v_35, v_40, v_60, v_70, v_80]
    why:
      uk: Коли автоблокування вимкнено, автоматичні світлофори не горять, і поїзд їде за показанням АЛС.
      en: While automatic block is off its signals are dark, and the train runs on the cab code.
  dark-protection:
    clause: isi:III.9.1
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - signal: {type: protection, name: М4}
    cabs: [{als: 40}, {als: 60}, {als: 70}, {als: 80}]
    text: [sound, tunnel, top]
    right: v_code
    wrong: [v_15, v_20, v_25, v_35, v_40, v_60, v_70, v_80]
    why:
      uk: Погашений світлофор огородження сигнального значення не має, тож діє показання АЛС.
      en: A dark protection signal has no meaning, so the cab code governs.
  red-protection:
    clause: isi:III.9.1
    also: ["isi:III.9.2"]
    difficulty: 1
    critical: true
    pictures:
      - signal: {type: protection, name: М4, lights: [red]}
      - signal: {name: ГД-284М, lights: [red, red]}
    text: [tunnel, no_order, do]
    right: stop_short
    wrong: [stop_to_code, stop_to_signal, roll_to_signal, wait_half_minute, set_speed, works_roll, roll_fast]
    why:
      uk: Літера «М» вказує на металоконструкцію, яка може перекривати габарит. Червоний вогонь забороняє проїзд.
      en: The letter «М» points to a metal gate, which may be fouling the gauge. Red forbids passing.
  danger:
    clause: isi:III.10.1
    also: ["isi:III.10.2"]
    difficulty: 2
    critical: true
    pictures:
      - signal: {type: danger, name: ОП, lights: [red]}
      - signal: {type: extra_danger, name: ДОП, lights: [red], flashing: [red]}
    text: [shunt, no_order, do]
    right: stop_short
    wrong: [stop_to_code, stop_to_signal, roll_to_signal, wait_half_minute, set_speed, works_roll, roll_fast]
    why:
      uk: Червоний вогонь світлофора небезпеки, сталий на ОП чи миготливий на ДОП, забороняє проїзд.
      en: The red of a danger signal, steady on ОП or flashing on ДОП, forbids passing.
  two-codes:
    clause: isi:III.3
    posts: [driver, station, dispatcher]
    difficulty: 1
    pictures:
      - cab: {als: 80, als_next: 70}
      - cab: {als: 80, als_next: 60}
      - cab: {als: 70, als_next: 60}
      - cab: {als: 70, als_next: 40}
      - cab: {als: 60, als_next: 40}
    text: [sound, tunnel, top_next]
    right: v_next
    wrong: [v_code, v_20, v_35, v_40, v_60, v_80]
    why:
      uk: Більше число діє на цій ділянці, а менше, {als_next}, — на наступній.
      en: The greater number holds on this section, and the lesser, {als_next}, on the next.
  warning-stop-code:
    clause: irp:III.1.6
    also: ["isi:III.3"]
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - cab: {als: 40, als_next: 0}
      - cab: {als: 40, als_next: ОЧ}
      - cab: {als: 60, als_next: 0}
      - cab: {als: 60, als_next: ОЧ}
    text: [sound, tunnel, down_to]
    right: v_warning
    wrong: [v_15, v_25, v_35, v_40]
    why:
      uk: Попереджувальне «{als_next}» вимагає знизити швидкість до {warning_stop_speed} км/год і бути готовим зупинитися.
      en: A warning «{als_next}» calls for slowing to {warning_stop_speed} km/h, ready to stop.
  zero:
    clause: irp:III.1.7
    also: ["isi:III.3"]
    posts: [driver, station, dispatcher]
    difficulty: 1
    critical: true
    pictures:
      - cab: {als: 0}
    text: [sound, tunnel|surface, lasting, do]
    right: stop_to_code
    wrong: [roll_to_code, stop_fast_code, stop_to_station, wait_order, wait_copy, stay, roll_fast]
    why:
      uk: На «0» зупиняються, а далі їдуть до {zero_speed} км/год з педаллю. Про показання та швидкість доповідають ДЦХ.
      en: On «0» the train stops, and then keeps to {zero_speed} km/h with the pedal. The code and the speed are reported.
  och:
    clause: irp:III.1.8
    also: ["isi:III.3"]
    posts: [driver, station, dispatcher]
    difficulty: 2
    critical: true
    pictures:
      - cab: {als: ОЧ}
    text: [sound, tunnel|surface, lasting, do]
    right: och_in_full
    wrong: [och_no_hold, och_no_stop, och_late_report, och_fast, och_switch_off, wait_copy]
    why:
      uk: «ОЧ» може означати злам рейки під поїздом. Тому зупинка й доповідь передують руху, а малу швидкість тримають і після появи коду.
      en: «ОЧ» may mean a broken rail under the train. So the stop and the report come first, and the low speed is kept even after a code returns.
  alternating:
    clause: isi:III.3
    posts: [driver, station, dispatcher]
    difficulty: 2
    critical: true
    pictures:
      - cab: {als: 0/ОЧ}
    text: [sound, tunnel|surface, do]
    right: stay
    wrong: [stop_to_code, stop_to_signal, roll_to_code, wait_half_minute, set_speed, stop_to_station]
    why:
      uk: Коли «0» і «ОЧ» чергуються, рух заборонено зовсім; педаль пильності цього не змінює.
      en: When «0» and «ОЧ» alternate, no movement is allowed; the vigilance pedal does not change that.
  stop-code-at-platform:
    clause: irp:III.1.9
    posts: [driver, station, dispatcher]
    difficulty: 2
    pictures:
      - cab: {als: 0}
      - cab: {als: ОЧ}
    text: [sound, platform, lasting, do]
    right: to_the_mark
    wrong: [stop_where, set_back, roll_to_code, roll_to_signal, set_speed, stop_to_station]
    why:
      uk: Заборонне показання вздовж платформи вимагає зупинитися на звичайному місці, біля знака, і доповісти ДЦХ.
      en: A stop code along a platform calls for a stop at the usual mark, and a report.
  shunt-stop-code:
    clause: isi:VII.1.2
    also: ["isi:VII.1.1"]
    posts: [driver, station, dispatcher]
    difficulty: 2
    critical: true
    pictures:
      - signal: {type: shunting, name: Д-3, lights: [white]}
      - signal: {type: shunting, name: Д-3, lights: [blue]}
    cabs: [{als: 0}, {als: ОЧ}]
    text: [sound, shunt_inside, do]
    right: stop_to_code
    wrong: [roll_to_code, roll_to_signal, stop_fast_code, set_speed, wait_order, wait_block, stop_to_station]
    why:
      uk: У межах дії АЛС-АРШ відкритий маневровий світлофор не скасовує «{als}». Після зупинки їдуть до {shunt_slow_speed} км/год, але не далі за кінець маршруту.
      en: In ALS territory a clear shunting signal does not cancel «{als}». After a stop the train keeps to {shunt_slow_speed} km/h, and goes no further than the route's end.
  shunt-outside:
    clause: isi:VII.1.2
    also: ["isi:III.3"]
    posts: [driver, station, dispatcher]
    difficulty: 3
    pictures:
      - signal: {type: shunting, name: Д-3, lights: [white]}
    cabs: [{als: ОЧ}]
    text: [sound, shunt_outside, do]
    right: roll_to_signal
    wrong: [roll_fast, stop_fast_signal, stop_fast_code, wait_order, wait_copy, stay, wait_block, stop_to_station]
    why:
      uk: Поза межами дії АЛС-АРШ «ОЧ» зупинки не вимагає. Їдуть з педаллю, зі встановленою швидкістю, але не більше за {uncoded_speed} км/год.
      en: Outside ALS territory «ОЧ» calls for no stop. The train runs with the pedal at the set speed, but no more than {uncoded_speed} km/h.
  shunt-blue-works:
    clause: isi:VII.1.1
    posts: [works-driver, station, dispatcher]
    difficulty: 2
    critical: true
    pictures:
      - signal: {type: shunting, name: Д-3, lights: [blue]}
    text: [works, shunt, no_order, do]
    right: wait_block
    wrong: [works_stop, works_roll, works_roll_fast, works_stop_fast, set_speed, och_late_report, roll_to_code]
    why:
      uk: Синій вогонь дозволяє маневри лише составу з діючою АЛС-АРШ. Господарському потрібен режим автоблокування.
      en: Blue permits shunting only with working ALS-ARS. A works train needs block mode.
  shunt-call-on-yard:
    clause: isi:III.5.2
    difficulty: 3
    pictures:
      - signal: {type: shunting, name: Д-3, lights: [red, white], flashing: [white]}
    text: [yard, top_past]
    right: v_yard
    wrong: [v_20, v_25, v_35, v_40]
    why:
      uk: На паркових коліях запрошувальний дозволяє до {yard_speed} км/год, на інших — до {shunt_slow_speed}.
      en: In the yard the call-on allows up to {yard_speed} km/h; elsewhere, {shunt_slow_speed}.
  advance:
    clause: isi:VII.1.5
    also: ["isi:III.8"]
    difficulty: 2
    pictures:
      - signal: {type: advance, name: ПР-1, lights: [red, white], flashing: [white]}
    text: [stabling, top_past]
    right: v_shunt
    wrong: [v_15, v_25, v_35, v_40]
    why:
      uk: Запрошувальний на світлофорі просування дозволяє їхати до наступного світлофора, не швидше за {shunt_slow_speed} км/год.
      en: The call-on of an advance signal allows a move to the next signal at up to {shunt_slow_speed} km/h.
  two-whites:
    clause: isi:VII.1.4
    difficulty: 3
    pictures:
      - signal: {type: shunting, name: Д-3, lights: [white, white]}
    text: [yard, tells]
    right: to_line
    wrong: [to_depot, faulty, occupied, aside_closed, is_closed, points_ahead]
    why:
      uk: Два місячно-білі на паркових коліях ведуть у бік станції лінії або з'єднувальної вітки.
      en: In the yard, two lunar whites lead toward the line's station or the connecting line.
  works-red:
    clause: irp:VIII.3.3
    posts: [works-driver, station, dispatcher]
    difficulty: 2
    critical: true
    pictures:
      - signal: {type: automatic, name: 273, lights: [red]}
    text: [works, level, no_order, do]
    right: works_stop
    wrong: [works_roll, works_roll_fast, works_stop_fast, wait_order, wait_copy, set_speed]
    why:
      uk: Перед червоним автоматичного світлофора господарський поїзд зупиняється, а після доповіді їде до {authority_speed} км/год.
      en: At an automatic red a works train stops, and after a report goes on at up to {authority_speed} km/h.
  works-red-ascent:
    clause: irp:VIII.3.3
    posts: [works-driver, station, dispatcher]
    difficulty: 3
    pictures:
      - signal: {type: automatic, name: 273, lights: [red]}
    text: [works, ascent, no_order, do]
    right: works_roll
    wrong: [works_roll_fast, works_stop_fast, wait_order, wait_copy, set_speed, stay]
    why:
      uk: На підйомі від 30‰ господарський поїзд може проїхати червоний автоматичного світлофора без зупинки, до {authority_speed} км/год.
      en: On an ascent of 30‰ or more a works train may pass an automatic red without stopping, at up to {authority_speed} km/h.
