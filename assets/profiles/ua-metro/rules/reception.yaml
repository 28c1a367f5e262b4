# Coming into a station in an unusual way.

entry-on-hand-signal:
  clause: irp:III.2.12
  also: ["irp:III.4.17"]
  severity: critical
  kept:
    uk: "В’їзд на станцію за ручним сигналом"
    en: "Came in on the hand signal"
  broken:
    uk: "В’їзд на станцію без ручного сигналу"
    en: "Came in with no hand signal"
  statement:
    uk: "На частково зайняту колію, а також у неправильному напрямку за наказом в’їжджати лише після зупинки перед платформою й ручного сигналу чергового."
    en: "Enter a partly occupied platform, or any in the wrong direction under an order, only after stopping short of it and getting the officer's hand signal."
  reason:
    uk: "Пасажири такого поїзда не чекають, і лише черговий бачить усю платформу."
    en: "Passengers do not expect this train, and only the officer sees the whole platform."
  observed:
    default:
      uk: "Поїзд в’їхав на станцію {station} без сигналу чергового."
      en: "The train entered {station} with no signal from the officer."

occupied-platform-horn:
  clause: irp:III.2.12
  severity: minor
  kept:
    uk: "Свисток перед частково зайнятою колією"
    en: "Sounded before the partly occupied platform"
  broken:
    uk: "Немає свистка перед частково зайнятою колією"
    en: "Did not sound before the partly occupied platform"
  statement:
    uk: "Зупинившись перед частково зайнятою колією станції, дати три короткі свистки."
    en: "Having stopped short of a partly occupied platform, sound three short blasts."
  reason:
    uk: "Так черговий дізнається, що поїзд стоїть."
    en: "It tells the officer that the train stands."
  observed:
    default:
      uk: "Перед платформою трьох коротких свистків не було."
      en: "Three short blasts were not sounded before the platform."

wrong-way-entry-horn:
  clause: isi:IX.3
  severity: minor
  kept:
    uk: "Свисток перед станцією в неправильному напрямку"
    en: "Sounded before a station in the wrong direction"
  broken:
    uk: "Немає свистка перед станцією в неправильному напрямку"
    en: "Did not sound before a station in the wrong direction"
  statement:
    uk: "Під’їжджаючи до станції в неправильному напрямку, подати короткий і довгий свисток."
    en: "Sound a short and a long blast on nearing a station in the wrong direction."
  reason:
    uk: "Люди на платформі дивляться в інший бік."
    en: "People on the platform are looking the other way."
  observed:
    default:
      uk: "Поїзд в’їхав на станцію без сигналу пильності."
      en: "The train entered the station with no vigilance signal."

entry-speed:
  clause: irp:III.4.17
  also: ["irp:III.2.12", "irp:III.5.12"]
  severity: major
  kept:
    uk: "Швидкість на в’їзді на станцію дотримано"
    en: "Speed kept into the station"
  broken:
    uk: "Перевищено швидкість на в’їзді на станцію"
    en: "Too fast into the station"
  statement:
    uk: "На частково зайняту колію та в неправильному напрямку в’їжджати на станцію не швидше за {entry_speed} км/год. Двостороннього руху це не стосується."
    en: "Enter a partly occupied platform, or any in the wrong direction, at no more than {entry_speed} km/h. Two-way working is exempt."
  reason:
    uk: "Треба могти зупинитися за кілька метрів."
    en: "The train must be able to stop within a few metres."
  observed:
    default:
      uk: "Швидкість сягнула {peak} км/год, а дозволено {limit}."
      en: "The speed reached {peak} km/h; {limit} is allowed."

run-through-horn:
  clause: isi:IX.2
  also: ["irp:III.2.18"]
  severity: minor
  kept:
    uk: "Свисток під час проїзду станції без зупинки"
    en: "Sounded when running through a station"
  broken:
    uk: "Немає свистка під час проїзду станції без зупинки"
    en: "Did not sound when running through a station"
  statement:
    uk: "Проїжджаючи станцію без зупинки, подати довгий свисток."
    en: "Sound a long blast when running through a station."
  reason:
    uk: "Пасажири підходять до краю, чекаючи, що поїзд стане."
    en: "Passengers step to the edge, expecting the train to stop."
  observed:
    default:
      uk: "Станцію {station} проїхано без довгого свистка."
      en: "The train ran through {station} with no long blast."

setting-back:
  clause: isi:VI.4.3
  also: ["irp:IV.1.18", "irp:IV.4.3"]
  severity: critical
  kept:
    uk: "Осаджування в дозволених межах"
    en: "Set back within the limit"
  broken:
    uk: "Недозволене осаджування"
    en: "Set back where it is not allowed"
  statement:
    uk: "Без розпорядження подавати поїзд назад можна лише до знака зупинки, який він проїхав, а на станції — лише якщо кабіна не минула знака «Межа осаджування»."
    en: "Unless told to, set back only to a stop mark that was overrun; at a station, only if the cab has not passed the setting-back sign."
  reason:
    uk: "Далі хвіст уже звільнив колію для наступного поїзда, а машиніст назад не бачить."
    en: "Any further on, the tail has freed track for the next train, and the driver cannot see behind."
  observed:
    default:
      uk: "Поїзд рушив назад там, де це заборонено."
      en: "The train moved backwards where that is forbidden."
