"""A train whose safety equipment has failed, and automatic block (irp:III.1.13 to III.1.16, VII.26)."""

from trainer.content.language import N_
from trainer.staff.line_dispatcher.plan import Plan
from trainer.staff.line_dispatcher.signals import shunt
from trainer.world.dispatching.diagram import Shown
from trainer.world.dispatching.reports import Report
from trainer.world.dispatching.stretches import Stretch
from trainer.world.map_file import MAIN_TRACKS

VIGILANCE = N_("Warn the trains next to it to run with special vigilance.")


def place_of_withdrawal(plan: Plan, train: Shown) -> tuple[str, str | None]:
    """The first station ahead with a free siding, and that siding; else the last station."""
    geography = plan.diagram.geography
    names = geography.names[:: train.run.direction]
    for name in names[names.index(geography.ends(train.run)[1]) :]:
        signal = plan.diagram.exit_of(name, train.run.track or "1")
        routes = plan.diagram.interlocking.routes[signal].values() if signal else ()
        sidings = [each for each in routes if each.to not in MAIN_TRACKS]
        if free := [each for each in sidings if not each.circuits[-1].shows_occupied]:
            return name, min(free, key=lambda each: len(each.circuits)).to
    return names[-1], None


def crippled_trains(plan: Plan) -> None:
    done = set()
    for report in plan.reports("epk_failed", "reserve_failed", "als_failed", "false_code"):
        train = plan.diagram.place(report.train)
        same_trip = report.seen and train.track == report.seen.track
        if same_trip and train.number not in done:
            done.add(train.number)
            _see_it_off_the_line(plan, report, train)


def _see_it_off_the_line(plan: Plan, report: Report, train: Shown) -> None:
    assert report.seen
    since, number, subject = report.time, train.number, report.subject
    station, siding = place_of_withdrawal(plan, report.seen)
    if subject == "epk_failed" and train.run == report.seen.run:
        plan.hold(train.run, N_("Let no train with passengers follow it onto that run."), "skip-failure-hold")
    if subject == "reserve_failed":
        hint = N_("Let the driver switch the ARS off and go on.")
        plan.need("permission_ars_off", hint, since, train=number, speed=plan.speed("failure_speed"))
    if subject != "false_code":
        for other in filter(None, (report.behind, report.ahead if subject != "epk_failed" else None)):
            plan.need("vigilance", VIGILANCE, since, skip="skip-vigilance", train=other, failed=number)
        hint = N_("Tell its driver where the train is to go.")
        plan.need("route_notice", hint, since, skip="skip-route-notice", train=number, station=station)
    nearest = plan.diagram.geography.ends(report.seen.run)[1]
    hint = N_("Have the nearest station meet the train and help to put its passengers off.")
    plan.need("meet_train", hint, since, skip="skip-meeting", train=number, at_station=nearest)
    if not plan.said("withdraw", since, train=number):
        hint = N_("Tell the stations to watch the train, and where it leaves the main line.")
        plan.need("withdraw", hint, since, skip="skip-withdrawal", train=number, at_station=station)
    signal = plan.diagram.exit_of(station, train.track)
    if train.station != station:
        if subject in ("reserve_failed", "als_failed"):
            _keep_the_interval(plan, train)
    elif signal and siding and train.standing and signal.name not in plan.diagram.worked_automatically:
        shunt(plan, train, signal, siding, since)


def _keep_the_interval(plan: Plan, train: Shown) -> None:
    if not (train.station and train.standing):
        return
    if plan.diagram.since_last_left(train) < plan.figures.failure_interval and not plan.slips(
        "skip-failure-interval"
    ):
        plan.stop(train, N_("Keep it at the station until three minutes after the train ahead."))


def automatic_block(plan: Plan) -> None:
    geography = plan.diagram.geography
    for report in plan.reports("block_wanted"):
        train = plan.diagram.place(report.train)
        if not report.seen or train.track != report.seen.track:
            continue
        last = geography.names.index(place_of_withdrawal(plan, report.seen)[0])
        onward = Stretch(train.track, *((last, last + 1) if train.direction > 0 else (last - 1, last)))
        stretch = geography.inside(report.seen.run.joined(onward))
        if all(haul.block_on for haul in geography.hauls(stretch)):
            continue
        hint = N_("Tell all drivers and stations that automatic block is being switched on.")
        if plan.need("block_coming", hint, report.time, None, "block-unannounced", True):
            hint = N_("Switch automatic block on, as far as the train is to go.")
            if not plan.dawdles("late-block", report.taken_at, plan.figures.dispatch_time):
                plan.work("block", hint, True, **geography.facts(stretch), on=True)
