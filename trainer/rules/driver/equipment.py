"""Safety devices and lights that a driver can switch off."""

from trainer.rules.shapes import Rule
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.units import Metres


class _Running(Rule):
    """The shape "do not run while something is so". A short slip that is put right is let pass."""

    _wrong_from: Metres | None = None

    def wrong(self) -> bool:
        raise NotImplementedError

    @on(events.Started, events.Switched)
    def _may_have_begun(self, _event: events.Event) -> None:
        self.wake()

    def tick(self) -> bool:
        if not self.wrong():
            self._wrong_from = None
            return False
        if self._wrong_from is None:
            self._wrong_from = self.train.travelled
        elif abs(self.train.travelled - self._wrong_from) > self.figures.slip_distance:
            self.broken(cause=self.id)
        return not self.train.standing


class ArsKeptOn(_Running):
    """It may be off once failed, in the second of two trains, and when empty on a free line the wrong way."""

    id = "ars-on"

    def wrong(self) -> bool:
        train = self.train
        if train.ars.on or not train.leads:
            return False
        if train.wrong_way and train.partner:
            return False
        if train.wrong_way:
            paper = self.now.authority.wrong_way
            if paper and paper.kind in ("copy_two_way", "permit_wrong_way"):
                return not train.duty.assistant
            return self.now.assistance.role == "helper" or train.carries_passengers
        return not ({"ars_main_failed", "ars_reserve_failed"} <= set(train.faults) or train.no_als)


class UavaKeptOn(_Running):
    id = "uava-on"

    def wrong(self) -> bool:
        return not self.train.on("uava") and "trip_valve_stuck" not in self.train.faults


class HeadLights(_Running):
    id = "head-lights"

    def wrong(self) -> bool:
        return (
            self.train.leads
            and not self.train.on("headlights")
            and (self.now.in_tunnel or self.train.wrong_way)
        )
