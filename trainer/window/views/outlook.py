"""What lies around the cab at the moment of drawing, by distance ahead. The pictures share it."""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from trainer.scenario.attempt import Attempt
from trainer.world.sights import Sight
from trainer.world.track import Platform
from trainer.world.units import STEP, Metres

CAR_BASE: Metres = 13
NEARBY: Metres = 450


class Hall(NamedTuple):
    near: Metres
    far: Metres
    side: int  # of the platform: -1 on the left
    platform: Platform


class Outlook:
    def __init__(self, attempt: Attempt) -> None:
        train, line = attempt.train, attempt.railway.line
        self.train, self.view, self.line = train, attempt.cab.view, line
        self.direction = train.direction
        # The world moves in steps; the picture runs on between them.
        run_on = 0.0 if attempt.over else train.drive.velocity * STEP * attempt.between_steps
        self.time = attempt.railway.time + STEP * attempt.between_steps
        self.head = train.head + train.direction * run_on
        self.reach = self.view.sight
        self.sights: list[Sight] = [
            each | {"distance": each["distance"] - run_on} for each in self.view.ahead()
        ]
        halls = (self._hall(platform) for platform in line.platforms_of(train.section.track))
        self.halls = [hall for hall in halls if hall.near < NEARBY and hall.far > -NEARBY]
        self._pitch = line.alignment.slope(self.head - self.direction * CAR_BASE, self.head)
        self._height = line.alignment.height(self.head)
        self._bends: list[tuple[Metres, Metres, float]] = []
        for curve in line.alignment.curves:
            near, far = sorted((self.distance(curve.low), self.distance(curve.high)))
            if far > 0 and near < NEARBY:
                self._bends.append((max(near, 0), far, self.direction * line.alignment.curvature(curve.low)))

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
