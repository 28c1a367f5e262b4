# Taking over, calls and the life of an order (irp:V).
- {case: a call is left ringing, lesson: first-shift, steps: [ignore: 100], findings: [calls]}
- {case: a call is taken at the last moment, lesson: first-shift, steps: [ignore: 95, wait: 3], findings: [], kept: [calls]}
- case: a repeat is never answered
  lesson: signal-overrun
  steps: [{send: radio_check, train: $0, settle: false}, ignore: 95]
  findings: [confirm]
- {case: a wrong repeat is passed, lesson: first-shift, mistake: pass-wrong-repeat, findings: [hear-back]}
- case: an order is approved before it is repeated
  lesson: first-shift
  steps: [{send: order_power_on, track: 2, from: Паркова, station: Вузлова, settle: false}, {do: approve, message: $last}]
  findings: ["hear-back:unheard"]
- {case: a number is skipped, lesson: first-shift, steps: [{send: order_take_over, number: 900, settle: false}], findings: [number]}
- case: one roll call is not enough when a station is silent
  lesson: first-shift
  without: [roll_call]
  steps: [wait: 12, {send: roll_call}, {send: order_take_over, in_force: []}, model: 200]
  findings: [roll-call, "take-over:unlisted"]
- {case: no order takes the duty over, lesson: first-shift, without: [order_take_over], findings: [take-over]}
- case: the order may come before the roll call
  lesson: first-shift
  mistake: skip-roll-call
  steps: [model: 30, {send: roll_call}, wait: 20, {send: roll_call}, model: end]
  findings: []
  kept: [roll-call, take-over, number, hear-back]
