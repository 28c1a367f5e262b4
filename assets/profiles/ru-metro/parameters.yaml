# Every figure that a rule uses. Its origin is a clause, `local` (the book gives no figure), or `borrowed` and a clause.
zero_speed: {value: 20, unit: km/h, origin: "pte-ru:18.26", meaning: Top speed on «0»}
och_speed: {value: 20, unit: km/h, origin: "pte-ru:18.26", meaning: Top speed on «ОЧ»}
uncoded_speed: {value: 20, unit: km/h, origin: "pte-ru:17.26", meaning: Top shunting speed outside ALS territory}
warning_stop_speed: {value: 20, unit: km/h, origin: local, meaning: The model's speed on nearing «0» or «ОЧ»}
stand_time: {value: 30, unit: s, origin: "pte-ru:18.22", meaning: Stand on «0» or at an automatic signal at danger}
hold_speed: {value: 20, unit: km/h, origin: "pte-ru:18.21", meaning: Top speed just after «ОЧ» clears}
hold_time: {value: 30, unit: s, origin: "pte-ru:18.21", meaning: Shortest time for which that speed is kept}
order_speed: {value: 20, unit: km/h, origin: "pte-ru:18.9", meaning: Speed named in an order to go on past a signal}
authority_speed: {value: 20, unit: km/h, origin: "pte-ru:18.9", meaning: Top speed past a signal at danger until a permissive code}
train_stop_speed: {value: 5, unit: km/h, origin: "pte-ru:18.26", meaning: Top speed over a raised train stop}
wrong_way_empty_speed: {value: 20, unit: km/h, origin: "pte-ru:18.26", meaning: Top speed in the wrong direction when empty with the ARS off}
wrong_way_speed: {value: 20, unit: km/h, origin: "pte-ru:18.26", meaning: Top speed in the wrong direction with the ARS on}
wrong_way_occupied_speed: {value: 20, unit: km/h, origin: "pte-ru:18.26", meaning: Top speed in the wrong direction on an occupied section}
two_way_speed: {value: 35, unit: km/h, origin: "pte-ru:18.28", meaning: Top speed in the wrong direction in two-way working with the ARS off}
two_way_slow_speed: {value: 35, unit: km/h, origin: "pte-ru:18.28", meaning: The same with the ARS on; and after «ОЧ» or a signal at danger on the way out}
restore_time: {value: 300, unit: s, origin: "pte-ru:18.52", meaning: Time to regain control before asking for assistance}
helper_stop: {value: 25, unit: m, origin: "pte-ru:18.51", meaning: A train stops at least this far short of another}
helper_stop_steep: {value: 50, unit: m, origin: "pte-ru:18.51", meaning: The same on a steep descent}
steep_approach: {value: 30, unit: ‰, origin: "pte-ru:18.51", meaning: A descent steeper than this needs the longer distance}
coupled_speed: {value: 20, unit: km/h, origin: "pte-ru:18.26", meaning: Top speed when coupled; the dispatcher here never allows the book's 35}
coupled_second_cab_speed: {value: 20, unit: km/h, origin: "pte-ru:18.26", meaning: The same with brakes and power both worked from the second train}
coupled_wrong_way_speed: {value: 20, unit: km/h, origin: "pte-ru:18.26", meaning: The same in the wrong direction}
limiter_speed: {value: 35, unit: km/h, origin: "pte-ru:18.26", meaning: Top speed with the limiter on}
limiter_slow_speed: {value: 35, unit: km/h, origin: "pte-ru:18.26", meaning: The same on «40»}
failure_speed: {value: 20, unit: km/h, origin: "pte-ru:18.18", meaning: Top speed with the ALS-ARS off}
failure_slow_speed: {value: 20, unit: km/h, origin: "pte-ru:18.26", meaning: The same before the block signals are lit}
failure_crew_speed: {value: 35, unit: km/h, origin: "pte-ru:18.26", meaning: The same with a crew of two under block signals}
brakes_one_in: {value: 3, unit: cars, origin: "pte-ru:18.46", meaning: With the air brakes of one car in this many cut out the train runs empty}
long_stand_time: {value: 1200, unit: s, origin: "pte-ru:18.47", meaning: A stand after which the brakes are tried on the move}
run_through_speed: {value: 35, unit: km/h, origin: "pte-ru:18.26", meaning: Top speed along a platform with no stop}
two_yellows_speed: {value: 35, unit: km/h, origin: "pte-ru:18.26", meaning: Top speed over points to or from a diverging track}
green_yellow_speed: {value: 35, unit: km/h, origin: local, meaning: The model's speed on green with yellow}
green_yellow_open_speed: {value: 25, unit: km/h, origin: local, meaning: The model's speed on green with yellow on the surface}
board_speed: {value: 20, unit: km/h, origin: "pte-ru:18.26", meaning: Top speed on a yellow board that no warning explains}
blind_sight: {value: 10, unit: m, origin: "pte-ru:18.36", meaning: Visibility at which traffic stops}
blind_speed: {value: 10, unit: km/h, origin: "pte-ru:18.36", meaning: Top speed of a train that is caught in it}
water_speed: {value: 35, unit: km/h, origin: "pte-ru:18.37", meaning: Top speed through water at the rail foot}
water_open_speed: {value: 20, unit: km/h, origin: "pte-ru:18.37", meaning: The same on the surface}
deep_water_speed: {value: 10, unit: km/h, origin: "pte-ru:18.37", meaning: Top speed through water over the rail head}
shunt_speed: {value: 35, unit: km/h, origin: "pte-ru:17.26", meaning: Top shunting speed on a clear signal}
shunt_slow_speed: {value: 20, unit: km/h, origin: "pte-ru:17.26", meaning: Top shunting speed past a signal at danger}
yard_speed: {value: 15, unit: km/h, origin: "pte-ru:17.26", meaning: Top speed in the depot yard}
yard_back_speed: {value: 10, unit: km/h, origin: "pte-ru:17.26", meaning: The same when not driving from the leading cab}
approach_speed: {value: 5, unit: km/h, origin: "pte-ru:18.26", meaning: Top speed close to another train}
approach_distance: {value: 10, unit: m, origin: "pte-ru:18.26", meaning: Distance from another train within which the approach speed holds}

# The book leaves these to an instruction that we lack. They guide the computer-played staff, and no rule.
coupling_gap_least: {value: 1.5, unit: m, origin: "borrowed irp:III.6.11", meaning: Nearest place for the stop before coupling}
coupling_gap_most: {value: 2, unit: m, origin: "borrowed irp:III.6.11", meaning: Furthest place for the stop before coupling}
trailed_speed: {value: 5, unit: km/h, origin: "borrowed irp:IV.4.4", meaning: Top speed off trailed points}

pedal_time: {value: 10, unit: s, origin: local, meaning: The pedal may stay down this long without need}
delay_time: {value: 60, unit: s, origin: local, meaning: Standing longer at a signal that permits movement is a delay}
secure_gradient: {value: 3, unit: ‰, origin: local, meaning: A failed train is secured on a gradient this steep or steeper}
close_before: {value: 5, unit: s, origin: local, meaning: The model closes the doors this long before departure time}
brief_time: {value: 3, unit: s, origin: local, meaning: A stop code that lasts no longer is brief}
reaction_time: {value: 2, unit: s, origin: local, meaning: Time to react to something seen}
listening_time: {value: 8, unit: s, origin: local, meaning: Time to take in a radio message and react}
report_time: {value: 60, unit: s, origin: local, meaning: "Time for a report, read-back or hand-over, from the event or the stop"}
compose_time: {value: 30, unit: s, origin: local, meaning: Extra time to finish speaking after calling the dispatcher}
horn_time: {value: 10, unit: s, origin: local, meaning: Time to sound the horn on seeing people}
leave_tolerance: {value: 3, unit: s, origin: local, meaning: A train may leave this much too early}
unplanned_stop_time: {value: 10, unit: s, origin: local, meaning: A stop between stations that lasts this long is reported}
speed_tolerance: {value: 2, unit: km/h, origin: local, meaning: Allowed over any speed limit}
passing_speed: {value: 20, unit: km/h, origin: local, meaning: Counts as having slowed for people who are clear of the gauge}
mark_tolerance: {value: 5, unit: m, origin: local, meaning: Allowed short of the stop mark or past it}
signal_stop_distance: {value: 50, unit: m, origin: local, meaning: A train that stands this near a signal is stopped at it}
picket_tolerance: {value: 1, unit: picket, origin: local, meaning: A reported picket may be this far off}
place_reach: {value: 200, unit: m, origin: local, meaning: A moving driver this near the event may name the train's own place}
gentle_braking: {value: 0.5, unit: m/s², origin: local, meaning: The gentlest braking that counts as stopping at once}
stop_margin: {value: 10, unit: m, origin: local, meaning: Added to the braking distance of a stop at once}
firm_braking: {value: 0.9, unit: m/s², origin: local, meaning: Braking assumed in judging whether a driver could have slowed in time}
hardest_braking: {value: 1.3, unit: m/s², origin: local, meaning: Braking assumed in judging whether a speed stops within sight}
horn_sign_before: {value: 200, unit: m, origin: local, meaning: A blast this far before a «С» sign counts}
slip_distance: {value: 20, unit: m, origin: local, meaning: A switch put right within this distance is no finding}
helper_stop_zone: {value: 25, unit: m, origin: local, meaning: A stop this much further off than the least distance is still the helper's stop}
helper_near: {value: 80, unit: m, origin: local, meaning: A helper this close has come up to the failed train}
gap_tolerance: {value: 0.25, unit: m, origin: local, meaning: Allowed either side of the stop before coupling}
prepare_time: {value: 150, unit: s, origin: local, meaning: Time for a duty that needs a walk or a detraining}
gauge_time: {value: 1, unit: s, origin: local, meaning: Shortest application that shows on the gauges}
running_test_distance: {value: 200, unit: m, origin: local, meaning: The brakes are tried in motion within this distance}
running_test_drop: {value: 2, unit: km/h, origin: local, meaning: A brake test in motion must take this much off the speed}
call_out_distance: {value: 200, unit: m, origin: local, meaning: Points are called out within this distance of them}
minor_cost: {value: 5, unit: points, origin: local, meaning: Cost of a minor finding}
major_cost: {value: 25, unit: points, origin: local, meaning: Cost of a major finding}
critical_cost: {value: 100, unit: points, origin: local, meaning: "Cost of a critical finding, which fails the run whatever the score"}
pass_mark: {value: 80, unit: points, origin: local, meaning: Lowest passing score}
