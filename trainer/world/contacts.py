"""What the end of a train touches, and what stands nearest to it."""

from typing import NamedTuple

from trainer.world.track import Points, Section
from trainer.world.train import Train
from trainer.world.units import Direction, Metres

# An estimate: this near their points, trains on the two legs are in each other's way.
FOULING: Metres = 12


class Contact(NamedTuple):
    """`other` is None at a buffer stop. Only trains that meet end to end can couple."""

    depth: Metres
    other: Train | None
    end_on: bool = False


class Neighbour(NamedTuple):
    """`way` leads from the train to it."""

    train: Train
    gap: Metres
    way: Direction


def contact(train: Train, way: Direction, moved: Metres) -> Contact | None:
    front, section = train.end(way), train.end_section(way)
    if (depth := (front - section.end(way)) * way) > 0:
        return Contact(depth, None)
    for other in section.trains:
        if other is not train and other is not train.partner and (other.end(way) - front) * way > 0:
            depth = (front - other.end(-way)) * way
            if depth > 0:
                return Contact(min(depth, moved), other, end_on=depth < 5)
    return _fouled(train, section, front, moved) if section.circuit.has_points else None


def _fouled(train: Train, section: Section, front: Metres, moved: Metres) -> Contact | None:
    for points in section.ends.values():
        if isinstance(points, Points) and section is not points.toe and abs(front - points.at) < FOULING:
            leg = points.normal if section is points.reverse else points.reverse
            for other in leg.trains:
                if (
                    other not in train.formation
                    and abs(other.middle - points.at) < other.stock.length / 2 + FOULING
                ):
                    return Contact(moved, other)
    return None


def nearest(train: Train, way: Direction, reach: Metres) -> Neighbour | None:
    front = train.end(way)
    for section in train.end_section(way).onward(way):
        beyond = section.trains and [
            each for each in section.trains if each is not train and (each.middle - front) * way > 0
        ]
        if beyond:
            other = min(beyond, key=lambda each: each.middle * way)
            gap = max(0.0, (other.end(-way) - front) * way)
            return Neighbour(other, gap, way) if gap <= reach else None
        if (section.end(way) - front) * way > reach:
            break
    return None


def neighbour(train: Train, reach: Metres) -> Neighbour | None:
    """The nearest train at either end."""
    found = filter(None, (nearest(train, way, reach) for way in (train.direction, -train.direction)))
    return min(found, key=lambda each: each.gap, default=None)
