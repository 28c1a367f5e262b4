"""The pedal, the brakes, speeds and calling out, as pte-ru:18.26 and 18.39 to 18.58 have them."""

from __future__ import annotations

from math import inf

from trainer.content.text import minutes
from trainer.rules.driver.coupled import RunningBrakeTest
from trainer.rules.driver.failed_train import Secure
from trainer.rules.driver.failures import Withdrawal
from trainer.rules.driver.hazards import IN_DANGER, PeopleReport
from trainer.rules.driver.stations import PlatformCodeStop
from trainer.rules.limits import ZoneLimit
from trainer.rules.shapes import ActDue, Rule
from trainer.rules.situation.assistance import CoupledMoveBegan
from trainer.rules.situation.calls import Arrived, Departed, RanThrough
from trainer.rules.situation.spells import CodeReturned
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.codes import Code
from trainer.world.hazards import Hazard
from trainer.world.track import Signal
from trainer.world.units import KMH, KmH, Metres, Seconds


class NeedlessPedal(Rule):
    id = "needless-pedal"

    _down_since: Seconds | None = None
    _was_needed = False
    _doubtful_until: Seconds = -inf

    @on(CodeReturned)
    def _returned(self, event: CodeReturned) -> None:
        """While the low speed is held after «ОЧ», the train may still be on faulty track."""
        if any(spell.code is Code.ABSENT and spell.lasted for spell in event.chain):
            self._doubtful_until = self.now.time + self.figures.hold_time

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        self._down_since = None
        self.wake()

    @property
    def _needed(self) -> bool:
        train, now = self.train, self.now
        if not (train.code.permissive and train.ars.on and train.leads) or train.on("limiter"):
            return True
        if now.time < self._doubtful_until:
            return True
        red, passed = now.lookout.danger_signal, now.lookout.last_passed
        called_on = now.shunting.active and passed is not None and passed.aspect.forbids
        return bool((red and now.authority.may_pass(red)) or called_on)

    def tick(self) -> bool:
        train = self.train
        if not train.pedal:
            if self._was_needed:
                self.kept()
            self._down_since, self._was_needed = None, False
        elif self._needed:
            self._down_since, self._was_needed = None, True
        elif self._down_since is None:
            self._down_since = self.now.time
        elif self.now.since(self._down_since) > self.figures.pedal_time:
            self.broken(cause=self.id, code=train.code, since=minutes(self._down_since))
        return not train.standing


class FewBrakesEmpty(Rule):
    id = "few-brakes-empty"

    _few = False

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        train = self.train
        self._few = train.brakes_out * self.figures.brakes_one_in >= 1 - 1e-9 and not train.partner

    @on(Departed)
    def _departed(self, event: Departed) -> None:
        if self._few:
            self.require(not self.train.carries_passengers, station=event.call.platform.station.title)


class MovingBrakeTest(RunningBrakeTest):
    """From a cab in the middle of two trains, and after a long stand."""

    id = "moving-brake-test"

    _stood_since: Seconds = 0.0

    @on(CoupledMoveBegan)
    def _moved(self, _event: CoupledMoveBegan) -> None:
        if self.now.assistance.works_brakes and not self.train.leads:
            self.fall_due()

    @on(events.Stopped, events.Started)
    def _stood(self, event: events.Event) -> None:
        if isinstance(event, events.Stopped):
            self._stood_since = self.now.time
            return
        works_brakes = not self.train.partner or self.now.assistance.works_brakes
        if works_brakes and self.now.since(self._stood_since) >= self.figures.long_stand_time:
            self.fall_due()


class EmergencyBraking(ActDue):
    """For what appears nearer than firm service braking would stop, with no time to react."""

    id = "emergency-braking"

    def _appeared(self, at: Metres) -> None:
        speed, distance = self.train.speed / KMH, self.now.lookout.distance(at)
        if self.train.leads and speed > 2 and 0 < distance < speed**2 / (2 * self.figures.firm_braking):
            self.owe(self.id, self.figures.reaction_time + 1, metres=round(distance), speed=self.train.speed)

    @on(events.HazardSighted)
    def _sighted(self, event: events.HazardSighted) -> None:
        if event.hazard.what in (*IN_DANGER, "obstacle"):
            self._appeared(event.hazard.at)

    @on(events.HandSignalSeen)
    def _signalled(self, event: events.HandSignalSeen) -> None:
        if event.signal == "stop" and event.worker.who != "driver":
            self._appeared(event.worker.at)

    @on(events.DangerSignalSighted)
    def _closed(self, event: events.DangerSignalSighted) -> None:
        if not self.now.authority.holds_no_train(event.signal):
            self._appeared(event.signal.at)

    def tick(self) -> bool:
        if self.train.air.emergency or self.train.standing:
            self.done(self.id)
        return super().tick()


class CallOutDanger(ActDue):
    id = "call-out-danger"

    _uncalled: Signal | None = None

    @on(events.DangerSignalSighted)
    def _sighted(self, event: events.DangerSignalSighted) -> None:
        self._uncalled = event.signal if self.train.leads and not self.train.wrong_way else None

    @on(events.CalledOut)
    def _called(self, event: events.CalledOut) -> None:
        if self._uncalled and event.what in ("red", "call_on"):
            self.excuse(self._uncalled)
            self._uncalled = None
            self.kept()

    @on(events.DangerSignalCleared)
    def _cleared(self, event: events.DangerSignalCleared) -> None:
        self.excuse(event.signal)
        self._uncalled = None

    @on(events.Stopped)
    def _came_up_to_it(self, _event: events.Stopped) -> None:
        signal = self._uncalled
        if signal and self.now.lookout.distance(signal.at) <= self.figures.signal_stop_distance:
            self.owe(signal, 2 * self.figures.horn_time, (self.id, signal), signal=signal.name)

    @on(events.SignalPassed)
    def _passed(self, event: events.SignalPassed) -> None:
        if event.signal is self._uncalled:
            self._uncalled = None
            self.excuse(event.signal)
            # For a signal that was overrun, the overrun is the finding.
            if self.now.authority.past_signal:
                self.broken(cause=(self.id, event.signal), signal=event.signal.name)


class RunThroughSpeed(Rule):
    """Judged once the train has not stopped. For one that should have, the missed stop is the finding."""

    id = "run-through-speed"

    _peak: KmH = 0.0

    @on(events.PlatformEntered)
    def _entered(self, _event: events.PlatformEntered) -> None:
        self._peak = 0.0
        self.wake()

    def tick(self) -> bool:
        self._peak = max(self._peak, self.train.speed)
        call = self.now.calls.current
        return call is not None and not call.arrived

    @property
    def ceiling(self) -> KmH:
        call = self.now.calls.current
        return self.figures.run_through_speed if call and call.to_run_through else inf

    @on(RanThrough)
    def _ran_through(self, event: RanThrough) -> None:
        if event.call.to_run_through or not any(each.carries_passengers for each in self.train.formation):
            slow = self._peak <= self.figures.run_through_speed + self.figures.speed_tolerance
            self.require(slow, peak=self._peak, station=event.call.platform.station.title)


class TurnoutSpeed(ZoneLimit):
    id = "turnout-speed"

    @on(events.PointsPassed)
    def _passed(self, event: events.PointsPassed) -> None:
        points = event.points
        if points.reversed and points is not self.now.lookout.wrong_points and not self.now.shunting.active:
            self.mark_out(0, self.train.stock.length, self.figures.two_yellows_speed).could_slow = True


class NoSettingBack(Rule):
    """Except for a train that has begun to leave a station with a fire aboard."""

    id = "no-setting-back"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        train = self.train
        if train.setting_back and train.drive.velocity < 0 and not self.now.shunting.active:
            self.require("smoke_in_car" in train.faults and train.platform is not None, cause=self.id)


class ShuntFromTheFront(Rule):
    """Backwards only with an assistant in the car that leads."""

    id = "shunt-from-the-front"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        train = self.train
        if train.setting_back and train.drive.velocity < 0 and self.now.shunting.active:
            self.require(train.duty.assistant, cause=self.id)


class SecureBeforeLeaving(Rule):
    """On the level too. An assistant, or the driver of a coupled train, may watch over it instead."""

    id = "secure-before-leaving"

    @on(events.Walked)
    def _walked(self, event: events.Walked) -> None:
        train = self.train
        off_the_train = event.to in ("couplers", "other_train", "telephone", "points")
        if off_the_train and not (train.duty.assistant or train.partner):
            self.require(train.on("parking_brake"), cause=Secure.id)


class PlatformCodeHalt(PlatformCodeStop):
    """The stop is owed, but not at any one place."""

    id = "platform-code-halt"

    @on(Arrived)
    def _arrived(self, _event: Arrived) -> None:
        if self.binds():
            self.kept()


class DangerReport(PeopleReport):
    """Only someone who forces a stop must be reported."""

    id = "people-stop-report"

    def must_report(self, hazard: Hazard) -> bool:
        return hazard.what in IN_DANGER


class AlsArsWithdrawal(Withdrawal):
    """Even if the reserve set works."""

    id = "als-ars-withdrawal"

    _due = False

    @on(events.FaultNoticed)
    def _noticed(self, event: events.FaultNoticed) -> None:
        if event.fault in ("ars_failed", "reserve_failed", "als_failed") and not self._due:
            self._due = True
            self.fall_due()


class BlockSignalsOnly(Rule):
    """With the ALS-ARS off the code counts for nothing, and a dark or blue signal says nothing else."""

    id = "block-signals-only"

    @on(events.SignalPassed)
    def _passed(self, event: events.SignalPassed) -> None:
        train, aspect = self.train, event.aspect
        unguided = self.now.equipment.by_signals_alone and not train.ars.on and train.leads
        on_the_line = not (train.wrong_way or self.now.shunting.active)
        if (
            unguided
            and on_the_line
            and event.signal.kind in ("automatic", "semi_automatic")
            and not aspect.forbids
        ):
            lit = bool(aspect.lights or aspect.repeater) and aspect.lights != ("blue",)
            self.require(lit, cause=self.id, signal=event.signal.name)
