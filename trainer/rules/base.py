"""Following a run, and the shapes of rule that are the same in every seat."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field
from functools import cache
from math import inf
from typing import Any, ClassVar, Generic, TypeVar

from trainer.content.text import minutes
from trainer.rules.scene import Scene
from trainer.rules.verdicts import Finding, Verdicts
from trainer.world.units import KmH, Seconds

Now = TypeVar("Now", bound=Scene)


@cache
def _waking(kind: type) -> list[tuple[type, str]]:
    return [(event, name) for name in dir(kind) for event in getattr(getattr(kind, name), "wakes_on", ())]


class Follower(Generic[Now]):
    """It names, with `on`, the events that wake it."""

    def __init__(self, now: Now) -> None:
        self.now = now
        self.figures = now.figures

    def handlers(self) -> Iterator[tuple[type, Callable[[Any], None]]]:
        kind: type = type(self)
        return ((event, getattr(self, name)) for event, name in _waking(kind))

    def wake(self) -> None:
        """Ask for `tick` after every step, until it returns False."""
        self.now.awake[self] = None

    def tick(self) -> bool:
        return False


class Duty(Follower[Now]):
    """A rule. Its clause, severity and wording are in the profile, under `id`."""

    id: ClassVar[str]

    def __init__(self, now: Now, verdicts: Verdicts) -> None:
        super().__init__(now)
        self._verdicts = verdicts

    def kept(self) -> None:
        self._verdicts.keep(self.id, self.now.time)

    def broken(self, wording: str = "default", cause: Hashable = None, **facts: object) -> Finding:
        return self._verdicts.find(self.id, self.now.time, wording, cause, facts)

    def require(self, held: bool, wording: str = "default", cause: Hashable = None, **facts: object) -> None:
        """The shape "no act before another": call it as the act happens."""
        if held:
            self.kept()
        else:
            self.broken(wording, cause, **facts)

    @property
    def open(self) -> bool:
        """Whether the run must go on for the trainee to do something."""
        return False

    @property
    def ceiling(self) -> KmH:
        """The speed that this rule permits now. Only asked of a rule that is awake."""
        return inf

    def close(self) -> None:
        """The run has ended; a duty that is still open was missed."""


@dataclass
class Due:
    since: Seconds
    within: Seconds
    cause: Hashable
    facts: dict[str, object] = field(default_factory=dict)
    # It takes a walk to a telephone.
    on_foot: bool = False


class TimedDuty(Duty[Now]):
    """An act that is due within a time. Several may be owed at once, each under its own key."""

    def __init__(self, now: Now, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self.owed: dict[Hashable, Due] = {}

    def owe(
        self, key: Hashable, within: Seconds | None = None, cause: Hashable = None, **facts: object
    ) -> None:
        self.owed.setdefault(key, Due(self.now.time, within or self.figures.report_time, cause, facts))
        self.wake()

    def done(self, key: Hashable) -> None:
        if self.owed.pop(key, None):
            self.kept()

    def excuse(self, key: Hashable) -> None:
        self.owed.pop(key, None)

    def missed(self, key: Hashable, due: Due) -> None:
        self.broken("default", due.cause, since=minutes(due.since), **due.facts)

    @property
    def open(self) -> bool:
        return bool(self.owed)

    def overdue(self, due: Due) -> bool:
        return self.now.since(due.since) > due.within

    def tick(self) -> bool:
        for key, due in list(self.owed.items()):
            if self.overdue(due):
                self.missed(key, self.owed.pop(key))
        return self.open

    def close(self) -> None:
        for key in list(self.owed):
            self.missed(key, self.owed.pop(key))
