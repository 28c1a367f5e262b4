"""What the rules of a hauled train must agree on: authority, a closed track, a forced stop."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from trainer.books.profile import Profile
from trainer.rules.shapes import Rule
from trainer.rules.situation import Situation
from trainer.rules.situation.authority import Authority, PassedAtDanger, Repeated
from trainer.rules.situation.reports import Matter
from trainer.rules.watcher import Watcher, on
from trainer.world import events
from trainer.world.aspects import Aspect
from trainer.world.cab_signals import PERMISSIVE_LIGHTS
from trainer.world.hauled_cab import FAULTS, HauledCab
from trainer.world.map_file import BLOCK_SIGNALS, MAIN_TRACKS
from trainer.world.radio import DISPATCHER, STATION, Message
from trainer.world.track import Signal
from trainer.world.train import Train
from trainer.world.units import Metres


@dataclass(frozen=True)
class ForcedStop:
    """The train stands between stations for a fault of its own, or for something on the track."""


@dataclass(frozen=True)
class WayFreed:
    """What forced the stop is gone."""


@dataclass(frozen=True)
class BlockEntered:
    """On the wrong line, at the back of a signal. `on_stop_light`: the cab signal called for a stop."""

    signal: Signal
    on_stop_light: bool


class HauledSituation(Situation):
    authority: HauledAuthority

    def __init__(self, cab: HauledCab, profile: Profile, publish: Callable[[object], None]) -> None:
        super().__init__(cab.railway, cab.train, profile, publish)
        self.view, self.line = cab.view, cab.railway.line
        self.block_ends = cab.railway.cab_signals.block_ends
        self.authority = HauledAuthority(self)
        self.stops = Stops(self)
        if self.line.main_line:
            self.reports.posts = (DISPATCHER, STATION)  # pte-rail:16.38, 16.43
        self.trackers = (self.authority, self.shunting, self.calls, self.reports, self.stops, Matters(self))

    def aspect(self, signal: Signal) -> Aspect:
        return self.lookout.aspect(signal)

    @property
    def others(self) -> list[Train]:
        """On the same track."""
        track = self.train.section.track
        trains = self._railway.trains.values()
        return [each for each in trains if each not in self.train.formation and each.section.track == track]

    def is_report(self, message: Message, *topics: str) -> bool:
        heard = message.kind == "report" and message.to in self.reports.posts and not message.lost
        return heard and message.fields["topic"] in topics


class HauledRule(Rule):
    now: HauledSituation


class HauledAuthority(Authority):
    now: HauledSituation
    # The signal at danger that was last passed, until the next signal.
    past: Signal | None = None
    # The ends of the closed track, and whether the driver holds a ДУ-64М for it.
    closure: tuple[Metres, Metres] | None = None
    may_enter = False

    def closed_at(self, at: Metres) -> bool:
        return self.closure is not None and self.closure[0] <= at <= self.closure[1]

    def may_pass(self, signal: Signal, aspect: Aspect | None = None) -> bool:
        return signal.kind == "automatic" or super().may_pass(signal, aspect)

    def means_nothing(self, signal: Signal) -> bool:
        if self.now.line.main_line:
            dark = signal.kind == "automatic" and not self.now.aspect(signal).lights
            return dark and self.train.cab_light in PERMISSIVE_LIGHTS  # pte-rail:16.27
        out_of_use = self.closed_at(signal.at) and signal.kind in BLOCK_SIGNALS  # irp:VIII.4.6
        return out_of_use or self.holds_no_train(signal)

    def holds_no_train(self, signal: Signal) -> bool:
        return not self.now.line.main_line and super().holds_no_train(signal)

    def need_not_stop(self, signal: Signal) -> bool:
        if signal.kind != "automatic":
            return False
        if self.now.line.main_line:
            return signal.t_plate and "dark_lamp" not in signal.faults
        ascent = 1000 * self.now.line.alignment.gradient_at(signal.at) * signal.direction
        return bool(max(round(ascent, 6), self.now.view.steepest[1]) >= self.figures.steep_ascent)

    def stopped_before(self, signal: Signal) -> bool:
        return self.need_not_stop(signal) or super().stopped_before(signal)

    def stood_near(self, at: Metres) -> bool:
        last_stop = self._stood[1] if self._stood else None
        reach = self.figures.signal_stop_distance
        return last_stop is not None and bool(0 <= (at - last_stop) * self.train.direction <= reach)

    @on(events.SignalPassed)
    def _reached_next_signal(self, event: events.SignalPassed) -> None:
        if event.signal.kind != "distant":
            self.past = None

    @on(events.BlockLeft)
    def _reached_next_block(self, event: events.BlockLeft) -> None:
        """A light that goes out or turns white by itself calls for no stop (ab:1.2)."""
        stop = event.light == "yellow_red" or (self.past is not None and event.light not in PERMISSIVE_LIGHTS)
        self.past = event.signal if stop else None
        self.now.publish(BlockEntered(event.signal, stop))

    @on(events.Heard)
    def _taken_as_heard(self, event: events.Heard) -> None:
        """On a railway an order binds without being repeated."""
        message = event.message
        if self.now.line.main_line:
            if message.kind == "order_to_pass":
                self._may_pass.update(message.fields["signals"])
                self.flaw = "other_signal"
            self.now.publish(Repeated(message))

    @on(PassedAtDanger)
    def _went_past(self, event: PassedAtDanger) -> None:
        self.past = event.signal

    @on(events.Heard)
    def _given_papers(self, event: events.Heard) -> None:
        message = event.message
        ours = message.fields.get("train") == self.train.number
        if message.kind == "track_closed":
            self.closure = message.about["between"]
        elif message.kind == "copy_closed_track":
            self.may_enter = self.may_enter or ours
        elif message.kind == "copy_works_wrong_way" and ours:
            self.wrong_way = message


class Stops(Watcher):
    now: HauledSituation
    forced = False
    help_asked = False

    @property
    def between_stations(self) -> bool:
        train = self.train
        return train.platform is None and train.section.track in MAIN_TRACKS and not self.now.shunting.active

    @property
    def failed(self) -> bool:
        return not self.now.lookout.faults.isdisjoint(FAULTS) and self.train.partner is None

    @property
    def _barred(self) -> bool:
        """The stop signal at the site of the work is where the train was sent."""
        lookout, closed = self.now.lookout, self.now.authority.closed_at
        signals = (each for each, signal in lookout.workers.items() if signal == "stop")
        return any(each.blocks for each in lookout.hazards) or any(
            each.who in ("gang", "board") and not closed(each.at) for each in signals
        )

    @on(events.Stopped, events.FaultNoticed, events.HazardSighted, events.HandSignalSeen)
    def _may_be_forced(self, _event: events.Event) -> None:
        self.wake()

    def tick(self) -> bool:
        if not self.forced and self.train.standing and self.between_stations:
            self.forced = self.failed or self._barred
            if self.forced:
                self.now.publish(ForcedStop())
        elif self.forced and not (self.failed or self._barred):
            self.forced = False
            self.now.publish(WayFreed())
        return self.forced

    @on(events.Spoke)
    def _asked(self, event: events.Spoke) -> None:
        self.help_asked = self.help_asked or self.now.is_report(event.message, "assistance")

    @on(Repeated)
    def _released(self, event: Repeated) -> None:
        self.help_asked = self.help_asked and event.message.kind not in ("proceed", "proceed_coupled")


class Matters(Watcher):
    """All that the driver can truly report, whether or not a rule asks for it."""

    now: HauledSituation
    _signal: Matter | None = None

    @on(events.DangerSignalSighted)
    def _red(self, event: events.DangerSignalSighted) -> None:
        self._signal = self.now.reports.add(Matter("signal", event.signal.name, details={"passed": False}))

    @on(events.SignalSighted)
    def _dark(self, event: events.SignalSighted) -> None:
        if event.signal.kind in BLOCK_SIGNALS and not event.aspect.lights:
            self.now.reports.add(Matter("signal_fault", event.signal.name))

    @on(events.SignalPassed)
    def _passed(self, event: events.SignalPassed) -> None:
        if self._signal and self._signal.what == event.signal.name:
            self._signal.details["passed"] = True

    @on(events.Stopped)
    def _stopped(self, _event: events.Stopped) -> None:
        reports, end = self.now.reports, self.now.view.block_end
        reports.add(Matter("stop", place=reports.here()))
        if end and self.train.cab_light not in PERMISSIVE_LIGHTS:
            reports.add(Matter("signal", end["name"], details={"passed": False}))

    @on(events.FaultNoticed)
    def _fault(self, event: events.FaultNoticed) -> None:
        reports = self.now.reports
        reports.add(Matter("fault", event.fault))
        reports.add(Matter("assistance", place=reports.here(), ongoing=True))

    @on(events.Heard)
    def _given_a_copy(self, event: events.Heard) -> None:
        message = event.message
        ours = message.fields.get("train") == self.train.number
        if message.kind in ("copy_closed_track", "copy_works_wrong_way") and not ours:
            self.now.reports.add(Matter("paper", "wrong_train"))
