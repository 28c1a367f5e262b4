"""Shunts to a named track, and points that lie wrong or have been trailed (irp:IV.1, IV.4)."""

from trainer.staff.dispatcher.job import Job
from trainer.world.desk import Desk, TrainOnDiagram
from trainer.world.radio import Facts
from trainer.world.units import Seconds

PUTTING_RIGHT: Seconds = 30


class Shunts(Job):
    def __init__(self, desk: Desk, figures: dict[str, float]) -> None:
        super().__init__(desk, figures)
        self._told: dict[str, tuple[str, str]] = {}
        self._secured: set[str] = set()

    def shunt(self, train: str, to: str, set_for: str | None) -> None:
        """`set_for` is the track that the route is set for by a slip."""
        signal = self.panel.way_to(train, to)
        if signal:
            self._told[train] = (signal, to)
            self.set_route(signal, set_for or to)
            self.instruct(train, "shunt_to", {"track": to}, indication=self.panel.indication(signal, to))

    def cancel_routes(self, signals: list[str]) -> None:
        for signal in signals:
            self.panel.cancel_route(signal)

    def set_route(self, signal: str, to: str) -> None:
        """As soon as the interlocking lets go of the route that is set now."""
        self.panel.cancel_route(signal)
        if self.panel.set_route(signal, to):
            self.when(lambda: self.panel.set_route(signal, to) is None, lambda: None)

    def answer(self, train: str, topic: str, facts: Facts, seen: TrainOnDiagram) -> bool:
        what = facts.get("what")
        if what in ("wrong_route", "points_wrong") and self._misrouted(train):
            self.set_route(*self._told[train])
        elif what == "points_wrong":
            self.after(PUTTING_RIGHT, lambda: self._put_right(train))
        elif what == "points_trailed":
            self.when(
                lambda: self._inspecting(train),
                lambda: self.after(PUTTING_RIGHT, lambda: self._secure(train)),
            )
        elif topic == "ready" and train in self._secured:
            self._secured.remove(train)
            self.instruct(train, "order_clear_points", {"speed": self.speed("trailed_speed")})
            return True
        else:
            return False
        self.desk.say(train, "wait", facts)
        return True

    def _misrouted(self, train: str) -> bool:
        signal, to = self._told.get(train, ("", ""))
        seen = self.panel.signal(signal)
        return seen is not None and seen.route_to not in (None, to)

    def _put_right(self, train: str) -> None:
        self.desk.mend_points(train)
        self.instruct(train, "proceed", {"track": self.desk.look_at(train).track})

    def _inspecting(self, train: str) -> bool:
        return self.desk.look_at(train).driver_at == "points"

    def _secure(self, train: str) -> None:
        self.desk.mend_points(train)
        self._secured.add(train)
        self.desk.say(train, "blade_secured", {})
