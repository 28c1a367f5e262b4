# Model-written from ІСИ, in our own words.
format: 1
title:
  uk: Позначення поїздів
  en: Train lights
entries:
  - id: head
    clause: isi:VIII.1.1
    also: ["isi:VIII.1.5"]
    picture: {train: {shows: [white_pair, projector]}}
    name:
      uk: Голова електропоїзда
      en: Head of an electric train
    meaning:
      uk: Білі вогні внизу та прожектор, якщо він є. Так само й під час маневрів. Удень на наземній ділянці в правильному напрямку голову не позначають.
      en: White lights below, and the searchlight if there is one; in shunting too. By day on the surface, in the right direction, the head shows nothing.
  - id: head-wrong
    clause: isi:VIII.1.1
    picture: {train: {shows: [white_pair, projector, red_left]}}
    name:
      uk: "Голова: неправильний напрямок"
      en: "Head: wrong direction"
    meaning:
      uk: До білих вогнів додають червоний угорі, ліворуч за ходом поїзда. Дозволено й звичайне позначення голови.
      en: A red light is added above, on the left as the train runs. The usual head lights are allowed too.
  - id: tail
    clause: isi:VIII.1.3
    also: ["isi:IV.4.1"]
    picture: {train: {shows: [red_pair]}}
    name:
      uk: Хвіст
      en: Tail
    meaning:
      uk: Два червоні вогні за будь-якого руху, і в господарського поїзда теж. Чекаючи допомоги, машиніст перевіряє червоні вогні з боку, звідки вона прийде.
      en: Two red lights on every move, on a works train too. A driver who awaits assistance checks the red lights at the end to which it will come.
  - id: head-rear-cab
    clause: isi:VIII.1.4
    picture: {train: {shows: [red_pair, hand_lamp]}}
    name:
      uk: Керування не з головної кабіни
      en: Driven from another cab
    meaning:
      uk: На голові два червоні вогні вгорі та білий ручний ліхтар. У тунелі вмикають робоче й аварійне освітлення.
      en: The head shows two red lights above and a white hand lamp. The tunnel's working and emergency lights are switched on.
  - id: head-reserve
    clause: isi:VIII.1.6
    picture: {train: {shows: [red_pair, white_pair, projector]}}
    name:
      uk: Резервне керування
      en: Reserve control
    meaning:
      uk: На голові водночас білі та два червоні вогні, у якому б напрямку поїзд не йшов.
      en: The head shows its white lights and two red ones together, in either direction.
  - id: works-head
    clause: isi:VIII.1.2
    also: ["isi:VIII.2"]
    picture: {train: {stock: works, shows: [white_pair, projector]}}
    name:
      uk: Голова господарського поїзда
      en: Head of a works train
    meaning:
      uk: Два білі вогні та прожектор, якщо він є. Удень під час маневрів на паркових коліях голову не позначають. Спеціальний рухомий склад позначають так само.
      en: Two white lights, and the searchlight if there is one. In daytime shunting in the yard the head shows nothing. Special stock is marked in the same way.
  - id: works-wrong
    clause: isi:VIII.1.2
    picture: {train: {stock: works, shows: [white_right, red_left, projector]}}
    name:
      uk: "Господарський: неправильний напрямок"
      en: "Works train: wrong direction"
    meaning:
      uk: За ходом поїзда ліворуч червоний вогонь, праворуч — білий; світить і прожектор, якщо він є.
      en: As the train runs, red is on the left and white on the right, with the searchlight if there is one.
  - id: works-beacon
    clause: isi:VIII.1.2
    picture: {train: {stock: works, shows: [white_pair, beacon]}}
    name:
      uk: Проблисковий маячок
      en: Beacon
    meaning:
      uk: Локомотив може мати жовтий маячок. Його вмикають, коли господарський поїзд працює.
      en: A locomotive may carry a yellow beacon, which is on while the works train is at work.
  - id: stabled
    clause: isi:VIII.1.7
    picture: {train: {shows: [cab_disc]}}
    name:
      uk: Відстій на лінії
      en: Stabled on the line
    meaning:
      uk: З обох кінців — два червоні вогні вгорі або червоний світловідбивний диск у кабіні ліворуч. З боку тупикового упору сигнал не потрібен.
      en: Each end shows two red lights above, or a red reflecting disc on the left of the cab. The end at a buffer stop needs none.
  - id: stabled-yard
    clause: isi:VIII.1.8
    picture: {train: {shows: [end_disc]}}
    name:
      uk: Відстій на паркових коліях
      en: Stabled in the yard
    meaning:
      uk: Состав чи окремий вагон огороджують червоним диском на торці або переносним сигналом зупинки поруч.
      en: A train or a single car is protected by a red disc on its end, or by a portable stop signal beside it.
  - id: stabled-works
    clause: isi:VIII.1.9
    picture: {train: {stock: works, shows: [stop_signal]}}
    name:
      uk: Відстій господарського поїзда
      en: A stabled works train
    meaning:
      uk: На станційній колії та на коліях із централізованими стрілками його огороджують переносним сигналом зупинки.
      en: On a station track, and on tracks with interlocked points, it is protected by a portable stop signal.
  - id: trolley-night
    clause: isi:VIII.3.1
    picture: {train: {stock: trolley, shows: [pole_lamp]}}
    name:
      uk: Візок у темряві
      en: A trolley in the dark
    meaning:
      uk: Червоний вогонь на жердині, на висоті 1,5–1,8 м, видимий з обох боків. Він може мигати.
      en: A red light on a pole, 1.5–1.8 m up, seen from both sides. It may flash.
  - id: trolley-day
    clause: isi:VIII.3.1
    also: ["isi:VIII.3.2"]
    picture: {train: {stock: trolley, shows: [pole_board]}}
    name:
      uk: Візок удень
      en: A trolley by day
    meaning:
      uk: Червоний щит або прапорець на висоті 1,5–1,8 м. Ті, хто огороджує чи веде візок, мають при собі прапорці, ліхтарі та свистки або ріжки.
      en: A red board or flag, 1.5–1.8 m up. Those who protect or move it carry flags, lamps, and whistles or horns.
