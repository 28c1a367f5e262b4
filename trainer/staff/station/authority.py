"""Letting a train past a signal that will not open (irp:II.8, III.2.6, IV.1.9, IV.2.3, VII.5, VII.10)."""

from math import inf

from trainer.content.language import N_
from trainer.staff.station import points as at_points
from trainer.staff.station.plan import Plan
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.routes import Route
from trainer.world.station.officer import PLATFORM
from trainer.world.station.snapshot import signal_shows
from trainer.world.track import Signal, TrackCircuit
from trainer.world.units import Seconds

ASK_AGAIN: Seconds = 45


def uncapped(plan: Plan, signal: Signal) -> bool:
    capped = signal_shows(plan.post, signal)["capped"]
    if capped:
        plan.use("cap", N_("Take the red cap off to use the button."), device=signal.name, on=False)
    return not capped


def look_along(plan: Plan, circuits: list[TrackCircuit], target: str, since: Seconds = -inf) -> bool:
    """Whether they are known to be clear. The operator is sent again until they are."""
    post = plan.post
    seen = [post.senses.fresh(each, since) for each in circuits]
    if all(each and each.found == "clear" for each in seen):
        return True
    last = max(
        (post.senses.sightings[each].time for each in circuits if each in post.senses.sightings), default=-inf
    )
    if post.errands or (all(seen) and plan.since(last) < ASK_AGAIN):
        plan.wait(N_("Wait for word that the track is clear."))
    else:
        plan.speak(
            "send", N_("The panel is not enough. Send the operator to look at the track."), target=target
        )
    return False


def pass_at_danger(plan: Plan, train: str, route: Route) -> None:
    post, signal = plan.post, route.signal
    passed = [time for time, each in post.senses.platform.passings if each.signal is signal]
    since = passed[-1] if passed else 0.0
    if signal_shows(post, signal)["call_on"]:
        _keep_lit(plan, signal)
    elif post.spoken("report.route_ready", since=since, signal=signal.name) or post.spoken(
        "tell.shunt", since=since, to=train, signals=[signal.name]
    ):
        return
    elif _tried_again(plan, route) and _points_safe(plan, route) and _protected(plan, route):
        moved = max(
            (post.senses.stirred.get(lie.points, -inf) for lie in route.lies + route.flank), default=-inf
        )
        checks = (
            plan.slips("skip-the-look") or look_along(plan, list(route.circuits), signal.name, moved),
            _capped(plan, route),
            _section_known(plan, route, since),
        )
        if all(checks):
            _authorise(plan, train, route, since)


def _keep_lit(plan: Plan, signal: Signal) -> None:
    standing = plan.post.territory.standing_at(signal)
    put_out = any(each.command == "call_on" and not each.value for _time, each in plan.post.commands)
    if standing and not put_out and plan.slips("drop-call-on"):
        plan.use("call_on", "", signal=signal.name, on=False)
    plan.wait(N_("Keep the call-on signal lit until the cab is past it."))


def _tried_again(plan: Plan, route: Route) -> bool:
    post, signal = plan.post, route.signal
    fault = next(
        (it for it in post.senses.faults if it.device == signal.name and it.dropped and not it.mended), None
    )
    tried = fault is None or any(
        time >= fault.time and (each.command, each.device, each.refusal) == ("route", signal, None)
        for time, each in post.commands
    )
    if tried or plan.slips("skip-reopening"):
        return True
    if uncapped(plan, signal):
        hint = N_("The signal closed by itself. The panel shows the route in order, so open it again.")
        plan.use("route", hint, signal=signal.name, track=route.to)
    return False


def _points_safe(plan: Plan, route: Route) -> bool:
    lost = (lie for lie in route.lies + route.flank if not lie.points.detected)
    return all(
        plan.slips("leave-points-loose") or at_points.secure(plan, lie.points, lie.reversed) for lie in lost
    )


def _protected(plan: Plan, route: Route) -> bool:
    post = plan.post
    tracks = (
        sorted({route.signal.section.track, route.to}.intersection(MAIN_TRACKS)) if route.shunting else []
    )
    for guard in (each for track in tracks for each in post.territory.entrances(track)):
        if signal_shows(post, guard)["route"] and not plan.slips("shunt-unprotected"):
            if uncapped(plan, guard):
                plan.use(
                    "cancel", N_("Close the signal that protects the main track first."), signal=guard.name
                )
            return False
    return True


def _capped(plan: Plan, route: Route) -> bool:
    lies, capped = route.lies + route.flank, plan.post.railway.interlocking.capped
    bare = [lie.points.name for lie in lies if lie.points not in capped]
    bare += [route.signal.name] * (route.signal not in capped)
    if bare and not plan.slips("skip-red-caps"):
        plan.use(
            "cap", N_("Put red caps on the route's button and on all its points."), device=bare[0], on=True
        )
        return False
    return True


def _section_known(plan: Plan, route: Route, since: Seconds) -> bool:
    post = plan.post
    if route.signal.role != "exit" or route.shunting or plan.slips("skip-section"):
        return True
    if not post.spoken("ask.section", since=since, track=route.to):
        plan.speak(
            "ask", N_("Ask the dispatcher what is in the section ahead."), about="section", track=route.to
        )
    return any(each.time > since and each.fields["track"] == route.to for each in post.told("section"))


def _authorise(plan: Plan, train: str, route: Route, since: Seconds) -> None:
    post, name = plan.post, route.signal.name
    works = not post.senses.knows(name, "dead_call_on") and all(lie.points.detected for lie in route.lies)
    if works and not plan.slips("skip-call-on"):
        plan.use("call_on", N_("Everything is checked. Light the call-on signal."), signal=name, on=True)
    elif not route.shunting:
        hint = N_("There is no call-on signal. Tell the dispatcher that the route is ready, for an order.")
        plan.speak("report", hint, topic="route_ready", signal=name)
    elif not any(each.lost and each.to == train and each.time >= since for each in post.said):
        hint = N_("There is no call-on signal. Give the driver an oral instruction for the shunt.")
        plan.speak("tell", hint, train=train, say="shunt", signal=name, track=route.to)
    elif post.field.shown is None:
        track, hint = (
            route.signal.section.track,
            N_("The driver does not answer. Go where you are seen, and signal by hand."),
        )
        place = PLATFORM if track in MAIN_TRACKS else route.lies[0].points.name
        plan.use("signal", hint, place, gesture="white_lamp_overhead", track=track)
