"""The routes of a line, derived from its track and signals."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from trainer.world.map_file import MAIN_TRACKS
from trainer.world.track import Line, Points, Section, Signal, TrackCircuit
from trainer.world.units import Metres

LONGEST: Metres = 1500
# A dead end with less room than this beyond its points is a catch siding, and no route leads there.
SHORTEST_DEAD_END: Metres = 100


class Lie(NamedTuple):
    """How points must lie, for as long as the route holds `circuit`."""

    points: Points
    reversed: bool
    circuit: TrackCircuit

    @property
    def detected(self) -> bool:
        """A crank can move points that a route has locked."""
        return self.points.detected and self.points.reversed == self.reversed


@dataclass(frozen=True, eq=False)
class Route:
    signal: Signal
    to: str
    circuits: tuple[TrackCircuit, ...]
    lies: tuple[Lie, ...]
    flank: tuple[Lie, ...]
    to_yard: bool

    @property
    def diverging(self) -> bool:
        return any(lie.reversed for lie in self.lies)

    @property
    def detected(self) -> bool:
        return all(lie.detected for lie in self.lies)

    @property
    def wrong_way(self) -> bool:
        return MAIN_TRACKS.get(self.to, self.signal.direction) != self.signal.direction

    @property
    def shunting(self) -> bool:
        return self.signal.role == "shunting" or not (self.to in MAIN_TRACKS or self.to_yard)

    @property
    def indication(self) -> str:
        """What a route indicator shows: the track's number or else its initial, or Д for the depot."""
        return "Д" if self.to_yard else "".join(filter(str.isdigit, self.to)) or self.to[0]


def derive_routes(line: Line) -> dict[Signal, dict[str, Route]]:
    """For each semi-automatic signal, the straightest route to each track that it leads to."""
    routes: dict[Signal, dict[str, Route]] = {}
    for signal in line.signals.values():
        if signal.semi_automatic:
            found = [_route(line, signal, *way) for way in _ways(signal, [signal.section], [])]
            found.sort(key=lambda route: -sum(lie.reversed for lie in route.lies))
            routes[signal] = {route.to: route for route in found}
    return routes


def _ways(signal: Signal, path: list[Section], lies: list[Lie]) -> Iterator[tuple[list[Section], list[Lie]]]:
    direction, section = signal.direction, path[-1]
    beyond = section.ends.get(direction)
    if len(path) > 1:
        ends_shunt = any(each.kind == "danger" and each.direction == direction for each in section.wayside)
        far = abs(section.end(direction) - signal.at) > LONGEST
        right_way = MAIN_TRACKS.get(section.track) == direction
        room = abs(section.end(direction) - (lies[-1].points.at if lies else signal.at))
        dead_end = beyond is None and room >= SHORTEST_DEAD_END
        if direction in section.signals or direction in section.berths or ends_shunt or dead_end:
            yield path[1:], lies
            return
        if far:
            yield from [(path[1:], lies)] * right_way
            return
    if isinstance(beyond, Section):
        yield from _ways(signal, [*path, beyond], lies)
    elif beyond is not None:
        for onto in (beyond.normal, beyond.reverse) if beyond.toe is section else (beyond.toe,):
            lie = Lie(beyond, beyond.reverse in (section, onto), onto.circuit)
            yield from _ways(signal, [*path, onto], [*lies, lie])


def _route(line: Line, signal: Signal, path: list[Section], lies: list[Lie]) -> Route:
    last, circuits = path[-1], list(dict.fromkeys(section.circuit for section in path))
    ends_at = last.signals.get(signal.direction)
    to_platform = any(last.low <= each.mark <= last.high for each in line.platforms_of(last.track))
    if MAIN_TRACKS.get(last.track) == signal.direction and not (
        to_platform or (ends_at and ends_at.semi_automatic)
    ):
        # Beyond the last points it is open line, which the codes protect.
        circuits = circuits[: circuits.index(lies[-1].circuit) + 1 if lies else 1]
    # A crossover that the route passes by must lead nothing into its side.
    flank = [Lie(lie.points.mate, False, lie.circuit) for lie in lies if lie.points.mate and not lie.reversed]
    return Route(signal, last.track, tuple(circuits), tuple(lies), tuple(flank), last.yard)
