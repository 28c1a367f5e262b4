"""What the driver has been told. A message gives authority only once it is repeated rightly (irp:II.3)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from trainer.rules.watcher import Watcher, on
from trainer.world.events import Spoke
from trainer.world.radio import Message

if TYPE_CHECKING:
    from trainer.rules.situation import Situation


@dataclass(frozen=True)
class Repeated:
    message: Message


class Authority(Watcher):
    def __init__(self, now: Situation) -> None:
        super().__init__(now)
        self.faulty_circuits: set[str] = set()
        self._may_leave: set[str] = set()

    def may_leave(self, station: str) -> bool:
        return station in self._may_leave

    @on(Spoke)
    def _spoke(self, event: Spoke) -> None:
        original = event.message.original
        if original is None or not event.message.repeats_rightly:
            return
        if original.kind == "faulty_circuits":
            self.faulty_circuits.update(original.fields["circuits"])
        elif original.kind == "permission_to_leave":
            self._may_leave.add(original.about["station"])
        self.now.publish(Repeated(original))
