# Running in the wrong direction.

wrong-way-authority:
  clause: irp:III.4.11
  also: ["irp:III.4.1", "irp:III.6.5", "irp:III.4.12", "irp:III.5.7", "irp:III.5.12"]
  severity: critical
  kept:
    uk: "Рух у неправильному напрямку за наказом"
    en: "Went the wrong direction on authority"
  broken:
    uk: "Рух у неправильному напрямку без наказу"
    en: "Went the wrong direction with no authority"
  statement:
    uk: "Вирушати в неправильному напрямку зі станції лише з копією наказу ДУ-63М чи дозволом ДУ-56М на свій поїзд, а з перегону — за повтореним усним наказом."
    en: "Set off in the wrong direction only with a ДУ-63М or ДУ-56М made out for this train; from the tunnel, on an oral order, repeated."
  reason:
    uk: "Поки колію не закрито наказом, назустріч може йти поїзд."
    en: "Until an order closes the track, a train may be coming the other way."
  observed:
    default:
      uk: "Поїзд рушив у неправильному напрямку без чинного наказу чи дозволу."
      en: "The train set off in the wrong direction with no order or permit in force."

wrong-way-speed:
  clause: irp:III.4.1
  also: ["irp:III.4.8", "irp:III.5.1", "irp:III.5.9", "irp:III.5.12"]
  severity: major
  kept:
    uk: "Швидкість у неправильному напрямку дотримано"
    en: "Speed kept in the wrong direction"
  broken:
    uk: "Перевищено швидкість у неправильному напрямку"
    en: "Too fast in the wrong direction"
  statement:
    uk: "У неправильному напрямку: {wrong_way_occupied_speed} км/год, якщо перегін зайнято; {wrong_way_speed} з увімкненою АРШ; {wrong_way_empty_speed} з вимкненою АРШ, порожнім составом або з помічником. Наказ може встановити меншу швидкість."
    en: "In the wrong direction: {wrong_way_occupied_speed} km/h on an occupied section; {wrong_way_speed} with the ARS on; {wrong_way_empty_speed} with the ARS off, when empty or with an assistant, unless the order says less."
  reason:
    uk: "У цьому напрямку колію не кодовано, і про перешкоду ніщо не попередить."
    en: "The track is not coded for this direction, so nothing warns of what is ahead."
  observed:
    default:
      uk: "У неправильному напрямку швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "In the wrong direction the speed reached {peak} km/h; {limit} is allowed."

wrong-way-pedal:
  clause: irp:III.4.1
  also: ["irp:III.6.21"]
  severity: minor
  kept:
    uk: "Педаль пильності натиснуто в неправильному напрямку"
    en: "Held the pedal in the wrong direction"
  broken:
    uk: "У неправильному напрямку відпущено педаль"
    en: "Let go of the pedal in the wrong direction"
  statement:
    uk: "Увесь шлях у неправильному напрямку тримати педаль пильності."
    en: "Hold the vigilance pedal all the way in the wrong direction."
  reason:
    uk: "Коду тут немає, тож поїзд оберігає лише машиніст."
    en: "There is no code here, so only the driver protects the train."
  observed:
    default:
      uk: "Педаль було відпущено без гальмування, і поїзд загальмувався сам."
      en: "The pedal was up and the driver was not braking; the train braked by itself."

wrong-way-horn:
  clause: isi:IX.2
  also: ["irp:III.3.4"]
  severity: minor
  kept:
    uk: "Свистки в неправильному напрямку"
    en: "Sounded in the wrong direction"
  broken:
    uk: "Рух у неправильному напрямку без свистків"
    en: "Ran the wrong direction in silence"
  statement:
    uk: "У неправильному напрямку повторювати довгий свисток щонайменше раз на {horn_interval} с руху."
    en: "In the wrong direction, repeat a long blast at least every {horn_interval} s of running."
  reason:
    uk: "З цього боку поїзда ніхто не чекає."
    en: "Nobody expects a train from this side."
  observed:
    default:
      uk: "Поїзд надто довго йшов без довгого свистка."
      en: "The train ran too long with no long blast."

wrong-way-empty:
  clause: irp:III.4.10
  severity: major
  kept:
    uk: "У неправильному напрямку — без пасажирів"
    en: "Went the wrong direction empty"
  broken:
    uk: "У неправильному напрямку з пасажирами"
    en: "Took passengers in the wrong direction"
  statement:
    uk: "Перед відправленням зі станції в неправильному напрямку висадити пасажирів. Винятки: двосторонній рух і дозвіл ДУ-56М."
    en: "Detrain before leaving a station in the wrong direction, except in two-way working or on a ДУ-56М."
  reason:
    uk: "У цьому напрямку поїзд не захищає сигналізація."
    en: "No signalling protects the train in this direction."
  observed:
    default:
      uk: "Поїзд вирушив у неправильному напрямку з пасажирами."
      en: "The train left in the wrong direction with passengers."
