# Stopping at a station, working the doors, and leaving.

stop-at-mark:
  clause: isi:VI.4.3
  also: ["irp:II.14"]
  severity: minor
  kept:
    uk: "Зупинка біля знака першого вагона"
    en: "Stopped at the mark"
  broken:
    uk: "Неточна зупинка на станції"
    en: "Stopped off the mark"
  statement:
    uk: "Зупиняти поїзд біля знака «Зупинка першого вагона», з відхиленням до {mark_tolerance} м."
    en: "Stop at the first-car mark, to within {mark_tolerance} m."
  reason:
    uk: "Інакше крайні двері можуть опинитися за межами платформи."
    en: "Otherwise the end doors may be off the platform."
  observed:
    past:
      uk: "На станції {station} поїзд проїхав знак на {metres} м."
      en: "At {station} the train overran the mark by {metres} m."
    short:
      uk: "На станції {station} двері відчинено за {metres} м до знака."
      en: "At {station} the doors were opened {metres} m short of the mark."

station-stop:
  clause: irp:III.2.18
  also: ["isi:VI.4.3", "irp:II.14"]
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

platform-code-stop:
  clause: irp:III.1.9
  also: ["isi:VI.4.3"]
  severity: major
  kept:
    uk: "Зупинка біля знака за «0» чи «ОЧ»"
    en: "Stopped at the mark on «0» or «ОЧ»"
  broken:
    uk: "Немає зупинки біля знака за «0» чи «ОЧ»"
    en: "Did not stop at the mark on «0» or «ОЧ»"
  statement:
    uk: "Якщо «0» чи «ОЧ» з’явилися біля платформи, зупинитися біля знака першого вагона."
    en: "When «0» or «ОЧ» appears along a platform, stop at the first-car mark."
  reason:
    uk: "Одразу за станцією може бути поїзд, неготовий маршрут або зламана рейка."
    en: "Just past the station there may be a train, an unset route or a broken rail."
  observed:
    past:
      uk: "На станції {station} поїзд проїхав знак на {metres} м."
      en: "At {station} the train overran the mark by {metres} m."
    short:
      uk: "На станції {station} двері відчинено за {metres} м до знака."
      en: "At {station} the doors were opened {metres} m short of the mark."
    through:
      uk: "Станцію {station} поїзд проїхав без зупинки біля знака."
      en: "The train ran through {station} without stopping at the mark."

missed-stop-report:
  clause: irp:II.14
  severity: minor
  kept:
    uk: "Доповідь про проїзд місця зупинки"
    en: "Reported the overrun"
  broken:
    uk: "Немає доповіді про проїзд місця зупинки"
    en: "The overrun was not reported"
  statement:
    uk: "Проїхавши станцію чи знак зупинки, доповісти диспетчеру протягом {report_time} с."
    en: "Having overrun a station or its mark, tell the dispatcher within {report_time} s."
  reason:
    uk: "Диспетчер вирішує, як висадити пасажирів."
    en: "The dispatcher decides how the passengers are to get off."
  observed:
    default:
      uk: "Про проїзд місця зупинки на станції {station} диспетчер не почув."
      en: "The dispatcher was not told of the overrun at {station}."

doors-at-platform:
  clause: irp:III.2.14
  severity: critical
  kept:
    uk: "Двері відчинено з боку платформи"
    en: "Doors opened on the platform side"
  broken:
    uk: "Небезпечне відчинення дверей"
    en: "Doors opened dangerously"
  statement:
    uk: "Відчиняти двері лише з боку платформи, коли весь поїзд стоїть біля неї. Це місцеве правило: в ІРП такого пункту немає."
    en: "Open the doors only on the platform side, with the whole train standing at it. This is a local rule: ІРП has no such clause."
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

announce:
  clause: irp:III.2.14
  severity: minor
  kept:
    uk: "Попереджено про зачинення дверей"
    en: "Announced the closing of the doors"
  broken:
    uk: "Двері зачинено без оголошення"
    en: "Doors closed with no announcement"
  statement:
    uk: "Перед зачиненням дверей попередити пасажирів гучномовцем."
    en: "Warn the passengers over the loudspeaker before closing the doors."
  reason:
    uk: "Без попередження людину легко затиснути дверима."
    en: "Without a warning someone is easily caught in the doors."
  observed:
    default:
      uk: "Оголошення на цій станції не було."
      en: "No announcement was made at this station."

alighting-first:
  clause: irp:III.2.14
  severity: major
  kept:
    uk: "Двері зачинено після висадки"
    en: "Doors closed after alighting ended"
  broken:
    uk: "Пасажирам не дали вийти"
    en: "Passengers were not let off"
  statement:
    uk: "Дати пасажирам вийти: не зачиняти двері й не рушати, доки триває висадка."
    en: "Let the passengers off: neither close the doors nor leave before alighting has ended."
  reason:
    uk: "Двері вдарять або затиснуть тих, хто виходить."
    en: "The doors will strike or trap those who are leaving."
  observed:
    default:
      uk: "Пасажири ще виходили з вагонів."
      en: "Passengers were still getting off."
    never:
      uk: "Поїзд відправився, так і не відчинивши дверей."
      en: "The train left without opening its doors."

close-on-time:
  clause: irp:III.2.14
  severity: minor
  kept:
    uk: "Двері зачинено не раніше графіка"
    en: "Doors not closed ahead of time"
  broken:
    uk: "Двері зачинено зарано"
    en: "Doors closed too early"
  statement:
    uk: "Зачиняти двері не раніше ніж за {close_before} с до часу відправлення за графіком."
    en: "Close the doors no sooner than {close_before} s before the timetabled departure."
  reason:
    uk: "Раннє відправлення залишає пасажирів і ламає інтервал."
    en: "Leaving early strands passengers and upsets the headway."
  observed:
    default:
      uk: "Двері зачинено за {early} с до відправлення."
      en: "The doors were closed {early} s before departure time."

close-when-clear:
  clause: irp:III.2.14
  also: ["irp:III.2.11"]
  severity: minor
  kept:
    uk: "Двері зачинено, коли шлях відкрито"
    en: "Doors closed with the way clear"
  broken:
    uk: "Двері зачинено за заборонного показання"
    en: "Doors closed on a stop code"
  statement:
    uk: "Зачиняти двері, лише коли світлофор і код АЛС дозвільні або є дозвіл диспетчера відправитися."
    en: "Close the doors only with a clear signal and code, or with the dispatcher's permission to leave."
  reason:
    uk: "Із зачиненими дверима легко рушити за звичкою, не глянувши на сигнал."
    en: "With the doors shut it is easy to start from habit, without a look at the signal."
  observed:
    default:
      uk: "На АЛС було «{code}», а права на відправлення не було."
      en: "The ALS showed «{code}», and there was no authority to leave."

leave-on-stop-code:
  clause: irp:III.2.15
  also: ["irp:III.1.9", "irp:III.2.11"]
  severity: major
  kept:
    uk: "Відправлення за дозвільним кодом чи з дозволу"
    en: "Left on a clear code or with permission"
  broken:
    uk: "Відправлення за заборонного показання"
    en: "Left on a stop code"
  statement:
    uk: "Відправлятися за дозвільного світлофора й коду. За «0» чи «ОЧ» спершу отримати й повторити усний дозвіл диспетчера."
    en: "Leave on a clear signal and code. On «0» or «ОЧ», first get and repeat the dispatcher's oral permission."
  reason:
    uk: "Інакше поїзд із пасажирами може надовго застрягти в тунелі. У тунелі досить доповіді, на станції — ні."
    en: "Otherwise a loaded train may be stranded in the tunnel. There a report is enough; at a station it is not."
  observed:
    default:
      uk: "Поїзд рушив зі станції за «{code}», не маючи права на відправлення."
      en: "The train left the station on «{code}» with no authority to leave."

leave-safely:
  clause: irp:III.2.15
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
  clause: irp:III.2.15
  also: ["isi:V.1"]
  severity: critical
  kept:
    uk: "Зупинка за сигналом із платформи"
    en: "Stopped on a signal from the platform"
  broken:
    uk: "Пропущено сигнал зупинки з платформи"
    en: "Missed a stop signal from the platform"
  statement:
    uk: "Відправляючись, стежити за платформою в дзеркало й зупинитися, якщо звідти подають сигнал."
    en: "Watch the platform in the mirror as you leave, and stop if anyone signals."
  reason:
    uk: "Людина могла впасти між вагонами."
    en: "Someone may have fallen between the cars."
  observed:
    default:
      uk: "З платформи подавали сигнал зупинки, а поїзд їхав далі."
      en: "Someone on the platform signalled stop, and the train ran on."
