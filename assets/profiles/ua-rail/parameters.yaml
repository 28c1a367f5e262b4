# Every figure that a rule uses. Its origin is a clause, or `local` (the book gives no figure).
past_signal_speed: {value: 20, unit: km/h, origin: "pte-rail:16.27", meaning: "From a signal at danger to the next signal"}
cab_clear_speed: {value: 40, unit: km/h, origin: "pte-rail:16.27", meaning: "The same, once the cab signal has cleared"}
order_speed: {value: 20, unit: km/h, origin: "pte-rail:16.8", meaning: "What the station officer names in an order to pass a signal"}
past_exit_speed: {value: 20, unit: km/h, origin: "ab:1.3", meaning: "From an exit signal at danger to the first block signal"}
yellow_speed: {value: 50, unit: km/h, origin: "pte-rail:16.30", meaning: "A freight train at one steady yellow"}
wrong_line_yellow_speed: {value: 50, unit: km/h, origin: "ab:1.2", meaning: "A freight train on the wrong line, with yellow in the cab"}
wrong_line_stop_speed: {value: 20, unit: km/h, origin: "ab:1.2", meaning: "On the wrong line, with yellow and red in the cab"}
wrong_line_entry_speed: {value: 40, unit: km/h, origin: "pte-rail:16.30", meaning: "Onto a side track over points of 1/11, and so into a station from the wrong line"}
shunt_speed: {value: 40, unit: km/h, origin: "pte-rail:15.16", meaning: "Shunting over clear track with the wagons behind"}
shunt_back_speed: {value: 25, unit: km/h, origin: "pte-rail:15.16", meaning: "Shunting over clear track with the wagons in front"}
coupling_speed: {value: 3, unit: km/h, origin: "pte-rail:15.16", meaning: "Closing up to wagons"}
top_speed: {value: 60, unit: km/h, origin: local, meaning: "Highest speed on the line, which the head of the railway sets"}
reaction_time: {value: 3, unit: s, origin: local, meaning: "Time to react to something seen, with the brakes' delay"}
report_time: {value: 60, unit: s, origin: local, meaning: "Time for a report, or to secure the train, from the event or the stop"}
compose_time: {value: 30, unit: s, origin: local, meaning: "Extra time to finish speaking after calling"}
prepare_time: {value: 150, unit: s, origin: local, meaning: "Time to find that a stalled train needs help, and to ask for it"}
speed_tolerance: {value: 2, unit: km/h, origin: local, meaning: "Allowed over any speed limit"}
mark_tolerance: {value: 5, unit: m, origin: local, meaning: "Allowed short of a stop mark"}
signal_stop_distance: {value: 150, unit: m, origin: local, meaning: "A train that stands this near a signal is stopped at it"}
picket_tolerance: {value: 1, unit: picket, origin: local, meaning: "A reported picket may be this far off"}
place_reach: {value: 200, unit: m, origin: local, meaning: "A moving driver this near the event may name the train's own place"}
slip_distance: {value: 20, unit: m, origin: local, meaning: "A cab signal that clears within this distance of a red has not cleared yet"}
rollback_distance: {value: 10, unit: m, origin: local, meaning: "A train that runs back further has been set back"}
gentle_braking: {value: 0.2, unit: m/s², origin: local, meaning: "The gentlest braking that counts as slowing for the cab signal"}
firm_braking: {value: 0.45, unit: m/s², origin: local, meaning: "Braking assumed in judging whether a driver could have slowed in time"}
minor_cost: {value: 5, unit: points, origin: local, meaning: "Cost of a minor finding"}
major_cost: {value: 25, unit: points, origin: local, meaning: "Cost of a major finding"}
critical_cost: {value: 100, unit: points, origin: local, meaning: "Cost of a critical finding, which fails the run whatever the score"}
pass_mark: {value: 80, unit: points, origin: local, meaning: "Lowest passing score"}
