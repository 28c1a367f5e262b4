"""The station officer's own part of a debrief: what was done besides talking, and what came of it."""

from typing import Any

from trainer.content.text import Text
from trainer.scenario.debrief import Moment
from trainer.world import events
from trainer.world.panel_events import Commanded
from trainer.world.radio import Facts
from trainer.world.station.phrasing import Phrasing
from trainer.world.station.post import Post
from trainer.world.track import Points, Signal

# These are in the debrief as calls already.
_SPOKEN = ("report", "ask", "tell", "read_back", "send", "hand")


class StationLog:
    def __init__(self, post: Post, words: Phrasing) -> None:
        self._post, self._words = post, words
        self._moments: list[Moment] = []
        post.listen(self._came_of_it)

    def did(self, action: str, facts: Facts) -> None:
        if action not in _SPOKEN:
            self._moments.append(
                Moment(time=self._post.time, kind="act", text=self._words.act(action, facts))
            )

    def write_up(self) -> dict[str, Any]:
        return {"log": list(self._moments)}

    def _note(self, kind: str, **facts: object) -> None:
        text: Text = self._words.phrase(f"came.{kind}", **facts)
        self._moments.append(Moment(time=self._post.time, kind="consequence", text=text))

    def _came_of_it(self, event: object) -> None:
        territory = self._post.territory
        match event:
            case Commanded(refusal=str(refusal), device=Signal(name=name) | Points(name=name)):
                self._note("refused", device=name, why=self._words.fact("refusal", refusal))
            case events.Crashed(train=train, into=into):
                self._note(f"crash.{into}", train=train)
            case events.PointsTrailed(train=train, points=points):
                self._note("trailed", train=train, points=points.name)
            case events.PointsPassed(train=train, points=points) if points.name in territory.points:
                self._over_points(train, points)
            case events.WrongPointsSighted(train=train, points=points):
                self._note("points_against", train=train, points=points.name)
            case events.SignalPassed(train=train, signal=signal, aspect=aspect) if signal in territory.routes:
                self._past_signal(train, signal, aspect.forbids)

    def _over_points(self, train: str, points: Points) -> None:
        locks = self._post.railway.interlocking.locks
        if not (points.secured or any(lie.points is points for lock in locks for lie in lock.lies)):
            self._note("unlocked", train=train, points=points.name)

    def _past_signal(self, number: str, signal: Signal, at_danger: bool) -> None:
        post, train = self._post, self._post.railway.trains[number]
        meant, taken = post.territory.intended(train, signal), post.railway.interlocking.way(signal)
        if at_danger:
            self._note("passed", train=number, signal=signal.name)
        if meant and taken and meant is not taken:
            self._note("misrouted", train=number, track=taken.to, meant=meant.to)
