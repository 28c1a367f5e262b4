"""What is in sight ahead of a cab, as plain dictionaries."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from trainer.world.contacts import nearest
from trainer.world.hazards import Hazard, Worker
from trainer.world.track import Points, Section, Signal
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

    def signal(self, signal: Signal) -> Sight:
        aspect = self._aspects.shown(signal)
        return {
            "kind": "signal",
            "distance": self._distance(signal.at),
            "name": signal.name,
            "lights": list(aspect.lights),
            "flashing": list(aspect.flashing),
            "type": signal.kind,
            "role": signal.role,
            "call_on": aspect.call_on,
            "indicator": (aspect.indicator or "") if signal.route_indicator else None,
            "repeater": list(aspect.repeater) if signal.repeater else None,
            "train_stop": ("raised" if aspect.train_stop_raised else "lowered")
            if signal.train_stop
            else None,
        }

    def hazard(self, hazard: Hazard) -> Sight:
        sight = {"distance": self._distance(hazard.at), "id": hazard.id, "picket": picket(hazard.at)}
        if not hazard.is_person:
            return {"kind": "hazard", **sight, "what": hazard.what}
        state = {
            "in_gauge": hazard.blocks,
            "by_contact_rail": hazard.by_contact_rail,
            "warned": hazard.warned,
        }
        return {"kind": "person", **sight, **state, "staff": None, "signal": None}

    def worker(self, worker: Worker) -> Sight:
        sight = {
            "kind": "person",
            "distance": self._distance(worker.at),
            "id": worker.id,
            "picket": picket(worker.at),
        }
        return sight | {"in_gauge": False, "staff": worker.who, "signal": worker.signal}

    def _along(self, section: Section) -> Iterator[Sight]:
        distance, direction = self._distance, self._train.direction
        for sign in section.signs:
            if sign.direction == direction:
                yield {"kind": "sign", "distance": distance(sign.at), "name": sign.name, "value": sign.value}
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
                "reversed": beyond.reversed,
                "against": not section.leads_on(direction),
            }
            yield {"kind": "points", "distance": distance(beyond.at), "name": beyond.name, **lie}
        elif beyond is None:
            yield {"kind": "buffer_stop", "distance": distance(section.end(direction))}
