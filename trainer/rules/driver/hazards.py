"""People and dangers on the line."""

from trainer.content.text import minutes
from trainer.rules.shapes import ActDue, ReportDue, Rule, StopDue
from trainer.rules.situation import Situation
from trainer.rules.situation.calls import Arrived, Departed
from trainer.rules.situation.reports import Matter
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.hazards import Hazard
from trainer.world.units import Seconds, picket

IN_DANGER = ("in_gauge", "in_danger_zone")


class HazardReport(ReportDue):
    id = "hazard-report"
    about_people = False

    def __init__(self, now: Situation, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._matters: dict[Hazard, Matter] = {}

    @on(events.HazardSighted)
    def _sighted(self, event: events.HazardSighted) -> None:
        hazard = event.hazard
        if hazard.is_person != self.about_people:
            return
        place = self.now.reports.here()
        place.extend(hazard.section.circuit.name, hazard.at)
        topic, what = ("people", None) if hazard.is_person else ("hazard", hazard.what)
        matter = Matter(
            topic, what, place, details={"aboard": False}, stops_train=hazard.is_person or hazard.blocks
        )
        if hazard.level:
            matter.details["level"], matter.needed = hazard.level, ("level",)
            place.extend(hazard.section.circuit.name, hazard.at + self.train.direction * hazard.length)
        self._matters[hazard] = self.now.reports.add(matter)
        if self.must_report(hazard):
            self.owe_report(matter, picket=picket(hazard.at), began=minutes(self.now.time))

    def must_report(self, hazard: Hazard) -> bool:
        return True

    @on(events.PersonTakenAboard)
    def _taken(self, event: events.PersonTakenAboard) -> None:
        if matter := self._matters.get(event.hazard):
            matter.details["aboard"] = True


class PeopleReport(HazardReport):
    id = "people-report"
    about_people = True


class PeopleHorn(ActDue):
    id = "people-horn"

    @on(events.HazardSighted)
    def _sighted(self, event: events.HazardSighted) -> None:
        if event.hazard.is_person:
            self.owe(event.hazard, self.figures.horn_time)

    @on(events.HornSounded)
    def _sounded(self, event: events.HornSounded) -> None:
        for hazard in list(self.owed) if event.pattern == "-" else ():
            self.done(hazard)

    @on(events.HazardGone, events.HazardPassed)
    def _too_soon_gone(self, event: events.HazardGone | events.HazardPassed) -> None:
        due = self.owed.get(event.hazard)
        if due and not self.now.had_time_to_react(due.since):
            self.excuse(event.hazard)


class PeopleStop(StopDue):
    id = "people-stop"

    @on(events.HazardSighted)
    def _sighted(self, event: events.HazardSighted) -> None:
        # A driver who was warned is running so as to stop short, which is all that irp:III.8.4 asks.
        if event.hazard.what in IN_DANGER and self.now.people_warning.given_at is None:
            self.demand_stop(event.hazard)

    @on(events.HazardGone)
    def _gone(self, _event: events.HazardGone) -> None:
        if not any(hazard.what in IN_DANGER for hazard in self.now.lookout.hazards):
            self.withdraw()


class _Approach(Rule):
    """Remembers, for each thing sighted, whether the train could have stopped short of it."""

    def __init__(self, now: Situation, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self.could_stop: dict[Hazard, bool] = {}
        self.sighted_at: dict[Hazard, Seconds] = {}

    @on(events.HazardSighted)
    def _sighted(self, event: events.HazardSighted) -> None:
        self.could_stop[event.hazard] = self.now.room_to_slow() <= self.now.lookout.distance(event.hazard.at)
        self.sighted_at[event.hazard] = self.now.time

    def slowing_hard(self, hazard: Hazard) -> bool:
        train = self.train
        braking = train.controller == -3 or train.air.valve == 3 or train.air.emergency or train.ars.tripped
        return braking or not self.now.had_time_to_react(self.sighted_at[hazard])


class Collision(_Approach):
    id = "collision"
    into: tuple[str, ...] = ("obstacle", "stock", "derailment")

    @on(events.Crashed)
    def _crashed(self, event: events.Crashed) -> None:
        if event.into not in self.into or not (self.train.leads or self.train.controller > 0):
            return
        hazard = event.hazard
        if hazard is None or (
            hazard in self.could_stop and (self.could_stop[hazard] or not self.slowing_hard(hazard))
        ):
            self.broken(cause=hazard, speed=self.train.speed)


class Bump(Rule):
    """A contact too gentle to wreck anything. Between a helper and its train, other rules judge it."""

    id = "bump"

    @on(events.Touched)
    def _touched(self, event: events.Touched) -> None:
        if self.now.assistance.role != "helper":
            self.broken(cause=("bump", event.other), speed=event.speed)


class PeopleHit(Collision):
    id = "people-hit"
    into = ("person",)


class PeopleSlow(_Approach):
    id = "people-slow"

    @on(events.HazardPassed)
    def _passed(self, event: events.HazardPassed) -> None:
        hazard = event.hazard
        if hazard.what == "clear_of_gauge":
            slow = self.train.speed <= self.figures.passing_speed + self.figures.speed_tolerance
            did_all = self.slowing_hard(hazard) and not self.could_stop[hazard]
            self.require(slow or did_all, cause=hazard, speed=self.train.speed)


class PeoplePickUp(_Approach):
    id = "people-pick-up"

    @on(events.HazardPassed)
    def _passed(self, event: events.HazardPassed) -> None:
        if event.hazard.is_person and self.could_stop[event.hazard]:
            self.broken(cause=event.hazard)

    @on(events.PersonTakenAboard)
    def _taken(self, _event: events.PersonTakenAboard) -> None:
        self.kept()


class PeopleHandOver(ActDue):
    id = "people-hand-over"

    @on(Arrived, events.PersonTakenAboard)
    def _at_station(self, _event: object) -> None:
        call = self.now.calls.current
        if self.train.people_aboard and call and call.arrived:
            self.owe("people", station=call.platform.station.title)

    @on(events.PeopleHandedOver)
    def _handed_over(self, _event: events.PeopleHandedOver) -> None:
        self.excuse("people")
        self.kept()

    @on(Departed)
    def _departed(self, _event: Departed) -> None:
        self.close()
