"""The assistant of a works train's driver, who walks out with the portable stop signals."""

from collections import deque
from collections.abc import Callable
from functools import partial

from trainer.world.contacts import nearest
from trainer.world.hazards import Worker
from trainer.world.on_foot import CLIMBING, WALKING
from trainer.world.railway import Railway
from trainer.world.train import Train
from trainer.world.units import Direction, Metres, Seconds

ENDS = ("tail", "head")
# Estimates: how near the signal a helper must stand to be met, and how often the assistant looks for it.
MET_WITHIN: Metres = 50
LOOKS_EVERY: Seconds = 2


class Assistant:
    """Errands are done in turn. With none left, the assistant comes back to the last wagon."""

    def __init__(self, railway: Railway, train: Train) -> None:
        self._railway, self._train = railway, train
        self._errands: deque[Callable[[], None]] = deque()
        self._at: Metres = train.tail
        self._signals: dict[str, Worker] = {}
        # "protecting", "lifting", "meeting" or "returning"; None while aboard.
        self.doing: str | None = None

    @property
    def protection(self) -> dict[str, Metres]:
        """How far from each end of the train a signal stands."""
        return {
            end: abs(signal.at - self._train.end(self._way(end))) for end, signal in self._signals.items()
        }

    def protect(self, end: str, metres: Metres) -> None:
        at = self._train.end(self._way(end)) + self._way(end) * metres
        self._send(lambda: self._walk("protecting", at, partial(self._put, end, at)))

    def meet_helper(self) -> None:
        self._send(partial(self._go_to_signal, "tail", "meeting", self._watch))

    def lift_protection(self) -> None:
        for end in reversed(ENDS):
            self._send(partial(self._go_to_signal, end, "lifting", partial(self._lift, end)))

    def _way(self, end: str) -> Direction:
        return self._train.direction * (1 if end == "head" else -1)

    def _send(self, errand: Callable[[], None]) -> None:
        self._errands.append(errand)
        if self.doing is None:
            self._at = self._train.tail
            self._next()

    def _next(self) -> None:
        train = self._train
        if self._errands:
            self._errands.popleft()()
        elif self.doing and (abs(self._at - train.tail) > 1 or not train.standing):
            self._walk("returning", train.tail, self._next)
        else:
            self.doing = None

    def _walk(self, errand: str, to: Metres, then: Callable[[], None]) -> None:
        self._railway.later(CLIMBING + abs(to - self._at) / WALKING, then, noted=True)
        self.doing, self._at = errand, to

    def _go_to_signal(self, end: str, errand: str, then: Callable[[], None]) -> None:
        if end in self._signals:
            self._walk(errand, self._signals[end].at, then)
        else:
            self._next()

    def _put(self, end: str, at: Metres) -> None:
        way = self._way(end)
        if end in self._signals:
            self._railway.remove_worker(self._signals[end])
        section = self._train.end_section(way).holding(at, way)
        self._signals[end] = self._railway.add_worker("board", section, at, "stop")
        self._signals[end].facing = -way
        self._next()

    def _lift(self, end: str) -> None:
        self._railway.remove_worker(self._signals.pop(end))
        self._next()

    def _watch(self) -> None:
        """The signal is lifted for a helper that stands before it. A new errand ends the wait."""
        helper = nearest(self._train, self._way("tail"), self.protection["tail"] + MET_WITHIN)
        if helper and helper.train.standing:
            self._lift("tail")
        elif self._errands:
            self._next()
        else:
            self._railway.later(LOOKS_EVERY, self._watch, noted=True)
