"""The named faults of every device. A device holds a list of those that it has now."""

from trainer.world.codes import Code

# What a circuit with the fault sends to a cab that is on it.
CODE_FAULTS = {
    "no_code": Code.ABSENT,
    "zero_code": Code.ZERO,
    "alternating_code": Code.ALTERNATING,
    "false_occupancy": Code.ABSENT,
    "broken_rail": Code.ABSENT,
    "false_code": Code.S80,
}
# Beside a code fault, this makes the circuits in rear see it, so that they warn of it.
WARNED = "warned"

CIRCUIT_FAULTS = (*CODE_FAULTS, "false_clear")
SIGNAL_FAULTS = (
    *("signal_at_danger", "signal_drops", "false_aspect", "dead_call_on"),
    *("dark_lamp", "dark_repeater", "dark_indicator", "train_stop_stuck", "signal_dropped"),
)
POINTS_FAULTS = (
    *("no_detection", "points_jammed", "points_wrong"),
    *("blade_open", "points_blocked", "main_set_failed"),
)
GATE_FAULTS = ("gate_closed", "gate_alarm")
HAUL_FAULTS = (
    "no_power",
    "no_lighting",
    "no_radio_cover",
    "no_telephone",
    "poor_visibility",
    "flashing_lights",
)

# A fault of the train, and what the driver takes it for once it shows.
TRAIN_SYMPTOMS = {
    "no_traction": "no_traction",
    "no_main_control": "no_traction",
    "weak_traction": "weak_traction",
    "no_brake_control": "no_brake_control",
    "burst_pipe": "air_loss",
    "no_compressor": "air_loss",
    "ars_main_failed": "ars_failed",
    "ars_reserve_failed": "reserve_failed",
    "als_dead": "als_failed",
    "als_stuck": "als_failed",
    "epk_failed": "epk_failed",
    "trip_valve_stuck": "trip_valve_stuck",
    "dark_headlights": "dark_headlights",
    "dark_tail_lights": "dark_tail_lights",
    "doors_stuck": "doors_stuck",
    "smoke_in_car": "smoke_in_car",
    "no_radio": "no_radio",
}
# The last two follow from how many cars have their air brakes cut out.
SYMPTOMS = (*dict.fromkeys(TRAIN_SYMPTOMS.values()), "half_brakes", "most_brakes")
TRAIN_FAULTS = (*TRAIN_SYMPTOMS, "no_intercom", "no_horn", "caught_in_doors", "stop_signal")
