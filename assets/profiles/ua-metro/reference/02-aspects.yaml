# Model-written from ІСИ, in our own words.
format: 1
title:
  uk: Показання світлофорів
  en: Signal aspects
entries:
  - id: blue
    clause: isi:III.4.1
    picture: {signal: {name: ВЗ-73, lights: [blue]}, cab: {als: 60}}
    name:
      uk: Синій і дозвільне показання АЛС
      en: Blue with a permissive code
    meaning:
      uk: Світлофор працює в режимі АРШ. Поїзд зі справною та увімкненою АЛС-АРШ їде не швидше, ніж показує покажчик АЛС.
      en: The signal is in ARS mode. A train whose ALS-ARS is sound and on runs no faster than its cab code.
  - id: blue-stop-code
    clause: isi:III.4.1
    also: ["irp:III.2.11"]
    picture: {signal: {name: ВЗ-73, lights: [blue]}, cab: {als: 0}}
    name:
      uk: Синій і «0» або «ОЧ»
      en: Blue with «0» or «ОЧ»
    meaning:
      uk: Спершу зупиніться перед світлофором. Далі — з педаллю пильності, до 20 км/год, доки АЛС не дасть дозвільного показання. Для відправлення зі станції потрібен ще й усний дозвіл ДЦХ.
      en: First stop at the signal. Then keep to 20 km/h with the vigilance pedal until a permissive code. To leave a station you also need the dispatcher's oral permission.
  - id: blue-no-als
    clause: isi:III.4.1
    picture: {signal: {name: ВЗ-73, lights: [blue]}, cab: {}}
    name:
      uk: Синій для поїзда без АЛС
      en: Blue for a train with no ALS
    meaning:
      uk: Стій! Для господарського поїзда й поїзда, у якого АЛС немає або вона не працює, синій вогонь заборонний. Світлофори треба перемкнути в режим автоблокування.
      en: Stop. Blue forbids a works train, and a train whose ALS is absent or dead. The signals have to be switched to automatic block.
  - id: blue-red
    clause: isi:III.4.1
    picture: {signal: {name: ВЗ-73, lights: [blue, red]}}
    name:
      uk: Синій і червоний
      en: Blue with red
    meaning:
      uk: Стій! Проїжджати не можна. Поїзд зі справною АЛС-АРШ приймається на станцію за показанням АЛС і обов'язково зупиняється на головній колії перед цим світлофором.
      en: "Stop: do not pass. A train with sound ALS-ARS may enter the station on its cab code, and must stop on the main track short of this signal."
  - id: red
    clause: isi:III.4.2
    also: ["isi:III.4.1"]
    picture: {signal: {type: automatic, name: 273, lights: [red]}}
    name:
      uk: Червоний
      en: Red
    meaning:
      uk: Стій! Проїжджати світлофор не можна.
      en: Stop. The signal must not be passed.
  - id: green
    clause: isi:III.4.2
    also: ["isi:III.4.3"]
    picture: {signal: {type: automatic, name: 273, lights: [green]}}
    name:
      uk: Зелений
      en: Green
    meaning:
      uk: Можна їхати зі встановленою швидкістю. За справної АЛС-АРШ будь-який дозвільний вогонь не дає права перевищити показання АЛС.
      en: Proceed at the set speed. With sound ALS-ARS, no clear aspect lets you exceed the cab code.
  - id: green-yellow
    clause: isi:III.4.2
    picture: {signal: {type: automatic, name: 273, lights: [green, yellow]}}
    name:
      uk: Зелений і жовтий
      en: Green with yellow
    meaning:
      uk: До 40 км/год, а на наземних і прирівняних до них ділянках — до 25. Наступний світлофор відкритий, але проїжджати його слід з готовністю зупинитися.
      en: Up to 40 km/h; 25 on the surface and on sections that count as such. The next signal is clear, but pass it ready to stop.
  - id: yellow
    clause: isi:III.4.2
    picture: {signal: {type: automatic, name: 273, lights: [yellow]}}
    name:
      uk: Жовтий
      en: Yellow
    meaning:
      uk: "Їдьте з готовністю зупинитися: наступний світлофор закритий."
      en: "Proceed ready to stop: the next signal is at danger."
  - id: two-yellows
    clause: isi:III.4.2
    picture: {signal: {name: ВЗ-73, lights: [yellow, yellow]}}
    name:
      uk: Два жовті
      en: Two yellows
    meaning:
      uk: "Маршрут з відхиленням: стрілками — до 35 км/год. Коли весь поїзд їх промине, можна їхати зі встановленою швидкістю, але наступний світлофор закритий."
      en: "A diverging route: up to 35 km/h over the points. Once the train is past them the set speed holds, but the next signal is at danger."
  - id: two-yellows-flashing
    clause: isi:III.4.2
    picture: {signal: {name: ВЗ-73, lights: [yellow, yellow], flashing: [yellow]}}
    name:
      uk: Два жовті, верхній мигає
      en: Two yellows, the upper flashing
    meaning:
      uk: "Маршрут з відхиленням: повз світлофор і стрілками — до 35 км/год, за ними — встановлена швидкість. Наступний світлофор відкритий."
      en: "A diverging route: up to 35 km/h past the signal and over the points, and the set speed beyond them. The next signal is clear."
  - id: yellow-flashing
    clause: isi:III.4.2
    picture: {signal: {name: ВЗ-73, lights: [yellow], flashing: [yellow]}}
    name:
      uk: Жовтий миготливий
      en: Flashing yellow
    meaning:
      uk: Маршрут веде до деповських колій, і всі світлофори на ньому відкриті. Швидкість — встановлена.
      en: The route leads to the depot tracks, and the signals along it are clear. Run at the set speed.
  - id: white
    clause: isi:III.4.2
    picture: {signal: {name: ВЗ-73, lights: [white]}}
    name:
      uk: Місячно-білий
      en: Lunar white
    meaning:
      uk: Можна їхати до наступного світлофора. На лінії з АЛС-АРШ — за показанням АЛС і не швидше за нього.
      en: Proceed as far as the next signal. On a line with ALS-ARS, go by the cab code and do not exceed it.
  - id: call-on
    clause: isi:III.5.1
    also: ["isi:III.5.3"]
    picture: {signal: {name: ВЗ-73, lights: [red, white], flashing: [white]}}
    name:
      uk: Запрошувальний сигнал
      en: Call-on signal
    meaning:
      uk: "Миготливий місячно-білий під червоним. Після зупинки можна проїхати закритий світлофор напівавтоматичної дії: до 20 км/год, з педаллю пильності й готовністю зупинитися. Так їдуть до дозвільного показання АЛС, а без АЛС чи поза її дією — до наступного світлофора."
      en: Flashing lunar white under the red. After a stop you may pass the semi-automatic signal at up to 20 km/h, with the pedal, ready to stop short of anything. That holds until a permissive code; with no ALS, or outside its territory, to the next signal.
  - id: two-reds
    clause: isi:III.9.2
    picture: {signal: {name: ГД-284М, lights: [red, red]}}
    name:
      uk: Два червоні
      en: Two reds
    meaning:
      uk: Стій! Так може сигналізувати світлофор, пов'язаний з перегінною металоконструкцією.
      en: Stop. A signal that is interlocked with a metal gate may show this.
