title: {uk: Перше чергування, en: The first shift}
briefing:
  uk: >-
    Ви заступаєте на чергування на навчальній лінії. На лінії один поїзд, а за спиною стоїть інструктор.
  en: >-
    You are taking over the training line. One train is running, and an instructor stands behind you.
map: own-training-line
seat: dispatcher
guided: true
start: {station: Північна, track: 1, doors: open, load: [0.2, 0.6]}
events:
  - when: {time: 0}
    do:
      - {restriction: 35, ahead: [4400, 4700], length: 100}
      - {fault: zero_code, circuit: 27}
      - mishear: 1
      - say:
          uk: Угорі вся лінія, під нею збільшена ділянка. Клацніть станцію, щоб наблизити її. Виклики чекають праворуч.
          en: The whole line is at the top, and one part of it enlarged below. Click a station to look closer. Calls wait on the right.
  - when: {time: 8}
    do: {notice: relief, absent: Лугова}
  - when: {time: 40}
    do:
      say:
        uk: Наказ діє лише після затвердження. Спершу вислухайте повторення й звірте його зі своїми словами.
        en: An order binds only once it is approved. First hear it back, and compare the repeat with what you said.
  - when: {stopped_at: Паркова}
    do:
      say:
        uk: На «0» поїзд не рушить зі станції без вашого дозволу. Перш ніж дозволити, подивіться, чи вільний перегін.
        en: On «0» a train may not leave a station without your word. Before you give it, see that the run ahead is free.
goal: {arrive: Вузлова}
