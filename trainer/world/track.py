"""The track graph, and what stands beside it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from trainer.world.alignment import Alignment
from trainer.world.map_file import MAIN_TRACKS, StationSpec
from trainer.world.units import Direction, Metres, Side

if TYPE_CHECKING:
    from trainer.world.train import Train

TOP_SPEED = 80
NEAR: Metres = 1000
_UNDETECTED = frozenset(("no_detection", "blade_open"))


@dataclass(eq=False, slots=True)
class Gate:
    """A metal gate that can close the tunnel."""

    name: str
    at: Metres
    faults: list[str] = field(default_factory=list)


@dataclass(eq=False, slots=True)
class Haul:
    """One track from a station's exit to the next one's: what is switched by that length."""

    name: str
    block_on: bool = False
    power_on: bool = True
    lights: set[str] = field(default_factory=set)
    visibility: Metres = 30  # while it has the fault `poor_visibility`
    faults: list[str] = field(default_factory=list)

    @property
    def live(self) -> bool:
        return self.power_on and "no_power" not in self.faults

    @property
    def lit(self) -> bool:
        return bool(self.lights) and "no_lighting" not in self.faults


@dataclass(eq=False, slots=True)
class TrackCircuit:
    name: str
    sections: list[Section] = field(default_factory=list, repr=False)
    faults: list[str] = field(default_factory=list)
    gates: list[Gate] = field(default_factory=list)
    has_points: bool = False

    def occupied(self, besides: Train | None = None) -> bool:
        return any(train is not besides for section in self.sections for train in section.trains)

    @property
    def shows_occupied(self) -> bool:
        """What the relay says, which is all that the signalling knows."""
        if "false_occupancy" in self.faults or "broken_rail" in self.faults:
            return True
        return "false_clear" not in self.faults and self.occupied()

    @property
    def barred(self) -> bool:
        return any(gate.faults for gate in self.gates)

    @property
    def blocked(self) -> bool:
        return self.shows_occupied or (bool(self.gates) and self.barred)


@dataclass(eq=False, slots=True)
class Sign:
    name: str
    at: Metres
    direction: Direction
    value: str | None = None


@dataclass(eq=False, slots=True)
class Signal:
    """An automatic or semi-automatic one stands where `section` ends; the other kinds, anywhere on it."""

    name: str
    at: Metres
    direction: Direction
    kind: str
    section: Section = field(repr=False)
    role: str | None = None
    train_stop: bool = True
    repeater: bool = False
    route_indicator: bool = False
    # A freight train may pass it at red without stopping (pte-rail:16.27).
    t_plate: bool = False
    # The main signal of a distant one, the gate of a protection signal, the points of a ДОП.
    watches: Signal | Gate | Points | None = field(default=None, repr=False)
    faults: list[str] = field(default_factory=list)

    @property
    def semi_automatic(self) -> bool:
        return self.kind == "semi_automatic"


@dataclass(eq=False, slots=True)
class Platform:
    """As a train meets it, so each platform has a twin for the wrong direction."""

    station: StationSpec
    track: str
    direction: Direction
    start: Metres
    end: Metres
    mark: Metres
    side: Side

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
    moving: bool = False
    trailed: bool = False
    faults: list[str] = field(default_factory=list)
    # The points at the other end of the crossover.
    mate: Points | None = field(default=None, repr=False)
    # Lowering the crank shutter cuts the motor off from the panel.
    shutter: bool = False
    clamped: bool = False
    padlocked: bool = False

    @property
    def at(self) -> Metres:
        return self.toe.end(1 if self.toe.ends.get(1) is self else -1)

    @property
    def detected(self) -> bool:
        return not (self.moving or self.trailed or (self.faults and _UNDETECTED.intersection(self.faults)))

    @property
    def secured(self) -> bool:
        return self.clamped and self.padlocked

    @property
    def gaping(self) -> bool:
        """A wheel that comes from the toe would find neither blade closed."""
        return self.trailed or self.moving or ("blade_open" in self.faults and not self.clamped)

    @property
    def trains(self) -> list[Train]:
        """Those that stand on the blades."""
        return [each for each in self.toe.trains if each in self.normal.trains or each in self.reverse.trains]

    def against(self, section: Section) -> bool:
        """Whether they lie wrong for a train that comes from there."""
        return "points_wrong" in self.faults if section is self.toe else section is not self.lie

    @property
    def lie(self) -> Section:
        return self.reverse if self.reversed != ("points_wrong" in self.faults) else self.normal


@dataclass(eq=False, slots=True)
class Section:
    """An edge of the graph: plain track inside one circuit, between two chainages."""

    track: str
    low: Metres
    high: Metres
    circuit: TrackCircuit
    haul: Haul = field(repr=False)
    limit: int = TOP_SPEED
    coded: tuple[Direction, ...] = ()
    ends: dict[Direction, Section | Points] = field(default_factory=dict, repr=False)
    signals: dict[Direction, Signal] = field(default_factory=dict, repr=False)
    wayside: list[Signal] = field(default_factory=list, repr=False)
    signs: list[Sign] = field(default_factory=list, repr=False)
    # Where a train that turns back or is stabled here stops its cab.
    berths: dict[Direction, Metres] = field(default_factory=dict, repr=False)
    yard: bool = False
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
    # A railway, and not a metro.
    main_line: bool = False
    tracks: dict[str, list[Section]] = field(default_factory=dict)
    circuits: dict[str, TrackCircuit] = field(default_factory=dict)
    points: dict[str, Points] = field(default_factory=dict)
    signals: dict[str, Signal] = field(default_factory=dict)
    gates: dict[str, Gate] = field(default_factory=dict)
    hauls: dict[str, list[Haul]] = field(default_factory=dict)
    platforms: dict[tuple[str, Direction], list[Platform]] = field(default_factory=dict)
    _near: dict[Metres, set[TrackCircuit]] = field(default_factory=dict, repr=False)

    def section_at(self, track: str, at: Metres) -> Section:
        sections = self.tracks[track]
        return next((section for section in sections if at < section.high), sections[-1])

    def circuits_near(self, at: Metres) -> set[TrackCircuit]:
        """All that a route over that place, on any track, can begin on."""
        if at not in self._near:
            sections = (each for track in self.tracks.values() for each in track)
            self._near[at] = {each.circuit for each in sections if each.low - NEAR < at < each.high + NEAR}
        return self._near[at]

    def platforms_of(self, track: str) -> list[Platform]:
        """In the right direction; none for a siding."""
        return self.platforms.get((track, MAIN_TRACKS.get(track, 0)), [])

    def platform(self, station: str, track: str, wrong_way: bool = False) -> Platform:
        platforms = self.platforms[track, -MAIN_TRACKS[track]] if wrong_way else self.platforms_of(track)
        return next(platform for platform in platforms if platform.station.name == station)

    def station_near(self, at: Metres) -> StationSpec:
        return min((each.station for each in self.platforms_of("1")), key=lambda each: abs(each.at - at))
