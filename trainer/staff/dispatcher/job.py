"""One part of the dispatcher's work."""

from collections.abc import Callable, Container

from trainer.world.desk import Desk, TrainOnDiagram
from trainer.world.radio import Facts, Message
from trainer.world.units import Seconds


class Job:
    def __init__(self, desk: Desk, figures: dict[str, float]) -> None:
        self.desk = desk
        self.panel = desk.panel
        self._figures = figures
        # Trains that are sent up to another. The dispatcher gives every job the same set.
        self.helpers: set[str] = set()
        # The ids of the duties that the profile words. The dispatcher gives them too.
        self.duties: Container[str] = ()
        self._pending: list[tuple[Callable[[], bool], Callable[[], object]]] = []

    def answer(self, train: str, topic: str, facts: Facts, seen: TrainOnDiagram) -> bool:
        """Whether it has answered this report."""
        return False

    def repeated(self, train: str, message: Message) -> None:
        """The driver has read a message back rightly."""

    def look(self) -> None:
        """A glance at the diagram, once a second."""

    def when(self, due: Callable[[], bool], deed: Callable[[], object]) -> None:
        self._pending.append((due, deed))

    def after(self, seconds: Seconds, deed: Callable[[], object]) -> None:
        then = self.desk.time + seconds
        self.when(lambda: self.desk.time >= then, deed)

    def once_clear_ahead(self, train: str, deed: Callable[[], object]) -> None:
        self.when(lambda: not self.desk.look_at(train).train_ahead, deed)

    def do_what_is_due(self) -> None:
        for entry in [each for each in self._pending if each[0]()]:
            self._pending.remove(entry)
            entry[1]()

    def _steep_ahead(self, train: str) -> bool:
        needs_permission = "steep-permission" in self.duties
        return needs_permission and self.desk.steepest_descent(train) >= self._figures["steep_descent"]

    def permit_descent(self, train: str) -> None:
        """irp:II.20."""
        self.instruct(train, "permission_steep", {"speed": self.speed("weak_brakes_speed")})

    def instruct(self, train: str, kind: str, facts: Facts, **about: object) -> None:
        self.desk.say(train, kind, facts, needs_read_back=True, about=about)

    def speed(self, name: str) -> int:
        return round(self._figures[name])
