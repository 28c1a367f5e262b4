# The cab code. The book names «ОЧ» «НЧ» too.

code-speed:
  clause: pte-ru:18.43
  also: ["pte-ru:18.8", "pte-ru:6.3"]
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

zero-stop:
  clause: pte-ru:18.18
  also: ["pte-ru:18.19", "pte-ru:6.3", "pte-ru:6.4"]
  severity: major
  kept:
    uk: "Зупинка за «0»"
    en: "Stopped on «0»"
  broken:
    uk: "Немає зупинки за «0»"
    en: "Did not stop on «0»"
  statement:
    uk: "За «0», що триває довше за {brief_time} с, спершу зупинити поїзд. Виняток для коротшого «0» місцевий."
    en: "On a «0» that lasts more than {brief_time} s, stop the train first. The exception for a shorter one is local."
  reason:
    uk: "«0» означає поїзд чи червоний вогонь попереду або несправність колії."
    en: "«0» means a train or a red signal ahead, or a fault in the track."
  observed:
    default:
      uk: "«0» з’явився о {since} на рейковому колі {circuit}, а поїзд їхав далі без зупинки."
      en: "«0» appeared at {since} on track circuit {circuit}, and the train ran on without a stop."

och-stop:
  clause: pte-ru:18.18
  also: ["pte-ru:18.19", "pte-ru:6.3", "pte-ru:6.4"]
  severity: major
  kept:
    uk: "Зупинка за «ОЧ»"
    en: "Stopped on «ОЧ»"
  broken:
    uk: "Немає зупинки за «ОЧ»"
    en: "Did not stop on «ОЧ»"
  statement:
    uk: "За «ОЧ» («НЧ») зупинити поїзд. Виняток — збій, що настав після дозвільного коду й тривав до {brief_time} с. Цей виняток місцевий."
    en: "On «ОЧ» («НЧ»), stop the train. The exception is a lapse that follows a permissive code and lasts up to {brief_time} s. That exception is local."
  reason:
    uk: "«ОЧ» може означати зламану рейку чи поїзд попереду. Педаль пильності не замінює зупинки."
    en: "«ОЧ» may mean a broken rail or a train ahead. The vigilance pedal is no substitute for the stop."
  observed:
    default:
      uk: "«ОЧ» з’явилося о {since} на рейковому колі {circuit}, а поїзд їхав далі без зупинки."
      en: "«ОЧ» appeared at {since} on track circuit {circuit}, and the train ran on without a stop."

alternating-stop:
  clause: pte-ru:6.3
  also: ["pte-ru:6.4"]
  severity: major
  kept:
    uk: "Зупинка за чергування «0» та «ОЧ»"
    en: "Stopped on the alternating code"
  broken:
    uk: "Немає зупинки за чергування «0» та «ОЧ»"
    en: "Did not stop on the alternating code"
  statement:
    uk: "Коли «0» та «ОЧ» чергуються, зупинити поїзд."
    en: "When «0» and «ОЧ» alternate, stop the train."
  reason:
    uk: "Кожне з двох показань вимагає зупинки."
    en: "Each of the two calls for a stop."
  observed:
    default:
      uk: "Чергування почалося о {since} на рейковому колі {circuit}, а поїзд їхав далі."
      en: "The codes began to alternate at {since} on track circuit {circuit}, and the train ran on."

platform-code-halt:
  clause: pte-ru:18.10
  also: ["pte-ru:6.3"]
  severity: major
  kept:
    uk: "Зупинка за заборонного коду на станції"
    en: "Stopped at the station on a stop code"
  broken:
    uk: "Станцію за заборонного коду проїхано без зупинки"
    en: "Ran through a station on a stop code"
  statement:
    uk: "Якщо вздовж платформи з’явився «0» чи «ОЧ», зупинитися, навіть маючи вказівку їхати без зупинки."
    en: "When «0» or «ОЧ» appears along a platform, stop, even if told to run through."
  reason:
    uk: "Вказівка про проїзд станції не скасовує показання АЛС."
    en: "Being told to run through does not overrule the ALS."
  observed:
    through:
      uk: "Станцію {station} проїхано за заборонного коду без зупинки."
      en: "The train ran through {station} on a stop code."

stand-time:
  clause: pte-ru:18.22
  severity: major
  kept:
    uk: "Стоянку перед рушанням витримано"
    en: "Stood for the full time"
  broken:
    uk: "Поїзд рушив, не витримавши стоянки"
    en: "Moved off too soon"
  statement:
    uk: "Зупинившись за «0» або перед автоматичним світлофором із заборонним показанням, стояти {stand_time} с, якщо показання не стане дозвільним."
    en: "Having stopped on «0», or at an automatic signal at danger, stand for {stand_time} s unless it clears."
  reason:
    uk: "Найчастіше попереду поїзд, і за цей час він відійде."
    en: "Most often a train is ahead, and this gives it time to draw away."
  observed:
    default:
      uk: "За «0» поїзд рушив після {stood} с стоянки."
      en: "On «0» the train moved off after standing {stood} s."
    signal:
      uk: "Перед світлофором {signal} поїзд стояв лише {stood} с."
      en: "The train stood only {stood} s at signal {signal}."

zero-speed:
  clause: pte-ru:18.26
  also: ["pte-ru:18.10", "pte-ru:18.18", "pte-ru:17.26"]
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
  clause: pte-ru:18.26
  also: ["pte-ru:18.10", "pte-ru:18.18", "pte-ru:17.26"]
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
  clause: pte-ru:17.26
  also: ["pte-ru:6.3"]
  severity: major
  kept:
    uk: "Швидкість поза зоною АЛС-АРШ дотримано"
    en: "Speed kept outside ALS territory"
  broken:
    uk: "Перевищено швидкість поза зоною АЛС-АРШ"
    en: "Too fast outside ALS territory"
  statement:
    uk: "На маневрах по некодованій колії тримати педаль пильності й не перевищувати {uncoded_speed} км/год."
    en: "Shunting over track that has no code, hold the vigilance pedal and keep to {uncoded_speed} km/h."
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

pedal-held:
  clause: pte-ru:18.18
  also: ["pte-ru:18.10", "pte-ru:18.19"]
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

och-hold:
  clause: pte-ru:18.21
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

needless-pedal:
  clause: pte-ru:18.43
  severity: major
  kept:
    uk: "Педаль відпущено, щойно вона стала непотрібна"
    en: "Let the pedal up once it was not needed"
  broken:
    uk: "Педаллю пильності користувалися без потреби"
    en: "Held the pedal without need"
  statement:
    uk: "Коли АЛС-АРШ справна й код дозвільний, не тримати педаль пильності на ходу довше за {pedal_time} с."
    en: "With the ALS-ARS working and a permissive code, do not hold the vigilance pedal for more than {pedal_time} s on the move."
  reason:
    uk: "З натиснутою педаллю АРШ не зупинить поїзд за «0» чи «ОЧ»."
    en: "With the pedal down, the ARS will not stop the train on «0» or «ОЧ»."
  observed:
    default:
      uk: "З {since} поїзд ішов за кодом «{code}» із натиснутою педаллю."
      en: "From {since} the train ran on code «{code}» with the pedal down."
