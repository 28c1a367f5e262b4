# Telling the dispatcher what the ALS shows.

code-report:
  clause: irp:II.14
  also: ["irp:III.1.9"]
  severity: minor
  kept:
    uk: "Доповідь про появу «0» чи «ОЧ»"
    en: "Reported a passing «0» or «ОЧ»"
  broken:
    uk: "Немає доповіді про появу «0» чи «ОЧ»"
    en: "A passing «0» or «ОЧ» was not reported"
  statement:
    uk: "Про кожну появу «0» чи «ОЧ», навіть на мить, доповісти диспетчеру протягом {report_time} с."
    en: "Report every «0» or «ОЧ» to the dispatcher within {report_time} s, however brief it was."
  reason:
    uk: "Короткий збій коду буває першою ознакою тріщини в рейці."
    en: "A flicker of the code can be the first sign of a cracked rail."
  observed:
    default:
      uk: "Показання «{code}» з’явилося о {began} на рейковому колі {circuit}; диспетчер вчасно не отримав доповіді."
      en: "«{code}» appeared at {began} on track circuit {circuit}; the dispatcher was not told in time."

zero-report:
  clause: irp:III.1.7
  also: ["irp:II.14"]
  severity: major
  kept:
    uk: "Доповідь про «0»"
    en: "Reported «0»"
  broken:
    uk: "Немає доповіді про «0»"
    en: "«0» was not reported"
  statement:
    uk: "Доповісти диспетчеру про «0» протягом {report_time} с після зупинки; це можна зробити й на ходу."
    en: "Report «0» to the dispatcher within {report_time} s of the stop; you may do so on the move."
  reason:
    uk: "Диспетчер має знати, чому поїзд їде повільно, і може сказати, що попереду."
    en: "The dispatcher must know why the train is slow, and can say what lies ahead."
  observed:
    default:
      uk: "Показання «{code}» з’явилося о {began} на рейковому колі {circuit}; диспетчер вчасно не отримав доповіді."
      en: "«{code}» appeared at {began} on track circuit {circuit}; the dispatcher was not told in time."

alternating-report:
  clause: irp:II.14
  also: ["isi:III.3"]
  severity: major
  kept:
    uk: "Доповідь про чергування «0» та «ОЧ»"
    en: "Reported the alternating code"
  broken:
    uk: "Немає доповіді про чергування «0» та «ОЧ»"
    en: "The alternating code was not reported"
  statement:
    uk: "Зупинившись за чергування «0» та «ОЧ», доповісти диспетчеру протягом {report_time} с."
    en: "Having stopped on the alternating code, report it within {report_time} s."
  reason:
    uk: "Поїзд не може рушити, і диспетчер має затримати тих, хто позаду."
    en: "The train cannot move, and the dispatcher must hold those behind it."
  observed:
    default:
      uk: "Показання «{code}» з’явилося о {began} на рейковому колі {circuit}; диспетчер вчасно не отримав доповіді."
      en: "«{code}» appeared at {began} on track circuit {circuit}; the dispatcher was not told in time."

och-report:
  clause: irp:III.1.8
  also: ["irp:II.14"]
  severity: major
  kept:
    uk: "Доповідь про «ОЧ»"
    en: "Reported «ОЧ»"
  broken:
    uk: "Немає доповіді про «ОЧ»"
    en: "«ОЧ» was not reported"
  statement:
    uk: "Доповісти диспетчеру про «ОЧ»."
    en: "Report «ОЧ» to the dispatcher."
  reason:
    uk: "Без доповіді ніхто не попередить наступний поїзд і не перевірить колію."
    en: "Unless it is reported, nobody will warn the next train or check the track."
  observed:
    default:
      uk: "«{code}» з’явилося о {began} на рейковому колі {circuit}; диспетчер вчасно не отримав доповіді."
      en: "«{code}» appeared at {began} on track circuit {circuit}; the dispatcher was not told in time."

och-report-late:
  clause: irp:II.14
  also: ["irp:III.1.8"]
  severity: minor
  kept:
    uk: "Доповідь без зволікання"
    en: "Reported without delay"
  broken:
    uk: "Запізніла доповідь про «ОЧ»"
    en: "«ОЧ» was reported late"
  statement:
    uk: "Доповісти про «ОЧ» протягом {report_time} с після зупинки."
    en: "Report «ОЧ» within {report_time} s of the stop."
  reason:
    uk: "Поки поїзд мовчки стоїть у тунелі, до нього наближаються інші."
    en: "While a train stands silent in the tunnel, others are closing on it."
  observed:
    default:
      uk: "Поїзд зупинився о {since}, а доповідь надійшла із запізненням."
      en: "The train stopped at {since}, and the report came late."

och-report-first:
  clause: irp:III.1.8
  severity: major
  kept:
    uk: "Доповідь до початку руху"
    en: "Reported before moving off"
  broken:
    uk: "Рух до доповіді про «ОЧ»"
    en: "Moved off before reporting «ОЧ»"
  statement:
    uk: "Після зупинки за «ОЧ» спершу доповісти диспетчеру і лише тоді рушати."
    en: "After stopping on «ОЧ», report first and only then move off."
  reason:
    uk: "Диспетчер може знати про небезпеку попереду й має встигнути вас зупинити."
    en: "The dispatcher may know of a danger ahead, and must have the chance to hold you."
  observed:
    default:
      uk: "Поїзд рушив, коли диспетчер ще не знав про «ОЧ» на рейковому колі {circuit}."
      en: "The train moved off before the dispatcher knew of «ОЧ» on track circuit {circuit}."

platform-code-report:
  clause: irp:III.1.9
  also: ["irp:II.14"]
  severity: major
  kept:
    uk: "Доповідь про «0» чи «ОЧ» на станції"
    en: "Reported «0» or «ОЧ» at a platform"
  broken:
    uk: "Немає доповіді про «0» чи «ОЧ» на станції"
    en: "«0» or «ОЧ» at a platform was not reported"
  statement:
    uk: "Про «0» чи «ОЧ» біля платформи доповісти диспетчеру. Якщо під час стоянки код став дозвільним, можна не доповідати."
    en: "Report «0» or «ОЧ» along a platform. No report is owed if the code clears during the stop."
  reason:
    uk: "Відправитися за такого коду можна лише з дозволу диспетчера."
    en: "Only the dispatcher can let a train leave on such a code."
  observed:
    default:
      uk: "Показання «{code}» з’явилося о {began} на рейковому колі {circuit}; диспетчер вчасно не отримав доповіді."
      en: "«{code}» appeared at {began} on track circuit {circuit}; the dispatcher was not told in time."

code-question:
  clause: irp:III.1.11
  also: ["irp:VII.24"]
  severity: minor
  kept:
    uk: "Відповідь на запит про показання АЛС"
    en: "Answered the question about the code"
  broken:
    uk: "Немає відповіді на запит про показання АЛС"
    en: "The question about the code was not answered"
  statement:
    uk: "На запит диспетчера сказати, що показувала АЛС на названому рейковому колі."
    en: "When the dispatcher asks, say what the ALS showed on the named track circuit."
  reason:
    uk: "Так диспетчер дізнається, що несправне: колія чи поїзд, який ішов перед вами."
    en: "That is how the dispatcher learns whether the track or the train before yours is at fault."
  observed:
    default:
      uk: "Диспетчер не дочекався відповіді про рейкове коло {circuit}."
      en: "The dispatcher got no answer about track circuit {circuit}."
