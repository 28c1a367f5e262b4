"""Which way the train is being worked after a failure (irp:III.1.12 to III.1.14, VII.25)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from trainer.rules.situation.authority import Repeated
from trainer.rules.watcher import Watcher, on
from trainer.world import events
from trainer.world.contacts import nearest

if TYPE_CHECKING:
    pass


@dataclass(frozen=True)
class FalseCodeSeen:
    """The code is permissive, and what is in plain sight shows that it should not be."""


class Equipment(Watcher):
    may_switch_off = False
    # With no ALS: a clear signal has been seen in block mode.
    on_block_signals = False
    withdrawn = False
    _false_code_seen = False

    @property
    def limited(self) -> bool:
        return self.train.on("limiter") and self.train.ars.on

    @property
    def ars_off(self) -> bool:
        """In the leading cab, in the right direction, with an ALS that works."""
        train = self.train
        return not (train.ars.on or train.no_als or train.wrong_way) and train.leads

    @property
    def by_signals_alone(self) -> bool:
        """With no ALS; and under some books, whatever it shows once both ARS sets are off."""
        if self.train.no_als:
            return True
        return self.withdrawn and "block-signals-only" in self.now.duties and self.ars_off

    @on(Repeated)
    def _repeated(self, event: Repeated) -> None:
        self.may_switch_off = self.may_switch_off or event.message.kind == "permission_ars_off"

    @on(events.FaultNoticed)
    def _noticed(self, event: events.FaultNoticed) -> None:
        both_sets = event.fault == "reserve_failed" and "ars_main_failed" in self.train.faults
        self.withdrawn = self.withdrawn or both_sets or event.fault in ("epk_failed", "als_failed")
        signal = self.now.lookout.next_signal
        self.on_block_signals = bool(signal and _clear_in_block_mode(self.now.aspect(signal).lights))

    @on(events.SignalSighted)
    def _sighted(self, event: events.SignalSighted) -> None:
        self.on_block_signals = self.on_block_signals or _clear_in_block_mode(event.aspect.lights)

    @on(events.CircuitEntered, events.CodeChanged, events.Started, events.DangerSignalSighted)
    def _entered(self, _event: events.Event) -> None:
        if "false_code" in self.train.section.circuit.faults and "false-code-stop" in self.now.duties:
            self.wake()

    def tick(self) -> bool:
        circuit = self.train.section.circuit
        if "false_code" not in circuit.faults or self._false_code_seen:
            return False
        if self.train.code.permissive and self._belied():
            self._false_code_seen = self.withdrawn = True
            self.now.publish(FalseCodeSeen())
        return True

    def _belied(self) -> bool:
        """A red at the end of this circuit, or a train on this circuit or the next."""
        train, lookout = self.train, self.now.lookout
        red, other = lookout.danger_signal, nearest(train, train.direction, lookout.line_of_sight)
        if red and red.section.circuit is train.section.circuit and self.now.aspect(red).lights == ("red",):
            return red.kind in ("automatic", "semi_automatic")
        circuits = {each.circuit for each in lookout.sections(other.gap)} if other else ()
        return 0 < len(circuits) <= 2


def _clear_in_block_mode(lights: tuple[str, ...]) -> bool:
    return "green" in lights or "yellow" in lights
