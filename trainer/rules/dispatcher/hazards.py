"""Water, poor visibility and defects: warnings, closures and lifting them (irp:III.7, III.9, VI.2.5)."""

from functools import partial
from typing import ClassVar

from trainer.rules.dispatcher.directions import cancelled_by
from trainer.rules.dispatcher.shapes import Rule, SpeedGiven, Steps
from trainer.rules.watcher import on
from trainer.world.dispatching.journal import Instruction, Taken
from trainer.world.dispatching.reports import Report
from trainer.world.units import PICKET

_DEFECTS = ("jolts", "track_damage", "obstacle")
_WORKS = (*_DEFECTS, "close_for_works")
# By the reason that an order gives, the reports that call for it.
_REPORTED = {"water": ("water",), "visibility": ("poor_visibility",), "defect": _WORKS, "works": _WORKS}


def _closed(rule: Rule, report: Report) -> bool:
    return rule.now.told("order_close", report.run)


def _on_site(said: Instruction, report: Report) -> bool:
    low, high = sorted((said.facts["from_picket"], said.facts["to_picket"]))
    return bool(said.facts["track"] == report.run.track and low <= report.facts["picket"] <= high)


class Warned(Steps):
    """First by radio, then in writing; and the lights."""

    subject: ClassVar[str]
    over: ClassVar[tuple[str, ...]]

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        report, now = event.report, self.now
        if report.subject != self.subject or "picket" not in report.facts:
            return
        run, where = report.run, now.where(report.run)

        def ended() -> bool:
            return any(now.heard(*self.over, over=run, since=report.time))

        def needless() -> bool:
            return ended() or _closed(self, report)

        self.demand(run, "written", lambda: self._written(report), lapses=needless, run=where)
        self.demand(run, "lights", lambda: now.lit(run), lapses=ended, run=where)
        self.more(report)
        if train := report.behind:

            def will_be_told_otherwise() -> bool:
                on_it = self.diagram.place(train).run == run
                return ended() or (not on_it and (_closed(self, report) or self._written(report)))

            def has_met_it() -> bool:
                said = now.heard(self.subject, over=run, since=report.time)
                return any(each.train == train for each in said)

            met = partial(self._oral, report, train)
            self.demand(run, "oral", met, True, will_be_told_otherwise, too_late=has_met_it, train=train)

    def more(self, report: Report) -> None:
        """Whatever else the clause asks."""

    def _written(self, report: Report) -> bool:
        return any(
            _on_site(each, report) or (self.subject != "water" and each.meets(report.run))
            for each in self.journal.given("order_warnings")
        )

    def _oral(self, report: Report, train: str) -> bool:
        for each in self.journal.given("oral_warning", "visibility_warning"):
            fits = (
                _on_site(each, report)
                if each.form == "oral_warning"
                else self.subject != "water" and each.meets(report.run)
            )
            if fits and each.reaches(train):
                return True
        return False


class Water(Warned):
    id = "dispatch-water"
    subject, over = "water", ("line_fit",)

    def more(self, report: Report) -> None:
        now, run = self.now, report.run
        forms = ("call_track_service", "call_ventilation")
        self.demand(run, "service", lambda: any(now.told(form, run) for form in forms), run=now.where(run))


class Visibility(Warned):
    id = "dispatch-visibility"
    subject, over = "poor_visibility", ("visibility_good", "line_fit")


class WaterSpeed(SpeedGiven):
    id = "dispatch-water-speed"

    def limit(self, said: Instruction) -> float | None:
        if said.form not in ("oral_warning", "order_warnings"):
            return None
        for report in reversed(list(self.now.heard("water"))):
            if _on_site(said, report) and not any(
                self.now.heard("line_fit", over=report.run, since=report.time)
            ):
                if report.facts.get("level") == "over_rail_head":
                    return float(self.figures.deep_water_speed)
                in_the_open = self.diagram.line.alignment.in_the_open((report.facts["picket"] + 0.5) * PICKET)
                return float(self.figures.water_open_speed if in_the_open else self.figures.water_speed)
        return None


class Closure(Steps):
    def closes(self, report: Report) -> bool:
        raise NotImplementedError

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        if self.closes(report := event.report):
            self.demand(
                report.run,
                "default",
                lambda: _closed(self, report),
                urgent=True,
                lapses=lambda: any(
                    self.now.heard("line_fit", "visibility_good", over=report.run, since=report.time)
                ),
                run=self.now.where(report.run),
                track=report.run.track,
            )


class ClosedForWater(Closure):
    id = "dispatch-close-water"

    def closes(self, report: Report) -> bool:
        return report.facts.get("level") == "over_rail_head"


class ClosedForVisibility(Closure):
    id = "dispatch-close-blind"

    def closes(self, report: Report) -> bool:
        return report.subject == "sight" and report.facts["sight"] <= self.figures.blind_sight


class ClosedForDefect(Closure):
    id = "dispatch-close-defect"

    def closes(self, report: Report) -> bool:
        return report.subject in _DEFECTS


class DutyOfficerTold(Steps):
    id = "dispatch-duty-officer"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        if event.report.subject in _DEFECTS:
            run = event.report.run
            self.demand(
                run, "default", lambda: self.now.told("call_duty_officer", run), run=self.now.where(run)
            )


class Lifted(Rule):
    """An order is cancelled only on the right person's notice."""

    reasons: ClassVar[tuple[str, ...]]
    notices: ClassVar[tuple[str, ...]]

    def binds(self, said: Instruction) -> None:
        order = cancelled_by(self, said)
        if not (order and order.stretch and "reason" in order.facts):
            return
        # An order that names a reason which nobody reported is taken to be for what was reported there.
        named = any(self.now.heard(*_REPORTED[order.facts["reason"]], over=order.stretch))
        if order.facts["reason"] not in self.reasons and (named or order.inherited):
            return
        causes = list(self.now.heard(*_REPORTED[self.reasons[0]], over=order.stretch))
        # An order that was given by a slip, or that another still covers, needs nobody's leave to go.
        replaced = any(
            each.form == order.form and each.covers(run.run)
            for each in self.journal.standing_orders
            for run in causes
        )
        if (causes or order.inherited) and not replaced:
            since = causes[-1].time if causes else -1
            self.require(
                any(self.now.heard(*self.notices, over=order.stretch, since=since)), number=order.number
            )


class WaterLifted(Lifted):
    id = "dispatch-lift-water"
    reasons, notices = ("water",), ("line_fit",)


class VisibilityLifted(Lifted):
    id = "dispatch-lift-visibility"
    reasons, notices = ("visibility",), ("visibility_good", "line_fit")


class WorksLifted(Lifted):
    id = "dispatch-lift-works"
    reasons, notices = ("defect", "works"), ("line_fit", "works_done")
