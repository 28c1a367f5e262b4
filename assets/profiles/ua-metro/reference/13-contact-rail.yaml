# Model-written from ІСИ, in our own words.
format: 1
title:
  uk: Контактна рейка
  en: Contact rail
entries:
  - id: rail-time
    clause: isi:XI.1
    also: ["isi:XI.3"]
    picture: {pulses: {of: lights, count: 1, seconds: 5}}
    name:
      uk: Сигнал часу
      en: Time signal
    meaning:
      uk: "Світло гасне раз на 5 с: завершуйте роботи. До першого попереджувального сигналу 10 хвилин. Час сигналів для кожної лінії встановлює наказ."
      en: "The lights go out once for 5 s: finish the work. The first warning comes in 10 minutes. An order sets the times for each line."
  - id: rail-first
    clause: isi:XI.1
    also: ["isi:XI.4"]
    picture: {pulses: {of: lights, count: 2, seconds: 5}}
    name:
      uk: Перший попереджувальний
      en: First warning
    meaning:
      uk: "Світло гасне двічі: припиніть усі роботи й виходьте на станцію. Сигнали подає черговий або автомат під його наглядом."
      en: "The lights go out twice: stop all work and leave for the station. The officer gives these signals, or watches over a timer that does."
  - id: rail-second
    clause: isi:XI.1
    picture: {pulses: {of: lights, count: 3, seconds: 5}}
    name:
      uk: Другий попереджувальний
      en: Second warning
    meaning:
      uk: Світло гасне тричі. Відтепер вважайте, що на контактній рейці є напруга. Якщо робоче освітлення несправне, сигналять аварійним.
      en: The lights go out three times. From now on, treat the contact rail as live. If the working lights have failed, the emergency ones are used.
  - id: rail-time-bell
    clause: isi:XI.2
    picture: {pulses: {of: bell, count: 1, seconds: 5}}
    name:
      uk: "Сигнал часу: дзвінок"
      en: "Time signal: bell"
    meaning:
      uk: "На наземній ділянці один дзвінок на 5 с: завершуйте роботи, до першого попередження 10 хвилин."
      en: "On the surface, one ring of 5 s: finish the work; the first warning comes in 10 minutes."
  - id: rail-first-bell
    clause: isi:XI.2
    picture: {pulses: {of: bell, count: 2, seconds: 5}}
    name:
      uk: "Перший попереджувальний: дзвінок"
      en: "First warning: bell"
    meaning:
      uk: "Два дзвінки: припиніть усі роботи й ідіть з колій на станцію."
      en: "Two rings: stop all work and leave the tracks for the station."
  - id: rail-second-bell
    clause: isi:XI.2
    picture: {pulses: {of: bell, count: 3, seconds: 5}}
    name:
      uk: "Другий попереджувальний: дзвінок"
      en: "Second warning: bell"
    meaning:
      uk: Три дзвінки. Відтепер вважайте, що на контактній рейці є напруга.
      en: Three rings. From now on, treat the contact rail as live.
  - id: rail-off
    clause: isi:XI.5
    also: ["isi:IX.1"]
    picture: {horn: "--"}
    name:
      uk: Напругу знято
      en: The rail is off
    meaning:
      uk: Черговий подає два довгі звуки або робить оголошення. У тунель можуть іти ті, кого записано в журналі.
      en: The officer gives two long sounds or an announcement. Those entered in the register may go into the tunnel.
  - id: rail-depot
    clause: isi:XI.6
    picture: {pulses: {of: bell, count: 1, seconds: 10}}
    name:
      uk: Подання напруги в депо
      en: Power on in the depot
    meaning:
      uk: Черговий по електродепо оголошує номер колії (канави), на яку подає напругу, і на ній 10 с дзвонить дзвінок.
      en: The depot duty officer announces which track or pit is to go live, and its bell rings for 10 s.
  - id: rail-depot-lamp
    clause: isi:XI.6
    picture: {sign: {name: live_lamp}}
    name:
      uk: Деповська колія під напругою
      en: A live depot track
    meaning:
      uk: Доки є напруга, червоні ліхтарі горять над колією, в оглядовій канаві й на пульті роз'єднувача.
      en: While it is live, red lamps burn over the track, in the pit and on the isolator's panel.
