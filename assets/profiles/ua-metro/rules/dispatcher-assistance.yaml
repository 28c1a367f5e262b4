# The dispatcher. A failed train, its helper, and the two coupled.

dispatch-failed-hold:
  seat: dispatcher
  clause: irp:III.6.3
  severity: major
  kept:
    uk: "Поїзди позаду несправного затримано"
    en: "Trains were held behind the failed one"
  broken:
    uk: "Поїзди позаду несправного не затримано"
    en: "Trains were not held behind the failed one"
  statement:
    uk: "Упродовж {protect_time} с припинити відправлення поїздів із пасажирами на перегін, де стоїть несправний."
    en: "Within {protect_time} s, stop trains with passengers leaving for the run where a failed train stands."
  reason:
    uk: "На платформі пасажири можуть вийти, а в тунелі — ні."
    en: "At a platform passengers can get out; in a tunnel they cannot."
  observed:
    default:
      uk: "Відправлення поїздів услід за поїздом № {train} не припинили."
      en: "Trains were not held back behind train {train}."

dispatch-failed-support:
  seat: dispatcher
  clause: irp:III.6.3
  severity: minor
  kept:
    uk: "Освітлення, зустріч і вентиляцію забезпечено"
    en: "Lighting, reception and ventilation were seen to"
  broken:
    uk: "Не подбали про несправний поїзд"
    en: "The failed train was not provided for"
  statement:
    uk: "Упродовж {dispatch_time} с доручити ввімкнути освітлення тунелю, зустріти несправний поїзд і налаштувати вентиляцію."
    en: "Within {dispatch_time} s, have the tunnel lit, the failed train met, and the ventilation set."
  reason:
    uk: "У вагонах люди, а машиністам, можливо, доведеться вийти на колію."
    en: "There are people in the cars, and drivers may have to step down to the track."
  observed:
    lights:
      uk: "Тунель, де стоїть поїзд № {train}, не освітили."
      en: "The tunnel where train {train} stands was not lit."
    meet:
      uk: "Станції не доручили зустріти поїзд № {train}."
      en: "No station was told to meet train {train}."
    ventilation:
      uk: "Електромеханічній службі не сказали, де стоїть поїзд № {train}."
      en: "The electromechanical service was not told where train {train} stands."

dispatch-helper:
  seat: dispatcher
  clause: irp:III.6.23
  also: ["irp:III.6.7"]
  severity: major
  kept:
    uk: "Допомогу надіслано вчасно"
    en: "Help was sent in time"
  broken:
    uk: "Допомогу не надіслано як слід"
    en: "Help was not properly sent"
  statement:
    uk: "Упродовж {dispatch_time} с призначити допоміжним найближчий поїзд. Не чекати вимоги, якщо поїзд стоїть на перегоні через несправність або {silence_time} с не відповідає."
    en: "Within {dispatch_time} s, send the nearest train to help. Do not wait to be asked if a train stands failed between stations, or has stood there for {silence_time} s and does not answer."
  reason:
    uk: "Поки несправний поїзд стоїть, стоїть уся колія."
    en: "While the failed train stands, the whole track stands."
  observed:
    default:
      uk: "Поїзд № {train} доповів про несправність о {since}, а допомоги вчасно не дістав."
      en: "Train {train} reported its failure at {since} and got no help in time."
    silent:
      uk: "Поїзд № {train} стояв на перегоні без зв’язку, а до нього нікого не надіслали."
      en: "Train {train} stood in the tunnel out of touch, and nobody was sent to it."
    wrong_train:
      uk: "На допомогу поїзду № {train} призначено поїзд № {helper}, який не є найближчим із того боку."
      en: "Train {helper} was sent to help train {train}, and is not the nearest on that side."

dispatch-helper-wrong-way:
  seat: dispatcher
  clause: irp:III.6.5
  severity: major
  kept:
    uk: "Допоміжний поїзд пішов назад без пасажирів"
    en: "The helper went back empty"
  broken:
    uk: "Допоміжний поїзд відправляли назад із пасажирами"
    en: "The helper was sent back with passengers"
  statement:
    uk: "У неправильному напрямку відправляти допоміжний поїзд тільки порожнім."
    en: "Send a helper in the wrong direction only when it is empty."
  reason:
    uk: "Пасажирів не возять назустріч іншому поїзду."
    en: "Passengers are not carried head-on toward another train."
  observed:
    default:
      uk: "Коли передавали наказ, у поїзді № {train} були пасажири."
      en: "Train {train} had passengers when the order was sent."

dispatch-coupled-run:
  seat: dispatcher
  clause: irp:III.6.17
  severity: minor
  kept:
    uk: "Прямування з’єднаного поїзда забезпечено"
    en: "The coupled run was provided for"
  broken:
    uk: "Прямування з’єднаного поїзда не забезпечено"
    en: "The coupled run was not provided for"
  statement:
    uk: "Відправляючи з’єднаний поїзд, упродовж {dispatch_time} с попередити машиніста позаду й доручити освітити весь шлях."
    en: "Within {dispatch_time} s of sending coupled trains, warn the driver behind and have the whole way lit."
  reason:
    uk: "З’єднаний поїзд удвічі довший, повільний і може раптово стати."
    en: "Coupled trains are twice as long, slow, and may stop without warning."
  observed:
    lights:
      uk: "Ділянку {run} не освітили."
      en: "{run} was not lit."
    warn:
      uk: "Поїзд № {train} не попередили про з’єднаний поїзд попереду."
      en: "Train {train} was not warned of the coupled trains ahead."

dispatch-coupled-interval:
  seat: dispatcher
  clause: irp:III.6.16
  also: ["irp:III.6.17"]
  severity: major
  kept:
    uk: "Інтервали біля з’єднаного поїзда витримано"
    en: "The intervals round the coupled trains were kept"
  broken:
    uk: "Порушено інтервал біля з’єднаного поїзда"
    en: "An interval round the coupled trains was broken"
  statement:
    uk: "Відправляти з’єднаний поїзд щонайменше через {coupled_interval} с за попереднім, а наступний — коли з’єднаний рушить із дальшої станції."
    en: "Send coupled trains at least {coupled_interval} s after the one before, and the next train only once they have left the station ahead."
  reason:
    uk: "Так ні з’єднаний поїзд, ні пасажири позаду не стоятимуть у тунелі."
    en: "Then neither they nor the passengers behind will stand in a tunnel."
  observed:
    default:
      uk: "Зі станції {station} з’єднаний поїзд вирушив через {interval} після попереднього."
      en: "The coupled trains left {station} {interval} after the train before."
    behind:
      uk: "Поїзд № {train} вирушив зі станції {station}, коли з’єднаний ще не залишив наступної."
      en: "Train {train} left {station} before the coupled trains had left the next station."

dispatch-descent:
  seat: dispatcher
  clause: irp:II.20
  severity: major
  kept:
    uk: "На спуск відправлено після звільнення перегону"
    en: "The descent was allowed once the run was free"
  broken:
    uk: "На спуск відправлено за іншим поїздом"
    en: "The descent was allowed behind another train"
  statement:
    uk: "Поїзд з ослабленими гальмами пускати на крутий спуск лише тоді, коли попередній звільнив перегін."
    en: "Let a train with weak brakes onto a steep descent only when the one ahead has left the run."
  reason:
    uk: "На спуску він може не зупинитися перед хвостом іншого поїзда."
    en: "On the descent it may not stop short of another train."
  observed:
    default:
      uk: "Поїзду № {train} дали дозвіл, коли на перегоні був поїзд № {other}."
      en: "Train {train} was given leave while train {other} was on the run."

dispatch-descent-speed:
  seat: dispatcher
  clause: irp:II.20
  severity: major
  kept:
    uk: "Для спуску названо правильну швидкість"
    en: "The right speed was given for the descent"
  broken:
    uk: "Для спуску названо зависоку швидкість"
    en: "Too high a speed was given for the descent"
  statement:
    uk: "Поїзду з ослабленими гальмами дозволяти на крутому спуску не більше ніж {weak_brakes_speed} км/год."
    en: "Allow a train with weak brakes no more than {weak_brakes_speed} km/h on a steep descent."
  reason:
    uk: "Розігнавшись, він уже не загальмує."
    en: "Once it has gathered speed it will not stop."
  observed:
    default:
      uk: "Ви дозволили {speed} км/год, а можна щонайбільше {limit}."
      en: "You allowed {speed} km/h; the most is {limit}."
