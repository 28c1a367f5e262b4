title: {uk: "Перший нічний рейс", en: "First night trip"}
briefing:
  uk: >-
    Ніч, напругу знято, увімкнено автоблокування. Ви ведете дрезину з двома платформами від Північної до
    Вузлової, Паркову проходите без зупинки. Встановлена швидкість — 40 км/год. Інструктор пояснить, чим ця
    кабіна відрізняється від кабіни електропоїзда.
  en: >-
    It is night, the contact rail is off and automatic block is on. You take a trolley with two wagons from
    Pivnichna to Vuzlova, running through Parkova. The top speed is 40 km/h. The instructor explains how this
    cab differs from an electric train's.
map: own-training-line
seat: works-driver
guided: true
start: {station: Північна, track: 1}
events:
  - when: {time: 0}
    do:
      say:
        uk: "У дрезини свій двигун, тож контактна рейка їй не потрібна. Світлофор дозволяє рух: переведіть контролер на хід."
        en: "The trolley has its own engine and needs no contact rail. The signal is clear: move the controller to power."
      show: power
  - when: {travelled: 80}
    do:
      say:
        uk: "Тут немає ні АЛС, ні АРШ. Вас ведуть лише світлофори, і за вас ніхто не загальмує."
        en: "There is no ALS and no ARS here. Only the signals guide you, and nothing will brake for you."
      show: speed
  - when: {travelled: 400}
    do:
      say:
        uk: "Перед знаком «С» господарський поїзд завжди подає один довгий сигнал."
        en: "At a «С» sign a works train always sounds one long blast."
      show: horn_long
  - when: {travelled: 900}
    do:
      say:
        uk: "Попереду Паркова. Коли напругу знято, уздовж платформи без зупинки їдуть не швидше за 15 км/год."
        en: "Parkova is ahead. With the contact rail off, a train that does not stop passes the platform at 15 km/h at most."
      show: brake
  - when: {travelled: 1600}
    do: {gang: attention, ahead: [350, 390]}
  - when: {travelled: 1610}
    do:
      say:
        uk: "Білий вогонь — це люди біля колії. Подайте короткий і довгий сигнали та проїдьте повз них не швидше за 15 км/год."
        en: "A white lamp means people beside the track. Sound a short and a long blast, and pass them at 15 km/h at most."
      show: horn_vigilance
  - when: {travelled: 2250}
    do:
      say:
        uk: "Ваш помічник їде на останній платформі. Після вимушеної зупинки його посилають огородити поїзд із цієї панелі."
        en: "Your assistant rides on the last wagon. After a forced stop, this panel sends them to protect the train."
      show: equipment
goal: {arrive: Вузлова}
time_limit: 570
