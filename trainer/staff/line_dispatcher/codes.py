"""Stop codes, false codes, and lost signalling (irp:III.1.11, III.2.11, VII.24 to VII.34)."""

from trainer.content.language import N_
from trainer.staff.line_dispatcher.plan import Plan
from trainer.world.dispatching.diagram import Shown
from trainer.world.dispatching.forms import EVERYONE
from trainer.world.dispatching.reports import Report
from trainer.world.radio import Facts
from trainer.world.units import Metres, Seconds

EXIT_WITHIN: Metres = 60
# A driver who was held by a train ahead goes by himself once the code clears.
CLEARS_BY_ITSELF: Seconds = 100

_SERVICE = N_("Call the signalling service to the place.")
_ASK = N_("Tell the following train of that circuit, and ask what its ALS shows there.")


def _by_circuit(plan: Plan, reports: list[Report]) -> dict[str, list[Report]]:
    found: dict[str, list[Report]] = {}
    for report in reports:
        if not plan.after(report, "circuits_mended"):
            found.setdefault(report.facts["circuit"], []).append(report)
    return found


def _unexplained(report: Report) -> bool:
    seen = report.seen
    if not (seen and report.stop_code and "circuit" in report.facts) or seen.wrong_way or seen.partner:
        return False
    return report.facts["indication"] != "0" or not report.obstructed


def faulty_circuits(plan: Plan) -> None:
    suspect = [
        each for each in plan.reports("als") if _unexplained(each) and not plan.journal.errand(each.train)
    ]
    for circuit, (first, *others) in _by_circuit(plan, suspect).items():
        if any(each.train != first.train for each in others):
            hint = N_("A second train has had the same code. Warn all trains of that circuit.")
            facts: Facts = {"train": EVERYONE, "circuits": [circuit], "speed": plan.speed("och_speed")}
            plan.need("faulty_circuits", hint, first.time, None, "skip-circuit-warning", True, **facts)
        elif first.behind:
            plan.need(
                "code_question",
                _ASK,
                first.time,
                None,
                "skip-code-question",
                True,
                train=first.behind,
                circuit=circuit,
            )
        if any(each.facts["indication"] != "0" for each in (first, *others)) or others:
            plan.need("call_signal_service", _SERVICE, first.time - 300, first.run, "skip-signal-service")


def false_codes(plan: Plan) -> None:
    reports = [each for each in plan.reports("false_code") if "circuit" in each.facts]
    for report in reports:
        first = next(each for each in reports if each.run == report.run)
        if plan.after(first, "circuits_mended"):
            continue
        circuits = sorted({each.facts["circuit"] for each in reports if each.run == report.run})
        plan.need("call_signal_service", _SERVICE, first.time, first.run, "skip-signal-service")
        plan.need(
            "call_instructor",
            N_("Call the drivers' instructor to the place."),
            first.time,
            first.run,
            "skip-instructor",
        )
        if report.train != first.train:
            hint = N_("A second train has had the same code. Warn all trains of that circuit.")
            facts: Facts = {"train": EVERYONE, "circuits": circuits, "speed": plan.speed("false_code_speed")}
            plan.need("faulty_circuits", hint, first.time, skip="skip-circuit-warning", **facts)
        elif first.behind:
            facts = {"train": first.behind, "circuit": first.facts["circuit"]}
            plan.need("code_question", _ASK, first.time, skip="skip-second-opinion", **facts)
        train = plan.diagram.place(report.train)
        if plan.said("proceed_slowly", report.time, train=train.number) or plan.diagram.ahead_of(train, 400):
            continue
        hint = N_("Send the train on slowly to the nearest station.")
        station = train.station or plan.diagram.geography.ends(train.run)[1]
        plan.send(
            "proceed_slowly", hint, train=train.number, station=station, speed=plan.speed("false_code_speed")
        )
    for notice in plan.reports("als_off"):
        if mended := plan.after(notice, "circuits_mended"):
            for order in plan.journal.given("order_stop_als", circuits=notice.facts["circuits"]):
                hint = N_("The fault has been put right. Cancel the warnings.")
                plan.need("order_end_warnings", hint, mended.time, cancels=order.number)
            continue
        hint = N_("The ALS-ARS has been switched off there. Give the order that suspends it.")
        facts = {"circuits": notice.facts["circuits"], "speed": plan.speed("false_code_speed")}
        plan.need("order_stop_als", hint, notice.time, skip="skip-stop-als-order", **facts)


def lost_signalling(plan: Plan) -> None:
    diagram = plan.diagram
    for report in plan.reports("signalling_lost"):
        if plan.after(report, "circuits_mended"):
            continue
        circuits = [
            each.name for each in diagram.geography.circuits(report.run) if diagram.falsely_occupied(each)
        ]
        if circuits and not plan.said("faulty_circuits", report.time, train=EVERYONE):
            hint = N_("Warn all trains of the dead circuits, and of the speed over them.")
            facts: Facts = {
                "train": EVERYONE,
                "circuits": circuits[:20],
                "speed": plan.speed("unsignalled_speed"),
            }
            plan.need("faulty_circuits", hint, report.time, None, "skip-signalling-warning", True, **facts)
        plan.need("call_signal_service", _SERVICE, report.time, report.run, "skip-signal-service")
        left = diagram.departures.get((report.run.track or "1", diagram.geography.ends(report.run)[0]))
        if left and plan.since(left[-1][0]) < plan.figures.unsignalled_interval:
            hint = N_("With no signalling, trains go three minutes apart. Hold the next one.")
            plan.hold(report.run, hint, "skip-signalling-interval")


def would_stand_behind(plan: Plan, train: Shown) -> bool:
    """Another train stands in the tunnel that this one is to enter."""
    others = (each for each in plan.diagram.on(train.next_run) if each.number != train.number)
    return any(each.standing and not each.station for each in others)


def leaving_on_a_stop_code(plan: Plan) -> None:
    diagram = plan.diagram
    for report in plan.reports("als", "signal"):
        signal = diagram.line.signals.get(report.facts.get("signal", ""))
        at_automatic = signal is not None and not signal.semi_automatic and "passed" not in report.facts
        if not (report.stop_code or at_automatic) or not diagram.stood_since(report.train, report.time):
            continue
        train = diagram.place(report.train)
        if not train.station or train.wrong_way or diagram.closed_ahead(train, EXIT_WITHIN):
            continue
        if not plan.journal.errand(train.number):
            if plan.journal.holds(train.next_run) or plan.journal.stop_order(train.number):
                continue
            blocked = would_stand_behind(plan, train)
            rash = (
                blocked
                and plan.since(report.time) > plan.figures.long_stand
                and plan.slips("send-behind-standing-train")
            )
            waits = report.obstructed and plan.since(report.time) < CLEARS_BY_ITSELF
            if not rash and (blocked or waits or diagram.ahead_of(train, 400)):
                continue
        hint = N_("The line ahead is free. Let the train leave on the stop code.")
        if not plan.said("permission_to_leave", diagram.time - (train.stood_for or 0), train=train.number):
            plan.send("permission_to_leave", hint, train=train.number, speed=plan.speed("och_speed"))
