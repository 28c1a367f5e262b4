"""The driver's part in helping a failed train, and how far that has got (irp:III.6)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from trainer.rules.situation.authority import Repeated
from trainer.rules.watcher import Watcher, on
from trainer.world import events
from trainer.world.contacts import Neighbour, nearest
from trainer.world.radio import DISPATCHER
from trainer.world.units import Metres, Seconds

if TYPE_CHECKING:
    from trainer.rules.situation import Situation

Role = Literal["failed", "helper"]
_ORDERS = ("assist", "assist_silent", "prepare_wrong_way")


@dataclass(frozen=True)
class Appointed:
    pass


@dataclass(frozen=True)
class HelpRequested:
    pass


@dataclass(frozen=True)
class StoppedShort:
    """The helper has made its stop before the failed train."""


@dataclass(frozen=True)
class CoupledMoveBegan:
    """The two trains have moved together for the first time."""


class Assistance(Watcher):
    def __init__(self, now: Situation) -> None:
        super().__init__(now)
        self.role: Role | None = None
        self.since: Seconds = 0.0
        self.silent = False
        self.from_ahead = False
        self.stopped_short = False
        self.called_on = False
        self.told_to_couple = False
        self.under_way = False

    @property
    def other(self) -> Neighbour | None:
        """The other train, once it is near enough to be seen."""
        train, lookout = self.train, self.now.lookout
        return (
            nearest(train, train.direction, lookout.line_of_sight)
            if self.role == "helper"
            else lookout.neighbour
        )

    @property
    def stop_distance(self) -> Metres:
        """The descent is taken over the track between the helper's tail and the failed train."""
        other = self.other
        steep = self.now.descent(other.gap if other else 0) > self.figures.steep_approach
        return float(self.figures.helper_stop_steep if steep else self.figures.helper_stop)

    @property
    def works_brakes(self) -> bool:
        """From the leading cab, if it can (irp:III.6.13)."""
        train, other = self.train, self.train.partner
        if other is None or train.cannot_brake:
            return False
        return train.leads or other.cannot_brake

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        kind = event.message.kind
        if kind in _ORDERS:
            self.role, self.since = "helper", self.now.time
            self.silent, self.from_ahead = kind == "assist_silent", kind == "prepare_wrong_way"
            self.now.publish(Appointed())
            self._stopped(event)
        elif kind == "assist_cancelled":
            self.role, self.stopped_short = None, False
        elif kind == "help_coming":
            self.from_ahead = event.message.fields["side"] == "ahead"
        elif kind == "intercom.couple":
            self.told_to_couple = True
        elif kind in ("intercom.visit", "intercom.present") and self.role is None:
            self.role, self.since, self.silent = "failed", self.now.time, True

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        message = event.message
        asks = message.to == DISPATCHER and message.fields.get("topic") == "assistance" and not message.lost
        if asks and self.role is None:
            self.role, self.since = "failed", self.now.time
            self.now.publish(HelpRequested())

    @on(Repeated)
    def _sent_on_alone(self, event: Repeated) -> None:
        if event.message.kind == "proceed" and self.role == "failed" and not self.train.partner:
            self.role = None

    @on(events.Stopped, events.HornSounded, events.HandSignalSeen)
    def _stopped(self, event: events.Event) -> None:
        """A stop further off, as for a stop code, is this one only if the two drivers treat it so."""
        other = self.other if self.role == "helper" and not self.train.partner else None
        if other is None:
            return
        signalled = isinstance(event, events.HandSignalSeen) and event.worker.who == "driver"
        come_on = (
            signalled and isinstance(event, events.HandSignalSeen) and event.signal in ("come_on", "slow")
        )
        sounded = isinstance(event, events.HornSounded) and event.pattern == "..."
        near = other.gap <= self.stop_distance + self.figures.helper_stop_zone
        self.called_on = self.called_on or come_on
        if not self.stopped_short and ((self.train.standing and (near or sounded)) or come_on):
            self.stopped_short = True
            self.now.publish(StoppedShort())

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        if self.train.partner and not self.under_way:
            self.under_way = True
            self.now.publish(CoupledMoveBegan())
