"""The wrong direction and two-way working, and reopening (irp:III.4, III.5, III.6.5, III.6.22)."""

from trainer.content.language import N_
from trainer.staff.line_dispatcher.plan import Plan
from trainer.world.dispatching.diagram import Shown
from trainer.world.dispatching.journal import Instruction
from trainer.world.dispatching.stretches import Stretch
from trainer.world.radio import Facts
from trainer.world.units import Seconds

_LIGHTS = N_("Have all the tunnel lighting put on.")
_BOARDS = N_("Have portable stop signals put at both ends of the track to be closed.")
_OPPOSING = N_("Stop sending trains toward the place from the right direction.")
_ENTRANCE = N_("Close the entrance signal of the station, and keep it closed.")
_OPEN = N_("The boards are down. Open the track by an order.")


def send_back(plan: Plan) -> None:
    for report in plan.reports("send_back"):
        if report.seen is None:
            continue
        train, run = plan.diagram.place(report.train), report.seen.run
        order = plan.said("order_wrong_way", report.time, train=train.number)
        if order and order.ended_at is not None:
            continue
        station = plan.diagram.geography.ends(run)[0]
        hint = N_("Tell the driver that the train is to go back, so that he changes ends.")
        plan.need("prepare_return", hint, report.time, train=train.number, station=station)
        send_wrong_way(plan, train, run, station, report.time)


def send_wrong_way(
    plan: Plan, train: Shown, run: Stretch, station: str, since: Seconds, failed: Shown | None = None
) -> None:
    """Over `run` to `station`; or as a helper to the failed train, and back with it."""
    diagram, geography = plan.diagram, plan.diagram.geography
    path = run.joined(train.run) if failed else run
    closed, ready = path, [plan.light(path, _LIGHTS, "skip-wrong-way-lights")]
    if not failed:
        entrance = geography.entrance(station, train.track)
        if entrance:
            ready.append(plan.close_signal(entrance, _ENTRANCE) and plan.cap(entrance))
        elif geography.on_the_line(run.before) and not plan.slips("close-too-little"):
            closed = run.joined(run.before)
        ready.append(plan.hold(run.before, _OPPOSING, "skip-opposing-hold"))
        for other in diagram.on(run.before):
            if other.number != train.number and not other.station:
                ready.append(plan.stop(other, N_("Stop the train that is already on its way there.")))
    ready.append(plan.cap(*geography.points(path)))
    ready.append(points_secured(plan, path, since))
    ours = (train.number, failed and failed.number)
    others = [each for each in diagram.within(path) if each.number not in ours]
    in_the_way = [each for each in others if train.short_of(each.at) * train.direction * run.direction < 0]
    if failed:
        in_the_way = [each for each in in_the_way if (each.at - failed.at) * run.direction > 0]
    if plan.said("order_wrong_way", since, train=train.number) or not all(ready):
        return
    hasty = failed and train.passengers and plan.slips("hurry-helper")
    if not hasty and (in_the_way or not _protected(plan, closed, since) or not train.wrong_way):
        return
    unsure = any(map(diagram.falsely_occupied, geography.circuits(path)))
    limit = "wrong_way_speed" if train.passengers or unsure else "wrong_way_empty_speed"
    speed = plan.speed("wrong_way_occupied_speed" if failed else limit, "wrong-way-speed")
    facts: Facts = {"train": train.number, "bound_for": station, "speed": speed} | (
        {"failed": failed.number} if failed else {}
    )
    hint = N_("All is ready. Give the one order that closes the track and sends the train.")
    plan.send("order_wrong_way", hint, closed, **facts)


def points_secured(plan: Plan, stretch: Stretch, since: Seconds) -> bool:
    loose = [each for each in plan.diagram.geography.points(stretch) if not (each.detected or each.secured)]
    if not loose or plan.slips("send-over-loose-points"):
        return True
    for each in loose:
        plan.need(
            "secure_points", N_("Have the points inspected, clamped and padlocked."), since, points=each.name
        )
    return False


def _protected(plan: Plan, stretch: Stretch, since: Seconds) -> bool:
    return plan.slips("skip-boards") or plan.found("protect", _BOARDS, since, stretch) is not None


def two_way(plan: Plan) -> None:
    diagram, geography = plan.diagram, plan.diagram.geography
    for report in plan.reports("two_way"):
        stretch, since, train = report.run, report.time, diagram.place(report.train)
        order = plan.said("order_two_way", since, train=train.number)
        if order and order.ended_at is not None:
            continue
        first = geography.ends(stretch)[0]
        ready = [plan.light(stretch, _LIGHTS, "skip-wrong-way-lights"), plan.cap(*geography.points(stretch))]
        hint = N_("Hold the train that is to work both ways at the first station.")
        ready.append(plan.hold(geography.leaving(first, train.track), hint))
        if order or train.station == first or train.run == stretch.before:
            ready.append(plan.hold(stretch.before, _OPPOSING, "skip-opposing-hold"))
        there = train.station == first and train.standing
        if (order or there) and (entrance := geography.entrance(first, train.track)):
            ready.append(plan.close_signal(entrance, _ENTRANCE) and plan.cap(entrance))
        hint = N_("Tell the driver of the two-way working.")
        ready.append(plan.need("prepare_two_way", hint, since, stretch, train=train.number))
        hint = N_("Ask the drivers' instructor to send an assistant to that train.")
        ready.append(points_secured(plan, stretch, since))
        ready.append(plan.need("call_instructor", hint, since, stretch, "skip-assistant"))
        others = (each for each in diagram.on(stretch.joined(stretch.before)) if each.number != train.number)
        if not order and there and all(ready) and not any(others) and _protected(plan, stretch, since):
            plan.send(
                "order_two_way",
                N_("All is ready. Give the order for two-way working."),
                stretch,
                train=train.number,
            )


def reopen(plan: Plan) -> None:
    for order in plan.journal.given("order_wrong_way", "order_two_way", "order_works_wrong_way"):
        subject = "two_way_over" if order.form == "order_two_way" else "arrived"
        news = (each for each in plan.reports(subject) if each.time > order.time)
        if over := next(
            (
                each
                for each in news
                if each.train == order.train or (not each.train and order.meets(each.run))
            ),
            None,
        ):
            _open(plan, order, over.taken_at)
        elif _under_way(plan, order) and plan.slips("open-before-arrival"):
            plan.need("order_open", _OPEN, order.time, cancels=order.number)
    for order in plan.journal.sent("order_wrong_way", "order_two_way"):
        train = plan.diagram.place(order.facts["train"])
        back = train.wrong_way and train.station and not train.partner
        if back and order.passed_at is not None and order.ended_at is not None:
            _resume(plan, train, order)


def _under_way(plan: Plan, order: Instruction) -> bool:
    return order.form == "order_wrong_way" and not plan.diagram.stood_since(order.facts["train"], order.time)


def _open(plan: Plan, order: Instruction, since: Seconds) -> None:
    hint = N_("The trip is over. Have the portable stop signals taken away.")
    boards_down = plan.slips("open-with-boards-up") or plan.found("unprotect", hint, since, order.stretch)
    if boards_down and not plan.dawdles("late-reopening", since, plan.figures.dispatch_time):
        plan.need("order_open", _OPEN, since, cancels=order.number)


def _resume(plan: Plan, train: Shown, order: Instruction) -> None:
    hint = N_("Tell the driver to change ends again and go on in the right direction.")
    if not any(each.train == train.number for each in plan.journal.given("order_wrong_way", "order_two_way")):
        plan.need("resume", hint, order.ended_at or 0, train=train.number)
