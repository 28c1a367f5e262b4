"""A failed train, its helper, and the two coupled (irp:II.20, III.6)."""

from trainer.content.language import N_
from trainer.staff.line_dispatcher import directions
from trainer.staff.line_dispatcher.failures import VIGILANCE, place_of_withdrawal
from trainer.staff.line_dispatcher.plan import Plan
from trainer.world.dispatching.diagram import Shown
from trainer.world.dispatching.forms import HELP
from trainer.world.dispatching.journal import Instruction
from trainer.world.dispatching.reports import FOLLOWS_WITHIN
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.radio import Facts
from trainer.world.units import Seconds

UNEXPLAINED_STAND: Seconds = 35

_HOLD = N_("Let no train with passengers follow it onto that run.")
_LIGHTS = N_("Have all the tunnel lighting put on.")


def failed_trains(plan: Plan) -> None:
    for train in plan.diagram.trains.values():
        if train.stood_for is None or train.partner or train.track not in MAIN_TRACKS:
            continue
        stopped_at = plan.diagram.time - train.stood_for
        said = [
            each
            for each in plan.console.reports
            if each.train == train.number and each.time >= stopped_at - 1
        ]
        subjects = {each.subject: each for each in said}
        if "assistance" in subjects and "ready" in subjects:
            _cured(plan, train, subjects["ready"].time)
        elif failure := next((each for each in said if each.subject in ("no_traction", "assistance")), None):
            _protect(plan, train, failure.time)
            if request := subjects.get("assistance"):
                _appoint(plan, train, request.taken_at, "assist")
        elif not said and (check := _radio_check(plan, train, stopped_at)) and check.message.lost:
            _protect(plan, train, check.time)
            _appoint(plan, train, check.time, "assist_silent")
    for report in plan.reports("half_brakes"):
        _descend(plan, plan.diagram.place(report.train), report.time)


def _radio_check(plan: Plan, train: Shown, stopped_at: Seconds) -> Instruction | None:
    """A train that stands in a tunnel and says nothing is called."""
    for check in plan.journal.sent("radio_check"):
        if check.train == train.number and check.time >= stopped_at:
            return check
    busy = plan.journal.stop_order(train.number) or plan.journal.errand(train.number) or train.wrong_way
    calling = any(each.sender == train.number for each in plan.console.queue)
    if not (busy or calling or train.station) and plan.since(stopped_at) > UNEXPLAINED_STAND:
        plan.send(
            "radio_check",
            N_("That train stands in the tunnel and has said nothing. Call it."),
            train=train.number,
        )
    return None


def _protect(plan: Plan, train: Shown, since: Seconds) -> None:
    plan.hold(train.run, _HOLD, "skip-hold")
    plan.light(train.run, _LIGHTS, "skip-lights")
    station = plan.diagram.geography.ends(train.run)[1]
    hint = N_("Have the nearest station meet the train and help to put its passengers off.")
    plan.need("meet_train", hint, since, skip="skip-meeting", train=train.number, at_station=station)
    hint = N_("Tell the electromechanical service where the train stands, for the ventilation.")
    plan.need("call_ventilation", hint, since, train.run, "skip-ventilation")


def _errand_to(plan: Plan, failed: str) -> Instruction | None:
    sent = plan.journal.given(*HELP, failed=failed)
    return next((each for each in sent if plan.journal.errand(each.facts["train"]) is each), None)


def _cured(plan: Plan, train: Shown, since: Seconds) -> None:
    plan.need("proceed", N_("The train may go on. Tell its driver."), since, train=train.number)
    if errand := _errand_to(plan, train.number):
        hint = N_("The train can go on by itself. Call its helper off.")
        plan.send("assist_cancelled", hint, train=errand.train, failed=train.number)


def _appoint(plan: Plan, train: Shown, since: Seconds, form: str) -> None:
    diagram, station = plan.diagram, plan.diagram.geography.ends(train.run)[1]
    errand = _errand_to(plan, train.number)
    if errand and errand.form == "prepare_wrong_way":
        directions.send_wrong_way(
            plan, diagram.place(errand.facts["train"]), train.run, station, since, train
        )
    if errand or plan.dawdles("late-helper", since, plan.figures.dispatch_time + plan.figures.silence_time):
        return
    if helper := diagram.behind(train, FOLLOWS_WITHIN):
        further = diagram.behind(helper, FOLLOWS_WITHIN)
        helper = further if further and plan.slips("wrong-helper") else helper
        hint = N_("Send the train behind to help it.")
        plan.need(form, hint, since, train=helper.number, failed=train.number, station=station)
    elif form == "assist" and (helper := diagram.ahead_of(train, FOLLOWS_WITHIN)):
        # In the wrong direction a helper is sent only from a station (irp:III.6.5).
        hint = N_("No train follows it. Have the train ahead made ready to go back as its helper.")
        if helper.station and helper.standing:
            plan.need("prepare_wrong_way", hint, since, urgent=True, train=helper.number, failed=train.number)


def coupled_trains(plan: Plan) -> None:
    diagram = plan.diagram
    for train in diagram.trains.values():
        if train.partner and train.track in MAIN_TRACKS:
            under_way = not train.standing or plan.journal.given("proceed_coupled")
            hint = N_("Hold the next train until the coupled trains have left the station ahead of it.")
            if plan.hold(train.run, hint, "release-behind-coupled" if under_way else None):
                plan.light(train.run, _LIGHTS, "skip-lights")
    for report in plan.reports("ready"):
        if not (report.seen and report.seen.partner):
            continue
        pair = [diagram.place(report.train), diagram.place(report.seen.partner)]
        way = report.seen.run.direction
        rear, front = sorted(pair, key=lambda each: each.at * way)
        if front.track not in MAIN_TRACKS:
            continue
        nearest = diagram.geography.ends(report.seen.run)[1]
        station = place_of_withdrawal(plan, report.seen)[0]
        last = diagram.geography.leaving(station, front.track).before
        plan.light(rear.run.joined(last), _LIGHTS, "skip-lights")
        if follower := diagram.nearest(front.track, rear.at, -way, FOLLOWS_WITHIN, front.number, rear.number):
            facts: Facts = {"train": follower.number, "failed": report.train}
            plan.need("vigilance", VIGILANCE, report.time, skip="skip-coupled-vigilance", **facts)
        hint = N_("Let the coupled trains go to the nearest station.")
        if not plan.need("proceed_coupled", hint, report.time, train=report.train, station=nearest):
            continue
        for each in pair:
            if any(
                short.train in (front.number, rear.number)
                for short in plan.reports("most_brakes", "air_loss")
            ):
                _descend(plan, each, report.time)
        if nearest != station and not (front.passengers or rear.passengers):
            _send_on(plan, report.train, pair, station)


def _send_on(plan: Plan, driver: str, pair: list[Shown], station: str) -> None:
    if plan.journal.given("proceed_coupled", train=driver, station=station):
        return
    interval = min(plan.diagram.since_last_left(each) for each in pair)
    if interval >= plan.figures.coupled_interval or plan.slips("skip-coupled-interval"):
        hint = N_("Both trains are empty and the interval has passed. Send them on to the siding's station.")
        plan.send("proceed_coupled", hint, train=driver, station=station)


def _descend(plan: Plan, train: Shown, since: Seconds) -> None:
    if plan.diagram.steepest_descent(train.number) < plan.figures.steep_descent:
        return
    ahead = plan.diagram.on(train.next_run)
    in_the_way = any(
        each.number not in (train.number, train.partner) and train.short_of(each.at) > 0 for each in ahead
    )
    if not in_the_way or plan.slips("descend-behind-train"):
        hint = N_("The run ahead is free of trains. Let the train take the descent.")
        plan.need("permission_steep", hint, since, train=train.number, speed=plan.speed("weak_brakes_speed"))
