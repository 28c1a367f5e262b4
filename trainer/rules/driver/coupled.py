"""Two trains coupled: the tests, the run and the detraining (irp:III.6.8, III.6.11 to III.6.21)."""

from math import inf

from trainer.rules.limits import SpeedLimit
from trainer.rules.shapes import ActDue, Rule
from trainer.rules.situation.assistance import CoupledMoveBegan
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.radio import DISPATCHER
from trainer.world.reach import at_coupling
from trainer.world.units import KmH, Metres, Seconds


class _BeforeMoving(Rule):
    """`held` returns None where the duty is not this driver's."""

    def held(self) -> bool | None:
        raise NotImplementedError

    @on(CoupledMoveBegan)
    def _moved(self, _event: CoupledMoveBegan) -> None:
        if (held := self.held()) is not None:
            self.require(held, cause=self.id)


def _pipes_sound(rule: Rule) -> bool:
    return not any("burst_pipe" in train.faults for train in rule.train.formation)


class EndCocks(_BeforeMoving):
    id = "end-cocks"

    def held(self) -> bool | None:
        return self.train.on("end_cocks") if _pipes_sound(self) else None


class BrakeTest(_BeforeMoving):
    """An application and a release, made beside the other train's gauges with the pipes joined."""

    id = "brake-test"

    _applied_at: Seconds | None = None
    _made = False

    @on(events.ValveMoved)
    def _valve(self, event: events.ValveMoved) -> None:
        ready = self.train.pipes_joined and at_coupling(self.train)
        if not ready:
            self._applied_at = None
        elif event.position and self._applied_at is None:
            self._applied_at = self.now.time
        elif not event.position and self._applied_at is not None:
            self._made = self._made or self.now.since(self._applied_at) >= self.figures.gauge_time
            self._applied_at = None

    def held(self) -> bool | None:
        # With the cocks shut no test could be made, and that is `EndCocks`'s finding.
        own_doing = (
            EndCocks.id not in self.now.duties and _pipes_sound(self) and not self.train.on("end_cocks")
        )
        possible = (self.train.pipes_joined or own_doing) and "no_brake_control" not in self.train.faults
        return self._made if possible else None


class IntercomTest(_BeforeMoving):
    id = "intercom-test"

    _made = False

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        tried = event.message.kind in ("intercom.test", "intercom.hear_you")
        self._made = self._made or (
            tried and self.train.partner is not None and self.train.driver_at != "couplers"
        )

    def held(self) -> bool | None:
        return self._made


class HelperArsOff(_BeforeMoving):
    id = "helper-ars-off"

    def held(self) -> bool | None:
        pushes = self.now.assistance.role == "helper" and not self.train.leads
        return not self.train.ars.on if pushes or (self.train.wrong_way and self.train.leads) else None


class ReadyReport(_BeforeMoving):
    """The failed train's driver makes it; to a silent train, the helper does (irp:III.6.25)."""

    id = "ready-report"

    _made = False

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        said = event.message.to == DISPATCHER and event.message.fields.get("topic") == "ready"
        self._made = self._made or (said and self.train.partner is not None)

    def held(self) -> bool | None:
        help_ = self.now.assistance
        return self._made if help_.role == ("helper" if help_.silent else "failed") else None


class RunningBrakeTest(Rule):
    id = "running-brake-test"

    _due_by: Metres = inf
    _applied_at: KmH | None = None

    @on(CoupledMoveBegan)
    def _moved(self, _event: CoupledMoveBegan) -> None:
        if self.now.assistance.works_brakes:
            self.fall_due()

    def fall_due(self) -> None:
        self._due_by = self.train.travelled + self.figures.running_test_distance
        self.wake()

    def tick(self) -> bool:
        train = self.train
        self._applied_at = max(self._applied_at or 0, train.speed) if train.air.valve else None
        felt = (
            self._applied_at is not None and self._applied_at - train.speed >= self.figures.running_test_drop
        )
        if felt or train.travelled > self._due_by:
            # With the cocks shut the trial may well fail, and that is `EndCocks`'s finding.
            self.require(felt, cause=None if train.pipes_joined else EndCocks.id)
            return False
        return True


class CoupledSpeed(SpeedLimit):
    id = "coupled-speed"
    enforced_by_ars = False

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        train, other, figures = self.train, self.train.partner, self.figures
        if other is None:
            self.lift()
            return
        first = train if train.leads else other
        limit = figures.coupled_second_cab_speed if first.cannot_brake else figures.coupled_speed
        limit = figures.coupled_wrong_way_speed if first.wrong_way else limit
        self.impose(limit, limit)


class LeadersWord(Rule):
    """The second driver cannot see, so power and brakes follow the first one's word."""

    id = "coupled-on-command"

    _word = "intercom.stop"
    _since: Seconds = -inf

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        kind = event.message.kind
        if kind in ("intercom.power", "intercom.coast", "intercom.brake", "intercom.stop"):
            # Another word to the same effect gives no more time.
            if "intercom.power" in (kind, self._word):
                self._since = self.now.time
            self._word = kind

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        if not self.train.leads:
            self.wake()

    def tick(self) -> bool:
        train = self.train
        if train.controller > 0 and self._word == "intercom.power":
            self.kept()
        elif train.controller > 0 and self.now.since(self._since) > self.figures.listening_time:
            self.broken(cause=self.id)
        return not train.standing


class LeadingCabManned(Rule):
    id = "coupled-lookout"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        if self.train.partner and self.train.leads and self.now.assistance.role == "failed":
            self.require(self.train.driver_at == "cab", cause=self.id)


class DetrainAtStation(ActDue):
    id = "coupled-detrain"

    @on(events.Stopped)
    def _stopped(self, _event: events.Stopped) -> None:
        train = self.train
        if train.partner and train.berthed and train.carries_passengers and train.platform:
            self.owe("detrain", self.figures.prepare_time, self.id, station=train.platform.station.title)

    @on(events.Detrained)
    def _detrained(self, event: events.Detrained) -> None:
        if event.emptied == self.train.number:
            self.done("detrain")

    @on(events.PlatformLeft)
    def _left(self, _event: events.PlatformLeft) -> None:
        self.close()
