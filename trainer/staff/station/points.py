"""Points that the route button will not move, or that have no detection (irp:VII.6, VII.11 to VII.13)."""

from math import inf

from trainer.content.language import N_
from trainer.staff.station.plan import Plan
from trainer.world.routes import Lie
from trainer.world.track import Points


def bring_to(plan: Plan, lie: Lie) -> bool:
    """Whether the route button may be pressed, as far as these points go."""
    post, points = plan.post, lie.points
    if points.moving:
        return False
    if not points.detected:
        if points.reversed != lie.reversed and not points.shutter and plan.slips("throw-faulty-points"):
            return True
        return (points.reversed == lie.reversed and plan.slips("leave-points-loose")) or secure(
            plan, points, lie.reversed
        )
    if points.reversed == lie.reversed:
        return True
    if points.clamped:
        plan.use("work", N_("Take the clamp off the points."), points.name, work="unclamp")
    elif post.senses.knows(points.name, "points_jammed"):
        _unjam(plan, points, lie.reversed)
    elif points.shutter:
        plan.use(
            "work",
            N_("Raise the shutter, so that the panel can work the points."),
            points.name,
            work="raise_shutter",
        )
    elif any(each.shows_occupied for each in post.territory.circuits_of(points)):
        _by_auxiliary(plan, points, lie.reversed)
    else:
        return True
    return False


def throw(plan: Plan, points: Points, reverse: bool, using: str, hint: str) -> None:
    if points in plan.post.railway.interlocking.capped:
        plan.use("cap", N_("Take the red cap off to use the button."), device=points.name, on=False)
    else:
        plan.use("throw", hint, points=points.name, position="reverse" if reverse else "normal", using=using)


def _by_auxiliary(plan: Plan, points: Points, reverse: bool) -> None:
    post = plan.post
    used = [time for time, each in post.commands if each.device is points and each.moved]
    since = max(used, default=-inf)
    around = [post.senses.fresh(each, since) for each in post.territory.circuits_of(points)]
    if all(each and each.found == "clear" for each in around) or plan.slips("throw-blind"):
        throw(
            plan,
            points,
            reverse,
            "auxiliary",
            N_("The points are free. Throw them with the auxiliary button."),
        )
    elif post.errands:
        plan.wait(N_("Wait for word that the track is clear."))
    else:
        hint = N_("The points' section shows occupied, with no train on it. Have it looked at.")
        plan.speak("send", hint, target=points.toe.circuit.name)


def _unjam(plan: Plan, points: Points, reverse: bool) -> None:
    tried = (each for _time, each in plan.post.commands if each.device is points and each.value == "reserve")
    if not any(each.refusal == "jammed" for each in tried) and not plan.slips("crank-at-once"):
        throw(plan, points, reverse, "reserve", N_("The points did not move. Try the reserve set."))
    elif _inspected(plan, points):
        _crank(plan, points)


def _inspected(plan: Plan, points: Points) -> bool:
    fault, seen = plan.post.senses.fault_of(points.name), plan.post.senses.sightings.get(points)
    if seen is None or (fault and seen.time < fault.time):
        plan.use("inspect", N_("Go and look at the points."), None, target=points.name)
        return False
    return seen.found != "trailed"


def _crank(plan: Plan, points: Points) -> None:
    if not plan.post.spoken("ask.crank", points=points.name):
        plan.speak(
            "ask",
            N_("Tell the dispatcher that you will crank the points."),
            about="crank",
            points=points.name,
        )
    elif not points.shutter:
        plan.use(
            "work",
            N_("Lower the crank shutter, to cut the points off from the panel."),
            points.name,
            work="lower_shutter",
        )
    else:
        plan.use("work", N_("Crank the points over."), points.name, work="crank")


def secure(plan: Plan, points: Points, reverse: bool) -> bool:
    """Whether they lie so, under a clamp and a padlock."""
    if not (points.detected or _inspected(plan, points)):
        return False
    if points.reversed != reverse:
        if points.clamped:
            plan.use("work", N_("Take the clamp off the points."), points.name, work="unclamp")
        else:
            _crank(plan, points)
    elif not (points.detected or points.shutter or points.clamped or plan.slips("clamp-under-power")):
        plan.use(
            "work",
            N_("Lower the crank shutter, to cut the points off from the panel."),
            points.name,
            work="lower_shutter",
        )
    elif not points.secured:
        plan.use(
            "work",
            N_("Clamp the points, and padlock the clamp."),
            points.name,
            work="padlock" if points.clamped else "clamp",
        )
    else:
        return True
    return False
