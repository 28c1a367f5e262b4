"""The wrong line of a railway, by the cab signal. These rest on the unofficial notes alone (ab:1.2)."""

from math import inf

from trainer.rules.hauled.signals import PastRedSpeed
from trainer.rules.hauled.situation import BlockEntered, HauledRule
from trainer.rules.limits import ZoneLimit
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.track import Signal
from trainer.world.units import KMH, KmH


class CabSignalSpeed(HauledRule, ZoneLimit):
    """The driver is given the room that the gentlest braking takes."""

    id = "wrong-line-speed"

    _new_block_at = -inf

    @on(events.BlockLeft)
    def _new_block(self, _event: events.BlockLeft) -> None:
        self._new_block_at = self.now.time

    @on(events.CabLightChanged)
    def _changed(self, event: events.CabLightChanged) -> None:
        self._zones = ()
        end, figures = self.now.block_ends.get(self.train), self.figures
        if end is None or end.direction == self.train.direction:
            return
        # A stop light that comes on in the middle of a block has no figure.
        if event.light == "yellow":
            self._slow_to(figures.wrong_line_yellow_speed)
        elif event.light == "yellow_red" and self._new_block_at == self.now.time:
            self._slow_to(figures.wrong_line_stop_speed)

    def _slow_to(self, limit: KmH) -> None:
        speed, figures = self.train.speed / KMH, self.figures
        room = max(0.0, speed**2 - (limit / KMH) ** 2) / (2 * figures.gentle_braking)
        self.mark_out(room + speed * figures.reaction_time, inf, limit).could_slow = True


class BlockEndStop(HauledRule):
    """A stop light that comes on inside braking distance is not the driver's fault."""

    id = "wrong-line-stop"

    _could_stop_by = -inf

    @on(events.CabLightChanged)
    def _changed(self, event: events.CabLightChanged) -> None:
        if event.light == "yellow_red" and self.now.authority.past is None:
            self._could_stop_by = self.train.travelled + self.now.room_to_slow()

    @on(BlockEntered)
    def _entered(self, event: BlockEntered) -> None:
        if event.on_stop_light and self.train.travelled >= self._could_stop_by:
            stood = self.now.authority.stood_near(event.signal.at)
            self.require(stood, cause=event.signal, signal=event.signal.name, speed=self.train.speed)


class PastBlockEndSpeed(PastRedSpeed):
    id = "wrong-line-past-speed"

    def binds_after(self, signal: Signal) -> bool:
        return signal.direction != self.train.direction

    @on(BlockEntered)
    def _entered(self, event: BlockEntered) -> None:
        self._under_control = self.now.authority.stood_near(event.signal.at)
        self.wake()


class EntrySpeed(HauledRule, ZoneLimit):
    id = "wrong-line-entry-speed"

    @on(events.SignalPassed)
    def _passed(self, event: events.SignalPassed) -> None:
        if self.train.wrong_way and event.signal.role == "entrance" and not event.aspect.forbids:
            self.mark_out(0, self.train.stock.length, self.figures.wrong_line_entry_speed).could_slow = True
