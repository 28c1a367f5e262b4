# At a station.

station-stop:
  clause: pte-ru:18.39
  also: ["pte-ru:18.33"]
  severity: major
  kept:
    uk: "Зупинка на станції"
    en: "Called at the station"
  broken:
    uk: "Проїзд станції без зупинки"
    en: "Ran through a station"
  statement:
    uk: "З пасажирами зупинятися на кожній станції, якщо немає розпорядження її проїхати."
    en: "With passengers aboard, call at every station unless told to run through."
  reason:
    uk: "Пасажири на платформі чекають, що поїзд зупиниться, і підходять до краю."
    en: "People on the platform expect the train to stop, and move to the edge."
  observed:
    default:
      uk: "Станцію {station} поїзд проїхав без зупинки біля знака."
      en: "The train ran through {station} without stopping at the mark."

doors-at-platform:
  clause: pte-ru:1.4
  severity: critical
  kept:
    uk: "Двері відчинено з боку платформи"
    en: "Doors opened on the platform side"
  broken:
    uk: "Небезпечне відчинення дверей"
    en: "Doors opened dangerously"
  statement:
    uk: "Відчиняти двері лише з боку платформи, коли весь поїзд стоїть біля неї. Це місцеве правило: ПТЕ вимагають лише дбати про безпеку пасажирів."
    en: "Open the doors only on the platform side, with the whole train standing at it. This is a local rule: the book asks only that passengers be kept safe."
  reason:
    uk: "Пасажир може випасти на колію чи контактну рейку."
    en: "A passenger may fall onto the track or the contact rail."
  observed:
    moving:
      uk: "Двері відчинено на швидкості {speed} км/год."
      en: "The doors were opened at {speed} km/h."
    off_platform:
      uk: "Двері відчинено, коли не всі вони були біля платформи."
      en: "The doors were opened when not all of them were at a platform."
    side:
      uk: "Двері відчинено з протилежного від платформи боку."
      en: "The doors were opened on the side away from the platform."

leave-safely:
  clause: pte-ru:18.15
  severity: critical
  kept:
    uk: "Небезпеку усунуто до відправлення"
    en: "The danger was cleared before leaving"
  broken:
    uk: "Відправлення з небезпекою для пасажирів"
    en: "Left with passengers in danger"
  statement:
    uk: "Перед відправленням переконатися, що поїзд готовий. Не рушати, якщо когось затиснуто дверима або у вагоні дим."
    en: "Make sure that the train is ready before starting. Never leave with someone caught in the doors or smoke in a car."
  reason:
    uk: "Лампа дверей не помітить руки чи одягу, а пожежа в тунелі значно небезпечніша, ніж на станції."
    en: "The door lamp misses a hand or a coat, and a fire is far worse in the tunnel than at a station."
  observed:
    caught:
      uk: "Поїзд рушив, коли пасажира було затиснуто дверима."
      en: "The train started with a passenger caught in the doors."
    smoke:
      uk: "Поїзд рушив із димом у вагоні."
      en: "The train started with smoke in a car."

watch-platform:
  clause: pte-ru:6.1
  also: ["pte-ru:18.16"]
  severity: critical
  kept:
    uk: "Зупинка за сигналом із платформи"
    en: "Stopped on a signal from the platform"
  broken:
    uk: "Пропущено сигнал зупинки з платформи"
    en: "Missed a stop signal from the platform"
  statement:
    uk: "Зупинитися, якщо з платформи подають сигнал зупинки."
    en: "Stop if anyone on the platform signals stop."
  reason:
    uk: "Людина могла впасти між вагонами."
    en: "Someone may have fallen between the cars."
  observed:
    default:
      uk: "З платформи подавали сигнал зупинки, а поїзд їхав далі."
      en: "Someone on the platform signalled stop, and the train ran on."

platform-edge-horn:
  clause: pte-ru:18.39
  severity: minor
  kept:
    uk: "Свисток пасажирам біля краю платформи"
    en: "Sounded for passengers at the platform edge"
  broken:
    uk: "Немає свистка пасажирам біля краю платформи"
    en: "Did not sound for passengers at the platform edge"
  statement:
    uk: "Подати оповісний сигнал (тут один довгий), якщо хтось стоїть за обмежувальною лінією."
    en: "Sound the warning signal, here one long blast, if anyone stands over the platform line."
  reason:
    uk: "Людину може зачепити дзеркалом або кузовом."
    en: "The mirror or the body of the train may strike them."
  observed:
    default:
      uk: "Пасажир стояв за лінією, а довгого свистка не було."
      en: "A passenger stood over the line, and no long blast was sounded."

leave-on-time:
  clause: pte-ru:18.14
  also: ["pte-ru:18.39"]
  severity: minor
  kept:
    uk: "Відправлення не раніше графіка"
    en: "Did not leave early"
  broken:
    uk: "Відправлення раніше графіка"
    en: "Left early"
  statement:
    uk: "Не відправлятися зі станції раніше, ніж указано в розкладі."
    en: "Do not leave a station before the timetabled time."
  reason:
    uk: "Поїзд, що випереджає графік, наздоганяє попередній."
    en: "A train that runs early closes on the one ahead."
  observed:
    default:
      uk: "Зі станції {station} поїзд рушив на {early} с раніше."
      en: "The train left {station} {early} s early."
