# Model-written from ІСИ, in our own words.
format: 1
title:
  uk: Покажчик АЛС
  en: Cab indications
entries:
  - id: als-number
    clause: isi:III.3
    also: ["isi:III.2"]
    picture: {cab: {als: 70}}
    name:
      uk: "Одне число: 80, 70, 60 або 40"
      en: "One number: 80, 70, 60 or 40"
    meaning:
      uk: Можна їхати не швидше, ніж показує число. Там, де є попереджувальна сигналізація, одне число означає, що й на наступній ділянці швидкість така сама. Покажчик може мати вічка, світлові індикатори або іншу будову.
      en: You may run no faster than the number. On a line with warning codes, a single number also says that the next section allows the same. The display may have cells, indicator lamps or another design.
  - id: als-equal
    clause: isi:III.3
    picture: {cab: {als: 60, lamp: РС}}
    name:
      uk: Число з «РС» або «РШ»
      en: A number with «РС» or «РШ»
    meaning:
      uk: "Рівність швидкостей: наступна ділянка дозволяє стільки ж, скільки ця."
      en: "Equal speeds: the next section allows as much as this one."
  - id: als-one-frequency
    clause: isi:III.3
    picture: {cab: {als: 60, lamp: 1Ч}}
    name:
      uk: Число з «1Ч»
      en: A number with «1Ч»
    meaning:
      uk: "Одна частота: із двох сигнальних частот команди АЛС-АРШ надходить лише одна."
      en: "One frequency: only one of the two that make up an ALS-ARS command is coming in."
  - id: als-two-numbers
    clause: isi:III.3
    also: ["irp:III.1.6"]
    picture: {cab: {als: 80, als_next: 60}}
    name:
      uk: Два числа
      en: Two numbers
    meaning:
      uk: Більше число обмежує швидкість на цій ділянці, менше — на наступній. Знизьте швидкість завчасно, щоб на в'їзді не спрацювала АРШ.
      en: The greater number is the limit on this section, and the lesser on the next. Slow in good time, so that the ARS does not brake as you enter it.
  - id: als-warning-stop
    clause: isi:III.3
    also: ["irp:III.1.6"]
    picture: {cab: {als: 40, als_next: 0}}
    name:
      uk: Число з «0» або «ОЧ»
      en: A number with «0» or «ОЧ»
    meaning:
      uk: На цій ділянці діє число, а наступна вимагає зупинки. Знизьте швидкість до 20 км/год і будьте готові зупинитися.
      en: The number holds on this section, and the next one demands a stop. Slow to 20 km/h and be ready to stop.
  - id: als-zero
    clause: isi:III.3
    also: ["irp:III.1.7"]
    picture: {cab: {als: 0}}
    name:
      uk: «0»
      en: «0»
    meaning:
      uk: Стій! Попереду може бути поїзд, закритий світлофор або злам рейки; можлива й несправність рейкового кола чи АЛС-АРШ. Після зупинки на перегоні — до 20 км/год з педаллю пильності, доки не з'явиться дозвільне показання, з доповіддю ДЦХ.
      en: Stop. Ahead there may be a train, a signal at danger or a broken rail; or a circuit or the ALS-ARS has failed. After a stop between stations, keep to 20 km/h with the vigilance pedal until a permissive code, and report to the dispatcher.
  - id: als-och
    clause: isi:III.3
    also: ["irp:III.1.8"]
    picture: {cab: {als: ОЧ}}
    name:
      uk: «ОЧ» у межах дії АЛС-АРШ
      en: «ОЧ» in ALS territory
    meaning:
      uk: "Стій! Частоти немає: поїзд або злам рейки можуть бути на цій самій ділянці, маршрут не задано чи несправна АЛС-АРШ. Треба зупинитися, доповісти ДЦХ і лише тоді рушати: до 20 км/год з педаллю пильності, і так само ще 25–30 с після дозвільного показання."
      en: "Stop. There is no frequency: a train or a broken rail may be on this very section, no route is set, or the ALS-ARS has failed. Stop, report, and only then go on at up to 20 km/h with the pedal, keeping that speed for 25–30 s after a permissive code."
  - id: als-och-outside
    clause: isi:III.3
    picture: {cab: {als: ОЧ}}
    name:
      uk: «ОЧ» поза межами дії АЛС-АРШ
      en: «ОЧ» outside ALS territory
    meaning:
      uk: Тут кодів і не має бути. Їдьте за відкритими світлофорами, тримаючи педаль пильності, не швидше за 20 км/год.
      en: No code is expected here. Run on clear signals with the vigilance pedal held, at no more than 20 km/h.
  - id: als-alternating
    clause: isi:III.3
    picture: {cab: {als: 0/ОЧ}}
    name:
      uk: «0» і «ОЧ» по черзі
      en: «0» and «ОЧ» in turn
    meaning:
      uk: Стій! Далі їхати не можна, навіть з педаллю пильності.
      en: Stop, and go no further, even with the vigilance pedal.
  - id: als-direction
    clause: isi:III.3
    picture: {cab: {als: 60, lamp: ЛН}}
    name:
      uk: «ЛН»
      en: «ЛН»
    meaning:
      uk: "Лампа напрямку: заданий напрямок руху збігається з напрямком цієї головної кабіни."
      en: "The direction lamp: the direction that is set is the one in which this leading cab faces."
