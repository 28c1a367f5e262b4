title: {uk: Вимкнено частину гальм, en: Some brakes are cut out}
briefing:
  uk: >-
    Ви на Леваді, двері відчинено. У поїзді п’ять вагонів, і на частині з них щойно вимкнули пневматичні гальма;
    диспетчер про це знає. Подивіться, на скількох.
  en: >-
    You are at Levada with the doors open. The train has five cars, and the air brakes of some have just been
    cut out; the dispatcher knows. See how many.
profile: ru-metro
map: kharkiv-1
seat: driver
start: {station: Левада, track: 1, doors: open, load: [0.2, 0.8]}
events:
  - one_of:
      - when: {time: 0}
        do: {cut_out_brakes: 2}
      - when: {time: 0}
        do: {cut_out_brakes: 1}
goal: {arrive: Спортивна}
