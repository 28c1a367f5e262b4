# Model-written from ІСИ, in our own words.
format: 1
title:
  uk: Види світлофорів
  en: Kinds of signal
entries:
  - id: automatic
    clause: isi:III.1.4
    also: ["isi:III.1.3", "isi:III.1.1"]
    picture: {signal: {type: automatic, name: 273, lights: [green]}}
    name:
      uk: Автоматичної дії
      en: Automatic signal
    meaning:
      uk: Світлофор автоблокування, який позначають цифрами. Може бути вхідним, вихідним або прохідним, що стоїть між блок-ділянками.
      en: A signal of the automatic block, named by a number. It may be an entrance or an exit signal, or stand between two blocks.
  - id: semi-automatic
    clause: isi:III.1.4
    also: ["isi:III.1.3", "isi:III.1.1"]
    picture: {signal: {name: ВЗ-73, lights: [blue]}}
    name:
      uk: Напівавтоматичної дії
      en: Semi-automatic signal
    meaning:
      uk: Світлофор електричної централізації. Його позначають літерами з цифрами або самими літерами. Може поєднувати призначення, наприклад вихідного й маневрового.
      en: A signal of an interlocking, named by letters with figures or by letters alone. It may serve two purposes, such as exit and shunting.
  - id: letter-m
    clause: isi:III.1.4
    picture: {signal: {type: automatic, name: 273М, lights: [green]}}
    name:
      uk: Літера «М» або «МС»
      en: Letter «М» or «МС»
    meaning:
      uk: "«М» після номера: світлофор пов'язаний з перегінною металоконструкцією. «МС»: він водночас є її світлофором огородження."
      en: "«М» after the number: the signal is interlocked with a metal gate. «МС»: it is that gate's protection signal too."
  - id: letter-g
    clause: isi:III.1.4
    picture: {signal: {name: СВ-28Г, lights: [blue]}}
    name:
      uk: Літера «Г»
      en: Letter «Г»
    meaning:
      uk: Світлофор напівавтоматичної дії пов'язаний з пристроєм, який перевіряє нижній габарит вагонів.
      en: This semi-automatic signal is interlocked with the device that checks the cars' lower gauge.
  - id: dwarf
    clause: isi:III.1.2
    picture: {signal: {type: shunting, name: Д-Н, lights: [white], mount: dwarf}}
    guessed: true
    name:
      uk: Карликовий
      en: Dwarf signal
    meaning:
      uk: Низький світлофор без щогли. Усі світлофори лінзові, а за конструкцією бувають щоглові, карликові та на кронштейнах чи містках.
      en: A low signal with no mast. All signals have lenses; they stand on masts, as dwarfs, or on brackets and gantries.
  - id: bracket
    clause: isi:III.1.2
    picture: {signal: {type: automatic, name: 273, lights: [yellow], mount: bracket}}
    guessed: true
    name:
      uk: На кронштейні
      en: On a bracket
    meaning:
      uk: Світлофор закріплено на кронштейні (консолі) або містку. Спосіб кріплення не змінює значення вогнів.
      en: The signal hangs on a bracket or a gantry. How it is fixed does not change what its lights mean.
  - id: repeater
    clause: isi:III.6
    also: ["irp:II.18"]
    picture: {signal: {name: ВЗ-73, lights: [blue], repeater: true}}
    name:
      uk: Повторювальний
      en: Repeater
    meaning:
      uk: Має позначення основного світлофора й табличку з однією похилою смугою та повторює всі його показання. Якщо основний погас, керуються повторювальним.
      en: It bears its main signal's name and a board with one slanting stripe, and repeats every aspect. If the main signal is dark, the repeater governs.
  - id: distant-green
    clause: isi:III.7
    picture: {signal: {type: distant, name: ВЗ-71, lights: [green]}}
    name:
      uk: "Попереджувальний: зелений"
      en: "Distant signal: green"
    meaning:
      uk: Основний світлофор відкритий, швидкість — встановлена. Попереджувальний світлофор упізнають за трьома похилими смугами.
      en: The main signal is clear; run at the set speed. A distant signal is known by its three slanting stripes.
  - id: distant-yellow
    clause: isi:III.7
    picture: {signal: {type: distant, name: ВЗ-71, lights: [yellow]}}
    name:
      uk: "Попереджувальний: жовтий"
      en: "Distant signal: yellow"
    meaning:
      uk: Основний світлофор закритий. Їдьте з готовністю зупинитися.
      en: The main signal is at danger. Proceed ready to stop.
  - id: advance
    clause: isi:III.8
    picture: {signal: {type: advance, name: ПР-1, lights: [red]}}
    name:
      uk: Просування
      en: Advance signal
    meaning:
      uk: "Такі світлофори ділять колію відстою на ділянки. Червоний горить постійно: стій! Просуватися можна лише за запрошувальним сигналом."
      en: "These divide a stabling track into sections. The red is always lit: stop. A train moves up only on the call-on signal."
  - id: protection
    clause: isi:III.9.1
    also: ["isi:III.1.4"]
    picture: {signal: {type: protection, name: М4, lights: [red]}}
    name:
      uk: "Огородження: червоний"
      en: "Protection signal: red"
    meaning:
      uk: Стій! Металоконструкція порушила габарит, або несправний контроль її положення. «М» з номером стоїть для правильного напрямку, «МК» — для неправильного.
      en: Stop. The metal gate fouls the gauge, or its detection has failed. «М» with a number faces the right direction, and «МК» the wrong one.
  - id: protection-dark
    clause: isi:III.9.1
    picture: {signal: {type: protection, name: МК5}}
    name:
      uk: "Огородження: не горить"
      en: "Protection signal: dark"
    meaning:
      uk: "Погашений світлофор огородження нічого не вимагає: сигнального значення він не має."
      en: "A dark protection signal asks for nothing: it has no meaning as a signal."
  - id: danger
    clause: isi:III.10.1
    picture: {signal: {type: danger, name: ОП, lights: [red]}}
    name:
      uk: Небезпеки (ОП)
      en: Danger signal (ОП)
    meaning:
      uk: "Червоний горить постійно: стій! Тут закінчується маршрут, яким состав подають на головну колію в неправильному напрямку."
      en: "The red is always lit: stop. Here ends the route by which a train is shunted onto the main track in the wrong direction."
  - id: extra-danger
    clause: isi:III.10.2
    picture: {signal: {type: extra_danger, name: ДОП, lights: [red], flashing: [red]}}
    name:
      uk: "ДОП: червоний мигає"
      en: "ДОП: flashing red"
    meaning:
      uk: Стій! Стрілка попереду стоїть на відхилення від головної колії, а ділянку перед світлофором зайнято.
      en: Stop. The points ahead lie away from the main track, and the section before the signal is occupied.
  - id: extra-danger-dark
    clause: isi:III.10.2
    picture: {signal: {type: extra_danger, name: ДОП}}
    name:
      uk: "ДОП: не горить"
      en: "ДОП: dark"
    meaning:
      uk: Коли стрілка стоїть по головній колії, ДОП погашений і нічого не вимагає.
      en: While the points lie for the main track, ДОП is dark and asks for nothing.
  - id: out-of-use
    clause: isi:III.11
    picture: {signal: {type: automatic, name: 273, crossed: true}}
    name:
      uk: Не діє
      en: Out of use
    meaning:
      uk: Вогні вимкнено, а світлофор закрито навхрест двома планками.
      en: Its lights are off, and two bars are crossed over it.
