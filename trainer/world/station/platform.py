"""What can be seen of trains from the platform: their doors, their tail lights and which way they go."""

from collections.abc import Callable

from trainer.world import events as line_events
from trainer.world.railway import Railway
from trainer.world.station import events
from trainer.world.station.territory import Territory
from trainer.world.train import Train
from trainer.world.units import Seconds


class PlatformWatch:
    def __init__(self, railway: Railway, territory: Territory, emit: Callable[[object], None]) -> None:
        self._railway, self._territory, self._emit = railway, territory, emit
        self.dark_tails: dict[Train, Seconds] = {}
        # Trains whose doors will close on someone where the driver cannot see it.
        self.caught: set[Train] = set()
        self.movements: list[events.Movement] = []
        # When each train last passed each of the station's signals.
        self.passings: list[tuple[Seconds, line_events.SignalPassed]] = []
        self._served = {train for train in railway.trains.values() if territory.is_in(train)}
        self._trapped: set[Train] = set()
        self._came_wrong_way: dict[Train, Seconds] = {}

    def state(self, train: Train) -> str:
        """arriving, alighting, boarding, open, empty (with its doors open), caught, closed or leaving."""
        if train not in self._served:
            return "arriving"
        if train.doors.shut:
            caught = train in self._trapped or train.someone_caught
            return "caught" if caught else "closed" if train.standing else "leaving"
        exchange = train.exchange
        if not train.carries_passengers:
            return "empty"
        return "alighting" if exchange.alighting else "boarding" if exchange.boarding else "open"

    def look_at(self, train: Train) -> None:
        if train.standing and not train.red_lights(-train.direction) and train not in self.dark_tails:
            self.dark_tails[train] = self._railway.time
            self._emit(events.TailDark(train))

    def train_moved(self, event: line_events.Event) -> None:
        train, territory = self._railway.trains[event.train], self._territory
        if isinstance(event, line_events.SignalPassed) and event.signal in territory.routes:
            self.passings.append((self._railway.time, event))
        elif isinstance(event, line_events.PlatformLeft) and event.platform.station is territory.station:
            self._served.discard(train)
            if train in self._came_wrong_way:
                self._note(train, "passed", self._came_wrong_way.pop(train))
        elif territory.is_in(train):
            self._mind_the_doors(train, event)
            if train.wrong_way and train.partner is None:
                self._follow_wrong_way(train, event)

    def _mind_the_doors(self, train: Train, event: line_events.Event) -> None:
        if isinstance(event, line_events.DoorsOpened):
            self._served.add(train)
            self._trapped.discard(train)
        elif isinstance(event, line_events.DoorsClosed) and train in self.caught:
            self.caught.remove(train)
            self._trapped.add(train)
        elif isinstance(event, line_events.Started) and train in self._trapped:
            self._trapped.remove(train)
            train.drive.velocity, train.wrecked = 0.0, True
            self._railway.emit(line_events.Crashed(train.number, "person"))

    def _follow_wrong_way(self, train: Train, event: line_events.Event) -> None:
        if isinstance(event, line_events.PlatformEntered):
            self._came_wrong_way[train] = self._railway.time
        elif isinstance(event, line_events.Stopped) and train.berthed and train in self._came_wrong_way:
            self._note(train, "arrived", self._came_wrong_way.pop(train))
        elif isinstance(event, line_events.Started) and not (
            train in self._came_wrong_way or any(each.train is train for each in self.movements)
        ):
            self._note(train, "departed", self._railway.time)

    def _note(self, train: Train, what: str, since: Seconds) -> None:
        self.movements.append(events.Movement(train, what, since))
        self._emit(self.movements[-1])
