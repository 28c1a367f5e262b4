"""What the driver has been told. A message gives authority only once it is repeated rightly (irp:II.3)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from trainer.rules.watcher import Watcher, on
from trainer.world import events
from trainer.world.aspects import Aspect
from trainer.world.radio import Message
from trainer.world.track import Signal, TrackCircuit
from trainer.world.units import Metres

if TYPE_CHECKING:
    from trainer.rules.situation import Situation


@dataclass(frozen=True)
class Repeated:
    message: Message


@dataclass(frozen=True)
class PassedAtDanger:
    signal: Signal
    aspect: Aspect
    authorised: bool


@dataclass(frozen=True)
class UntrustedPassed:
    signal: Signal
    permitted: bool


class Authority(Watcher):
    def __init__(self, now: Situation) -> None:
        super().__init__(now)
        self.faulty_circuits: set[str] = set()
        # The paper or order that lets the train go in the wrong direction now.
        self.wrong_way: Message | None = None
        # Signals that a warning says are not to be believed (irp:VII.30).
        self.untrusted: set[str] = set()
        # From passing a signal on authority until a permissive code.
        self.past_signal = False
        # Why the last thing that looked like authority was none: a wording of `signal-stop`.
        self.flaw: str | None = None
        self._may_leave: set[str] = set()
        self._may_pass: set[str] = set()
        self._stood: tuple[TrackCircuit, Metres, Metres] | None = None

    def may_leave(self, station: str) -> bool:
        return station in self._may_leave or "leave-on-stop-code" not in self.now.duties

    def may_pass(self, signal: Signal, aspect: Aspect | None = None) -> bool:
        """Whether a signal at danger may be passed, after a stop."""
        if signal.kind == "automatic":
            platform = self.train.platform
            return signal.role != "exit" or (platform is not None and self.may_leave(platform.station.name))
        called_on = (aspect or self.now.aspect(signal)).call_on
        by_order = signal.semi_automatic or signal.kind == "extra_danger"
        return by_order and (called_on or signal.name in self._may_pass)

    def has_order_for(self, signal: Signal) -> bool:
        return signal.name in self._may_pass

    def means_nothing(self, signal: Signal) -> bool:
        """irp:III.4.15."""
        return bool(self.wrong_way) and self.holds_no_train(signal)

    def holds_no_train(self, signal: Signal) -> bool:
        return self.train.wrong_way and signal.kind in ("semi_automatic", "danger")

    def stopped_before(self, signal: Signal) -> bool:
        """The last stop was close to the signal, or on its track circuit and in sight of it."""
        if self._stood is None:
            return False
        circuit, at, sight = self._stood
        reach = max(self.figures.signal_stop_distance, sight if circuit is signal.section.circuit else 0)
        return bool(0 <= (signal.at - at) * signal.direction <= reach)

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        before_this_step = self.train.head - self.train.direction * 0.01
        # A stop made for one signal, or for its train stop, is no stop before the next.
        sight = 0.0 if self.past_signal else self.now.lookout.lamp_reach
        self._stood = (self.train.section.circuit, before_this_step, sight)

    @on(events.PlatformLeft)
    def _left(self, event: events.PlatformLeft) -> None:
        self._may_leave.discard(event.platform.station.name)

    @on(events.SignalPassed)
    def _passed(self, event: events.SignalPassed) -> None:
        signal = event.signal
        if event.aspect.forbids and not self.means_nothing(signal):
            self.past_signal = self.may_pass(signal, event.aspect) and (
                signal.kind != "automatic" or self.stopped_before(signal)
            )
            self.now.publish(PassedAtDanger(signal, event.aspect, self.past_signal))
            self.wake()
        elif signal.name in self.untrusted:
            self.now.publish(UntrustedPassed(signal, self.has_order_for(signal)))
        elif self.now.equipment.by_signals_alone:
            self.past_signal = False
        self._may_pass.discard(signal.name)

    def tick(self) -> bool:
        self.past_signal = self.past_signal and not self.train.code.permissive
        return self.past_signal

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        kind, fields = event.message.kind, event.message.fields
        ours = fields.get("train") == self.train.number
        if kind == "copy_to_pass":
            self._may_pass.update(fields["signals"] if ours else ())
            self.flaw = "paper"
        elif kind == "order_to_pass":
            self.flaw = "unrepeated"
        elif kind in ("copy_wrong_way", "permit_wrong_way", "copy_two_way") and ours:
            self.wrong_way = event.message
        elif kind == "signal_warning":
            self.untrusted.update(fields["signals"])

    @on(events.HandSignalSeen)
    def _waved_on(self, event: events.HandSignalSeen) -> None:
        """In shunting a hand signal is authority, as far as the next signal (irp:IV.1.14)."""
        red = self.now.lookout.danger_signal
        if red and event.signal == "come_on" and event.worker.who == "officer" and self.now.shunting.active:
            self._may_pass.add(red.name)

    @on(events.Stopped)
    def _arrived(self, _event: events.Stopped) -> None:
        """Only two-way working outlasts the trip."""
        train, paper = self.train, self.wrong_way
        there = paper and train.platform and train.platform.station.name == paper.fields["station"]
        if (
            paper
            and there
            and train.berthed
            and paper.kind != "copy_two_way"
            and "failed" not in paper.fields
        ):
            self.wrong_way = None

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        original = event.message.original
        if original is None or not event.message.repeats_rightly or event.message.lost:
            return
        if original.kind == "faulty_circuits":
            self.faulty_circuits.update(original.fields["circuits"])
        elif original.kind == "permission_to_leave":
            self._may_leave.add(original.about["station"])
        elif original.kind == "order_to_pass":
            self._may_pass.update(original.fields["signals"])
            self.flaw = "other_signal"
        elif original.kind == "order_wrong_way":
            self.wrong_way = original
        elif original.kind == "order_past_signal":
            self.past_signal = True
            self.wake()
        self.now.publish(Repeated(original))
