# Stops that «0», «ОЧ» and the alternating code call for.

zero-stop:
  clause: irp:III.1.7
  also: ["isi:III.3"]
  severity: major
  kept:
    uk: "Зупинка за «0»"
    en: "Stopped on «0»"
  broken:
    uk: "Немає зупинки за «0»"
    en: "Did not stop on «0»"
  statement:
    uk: "За «0», що триває довше за {brief_time} с, спершу зупинити поїзд."
    en: "On a «0» that lasts more than {brief_time} s, stop the train first."
  reason:
    uk: "«0» означає поїзд чи червоний вогонь попереду або несправність колії."
    en: "«0» means a train or a red signal ahead, or a fault in the track."
  observed:
    default:
      uk: "«0» з’явився о {since} на рейковому колі {circuit}, а поїзд їхав далі без зупинки."
      en: "«0» appeared at {since} on track circuit {circuit}, and the train ran on without a stop."

och-stop:
  clause: irp:III.1.8
  also: ["isi:III.3"]
  severity: major
  kept:
    uk: "Зупинка за «ОЧ»"
    en: "Stopped on «ОЧ»"
  broken:
    uk: "Немає зупинки за «ОЧ»"
    en: "Did not stop on «ОЧ»"
  statement:
    uk: "За «ОЧ» зупинити поїзд. Без зупинки можна, лише коли «ОЧ» після дозвільного коду тривало до {brief_time} с або диспетчер попередив про це рейкове коло."
    en: "On «ОЧ», stop the train. No stop is needed only if it followed a permissive code and lasted up to {brief_time} s, or the dispatcher has warned of this track circuit."
  reason:
    uk: "«ОЧ» може означати зламану рейку чи поїзд попереду. Педаль пильності не замінює зупинки."
    en: "«ОЧ» may mean a broken rail or a train ahead. The vigilance pedal is no substitute for the stop."
  observed:
    default:
      uk: "«ОЧ» з’явилося о {since} на рейковому колі {circuit}, а поїзд їхав далі без зупинки."
      en: "«ОЧ» appeared at {since} on track circuit {circuit}, and the train ran on without a stop."

alternating-stop:
  clause: isi:III.3
  severity: critical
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
    uk: "Це показання забороняє рух узагалі."
    en: "This code forbids all movement."
  observed:
    default:
      uk: "Чергування почалося о {since} на рейковому колі {circuit}, а поїзд їхав далі."
      en: "The codes began to alternate at {since} on track circuit {circuit}, and the train ran on."

alternating-stay:
  clause: isi:III.3
  severity: critical
  kept:
    uk: "Стоянка за чергування «0» та «ОЧ»"
    en: "Stood on the alternating code"
  broken:
    uk: "Рух за чергування «0» та «ОЧ»"
    en: "Moved on the alternating code"
  statement:
    uk: "Доки «0» та «ОЧ» чергуються, стояти."
    en: "Stand for as long as «0» and «ОЧ» alternate."
  reason:
    uk: "Педаль пильності відпустить гальма, але права на рух тут не дає."
    en: "The vigilance pedal will release the brakes, but here it gives no right to move."
  observed:
    default:
      uk: "Поїзд рушив, хоча показання й далі чергувалися."
      en: "The train moved off while the codes were still alternating."
