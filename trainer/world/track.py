"""The track graph, and what stands beside it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from trainer.world.alignment import Alignment
from trainer.world.map_file import StationSpec
from trainer.world.units import Direction, Metres

if TYPE_CHECKING:
    from trainer.world.train import Train

TOP_SPEED = 80


@dataclass(eq=False, slots=True)
class TrackCircuit:
    name: str
    sections: list[Section] = field(default_factory=list, repr=False)
    faults: list[str] = field(default_factory=list)

    def occupied(self, besides: Train | None = None) -> bool:
        return any(train is not besides for section in self.sections for train in section.trains)


@dataclass(eq=False, slots=True)
class Sign:
    name: str
    at: Metres
    direction: Direction
    value: str | None = None


@dataclass(eq=False, slots=True)
class Signal:
    """It stands at the joint where `section` ends."""

    name: str
    at: Metres
    direction: Direction
    semi_automatic: bool
    section: Section = field(repr=False)
    faults: list[str] = field(default_factory=list)


@dataclass(eq=False, slots=True)
class Platform:
    station: StationSpec
    track: str
    direction: Direction
    start: Metres
    end: Metres
    mark: Metres

    def alongside(self, at: Metres, margin: Metres = 0) -> bool:
        return (at - self.start) * self.direction >= -margin and (at - self.end) * self.direction <= margin

    def past_mark(self, at: Metres) -> Metres:
        return (at - self.mark) * self.direction


@dataclass(eq=False, slots=True)
class Points:
    name: str
    toe: Section = field(repr=False)
    normal: Section = field(repr=False)
    reverse: Section = field(repr=False)
    reversed: bool = False

    @property
    def lie(self) -> Section:
        return self.reverse if self.reversed else self.normal


@dataclass(eq=False, slots=True)
class Section:
    """An edge of the graph: plain track inside one circuit, between two chainages."""

    track: str
    low: Metres
    high: Metres
    circuit: TrackCircuit
    limit: int = TOP_SPEED
    coded: tuple[Direction, ...] = ()
    ends: dict[Direction, Section | Points] = field(default_factory=dict, repr=False)
    signals: dict[Direction, Signal] = field(default_factory=dict, repr=False)
    signs: list[Sign] = field(default_factory=list, repr=False)
    trains: list[Train] = field(default_factory=list, repr=False)

    def end(self, direction: Direction) -> Metres:
        return self.high if direction > 0 else self.low

    def next(self, direction: Direction) -> Section | None:
        """Where wheels would go; None at a buffer stop."""
        beyond = self.ends.get(direction)
        if isinstance(beyond, Points):
            return beyond.lie if beyond.toe is self else beyond.toe
        return beyond

    def leads_on(self, direction: Direction) -> bool:
        """False at a buffer stop, and at trailing points that lie against this section."""
        beyond = self.ends.get(direction)
        return self in (beyond.toe, beyond.lie) if isinstance(beyond, Points) else beyond is not None

    def onward(self, direction: Direction) -> Iterator[Section]:
        """This section and those after it, as the points lie now."""
        section: Section | None = self
        while section is not None:
            yield section
            section = section.next(direction)

    def holding(self, at: Metres, direction: Direction) -> Section:
        """The section onward from this one that holds `at`; the last one if the track ends first."""
        section = self
        for section in self.onward(direction):
            if (section.end(direction) - at) * direction > 0:
                break
        return section


@dataclass(eq=False)
class Line:
    alignment: Alignment
    tracks: dict[str, list[Section]] = field(default_factory=dict)
    circuits: dict[str, TrackCircuit] = field(default_factory=dict)
    points: dict[str, Points] = field(default_factory=dict)
    signals: dict[str, Signal] = field(default_factory=dict)
    platforms: dict[str, list[Platform]] = field(default_factory=dict)

    def section_at(self, track: str, at: Metres) -> Section:
        sections = self.tracks[track]
        return next((section for section in sections if at < section.high), sections[-1])

    def platform(self, station: str, track: str) -> Platform:
        return next(platform for platform in self.platforms[track] if platform.station.name == station)
