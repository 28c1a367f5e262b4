"""Signals at danger."""

from math import inf

from trainer.content.text import minutes
from trainer.rules.shapes import ReportDue, Rule, StopDue
from trainer.rules.situation.authority import PassedAtDanger, Repeated
from trainer.rules.situation.reports import Matter, Reported
from trainer.rules.situation.spells import Setting
from trainer.rules.watcher import on
from trainer.world.codes import Code
from trainer.world.events import DangerSignalCleared, DangerSignalSighted, SignalPassed, Started, Stopped
from trainer.world.units import Metres, Seconds


class SignalStop(Rule):
    """A signal that goes to danger inside braking distance is not the driver's fault (irp:II.12)."""

    id = "signal-stop"

    _could_stop_by: Metres = inf

    @on(DangerSignalSighted)
    def _sighted(self, _event: DangerSignalSighted) -> None:
        self._could_stop_by = self.train.travelled + self.now.room_to_slow()

    @on(Stopped)
    def _stopped(self, _event: Stopped) -> None:
        if self.now.lookout.danger_signal:
            self._could_stop_by = self.train.travelled
            self.kept()

    @on(PassedAtDanger)
    def _passed(self, event: PassedAtDanger) -> None:
        signal, seen = event.signal, self.now.lookout.danger_signal is event.signal
        if seen and not event.authorised and self.train.travelled >= self._could_stop_by:
            self.broken(
                self.now.authority.flaw or "default", signal, signal=signal.name, speed=self.train.speed
            )


class StopBeforePassing(Rule):
    id = "stop-before-passing"

    @on(PassedAtDanger)
    def _passed(self, event: PassedAtDanger) -> None:
        if not event.authorised:
            return
        signal, spell, speed = event.signal, self.now.spells.current, self.train.speed
        cause = ("stop", spell.chain[0]) if spell else signal
        if not self.now.authority.stopped_before(signal):
            self.broken(cause=cause, signal=signal.name)
        else:
            slow = spell is not None or speed <= self.figures.authority_speed + self.figures.speed_tolerance
            self.require(slow, "fast", signal, signal=signal.name, speed=speed)


class BlueOnStopCode(Rule):
    """A train that is still braking for the code is another rule's to judge."""

    id = "blue-on-stop-code"

    @on(SignalPassed)
    def _passed(self, event: SignalPassed) -> None:
        spell, signal = self.now.spells.current, event.signal
        if spell is None or event.aspect.lights != ("blue",) or spell.code is Code.BLANK:
            return
        if spell.setting is Setting.AUTHORISED or (spell.setting is Setting.TUNNEL and spell.moved_on):
            self.require(self.now.authority.stopped_before(signal), signal=signal.name, code=spell.code)


class TrainStopSpeed(Rule):
    id = "train-stop-speed"

    @on(PassedAtDanger)
    def _passed(self, event: PassedAtDanger) -> None:
        if event.authorised and event.aspect.train_stop_raised:
            speed = self.train.speed
            slow = speed <= self.figures.train_stop_speed + self.figures.speed_tolerance
            self.require(slow, signal=event.signal.name, speed=speed)


class SignalReport(ReportDue):
    """At a platform the stop is the station's, so nothing is owed if the signal clears in time."""

    id = "signal-report"

    _matter: Matter | None = None
    _stood_since: Seconds = 0.0

    @on(Stopped)
    def _came_to_a_stand(self, _event: Stopped) -> None:
        self._stood_since = self.now.time

    @on(DangerSignalSighted)
    def _sighted(self, event: DangerSignalSighted) -> None:
        self._matter = self.now.reports.add(Matter("signal", event.signal.name, details={"passed": False}))
        self.wake()

    @on(Reported)
    def _named_as_faulty(self, event: Reported) -> None:
        if self._matter and (event.matter.topic, event.matter.what) == ("signal_fault", self._matter.what):
            self.done(self._matter)

    @on(DangerSignalCleared, SignalPassed)
    def _gone(self, event: DangerSignalCleared | SignalPassed) -> None:
        if self._matter and self._matter.what == event.signal.name:
            self._matter.details["passed"] = isinstance(event, SignalPassed)
            if self.train.platform and isinstance(event, DangerSignalCleared):
                self.excuse(self._matter)
            self._matter = None

    def tick(self) -> bool:
        matter, spell, signal = self._matter, self.now.spells.current, self.now.lookout.danger_signal
        if matter and signal:
            if spell and spell.code is Code.ZERO and spell not in matter.covers:
                # The signal is the reason for the «0», so one report tells of both.
                matter.covers.append(spell)
                matter.silence, spell.reported = spell.silence, spell.reported or matter.reported
                if matter.reported:
                    self.now.publish(Reported(spell))
            at_signal = self.now.lookout.distance(signal.at) <= self.figures.signal_stop_distance
            # Waiting in a siding for the way out is part of turning back.
            held = self.train.standing and at_signal and not self.train.section.berths
            # Under some books the report follows a stand.
            held = held and self.now.since(self._stood_since) >= (self.figures.given("stand_time") or 0)
            if held and matter.stopped_at is None and not self.now.authority.holds_no_train(signal):
                matter.stopped_at = self.now.time
                queried = (
                    each
                    for each in self.now.reports.matters
                    if each.topic == "signal_fault" and each.reported
                )
                if all(each.what != signal.name for each in queried):
                    self.owe_report(matter, signal=signal.name)
        return super().tick() or self._matter is not None


class PassedSignalStop(StopDue):
    id = "passed-signal-stop"

    _awaiting_order: str | None = None

    @on(PassedAtDanger)
    def _passed(self, event: PassedAtDanger) -> None:
        if not event.authorised:
            self._awaiting_order = event.signal.name
            self.demand_stop(("passed", event.signal.name), signal=event.signal.name)

    @on(Repeated)
    def _ordered(self, event: Repeated) -> None:
        if event.message.kind == "order_past_signal":
            self._awaiting_order = None

    @on(Started)
    def _started(self, _event: Started) -> None:
        if signal := self._awaiting_order:
            self._awaiting_order = None
            self.broken("moved", ("passed", signal), signal=signal)


class PassedSignalReport(ReportDue):
    id = "passed-signal-report"
    authorised = False

    @on(PassedAtDanger)
    def _passed(self, event: PassedAtDanger) -> None:
        if event.authorised == self.authorised:
            stops = not event.authorised or event.aspect.train_stop_raised
            matter = self.now.reports.add(
                Matter("signal", event.signal.name, details={"passed": True}, stops_train=stops)
            )
            if spell := self.now.spells.current:
                matter.covers, matter.silence = list(spell.chain), spell.silence
            self.owe_report(matter, signal=event.signal.name, began=minutes(self.now.time))


class AuthorisedPassReport(PassedSignalReport):
    id = "authorised-pass-report"
    authorised = True
