"""The seat of an electric train's driver."""

from typing import Any

from trainer.rules.grader import Grader
from trainer.scenario.goals import Goal
from trainer.scenario.lessons import Lesson
from trainer.scenario.seats.base import Seat
from trainer.scenario.stage import Stage
from trainer.staff.driver import MISTAKES, Driver
from trainer.world import actions
from trainer.world.snapshot import snapshot
from trainer.world.units import Seconds


class DriverSeat(Seat):
    mistakes = MISTAKES

    def __init__(self, stage: Stage, lesson: Lesson) -> None:
        super().__init__(stage, lesson)
        self.call_sign = stage.train.number
        self.judge = grader = Grader(stage.railway, stage.train, lesson.profile)
        self._goal = Goal(lesson, stage.railway, stage.train, grader)

    def model(self, mistake: str | None) -> Driver:
        return Driver(self.stage.cab.view, self.lesson.profile, mistake)

    def view(self) -> dict[str, Any]:
        return snapshot(self.stage.cab.view, self.lesson.profile.phrases)

    def check(self, name: str, arguments: dict[str, Any]) -> None:
        actions.parse(name, arguments)

    def act(self, name: str, arguments: dict[str, Any]) -> dict[str, Any] | None:
        return self.stage.cab.act(name, arguments)

    def follow_goal(self) -> bool:
        self._goal.step()
        return self._goal.reached

    @property
    def time_allowed(self) -> Seconds:
        return self._goal.time_allowed
