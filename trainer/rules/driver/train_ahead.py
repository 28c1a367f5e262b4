"""Coming up to a train that stands ahead (pte-ru:18.51)."""

from __future__ import annotations

from math import inf

from trainer.rules.driver.horn import STOP, sounds
from trainer.rules.shapes import ActDue, RadioDue, Rule
from trainer.rules.situation.assistance import StoppedShort
from trainer.rules.situation.spells import SpellBegan
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.contacts import Neighbour, nearest
from trainer.world.radio import DISPATCHER
from trainer.world.units import Metres, Seconds


class _Behind(Rule):
    """For a train that nobody has sent up to the other."""

    _sent = False

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        self._sent = self._sent or event.message.kind == "partly_occupied"

    @property
    def ahead(self) -> Neighbour | None:
        train, now = self.train, self.now
        if self._sent or now.assistance.role or now.shunting.active or train.partner:
            return None
        other = nearest(train, train.direction, now.lookout.line_of_sight)
        return other if other and other.train.standing else None

    def least(self, other: Neighbour) -> Metres:
        steep = self.now.descent(other.gap) > self.figures.steep_approach
        return float(self.figures.helper_stop_steep if steep else self.figures.helper_stop)


class TrainAheadStop(_Behind):
    id = "train-ahead-stop"

    _could_stop: bool | None = None

    @on(events.Started, SpellBegan)
    def _under_way(self, _event: object) -> None:
        self.wake()

    def tick(self) -> bool:
        # So near a train the code always forbids.
        other = self.ahead if self.now.spells.current else None
        if other is None:
            self._could_stop = None
            return self.now.spells.current is not None and not self.train.standing
        least = self.least(other)
        if self._could_stop is None:
            self._could_stop = other.gap - least >= self.now.room_to_slow()
        if other.gap < least and self._could_stop:
            self.broken(cause=(self.id, other.train.number), metres=least)
        elif self.train.standing and other.gap >= least:
            self.kept()
        return not self.train.standing


class _OnComingUp(_Behind, ActDue):
    """Owed once for each train, by a helper too. What was done earlier in the same stand counts."""

    _stood_since: Seconds = 0.0
    _done_at: Seconds = -inf
    _met: str | None = None

    def within(self) -> Seconds:
        return float(self.figures.report_time)

    @on(events.Stopped, StoppedShort)
    def _stopped(self, event: events.Stopped | StoppedShort) -> None:
        if isinstance(event, events.Stopped):
            self._stood_since, other = self.now.time, self.ahead
            other = (
                other if other and other.gap <= self.least(other) + self.figures.helper_stop_zone else None
            )
        else:
            other = self.now.assistance.other
        if other and other.train.number != self._met:
            self._met = other.train.number
            self.owe(self.id, self.within())
            if self._done_at >= self._stood_since:
                self.done(self.id)

    def did_it(self) -> None:
        self._done_at = self.now.time
        self.done(self.id)


class TrainAheadHorn(_OnComingUp):
    id = "train-ahead-horn"

    def within(self) -> Seconds:
        return float(2 * self.figures.horn_time)

    @on(events.HornSounded)
    def _sounded(self, event: events.HornSounded) -> None:
        if sounds(event, STOP):
            self.did_it()


class TrainAheadReport(_OnComingUp, RadioDue):
    """A report of the stop code that the stop was made on serves too."""

    id = "train-ahead-report"

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        message = event.message
        if message.to == DISPATCHER and message.fields.get("topic") in ("stop", "als") and not message.lost:
            self.did_it()
