# Running in the wrong direction.

wrong-way-authority:
  clause: irp:III.4.11
  also: ["irp:III.4.1", "irp:III.6.5"]
  severity: critical
  kept:
    uk: "Рух у неправильному напрямку за наказом"
    en: "Went the wrong direction on authority"
  broken:
    uk: "Рух у неправильному напрямку без наказу"
    en: "Went the wrong direction with no authority"
  statement:
    uk: "Вирушати в неправильному напрямку лише з копією наказу ДУ-63М на свій поїзд."
    en: "Set off in the wrong direction only with a ДУ-63М copy made out for this train."
  reason:
    uk: "Поки колію не закрито наказом, назустріч може йти поїзд."
    en: "Until an order closes the track, a train may be coming the other way."
  observed:
    default:
      uk: "Поїзд рушив у неправильному напрямку без копії наказу."
      en: "The train set off in the wrong direction with no copy of an order."

wrong-way-speed:
  clause: irp:III.4.1
  severity: major
  kept:
    uk: "Швидкість у неправильному напрямку дотримано"
    en: "Speed kept in the wrong direction"
  broken:
    uk: "Перевищено швидкість у неправильному напрямку"
    en: "Too fast in the wrong direction"
  statement:
    uk: "У неправильному напрямку: {wrong_way_occupied_speed} км/год, якщо перегін зайнято; {wrong_way_speed} з увімкненою АРШ; {wrong_way_empty_speed} порожнім составом із вимкненою АРШ."
    en: "In the wrong direction: {wrong_way_occupied_speed} km/h on an occupied section; {wrong_way_speed} with the ARS on; {wrong_way_empty_speed} when empty with the ARS off."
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
