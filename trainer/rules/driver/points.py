"""Points that lie wrong, and what follows trailing them (irp:IV.4)."""

from __future__ import annotations

from trainer.rules.limits import ZoneLimit
from trainer.rules.shapes import ActDue, ReportDue, Rule, StopDue
from trainer.rules.situation.authority import Repeated
from trainer.rules.situation.reports import Matter
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.track import Points


class StopShortOfPoints(Rule):
    id = "points-stop"

    _could_stop = False

    @on(events.WrongPointsSighted)
    def _sighted(self, event: events.WrongPointsSighted) -> None:
        self._could_stop = self.now.room_to_slow() <= self.now.lookout.distance(event.points.at)

    @on(events.Stopped)
    def _stopped(self, _event: events.Stopped) -> None:
        if self.now.lookout.wrong_points:
            self._could_stop = True
            self.kept()

    @on(events.PointsPassed)
    def _ran_onto(self, event: events.PointsPassed) -> None:
        if self._could_stop and event.points is self.now.lookout.wrong_points:
            self.broken(points=event.points.name)


class PointsReport(ReportDue):
    id = "points-report"

    _wrong: Matter | None = None

    def _matter(self, what: str, points: Points) -> Matter:
        place = self.now.reports.here()
        place.extend(points.toe.circuit.name, points.at)
        matter = self.now.reports.add(Matter("hazard", what, place, stops_train=True))
        self.owe_report(matter, points=points.name)
        return matter

    @on(events.WrongPointsSighted)
    def _sighted(self, event: events.WrongPointsSighted) -> None:
        self._wrong = self._matter("points_wrong", event.points)

    @on(events.PointsTrailed)
    def _trailed(self, event: events.PointsTrailed) -> None:
        self.excuse(self._wrong)
        self._matter("points_trailed", event.points)


class TrailedStop(StopDue):
    id = "trailed-stop"

    _held = False

    @on(events.PointsTrailed)
    def _trailed(self, _event: events.PointsTrailed) -> None:
        self._held = True
        self.demand_stop(self.id)

    @on(Repeated)
    def _ordered(self, event: Repeated) -> None:
        self._held = self._held and event.message.kind != "order_clear_points"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        if self._held:
            self._held = False
            self.broken("moved", self.id)


class TrailedSecure(Rule):
    id = "trailed-secure"

    @on(events.CabLeft)
    def _left(self, _event: events.CabLeft) -> None:
        if self.train.trailed_points:
            self.require(self.train.on("parking_brake"), cause=self.id)


class TrailedPowerOff(Rule):
    id = "trailed-power-off"

    @on(events.Walked)
    def _walked(self, event: events.Walked) -> None:
        if event.to == "points" and self.train.trailed_points:
            self.require(not self.train.live, cause=self.id)


class TrailedInspect(ActDue):
    id = "trailed-inspect"

    @on(events.PointsTrailed)
    def _trailed(self, _event: events.PointsTrailed) -> None:
        self.owe("inspect", 2 * self.figures.prepare_time)

    @on(events.Walked)
    def _walked(self, event: events.Walked) -> None:
        if event.to == "points":
            self.done("inspect")


class TrailedSpeed(ZoneLimit):
    id = "trailed-speed"

    _points: Points | None = None

    @on(events.PointsTrailed)
    def _trailed(self, event: events.PointsTrailed) -> None:
        self._points = event.points

    @on(Repeated)
    def _ordered(self, event: Repeated) -> None:
        if event.message.kind == "order_clear_points" and self._points:
            self.mark_out(
                0,
                self.now.lookout.distance(self._points.at) + self.train.stock.length,
                self.figures.trailed_speed,
            )
