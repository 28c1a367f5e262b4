"""Signals at danger."""

from math import inf

from trainer.content.text import minutes
from trainer.rules.shapes import ReportDue, Rule, StopDue
from trainer.rules.situation.authority import Repeated
from trainer.rules.situation.reports import Matter, Reported
from trainer.rules.watcher import on
from trainer.world.codes import Code
from trainer.world.events import DangerSignalCleared, DangerSignalSighted, SignalPassed, Started, Stopped
from trainer.world.units import Metres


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

    @on(SignalPassed)
    def _passed(self, event: SignalPassed) -> None:
        if event.at_danger and self.now.lookout.danger_signal and self.train.travelled >= self._could_stop_by:
            self.broken(cause=event.signal, signal=event.signal.name, speed=self.train.speed)


class SignalReport(ReportDue):
    """At a platform the stop is the station's, so nothing is owed if the signal clears in time."""

    id = "signal-report"

    _matter: Matter | None = None

    @on(DangerSignalSighted)
    def _sighted(self, event: DangerSignalSighted) -> None:
        self._matter = self.now.reports.add(Matter("signal", event.signal.name, details={"passed": False}))
        self.wake()

    @on(DangerSignalCleared, SignalPassed)
    def _gone(self, event: DangerSignalCleared | SignalPassed) -> None:
        if self._matter and self._matter.what == event.signal.name:
            self._matter.details["passed"] = isinstance(event, SignalPassed)
            if self.train.platform:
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
            if self.train.standing and at_signal and matter.stopped_at is None:
                matter.stopped_at = self.now.time
                self.owe_report(matter, signal=signal.name)
        return super().tick() or self._matter is not None


class PassedSignalStop(StopDue):
    id = "passed-signal-stop"

    _awaiting_order: str | None = None

    @on(SignalPassed)
    def _passed(self, event: SignalPassed) -> None:
        if event.at_danger:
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

    @on(SignalPassed)
    def _passed(self, event: SignalPassed) -> None:
        if event.at_danger:
            matter = self.now.reports.add(
                Matter("signal", event.signal.name, details={"passed": True}, stops_train=True)
            )
            if spell := self.now.spells.current:
                matter.covers, matter.silence = list(spell.chain), spell.silence
            self.owe_report(matter, signal=event.signal.name, began=minutes(self.now.time))
