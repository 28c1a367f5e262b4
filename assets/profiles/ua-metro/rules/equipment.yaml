# Safety devices and lights.

ars-on:
  clause: irp:III.1.4
  also: ["irp:III.1.14", "irp:III.4.1"]
  severity: critical
  kept:
    uk: "АЛС-АРШ увімкнено"
    en: "ALS-ARS kept on"
  broken:
    uk: "Рух із вимкненою справною АЛС-АРШ"
    en: "Ran with a sound ALS-ARS off"
  statement:
    uk: "Не їхати з вимкненою АЛС-АРШ, якщо працює хоча б один її комплект і правила не вимагають її вимкнути."
    en: "Do not run with the ALS-ARS off while either set works, unless a rule calls for it to be off."
  reason:
    uk: "Без неї ніщо не зупинить поїзд перед зайнятим колом."
    en: "Without it nothing stops the train short of an occupied circuit."
  observed:
    default:
      uk: "Поїзд рухався з вимкненою АЛС-АРШ без підстав для цього."
      en: "The train ran with the ALS-ARS off and no ground for it."

uava-on:
  clause: irp:II.13
  severity: critical
  kept:
    uk: "УАВА увімкнено"
    en: "УАВА kept on"
  broken:
    uk: "Рух із вимкненим УАВА"
    en: "Ran with the УАВА isolated"
  statement:
    uk: "Вимикати УАВА лише тоді, коли зривний клапан не закривається."
    en: "Isolate the УАВА only when the trip valve will not close."
  reason:
    uk: "З вимкненим УАВА автостоп не зупинить поїзд біля заборонного світлофора."
    en: "With it isolated, a train stop cannot stop the train at a red."
  observed:
    default:
      uk: "Зривний клапан був справний, а поїзд рухався з вимкненим УАВА."
      en: "The trip valve was sound, and the train ran with the УАВА isolated."

head-lights:
  clause: isi:VIII.1.1
  severity: minor
  kept:
    uk: "Фари увімкнено"
    en: "Headlights kept on"
  broken:
    uk: "Рух тунелем без фар"
    en: "Ran in the tunnel with no headlights"
  statement:
    uk: "У тунелі, а в неправильному напрямку скрізь, їхати з увімкненими білими вогнями в голові поїзда."
    en: "In the tunnel, and anywhere in the wrong direction, run with the white lights on at the head of the train."
  reason:
    uk: "Без них машиніст не бачить колії, а люди на колії не бачать поїзда."
    en: "Without them the driver cannot see the track, nor people on it the train."
  observed:
    default:
      uk: "Поїзд ішов із вимкненими фарами."
      en: "The train ran with its headlights off."

bump:
  clause: irp:III.1.4
  also: ["irp:III.6.11"]
  severity: major
  kept:
    uk: "Без наїзду на інший поїзд"
    en: "No contact with another train"
  broken:
    uk: "Наїзд на інший поїзд"
    en: "Ran against another train"
  statement:
    uk: "Зупинятися, не доїжджаючи до іншого поїзда."
    en: "Stop short of another train."
  reason:
    uk: "Навіть легкий поштовх зрушує поїзд, біля якого можуть бути люди."
    en: "Even a nudge moves a train that people may be standing by."
  observed:
    default:
      uk: "Поїзд торкнувся іншого на швидкості {speed} км/год."
      en: "The train touched another at {speed} km/h."
