"""Spells of «0», «ОЧ» or the two alternating, sorted into the cases that the book treats differently."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto
from typing import TYPE_CHECKING

from trainer.rules.situation.reports import Matter
from trainer.rules.watcher import Watcher, on
from trainer.world import events
from trainer.world.codes import Code
from trainer.world.units import Seconds

if TYPE_CHECKING:
    from trainer.rules.situation import Situation


class Setting(Enum):
    TUNNEL = auto()
    PLATFORM = auto()  # irp:III.1.9
    KNOWN_FAULT = auto()  # irp:III.1.11
    UNCODED = auto()  # outside ALS territory, isi:III.3
    AUTHORISED = auto()  # past a signal at danger, irp:III.2.6
    DRAWING_UP = auto()  # to a failed train, irp:III.6.11
    SECOND = auto()  # coupled behind another train, irp:III.6.20
    WRONG_WAY = auto()  # irp:III.4.1
    STABLED = auto()  # standing in a siding
    NO_ALS = auto()
    AWAITING = auto()  # a failed train, whose helper comes from ahead


# In these a stop code is only to be expected, and calls for neither a stop nor a report.
EXPECTED = (
    Setting.AUTHORISED,
    Setting.DRAWING_UP,
    Setting.SECOND,
    Setting.WRONG_WAY,
    Setting.STABLED,
    Setting.NO_ALS,
    Setting.AWAITING,
)


@dataclass(eq=False, kw_only=True)
class Spell(Matter):
    code: Code
    setting: Setting
    circuit: str
    # Spells that follow one another with no permissive code between them share this list.
    chain: list[Spell]
    lasted: bool = False
    moved_on: bool = False


@dataclass(frozen=True)
class SpellBegan:
    spell: Spell


@dataclass(frozen=True)
class SpellLasted:
    """It is not brief, or is of a kind that counts however brief."""

    spell: Spell


@dataclass(frozen=True)
class SpellEnded:
    spell: Spell


@dataclass(frozen=True)
class CodeReturned:
    chain: list[Spell]


class Spells(Watcher):
    def __init__(self, now: Situation) -> None:
        super().__init__(now)
        self.current: Spell | None = None
        self._entered_at: Seconds | None = None

    @on(events.CodeChanged)
    def _code_changed(self, event: events.CodeChanged) -> None:
        spell = self.current
        if spell is None or event.code is not spell.code:
            self._change(event.code)

    @on(events.CircuitEntered)
    def _entered(self, _event: events.CircuitEntered) -> None:
        # What the new circuit means for the spell is known only once its code has arrived.
        self._entered_at = self.now.time

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        spell = self.current
        if spell and spell.stopped_at is not None:
            if spell.stopped_at > spell.began or not spell.began or self.now.had_time_to_react(spell.began):
                spell.moved_on = True
            else:
                spell.stopped_at = (
                    None  # it caught the train as it was starting, so the stop is still to come
                )

    def tick(self) -> bool:
        if (spell := self.current) and spell.place:
            expected = spell.setting if spell.setting in EXPECTED else None
            if expected is not self._expected(spell.code) or (
                self._entered_at == self.now.time and not expected and self._left_its_setting(spell)
            ):
                self._change(spell.code)
            elif self._entered_at == self.now.time or not self.train.standing:
                spell.place.extend(self.now.circuit, self.train.head)
        spell = self.current
        if spell and not spell.lasted and self.now.since(spell.began) > self.figures.brief_time:
            self._last(spell)
        return spell is not None

    def _left_its_setting(self, spell: Spell) -> bool:
        if spell.setting is Setting.KNOWN_FAULT and not self._may_creep_on():
            return True
        return (spell.setting is Setting.UNCODED) != self._outside_als

    def _change(self, code: Code) -> None:
        before, self.current = self.current, None
        if before:
            before.ongoing = False
            before.stops_train = before.stops_train and before.lasted
            self.now.publish(SpellEnded(before))
        if not code.permissive:
            self._begin(code, before)
        elif before:
            self.now.publish(CodeReturned(before.chain))

    def _begin(self, code: Code, before: Spell | None) -> None:
        reports, setting, chain = self.now.reports, self._setting(code), before.chain if before else []
        spell = self.current = Spell(
            "als", code, reports.here(), code=code, setting=setting, circuit=self.now.circuit, chain=chain
        )
        spell.ongoing, spell.stops_train = True, setting in (Setting.TUNNEL, Setting.PLATFORM)
        # Telling of «0» does not tell of an «ОЧ» before it, which is the graver sign.
        spell.covers = [each for each in chain if code is not Code.ZERO or each.code is Code.ZERO]
        spell.silence = chain[0].silence if chain else spell.silence
        chain.append(spell)
        reports.add(spell)
        self.now.publish(SpellBegan(spell))
        after_zero = code is Code.ABSENT and before is not None and before.code is not Code.ABSENT
        if after_zero or code is Code.ALTERNATING or (before and before.lasted and before.code is code):
            self._last(spell)
        self.wake()

    @property
    def _stop_may_be_waived(self) -> bool:
        """A book that makes no exception of any «ОЧ» has none for the stop either (pte-ru:6.3, 18.18)."""
        return "every-och-report" not in self.now.duties

    @property
    def _outside_als(self) -> bool:
        section = self.train.section
        return not section.coded and (self._stop_may_be_waived or section.yard or self.now.shunting.active)

    def _may_creep_on(self) -> bool:
        """On circuits known to be faulty; and anywhere for a helper that leads (irp:III.6.19)."""
        leading_helper = self.train.partner is not None and self.now.assistance.role == "helper"
        known = self.now.circuit in self.now.authority.faulty_circuits
        return self._stop_may_be_waived and (leading_helper or known)

    def _expected(self, code: Code) -> Setting | None:
        train = self.train
        if self.now.equipment.by_signals_alone:
            return Setting.NO_ALS
        if not train.leads:
            return Setting.SECOND
        if train.wrong_way:
            return Setting.WRONG_WAY
        if code is Code.ALTERNATING:
            return None
        if self.now.assistance.role == "failed" and self.now.assistance.from_ahead:
            return Setting.AWAITING
        if self.now.assistance.stopped_short and not train.partner:
            return Setting.DRAWING_UP
        if train.standing and train.section.berths:
            return Setting.STABLED
        return Setting.AUTHORISED if self.now.authority.past_signal else None

    def _setting(self, code: Code) -> Setting:
        if expected := self._expected(code):
            return expected
        if code is Code.ALTERNATING:
            return Setting.TUNNEL
        if self._outside_als:
            return Setting.UNCODED
        if self.now.calls.along_platform:
            return Setting.PLATFORM
        # The waiver is for a train that comes in at the creeping speed; any other must stop as usual.
        creeping = self.train.speed <= self.figures.och_speed + self.figures.speed_tolerance
        waived = creeping and self._may_creep_on()
        return Setting.KNOWN_FAULT if waived else Setting.TUNNEL

    def _last(self, spell: Spell) -> None:
        spell.lasted = True
        self.now.publish(SpellLasted(spell))
