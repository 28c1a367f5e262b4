"""What belongs to one station, and which train is bound where."""

from collections.abc import Iterator

from trainer.world.interlocking import APPROACH
from trainer.world.map_file import MAIN_TRACKS, PLATFORM_LENGTH, StationSpec
from trainer.world.railway import Railway
from trainer.world.routes import Route
from trainer.world.track import Haul, Points, Section, Signal, TrackCircuit
from trainer.world.train import Train
from trainer.world.units import Direction, Metres

# Estimates: how much track a panel shows beyond the platform and its outermost signal or points,
# and how far off a train is announced.
BEYOND_PLATFORM: Metres = 260
BEYOND_DEVICES: Metres = 110
ANNOUNCED: Metres = 1000
AT_THE_SIGNAL: Metres = 60


class Territory:
    def __init__(self, railway: Railway, name: str) -> None:
        self._railway, line = railway, railway.line
        self.platforms = {track: line.platform(name, track) for track in MAIN_TRACKS}
        self.station: StationSpec = self.platforms["1"].station
        self.name, self.centre = name, self.station.at
        signals = (each for each in line.signals.values() if each.semi_automatic and self._ours(each.at))
        self.signals = {each.name: each for each in sorted(signals, key=lambda it: it.at * it.direction)}
        self.points = {each.name: each for each in line.points.values() if self._ours(each.at)}
        self.routes = {each: railway.interlocking.routes[each] for each in self.signals.values()}
        places = [each.at for each in self.signals.values()] + [each.at for each in self.points.values()]
        self.low = min([self.centre - BEYOND_PLATFORM, *(at - BEYOND_DEVICES for at in places)])
        self.high = max([self.centre + BEYOND_PLATFORM, *(at + BEYOND_DEVICES for at in places)])
        self.circuits = {
            each.name: each
            for each in line.circuits.values()
            if any(section.low < self.high and section.high > self.low for section in each.sections)
        }
        on_panel = (section.track for each in self.circuits.values() for section in each.sections)
        self.tracks = [each for each in dict.fromkeys(on_panel) if "/" not in each]
        stations = [each.station for each in line.platforms_of("1")]
        index = stations.index(self.station)
        self.neighbours = {
            side: stations[index + side] for side in (-1, 1) if 0 <= index + side < len(stations)
        }
        # The tracks to which the dispatcher has sent trains.
        self.destinations: dict[str, str] = {}

    def _ours(self, at: Metres) -> bool:
        return self._railway.line.station_near(at) is self.station

    @property
    def local_control(self) -> bool:
        return self.name in self._railway.interlocking.local_control

    def alongside(self, at: Metres, margin: Metres = 0) -> bool:
        return abs(at - self.centre) <= PLATFORM_LENGTH / 2 + margin

    def side_of(self, station: str) -> Direction | None:
        return next((side for side, each in self.neighbours.items() if each.name == station), None)

    def tunnels(self, side: Direction) -> list[Haul]:
        """Both tracks, toward the next station on that side."""
        at = self.centre + side * PLATFORM_LENGTH
        return [self._railway.line.section_at(track, at).haul for track in MAIN_TRACKS]

    def platform_section(self, track: str) -> Section:
        return self._railway.line.section_at(track, self.centre)

    def at_platform(self, track: str) -> Train | None:
        """The train that is in the station on that track; of two, the one that came last."""
        line, half = self._railway.line, PLATFORM_LENGTH / 2
        sections = {line.section_at(track, self.centre + offset) for offset in (-half, 0, half)}
        near = (train for section in sections for train in section.trains if self.is_in(train))
        return min(near, key=lambda train: train.head * train.direction, default=None)

    def is_in(self, train: Train) -> bool:
        return train.platform is not None and train.platform.station is self.station

    def to_platform(self, train: Train) -> Metres | None:
        """How far a train has to go to this station's platform, if that is its next."""
        ahead = next(iter(train.platforms_ahead), None)
        if ahead is None or ahead.station is not self.station:
            return None
        return (ahead.start - train.head) * train.direction

    def arriving(self, track: str, within: Metres = ANNOUNCED) -> Train | None:
        """The nearest train on its way to that platform, from either side."""
        coming = {
            train: far
            for train in self._railway.trains.values()
            if (far := self.to_platform(train)) is not None
            and far <= within
            and train.platforms_ahead[0].track == track
        }
        return min(coming, key=coming.__getitem__, default=None)

    def traffic(self) -> dict[str, list[str]]:
        """The trains that are in the station or announced, as the facts of a message."""
        trains = (self.at_platform(each) or self.arriving(each) for each in self.platforms)
        numbers = [train.number for train in trains if train]
        return {"trains": numbers} if numbers else {}

    def following(self, train: Train) -> Train | None:
        """The next train behind it on its track, however far."""
        way = train.direction
        behind = (
            each
            for each in self._railway.trains.values()
            if (each.section.track, each.direction) == (train.section.track, way)
            and (train.head - each.head) * way > 0
        )
        return max(behind, key=lambda each: each.head * way, default=None)

    def _behind(self, signal: Signal, within: Metres) -> Iterator[Section]:
        for section in signal.section.onward(-signal.direction):
            yield section
            if abs(section.end(-signal.direction) - signal.at) >= within:
                return

    def approaching(self, signal: Signal, within: Metres = ANNOUNCED) -> Train | None:
        """The next train to come to the signal."""
        way = signal.direction
        for section in self._behind(signal, within):
            if not section.leads_on(way) and section is not signal.section:
                break
            short = [each for each in section.trains if 0 <= (signal.at - each.head) * way <= within]
            if short:
                first = max(short, key=lambda train: train.head * way)
                return first if first.direction == way else None
        return None

    def relying_on(self, signal: Signal) -> Train | None:
        """A train that is near the signal, with no signal at danger between."""
        train, closed = self.approaching(signal, APPROACH), self._railway.signalling.aspects.closed
        for section in self._behind(signal, APPROACH) if train else ():
            between = section.signals.get(signal.direction)
            if between and between is not signal and closed(between):
                return None
            if train and section is train.section:
                break
        return train

    def standing_at(self, signal: Signal) -> Train | None:
        train = self.approaching(signal, AT_THE_SIGNAL)
        return train if train and train.standing else None

    def intended(self, train: Train, signal: Signal) -> Route | None:
        """The route that the timetable, or the dispatcher, gives the train from this signal."""
        routes, track = self.routes[signal], signal.section.track
        if (told := self.destinations.get(train.number)) and told != track and told in routes:
            return routes[told]
        shunts = (each for each in routes.values() if each.shunting and not each.wrong_way)
        at_the_end = signal.role == "exit" and signal.direction not in self.neighbours
        if train.duty.turns_back and (at_the_end or track not in MAIN_TRACKS):
            return next(shunts, None)
        return routes.get(track) if track in MAIN_TRACKS and not at_the_end else None

    def entrances(self, track: str) -> list[Signal]:
        """The signals that protect a main track from the section behind it."""
        platform = self.platforms[track]
        return [
            each
            for each in self.signals.values()
            if each.section.track == track
            and each.direction == platform.direction
            and (platform.start - each.at) * each.direction >= 0
        ]

    def circuits_of(self, points: Points) -> list[TrackCircuit]:
        return list(dict.fromkeys((points.toe.circuit, points.normal.circuit)))

    def points_ahead(self, train: Train) -> list[Points]:
        """Those of this station that the train would run over, and the ones that guard its flank."""
        found: list[Points] = []
        for section in train.section.onward(train.direction):
            if not self.low <= section.end(train.direction) <= self.high:
                break
            if isinstance(beyond := section.ends.get(train.direction), Points):
                found += filter(None, (beyond, beyond.mate))
        return list(dict.fromkeys(found))

    def ways_into(self, track: str) -> list[Points]:
        """The points that turn a train from a main track toward this siding."""
        return [
            each
            for each in self.points.values()
            if each.toe.track in MAIN_TRACKS and each.mate and each.mate.toe.track == track
        ]
