"""Reports of how the train is running: faults, unplanned stops and the timetable (irp:II.14)."""

from math import inf

from trainer.content.text import minutes
from trainer.rules.shapes import ReportDue
from trainer.rules.situation import Situation
from trainer.rules.situation.calls import Call, Departed
from trainer.rules.situation.reports import Matter
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world.events import (
    FaultNoticed,
    Heard,
    Spoke,
    Started,
    Stopped,
)
from trainer.world.radio import DISPATCHER
from trainer.world.units import Seconds


class FaultReport(ReportDue):
    id = "fault-report"

    _told_of_tail_lights = False

    @on(Heard)
    def _heard(self, event: Heard) -> None:
        self._told_of_tail_lights = self._told_of_tail_lights or event.message.kind == "tail_lights_out"

    @on(FaultNoticed)
    def _noticed(self, event: FaultNoticed) -> None:
        reports = self.now.reports
        matter = reports.add(Matter("fault", event.fault))
        if event.fault == "reserve_failed":
            # One report tells of both sets (irp:III.1.14).
            matter.covers = [each for each in reports.matters if each.what == "ars_failed"]
        if not (event.fault == "dark_tail_lights" and self._told_of_tail_lights):
            self.owe_report(matter, began=minutes(self.now.time))


class StopReport(ReportDue):
    """A stop between stations that no other report explains."""

    id = "stop-report"

    _stop: Matter | None = None
    _ordered = False

    @on(Heard)
    def _heard(self, event: Heard) -> None:
        told = {"stop_order": True, "prepare_return": True, "partly_occupied": True, "proceed": False}
        self._ordered = told.get(event.message.kind, self._ordered)

    @on(Stopped)
    def _stopped(self, _event: Stopped) -> None:
        if self.train.platform is None and self.train.leads and not self.train.section.berths:
            self._stop = self.now.reports.add(Matter("stop", place=self.now.reports.here()))
            self.wake()

    @on(Started)
    def _started(self, _event: Started) -> None:
        self._stop = None

    def tick(self) -> bool:
        stop = self._stop
        if stop and self._explained(stop):
            self._stop = None
        elif stop and self.now.since(stop.began) >= self.figures.unplanned_stop_time:
            self._stop = None
            self.owe_report(stop, began=minutes(stop.began))
        return super().tick() or self._stop is not None

    def _explained(self, stop: Matter) -> bool:
        lookout = self.now.lookout
        if (
            self._ordered
            or (self.now.assistance.role and not self.now.assistance.under_way)
            or self.now.spells.current
            or lookout.danger_signal
            or lookout.hazards
            or lookout.wrong_points
            or (lookout.next_signal and lookout.next_signal.name in self.now.authority.untrusted)
            or self.now.shunting.active
            or self.train.wrong_way
            or (lookout.faults and not self.train.partner)
        ):
            return True
        recent = stop.began - self.figures.report_time
        others = (matter for matter in self.now.reports.matters if matter.topic not in ("stop", "timetable"))
        return any(matter.began >= recent or matter.stopped_at == stop.began for matter in others)


class TimetableReport(ReportDue):
    """One report serves until the train is back on time."""

    id = "timetable-report"

    _off_time = False
    _told_at = -inf

    def __init__(self, now: Situation, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self.wake()

    @on(Spoke)
    def _told_in_advance(self, event: Spoke) -> None:
        if event.message.fields.get("topic") == "timetable" and event.message.to == DISPATCHER:
            self._told_at = self.now.time

    @on(Departed)
    def _departed(self, event: Departed) -> None:
        departure = self.train.duty.departures.get(event.call.platform.station.name)
        if departure is not None and abs(event.started_at - departure) < self.figures.timetable_deviation:
            self._off_time = False
        elif departure is not None:
            self._deviate(departure, event.call)

    def tick(self) -> bool:
        call = self.now.calls.current
        if call and not call.departed:
            departure = self.train.duty.departures.get(call.platform.station.name)
            if departure is not None and self.now.since(departure) >= self.figures.timetable_deviation:
                self._deviate(departure, call)
        return super().tick() or bool(self.train.duty.departures)

    def _deviate(self, departure: Seconds, call: Call) -> None:
        if not self._off_time:
            self._off_time = True
            matter = Matter("timetable", reported=self.now.since(self._told_at) <= self.figures.report_time)
            self.owe_report(
                self.now.reports.add(matter), station=call.platform.station.title, due=minutes(departure)
            )
