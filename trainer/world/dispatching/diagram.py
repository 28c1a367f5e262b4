"""What the line diagram shows. It knows only what the track circuits tell it, so it can be deceived."""

from collections import defaultdict
from math import inf
from typing import NamedTuple

from trainer.world.dispatching.stretches import Geography, Stretch
from trainer.world.events import Event, PlatformLeft, Started, Stopped
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.railway import Railway
from trainer.world.routes import Route
from trainer.world.track import Points, Signal, TrackCircuit
from trainer.world.train import Train
from trainer.world.units import Direction, Metres, Seconds

# Estimates: how far ahead a train or a closed signal can be the cause of a stop code.
TRAIN_EXPLAINS: Metres = 700
SIGNAL_EXPLAINS: Metres = 450
AT_THE_MARK: Metres = 8


class Shown(NamedTuple):
    """A train. `run` is the one that it is on, and `next_run` the one that it leaves a station for."""

    number: str
    track: str
    direction: Direction
    at: Metres
    circuit: str
    run: Stretch
    next_run: Stretch
    station: str | None
    # None while it moves.
    stood_for: Seconds | None
    passengers: bool
    partner: str | None

    @property
    def standing(self) -> bool:
        return self.stood_for is not None

    @property
    def wrong_way(self) -> bool:
        return MAIN_TRACKS.get(self.track, self.direction) != self.direction

    def short_of(self, at: Metres) -> Metres:
        return (at - self.at) * self.direction


class Diagram:
    def __init__(self, railway: Railway) -> None:
        self._railway = railway
        self.line, self.interlocking = railway.line, railway.interlocking
        self.geography = Geography(railway.line)
        # The signals of the turnbacks that work themselves.
        self.worked_automatically: set[str] = set()
        self._stopped_at: dict[str, Seconds] = {}
        # By track and station: when each train set off from there in the right direction.
        self.departures: dict[tuple[str, str], list[tuple[Seconds, str]]] = defaultdict(list)
        self._started_at: dict[str, Seconds] = {}
        self._trains: tuple[int, dict[str, Shown]] = (-1, {})
        railway.listen_to_all(self._heard)

    def _heard(self, event: Event) -> None:
        self._trains = (-1, {})
        if isinstance(event, Stopped):
            self._stopped_at[event.train] = self._railway.time
        elif isinstance(event, Started):
            self._started_at[event.train] = self._railway.time
        elif isinstance(event, PlatformLeft) and not self._railway.trains[event.train].wrong_way:
            left = self._started_at.get(event.train, 0.0), event.train
            self.departures[event.platform.track, event.platform.station.name].append(left)

    def since_last_left(self, train: Shown) -> Seconds:
        """Since another train left the station where this one is."""
        left = self.departures.get((train.track, train.station or ""), ())
        others = (time for time, number in left if number not in (train.number, train.partner))
        return self.time - max(others, default=-inf)

    def stood_since(self, number: str, time: Seconds) -> bool:
        return self._railway.trains[number].standing and self._stopped_at.get(number, 0) <= time

    @property
    def time(self) -> Seconds:
        return self._railway.time

    @property
    def numbers(self) -> list[str]:
        """Of every train on the line, shown or not."""
        return list(self._railway.trains)

    @property
    def trains(self) -> dict[str, Shown]:
        railway = self._railway
        if self._trains[0] != railway.steps:
            shown = (each for each in railway.trains.values() if _detected(each))
            self._trains = (railway.steps, {each.number: self.place(each.number) for each in shown})
        return self._trains[1]

    def place(self, number: str) -> Shown:
        """Where it is, as its driver would say."""
        train, geography = self._railway.trains[number], self.geography
        section, platform = train.section, train.platform
        station = platform.station.name if platform and train.past_mark(platform) < AT_THE_MARK else None
        run = geography.run_of(section)
        return Shown(
            number=number,
            track=section.track,
            direction=train.direction,
            at=train.head,
            circuit=section.circuit.name,
            run=run,
            next_run=geography.leaving(station, run.track or "1", train.direction) if station else run,
            station=station,
            stood_for=self.time - self._stopped_at.get(number, 0) if train.standing else None,
            passengers=train.carries_passengers,
            partner=train.partner.number if train.partner else None,
        )

    def on(self, stretch: Stretch) -> list[Shown]:
        return [
            each for each in self.trains.values() if each.track in MAIN_TRACKS and stretch.meets(each.run)
        ]

    def within(self, stretch: Stretch) -> list[Shown]:
        """On it, or at the station where it begins."""
        first = self.geography.ends(stretch)[0]
        return [*self.on(stretch), *(each for each in self.on(stretch.before) if each.station == first)]

    def nearest(
        self, track: str, at: Metres, way: Direction, reach: Metres, *but: str | None
    ) -> Shown | None:
        near = (
            each
            for each in self.trains.values()
            if each.track == track and each.number not in but and 0 < (each.at - at) * way <= reach
        )
        return min(near, key=lambda each: abs(each.at - at), default=None)

    def ahead_of(self, train: Shown, reach: Metres) -> Shown | None:
        return self.nearest(train.track, train.at, train.direction, reach, train.number, train.partner)

    def behind(self, train: Shown, reach: Metres) -> Shown | None:
        return self.nearest(train.track, train.at, -train.direction, reach, train.number, train.partner)

    def approaching(self, signal: Signal, reach: Metres) -> Shown | None:
        train = self.nearest(signal.section.track, signal.at, -signal.direction, reach)
        return train if train and train.direction == signal.direction else None

    def closed(self, signal: Signal) -> bool:
        return self._railway.signalling.aspects.shown(signal).forbids

    def closed_ahead(self, train: Shown, reach: Metres) -> Signal | None:
        facing = (
            each
            for each in self.interlocking.routes
            if (each.section.track, each.direction) == (train.track, train.direction)
            and 0 <= train.short_of(each.at) <= reach
        )
        return next(filter(self.closed, facing), None)

    def obstructed(self, train: Shown) -> bool:
        """Whether something on the diagram would give it a stop code."""
        return bool(self.ahead_of(train, TRAIN_EXPLAINS) or self.closed_ahead(train, SIGNAL_EXPLAINS))

    def route_from(self, signal: Signal) -> Route | None:
        """The one that is set and waits for a train."""
        lock = self.interlocking.waiting(signal)
        return lock.route if lock and not lock.cancelled else None

    def exit_of(self, station: str, track: str) -> Signal | None:
        """The semi-automatic signal by which a train leaves that platform."""
        platform = self.line.platform(station, track)
        facing = (each for each in self.interlocking.routes if each.direction == platform.direction)
        near = (each for each in facing if each.section.track == track and abs(each.at - platform.end) < 50)
        return next(near, None)

    def on_route(self, route: Route) -> list[str]:
        trains = (train for each in route.circuits for section in each.sections for train in section.trains)
        return [number for number in dict.fromkeys(each.number for each in trains) if number in self.trains]

    def can_set(self, route: Route) -> bool:
        """No train is on it, and no other route holds any of it."""
        holders = (self.interlocking.holder(each) for each in route.circuits)
        locked = self.interlocking.waiting(route.signal) or any(
            each and each.route is not route for each in holders
        )
        to_throw = {lie.points for lie in route.lies + route.flank if lie.points.reversed != lie.reversed}
        held = any(lie.points in to_throw for lock in self.interlocking.locks for lie in lock.lies)
        return not (locked or held or self.on_route(route) or any(map(self.over, to_throw)))

    def falsely_occupied(self, circuit: TrackCircuit) -> bool:
        """It shows occupied with no train's number on it."""
        return circuit.shows_occupied and not circuit.occupied()

    def over(self, points: Points) -> list[Shown]:
        trains = dict.fromkeys(
            each.number for section in points.toe.circuit.sections for each in section.trains
        )
        return [self.trains[number] for number in trains if number in self.trains]

    def steepest_descent(self, number: str) -> float:
        return self._railway.lookouts[number].steepest_descent


def _detected(train: Train) -> bool:
    return any(section.circuit.shows_occupied for section in train.sections)


def guarding(route: Route) -> list[Points]:
    """The points of a route, and those that guard its flank."""
    return list(dict.fromkeys(lie.points for lie in route.lies + route.flank))
