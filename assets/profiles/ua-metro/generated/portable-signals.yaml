# Model-written. The book's figures were not available, so only what its words settle is asked:
# nothing on a closed track, or on a restriction close to a station.
format: 1

parameters:
  protect_distance: {value: 50, unit: m, origin: "isi:IV.2.1", meaning: Least distance from a site to its stop signal}
  protect_distance_steep: {value: 75, unit: m, origin: "isi:IV.2.1", meaning: The same on a steep gradient or a sharp curve}
  protect_gradient: {value: 40, unit: ‰, origin: "isi:IV.2.1", meaning: A gradient this steep or steeper is one}
  protect_radius: {value: 300, unit: m, origin: "isi:IV.2.1", meaning: A curve of this radius or less is sharp}
  protect_distance_yard: {value: 20, unit: m, origin: "isi:IV.3.5", meaning: Least distance in the depot yard}
  protect_from_post: {value: 5, unit: m, origin: "isi:IV.3.4", meaning: From the fouling post to a stop signal}
  slow_distance_4: {value: 80, unit: m, origin: "isi:IV.1.4", meaning: From a restriction to its signals for four cars}
  slow_distance_5: {value: 100, unit: m, origin: "isi:IV.1.4", meaning: The same for five}
  slow_distance_6: {value: 120, unit: m, origin: "isi:IV.1.4", meaning: The same for six}

phrases:
  obstacle:
    uk: На відкритому для руху перегоні виявлено перешкоду.
    en: An obstacle is found between stations, on a track that is open to traffic.
  works:
    uk: На відкритому для руху перегоні йдуть роботи, що вимагають зупинки поїздів.
    en: Work that needs trains to stop is under way between stations, on an open track.
  arrow:
    uk: Поїзд очікують з боку, звідки йде стріла.
    en: A train is expected from the end where the arrow begins.
  none_due:
    uk: Поїздів найближчим часом не очікують.
    en: No train is due for some time.
  where:
    uk: Якого саме розміщення червоних сигналів вимагають правила?
    en: Exactly what placing of red signals do the rules require?
  first:
    uk: Який сигнал ставлять першим?
    en: Which signal is set up first?
  sudden:
    uk: Перешкода виникла раптово, а червоний ліхтар є лише один. Куди його поставити?
    en: The obstacle has appeared suddenly, and there is only one red lamp. Where does it go?
  yard:
    uk: На парковій колії йдуть роботи. Рухомий склад може виїхати з обох боків.
    en: Work is under way on a yard track. Stock could come from either side.
  isolated:
    uk: На станційній колії перешкода. Стрілки з обох кінців відведено й замкнено.
    en: There is an obstacle on a station track. The points at both ends are set away and locked.
  open_points:
    uk: На станційній колії перешкода. Стрілки далі ніж за 50 м від неї, але ізолювати колію не можуть.
    en: There is an obstacle on a station track. The points are over 50 m from it, but cannot isolate the track.
  near_points:
    uk: На станційній колії перешкода. До гостряків з боку Б менше ніж 50 м. Як її огородити з цього боку?
    en: There is an obstacle on a station track, less than 50 m from the blades toward B. How is it protected on that side?
  on_points:
    uk: Перешкода на стрілочному переводі станції лінії.
    en: There is an obstacle on points at a station of the line.
  frog_side:
    uk: Як її огородити з боку Б?
    en: How is it protected toward B?
  blade_side:
    uk: Як її огородити з боку А?
    en: How is it protected toward A?
  locked_side:
    uk: Сусідню стрілку з боку А відведено й замкнено.
    en: The neighbouring points toward A are set away and locked.
  stopped_right:
    uk: Господарський поїзд ішов за стрілою, у правильному напрямку, і вимушено зупинився на відкритому перегоні. Допомоги назустріч не чекають.
    en: A works train ran as the arrow shows, in the right direction, and made a forced stop on an open track. No help will come from ahead.
  stopped_wrong:
    uk: Господарський поїзд ішов у неправильному напрямку й вимушено зупинився на перегоні.
    en: A works train was running in the wrong direction, and made a forced stop between stations.
  help_ahead:
    uk: Господарський поїзд вимушено зупинився на перегоні. Допоміжний прийде назустріч, у неправильному напрямку.
    en: A works train has made a forced stop between stations. Help will come from ahead, in the wrong direction.
  fouled:
    uk: Вантаж господарського поїзда розвалився й перекрив суміжну колію. Що огороджують?
    en: A works train's load has fallen and fouls the next track. What is protected?
  four:
    uk: Лінією ходять поїзди з чотирьох вагонів.
    en: Trains on this line have four cars.
  five:
    uk: Лінією ходять поїзди з п'яти вагонів.
    en: Trains on this line have five cars.
  six:
    uk: Лінією ходять поїзди з шести вагонів.
    en: Trains on this line have six cars.
  slow:
    uk: На якій відстані від меж заштрихованого місця ставлять сигнали зменшення швидкості?
    en: How far from the ends of the hatched site do the signals to reduce speed stand?

answers:
  both_near:
    uk: З обох боків, щонайменше за {protect_distance} м
    en: On both sides, at least {protect_distance} m away
  both_far:
    uk: З обох боків, щонайменше за {protect_distance_steep} м
    en: On both sides, at least {protect_distance_steep} m away
  both_yard:
    uk: З обох боків, щонайменше за {protect_distance_yard} м
    en: On both sides, at least {protect_distance_yard} m away
  both_100:
    uk: З обох боків, щонайменше за 100 м
    en: On both sides, at least 100 m away
  one_near:
    uk: Лише з боку А, щонайменше за {protect_distance} м
    en: Toward A only, at least {protect_distance} m away
  one_far:
    uk: Лише з боку А, щонайменше за {protect_distance_steep} м
    en: Toward A only, at least {protect_distance_steep} m away
  ahead_near:
    uk: Лише з боку Б, щонайменше за {protect_distance} м
    en: Toward B only, at least {protect_distance} m away
  ahead_far:
    uk: Лише з боку Б, щонайменше за {protect_distance_steep} м
    en: Toward B only, at least {protect_distance_steep} m away
  mixed:
    uk: Щонайменше за {protect_distance_steep} м з боку А і за {protect_distance} м з боку Б
    en: At least {protect_distance_steep} m toward A, and {protect_distance} m toward B
  on_site:
    uk: На самому місці, на осі колії
    en: On the site itself, on the axis
  at_edges:
    uk: Просто на обох межах місця
    en: Right at both ends of the site
  not_needed:
    uk: Сигнали не потрібні
    en: No signal is needed
  by_blades:
    uk: Біля гостряків обох замкнених стрілок
    en: By the blades of both locked points
  at_platform:
    uk: У торці платформи найближчої станції
    en: At the end of the nearest platform
  first_a:
    uk: Той, що з боку А
    en: The one toward A
  first_b:
    uk: Той, що з боку Б
    en: The one toward B
  first_site:
    uk: Той, що на самій перешкоді
    en: The one on the obstacle itself
  first_any:
    uk: Будь-який
    en: Either one
  first_near:
    uk: Ближчий
    en: The nearer
  first_station:
    uk: Той, що ближче до станції
    en: The one nearer a station
  each_near:
    uk: На обох коліях, щонайменше за {protect_distance} м від місця
    en: On both tracks, at least {protect_distance} m from the site
  each_yard:
    uk: На обох коліях, щонайменше за {protect_distance_yard} м від стрілки
    en: On both tracks, at least {protect_distance_yard} m from the points
  each_post:
    uk: На обох коліях, за {protect_from_post} м від граничного стовпчика
    en: On both tracks, {protect_from_post} m from the fouling post
  each_post_far:
    uk: На обох коліях, за {protect_distance} м від граничного стовпчика
    en: On both tracks, {protect_distance} m from the fouling post
  straight_near:
    uk: Лише на прямій колії, за {protect_distance} м від місця
    en: On the straight track only, {protect_distance} m away
  straight_post:
    uk: Лише на прямій колії, за {protect_from_post} м від граничного стовпчика
    en: On the straight track only, {protect_from_post} m from the fouling post
  one_at_post:
    uk: Одним сигналом між коліями, біля граничного стовпчика
    en: With one signal between the tracks, at the fouling post
  one_at_blades:
    uk: Одним сигналом біля самих гостряків
    en: With one signal right at the blades
  blades_near:
    uk: Сигналом щонайменше за {protect_distance} м від гостряків
    en: A signal at least {protect_distance} m from the blades
  blades_yard:
    uk: Сигналом щонайменше за {protect_distance_yard} м від гостряків
    en: A signal at least {protect_distance_yard} m from the blades
  blades_close:
    uk: Сигналом за {protect_from_post} м від гостряків
    en: A signal {protect_from_post} m from the blades
  blades_100:
    uk: Сигналом щонайменше за 100 м від гостряків
    en: A signal at least 100 m from the blades
  no_signal:
    uk: Сигнал з цього боку не ставлять зовсім
    en: No signal at all is set up on this side
  adjacent_first:
    uk: Обидві колії, спершу суміжну
    en: Both tracks, the next one first
  own_first:
    uk: Обидві колії, спершу свою
    en: Both tracks, its own first
  adjacent_only:
    uk: Лише суміжну колію
    en: Only the next track
  own_only:
    uk: Лише свою колію, з хвоста поїзда
    en: Only its own track, behind the train
  on_order:
    uk: Нічого, доки не буде наказу ДЦХ
    en: Nothing until the dispatcher orders it
  m_four:
    uk: "{slow_distance_4} м"
    en: "{slow_distance_4} m"
  m_five:
    uk: "{slow_distance_5} м"
    en: "{slow_distance_5} m"
  m_six:
    uk: "{slow_distance_6} м"
    en: "{slow_distance_6} m"
  m_near:
    uk: "{protect_distance} м"
    en: "{protect_distance} m"
  m_far:
    uk: "{protect_distance_steep} м"
    en: "{protect_distance_steep} m"
  m_140:
    uk: 140 м
    en: 140 m

cases:
  line:
    clause: isi:IV.2.1
    difficulty: 2
    critical: true
    pictures:
      - plan: {train_from: a}
      - plan: {train_from: a, per_mille: 20}
      - plan: {train_from: a, per_mille: 35}
      - plan: {train_from: a, per_mille: 39}
      - plan: {train_from: a, radius: 400}
      - plan: {train_from: a, radius: 600}
      - plan: {train_from: a, per_mille: 30, radius: 350}
      - plan: {train_from: a, per_mille: 15, radius: 1200}
    text: [obstacle|works, arrow, where]
    right: both_near
    wrong: [both_far, both_yard, both_100, one_near, mixed, on_site, at_edges]
    why:
      uk: Ухил менший за {protect_gradient}‰, а кривої радіусом до {protect_radius} м немає, тож досить {protect_distance} м. Огороджують завжди з обох боків.
      en: The gradient is under {protect_gradient}‰ and there is no curve of {protect_radius} m or less, so {protect_distance} m is the least. Both sides are always protected.
  line-steep:
    clause: isi:IV.2.1
    difficulty: 2
    critical: true
    pictures:
      - plan: {train_from: a, per_mille: 40}
      - plan: {train_from: a, per_mille: 45}
      - plan: {train_from: a, radius: 300}
      - plan: {train_from: a, radius: 250}
      - plan: {train_from: a, per_mille: 40, radius: 600}
      - plan: {train_from: a, per_mille: 10, radius: 300}
      - plan: {train_from: a, per_mille: 25, radius: 200}
      - plan: {train_from: a, per_mille: 50, radius: 800}
    text: [obstacle|works, arrow, where]
    right: both_far
    wrong: [both_near, both_yard, both_100, one_far, mixed, on_site, at_edges]
    why:
      uk: На ухилі від {protect_gradient}‰ або в кривій радіусом до {protect_radius} м включно потрібно {protect_distance_steep} м, і то з обох боків.
      en: At {protect_gradient}‰ or more, or on a radius of {protect_radius} m or less, it takes {protect_distance_steep} m, on both sides.
  no-train-due:
    clause: isi:IV.2.1
    difficulty: 1
    critical: true
    pictures:
      - plan: {}
      - plan: {per_mille: 20}
      - plan: {per_mille: 35}
      - plan: {per_mille: 39}
      - plan: {radius: 400}
    text: [obstacle, none_due, where]
    right: both_near
    wrong: [not_needed, on_site, one_near, both_yard, at_platform, at_edges, both_100]
    why:
      uk: "Перешкоду огороджують, навіть коли поїзда не чекають: щонайменше за {protect_distance} м з обох боків."
      en: "An obstacle is protected even when no train is due: at least {protect_distance} m away on both sides."
  first-a:
    clause: isi:IV.2.1
    difficulty: 1
    pictures:
      - plan: {train_from: a}
      - plan: {train_from: a, per_mille: 20}
      - plan: {train_from: a, radius: 600}
    text: [obstacle, arrow, first]
    right: first_a
    wrong: [first_b, first_site, first_any, first_near, first_station]
    why:
      uk: Спершу закривають той бік, звідки очікують поїзд.
      en: The side of the expected train is closed first.
  first-b:
    clause: isi:IV.2.1
    difficulty: 1
    pictures:
      - plan: {train_from: b}
      - plan: {train_from: b, per_mille: 20}
      - plan: {train_from: b, radius: 600}
    text: [obstacle, arrow, first]
    right: first_b
    wrong: [first_a, first_site, first_any, first_near, first_station]
    why:
      uk: Спершу закривають той бік, звідки очікують поїзд.
      en: The side of the expected train is closed first.
  sudden:
    clause: isi:IV.2.3
    difficulty: 2
    pictures:
      - plan: {}
      - plan: {per_mille: 20}
      - plan: {radius: 600}
    text: [sudden]
    right: on_site
    wrong: [one_near, ahead_near, one_far, at_platform, not_needed]
    why:
      uk: Коли сигналів бракує, ліхтар негайно ставлять на саму перешкоду, червоним в обидва боки.
      en: When signals are short, the lamp goes on the obstacle itself at once, showing red both ways.
  yard:
    clause: isi:IV.3.5
    difficulty: 2
    pictures:
      - plan: {layout: yard}
    text: [yard, where]
    right: both_yard
    wrong: [both_near, both_far, both_100, on_site, at_edges, one_near]
    why:
      uk: На паркових коліях досить {protect_distance_yard} м з кожного боку, звідки може виїхати рухомий склад.
      en: In the yard it takes {protect_distance_yard} m on each side from which stock could come.
  isolated:
    clause: isi:IV.3.2
    difficulty: 2
    pictures:
      - plan: {layout: isolated}
    text: [isolated, where]
    right: on_site
    wrong: [both_near, both_yard, not_needed, by_blades, one_near]
    why:
      uk: Замкнені стрілки не пустять рухомий склад, але на самому місці сигнал однаково потрібен.
      en: The locked points keep stock out, but the site itself still needs a signal.
  open-points:
    clause: isi:IV.3.2
    difficulty: 3
    pictures:
      - plan: {layout: open_points}
    text: [open_points, where]
    right: both_near
    wrong: [both_far, both_yard, on_site, ahead_near, at_edges, both_100]
    why:
      uk: Якщо стрілки не ізолюють колію, сигнали ставлять з обох боків щонайменше за {protect_distance} м.
      en: If points cannot isolate the track, signals go on both sides, at least {protect_distance} m away.
  near-points:
    clause: isi:IV.3.2
    difficulty: 3
    pictures:
      - plan: {layout: near_points}
    text: [near_points]
    right: each_near
    wrong: [each_yard, straight_near, one_at_post, one_at_blades, straight_post, no_signal]
    why:
      uk: Сигнал опиняється за стрілкою, тому він потрібен на кожній колії, щонайменше за {protect_distance} м від місця.
      en: The signal falls beyond the points, so each track needs one, at least {protect_distance} m from the site.
  points-frog:
    clause: isi:IV.3.4
    difficulty: 3
    pictures:
      - plan: {layout: points}
    text: [on_points, frog_side]
    right: each_post
    wrong: [each_post_far, each_yard, straight_post, one_at_post, straight_near, no_signal]
    why:
      uk: З боку хрестовини сигнали ставлять на обох коліях за {protect_from_post} м від граничного стовпчика.
      en: On the frog's side, signals stand on both tracks {protect_from_post} m from the fouling post.
  points-blades:
    clause: isi:IV.3.4
    difficulty: 3
    pictures:
      - plan: {layout: points}
    text: [on_points, blade_side]
    right: blades_near
    wrong: [blades_yard, blades_close, blades_100, one_at_blades, no_signal, one_at_post]
    why:
      uk: З боку гостряків сигнал ставлять щонайменше за {protect_distance} м від них.
      en: On the blades' side the signal stands at least {protect_distance} m from them.
  points-isolated:
    clause: isi:IV.3.3
    difficulty: 3
    pictures:
      - plan: {layout: points_isolated}
    text: [on_points, locked_side, blade_side]
    right: no_signal
    wrong: [blades_near, blades_yard, blades_close, blades_100, one_at_blades]
    why:
      uk: З боку замкненої ізолювальної стрілки сигнал не потрібен.
      en: No signal is needed on the side of locked isolating points.
  train:
    clause: isi:IV.4.2
    difficulty: 2
    critical: true
    pictures:
      - plan: {site: train, train_from: a}
      - plan: {site: train, train_from: a, per_mille: 20}
      - plan: {site: train, train_from: a, per_mille: 35}
      - plan: {site: train, train_from: a, per_mille: 39}
      - plan: {site: train, train_from: a, radius: 400}
      - plan: {site: train, train_from: a, radius: 600}
    text: [stopped_right, where]
    right: one_near
    wrong: [both_near, one_far, ahead_near, both_yard, not_needed, at_edges, mixed]
    why:
      uk: Поїзд, що йшов у правильному напрямку, огороджують з хвоста, щонайменше за {protect_distance} м.
      en: A train that ran in the right direction is protected behind, at least {protect_distance} m from its tail.
  train-steep:
    clause: isi:IV.4.2
    difficulty: 3
    critical: true
    pictures:
      - plan: {site: train, train_from: a, per_mille: 40}
      - plan: {site: train, train_from: a, per_mille: 45}
      - plan: {site: train, train_from: a, radius: 300}
      - plan: {site: train, train_from: a, radius: 250}
      - plan: {site: train, train_from: a, per_mille: 40, radius: 600}
      - plan: {site: train, train_from: a, per_mille: 10, radius: 300}
    text: [stopped_right, where]
    right: one_far
    wrong: [both_far, one_near, ahead_far, both_near, not_needed, at_edges, mixed]
    why:
      uk: На ухилі від {protect_gradient}‰ або в кривій радіусом до {protect_radius} м сигнал ставлять щонайменше за {protect_distance_steep} м від хвоста.
      en: At {protect_gradient}‰ or more, or on a radius of {protect_radius} m or less, the signal stands at least {protect_distance_steep} m from the tail.
  train-both:
    clause: isi:IV.4.2
    difficulty: 3
    critical: true
    pictures:
      - plan: {site: train, train_from: a}
      - plan: {site: train, train_from: a, per_mille: 20}
      - plan: {site: train, train_from: a, per_mille: 35}
      - plan: {site: train, train_from: a, per_mille: 39}
      - plan: {site: train, train_from: a, radius: 400}
    text: [stopped_wrong|help_ahead, where]
    right: both_near
    wrong: [one_near, ahead_near, both_far, both_yard, at_edges, mixed, both_100]
    why:
      uk: Коли рухомий склад може прийти й спереду, поїзд огороджують з голови та хвоста, щонайменше за {protect_distance} м.
      en: When a train may also come from ahead, both head and tail are protected, at least {protect_distance} m off.
  train-both-steep:
    clause: isi:IV.4.2
    difficulty: 3
    critical: true
    pictures:
      - plan: {site: train, train_from: a, per_mille: 40}
      - plan: {site: train, train_from: a, per_mille: 45}
      - plan: {site: train, train_from: a, radius: 300}
      - plan: {site: train, train_from: a, radius: 250}
      - plan: {site: train, train_from: a, per_mille: 40, radius: 600}
    text: [stopped_wrong|help_ahead, where]
    right: both_far
    wrong: [one_far, ahead_far, both_near, both_yard, at_edges, mixed, both_100]
    why:
      uk: Огороджують і голову, і хвіст, а через крутий ухил чи криву — щонайменше за {protect_distance_steep} м.
      en: Both head and tail are protected, and the gradient or the curve makes it at least {protect_distance_steep} m.
  adjacent:
    clause: isi:IV.4.3
    difficulty: 2
    critical: true
    pictures:
      - plan: {site: train, layout: double}
    text: [fouled]
    right: adjacent_first
    wrong: [own_first, adjacent_only, own_only, on_order]
    why:
      uk: Суміжною колією може йти поїзд, який нічого не знає, тому її закривають першою. До того подають загальну тривогу.
      en: A train that knows nothing may be on the next track, so it is closed first. Until then the general alarm is sounded.
  slow-four:
    clause: isi:IV.1.4
    difficulty: 2
    pictures:
      - plan: {site: slow, train_from: a}
      - plan: {site: slow, train_from: a, per_mille: 15}
      - plan: {site: slow, train_from: a, radius: 800}
    text: [four, slow]
    right: m_four
    wrong: [m_five, m_six, m_near, m_far, m_140]
    why:
      uk: "Відстань залежить від довжини поїзда: {slow_distance_4}, {slow_distance_5} або {slow_distance_6} м для чотирьох, п'яти чи шести вагонів."
      en: "The distance goes by the train's length: {slow_distance_4}, {slow_distance_5} or {slow_distance_6} m for four, five or six cars."
  slow-five:
    clause: isi:IV.1.4
    difficulty: 2
    pictures:
      - plan: {site: slow, train_from: a}
      - plan: {site: slow, train_from: a, per_mille: 15}
      - plan: {site: slow, train_from: a, radius: 800}
    text: [five, slow]
    right: m_five
    wrong: [m_four, m_six, m_near, m_far, m_140]
    why:
      uk: "Відстань залежить від довжини поїзда: {slow_distance_4}, {slow_distance_5} або {slow_distance_6} м для чотирьох, п'яти чи шести вагонів."
      en: "The distance goes by the train's length: {slow_distance_4}, {slow_distance_5} or {slow_distance_6} m for four, five or six cars."
  slow-six:
    clause: isi:IV.1.4
    difficulty: 2
    pictures:
      - plan: {site: slow, train_from: a}
      - plan: {site: slow, train_from: a, per_mille: 15}
      - plan: {site: slow, train_from: a, radius: 800}
    text: [six, slow]
    right: m_six
    wrong: [m_four, m_five, m_near, m_far, m_140]
    why:
      uk: "Відстань залежить від довжини поїзда: {slow_distance_4}, {slow_distance_5} або {slow_distance_6} м для чотирьох, п'яти чи шести вагонів."
      en: "The distance goes by the train's length: {slow_distance_4}, {slow_distance_5} or {slow_distance_6} m for four, five or six cars."
