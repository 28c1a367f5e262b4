"""What the rules of any seat start from: the railway, the profile's figures, and who is awake."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from trainer.books.profile import Figures, Profile
from trainer.world.railway import Railway
from trainer.world.units import Seconds, elapsed

if TYPE_CHECKING:
    from trainer.rules.base import Follower


class Scene:
    def __init__(self, railway: Railway, profile: Profile, publish: Callable[[object], None]) -> None:
        self._railway = railway
        self.figures = Figures(**profile.values())
        self.duties = profile.rules.keys()
        self.publish = publish
        self._phrases = profile.phrases
        # A dict keeps the order, so that findings do not depend on memory addresses.
        self.awake: dict[Follower[Any], None] = {}
        # They work out what several rules must agree on, and hear each event before the rules do.
        self.trackers: tuple[Follower[Any], ...] = ()

    @property
    def time(self) -> Seconds:
        return self._railway.time

    def since(self, then: Seconds) -> Seconds:
        return elapsed(then, self._railway.time)

    def words(self, name: str, value: object) -> object:
        """A fact as it is said on the radio, if it has a phrase of its own."""
        return self._phrases.get(f"fact.{name}.{value}", value)
