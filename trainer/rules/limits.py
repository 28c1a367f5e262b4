"""The shapes of speed limits."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from math import inf
from typing import ClassVar

from trainer.content.text import minutes
from trainer.rules.shapes import Rule
from trainer.rules.verdicts import Finding
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.events import ArsTripped
from trainer.world.units import KmH, Metres, Seconds


class SpeedLimit(Rule):
    """A speed limit while something holds. Each occasion gives at most one finding."""

    _occasion: Hashable = None
    _limit: KmH = inf
    _finding: Finding | None = None
    _since: Seconds = 0.0
    _moved = False
    _peak: KmH = 0.0
    # A train that is too fast when the limit arrives is not speeding until it gains speed again.
    _slowing_from: KmH | None = None

    def impose(self, limit: KmH, occasion: Hashable, **facts: object) -> None:
        if occasion == self._occasion:
            return
        self.lift()
        self._occasion, self._limit, self._facts, self._since = occasion, limit, facts, self.now.time
        self._slowing_from = self.train.speed if self.train.speed > limit else None
        self.wake()

    def lift(self) -> None:
        if self._moved and not self._finding:
            self.kept()
        self._occasion, self._limit, self._finding, self._moved = None, inf, None, False

    @property
    def ceiling(self) -> KmH:
        return self._limit

    def tick(self) -> bool:
        speed = self.train.speed
        if self._finding:
            self._peak = max(self._peak, speed)
            self._finding.facts["peak"] = self._peak
            if speed > self._limit:
                self.now.burst_of_speed()
        elif self._slowing_from is None:
            self._moved = self._moved or (speed > 0 and self._occasion is not None)
            if speed > self._limit + self.figures.speed_tolerance:
                self._exceeded("default")
        elif speed <= self._limit:
            self._slowing_from = None
        elif not self.now.had_time_to_react(self._since) or speed < self._slowing_from:
            self._slowing_from = speed
        elif speed > self._slowing_from + self.figures.speed_tolerance:
            self._exceeded("default")
        return self._occasion is not None

    @on(ArsTripped)
    def _saved_by_ars(self, _event: ArsTripped) -> None:
        """Still on power as the ARS trips: only the ARS kept the train within the tolerance."""
        speeding = self.train.speed > self._limit and self._slowing_from is None and self.train.controller > 0
        if (
            speeding
            and not self._finding
            and self.enforced_by_ars
            and (self.known_beforehand or self.now.had_time_to_react(self._since))
        ):
            self._exceeded("ars")

    enforced_by_ars: ClassVar[bool] = True
    known_beforehand: ClassVar[bool] = False

    def _exceeded(self, wording: str) -> None:
        self._peak = self.train.speed
        after = round(self.now.since(self._since))
        facts = {"limit": self._limit, "peak": self._peak, "since": minutes(self._since), "after": after}
        # Two limits that are broken by one burst of speed are one mistake.
        self._finding = self.broken(wording, self.now.burst_of_speed(), **facts, **self._facts)

    def close(self) -> None:
        self.lift()


class LimitWhile(SpeedLimit):
    """A limit that is worked out afresh at every step, from the moment that the rule is woken."""

    enforced_by_ars = False

    def limit(self) -> KmH | None:
        """`inf` while it has yet to bind; None once it is over."""
        raise NotImplementedError

    def foreseen(self) -> bool:
        """Whether the driver knew of it in time to be down to it already."""
        return False

    def tick(self) -> bool:
        limit = self.limit()
        if limit is None or limit == inf:
            self.lift()
            return limit is not None
        if limit != self._occasion:
            self.impose(limit, limit)
            self._slowing_from = None if self.foreseen() else self._slowing_from
        super().tick()
        return True


@dataclass(eq=False)
class Zone:
    """Its ends are readings of `Train.travelled`."""

    start: Metres
    end: Metres
    speed: KmH
    could_slow: bool


class ZoneLimit(LimitWhile):
    """A limit over stretches of track, each known from some way off."""

    _zones: tuple[Zone, ...] = ()
    _binding: Zone | None = None

    def mark_out(self, ahead: Metres, length: Metres, speed: KmH) -> Zone:
        start = self.train.travelled + ahead
        zone = Zone(start, start + length, speed, self.now.room_to_slow(speed) <= ahead)
        self._zones += (zone,)
        self.wake()
        return zone

    def end_open_zones(self, ahead: Metres = 0) -> None:
        for zone in self._zones:
            if zone.end == inf and zone.start <= self.train.travelled + ahead:
                zone.end = self.train.travelled + ahead

    def limit(self) -> KmH | None:
        here = self.train.travelled
        self._zones = tuple(zone for zone in self._zones if zone.end > here)
        self._binding = min(
            (zone for zone in self._zones if zone.start <= here), key=lambda zone: zone.speed, default=None
        )
        return self._binding.speed if self._binding else inf if self._zones else None

    def foreseen(self) -> bool:
        return self._binding is not None and self._binding.could_slow

    @on(events.EndsChanged)
    def _turned_back(self, _event: events.EndsChanged) -> None:
        self._zones = ()
