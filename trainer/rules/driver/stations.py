"""Stopping at a station, working the doors, and leaving."""

from math import inf

from trainer.rules.shapes import ReportDue, Rule, StopDue
from trainer.rules.situation.calls import Arrived, Call, Departed, DoorsClosing, RanThrough
from trainer.rules.situation.reports import Matter
from trainer.rules.situation.spells import Setting, SpellLasted
from trainer.rules.watcher import on
from trainer.world.codes import Code
from trainer.world.events import DoorsOpened, FaultNoticed, StopSignalled
from trainer.world.units import Seconds, elapsed


class StopAtMark(Rule):
    id = "stop-at-mark"

    def binds(self) -> bool:
        return self.train.leads

    @on(Arrived)
    def _arrived(self, event: Arrived) -> None:
        off, call = event.past_mark, event.call
        if self.binds():
            wording, station = "past" if off > 0 else "short", call.platform.station.title
            self.require(
                abs(off) <= self.figures.mark_tolerance, wording, call, metres=abs(off), station=station
            )


class StationStop(Rule):
    id = "station-stop"

    @on(RanThrough)
    def _ran_through(self, event: RanThrough) -> None:
        if (
            not event.call.to_run_through
            and self.train.leads
            and any(train.carries_passengers for train in self.train.formation)
        ):
            self.broken(cause=event.call, station=event.call.platform.station.title)


class PlatformCodeStop(StopAtMark):
    id = "platform-code-stop"

    def binds(self) -> bool:
        spell = self.now.spells.current
        return spell is not None and spell.setting is Setting.PLATFORM

    _met_in: Call | None = None

    @on(SpellLasted)
    def _lasted(self, event: SpellLasted) -> None:
        call = self.now.calls.current
        if event.spell.setting is Setting.PLATFORM and call:
            in_time = (
                self.now.room_to_slow() <= -self.train.past_mark(call.platform) + self.figures.mark_tolerance
            )
            self._met_in = call if in_time else self._met_in

    @on(RanThrough)
    def _ran_through(self, event: RanThrough) -> None:
        """Being told to run through is no authority over a stop code (irp:III.2.19)."""
        if self.binds() or event.call is self._met_in:
            self.broken("through", event.call, station=event.call.platform.station.title)


class MissedStopReport(ReportDue):
    id = "missed-stop-report"

    @on(Arrived, RanThrough)
    def _missed(self, event: Arrived | RanThrough) -> None:
        past = inf if isinstance(event, RanThrough) else event.past_mark
        if past > 0 and self.train.leads:
            # A small overrun may be reported, truly, though it need not be.
            matter = self.now.reports.add(Matter("missed_stop"))
            if (
                past > self.figures.mark_tolerance
                and not event.call.to_run_through
                and (self.train.carries_passengers or self.train.partner)
            ):
                self.owe_report(matter, station=event.call.platform.station.title)


class DoorsAtPlatform(Rule):
    id = "doors-at-platform"

    @on(DoorsOpened)
    def _opened(self, event: DoorsOpened) -> None:
        platform = self.train.platform
        cause = ("doors", platform or self.now.circuit)
        if not self.train.standing:
            self.broken("moving", cause, speed=self.train.speed)
        elif platform is None or not self.train.berthed:
            self.broken("off_platform", cause)
        else:
            self.require(event.side == platform.side, "side", cause)


class Announce(Rule):
    id = "announce"

    @on(DoorsClosing)
    def _closing(self, event: DoorsClosing) -> None:
        if self.train.carries_passengers:
            self.require(event.call.announced, cause=("announce", event.call))


class AlightingFirst(Rule):
    id = "alighting-first"

    @on(DoorsClosing)
    def _closing(self, event: DoorsClosing) -> None:
        self.require(not self.train.exchange.alighting, cause=("early", event.call))

    @on(Departed)
    def _departed(self, event: Departed) -> None:
        if event.call.berthed and not event.call.served and self.train.carries_passengers:
            self.broken("never", ("early", event.call))


class CloseOnTime(Rule):
    id = "close-on-time"

    @on(DoorsClosing)
    def _closing(self, event: DoorsClosing) -> None:
        departure = self.train.duty.departures.get(event.call.platform.station.name)
        if departure is not None and self.train.carries_passengers:
            early = elapsed(self.now.time, departure)
            in_time = early <= self.figures.close_before + self.figures.close_tolerance
            self.require(in_time, cause=("early", event.call), early=round(early))


class _ClearToLeave(Rule):
    def stop_code_at(self, moment: Seconds, call: Call) -> Code | None:
        """The stop code that forbade leaving then, if the driver had had time to see it."""
        spell = self.now.spells.current
        if spell is None or spell.setting in (
            Setting.UNCODED,
            Setting.WRONG_WAY,
            Setting.SECOND,
            Setting.NO_ALS,
        ):
            return None
        if elapsed(spell.chain[0].began, moment) < self.figures.reaction_time and spell.chain[0].began > 0:
            return None
        authority, red = self.now.authority, self.now.lookout.danger_signal
        at_exit = red is not None and self.now.lookout.distance(red.at) <= self.figures.signal_stop_distance
        permitted = (
            authority.may_pass(red) if red and at_exit else authority.may_leave(call.platform.station.name)
        )
        return None if permitted and spell.code is not Code.ALTERNATING else spell.code


class CloseWhenClear(_ClearToLeave):
    id = "close-when-clear"

    @on(DoorsClosing)
    def _closing(self, event: DoorsClosing) -> None:
        code = self.stop_code_at(self.now.time, event.call)
        if self.train.carries_passengers:
            self.require(code is None, cause=("early", event.call), code=code)


class LeaveOnStopCode(_ClearToLeave):
    id = "leave-on-stop-code"

    @on(Departed)
    def _departed(self, event: Departed) -> None:
        code = self.stop_code_at(event.started_at, event.call)
        if code is not Code.ALTERNATING:
            self.require(
                code is None, cause=self.now.lookout.danger_signal or ("leave", event.call), code=code
            )


class LeaveSafely(Rule):
    id = "leave-safely"

    _smoke_since: Seconds = 0.0
    _danger_met = False

    @on(FaultNoticed)
    def _noticed(self, event: FaultNoticed) -> None:
        if event.fault == "smoke_in_car":
            self._smoke_since, self._danger_met = self.now.time, self.train.platform is not None

    @on(DoorsClosing)
    def _closing(self, _event: DoorsClosing) -> None:
        self._danger_met = self._danger_met or self.train.someone_caught

    @on(Departed)
    def _departed(self, event: Departed) -> None:
        seen_for = elapsed(self._smoke_since, event.started_at)
        in_time = seen_for >= self.figures.reaction_time or self._smoke_since == 0
        if self.train.someone_caught:
            self.broken("caught", ("unsafe", event.call))
        elif "smoke_in_car" in self.now.lookout.faults and in_time:
            self.broken("smoke", ("unsafe", event.call))
        elif self._danger_met:
            self.kept()


class WatchPlatform(StopDue):
    id = "watch-platform"

    @on(StopSignalled)
    def _signalled(self, _event: StopSignalled) -> None:
        self.demand_stop()
