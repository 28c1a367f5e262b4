"""Matters that a driver may have to report, and which of them each report tells of."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from trainer.content.names import fold
from trainer.rules.watcher import Watcher, on
from trainer.world import events
from trainer.world.codes import Code
from trainer.world.radio import DISPATCHER, Facts
from trainer.world.units import Metres, Seconds, picket

if TYPE_CHECKING:
    from trainer.rules.situation import Situation

# The fact that says what was seen, in each topic that has one.
SUBJECT = {
    "als": "indication",
    "signal": "signal",
    "hazard": "what",
    "fault": "what",
    "paper": "what",
    "block": "what",
    "signal_fault": "signal",
}


@dataclass(eq=False)
class Place:
    circuits: list[str]
    low: Metres
    high: Metres

    def extend(self, circuit: str, at: Metres) -> None:
        if circuit not in self.circuits:
            self.circuits.append(circuit)
        self.low, self.high = min(self.low, at), max(self.high, at)

    def is_named(self, facts: Facts, pickets_off: float) -> bool:
        if "circuit" in facts:
            return fold(facts["circuit"]) in map(fold, self.circuits)
        return bool(picket(self.low) - pickets_off <= facts["picket"] <= picket(self.high) + pickets_off)


@dataclass(eq=False)
class Matter:
    topic: str
    what: str | None = None
    place: Place | None = None
    began: Seconds = 0.0
    # Facts that need not be given, but must be true if they are.
    details: Facts = field(default_factory=dict)
    # Those of them that must be given.
    needed: tuple[str, ...] = ()
    # While it calls for a stop, the first stop is taken to be made for it.
    stops_train: bool = False
    stopped_at: Seconds | None = None
    ongoing: bool = False
    reported: bool = False
    complete: bool = False
    # Matters that a report of this one also tells of.
    covers: list[Matter] = field(default_factory=list)
    # Matters that share this give one finding if none of them is reported.
    silence: Hashable = field(default_factory=object)


@dataclass(frozen=True)
class Reported:
    matter: Matter


@dataclass(frozen=True)
class FactsGiven:
    """`flaw` is None, "lacking", "wrong_place", "wrong_detail" or "wrong_subject"."""

    matter: Matter
    flaw: str | None
    facts: Facts


@dataclass(frozen=True)
class PermissiveCodeTold:
    code: Code
    place: Place


@dataclass(frozen=True)
class FalselyReported:
    facts: Facts


class Reports(Watcher):
    # To whom a report counts.
    posts: tuple[str, ...] = (DISPATCHER,)

    def __init__(self, now: Situation) -> None:
        super().__init__(now)
        self.matters: list[Matter] = []
        # A report that lacked a fact. The answer to the dispatcher's question need not repeat it.
        self._unfinished: Facts = {}
        self._unfinished_at: Seconds = 0.0
        self._shown: list[tuple[Code, Place]] = []

    def here(self) -> Place:
        return Place([self.now.circuit], self.train.head, self.train.head)

    def add(self, matter: Matter) -> Matter:
        matter.began = self.now.time
        if matter.stops_train and self.train.standing:
            matter.stopped_at = self.now.time
        self.matters.append(matter)
        return matter

    @on(events.CircuitEntered)
    def _entered(self, _event: events.CircuitEntered) -> None:
        self._extend_shown()
        self._shown.append((self.train.code, self.here()))
        self._entered_at = self.now.time

    _entered_at: Seconds | None = None

    @on(events.CodeChanged)
    def _code_changed(self, event: events.CodeChanged) -> None:
        if self._entered_at == self.now.time:
            self._shown.pop()  # the old code never showed on the new circuit
        self._extend_shown()
        self._shown.append((event.code, self.here()))

    def _extend_shown(self) -> None:
        if self._shown:
            place = self._shown[-1][1]
            place.extend(place.circuits[0], self.train.head)

    @on(events.Heard)
    def _given_a_copy(self, event: events.Heard) -> None:
        """No clause asks for a report of a miswritten copy, but a driver may truly make one."""
        fields = event.message.fields
        if event.message.kind == "copy_to_pass":
            ahead = {signal.name for signal in self.now.lookout.route_signals()}
            if fields["train"] != self.train.number:
                self.add(Matter("paper", "wrong_train"))
            elif not ahead.issuperset(fields["signals"]):
                self.add(Matter("paper", "wrong_signal"))

    @on(events.Stopped)
    def _stopped(self, _event: events.Stopped) -> None:
        for matter in self.matters:
            if matter.stops_train and matter.stopped_at is None:
                matter.stopped_at = self.now.time

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        message = event.message
        # A dark route indicator may be told to either post (irp:II.19).
        right_post = message.to in self.posts or message.fields.get("what") == "dark_indicator"
        if message.kind != "report" or not right_post or message.lost:
            return
        facts = message.fields
        if (
            self._unfinished.get("topic") == facts["topic"]
            and self.now.since(self._unfinished_at) <= self.figures.report_time
        ):
            facts = self._unfinished | facts
        self._unfinished = {}
        if Code(facts.get("indication", Code.ZERO)).permissive:
            self._permissive_code(facts)
        else:
            self._match(facts, [matter for matter in self.matters if matter.topic == facts["topic"]])

    def _permissive_code(self, facts: Facts) -> None:
        self._extend_shown()
        code, placed = Code(facts["indication"]), _has_place(facts)
        places = [place for shown, place in self._shown if shown is code]
        named = [
            place for place in places if not placed or place.is_named(facts, self.figures.picket_tolerance)
        ]
        if not named:
            self.now.publish(FalselyReported(facts))
        for place in named if placed else ():
            self.now.publish(PermissiveCodeTold(code, place))

    def _match(self, facts: Facts, matters: list[Matter]) -> None:
        flaws = {matter: self._flaw(matter, facts) for matter in matters}
        untold = [matter for matter in matters if not matter.complete]
        told = [matter for matter in matters if flaws[matter] is None]
        if not told and untold:
            # A flawed report is still a report of the likeliest matter: the flaw is its own finding.
            order = ("wrong_subject", "wrong_detail", "wrong_place", "lacking")
            told = [max(reversed(untold), key=lambda matter: order.index(flaws[matter] or ""))]
        for matter in told:
            self._tell(matter, flaws[matter], facts)
        if not told and "lacking" not in flaws.values():
            self.now.publish(FalselyReported(facts))

    def _tell(self, matter: Matter, flaw: str | None, facts: Facts) -> None:
        for each in (matter, *matter.covers):
            each.complete = each.complete or flaw is None
            if not each.reported:
                each.reported = True
                self.now.publish(Reported(each))
        if flaw == "lacking":
            self._unfinished, self._unfinished_at = facts, self.now.time
        self.now.publish(FactsGiven(matter, flaw, facts))

    def _flaw(self, matter: Matter, facts: Facts) -> str | None:
        subject = facts.get(SUBJECT.get(matter.topic, ""))
        jolts_from_damage = (matter.what, subject) == ("jolts", "track_damage")
        if subject is not None and fold(subject) != fold(matter.what) and not jolts_from_damage:
            return "wrong_subject"
        if any(facts.get(name, true) != true for name, true in matter.details.items()):
            return "wrong_detail"
        if matter.place and _has_place(facts) and not self._true_place(matter, matter.place, facts):
            return "wrong_place"
        lacking = (matter.what is not None and subject is None) or (matter.place and not _has_place(facts))
        return "lacking" if lacking or any(name not in facts for name in matter.needed) else None

    def _true_place(self, matter: Matter, place: Place, facts: Facts) -> bool:
        """Where it happened is true, and so is where the train now stands or creeps on for it."""
        train, tolerance = self.train, self.figures.picket_tolerance
        if place.is_named(facts, tolerance):
            return True
        if matter.complete and not matter.ongoing:
            return False
        here = self.here()
        for section in train.sections if train.standing else ():
            here.extend(section.circuit.name, train.tail)
        near = place.low - self.figures.place_reach <= train.head <= place.high + self.figures.place_reach
        return (train.standing or matter.ongoing or near) and here.is_named(facts, tolerance)


def _has_place(facts: Facts) -> bool:
    return "circuit" in facts or "picket" in facts
