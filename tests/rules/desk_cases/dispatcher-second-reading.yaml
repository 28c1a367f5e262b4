# A second reading. Up to the last section, each verdict was drawn from the clause before the rules were opened.

# Failed equipment on a train.
- case: those around may be warned before the ARS is allowed off  # irp:III.1.14 sets no order
  lesson: ars-off
  steps:
    - model: permission_ars_off
    - {send: vigilance, train: $1, failed: $0}
    - {send: vigilance, train: $2, failed: $0}
    - {send: withdraw, train: $0, at_station: Турбоатом}
    - {send: permission_ars_off, train: $0, speed: 40}
    - model: end
  findings: []
- case: 60 is allowed with the ARS off  # irp:III.1.14
  lesson: ars-off
  steps: [model: permission_ars_off, {send: permission_ars_off, train: $0, speed: 60}]
  findings: [failure-speed]
- case: only the train behind hears that the ARS is off  # irp:III.1.14
  lesson: ars-off
  without: [vigilance]
  steps: [model: 30, {send: vigilance, train: $2, failed: $0}, model: 220]
  findings: ["ars-off:warn"]
- case: the hold for a failed EPK is put on the other track  # irp:III.1.13
  lesson: epk-fails
  without: [hold]
  steps: [model: 31, {send: hold, at_station: Заводська, track: 2}, model: 220]
  findings: ["epk:hold"]
- case: the help to detrain is asked of the station behind  # irp:III.1.13
  lesson: epk-fails
  without: [meet_train]
  steps: [model: 40, {send: meet_train, train: $0, at_station: Заводська}, model: 220]
  findings: ["epk:meet"]
- case: a train with a false code is sent on at 40  # irp:VII.26
  lesson: false-code
  steps: [model: proceed_slowly, {send: proceed_slowly, train: $0, station: Турбоатом, speed: 40}]
  findings: [false-code-speed]

# A train that cannot move.
- case: help is sent before the driver asks for it  # irp:III.6.23
  lesson: assistance-train
  steps: [model: 15, {send: assist_silent, train: $0, failed: $1, station: Вузлова}, model: end]
  findings: []
- case: the next run is lit and ventilated instead  # irp:III.6.3
  lesson: assistance-train
  without: [lights_on, call_ventilation]
  steps:
    - model: 10
    - {send: lights_on, from: Вузлова, station: Річкова}
    - {send: call_ventilation, from: Вузлова, station: Річкова}
    - model: 220
  findings: ["failed-support:lights", "failed-support:ventilation"]
- case: the hold is lifted while the failed train still stands  # irp:III.6.3
  lesson: coupled-run
  without: [hold]
  steps:
    - wait: 6
    - {send: hold, at_station: Спортивна, track: 1}
    - model: 100
    - {send: release, at_station: Спортивна, track: 1}
    - model: 220
  findings: [failed-hold]
- case: the follower leaves before the coupled train has left the next station  # irp:III.6.16
  lesson: coupled-run
  without: [hold]
  steps:
    - wait: 6
    - {send: hold, at_station: Спортивна, track: 1}
    - model: 365
    - {send: release, at_station: Спортивна, track: 1}
    - wait: 45
  findings: ["coupled-interval:behind"]
- case: the coupled train leaves under 3 minutes behind another  # irp:III.6.16
  lesson: coupled-run
  steps: [model: 356, {send: proceed_coupled, train: $1, station: Турбоатом}, wait: 60]
  findings: [coupled-interval]
- case: weak brakes are let onto the descent behind a moving train  # irp:II.20
  lesson: weak-brakes
  steps: [model: 50, {send: permission_steep, train: $0, speed: 20}]
  findings: [descent]

# The wrong direction and two-way working.
- case: the other track is protected for a helper from ahead  # irp:III.6.5
  lesson: assistance-from-ahead
  steps:
    - model: protect
    - {send: protect, track: 2, from: Вузлова, station: Річкова}
    - wait: 75
    - {send: order_wrong_way, train: $1, track: 1, from: Вузлова, station: Річкова, bound_for: Річкова, speed: 15, failed: $0}
  findings: [boards]
- case: the entrance signal is cleared while the order stands  # irp:III.4.3
  lesson: wrong-direction
  steps: [model: 150, {do: cap, device: ВЗ-73, "on": false}, {do: set_route, signal: ВЗ-73, track: "1"}, wait: 15]
  findings: ["closure-extent:reopened"]
- case: the caps come off the points before the train is back  # irp:III.4.5
  lesson: wrong-direction
  steps: [model: 150, {do: cap, device: ВЗ-1, "on": false}, {do: cap, device: ВЗ-2, "on": false}, wait: 15]
  findings: ["wrong-way-ready:uncapped"]
- case: the portable signals are taken away before the train is back  # irp:III.4.3, III.4.18
  lesson: back-to-a-plain-station
  steps: [model: 140, {send: unprotect, track: 1, from: Центральний ринок, station: Левада}, wait: 30]
  findings: ["boards:removed"]
- case: the track is opened with the portable signals still out  # irp:III.4.19
  lesson: back-to-a-plain-station
  steps: [model: unprotect, {send: order_open, cancels: $order}]
  findings: [open-boards]
- case: the run behind a station with no entrance signal is left open  # irp:III.4.3
  lesson: back-to-a-plain-station
  steps:
    - model: order_wrong_way
    - {send: order_wrong_way, train: $0, track: 1, from: Майдан Конституції, station: Левада, bound_for: Майдан Конституції, speed: 20}
  findings: [closure-extent]
- case: the preparations for a return come in another order  # irp:III.4.5 sets none
  lesson: back-to-a-plain-station
  without: [prepare_return, lights_on, order_wrong_way]
  steps:
    - model: 54
    - {send: protect, track: 1, from: Центральний ринок, station: Левада}
    - wait: 65
    - {send: lights_on, from: Центральний ринок, station: Левада}
    - {send: prepare_return, train: $0, station: Майдан Конституції}
    - {send: order_wrong_way, train: $0, track: 1, from: Центральний ринок, station: Левада, bound_for: Майдан Конституції, speed: 20}
  findings: []
- case: the hold behind a two-way section is lifted  # irp:III.5.4, III.5.5
  lesson: two-way
  without: [release]
  steps: [model: 150, {send: release, at_station: Холодна гора, track: 1}, wait: 40]
  findings: ["two-way-safe:lifted"]
- case: two-way working is ordered with no assistant sent for  # irp:III.5.4
  lesson: two-way
  without: [call_instructor]
  steps:
    - model: 102
    - {send: protect, track: 1, from: Вокзальна, station: Центральний ринок}
    - wait: 20
    - {send: order_two_way, train: $0, track: 1, from: Вокзальна, station: Центральний ринок}
  findings: ["two-way-ready:assistant"]

# Water, defects, works and people.
- case: water is warned of train by train, more widely and more slowly  # irp:III.7.6, III.7.8 gives a maximum
  lesson: flooding
  steps:
    - model: oral_warning
    - {send: oral_warning, train: $2, track: 1, from_picket: 130, to_picket: 136, speed: 25}
    - {send: oral_warning, train: $0, track: 1, from_picket: 130, to_picket: 136, speed: 25}
    - {send: order_warnings, track: 1, from_picket: 130, to_picket: 136, speed: 25, reason: water}
    - {send: call_track_service, from: Палац спорту, station: Армійська}
    - {send: lights_on, from: Палац спорту, station: Армійська}
    - wait: 170
  findings: []
- case: the oral warning of water names the other track  # irp:III.7.6
  lesson: flooding
  without: [oral_warning]
  steps: [model: 8, {send: oral_warning, train: all, track: 2, from_picket: 133, to_picket: 135, speed: 35}, model: 200]
  findings: ["water:oral"]
- case: the written warning stops short of the water  # irp:III.7.6, VI.2.5
  lesson: flooding
  without: [order_warnings]
  steps: [model: 14, {send: order_warnings, track: 1, from_picket: 125, to_picket: 130, speed: 35, reason: water}, model: 200]
  findings: ["water:written"]
- case: the written warning allows 40 through water  # irp:III.7.8
  lesson: flooding
  without: [order_warnings]
  steps: [model: 14, {send: order_warnings, track: 1, from_picket: 133, to_picket: 135, speed: 40, reason: water}]
  findings: [water-speed]
- case: the other track is closed for an obstacle  # irp:III.9.6
  lesson: back-to-a-plain-station
  without: [order_close, prepare_return, protect, order_wrong_way]
  steps:
    - model: 15
    - {send: order_close, track: 2, from: Майдан Конституції, station: Левада, reason: defect}
    - model: 200
  findings: [close-defect]
- case: a defect is closed as works and opened at once  # irp:III.9.6
  lesson: back-to-a-plain-station
  steps:
    - model: order_close
    - {send: order_close, track: 1, from: Майдан Конституції, station: Левада, reason: works}
    - {send: order_open, cancels: $order}
  findings: [lift-works]
- case: the track is opened while the works go on  # irp:VIII.4.6
  lesson: works-closure
  steps: [model: 40, {send: order_open, cancels: $order}]
  findings: [lift-works]
- case: the lights come first, and the run is named from its far end  # irp:III.8.2
  lesson: people-on-track
  steps:
    - model: people_warning
    - {send: lights_on, from: Вузлова, station: Паркова}
    - {send: people_warning, train: $1, from: Вузлова, station: Паркова}
    - model: end
  findings: []
- case: the train on the other track is not warned of people  # irp:III.8.2
  lesson: people-on-track
  without: [people_warning]
  steps:
    - model: 7
    - {send: people_warning, train: $1, from: Паркова, station: Вузлова}
    - {send: people_warning, train: $0, from: Паркова, station: Вузлова}
    - model: 200
  findings: ["people-warning:sent_in"]
- case: the lights go off when the person is seen, not yet led out  # irp:III.8.5
  lesson: people-on-track
  steps: [model: 150, {send: lights_off, from: Паркова, station: Вузлова}]
  findings: ["people-lights:put_out"]

# Codes, signals and points.
- case: all are warned of the wrong circuit  # irp:VII.24
  lesson: och-in-tunnel
  without: [faulty_circuits]
  steps: [model: 230, {send: faulty_circuits, train: all, circuits: ["125"], speed: 20}, model: 365]
  findings: [warn-all]
- case: the stop is waived on one driver's word  # irp:III.1.11 waives it only after a second train
  lesson: och-in-tunnel
  steps: [model: 80, {send: faulty_circuits, train: all, circuits: ["119"], speed: 20}]
  findings: ["warn-all:early"]
- case: the question about the code goes to the train that reported it  # irp:III.1.11
  lesson: och-in-tunnel
  without: [code_question]
  steps: [model: 70, {send: code_question, train: $1, circuit: "119"}, model: 235]
  findings: [ask-next]
- case: leave on a stop code is given at 40  # irp:III.2.11
  lesson: stop-code-at-platform
  steps: [model: permission_to_leave, {send: permission_to_leave, train: $0, speed: 40}]
  findings: [leaving-speed]
- case: the call-on is lit over points that were reported wrong  # irp:II.8
  lesson: failed-signal
  steps: [model: secure_points, {do: call_on, signal: ВЗ-75}]
  findings: ["route-checked:ignored"]
- case: the look for the train before is taken as good for the next  # irp:II.8 asks it in every case
  lesson: failed-signal
  steps:
    - model: 356
    - {do: cap, device: ВЗ-1}
    - {do: cap, device: ВЗ-2}
    - {do: cap, device: ВЗ-75}
    - {do: call_on, signal: ВЗ-75}
  findings: [route-checked]
- case: the caps come off as soon as the call-on is lit  # irp:II.8
  lesson: failed-signal
  steps: [model: 226, {do: cap, device: ВЗ-1, "on": false}, wait: 5]
  findings: ["caps:removed"]
- case: an order is given though the call-on works  # irp:V.6, III.2.6
  lesson: failed-signal
  steps: [model: call_on, {send: order_to_pass, train: $1, signals: [ВЗ-75], speed: 20}]
  findings: [call-on-first]
- case: a train past a signal is told to go on with no order  # irp:III.2.10
  lesson: signal-overrun
  steps: [model: order_past_signal, {send: proceed, train: $0}, wait: 10]
  findings: ["overrun:no_order"]
- case: a train on points with no detection is let go before the cause is known  # irp:VII.14
  lesson: points-lost
  steps: [model: secure_points, wait: 10, {send: proceed, train: $0}, wait: 10]
  findings: ["points-lost:sent_on"]
- case: the signal is put back before the driver has repeated the warning  # irp:II.16
  lesson: change-of-route
  steps: [model: route_change, {send: route_change, train: $0, signal: ТА-157, settle: false}, {do: cancel_route, signal: ТА-157}]
  findings: ["route-change:unconfirmed"]
- case: the signal is put back after a stop order that says nothing of the route  # irp:II.16
  lesson: change-of-route
  steps: [model: route_change, {send: stop_order, train: $0}, {do: cancel_route, signal: ТА-157}]
  findings: [route-change]

# Written after the rules were read, for gaps that the reading showed and for the edges of what was mended.
- case: the helper is appointed before the driver asks for one  # irp:III.6.23
  lesson: assistance-train
  steps: [model: 15, {send: assist, train: $0, failed: $1, station: Вузлова}, model: end]
  findings: []
- case: the time to send help is not counted from the request  # irp:III.6.23
  lesson: assistance-train
  without: [assist]
  steps: [model: 195]
  findings: [helper]
- case: a train stopped on the closed run is told to go on  # irp:III.4.2, III.4.4
  lesson: {start: {at: 6500}, trains: [{at: 4900}]}
  steps:
    - {send: stop_order, train: $1}
    - {send: prepare_return, train: $0, station: Левада}
    - {send: hold, at_station: Майдан Конституції, track: 1}
    - {send: lights_on, from: Левада, station: Спортивна}
    - {send: protect, track: 1, from: Майдан Конституції, station: Спортивна}
    - wait: 20
    - {send: order_wrong_way, train: $0, track: 1, from: Майдан Конституції, station: Спортивна, bound_for: Левада, speed: 20}
    - {send: proceed, train: $1}
  findings: ["opposing:sent_on"]
- case: the boards are taken away during two-way working  # irp:III.5.2
  lesson: two-way
  steps: [model: 150, {send: unprotect, track: 1, from: Вокзальна, station: Центральний ринок}]
  findings: ["two-way-safe:lifted"]
- case: the hold is lifted once two-way working is over, ahead of the order  # irp:III.5.13
  lesson: two-way
  steps: [model: unprotect, {send: release, at_station: Холодна гора, track: 1}]
  findings: []
- case: a call-on that is put out again frees the caps  # irp:II.8
  lesson: failed-signal
  steps:
    - model: call_on
    - {do: call_on, signal: ВЗ-75}
    - {do: call_on, signal: ВЗ-75, "on": false}
    - {do: cap, device: ВЗ-1, "on": false}
  findings: []
- case: water is written down as visibility, and lifted on the station's word  # irp:III.7.11
  lesson: flooding
  without: [order_warnings]
  steps:
    - model: 14
    - {send: order_warnings, track: 1, from_picket: 133, to_picket: 135, speed: 35, reason: visibility}
    - model: 110
    - {send: order_end_warnings, cancels: $order}
  findings: [lift-water]
- case: the warnings of a false aspect are cancelled before it is mended  # irp:VII.30
  lesson: false-aspect
  steps: [model: 30, {send: order_end_warnings, cancels: $order}]
  findings: ["signal-warnings:lifted"]
- case: a move that is called off before the train starts frees the boards  # irp:III.4.19
  lesson: back-to-a-plain-station
  steps:
    - model: order_wrong_way
    - {send: order_wrong_way, train: $0, track: 1, from: Центральний ринок, station: Левада, bound_for: Майдан Конституції, speed: 20, settle: false}
    - ignore: 3
    - {do: approve, message: $last}
    - {send: stop_order, train: $0}
    - {send: unprotect, track: 1, from: Центральний ринок, station: Левада}
    - wait: 20
    - {send: order_open, cancels: $order}
  findings: []
