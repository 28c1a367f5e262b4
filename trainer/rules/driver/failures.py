"""Working a train whose ALS-ARS or ЕПК has failed (irp:II.13, II.15, III.1.12 to III.1.17, III.2.17)."""

from __future__ import annotations

from math import inf
from typing import ClassVar

from trainer.rules.limits import LimitWhile
from trainer.rules.shapes import ActDue, PedalDue, RadioDue, ReportDue, Rule
from trainer.rules.situation.authority import UntrustedPassed
from trainer.rules.situation.calls import Arrived, Departed
from trainer.rules.situation.reports import Matter, Reported
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.codes import Code
from trainer.world.units import KmH, Metres, Seconds


class ReserveAtStand(Rule):
    id = "reserve-at-stand"

    @on(events.Switched)
    def _switched(self, event: events.Switched) -> None:
        if (event.name, event.position) == ("ars", "reserve"):
            self.require(self.train.standing, speed=self.train.speed)


class PassengersStay(Rule):
    id = "reserve-keeps-passengers"

    def _only_the_main_set(self) -> bool:
        now = self.now
        other_reason = (
            now.equipment.withdrawn or now.assistance.role or now.authority.wrong_way or now.shunting.active
        )
        return now.lookout.faults == {"ars_failed"} and not other_reason

    @on(events.Detrained)
    def _detrained(self, _event: events.Detrained) -> None:
        if self._only_the_main_set() and self.train.platforms_ahead:
            self.broken()

    @on(Departed)
    def _departed(self, _event: Departed) -> None:
        if self._only_the_main_set() and self.train.carries_passengers:
            self.kept()


class LimiterReady(Rule):
    id = "limiter-ready-report"

    _told = _judged = False

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        said = event.message.fields.get("topic") == "ready" and not event.message.lost
        self._told = self._told or (said and self.now.equipment.limited)

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        if self.now.equipment.limited and "epk_failed" in self.now.lookout.faults and not self._judged:
            self._judged = True
            self.require(self._told)


class Withdrawal(RadioDue):
    """The shape "ask for the train to be taken off the line". Asking early serves too."""

    fault: ClassVar[str]
    _asked = False

    def fall_due(self, within: Seconds | None = None) -> None:
        if self._asked:
            self.kept()
        else:
            self.owe("withdrawal", within or self.figures.prepare_time, "withdrawal")

    @on(events.FaultNoticed)
    def _noticed(self, event: events.FaultNoticed) -> None:
        if event.fault == self.fault and self.now.equipment.withdrawn:
            self.fall_due()

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        if event.message.fields.get("topic") == "withdrawal" and not event.message.lost:
            self._asked = True
            self.done("withdrawal")


class EpkWithdrawal(Withdrawal):
    id, fault = "epk-withdrawal", "epk_failed"


class ArsWithdrawal(Withdrawal):
    id, fault = "ars-withdrawal", "reserve_failed"


class UavaWithdrawal(Withdrawal):
    id, fault = "uava-withdrawal", ""

    @on(events.Switched)
    def _isolated(self, event: events.Switched) -> None:
        if (event.name, event.position) == ("uava", "off") and "trip_valve_stuck" in self.train.faults:
            self.fall_due()


class TailLightsWithdrawal(Withdrawal):
    """There is nothing to be done about them before the next station."""

    id, fault = "tail-lights-withdrawal", ""

    _told = False

    @on(events.Heard, events.FaultNoticed, Arrived)
    def _known(self, event: object) -> None:
        heard = isinstance(event, events.Heard) and event.message.kind == "tail_lights_out"
        seen = isinstance(event, events.FaultNoticed) and event.fault == "dark_tail_lights"
        self._told = (self._told or heard or seen) and "dark_tail_lights" in self.train.faults
        if self._told and self.train.berthed and not self.now.assistance.role:
            self._told = False
            self.fall_due(2 * self.figures.prepare_time)

    def tick(self) -> bool:
        if "dark_tail_lights" not in self.train.faults:
            self.excuse("withdrawal")
        return super().tick()


class ArsOffPermission(Rule):
    id = "ars-off-permission"

    @on(events.Switched)
    def _switched(self, event: events.Switched) -> None:
        both_sets = {"ars_main_failed", "ars_reserve_failed"} <= set(self.train.faults)
        if (event.name, event.position) == ("ars", "off") and both_sets and self.now.equipment.ars_off:
            self.require(self.now.equipment.may_switch_off, cause=self.id)


class _Degraded(LimitWhile):
    @on(events.Switched, events.FaultNoticed, events.Started)
    def _may_have_begun(self, _event: events.Event) -> None:
        self._forewarned = False
        self.wake()

    _down_by: Metres = inf
    _forewarned = False

    @on(events.CodeChanged)
    def _changed(self, event: events.CodeChanged) -> None:
        self._forewarned = event.code is Code.S40 and self.train.travelled >= self._down_by
        if event.warning is not Code.S40 or event.code is Code.S40:
            self._down_by = inf
        elif self._down_by == inf:
            self._down_by = self.train.travelled + self.now.room_to_slow(self.figures.failure_slow_speed)

    def foreseen(self) -> bool:
        return self._forewarned

    def by_code(self, fast: KmH, slow: KmH) -> KmH:
        """On a stop code the same speed is another rule's to judge."""
        code = self.train.code
        return slow if code is Code.S40 else fast if code.permissive else inf


class LimiterSpeed(_Degraded):
    id = "limiter-speed"
    enforced_by_ars = True

    def limit(self) -> KmH | None:
        if not self.now.equipment.limited:
            return None
        return self.by_code(self.figures.limiter_speed, self.figures.limiter_slow_speed)


class ArsOffSpeed(_Degraded):
    id = "ars-off-speed"

    def limit(self) -> KmH | None:
        if not self.now.equipment.ars_off:
            return None
        return self.by_code(self.figures.failure_speed, self.figures.failure_slow_speed)


class NoAlsSpeed(_Degraded):
    id = "no-als-speed"

    def limit(self) -> KmH | None:
        if not self.now.equipment.by_signals_alone or self.train.wrong_way:
            return None
        with_crew = self.figures.given("failure_crew_speed") if self.train.duty.assistant else None
        return float(
            (with_crew or self.figures.failure_speed)
            if self.now.equipment.on_block_signals
            else self.figures.failure_slow_speed
        )


class NoAlsHold(LimitWhile):
    """From a signal passed at danger to the next, and for a time beyond that one if it is clear."""

    id = "no-als-hold"

    _until: Seconds = -inf
    _was_at_danger = False

    @on(events.SignalPassed)
    def _passed(self, event: events.SignalPassed) -> None:
        if self.now.equipment.by_signals_alone and event.aspect.forbids:
            self._until = inf
            self.wake()
        elif self._until == inf:
            self._until = self.now.time + self.figures.hold_time * self._was_at_danger
        self._was_at_danger = event.aspect.forbids

    @on(UntrustedPassed)
    def _passed_a_faulty_one(self, _event: UntrustedPassed) -> None:
        """irp:VII.30."""
        if self.train.no_als:
            self._until = inf
            self.wake()

    def limit(self) -> KmH | None:
        return self.figures.hold_speed if self.now.time < self._until else None


class FailurePedal(PedalDue):
    id = "failure-pedal"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        self.up_since = None
        self.wake()

    def binds(self) -> bool:
        train, equipment = self.train, self.now.equipment
        return equipment.limited or equipment.ars_off or (train.no_als and not train.ars.on)

    def tick(self) -> bool:
        train = self.train
        if train.standing or not self.binds():
            return False
        if train.pedal:
            self.kept()
        if self.up_too_long(train.code.permissive or self.now.equipment.by_signals_alone):
            self.broken(cause=self.id)
        return True


class BlockRequest(ReportDue):
    id = "block-request"

    @on(events.FaultNoticed)
    def _noticed(self, event: events.FaultNoticed) -> None:
        both_sets = event.fault == "reserve_failed" and "block-signals-only" in self.now.duties
        if event.fault == "als_failed" or both_sets:
            matter = self.now.reports.add(Matter("block", "block_wanted", stops_train=True))
            if not self.train.section.haul.block_on:
                self.owe_report(matter)


class BlockConfirm(ReportDue):
    id = "block-confirm"

    _asked = False

    @on(Reported)
    def _wanted(self, event: Reported) -> None:
        self._asked = self._asked or event.matter.what == "block_wanted"

    @on(events.Spoke)
    def _seen_further_off(self, event: events.Spoke) -> None:
        if (
            self._asked
            and event.message.fields.get("what") == "block_is_on"
            and self.train.section.haul.block_on
        ):
            self._asked = False
            self.kept()

    @on(events.SignalSighted)
    def _lit(self, event: events.SignalSighted) -> None:
        lights = event.aspect.lights
        lit = (event.signal.kind == "automatic" and lights) or {"green", "yellow"}.intersection(lights)
        if self._asked and lit:
            self._asked = False
            self.owe_report(self.now.reports.add(Matter("block", "block_is_on")))


class NoAlsSignal(Rule):
    """Blue sends the driver to a code that this train lacks, and so does a dark exit signal (irp:III.2.5)."""

    id = "no-als-signal"

    _could_stop = True

    @on(events.FaultNoticed)
    def _noticed(self, _event: events.FaultNoticed) -> None:
        signal = self.now.lookout.next_signal
        self._could_stop = signal is None or self.now.room_to_slow() <= self.now.lookout.distance(signal.at)

    @on(events.SignalPassed)
    def _passed(self, event: events.SignalPassed) -> None:
        signal, lights, could_stop = event.signal, event.aspect.lights, self._could_stop
        self._could_stop = True
        judged = signal.semi_automatic or signal.role == "exit"
        if self.train.no_als and judged and could_stop and not (event.aspect.forbids or self.train.wrong_way):
            self.require(bool(lights or event.aspect.repeater) and lights != ("blue",), signal=signal.name)


class FailureDetrain(ActDue):
    id = "failure-detrain"

    @on(events.Stopped, events.FaultNoticed)
    def _at_platform(self, _event: events.Event) -> None:
        train = self.train
        if self.now.equipment.withdrawn and train.berthed and train.carries_passengers and train.platform:
            self.owe("detrain", 2 * self.figures.prepare_time, self.id, station=train.platform.station.title)

    @on(events.Detrained)
    def _detrained(self, _event: events.Detrained) -> None:
        self.done("detrain")

    @on(Departed)
    def _left(self, _event: Departed) -> None:
        self.close()
