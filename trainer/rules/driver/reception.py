"""Coming into a station in an unusual way (irp:III.2.12, III.2.18, III.4.17, III.5.12, isi:VI.4.3)."""

from __future__ import annotations

from trainer.rules.driver.horn import STOP, VIGILANCE, BlastBefore
from trainer.rules.limits import LimitWhile
from trainer.rules.shapes import Rule
from trainer.rules.situation.calls import Arrived, RanThrough
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.units import KmH, Metres


class _Reception(Rule):
    _partly_occupied: str | None = None

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        if event.message.kind == "partly_occupied":
            self._partly_occupied = event.message.fields["at_station"]

    def way_in(self, station: str) -> str | None:
        """ "occupied", "wrong_way", "permit", or None for an ordinary entry."""
        paper = self.now.authority.wrong_way
        if station == self._partly_occupied:
            return "occupied"
        if not (paper and self.train.wrong_way) or paper.kind == "copy_two_way":
            return None
        return "permit" if paper.kind == "permit_wrong_way" else "wrong_way"


class EntryOnHandSignal(_Reception):
    id = "entry-on-hand-signal"

    _called_in = False

    @on(events.HandSignalSeen)
    def _seen(self, event: events.HandSignalSeen) -> None:
        self._called_in = self._called_in or (event.worker.who, event.signal) == ("officer", "come_on")

    @on(events.PlatformEntered)
    def _entered(self, event: events.PlatformEntered) -> None:
        station, called_in, self._called_in = event.platform.station, self._called_in, False
        if self.way_in(station.name) in ("occupied", "wrong_way"):
            self.require(called_in, station=station.title)


class OccupiedHorn(_Reception, BlastBefore):
    id = "occupied-platform-horn"
    ways: tuple[str, ...] = ("occupied",)
    signal = STOP

    @on(events.PlatformEntered)
    def _entered(self, event: events.PlatformEntered) -> None:
        if self.way_in(event.platform.station.name) in self.ways:
            self.require(self.train.travelled - self.sounded_at <= self.figures.horn_sign_before)


class WrongWayEntryHorn(OccupiedHorn):
    id, ways, signal = "wrong-way-entry-horn", ("wrong_way", "permit"), VIGILANCE


class EntrySpeed(_Reception, LimitWhile):
    id = "entry-speed"

    _entering = False

    @on(events.PlatformEntered)
    def _entered(self, event: events.PlatformEntered) -> None:
        self._entering = self.way_in(event.platform.station.name) is not None
        self.wake()

    @on(Arrived, events.PlatformLeft)
    def _in(self, _event: object) -> None:
        self._entering = False

    def limit(self) -> KmH | None:
        return self.figures.entry_speed if self._entering else None

    def foreseen(self) -> bool:
        return True


class RunThroughHorn(BlastBefore):
    id = "run-through-horn"

    @on(RanThrough)
    def _ran_through(self, event: RanThrough) -> None:
        """For a train that should have stopped, the missed stop is the finding."""
        platform, train = event.call.platform, self.train
        if train.leads and (
            event.call.to_run_through or not any(each.carries_passengers for each in train.formation)
        ):
            reach = abs(train.head - platform.start) + self.figures.horn_sign_before
            self.require(train.travelled - self.sounded_at <= reach, station=platform.station.title)


class SettingBack(Rule):
    """Only back to a stop mark; at a station, only if «Межа осаджування» has not been passed."""

    id = "setting-back"

    _past_the_limit = False

    @on(events.SignPassed, events.PlatformEntered)
    def _passed(self, event: events.Event) -> None:
        if isinstance(event, events.PlatformEntered) or (
            isinstance(event, events.SignPassed) and event.sign.name == "setting_back"
        ):
            self._past_the_limit = isinstance(event, events.SignPassed)

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        if self.train.setting_back and self.train.drive.velocity < 0:
            self._judge(margin=0)
            self.wake()

    def tick(self) -> bool:
        self._judge(margin=self.figures.mark_tolerance)
        return not self.train.standing

    def _judge(self, margin: Metres) -> None:
        train, past = self.train, self.now.shunting.past_berth
        if train.platform and not self._past_the_limit:
            past = train.past_mark(train.platform)
        # On trailed points any move is one mistake, which has a rule of its own.
        self.require(
            past is not None and past > -margin, cause="trailed-stop" if train.trailed_points else self.id
        )
