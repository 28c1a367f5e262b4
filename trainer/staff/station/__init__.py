"""The computer-played officer of one station. In the trainee's seat it is the model."""

from math import inf
from typing import Any

from trainer.books.profile import Figures, Profile
from trainer.staff.station import books, lineside, papers, platform, routes
from trainer.staff.station.mistakes import MISTAKES
from trainer.staff.station.plan import Plan
from trainer.world.station.post import Post
from trainer.world.units import Seconds

__all__ = ["MISTAKES", "Officer"]

# The most urgent first: the first to want the officer's hands, or voice, has them.
_PROCEDURES = (
    platform.person_on_track,
    routes.stop_over_lost_points,
    lineside.light_signals,
    routes.false_clear,
    books.report_faults,
    books.take_down_and_repeat,
    platform.hand_signals,
    platform.warn_drivers,
    books.take_over,
    lineside.lights_and_sounds,
    papers.hand_out,
    lineside.protect,
    lineside.slow_boards,
    routes.work_the_panel,
    platform.see_trains_off,
    books.report,
    books.write_up,
    routes.release_trains,
)


class Officer:
    """All that it remembers is in the post's own log and journals, so it can take over from anyone."""

    def __init__(self, post: Post, profile: Profile, mistake: str | None = None) -> None:
        self._post, self._mistake = post, mistake
        self._figures = Figures(**profile.values())
        self._acted: Seconds = -inf
        self._kept: tuple[object, Plan] | None = None

    def observe(self) -> None:
        """The post notes what shows."""

    def saw_done(self, name: str, arguments: dict[str, Any]) -> None:
        self._acted, self._kept = self._post.time, None

    def plan(self) -> Plan:
        """It thinks afresh at each glance, and whenever something has been said or done."""
        post = self._post
        moment = (post.glances, len(post.messages))
        if self._kept is None or self._kept[0] != moment:
            plan = Plan(post, self._figures, self._acted, mistake=self._mistake)
            for procedure in _PROCEDURES:
                procedure(plan)
            if plan.waiting_for:
                plan.say(plan.waiting_for)
            self._kept = (moment, plan)
        return self._kept[1]
