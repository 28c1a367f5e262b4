"""The driver of a failed train, as far as the coupling (irp:III.6.1, III.6.4, III.6.9 to III.6.11)."""

from trainer.content.text import minutes
from trainer.rules.driver.horn import STOP, sounds
from trainer.rules.shapes import ActDue, RadioDue, Rule, StopDue
from trainer.rules.situation.assistance import HelpRequested
from trainer.rules.situation.reports import Matter
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.contacts import Neighbour
from trainer.world.units import Metres, Seconds

_HELPLESS = {"no_traction", "most_brakes"}


class AskForHelp(RadioDue):
    """Counted from the stop (irp:III.6.2). Asking sooner is never wrong."""

    id = "assistance-request"

    _matter: Matter | None = None

    @on(events.FaultNoticed, events.Stopped)
    def _helpless(self, _event: events.Event) -> None:
        if not _HELPLESS & self.now.lookout.faults or self.train.partner or self.now.assistance.role:
            return
        self._matter = self._matter or self.now.reports.add(
            Matter("assistance", place=self.now.reports.here())
        )
        # Brakes that are cut out will not come back, so there is nothing to wait for.
        to_mend = (
            self.figures.report_time
            if "most_brakes" in self.now.lookout.faults
            else self.figures.restore_time
        )
        if self.train.standing:
            self.owe("help", self.figures.report_time + to_mend, stopped=minutes(self.now.time))

    @on(HelpRequested)
    def _asked(self, _event: HelpRequested) -> None:
        self.done("help")

    def tick(self) -> bool:
        if not _HELPLESS & self.now.lookout.faults or self.now.assistance.role:
            self.excuse("help")
        return super().tick()


class TooFewBrakes(StopDue):
    """A train that is already in a station may make its stop there."""

    id = "too-few-brakes"

    @on(events.FaultNoticed)
    def _noticed(self, event: events.FaultNoticed) -> None:
        if event.fault == "most_brakes" and not (
            self.train.partner or self.train.platform or self.train.standing
        ):
            self.demand_stop(StayPut.id, self.figures.listening_time)

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        train = self.train
        if "most_brakes" in self.now.lookout.faults and not train.partner and train.drive.traction:
            self.broken(cause=StayPut.id)

    @on(events.Coupled)
    def _helped(self, _event: events.Coupled) -> None:
        if "most_brakes" in self.now.lookout.faults:
            self.kept()


class StayPut(Rule):
    id = "assistance-stay"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        train = self.train
        if self.now.assistance.role == "failed" and not train.partner and train.drive.traction:
            self.broken(cause=self.id)

    @on(events.Coupled, events.Heard)
    def _waited(self, event: events.Event) -> None:
        sent_on = isinstance(event, events.Heard) and event.message.kind == "proceed"
        if self.now.assistance.role == "failed" and (sent_on or isinstance(event, events.Coupled)):
            self.kept()


class _Awaiting(Rule):
    """Awake from the request to the coupling."""

    @on(HelpRequested)
    def _asked(self, _event: HelpRequested) -> None:
        self.wake()

    def watch(self, helper: Neighbour | None) -> None:
        raise NotImplementedError

    @property
    def had_time(self) -> bool:
        return bool(self.now.since(self.now.assistance.since) >= self.figures.prepare_time)

    def tick(self) -> bool:
        if self.now.assistance.role != "failed" or self.train.partner:
            return False
        self.watch(self.now.assistance.other)
        return True


class _Preparation(_Awaiting):
    """Due before the helper is near, if there has been time; and before it is called on, in any case."""

    _judged = False

    def held(self) -> bool:
        raise NotImplementedError

    def watch(self, helper: Neighbour | None) -> None:
        if self.held() or (helper and helper.gap <= self.figures.helper_near and self.had_time):
            self._judge()

    @on(events.HandSignalGiven)
    def _judge(self, _event: object = None) -> None:
        if self.now.assistance.role == "failed" and not self._judged:
            self._judged = True
            self.require(self.held(), cause=self.id)


class Secure(_Preparation):
    id = "failed-secure"

    def held(self) -> bool:
        # Some books ask for it only on a gradient.
        level = abs(self.now.descent(0)) < (self.figures.given("secure_gradient") or 0)
        return level or self.train.on("parking_brake")

    def kept(self) -> None:
        if self.train.on("parking_brake"):
            super().kept()


class RedLights(_Preparation):
    id = "failed-red-lights"

    _checked: bool | None = None

    @on(events.LightsChecked)
    def _looked(self, event: events.LightsChecked) -> None:
        if event.rear != self.now.assistance.from_ahead and (event.rear or self.train.on("red_lights")):
            self._checked = True

    def held(self) -> bool:
        return bool(self._checked)


class WarnHelper(_Awaiting):
    id = "failed-horn"

    _near_since: Seconds | None = None
    _settled = False
    _saw_it_come = False

    @on(events.HornSounded)
    def _sounded(self, event: events.HornSounded) -> None:
        help_ = self.now.assistance
        if help_.role == "failed" and help_.other and sounds(event, STOP) and not self._settled:
            self._settled = True
            self.kept()

    @on(events.HandSignalGiven)
    def _too_late(self, _event: events.HandSignalGiven) -> None:
        if self._saw_it_come and not self._settled:
            self._settled = True
            self.broken()

    def watch(self, helper: Neighbour | None) -> None:
        near_cab = "cab" if self.now.assistance.from_ahead else "rear_cab"
        if helper and helper.train.speed > self.figures.approach_speed and self.train.driver_at == near_cab:
            self._saw_it_come = True
        if self._settled or helper is None or helper.gap > self.figures.helper_near:
            return
        if not helper.train.standing:
            self._near_since = None
        elif self._near_since is None:
            self._near_since = self.now.time
            self._settled = not (self.had_time or self._saw_it_come)
        elif self.now.since(self._near_since) > self.figures.horn_time:
            self._settled = True
            self.broken()


class CallHelperOn(ActDue):
    id = "failed-call-on"

    _given = False
    _has_stood = False

    @on(events.Walked)
    def _stepped_down(self, event: events.Walked) -> None:
        helper = self.now.assistance.other
        if (
            self.now.assistance.role == "failed"
            and event.to == "couplers"
            and helper
            and not (self._has_stood or helper.train.standing)
        ):
            self.broken("moving", self.id)

    @on(HelpRequested)
    def _asked(self, _event: HelpRequested) -> None:
        self.wake()

    @on(events.HandSignalGiven)
    def _signalled(self, event: events.HandSignalGiven) -> None:
        helper = self.now.assistance.other
        if self.now.assistance.role == "failed" and event.signal == "come_on" and helper and not self._given:
            self._given = True
            self.excuse("signal")
            self.require(helper.train.standing, "moving", self.id)

    def tick(self) -> bool:
        help_ = self.now.assistance
        if help_.role != "failed" or self._given:
            self.excuse("signal")
            return False
        helper = help_.other
        self._has_stood = self._has_stood or bool(
            helper and helper.train.standing and helper.gap <= 2 * self.figures.helper_near
        )
        if helper and helper.train.standing and helper.gap <= self.figures.helper_near:
            self.owe("signal", self.figures.prepare_time, self.id)
        super().tick()
        return True


class CouplersFirst(Rule):
    id = "couplers-first"

    @on(events.Spoke)
    def _commanded(self, event: events.Spoke) -> None:
        helper = self.now.assistance.other
        if (
            event.message.kind == "intercom.couple"
            and helper
            and not event.message.lost
            and not self.train.partner
        ):
            reach: Metres = self.figures.coupling_gap_most + self.figures.gap_tolerance
            if not self.train.couplers_ready:
                self.broken(cause=self.id)
            else:
                self.require(helper.gap <= reach, "early", self.id)
