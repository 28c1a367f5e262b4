# Poor visibility, water, defects and alarms.

visibility-speed:
  clause: irp:III.7.1
  also: ["irp:III.7.3"]
  severity: major
  kept:
    uk: "Швидкість відповідала поганій видимості"
    en: "Speed suited the poor visibility"
  broken:
    uk: "Зашвидко для поганої видимості"
    en: "Too fast for the poor visibility"
  statement:
    uk: "У тумані чи диму їхати так, щоб устигнути зупинитися в межах видимого; коли видно не далі {blind_sight} м — {blind_speed} км/год."
    en: "In fog or smoke, run so as to stop within sight; at {blind_speed} km/h when that is {blind_sight} m or less."
  reason:
    uk: "Код не попередить ні про людину, ні про перешкоду."
    en: "No code warns of a person or an obstacle."
  observed:
    default:
      uk: "Видно було {sight} м, а швидкість становила {speed} км/год замість щонайбільше {limit}."
      en: "With {sight} m in sight the speed was {speed} km/h, where {limit} is the most."

visibility-report:
  clause: irp:III.7.1
  also: ["irp:II.14"]
  severity: major
  kept:
    uk: "Доповідь про погану видимість"
    en: "Reported the poor visibility"
  broken:
    uk: "Немає доповіді про погану видимість"
    en: "Did not report the poor visibility"
  statement:
    uk: "Про погану видимість доповісти протягом {report_time} с, назвавши місце."
    en: "Report poor visibility within {report_time} s, with its place."
  reason:
    uk: "Диспетчер попередить наступні поїзди або закриє перегін."
    en: "The dispatcher will warn the next trains, or close the track."
  observed:
    default:
      uk: "Це сталося о {since}; диспетчер вчасно про це не почув."
      en: "It happened at {since}; the dispatcher was not told in time."

visibility-horn:
  clause: irp:III.7.1
  also: ["isi:IX.2"]
  severity: minor
  kept:
    uk: "Свисток за поганої видимості"
    en: "Sounded in poor visibility"
  broken:
    uk: "Немає свистка за поганої видимості"
    en: "Did not sound in poor visibility"
  statement:
    uk: "За поганої видимості подавати довгий свисток щонайменше раз на {horn_interval} с руху."
    en: "In poor visibility, sound a long blast at least every {horn_interval} s of running."
  reason:
    uk: "Поїзд почують раніше, ніж побачать."
    en: "The train is heard before it is seen."
  observed:
    default:
      uk: "Поїзд надто довго йшов без довгого свистка."
      en: "The train ran too long with no long blast."

water-speed:
  clause: irp:III.7.8
  also: ["irp:III.7.9"]
  severity: major
  kept:
    uk: "Швидкість на затопленій колії дотримано"
    en: "Speed kept through the water"
  broken:
    uk: "Перевищено швидкість на затопленій колії"
    en: "Too fast through the water"
  statement:
    uk: "Вода нижче головки рейки: {water_speed} км/год у тунелі й {water_open_speed} на поверхні. Вище головки: {deep_water_speed}."
    en: "Water below the rail head: {water_speed} km/h in the tunnel and {water_open_speed} on the surface. Over the rail head: {deep_water_speed}."
  reason:
    uk: "Вода ховає розмиту колію й заливає обладнання під вагонами."
    en: "Water hides a washout, and floods the gear under the cars."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

defect-speed:
  clause: irp:VI.1.8
  severity: major
  kept:
    uk: "Швидкість на пошкодженій колії дотримано"
    en: "Speed kept over the damaged track"
  broken:
    uk: "Перевищено швидкість на пошкодженій колії"
    en: "Too fast over the damaged track"
  statement:
    uk: "Помітивши пошкодження колії, знизити швидкість або зупинитися. Цифру {passing_speed} км/год встановлено на місці."
    en: "Slow down or stop for damaged track. The figure of {passing_speed} km/h is local."
  reason:
    uk: "Наскільки воно небезпечне, з кабіни не оцінити."
    en: "How bad it is cannot be judged from the cab."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

general-alarm:
  clause: isi:X.2
  severity: minor
  kept:
    uk: "Сигнал загальної тривоги подано"
    en: "Sounded the general alarm"
  broken:
    uk: "Сигнал загальної тривоги не подано"
    en: "Did not sound the general alarm"
  statement:
    uk: "Виявивши перешкоду чи пошкодження колії там, де немає радіозв’язку, подати один довгий і три короткі свистки."
    en: "On finding an obstacle or damaged track where there is no radio, sound one long blast and three short."
  reason:
    uk: "Поки ви йдете до телефона, це єдине попередження для інших."
    en: "Until the telephone is reached, it is the only warning that others get."
  observed:
    default:
      uk: "Небезпеку виявлено о {since}; сигналу тривоги не було."
      en: "The danger was seen at {since}; no alarm was sounded."

fire-alarm:
  clause: isi:X.3
  severity: minor
  kept:
    uk: "Сигнал пожежної тривоги подано"
    en: "Sounded the fire alarm"
  broken:
    uk: "Сигнал пожежної тривоги не подано"
    en: "Did not sound the fire alarm"
  statement:
    uk: "Виявивши дим у тунелі там, де немає радіозв’язку, подати один довгий і два короткі свистки."
    en: "On finding smoke in the tunnel where there is no radio, sound one long blast and two short."
  reason:
    uk: "Поки ви йдете до телефона, це єдине попередження для інших."
    en: "Until the telephone is reached, it is the only warning that others get."
  observed:
    default:
      uk: "Дим виявлено о {since}; сигналу тривоги не було."
      en: "The smoke was seen at {since}; no alarm was sounded."

false-alarm:
  clause: isi:X.2
  also: ["isi:X.3"]
  severity: major
  kept:
    uk: "Без хибної тривоги"
    en: "No false alarm"
  broken:
    uk: "Хибний сигнал тривоги"
    en: "A false alarm"
  statement:
    uk: "Подавати сигнали тривоги лише тоді, коли щось сталося."
    en: "Sound an alarm only when something is wrong."
  reason:
    uk: "За цим сигналом люди кидають роботу й біжать на допомогу."
    en: "People drop their work and run to help when they hear it."
  observed:
    default:
      uk: "Сигнал тривоги подано без жодної причини."
      en: "An alarm was sounded with no cause."

flashing-lights-call:
  clause: isi:XII.2
  severity: major
  kept:
    uk: "Вихід на зв’язок за миготінням освітлення"
    en: "Called in when the lights flashed"
  broken:
    uk: "Миготіння освітлення залишено без уваги"
    en: "Ignored the flashing lights"
  statement:
    uk: "Якщо освітлення в тунелі миготить, протягом {report_time} с викликати диспетчера."
    en: "If the tunnel lights flash, call the dispatcher within {report_time} s."
  reason:
    uk: "Так диспетчер кличе тих, кого не чує по радіо."
    en: "That is how the dispatcher calls those whom the radio does not reach."
  observed:
    default:
      uk: "Освітлення почало миготіти о {since}; диспетчера вчасно не викликано."
      en: "The lights began to flash at {since}; the dispatcher was not called in time."
