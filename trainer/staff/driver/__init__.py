"""The computer-played driver. In the trainee's seat it is the model."""

from typing import Any

from trainer.books.profile import Figures, Profile
from trainer.staff.driver import (
    code,
    coupled,
    directions,
    equipment,
    failed_train,
    failures,
    handling,
    helper,
    limits,
    lookout,
    other_books,
    radio,
    shunting,
    signals,
    station,
)
from trainer.staff.driver.memory import Memory
from trainer.staff.driver.mistakes import MISTAKES
from trainer.staff.driver.plan import Plan
from trainer.staff.driver.rest import Rest, at_ease
from trainer.world.cab_view import CabView

__all__ = ["MISTAKES", "Driver", "Plan"]

# The most urgent first: the first hint given is the one shown.
_PROCEDURES = (
    code.acknowledge_ars,
    lookout.people_and_dangers,
    lookout.staff,
    signals.obey,
    radio.obey_dispatcher,
    radio.read_back,
    equipment.reset_trip_valve,
    shunting.mind_the_points,
    other_books.stand_first,
    code.stop_codes,
    radio.make_reports,
    helper.go_to_help,
    failed_train.get_help,
    coupled.work_coupled,
    failures.work_round_failures,
    directions.turn_round,
    directions.wrong_way,
    directions.come_in,
    shunting.shunt,
    other_books.drive_by_the_book,
    limits.keep_to_limits,
    lookout.search,
    station.call,
    code.keep_to_code,
    other_books.release_pedal,
    radio.go_to_telephone,
    equipment.set_up,
)


class Driver:
    def __init__(
        self, view: CabView, profile: Profile, mistake: str | None = None, caution: float = 0
    ) -> None:
        self._view = view
        self._figures = Figures(**profile.values())
        self._mistake = mistake
        self._caution = caution
        self._memory = Memory(view, self._figures, profile.rules.keys())
        self.rest: Rest | None = None

    @property
    def assisting(self) -> bool:
        return self._memory.help.role is not None

    def observe(self) -> None:
        rest = self.rest
        if rest and rest.news == self._view.news and (now := self._view.steps) < rest.until:
            if now >= rest.wakes_at:
                rest.handle()
            return
        self._memory.observe()
        # A mistake is made at its exact moment.
        self.rest = Rest(self._think()) if self._mistake is None and at_ease(self._memory) else None

    def saw_done(self, name: str, arguments: dict[str, Any]) -> None:
        if self.rest and self.rest.outlasts(name, arguments):
            return
        self.rest = None
        self._memory.did(name, arguments)

    def plan(self) -> Plan:
        if self.rest and self.rest.news == self._view.news:
            return self.rest.plan
        plan = self._think()
        handling.work_controls(plan)
        return plan

    def _think(self) -> Plan:
        plan = Plan(self._view, self._memory, self._figures, self._caution, mistake=self._mistake)
        for procedure in _PROCEDURES:
            procedure(plan)
        return plan
