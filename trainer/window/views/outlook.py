"""What lies around the cab at the moment of drawing, by distance ahead. The pictures share it."""

from collections.abc import Iterator
from math import ceil, sin
from typing import NamedTuple

from trainer.scenario.attempt import Attempt
from trainer.world.contacts import neighbour
from trainer.world.hazards import Hazard
from trainer.world.on_foot import WALKING_REACH
from trainer.world.sights import Sight
from trainer.world.track import Platform
from trainer.world.train import Train
from trainer.world.units import STEP, Metres

CAR_BASE: Metres = 13
NEARBY: Metres = 450
# How far from the other train a driver stands who has walked to it.
BESIDE_IT: Metres = 4
# How far on a driver still has the place of a jolt in mind.
JOLT_RECALLED: Metres = 400
FLASH: float = 1.2  # s


class Hall(NamedTuple):
    near: Metres
    far: Metres
    side: int  # of the platform: -1 on the left
    platform: Platform


class Pool(NamedTuple):
    near: Metres
    far: Metres
    level: str


def _on_the_track(attempt: Attempt, what: str) -> list[Hazard]:
    """The view forgets a hazard once the cab is past its near end."""
    track = attempt.train.section.track
    found = attempt.railway.hazards
    return [each for each in found if each.what == what and each.present and each.section.track == track]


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


class Outlook:
    """From the leading cab; or, `on_foot`, from wherever the driver has gone."""

    def __init__(self, attempt: Attempt, on_foot: bool = False) -> None:
        train, line, view = attempt.train, attempt.railway.line, attempt.cab.view
        self.train, self.view, self.line = train, view, line
        self.place = view.place if on_foot else "cab"
        back = on_foot and facing_back(train)
        self.direction = -train.direction if back else train.direction
        # The world moves in steps; the picture runs on between them.
        between = 0.0 if attempt.over else STEP * attempt.between_steps
        run_on = train.drive.velocity * between
        self.time = attempt.railway.time + STEP * attempt.between_steps
        self.head = train.end(self.direction) + train.direction * run_on
        self.reach = view.sight
        clear = attempt.railway.lookouts[train.number].line_of_sight
        # How far one sees through smoke or mist, if there is any.
        self.haze = clear if clear < line.alignment.sight(train.head, train.direction) else None
        self.headlights = train.headlights and not back
        ends = (train.head, train.tail) if view.place == "couplers" else ()
        # The signal that the driver is giving with a lamp.
        self.own_signal = next((each.signal for each in attempt.railway.workers if each.at in ends), None)
        # The other train as the driver sees it, placed from the end of this one that is nearer.
        self.other: Sight | None = None
        if (seen := view.other_train) and (found := neighbour(train, seen.gap + 1)):
            them, way = found.train, found.way
            closing = way * (run_on * train.direction - them.drive.velocity * them.direction * between)
            white = them.direction != way and them.headlights
            self.other = {
                "kind": "train",
                "distance": max(0.0, seen.gap - closing),
                "lights": ["red"] * them.red_lights(-way) + ["white"] * white,
                "ahead": seen.ahead,
                "doors": max(them.doors.opening.values()),
            }
        self.sights: list[Sight] = []
        if back:
            self.sights = [self.other] if self.other and not self.other["ahead"] else []
        elif self.place in ("cab", "couplers", "other_train"):
            self.sights = self._ahead(run_on)
        if self.place == "other_train" and self.other:
            walked = max(0.0, self.other["distance"] - BESIDE_IT)
            self.head += self.direction * walked
            moved = (each | {"distance": each["distance"] - walked} for each in self.sights)
            self.sights = [each for each in moved if each["distance"] >= 0]
        halls = (self._hall(platform) for platform in line.platforms_of(train.section.track))
        self.halls = [hall for hall in halls if hall.near < NEARBY and hall.far > -NEARBY]
        self.pools: list[Pool] = []
        for water in _on_the_track(attempt, "water"):
            near = self.distance(water.at)
            if -water.length < near <= self.reach:
                self.pools.append(Pool(near, near + max(water.length, 3), water.level or "rail_foot"))
        self.lit = view.tunnel_lit
        if view.lights_flashing:
            self.lit = self.time % FLASH < FLASH / 2
        felt = jolt(attempt)
        over_it = felt is not None and -self.distance(felt.at) < train.stock.length and not view.standing
        # How far the cab is thrown up, in metres.
        self.shake = 0.09 * sin(self.time * 31) * over_it
        self._pitch = line.alignment.slope(self.head - self.direction * CAR_BASE, self.head)
        self._height = line.alignment.height(self.head)
        self._bends: list[tuple[Metres, Metres, float]] = []
        for curve in line.alignment.curves:
            near, far = sorted((self.distance(curve.low), self.distance(curve.high)))
            if far > 0 and near < NEARBY:
                self._bends.append((max(near, 0), far, self.direction * line.alignment.curvature(curve.low)))

    def _ahead(self, run_on: Metres) -> list[Sight]:
        sights = []
        for each in self.view.ahead():
            if each["kind"] == "train" and self.other and self.other["ahead"]:
                sights.append(self.other)
            elif each.get("what") != "jolts" and not (
                self.own_signal and each.get("staff") == "driver" and each["distance"] < 1
            ):
                sights.append(each | {"distance": each["distance"] - run_on})
        return sights

    def in_the_open(self, distance: Metres) -> bool:
        return self.line.alignment.in_the_open(self.head + self.direction * distance)

    def portals(self) -> list[Metres]:
        return [self.distance(end) for stretch in self.line.alignment.surface for end in stretch]

    def distance(self, at: Metres) -> Metres:
        return (at - self.head) * self.direction

    def drift(self, distance: Metres) -> tuple[Metres, Metres]:
        """How far right of the cab's axis, and how far above it, the track lies at that distance."""
        right = sum(
            bend * (max(distance - near, 0) ** 2 - max(distance - far, 0) ** 2) / 2
            for near, far, bend in self._bends
        )
        rise = self.line.alignment.height(self.head + self.direction * distance) - self._height
        return right, rise - self._pitch * distance

    def every(self, spacing: Metres, near: Metres, far: Metres) -> Iterator[tuple[int, Metres]]:
        """Things fixed to the line at even spacing: the number of each, and its distance."""
        along = self.head * self.direction
        for number in range(ceil((along + near) / spacing), ceil((along + far) / spacing)):
            yield number, number * spacing - along

    def hall_at(self, distance: Metres) -> Hall | None:
        return next((hall for hall in self.halls if hall.near <= distance < hall.far), None)

    def _hall(self, platform: Platform) -> Hall:
        near, far = sorted((self.distance(platform.start), self.distance(platform.end)))
        side = (-1 if platform.station.platform == "left" else 1) * platform.direction * self.direction
        return Hall(near, far, side, platform)
