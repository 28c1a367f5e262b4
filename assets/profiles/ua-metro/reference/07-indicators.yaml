# Model-written from ІСИ, in our own words.
format: 1
title:
  uk: Покажчики
  en: Indicators
entries:
  - id: route-indicator
    clause: isi:VI.1.1
    also: ["irp:II.19"]
    picture: {signal: {name: ВЗ-75, lights: [blue], indicator: 3}}
    name:
      uk: Маршрутний покажчик
      en: Route indicator
    meaning:
      uk: Білі або жовті літери чи цифри називають колію або напрямок. Покажчик світиться разом із дозвільним чи запрошувальним вогнем, але сам руху не дозволяє.
      en: White or yellow letters or figures name the track or the direction. It lights with a clear aspect or the call-on signal, but is no authority by itself.
  - id: gauge-indicator
    clause: isi:VI.1.2
    picture: {signal: {name: СВ-28Г, lights: [red], indicator: Г}}
    name:
      uk: Покажчик «Г»
      en: Indicator «Г»
    meaning:
      uk: "Обладнання під вагоном вийшло за нижній габарит. Світлофор сам не відкриється: маршрут може задати лише ДСЦП або ДЦХ."
      en: "Something under a car fouls the lower gauge. The signal will not clear by itself: only the interlocking officer or the dispatcher can set the route."
  - id: points-straight
    clause: isi:VI.2.1
    picture: {sign: {name: points_straight}}
    name:
      uk: "Стрілка прямо: вдень"
      en: "Points straight: by day"
    meaning:
      uk: "Освітлюваний покажчик нецентралізованої стрілки повернуто вузьким боком: стрілка стоїть на пряму колію."
      en: "The lantern of hand-worked points shows its narrow side: they lie for the straight track."
  - id: points-diverging
    clause: isi:VI.2.1
    picture: {sign: {name: points_diverging}}
    name:
      uk: "Стрілка вбік: вдень"
      en: "Points diverging: by day"
    meaning:
      uk: "Видно широкий бік покажчика: стрілка стоїть на бокову колію."
      en: "The lantern shows its broad side: the points lie for the side track."
  - id: points-white
    clause: isi:VI.2.1
    picture: {sign: {name: points_white}}
    name:
      uk: "Стрілка прямо: у темряві"
      en: "Points straight: in the dark"
    meaning:
      uk: "Молочно-білий вогонь: стрілка стоїть на пряму колію."
      en: "A milk-white light: the points lie for the straight track."
  - id: points-yellow
    clause: isi:VI.2.1
    picture: {sign: {name: points_yellow}}
    name:
      uk: "Стрілка вбік: у темряві"
      en: "Points diverging: in the dark"
    meaning:
      uk: "Жовтий вогонь: стрілка стоїть на бокову колію."
      en: "A yellow light: the points lie for the side track."
  - id: points-edge
    clause: isi:VI.2.2
    picture: {sign: {name: points_edge}}
    name:
      uk: "Неосвітлюваний: прямо"
      en: "Unlit: straight"
    meaning:
      uk: "Покажчик видно з ребра: стрілка стоїть на пряму колію."
      en: "The plate is seen edge on: the points lie for the straight track."
  - id: points-arrow
    clause: isi:VI.2.2
    picture: {sign: {name: points_arrow}}
    name:
      uk: "Неосвітлюваний: убік"
      en: "Unlit: diverging"
    meaning:
      uk: Чорна стріла вказує на бокову колію, на яку стоїть стрілка.
      en: The black arrow points to the side track for which the points lie.
  - id: track-barred
    clause: isi:VI.3.1
    also: ["isi:VI.3.2"]
    picture: {sign: {name: track_barred}}
    name:
      uk: Колію загороджено
      en: Track barred
    meaning:
      uk: "Горизонтальна смуга: проїзду немає. У темряві коло світиться молочно-білим. На тупиковому упорі покажчик стоїть на правому кінці бруса."
      en: "A level stripe: there is no way through. In the dark the circle glows milk-white. On a buffer stop it stands at the right end of the beam."
  - id: track-unbarred
    clause: isi:VI.3.1
    picture: {sign: {name: track_unbarred}}
    name:
      uk: Загородження знято
      en: Track unbarred
    meaning:
      uk: "Вертикальна смуга на білому колі або прямокутнику: загородження з колії прибрано."
      en: "An upright stripe on a white circle or oblong: the barrier is off the track."
