"""Poor visibility, water, defects and alarms (irp:III.7, VI.1.8, isi:X, XII.2)."""

from __future__ import annotations

from math import inf

from trainer.rules.driver.horn import HornRepeated
from trainer.rules.driver.warned_of_people import SightSpeed
from trainer.rules.limits import ZoneLimit
from trainer.rules.shapes import ActDue, RadioDue, ReportDue, Rule
from trainer.rules.situation.reports import Matter
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.radio import DISPATCHER
from trainer.world.units import KmH

GENERAL_ALARM, FIRE_ALARM = "-...", "-.."


class VisibilitySpeed(SightSpeed):
    id = "visibility-speed"

    @property
    def occasion(self) -> object:
        return self.train.section.haul if self.now.lookout.poor_visibility else None

    @property
    def ceiling(self) -> KmH:
        if not self.now.lookout.poor_visibility:
            return inf
        blind = self.train.section.haul.visibility <= self.figures.blind_sight
        return self.figures.blind_speed if blind else self.now.speed_for_sight


class VisibilityReport(ReportDue):
    id = "visibility-report"

    _matter: Matter | None = None

    @on(events.SurroundingsChanged)
    def _changed(self, _event: events.SurroundingsChanged) -> None:
        if self.now.lookout.poor_visibility and not (self._matter and self._matter.ongoing):
            self._matter = self.now.reports.add(
                Matter("hazard", "poor_visibility", self.now.reports.here(), ongoing=True)
            )
            self.owe_report(self._matter)
        elif self._matter and not self.now.lookout.poor_visibility:
            self._matter.ongoing = False


class VisibilityHorn(HornRepeated):
    id = "visibility-horn"

    def holds(self) -> bool:
        return self.now.lookout.poor_visibility


class WaterSpeed(ZoneLimit):
    id = "water-speed"

    @on(events.HazardSighted)
    def _sighted(self, event: events.HazardSighted) -> None:
        water, figures = event.hazard, self.figures
        if water.what == "water":
            speed = figures.water_speed if self.now.in_tunnel else figures.water_open_speed
            speed = figures.deep_water_speed if water.level == "over_rail_head" else speed
            self.mark_out(self.now.lookout.distance(water.at), water.length + self.train.stock.length, speed)


class DefectSpeed(ZoneLimit):
    id = "defect-speed"

    @on(events.HazardSighted)
    def _sighted(self, event: events.HazardSighted) -> None:
        if event.hazard.what == "track_damage":
            self.mark_out(
                self.now.lookout.distance(event.hazard.at),
                self.train.stock.length,
                self.figures.passing_speed,
            )


class GeneralAlarm(ActDue):
    """The book says "when needed". It is, when the dispatcher cannot be told at once."""

    id = "general-alarm"
    signal = GENERAL_ALARM
    dangers: tuple[str, ...] = ("obstacle", "track_damage")

    @on(events.HazardSighted)
    def _sighted(self, event: events.HazardSighted) -> None:
        if event.hazard.what in self.dangers and not self.now.in_touch:
            self.owe("alarm", self.figures.report_time)

    @on(events.HornSounded)
    def _sounded(self, event: events.HornSounded) -> None:
        if not event.pattern.replace(self.signal, ""):
            self.done("alarm")


class FireAlarm(GeneralAlarm):
    id, signal, dangers = "fire-alarm", FIRE_ALARM, ("smoke",)


class FalseAlarm(Rule):
    id = "false-alarm"

    _grounds = False

    @on(
        events.HazardSighted,
        events.FaultNoticed,
        events.PointsTrailed,
        events.SurroundingsChanged,
        events.Touched,
    )
    def _something_wrong(self, _event: events.Event) -> None:
        self._grounds = True

    @on(events.HornSounded)
    def _sounded(self, event: events.HornSounded) -> None:
        alarm = any(not event.pattern.replace(each, "") for each in (GENERAL_ALARM, FIRE_ALARM))
        if alarm and not (self._grounds or self.now.assistance.role):
            self.broken(cause=self.id)


class FlashingLights(RadioDue):
    id = "flashing-lights-call"

    @on(events.SurroundingsChanged)
    def _changed(self, _event: events.SurroundingsChanged) -> None:
        if self.now.lookout.lights_flashing:
            self.owe("call")

    @on(events.Spoke)
    def _spoke(self, event: events.Spoke) -> None:
        if event.message.to == DISPATCHER and not event.message.lost:
            self.done("call")
