"""A cab's view as plain data, for outside programs."""

from collections.abc import Mapping
from copy import deepcopy
from typing import Any

from trainer.content.text import Text
from trainer.world.cab_view import CabView
from trainer.world.codes import Code
from trainer.world.radio import Message, wording

_AS_THEY_ARE = (
    *("time", "rolling_back", "als_territory", "ars_braking", "ars_alarm", "controller", "valve", "pedal"),
    *("emergency_brake", "doors", "faults", "passengers", "people_aboard", "circuit", "picket", "mirror"),
    *("wrong_way", "broken_seals", "brakes_cut_out", "trip_valve_open", "uava_tripped", "voltage"),
    *("in_touch", "tunnel_lit", "place", "busy_with", "poor_visibility", "lights_flashing"),
    *("track", "in_yard", "in_the_open", "on_trailed_points"),
)


def snapshot(view: CabView, phrases: Mapping[str, Text]) -> dict[str, Any]:
    station, other, coupling, horn = view.station, view.other_train, view.coupling, view.horn_heard
    return {name: getattr(view, name) for name in _AS_THEY_ARE} | {
        "train": view.duty.number,
        "first_train": view.duty.first_train,
        "assistant": view.duty.assistant,
        # Zero only at a stand, so that a program and the rules agree on "stopped".
        "speed": 0.0 if view.standing else max(0.1, round(view.speed, 2)),
        "als": None if view.als is Code.BLANK else view.als.value,
        "als_next": view.als_next and view.als_next.value,
        "gradient": round(view.gradient, 1),
        "sight": round(view.sight),
        "switches": dict(view.switches),
        "pressures": {name: round(value, 2) for name, value in view.pressures.items()},
        "station": station
        and station._asdict() | {key: round(getattr(station, key), 2) for key in ("distance", "entrance")},
        "other_train": other and other._asdict() | {"gap": round(other.gap, 2)},
        "coupling": coupling and coupling._asdict(),
        "horn_heard": horn and {"time": horn[0], "pattern": horn[1]},
        "ahead": [sight | {"distance": round(sight["distance"], 2)} for sight in view.ahead()],
        "messages": [_heard(message, phrases) for message in view.messages],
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
