title: {uk: Курс машиніста, en: The driver's course}
stages:
  - title: {uk: Звичайна робота, en: "Ordinary work"}
    lessons:
      - first-drive
      - station-stops
      - warning-codes
      - speed-sign
      - timetable
      - run-through
      - written-warning
      - first-train
      - turnback
  - title: {uk: Локомотивна сигналізація, en: "Cab signalling"}
    lessons:
      - zero-behind-train
      - och-in-tunnel
      - brief-och
      - och-after-zero
      - och-at-platform
      - known-faulty-circuits
      - alternating-code
  - title: {uk: Світлофори й сигнали, en: "Signals"}
    lessons:
      - blue-with-red
      - failed-signal
      - train-stop
      - signal-drops
      - repeater
      - route-indicator
      - block-aspects
      - automatic-exit-red
      - protection-signal
      - hand-signals
      - portable-signals
      - partly-occupied-platform
  - title: {uk: Люди, en: "People"}
    lessons:
      - trapped-in-doors
      - smoke-in-car
      - work-gang
      - people-on-track
      - danger-zone
      - fall-from-platform
  - title: {uk: Стан колії й тунелю, en: "The state of the line"}
    lessons:
      - track-defect
      - flooding
      - poor-visibility
      - flashing-lights
      - radio-lost
      - alarms
  - title: {uk: Відмови АЛС-АРШ і СЦБ, en: "Failures of the signalling"}
    lessons:
      - main-set-fails
      - epk-fails
      - both-sets-fail
      - als-fails
      - false-code
      - faulty-signal-warning
      - signalling-without-power
  - title: {uk: Несправний поїзд і допомога, en: "A failed train, and assistance"}
    lessons:
      - tail-lights
      - half-the-brakes
      - fault-clears
      - failed-train
      - too-few-brakes
      - assistance-train
      - steep-descent
      - silent-train
  - title: {uk: Неправильний напрямок, en: "The wrong direction"}
    lessons:
      - wrong-direction-from-tunnel
      - wrong-direction-empty
      - wrong-direction-permit
      - two-way-working
      - assistance-wrong-direction
  - title: {uk: Маневри, en: "Shunting"}
    lessons:
      - depot-yard
      - shunt-on-call-on
      - shunt-on-instruction
      - shunt-on-hand-signal
      - shunt-onto-occupied-track
      - wrong-route
      - points-set-wrong
      - trailed-points
  - title: {uk: Кваліфікаційна поїздка, en: "Qualification"}
    lessons:
      - shift
