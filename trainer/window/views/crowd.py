"""Where passengers stand on a platform. Every picture shows the same people."""

from functools import lru_cache
from random import Random
from typing import NamedTuple

from trainer.window.views.outlook import Hall, Outlook
from trainer.window.views.sprites import PASSENGER_KINDS
from trainer.world.units import Metres

FULLEST = 70


class Waiting(NamedTuple):
    along: Metres
    from_edge: Metres
    kind: int


def waiting(outlook: Outlook, hall: Hall) -> tuple[Waiting, ...]:
    """The farthest first; `along` is from the near end. All are behind the line, where they are safe."""
    count = 0 if outlook.night else round(FULLEST * (0.1 + 0.9 * outlook.train.crowd))
    return _placed(hall.platform.station.name, round(hall.far - hall.near), count)


@lru_cache(maxsize=8)
def _placed(station: str, length: int, count: int) -> tuple[Waiting, ...]:
    chance = Random(station)
    people = (
        Waiting(chance.uniform(3, length - 8), chance.uniform(1.1, 2.8), chance.randrange(PASSENGER_KINDS))
        for _ in range(count)
    )
    return tuple(sorted(people, reverse=True))
