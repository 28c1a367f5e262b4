"""Radio discipline: true reports, read-backs, and carrying out what the dispatcher says."""

from collections.abc import Hashable
from math import inf

from trainer.content.text import minutes
from trainer.rules.base import Due
from trainer.rules.shapes import RadioDue, Rule, StopDue
from trainer.rules.situation.authority import Repeated
from trainer.rules.situation.reports import SUBJECT, FactsGiven, FalselyReported, Matter, Reported
from trainer.rules.watcher import on
from trainer.world.events import Heard, Spoke, Started, Stopped
from trainer.world.radio import DISPATCHER
from trainer.world.units import KmH, picket


class ReportFacts(RadioDue):
    """A missing fact may still be given when the dispatcher asks. A wrong one has already misled."""

    id = "report-facts"

    @on(FactsGiven)
    def _given(self, event: FactsGiven) -> None:
        matter, facts = event.matter, event.facts
        if event.flaw == "lacking":
            self.owe(matter, cause=("facts", matter))
            return
        self.excuse(matter)
        if event.flaw == "wrong_subject":
            name = SUBJECT[matter.topic]
            self.broken(
                "subject",
                ("facts", matter),
                said=self.now.words(name, facts[name]),
                true=self.now.words(name, matter.what),
            )
        elif event.flaw == "wrong_detail":
            self.broken("detail", ("facts", matter))
        elif event.flaw and matter.place and "circuit" in facts:
            self.broken("circuit", ("facts", matter), said=facts["circuit"], true=list(matter.place.circuits))
        elif event.flaw and matter.place:
            self.broken("picket", ("facts", matter), said=facts["picket"], true=picket(matter.place.high))
        elif matter.place or matter.what:
            self.kept()

    @on(Reported, FactsGiven)
    def _completed_by_a_later_report(self, _event: object) -> None:
        for matter in list(self.owed):
            if isinstance(matter, Matter) and matter.complete:
                self.done(matter)


# The rule that knows whether each of these is true. Without it, nothing shows the report to be false.
_KNOWN_TO = {
    "missed_stop": "missed-stop-report",
    "no_boards": "missing-boards-report",
    "false_code": "false-code-report",
    "no_driver": "silent-absent-report",
    "poor_visibility": "visibility-report",
    "wrong_route": "wrong-route",
}


class FalseReport(Rule):
    id = "false-report"

    _stop_ordered = False

    @on(Heard, Stopped)
    def _follow_order(self, event: Heard | Stopped) -> None:
        ordered = self._stop_ordered or (isinstance(event, Heard) and event.message.kind == "stop_order")
        self._stop_ordered = ordered and not self.train.standing

    @on(FalselyReported)
    def _reported(self, event: FalselyReported) -> None:
        topic = event.facts["topic"]
        # A driver may always say that the train is standing, or behind time, or has done as told.
        harmless = {"timetable": True, "done": not self._stop_ordered, "stop": self.train.standing}
        train, faults = self.train, self.now.lookout.faults
        few_brakes = train.brakes_out * (self.figures.given("brakes_one_in") or 0) >= 1 - 1e-9
        withdrawn = self.now.equipment.withdrawn or few_brakes
        harmless |= {
            "power": True,
            "slow_running": True,
            "assistance": "air_loss" in faults,
            "ready": train.partner is not None or not {"no_traction", "most_brakes"} & faults,
            "withdrawal": bool(faults) or withdrawn or "dark_tail_lights" in train.faults,
            "signal": event.facts.get("signal") in self.now.authority.untrusted
            and "untrusted-signal" not in self.now.duties,
            "block": train.section.haul.block_on,
        }
        if event.facts.get("what") == "no_radio" and "no_radio_cover" in train.section.haul.faults:
            return
        known_to = _KNOWN_TO.get(topic) or _KNOWN_TO.get(event.facts.get("what", ""))
        if not harmless.get(topic) and (known_to is None or known_to in self.now.duties):
            self.broken(cause=("false", *sorted(event.facts.items())))


class ReadBack(RadioDue):
    """A wrong repeat is no finding by itself: catching it is what the read-back is for."""

    id = "read-back"

    @on(Heard)
    def _heard(self, event: Heard) -> None:
        message = event.message
        if message.needs_read_back and message.original is None:
            self.owe(message)

    @on(Spoke)
    def _tried(self, event: Spoke) -> None:
        if due := self.owed.get(event.message.original):
            due.facts["tried"] = True

    @on(Repeated)
    def _repeated(self, event: Repeated) -> None:
        self.done(event.message)

    def missed(self, key: Hashable, due: Due) -> None:
        self.broken("wrong" if due.facts else "default", since=minutes(due.since))


class OrderToStop(StopDue):
    id = "order-to-stop"

    _held = False

    @on(Heard)
    def _heard(self, event: Heard) -> None:
        if event.message.kind == "stop_order":
            self._held, self._order = True, event.message
            self.demand_stop(self._order, self.figures.listening_time, since=minutes(self.now.time))
            self.wake()

    @on(Repeated)
    def _released(self, event: Repeated) -> None:
        if event.message.kind in ("proceed", "assist", "assist_silent"):
            self._held = False

    @on(Started)
    def _started(self, _event: Started) -> None:
        if not self._held:
            return
        if self.now.since(self._order.time) < self.figures.listening_time:
            self.demand_stop(self._order, self.figures.listening_time, since=minutes(self._order.time))
        else:
            self._held = False
            self.broken("moved", self._order)

    def tick(self) -> bool:
        return super().tick() or self._held

    @property
    def ceiling(self) -> KmH:
        return 0 if self.open or (self._held and self.train.standing) else inf


class DoneReport(RadioDue):
    id = "done-report"

    _stop_ordered = False

    @on(Heard, Stopped)
    def _carried_out(self, event: Heard | Stopped) -> None:
        if isinstance(event, Heard) and event.message.kind == "stop_order":
            self._stop_ordered = True
        if self._stop_ordered and self.train.standing:
            self._stop_ordered = False
            self.owe("stop")

    @on(Spoke)
    def _told(self, event: Spoke) -> None:
        message = event.message
        if (
            message.kind == "report"
            and message.to == DISPATCHER
            and message.fields["topic"] in ("done", "stop")
        ):
            self.done("stop")
