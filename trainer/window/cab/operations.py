"""What the equipment panel offers. A value that has no label here is shown under its own name."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from trainer.content.language import N_
from trainer.world import actions, calls
from trainer.world.cab_view import CabView
from trainer.world.switches import POSITIONS, SEALED


class Operation(NamedTuple):
    label: str
    action: str
    arguments: dict[str, Any]
    # It is the present state: a switch's position, or the driver's place.
    current: bool = False


class Group(NamedTuple):
    """A line of the panel. `note` is a state to show under the label, and `alert` colours it."""

    label: str
    operations: list[Operation]
    note: str = ""
    alert: bool = False


SWITCHES = {
    "ars": N_("ALS-ARS"),
    "epk": N_("ЕПК"),
    "limiter": N_("Speed limiter"),
    "uava": N_("УАВА"),
    "reserve_control": N_("Reserve control"),
    "headlights": N_("Headlights"),
    "red_lights": N_("Red lights at the head"),
    "parking_brake": N_("Parking brake"),
    "end_cocks": N_("End cocks"),
    "reverser": N_("Reverser"),
}
_POSITIONS = {"on": N_("on"), "off": N_("off"), "main": N_("main"), "reserve": N_("reserve")}
_OWN_POSITIONS = {
    "end_cocks": {"on": N_("open"), "off": N_("shut")},
    "parking_brake": {"on": N_("applied"), "off": N_("released")},
    "reverser": {"forward": N_("forward"), "back": N_("back")},
}
PLACES = {
    "cab": N_("leading cab"),
    "rear_cab": N_("rear cab"),
    "cars": N_("cars"),
    "couplers": N_("couplers"),
    "other_train": N_("other train"),
    "telephone": N_("tunnel telephone"),
    "points": N_("points"),
}
CALLS = {
    "blue": N_("blue"),
    "white": N_("white"),
    "yellow": N_("yellow"),
    "green": N_("green"),
    "red": N_("red"),
    "call_on": N_("call-on"),
    "points_right": N_("points right"),
    "points_wrong": N_("points wrong"),
}
# What is wrong, and never what to do about it.
FAULTS = {
    "no_traction": N_("no traction"),
    "weak_traction": N_("little traction"),
    "no_brake_control": N_("brakes do not answer"),
    "air_loss": N_("air is leaking"),
    "ars_failed": N_("main ARS set failed"),
    "reserve_failed": N_("reserve ARS set failed"),
    "als_failed": N_("ALS failed"),
    "epk_failed": N_("ЕПК failed"),
    "trip_valve_stuck": N_("trip valve stuck open"),
    "dark_headlights": N_("headlights out"),
    "dark_tail_lights": N_("tail lights out"),
    "doors_stuck": N_("doors will not close"),
    "smoke_in_car": N_("smoke in a car"),
    "no_radio": N_("radio dead"),
    "half_brakes": N_("half the brakes cut out"),
    "most_brakes": N_("over half the brakes cut out"),
}
HAND_SIGNALS = {"come_on": N_("come on"), "slow": N_("slower"), "stop": N_("stop")}
WORDS = {
    "test": N_("do you hear me?"),
    "hear_you": N_("I hear you"),
    "present": N_("I am in your rear cab"),
    "need_coupling": N_("we must couple"),
    "couple": N_("couple up"),
    "power": N_("power"),
    "coast": N_("coast"),
    "brake": N_("brake"),
    "stop": N_("stop"),
}
# The label, and what the passengers hear.
ANNOUNCEMENTS = {
    "doors": (N_("doors closing"), N_("«Mind the doors, they are closing»")),
    "delay": (N_("delay"), N_("«The train is delayed. Please keep calm»")),
    "detrain": (N_("leave the train"), N_("«This train goes no further. Please leave the cars»")),
}


def plain(name: object) -> str:
    return str(name).replace("_", " ")


def position_label(switch: str, position: str) -> str:
    return _OWN_POSITIONS.get(switch, _POSITIONS).get(position, plain(position))


def each_of(
    action: str, argument: str, values: Iterable[str], labels: Mapping[str, str], now: str | None = None
) -> list[Operation]:
    return [
        Operation(labels.get(each, plain(each)), action, {argument: each}, each == now) for each in values
    ]


def switch_group(view: CabView, name: str) -> Group:
    positions = [
        Operation(
            position_label(name, each),
            "switch",
            {"switch": name, "position": each},
            each == view.switches[name],
        )
        for each in POSITIONS[name]
    ]
    broken = name in view.broken_seals
    seal = N_("seal broken") if broken else N_("sealed") if name in SEALED else ""
    return Group(SWITCHES.get(name, plain(name)), positions, seal, broken)


def _switches(view: CabView, _cars: int) -> list[Group]:
    valve, uava = view.trip_valve_open, view.uava_tripped
    close, restore = (
        Operation(N_("close"), "close_trip_valve", {}),
        Operation(N_("restore"), "restore_uava", {}),
    )
    return [
        *(switch_group(view, name) for name in POSITIONS),
        Group(N_("Trip valve"), [close], N_("venting air") if valve else "", valve),
        Group(N_("УАВА contacts"), [restore], N_("tripped") if uava else "", uava),
    ]


def _on_foot(view: CabView, cars: int) -> list[Group]:
    cut_out = view.brakes_cut_out
    brakes = [
        Operation(str(car), "cut_out_brakes", {"car": car, "out": car not in cut_out}, car in cut_out)
        for car in range(1, cars + 1)
    ]
    couplers = [Operation(N_("prepare"), "prepare_couplers", {}), Operation(N_("uncouple"), "uncouple", {})]
    return [
        Group(N_("Walk to"), each_of("walk", "to", actions.PLACES, PLACES, view.place)),
        Group(N_("Other cab"), [Operation(N_("change ends"), "change_ends", {})]),
        Group(N_("Lights at this end"), [Operation(N_("check"), "check_lights", {})]),
        Group(N_("Hand signal"), each_of("hand_signal", "signal", HAND_SIGNALS, HAND_SIGNALS)),
        Group(N_("Couplers"), couplers),
        Group(N_("Cut out the brakes of a car"), brakes),
    ]


def _speech(_view: CabView, _cars: int) -> list[Group]:
    labels = {name: label for name, (label, _words) in ANNOUNCEMENTS.items()}
    return [
        Group(N_("To the other driver"), each_of("intercom", "say", actions.INTERCOM, WORDS)),
        Group(N_("To the passengers"), each_of("announce", "text", labels, labels)),
        Group(N_("Call out"), each_of("call_out", "what", calls.CALLS, CALLS)),
        Group(N_("To the relief driver"), [Operation(N_("hand over the warning"), "pass_warning", {})]),
    ]


PAGES: dict[str, Callable[[CabView, int], list[Group]]] = {
    N_("Switches"): _switches,
    N_("On foot"): _on_foot,
    N_("Speak"): _speech,
}
