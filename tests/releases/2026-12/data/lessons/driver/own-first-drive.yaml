title: {uk: Перша поїздка, en: First drive}
briefing:
  uk: >-
    Два спокійні перегони, щоб освоїтися в кабіні. Інструктор по черзі покаже контролер, покажчик АЛС, двері
    та радіозв’язок, а підказка вгорі скаже, що робити зараз і якою клавішею.
  en: >-
    Two quiet sections in which to get used to the cab. The instructor shows you the controller, the ALS display,
    the doors and the radio in turn, and a hint at the top says what to do now and with which key.
map: own-kharkiv-1
seat: driver
guided: true
start: {station: Армійська, track: 1, load: 0.3}
events:
  - when: {time: 0}
    do:
      say:
        uk: Контролер має три ходові позиції, нуль і три гальмівні. Одне натискання — одна позиція.
        en: The controller has three power positions, zero, and three brake positions. Each press moves it by one.
      show: power
  - when: {travelled: 25}
    do:
      say:
        uk: Яскраве число на покажчику АЛС — найбільша дозволена швидкість. Якщо блимає ще й менше, пригальмуйте до нього.
        en: The bright number on the ALS display is the top speed allowed. If a lower one blinks too, slow to it.
      show: als
  - when: {travelled: 260}
    do:
      say:
        uk: Перевищите код — загальмує АРШ. Підтвердьте це кнопкою пильності, інакше вона гальмуватиме до зупинки.
        en: Exceed the code and the ARS will brake. Acknowledge it with the vigilance button, or it brakes to a stand.
      show: acknowledge
  - when: {travelled: 700}
    do:
      say:
        uk: Незабаром станція. Від знака «Т» гальмуйте другою позицією й зупиніться біля смугастого знака в кінці платформи.
        en: A station is near. Brake in position 2 from the «Т» sign, and stop at the striped mark at the far end.
      show: brake
  - when: {stopped_at: Ім. О.С. Масельського}
    do:
      say:
        uk: Відчиніть двері з боку платформи. Після посадки дайте оголошення, зачиніть двері й гляньте в дзеркало.
        en: Open the doors on the platform side. After boarding make the announcement, close them and check the mirror.
      show: doors_left
  - when: {travelled: 1310}
    do:
      - {dispatcher: ask_code, ahead: 350}
      - say:
          uk: Номери рейкових кіл написано на білих табличках праворуч. Коли в’їдете на назване коло, доповідайте по радіо.
          en: Track circuit numbers are on the white plates to your right. Once on the named circuit, answer by radio.
        show: radio
  - when: {travelled: 2000}
    do:
      say:
        uk: Педаль пильності дає змогу їхати до 20 км/год за «0» чи «ОЧ». Зараз вона не потрібна.
        en: The vigilance pedal lets the train run at up to 20 km/h on «0» or «ОЧ». You do not need it now.
      show: pedal
  - when: {travelled: 2200}
    do:
      say:
        uk: Екстрене гальмо — лише для небезпеки. Воно відпускає тільки після повної зупинки.
        en: The emergency brake is for danger only. It releases only after a full stop.
      show: emergency_brake
goal: {arrive: Тракторний завод}
time_limit: 570
