# Speeds that the cab code sets.

code-speed:
  clause: irp:III.1.4
  also: ["isi:III.3"]
  severity: major
  kept:
    uk: "Швидкість у межах коду АЛС"
    en: "Speed within the ALS code"
  broken:
    uk: "Перевищено швидкість за кодом АЛС"
    en: "Faster than the ALS code"
  statement:
    uk: "Не перевищувати швидкість, яку показує АЛС."
    en: "Run no faster than the ALS shows."
  reason:
    uk: "Код враховує гальмівний шлях і обмеження на колії. АРШ лише страхує машиніста."
    en: "The code allows for braking distance and line limits. The ARS is only a safeguard."
  observed:
    default:
      uk: "За коду «{code}» швидкість сягнула {peak} км/год."
      en: "On code «{code}» the speed reached {peak} km/h."
    ars:
      uk: "За коду «{code}» поїзд ішов у тязі, доки на швидкості {peak} км/год не втрутилася АРШ."
      en: "On code «{code}» the train stayed on power until the ARS stepped in at {peak} km/h."

warning-code:
  clause: irp:III.1.6
  also: ["irp:III.1.4", "irp:III.1.5"]
  severity: minor
  kept:
    uk: "Швидкість знижено за попереджувальним кодом"
    en: "Slowed for the warning code"
  broken:
    uk: "Не знижено швидкість за попереджувальним кодом"
    en: "Did not slow for the warning code"
  statement:
    uk: "Якщо попереджувальний код нижчий, пригальмувати до нього ще на цьому рейковому колі, не чекаючи АРШ."
    en: "When the warning code is lower, slow to it on this track circuit, before the ARS has to."
  reason:
    uk: "Примусове гальмування різке для пасажирів і з’їдає запас гальмівного шляху."
    en: "Forced braking is rough on passengers and uses up the margin for stopping."
  observed:
    default:
      uk: "Після попередження «{code}» поїзд в’їхав на рейкове коло {circuit} зі швидкістю {speed} км/год."
      en: "Warned of «{code}», the train entered track circuit {circuit} at {speed} km/h."

warning-stop-code:
  clause: irp:III.1.6
  also: ["irp:III.1.4"]
  severity: major
  kept:
    uk: "Швидкість знижено перед «0» чи «ОЧ»"
    en: "Slowed for a warning «0» or «ОЧ»"
  broken:
    uk: "Не знижено швидкість перед «0» чи «ОЧ»"
    en: "Did not slow for a warning «0» or «ОЧ»"
  statement:
    uk: "За попереджувального «0» чи «ОЧ» пригальмувати до {warning_stop_speed} км/год і бути готовим зупинитися."
    en: "On a warning «0» or «ОЧ», slow to {warning_stop_speed} km/h and be ready to stop."
  reason:
    uk: "За наступним рейковим колом може стояти поїзд або горіти червоний."
    en: "A train or a red signal may stand just beyond the next track circuit."
  observed:
    default:
      uk: "Після попередження «{code}» поїзд в’їхав на рейкове коло {circuit} зі швидкістю {speed} км/год."
      en: "Warned of «{code}», the train entered track circuit {circuit} at {speed} km/h."

zero-speed:
  clause: irp:III.1.7
  also: ["irp:III.1.11", "irp:III.2.11"]
  severity: major
  kept:
    uk: "Швидкість за «0» дотримано"
    en: "Speed kept on «0»"
  broken:
    uk: "Перевищено швидкість за «0»"
    en: "Too fast on «0»"
  statement:
    uk: "За «0» їхати з натиснутою педаллю пильності й не швидше за {zero_speed} км/год, доки не з’явиться дозвільний код."
    en: "On «0», hold the vigilance pedal and keep to {zero_speed} km/h until a permissive code appears."
  reason:
    uk: "Попереду може бути поїзд, і зупинитися треба в межах видимості."
    en: "There may be a train ahead, and you must stop within sight."
  observed:
    default:
      uk: "За «0» швидкість сягнула {peak} км/год."
      en: "On «0» the speed reached {peak} km/h."
    ars:
      uk: "За «0» поїзд ішов у тязі, доки на швидкості {peak} км/год не втрутилася АРШ."
      en: "On «0» the train stayed on power until the ARS stepped in at {peak} km/h."

och-speed:
  clause: irp:III.1.8
  also: ["irp:III.1.11", "irp:III.2.11", "irp:VII.34"]
  severity: major
  kept:
    uk: "Швидкість за «ОЧ» дотримано"
    en: "Speed kept on «ОЧ»"
  broken:
    uk: "Перевищено швидкість за «ОЧ»"
    en: "Too fast on «ОЧ»"
  statement:
    uk: "За «ОЧ» їхати з натиснутою педаллю пильності й не швидше за {och_speed} км/год, доки не з’явиться дозвільний код."
    en: "On «ОЧ», hold the vigilance pedal and keep to {och_speed} km/h until a permissive code appears."
  reason:
    uk: "На цьому рейковому колі може бути зламана рейка або інший поїзд."
    en: "This track circuit may have a broken rail or another train on it."
  observed:
    default:
      uk: "За «ОЧ» швидкість сягнула {peak} км/год."
      en: "On «ОЧ» the speed reached {peak} km/h."
    ars:
      uk: "За «ОЧ» поїзд ішов у тязі, доки на швидкості {peak} км/год не втрутилася АРШ."
      en: "On «ОЧ» the train stayed on power until the ARS stepped in at {peak} km/h."

uncoded-speed:
  clause: isi:III.3
  severity: major
  kept:
    uk: "Швидкість поза зоною АЛС-АРШ дотримано"
    en: "Speed kept outside ALS territory"
  broken:
    uk: "Перевищено швидкість поза зоною АЛС-АРШ"
    en: "Too fast outside ALS territory"
  statement:
    uk: "Там, де АЛС-АРШ не діє, тримати педаль пильності, не перевищувати {uncoded_speed} км/год і керуватися світлофорами."
    en: "Where there is no ALS-ARS, hold the vigilance pedal, keep to {uncoded_speed} km/h and go by the signals."
  reason:
    uk: "Тут код не попередить про перешкоду."
    en: "No code will warn of an obstacle here."
  observed:
    default:
      uk: "Поза зоною АЛС-АРШ швидкість сягнула {peak} км/год."
      en: "Outside ALS territory the speed reached {peak} km/h."
    ars:
      uk: "Поза зоною АЛС-АРШ поїзд ішов у тязі, доки на швидкості {peak} км/год не втрутилася АРШ."
      en: "Outside ALS territory the train stayed on power until the ARS stepped in at {peak} km/h."

och-hold:
  clause: irp:II.15
  also: ["irp:III.1.8"]
  severity: major
  kept:
    uk: "Малу швидкість після «ОЧ» витримано"
    en: "Low speed held after «ОЧ»"
  broken:
    uk: "Зарано збільшено швидкість після «ОЧ»"
    en: "Sped up too soon after «ОЧ»"
  statement:
    uk: "Коли «ОЧ» змінилося дозвільним кодом, ще щонайменше {hold_time} с не перевищувати {hold_speed} км/год. Виняток: короткочасне «ОЧ» після дозвільного коду."
    en: "When «ОЧ» gives way to a permissive code, keep to {hold_speed} km/h for at least {hold_time} s more. A brief «ОЧ» after a permissive code is the exception."
  reason:
    uk: "Під вагонами ще може бути зламана рейка, яку голова поїзда вже проминула."
    en: "The cars may still be on a broken rail that the cab has already passed."
  observed:
    default:
      uk: "Код «{code}» з’явився о {since}. Уже через {after} с швидкість перевищила {limit} км/год і сягнула {peak}."
      en: "Code «{code}» appeared at {since}. After only {after} s the speed was over {limit} km/h, and it reached {peak}."

pedal-held:
  clause: irp:III.1.8
  also: ["irp:III.1.7", "irp:III.1.11", "isi:III.3"]
  severity: minor
  kept:
    uk: "Педаль пильності натиснуто під час руху"
    en: "Held the vigilance pedal while moving"
  broken:
    uk: "Відпущено педаль пильності"
    en: "Let go of the vigilance pedal"
  statement:
    uk: "Рухаючись за «0» чи «ОЧ», весь час тримати педаль пильності."
    en: "Hold the vigilance pedal all the while the train moves on «0» or «ОЧ»."
  reason:
    uk: "Педаль підтверджує, що машиніст пильнує колію, якої не перевіряє АЛС."
    en: "The pedal shows that the driver is watching track that the ALS cannot vouch for."
  observed:
    default:
      uk: "За «{code}» педаль було відпущено без гальмування, і поїзд загальмувала АРШ."
      en: "On «{code}» the pedal was up and the driver was not braking; the ARS braked the train."
