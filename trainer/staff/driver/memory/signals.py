"""Signals: those stopped at, those that may be passed at danger, and those that have been."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from trainer.staff.driver.memory.part import Part
from trainer.world.radio import Message
from trainer.world.sights import Sight
from trainer.world.units import Metres, Seconds

if TYPE_CHECKING:
    from trainer.staff.driver.memory import Memory

HELD_AT_PLATFORM: Seconds = 20
WAVED_WITHIN: Metres = 50


class Signals(Part):
    def __init__(self, memory: Memory) -> None:
        super().__init__(memory)
        self.red: Sight | None = None
        self.stopped_at: set[str] = set()
        self.sounded_for: set[str] = set()
        self.heard_order_for: set[str] = set()
        self.next: Sight | None = None
        self.holds_wrong_copy = False
        self.untrusted: set[str] = set()
        # Past a signal on authority, until a permissive code; and past one with none.
        self.beyond_one = False
        self.overran = False
        self._may_pass: set[str] = set()
        self._noted: set[str] = set()
        self._passed = 0

    def may_pass(self, name: str, kind: str, role: str | None, call_on: bool) -> bool:
        if kind == "automatic":
            return role != "exit" or self._memory.visit.may_leave
        return kind in ("semi_automatic", "extra_danger") and (call_on or name in self._may_pass)

    @property
    def may_pass_red(self) -> bool:
        red = self.red
        return red is not None and self.may_pass(red["name"], red["type"], red["role"], red["call_on"])

    def permit(self, names: list[str]) -> None:
        self._may_pass.update(names)

    def means_nothing(self, kind: str) -> bool:
        """irp:III.4.15."""
        return (
            self._memory.moves.authority is not None
            and self._view.wrong_way
            and kind in ("semi_automatic", "danger")
        )

    def heard(self, message: Message) -> None:
        fields = message.fields
        if message.kind == "order_to_pass":
            self.heard_order_for.update(fields["signals"])
        elif message.kind == "signal_warning":
            self.untrusted.update(fields["signals"])
        elif message.kind == "copy_void":
            self.holds_wrong_copy = False
        elif message.kind == "copy_to_pass":
            ours = fields["train"] == self._view.duty.number
            self.holds_wrong_copy = not (ours and set(fields["signals"]) <= set(self._view.route_signals))
            self._may_pass.update(fields["signals"] if ours else ())
            if self.holds_wrong_copy:
                self._notes.add("paper", what="wrong_signal" if ours else "wrong_train")

    def agreed(self, message: Message) -> None:
        if message.kind == "order_to_pass":
            self._may_pass.update(message.fields["signals"])
        elif "passing" in message.fields:
            self._may_pass.add(message.fields["passing"])
        elif message.kind == "order_past_signal":
            self.overran, self.beyond_one = False, True

    def did(self, name: str, arguments: dict[str, Any]) -> None:
        if name == "horn" and arguments["pattern"].startswith(".-") and self.red:
            self.sounded_for.add(self.red["name"])

    def observe(self) -> None:
        view = self._view
        if view.signals_passed != self._passed:
            self._passed = view.signals_passed
            self._note_passing()
        self.beyond_one = self.beyond_one and not view.als.permissive
        self.red = view.red_signal
        self.next = signal = view.next_signal
        if signal and signal["name"] in self.untrusted:
            # Whatever it shows, it is stopped at, and passed only on the dispatcher's word.
            self.red = signal | {"type": "semi_automatic", "untrusted": signal != self.red}
        if (
            self.red
            and self.red["distance"] < WAVED_WITHIN
            and self._memory.moves.waved_on
            and self._memory.moves.shunting
        ):
            self._may_pass.add(self.red["name"])
        if self.red is None:
            self._noted.clear()
        if view.standing:
            self._note_standing()

    def _note_passing(self) -> None:
        passed = self._view.last_signal
        if passed is None:
            return
        if passed.at_danger and not self.means_nothing(passed.type):
            self.beyond_one = self.may_pass(passed.name, passed.type, passed.role, passed.call_on)
            self.overran = not self.beyond_one
            for note in [
                each
                for each in self._notes.untold
                if each.facts == {"topic": "signal", "signal": passed.name}
            ]:
                self._notes.drop(note)
            if self.overran or self._memory.owes("authorised-pass-report"):
                self._notes.add("signal", self.overran, signal=passed.name, passed=True)
        elif self._memory.failures.no_als:
            self.beyond_one = False
        for names in (self.stopped_at, self.sounded_for, self.heard_order_for, self._may_pass, self._noted):
            names.discard(passed.name)

    def _note_standing(self) -> None:
        view, red, near = self._view, self.red, self._figures.signal_stop_distance
        self.stopped_at.update(each["name"] for each in (red, self.next) if each and each["distance"] <= near)
        if not red or red["distance"] > near or red["name"] in self._noted:
            return
        held = not view.berthed or self.may_pass_red or self._memory.stood_for > HELD_AT_PLATFORM
        if red["type"] == "automatic":
            held = held and self._memory.stood_for >= (self._figures.given("stand_time") or 0)
        if held and not (view.in_berth or (view.wrong_way and red["type"] != "extra_danger")):
            self._noted.add(red["name"])
            self._notes.add("signal", signal=red["name"])
