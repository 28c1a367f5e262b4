"""What the equipment panel offers in the cab of a works train or a locomotive."""

from collections.abc import Callable

from trainer.content.language import N_
from trainer.scenario.attempt import Attempt
from trainer.window.cab.operations import HAND_SIGNALS, PLACES, WORDS, Group, Operation, each_of, switch_group
from trainer.world import hauled_cab
from trainer.world.cab_view import CabView
from trainer.world.hauled_view import SWITCHES

# Some are too near. Which one the place calls for is the driver's to know.
_DISTANCES = (25, 50, 75, 100)
_ENDS = {"tail": N_("Stop signal behind the tail, m"), "head": N_("Stop signal ahead of the cab, m")}


def _assistant(_view: CabView, _cars: int) -> list[Group]:
    protect = [
        Group(label, [Operation(str(each), "protect", {"end": end, "metres": each}) for each in _DISTANCES])
        for end, label in _ENDS.items()
    ]
    return [
        *protect,
        Group(N_("Assistance train"), [Operation(N_("meet it"), "meet_helper", {})]),
        Group(N_("Stop signals"), [Operation(N_("bring them in"), "lift_protection", {})]),
    ]


def _cab(view: CabView, _cars: int) -> list[Group]:
    words = Group(N_("To the other driver"), each_of("intercom", "say", hauled_cab.WORDS, WORDS))
    return [*(switch_group(view, name) for name in SWITCHES), words]


def _on_foot(view: CabView, _cars: int) -> list[Group]:
    return [
        Group(N_("Walk to"), each_of("walk", "to", hauled_cab.PLACES, PLACES, view.place)),
        Group(N_("Hand signal"), each_of("hand_signal", "signal", HAND_SIGNALS, HAND_SIGNALS)),
        Group(N_("Couplers"), [Operation(N_("prepare"), "prepare_couplers", {})]),
    ]


def hauled_pages(attempt: Attempt) -> dict[str, Callable[[CabView, int], list[Group]]]:
    if attempt.railway.line.main_line:
        return {N_("Switches"): _cab}
    return {N_("Assistant"): _assistant, N_("Switches"): _cab, N_("On foot"): _on_foot}
