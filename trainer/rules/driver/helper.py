"""The driver of an assistance train, as far as the coupling (irp:III.6.8, III.6.11, III.6.25)."""

from math import inf

from trainer.rules.driver.horn import STOP, sounds
from trainer.rules.shapes import ActDue, ReportDue, Rule
from trainer.rules.situation.assistance import Appointed, StoppedShort
from trainer.rules.situation.calls import Departed
from trainer.rules.situation.reports import Matter
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.units import KmH, Metres

_TOO_NEAR = "approach"


class HelperEmpty(Rule):
    id = "helper-empty"

    _sent_from_station = False

    @on(Appointed)
    def _appointed(self, _event: Appointed) -> None:
        self._sent_from_station = self.train.berthed

    @on(Departed)
    def _departed(self, event: Departed) -> None:
        sent, self._sent_from_station = self._sent_from_station, False
        help_ = self.now.assistance
        if sent and help_.role == "helper" and event.started_at - help_.since >= self.figures.listening_time:
            self.require(not self.train.carries_passengers)


class _Approach(Rule):
    """Awake from the appointment to the coupling."""

    @on(Appointed)
    def _appointed(self, _event: Appointed) -> None:
        self.wake()

    def near(self, gap: Metres) -> None:
        raise NotImplementedError

    def tick(self) -> bool:
        help_ = self.now.assistance
        if help_.role != "helper" or self.train.partner:
            return False
        if other := help_.other:
            self.near(other.gap)
        return True


class HelperStop(_Approach):
    """Judged as the train crosses the line that it had to stop short of."""

    id = "helper-stop"

    _could_stop: bool | None = None
    _judged = False
    _had_stopped = False

    def near(self, gap: Metres) -> None:
        help_ = self.now.assistance
        line = help_.stop_distance
        if self._could_stop is None:
            self._could_stop = gap - line >= self.now.room_to_slow()
        if gap < line and not self._judged:
            self._judged = True
            if self._could_stop:
                self.judge(self._had_stopped, line)
        self._had_stopped = help_.stopped_short

    def judge(self, stopped: bool, line: Metres) -> None:
        if not stopped:
            self.broken(cause=_TOO_NEAR, metres=line)

    @on(StoppedShort)
    def _stopped(self, _event: StoppedShort) -> None:
        if not self._judged and type(self) is HelperStop:
            self.kept()


class HelperWaits(HelperStop):
    id = "helper-waits"

    def judge(self, stopped: bool, line: Metres) -> None:
        if stopped:
            self.require(self.now.assistance.called_on, cause=_TOO_NEAR, metres=line)


class HelperHorn(_Approach):
    id = "helper-horn"

    _settled = False

    @on(events.HornSounded)
    def _sounded(self, event: events.HornSounded) -> None:
        if self.now.assistance.stopped_short and sounds(event, STOP) and not self._settled:
            self._settled = True
            self.kept()

    @on(events.CabLeft)
    def _left(self, _event: events.CabLeft) -> None:
        self._missed()

    def near(self, gap: Metres) -> None:
        help_ = self.now.assistance
        if help_.called_on and not self.train.standing and gap < help_.stop_distance:
            self._missed()

    def _missed(self) -> None:
        if self.now.assistance.stopped_short and not self._settled:
            self._settled = True
            self.broken()


class ApproachSpeed(_Approach):
    id = "approach-speed"

    _within = False

    def near(self, gap: Metres) -> None:
        speed, self._within = self.train.speed, gap <= self.figures.approach_distance
        if self._within and speed:
            self.require(
                speed <= self.ceiling + self.figures.speed_tolerance, cause=self.id, speed=speed, gap=gap
            )

    @property
    def ceiling(self) -> KmH:
        return self.figures.approach_speed if self._within else inf


class SecondStop(_Approach):
    id = "helper-second-stop"

    _made = False

    def near(self, gap: Metres) -> None:
        figures = self.figures
        if self._made or self.now.assistance.told_to_couple:
            return
        if gap < figures.coupling_gap_least - figures.gap_tolerance:
            self._made = True
            self.broken(cause="coupling")
        elif self.train.standing and gap <= figures.coupling_gap_most + figures.gap_tolerance:
            self._made = True
            self.kept()


class CoupleOnCommand(_Approach):
    id = "couple-on-command"

    _stood_at: Metres | None = None

    def near(self, gap: Metres) -> None:
        figures = self.figures
        if self._stood_at is None:
            self._stood_at = (
                gap
                if self.train.standing and gap <= figures.coupling_gap_most + figures.gap_tolerance
                else None
            )
        elif (
            gap < min(self._stood_at, figures.coupling_gap_least) - 2 * figures.gap_tolerance
            and not self.now.assistance.told_to_couple
        ):
            self.broken("closer", "coupling")

    @on(events.Touched)
    def _touched(self, _event: events.Touched) -> None:
        if self.now.assistance.role == "helper":
            self.require(self.now.assistance.told_to_couple, cause="coupling")


class _BeforeLeaving(Rule):
    """What the driver sent to a silent train does before walking forward."""

    def held(self) -> bool:
        raise NotImplementedError

    _judged = False

    @on(events.CabLeft)
    def _left(self, _event: events.CabLeft) -> None:
        help_ = self.now.assistance
        if help_.role == "helper" and help_.silent and help_.stopped_short and not self._judged:
            self._judged = True
            self.require(self.held())


class SilentFullBrake(_BeforeLeaving):
    id = "silent-full-brake"

    def held(self) -> bool:
        return self.train.air.valve == 3


class SilentSecure(_BeforeLeaving):
    id = "silent-secure"

    def held(self) -> bool:
        return self.train.on("parking_brake")


class SilentStopReport(ReportDue):
    id = "silent-stop-report"

    @on(StoppedShort)
    def _stopped(self, _event: StoppedShort) -> None:
        if self.now.assistance.silent:
            self.owe_report(self.now.reports.add(Matter("stop", place=self.now.reports.here())))


class SilentWalk(ActDue):
    id = "silent-walk"

    @on(StoppedShort)
    def _stopped(self, _event: StoppedShort) -> None:
        if self.now.assistance.silent:
            self.owe("walk", self.figures.prepare_time + self.figures.report_time)

    @on(events.Walked)
    def _walked(self, event: events.Walked) -> None:
        if event.to == "other_train":
            self.done("walk")

    @on(events.Heard)
    def _called_off(self, event: events.Heard) -> None:
        if event.message.kind == "assist_cancelled":
            self.excuse("walk")


def _driver_absent(rule: Rule, event: events.Walked) -> bool:
    other = rule.now.assistance.other
    return event.to == "other_train" and other is not None and other.train.driver_at == "cars"


class AbsentReport(ReportDue):
    id = "silent-absent-report"

    @on(events.Walked)
    def _walked(self, event: events.Walked) -> None:
        if _driver_absent(self, event):
            self.owe_report(self.now.reports.add(Matter("no_driver")))


class AnnouncePresence(ActDue):
    id = "silent-presence"

    @on(events.Walked)
    def _walked(self, event: events.Walked) -> None:
        if _driver_absent(self, event):
            self.owe("presence", 2 * self.figures.report_time)

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        if event.message.kind == "intercom.present" and not event.message.lost:
            self.done("presence")
