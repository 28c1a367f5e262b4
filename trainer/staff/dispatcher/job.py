"""One part of the dispatcher's work."""

from trainer.world.desk import Desk, TrainOnDiagram
from trainer.world.radio import Facts, Message


class Job:
    def __init__(self, desk: Desk, figures: dict[str, float]) -> None:
        self.desk = desk
        self.panel = desk.panel
        self._figures = figures

    def answer(self, train: str, topic: str, facts: Facts, seen: TrainOnDiagram) -> bool:
        """Whether it has answered this report."""
        return False

    def repeated(self, train: str, message: Message) -> None:
        """The driver has read a message back rightly."""

    def look(self) -> None:
        """A glance at the diagram, once a second."""

    def instruct(self, train: str, kind: str, facts: Facts, **about: object) -> None:
        self.desk.say(train, kind, facts, needs_read_back=True, about=about)

    def speed(self, name: str) -> int:
        return round(self._figures[name])
