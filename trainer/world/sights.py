"""What is in sight ahead of a cab, as plain dictionaries."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from trainer.world.alignment import SIGHT
from trainer.world.contacts import nearest
from trainer.world.hazards import Hazard, Worker
from trainer.world.track import Points, Section, Sign, Signal
from trainer.world.units import picket

if TYPE_CHECKING:
    from trainer.world.railway import Railway
    from trainer.world.train import Train

Sight = dict[str, Any]


class Sights:
    def __init__(self, railway: Railway, train: Train) -> None:
        self._train = train
        self._aspects = railway.signalling.aspects
        self._lookout = railway.lookouts[train.number]
        self._distance = self._lookout.distance

    def along_the_line(self) -> list[Sight]:
        """Signs reflect and lamps shine, so they are seen until a wall or a train hides them."""
        reach, train = self._lookout.lamp_reach, self._train
        sights = [sight for section in self._lookout.sections(reach) for sight in self._along(section)]
        if other := nearest(train, train.direction, reach + 0.01):
            red = other.train.red_lights(-train.direction)
            white = other.train.direction != train.direction and other.train.headlights
            if red or white or other.gap <= self._lookout.reach + 0.01:
                reach = other.gap
                lights = ["red"] * red + ["white"] * white
                sights.append({"kind": "train", "distance": other.gap, "lights": lights})
        return [sight for sight in sights if 0 <= sight["distance"] <= reach]

    def next_sign(self, names: tuple[str, ...]) -> Sight | None:
        direction = self._train.direction
        for section in self._lookout.sections(SIGHT):
            facing = (sign for sign in section.signs if sign.name in names and sign.direction == direction)
            for sign in sorted(facing, key=lambda sign: sign.at * direction):
                if (distance := self._distance(sign.at)) >= 0:
                    return self._sign(sign) if distance <= self._lookout.lamp_reach else None
        return None

    def _sign(self, sign: Sign) -> Sight:
        return {"kind": "sign", "distance": self._distance(sign.at), "name": sign.name, "value": sign.value}

    def signal(self, signal: Signal) -> Sight:
        aspect = self._aspects.shown(signal)
        return {
            "kind": "signal",
            "distance": self._distance(signal.at),
            "name": signal.name,
            "lights": list(aspect.lights),
            "flashing": list(aspect.flashing),
            "type": signal.kind,
            **({"t_plate": True} if signal.t_plate else {}),
            "role": signal.role,
            "call_on": aspect.call_on,
            "dark": "dark_lamp" in signal.faults and bool(aspect.forbids or aspect.repeater),
            "indicator": (aspect.indicator or "") if signal.route_indicator else None,
            "repeater": list(aspect.repeater) if signal.repeater else None,
            "train_stop": ("raised" if aspect.train_stop_raised else "lowered")
            if signal.train_stop
            else None,
        }

    def hazard(self, hazard: Hazard) -> Sight:
        sight = {"distance": self._distance(hazard.at), "id": hazard.id, "picket": picket(hazard.at)}
        if not hazard.is_person:
            water = {"level": hazard.level, "length": hazard.length} if hazard.level else {}
            return {"kind": "hazard", **sight, "what": hazard.what, **water}
        state = {
            "in_gauge": hazard.blocks,
            "by_contact_rail": hazard.by_contact_rail,
            "warned": hazard.warned,
        }
        state["in_danger_zone"] = hazard.what == "in_danger_zone"
        return {"kind": "person", **sight, **state, "staff": None, "signal": None}

    def worker(self, worker: Worker) -> Sight:
        sight = {
            "kind": "person",
            "distance": self._distance(worker.at),
            "id": worker.id,
            "picket": picket(worker.at),
        }
        kind = "board" if worker.who == "board" else "person"
        return sight | {
            "kind": kind,
            "in_gauge": False,
            "staff": worker.who,
            "signal": worker.shows(self._train.direction),
        }

    def _along(self, section: Section) -> Iterator[Sight]:
        distance, direction = self._distance, self._train.direction
        for sign in section.signs:
            if sign.direction == direction:
                yield self._sign(sign)
        for signal in (*section.wayside, *section.signals.values()):
            if signal.direction == direction:
                yield self.signal(signal)
        for gate in section.circuit.gates:
            if section.low <= gate.at < section.high:
                yield {"kind": "gate", "distance": distance(gate.at), "closed": "gate_closed" in gate.faults}
        if direction in section.berths:
            yield {"kind": "stop_mark", "distance": distance(section.berths[direction]), "station": None}
        beyond = section.ends.get(direction)
        if isinstance(beyond, Points):
            lie = {
                "facing": beyond.toe is section,
                "reversed": beyond.lie is beyond.reverse,
                "against": beyond.against(section),
            }
            yield {"kind": "points", "distance": distance(beyond.at), "name": beyond.name, **lie}
        elif beyond is None:
            yield {"kind": "buffer_stop", "distance": distance(section.end(direction))}
