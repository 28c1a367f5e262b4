"""Where the officer is, and what takes up the officer's time."""

from collections.abc import Callable

from trainer.world.map_file import PLATFORM_LENGTH
from trainer.world.railway import Railway
from trainer.world.station.territory import Territory
from trainer.world.units import Metres, Seconds

DESK, PLATFORM, ON_TRACK = "desk", "platform", "track"
# Estimates: a brisk walk, and the way between the post's room and the platform.
WALKING = 1.6  # m/s
THROUGH_THE_DOOR: Seconds = 5


class Officer:
    """`place` is the desk, the platform, the track or the name of points; None on the way to `heading`."""

    def __init__(self, railway: Railway, territory: Territory, place: str) -> None:
        self._railway, self._territory = railway, territory
        self.place: str | None = place
        self.heading = place
        self.busy_with: str | None = None
        self.busy_from: Seconds = 0.0
        self.busy_until: Seconds = 0.0
        self._from = self._to = territory.centre
        self._task = 0

    @property
    def at(self) -> Metres:
        if self.place is not None:
            return self._to
        share = (self._railway.time - self.busy_from) / (self.busy_until - self.busy_from)
        return self._from + (self._to - self._from) * min(1.0, share)

    @property
    def sees_platform(self) -> bool:
        """The desk has a monitor of it."""
        return self._territory.alongside(self.at, 1)

    def is_free_at(self, *places: str) -> bool:
        return self.busy_with is None and self.place in places

    def nearest_end(self, at: Metres) -> Metres:
        centre, half = self._territory.centre, PLATFORM_LENGTH / 2
        return min(centre + half, max(centre - half, at))

    def walk(self, place: str, to: Metres | None = None, then: Callable[[], object] | None = None) -> None:
        """Whatever was in hand is left undone. The desk and the platform are near both ends of it."""
        start = self.at
        if self.place in (DESK, PLATFORM):
            start = self.nearest_end(start if to is None else to)
        end = self.nearest_end(start) if to is None else to
        indoors = (self.place == DESK) != (place == DESK) or self.place is None
        seconds = abs(end - start) / WALKING + THROUGH_THE_DOOR * indoors

        def arrive() -> None:
            self.place = place
            if then:
                then()

        self.place, self.heading, self._from, self._to = None, place, start, end
        self.spend("walking", seconds, arrive)

    def spend(self, task: str, seconds: Seconds, then: Callable[[], object]) -> None:
        self._task += 1
        this, seconds = self._task, max(0.5, round(seconds, 1))
        self.busy_with, self.busy_from = task, self._railway.time
        self.busy_until = self.busy_from + seconds

        def finish() -> None:
            if self._task == this:
                self.busy_with = None
                then()

        self._railway.later(seconds, finish)
