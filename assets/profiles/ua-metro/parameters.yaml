# Every figure that a rule uses. Its origin is a clause, `local` (the book gives no figure), or `borrowed` and a clause.
zero_speed: {value: 20, unit: km/h, origin: "irp:III.1.7", meaning: Top speed on «0»}
och_speed: {value: 20, unit: km/h, origin: "irp:III.1.8", meaning: Top speed on «ОЧ»}
uncoded_speed: {value: 20, unit: km/h, origin: "isi:III.3", meaning: Top speed outside ALS territory}
warning_stop_speed: {value: 20, unit: km/h, origin: "irp:III.1.6", meaning: Speed to be down to on a warning «0» or «ОЧ»}
hold_speed: {value: 20, unit: km/h, origin: "irp:II.15", meaning: Top speed just after «ОЧ» clears}
hold_time: {value: 25, unit: s, origin: "irp:II.15", meaning: Shortest time for which that speed is kept}
order_speed: {value: 20, unit: km/h, origin: "irp:III.2.10", meaning: Speed named in an order to go on past a signal}
close_before: {value: 5, unit: s, origin: "irp:III.2.14", meaning: Doors close this long before departure time}
timetable_deviation: {value: 30, unit: s, origin: "irp:II.14", meaning: Running this far off the timetable is reported}
authority_speed: {value: 20, unit: km/h, origin: "irp:III.2.6", meaning: Top speed past a signal at danger until a permissive code}
train_stop_speed: {value: 5, unit: km/h, origin: "irp:II.13", meaning: Top speed over a raised train stop}
wrong_way_empty_speed: {value: 40, unit: km/h, origin: "irp:III.4.1", meaning: Top speed in the wrong direction when empty with the ARS off}
wrong_way_speed: {value: 20, unit: km/h, origin: "irp:III.4.1", meaning: Top speed in the wrong direction with the ARS on}
wrong_way_occupied_speed: {value: 15, unit: km/h, origin: "irp:III.4.1", meaning: Top speed in the wrong direction on an occupied section}
two_way_speed: {value: 40, unit: km/h, origin: "irp:III.4.1", meaning: Top speed in the wrong direction in two-way working with the ARS off}
two_way_slow_speed: {value: 20, unit: km/h, origin: "irp:III.5.9", meaning: The same with the ARS on; and after «ОЧ» or a signal at danger on the way out}
restore_time: {value: 300, unit: s, origin: "irp:III.6.1", meaning: Time to regain control before asking for assistance}
helper_stop: {value: 25, unit: m, origin: "irp:III.6.11", meaning: A helper stops at least this far short}
helper_stop_steep: {value: 50, unit: m, origin: "irp:III.6.11", meaning: The same on a steep descent}
steep_approach: {value: 30, unit: ‰, origin: "irp:III.6.11", meaning: A descent steeper than this needs the longer distance}
coupling_gap_least: {value: 1.5, unit: m, origin: "irp:III.6.11", meaning: Nearest place for the stop before coupling}
coupling_gap_most: {value: 2, unit: m, origin: "irp:III.6.11", meaning: Furthest place for the stop before coupling}
coupled_speed: {value: 40, unit: km/h, origin: "irp:III.6.20", meaning: Top speed when coupled}
coupled_second_cab_speed: {value: 35, unit: km/h, origin: "irp:III.6.20", meaning: The same with brakes and power both worked from the second train}
coupled_wrong_way_speed: {value: 20, unit: km/h, origin: "irp:III.6.21", meaning: The same in the wrong direction}
limiter_speed: {value: 40, unit: km/h, origin: "irp:III.1.13", meaning: Top speed with the limiter on}
limiter_slow_speed: {value: 20, unit: km/h, origin: "irp:III.1.13", meaning: The same on «40»}
failure_speed: {value: 40, unit: km/h, origin: "irp:III.1.14", meaning: Top speed with the ARS off}
failure_slow_speed: {value: 20, unit: km/h, origin: "irp:III.1.14", meaning: The same on «40»; and with no ALS before automatic block is on}
false_code_speed: {value: 20, unit: km/h, origin: "irp:VII.26", meaning: Top speed after too permissive a code}
weak_brakes_speed: {value: 20, unit: km/h, origin: "irp:II.20", meaning: Top speed on a steep descent with half the air brakes out}
steep_descent: {value: 40, unit: ‰, origin: "irp:II.20", meaning: A descent this steep or steeper is one}
green_yellow_speed: {value: 40, unit: km/h, origin: "isi:III.4.2", meaning: Top speed on green with yellow}
green_yellow_open_speed: {value: 25, unit: km/h, origin: "isi:III.4.2", meaning: The same on the surface}
two_yellows_speed: {value: 35, unit: km/h, origin: "isi:III.4.2", meaning: Top speed over the points on two yellows}
board_speed: {value: 20, unit: km/h, origin: "isi:IV.1.2", meaning: Top speed on a yellow board or lamp that no warning explains}
blind_sight: {value: 10, unit: m, origin: "irp:III.7.3", meaning: Visibility at which traffic stops}
blind_speed: {value: 5, unit: km/h, origin: "irp:III.7.3", meaning: Top speed of a train that is caught in it}
water_speed: {value: 35, unit: km/h, origin: "irp:III.7.8", meaning: Top speed through water below the rail head}
water_open_speed: {value: 15, unit: km/h, origin: "irp:III.7.8", meaning: The same on the surface}
deep_water_speed: {value: 10, unit: km/h, origin: "irp:III.7.9", meaning: Top speed through water over the rail head}
entry_speed: {value: 10, unit: km/h, origin: "irp:III.4.17", meaning: Top speed into a partly occupied platform or in the wrong direction}
shunt_slow_speed: {value: 20, unit: km/h, origin: "isi:III.5.2", meaning: Top shunting speed past a signal at danger}
yard_speed: {value: 15, unit: km/h, origin: "irp:IV.1.17", meaning: Top speed in the depot yard}
yard_back_speed: {value: 10, unit: km/h, origin: "irp:IV.1.17", meaning: The same when not driving from the leading cab}
trailed_speed: {value: 5, unit: km/h, origin: "irp:IV.4.4", meaning: Top speed off trailed points}
shunts_at_once: {value: 2, unit: trains, origin: "irp:IV.1.19", meaning: Most shunts that may be under way at one time}
red_board: {value: 50, unit: m, origin: "isi:IV.2.1", meaning: Least distance from an obstacle to a red board}
red_board_far: {value: 75, unit: m, origin: "isi:IV.2.1", meaning: The same on a steep gradient or a tight curve}
steep_site: {value: 40, unit: ‰, origin: "isi:IV.2.1", meaning: A gradient this steep or steeper is one}
tight_curve: {value: 300, unit: m, origin: "isi:IV.2.1", meaning: A curve of this radius or less is one}
yellow_board_4: {value: 80, unit: m, origin: "isi:IV.1.4", meaning: From a site to its yellow board with trains of four cars}
yellow_board_5: {value: 100, unit: m, origin: "isi:IV.1.4", meaning: The same with five cars}
yellow_board_6: {value: 120, unit: m, origin: "isi:IV.1.4", meaning: The same with six cars}
blink_time: {value: 5, unit: s, origin: "isi:XI.1", meaning: Length of each blink of a light signal and of the gap between two}
shunt_speed: {value: 35, unit: km/h, origin: "borrowed pte-ru:17.26", meaning: Top shunting speed on a clear signal}
approach_speed: {value: 5, unit: km/h, origin: "borrowed pte-ru:17.26", meaning: Top speed close to another train}
approach_distance: {value: 10, unit: m, origin: "borrowed pte-ru:17.26", meaning: Distance from another train within which the approach speed holds}

# Works trains
top_speed: {value: 40, unit: km/h, origin: local, meaning: "Highest speed of a works train, which the head of the metro sets"}
past_signal_speed: {value: 20, unit: km/h, origin: "irp:VIII.3.3", meaning: "A works train, from a signal at danger to the next signal"}
steep_ascent: {value: 30, unit: ‰, origin: "irp:VIII.3.3", meaning: "On this ascent a works train need not stop at an automatic red"}
works_wrong_way_speed: {value: 25, unit: km/h, origin: "irp:VIII.3.14", meaning: "A works train in the wrong direction"}
platform_live_speed: {value: 25, unit: km/h, origin: "irp:VIII.3.14", meaning: "A works train along a platform without stopping, with the contact rail live"}
platform_dead_speed: {value: 15, unit: km/h, origin: "irp:VIII.3.14", meaning: "The same, with the contact rail off"}
works_shunt_speed: {value: 25, unit: km/h, origin: "irp:VIII.3.14", meaning: "A works train shunting at a station on a clear signal"}
works_points_speed: {value: 25, unit: km/h, origin: "irp:VIII.3.14", meaning: "A works train over the diverging leg of points"}
works_water_speed: {value: 25, unit: km/h, origin: "irp:VIII.3.14", meaning: "A works train through water at the rail foot, in a tunnel"}
works_water_open_speed: {value: 15, unit: km/h, origin: "irp:VIII.3.14", meaning: "The same, on the surface"}
works_deep_water_speed: {value: 10, unit: km/h, origin: "irp:VIII.3.14", meaning: "A works train through water over the rail head"}
closed_track_speed: {value: 20, unit: km/h, origin: "irp:VIII.3.14", meaning: "On a closed track"}
shared_track_speed: {value: 10, unit: km/h, origin: "irp:VIII.3.14", meaning: "On a closed track where another works train is working"}
works_people_speed: {value: 15, unit: km/h, origin: "irp:VIII.3.14", meaning: "A works train past people beside the track"}
works_occupied_speed: {value: 10, unit: km/h, origin: "irp:VIII.3.14", meaning: "A works train entering an occupied station track"}
works_steep_descent: {value: 40, unit: ‰, origin: "irp:VIII.3.14", meaning: "A descent on which a trolley must go slowly"}
works_descent_speed: {value: 10, unit: km/h, origin: "irp:VIII.3.14", meaning: "A trolley on such a descent"}
works_approach_speed: {value: 5, unit: km/h, origin: "irp:VIII.3.14", meaning: "A works train close to stock, a buffer stop or an obstacle"}
works_approach_distance: {value: 10, unit: m, origin: "irp:VIII.3.14", meaning: "How close that is"}
rail_carriers_speed: {value: 25, unit: km/h, origin: "irp:VIII.3.14", meaning: "With rail carriers at the tail"}
gauge_frame_speed: {value: 15, unit: km/h, origin: "irp:VIII.3.14", meaning: "Checking the gauge with a frame"}
out_of_gauge_speed: {value: 10, unit: km/h, origin: "irp:VIII.3.14", meaning: "With an out-of-gauge load"}
washer_speed: {value: 10, unit: km/h, origin: "irp:VIII.3.14", meaning: "With a washing unit at work"}
single_rail_speed: {value: 10, unit: km/h, origin: "irp:VIII.3.14", meaning: "With one rail string on carriers"}
cable_speed: {value: 5, unit: km/h, origin: "irp:VIII.3.14", meaning: "Paying out cable from a wagon"}
works_yard_speed: {value: 15, unit: km/h, origin: "irp:VIII.8.10", meaning: "A works train in the yard, from the leading cab"}
works_yard_back_speed: {value: 10, unit: km/h, origin: "irp:VIII.8.10", meaning: "The same, not from the leading cab"}
coupling_speed: {value: 3, unit: km/h, origin: "irp:VIII.8.10", meaning: "A works train closing up to couple"}
protection_distance: {value: 50, unit: m, origin: "isi:IV.4.2", meaning: "Least distance from a stopped works train to its stop signal"}
protection_far: {value: 75, unit: m, origin: "isi:IV.4.2", meaning: "The same, on a steep gradient or a tight curve"}
protection_gradient: {value: 40, unit: ‰, origin: "isi:IV.4.2", meaning: "A gradient that is steep for that"}
protection_radius: {value: 300, unit: m, origin: "isi:IV.4.2", meaning: "A curve that is tight for that"}

brief_time: {value: 3, unit: s, origin: local, meaning: A stop code that lasts no longer is brief}
reaction_time: {value: 2, unit: s, origin: local, meaning: Time to react to something seen}
listening_time: {value: 8, unit: s, origin: local, meaning: Time to take in a radio message and react}
report_time: {value: 60, unit: s, origin: local, meaning: "Time for a report, read-back or hand-over, from the event or the stop"}
compose_time: {value: 30, unit: s, origin: local, meaning: Extra time to finish speaking after calling the dispatcher}
horn_time: {value: 10, unit: s, origin: local, meaning: Time to sound the horn on seeing people}
entry_time: {value: 180, unit: s, origin: local, meaning: Time for a station officer's entry or task}
route_time: {value: 45, unit: s, origin: local, meaning: A train may wait this long for its route or its ready signal}
urgent_time: {value: 20, unit: s, origin: local, meaning: Time for a station officer to stop a train in danger}
board_tolerance: {value: 5, unit: m, origin: local, meaning: Allowed either side of a portable signal's place}
blink_tolerance: {value: 2.5, unit: s, origin: local, meaning: Allowed either side of the length of a blink}
close_tolerance: {value: 3, unit: s, origin: local, meaning: Doors may close this much too early}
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
horn_interval: {value: 60, unit: s, origin: local, meaning: Longest running time between long blasts that are to be repeated}
horn_sign_before: {value: 200, unit: m, origin: local, meaning: A blast this far before a «С» sign counts}
horn_sign_after: {value: 50, unit: m, origin: local, meaning: A blast this far past a «С» sign counts}
slip_distance: {value: 20, unit: m, origin: local, meaning: A switch put right within this distance is no finding}
helper_stop_zone: {value: 25, unit: m, origin: local, meaning: A stop this much further off than the least distance is still the helper's stop}
helper_near: {value: 80, unit: m, origin: local, meaning: A helper this close has come up to the failed train}
gap_tolerance: {value: 0.25, unit: m, origin: local, meaning: Allowed either side of the stop before coupling}
prepare_time: {value: 150, unit: s, origin: local, meaning: Time for a duty that needs a walk or a detraining}
gauge_time: {value: 1, unit: s, origin: local, meaning: Shortest application that shows on the gauges}
running_test_distance: {value: 200, unit: m, origin: local, meaning: The brakes are tried in motion within this distance}
running_test_drop: {value: 2, unit: km/h, origin: local, meaning: A brake test in motion must take this much off the speed}
call_out_distance: {value: 200, unit: m, origin: local, meaning: Points are called out within this distance of them}

failure_interval: {value: 180, unit: s, origin: "irp:III.1.14", meaning: Least interval ahead of a train with its ARS off}
coupled_interval: {value: 180, unit: s, origin: "irp:III.6.16", meaning: Least interval ahead of two coupled trains}
unsignalled_interval: {value: 180, unit: s, origin: "irp:VII.34", meaning: Least interval between trains where the signalling is lost}
unsignalled_speed: {value: 20, unit: km/h, origin: "irp:VII.34", meaning: Where the signalling is lost}
second_works_speed: {value: 10, unit: km/h, origin: "irp:VIII.4.10", meaning: A second works train on a closed track}
answer_time: {value: 90, unit: s, origin: local, meaning: Time for the dispatcher to take a call or settle a repeat}
alarm_time: {value: 20, unit: s, origin: local, meaning: Time for the dispatcher to stop a train on points that lose detection}
protect_time: {value: 90, unit: s, origin: local, meaning: "Time for the dispatcher to hold, warn or stop trains after taking a call"}
fair_time: {value: 45, unit: s, origin: local, meaning: A train that meets a danger unwarned is the dispatcher's fault only after this long}
dispatch_time: {value: 180, unit: s, origin: local, meaning: Time for the dispatcher's other steps after taking a call}
silence_time: {value: 60, unit: s, origin: local, meaning: A train that stands in a tunnel this long and cannot be reached needs help}
long_stand: {value: 45, unit: s, origin: local, meaning: A train that has stood in a tunnel this long would hold up the next}
approach_reach: {value: 700, unit: m, origin: local, meaning: A train this near an open signal is stopped before its route is changed}
misheard_share: {value: 20, unit: "%", origin: local, meaning: Share of the dispatcher's messages that are at first repeated wrongly}

minor_cost: {value: 5, unit: points, origin: local, meaning: Cost of a minor finding}
major_cost: {value: 25, unit: points, origin: local, meaning: Cost of a major finding}
critical_cost: {value: 100, unit: points, origin: local, meaning: "Cost of a critical finding, which fails the run whatever the score"}
pass_mark: {value: 80, unit: points, origin: local, meaning: Lowest passing score}
