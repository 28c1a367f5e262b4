"""A service: trains evenly spaced round the line, turning back at its ends, on a timetable."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from trainer.books.profile import load_profile
from trainer.content.language import _
from trainer.scenario.crew import Crew
from trainer.staff.dispatcher import Dispatcher
from trainer.staff.driver import Driver
from trainer.world import events
from trainer.world.cab import Cab
from trainer.world.desk import Desk
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.maps import Map
from trainer.world.radio import DISPATCHER
from trainer.world.railway import Railway
from trainer.world.train import Duty, Train
from trainer.world.units import Metres, Seconds

# Estimates: what the timetable allows over a free run, and the least headway through a turnback.
SLACK = 1.02
SHORTEST_HEADWAY: Seconds = 110
CLEAR_OF_PLATFORMS: Metres = 200
LONGEST_ROUND: Seconds = 6 * 3600


class Spot(NamedTuple):
    """Somewhere that a train can begin, and how far into the round it is."""

    time: Seconds
    track: str
    head: Metres


@dataclass(frozen=True)
class Round:
    """One train's trip out and back, on an empty line."""

    length: Seconds
    departures: dict[tuple[str, str], Seconds]  # by track and station
    spots: list[Spot]

    def spot_at(self, time: Seconds) -> Spot:
        def away(spot: Spot) -> Seconds:
            return min((spot.time - time) % self.length, (time - spot.time) % self.length)

        return min(self.spots, key=away)


def why_no_service(plan: Map, trains: int) -> str | None:
    trip = measure_round(plan)
    if trip is None:
        return _("A service needs a turnback siding at each end of the line.")
    most = int(trip.length // SHORTEST_HEADWAY)
    return _("This line has room for {number} trains at most.").format(number=most) if trains > most else None


@lru_cache(maxsize=4)
def measure_round(plan: Map) -> Round | None:
    """Running times come from driving the line, so the timetable suits any map and any stock."""
    railway, profile = Railway(plan), load_profile()
    desk = Desk(railway, DISPATCHER)
    if len(desk.panel.turnbacks()) < 2:
        return None
    first = railway.line.platforms_of("1")[0]
    train = railway.add_train(Duty("1", "1", turns_back=True), "1", first.mark)
    cab, dispatcher = Cab(railway, train), Dispatcher(desk, profile)
    crew = Crew(cab, Driver(cab.view, profile))
    departures: dict[tuple[str, str], Seconds] = {}
    spots: list[Spot] = []
    rounds: list[Seconds] = []

    def note(event: events.Event) -> None:
        platform, time = train.platform, railway.time * SLACK
        if isinstance(event, events.Started) and platform and abs(platform.past_mark(train.head)) < 4:
            if platform is first:
                rounds.append(time)
            if len(rounds) < 2:
                departures[platform.track, platform.station.name] = time
                spots.append(Spot(time, platform.track, platform.mark))

    railway.listen(train.number, note)
    while len(rounds) < 2 and railway.time < LONGEST_ROUND:
        railway.step()
        dispatcher.step()
        crew.step()
        if railway.steps % 20 == 0 and _on_open_line(railway, train):
            spots.append(Spot(railway.time * SLACK, train.section.track, train.head))
    return Round(rounds[1] - rounds[0], departures, spots) if len(rounds) == 2 else None


def _on_open_line(railway: Railway, train: Train) -> bool:
    plain = all(each.track in MAIN_TRACKS and not each.circuit.has_points for each in train.sections)
    return plain and abs(railway.line.station_near(train.head).at - train.head) > CLEAR_OF_PLATFORMS


class Timetable:
    """Keeps a train's departure times those of the trip that it is on."""

    def __init__(self, railway: Railway, train: Train, trip: Round, began: Seconds) -> None:
        self._train, self._trip, self._began = train, trip, began
        self._track = train.section.track
        self._issue()
        railway.listen(train.number, self._turned)

    def _turned(self, event: events.Event) -> None:
        if isinstance(event, events.EndsChanged):
            self._track = "2" if self._track == "1" else "1"
            self._began += self._trip.length * (self._track == "1")
            self._issue()

    def _issue(self) -> None:
        times = {
            name: round(self._began + time)
            for (track, name), time in self._trip.departures.items()
            if track == self._track
        }
        times.popitem()  # at the last station the train waits for the siding, not for the clock
        self._train.duty.departures.clear()
        self._train.duty.departures.update(times)
