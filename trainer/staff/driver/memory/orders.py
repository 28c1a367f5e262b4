"""What the dispatcher has asked and told."""

from __future__ import annotations

from typing import TYPE_CHECKING

from trainer.staff.driver.memory.part import Part
from trainer.world.radio import Message

if TYPE_CHECKING:
    from trainer.staff.driver.memory import Memory


class Orders(Part):
    def __init__(self, memory: Memory) -> None:
        super().__init__(memory)
        self.faulty_circuits: set[str] = set()
        self.told_to_stop = False
        self._asked_about: list[str] = []

    def heard(self, message: Message) -> None:
        if message.kind == "code_question":
            self._asked_about.append(message.fields["circuit"])
        elif message.kind == "stop_order":
            self.told_to_stop = True
            self._notes.add("done", after_stopping=True)

    def agreed(self, message: Message) -> None:
        if message.kind == "faulty_circuits":
            self.faulty_circuits.update(message.fields["circuits"])
        elif message.kind in ("proceed", "resume", "assist", "assist_silent", "order_wrong_way"):
            self.told_to_stop = False

    def observe(self) -> None:
        view = self._view
        if self._asked_about and view.circuit in self._asked_about:
            self._asked_about.remove(view.circuit)
            if view.als.permissive:
                self._notes.add("als", indication=view.als.value, circuit=view.circuit)
