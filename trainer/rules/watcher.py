"""Anything that follows a run: it names the events that wake it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from trainer.rules.situation import Situation

Handler = TypeVar("Handler", bound=Callable[..., None])


def on(*kinds: type) -> Callable[[Handler], Handler]:
    def mark(handler: Handler) -> Handler:
        handler.__dict__["wakes_on"] = kinds
        return handler

    return mark


class Watcher:
    def __init__(self, now: Situation) -> None:
        self.now = now
        self.train = now.train
        self.figures = now.figures

    def handlers(self) -> Iterator[tuple[type, Callable[[Any], None]]]:
        for name in dir(type(self)):
            for kind in getattr(getattr(type(self), name), "wakes_on", ()):
                yield kind, getattr(self, name)

    def wake(self) -> None:
        """Ask for `tick` after every step, until it returns False."""
        self.now.awake[self] = None

    def tick(self) -> bool:
        return False
