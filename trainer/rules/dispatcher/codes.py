"""Stop codes, false codes and aspects, and lost signalling (irp:III.1.11, VII.24, VII.26, VII.30, VII.34)."""

from collections.abc import Iterable
from typing import ClassVar

from trainer.content.text import minutes
from trainer.rules.dispatcher.directions import cancelled_by
from trainer.rules.dispatcher.failures import met_at_the_nearest
from trainer.rules.dispatcher.shapes import Rule, SpeedGiven, Steps
from trainer.rules.watcher import on
from trainer.world.dispatching.forms import EVERYONE
from trainer.world.dispatching.journal import Instruction, Taken
from trainer.world.dispatching.reports import Report
from trainer.world.events import PlatformLeft
from trainer.world.faults import CODE_FAULTS
from trainer.world.units import Seconds

# A service that was called this recently is still on its way.
STILL_COMING: Seconds = 600


def _faulty(rule: Rule, report: Report) -> bool:
    """The circuit is at fault, and nothing on the diagram could have explained the code."""
    seen, circuit = report.seen, rule.diagram.line.circuits.get(report.facts.get("circuit", ""))
    if not (seen and circuit and report.stop_code) or seen.wrong_way or seen.partner:
        return False
    explained = rule.journal.errand(seen.number) or (report.obstructed and report.facts["indication"] == "0")
    return not explained and not CODE_FAULTS.keys().isdisjoint(circuit.faults)


def _others(rule: Rule, report: Report) -> list[Report]:
    """What other trains have reported of the same trouble, since it was last mended."""
    since = max((each.time for each in rule.now.heard("circuits_mended", over=report.run)), default=-1)
    alike = (
        each
        for each in rule.now.heard(report.subject, over=report.run, since=since)
        if each.train != report.train
    )
    if report.subject == "false_code":
        return list(alike)
    return [
        each for each in alike if each.facts.get("circuit") == report.facts["circuit"] and _faulty(rule, each)
    ]


def _all_warned(rule: Rule, circuits: Iterable[str]) -> bool:
    told = rule.journal.given("faulty_circuits", train=EVERYONE)
    return set(circuits) <= {name for each in told for name in each.facts["circuits"]}


def _mended(rule: Rule, report: Report) -> bool:
    return any(rule.now.heard("circuits_mended", over=report.run, since=report.time))


def _ask_the_next(rule: Steps, report: Report, step: str) -> None:
    train, circuit = report.behind or "", report.facts["circuit"]
    rule.demand(
        report,
        step,
        lambda: rule.journal.given("code_question", train=train, circuit=circuit),
        urgent=True,
        lapses=lambda: _others(rule, report) or _mended(rule, report),
        train=train,
        circuit=circuit,
    )


class AskNext(Steps):
    id = "dispatch-ask-next"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        report = event.report
        if report.behind and _faulty(self, report) and not _others(self, report):
            ours = (each for each in self.now.heard("als", over=report.run) if each.train == report.train)
            if next(each for each in ours if each.facts.get("circuit") == report.facts["circuit"]) is report:
                _ask_the_next(self, report, "default")


class WarnAll(Steps):
    id = "dispatch-warn-all"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        report = event.report
        if _faulty(self, report) and _others(self, report):
            circuit = report.facts["circuit"]
            self.demand(
                circuit,
                "default",
                lambda: _all_warned(self, [circuit]),
                True,
                lambda: _mended(self, report),
                circuit=circuit,
            )

    def binds(self, said: Instruction) -> None:
        """The warning tells drivers not to stop, and one driver's word is too little for that."""
        if said.form == "faulty_circuits" and not any(map(self._known_faulty, said.facts["circuits"])):
            self.broken("early", (self.id, *said.facts["circuits"]), circuit=said.facts["circuits"])

    def _known_faulty(self, name: str) -> bool:
        circuit = self.diagram.line.circuits[name]
        run = self.geography.run_of(circuit.sections[0])
        trains = {each.train for each in self.now.heard("als", over=run) if each.stop_code}
        otherwise = any(self.now.heard("false_code", "als_off", "signalling_lost", over=run))
        return len(trains) > 1 or otherwise or self.diagram.falsely_occupied(circuit)


class FaultReported(Steps):
    id = "dispatch-call-service"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        report, now = event.report, self.now
        if _faulty(self, report) and report.facts["indication"] == "ОЧ":
            forms, since = ("call_signal_service", "call_track_service"), report.time - STILL_COMING
            self.demand(
                report.run,
                "default",
                lambda: any(now.told(form, report.run, since) for form in forms),
                lapses=lambda: _mended(self, report),
                run=now.where(report.run),
            )


class CodeSpeed(SpeedGiven):
    id = "dispatch-code-speed"
    limits: ClassVar = {"faulty_circuits": "och_speed"}


class FalseCodeSpeed(SpeedGiven):
    id = "dispatch-false-code-speed"
    limits: ClassVar = {"proceed_slowly": "false_code_speed", "order_stop_als": "false_code_speed"}


class FalseCode(Steps):
    id = "dispatch-false-code"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        report, given = event.report, self.journal.given
        if report.subject == "als_off":
            off = set(report.facts["circuits"])
            self.demand(
                report,
                "order",
                lambda: any(off <= set(each.facts["circuits"]) for each in given("order_stop_als")),
            )
        elif report.subject == "false_code" and "circuit" in report.facts:
            if _others(self, report):
                circuit = report.facts["circuit"]
                self.demand(report.run, "warn", lambda: _all_warned(self, [circuit]), True, circuit=circuit)
            else:
                self._first_report(report)

    def _first_report(self, report: Report) -> None:
        now, given, run, train = self.now, self.journal.given, report.run, report.train
        self.demand(run, "service", lambda: now.told("call_signal_service", run), run=now.where(run))
        self.demand(run, "instructor", lambda: now.told("call_instructor", run), run=now.where(run))
        self.demand(train, "meet", lambda: met_at_the_nearest(self, report), train=train)
        self.demand(train, "withdraw", lambda: given("withdraw", train=train), train=train)
        if report.behind:
            _ask_the_next(self, report, "ask")


class SignalWarnings(Steps):
    id = "dispatch-signal-warnings"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        if event.report.subject == "false_aspect":
            name = event.report.facts["signal"]
            self.demand(
                event.report,
                "default",
                lambda: self.journal.given("order_signal_warnings", signal=name),
                signal=name,
            )

    def binds(self, said: Instruction) -> None:
        order = cancelled_by(self, said)
        if not order or order.form != "order_signal_warnings":
            return
        name = order.facts["signal"]
        news = [
            each.subject
            for each in self.now.heard("false_aspect", "signal_mended")
            if each.facts.get("signal") == name
        ]
        if news[-1:] == ["false_aspect"] and not self.journal.given(order.form, signal=name):
            self.broken("lifted", signal=name)


class Unsignalled(Steps):
    id = "dispatch-unsignalled"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        if (report := event.report).subject == "signalling_lost":
            where = self.now.where(report.run)
            self.demand(
                report,
                "default",
                lambda: self._slowed(report),
                True,
                lambda: _mended(self, report),
                run=where,
            )

    def _slowed(self, report: Report) -> bool:
        """By a warning to all, of circuits or of pickets; or by written warnings."""
        names = {each.name for each in self.geography.circuits(report.run)}
        oral = self.journal.given("faulty_circuits", "oral_warning", since=report.time, train=EVERYONE)
        return any(
            names.intersection(each.facts["circuits"])
            if "circuits" in each.facts
            else each.meets(report.run) and each.facts["speed"] <= self.figures.unsignalled_speed
            for each in (*oral, *self.journal.given("order_warnings", "order_stop_als", since=report.time))
        )

    @on(PlatformLeft)
    def _left(self, event: PlatformLeft) -> None:
        run = self.geography.leaving(event.platform.station.name, event.platform.track)
        for report in self.now.heard("signalling_lost", over=run):
            left = self.interval(event)
            if (
                left
                and left[0] > report.taken_at + self.figures.protect_time / 2
                and not _mended(self, report)
            ):
                kept = left[1] >= self.figures.unsignalled_interval
                self.require(kept, "interval", event.train, train=event.train, interval=minutes(left[1]))
