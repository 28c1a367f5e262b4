"""Half the air brakes cut out, or a failed train that has none (irp:II.20)."""

from __future__ import annotations

from math import inf

from trainer.rules.limits import LimitWhile
from trainer.rules.shapes import Rule
from trainer.rules.situation.authority import Repeated
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.units import KMH, KmH, Metres


def _weak(rule: Rule) -> bool:
    other = rule.train.partner
    return "half_brakes" in rule.now.lookout.faults or (
        other is not None and max(other.brakes_out, rule.train.brakes_out) > 0.5
    )


class SteepPermission(Rule):
    id = "steep-permission"

    _permitted = False
    _could_stop_by: Metres = inf

    @on(events.FaultNoticed)
    def _lost_on_the_move(self, event: events.FaultNoticed) -> None:
        if event.fault == "half_brakes":
            to_take_it_in = self.train.speed / KMH * self.figures.listening_time
            self._could_stop_by = self.train.travelled + to_take_it_in + self.now.room_to_slow()
            self.wake()

    def tick(self) -> bool:
        if self.train.travelled > self._could_stop_by and self.now.descent_here >= self.figures.steep_descent:
            self.require(self._permitted, cause=self.id)
            return False
        return not self._permitted

    @on(Repeated)
    def _repeated(self, event: Repeated) -> None:
        self._permitted = self._permitted or event.message.kind == "permission_steep"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        train, call = self.train, self.now.calls.current
        drawing_up = call is not None and not call.arrived
        if _weak(self) and not drawing_up and self.now.lookout.steepest_descent >= self.figures.steep_descent:
            in_charge = train.partner is None or train.leads
            if in_charge and any(each.drive.traction for each in train.formation):
                self.require(self._permitted, cause=self.id)


class SteepSpeed(LimitWhile):
    id = "steep-speed"

    _known_from_a_stand = False

    @on(events.Started, events.FaultNoticed)
    def _may_have_begun(self, event: events.Event) -> None:
        self._known_from_a_stand = isinstance(event, events.Started)
        self.wake()

    def limit(self) -> KmH | None:
        if not _weak(self) or (self.train.partner and not self.now.assistance.works_brakes):
            return None
        return self.figures.weak_brakes_speed if self.now.descent_here >= self.figures.steep_descent else inf

    def foreseen(self) -> bool:
        return self._known_from_a_stand
