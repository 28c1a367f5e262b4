"""Horn signals, and the hand signals that they answer (isi:V.1, V.7, IX.2 to IX.4)."""

from math import inf
from typing import ClassVar

from trainer.rules.shapes import ActDue, Rule, StopDue
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.hazards import Worker
from trainer.world.track import Signal
from trainer.world.units import Metres, Seconds

LONG, VIGILANCE, STOP, SLOWER = "-", ".-", "...", ".."


def sounds(event: events.HornSounded, signal: str) -> bool:
    """The vigilance and stop signals may be given several times over."""
    return event.pattern == signal or (signal in (VIGILANCE, STOP) and not event.pattern.replace(signal, ""))


class BlastBefore(Rule):
    """The shape "sound a signal on the way to a place": it remembers where that was last done."""

    signal = LONG
    sounded_at: Metres = -inf

    @on(events.HornSounded)
    def _sounded(self, event: events.HornSounded) -> None:
        if sounds(event, self.signal):
            self.sounded_at = self.train.travelled


class SignalHorn(ActDue):
    id = "signal-horn"

    _signal: Signal | None = None
    _sighted_at: Seconds = 0.0

    @on(events.DangerSignalSighted)
    def _sighted(self, event: events.DangerSignalSighted) -> None:
        signal = event.signal
        called_for = signal.role == "entrance" or signal.kind in ("protection", "danger", "extra_danger")
        self._signal, self._sighted_at = signal if called_for else None, self.now.time

    @on(events.HornSounded)
    def _sounded(self, event: events.HornSounded) -> None:
        if self._signal and sounds(event, VIGILANCE):
            self.excuse(self._signal)
            self._signal = None
            self.kept()

    @on(events.DangerSignalCleared)
    def _cleared(self, event: events.DangerSignalCleared) -> None:
        self.excuse(event.signal)
        self._signal = None

    @on(events.Stopped)
    def _came_up_to_it(self, _event: events.Stopped) -> None:
        signal = self._signal
        if signal and self.now.lookout.distance(signal.at) <= self.figures.signal_stop_distance:
            self.owe(signal, self.figures.horn_time, ("horn", signal), signal=signal.name)

    @on(events.SignalPassed)
    def _passed(self, event: events.SignalPassed) -> None:
        if event.signal is self._signal and self.now.since(self._sighted_at) > self.figures.horn_time:
            self.excuse(event.signal)
            self.broken(cause=("horn", event.signal), signal=event.signal.name)
        self._signal = None if event.signal is self._signal else self._signal


class HornSign(BlastBefore):
    """«С» binds the first train always, and others while the tunnel is lit."""

    id = "horn-sign"

    _due_by: Metres = inf

    @on(events.SignPassed)
    def _passed(self, event: events.SignPassed) -> None:
        train = self.train
        lit = train.section.haul.lit and self.now.in_tunnel
        if event.sign.name == "horn" and (lit or train.duty.first_train):
            self.fall_due()

    def fall_due(self) -> None:
        if self._due_by == inf:
            self._due_by = self.train.travelled + self.figures.horn_sign_after
            self.wake()

    def tick(self) -> bool:
        earliest = self._due_by - self.figures.horn_sign_after - self.figures.horn_sign_before
        if self.sounded_at >= earliest or self.train.travelled > self._due_by:
            self.require(self.sounded_at >= earliest)
            self._due_by = inf
        return self._due_by < inf


class FirstTrainHorn(HornSign):
    id = "first-train-horn"

    def _passed(self, event: events.SignPassed) -> None:
        """It wakes on points, not on signs."""

    @on(events.PointsPassed)
    def _points(self, _event: events.PointsPassed) -> None:
        if self.train.duty.first_train and not self.now.shunting.active:
            self.fall_due()


class GangHorn(Rule):
    """The shape "answer a signal on the horn before passing it"."""

    id = "gang-horn"
    seen: ClassVar[tuple[str, str]] = ("gang", "attention")
    answer = VIGILANCE

    _unanswered: tuple[Worker, Seconds] | None = None

    @on(events.HandSignalSeen)
    def _seen(self, event: events.HandSignalSeen) -> None:
        if (event.worker.who, event.signal) == self.seen:
            self._unanswered = (event.worker, self.now.time)

    @on(events.HornSounded)
    def _sounded(self, event: events.HornSounded) -> None:
        if self._unanswered and sounds(event, self.answer):
            self._unanswered = None
            self.kept()

    @on(events.WorkerLeftBehind)
    def _passed(self, event: events.WorkerLeftBehind) -> None:
        if self._unanswered and self._unanswered[0] is event.worker:
            if event.passed and self.now.since(self._unanswered[1]) > 2 * self.figures.reaction_time:
                self.broken()
            self._unanswered = None


class BoardHorn(GangHorn):
    id, seen = "board-horn", ("board", "slow")


class SlowRepeated(GangHorn):
    id, seen, answer = "hand-slow-repeated", ("gang", "slow"), SLOWER


class EdgeHorn(GangHorn):
    id, seen, answer = "platform-edge-horn", ("passenger", "over_the_line"), LONG


def _stops_us(event: events.HandSignalSeen) -> bool:
    """A failed train's driver who signals stop is guiding the coupling, which has its own rules."""
    return event.signal == "stop" and event.worker.who != "driver"


class HandStop(Rule):
    id = "hand-stop"
    given_by: tuple[str, ...] = ("gang", "officer")

    _could_stop = False

    @on(events.HandSignalSeen)
    def _seen(self, event: events.HandSignalSeen) -> None:
        if event.signal == "stop" and event.worker.who in self.given_by:
            self._could_stop = self.now.room_to_slow() <= self.now.lookout.distance(event.worker.at)

    @on(events.Stopped)
    def _stopped(self, _event: events.Stopped) -> None:
        if any(
            each.who in self.given_by and signal == "stop"
            for each, signal in self.now.lookout.workers.items()
        ):
            self._could_stop = True
            self.kept()

    @on(events.WorkerLeftBehind)
    def _passed(self, event: events.WorkerLeftBehind) -> None:
        if (
            event.passed
            and event.worker.signal == "stop"
            and event.worker.who in self.given_by
            and self._could_stop
        ):
            self.broken(cause=event.worker, speed=self.train.speed)


class BoardStop(HandStop):
    id, given_by = "board-stop", ("board",)


class StopPastHandSignal(StopDue):
    """A stop signal that came too late excuses the overrun, and not the stop."""

    id = "hand-stop-at-once"

    @on(events.WorkerLeftBehind)
    def _passed(self, event: events.WorkerLeftBehind) -> None:
        if event.passed and event.worker.signal == "stop" and event.worker.who != "driver":
            self.demand_stop(event.worker)


class HandStopRepeated(ActDue):
    id = "hand-stop-repeated"

    @on(events.HandSignalSeen)
    def _seen(self, event: events.HandSignalSeen) -> None:
        if _stops_us(event):
            self.owe(event.worker, 2 * self.figures.horn_time)

    @on(events.HornSounded)
    def _sounded(self, event: events.HornSounded) -> None:
        for worker in list(self.owed) if sounds(event, STOP) else ():
            self.done(worker)


class HornRepeated(Rule):
    """The shape "a long blast now and again, while something holds"."""

    _silent_for: Seconds = 0.0
    _looked_at: Seconds = 0.0
    _ever_sounded = False

    def holds(self) -> bool:
        raise NotImplementedError

    @on(events.Started, events.Heard, events.SurroundingsChanged)
    def _may_have_begun(self, _event: events.Event) -> None:
        self._looked_at = self.now.time
        self.wake()

    @on(events.HornSounded)
    def _sounded(self, event: events.HornSounded) -> None:
        if self.holds() and sounds(event, LONG):
            self._silent_for, self._ever_sounded = 0.0, True
            self.kept()

    def tick(self) -> bool:
        if not self.holds():
            # A short stretch needs one blast all the same.
            if not self._ever_sounded and self._silent_for > self.figures.horn_interval / 3:
                self.broken(cause=self.id)
            self._silent_for, self._ever_sounded = 0.0, False
            return False
        self._silent_for += self.now.since(self._looked_at) * (not self.train.standing)
        self._looked_at = self.now.time
        if self._silent_for > self.figures.horn_interval:
            self.broken(cause=self.id)
        return not self.train.standing
