# People and dangers on the line.

hazard-report:
  clause: irp:II.14
  also: ["irp:III.7.6", "irp:III.7.8", "irp:VI.1.8"]
  severity: major
  kept:
    uk: "Доповідь про небезпеку на колії"
    en: "Reported the danger on the line"
  broken:
    uk: "Немає доповіді про небезпеку на колії"
    en: "A danger on the line was not reported"
  statement:
    uk: "Про перешкоду, дим, воду чи пошкодження колії доповісти протягом {report_time} с і назвати місце."
    en: "Report an obstacle, smoke, water or damaged track, with its place, within {report_time} s."
  reason:
    uk: "Машиніст наступного поїзда про це ще не знає."
    en: "The next driver does not know of it yet."
  observed:
    default:
      uk: "Небезпеку на пікеті {picket} було видно о {began}; диспетчер вчасно не отримав доповіді."
      en: "The danger at picket {picket} was in sight at {began}; the dispatcher was not told in time."

collision:
  clause: irp:III.1.4
  also: ["isi:II.1"]
  severity: critical
  kept:
    uk: "Зупинка перед перешкодою"
    en: "Stopped short of the obstacle"
  broken:
    uk: "Зіткнення"
    en: "Collision"
  statement:
    uk: "Вчасно гальмувати, щоб зупинитися перед поїздом, упором чи іншою перешкодою."
    en: "Brake in time to stop short of a train, a buffer stop or any other obstacle."
  reason:
    uk: "Навіть на малій швидкості удар травмує пасажирів."
    en: "Even a slow impact injures passengers."
  observed:
    default:
      uk: "Зіткнення сталося на швидкості {speed} км/год."
      en: "The train struck at {speed} km/h."

people-report:
  clause: irp:III.8.1
  also: ["irp:II.14"]
  severity: major
  kept:
    uk: "Доповідь про людей на колії"
    en: "Reported the people on the track"
  broken:
    uk: "Немає доповіді про людей на колії"
    en: "People on the track were not reported"
  statement:
    uk: "Про людей на колії доповісти протягом {report_time} с і назвати місце."
    en: "Report people on the track, with the place, within {report_time} s."
  reason:
    uk: "Диспетчер має ввімкнути освітлення й попередити поїзди на обох коліях."
    en: "The dispatcher must light the tunnel and warn trains on both tracks."
  observed:
    default:
      uk: "Людину на пікеті {picket} було видно о {began}; диспетчер вчасно не отримав доповіді."
      en: "The person at picket {picket} was in sight at {began}; the dispatcher was not told in time."

people-horn:
  clause: irp:III.8.1
  also: ["isi:IX.2"]
  severity: minor
  kept:
    uk: "Сповіщувальний сигнал людям на колії"
    en: "Sounded the horn for people"
  broken:
    uk: "Не подано сповіщувальний сигнал"
    en: "No horn for people on the track"
  statement:
    uk: "Побачивши на колії сторонніх людей, дати один довгий свисток."
    en: "On seeing trespassers, sound one long blast."
  reason:
    uk: "Людина може не бачити й не чути поїзда."
    en: "They may not have seen or heard the train."
  observed:
    default:
      uk: "Людину було видно з {since}, а довгого свистка не було."
      en: "The person was in sight from {since}, and no long blast was sounded."

people-stop:
  clause: irp:III.8.1
  also: ["isi:VI.4.3"]
  severity: major
  kept:
    uk: "Зупинка перед людиною в габариті"
    en: "Stopped for the person in the gauge"
  broken:
    uk: "Немає негайної зупинки перед людиною"
    en: "Did not stop at once for a person"
  statement:
    uk: "Якщо людина в габариті рухомого складу, негайно зупиняти поїзд."
    en: "When someone is in the gauge, stop the train at once."
  reason:
    uk: "Відійти в тунелі їй майже нікуди."
    en: "In a tunnel there is hardly anywhere to step aside."
  observed:
    default:
      uk: "Людину вже було видно, а поїзд їхав далі."
      en: "The person was in sight, and the train ran on."

people-hit:
  clause: irp:III.8.1
  severity: critical
  kept:
    uk: "Наїзду не допущено"
    en: "Nobody was struck"
  broken:
    uk: "Наїзд на людину"
    en: "A person was struck"
  statement:
    uk: "Зробити все, щоб зупинитися, не доїхавши до людини."
    en: "Do all that can be done to stop short of the person."
  reason:
    uk: "Кожна секунда зволікання додає десятки метрів гальмівного шляху."
    en: "Each second lost adds tens of metres to the stop."
  observed:
    default:
      uk: "Поїзд дійшов до людини на швидкості {speed} км/год."
      en: "The train reached the person at {speed} km/h."

people-pick-up:
  clause: irp:III.8.1
  severity: minor
  kept:
    uk: "Людину взято на поїзд"
    en: "The person was taken aboard"
  broken:
    uk: "Людину залишено в тунелі"
    en: "The person was left in the tunnel"
  statement:
    uk: "Якщо є змога зупинитися, забрати людину з колії на поїзд."
    en: "If the train can be stopped, take the person aboard."
  reason:
    uk: "У тунелі їй загрожують наступний поїзд і контактна рейка."
    en: "In the tunnel they face the next train and the contact rail."
  observed:
    default:
      uk: "Зупинитися було можна, але поїзд проїхав повз людину."
      en: "There was room to stop, but the train went past."

people-slow:
  clause: irp:III.8.1
  severity: major
  kept:
    uk: "Швидкість біля людини знижено"
    en: "Slowed for the person"
  broken:
    uk: "Не знижено швидкість біля людини"
    en: "Did not slow for a person"
  statement:
    uk: "Якщо людина поза габаритом, а зупинитися вже не вдається, знизити швидкість, наскільки це можливо."
    en: "When someone is clear of the gauge and the train cannot be stopped, slow as far as you can."
  reason:
    uk: "Злякана людина може ступити під поїзд."
    en: "A frightened person may step in front of the train."
  observed:
    default:
      uk: "Поїзд проминув людину на швидкості {speed} км/год."
      en: "The train passed the person at {speed} km/h."

people-hand-over:
  clause: irp:III.8.1
  also: ["irp:III.8.4"]
  severity: minor
  kept:
    uk: "Людину передано на станції"
    en: "The person was handed over"
  broken:
    uk: "Людину не передано на станції"
    en: "The person was not handed over"
  statement:
    uk: "Людину, забрану з колії, передати працівникам найближчої станції."
    en: "Hand anyone taken from the track to the staff of the next station."
  reason:
    uk: "Їй може бути потрібна допомога, а метрополітен має з’ясувати, як вона потрапила в тунель."
    en: "They may need help, and the metro must learn how they got in."
  observed:
    default:
      uk: "На станції {station} людину нікому не передали."
      en: "The person was not handed over at {station}."
