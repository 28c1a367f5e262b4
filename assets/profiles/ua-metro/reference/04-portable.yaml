# Model-written from ІСИ, in our own words.
format: 1
title:
  uk: Переносні сигнали
  en: Portable signals
entries:
  - id: red-board
    clause: isi:IV.1.2
    also: ["isi:IV.1.1", "isi:IV.2.1"]
    picture: {portable: red_board}
    name:
      uk: Червоний щит
      en: Red board
    meaning:
      uk: Стій! Денний сигнал наземної ділянки, червоний з обох боків. Побачивши його, подайте три короткі свистки й негайно зупиніть поїзд.
      en: Stop. A day signal for the surface, red on both sides. On seeing it, sound three short blasts and stop at once.
  - id: red-disc
    clause: isi:IV.1.2
    also: ["isi:IV.1.3"]
    picture: {portable: red_disc}
    name:
      uk: Червоний диск
      en: Red disc
    meaning:
      uk: Стій! Те саме, що червоний щит. На наземній ділянці сигнал зупинки ставлять на осі колії, на тринозі чи жердині заввишки 2 м.
      en: Stop, as at a red board. On the surface a stop signal stands on the track's axis, on a tripod or a pole 2 m high.
  - id: red-flag
    clause: isi:IV.1.1
    picture: {portable: red_flag}
    name:
      uk: Червоний прапорець
      en: Red flag
    meaning:
      uk: Теж переносний сигнал зупинки, для світлого часу доби.
      en: This too is a portable stop signal, for daylight.
  - id: red-lamp
    clause: isi:IV.1.2
    also: ["isi:IV.1.3"]
    picture: {portable: red_lamp}
    name:
      uk: Червоний ліхтар
      en: Red lamp
    meaning:
      uk: Стій! Сигнал для тунелю й темного часу доби. У тунелі стоїть на осі колії на тринозі заввишки 1,5 м; у торці станції може бути на поворотному кронштейні.
      en: Stop. The signal for tunnels and darkness. In a tunnel it stands on the track's axis on a 1.5 m tripod; at a station's end it may be on a swinging bracket.
  - id: yellow-board
    clause: isi:IV.1.2
    also: ["isi:IV.1.4"]
    picture: {portable: yellow_board}
    name:
      uk: Жовтий щит
      en: Yellow board
    meaning:
      uk: Попереду небезпечне місце. Швидкість визначає попередження або наказ, а без них — до 20 км/год. Подайте сигнал пильності. Зі світловідбивачами щит придатний і для тунелю.
      en: A dangerous place lies ahead. Keep the speed of your warning or order; with neither, 20 km/h. Sound the vigilance signal. With reflectors, the board serves in a tunnel too.
  - id: yellow-lamp
    clause: isi:IV.1.2
    also: ["isi:IV.1.3"]
    picture: {portable: yellow_lamp}
    name:
      uk: Жовтий ліхтар
      en: Yellow lamp
    meaning:
      uk: Те саме, що жовтий щит, у темряві. У тунелі його вішають на стіну на висоті 1,5–1,8 м над рейками.
      en: The same as a yellow board, in the dark. In a tunnel it hangs on the wall, 1.5–1.8 m above the rails.
  - id: green-board
    clause: isi:IV.1.2
    picture: {portable: green_board}
    name:
      uk: Зелений щит
      en: Green board
    meaning:
      uk: Увесь поїзд уже минув небезпечне місце, тож можна розганятися до встановленої швидкості. Це зворотний бік жовтого щита.
      en: The whole train is past the dangerous place, so you may return to the set speed. It is the back of a yellow board.
  - id: green-lamp
    clause: isi:IV.1.2
    picture: {portable: green_lamp}
    name:
      uk: Зелений ліхтар
      en: Green lamp
    meaning:
      uk: "Те саме, що зелений щит, у тунелі й у темряві: обмеження закінчилося."
      en: "The same as a green board, in tunnels and in the dark: the restriction is over."
  - id: live-rail-board
    clause: isi:IV.2.4
    also: ["isi:IV.1.1"]
    picture: {portable: live_rail_board}
    name:
      uk: Щит про напругу
      en: Live rail board
    meaning:
      uk: Рух закінчено, але контактна рейка залишається під напругою. Щити ставлять на осі всіх колій, якими можна туди пройти, написом до платформи або з'єднувальної вітки.
      en: Traffic has ended, but the contact rail is still live. A board stands on the axis of every track that leads there, facing the platform or the connecting line.
