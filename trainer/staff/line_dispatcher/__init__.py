"""The model in the dispatcher's seat. It works from the diagram, the calls taken and the journal alone."""

from dataclasses import replace
from math import inf
from typing import Any

from trainer.books.profile import Figures, Profile
from trainer.staff.line_dispatcher import assistance, codes, directions, failures, hazards, routine, signals
from trainer.staff.line_dispatcher.mistakes import MISTAKES
from trainer.staff.line_dispatcher.plan import Plan
from trainer.world.dispatching.console import Console
from trainer.world.units import Seconds, elapsed

__all__ = ["MISTAKES", "LineDispatcher", "Plan"]

PAUSE: Seconds = 1.5
LOOKS_EVERY: Seconds = 1

_PROCEDURES = (
    signals.points_lost,
    routine.answer_calls,
    hazards.people,
    hazards.dangers,
    hazards.contact_rail,
    assistance.failed_trains,
    assistance.coupled_trains,
    directions.send_back,
    directions.two_way,
    failures.automatic_block,
    failures.crippled_trains,
    codes.lost_signalling,
    codes.faulty_circuits,
    codes.false_codes,
    codes.leaving_on_a_stop_code,
    signals.held_at_signals,
    signals.overruns,
    signals.untrusted,
    signals.wrong_points,
    signals.reroute,
    hazards.works,
    directions.reopen,
    routine.take_over,
    routine.put_back,
    routine.hear_back,
)


class LineDispatcher:
    def __init__(self, console: Console, profile: Profile, mistake: str | None = None) -> None:
        self._console, self._figures, self._mistake = console, Figures(**profile.values()), mistake
        self._acted_at = -inf
        self._think()

    def observe(self) -> None:
        console = self._console
        if console.version != self._version or elapsed(self._looked_at, console.diagram.time) >= LOOKS_EVERY:
            self._think()

    def saw_done(self, name: str, arguments: dict[str, Any]) -> None:
        self._acted_at = self._console.diagram.time
        self._think()

    def plan(self) -> Plan:
        """One act at a time, with a breath between them. `due` has all that could be done now."""
        rested = elapsed(self._acted_at, self._console.diagram.time) >= PAUSE
        return self._plan if rested else self._resting

    def _think(self) -> None:
        console = self._console
        self._version, self._looked_at = console.version, console.diagram.time
        self._plan = plan = Plan(console, self._figures, mistake=self._mistake)
        for procedure in _PROCEDURES:
            procedure(plan)
        plan.choose()
        self._resting = replace(plan, actions=[])
