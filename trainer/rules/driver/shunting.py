"""Shunting and turning back (irp:IV.1, isi:IX.1)."""

from __future__ import annotations

from math import inf

from trainer.rules.driver.failures import FailurePedal
from trainer.rules.driver.horn import LONG, sounds
from trainer.rules.limits import LimitWhile
from trainer.rules.shapes import Rule
from trainer.rules.situation.authority import PassedAtDanger
from trainer.rules.situation.reports import Matter
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.contacts import nearest
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.units import KmH, Metres


class ShuntSpeed(LimitWhile):
    id = "shunt-speed"

    _by_sight_only = False

    @on(events.Started, events.SignalPassed)
    def _may_have_begun(self, event: events.Event) -> None:
        if isinstance(event, events.SignalPassed):
            self._by_sight_only = event.aspect.forbids
        self.wake()

    def limit(self) -> KmH | None:
        train, figures = self.train, self.figures
        if train.standing or not self.now.shunting.active:
            return None
        if train.section.yard:
            return float(figures.yard_back_speed if train.setting_back else figures.yard_speed)
        return float(
            figures.shunt_slow_speed if self._by_sight_only or train.setting_back else figures.shunt_speed
        )

    def foreseen(self) -> bool:
        return True


class ShuntPedal(FailurePedal):
    """On a stop code the same duty is another rule's to judge."""

    id = "shunt-pedal"

    @on(events.SignalPassed)
    def _passed(self, _event: events.SignalPassed) -> None:
        self.wake()

    def binds(self) -> bool:
        passed = self.now.lookout.last_passed
        return passed is not None and passed.aspect.call_on and self.now.shunting.active


class NearStockSpeed(LimitWhile):
    """A helper has a rule of its own for this."""

    id = "near-stock-speed"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        self.wake()

    def limit(self) -> KmH | None:
        train = self.train
        if train.standing or not self.now.shunting.active:
            return None
        return (
            self.figures.approach_speed
            if nearest(train, train.direction, self.figures.approach_distance)
            else inf
        )

    def foreseen(self) -> bool:
        return True


class StopAtBerth(Rule):
    id = "stop-at-berth"

    @on(events.Stopped)
    def _stopped(self, _event: events.Stopped) -> None:
        shunting = self.now.shunting
        if shunting.at_berth and (past := shunting.past_berth) is not None:
            self.require(
                past <= self.figures.mark_tolerance, cause=(self.id, self.train.section.track), metres=past
            )


class CallOutSignal(Rule):
    id = "call-out-signal"

    _called: tuple[str, ...] = ()

    @on(events.CalledOut)
    def _said(self, event: events.CalledOut) -> None:
        self._called += (event.what,) * (not event.what.startswith("points"))

    @on(events.SignalPassed)
    def _passed(self, event: events.SignalPassed) -> None:
        called, self._called, aspect = self._called, (), event.aspect
        if self.now.shunting.active and event.signal.semi_automatic:
            right = (
                "call_on" in called[-2:]
                if aspect.call_on
                else bool(called) and called[-1] in (aspect.lights or ("red",))
            )
            self.require(right, "wrong" if called else "default", self.id, signal=event.signal.name)


class CallOutPoints(Rule):
    """One call serves for all the points that are in sight together."""

    id = "call-out-points"

    _called_at: Metres = -inf

    @on(events.CalledOut)
    def _said(self, event: events.CalledOut) -> None:
        if event.what == "points_right":
            self._called_at = self.train.travelled

    @on(events.PointsPassed)
    def _passed(self, event: events.PointsPassed) -> None:
        if self.now.shunting.active:
            called = self.train.travelled - self._called_at <= self.figures.call_out_distance
            self.require(called, cause=self.id, points=event.points.name)


class HandSignalRepeated(Rule):
    id = "shunt-signal-repeated"

    _unanswered = False

    @on(events.HandSignalSeen)
    def _seen(self, event: events.HandSignalSeen) -> None:
        if event.signal == "come_on" and event.worker.who == "officer" and self.now.shunting.active:
            self._unanswered = True

    @on(events.HornSounded)
    def _sounded(self, event: events.HornSounded) -> None:
        if self._unanswered and sounds(event, LONG):
            self._unanswered = False
            self.kept()

    @on(PassedAtDanger)
    def _passed(self, _event: PassedAtDanger) -> None:
        if self._unanswered:
            self._unanswered = False
            self.broken()


class WrongRoute(Rule):
    """The route indicator contradicts the instruction: stand, and ask."""

    id = "wrong-route"

    _matter: Matter | None = None

    def _contradicts(self, indicator: str | None) -> bool:
        told = self.now.shunting.indication
        return told is not None and indicator is not None and indicator != told

    @on(events.SignalSighted, events.Heard)
    def _look(self, _event: events.Event) -> None:
        signal = self.now.lookout.next_signal
        if signal and self._matter is None and self._contradicts(self.now.aspect(signal).indicator):
            self._matter = self.now.reports.add(
                Matter("signal_fault", signal.name, details={"what": "wrong_route"})
            )
            self.now.reports.add(
                Matter("hazard", "points_wrong", self.now.reports.here(), covers=[self._matter])
            )

    @on(events.SignalPassed)
    def _passed(self, event: events.SignalPassed) -> None:
        if self._matter and self._matter.what == event.signal.name:
            self.require(not self._contradicts(event.aspect.indicator), signal=event.signal.name)


class HandOverHorn(Rule):
    """Two long blasts give the train to the relief driver in the other cab."""

    id = "turnback-hand-over-horn"

    _sounded = False

    @on(events.Started, events.HornSounded)
    def _note(self, event: events.Event) -> None:
        self._sounded = isinstance(event, events.HornSounded) and (self._sounded or event.pattern == "--")

    @on(events.EndsChanged)
    def _changed(self, _event: events.EndsChanged) -> None:
        if self.train.duty.turns_back and self.train.section.track not in MAIN_TRACKS:
            self.require(self._sounded)


class TakeOverHorn(Rule):
    id = "turnback-start-horn"

    _due = _sounded = False

    @on(events.EndsChanged)
    def _changed(self, _event: events.EndsChanged) -> None:
        self._due, self._sounded = (
            self.train.duty.turns_back and self.train.section.track not in MAIN_TRACKS,
            False,
        )

    @on(events.HornSounded)
    def _blast(self, event: events.HornSounded) -> None:
        self._sounded = self._sounded or sounds(event, LONG)

    @on(events.SignalPassed)
    def _left(self, _event: events.SignalPassed) -> None:
        if self._due:
            self._due = False
            self.require(self._sounded)
