"""Telling the dispatcher what the ALS shows."""

from collections.abc import Hashable
from math import inf

from trainer.content.text import minutes
from trainer.rules.base import Due
from trainer.rules.shapes import RadioDue, ReportDue, Rule
from trainer.rules.situation import Situation
from trainer.rules.situation.calls import Departed
from trainer.rules.situation.reports import FactsGiven, FalselyReported, PermissiveCodeTold, Reported
from trainer.rules.situation.spells import CodeReturned, Setting, Spell, SpellBegan, SpellEnded, SpellLasted
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world.codes import Code
from trainer.world.events import CircuitEntered, Heard, Started
from trainer.world.units import KmH


def _in_tunnel(spell: Spell, code: Code) -> bool:
    return spell.code is code and spell.setting is Setting.TUNNEL


def _facts(spell: Spell) -> dict[str, object]:
    return {"code": spell.code, "circuit": spell.circuit, "began": minutes(spell.began)}


class CodeReport(ReportDue):
    """Every stop code is reported, however brief. A stricter rule takes over where there is one."""

    id = "code-report"

    @on(SpellBegan)
    def _began(self, event: SpellBegan) -> None:
        if event.spell.setting in (Setting.TUNNEL, Setting.KNOWN_FAULT):
            self.owe_report(event.spell, **_facts(event.spell))

    @on(SpellLasted)
    def _lasted(self, event: SpellLasted) -> None:
        if event.spell.setting is Setting.TUNNEL:
            self.excuse(event.spell)

    @on(CodeReturned)
    def _cleared_before_the_station_stop(self, event: CodeReturned) -> None:
        for spell in event.chain:
            if spell.setting is Setting.PLATFORM and not self.train.standing and not spell.moved_on:
                self.owe_report(spell, **_facts(spell))


class ZeroReport(ReportDue):
    id = "zero-report"
    code = Code.ZERO

    @on(SpellLasted)
    def _lasted(self, event: SpellLasted) -> None:
        if _in_tunnel(event.spell, self.code):
            self.owe_report(event.spell, **_facts(event.spell))


class AlternatingReport(ZeroReport):
    id = "alternating-report"
    code = Code.ALTERNATING


class OchReport(ZeroReport):
    """A driver who is still standing has only been slow so far, which `OchReportLate` judges."""

    id = "och-report"
    code = Code.ABSENT

    _started_at = -inf

    @on(Started)
    def _started(self, _event: Started) -> None:
        self._started_at = self.now.time

    def overdue(self, due: Due) -> bool:
        return super().overdue(due) and (self._started_at >= due.since or not self.train.standing)


class OchReportLate(ZeroReport):
    id = "och-report-late"
    code = Code.ABSENT

    def close(self) -> None:
        """A report that never came is `OchReport`'s finding."""


class OchReportFirst(Rule):
    id = "och-report-first"

    _waiting: Spell | None = None

    @on(SpellLasted)
    def _lasted(self, event: SpellLasted) -> None:
        if _in_tunnel(event.spell, Code.ABSENT):
            self._waiting = event.spell
            self.wake()
            if event.spell.moved_on:
                self._judge(event.spell)

    @on(Started)
    def _started(self, _event: Started) -> None:
        if self._waiting and self._waiting.stopped_at is not None:
            self._judge(self._waiting)

    @on(Reported)
    def _reported_on_the_move(self, event: Reported) -> None:
        if event.matter is self._waiting and event.matter.stopped_at is None:
            self._waiting = None

    def _judge(self, spell: Spell) -> None:
        self._waiting = None
        self.require(spell.reported, "default", spell.silence, **_facts(spell))

    def tick(self) -> bool:
        return self._waiting is not None

    @property
    def ceiling(self) -> KmH:
        return 0 if self._waiting and not self._waiting.reported and self.train.standing else inf


class PlatformCodeReport(ReportDue):
    """The code may yet clear during the stop, so the verdict waits for as long as the train stands."""

    id = "platform-code-report"

    @on(SpellBegan)
    def _began(self, event: SpellBegan) -> None:
        if event.spell.setting is Setting.PLATFORM:
            self.owe_report(event.spell, **_facts(event.spell))

    @on(CodeReturned)
    def _returned(self, event: CodeReturned) -> None:
        for spell in event.chain:
            if self.train.standing or not spell.moved_on:
                self.excuse(spell)

    @on(Departed)
    def _left_without_asking(self, _event: Departed) -> None:
        """That is one mistake, and `LeaveOnStopCode` names it."""
        self.owed.clear()

    @property
    def open(self) -> bool:
        return any(not ReportDue.overdue(self, due) for due in self.owed.values())

    def overdue(self, due: Due) -> bool:
        return super().overdue(due) and not self.now.calls.along_platform

    def tick(self) -> bool:
        super().tick()
        return bool(self.owed)


class CodeQuestion(RadioDue):
    """The answer falls due once the train has run over the circuit asked about, or met a stop code on it."""

    id = "code-question"

    def __init__(self, now: Situation, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._asked: set[str] = set()
        self._on = now.circuit

    @on(Heard)
    def _heard(self, event: Heard) -> None:
        if event.message.kind == "code_question":
            circuit = event.message.fields["circuit"]
            self._asked.add(circuit)
            if circuit == self._on:
                self._fall_due(circuit)

    @on(CircuitEntered)
    def _entered(self, event: CircuitEntered) -> None:
        self._fall_due(self._on)
        self._on = event.circuit

    @on(SpellEnded, SpellBegan)
    def _stop_code_there(self, event: SpellBegan | SpellEnded) -> None:
        """The report of that code is the answer, and its own rule judges it."""
        for circuit in event.spell.place.circuits if event.spell.place else ():
            if circuit in self._asked:
                self._asked.remove(circuit)
                self.excuse(circuit)

    @on(PermissiveCodeTold, FactsGiven)
    def _told(self, event: PermissiveCodeTold | FactsGiven) -> None:
        place = event.place if isinstance(event, PermissiveCodeTold) else None
        if isinstance(event, FactsGiven) and event.matter.topic == "als":
            place = event.matter.place
        for circuit in self._asked.intersection(place.circuits if place else ()):
            self._asked.remove(circuit)
            self.excuse(circuit)
            self.kept()

    @on(FalselyReported)
    def _answered_falsely(self, event: FalselyReported) -> None:
        """That is one mistake, and `FalseReport` names it."""
        if event.facts["topic"] == "als" and (circuit := event.facts.get("circuit")) in self._asked:
            self._asked.remove(circuit)
            self.excuse(circuit)

    def _fall_due(self, circuit: str) -> None:
        if circuit in self._asked:
            self.owe(circuit, circuit=circuit)

    def missed(self, key: Hashable, due: Due) -> None:
        self._asked.discard(str(key))
        super().missed(key, due)
