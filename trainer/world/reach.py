"""What the driver can work from each place."""

from trainer.world.train import Train

_CABS = ("cab", "rear_cab")
# By action, or by switch. All that is not here is on the desk of the cab in use.
_FROM = {
    **dict.fromkeys(("emergency_brake", "horn", "valve", "announce", "parking_brake", "red_lights"), _CABS),
    **dict.fromkeys(("hand_signal", "prepare_couplers", "uncouple"), ("couplers",)),
    **dict.fromkeys(("check_lights", "end_cocks"), (*_CABS, "couplers")),
    "intercom": (*_CABS, "couplers", "other_train"),
    "cut_out_brakes": ("cars",),
}
# What the driver of a works train sends the assistant to do.
ERRANDS = ("protect", "meet_helper", "lift_protection")
# The driver carries a portable radio.
_ANYWHERE = ("call", "report", "read_back", "walk", "change_ends", "pass_warning", *ERRANDS)


def at_coupling(train: Train) -> bool:
    """In the cab next to the other train, or on the track between the two."""
    return train.driver_at in ("couplers", "rear_cab" if train.leads else "cab")


def within_reach(train: Train, control: str) -> bool:
    if control == "end_cocks" and train.partner:
        return at_coupling(train)
    return control in _ANYWHERE or train.driver_at in _FROM.get(control, ("cab",))
