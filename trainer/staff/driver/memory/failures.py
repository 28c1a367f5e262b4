"""Failures of the train's safety equipment and of the signalling."""

from __future__ import annotations

from math import inf
from typing import TYPE_CHECKING, Any, Literal

from trainer.staff.driver.memory.part import Part
from trainer.world.radio import Message
from trainer.world.sights import Sight
from trainer.world.units import Seconds

if TYPE_CHECKING:
    from trainer.staff.driver.memory import Memory

GLANCES_EVERY: Seconds = 0.5


class Failures(Part):
    def __init__(self, memory: Memory) -> None:
        super().__init__(memory)
        self.faults: set[str] = set()
        self.may_switch_off = self.may_descend = False
        self.said_ready = self.asked_withdrawal = False
        self.block_asked = self.on_block_signals = False
        self.tail_lights_out = False
        self.false_code: Literal["held", "sent_on"] | None = None
        # With no ALS: the time until which the speed of a signal at danger is kept.
        self.slow_until: Seconds = -inf
        self._passed = 0
        self._glanced_at = -inf
        self._reported: set[str] = set()

    @property
    def no_als(self) -> bool:
        """Under some books the ALS counts for nothing once both ARS sets have failed."""
        faults = self.faults
        return "als_failed" in faults or (
            "reserve_failed" in faults and self._memory.owes("block-signals-only")
        )

    @property
    def pipe_burst(self) -> bool:
        view = self._view
        return "air_loss" in self.faults and view.pressures["pipe"] == 0 and view.pressures["reservoir"] > 1

    @property
    def cannot_brake(self) -> bool:
        return "no_brake_control" in self.faults or self.pipe_burst

    @property
    def withdrawn(self) -> bool:
        return bool(self.false_code) or not self.faults.isdisjoint(
            ("epk_failed", "reserve_failed", "als_failed")
        )

    def heard(self, message: Message) -> None:
        self.tail_lights_out = self.tail_lights_out or message.kind == "tail_lights_out"

    def agreed(self, message: Message) -> None:
        self.may_switch_off = self.may_switch_off or message.kind == "permission_ars_off"
        self.may_descend = self.may_descend or message.kind == "permission_steep"
        if message.kind == "proceed_slowly":
            self.false_code = "sent_on"

    def did(self, name: str, arguments: dict[str, Any]) -> None:
        if name == "report" and self._view.in_touch:
            topic = arguments["topic"]
            self.said_ready = self.said_ready or (topic == "ready" and self._view.switches["limiter"] == "on")
            self.asked_withdrawal = self.asked_withdrawal or topic == "withdrawal"
            self.block_asked = self.block_asked or arguments.get("what") == "block_wanted"

    def observe(self) -> None:
        view, had_als = self._view, not self.no_als
        self.faults = set(view.faults)
        glances = self._memory.since(self._glanced_at) >= GLANCES_EVERY
        self._glanced_at = view.time if glances else self._glanced_at
        signal = self._memory.signals.next if self.no_als or glances else None
        if self.no_als:
            if had_als:
                self._notes.add("block", what="block_wanted")
            self._with_no_als(signal)
        if signal:
            self._note_faults_of(signal)
        doubts = glances and self.false_code is None and self._memory.owes("false-code-stop")
        if doubts and view.als.permissive and self._code_is_belied():
            self.false_code = "held"
            self._notes.add("false_code", after_stopping=True, circuit=view.circuit)

    def _with_no_als(self, signal: Sight | None) -> None:
        view, lights = self._view, signal["lights"] if signal else ()
        self.on_block_signals = self.on_block_signals or "green" in lights or "yellow" in lights
        lit = signal and lights and (self.on_block_signals or signal["type"] == "automatic")
        if lit and self.block_asked and self._memory.owes("block-confirm") and self._first("block"):
            self._notes.add("block", what="block_is_on")
        if view.signals_passed != self._passed and (passed := view.last_signal):
            self._passed = view.signals_passed
            doubtful = passed.at_danger or passed.name in self._memory.signals.untrusted
            if doubtful or self.slow_until == inf:
                self.slow_until = inf if doubtful else view.time + self._figures.hold_time + 3

    def _note_faults_of(self, signal: Sight) -> None:
        clear = signal["call_on"] or (signal["lights"] and "red" not in signal["lights"])
        what = "dark_lamp" if signal["dark"] and signal["repeater"] else None
        what = "dark_indicator" if signal["indicator"] == "" and clear else what
        if what and self._first(signal["name"]):
            self._notes.add("signal_fault", signal=signal["name"], what=what)

    def _code_is_belied(self) -> bool:
        """No circuit sign stands before a red, or at most one before a train."""
        view, red = self._view, self._memory.signals.red
        if red and red["lights"] == ["red"] and red["type"] in ("automatic", "semi_automatic"):
            joint = view.next_sign("circuit")
            return joint is not None and joint["distance"] >= red["distance"] - 1
        other = None if view.alone else view.other_train
        if other is None or not other.ahead or view.coupling or view.place != "cab":
            return False
        gap = other.gap
        return sum(each.get("name") == "circuit" and each["distance"] <= gap for each in view.ahead()) <= 1

    def _first(self, key: str) -> bool:
        new = key not in self._reported
        self._reported.add(key)
        return new
