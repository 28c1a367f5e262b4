"""One subject of a driver's memory."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from trainer.world.radio import Message

if TYPE_CHECKING:
    from trainer.staff.driver.memory import Memory


class Part:
    def __init__(self, memory: Memory) -> None:
        self._memory = memory
        self._view, self._figures, self._notes = memory.view, memory.figures, memory.notes

    def observe(self) -> None:
        """A look round the cab."""

    def did(self, name: str, arguments: dict[str, Any]) -> None:
        """Whoever is in the seat has done this."""

    def heard(self, message: Message) -> None:
        """A message has arrived."""

    def agreed(self, message: Message) -> None:
        """The driver has read it back rightly."""
