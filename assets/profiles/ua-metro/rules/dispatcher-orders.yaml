# The dispatcher. Taking over, taking calls, and the life of an order.

dispatch-calls:
  seat: dispatcher
  clause: irp:V.2
  severity: major
  kept:
    uk: "Виклики прийнято вчасно"
    en: "Calls were taken in time"
  broken:
    uk: "Виклик лишився без відповіді"
    en: "A call went unanswered"
  statement:
    uk: "Прийняти кожен виклик упродовж {answer_time} с."
    en: "Take each call within {answer_time} s."
  reason:
    uk: "Поки виклик чекає, ви не знаєте, що коїться на лінії."
    en: "While a call waits, you do not know what is happening on the line."
  observed:
    default:
      uk: "На виклик, що надійшов о {since}, вчасно не відповіли."
      en: "The call that came at {since} was not taken in time."

dispatch-confirm:
  seat: dispatcher
  clause: irp:V.5
  severity: minor
  kept:
    uk: "На повторення відповіли"
    en: "Repeats were answered"
  broken:
    uk: "Повторення лишилося без відповіді"
    en: "A repeat went unanswered"
  statement:
    uk: "Вислухавши повторення, упродовж {answer_time} с підтвердити розпорядження, затвердити наказ або виправити помилку."
    en: "Within {answer_time} s of a repeat, confirm the instruction, approve the order or correct the error."
  reason:
    uk: "Незатверджений наказ не діє, а виконавець не знає, чи правильно вас зрозумів."
    en: "An order does not bind until it is approved, and the listener does not know whether he has it right."
  observed:
    default:
      uk: "На повторення о {since} ви вчасно не відповіли."
      en: "You did not answer the repeat at {since} in time."

dispatch-hear-back:
  seat: dispatcher
  clause: irp:V.5
  also: ["irp:V.6", "irp:V.7"]
  severity: major
  kept:
    uk: "Повторення перевірено"
    en: "Repeats were checked"
  broken:
    uk: "Повторення не перевірено"
    en: "A repeat was not checked"
  statement:
    uk: "Затверджувати наказ і підтверджувати розпорядження лише після правильного повторення."
    en: "Approve an order, or confirm an instruction, only after it has been repeated rightly."
  reason:
    uk: "Виконають те, що повторили, а не те, що ви мали на думці."
    en: "People do what they repeated, not what you meant."
  observed:
    default:
      uk: "Ви сказали «{said}», вам повторили «{repeated}», і ви це прийняли."
      en: "You said «{said}», it was repeated as «{repeated}», and you passed it."
    unheard:
      uk: "Наказ № {number} затверджено до його повторення."
      en: "Order No. {number} was approved before it had been repeated."

dispatch-number:
  seat: dispatcher
  clause: irp:V.5
  also: ["irp:V.6"]
  severity: minor
  kept:
    uk: "Накази пронумеровано по порядку"
    en: "Orders were numbered in turn"
  broken:
    uk: "Порушено нумерацію наказів"
    en: "An order was numbered out of turn"
  statement:
    uk: "Давати кожному наказу наступний за журналом номер."
    en: "Give each order the next number in the journal."
  reason:
    uk: "За номером наказ знаходять і скасовують."
    en: "An order is found, and cancelled, by its number."
  observed:
    default:
      uk: "Наказ дістав № {number}, а наступним був № {due}."
      en: "The order was given No. {number}; the next was No. {due}."

dispatch-roll-call:
  seat: dispatcher
  clause: irp:V.3
  severity: major
  kept:
    uk: "Усі станції доповіли про чергування"
    en: "Every station reported on duty"
  broken:
    uk: "Не всі станції опитано"
    en: "Not every station was heard from"
  statement:
    uk: "Приймаючи чергування, упродовж {dispatch_time} с викликати всі станції й дістати доповідь від кожної."
    en: "On taking over, call all stations within {dispatch_time} s and get a report from each."
  reason:
    uk: "Станція, де нікого немає на місці, не виконає вашого наказу."
    en: "A station with nobody at the post will not carry out your order."
  observed:
    default:
      uk: "Після {since} доповіді від усіх станцій так і не зібрано."
      en: "After {since}, reports from all stations were never gathered."

dispatch-take-over:
  seat: dispatcher
  clause: irp:V.4
  also: ["irp:V.3"]
  severity: major
  kept:
    uk: "Чергування прийнято наказом"
    en: "Duty was taken over by an order"
  broken:
    uk: "Приймання чергування не оформлено як слід"
    en: "Taking over was not properly recorded"
  statement:
    uk: "Упродовж {dispatch_time} с оформити приймання чергування наказом і перелічити в ньому чинні накази й попередження."
    en: "Within {dispatch_time} s, record the taking over by an order that lists the orders and warnings in force."
  reason:
    uk: "Так обмеження попередньої зміни не губляться."
    en: "This keeps the last shift's restrictions from being lost."
  observed:
    default:
      uk: "Зміну здавали о {since}, а наказу про її приймання немає."
      en: "The shift was handed over at {since}, and no order took it over."
    unlisted:
      uk: "У наказі не названо чинний наказ № {numbers}."
      en: "The order leaves out order No. {numbers}, which is in force."
