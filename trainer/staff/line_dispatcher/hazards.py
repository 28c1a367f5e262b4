"""People, water, poor visibility, defects and works (irp:III.7, III.8, III.9, VI.2.5, VIII.4)."""

from trainer.content.language import N_
from trainer.staff.line_dispatcher.directions import points_secured
from trainer.staff.line_dispatcher.plan import Plan
from trainer.world.dispatching.diagram import Shown
from trainer.world.dispatching.forms import EVERYONE
from trainer.world.dispatching.reports import Report
from trainer.world.dispatching.stretches import Stretch
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.radio import Facts
from trainer.world.units import PICKET, Seconds, picket

_LIGHTS = N_("Have all the tunnel lighting put on.")
_HOLD = N_("Let no more trains onto that run.")
_REASONS = {"water": "water", "poor_visibility": "visibility", "sight": "visibility"}
# The pickets of a warning reach this far to each side of the one reported.
MARGIN = 1
GUESS_AFTER: Seconds = 60


def people(plan: Plan) -> None:
    diagram = plan.diagram
    for report in plan.reports("people"):
        run = diagram.geography.inside(report.run).both
        if plan.after(report, "people_gone"):
            if plan.slips("leave-lights-on"):
                plan.lit.add(run)
            continue
        first = next(
            each
            for each in plan.reports("people")
            if each.run.meets(run) and not plan.after(each, "people_gone")
        )
        if report is not first:
            continue
        sides = [run._replace(track=track) for track in MAIN_TRACKS]
        near = [
            each
            for side in sides
            for each in diagram.within(side)
            if each.station != diagram.geography.ends(side)[1]
        ]
        far = [each for side in sides for each in diagram.on(side.before) if each not in near]
        if near and far and plan.slips("warn-far-train-first"):
            near, far = far, near
        if False not in [_warn(plan, report, run, each) for each in near]:
            for each in far:
                _warn(plan, report, run, each)
        plan.light(run, _LIGHTS, "skip-people-lights")
        hint = N_("Have the police meet the trains at both stations.")
        plan.need("call_police", hint, report.time, run, "skip-police")


def _warn(plan: Plan, report: Report, run: Stretch, train: Shown) -> bool:
    if train.number == report.train or plan.said("people_warning", report.time, run, train=train.number):
        return True
    hint = N_("Warn the trains on both tracks of the people, the nearest first.")
    return plan.need(
        "people_warning", hint, report.time, run, "skip-people-warning", True, train=train.number
    )


def contact_rail(plan: Plan) -> None:
    for report in plan.reports("power_off", "power_on", "people_gone"):
        if report.seen is None:
            continue
        run = report.seen.run
        if report.subject == "power_off":
            if not plan.dawdles("late-power-off", report.taken_at, plan.figures.protect_time):
                hint = N_("Order the contact rail to be cut, as the driver asks.")
                plan.need("order_power_off", hint, report.time, run, urgent=True)
            if not plan.said("order_power_on", report.time, run):
                plan.hold(run, _HOLD)
        elif (cut := plan.said("order_power_off", 0, run)) and cut.time < report.time:
            hint = N_("Nobody is by the contact rail any more. Order it to be made live.")
            plan.need("order_power_on", hint, cut.time, run)


def dangers(plan: Plan) -> None:
    for report in plan.reports("water", "poor_visibility", "sight", "jolts", "track_damage", "obstacle"):
        reason = _REASONS.get(report.subject, "defect")
        fit: tuple[str, ...] = ("line_fit", "visibility_good") if reason == "visibility" else ("line_fit",)
        fit += ("water_gone",) * (
            plan.after(report, "water_gone") is not None and plan.slips("open-on-hearsay")
        )
        same = (each for each in plan.reports(report.subject) if each.run == report.run)
        if over := plan.after(report, *fit):
            _lift(plan, report, over, reason)
        elif (
            reason == "visibility" and plan.since(report.time) > GUESS_AFTER and plan.slips("lift-on-a-guess")
        ):
            _lift(plan, report, report, reason)
        elif not any(
            each.time < report.time and each.facts == report.facts and not plan.after(each, *fit)
            for each in same
        ):
            _guard(plan, report, reason)


def _guard(plan: Plan, report: Report, reason: str) -> None:
    run, facts = report.run, report.facts
    earlier = (
        each.time
        for each in plan.reports(report.subject)
        if each.run == run and not plan.after(each, "line_fit", "visibility_good")
    )
    since = min(earlier, default=report.time)
    blind = report.subject == "sight" and facts["sight"] <= plan.figures.blind_sight
    closes = reason == "defect" or blind or facts.get("level") == "over_rail_head"
    if closes:
        hint = N_("No train may run there. Close the track by an order.")
        plan.need("order_close", hint, since, run, "skip-closure", True, reason=reason)
    if report.subject == "obstacle":
        plan.hold(run.before, N_("The train may have to come back. Keep the station behind it free."))
    if reason == "defect":
        plan.need(
            "call_duty_officer",
            N_("Report the closure to the metro's duty officer."),
            since,
            run,
            "skip-duty-officer",
        )
    else:
        plan.light(run, _LIGHTS, "skip-hazard-lights")
    if reason != "visibility":
        plan.need(
            "call_track_service", N_("Call the track service to the place."), since, run, "skip-track-service"
        )
    if report.subject in ("water", "poor_visibility"):
        _warn_of(plan, report, reason, since)


def _warn_of(plan: Plan, report: Report, reason: str, since: Seconds) -> None:
    run, at, diagram = report.run, report.facts["picket"], plan.diagram
    if reason == "water":
        in_the_open = diagram.line.alignment.in_the_open((at + 0.5) * PICKET)
        deep = report.facts.get("level") == "over_rail_head"
        speed = plan.speed(
            "deep_water_speed" if deep else "water_open_speed" if in_the_open else "water_speed"
        )
        site = {"track": run.track, "from_picket": at - MARGIN, "to_picket": at + MARGIN, "speed": speed}
        oral, facts = "oral_warning", site
    else:
        low, high = (picket(diagram.geography.stations[end].at) for end in diagram.geography.inside(run)[1:])
        site = {
            "track": run.track,
            "from_picket": low + 1,
            "to_picket": high - 1,
            "speed": round(plan.figures.board_speed),
        }
        oral, facts = "visibility_warning", diagram.geography.facts(run.both)
    hint = N_("Until they have it in writing, warn the drivers by radio.")
    plan.need(oral, hint, since, None, "skip-oral-warning", True, train=EVERYONE, **facts)
    if not any(each.meets(run) for each in plan.journal.given("order_close")):
        hint = N_("Order the stations to hand out written warnings.")
        plan.need("order_warnings", hint, since, skip="skip-written-warning", reason=reason, **site)


def _lift(plan: Plan, report: Report, over: Report, reason: str) -> None:
    if any(each.time > over.time and each.run == report.run for each in plan.reports(report.subject)):
        return
    for order in plan.journal.given("order_close", "order_warnings", reason=reason):
        if order.meets(report.run) and not order.inherited:
            form = "order_open" if order.form == "order_close" else "order_end_warnings"
            hint = N_("The right person has reported the line fit. Cancel the order.")
            plan.need(form, hint, over.time, cancels=order.number)


def works(plan: Plan) -> None:
    for report in plan.reports("close_for_works"):
        run, since = report.run, report.time
        order = plan.said("order_close", since, run, reason="works")
        if order is None:
            if plan.slips("skip-closure") or (report.train and not points_secured(plan, run, since)):
                continue
            train: Facts = {"train": report.train} if report.train else {}
            plan.send(
                "order_close", N_("Close the track for the works by an order."), run, reason="works", **train
            )
        elif order.in_force and (plan.after(report, "works_done") or plan.slips("open-before-works-end")):
            hint = N_("The right person has reported the line fit. Cancel the order.")
            plan.need("order_open", hint, since, cancels=order.number)
