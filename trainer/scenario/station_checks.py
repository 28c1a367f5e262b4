"""Checking a station officer's lesson against its map."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from trainer.content.document import Location
from trainer.content.language import _
from trainer.content.names import match
from trainer.scenario.station_file import AtStation
from trainer.world.map_file import PLATFORM_LENGTH
from trainer.world.maps import Map
from trainer.world.railway import Railway
from trainer.world.station.territory import Territory

# A site is this near the station, so that its boards are within a walk.
SITE_WITHIN = 800


@lru_cache(maxsize=4)
def _surveyed(plan: Map, station: str) -> Territory:
    return Territory(Railway(plan), station)


def deed_faults(
    where: Location, deed: AtStation, plan: Map, station: str | None
) -> Iterator[tuple[Location, str]]:
    """`station` is the map's name for the workplace, if the lesson has one."""
    if station is None:
        yield (*where, "officer"), _("This needs «seat: station» and a «workplace».")
        return
    territory = _surveyed(plan, station)
    neighbours = [name for each in territory.neighbours.values() for name in (each.title.uk, each.title.en)]
    named: dict[str, Iterable[str]] = {
        "track": list(deed.tracks(territory.tracks)),
        "points": territory.points,
        "toward_station": neighbours,
    }
    for key, known in named.items():
        name = getattr(deed, key)
        if name is not None and (name not in known if key == "track" else match(name, known) is None):
            message = _("«{name}» cannot be used at this station. Choose from: {names}.")
            yield (*where, key), message.format(name=name, names=", ".join(known) or "—")
    if deed.at and deed.track in territory.tracks:
        reach = PLATFORM_LENGTH / 2 if deed.officer == "person" else SITE_WITHIN
        start, end = plan.spec.extents()[deed.track or ""]
        room = 0 if deed.officer == "person" or deed.track not in territory.platforms else 130
        low, high = max(start + room, territory.centre - reach), min(end - room, territory.centre + reach)
        if not low <= deed.at.low <= deed.at.high + (deed.length.high if deed.length else 0) <= high:
            yield (
                (*where, "at"),
                _("Choose a place between {low:g} and {high:g} m.").format(low=low, high=high),
            )
