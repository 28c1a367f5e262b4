# Model-written from ІСИ, in our own words.
format: 1
title:
  uk: Звукові сигнали
  en: Horn codes
entries:
  - id: horn-stop
    clause: isi:IX.1
    also: ["isi:IX.4"]
    picture: {horn: "..."}
    name:
      uk: Стій!
      en: Stop
    meaning:
      uk: Три короткі. Подати може будь-який працівник. Сигнал зупинки, отриманий з колії чи з поїзда, бригада повторює свистком.
      en: Three short. Any worker may give it. The crew repeat on the horn a stop signal from the track or from a train.
  - id: horn-slower
    clause: isi:IX.1
    also: ["isi:IX.4"]
    picture: {horn: ".."}
    name:
      uk: Тихіше
      en: Slower
    meaning:
      uk: "Два короткі: зменшити швидкість. Бригада повторює сигнал."
      en: "Two short: reduce speed. The crew repeat it."
  - id: horn-call
    clause: isi:IX.1
    picture: {horn: ".."}
    name:
      uk: Виклик
      en: A call
    meaning:
      uk: Двома короткими бригада кличе до поїзда чергового по станції, машиніста-інструктора чи працівника пункту технічного обслуговування, а електромеханіка СЦБ — до тунельного телефону.
      en: With two short the crew call the station officer, a driver-instructor or a maintenance worker to the train, or a signal technician to the tunnel telephone.
  - id: horn-depart
    clause: isi:IX.1
    picture: {horn: "-"}
    name:
      uk: Відправитися
      en: Depart
    meaning:
      uk: Один довгий з головної кабіни; бригада іншої кабіни його повторює.
      en: One long from the leading cab; the crew in the other cab repeat it.
  - id: horn-take-over
    clause: isi:IX.1
    picture: {horn: "-"}
    name:
      uk: Приймаю керування
      en: Taking control
    meaning:
      uk: Один довгий подає машиніст головного вагона перед виїздом з колії обороту за відкритим світлофором.
      en: The driver in the leading car gives one long before leaving a turnback siding on a clear signal.
  - id: horn-hand-over
    clause: isi:IX.1
    picture: {horn: "--"}
    name:
      uk: Передаю керування
      en: Handing over control
    meaning:
      uk: Два довгі подає машиніст, який привів состав на колію обороту.
      en: The driver who brought the train into the turnback siding gives two long.
  - id: horn-toward
    clause: isi:IX.1
    also: ["isi:VII.2.1"]
    picture: {horn: "-"}
    name:
      uk: "Маневри: до мене"
      en: "Shunting: toward me"
    meaning:
      uk: "Один довгий: рухатися до того, хто подає сигнал. Бригада повторює."
      en: "One long: move toward the signaller. The crew repeat it."
  - id: horn-away
    clause: isi:IX.1
    also: ["isi:VII.2.1"]
    picture: {horn: "--"}
    name:
      uk: "Маневри: від мене"
      en: "Shunting: away from me"
    meaning:
      uk: "Два довгі: рухатися геть від того, хто подає сигнал. Бригада повторює."
      en: "Two long: move away from the signaller. The crew repeat it."
  - id: horn-hand-brakes-on
    clause: isi:IX.1
    picture: {horn: "---"}
    name:
      uk: Гальмувати ручними гальмами
      en: Hand brakes on
    meaning:
      uk: Три довгі подає машиніст або водій. Повторює помічник біля ручних гальм або машиніст допоміжного поїзда.
      en: The driver gives three long. The assistant at the hand brakes, or the assisting train's driver, repeats them.
  - id: horn-hand-brakes-off
    clause: isi:IX.1
    picture: {horn: "--"}
    name:
      uk: Відпустити ручні гальма
      en: Hand brakes off
    meaning:
      uk: Два довгі подає машиніст або водій. Повторює той, кому їх адресовано.
      en: The driver gives two long, and whoever they are meant for repeats them.
  - id: horn-less-power
    clause: isi:IX.1
    picture: {horn: "."}
    name:
      uk: "Подвійна тяга: менше"
      en: "Two locomotives: less power"
    meaning:
      uk: "Один короткий з першого локомотива: другому зменшити тягу. Його водій повторює сигнал."
      en: "One short from the first locomotive: the second is to ease its power. Its driver repeats the signal."
  - id: horn-more-power
    clause: isi:IX.1
    picture: {horn: ".."}
    name:
      uk: "Подвійна тяга: більше"
      en: "Two locomotives: more power"
    meaning:
      uk: "Два короткі з першого локомотива: другому додати тяги. Його водій повторює сигнал."
      en: "Two short from the first locomotive: the second is to add power. Its driver repeats the signal."
  - id: horn-warning
    clause: isi:IX.2
    picture: {horn: "-"}
    name:
      uk: Сповіщувальний сигнал
      en: Warning signal
    meaning:
      uk: "Один довгий: коли станцію проходять без зупинки, пасажири стоять за лінією, люди на колії не сигналять ліхтарем, біля знака «С»; на господарському поїзді — ще й перед людьми та візками. У неправильному напрямку й за поганої видимості його повторюють."
      en: "One long: running through a station, passengers over the line, people on the track with no lamp, a «С» sign; on a works train, also before people and trolleys. It is repeated in the wrong direction and in poor visibility."
  - id: horn-vigilance
    clause: isi:IX.3
    picture: {horn: ".-"}
    name:
      uk: Сигнал пильності
      en: Vigilance signal
    meaning:
      uk: "Короткий і довгий, з повторенням: перед вхідним світлофором, закритим чи із запрошувальним; під час приймання з неправильного напрямку; перед червоним світлофором огородження, ОП чи ДОП; перед людьми з білим вогнем; перед обмеженням швидкості."
      en: "Short and long, repeated: at an entrance signal at danger or with call-on; entering from the wrong direction; nearing a red protection signal, ОП or ДОП; nearing people with a white lamp; nearing a speed restriction."
