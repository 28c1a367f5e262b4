"""The seat of a driver with no ARS: of a works train, or of a railway locomotive."""

from typing import Any

from trainer.rules.hauled import HauledGrader
from trainer.scenario.goals import Goal
from trainer.scenario.lessons import Lesson
from trainer.scenario.seats.base import Seat
from trainer.scenario.stage import Stage
from trainer.staff.hauled import MISTAKES, HauledDriver
from trainer.world.hauled_cab import HauledCab
from trainer.world.units import Metres, Seconds

# A train with no doors to work has arrived if it stands this near the stop mark.
ARRIVED_WITHIN: Metres = 60
# Added to an electric train's time, for walks, waits and crawls.
MORE_TIME: Seconds = 1200


class _Goal(Goal):
    """A siding is reached at its mark, or by coupling to the wagons that stand on it."""

    def step(self) -> None:
        train, platform = self._train, self._platform
        if train.wrecked or not train.standing:
            return
        if platform:
            self.reached |= train.platform is platform and platform.past_mark(train.head) > -ARRIVED_WITHIN
        elif train.section.track == self._spec.stable:
            self.reached |= train.partner is not None if self.to_couple else self._now.shunting.at_berth

    to_couple = False


class HauledSeat(Seat):
    mistakes = MISTAKES

    def __init__(self, stage: Stage, lesson: Lesson) -> None:
        super().__init__(stage, lesson)
        assert isinstance(stage.cab, HauledCab)
        self._cab, self.call_sign = stage.cab, stage.train.number
        self.judge = grader = HauledGrader(stage.cab, lesson.profile)
        self._goal = _Goal(lesson, stage.railway, stage.train, grader)
        self._goal.to_couple = lesson.ends_by_coupling

    def model(self, mistake: str | None) -> HauledDriver:
        return HauledDriver(self._cab.view, self.lesson.profile, mistake)

    def view(self) -> dict[str, Any]:
        return self._cab.view.as_data(self.lesson.phrases)

    def check(self, name: str, arguments: dict[str, Any]) -> None:
        self._cab.parse(name, arguments)

    def act(self, name: str, arguments: dict[str, Any]) -> dict[str, Any] | None:
        return self._cab.act(name, arguments)

    def follow_goal(self) -> bool:
        self._goal.step()
        return self._goal.reached

    @property
    def time_allowed(self) -> Seconds:
        return self._goal.time_allowed + MORE_TIME
