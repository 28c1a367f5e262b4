# The wrong line, by the cab signal.

wrong-line-speed:
  clause: "ab:1.2"
  also: ["pte-rail:6.21"]
  severity: major
  kept:
    uk: "Швидкість за локомотивним світлофором"
    en: "Slowed for the cab signal"
  broken:
    uk: "Швидкість не знижено за локомотивним світлофором"
    en: "Did not slow for the cab signal"
  statement:
    uk: "На неправильній колії за жовтого вогню в кабіні знизити швидкість вантажного поїзда до {wrong_line_yellow_speed} км/год, за жовтого з червоним — до {wrong_line_stop_speed}. Джерело — неофіційний конспект."
    en: "On the wrong line slow a freight train to {wrong_line_yellow_speed} km/h for yellow in the cab, and to {wrong_line_stop_speed} for yellow with red. The source is the unofficial notes."
  reason:
    uk: "Прохідні світлофори стоять до вас тилом, і іншого попередження не буде."
    en: "The block signals face away, and no other warning will come."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

wrong-line-stop:
  clause: "ab:1.2"
  severity: critical
  kept:
    uk: "Зупинка в кінці блок-ділянки"
    en: "Stopped at the end of the block"
  broken:
    uk: "Кінець блок-ділянки проїхано без зупинки"
    en: "Ran past the end of the block"
  statement:
    uk: "На неправильній колії за жовтого з червоним зупинитися перед найближчим світлофором зустрічного напрямку, і так само в кінці наступної ділянки, якщо дозвільний вогонь не з’явився. Джерело — неофіційний конспект."
    en: "On the wrong line, with yellow and red, stop before the nearest signal of the other direction, and again at the end of the next block unless the cab has cleared. The source is the unofficial notes."
  reason:
    uk: "Цей світлофор позначає межу ділянки, за якою може бути поїзд."
    en: "That signal marks the start of a block in which there may be a train."
  observed:
    default:
      uk: "Світлофор {signal} зустрічного напрямку проїхано зі швидкістю {speed} км/год без зупинки."
      en: "Signal {signal} of the other direction was passed at {speed} km/h with no stop."

wrong-line-past-speed:
  clause: "ab:1.2"
  severity: major
  kept:
    uk: "Швидкість після зупинки на неправильній колії"
    en: "Kept the speed after the stop on the wrong line"
  broken:
    uk: "Перевищення швидкості після зупинки на неправильній колії"
    en: "Too fast after the stop on the wrong line"
  statement:
    uk: "Після такої зупинки їхати до кінця наступної ділянки не швидше за {past_signal_speed} км/год, а коли загориться жовтий чи зелений — за {cab_clear_speed}. Джерело — неофіційний конспект."
    en: "After such a stop keep to {past_signal_speed} km/h to the end of the next block, or {cab_clear_speed} once the cab shows yellow or green. The source is the unofficial notes."
  reason:
    uk: "Причина заборонного вогню лишається невідомою."
    en: "The cause of the stop light is still unknown."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

wrong-line-entry-speed:
  clause: "ab:1.2"
  also: ["pte-rail:16.30"]
  severity: major
  kept:
    uk: "Швидкість входу з неправильної колії"
    en: "Kept the speed of entry from the wrong line"
  broken:
    uk: "Завелика швидкість входу з неправильної колії"
    en: "Entered too fast from the wrong line"
  statement:
    uk: "З неправильної колії входити на станцію, як на бокову колію: не швидше за {wrong_line_entry_speed} км/год. Джерело — неофіційний конспект."
    en: "From the wrong line enter a station as onto a side track: at no more than {wrong_line_entry_speed} km/h. The source is the unofficial notes."
  reason:
    uk: "Маршрут із неправильної колії часто веде через стрілки на бокову."
    en: "A route from the wrong line often leads over a turnout."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."
