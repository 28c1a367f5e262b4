# A station officer: taking over, faults and their entries.

post-duty-checks:
  seat: station
  clause: irp:II.23
  severity: major
  kept:
    uk: "Перевірки перед чергуванням"
    en: "Checks before the duty"
  broken:
    uk: "Чергування прийнято без перевірок"
    en: "Took over without the checks"
  statement:
    uk: "Перш ніж розписатися за чергування, ознайомитися з графіком, наказами й журналами та перевірити апарат, пломби, зв’язок, контроль проходу в тунель і приладдя. Порядок довільний."
    en: "Before signing for the duty, read the timetable, the orders and the journals, and check the panel, the seals, the telephones, the tunnel entry alarm and the kit, in any order."
  reason:
    uk: "Після підпису за все, що лишила попередня зміна, відповідаєте ви."
    en: "Once you sign, you answer for all that the last shift left."
  observed:
    default:
      uk: "Не перевірено: {items}."
      en: "Not checked: {items}."

post-duty-entry:
  seat: station
  clause: irp:II.23
  also: ["irp:II.7"]
  severity: major
  kept:
    uk: "Запис про приймання чергування"
    en: "Signed for the duty"
  broken:
    uk: "Чергування не оформлено як слід"
    en: "The duty was not properly signed for"
  statement:
    uk: "Прийняття чергування записати в журналі огляду з показанням лічильника протягом {entry_time} с, до початку роботи з апаратом."
    en: "Enter the takeover in the inspection journal, with the counter's reading, within {entry_time} s and before working the panel."
  reason:
    uk: "За лічильником видно, чия зміна користувалася кнопкою."
    en: "The counter shows which shift used the button."
  observed:
    default:
      uk: "Запису про приймання чергування немає."
      en: "There is no entry of the takeover."
    counter:
      uk: "Показання в записі немає або воно хибне: лічильник показує {counter}."
      en: "The entry's reading is missing or wrong: the counter shows {counter}."
    early:
      uk: "Робота з апаратом почалася до запису."
      en: "The panel was worked before the entry."

post-control:
  seat: station
  clause: irp:II.5
  also: ["irp:VII.9"]
  severity: major
  kept:
    uk: "Місцеве керування за розпорядженням"
    en: "Took local control when told"
  broken:
    uk: "Порушено передачу керування"
    en: "Control did not pass as it should"
  statement:
    uk: "На місцеве керування переходити лише за розпорядженням ДЦХ, протягом {report_time} с після нього."
    en: "Take local control only on the dispatcher's instruction, within {report_time} s of it."
  reason:
    uk: "Обоє мають знати, хто зараз відповідає за маршрути."
    en: "Both must know who answers for the routes."
  observed:
    default:
      uk: "Розпорядження було о {since}, а керування не прийнято."
      en: "The instruction came at {since}, and control was not taken."
    unasked:
      uk: "Керування взято без розпорядження ДЦХ."
      en: "Control was taken with no instruction from the dispatcher."

post-instruction:
  seat: station
  clause: irp:II.3
  also: ["irp:III.6.3", "irp:III.8.2"]
  severity: major
  kept:
    uk: "Розпорядження виконано, є доповідь"
    en: "Carried out an instruction and reported"
  broken:
    uk: "Розпорядження не виконано"
    en: "An instruction was not carried out"
  statement:
    uk: "Розпорядження ДЦХ виконати й доповісти про це протягом {entry_time} с."
    en: "Carry out the dispatcher's instruction and report it within {entry_time} s."
  reason:
    uk: "Диспетчер діє далі, покладаючись на вашу доповідь."
    en: "The dispatcher's next step rests on your report."
  observed:
    default:
      uk: "Немає доповіді про розпорядження «{task}», дане о {since}."
      en: "There was no report on the instruction to {task}, given at {since}."
    untrue:
      uk: "Є доповідь, але розпорядження «{task}» не виконано."
      en: "The instruction to {task} was reported as done, and was not."

post-fault-report:
  seat: station
  clause: irp:II.6
  also: ["irp:VII.2", "irp:VII.9"]
  severity: major
  kept:
    uk: "Доповідь ДЦХ про несправність"
    en: "Reported a fault to the dispatcher"
  broken:
    uk: "ДЦХ не знає про несправність"
    en: "The dispatcher was not told of a fault"
  statement:
    uk: "Про виявлену несправність повідомити ДЦХ протягом {report_time} с, назвавши пристрій і що з ним."
    en: "Tell the dispatcher of a fault within {report_time} s, naming the device and what is wrong."
  reason:
    uk: "Диспетчер регулює рух усієї лінії і має знати, де буде затримка."
    en: "The dispatcher regulates the whole line, and must know where trains will be held."
  observed:
    default:
      uk: "Виявлено о {since}: {device}, {what}. Правильної доповіді вчасно не було."
      en: "It showed at {since}: {device}, {what}. No true report came in time."

post-fault-service:
  seat: station
  clause: irp:II.6
  also: ["irp:VII.2", "irp:VII.5"]
  severity: major
  kept:
    uk: "Службу сповіщено про несправність"
    en: "Called the service to a fault"
  broken:
    uk: "Службу не сповіщено"
    en: "The service was not called"
  statement:
    uk: "Про несправність повідомити протягом {report_time} с і працівника, який обслуговує цей пристрій."
    en: "Within {report_time} s, tell whoever keeps that equipment too."
  reason:
    uk: "Доки електромеханік не знає, ніхто нічого не ремонтує."
    en: "Until the mechanic knows, nobody is mending it."
  observed:
    default:
      uk: "Виявлено о {since}: {device}, {what}. Потрібну службу вчасно не сповіщено."
      en: "It showed at {since}: {device}, {what}. The right service was not told in time."

post-fault-entry:
  seat: station
  clause: irp:II.6
  also: ["irp:VII.2", "irp:VII.5", "irp:VII.9"]
  severity: minor
  kept:
    uk: "Несправність записано"
    en: "Entered a fault"
  broken:
    uk: "Несправність не записано"
    en: "A fault was not entered"
  statement:
    uk: "Несправність записати в журналі огляду протягом {entry_time} с."
    en: "Enter a fault in the inspection journal within {entry_time} s."
  reason:
    uk: "З цього запису про неї дізнаються електромеханік і наступна зміна."
    en: "That entry is how the mechanic and the next shift learn of it."
  observed:
    default:
      uk: "У журналі немає правильного запису: {device}, {what}."
      en: "The journal has no true entry of it: {device}, {what}."

post-button-entry:
  seat: station
  clause: irp:II.7
  severity: minor
  kept:
    uk: "Запис про пломбу або лічильник"
    en: "Entered a seal or a counter"
  broken:
    uk: "Немає запису про пломбу або лічильник"
    en: "A seal or counter was not entered"
  statement:
    uk: "Зрив пломби або нове показання лічильника записати в журналі огляду протягом {entry_time} с."
    en: "Enter a broken seal, or the counter's new reading, in the inspection journal within {entry_time} s."
  reason:
    uk: "Ці кнопки обходять захист централізації, тому кожне натискання має бути пояснене."
    en: "These buttons get round the interlocking, so each use must be accounted for."
  observed:
    default:
      uk: "Немає правильного запису: {button}, {device}, {since}."
      en: "There is no true entry: {button}, {device}, {since}."

post-repair:
  seat: station
  clause: irp:II.6
  also: ["irp:VII.3"]
  severity: minor
  kept:
    uk: "Усунення несправності засвідчено"
    en: "Signed for a repair"
  broken:
    uk: "Усунення несправності не оформлено"
    en: "A repair was not signed for"
  statement:
    uk: "Усунення несправності засвідчити в журналі огляду протягом {entry_time} с; про роботу електромеханіка доповісти ДЦХ."
    en: "Sign for a repair in the inspection journal within {entry_time} s, and tell the dispatcher of a mechanic's."
  reason:
    uk: "Інакше пристрій і далі вважають несправним."
    en: "Otherwise the device is still taken to be faulty."
  observed:
    default:
      uk: "Усунено о {since}: {device}. Бракує підпису або доповіді."
      en: "Mended at {since}: {device}. The signature or the report is lacking."

post-faulty-points:
  seat: station
  clause: irp:VII.2
  severity: major
  kept:
    uk: "Несправну стрілку не чіпали до запису"
    en: "Left faulty points alone until signed back"
  broken:
    uk: "Користування несправною стрілкою"
    en: "Worked faulty points"
  statement:
    uk: "Стрілку, що втратила контроль або вимкнена, не переводити з апарата, доки електромеханік не запише, що вона справна."
    en: "Do not move points that have lost detection, or are disconnected, from the panel until the mechanic signs them back."
  reason:
    uk: "Табло не покаже, де зупинилися гостряки."
    en: "The panel will not show where the blades have stopped."
  observed:
    default:
      uk: "Стрілку {points} переведено з апарата."
      en: "Points {points} were moved from the panel."

post-signal-reopen:
  seat: station
  clause: irp:VII.5
  severity: minor
  kept:
    uk: "Повторне відкриття світлофора"
    en: "Tried a dropped signal again"
  broken:
    uk: "Світлофор не спробували відкрити"
    en: "Did not try the signal again"
  statement:
    uk: "Світлофор, що перекрився сам, спершу відкрити повторно. За заборонним показанням пропускати поїзд, лише якщо це не вдалося."
    en: "Open a signal that has dropped by itself again first. Pass a train at danger only if that fails."
  reason:
    uk: "Дозвільне показання перевіряє централізація, а запрошувальний сигнал — лише людина."
    en: "The interlocking checks a clear aspect; only a person checks a call-on."
  observed:
    default:
      uk: "Світлофор {signal} повторно не відкривали."
      en: "Signal {signal} was not tried again."

post-false-clear:
  seat: station
  clause: irp:VII.9
  severity: major
  kept:
    uk: "Автодію знято за несправжньої вільності"
    en: "Ended automatic working over a false clear"
  broken:
    uk: "Світлофор лишився на автодії"
    en: "A signal was left working by itself"
  statement:
    uk: "За несправжньої вільності протягом {report_time} с зняти з автодії світлофори, до маршрутів яких входить ця ділянка."
    en: "On a false clear, take the signals whose routes hold that circuit off automatic working within {report_time} s."
  reason:
    uk: "Автодія відкриє світлофор на зайняту колію."
    en: "Automatic working would clear the signal onto an occupied track."
  observed:
    default:
      uk: "Світлофор {signal} працював автоматично й далі."
      en: "Signal {signal} went on working by itself."

post-false-clear-look:
  seat: station
  clause: irp:VII.9
  also: ["irp:IV.1.5"]
  severity: critical
  kept:
    uk: "Огляд ділянки з несправжньою вільністю"
    en: "Had a falsely clear circuit looked at"
  broken:
    uk: "Довіра до несправжньої вільності"
    en: "Trusted a false clear"
  statement:
    uk: "Перед кожним маршрутом чи переведенням стрілки на ділянці з несправжньою вільністю переконатися особисто або через працівника, що там немає рухомого складу."
    en: "Before each route or throw over a falsely clear circuit, make sure in person or through someone that no rolling stock is there."
  reason:
    uk: "Табло показує вільність і тоді, коли там стоїть поїзд."
    en: "The panel shows clear even with a train there."
  observed:
    default:
      uk: "Вільність рейкового кола {circuit} не підтверджено оглядом."
      en: "No look had found track circuit {circuit} clear."
