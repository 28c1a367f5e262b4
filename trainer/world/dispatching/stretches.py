"""The line as a dispatcher speaks of it: stations, the runs between them, and stretches of runs."""

from bisect import bisect_right
from typing import NamedTuple

from trainer.world.map_file import MAIN_TRACKS
from trainer.world.radio import Facts
from trainer.world.track import Haul, Line, Points, Section, Signal, TrackCircuit
from trainer.world.units import PICKET, Metres


class Stretch(NamedTuple):
    """Between two stations, counted by rising chainage. With no `track` it is both."""

    track: str | None
    low: int
    high: int

    @property
    def runs(self) -> list["Stretch"]:
        return [Stretch(self.track, low, low + 1) for low in range(self.low, self.high)]

    @property
    def both(self) -> "Stretch":
        return self._replace(track=None)

    @property
    def direction(self) -> int:
        return MAIN_TRACKS.get(self.track or "1", 1)

    @property
    def before(self) -> "Stretch":
        """The run that leads up to it in the right direction."""
        low = self.low - 1 if self.direction > 0 else self.high
        return Stretch(self.track, low, low + 1)

    def covers(self, other: "Stretch") -> bool:
        return self.meets(other) and self.low <= other.low and other.high <= self.high

    def meets(self, other: "Stretch") -> bool:
        same_track = None in (self.track, other.track) or self.track == other.track
        return same_track and self.low < other.high and other.low < self.high

    def joined(self, other: "Stretch") -> "Stretch":
        return Stretch(self.track, min(self.low, other.low), max(self.high, other.high))


class Geography:
    """A run takes in the platform that it leads to. Past each end is a run with no far station."""

    def __init__(self, line: Line) -> None:
        self.line = line
        self.stations = [platform.station for platform in line.platforms_of("1")]
        self.names = [station.name for station in self.stations]
        self._hauls = {
            Stretch(track, low, low + 1): haul
            for track, direction in MAIN_TRACKS.items()
            for low, haul in enumerate(line.hauls[track][::direction], -1)
        }
        self._runs = {haul: run for run, haul in self._hauls.items()}
        off_line = (each for each in line.points.values() if each.toe.track not in MAIN_TRACKS)
        # Where a train can be taken off the main line.
        self.with_sidings = {line.station_near(each.at).name for each in off_line}

    def run_of(self, section: Section) -> Stretch:
        return self._runs[section.haul]

    def run_with(self, haul: Haul) -> Stretch:
        return self._runs[haul]

    def run_at(self, track: str | None, at: Metres) -> Stretch:
        low = min(max(0, bisect_right([each.at for each in self.stations], at) - 1), len(self.names) - 2)
        return Stretch(track, low, low + 1)

    def leaving(self, station: str, track: str, direction: int = 0) -> Stretch:
        low = self.names.index(station) - ((direction or MAIN_TRACKS.get(track, 1)) < 0)
        return Stretch(track, low, low + 1)

    def on_the_line(self, stretch: Stretch) -> bool:
        return stretch.low >= 0 and stretch.high < len(self.names)

    def inside(self, stretch: Stretch) -> Stretch:
        """Itself, or the nearest run that has a station at each end."""
        low = min(max(stretch.low, 0), len(self.names) - 2)
        return Stretch(stretch.track, low, max(low + 1, min(stretch.high, len(self.names) - 1)))

    def ends(self, stretch: Stretch) -> tuple[str, str]:
        """Its stations, in the right direction."""
        _track, low, high = self.inside(stretch)
        return (self.names[low], self.names[high])[:: stretch.direction]  # type: ignore[return-value]

    def facts(self, stretch: Stretch) -> Facts:
        first, last = self.ends(stretch)
        return ({"track": stretch.track} if stretch.track else {}) | {"from": first, "station": last}

    def named(self, facts: Facts) -> Stretch | None:
        """The stretch that a message speaks of."""
        track = facts.get("track")
        if "from" in facts and "station" in facts:
            low, high = sorted(self.names.index(facts[end]) for end in ("from", "station"))
            return Stretch(track, low, high)
        if "from_picket" in facts:
            first, last = (
                self.run_at(track, (facts[end] + 0.5) * PICKET) for end in ("from_picket", "to_picket")
            )
            return first.joined(last)
        if "at_station" in facts and track in MAIN_TRACKS:
            return self.leaving(facts["at_station"], track)
        return None

    def hauls(self, stretch: Stretch) -> list[Haul]:
        return [haul for run, haul in self._hauls.items() if stretch.meets(run)]

    def sections(self, stretch: Stretch) -> list[Section]:
        """With the platforms at both its ends."""
        low, high = (self.stations[index].at for index in self.inside(stretch)[1:])
        tracks = [stretch.track] if stretch.track else MAIN_TRACKS
        return [
            each
            for track in tracks
            for each in self.line.tracks[track]
            if each.high > low and each.low < high
        ]

    def circuits(self, stretch: Stretch) -> list[TrackCircuit]:
        return list(dict.fromkeys(section.circuit for section in self.sections(stretch)))

    def points(self, stretch: Stretch) -> list[Points]:
        """Those that lie in it, and those that guard its flank."""
        sections = self.sections(stretch)
        ours = [each for each in self.line.points.values() if each.toe in sections]
        return list(dict.fromkeys([*ours, *(each.mate for each in ours if each.mate)]))

    def entrance(self, station: str, track: str) -> Signal | None:
        """The semi-automatic signal nearest the platform on the way in."""
        run = self.leaving(station, track).before
        signals = [
            each
            for each in self.line.signals.values()
            if each.semi_automatic
            and each.role not in ("exit", "shunting")
            and each.section.track == track
            and each.direction == MAIN_TRACKS[track]
            and self.run_of(each.section) == run
        ]
        return max(signals, key=lambda each: each.at * each.direction, default=None)
