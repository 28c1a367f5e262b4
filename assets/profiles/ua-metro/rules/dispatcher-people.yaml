# The dispatcher. People in the tunnel, and the contact rail.

dispatch-people-warning:
  seat: dispatcher
  clause: irp:III.8.2
  severity: critical
  kept:
    uk: "Машиністів попереджено про людей"
    en: "Drivers were warned of the people"
  broken:
    uk: "Машиніста не попереджено про людей"
    en: "A driver was not warned of the people"
  statement:
    uk: "Попередити про людей поїзди обох колій: найближчі — упродовж {protect_time} с, решту — до відправлення на цей перегін."
    en: "Warn the trains on both tracks of the people: the nearest within {protect_time} s, the rest before they leave for that run."
  reason:
    uk: "З повної швидкості поїзд перед людиною не зупиниться."
    en: "From full speed a train cannot stop short of a person."
  observed:
    default:
      uk: "Поїзд № {train} вчасно не попередили."
      en: "Train {train} was not warned in time."
    sent_in:
      uk: "Поїзд № {train} вирушив на перегін із людьми без попередження."
      en: "Train {train} left for the run with the people unwarned."

dispatch-people-order:
  seat: dispatcher
  clause: irp:III.8.2
  severity: minor
  kept:
    uk: "Попередження почато з найближчих поїздів"
    en: "The nearest trains were warned first"
  broken:
    uk: "Попередження почато не з найближчих поїздів"
    en: "A far train was warned before a near one"
  statement:
    uk: "Спершу попереджати поїзди на цьому перегоні й ті, що на нього відправляються."
    en: "Warn first the trains on that run and those about to leave for it."
  reason:
    uk: "У них найменше часу."
    en: "They have the least time."
  observed:
    default:
      uk: "Поїзд № {train} попередили раніше за ближчий поїзд № {other}."
      en: "Train {train} was warned before train {other}, which was nearer."

dispatch-people-lights:
  seat: dispatcher
  clause: irp:III.8.2
  also: ["irp:III.8.5"]
  severity: major
  kept:
    uk: "Тунель із людьми освітлено"
    en: "The tunnel with the people was lit"
  broken:
    uk: "Тунель із людьми не освітлено"
    en: "The tunnel with the people was not lit"
  statement:
    uk: "Упродовж {protect_time} с увімкнути все освітлення обох тунелів і не вимикати, доки там люди."
    en: "Within {protect_time} s have both tunnels fully lit, and keep them so while the people are there."
  reason:
    uk: "За світла машиніст помітить людину раніше."
    en: "In the light a driver sees a person sooner."
  observed:
    default:
      uk: "Ділянку {run} не освітили."
      en: "{run} was not lit."
    put_out:
      uk: "Освітлення на перегоні {run} вимкнули, коли там ще були люди."
      en: "The lights on {run} were put out with the people still there."

dispatch-people-met:
  seat: dispatcher
  clause: irp:III.8.2
  severity: minor
  kept:
    uk: "Зустріч поїздів організовано"
    en: "The trains were to be met"
  broken:
    uk: "Зустріч поїздів не організовано"
    en: "Nobody was to meet the trains"
  statement:
    uk: "Упродовж {dispatch_time} с доручити поліції або станціям зустрічати поїзди з цього перегону."
    en: "Within {dispatch_time} s, have the police or the stations meet the trains from that run."
  reason:
    uk: "Машиністові треба комусь передати людей, яких він забере."
    en: "The driver needs someone to hand the people over to."
  observed:
    default:
      uk: "Зустрічати поїзди з перегону {run} нікому не доручили."
      en: "Nobody was told to meet the trains from {run}."

dispatch-people-over:
  seat: dispatcher
  clause: irp:III.8.5
  severity: minor
  kept:
    uk: "Освітлення вимкнено, коли людей вивели"
    en: "The lights were put out once the people had gone"
  broken:
    uk: "Освітлення лишили ввімкненим"
    en: "The lights were left on"
  statement:
    uk: "Упродовж {dispatch_time} с після повідомлення, що людей немає, розпорядитися вимкнути освітлення."
    en: "Within {dispatch_time} s of the word that the people have gone, have the lights put out."
  reason:
    uk: "Освітлений тунель каже машиністам, що в ньому хтось є."
    en: "A lit tunnel tells drivers that someone is in it."
  observed:
    default:
      uk: "Людей вивели о {since}, а перегін {run} лишився освітленим."
      en: "The people had gone at {since}, and {run} stayed lit."

dispatch-power-off:
  seat: dispatcher
  clause: irp:V.6
  also: ["irp:III.8.4"]
  severity: major
  kept:
    uk: "Напругу знято на вимогу машиніста"
    en: "The contact rail was cut on request"
  broken:
    uk: "Напругу не знято"
    en: "The contact rail was not cut"
  statement:
    uk: "На вимогу машиніста впродовж {protect_time} с дати наказ про зняття напруги з контактної рейки."
    en: "Within {protect_time} s of a driver's request, order the contact rail to be cut."
  reason:
    uk: "Людина поруч із рейкою під напругою може загинути."
    en: "A person beside a live rail may be killed."
  observed:
    default:
      uk: "Поїзд № {train} просив зняти напругу о {since}, а наказу вчасно не було."
      en: "Train {train} asked for the rail to be cut at {since}, and no order came in time."
