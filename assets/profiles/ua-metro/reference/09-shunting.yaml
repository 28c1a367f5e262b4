# Model-written from ІСИ, in our own words.
format: 1
title:
  uk: Маневрові сигнали
  en: Shunting signals
entries:
  - id: shunt-blue
    clause: isi:VII.1.1
    picture: {signal: {type: shunting, name: Д-3, lights: [blue]}, cab: {als: 40}}
    name:
      uk: Синій і дозвільне показання АЛС
      en: Blue with a permissive code
    meaning:
      uk: Маневри дозволено зі встановленою швидкістю, але не швидше за показання АЛС.
      en: Shunt at the set speed, and no faster than the cab code.
  - id: shunt-blue-stop-code
    clause: isi:VII.1.1
    picture: {signal: {type: shunting, name: Д-3, lights: [blue]}, cab: {als: 0}}
    name:
      uk: Синій і «0» або «ОЧ»
      en: Blue with «0» or «ОЧ»
    meaning:
      uk: "Зупиніться перед світлофором. Далі — до 20 км/год з педаллю пильності: до дозвільного показання, знака зупинки першого вагона або кінця маршруту."
      en: Stop at the signal. Then keep to 20 km/h with the pedal, as far as a permissive code, the stop mark or the end of the route.
  - id: shunt-blue-no-als
    clause: isi:VII.1.1
    picture: {signal: {type: shunting, name: Д-3, lights: [blue]}, cab: {}}
    name:
      uk: Синій для состава без АЛС
      en: Blue for a train with no ALS
    meaning:
      uk: Стій! Состав без діючої АЛС і господарський поїзд чекають, доки світлофори перемкнуть у режим автоблокування.
      en: Stop. A train with no working ALS, or a works train, waits until the signals are switched to automatic block.
  - id: shunt-red
    clause: isi:VII.1.1
    also: ["isi:VII.1.2"]
    picture: {signal: {type: shunting, name: Д-3, lights: [red]}}
    name:
      uk: Червоний
      en: Red
    meaning:
      uk: Стій! Маневри заборонено.
      en: Stop. No shunting.
  - id: shunt-blue-red
    clause: isi:VII.1.1
    picture: {signal: {type: shunting, name: Д-3, lights: [blue, red]}}
    name:
      uk: Синій і червоний
      en: Blue with red
    meaning:
      uk: Стій! Маневри заборонено будь-якому составу.
      en: Stop. No train may shunt.
  - id: shunt-white
    clause: isi:VII.1.2
    picture: {signal: {type: shunting, name: Д-3, lights: [white]}, cab: {als: 40}}
    name:
      uk: Білий і дозвільне показання АЛС
      en: White with a permissive code
    meaning:
      uk: У режимі автоблокування маневри дозволено зі встановленою швидкістю, не швидше за показання АЛС.
      en: In block mode, shunt at the set speed and no faster than the cab code.
  - id: shunt-white-stop-code
    clause: isi:VII.1.2
    picture: {signal: {type: shunting, name: Д-3, lights: [white]}, cab: {als: ОЧ}}
    name:
      uk: Білий і «0» або «ОЧ»
      en: White with «0» or «ОЧ»
    meaning:
      uk: "У межах дії АЛС-АРШ спершу зупиніться, далі — до 20 км/год з педаллю: до дозвільного показання, знака зупинки чи кінця маршруту. Поза її межами на «ОЧ» зупинка не потрібна: до 20 км/год з педаллю до наступного світлофора, знака зупинки чи кінця маршруту."
      en: "In ALS territory stop first, then keep to 20 km/h with the pedal as far as a permissive code, the stop mark or the route's end. Outside it «ОЧ» needs no stop: up to 20 km/h with the pedal, to the next signal, the stop mark or the route's end."
  - id: shunt-white-no-als
    clause: isi:VII.1.3
    picture: {signal: {type: shunting, name: Д-3, lights: [white]}, cab: {}}
    name:
      uk: Білий для состава без АЛС
      en: White for a train with no ALS
    meaning:
      uk: Маневри дозволено зі встановленою швидкістю. Межа — наступний світлофор, знак зупинки першого вагона або кінець маршруту за ТРА.
      en: Shunt at the set speed, as far as the next signal, the stop mark, or the end of the route that the station's act gives.
  - id: shunt-two-whites
    clause: isi:VII.1.4
    picture: {signal: {type: shunting, name: Д-3, lights: [white, white]}}
    name:
      uk: Два місячно-білі
      en: Two lunar whites
    meaning:
      uk: "Сигнал паркових колій: можна їхати до наступного світлофора в бік станції лінії або з'єднувальної вітки."
      en: "A yard signal: proceed to the next signal toward the line's station or the connecting line."
  - id: shunt-call-on
    clause: isi:III.5.2
    picture: {signal: {type: shunting, name: Д-3, lights: [red, white], flashing: [white]}}
    name:
      uk: Запрошувальний під час маневрів
      en: Call-on in shunting
    meaning:
      uk: "Після зупинки можна проїхати закритий світлофор з педаллю пильності: до 20 км/год, на паркових коліях — до 15. Межа — наступний світлофор, знак зупинки або кінець маршруту."
      en: After a stop you may pass the signal with the pedal held, at up to 20 km/h, or 15 in the yard. Go as far as the next signal, the stop mark or the route's end.
  - id: shunt-advance
    clause: isi:VII.1.5
    picture: {signal: {type: advance, name: ПР-1, lights: [red, white], flashing: [white]}}
    name:
      uk: Запрошувальний на світлофорі просування
      en: Call-on at an advance signal
    meaning:
      uk: Можна просунутися до наступного світлофора, не швидше за 20 км/год.
      en: Move up to the next signal at no more than 20 km/h.
  - id: shunt-toward-day
    clause: isi:VII.2.1
    also: ["isi:VII.2.3"]
    picture: {hand: {holds: yellow_flag, motion: overhead}}
    name:
      uk: "До мене: вдень"
      en: "Toward me: by day"
    meaning:
      uk: Рухайтеся до того, хто подає сигнал. Він стоїть у полі зору бригади, обличчям до неї. Звуком — один довгий.
      en: Move toward the signaller, who stands in the crew's sight and faces them. By sound, one long.
  - id: shunt-toward-night
    clause: isi:VII.2.1
    picture: {hand: {holds: white_lamp, motion: overhead}}
    name:
      uk: "До мене: у темряві"
      en: "Toward me: in the dark"
    meaning:
      uk: Білий ліхтар рухається над головою. У період руху електропоїздів черговий може подати цей сигнал білим диском.
      en: A white lamp swings overhead. While electric trains run, a station officer may use the white disc.
  - id: shunt-away-day
    clause: isi:VII.2.1
    also: ["isi:VII.2.2"]
    picture: {hand: {holds: yellow_flag, motion: at_feet}}
    name:
      uk: "Від мене: вдень"
      en: "Away from me: by day"
    meaning:
      uk: Рухайтеся геть від того, хто подає сигнал. Звуком — два довгі. Кожен маневровий сигнал бригада повторює свистком.
      en: Move away from the signaller. By sound, two long. The crew repeat every shunting signal on the horn.
  - id: shunt-away-night
    clause: isi:VII.2.1
    picture: {hand: {holds: white_lamp, motion: at_feet}}
    name:
      uk: "Від мене: у темряві"
      en: "Away from me: in the dark"
    meaning:
      uk: Білий ліхтар рухається біля ніг. У період руху електропоїздів черговий може подати цей сигнал білим диском.
      en: A white lamp swings by the feet. While electric trains run, a station officer may use the white disc.
  - id: shunt-slower
    clause: isi:VII.2.1
    picture: {hand: {holds: yellow_flag, motion: up_down}}
    name:
      uk: Тихіше
      en: Slower
    meaning:
      uk: Жовтий прапорець або білий диск, а в темряві білий ліхтар повільно піднімають і опускають. Звуком — два короткі.
      en: A yellow flag or the white disc, or in the dark a white lamp, is slowly raised and lowered. By sound, two short.
  - id: shunt-stop
    clause: isi:VII.2.1
    picture: {hand: {holds: red_flag, motion: circle}}
    name:
      uk: Стій
      en: Stop
    meaning:
      uk: Коло прапорцем, червоним диском, рукою чи будь-яким предметом; у темряві — будь-яким вогнем. Звуком — три короткі.
      en: A circle with a flag, the red disc, an arm or any object; in the dark, with any light. By sound, three short.
