"""Where a train can stand on a siding, clear of its points."""

from collections.abc import Iterator
from typing import NamedTuple

from trainer.world.map_file import MapFile, Siding
from trainer.world.units import Direction, Metres

# Estimates; real signalling plans are not public.
POINTS_TO_SIGNAL: Metres = 14
BERTH: Metres = 138
MARK_TO_BERTH_END: Metres = 26


class Berth(NamedTuple):
    """`direction` leads into it. Its signal faces the other way, at the first joint."""

    direction: Direction
    joints: tuple[Metres, Metres]
    mark: Metres


def berths(spec: MapFile, siding: Siding) -> Iterator[Berth]:
    places = (place for each in spec.crossovers for place in (each.start, each.end))
    points = [place.at for place in places if place.track == siding.name]
    for direction, last, end in ((1, max, siding.high), (-1, min, siding.low)) if points else ():
        start = last(points) + direction * POINTS_TO_SIGNAL
        if (end - start) * direction >= BERTH:
            far = start + direction * BERTH
            yield Berth(direction, (start, far), far - direction * MARK_TO_BERTH_END)
