"""What a driver can see and hear, and knows of the route. Never what the driver ought to do."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from trainer.world.instruments import Instruments
from trainer.world.radio import Message
from trainer.world.reach import at_coupling
from trainer.world.sights import Sight, Sights
from trainer.world.units import Metres, Seconds, Side, picket

if TYPE_CHECKING:
    from trainer.world.railway import Railway
    from trainer.world.train import Train


class StationAhead(NamedTuple):
    """The station that the cab is in, or else the next one. `distance` is to its stop mark."""

    name: str
    distance: Metres
    side: Side
    reached: bool
    last: bool
    departure: Seconds | None
    for_second_train: bool
    # To the near end of the platform.
    entrance: Metres


class PassedSignal(NamedTuple):
    name: str
    type: str
    role: str | None
    at_danger: bool
    call_on: bool
    lights: tuple[str, ...]


class OtherTrain(NamedTuple):
    """The nearest train, as far as the driver can see it from where the driver is."""

    gap: Metres
    ahead: bool
    standing: bool
    couplers_ready: bool
    driver_in_sight: bool


class Coupling(NamedTuple):
    leading: bool
    at_coupling: bool
    pipes_joined: bool
    # The other cab's controls do not work the brakes.
    other_cannot_brake: bool
    other_has_passengers: bool
    # Most of the other train's air brakes are cut out.
    other_unbraked: bool
    # A burst pipe is heard.
    pipes_sound: bool


class CabView(Instruments):
    """A live, read-only face of one train."""

    def __init__(self, railway: Railway, train: Train) -> None:
        super().__init__(railway, train)
        self._lookout = railway.lookouts[train.number]
        self._sights = Sights(railway, train)
        self._moment: object = None
        self._station: StationAhead | None = None
        self.duty = train.duty
        self.messages: list[Message] = railway.inboxes[train.number]

    @property
    def als_territory(self) -> bool:
        """As the last «ОЧ» or «АРШ» sign said. A main track is not coded for the wrong direction."""
        return self._train.direction in self._train.section.coded

    @property
    def circuit(self) -> str:
        return self._train.section.circuit.name

    @property
    def picket(self) -> int:
        return picket(self._train.head)

    @property
    def gradient(self) -> float:
        """Per mille under the train, rising ahead."""
        return 1000 * self._railway.line.alignment.slope(self._train.tail, self._train.head)

    @property
    def sight(self) -> Metres:
        return self._lookout.reach

    @property
    def faults(self) -> list[str]:
        return sorted(self._lookout.faults)

    @property
    def station(self) -> StationAhead | None:
        train = self._train
        # A driver asks for it several times in every look.
        if (moment := (self._railway.steps, train.head, train.news, train.draw_past)) != self._moment:
            self._moment, self._station = moment, self._station_now()
        return self._station

    def _station_now(self) -> StationAhead | None:
        train = self._train
        platform = train.platform or next(iter(train.platforms_ahead), None)
        if platform is None:
            return None
        name, reached = platform.station.name, platform is train.platform
        last = len(train.platforms_ahead) == (0 if reached else 1)
        distance = -train.past_mark(platform)
        entrance = (platform.start - train.head) * train.direction
        departure = train.duty.departures.get(name)
        return StationAhead(
            name, distance, platform.side, reached, last, departure, bool(train.draw_past), entrance
        )

    @property
    def in_station(self) -> bool:
        return self._train.platform is not None

    @property
    def berthed(self) -> bool:
        return self._train.berthed

    @property
    def mirror(self) -> dict[str, bool] | None:
        """The side of the train and the platform, while the cab is in a station."""
        train = self._train
        if train.platform is None:
            return None
        open_doors = train.berthed and train.platform.side in train.doors.told_open
        return {
            "berthed": train.berthed,
            "alighting": open_doors and train.exchange.alighting,
            "boarding": open_doors and train.exchange.boarding,
            "someone_caught": train.someone_caught,
            "stop_signal": train.stop_signalled,
        }

    @property
    def wrong_way(self) -> bool:
        return self._train.wrong_way

    @property
    def tunnel_lit(self) -> bool:
        return self._train.section.haul.lit and not self._railway.line.alignment.in_the_open(self._train.head)

    @property
    def alone(self) -> bool:
        """No train ahead is in sight, or will be in the next few seconds."""
        return self._lookout.alone

    @property
    def other_train(self) -> OtherTrain | None:
        train = self._train
        other = self._lookout.neighbour
        if other is None:
            return None
        ahead = other.way == train.direction
        if not (
            train.partner or train.driver_at in ("couplers", "other_train", "cab" if ahead else "rear_cab")
        ):
            return None
        ready, met = train.couplers_ready or other.train.couplers_ready, other.train.driver_at != "cars"
        return OtherTrain(
            other.gap, ahead, other.train.standing, ready, met and train.driver_at == "other_train"
        )

    @property
    def coupling(self) -> Coupling | None:
        train, other = self._train, self._train.partner
        if other is None:
            return None
        state = (train.pipes_joined, other.cannot_brake, other.carries_passengers, other.brakes_out > 0.5)
        sound = not any("burst_pipe" in each.faults for each in train.formation)
        return Coupling(train.leads, at_coupling(train), *state, pipes_sound=sound)

    @property
    def red_signal(self) -> Sight | None:
        signal = self._lookout.danger_signal
        return self._sights.signal(signal) if signal else None

    @property
    def next_signal(self) -> Sight | None:
        signal = self._lookout.next_signal
        return self._sights.signal(signal) if signal else None

    @property
    def route_signals(self) -> list[str]:
        return [signal.name for signal in self._lookout.route_signals()]

    @property
    def last_signal(self) -> PassedSignal | None:
        passed = self._lookout.last_passed
        if passed is None:
            return None
        signal, aspect = passed.signal, passed.aspect
        return PassedSignal(
            signal.name, signal.kind, signal.role, aspect.forbids, aspect.call_on, aspect.lights
        )

    @property
    def signals_passed(self) -> int:
        return self._lookout.signals_passed

    @property
    def berth(self) -> Metres | None:
        """How far ahead the stop mark of a siding is."""
        direction = self._train.direction
        marks = (section.berths.get(direction) for section in self._lookout.sections(self._lookout.reach))
        return next((self._lookout.distance(mark) for mark in marks if mark is not None), None)

    @property
    def in_berth(self) -> bool:
        return bool(self._train.section.berths)

    @property
    def chainage(self) -> Metres:
        return self._train.head

    @property
    def direction(self) -> int:
        return self._train.direction

    @property
    def track(self) -> str:
        return self._train.section.track

    @property
    def in_yard(self) -> bool:
        return self._train.section.yard

    @property
    def in_the_open(self) -> bool:
        return self._railway.line.alignment.in_the_open(self._train.head)

    @property
    def poor_visibility(self) -> bool:
        return self._lookout.poor_visibility

    @property
    def lights_flashing(self) -> bool:
        return self._lookout.lights_flashing

    @property
    def steepest_descent(self) -> float:
        """Between the tail and the next station."""
        return self._lookout.steepest_descent

    @property
    def wrong_points(self) -> Metres | None:
        points = self._lookout.wrong_points
        return self._lookout.distance(points.at) if points else None

    @property
    def on_trailed_points(self) -> bool:
        return self._train.trailed_points is not None

    def next_sign(self, *names: str) -> Sight | None:
        return self._sights.next_sign(names)

    @property
    def next_points(self) -> Sight | None:
        return next((each for each in self._sights.along_the_line() if each["kind"] == "points"), None)

    @property
    def hazards(self) -> list[Sight]:
        return [self._sights.hazard(hazard) for hazard in self._lookout.hazards if hazard.present]

    @property
    def staff(self) -> list[Sight]:
        return [self._sights.worker(worker) for worker in self._lookout.workers]

    def ahead(self) -> list[Sight]:
        sights = self._sights.along_the_line() + self.hazards + self.staff
        station = self.station
        if station and 0 <= station.distance <= self._lookout.lamp_reach:
            sights.append({"kind": "stop_mark", "distance": station.distance, "station": station.name})
        return sorted((each for each in sights if each["distance"] >= 0), key=lambda sight: sight["distance"])
