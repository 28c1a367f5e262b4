# Model-written from ІСИ, in our own words.
format: 1
title:
  uk: Огородження місць
  en: Protecting a site
entries:
  - id: protect-line
    clause: isi:IV.2.1
    picture: {plan: {train_from: a, signals: [{signal: red, end: a, distance: ≥50}, {signal: red, end: b, distance: ≥50}]}}
    name:
      uk: Перешкода на перегоні
      en: An obstacle on the line
    meaning:
      uk: Червоні сигнали ставлять з обох боків, щонайменше за 50 м від меж місця, навіть коли поїзда не чекають. Починають з боку очікуваного поїзда; на одноколійній ділянці, якщо бік невідомий, — з боку кривої та спуску до місця.
      en: Red signals go on both sides, at least 50 m from the site's ends, even when no train is due. Begin on the side of the expected train; on a single track, if that is unknown, on the side of the curve and of the descent toward the site.
  - id: protect-steep
    clause: isi:IV.2.1
    also: ["isi:IV.2.2"]
    picture: {plan: {per_mille: 40, radius: 300, signals: [{signal: red, end: a, distance: ≥75}, {signal: red, end: b, distance: ≥75}]}}
    name:
      uk: Крутий ухил або крива
      en: Steep or sharply curved
    meaning:
      uk: На ухилі від 40‰ або в кривій радіусом до 300 м включно відстань зростає до 75 м. Для закритого перегону інструкція має окремі рисунки, яких тут немає.
      en: At 40‰ or steeper, or on a radius of 300 m or less, the distance grows to 75 m. For a closed track the book has figures of its own, which are not shown here.
  - id: protect-sudden
    clause: isi:IV.2.3
    picture: {plan: {signals: [{signal: red}]}}
    name:
      uk: Бракує сигналів
      en: Too few signals
    meaning:
      uk: Якщо перешкода виникла раптово, а червоних сигналів не вистачає, сигнал негайно ставлять просто на ній. Він має бути червоним з обох боків.
      en: If an obstacle appears suddenly and red signals are short, one goes on the obstacle itself at once. It must be red on both sides.
  - id: protect-slow
    clause: isi:IV.1.4
    picture: {plan: {site: slow, train_from: a, signals: [{signal: yellow, end: a, distance: 80/100/120}, {signal: green, end: b, distance: 80/100/120}]}}
    guessed: true
    name:
      uk: Місце зменшення швидкості
      en: A speed restriction
    meaning:
      uk: Сигнали ставлять за 80, 100 або 120 м від меж місця для поїздів із 4, 5 або 6 вагонів. У кривій їх можна ставити ліворуч.
      en: The signals stand 80, 100 or 120 m from the site's ends for trains of 4, 5 or 6 cars. On a curve they may stand on the left.
  - id: protect-isolated
    clause: isi:IV.3.2
    also: ["isi:IV.3.1"]
    picture: {plan: {layout: isolated, signals: [{signal: red}]}}
    name:
      uk: Станційна колія
      en: A station track
    meaning:
      uk: Стрілки відводять від цього місця й замикають на закладку та замок або зашивають. На самому місці, на осі колії, ставлять червоний сигнал.
      en: The points are set away from the site, and clamped and padlocked or spiked. A red signal stands on the site, on the track's axis.
  - id: protect-open
    clause: isi:IV.3.2
    picture: {plan: {layout: open_points, signals: [{signal: red, end: a, distance: ≥50}, {signal: red, end: b, distance: ≥50}]}}
    name:
      uk: Стрілка не ізолює колію
      en: Points that cannot isolate
    meaning:
      uk: Коли гостряки спрямовані до місця і в'їзд не перекрити, сигнали ставлять з обох боків щонайменше за 50 м.
      en: When blades face the site and cannot keep trains off, signals go on both sides, at least 50 m away.
  - id: protect-near
    clause: isi:IV.3.2
    picture: {plan: {layout: near_points, signals: [{signal: red, end: a, distance: ≥50}, {signal: red, end: b, distance: ≥50}]}}
    name:
      uk: Стрілка ближче ніж за 50 м
      en: Points within 50 m
    meaning:
      uk: Сигнал потрібен на кожній з колій, що сходяться, щонайменше за 50 м від місця.
      en: Each of the converging tracks needs a signal, at least 50 m from the site.
  - id: protect-points
    clause: isi:IV.3.4
    picture: {plan: {layout: points, signals: [{signal: red, end: a, distance: ≥50}, {signal: red, end: b, distance: 5}]}}
    name:
      uk: Перешкода на стрілці
      en: An obstacle on points
    meaning:
      uk: За хрестовиною сигнали стоять на обох коліях за 5 м від граничного стовпчика. З іншого боку — щонайменше за 50 м від гостряків.
      en: Beyond the frog, signals stand on both tracks 5 m from the fouling post. On the other side one stands at least 50 m from the blades.
  - id: protect-locked
    clause: isi:IV.3.3
    picture: {plan: {layout: points_isolated, signals: [{signal: red, end: b, distance: 5}]}}
    name:
      uk: Поруч ізолювальна стрілка
      en: Isolating points nearby
    meaning:
      uk: Сусідню стрілку відводять і замикають або зашивають. Тоді з її боку сигнал не потрібен.
      en: The neighbouring points are set away, and locked or spiked. No signal is then needed on their side.
  - id: protect-yard
    clause: isi:IV.3.5
    picture: {plan: {layout: yard, signals: [{signal: red, end: a, distance: ≥20}, {signal: red, end: b, distance: ≥20}]}}
    name:
      uk: Паркові колії
      en: In the depot yard
    meaning:
      uk: Сигнали ставлять щонайменше за 20 м з кожного боку, звідки може виїхати рухомий склад.
      en: Signals stand at least 20 m away on every side from which stock could come.
  - id: protect-train
    clause: isi:IV.4.2
    picture: {plan: {site: train, train_from: a, signals: [{signal: red, end: a, distance: ≥50}]}}
    name:
      uk: Господарський поїзд
      en: A stopped works train
    meaning:
      uk: Після вимушеної зупинки поїзд огороджують негайно, після іншої — якщо він стоїть понад 5 хвилин. Сигнал ставлять щонайменше за 50 м від хвоста; на ухилі від 40‰ чи в кривій до 300 м — за 75 м.
      en: After a forced stop it is protected at once; after any other, if it stands over 5 minutes. The signal goes at least 50 m behind the tail, or 75 m at 40‰ or more or on a radius of 300 m or less.
  - id: protect-train-both
    clause: isi:IV.4.2
    picture: {plan: {site: train, signals: [{signal: red, end: a, distance: ≥50}, {signal: red, end: b, distance: ≥50}]}}
    name:
      uk: Поїзд з обох боків
      en: A train, at both ends
    meaning:
      uk: Господарський поїзд огороджують і з голови, і з хвоста, якщо він ішов у неправильному напрямку або так прийде допоміжний.
      en: A works train is protected at head and tail if it was running in the wrong direction, or if an assisting train will come that way.
  - id: protect-adjacent
    clause: isi:IV.4.3
    picture: {plan: {site: train, layout: double, signals: [{signal: red, end: a, distance: ≥50}, {signal: red, end: b, distance: ≥50}]}}
    name:
      uk: Перекрито суміжну колію
      en: The next track is fouled
    meaning:
      uk: Огороджують обидві колії, починаючи із суміжної. Доки сигналів не поставлено, подають загальну тривогу.
      en: Both tracks are protected, the adjacent one first. The general alarm is sounded until the signals are up.
