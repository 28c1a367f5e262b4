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


class Authority(Watcher):
    def __init__(self, now: Situation) -> None:
        super().__init__(now)
        self.faulty_circuits: set[str] = set()
        self.wrong_way_copy = False
        # From passing a signal on authority until a permissive code.
        self.past_signal = False
        # Why the last thing that looked like authority was none: a wording of `signal-stop`.
        self.flaw: str | None = None
        self._may_leave: set[str] = set()
        self._may_pass: set[str] = set()
        self._stood: tuple[TrackCircuit, Metres, Metres] | None = None

    def may_leave(self, station: str) -> bool:
        return station in self._may_leave

    def may_pass(self, signal: Signal, aspect: Aspect | None = None) -> bool:
        """Whether a signal at danger may be passed, after a stop."""
        if signal.kind == "automatic":
            platform = self.train.platform
            return signal.role != "exit" or (platform is not None and self.may_leave(platform.station.name))
        called_on = (aspect or self.now.aspect(signal)).call_on
        return signal.semi_automatic and (called_on or signal.name in self._may_pass)

    def means_nothing(self, signal: Signal) -> bool:
        """irp:III.4.15."""
        return self.wrong_way_copy and self.train.wrong_way and signal.kind in ("semi_automatic", "danger")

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
                signal.semi_automatic or self.stopped_before(signal)
            )
            self.now.publish(PassedAtDanger(signal, event.aspect, self.past_signal))
            self.wake()
        if signal.semi_automatic:  # its distant signal bears the same name (isi:III.7)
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
        elif kind == "copy_wrong_way":
            self.wrong_way_copy = ours

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        original = event.message.original
        if original is None or not event.message.repeats_rightly:
            return
        if original.kind == "faulty_circuits":
            self.faulty_circuits.update(original.fields["circuits"])
        elif original.kind == "permission_to_leave":
            self._may_leave.add(original.about["station"])
        elif original.kind == "order_to_pass":
            self._may_pass.update(original.fields["signals"])
            self.flaw = "other_signal"
        elif original.kind == "order_past_signal":
            self.past_signal = True
            self.wake()
        self.now.publish(Repeated(original))
