"""Running a seat's rules over a run."""

import inspect
from collections import defaultdict, deque
from collections.abc import Callable, Iterable
from importlib import import_module
from math import inf
from typing import Any, Generic

from trainer.books.profile import Profile
from trainer.rules.base import Duty, Now
from trainer.rules.verdicts import Verdicts
from trainer.world.units import KmH


def rules_in(package: str, modules: Iterable[str]) -> list[type[Any]]:
    """Each rule class with an id. Of two findings with one cause and severity, the later one's stands."""
    return [
        each
        for module in (import_module(f"{package}.{name}") for name in modules)
        for each in vars(module).values()
        if inspect.isclass(each)
        and each.__module__ == module.__name__
        and issubclass(each, Duty)
        and "id" in vars(each)
    ]


class Judge(Generic[Now]):
    """`scene` is given `notice`, through which trackers publish. The railway's events go there too."""

    def __init__(
        self,
        scene: Callable[[Callable[[object], None]], Now],
        rules: Iterable[type[Duty[Now]]],
        profile: Profile,
    ) -> None:
        self.verdicts = Verdicts(profile)
        self._queue: deque[object] = deque()
        self.now = scene(self.notice)
        self._rules = [rule(self.now, self.verdicts) for rule in rules if rule.id in profile.rules]
        self._handlers: dict[type, list[Callable[[Any], None]]] = defaultdict(list)
        for follower in (*self.now.trackers, *self._rules):
            for kind, handler in follower.handlers():
                self._handlers[kind].append(handler)

    @property
    def duty_open(self) -> bool:
        return any(rule.open for rule in self._rules)

    @property
    def permitted(self) -> KmH:
        ceiling = min((each.ceiling for each in self.now.awake if isinstance(each, Duty)), default=inf)
        return 0 if ceiling == inf else ceiling

    def tick(self) -> None:
        awake = self.now.awake
        for follower in list(awake):
            if not follower.tick():
                del awake[follower]

    def close(self) -> None:
        for rule in self._rules:
            rule.close()

    def notice(self, event: object) -> None:
        """Events that trackers derive wait until everyone has seen the one that caused them."""
        self._queue.append(event)
        if len(self._queue) > 1:
            return
        while self._queue:
            for handler in self._handlers[type(self._queue[0])]:
                handler(self._queue[0])
            self._queue.popleft()
