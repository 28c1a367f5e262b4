"""The public Python interface. Everything here is promised to later releases; keep it small."""

from copy import deepcopy
from os import PathLike
from typing import Any

from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import load_lesson
from trainer.scenario.model_run import DEFAULT_SEED


class Run:
    """A lesson in progress. Make one with `start`."""

    def __init__(self, attempt: Attempt) -> None:
        self._attempt = attempt

    @property
    def over(self) -> bool:
        """True once the goal is met with no duty open, at a collision or an injury, or at the time limit."""
        return self._attempt.over

    def view(self) -> dict[str, Any]:
        """What the seat can see and hear now, ready for JSON."""
        return self._attempt.seat.view()

    def suggest(self) -> list[tuple[str, dict[str, Any]]]:
        """What the model would do now, as (action, arguments). Changes nothing."""
        return [] if self.over else deepcopy(self._attempt.model.plan().actions)

    def act(self, name: str, /, **arguments: Any) -> None:
        """Do something now. Raises `ActionError`, and changes nothing, if it makes no sense."""
        self._attempt.act(name, arguments)

    def advance(self, seconds: float) -> None:
        """Let time pass."""
        self._attempt.advance(seconds)

    def finish(self) -> dict[str, Any]:
        """End the run and return its result. Duties that are still open count as missed."""
        return self._attempt.finish().result()


def start(lesson: str | PathLike[str], seed: int = DEFAULT_SEED) -> Run:
    """Begin a lesson, given by id or path. Raises `InputError` if it cannot be used."""
    return Run(Attempt(load_lesson(lesson), seed))
