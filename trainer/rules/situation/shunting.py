"""Whether the train is shunting, and where it has been told to go (irp:IV.1)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from trainer.rules.watcher import Watcher, on
from trainer.world import events
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.units import Metres

if TYPE_CHECKING:
    pass


class Shunting(Watcher):
    # What the route indicator should show for the move that the driver was told of.
    indication: str | None = None

    @property
    def active(self) -> bool:
        train = self.train
        if self.indication or (train.section.track not in MAIN_TRACKS and not self._between_main_tracks):
            return True
        call = self.now.calls.current
        return train.duty.turns_back and call is not None and call.arrived and not train.platforms_ahead

    @property
    def _between_main_tracks(self) -> bool:
        train = self.train
        beyond = (each.track for each in self.now.lookout.sections(train.stock.length))
        return train.sections[0].track in MAIN_TRACKS and any(track in MAIN_TRACKS for track in beyond)

    @property
    def past_berth(self) -> Metres | None:
        """How far the cab is beyond the stop mark of its siding."""
        train = self.train
        marks = (section.berths.get(train.direction) for section in train.sections)
        return next(((train.head - mark) * train.direction for mark in marks if mark is not None), None)

    @property
    def at_berth(self) -> bool:
        return self.past_berth is not None and bool(self.past_berth >= -self.figures.mark_tolerance)

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        if event.message.kind == "shunt_to":
            self.indication = event.message.about["indication"]

    @on(events.SignalPassed)
    def _under_way(self, _event: events.SignalPassed) -> None:
        self.wake()

    def tick(self) -> bool:
        if self.train.section.track not in MAIN_TRACKS:
            self.indication = None
        return self.indication is not None
