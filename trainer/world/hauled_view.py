"""What the driver of a works trolley or a locomotive sees and knows, beyond what any driver does."""

from collections.abc import Container, Mapping
from typing import Any

from trainer.content.text import Text
from trainer.world.assistant import Assistant
from trainer.world.cab_view import CabView
from trainer.world.railway import Railway
from trainer.world.sights import Sight
from trainer.world.snapshot import snapshot
from trainer.world.train import Train
from trainer.world.units import Metres, Seconds

SWITCHES = ("headlights", "parking_brake", "reverser")
# How far ahead a driver has the gradients in mind.
PROFILE_KNOWN: Metres = 300
_AS_IN_ANY_CAB = (
    *("time", "train", "speed", "rolling_back", "controller", "valve", "emergency_brake", "pressures"),
    *("faults", "circuit", "picket", "track", "gradient", "sight", "wrong_way", "in_yard", "in_the_open"),
    *("in_touch", "place", "busy_with", "station", "other_train", "coupling", "horn_heard"),
    *("ahead", "messages"),
)


class HauledView(CabView):
    def __init__(self, railway: Railway, train: Train, assistant: Assistant, actions: Container[str]) -> None:
        super().__init__(railway, train)
        self._assistant, self._actions = assistant, actions
        self._alignment = railway.line.alignment
        self.main_line = railway.line.main_line
        # A driver's feel for the brakes.
        self.full_braking = train.stock.brakes.notches[-1]
        self.brake_lag: Seconds = train.stock.brakes.pneumatic_build_up * 0.6
        self.power_notches = train.stock.traction.notches

    def within_reach(self, control: str) -> bool:
        return (control in self._actions or control in SWITCHES) and super().within_reach(control)

    @property
    def full_pull(self) -> float:
        return self._train.drive.full_pull

    @property
    def cab_light(self) -> str | None:
        return self._train.cab_light

    @property
    def block_end(self) -> Sight | None:
        """On the wrong line: the back of the next signal of the other direction, once it is in sight."""
        end = self._railway.cab_signals.block_ends.get(self._train)
        if end is None or end.direction == self.direction or self._lookout.distance(end.at) > self.sight:
            return None
        return {"kind": "opposing_signal", "distance": self._lookout.distance(end.at), "name": end.name}

    @property
    def gradient_ahead(self) -> tuple[Metres, float] | None:
        """How far off the gradient changes, and what it becomes."""
        here, way = self.chainage, self.direction
        now, gone = self._alignment.gradient_at(here), 0.0
        while (gone := gone + self._alignment.even_for(here + way * gone, way) + 0.01) < PROFILE_KNOWN:
            if (then := self._alignment.gradient_at(here + way * gone)) != now:
                return gone, round(1000 * then * way, 1)
        return None

    @property
    def steepest(self) -> tuple[float, float]:
        """The steepest descent and the steepest ascent under any part of the train, per mille."""
        head, tail = self._train.head, self._train.tail
        return self._alignment.steepest_descent(tail, head), self._alignment.steepest_descent(head, tail)

    @property
    def radius(self) -> Metres | None:
        """Of the curve that the train is on."""
        bend = max(abs(self._alignment.curvature(at)) for at in (self._train.head, self._train.tail))
        return round(1 / bend) if bend else None

    @property
    def assistant_doing(self) -> str | None:
        return self._assistant.doing

    @property
    def protection(self) -> dict[str, Metres]:
        return self._assistant.protection

    def ahead(self) -> list[Sight]:
        back = self.block_end
        return sorted([*super().ahead(), *([back] if back else ())], key=lambda sight: sight["distance"])

    def as_data(self, phrases: Mapping[str, Text]) -> dict[str, Any]:
        common, change = snapshot(self, phrases), self.gradient_ahead
        data = {name: common[name] for name in _AS_IN_ANY_CAB} | {
            "switches": {name: self.switches[name] for name in SWITCHES},
            "bound_for": self.duty.bound_for,
            "radius": self.radius,
            "gradient_ahead": change and {"distance": round(change[0], 2), "gradient": change[1]},
        }
        if self.main_line:
            return data | {"cab_light": self.cab_light}
        return data | {
            "voltage": self.voltage,
            "consist": self.duty.consist,
            "assistant": self.assistant_doing or "aboard",
            "protection": {end: round(metres, 2) for end, metres in self.protection.items()},
        }
