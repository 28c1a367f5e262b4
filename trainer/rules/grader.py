"""Running every rule of a profile over one train's driver."""

from collections import defaultdict, deque
from collections.abc import Callable
from math import inf
from typing import Any

from trainer.books.profile import Profile
from trainer.rules.driver import DRIVER_RULES
from trainer.rules.shapes import Rule
from trainer.rules.situation import Situation
from trainer.rules.verdicts import Verdicts
from trainer.world.events import CodeChanged
from trainer.world.railway import Railway
from trainer.world.train import Train
from trainer.world.units import KmH


class Grader:
    def __init__(self, railway: Railway, train: Train, profile: Profile) -> None:
        self.verdicts = Verdicts(profile)
        self.now = Situation(railway, train, profile, self._notice)
        self._rules = [rule(self.now, self.verdicts) for rule in DRIVER_RULES if rule.id in profile.rules]
        self._queue: deque[object] = deque()
        self._handlers: dict[type, list[Callable[[Any], None]]] = defaultdict(list)
        for watcher in (*self.now.trackers, *self._rules):
            for kind, handler in watcher.handlers():
                self._handlers[kind].append(handler)
        railway.listen(train.number, self._notice)
        self._notice(CodeChanged(train.number, train.code, train.warning))

    @property
    def duty_open(self) -> bool:
        return any(rule.open for rule in self._rules)

    @property
    def permitted(self) -> KmH:
        ceiling = min((each.ceiling for each in self.now.awake if isinstance(each, Rule)), default=inf)
        return 0 if ceiling == inf else ceiling

    def tick(self) -> None:
        awake = self.now.awake
        for watcher in list(awake):
            if not watcher.tick():
                del awake[watcher]

    def close(self) -> None:
        # After a crash nobody is blamed for what was still to be done.
        if not self.now.train.wrecked:
            for rule in self._rules:
                rule.close()

    def _notice(self, event: object) -> None:
        """Events that trackers derive wait until everyone has seen the one that caused them."""
        self._queue.append(event)
        if len(self._queue) > 1:
            return
        while self._queue:
            for handler in self._handlers[type(self._queue[0])]:
                handler(self._queue[0])
            self._queue.popleft()
