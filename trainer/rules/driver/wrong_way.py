"""Running in the wrong direction (irp:III.4)."""

from trainer.rules.driver.horn import HornRepeated
from trainer.rules.shapes import Rule, SpeedLimit
from trainer.rules.watcher import on
from trainer.world import events


class WrongWayAuthority(Rule):
    id = "wrong-way-authority"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        train = self.train
        if train.wrong_way and train.leads and train.drive.velocity > 0:
            self.require(self.now.authority.wrong_way_copy or self.now.on_a_route, cause=self.id)


class WrongWaySpeed(SpeedLimit):
    id = "wrong-way-speed"
    enforced_by_ars = False

    @on(events.Started, events.EndsChanged, events.Coupled)
    def _started(self, _event: events.Event) -> None:
        train, figures = self.train, self.figures
        if not train.wrong_way or train.partner:
            self.lift()
        elif self.now.assistance.role == "helper":
            self.impose(figures.wrong_way_occupied_speed, "occupied")
        elif train.carries_passengers or train.ars.on:
            self.impose(figures.wrong_way_speed, "with the ARS")
        else:
            self.impose(figures.wrong_way_empty_speed, "empty")


class WrongWayHorn(HornRepeated):
    id = "wrong-way-horn"

    def holds(self) -> bool:
        return self.train.wrong_way and not (self.train.partner or self.now.assistance.stopped_short)
