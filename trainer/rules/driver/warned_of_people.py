"""After a warning that there are people on the line (irp:III.8.4)."""

from math import inf

from trainer.rules.driver.horn import HornRepeated
from trainer.rules.shapes import ReportDue, Rule
from trainer.rules.situation.reports import Matter
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.units import KmH, Seconds

TO_REACH_THE_BRAKE: Seconds = 1


class SightSpeed(Rule):
    """Sight can close in faster than a train slows, so a driver who is braking firmly is doing right."""

    id = "people-sight-speed"

    _too_fast_since: Seconds | None = None

    @on(events.Heard, events.SurroundingsChanged)
    def _may_have_begun(self, _event: events.Event) -> None:
        self.wake()

    @property
    def occasion(self) -> object:
        """None when the rule has nothing to watch."""
        return self.now.people_warning.given_at

    @property
    def ceiling(self) -> KmH:
        return self.now.speed_for_sight if self.now.people_warning.binds else inf

    def tick(self) -> bool:
        train, limit = self.train, self.ceiling
        braking = train.controller <= -2 or train.air.valve >= 2 or train.air.emergency
        if braking or train.speed <= limit + self.figures.speed_tolerance:
            self._too_fast_since = None
            if limit < inf and not train.standing:
                self.kept()
        elif self._too_fast_since is None:
            self._too_fast_since = self.now.time
        elif self.now.since(self._too_fast_since) > self.figures.reaction_time + TO_REACH_THE_BRAKE:
            facts = {"speed": train.speed, "sight": round(self.now.lookout.reach), "limit": limit}
            self.broken("default", (self.id, self.occasion), **facts)
        return self.occasion is not None


class SearchHorn(HornRepeated):
    id = "people-search-horn"

    def holds(self) -> bool:
        return self.now.people_warning.given_at is not None


class RailWarning(Rule):
    id = "people-rail-warning"

    @on(events.PersonTakenAboard)
    def _taken(self, event: events.PersonTakenAboard) -> None:
        if self.now.people_warning.found_at == self.now.time:
            self.require(event.hazard.warned)


class PowerOffFirst(Rule):
    id = "people-power-off"

    @on(events.PersonTakenAboard)
    def _taken(self, event: events.PersonTakenAboard) -> None:
        if event.hazard.by_contact_rail and self.now.people_warning.found_at == self.now.time:
            self.require(not self.train.live)


class AboardReport(ReportDue):
    id = "people-aboard-report"

    @on(events.PersonTakenAboard)
    def _taken(self, event: events.PersonTakenAboard) -> None:
        if self.now.people_warning.found_at == self.now.time:
            reports = self.now.reports
            place = reports.here()
            place.extend(event.hazard.section.circuit.name, event.hazard.at)
            matter = Matter("people", None, place, details={"aboard": True})
            # A driver who says nothing at all has made one mistake.
            untold = (each for each in reports.matters if each.topic == "people" and not each.reported)
            matter.silence = next(untold, matter).silence
            self.owe_report(reports.add(matter))
