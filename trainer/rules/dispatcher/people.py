"""People in the tunnel, and the contact rail (irp:III.8.2, III.8.4, III.8.5)."""

from trainer.rules.dispatcher.shapes import Rule, Steps
from trainer.rules.watcher import on
from trainer.world.dispatching.diagram import Shown
from trainer.world.dispatching.journal import Instruction, Taken
from trainer.world.dispatching.reports import Report
from trainer.world.dispatching.stretches import Stretch
from trainer.world.events import PlatformLeft
from trainer.world.map_file import MAIN_TRACKS

# Other reports for which the tunnel is lit.
_NEED_LIGHT = ("water", "poor_visibility", "no_traction", "assistance", "send_back", "two_way")


def _tunnel(rule: Rule, report: Report) -> Stretch:
    return rule.geography.inside(report.run).both


def _gone(rule: Rule, report: Report) -> bool:
    return any(rule.now.heard("people_gone", over=_tunnel(rule, report), since=report.time))


def _present(rule: Rule, over: Stretch) -> Report | None:
    return next((each for each in rule.now.heard("people", over=over.both) if not _gone(rule, each)), None)


def _nearest(rule: Rule, report: Report) -> list[Shown]:
    """On either track: in that tunnel, or at the station before it. The one that saw them knows already."""
    sides = [_tunnel(rule, report)._replace(track=track) for track in MAIN_TRACKS]
    trains = (
        each
        for side in sides
        for each in rule.diagram.within(side)
        if each.station != rule.geography.ends(side)[1]
    )
    return [each for each in trains if each.number != report.train]


def _warned(rule: Rule, report: Report, train: str) -> bool:
    said = rule.journal.given("people_warning", since=report.time, train=train)
    return any(each.covers(_tunnel(rule, report)) for each in said)


class DriversWarned(Steps):
    id = "dispatch-people-warning"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        if event.report.subject == "people" and (report := _present(self, event.report.run)):
            for train in _nearest(self, report):
                self._owe_warning(report, train.number)

    def _owe_warning(self, report: Report, train: str) -> None:
        def has_been_there() -> bool:
            saw_them = any(each.train == train for each in self.now.heard("people", since=report.time))
            return saw_them or all(each.number != train for each in _nearest(self, report))

        self.demand(
            (report, train),
            "default",
            lambda: _warned(self, report, train),
            urgent=True,
            lapses=lambda: _gone(self, report),
            too_late=has_been_there,
            train=train,
        )

    @on(PlatformLeft)
    def _left(self, event: PlatformLeft) -> None:
        report = _present(self, self.geography.leaving(event.platform.station.name, event.platform.track))
        if report is None or event.train == report.train:
            return
        if self.now.since(report.taken_at) <= self.figures.protect_time:
            self._owe_warning(report, event.train)
        elif ((report, event.train), "default") not in self._tests:
            self.require(_warned(self, report, event.train), "sent_in", train=event.train)


class NearestFirst(Rule):
    id = "dispatch-people-order"

    def binds(self, said: Instruction) -> None:
        if said.form != "people_warning" or not said.stretch or not (report := _present(self, said.stretch)):
            return
        near = [each.number for each in _nearest(self, report)]
        # A train that has come near since the call was made may do so while another is being called.
        known = (each for each in near if each in report.near and self.now.can_be_reached(each))
        waiting = [each for each in known if not _warned(self, report, each)]
        far = said.train not in (*near, *report.near)
        self.require(not (far and waiting), cause=(self.id, report), train=said.train, other=waiting)


class TunnelLit(Steps):
    id = "dispatch-people-lights"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        if event.report.subject == "people" and (report := _present(self, event.report.run)):
            run = _tunnel(self, report)
            self.demand(
                report,
                "default",
                lambda: self.now.lit(run),
                urgent=True,
                lapses=lambda: _gone(self, report),
                run=self.now.where(run),
            )

    def binds(self, said: Instruction) -> None:
        if said.form == "lights_off" and said.stretch and (report := _present(self, said.stretch)):
            self.broken("put_out", run=self.now.where(_tunnel(self, report)))


class TrainsMet(Steps):
    id = "dispatch-people-met"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        if event.report.subject == "people" and (report := _present(self, event.report.run)):
            run = _tunnel(self, report)

            def met() -> bool:
                by_staff = self.journal.given("meet_train", since=report.time)
                ends = self.geography.ends(run)
                return self.now.told("call_police", run, report.time) or any(
                    each.facts["at_station"] in ends for each in by_staff
                )

            self.demand(report, "default", met, lapses=lambda: _gone(self, report), run=self.now.where(run))


class LightsOut(Steps):
    id = "dispatch-people-over"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        now, run = self.now, _tunnel(self, event.report)
        if event.report.subject == "people_gone" and now.lit(run):
            self.demand(
                event.report,
                "default",
                lambda: not now.lit(run),
                lapses=lambda: (
                    _present(self, run)
                    or any(now.heard(*_NEED_LIGHT, over=run))
                    or self.journal.given("proceed_coupled")
                ),
                run=now.where(run),
            )


class PowerCut(Steps):
    id = "dispatch-power-off"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        if (report := event.report).subject == "power_off":
            self.demand(
                report,
                "default",
                lambda: self.now.told("order_power_off", report.run, report.time),
                True,
                train=report.train,
            )
