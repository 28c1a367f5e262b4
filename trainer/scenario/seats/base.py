"""A seat: the door through which it is played, its model, its rules and its goal."""

from abc import ABC, abstractmethod
from typing import Any, ClassVar

from trainer.rules.judge import Judge
from trainer.scenario.lessons import Lesson
from trainer.scenario.stage import Stage
from trainer.staff.intent import Model
from trainer.world.radio import Message
from trainer.world.units import Seconds


class Seat(ABC):
    """It takes its place on the stage as it is made, before the lesson's first events."""

    mistakes: ClassVar[tuple[str, ...]]
    judge: Judge[Any]
    # As the sender of its messages.
    call_sign: str

    def __init__(self, stage: Stage, lesson: Lesson) -> None:
        self.stage, self.lesson = stage, lesson

    @abstractmethod
    def model(self, mistake: str | None) -> Model:
        """Called once the lesson's first events have fired."""

    @abstractmethod
    def view(self) -> dict[str, Any]:
        """What can be seen and heard, ready for JSON."""

    @abstractmethod
    def check(self, name: str, arguments: dict[str, Any]) -> None:
        """Raise `ActionError` if the action makes no sense."""

    @abstractmethod
    def act(self, name: str, arguments: dict[str, Any]) -> dict[str, Any] | None:
        """Do it, and return the arguments in their plain form; None if it is out of reach."""

    @abstractmethod
    def follow_goal(self) -> bool:
        """After every step: whether the goal has been reached."""

    @property
    @abstractmethod
    def time_allowed(self) -> Seconds:
        """Where the lesson sets no limit."""

    @property
    def crashed(self) -> bool:
        return self.stage.train.wrecked

    def write_up(self) -> dict[str, Any]:
        """The seat's own fields of the debrief."""
        return {}

    def in_conversation(self, message: Message) -> bool:
        return self.call_sign in (message.sender, None if message.lost else message.to)
