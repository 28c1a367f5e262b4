# The horn, and the hand signals that it answers.

signal-horn:
  clause: isi:IX.3
  severity: minor
  kept:
    uk: "Сигнал пильності перед заборонним світлофором"
    en: "Sounded the vigilance signal at a red"
  broken:
    uk: "Не подано сигнал пильності перед світлофором"
    en: "No vigilance signal at a red"
  statement:
    uk: "Під’їжджаючи до заборонного вхідного чи загороджувального світлофора, ОП або ДОП, подати короткий і довгий свисток."
    en: "Sound a short and a long blast on nearing an entrance or protection signal, ОП or ДОП at danger."
  reason:
    uk: "Люди за таким світлофором не чекають поїзда."
    en: "People beyond such a signal do not expect a train."
  observed:
    default:
      uk: "Перед світлофором {signal} сигналу пильності не було."
      en: "No vigilance signal was sounded at signal {signal}."

horn-sign:
  clause: isi:IX.2
  also: ["irp:III.3.4", "isi:VI.4.3"]
  severity: minor
  kept:
    uk: "Свисток біля знака «С»"
    en: "Sounded at the «С» sign"
  broken:
    uk: "Немає свистка біля знака «С»"
    en: "No blast at the «С» sign"
  statement:
    uk: "Біля знака «С» подавати один довгий свисток, якщо тунель освітлено або поїзд іде першим після ночі."
    en: "Sound one long blast at a «С» sign in a lit tunnel, and always with the first train of the day."
  reason:
    uk: "Світло в тунелі означає, що за кривою можуть бути люди."
    en: "A lit tunnel means that there may be people round the curve."
  observed:
    default:
      uk: "Знак «С» проїхано без довгого свистка."
      en: "The «С» sign was passed with no long blast."

gang-horn:
  clause: isi:V.7
  also: ["isi:IX.3"]
  severity: minor
  kept:
    uk: "Відповідь на сигнал «Увага, люди!»"
    en: "Answered the white lamp"
  broken:
    uk: "Немає відповіді на сигнал «Увага, люди!»"
    en: "The white lamp was not answered"
  statement:
    uk: "На білий ліхтар працівників відповісти коротким і довгим свистком. Зупинятися не потрібно."
    en: "Answer a gang's white lamp with a short and a long blast. No stop is called for."
  reason:
    uk: "Так бригада дізнається, що машиніст її помітив."
    en: "It tells the gang that the driver has seen them."
  observed:
    default:
      uk: "Поїзд проминув працівників із білим ліхтарем без сигналу пильності."
      en: "The train passed staff showing a white lamp with no vigilance signal."

hand-stop:
  clause: isi:V.1
  severity: critical
  kept:
    uk: "Зупинка за ручним сигналом"
    en: "Stopped for the hand signal"
  broken:
    uk: "Проїзд ручного сигналу зупинки"
    en: "Passed a hand signal to stop"
  statement:
    uk: "Побачивши червоний ліхтар, червоний диск або колові рухи, зупинитися, не доїжджаючи до сигналіста."
    en: "Stop short of anyone who shows a red lamp or disc, or swings a light in a circle."
  reason:
    uk: "Сигналіст бачить небезпеку, якої не видно з кабіни."
    en: "That person can see a danger that the cab cannot."
  observed:
    default:
      uk: "Сигналіста проминули зі швидкістю {speed} км/год, хоча зупинитися було можна."
      en: "The hand signal was passed at {speed} km/h, though there was room to stop."

hand-stop-repeated:
  clause: isi:IX.4
  also: ["isi:IX.1", "isi:IV.2.1"]
  severity: minor
  kept:
    uk: "Сигнал зупинки повторено свистком"
    en: "Repeated the stop signal on the horn"
  broken:
    uk: "Сигнал зупинки не повторено"
    en: "The stop signal was not repeated"
  statement:
    uk: "Ручний або переносний сигнал зупинки підтвердити трьома короткими свистками."
    en: "Confirm a hand or portable stop signal with three short blasts."
  reason:
    uk: "Без відповіді сигналіст не знає, чи його побачили."
    en: "With no answer, the person cannot know that the signal was seen."
  observed:
    default:
      uk: "Сигнал зупинки було видно о {since}; трьох коротких свистків не було."
      en: "The stop signal came into sight at {since}; three short blasts did not follow."

first-train-horn:
  clause: irp:III.3.4
  severity: minor
  kept:
    uk: "Свисток першого поїзда перед стрілкою"
    en: "Sounded before points with the first train"
  broken:
    uk: "Немає свистка першого поїзда перед стрілкою"
    en: "Did not sound before points with the first train"
  statement:
    uk: "Ведучи перший ранковий поїзд, перед стрілками подавати довгий свисток."
    en: "With the first train of the day, sound a long blast before points."
  reason:
    uk: "Після ночі на стрілках іще можуть бути працівники."
    en: "Night staff may still be at the points."
  observed:
    default:
      uk: "Перший поїзд пройшов стрілку без довгого свистка."
      en: "The first train ran over points with no long blast."

board-horn:
  clause: isi:IV.1.4
  also: ["isi:IX.3"]
  severity: minor
  kept:
    uk: "Свисток перед жовтим щитом"
    en: "Sounded at the yellow board"
  broken:
    uk: "Немає свистка перед жовтим щитом"
    en: "Did not sound at the yellow board"
  statement:
    uk: "Наближаючись до жовтого щита, подати короткий і довгий свисток."
    en: "Sound a short and a long blast on nearing a yellow board."
  reason:
    uk: "Далі можуть працювати люди."
    en: "There may be people at work beyond it."
  observed:
    default:
      uk: "Жовтий щит проїхано без сигналу пильності."
      en: "The yellow board was passed with no vigilance signal."

hand-slow-repeated:
  clause: isi:IX.4
  also: ["isi:IX.1"]
  severity: minor
  kept:
    uk: "Свисток у відповідь на жовтий ліхтар"
    en: "Sounded in answer to the yellow lamp"
  broken:
    uk: "Немає свистка у відповідь на жовтий ліхтар"
    en: "Did not sound in answer to the yellow lamp"
  statement:
    uk: "Ручний сигнал зменшення швидкості підтвердити двома короткими свистками."
    en: "Confirm a hand signal to slow down with two short blasts."
  reason:
    uk: "Без відповіді сигналіст не знає, чи його побачили."
    en: "With no answer, the person cannot know that the signal was seen."
  observed:
    default:
      uk: "Жовтий ліхтар проминули без двох коротких свистків."
      en: "The yellow lamp was passed with no two short blasts."

platform-edge-horn:
  clause: isi:IX.2
  severity: minor
  kept:
    uk: "Свисток пасажирам біля краю платформи"
    en: "Sounded for passengers at the platform edge"
  broken:
    uk: "Немає свистка пасажирам біля краю платформи"
    en: "Did not sound for passengers at the platform edge"
  statement:
    uk: "Якщо хтось стоїть за обмежувальною лінією, подати довгий свисток."
    en: "Sound a long blast if anyone stands over the platform line."
  reason:
    uk: "Людину може зачепити дзеркалом або кузовом."
    en: "The mirror or the body of the train may strike them."
  observed:
    default:
      uk: "Пасажир стояв за лінією, а довгого свистка не було."
      en: "A passenger stood over the line, and no long blast was sounded."

hand-stop-at-once:
  clause: isi:V.1
  also: ["isi:IV.2.1"]
  severity: major
  kept:
    uk: "Зупинка за сигналом, поданим запізно"
    en: "Stopped for a signal that came too late"
  broken:
    uk: "Рух далі після сигналу зупинки"
    en: "Ran on after a stop signal"
  statement:
    uk: "Якщо зупинитися до ручного чи переносного сигналу не вдалося, зупинитися одразу за ним."
    en: "If the train could not stop short of a hand or portable stop signal, stop just beyond it."
  reason:
    uk: "Небезпека, про яку сигналять, іще попереду."
    en: "The danger that it warns of is still ahead."
  observed:
    default:
      uk: "Сигнал зупинки залишився позаду, а поїзд ішов далі зі швидкістю {speed} км/год."
      en: "The stop signal was behind, and the train ran on at {speed} km/h."
