"""Stops that «0», «ОЧ» and the alternating code call for."""

from math import inf

from trainer.content.text import minutes
from trainer.rules.shapes import Rule, StopDue
from trainer.rules.situation.spells import Setting, Spell, SpellEnded, SpellLasted
from trainer.rules.watcher import on
from trainer.world.codes import Code
from trainer.world.events import Started
from trainer.world.units import KmH


class _CodeStop(StopDue):
    def stop_for(self, spell: Spell) -> None:
        if spell.stopped_at is not None:
            self.kept()
        else:
            self.demand_stop(("stop", spell.chain[0]), since=minutes(spell.began), circuit=spell.circuit)


class ZeroStop(_CodeStop):
    id = "zero-stop"

    @on(SpellLasted)
    def _lasted(self, event: SpellLasted) -> None:
        spell = event.spell
        # Once stopped for «ОЧ», a driver goes on until a permissive code, «0» or no «0» (irp:III.1.8).
        after_och = any(each.code is Code.ABSENT and each.lasted and each.stops_train for each in spell.chain)
        if spell.code is Code.ZERO and spell.setting is Setting.TUNNEL and not after_och:
            self.stop_for(spell)


class OchStop(_CodeStop):
    id = "och-stop"

    @on(SpellLasted)
    def _lasted(self, event: SpellLasted) -> None:
        if event.spell.code is Code.ABSENT and event.spell.setting is Setting.TUNNEL:
            self.stop_for(event.spell)


class AlternatingStop(_CodeStop):
    id = "alternating-stop"

    @on(SpellLasted)
    def _lasted(self, event: SpellLasted) -> None:
        if event.spell.code is Code.ALTERNATING:
            self.stop_for(event.spell)


class AlternatingStay(Rule):
    id = "alternating-stay"

    @on(SpellLasted)
    def _lasted(self, _event: SpellLasted) -> None:
        self.wake()

    @on(Started)
    def _started(self, _event: Started) -> None:
        spell = self.now.spells.current
        if spell and spell.code is Code.ALTERNATING and spell.moved_on:
            self.broken(cause=("stop", spell.chain[0]))

    @on(SpellEnded)
    def _ended(self, event: SpellEnded) -> None:
        self._stayed(event.spell)

    def close(self) -> None:
        self._stayed(self.now.spells.current)

    def _stayed(self, spell: Spell | None) -> None:
        if spell and spell.code is Code.ALTERNATING and spell.stopped_at is not None:
            self.kept()

    def tick(self) -> bool:
        return self.train.code is Code.ALTERNATING

    @property
    def ceiling(self) -> KmH:
        return 0 if self.train.code is Code.ALTERNATING else inf
