# The driver sent to a train that has stopped and does not answer.

silent-full-brake:
  clause: irp:III.6.25
  severity: major
  kept:
    uk: "Повне службове гальмування перед виходом"
    en: "Made a full service application"
  broken:
    uk: "Вихід із кабіни без повного службового гальмування"
    en: "Left the cab with no full service application"
  statement:
    uk: "Зупинившись перед поїздом, що не відповідає, поставити кран машиніста на повне службове гальмування."
    en: "Having stopped short of a silent train, put the driver's valve to full service."
  reason:
    uk: "Состав залишиться без машиніста."
    en: "The train is about to be left with no driver."
  observed:
    default:
      uk: "Машиніст вийшов із кабіни, а кран не стояв на останньому ступені."
      en: "The driver left the cab with the valve short of its last step."

silent-secure:
  clause: irp:III.6.25
  severity: critical
  kept:
    uk: "Свій поїзд закріплено"
    en: "Secured the train"
  broken:
    uk: "Свій поїзд залишено незакріпленим"
    en: "Left the train unsecured"
  statement:
    uk: "Перед виходом на колію закріпити свій поїзд. Спосіб визначає метрополітен; тут це стоянкове гальмо."
    en: "Secure the train before stepping down. The metro sets the method; here it is the parking brake."
  reason:
    uk: "Повітря витікає, і поїзд може покотитися на машиніста."
    en: "Air leaks away, and the train may roll onto its driver."
  observed:
    default:
      uk: "Машиніст вийшов із кабіни, не ввімкнувши стоянкового гальма."
      en: "The driver left the cab with the parking brake off."

silent-stop-report:
  clause: irp:III.6.25
  severity: minor
  kept:
    uk: "Доповідь про зупинку перед поїздом"
    en: "Reported the stop short of the train"
  broken:
    uk: "Немає доповіді про зупинку перед поїздом"
    en: "The stop short of the train was not reported"
  statement:
    uk: "Про зупинку перед поїздом, що не відповідає, доповісти диспетчеру протягом {report_time} с."
    en: "Report the stop short of a silent train within {report_time} s."
  reason:
    uk: "Для диспетчера це перша звістка з місця."
    en: "It is the dispatcher's first word from the spot."
  observed:
    default:
      uk: "Поїзд зупинився о {since}; диспетчер вчасно про це не почув."
      en: "The train stopped at {since}; the dispatcher was not told in time."

silent-walk:
  clause: irp:III.6.25
  severity: major
  kept:
    uk: "Машиніст дійшов до несправного поїзда"
    en: "Walked to the failed train"
  broken:
    uk: "Машиніст не пішов до несправного поїзда"
    en: "Did not walk to the failed train"
  statement:
    uk: "Дійти колією до поїзда, що не відповідає, і розшукати його машиніста."
    en: "Walk along the track to the silent train, and find its driver."
  reason:
    uk: "Зв’язку з ним немає, тож інакше не дізнатися, що сталося."
    en: "With no radio there is no other way to learn what is wrong."
  observed:
    default:
      uk: "Поїзд зупинився о {since}, але до несправного поїзда машиніст вчасно не дійшов."
      en: "The train stopped at {since}, but its driver did not reach the other in time."

silent-absent-report:
  clause: irp:III.6.25
  severity: minor
  kept:
    uk: "Доповідь, що машиніста біля поїзда немає"
    en: "Reported that its driver was not there"
  broken:
    uk: "Немає доповіді про відсутність машиніста"
    en: "The driver's absence was not reported"
  statement:
    uk: "Не заставши машиніста біля поїзда, доповісти про це з хвостової кабіни протягом {report_time} с."
    en: "If its driver is not by the train, report that from its rear cab within {report_time} s."
  reason:
    uk: "Можливо, допомога потрібна самому машиністові."
    en: "It may be the driver who needs help."
  observed:
    default:
      uk: "О {since} машиніста біля поїзда не виявилося; диспетчер вчасно про це не почув."
      en: "At {since} its driver was not there; the dispatcher was not told in time."

silent-presence:
  clause: irp:III.6.25
  severity: major
  kept:
    uk: "Машиніста сповіщено про свою присутність"
    en: "Told its driver of being aboard"
  broken:
    uk: "Машиніста не сповіщено про свою присутність"
    en: "Did not tell its driver of being aboard"
  statement:
    uk: "Зайшовши до хвостової кабіни чужого поїзда, дати знати про себе його машиністові гучномовним зв’язком."
    en: "On entering the other train's rear cab, tell its driver over the loudspeakers."
  reason:
    uk: "Не знаючи про вас, він може рушити."
    en: "A driver who does not know may move the train."
  observed:
    default:
      uk: "Машиніст зайшов до несправного поїзда о {since} і не дав про себе знати."
      en: "The driver boarded the failed train at {since} and did not say so."
