"""Signals that forbid, and going on past them (irp:VIII.3.2 to VIII.3.4; pte-rail:6.2, 16.27)."""

from math import inf

from trainer.rules.hauled.situation import HauledRule
from trainer.rules.limits import LimitWhile
from trainer.rules.situation.authority import PassedAtDanger
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.aspects import Aspect
from trainer.world.cab_signals import PERMISSIVE_LIGHTS
from trainer.world.track import Signal
from trainer.world.units import KmH, Metres


class _StopAtSignal(HauledRule):
    """A signal that closes inside braking distance is not the driver's fault."""

    _could_stop_by: Metres = inf

    def judges(self, signal: Signal, aspect: Aspect) -> bool:
        raise NotImplementedError

    def wording(self) -> str:
        return "default"

    @on(events.DangerSignalSighted)
    def _sighted(self, _event: events.DangerSignalSighted) -> None:
        self._could_stop_by = self.train.travelled + self.now.room_to_slow()

    @on(events.Stopped)
    def _stopped(self, _event: events.Stopped) -> None:
        if signal := self.now.lookout.danger_signal:
            self._could_stop_by = self.train.travelled
            if self.judges(signal, self.now.aspect(signal)) and not self.now.authority.means_nothing(signal):
                self.kept()

    @on(PassedAtDanger)
    def _passed(self, event: PassedAtDanger) -> None:
        signal = event.signal
        could_stop = self.now.lookout.danger_signal is signal and self.train.travelled >= self._could_stop_by
        if could_stop and not event.authorised and self.judges(signal, event.aspect):
            self.broken(self.wording(), signal, signal=signal.name, speed=self.train.speed)


class BlueSignal(_StopAtSignal):
    id = "blue-signal-stop"

    def judges(self, signal: Signal, aspect: Aspect) -> bool:
        return "blue" in aspect.lights


class AutomaticRed(_StopAtSignal):
    id = "automatic-red-stop"

    def judges(self, signal: Signal, aspect: Aspect) -> bool:
        return signal.kind == "automatic"


class SignalAuthority(_StopAtSignal):
    id = "signal-authority"

    def judges(self, signal: Signal, aspect: Aspect) -> bool:
        return signal.kind != "automatic" and "blue" not in aspect.lights

    def wording(self) -> str:
        return self.now.authority.flaw or "default"


class StopDespiteAuthority(HauledRule):
    id = "stop-despite-authority"

    @on(PassedAtDanger)
    def _passed(self, event: PassedAtDanger) -> None:
        signal = event.signal
        if event.authorised and signal.kind != "automatic":
            self.require(self.now.authority.stopped_before(signal), cause=signal, signal=signal.name)


class RedReportFirst(HauledRule):
    id = "red-report-first"

    @on(PassedAtDanger)
    def _passed(self, event: PassedAtDanger) -> None:
        signal = event.signal
        if event.authorised and signal.kind == "automatic" and not self.now.authority.need_not_stop(signal):
            told = (each for each in self.now.reports.matters if each.reported)
            self.require(any(each.what == signal.name for each in told), signal=signal.name)


class PastSignalSpeed(HauledRule, LimitWhile):
    """From a signal that was passed at danger to the next signal."""

    # After an overrun, the limit binds only once the train has stopped.
    _under_control = False

    def binds_after(self, signal: Signal) -> bool:
        raise NotImplementedError

    def speed(self) -> KmH:
        return float(self.figures.past_signal_speed)

    @on(PassedAtDanger)
    def _passed(self, event: PassedAtDanger) -> None:
        self._under_control = event.authorised
        self.wake()

    def limit(self) -> KmH | None:
        signal = self.now.authority.past
        if signal is None or not self.binds_after(signal):
            return None
        self._under_control = self._under_control or self.train.standing
        return self.speed() if self._under_control else inf

    def foreseen(self) -> bool:
        """A cab signal that falls back leaves time to slow."""
        return self.now.authority.past is not None and (
            -self.now.lookout.distance(self.now.authority.past.at) < self.figures.slip_distance
        )


class PastRedSpeed(PastSignalSpeed):
    id = "past-red-speed"

    def binds_after(self, signal: Signal) -> bool:
        return signal.kind == "automatic" and signal.direction == self.train.direction

    def speed(self) -> KmH:
        cleared = self.train.cab_light in PERMISSIVE_LIGHTS and not self.foreseen()
        return float(self.figures.cab_clear_speed) if cleared else super().speed()


class PastAuthoritySpeed(PastSignalSpeed):
    id = "past-authority-speed"

    def binds_after(self, signal: Signal) -> bool:
        return signal.kind != "automatic" and not (self.now.line.main_line and signal.role == "exit")
