"""Running in the wrong direction (irp:III.4)."""

from trainer.rules.driver.horn import HornRepeated
from trainer.rules.limits import SpeedLimit
from trainer.rules.shapes import Rule
from trainer.rules.situation.authority import PassedAtDanger
from trainer.rules.situation.calls import Departed
from trainer.rules.situation.spells import SpellLasted
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.codes import Code


class WrongWayAuthority(Rule):
    id = "wrong-way-authority"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        train = self.train
        if train.wrong_way and train.leads and train.drive.velocity > 0:
            self.require(self.now.authority.wrong_way is not None or self.now.on_a_route, cause=self.id)


class WrongWayEmpty(Rule):
    id = "wrong-way-empty"

    @on(Departed)
    def _departed(self, _event: Departed) -> None:
        paper = self.now.authority.wrong_way
        if paper and paper.kind == "copy_wrong_way" and self.train.wrong_way and not self.now.assistance.role:
            self.require(not self.train.carries_passengers)


class WrongWaySpeed(SpeedLimit):
    id = "wrong-way-speed"
    enforced_by_ars = False

    # On the way out the train met «ОЧ», or passed a signal at danger (irp:III.5.9).
    _doubtful = False

    @on(SpellLasted, PassedAtDanger)
    def _trouble(self, event: SpellLasted | PassedAtDanger) -> None:
        doubt = isinstance(event, PassedAtDanger) or event.spell.code is Code.ABSENT
        self._doubtful = self._doubtful or (doubt and not self.train.wrong_way)

    @on(events.Started, events.EndsChanged, events.Coupled)
    def _started(self, _event: events.Event) -> None:
        train, figures, paper = self.train, self.figures, self.now.authority.wrong_way
        if not train.wrong_way or train.partner:
            self.lift()
            return
        speed, two_way = figures.wrong_way_speed, paper and paper.kind == "copy_two_way"
        if self.now.assistance.role == "helper":
            speed = figures.wrong_way_occupied_speed
        elif two_way and train.duty.assistant:
            speed = figures.two_way_slow_speed if train.ars.on or self._doubtful else figures.two_way_speed
        elif not train.ars.on and not (two_way and self._doubtful):
            speed = figures.wrong_way_empty_speed
        speed = min(speed, paper.fields.get("speed", speed) if paper else speed)
        self.impose(speed, speed)


class WrongWayHorn(HornRepeated):
    id = "wrong-way-horn"

    def holds(self) -> bool:
        return self.train.wrong_way and not (self.train.partner or self.now.assistance.stopped_short)
