"""Anything that follows one train, and how a method names the events that wake it."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

from trainer.rules.base import Follower

if TYPE_CHECKING:
    from trainer.rules.situation import Situation

Handler = TypeVar("Handler", bound=Callable[..., None])


def on(*kinds: type) -> Callable[[Handler], Handler]:
    def mark(handler: Handler) -> Handler:
        handler.__dict__["wakes_on"] = kinds
        return handler

    return mark


class Watcher(Follower["Situation"]):
    def __init__(self, now: Situation) -> None:
        super().__init__(now)
        self.train = now.train
