"""Drivers other than the model, for playing every lesson."""

from math import inf

from trainer.scenario.attempt import Attempt
from trainer.staff.driver import Driver
from trainer.staff.hauled import HauledDriver
from trainer.world.units import KMH

REACTION, COMPOSING, REPEATING, CAUTION = 2, 20, 6, 3
HORN_SIGNALS = ("-", ".-", "...", "..", "--", "-..", "-...")


def slow_but_correct(lesson, seed):
    """Takes 2 s over anything new and 20 s over a report, and keeps 3 km/h further under each limit."""
    attempt = Attempt(lesson, seed)
    view = attempt.cab.view
    attempt.model = (HauledDriver if lesson.hauled else Driver)(view, lesson.profile, caution=CAUTION)
    known, reacts_at, speaks_at, foreseen = _news(view), 0, None, False
    while not attempt.over:
        plan, now = attempt.model.plan(), view.time
        if (news := _news(view)) != known and now >= reacts_at:
            reacts_at = now + REACTION if news - known else 0
        known = news
        spoken = next((action for action in plan.actions if action[0] in ("report", "read_back")), None)
        if spoken is None:
            speaks_at = None
        elif speaks_at is None:
            speaks_at = now + (COMPOSING if spoken[0] == "report" else REPEATING)
            if spoken[0] == "report":
                attempt.act("call", {})
        elif now >= speaks_at:
            attempt.act(*spoken)
            speaks_at = None
        # Braking that was foreseen needs no reaction.
        if now >= reacts_at:
            foreseen = (
                view.controller < 0 or getattr(plan, "inch", None) is not None or _nearing_a_target(plan)
            )
        for name, arguments in plan.actions:
            if name not in ("report", "read_back") and (
                now >= reacts_at or (foreseen and name == "controller")
            ):
                attempt.act(name, arguments)
        attempt.step()
    return attempt.finish()


def _news(view):
    red, mirror = view.red_signal, view.mirror or {}
    return {
        ("codes", view.als, view.als_next, getattr(view, "cab_light", None)),
        *([("red", red["name"], red["call_on"])] if red else ()),
        *(("sight", each["id"], each.get("signal")) for each in (*view.hazards, *view.staff)),
        *view.faults,
        *(each.id for each in view.messages[-1:] if each.kind not in ("go_ahead", "correct", "understood")),
        *(name for name in ("stop_signal", "someone_caught") if mirror.get(name)),
        *(name for name in ("poor_visibility", "wrong_points", "on_trailed_points") if getattr(view, name)),
    }


def _nearing_a_target(plan):
    speed = plan.view.speed / KMH
    return any(far < 3 * speed + (speed**2 - (to / KMH) ** 2) / 1.2 for far, to in plan.targets)


def idle(lesson, seed):
    attempt = Attempt(lesson, seed)
    attempt.advance(86_400)
    return attempt.finish()


def crawler(lesson, seed):
    """Holds the pedal and 17 km/h whatever happens, stops at the marks, and works the doors."""
    attempt = Attempt(lesson, seed)
    view, served = attempt.cab.view, None
    if not lesson.hauled:
        attempt.act("pedal", {"down": True})
    while not attempt.over and _could_still_pass(attempt):
        for name, arguments in attempt.model.plan().actions:
            if name in ("open_doors", "close_doors", "announce", "acknowledge"):
                attempt.act(name, arguments)
        station, berth = view.station, view.berth
        if (
            station
            and station.reached
            and (view.doors != "closed" or view.time == 0 or (lesson.hauled and view.standing))
        ):
            served = station.name
        to_mark = station.distance if station and station.name != served else inf if berth is None else berth
        stopping = to_mark < 1 + (view.speed / KMH) ** 2 / 1.5 or view.doors != "closed" or view.rolling_back
        position = -2 if stopping or view.speed > 18 else 2 if view.speed < 16 else 0
        if position != view.controller:
            attempt.act("controller", {"position": position})
        attempt.step()
    return attempt.finish()


def chatterer(lesson, seed):
    """Drives like the model, and every ten seconds sends every report and sounds every signal."""
    attempt = Attempt(lesson, seed)
    view = attempt.cab.view
    while not attempt.over and _could_still_pass(attempt):
        for name, arguments in attempt.model.plan().actions:
            attempt.act(name, arguments)
        if attempt.railway.steps % 100 == 0:
            for topic, form in attempt.cab.topics.items():
                place = {"circuit": view.circuit} if "circuit" in form.model_fields else {}
                attempt.act("report", {"topic": topic, **place})
            for pattern in HORN_SIGNALS:
                attempt.act("horn", {"pattern": pattern})
        attempt.step()
    return attempt.finish()


def _could_still_pass(attempt):
    """A run that is already lost is not played out. Findings are never withdrawn."""
    figures = attempt.lesson.profile.values()
    lost = sum(figures[f"{each.severity}_cost"] for each in attempt.grader.verdicts.findings)
    return 100 - lost >= figures["pass_mark"]
