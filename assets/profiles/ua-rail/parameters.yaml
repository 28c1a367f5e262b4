# Every figure that a rule uses. Its origin is a clause, `local` (the book gives no figure), or `borrowed` and a clause.
brief_time: {value: 3, unit: s, origin: local, meaning: A stop code that lasts no longer is brief}
reaction_time: {value: 2, unit: s, origin: local, meaning: Time to react to something seen}
listening_time: {value: 8, unit: s, origin: local, meaning: Time to take in a radio message and react}
report_time: {value: 60, unit: s, origin: local, meaning: "Time for a report, read-back or hand-over, from the event or the stop"}
compose_time: {value: 30, unit: s, origin: local, meaning: Extra time to finish speaking after calling the dispatcher}
horn_time: {value: 10, unit: s, origin: local, meaning: Time to sound the horn on seeing people}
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
minor_cost: {value: 5, unit: points, origin: local, meaning: Cost of a minor finding}
major_cost: {value: 25, unit: points, origin: local, meaning: Cost of a major finding}
critical_cost: {value: 100, unit: points, origin: local, meaning: "Cost of a critical finding, which fails the run whatever the score"}
pass_mark: {value: 80, unit: points, origin: local, meaning: Lowest passing score}
