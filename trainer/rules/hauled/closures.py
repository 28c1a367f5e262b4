"""A works train on a closed track, and in the wrong direction (irp:VIII.4.10, VIII.4.13, VIII.5.1)."""

from math import inf

from trainer.rules.hauled.situation import HauledRule
from trainer.rules.hauled.speeds import StandingLimit
from trainer.rules.shapes import ReportDue
from trainer.rules.situation.reports import Matter
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.units import KmH, Metres


class ClosedTrackAuthority(HauledRule):
    id = "closed-track-authority"

    _miswritten = False

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        self._miswritten = self._miswritten or event.message.kind == "copy_closed_track"
        if event.message.kind == "track_closed":
            self.wake()

    def tick(self) -> bool:
        authority = self.now.authority
        if not authority.closed_at(self.train.head):
            return True
        self.require(authority.may_enter, "paper" if self._miswritten else "default")
        return False


class ClosedTrackSpeed(StandingLimit):
    id = "closed-track-speed"

    _shared = False

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        self._shared = {"track_shared": True, "track_vacated": False}.get(event.message.kind, self._shared)

    def limit(self) -> KmH:
        if not self.now.authority.closed_at(self.train.head):
            return inf
        return float(self.figures.shared_track_speed if self._shared else self.figures.closed_track_speed)


class SiteReport(HauledRule, ReportDue):
    id = "site-arrival-report"

    _arrived = False

    @on(events.Stopped)
    def _stopped(self, _event: events.Stopped) -> None:
        now, reach = self.now, self.figures.signal_stop_distance
        gangs = (
            each for each in now.lookout.workers if each.who == "gang" and now.authority.closed_at(each.at)
        )
        if not self._arrived and any(now.lookout.distance(each.at) <= reach for each in gangs):
            self._arrived = True
            self.owe_report(now.reports.add(Matter("at_site", place=now.reports.here())))


class WorkDoneReport(HauledRule, ReportDue):
    id = "work-done-report"

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        if event.message.kind == "work_finished":
            self.owe_report(self.now.reports.add(Matter("work_done")))


class WrongDirectionAuthority(HauledRule):
    """Setting back along a main track is a move in the wrong direction too."""

    id = "works-wrong-way-authority"

    _from: Metres = 0.0
    _miswritten = False

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        self._miswritten = self._miswritten or event.message.kind == "copy_works_wrong_way"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        if self not in self.now.awake:
            self._from = self.train.head
            self.wake()

    def tick(self) -> bool:
        train, right = self.train, MAIN_TRACKS.get(self.train.section.track, 0)
        if (train.head - self._from) * right >= 0 or self.now.shunting.active:
            self._from = train.head
        elif abs(train.head - self._from) > self.figures.mark_tolerance:
            held = self.now.authority.wrong_way is not None
            self.require(held, "paper" if self._miswritten else "default", self.id)
            return False
        return True
