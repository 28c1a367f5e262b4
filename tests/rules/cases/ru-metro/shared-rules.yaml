# The actions of a ua-metro case, judged by pte-ru. A second finding is for a duty that only this book has.

- like: "failed-train: asking for help after 6 minutes and 15 s"
  clause: pte-ru:18.52
  findings: [assistance-request]

- like: "failed-train: moving off when the fault clears, with help on its way"
  clause: pte-ru:18.55
  findings: [assistance-stay]

- like: "failed-train: the red lights are never checked"
  clause: pte-ru:18.53
  findings: [failed-red-lights]

- like: "helper: sent from a station, the helper leaves with its passengers"
  clause: pte-ru:18.56
  findings: [helper-empty]

- like: "helper: the first stop at 23 m"
  clause: pte-ru:18.51
  findings: [helper-stop, train-ahead-report]

- like: "helper: the last 10 m at 9"
  clause: pte-ru:18.26
  findings: [approach-speed, train-ahead-report]

- like: "coupled: the helper tests the brakes before opening the cocks"
  clause: pte-ru:18.47
  findings: [brake-test]

- like: "coupled: with the failed train's brakes dead, the helper pushes at 39"
  clause: pte-ru:18.26
  findings: [coupled-speed]

- like: "coupled: the helper keeps its passengers aboard at the platform"
  clause: pte-ru:18.56
  findings: [coupled-detrain]

- like: "warning-codes: full power on «40» until the ARS steps in"
  clause: pte-ru:18.43
  findings: [code-speed]

- like: "known-faults: the warning named another circuit"
  clause: pte-ru:18.18
  findings: [zero-stop, needless-pedal]

- like: "known-faults: the fault runs on past the named circuit"
  clause: pte-ru:18.18
  findings: [och-stop, needless-pedal]

- like: "alternating: a warning of faulty circuits does not cover the alternating code"
  clause: pte-ru:6.3
  findings: [alternating-stop, needless-pedal]

- like: "zero: full power on «0» until the ARS steps in"
  clause: pte-ru:18.26
  findings: [zero-speed, stand-time]

- like: "och: full power on «ОЧ» until the ARS steps in"
  clause: pte-ru:18.26
  findings: [och-speed]

- like: "uncoded: full power from a stand outside ALS territory"
  clause: pte-ru:18.26
  findings: [och-speed, och-report, needless-pedal]

- like: "och: letting the pedal up while creeping"
  clause: pte-ru:18.18
  findings: [pedal-held]

- like: "brief-codes: a brief «ОЧ» does not cut short the hold after a long one"
  clause: pte-ru:18.21
  findings: [och-hold]

- like: "equipment: running with a sound ARS switched off"
  clause: pte-ru:18.43
  findings: [ars-on]

- like: "equipment: running with the УАВА isolated for no reason"
  clause: pte-ru:18.43
  findings: [uava-on]

- like: "failures: the reserve set chosen while still braking"
  clause: pte-ru:18.18
  findings: [reserve-at-stand, als-ars-withdrawal]

- like: "failures: automatic block asked for after 75 s"
  clause: pte-ru:18.18
  findings: [block-request, als-ars-withdrawal]

- like: "failures: 44 under automatic block with no ALS"
  clause: pte-ru:18.18
  findings: [no-als-speed, als-ars-withdrawal]

- like: "failures: with no ALS, speeding up 15 s beyond the signal that follows a red"
  clause: pte-ru:18.21
  findings: [no-als-hold, als-ars-withdrawal, call-out-danger]

- like: "failures: on power until the limiter steps in"
  clause: pte-ru:18.26
  findings: [limiter-speed]

- like: "failures: the pedal let up on the limiter"
  clause: pte-ru:18.18
  findings: [failure-pedal]

- like: "failures: carrying the passengers on after the ЕПК has failed"
  clause: pte-ru:18.18
  findings: [failure-detrain]

- like: "weak-brakes: three cars of five cut out, and the train goes on alone"
  clause: pte-ru:18.46
  findings: [too-few-brakes]

- like: "och: never reporting"
  clause: pte-ru:18.23
  findings: [och-report]

- like: "och: reporting 62 s after the stop"
  clause: pte-ru:18.23
  findings: [och-report-late]

- like: "och: the code returns after the stop, and the train leaves before the report"
  clause: pte-ru:18.18
  findings: [och-report-first]

- like: "signals: standing at a red without naming it"
  clause: pte-ru:18.23
  findings: [signal-report, call-out-danger, stand-time]

- like: "running-reports: a 12 s stop in the tunnel, unreported"
  clause: pte-ru:18.49
  findings: [stop-report]

- like: "leaving: smoke in a car, unreported"
  clause: pte-ru:18.45
  findings: [fault-report]

- like: "conditions: the water is reported and the jolts are not"
  clause: pte-ru:18.40
  findings: [hazard-report]

- like: "aspects: a dark signal reported 65 s after passing"
  clause: pte-ru:18.40
  findings: [dark-lamp-report]

- like: "aspects: a dark route indicator never reported"
  clause: pte-ru:18.40
  findings: [dark-indicator-report]

- like: "points: standing short of points that lie wrong, and saying nothing"
  clause: pte-ru:18.40
  findings: [points-report]

- like: "radio: repeating the order to stop and running on"
  clause: pte-ru:18.1
  findings: [order-to-stop]

- like: "radio: never repeating the dispatcher's warning"
  clause: pte-ru:18.1
  findings: [read-back]

- like: "known-faults: answering with a code that was not shown"
  clause: pte-ru:18.23
  findings: [false-report]

- like: "aspects: a dark signal passed with its repeater at red"
  clause: pte-ru:6.4
  findings: [signal-stop]

- like: "passing-signals: rolling past the call-on signal with no stop"
  clause: pte-ru:18.9
  findings: [stop-before-passing, call-out-danger]

- like: "passing-signals: on power beyond the signal until the ARS trips"
  clause: pte-ru:18.9
  findings: [authority-speed, call-out-danger]

- like: "passing-signals: the pedal let up beyond the signal"
  clause: pte-ru:18.9
  findings: [authority-pedal, call-out-danger]

- like: "passing-signals: the train stop struck at 9"
  clause: pte-ru:18.26
  findings: [train-stop-speed, call-out-danger]

- like: "horn: sounding for a red lamp and running past it"
  clause: pte-ru:6.1
  findings: [hand-stop]

- like: "restrictions: a red board passed"
  clause: pte-ru:6.1
  findings: [board-stop]

- like: "near-the-edge: a red lamp shown too late to stop for, and the driver runs on"
  clause: pte-ru:6.1
  findings: [hand-stop-at-once, emergency-braking]

- like: "hazards: running into an obstacle in plain sight"
  clause: pte-ru:18.39
  findings: [collision]

- like: "equipment: nudging a train that stands ahead"
  clause: pte-ru:18.51
  findings: [bump, train-ahead-horn, train-ahead-report, train-ahead-stop]

- like: "conditions: only slowing for a person in a danger zone"
  clause: pte-ru:18.39
  findings: [people-stop]

- like: "people: running into someone who was in plain sight"
  clause: pte-ru:18.39
  findings: [people-hit]

- like: "warned-of-people: warned, the driver takes the curve at 58"
  clause: pte-ru:18.39
  findings: [people-sight-speed]

- like: "near-the-edge: 29 all through a warning of 25 is one mistake"
  clause: pte-ru:18.43
  findings: [warning-speed]

- like: "restrictions: slowing only for the site, and not for the yellow board"
  clause: pte-ru:18.26
  findings: [board-speed]

- like: "restrictions: 29 past a sign of 25, within the code"
  clause: pte-ru:18.43
  findings: [sign-speed]

- like: "conditions: 40 with 40 m in sight"
  clause: pte-ru:18.35
  findings: [visibility-speed]

- like: "conditions: 39 through water at the rail foot"
  clause: pte-ru:18.37
  findings: [water-speed]

- like: "wrong-way-orders: leaving the station on the dispatcher's word, before the copy"
  clause: pte-ru:18.27
  findings: [wrong-way-authority]

- like: "wrong-way-orders: empty on a copy, at 44"
  clause: pte-ru:18.26
  findings: [wrong-way-speed]

- like: "shunting: into the siding at 39"
  clause: pte-ru:17.26
  findings: [shunt-speed]

- like: "shunting: 9 over the last metres to other stock"
  clause: pte-ru:17.26
  findings: [near-stock-speed]

- like: "shunting: the points are not called out"
  clause: pte-ru:18.39
  findings: [call-out-points]

- like: "points: trailing points that were in plain sight"
  clause: pte-ru:18.39
  findings: [points-stop, stand-time]

- like: "stations: running through a station, reported"
  clause: pte-ru:18.39
  findings: [station-stop]

- like: "doors: opening on the side away from the platform"
  clause: pte-ru:1.4
  findings: [doors-at-platform]

- like: "leaving: leaving with someone caught in the doors"
  clause: pte-ru:18.15
  findings: [leave-safely]

- like: "leaving: ignoring a signal from the platform"
  clause: pte-ru:6.1
  findings: [watch-platform]

- like: "reception: no blast for a passenger over the line"
  clause: pte-ru:18.39
  findings: [platform-edge-horn]

- like: "wrong-way-orders: two-way working with an assistant, back at 40"
  clause: pte-ru:18.28
  findings: [wrong-way-speed]

- like: "wrong-way-orders: back at 30 over a section where a signal was passed at danger"
  clause: pte-ru:18.28
  findings: []
