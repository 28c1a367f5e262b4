"""A call at a station: arriving, working the doors, leaving."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from trainer.rules.watcher import Watcher, on
from trainer.world import events
from trainer.world.track import Platform
from trainer.world.units import Metres, Seconds

if TYPE_CHECKING:
    from trainer.rules.situation import Situation


@dataclass(eq=False)
class Call:
    platform: Platform
    arrived: bool = False
    served: bool = False
    berthed: bool = False
    announced: bool = False
    departed: bool = False
    doors_rightly_open: bool = False
    doors_wrongly_open: bool = False
    # The train came into the station, and did not begin or change ends there.
    ran_in: bool = False
    to_run_through: bool = False


@dataclass(frozen=True)
class Arrived:
    """The train has made its stop, `past_mark` beyond the mark (negative when short)."""

    call: Call
    past_mark: Metres


@dataclass(frozen=True)
class RanThrough:
    call: Call


@dataclass(frozen=True)
class DoorsClosing:
    """Doors that were rightly open at a platform were told to close."""

    call: Call


@dataclass(frozen=True)
class Departed:
    call: Call
    started_at: Seconds


class Calls(Watcher):
    def __init__(self, now: Situation) -> None:
        super().__init__(now)
        self._started_at: Seconds = 0.0
        self._run_through: str | None = None
        self.current: Call | None = None
        if platform := self.train.platform:
            there = platform.past_mark(self.train.head) >= -self.figures.mark_tolerance
            self.current = Call(platform, there, there, doors_rightly_open=not self.train.doors.shut)

    @property
    def along_platform(self) -> bool:
        """The station stop is still ahead, or is being made."""
        call = self.current
        if call is None or call.departed:
            return False
        return self.train.standing if call.arrived else call.platform.alongside(self.train.head)

    @on(events.PlatformEntered)
    def _entered(self, event: events.PlatformEntered) -> None:
        self.current = Call(event.platform, ran_in=True)
        self.current.to_run_through = event.platform.station.name == self._run_through

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        if event.message.kind == "run_through":
            self._run_through = event.message.fields["at_station"]

    @on(events.EndsChanged)
    def _changed_ends(self, _event: events.EndsChanged) -> None:
        platform, served = self.train.platform, self.current is not None and self.current.served
        self.current = Call(platform, self.train.berthed, served, self.train.berthed) if platform else None

    @on(events.PlatformLeft)
    def _left(self, _event: events.PlatformLeft) -> None:
        if self.current and not self.current.arrived:
            self.now.publish(RanThrough(self.current))
        self.current = None

    @on(events.Stopped)
    def _stopped(self, _event: events.Stopped) -> None:
        if call := self.current:
            call.berthed = self.train.berthed
            call.departed = call.departed and not self.train.berthed
            if self.train.past_mark(call.platform) >= -self.figures.mark_tolerance:
                self._arrive(call)

    @on(events.DoorsOpened)
    def _opened(self, event: events.DoorsOpened) -> None:
        if call := self.current:
            if self.train.berthed and event.side == call.platform.side:
                call.served = call.doors_rightly_open = True
                self._arrive(call)
            else:
                call.doors_wrongly_open = True

    @on(events.Announced)
    def _announced(self, event: events.Announced) -> None:
        if event.text == "doors" and self.current and self.current.doors_rightly_open:
            self.current.announced = True

    @on(events.DoorsClosed)
    def _closed(self, _event: events.DoorsClosed) -> None:
        if call := self.current:
            # One button closes both sides, so shutting a wrong door is no call for departure.
            if call.doors_rightly_open and not call.doors_wrongly_open:
                self.now.publish(DoorsClosing(call))
            call.doors_rightly_open = call.doors_wrongly_open = False

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        self._started_at = self.now.time
        if self.tick():
            self.wake()

    def tick(self) -> bool:
        """Drawing up to the mark is not leaving."""
        call, tolerance = self.current, self.figures.mark_tolerance
        if (
            call is None
            or not call.arrived
            or call.departed
            or self.train.standing
            or self.train.setting_back
        ):
            return False
        if self.train.past_mark(call.platform) >= (-tolerance if call.served else tolerance):
            call.departed = True
            self.now.publish(Departed(call, self._started_at))
        return not call.departed

    def _arrive(self, call: Call) -> None:
        if not call.arrived:
            call.arrived = True
            self.now.publish(Arrived(call, self.train.past_mark(call.platform)))
