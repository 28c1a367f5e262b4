"""A forced stop, and assistance (irp:VIII.3.19, VIII.3.20, VIII.6; isi:IV.4.2; pte-rail:16.43 to 16.49)."""

from collections.abc import Hashable

from trainer.rules.base import Due
from trainer.rules.hauled.situation import ForcedStop, HauledRule, WayFreed
from trainer.rules.shapes import ActDue, RadioDue
from trainer.rules.situation.authority import Repeated
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.assistant import MET_WITHIN
from trainer.world.contacts import nearest
from trainer.world.units import Metres, picket


class ForcedStopReport(HauledRule, RadioDue):
    """Any report that is made at the stand, and says why or where, tells of the stop."""

    id = "forced-stop-report"

    _told = False

    @on(ForcedStop)
    def _forced(self, _event: ForcedStop) -> None:
        if self._told:
            self.kept()
        else:
            self.owe("stop", picket=picket(self.train.head))

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        self._told = False

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        if self.now.is_report(event.message, "stop", "fault", "hazard", "assistance", "signal"):
            self._told = self.train.standing
            self.done("stop")


class Protection(HauledRule, ActDue):
    """On a closed track the train is not protected (isi:IV.4.2)."""

    id = "works-protection"

    _ordered: tuple[str, ...] = ()
    _stop: Hashable = None
    # The ends whose signals must stay out, and how far out the furthest was sent.
    _ends: tuple[str, ...] = ()
    _furthest: Metres = 0.0
    _taken_in = False

    @on(ForcedStop)
    def _forced(self, _event: ForcedStop) -> None:
        if not self.now.authority.closed_at(self.train.head):
            self._stop, self._taken_in = ("protection", self.now.time), False
            self._ends = ("tail", "head") if self.train.wrong_way else ("tail",)
            for end in self._ends:
                self.owe(end, cause=self._stop)
                if end in self._ordered:
                    self.done(end)

    def tick(self) -> bool:
        """Signals may come in for a helper, or to move off. A train that just stands on owes them again."""
        view, reach = self.now.view, self._furthest + MET_WITHIN
        if self._ordered and not (view.protection or view.assistant_doing):
            helped = self.now.stops.help_asked and any(nearest(self.train, way, reach) for way in (1, -1))
            self._ordered, self._taken_in = (), True
            for end in () if helped else self._ends:
                self.owe(end, cause=self._stop)
        return super().tick() or bool(self._ordered)

    @on(events.ProtectionOrdered)
    def _sent(self, event: events.ProtectionOrdered) -> None:
        self._ordered += (event.end,)
        self._furthest = max(self._furthest, event.metres)
        self.done(event.end)
        self.wake()

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        self._ordered = ()
        if self._taken_in:
            self.owed.clear()

    @on(WayFreed)
    def _freed(self, _event: WayFreed) -> None:
        self.owed.clear()
        self._ends = ()

    def missed(self, key: Hashable, due: Due) -> None:
        self.broken("taken_in" if self._taken_in else "default" if key == "tail" else "head", due.cause)


class ProtectionDistance(HauledRule):
    id = "works-protection-distance"

    @on(events.ProtectionOrdered)
    def _sent(self, event: events.ProtectionOrdered) -> None:
        view, figures = self.now.view, self.figures
        if self.now.stops.between_stations and (event.end == "tail" or self.train.wrong_way):
            tight = view.radius is not None and view.radius <= figures.protection_radius
            far = tight or max(view.steepest) >= figures.protection_gradient
            least = figures.protection_far if far else figures.protection_distance
            stop = (self.id, round(self.train.head))
            self.require(event.metres >= least, cause=stop, metres=event.metres, least=least)


class CrewAboard(HauledRule):
    id = "works-crew-aboard"

    _was_sent = False

    @on(events.ProtectionOrdered)
    def _sent(self, _event: events.ProtectionOrdered) -> None:
        self._was_sent = True

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        if self._was_sent:
            self._was_sent = False
            self.require(self.now.view.assistant_doing is None)


class HelpRequest(HauledRule, RadioDue):
    id = "help-request"

    @on(ForcedStop, events.FaultNoticed)
    def _forced(self, _event: object) -> None:
        stops = self.now.stops
        if stops.forced and stops.failed and stops.help_asked:
            self.kept()
        elif stops.forced and stops.failed:
            self.owe("help", self.figures.prepare_time)

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        if self.now.is_report(event.message, "assistance"):
            self.done("help")

    @on(WayFreed)
    def _freed(self, _event: WayFreed) -> None:
        self.excuse("help")


class WaitForHelp(HauledRule):
    """Not even when the fault has cleared."""

    id = "wait-for-help"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        if self.now.stops.help_asked and not self.train.partner and self.train.controller > 0:
            self.broken(cause=self.id)

    @on(events.Coupled, Repeated)
    def _released(self, event: events.Coupled | Repeated) -> None:
        if (
            self.now.stops.help_asked
            if isinstance(event, events.Coupled)
            else event.message.kind == "proceed"
        ):
            self.kept()


class _WhenHelperStands(HauledRule, ActDue):
    """The shape "an act that is due once the helper stands behind the train"."""

    _awaited = False

    def reach(self) -> Metres | None:
        """How near the helper must be; None while nothing can be asked."""
        raise NotImplementedError

    def allowed(self) -> float:
        return float(self.figures.report_time)

    def fulfil(self) -> None:
        if self._awaited or self.owed:
            self._awaited = False
            self.owed.clear()
            self.kept()

    @on(events.Heard)
    def _promised(self, event: events.Heard) -> None:
        if event.message.kind == "help_coming":
            self._awaited = True
            self.wake()

    @on(Repeated)
    def _called_off(self, event: Repeated) -> None:
        if event.message.kind == "proceed":
            self._awaited = False
            self.owed.clear()

    def tick(self) -> bool:
        if self._awaited and (reach := self.reach()) is not None:
            helper = nearest(self.train, -self.train.direction, reach)
            if helper and helper.train.standing:
                self._awaited = False
                self.owe("helper", self.allowed())
        return super().tick() or self._awaited


class MeetHelper(_WhenHelperStands):
    id = "works-meet-helper"

    def reach(self) -> Metres | None:
        signal = self.now.view.protection.get("tail")
        return None if signal is None else signal + MET_WITHIN

    def tick(self) -> bool:
        """The assistant may be sent early, or to lift the signal for a helper that waits at it."""
        doing = self.now.view.assistant_doing
        if doing == "meeting" or (doing == "lifting" and self.owed):
            self.fulfil()
        return super().tick()


class CoupleHelper(_WhenHelperStands):
    id = "works-coupling"

    def reach(self) -> Metres | None:
        return None if "tail" in self.now.view.protection else float(self.figures.helper_stop_zone)

    def allowed(self) -> float:
        return float(self.figures.prepare_time)

    @on(events.Coupled)
    def _coupled(self, _event: events.Coupled) -> None:
        self.fulfil()


class ReadyReport(HauledRule):
    id = "works-ready-report"

    _owed = False

    @on(events.Coupled)
    def _coupled(self, _event: events.Coupled) -> None:
        self._owed = self.now.stops.help_asked

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        if self._owed and self.now.is_report(event.message, "ready"):
            self._owed = False
            self.kept()

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        if self._owed:
            self._owed = False
            self.broken()
