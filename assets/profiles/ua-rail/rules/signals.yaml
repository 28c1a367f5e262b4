# Signals that forbid, and going on past them.

automatic-red-stop:
  clause: "pte-rail:16.27"
  also: ["pte-rail:6.1", "ab:1.2"]
  severity: critical
  kept:
    uk: "Зупинка перед прохідним світлофором"
    en: "Stopped at the block signal"
  broken:
    uk: "Прохідний світлофор проїхано без зупинки"
    en: "Passed a block signal without stopping"
  statement:
    uk: "Зупинитися перед червоним або згаслим прохідним світлофором. Без зупинки вантажний поїзд проїжджає лише червоний зі щитом «Т» або згаслий, коли локомотивний світлофор дозволяє рух."
    en: "Stop before a block signal that is red or dark. A freight train passes without stopping only a red with a «Т» plate, or a dark one while the cab signal permits."
  reason:
    uk: "Червоний вогонь означає поїзд або зламану рейку на блок-ділянці."
    en: "A red means a train or a broken rail in the block."
  observed:
    default:
      uk: "Світлофор {signal} проїхано зі швидкістю {speed} км/год, хоча зупинитися було можна."
      en: "Signal {signal} was passed at {speed} km/h, though there was room to stop."

occupied-block:
  clause: "pte-rail:16.27"
  also: ["ab:1.2"]
  severity: critical
  kept:
    uk: "Дочекалися звільнення блок-ділянки"
    en: "Waited for the block to clear"
  broken:
    uk: "В’їзд на блок-ділянку, про зайнятість якої було відомо"
    en: "Entered a block that was known to be occupied"
  statement:
    uk: "Якщо видно або відомо, що на наступній блок-ділянці є поїзд, стояти, доки він її не звільнить."
    en: "If a train is seen or known to be in the next block, stand until it has left."
  reason:
    uk: "Їхати на червоний дозволено лише тому, хто не знає його причини."
    en: "Only a driver who does not know why the signal is red may go on past it."
  observed:
    default:
      uk: "Світлофор {signal} проїхано, хоча про поїзд за ним машиніст знав."
      en: "Signal {signal} was passed, though the driver knew of the train beyond it."

past-red-speed:
  clause: "pte-rail:16.27"
  also: ["ab:1.2"]
  severity: major
  kept:
    uk: "Швидкість за червоним прохідним світлофором"
    en: "Kept the speed past a red block signal"
  broken:
    uk: "Перевищення швидкості за червоним прохідним світлофором"
    en: "Too fast past a red block signal"
  statement:
    uk: "За червоним прохідним світлофором їхати до наступного не швидше за {past_signal_speed} км/год, а коли на локомотивному загориться жовтий чи зелений — за {cab_clear_speed}."
    en: "Past a red block signal keep to {past_signal_speed} km/h as far as the next, or {cab_clear_speed} once the cab shows yellow or green."
  reason:
    uk: "Вантажний поїзд гальмує довго, а перешкоду доведеться помітити очима."
    en: "A freight train is slow to stop, and only the driver's eyes will find the obstacle."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

signal-authority:
  clause: "pte-rail:6.1"
  also: ["pte-rail:16.8", "pte-rail:16.16", "pte-rail:16.19", "ab:1.3", "ab:3"]
  severity: critical
  kept:
    uk: "Зупинка перед заборонним світлофором станції"
    en: "Stopped at the station's signal"
  broken:
    uk: "Проїзд заборонного світлофора без дозволу"
    en: "Passed a signal at danger without authority"
  statement:
    uk: "Заборонний або згаслий вхідний чи вихідний світлофор проїжджати лише за запрошувальним сигналом, наказом чергового по станції або правильно заповненим письмовим дозволом."
    en: "Pass an entrance or exit signal that is at danger or dark only on the call-on signal, the station officer's order, or a written permit that is made out rightly."
  reason:
    uk: "Лише черговий по станції знає, чи готовий маршрут і чи вільна колія."
    en: "Only the station officer knows whether the route is set and the track is free."
  observed:
    default:
      uk: "Світлофор {signal} проїхано зі швидкістю {speed} км/год, хоча зупинитися було можна."
      en: "Signal {signal} was passed at {speed} km/h, though there was room to stop."
    paper:
      uk: "Світлофор {signal} проїхано за дозволом, виписаним на інший поїзд або інший світлофор."
      en: "Signal {signal} was passed on a permit made out for another train or another signal."
    other_signal:
      uk: "Світлофор {signal} проїхано, хоча в наказі його не названо."
      en: "Signal {signal} was passed, though the order did not name it."

past-authority-speed:
  clause: "pte-rail:16.8"
  also: ["ab:3"]
  severity: major
  kept:
    uk: "Швидкість приймання за заборонного вхідного"
    en: "Kept the speed past a failed entrance signal"
  broken:
    uk: "Завелика швидкість приймання"
    en: "Too fast past a failed entrance signal"
  statement:
    uk: "На станцію за запрошувальним сигналом або дозволом чергового в’їжджати не швидше за {past_signal_speed} км/год."
    en: "Enter a station on the call-on signal or the officer's authority at no more than {past_signal_speed} km/h."
  reason:
    uk: "Світлофор не відкрився, отже централізація не підтвердила маршрут."
    en: "The signal did not clear, so the interlocking has not proved the route."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

departure-word:
  clause: "pte-rail:16.18"
  severity: major
  kept:
    uk: "Відправлення за вказівкою чергового"
    en: "Left on the station officer's word"
  broken:
    uk: "Відправлення без вказівки чергового"
    en: "Left without the station officer's word"
  statement:
    uk: "За заборонного вихідного світлофора, уже маючи дозвіл, рушати лише після вказівки чергового по станції."
    en: "With the exit signal at danger, and the authority in hand, move only on the station officer's word."
  reason:
    uk: "Дозвіл дає право зайняти перегін, але не каже, що на станції все готове."
    en: "The authority gives the right to the line, but does not say that the station is ready."
  observed:
    default:
      uk: "Світлофор {signal} проїхано раніше, ніж черговий дав вказівку відправлятися."
      en: "Signal {signal} was passed before the officer gave the word to leave."

past-exit-speed:
  clause: "ab:1.3"
  severity: major
  kept:
    uk: "Швидкість за заборонним вихідним"
    en: "Kept the speed past a failed exit signal"
  broken:
    uk: "Перевищення швидкості за заборонним вихідним"
    en: "Too fast past a failed exit signal"
  statement:
    uk: "Проїхавши за дозволом закритий вихідний світлофор, рухатися не швидше за {past_exit_speed} км/год до першого прохідного. Джерело — неофіційний конспект."
    en: "Past an exit signal at danger, on any authority, keep to {past_exit_speed} km/h as far as the first block signal. The source is the unofficial notes."
  reason:
    uk: "Вихідний світлофор міг не відкритися саме через те, що ділянка несправна."
    en: "The exit signal may have stayed at danger because the block itself is faulty."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

yellow-speed:
  clause: "pte-rail:16.30"
  also: ["pte-rail:16.39", "pte-rail:16.27"]
  severity: major
  kept:
    uk: "Швидкість на жовтий вогонь"
    en: "Kept the speed at a yellow"
  broken:
    uk: "Завелика швидкість на жовтий вогонь"
    en: "Too fast at a yellow"
  statement:
    uk: "Один жовтий немиготливий вогонь вантажний поїзд проходить не швидше за {yellow_speed} км/год. Так само — погаслий прохідний світлофор, коли на локомотивному жовтий."
    en: "A freight train passes one steady yellow at no more than {yellow_speed} km/h, and so too a dark block signal with yellow in the cab."
  reason:
    uk: "Наступний світлофор закритий, і перед ним треба встигнути зупинитися."
    en: "The next signal is at danger, and the train must be able to stop at it."
  observed:
    default:
      uk: "Світлофор {signal} проїхано зі швидкістю {speed} км/год."
      en: "Signal {signal} was passed at {speed} km/h."

top-speed:
  clause: "pte-rail:16.40"
  also: ["pte-rail:16.30"]
  severity: major
  kept:
    uk: "Встановлена швидкість"
    en: "Kept to the line's speed"
  broken:
    uk: "Перевищення встановленої швидкості"
    en: "Over the line's speed"
  statement:
    uk: "Не перевищувати {top_speed} км/год. Цю швидкість установлює начальник залізниці."
    en: "Do not exceed {top_speed} km/h. The head of the railway sets this speed."
  reason:
    uk: "Світлофори розставлено за гальмівним шляхом саме для цієї швидкості."
    en: "The signals are spaced for the braking distance from this speed."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

collision:
  clause: "pte-rail:16.38"
  also: ["pte-rail:16.39"]
  severity: critical
  kept:
    uk: "Зіткнення не сталося"
    en: "No collision"
  broken:
    uk: "Зіткнення"
    en: "A collision"
  statement:
    uk: "Стежити, чи вільна колія, і зупиняти поїзд перед перешкодою."
    en: "Watch that the track is clear, and stop short of what is on it."
  reason:
    uk: "Поїзд масою в сотні тонн руйнує вагони навіть на малій швидкості."
    en: "A train of hundreds of tonnes wrecks wagons even at a low speed."
  observed:
    default:
      uk: "Поїзд зазнав зіткнення на швидкості {speed} км/год."
      en: "The train collided at {speed} km/h."
