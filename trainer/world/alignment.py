"""Gradients, curves and open stretches. Every track of a line shares them, by chainage."""

from bisect import bisect_right
from collections.abc import Iterable
from math import sqrt

from trainer.world.map_file import Curve, Gradient, Span
from trainer.world.units import Direction, Metres

# Estimates: the reach of the eye in a straight tunnel, and the distance from the eye to the wall.
SIGHT: Metres = 400
WALL: Metres = 2.4
SEARCH_STEP: Metres = 2


class Alignment:
    def __init__(
        self, gradients: Iterable[Gradient], curves: Iterable[Curve], surface: Iterable[Span] = ()
    ) -> None:
        self.surface = [(each.low, each.high) for each in surface]
        self._breaks: list[Metres] = [-1e9]
        self._heights: list[Metres] = [0.0]
        self._slopes = [0.0]
        for each in sorted(gradients, key=lambda each: each.low):
            slope, height = each.per_mille / 1000, self._heights[-1]
            self._breaks += [each.low, each.high]
            self._heights += [height, height + slope * (each.high - each.low)]
            self._slopes += [slope, 0.0]
        self.curves = sorted(curves, key=lambda each: each.low)
        edges = (at for each in self.curves for at in (each.low, each.high))
        self._changes = sorted({*self._breaks, *edges, *(at for span in self.surface for at in span), 1e9})
        self._curve_starts = [each.low for each in self.curves]
        walled = [each for each in self.curves if not self.in_the_open((each.low + each.high) / 2)]
        self._first_seen: dict[tuple[Metres, Direction], Metres] = {}
        # For each direction: where a curve begins and ends along it, and how far one sees inside it.
        self._blind = {
            way: sorted(
                (*sorted((each.low * way, each.high * way)), sqrt(8 * each.radius * WALL)) for each in walled
            )
            for way in (1, -1)
        }

    def height(self, at: Metres) -> Metres:
        index = bisect_right(self._breaks, at) - 1
        return self._heights[index] + self._slopes[index] * (at - self._breaks[index])

    def slope(self, start: Metres, end: Metres) -> float:
        """The mean rise for each metre travelled from `start` to `end`."""
        return (self.height(end) - self.height(start)) / abs(end - start)

    def even_for(self, at: Metres, direction: Direction) -> Metres:
        """How far from there the gradient, the curve and the roof all stay as they are."""
        index = bisect_right(self._changes, at)
        return self._changes[index] - at if direction > 0 else at - self._changes[index - 1]

    def gradient_at(self, at: Metres) -> float:
        """The rise for each metre of rising chainage."""
        return self._slopes[bisect_right(self._breaks, at) - 1]

    def steepest_descent(self, start: Metres, end: Metres) -> float:
        """Per mille, on the way from `start` to `end`."""
        first, last = sorted(bisect_right(self._breaks, at) - 1 for at in (start, end))
        way = 1 if end > start else -1
        return round(max(-1000 * way * slope for slope in self._slopes[first : last + 1]), 6)

    def in_the_open(self, at: Metres) -> bool:
        return bool(self.surface) and any(low <= at < high for low, high in self.surface)

    def curvature(self, at: Metres) -> float:
        """1/radius; positive where the line bends to the right as chainage rises."""
        index = bisect_right(self._curve_starts, at) - 1
        if index < 0 or at >= (curve := self.curves[index]).high:
            return 0.0
        return (1 if curve.turn == "right" else -1) / curve.radius

    def sight(self, at: Metres, direction: Direction) -> Metres:
        """How far a driver sees before the inner wall of a curve hides the track."""
        reach = SIGHT
        for start, end, chord in self._blind[direction]:
            near = start - at * direction
            if near >= SIGHT:
                break
            if end - at * direction > chord / 2:
                reach = min(reach, max(chord, near + chord / 2))
        return reach

    def first_seen(self, at: Metres, direction: Direction) -> Metres:
        """From further off than this, that place is hidden."""
        if (at, direction) not in self._first_seen:
            far = SIGHT
            while self.sight(at - far * direction, direction) < far - 2 * SEARCH_STEP:
                far -= SEARCH_STEP
            self._first_seen[at, direction] = far + SEARCH_STEP
        return self._first_seen[at, direction]
