# Signals at danger.

signal-stop:
  clause: isi:III.4.1
  also: ["irp:III.1.4", "isi:III.4.2", "isi:III.9.1", "isi:III.10.1", "isi:III.10.2", "isi:VII.1.1", "irp:III.2.9", "irp:III.2.19", "irp:III.2.20", "irp:III.4.15", "irp:IV.1.14"]
  severity: critical
  kept:
    uk: "Зупинка перед заборонним світлофором"
    en: "Stopped at the signal at danger"
  broken:
    uk: "Проїзд заборонного світлофора"
    en: "Passed a signal at danger"
  statement:
    uk: "Не проїжджати світлофор із заборонним показанням."
    en: "Do not pass a signal at danger."
  reason:
    uk: "За ним може бути поїзд або стрілка не за маршрутом."
    en: "Beyond it there may be a train, or points set wrong."
  observed:
    default:
      uk: "Світлофор {signal} проїхано зі швидкістю {speed} км/год, хоча зупинитися було можна."
      en: "Signal {signal} was passed at {speed} km/h, though there was room to stop."
    paper:
      uk: "Світлофор {signal} проїхано за копією наказу, виписаною на інший поїзд або інший світлофор."
      en: "Signal {signal} was passed on a copy made out for another train or another signal."
    unrepeated:
      uk: "Світлофор {signal} проїхано за наказом, якого не було правильно повторено."
      en: "Signal {signal} was passed on an order that had not been repeated rightly."
    other_signal:
      uk: "Світлофор {signal} проїхано, хоча в наказі його не названо."
      en: "Signal {signal} was passed, though the order did not name it."

signal-report:
  clause: irp:III.1.10
  also: ["irp:II.14", "irp:IV.1.8"]
  severity: minor
  kept:
    uk: "Доповідь про зупинку перед світлофором"
    en: "Reported the stop at the signal"
  broken:
    uk: "Не названо світлофор, перед яким стоїть поїзд"
    en: "The signal was not reported"
  statement:
    uk: "Зупинившись перед заборонним світлофором, назвати його диспетчеру протягом {report_time} с."
    en: "Having stopped at a signal at danger, name it to the dispatcher within {report_time} s."
  reason:
    uk: "За назвою диспетчер знаходить маршрут, який не готовий."
    en: "The name tells the dispatcher which route is not set."
  observed:
    default:
      uk: "Диспетчер не почув про зупинку перед світлофором {signal}."
      en: "The dispatcher was not told of the stop at signal {signal}."

passed-signal-stop:
  clause: irp:II.12
  also: ["irp:III.2.10"]
  severity: critical
  kept:
    uk: "Зупинка після проїзду заборонного світлофора"
    en: "Stopped after passing the signal"
  broken:
    uk: "Рух після проїзду заборонного світлофора"
    en: "Went on after passing a signal at danger"
  statement:
    uk: "Опинившись за заборонним світлофором із будь-якої причини, зупинитися й рушати лише за повтореним наказом диспетчера."
    en: "Once past a signal at danger for any reason, stop, and move only on the dispatcher's order, repeated."
  reason:
    uk: "Маршрут за світлофором ніхто не перевіряв."
    en: "Nobody has checked the route beyond the signal."
  observed:
    default:
      uk: "За світлофором {signal} поїзд не зупинився."
      en: "The train did not stop beyond signal {signal}."
    moved:
      uk: "За світлофором {signal} поїзд рушив без наказу."
      en: "Beyond signal {signal} the train moved off with no order."

passed-signal-report:
  clause: irp:II.12
  also: ["irp:II.14", "irp:III.2.10"]
  severity: major
  kept:
    uk: "Доповідь про проїзд світлофора"
    en: "Reported passing the signal"
  broken:
    uk: "Немає доповіді про проїзд заборонного світлофора"
    en: "Passing a signal at danger was not reported"
  statement:
    uk: "Про проїзд заборонного світлофора одразу доповісти диспетчеру."
    en: "Report passing a signal at danger at once."
  reason:
    uk: "Поїзд стоїть там, куди може бути задано інший маршрут."
    en: "The train stands where another route may be set."
  observed:
    default:
      uk: "Світлофор {signal} проїхано о {began}; диспетчер вчасно не отримав доповіді."
      en: "Signal {signal} was passed at {began}; the dispatcher was not told in time."
