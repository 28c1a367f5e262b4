# A works train at a signal that forbids.

blue-signal-stop:
  seat: works-driver
  clause: "irp:VIII.3.2"
  also: ["isi:III.4.1", "irp:VIII.1"]
  severity: critical
  kept:
    uk: "Зупинка перед синім вогнем"
    en: "Stopped at the blue light"
  broken:
    uk: "Проїзд синього вогню"
    en: "Passed a blue light"
  statement:
    uk: "Не проїжджати світлофор із синім вогнем, самим чи разом із червоним, доки його не перемкнуть на автоблокування."
    en: "Do not pass a signal that shows blue, alone or with red, until it is switched to automatic block."
  reason:
    uk: "Синій вогонь не каже, що колія вільна. Про це мав би повідомити код АЛС, якого дрезина не приймає."
    en: "Blue does not say that the track is clear. The ALS code would, and a trolley receives none."
  observed:
    default:
      uk: "Світлофор {signal} із синім вогнем проїхано зі швидкістю {speed} км/год."
      en: "Signal {signal} was passed at {speed} km/h while it showed blue."

automatic-red-stop:
  seat: works-driver
  clause: "irp:VIII.3.3"
  also: ["irp:VIII.3.2"]
  severity: critical
  kept:
    uk: "Зупинка перед автоматичним світлофором"
    en: "Stopped at the automatic signal"
  broken:
    uk: "Автоматичний світлофор проїхано без зупинки"
    en: "Passed an automatic signal without stopping"
  statement:
    uk: "Зупинитися перед автоматичним світлофором, що забороняє рух. На підйомі {steep_ascent}‰ і крутішому можна не зупинятися."
    en: "Stop before an automatic signal that forbids. On an ascent of {steep_ascent}‰ or more the train need not stop."
  reason:
    uk: "Дрезину не загальмує ні АРШ, ні код, а за світлофором може стояти інший поїзд."
    en: "No ARS will brake a trolley, and another train may stand beyond the signal."
  observed:
    default:
      uk: "Світлофор {signal} проїхано зі швидкістю {speed} км/год, хоча зупинитися було можна."
      en: "Signal {signal} was passed at {speed} km/h, though there was room to stop."

red-report-first:
  seat: works-driver
  clause: "irp:VIII.3.3"
  severity: major
  kept:
    uk: "Доповідь перед проїздом автоматичного світлофора"
    en: "Reported before passing the automatic signal"
  broken:
    uk: "Автоматичний світлофор проїхано без доповіді"
    en: "Passed an automatic signal without reporting"
  statement:
    uk: "Після зупинки перед автоматичним світлофором спершу доповісти ДЦХ і лише тоді рушати."
    en: "After the stop at an automatic signal, tell the dispatcher first, and only then move."
  reason:
    uk: "ДЦХ бачить на табло те, чого не видно з кабіни, і може попередити про поїзд попереду."
    en: "The dispatcher's diagram shows what the cab cannot see, such as a train ahead."
  observed:
    default:
      uk: "Світлофор {signal} проїхано, а ДЦХ про нього не доповіли."
      en: "Signal {signal} was passed before the dispatcher had been told of it."

past-red-speed:
  seat: works-driver
  clause: "irp:VIII.3.3"
  also: ["irp:VIII.3.14"]
  severity: major
  kept:
    uk: "Швидкість за автоматичним світлофором"
    en: "Kept the speed past an automatic signal"
  broken:
    uk: "Перевищення швидкості за автоматичним світлофором"
    en: "Too fast past an automatic signal"
  statement:
    uk: "Від автоматичного світлофора із заборонним показанням до наступного їхати не швидше за {past_signal_speed} км/год. Попереджувальний світлофор не рахується."
    en: "From an automatic signal that forbade to the next signal, keep to {past_signal_speed} km/h. A distant signal does not count."
  reason:
    uk: "Ділянка може бути зайнята, а рейка зламана. Зупинятися доведеться в межах видимості."
    en: "The block may be occupied, or a rail broken. The train must be able to stop within sight."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."

signal-authority:
  seat: works-driver
  clause: "irp:VIII.3.4"
  also: ["isi:III.4.2", "isi:III.10.1"]
  severity: critical
  kept:
    uk: "Зупинка перед заборонним світлофором"
    en: "Stopped at the signal at danger"
  broken:
    uk: "Проїзд заборонного світлофора без дозволу"
    en: "Passed a signal at danger without authority"
  statement:
    uk: "Напівавтоматичний світлофор із заборонним показанням проїжджати лише за запрошувальним сигналом, усним наказом ДЦХ або копією наказу."
    en: "Pass a semi-automatic signal at danger only on the call-on signal, the dispatcher's oral order or its copy."
  reason:
    uk: "За таким світлофором лежать стрілки, і з кабіни не видно, чи замкнено маршрут."
    en: "Points lie beyond such a signal, and the cab cannot see whether the route is locked."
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

stop-despite-authority:
  seat: works-driver
  clause: "irp:VIII.3.4"
  severity: major
  kept:
    uk: "Зупинка перед проїздом за дозволом"
    en: "Stopped before passing on authority"
  broken:
    uk: "Проїзд за дозволом без зупинки"
    en: "Passed on authority without stopping"
  statement:
    uk: "Зупинитися перед заборонним світлофором, навіть якщо запрошувальний сигнал уже горить або наказ уже отримано."
    en: "Stop before the signal at danger even if the call-on is lit already, or the order has been given."
  reason:
    uk: "Зупинка дає час звірити назву світлофора й роздивитися колію за ним."
    en: "The stop gives time to check the signal's name and to look at the track beyond."
  observed:
    default:
      uk: "Перед світлофором {signal} поїзд не зупинявся."
      en: "The train did not stop before signal {signal}."

past-authority-speed:
  seat: works-driver
  clause: "irp:VIII.3.4"
  also: ["irp:VIII.3.14"]
  severity: major
  kept:
    uk: "Швидкість після проїзду за дозволом"
    en: "Kept the speed after passing on authority"
  broken:
    uk: "Перевищення швидкості після проїзду за дозволом"
    en: "Too fast after passing on authority"
  statement:
    uk: "Після запрошувального сигналу чи наказу їхати не швидше за {past_signal_speed} км/год до наступного світлофора. Попереджувальний світлофор не рахується."
    en: "After a call-on signal or an order, keep to {past_signal_speed} km/h as far as the next signal. A distant signal does not count."
  reason:
    uk: "Дозвіл замінює світлофор, але не перевіряє колію так, як це робить рейкове коло."
    en: "The authority stands in for the signal, but does not prove the track as a circuit does."
  observed:
    default:
      uk: "{peak} км/год там, де дозволено {limit}."
      en: "{peak} km/h where {limit} was allowed."
