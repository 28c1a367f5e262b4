"""Stands that some profiles call for, and what is owed during and after one."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from trainer.staff.driver.memory.part import Part
from trainer.world.codes import Code
from trainer.world.units import KmH, Seconds

if TYPE_CHECKING:
    from trainer.staff.driver.memory import Memory

IN_HAND: Seconds = 1


class Stands(Part):
    DUTIES = ("stand-time", "call-out-danger", "train-ahead-report", "moving-brake-test")

    def __init__(self, memory: Memory) -> None:
        super().__init__(memory)
        self.called_out: str | None = None
        self.sounded_stop = self.told_of_train = False
        self.brakes_untried = False
        self._applied_at: KmH | None = None
        self._waited_for: list[object] = []

    @property
    def _held_by(self) -> list[object]:
        """The «0» and the automatic signal that the train has still to stand for."""
        memory = self._memory
        loss, red = memory.codes.loss, memory.signals.red
        found: list[object] = []
        if red and red["type"] == "automatic" and red["name"] in memory.signals.stopped_at:
            found.append(red["name"])
        called_on = red and red["type"] != "automatic" and memory.signals.may_pass_red
        if loss and loss.code is Code.ZERO and not (loss.excused or called_on):
            found.append(loss)
        return [each for each in found if each not in self._waited_for]

    @property
    def owed(self) -> bool:
        return bool(self._held_by)

    def stood_out(self, loss: object) -> bool:
        return loss in self._waited_for

    def did(self, name: str, arguments: dict[str, Any]) -> None:
        view, red = self._view, self._memory.signals.red
        if name == "call_out" and red and arguments["what"] in ("red", "call_on"):
            self.called_out = red["name"]
        elif name == "horn" and arguments["pattern"] == "...":
            self.sounded_stop = True
        elif name == "report" and arguments["topic"] == "stop":
            self.told_of_train = True
        elif name == "valve":
            self._applied_at = view.speed if arguments["position"] else None

    def observe(self) -> None:
        view, memory, figures = self._view, self._memory, self._figures
        if memory.signals.red is None:
            self.called_out = None
        if not view.standing and not memory.help.stopped_short:
            self.sounded_stop = self.told_of_train = False
        if memory.owes("stand-time") and memory.stood_for >= figures.stand_time + IN_HAND:
            self._waited_for += self._held_by
        if memory.owes("moving-brake-test"):
            felt = self._applied_at and self._applied_at - view.speed > figures.running_test_drop + 1
            long_stand = memory.stood_for >= figures.long_stand_time - IN_HAND
            self.brakes_untried = long_stand or (self.brakes_untried and not felt)
