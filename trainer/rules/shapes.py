"""The few shapes that most of a driver's rules take, written once so that a rule reads like its clause."""

from collections.abc import Hashable
from math import inf

from trainer.rules.base import Due, Duty, TimedDuty
from trainer.rules.situation import Situation
from trainer.rules.situation.reports import Matter, Reported
from trainer.rules.watcher import Watcher, on
from trainer.world.events import Spoke, Stopped
from trainer.world.units import KMH, KmH, Metres, Seconds


class Rule(Duty[Situation], Watcher):
    """A duty of whoever drives the train."""


class StopDue(Rule):
    """A stop that must follow at once. Any steady braking meets it; running on does not."""

    _due_from: Seconds | None = None
    _stop_by: Metres = inf

    def demand_stop(self, cause: Hashable = None, reaction: Seconds | None = None, **facts: object) -> None:
        if self.train.standing:
            self.kept()
        elif self._due_from is None:
            self._due_from = self.now.time + (reaction or self.figures.reaction_time)
            self._stop_by, self._cause, self._facts = inf, cause, facts
            self.wake()

    def withdraw(self) -> None:
        self._due_from = None

    @property
    def open(self) -> bool:
        return self._due_from is not None

    @property
    def ceiling(self) -> KmH:
        return 0 if self.open else inf

    def tick(self) -> bool:
        if self._due_from is not None and self.now.time >= self._due_from:
            figures, speed = self.figures, self.train.speed / KMH
            room = (
                speed * figures.reaction_time + speed**2 / (2 * figures.gentle_braking) + figures.stop_margin
            )
            self._stop_by = min(self._stop_by, self.train.travelled + room)
            if self.train.travelled > self._stop_by:
                self.close()
        return self.open

    @on(Stopped)
    def _stopped(self, _event: Stopped) -> None:
        if self.open:
            self.withdraw()
            self.kept()

    def close(self) -> None:
        if self.open:
            self.withdraw()
            self.broken("default", self._cause, speed=round(self.train.speed), **self._facts)


class PedalDue(Rule):
    """The pedal may be up for a driver who is braking, and otherwise only for a moment."""

    up_since: Seconds | None = None

    def up_too_long(self, due: bool) -> bool:
        """Ask at every step on the move. `due` is False where the pedal may be up in any case."""
        if self.train.pedal or self.train.being_braked or not due:
            self.up_since = None
        elif self.up_since is None:
            self.up_since = self.now.time
        return self.up_since is not None and bool(self.now.since(self.up_since) > self.figures.reaction_time)


class ActDue(TimedDuty[Situation], Rule):
    """An act that a driver owes within a time."""


class RadioDue(ActDue):
    """Something to be said. A driver who has called in time is given time to finish."""

    _called_at = -inf

    @on(Spoke)
    def _called(self, event: Spoke) -> None:
        if event.message.kind == "call":
            self._called_at = self.now.time

    def tick(self) -> bool:
        if not self.now.in_touch and not self.train.standing:
            for due in self.owed.values():
                due.since = self.now.time  # with no radio, nothing can be said before the next stop
        return super().tick()

    def overdue(self, due: Due) -> bool:
        figures = self.figures
        composing = self.now.since(self._called_at) <= figures.compose_time
        if not self.now.in_touch:
            due.on_foot = True
        extra = figures.compose_time * composing + figures.prepare_time * due.on_foot
        return bool(self.now.since(due.since) > due.within + extra)


class ReportDue(RadioDue):
    """A report of a matter, counted from the event or from the stop that it caused."""

    def owe_report(self, matter: Matter, **facts: object) -> None:
        if matter.reported:
            self.kept()
        else:
            self.owe(matter, None, matter.silence, **facts)

    @on(Stopped)
    def _count_from_the_stop(self, _event: Stopped) -> None:
        for matter, due in self.owed.items():
            if isinstance(matter, Matter) and matter.stopped_at == self.now.time:
                due.since = self.now.time

    @on(Reported)
    def _reported(self, event: Reported) -> None:
        self.done(event.matter)
