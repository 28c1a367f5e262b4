"""What only a railway's driver owes (pte-rail:15.15, 15.16, 16.18, 16.27, 16.30, 16.38, 16.43, 16.46)."""

from math import inf

from trainer.content.names import fold
from trainer.rules.hauled.signals import PastSignalSpeed
from trainer.rules.hauled.situation import BlockEntered, ForcedStop, HauledRule, WayFreed
from trainer.rules.hauled.speeds import StandingLimit
from trainer.rules.shapes import ActDue, RadioDue
from trainer.rules.situation.authority import PassedAtDanger
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.cab_signals import PERMISSIVE_LIGHTS, blocks
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.track import Signal
from trainer.world.units import KmH, Metres, picket


class YellowSpeed(HauledRule):
    id = "yellow-speed"

    _could_slow = True

    @on(events.SignalSighted)
    def _sighted(self, event: events.SignalSighted) -> None:
        ahead = self.now.lookout.distance(event.signal.at)
        self._could_slow = self.now.room_to_slow(self.figures.yellow_speed) <= ahead

    @on(events.SignalPassed)
    def _passed(self, event: events.SignalPassed) -> None:
        # The cab signal stands in for a dark block signal (pte-rail:16.27).
        by_cab = self.now.authority.means_nothing(event.signal) and self.train.cab_light == "yellow"
        yellow = event.aspect.lights == ("yellow",) and not event.aspect.flashing
        if (yellow or by_cab) and self._could_slow:
            speed = self.train.speed
            slow = speed <= self.figures.yellow_speed + self.figures.speed_tolerance
            burst = None if slow else self.now.burst_of_speed()
            self.require(slow, cause=burst, signal=event.signal.name, speed=speed)


class OccupiedBlock(HauledRule):
    """It is judged by what the driver had seen or been told on moving off."""

    id = "occupied-block"

    _told = _knew = False

    def _occupied(self, signal: Signal) -> bool:
        way = self.train.direction
        block = next(blocks(self.train.section.holding(signal.at + way, way), way))
        return any(each is not self.train for section in block.sections for each in section.trains)

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        self._told = self._told or event.message.kind == "train_ahead"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        other = self.now.view.other_train
        self._knew = self._told or (other is not None and other.ahead)

    @on(events.SignalPassed, BlockEntered)
    def _passed(self, event: events.SignalPassed | BlockEntered) -> None:
        signal = event.signal
        if signal.kind == "automatic" and self._knew and not self.now.authority.need_not_stop(signal):
            self.require(not self._occupied(signal), cause=signal, signal=signal.name)
        self._told = self._knew = False


class PastExitSpeed(PastSignalSpeed):
    id = "past-exit-speed"

    def binds_after(self, signal: Signal) -> bool:
        return signal.kind != "automatic" and signal.role == "exit"

    def speed(self) -> KmH:
        return float(self.figures.past_exit_speed)


class DepartureWord(HauledRule):
    """An order by radio is itself the word to leave. A paper or a call-on signal is not."""

    id = "departure-word"

    _given = False

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        self._given = self._given or event.message.kind in ("may_depart", "order_to_pass")

    @on(PassedAtDanger)
    def _passed(self, event: PassedAtDanger) -> None:
        if event.authorised and event.signal.role == "exit":
            self.require(self._given, signal=event.signal.name)
        self._given = False


class HeldReport(HauledRule, RadioDue):
    """A stop between stations at a signal is announced like any other."""

    id = "signal-stop-report"

    _at: str | None = None

    @on(events.Stopped)
    def _stopped(self, _event: events.Stopped) -> None:
        view = self.now.view
        signal = view.red_signal or (None if view.cab_light in PERMISSIVE_LIGHTS else view.block_end)
        near = signal is not None and signal["distance"] <= self.figures.signal_stop_distance
        if signal and near and self.now.stops.between_stations and signal["name"] != self._at:
            self._at = signal["name"]
            self.owe("stop", signal=self._at)

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        if self.now.is_report(event.message, "signal", "signal_fault", "stop"):
            self.done("stop")


class DarkSignalReport(HauledRule, RadioDue):
    id = "dark-signal-report"

    _named: tuple[str, ...] = ()

    @on(events.SignalPassed)
    def _passed(self, event: events.SignalPassed) -> None:
        name = event.signal.name
        if event.signal.kind == "automatic" and not event.aspect.lights:
            self.owe(fold(name), signal=name)
            if fold(name) in self._named:
                self.done(fold(name))

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        if self.now.is_report(event.message, "signal", "signal_fault"):
            self._named += (fold(event.message.fields.get("signal", "")),)
            self.done(self._named[-1])


class StallBrakes(HauledRule, ActDue):
    """The valve works the train's automatic brakes, and the controller stands for the locomotive's own."""

    id = "forced-stop-brakes"

    @on(ForcedStop)
    def _forced(self, _event: ForcedStop) -> None:
        self.owe("brakes")

    @on(WayFreed)
    def _freed(self, _event: WayFreed) -> None:
        self.excuse("brakes")

    def tick(self) -> bool:
        if (self.train.air.valve or self.train.air.emergency) and self.train.controller < 0:
            self.done("brakes")
        return super().tick()


class NoSettingBack(HauledRule):
    id = "railway-setting-back"

    _furthest: Metres = 0.0

    @on(events.Started, ForcedStop)
    def _watch(self, _event: object) -> None:
        self.wake()

    @on(WayFreed)
    def _freed(self, _event: WayFreed) -> None:
        self.kept()

    def tick(self) -> bool:
        travelled = self.train.travelled
        self._furthest = max(self._furthest, travelled) if self.now.stops.between_stations else travelled
        if self._furthest - travelled > self.figures.rollback_distance:
            self.broken(cause=self.id, picket=picket(self.train.head))
        return True


class ShuntInstruction(HauledRule):
    """A white light alone is not enough."""

    id = "shunt-instruction"

    _told = False

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        self._told = self._told or event.message.kind == "shunt_to"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        signal = self.now.view.next_signal
        white = signal is not None and signal["lights"] == ["white"] and not signal["call_on"]
        standing_at_it = signal is not None and signal["distance"] <= self.figures.signal_stop_distance
        if (white and standing_at_it) or self.train.section.track not in MAIN_TRACKS:
            self.require(self._told, cause=self.id)


class ShuntSpeed(StandingLimit):
    id = "railway-shunt-speed"

    def limit(self) -> KmH:
        if not self.now.shunting.active:
            return inf
        return float(self.figures.shunt_back_speed if self.train.setting_back else self.figures.shunt_speed)
