"""Working the panel: routes, changes of route, and circuits that lie (irp:II.16, III.2.2, III.2.3, VII.9)."""

from trainer.content.language import N_
from trainer.staff.station import points as at_points
from trainer.staff.station.authority import look_along, pass_at_danger, uncapped
from trainer.staff.station.plan import Plan
from trainer.world.interlocking import TIME_RELEASE
from trainer.world.routes import Route
from trainer.world.station.snapshot import circuit_shows, signal_shows
from trainer.world.track import Signal


def work_the_panel(plan: Plan) -> None:
    post, territory = plan.post, plan.post.territory
    if not (territory.local_control and post.on_duty):
        return
    coming = [(train, each) for each in territory.routes if (train := territory.approaching(each))]
    for train, signal in sorted(coming, key=lambda pair: abs(pair[1].at - pair[0].head)):
        route = territory.intended(train, signal)
        # Points are not moved ahead of a train that is running in, which would give it «0».
        early = (
            route and route.shunting and territory.relying_on(signal) and not territory.standing_at(signal)
        )
        if route and not (early or _barred(plan, route)):
            _route(plan, train.number, route)


def _barred(plan: Plan, route: Route) -> bool:
    return any(each.present and each.section.circuit in route.circuits for each in plan.post.senses.hazards)


def _route(plan: Plan, train: str, route: Route) -> None:
    post, signal = plan.post, route.signal
    lock = post.railway.interlocking.waiting(signal)
    if lock and lock.cancelled:
        plan.holding.add(train)
        plan.wait(N_("The old route is still locked. It releases after a minute."))
    elif lock and lock.route is not route:
        _cancel(plan, signal)
    elif lock is None:
        astray = any(lie.points.detected and not lie.detected for lie in route.lies)
        if astray and not route.shunting and plan.slips("call-on-unlocked"):
            pass_at_danger(plan, train, route)
        else:
            _set(plan, train, route)
    elif not signal_shows(post, signal)["open"] and _will_not_open(plan, route):
        pass_at_danger(plan, train, route)


def _will_not_open(plan: Plan, route: Route) -> bool:
    post, senses = plan.post, plan.post.senses
    shown = [circuit_shows(post, each) for each in route.circuits]
    if any(each["trains"] for each in shown) or any(lie.points.moving for lie in route.lies + route.flank):
        return False
    undetected = not all(lie.points.detected for lie in route.lies + route.flank)
    return (
        undetected
        or any(each["occupied"] for each in shown)
        or senses.knows(route.signal.name, "signal_failed")
    )


def _cancel(plan: Plan, signal: Signal) -> None:
    post = plan.post
    train, shown = post.territory.relying_on(signal), signal_shows(post, signal)
    if train and (shown["open"] or shown["call_on"]) and not plan.slips("cancel-unwarned"):
        hint = N_("The signal is open. Tell the driver to stand, and that the route will change.")
        if not plan.hold(train.number, hint, "route_change"):
            return
        told = plan.last_told(train.number)
        stands = (each for each in post.told("driver.stopped") if each.sender == train.number)
        if not any(told and each.time >= told.time for each in stands):
            plan.wait(N_("Wait until the driver confirms that the train stands."))
            return
    if uncapped(plan, signal):
        plan.use("cancel", N_("Cancel the route that is in the way."), signal=signal.name)


def _set(plan: Plan, train: str, route: Route) -> None:
    post, signal = plan.post, route.signal
    if any(circuit_shows(post, each)["trains"] for each in route.circuits) and not plan.slips(
        "route-onto-train"
    ):
        plan.wait(N_("The panel shows a train on the route. Set it once that has gone."))
        return
    if not _nothing_hostile(plan, route) or (plan.since(0) < 240 and plan.slips("late-route")):
        return
    for circuit in route.circuits:
        lying = post.senses.knows(circuit.name, "false_clear") and not plan.slips("trust-the-panel")
        if lying and not look_along(plan, [circuit], circuit.name):
            return
    if all(at_points.bring_to(plan, lie) for lie in route.lies + route.flank) and uncapped(plan, signal):
        plan.use(
            "route", N_("The panel shows the way clear. Set the route."), signal=signal.name, track=route.to
        )
    elif plan.last_told(train):
        plan.holding.add(train)


def _nothing_hostile(plan: Plan, route: Route) -> bool:
    """A route that no train is coming for is cancelled; one that a train has left locked is released."""
    post = plan.post
    wanted = {lie.points: lie.reversed for lie in route.lies + route.flank}
    for lock in post.railway.interlocking.locks:
        crosses = any(each in route.circuits for each in lock.circuits)
        if lock.route is route or not (
            crosses or any(wanted.get(it.points, it.reversed) != it.reversed for it in lock.lies)
        ):
            continue
        signal = lock.route.signal
        if lock.train is None and not lock.cancelled and post.territory.approaching(signal) is None:
            _cancel(plan, signal)
        elif lock.train and not any(circuit_shows(post, each)["trains"] for each in lock.circuits):
            pressed = [
                time for time, each in post.commands if (each.command, each.device) == ("release", signal)
            ]
            if not pressed or plan.since(pressed[-1]) > TIME_RELEASE + 5:
                plan.use(
                    "release", N_("The train has left its route locked. Release it."), signal=signal.name
                )
        plan.wait(N_("A hostile route is locked. Wait until it has released."))
        return False
    return True


def false_clear(plan: Plan) -> None:
    post = plan.post
    lying = {each.device for each in post.senses.faults if each.what == "false_clear" and not each.mended}
    for signal, route in post.railway.interlocking.automatic.items() if lying else ():
        ours = signal in post.territory.routes and post.territory.local_control
        if ours and lying & {each.name for each in route.circuits} and not plan.slips("leave-automatic"):
            hint = N_("The circuit cannot be trusted. Take its signal off automatic working, and close it.")
            plan.use("cancel", hint, signal=signal.name)


def stop_over_lost_points(plan: Plan) -> None:
    post = plan.post
    for fault in post.senses.faults:
        train, points = fault.train, post.territory.points.get(fault.device)
        if train is None or points is None or fault.mended or plan.slips("let-it-run"):
            continue
        if not post.spoken("tell.stop", since=fault.time, to=train.number):
            plan.hold(train.number, N_("The points have lost detection under a train. Stop it at once."))
        elif not points.secured:
            plan.holding.add(train.number)
            if post.spoken("report.fault", device=points.name):
                at_points.secure(plan, points, points.reversed)


def release_trains(plan: Plan) -> None:
    for train in dict.fromkeys(each.to for each in plan.post.said if each.kind.startswith("officer.tell.")):
        last = plan.last_told(train)
        if last and not last.kind.endswith(("proceed", "shunt")) and train not in plan.holding:
            plan.speak("tell", N_("Tell the driver whom you stopped to go on."), train=train, say="proceed")
