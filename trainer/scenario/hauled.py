"""Lessons in the cab of a works train or a locomotive, and what they may hold."""

from collections.abc import Iterator

from trainer.books.profile import Profile
from trainer.content.document import Location
from trainer.content.language import _
from trainer.scenario import deeds
from trainer.scenario.lesson_file import LessonFile, Start
from trainer.world.hauled_cab import FAULTS
from trainer.world.map_file import MapFile

Faults = Iterator[tuple[Location, str]]
WORKS_DRIVER = "works-driver"
WORKS_STOCK = "works-trolley"

# By the key of a deed, the values for which these cabs have rules. None stands for all.
_ON_A_RAILWAY: dict[str, tuple[str, ...] | None] = {
    "say": None,
    "clear": None,
    "fault": (
        *("false_occupancy", "broken_rail", "no_code", *FAULTS),
        *("signal_at_danger", "signal_dropped", "dead_call_on", "dark_lamp"),
    ),
    "dispatcher": ("call_on", "give_copy", "use_paper", "cancel_route", "set_route", "shunt"),
}
_AT_NIGHT = _ON_A_RAILWAY | {
    **dict.fromkeys(("switch_on", "switch_off", "gang", "board", "restriction")),
    "hazard": ("obstacle", "water"),
    "dispatcher": (*(_ON_A_RAILWAY["dispatcher"] or ()), "stop", "close_track", "send_back"),
}
_HAULED_ONLY = (("fault", "weak_traction"), ("dispatcher", "close_track"))


def is_hauled(spec: LessonFile, plan: MapFile) -> bool:
    return spec.seat == WORKS_DRIVER or plan.main_line


def fits(key: str, value: object, spec: LessonFile, plan: MapFile) -> bool:
    """Whether the lesson's cab can play the deed that has this key and value."""
    if not is_hauled(spec, plan):
        return (key, value) not in _HAULED_ONLY
    allowed = (_ON_A_RAILWAY if plan.main_line else _AT_NIGHT).get(key, ())
    return allowed is None or value in allowed


def unfit_deed(where: Location, deed: deeds.Deed, spec: LessonFile, plan: MapFile) -> Faults:
    key, value = next((key, value) for key, value in deed if key in deeds.DEEDS and value is not None)
    idle = "speed" if is_hauled(spec, plan) else "slip"
    if (key, value) == ("dispatcher", "send_back") and getattr(deed, idle) is not None:
        yield (*where, idle), _("«{key}» does not apply to this lesson's train. Remove it.").format(key=idle)
    if not fits(key, value, spec, plan):
        message = _("«{key}: {value}» cannot be played in this lesson's cab. Choose another event.")
        yield (*where, key), message.format(key=key, value=value)


def unfit_scene(spec: LessonFile, plan: MapFile, profile: Profile) -> Faults:
    """A profile words `top-speed` for the seat that drives its hauled trains."""
    rule = profile.rules.get("top-speed")
    seat, hauled = rule.seat if rule else None, is_hauled(spec, plan)
    ungraded = spec.seat == "dispatcher" and all(each.seat != spec.seat for each in profile.rules.values())
    if (seat == "driver") != plan.main_line or (hauled and seat != spec.seat) or ungraded:
        message = _("The profile «{name}» has no rules for this seat on this map. Change one of the three.")
        yield ("profile",), message.format(name=profile.id)
    starts: dict[Location, Start] = {("start",): spec.start}
    starts |= {("trains", index): each for index, each in enumerate(spec.trains)}
    used: dict[Location, object] = {("consist",): spec.consist and spec.seat != WORKS_DRIVER}
    for where, start in starts.items():
        used[(*where, "wrong_direction")] = start.wrong_direction and not hauled
        used[(*where, "doors")] = hauled and start.doors == "open"
        if start.cars and not hauled and not 3 <= start.cars <= 5:
            yield (*where, "cars"), _("An electric train has 3 to 5 cars.")
    if hauled:
        used |= {(key,): getattr(spec, key) for key in ("duty", "timetable", "service")}
        used["goal", "bring_in"] = spec.goal.bring_in
    for where in (where for where, value in used.items() if value):
        yield where, _("«{key}» does not apply to this lesson's train. Remove it.").format(key=where[-1])
