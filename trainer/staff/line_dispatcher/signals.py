"""Signals at danger, routes and points (irp:II.8, II.16, III.2.3 to III.2.10, VII.10, VII.14, VII.30)."""

from trainer.content.language import N_
from trainer.staff.line_dispatcher.codes import would_stand_behind
from trainer.staff.line_dispatcher.plan import Plan
from trainer.world.dispatching.diagram import Shown, guarding
from trainer.world.dispatching.reports import FOLLOWS_WITHIN, Report
from trainer.world.radio import Facts
from trainer.world.track import Points, Signal
from trainer.world.units import PICKET, Metres, Seconds

AT_THE_SIGNAL: Metres = 100
TRAIN_IN_THE_WAY: Metres = 550
LOOK_AGAIN: Seconds = 45

_SECURE = N_("Have the points inspected, clamped and padlocked.")


def points_lost(plan: Plan) -> None:
    for points in plan.diagram.line.points.values():
        if points.detected or points.moving or points.secured:
            continue
        trains = plan.diagram.over(points)
        if not trains or plan.slips("ignore-lost-points"):
            continue
        hint = N_("The points under a train have lost detection. Stop the train.")
        if False not in [plan.stop(train, hint) for train in trains]:
            since = plan.diagram.time - (trains[0].stood_for or 0)
            plan.need("secure_points", _SECURE, since, points=points.name)


def wrong_points(plan: Plan) -> None:
    for report in plan.reports("points_wrong"):
        if not plan.diagram.stood_since(report.train, report.time):
            continue
        track, at = plan.diagram.place(report.train).track, report.facts["picket"] * PICKET
        ours = [
            each for each in plan.diagram.line.points.values() if track in (each.toe.track, each.normal.track)
        ]
        points = min(ours, key=lambda each: abs(each.at - at), default=None)
        if points and plan.found("secure_points", _SECURE, report.time, points=points.name):
            plan.need("proceed", N_("The train may go on. Tell its driver."), report.time, train=report.train)


def _at_signal(plan: Plan, report: Report) -> tuple[Shown, Signal] | None:
    signal = plan.diagram.line.signals.get(report.facts.get("signal", ""))
    if signal is None or report.seen is None:
        return None
    train = plan.diagram.place(report.train)
    same_trip = train.direction == signal.direction and abs(train.at - report.seen.at) < 6 * AT_THE_SIGNAL
    return (train, signal) if same_trip else None


def held_at_signals(plan: Plan) -> None:
    diagram = plan.diagram
    for report in plan.reports("signal", "dark_lamp"):
        if report.facts.get("passed") or not (found := _at_signal(plan, report)):
            continue
        train, signal = found
        if signal.kind == "extra_danger" and all(
            each.secured for each in [signal.watches] if isinstance(each, Points)
        ):
            _order_to_pass(plan, report, train, signal)
        if not signal.semi_automatic or signal.name in diagram.worked_automatically:
            continue
        if train.short_of(signal.at) < 0:
            _keep_caps_on(plan, train, signal)
        elif plan.journal.given("order_signal_warnings", signal=signal.name) and not diagram.closed(signal):
            if not diagram.ahead_of(train, TRAIN_IN_THE_WAY):
                _order_to_pass(plan, report, train, signal)
        elif train.short_of(signal.at) < AT_THE_SIGNAL and signal not in plan.taken_over:
            _let_past(plan, report, train, signal)


def _keep_caps_on(plan: Plan, train: Shown, signal: Signal) -> None:
    route = plan.diagram.interlocking.way(signal)
    if route and train.number in plan.diagram.on_route(route):
        plan.capped.update((signal, *guarding(route)))


def _let_past(plan: Plan, report: Report, train: Shown, signal: Signal) -> None:
    diagram, journal = plan.diagram, plan.journal
    route, calling = diagram.route_from(signal), diagram.interlocking.calling_on(signal)
    if route is None or not (calling or diagram.closed(signal)):
        return
    if calling and not train.standing and plan.slips("put-out-call-on"):
        plan.at_panel("call_on", N_("Light the call-on signal."), signal, on=False)
    if ordered := plan.said("order_to_pass", report.time, train=train.number, signals=[signal.name]):
        _order_to_pass(plan, report, train, signal)
    if calling or ordered:
        plan.capped.update((signal, *guarding(route)))
        return
    leaves = signal.role == "exit" and train.station
    blocked = diagram.ahead_of(train, TRAIN_IN_THE_WAY) or (leaves and would_stand_behind(plan, train))
    kept_back = leaves and (journal.holds(train.next_run) or journal.stop_order(train.number))
    if ((blocked or kept_back) and not journal.errand(train.number)) or not train.standing:
        return
    capped = plan.cap(*guarding(route), signal)
    if not (_route_is_fit(plan, report, signal) and capped):
        return
    tried = (each for time, each in plan.console.commands if time >= report.time and each.device is signal)
    dead = any(each.command == "call_on" and each.refusal for each in tried) or not route.detected
    if dead or plan.slips("order-before-call-on"):
        _order_to_pass(plan, report, train, signal)
    else:
        plan.at_panel("call_on", N_("Light the call-on signal."), signal, on=True)


def _order_to_pass(plan: Plan, report: Report, train: Shown, signal: Signal) -> None:
    other = plan.diagram.behind(train, FOLLOWS_WITHIN)
    number = other.number if other and plan.slips("order-to-wrong-train") else train.number
    hint = N_("No call-on signal can be given. Give the driver an order to pass the signal.")
    plan.need(
        "order_to_pass",
        hint,
        report.time,
        train=number,
        signals=[signal.name],
        speed=plan.speed("order_speed"),
    )


def _route_is_fit(plan: Plan, report: Report, signal: Signal, skip: str = "skip-route-check") -> bool:
    """The station looks; whatever it finds is put right, and it looks again."""
    if plan.slips(skip):
        return True
    since, last = report.time, plan.said("check_route", report.time, signal=signal.name)
    if last and last.reply and last.found != "clear":
        if points := last.reply.fields.get("points"):
            if plan.slips("trust-loose-points" if last.found == "points_loose" else "trust-wrong-points"):
                return True
            if not plan.found("secure_points", _SECURE, last.reply.time, points=points):
                return False
        elif plan.since(last.reply.time) < LOOK_AGAIN:
            return False
        since = last.reply.time
    hint = N_("Ask the station to look at the route: is the track clear, and do the points lie right?")
    return plan.found("check_route", hint, since, signal=signal.name) == "clear"


def overruns(plan: Plan) -> None:
    for report in plan.reports("signal"):
        if not (report.facts.get("passed") and plan.diagram.stood_since(report.train, report.time)):
            continue
        found = _at_signal(plan, report)
        if not found or plan.console.authorised(*found) or plan.diagram.ahead_of(found[0], TRAIN_IN_THE_WAY):
            continue
        train, signal = found
        if not signal.semi_automatic and any(
            each.train == train.number and each.facts == {"topic": "signal", "signal": signal.name}
            for each in plan.reports("signal")
        ):
            continue  # it stopped first, and that is all that an automatic signal asks
        if not signal.semi_automatic or _route_is_fit(plan, report, signal, "overrun-unchecked"):
            hint = N_("The way is clear. Give the order to go on.")
            facts: Facts = {"train": train.number, "signal": signal.name, "speed": plan.speed("order_speed")}
            plan.need("order_past_signal", hint, report.time, **facts)


def untrusted(plan: Plan) -> None:
    for report in plan.reports("false_aspect"):
        name = report.facts["signal"]
        if mended := plan.after(report, "signal_mended"):
            for order in plan.journal.given("order_signal_warnings", signal=name):
                hint = N_("The fault has been put right. Cancel the warnings.")
                plan.need("order_end_warnings", hint, mended.time, cancels=order.number)
        else:
            hint = N_("Order written warnings of that signal for every train.")
            plan.need(
                "order_signal_warnings", hint, report.time, None, "skip-signal-warnings", True, signal=name
            )


def reroute(plan: Plan) -> None:
    for report in plan.reports("reroute"):
        signal = plan.diagram.line.signals[report.facts["signal"]]
        shunt(plan, plan.diagram.place(report.train), signal, report.facts["track"], report.time)


def shunt(plan: Plan, train: Shown, signal: Signal, track: str, since: Seconds) -> None:
    """Send a train from that signal to another track, once it is the next to come."""
    diagram = plan.diagram
    route = diagram.interlocking.routes.get(signal, {}).get(track)
    first = diagram.approaching(signal, FOLLOWS_WITHIN)
    if route is None or first is None or first.number != train.number:
        return
    is_set, there = (
        diagram.route_from(signal) is route,
        train.short_of(signal.at) < AT_THE_SIGNAL and train.standing,
    )
    hint = N_("The route is set. Tell the driver which track to shunt to.")
    if is_set:
        plan.taken_over.add(signal)
        if plan.need("shunt_to", hint, since, train=train.number, track=track):
            return
    plan.stopped.add(train.number)
    station = diagram.line.station_near(signal.at).name
    if not plan.journal.given("withdraw", train=train.number, at_station=station):
        plan.hold(
            diagram.geography.leaving(station, train.track),
            N_("Have the station keep the train at the platform."),
        )
    if is_set or not there:
        return
    if plan.close_signal(signal, N_("Cancel the route that is set.")) and diagram.can_set(route):
        plan.at_panel("set_route", N_("The track is clear. Set the new route."), signal, track=track)
