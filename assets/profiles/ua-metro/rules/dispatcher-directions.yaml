# The dispatcher. The wrong direction and two-way working, and opening the track again.

dispatch-opposing:
  seat: dispatcher
  clause: irp:III.4.4
  also: ["irp:III.6.3"]
  severity: critical
  kept:
    uk: "Зустрічні поїзди зупинено заздалегідь"
    en: "Opposing trains were stopped first"
  broken:
    uk: "Зустрічні поїзди не зупинено"
    en: "Opposing trains were not stopped"
  statement:
    uk: "До наказу припинити відправлення поїздів назустріч, а ті, що вже на прилеглому перегоні, зупинити й дістати підтвердження. На закритій колії вони стоять до прибуття поїзда."
    en: "Before the order, stop sending trains toward the move; stop those already on the adjoining run, and get their confirmation. On the closed track they stand until the train has arrived."
  reason:
    uk: "У неправильному напрямку сигнали не розводять поїзди."
    en: "In the wrong direction no signal keeps trains apart."
  observed:
    default:
      uk: "Відправлення поїздів на перегін {run} не припинили."
      en: "Trains were not held back from {run}."
    running:
      uk: "Поїзд № {train} на прилеглому перегоні не підтвердив зупинку."
      en: "Train {train}, on the adjoining run, had not confirmed that it stood."
    sent_on:
      uk: "Поїзд № {train} відправили назустріч колією, яку закрито наказом № {number}."
      en: "Train {train} was sent toward the move, over track that order No. {number} had closed."

dispatch-closure-extent:
  seat: dispatcher
  clause: irp:III.4.3
  also: ["irp:III.4.2", "irp:III.4.6"]
  severity: critical
  kept:
    uk: "Закрито саме ту ділянку"
    en: "The right stretch was closed"
  broken:
    uk: "Ділянку закрито не повністю"
    en: "The stretch was not fully closed"
  statement:
    uk: "Закрити весь шлях поїзда, а за станцією призначення тримати перекритим напівавтоматичний вхідний світлофор або, де його немає, закрити й прилеглий перегін."
    en: "Close the train's whole way; beyond its destination keep the semi-automatic entrance signal closed or, with none, close the adjoining run too."
  reason:
    uk: "Колію приймання треба захистити й з іншого боку."
    en: "The platform must be protected from the other side as well."
  observed:
    default:
      uk: "Треба було закрити колію {track} на ділянці {run}."
      en: "Track {track} had to be closed over {run}."
    entrance:
      uk: "Вхідний світлофор {signal} не перекрили."
      en: "Entrance signal {signal} was not closed."
    reopened:
      uk: "Вхідний світлофор {signal} відкрили, коли ще діяв наказ № {number}."
      en: "Entrance signal {signal} was cleared with order No. {number} still in force."

dispatch-wrong-way-clear:
  seat: dispatcher
  clause: irp:III.4.5
  also: ["irp:III.6.6"]
  severity: critical
  kept:
    uk: "Шлях у неправильному напрямку був вільний"
    en: "The way back was clear"
  broken:
    uk: "Шлях у неправильному напрямку не був вільний"
    en: "The way back was not clear"
  statement:
    uk: "До наказу переконатися, що на шляху немає поїздів, а стрілки стоять по головній колії."
    en: "Before the order, see that no train is in the way and that the points lie for the main track."
  reason:
    uk: "Машиніст покладається тільки на ваш наказ."
    en: "The driver has only your order to go by."
  observed:
    default:
      uk: "На шляху поїзда № {train} був поїзд № {other}."
      en: "Train {other} was in the way of train {train}."
    points:
      uk: "Стрілки {points} не стояли надійно по головній колії."
      en: "Points {points} were not safely set for the main track."

dispatch-wrong-way-ready:
  seat: dispatcher
  clause: irp:III.4.5
  also: ["irp:III.6.6"]
  severity: major
  kept:
    uk: "Рух у неправильному напрямку підготовлено"
    en: "The wrong-direction move was prepared"
  broken:
    uk: "Рух у неправильному напрямку не підготовлено"
    en: "The wrong-direction move was not prepared"
  statement:
    uk: "До наказу ввімкнути освітлення, надіти ковпачки на кнопки стрілок і попередити машиніста. Ковпачки не знімати, доки поїзд не пройде."
    en: "Before the order, have the tunnel lit, cap the points' buttons, and warn the driver. Leave the caps on until the train has passed."
  reason:
    uk: "Маршрут у неправильному напрямку нічим не замкнений."
    en: "Nothing locks a route in the wrong direction."
  observed:
    lights:
      uk: "Ділянку {run} не освітили."
      en: "{run} was not lit."
    driver:
      uk: "Машиніста поїзда № {train} заздалегідь не попередили."
      en: "The driver of train {train} was not told beforehand."
    caps:
      uk: "На кнопках стрілок {points} не було ковпачків."
      en: "Points {points} had no caps."
    uncapped:
      uk: "Ковпачок зі стрілки {points} зняли раніше, ніж поїзд її пройшов."
      en: "The cap came off points {points} before the train was over them."

dispatch-boards:
  seat: dispatcher
  clause: irp:III.4.6
  also: ["irp:III.6.5"]
  severity: major
  kept:
    uk: "Ділянку огороджено до наказу"
    en: "The stretch was protected before the order"
  broken:
    uk: "Ділянку не огороджено"
    en: "The stretch was not protected"
  statement:
    uk: "Затверджувати наказ після доповіді, що переносні сигнали зупинки стоять; для допоміжного поїзда — й передавати теж. Не знімати їх до прибуття поїзда."
    en: "Approve the order only once the portable stop signals are reported in place; for a helper, do not even send it before. Leave them until the train has arrived."
  reason:
    uk: "Щит зупинить машиніста, який наказу не чув."
    en: "A board stops a driver who has not heard the order."
  observed:
    default:
      uk: "Наказ № {number} дали без доповіді про огородження ділянки {run}."
      en: "Order No. {number} was given with no report that {run} was protected."
    removed:
      uk: "Щити на ділянці {run} наказали зняти до прибуття поїзда № {train}."
      en: "The boards were ordered away from {run} before train {train} had arrived."

dispatch-wrong-way-speed:
  seat: dispatcher
  clause: irp:III.4.1
  also: ["irp:III.4.7", "irp:III.4.8"]
  severity: major
  kept:
    uk: "У наказі названо правильну швидкість"
    en: "The order named the right speed"
  broken:
    uk: "У наказі названо зависоку швидкість"
    en: "The order named too high a speed"
  statement:
    uk: "Дозволяти щонайбільше {wrong_way_empty_speed} км/год порожньому поїзду, {wrong_way_speed} — з пасажирами чи за несправжньої зайнятості, {wrong_way_occupied_speed} — на зайнятий перегін."
    en: "Allow at most {wrong_way_empty_speed} km/h to an empty train, {wrong_way_speed} with passengers or over false occupancy, and {wrong_way_occupied_speed} onto an occupied run."
  reason:
    uk: "Кодів АЛС у цьому напрямку немає."
    en: "There are no ALS codes in that direction."
  observed:
    default:
      uk: "Ви дозволили {speed} км/год, а можна щонайбільше {limit}."
      en: "You allowed {speed} km/h; the most is {limit}."

dispatch-one-at-a-time:
  seat: dispatcher
  clause: irp:III.4.14
  severity: critical
  kept:
    uk: "Поїзди повертали по одному"
    en: "Trains were sent back one at a time"
  broken:
    uk: "Другий поїзд відправлено до прибуття першого"
    en: "A second train was sent before the first arrived"
  statement:
    uk: "Давати наказ наступному поїзду лише після повідомлення, що попередній прибув."
    en: "Give the next train its order only once the one before is reported to have arrived."
  reason:
    uk: "Між поїздами, що йдуть назад, немає жодних сигналів."
    en: "No signal separates trains that are going back."
  observed:
    default:
      uk: "Поїзд № {train} дістав наказ, коли про прибуття поїзда № {other} не повідомили."
      en: "Train {train} got its order with no word that train {other} had arrived."

dispatch-two-way-safe:
  seat: dispatcher
  clause: irp:III.5.4
  also: ["irp:III.5.2", "irp:III.5.5"]
  severity: critical
  kept:
    uk: "Ділянку двостороннього руху захищено"
    en: "The two-way stretch was made safe"
  broken:
    uk: "Ділянку двостороннього руху не захищено"
    en: "The two-way stretch was not made safe"
  statement:
    uk: "До наказу звільнити ділянку й прилеглий перегін, припинити відправлення туди, огородити її, перевірити стрілки й перекрити вхідний світлофор. Усе це зберігати до кінця двостороннього руху."
    en: "Before the order, clear the stretch and the run before it, stop sending trains there, protect it, check the points and close the entrance signal. Keep all this until two-way working ends."
  reason:
    uk: "На цій колії має бути тільки один состав."
    en: "There must be only one train on that track."
  observed:
    occupied:
      uk: "На ділянці чи прилеглому перегоні був поїзд № {other}."
      en: "Train {other} was on the stretch or the run before it."
    hold:
      uk: "Відправлення поїздів на перегін {run} не припинили."
      en: "Trains were not held back from {run}."
    boards:
      uk: "Доповіді про огородження ділянки {run} не було."
      en: "Nobody had reported {run} protected."
    points:
      uk: "Стрілки {points} не стояли надійно по головній колії."
      en: "Points {points} were not safely set for the main track."
    entrance:
      uk: "Вхідний світлофор {signal} не перекрили."
      en: "Entrance signal {signal} was not closed."
    lifted:
      uk: "Захист ділянки {run} зняли, коли двосторонній рух ще тривав."
      en: "A protection of {run} was taken off while two-way working went on."

dispatch-two-way-ready:
  seat: dispatcher
  clause: irp:III.5.4
  severity: major
  kept:
    uk: "Двосторонній рух підготовлено"
    en: "Two-way working was prepared"
  broken:
    uk: "Двосторонній рух не підготовлено"
    en: "Two-way working was not prepared"
  statement:
    uk: "До наказу ввімкнути освітлення, надіти ковпачки, попередити машиніста й доручити інструкторові надіслати помічника."
    en: "Before the order, have the tunnel lit, cap the points, warn the driver, and ask the instructor for an assistant."
  reason:
    uk: "Поїзд возитиме пасажирів без кодів АЛС в один бік."
    en: "The train will carry passengers one way with no ALS codes."
  observed:
    lights:
      uk: "Ділянку {run} не освітили."
      en: "{run} was not lit."
    caps:
      uk: "На кнопках стрілок {points} не було ковпачків."
      en: "Points {points} had no caps."
    driver:
      uk: "Машиніста поїзда № {train} заздалегідь не попередили."
      en: "The driver of train {train} was not told beforehand."
    assistant:
      uk: "Помічника на поїзд № {train} не викликали."
      en: "No assistant was called for train {train}."

dispatch-closed-track:
  seat: dispatcher
  clause: irp:III.4.2
  also: ["irp:III.7.3", "irp:III.9.6", "irp:VIII.4.6"]
  severity: critical
  kept:
    uk: "На закриту колію поїздів не відправляли"
    en: "No train was sent onto closed track"
  broken:
    uk: "Поїзд відправлено на закриту колію"
    en: "A train was sent onto closed track"
  statement:
    uk: "Поки діє наказ про закриття, не відправляти на цю колію жодного поїзда, крім названого в ньому."
    en: "While a closure is in force, send no train onto that track but the one that it names."
  reason:
    uk: "Машиніст виконає ваше слово, навіть якщо станція його тримала."
    en: "A driver will act on your word even if the station was holding him."
  observed:
    default:
      uk: "Поїзду № {train} дозволили рушати, хоча колію попереду закрито наказом № {number}."
      en: "Train {train} was told to go although order No. {number} had closed the track ahead."

dispatch-open-too-soon:
  seat: dispatcher
  clause: irp:III.4.18
  also: ["irp:III.4.14", "irp:III.6.22"]
  severity: critical
  kept:
    uk: "Колію відкрито після прибуття поїзда"
    en: "The track was opened after the train arrived"
  broken:
    uk: "Колію відкрито до прибуття поїзда"
    en: "The track was opened before the train arrived"
  statement:
    uk: "Відкривати колію лише після повідомлення, що всі поїзди, які йшли в неправильному напрямку, прибули."
    en: "Open the track only once every train that went in the wrong direction is reported to have arrived."
  reason:
    uk: "Наступний поїзд піде йому назустріч."
    en: "The next train would meet it head-on."
  observed:
    default:
      uk: "Колію відкрили без повідомлення про прибуття поїзда № {train}."
      en: "The track was opened with no word that train {train} had arrived."

dispatch-open-boards:
  seat: dispatcher
  clause: irp:III.4.19
  also: ["irp:III.5.13"]
  severity: major
  kept:
    uk: "Колію відкрито після зняття щитів"
    en: "The track was opened after the boards were gone"
  broken:
    uk: "Колію відкрито до зняття щитів"
    en: "The track was opened with the boards up"
  statement:
    uk: "Передавати наказ про відкриття після доповіді станції, що переносні сигнали знято."
    en: "Send the order to open only once the station reports the portable signals gone."
  reason:
    uk: "Інакше поїзд на повній швидкості зустріне червоний щит."
    en: "Otherwise a train meets a red board at full speed."
  observed:
    default:
      uk: "Доповіді про зняття щитів на ділянці {run} не було."
      en: "Nobody had reported the boards gone from {run}."

dispatch-open-due:
  seat: dispatcher
  clause: irp:III.4.18
  also: ["irp:III.6.22"]
  severity: minor
  kept:
    uk: "Колію відкрито без зволікання"
    en: "The track was opened promptly"
  broken:
    uk: "З відкриттям колії забарилися"
    en: "The track was opened late"
  statement:
    uk: "Відкрити колію наказом упродовж {dispatch_time} с після повідомлення про прибуття."
    en: "Open the track by an order within {dispatch_time} s of the word that the train has arrived."
  reason:
    uk: "Поки діє наказ про закриття, лінія стоїть."
    en: "While the closure stands, so does the line."
  observed:
    default:
      uk: "Поїзд прибув о {since}, а наказ № {number} і далі діяв."
      en: "The train arrived at {since}, and order No. {number} stayed in force."
