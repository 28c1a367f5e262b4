"""Speeds that the cab code sets."""

from typing import ClassVar

from trainer.rules.limits import SpeedLimit
from trainer.rules.shapes import PedalDue, Rule
from trainer.rules.situation.spells import CodeReturned, Setting, Spell, SpellBegan, SpellEnded
from trainer.rules.watcher import on
from trainer.world.codes import Code
from trainer.world.events import CircuitEntered, CodeChanged, Started
from trainer.world.units import KmH, Metres, Seconds

# Where the stop code itself sets the speed, and no order or other clause does.
_BY_THE_CODE = (Setting.TUNNEL, Setting.PLATFORM, Setting.KNOWN_FAULT, Setting.DRAWING_UP)


class CodeSpeed(SpeedLimit):
    id = "code-speed"

    @on(CodeChanged)
    def _changed(self, event: CodeChanged) -> None:
        if event.code.permissive:
            self.impose(event.code.speed, event.code, code=event.code)
        else:
            self.lift()


class WarningCode(Rule):
    id = "warning-code"

    _warning: Code | None = None
    _slowed_by: Metres = 0.0

    def target(self, warning: Code) -> KmH | None:
        return warning.speed or None

    @on(CodeChanged)
    def _changed(self, event: CodeChanged) -> None:
        warning = event.warning if event.warning is not event.code else None
        target = warning and self.target(warning)
        if warning is not self._warning and target:
            self._slowed_by = self.train.travelled + self.now.room_to_slow(target)
        self._warning = warning

    @on(CircuitEntered)
    def _entered(self, event: CircuitEntered) -> None:
        warning, self._warning = self._warning, None
        if not warning or not (target := self.target(warning)):
            return
        if self.train.speed <= target + self.figures.speed_tolerance:
            self.kept()
        elif self.train.travelled >= self._slowed_by:
            self.broken(code=warning, circuit=event.circuit, speed=self.train.speed, limit=target)


class WarningStopCode(WarningCode):
    id = "warning-stop-code"

    def target(self, warning: Code) -> KmH | None:
        return None if warning.permissive else self.figures.warning_stop_speed


class _StopCodeSpeed(SpeedLimit):
    figure: ClassVar[str]

    def binds(self, spell: Spell) -> bool:
        raise NotImplementedError

    @on(SpellBegan)
    def _began(self, event: SpellBegan) -> None:
        if self.binds(event.spell):
            self.impose(getattr(self.figures, self.figure), event.spell)

    @on(SpellEnded)
    def _ended(self, _event: SpellEnded) -> None:
        self.lift()


class ZeroSpeed(_StopCodeSpeed):
    id, figure = "zero-speed", "zero_speed"

    def binds(self, spell: Spell) -> bool:
        return spell.code is Code.ZERO and spell.setting in _BY_THE_CODE


class OchSpeed(_StopCodeSpeed):
    id, figure = "och-speed", "och_speed"

    def binds(self, spell: Spell) -> bool:
        return spell.code is Code.ABSENT and spell.setting in _BY_THE_CODE


class UncodedSpeed(_StopCodeSpeed):
    id, figure = "uncoded-speed", "uncoded_speed"

    def binds(self, spell: Spell) -> bool:
        return spell.setting is Setting.UNCODED


class AuthoritySpeed(_StopCodeSpeed):
    id, figure = "authority-speed", "authority_speed"
    known_beforehand = True

    def binds(self, spell: Spell) -> bool:
        return spell.setting is Setting.AUTHORISED


class OchHold(SpeedLimit):
    id = "och-hold"
    enforced_by_ars = False

    _returned_at: Seconds | None = None

    @on(CodeReturned)
    def _returned(self, event: CodeReturned) -> None:
        # After changing ends it is another cab, which has come over no «ОЧ».
        if event.chain[-1].setting in (Setting.WRONG_WAY, Setting.SECOND, Setting.STABLED):
            return
        if any(spell.code is Code.ABSENT and spell.lasted for spell in event.chain):
            self._returned_at = self.now.time
            self.impose(self.figures.hold_speed, self._returned_at, code=self.train.code)

    def tick(self) -> bool:
        if self._returned_at is None or self.now.since(self._returned_at) >= self.figures.hold_time:
            self.lift()
            return False
        # On a stop code the same speed is another rule's to judge.
        return super().tick() if self.train.code.permissive else True


class PedalHeld(PedalDue):
    """Letting the pedal up is right for a driver who is braking; otherwise only the ARS stopped the train."""

    id = "pedal-held"
    settings: ClassVar[tuple[Setting, ...]] = (*_BY_THE_CODE, Setting.UNCODED)

    @on(Started, SpellBegan)
    def _under_way(self, _event: object) -> None:
        self.up_since = None
        self.wake()

    def tick(self) -> bool:
        spell, train = self.now.spells.current, self.train
        if spell is None or train.standing or spell.setting not in self.settings:
            return False
        creeping = spell.moved_on or spell.setting not in (Setting.TUNNEL, Setting.PLATFORM)
        if creeping and train.pedal:
            self.kept()
        if self.up_too_long(creeping):
            self.broken(cause=("pedal", spell.chain[0]), code=spell.code)
        return True


class AuthorityPedal(PedalHeld):
    id, settings = "authority-pedal", (Setting.AUTHORISED,)


class WrongWayPedal(PedalHeld):
    id, settings = "wrong-way-pedal", (Setting.WRONG_WAY,)


class CoupledPedal(PedalHeld):
    id, settings = "coupled-pedal", (Setting.SECOND,)
