# The driver of a failed train, as far as the coupling.

assistance-request:
  clause: irp:III.6.2
  also: ["irp:III.6.1"]
  severity: major
  kept:
    uk: "Допоміжний поїзд викликано"
    en: "Asked for assistance"
  broken:
    uk: "Допоміжний поїзд не викликано вчасно"
    en: "Did not ask for assistance in time"
  statement:
    uk: "Якщо за {restore_time} с після зупинки поїзд так і не керується, викликати допоміжний. Без більшості гальм викликати його одразу."
    en: "If control is not back {restore_time} s after the stop, ask for an assistance train. With most brakes cut out, ask at once."
  reason:
    uk: "Поки триває пошук несправності, стоїть уся лінія."
    en: "The whole line stands while the search for the fault goes on."
  observed:
    default:
      uk: "Поїзд не може їхати сам від {stopped}, а допоміжного вчасно не викликано."
      en: "The train has been unable to go on since {stopped}, and help was not asked for in time."

assistance-stay:
  clause: irp:III.6.4
  also: ["irp:III.6.9"]
  severity: critical
  kept:
    uk: "Поїзд стояв до прибуття допомоги"
    en: "Stayed put after asking for help"
  broken:
    uk: "Рух після виклику допоміжного поїзда"
    en: "Moved after asking for help"
  statement:
    uk: "Викликавши допоміжний поїзд, не рушати без розпорядження диспетчера, навіть якщо несправність зникла."
    en: "Having asked for assistance, do not move without the dispatcher's word, even if the fault clears."
  reason:
    uk: "Допоміжний поїзд може вже йти назустріч."
    en: "The helper may already be coming the other way."
  observed:
    default:
      uk: "Поїзд рушив, хоча виклик допоміжного не було скасовано."
      en: "The train moved off while its call for help still stood."

failed-secure:
  clause: irp:III.6.10
  severity: critical
  kept:
    uk: "Несправний поїзд закріплено"
    en: "Secured the failed train"
  broken:
    uk: "Несправний поїзд не закріплено"
    en: "The failed train was not secured"
  statement:
    uk: "Чекаючи на допомогу, закріпити поїзд. Спосіб визначає метрополітен; тут це стоянкове гальмо."
    en: "Secure the train while waiting for help. The metro sets the method; here it is the parking brake."
  reason:
    uk: "Інакше він може покотитися, коли машиніст буде на колії."
    en: "Otherwise it may roll while its driver is on the track."
  observed:
    default:
      uk: "Допоміжний поїзд підійшов, а стоянкове гальмо не було ввімкнено."
      en: "The helper came up with the parking brake still off."

failed-red-lights:
  clause: irp:III.6.10
  also: ["isi:IV.4.1"]
  severity: major
  kept:
    uk: "Червоні вогні перевірено"
    en: "Checked the red lights"
  broken:
    uk: "Червоні вогні не перевірено"
    en: "The red lights were not checked"
  statement:
    uk: "Переконатися, що в бік допоміжного поїзда світять червоні вогні."
    en: "Make sure that red lights show toward the helper."
  reason:
    uk: "Лише за ними його машиніст побачить, де стоїть поїзд."
    en: "They are all that shows its driver where the train is."
  observed:
    default:
      uk: "Допоміжний поїзд підійшов, а червоні вогні з його боку ніхто не перевірив."
      en: "The helper came up, and the red lights on its side had not been checked."

failed-horn:
  clause: irp:III.6.10
  also: ["isi:IV.4.1"]
  severity: minor
  kept:
    uk: "Сигнал «Стій!» допоміжному поїзду"
    en: "Sounded stop to the helper"
  broken:
    uk: "Допоміжному поїзду не подано сигнал «Стій!»"
    en: "Did not sound stop to the helper"
  statement:
    uk: "Коли допоміжний поїзд наближається, давати три короткі свистки."
    en: "Sound three short blasts as the helper comes near."
  reason:
    uk: "У кривій свисток чути раніше, ніж видно вогні."
    en: "In a curve the horn is heard before the lights are seen."
  observed:
    default:
      uk: "Допоміжний поїзд підійшов і став, а трьох коротких свистків не було."
      en: "The helper came up and stopped with no three short blasts sounded."

failed-call-on:
  clause: irp:III.6.10
  severity: major
  kept:
    uk: "Ручний сигнал на під’їзд подано"
    en: "Called the helper on"
  broken:
    uk: "Ручний сигнал на під’їзд подано неналежно"
    en: "The helper was not rightly called on"
  statement:
    uk: "Дочекатися, поки допоміжний поїзд зупиниться, а тоді вийти на колію й покликати його ручним сигналом."
    en: "Wait until the helper stands; then step down and call it on by hand."
  reason:
    uk: "Без сигналу він не рушить, а виходити перед поїздом, що рухається, небезпечно."
    en: "It will not move without the signal, and stepping out before a moving train is dangerous."
  observed:
    default:
      uk: "Допоміжний поїзд стоїть від {since}, а ручного сигналу не було."
      en: "The helper has stood since {since} with no hand signal."
    moving:
      uk: "Машиніст був на колії, коли допоміжний поїзд іще рухався."
      en: "The driver was on the track while the helper was still moving."

couplers-first:
  clause: irp:III.6.11
  severity: major
  kept:
    uk: "Автозчепи підготовлено до команди"
    en: "Prepared the couplers first"
  broken:
    uk: "Передчасна команда на зчеплення"
    en: "The command to couple came too soon"
  statement:
    uk: "Коли допоміжний поїзд стане впритул, підготувати автозчепи й лише тоді скомандувати зчеплення."
    en: "Once the helper has drawn up close, prepare the couplers, and only then give the command to couple."
  reason:
    uk: "За зчеплення відповідаєте ви, а непідготовлені автозчепи не зійдуться."
    en: "The coupling is this driver's charge, and couplers that are not ready will not engage."
  observed:
    default:
      uk: "Команду дано, коли автозчепи не було підготовлено."
      en: "The command was given with the couplers not prepared."
    early:
      uk: "Команду дано, коли допоміжний поїзд іще не під’їхав."
      en: "The command was given before the helper had drawn up."
