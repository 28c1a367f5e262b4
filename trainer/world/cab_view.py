"""What a driver can see and hear, and knows of the route. Never what the driver ought to do."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from copy import deepcopy
from typing import TYPE_CHECKING, Any, NamedTuple

from trainer.content.text import Text
from trainer.world.codes import Code
from trainer.world.hazards import Hazard
from trainer.world.radio import Message, wording
from trainer.world.track import Section
from trainer.world.units import KmH, Metres, Seconds, Side, picket

if TYPE_CHECKING:
    from trainer.world.railway import Railway
    from trainer.world.train import Train

Sight = dict[str, Any]


class StationAhead(NamedTuple):
    """The station that the cab is in, or else the next one. `distance` is to its stop mark."""

    name: str
    distance: Metres
    side: Side
    reached: bool
    last: bool
    departure: Seconds | None


class CabView:
    """A live, read-only face of one train; `as_dict` is a snapshot of it."""

    def __init__(self, railway: Railway, train: Train) -> None:
        self._railway = railway
        self._train = train
        self._lookout = railway.lookouts[train.number]
        self.messages: list[Message] = railway.inboxes[train.number]

    @property
    def time(self) -> Seconds:
        return self._railway.time

    @property
    def speed(self) -> KmH:
        return self._train.speed

    @property
    def standing(self) -> bool:
        return self._train.standing

    @property
    def rolling_back(self) -> bool:
        return self._train.drive.velocity < 0

    @property
    def als(self) -> Code:
        return self._train.code

    @property
    def als_next(self) -> Code | None:
        return self._train.warning

    @property
    def als_territory(self) -> bool:
        """As the last «ОЧ» or «АРШ» sign said."""
        return bool(self._train.section.coded)

    @property
    def ars_alarm(self) -> bool:
        return self._train.ars.wants_acknowledging

    @property
    def controller(self) -> int:
        return self._train.controller

    @property
    def pedal(self) -> bool:
        return self._train.pedal

    @property
    def emergency_brake(self) -> bool:
        return self._train.drive.emergency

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
    def doors(self) -> str:
        doors = self._train.doors
        return "closed" if doors.shut else "open" if doors.told_open else "closing"

    @property
    def open_sides(self) -> list[Side]:
        return sorted(self._train.doors.told_open)

    @property
    def faults(self) -> list[str]:
        return sorted(self._lookout.faults)

    @property
    def people_aboard(self) -> int:
        return self._train.people_aboard

    @property
    def station(self) -> StationAhead | None:
        train = self._train
        platform = train.platform or next(iter(train.platforms_ahead), None)
        if platform is None:
            return None
        name, reached = platform.station.name, platform is train.platform
        last = len(train.platforms_ahead) == (0 if reached else 1)
        distance = -platform.past_mark(train.head)
        return StationAhead(
            name, distance, platform.station.platform, reached, last, train.duty.departures.get(name)
        )

    @property
    def mirror(self) -> dict[str, bool] | None:
        """The side of the train and the platform, while the cab is in a station."""
        train = self._train
        if train.platform is None:
            return None
        open_doors = train.berthed and train.platform.station.platform in train.doors.told_open
        return {
            "berthed": train.berthed,
            "alighting": open_doors and train.exchange.alighting,
            "boarding": open_doors and train.exchange.boarding,
            "someone_caught": train.someone_caught,
            "stop_signal": train.stop_signalled,
        }

    @property
    def red_signal(self) -> Sight | None:
        signal = self._lookout.danger_signal
        return {"name": signal.name, "distance": self._lookout.distance(signal.at)} if signal else None

    @property
    def hazards(self) -> list[Sight]:
        return [self._hazard(hazard) for hazard in self._lookout.hazards if hazard.present]

    def ahead(self) -> list[Sight]:
        reach = self._lookout.reach
        sights = [sight for section in self._lookout.sections(reach) for sight in self._along(section)]
        station = self.station
        if station:
            sights.append({"kind": "stop_mark", "distance": station.distance, "station": station.name})
        unique = {repr(sight): sight for sight in sights + self.hazards if 0 <= sight["distance"] <= reach}
        return sorted(unique.values(), key=lambda sight: sight["distance"])

    def _along(self, section: Section) -> Iterator[Sight]:
        distance, direction = self._lookout.distance, self._train.direction
        for sign in section.signs:
            if sign.direction == direction:
                yield {"kind": "sign", "distance": distance(sign.at), "name": sign.name, "value": sign.value}
        if signal := section.signals.get(direction):
            lights = list(self._railway.signalling.lights(signal))
            yield {"kind": "signal", "distance": distance(signal.at), "name": signal.name, "lights": lights}
        for other in section.trains:
            if other is not self._train:
                yield {"kind": "train", "distance": min(distance(other.head), distance(other.tail))}
        if section.next(direction) is None:
            yield {"kind": "buffer_stop", "distance": distance(section.end(direction))}

    def _hazard(self, hazard: Hazard) -> Sight:
        sight = {"distance": self._lookout.distance(hazard.at), "id": hazard.id, "picket": picket(hazard.at)}
        if hazard.is_person:
            return {"kind": "person", **sight, "in_gauge": hazard.blocks}
        return {"kind": "hazard", **sight, "what": hazard.what}

    def as_dict(self, phrases: Mapping[str, Text]) -> dict[str, Any]:
        station = self.station
        return {
            "time": self.time,
            # Zero only at a stand, so that a program and the rules agree on "stopped".
            "speed": 0.0 if self.standing else max(0.1, round(self.speed, 2)),
            "rolling_back": self.rolling_back,
            "als": self.als.value,
            "als_next": self.als_next and self.als_next.value,
            "als_territory": self.als_territory,
            "ars_braking": self._train.ars.braking,
            "ars_alarm": self.ars_alarm,
            "controller": self.controller,
            "pedal": self.pedal,
            "emergency_brake": self.emergency_brake,
            "doors": self.doors,
            "faults": self.faults,
            "people_aboard": self.people_aboard,
            "circuit": self.circuit,
            "picket": self.picket,
            "gradient": round(self.gradient, 1),
            "station": station and station._asdict() | {"distance": round(station.distance, 2)},
            "mirror": self.mirror,
            "ahead": [sight | {"distance": round(sight["distance"], 2)} for sight in self.ahead()],
            "messages": [_heard(message, phrases) for message in self.messages],
        }


def _heard(message: Message, phrases: Mapping[str, Text]) -> dict[str, Any]:
    return {
        "id": message.id,
        "time": message.time,
        "sender": message.sender,
        "kind": message.kind,
        "fields": deepcopy(message.fields),
        "text": str(wording(message, phrases)),
        "wants_read_back": message.wants_read_back,
    }
