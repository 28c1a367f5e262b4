"""What lies around the cab at one moment, by distance ahead. The pictures share it.

It holds nothing that the run can change, so a replay keeps one for every moment.
"""

from collections.abc import Iterator
from copy import copy
from math import ceil, sin
from typing import NamedTuple

from trainer.scenario.attempt import Attempt
from trainer.world.cab_view import Coupling, OtherTrain, StationAhead
from trainer.world.contacts import nearest, neighbour
from trainer.world.hauled_view import HauledView
from trainer.world.hazards import Hazard
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.on_foot import WALKING_REACH
from trainer.world.sights import Sight, Sights
from trainer.world.stock import Stock
from trainer.world.track import Platform, Points
from trainer.world.train import Train
from trainer.world.units import Metres, Seconds

CAR_BASE: Metres = 13
NEARBY: Metres = 450
# How far from the other train a driver stands who has walked to it.
BESIDE_IT: Metres = 4
# How far on a driver still has the place of a jolt in mind.
JOLT_RECALLED: Metres = 400
FLASH: float = 1.2  # s
# How far ahead a learner is shown what a driver could not see.
REVEALED: Metres = 150


class Hall(NamedTuple):
    near: Metres
    far: Metres
    side: int  # of the platform: -1 on the left
    platform: Platform


class Pool(NamedTuple):
    near: Metres
    far: Metres
    level: str


class Known(NamedTuple):
    """The part of the cab's view that the pictures need."""

    place: str | None
    standing: bool
    rolling_back: bool
    in_yard: bool
    station: StationAhead | None
    mirror: dict[str, bool] | None
    coupling: Coupling | None
    other_train: OtherTrain | None


class OwnTrain(NamedTuple):
    stock: Stock
    doors: float
    load: float
    # How crowded the platforms are, from 0 to 1.
    crowd: float
    front_lights: list[str]
    rear_lights: list[str]
    trailed_points: Points | None
    # Where each track circuit under the train begins, and its name.
    circuits: list[tuple[Metres, str]]


def _on_the_track(attempt: Attempt, what: str | None = None) -> list[Hazard]:
    """The view forgets a hazard once the cab is past its near end."""
    track = attempt.train.section.track
    found = (each for each in attempt.railway.hazards if each.present and each.section.track == track)
    return [each for each in found if what in (None, each.what)]


def jolt(attempt: Attempt) -> Hazard | None:
    """The last that the train has run over."""
    train = attempt.train
    past = {(train.head - each.at) * train.direction: each for each in _on_the_track(attempt, "jolts")}
    return next((past[metres] for metres in sorted(past) if 0 <= metres < JOLT_RECALLED), None)


def facing_back(train: Train) -> bool:
    """Whether the driver is at the tail, or at a train behind it."""
    if train.driver_at in ("couplers", "other_train"):
        other = neighbour(train, WALKING_REACH)
        return other is None or other.way != train.direction
    return train.driver_at == "rear_cab"


def _own_train(attempt: Attempt) -> OwnTrain:
    train, way = attempt.train, attempt.train.direction
    # Dark tail lights are a fault that a driver has to be told of, or to go and see.
    tail_seen = attempt.mode == "learn" or train.tail_lights_seen or facing_back(train)
    starts = (
        (way * min(way * each.end(-way) for each in section.circuit.sections), section.circuit.name)
        for section in train.sections
    )
    return OwnTrain(
        train.stock,
        max(train.doors.opening.values()),
        train.exchange.usual_load * train.carries_passengers,
        train.exchange.usual_load,
        (["white"] * train.headlights + ["red"] * train.red_lights(way)) * train.leads,
        ["red"] * (tail_seen and train.exposed(-way) and train.red_lights(-way)),
        train.trailed_points,
        list(starts),
    )


class Outlook:
    """From the leading cab; or, `on_foot`, from wherever the driver has gone."""

    def __init__(self, attempt: Attempt, on_foot: bool = False) -> None:
        train, line, view = attempt.train, attempt.railway.line, attempt.cab.view
        self.line, self.train = line, _own_train(attempt)
        self.view = Known(*(getattr(view, name) for name in Known._fields))
        self.night = train.stock.kind == "trolley"
        # The stop signals that protect the train, by distance from the cab.
        protection = view.protection if isinstance(view, HauledView) else {}
        self.protection = [
            metres if end == "head" else -train.stock.length - metres for end, metres in protection.items()
        ]
        self.place = view.place if on_foot else "cab"
        back = on_foot and facing_back(train)
        self.direction = -train.direction if back else train.direction
        # The side on which the other tracks lie: trains keep to the right.
        self.inner_side = -MAIN_TRACKS.get(view.track, self.direction) * self.direction
        self.time, self._clock_at_start = attempt.railway.time, attempt.stage.clock_at_start
        self.head = train.end(self.direction)
        self._velocity = train.drive.velocity * train.direction * self.direction * (not attempt.over)
        self._closing = 0.0
        self.reach = view.sight
        clear = attempt.railway.lookouts[train.number].line_of_sight
        # How far one sees through smoke or mist, if there is any.
        self.haze = clear if clear < line.alignment.sight(train.head, train.direction) else None
        self.headlights = train.headlights and not back
        ends = (train.head, train.tail) if view.place == "couplers" else ()
        # The signal that the driver is giving with a lamp.
        self.own_signal = next((each.signal for each in attempt.railway.workers if each.at in ends), None)
        self.other = self._other_train(attempt)
        self.sights: list[Sight] = []
        if back:
            self.sights = [self.other] if self.other and not self.other["ahead"] else []
        elif self.place in ("cab", "couplers", "other_train"):
            self.sights = self._ahead(view.ahead())
        self.unseen = self._unseen(attempt) if attempt.mode == "learn" and not on_foot else None
        if self.place == "other_train" and self.other:
            walked = max(0.0, self.other["distance"] - BESIDE_IT)
            self.head += self.direction * walked
            self.sights = [each for each in _nearer(self.sights, walked) if each["distance"] >= 0]
        halls = (self._hall(platform) for platform in line.platforms_of(view.track))
        self.halls = [hall for hall in halls if hall.near < NEARBY and hall.far > -NEARBY]
        self.pools: list[Pool] = []
        for water in _on_the_track(attempt, "water"):
            near = self.distance(water.at)
            if -water.length < near <= self.reach:
                self.pools.append(Pool(near, near + max(water.length, 3), water.level or "rail_foot"))
        self._lit, self._flashing = view.tunnel_lit, view.lights_flashing
        felt = jolt(attempt)
        self._jolting = (
            felt is not None and -self.distance(felt.at) < train.stock.length and not view.standing
        )
        self._survey()

    def later(self, seconds: Seconds) -> "Outlook":
        """The world moves in steps; the picture runs on between them."""
        then, run = copy(self), self._velocity * seconds
        then.time, then.head = self.time + seconds, self.head + self.direction * run
        if self.other:
            gap = max(0.0, self.other["distance"] - self._closing * seconds)
            then.other = self.other | {"distance": gap}
        if run or self._closing:
            then.sights = [
                then.other if then.other and old is self.other and self.place != "other_train" else new
                for old, new in zip(self.sights, _nearer(self.sights, run), strict=True)
            ]
            then.unseen = self.unseen and _nearer(self.unseen, run)
            then.halls = [each._replace(near=each.near - run, far=each.far - run) for each in self.halls]
            then.pools = [each._replace(near=each.near - run, far=each.far - run) for each in self.pools]
            if station := self.view.station:
                then.view = self.view._replace(station=station._replace(distance=station.distance - run))
            then._survey()
        return then

    @property
    def clock(self) -> Seconds:
        return self._clock_at_start + self.time

    @property
    def lit(self) -> bool:
        return self.time % FLASH < FLASH / 2 if self._flashing else self._lit

    @property
    def shake(self) -> Metres:
        """How far the cab is thrown up."""
        return 0.09 * sin(self.time * 31) * self._jolting

    def _other_train(self, attempt: Attempt) -> Sight | None:
        """As the driver sees it, placed from the end of this one that is nearer."""
        train, seen = attempt.train, self.view.other_train
        if seen is None or (found := neighbour(train, seen.gap + 1)) is None:
            return None
        them, way = found.train, found.way
        if not attempt.over:
            self._closing = way * (
                train.drive.velocity * train.direction - them.drive.velocity * them.direction
            )
        white = them.direction != way and them.headlights
        return {
            "kind": "train",
            "distance": max(0.0, seen.gap),
            "lights": ["red"] * them.red_lights(-way) + ["white"] * white,
            "ahead": seen.ahead,
            "doors": max(them.doors.opening.values()),
            **(
                {"stock": them.stock, "wagons": them.section.track not in MAIN_TRACKS}
                if them.stock.hauled
                else {}
            ),
        }

    def _ahead(self, seen: list[Sight]) -> list[Sight]:
        sights = []
        for each in seen:
            if each["kind"] == "train" and self.other and self.other["ahead"]:
                sights.append(self.other)
            elif each.get("what") != "jolts" and not (
                self.own_signal and each.get("staff") == "driver" and each["distance"] < 1
            ):
                sights.append(each)
        return sights

    def _unseen(self, attempt: Attempt) -> list[Sight]:
        railway, train = attempt.railway, attempt.train
        describe, track = Sights(railway, train), train.section.track
        there = [
            *map(describe.signal, railway.lookouts[train.number].signals_near[:3]),
            *(describe.hazard(each) for each in _on_the_track(attempt) if each.what != "jolts"),
            *(
                describe.worker(each)
                for each in railway.workers
                if each.section.track == track and each.shows(train.direction)
            ),
        ]
        if not train.partner and (other := nearest(train, train.direction, REVEALED)):
            there.append({"kind": "train", "distance": other.gap, "lights": []})
        seen = {(each["kind"], round(each["distance"])) for each in self.sights}
        beyond = (each for each in there if self.reach < each["distance"] < REVEALED)
        return [each for each in beyond if (each["kind"], round(each["distance"])) not in seen]

    def _survey(self) -> None:
        alignment = self.line.alignment
        self._pitch = alignment.slope(self.head - self.direction * CAR_BASE, self.head)
        self._height = alignment.height(self.head)
        self._bends: list[tuple[Metres, Metres, float]] = []
        for curve in alignment.curves:
            if curve.low - NEARBY < self.head < curve.high + NEARBY:
                near, far = sorted((self.distance(curve.low), self.distance(curve.high)))
                if far > 0:
                    self._bends.append((max(near, 0), far, self.direction * alignment.curvature(curve.low)))

    def in_the_open(self, distance: Metres) -> bool:
        return self.line.alignment.in_the_open(self.head + self.direction * distance)

    def portals(self) -> list[Metres]:
        return [self.distance(end) for stretch in self.line.alignment.surface for end in stretch]

    def distance(self, at: Metres) -> Metres:
        return (at - self.head) * self.direction

    def drift(self, distance: Metres) -> tuple[Metres, Metres]:
        """How far right of the cab's axis, and how far above it, the track lies at that distance."""
        right = 0.0
        for near, far, bend in self._bends:
            if distance > near:
                right += bend * ((distance - near) ** 2 - max(distance - far, 0) ** 2) / 2
        rise = self.line.alignment.height(self.head + self.direction * distance) - self._height
        return right, rise - self._pitch * distance

    def every(self, spacing: Metres, near: Metres, far: Metres) -> Iterator[tuple[int, Metres]]:
        """Things fixed to the line at even spacing: the number of each, and its distance."""
        along = self.head * self.direction
        for number in range(ceil((along + near) / spacing), ceil((along + far) / spacing)):
            yield number, number * spacing - along

    def hall_at(self, distance: Metres) -> Hall | None:
        for hall in self.halls:
            if hall.near <= distance < hall.far:
                return hall
        return None

    def _hall(self, platform: Platform) -> Hall:
        near, far = sorted((self.distance(platform.start), self.distance(platform.end)))
        side = (-1 if platform.station.platform == "left" else 1) * platform.direction * self.direction
        return Hall(near, far, side, platform)


def _nearer(sights: list[Sight], by: Metres) -> list[Sight]:
    return [each | {"distance": each["distance"] - by} for each in sights]
