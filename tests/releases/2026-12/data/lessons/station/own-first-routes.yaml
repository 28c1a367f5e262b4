title: {uk: Перші маршрути, en: First routes}
briefing:
  uk: >-
    Ви ДСЦП Центральної, станція на місцевому керуванні, автодію вимкнено. З Лісової першою колією йде поїзд.
    Прийміть і відправте його: інструктор підкаже, де що на апараті.
  en: >-
    You are the officer at Tsentralna, under local control with automatic working off. A train is coming from
    Lisova on track 1. Receive it and send it on: the instructor will show you round the panel.
map: own-junction-line
seat: station
guided: true
workplace: {station: Центральна, local_control: true, automatic: false}
start: {station: Лісова, track: 1, doors: open}
events:
  - when: {time: 0}
    do:
      say:
        uk: Угорі табло. Червона ділянка зайнята, біла замкнена в маршруті. Натисніть світлофор ЦН-51, потім «Маршрут».
        en: This is the panel. A red circuit is occupied, a white one locked in a route. Press signal ЦН-51, then «Route».
      show: panel
  - when: {time: 20}
    do:
      say:
        uk: Вихідний ЦН-53 відкривають так само, на першу колію. Потім стежте за платформою на екрані внизу.
        en: The exit signal ЦН-53 is opened in the same way, to track 1. Then watch the platform below.
      show: platform_view
  - when: {stopped_at: Центральна}
    do:
      - {officer: ready_signal, track: 1}
      - say:
          uk: Дзвонить диспетчер. Кожне його розпорядження повторюють. Сигнал диском подають із платформи.
          en: The dispatcher is ringing. Every instruction is repeated. The disc is shown from the platform.
goal: {arrive: Озерна}
