"""All that a dispatcher can say: to whom, and with which facts (irp:V.5 to V.8)."""

from typing import NamedTuple

from trainer.world.radio import STATION

TRAIN = "train"
EVERYONE = "all"
SERVICES = (
    *("signal_service", "track_service", "ventilation", "police", "duty_officer", "instructor"),
    *("power", "supervisor", "relief"),
)
REASONS = ("water", "visibility", "defect", "works")

_RUN = ("from", "station")
_STRETCH = ("track", *_RUN)
_SITE = ("track", "from_picket", "to_picket", "speed")


class Form(NamedTuple):
    """`to` is who repeats it. `kind` is that of the message, where a driver knows it by another name."""

    to: str
    fields: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    kind: str | None = None
    repeated: bool = True
    # It may be said to all trains at once.
    broadcast: bool = False


def _to_train(*fields: str, kind: str | None = None, repeated: bool = True, broadcast: bool = False) -> Form:
    return Form(TRAIN, ("train", *fields), (), kind, repeated, broadcast)


def _to_service(post: str) -> Form:
    return Form(post, _RUN, repeated=False)


FORMS = {
    "radio_check": _to_train(),
    "stop_order": _to_train(),
    "proceed": _to_train(),
    "resume": _to_train(),
    "route_change": _to_train("signal", kind="stop_order"),
    "permission_to_leave": _to_train("speed"),
    "shunt_to": Form(TRAIN, ("train", "track"), ("signal",)),
    "enter_occupied": _to_train(*_RUN, "speed"),
    "code_question": _to_train("circuit", repeated=False),
    "faulty_circuits": _to_train("circuits", "speed", broadcast=True),
    "people_warning": _to_train(*_RUN),
    "oral_warning": _to_train(*_SITE, broadcast=True),
    "visibility_warning": _to_train(*_RUN, broadcast=True),
    "vigilance": _to_train("failed"),
    "block_coming": Form(EVERYONE, repeated=False),
    "block_going": Form(EVERYONE, repeated=False),
    "permission_ars_off": _to_train("speed"),
    "permission_steep": _to_train("speed"),
    "proceed_slowly": _to_train("station", "speed"),
    "route_notice": _to_train("station"),
    "assist": _to_train("failed", "station"),
    "assist_silent": _to_train("failed", "station"),
    "assist_cancelled": _to_train("failed"),
    "proceed_coupled": _to_train("station"),
    "prepare_wrong_way": _to_train("failed"),
    "prepare_return": _to_train("station"),
    "prepare_two_way": _to_train(*_RUN),
    "hold": Form(STATION, ("at_station", "track")),
    "release": Form(STATION, ("at_station", "track")),
    "lights_on": Form(STATION, _RUN),
    "lights_off": Form(STATION, _RUN),
    "meet_train": Form(STATION, ("train", "at_station")),
    "withdraw": Form(STATION, ("train", "at_station")),
    "check_route": Form(STATION, ("signal",), repeated=False),
    "check_track": Form(STATION, _STRETCH, repeated=False),
    "secure_points": Form(STATION, ("points",)),
    "protect": Form(STATION, _STRETCH),
    "unprotect": Form(STATION, _STRETCH),
    "roll_call": Form(STATION, repeated=False),
    "call_signal_service": _to_service("signal_service"),
    "call_track_service": _to_service("track_service"),
    "call_ventilation": _to_service("ventilation"),
    "call_police": _to_service("police"),
    "call_duty_officer": _to_service("duty_officer"),
    "call_instructor": _to_service("instructor"),
    "works_stand": Form("supervisor", _RUN),
    # Those that are numbered, entered in the journal and approved.
    "order_take_over": Form(STATION, (), ("in_force",)),
    "order_to_pass": _to_train("signals", "speed"),
    "order_past_signal": _to_train("signal", "speed"),
    "order_wrong_way": Form(TRAIN, ("train", *_STRETCH, "bound_for", "speed"), ("failed",)),
    "order_two_way": Form(STATION, ("train", *_STRETCH)),
    "order_works_wrong_way": Form(STATION, ("train", *_STRETCH)),
    "order_close": Form(STATION, (*_STRETCH, "reason"), ("train",)),
    "order_open": Form(STATION, ("cancels",)),
    "order_warnings": Form(STATION, (*_SITE, "reason")),
    "order_signal_warnings": Form(STATION, ("signal",)),
    "order_end_warnings": Form(STATION, ("cancels",)),
    "order_stop_als": Form(STATION, ("circuits", "speed")),
    "order_power_off": Form("power", _STRETCH),
    "order_power_on": Form("power", _STRETCH),
}
CLOSURES = ("order_close", "order_wrong_way", "order_two_way", "order_works_wrong_way")
WARNINGS = ("order_warnings", "order_signal_warnings", "order_stop_als")
# The orders that each of these can cancel.
CANCELS = {"order_open": CLOSURES, "order_end_warnings": WARNINGS}
HELP = ("assist", "assist_silent", "prepare_wrong_way")

# News that a post may ring with, and the post that usually does.
NOTICES = {
    "relief": "relief",
    "people": STATION,
    "people_gone": STATION,
    "signalling_lost": STATION,
    "false_aspect": STATION,
    "water_gone": STATION,
    "arrived": STATION,
    "circuits_mended": "signal_service",
    "signal_mended": "signal_service",
    "als_off": "signal_service",
    "line_fit": "track_service",
    "send_back": "track_service",
    "visibility_good": "instructor",
    "two_way": "duty_officer",
    "two_way_over": "duty_officer",
    "reroute": "duty_officer",
    "close_for_works": "supervisor",
    "works_in_place": "supervisor",
    "works_done": "supervisor",
}


def is_order(form: str) -> bool:
    return form.startswith("order_")
