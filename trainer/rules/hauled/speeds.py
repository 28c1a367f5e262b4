"""Speeds that the place, the move or the load sets (irp:VIII.3.14, VIII.8.10; pte-rail:15.16, 16.40)."""

from math import inf

from trainer.rules.hauled.situation import HauledRule, HauledSituation
from trainer.rules.limits import LimitWhile, ZoneLimit
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.contacts import nearest
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.track import Platform
from trainer.world.units import KmH, Metres


class StandingLimit(HauledRule, LimitWhile):
    """The shape "a limit whenever something holds", which the driver knows of beforehand."""

    def __init__(self, now: HauledSituation, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self.wake()

    def foreseen(self) -> bool:
        return True


class TopSpeed(StandingLimit):
    id = "top-speed"

    def limit(self) -> KmH:
        return float(self.figures.top_speed)


class ConsistSpeed(StandingLimit):
    id = "consist-speed"

    def limit(self) -> KmH | None:
        consist = self.train.duty.consist
        return float(getattr(self.figures, f"{consist}_speed")) if consist else None


class WrongDirectionSpeed(StandingLimit):
    id = "works-wrong-way-speed"

    def limit(self) -> KmH:
        return self.figures.works_wrong_way_speed if self.train.wrong_way else inf


class DescentSpeed(StandingLimit):
    id = "works-descent-speed"

    def limit(self) -> KmH:
        steep = self.now.descent_here >= self.figures.works_steep_descent
        return self.figures.works_descent_speed if steep else inf


class ShuntSpeed(StandingLimit):
    """On a call-on signal or an order, `PastAuthoritySpeed` holds the train lower."""

    id = "works-shunt-speed"

    def limit(self) -> KmH:
        return self.figures.works_shunt_speed if self.now.shunting.active else inf

    def foreseen(self) -> bool:
        return False


class YardSpeed(StandingLimit):
    id = "works-yard-speed"

    def limit(self) -> KmH:
        if not self.train.section.yard:
            return inf
        figures = self.figures
        return float(figures.works_yard_back_speed if self.train.setting_back else figures.works_yard_speed)


class NearObstacleSpeed(StandingLimit):
    id = "works-approach-speed"

    def limit(self) -> KmH:
        train, lookout, near = self.train, self.now.lookout, self.figures.works_approach_distance
        way = -train.direction if train.setting_back else train.direction
        other, section = nearest(train, way, near), train.end_section(way)
        buffer_stop = section.next(way) is None and abs(section.end(way) - train.end(way)) <= near
        obstacle = any(each.blocks and lookout.distance(each.at) <= near for each in lookout.hazards)
        stock = other is not None and other.train is not train.partner
        return self.figures.works_approach_speed if stock or buffer_stop or obstacle else inf


class CouplingSpeed(HauledRule):
    id = "coupling-speed"

    @on(events.Touched)
    def _touched(self, event: events.Touched) -> None:
        # A metro station's siding is not among the tracks of irp:VIII.8.10.
        section = self.train.section
        if section.track not in MAIN_TRACKS and (section.yard or self.now.line.main_line):
            gentle = event.speed <= self.figures.coupling_speed + self.figures.speed_tolerance
            self.require(gentle, cause=self.now.burst_of_speed(), speed=event.speed)


class PlatformSpeed(HauledRule):
    """Only a train that does not stop is bound, so it is judged as its tail leaves the platform."""

    id = "works-platform-speed"

    _platform: Platform | None = None
    _peak: KmH = 0.0
    _burst: object = None

    @on(events.PlatformEntered)
    def _entered(self, event: events.PlatformEntered) -> None:
        self._platform, self._peak = event.platform, 0.0
        self.wake()

    @on(events.Stopped)
    def _stopped(self, _event: events.Stopped) -> None:
        self._platform = None

    @property
    def ceiling(self) -> KmH:
        platform, figures = self._platform, self.figures
        if platform is None or platform.station.name == self.train.duty.bound_for:
            return inf
        return float(figures.platform_live_speed if self.train.live else figures.platform_dead_speed)

    def tick(self) -> bool:
        platform, train, figures = self._platform, self.train, self.figures
        if platform and (train.tail - platform.end) * train.direction > 0:
            limit = figures.platform_live_speed if train.live else figures.platform_dead_speed
            facts = {"station": platform.station.title, "peak": self._peak, "limit": limit}
            slow = self._peak <= limit + figures.speed_tolerance
            self.require(slow, "default", None if slow else self._burst, **facts)
            self._platform = None
        elif platform and train.speed > self._peak:
            self._peak = train.speed
            too_fast = train.speed > self.ceiling + figures.speed_tolerance
            self._burst = self.now.burst_of_speed() if too_fast else None
        return self._platform is not None


class _Zones(HauledRule, ZoneLimit):
    def from_here(self, length: Metres, speed: KmH) -> None:
        self.mark_out(0, length, speed).could_slow = True


class OccupiedTrackSpeed(_Zones):
    id = "works-occupied-track-speed"

    @on(events.PlatformEntered)
    def _entered(self, event: events.PlatformEntered) -> None:
        platform = event.platform
        if any(platform.alongside(each.tail) or platform.alongside(each.head) for each in self.now.others):
            self.from_here(self.train.stock.length, self.figures.works_occupied_speed)


class PointsSpeed(_Zones):
    id = "works-points-speed"

    @on(events.PointsPassed)
    def _passed(self, event: events.PointsPassed) -> None:
        if event.points.reverse in self.train.sections:
            self.from_here(self.train.stock.length, self.figures.works_points_speed)


class PeopleSpeed(_Zones):
    id = "works-people-speed"

    @on(events.HandSignalSeen)
    def _seen(self, event: events.HandSignalSeen) -> None:
        if event.worker.who == "gang":
            ahead = self.now.lookout.distance(event.worker.at)
            self.mark_out(ahead, self.train.stock.length, self.figures.works_people_speed)


class WaterSpeed(_Zones):
    id = "works-water-speed"

    @on(events.HazardSighted)
    def _sighted(self, event: events.HazardSighted) -> None:
        water, figures = event.hazard, self.figures
        if water.what == "water":
            in_the_open = self.now.line.alignment.in_the_open(water.at)
            speed = figures.works_water_open_speed if in_the_open else figures.works_water_speed
            speed = figures.works_deep_water_speed if water.level == "over_rail_head" else speed
            self.mark_out(self.now.lookout.distance(water.at), water.length + self.train.stock.length, speed)
