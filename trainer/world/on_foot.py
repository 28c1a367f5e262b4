"""The driver away from the desk. Walking and work at the couplers take time."""

from collections.abc import Callable

from trainer.world import events, stops
from trainer.world.contacts import Neighbour, neighbour
from trainer.world.hazards import Worker
from trainer.world.railway import Railway
from trainer.world.train import Train
from trainer.world.units import Metres, Seconds

# Estimates.
WALKING = 1.6  # m/s
CLIMBING: Seconds = 4
HANDING_OVER: Seconds = 12
PREPARING_COUPLERS: Seconds = 10
TO_TELEPHONE: Metres = 75
WALKING_REACH: Metres = 250
WITHIN_EARSHOT: Metres = 10


class OnFoot:
    def __init__(self, railway: Railway, train: Train) -> None:
        self._railway, self._train = railway, train
        self._behind_cab: Metres = 0.0
        self._lamp: Worker | None = None

    @property
    def _other(self) -> Neighbour | None:
        return neighbour(self._train, WALKING_REACH)

    def walk(self, to: str) -> None:
        train, behind_cab = self._train, self._place(to)
        if behind_cab is not None and to != train.driver_at:
            self._leave(f"walking_to_{to}", self._time_to(behind_cab), lambda: self._arrive(to, behind_cab))

    def change_ends(self) -> None:
        train = self._train
        time = HANDING_OVER if train.duty.turns_back else self._time_to(train.stock.length)
        self._leave("changing_ends", time, self._take_other_cab)

    def signal(self, signal: str) -> None:
        train, other = self._train, self._other
        if self._lamp is None:
            way = other.way if other else -train.direction
            self._lamp = self._railway.add_worker("driver", train.end_section(way), train.end(way), signal)
        self._lamp.signal = signal
        self._railway.emit(events.HandSignalGiven(train.number, signal))

    def prepare_couplers(self) -> None:
        if self._train.partner is None and not self._train.couplers_ready:
            self._busy("preparing_couplers", PREPARING_COUPLERS, self._couplers_prepared)

    def listener(self) -> tuple[Train | None, bool]:
        """The other driver, and whether words would reach that far."""
        train, other = self._train, self._other
        if other is None:
            return None, False
        if train.partner and train.driver_at in ("cab", "rear_cab"):
            return other.train, not any("no_intercom" in each.faults for each in train.formation)
        visiting = "other_train" in (train.driver_at, other.train.driver_at)
        return other.train, visiting or (train.driver_at == "couplers" and other.gap <= WITHIN_EARSHOT)

    def _place(self, name: str) -> Metres | None:
        """How far behind the cab it is."""
        length, other = self._train.stock.length, self._other
        ahead = other is not None and other.way == self._train.direction
        if name == "other_train":
            return other and (-other.gap if ahead else length + other.gap)
        places = {"cab": 0, "rear_cab": length, "cars": length / 2, "telephone": -TO_TELEPHONE, "points": 10}
        return places.get(name, 0 if ahead else length)

    def _time_to(self, behind_cab: Metres) -> Seconds:
        return CLIMBING + abs(behind_cab - self._behind_cab) / WALKING

    def _leave(self, task: str, time: Seconds, then: Callable[[], None]) -> None:
        train = self._train
        if train.busy_with or (train.driver_at == "cab" and not train.standing):
            return
        if train.driver_at == "cab":
            self._railway.emit(events.CabLeft(train.number))
        if self._lamp:
            self._railway.remove_worker(self._lamp)
        train.driver_at, train.controller, train.pedal, self._lamp = None, 0, False, None
        self._busy(task, time, then)

    def _busy(self, task: str, time: Seconds, then: Callable[[], None]) -> None:
        train = self._train

        def finish() -> None:
            train.busy_with = None
            then()

        if not train.busy_with:
            train.busy_with, train.busy_until = task, self._railway.time + time
            self._railway.later(time, finish)

    def _arrive(self, place: str, behind_cab: Metres) -> None:
        train, other = self._train, self._other
        train.driver_at, self._behind_cab = place, behind_cab
        self._railway.emit(events.Walked(train.number, place))
        if place == "other_train" and other and other.train.driver_at != "cars":
            self._railway.say(train.number, other.train.number, "intercom.visit", {})

    def _take_other_cab(self) -> None:
        train = self._train
        train.change_ends()
        train.driver_at, self._behind_cab = "cab", 0.0
        stops.face_about(self._railway, train)
        self._railway.emit(events.EndsChanged(train.number))

    def _couplers_prepared(self) -> None:
        self._train.couplers_ready = True
        self._railway.emit(events.CouplersPrepared(self._train.number))
