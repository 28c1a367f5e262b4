# Model-written from ІСИ, in our own words.
format: 1
title:
  uk: Сигнальні знаки
  en: Signs
entries:
  - id: fouling-post
    clause: isi:VI.4.1
    picture: {sign: {name: fouling_post}}
    name:
      uk: Граничний стовпчик
      en: Fouling post
    meaning:
      uk: Стоїть посередині між коліями, що сходяться. Залишати рухомий склад ближче до стрілки чи перехресного з'їзду не можна.
      en: It stands midway between converging tracks. No stock may be left nearer to the points or the crossing.
  - id: fouling-bar
    clause: isi:VI.4.1
    picture: {sign: {name: fouling_bar}}
    name:
      uk: Гранична рейка
      en: Fouling bar
    meaning:
      uk: Лежить між коліями й означає те саме, що граничний стовпчик.
      en: It lies between the tracks, and means the same as a fouling post.
  - id: station-limit
    clause: isi:VI.4.2
    picture: {sign: {name: station_limit, value: Вузлова}}
    guessed: true
    name:
      uk: Межа станції
      en: Station limit
    meaning:
      uk: Тут закінчується станція лінії або технічна станція електродепо. Її назву написано з обох боків.
      en: Here a station of the line, or a depot's station, ends. Its name is on both sides.
  - id: speed-limit
    clause: isi:VI.4.3
    picture: {sign: {name: speed_limit, value: 35}}
    guessed: true
    name:
      uk: Гранично допустима швидкість
      en: Speed limit
    meaning:
      uk: Число на знаку перевищувати не можна. До нього можуть додавати літери чи інші позначки.
      en: The number must not be exceeded. Letters or other marks may be added to it.
  - id: speed-limit-end
    clause: isi:VI.4.3
    picture: {sign: {name: speed_limit_end}}
    guessed: true
    name:
      uk: Кінець граничної швидкості
      en: End of speed limit
    meaning:
      uk: Обмеження, встановлене попереднім знаком, тут закінчується.
      en: The limit that the last sign set ends here.
  - id: horn-sign
    clause: isi:VI.4.3
    also: ["isi:IX.2"]
    picture: {sign: {name: horn}}
    name:
      uk: "«С»: звуковий сигнал"
      en: "«С»: sound the horn"
    meaning:
      uk: Стоїть перед кривою, стрілкою чи тунелем. Один довгий свисток завжди подають господарські поїзди й перший електропоїзд, а решта — коли в тунелі люди або ввімкнено освітлення.
      en: It stands before a curve, points or a tunnel. Works trains and the first electric train always give one long blast; the rest, when people are in the tunnel or its lights are on.
  - id: power-on
    clause: isi:VI.4.3
    picture: {sign: {name: power_on}}
    guessed: true
    name:
      uk: Увімкнути тягові двигуни
      en: Power on
    meaning:
      uk: Місце, де за режимом ведення вмикають тягу. Літери чи цифри на знаку вказують режим.
      en: Where the driving schedule has power applied. Letters or figures on it name the schedule.
  - id: power-off
    clause: isi:VI.4.3
    picture: {sign: {name: power_off}}
    guessed: true
    name:
      uk: Вимкнути тягові двигуни
      en: Power off
    meaning:
      uk: Місце, де за режимом ведення вимикають тягу.
      en: Where the driving schedule has power shut off.
  - id: brake-sign
    clause: isi:VI.4.3
    picture: {sign: {name: brake}}
    name:
      uk: "«Т»: гальмування"
      en: "«Т»: brake"
    meaning:
      uk: Тут починають службове гальмування перед станцією або на колії обороту.
      en: Service braking for a station, or in a turnback siding, begins here.
  - id: braking-begins
    clause: isi:VI.4.3
    picture: {sign: {name: braking_begins}}
    name:
      uk: «Т початок»
      en: «Т початок»
    meaning:
      uk: Звідси поїзд пригальмовують під час руху перегоном.
      en: From here the train is checked by the brakes as it runs between stations.
  - id: braking-ends
    clause: isi:VI.4.3
    picture: {sign: {name: braking_ends}}
    name:
      uk: «Т кінець»
      en: «Т кінець»
    meaning:
      uk: Тут пригальмовування на перегоні закінчують.
      en: Here that checking by the brakes ends.
  - id: stop-mark
    clause: isi:VI.4.3
    picture: {sign: {name: stop_mark}}
    guessed: true
    name:
      uk: Зупинка першого вагона
      en: Stop mark
    meaning:
      uk: Місце зупинки головного вагона на станції чи колії обороту. Знак кріплять між рейками або на колійній стіні, а на наземній станції можна й на жердині праворуч.
      en: Where the leading car stops at a station or in a turnback siding. It is fixed between the rails or on the track wall; on the surface it may be on a pole to the right.
  - id: danger-zone
    clause: isi:VI.4.3
    picture: {sign: {name: danger_zone, value: 60}}
    guessed: true
    name:
      uk: Небезпечно
      en: Danger zone
    meaning:
      uk: Стоїть праворуч там, де людині ніде сховатися від поїзда. Якщо в зоні є люди, поїзд негайно зупиняють. Цифри під знаком — довжина зони.
      en: It stands on the right where a person has no room beside a train. If anyone is in the zone, stop at once. The figures below give the zone's length.
  - id: stabling
    clause: isi:VI.4.3
    picture: {sign: {name: stabling, value: 2}}
    name:
      uk: "«1», «2», «3»…: відстій"
      en: "«1», «2», «3»…: stabling"
    meaning:
      uk: Тут зупиняють перший вагон состава, який ставлять у відстій на станційній колії чи перегоні. Знак стоїть праворуч.
      en: Here the first car stops when a train is stabled on a station track or between stations. The sign stands on the right.
  - id: telephone
    clause: isi:VI.4.3
    picture: {sign: {name: telephone}}
    guessed: true
    name:
      uk: Телефон
      en: Telephone
    meaning:
      uk: Показує, де найближчий апарат тунельного зв'язку.
      en: It shows where the nearest tunnel telephone is.
  - id: circuit
    clause: isi:VI.4.3
    picture: {sign: {name: circuit, value: 117}}
    guessed: true
    name:
      uk: Межа рейкового кола
      en: Track circuit boundary
    meaning:
      uk: Називає рейкове коло, яким іде поїзд; тут може змінитися показання АЛС. Стоїть праворуч біля стику, а вздовж платформи — між рейками.
      en: It names the circuit on which the train runs; the cab code may change here. It stands on the right by the joint, or between the rails along a platform.
  - id: als-ends
    clause: isi:VI.4.3
    picture: {sign: {name: als_ends}}
    name:
      uk: «ОЧ»
      en: «ОЧ»
    meaning:
      uk: Далі команди АЛС у рейки не подаються. Знак стоїть праворуч на коліях обороту, відстою та паркових.
      en: No ALS commands are fed to the rails beyond it. It stands on the right, on turnback, stabling and yard tracks.
  - id: als-begins
    clause: isi:VI.4.3
    picture: {sign: {name: als_begins}}
    name:
      uk: «АРШ»
      en: «АРШ»
    meaning:
      uk: Межа дії АЛС-АРШ. Знак стоїть праворуч на коліях обороту, відстою та паркових.
      en: The boundary of ALS-ARS territory. It stands on the right, on turnback, stabling and yard tracks.
  - id: steps
    clause: isi:VI.4.3
    picture: {sign: {name: steps}}
    name:
      uk: Огородження сходового пристрою
      en: Platform steps
    meaning:
      uk: Білий трикутник на шпалі. На станції він лежить біля сходів з платформи на колію, а в тунелі — за 140 м від них.
      en: A white triangle on a sleeper. In a station it is by the steps from the platform to the track, and in the tunnel 140 m from them.
  - id: gate-guard
    clause: isi:VI.4.3
    picture: {sign: {name: gate_guard}}
    guessed: true
    name:
      uk: Огородження металоконструкції
      en: Metal gate
    meaning:
      uk: "Стоїть праворуч: щонайменше за 100 м перед перегінною металоконструкцією і щонайменше за 140 м після неї."
      en: It stands on the right, at least 100 m before a metal gate and at least 140 m after it.
  - id: setting-back
    clause: isi:VI.4.3
    picture: {sign: {name: setting_back}}
    guessed: true
    name:
      uk: Межа осаджування
      en: Limit for setting back
    meaning:
      uk: Якщо після екстреного гальмування поїзд став, не доїхавши до знака, його можна осадити в межах головної станційної колії. Цифри на знаку — кількість вагонів; замість нього можуть стояти знаки «4», «5», «6».
      en: A train that an emergency stop has left short of this sign may be set back within the station's main track. Figures on it are the number of cars; plates «4», «5» and «6» may stand in its place.
  - id: plough-prepare
    clause: isi:VI.5
    picture: {sign: {name: plough_prepare}}
    guessed: true
    name:
      uk: "Снігоочисник: підготуватися"
      en: "Snow plough: get ready"
    meaning:
      uk: "Тимчасовий знак наземної ділянки: скоро треба буде підняти ніж і закрити крила."
      en: "A temporary sign on the surface: the blade will soon have to be raised and the wings closed."
  - id: plough-raise
    clause: isi:VI.5
    picture: {sign: {name: plough_raise}}
    guessed: true
    name:
      uk: Підняти ніж, закрити крила
      en: Raise the blade
    meaning:
      uk: "Тимчасовий знак перед перешкодою для снігоочисника: підняти ніж і закрити крила."
      en: "A temporary sign before something that the plough would strike: raise the blade and close the wings."
  - id: plough-lower
    clause: isi:VI.5
    picture: {sign: {name: plough_lower}}
    guessed: true
    name:
      uk: Опустити ніж, відкрити крила
      en: Lower the blade
    meaning:
      uk: Перешкода позаду, і снігоочисник може працювати далі.
      en: "The obstacle is behind: lower the blade and open the wings."
