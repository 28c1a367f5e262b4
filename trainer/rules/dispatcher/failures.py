"""A train with a failed ЕПК or ARS, and automatic block (irp:III.1.13, III.1.14, III.1.16)."""

from typing import ClassVar

from trainer.content.text import minutes
from trainer.rules.dispatcher.shapes import Rule, SpeedGiven, Steps
from trainer.rules.watcher import on
from trainer.world.dispatching.journal import BlockSwitched, Taken
from trainer.world.dispatching.reports import Report
from trainer.world.events import PlatformLeft
from trainer.world.map_file import MAIN_TRACKS

_ARS_OFF = ("reserve_failed", "als_failed")


def followers_held(rule: Rule, number: str) -> bool:
    """No train with passengers can leave for the run that this one is on."""
    train, journal = rule.diagram.place(number), rule.journal
    coming = [each for each in rule.diagram.on(train.run.before) if each.passengers]
    stopped = [journal.stop_order(each.number) for each in coming]
    return journal.holds(train.run) or (bool(stopped) and all(stopped))


def met_at_the_nearest(rule: Rule, report: Report) -> bool:
    """The station that is told to meet it is the one that it was at or making for, then or now."""
    places = (report.seen, rule.diagram.place(report.train))
    nearest = {rule.geography.ends(each.run)[1] for each in places if each}
    return any(
        each.facts["at_station"] in nearest for each in rule.journal.given("meet_train", train=report.train)
    )


class Crippled(Steps):
    def owe_its_withdrawal(self, report: Report, neighbours: list[str | None]) -> None:
        train, given = report.train, self.journal.given
        for other in filter(None, neighbours):
            self._owe_warning(train, other)
        self.demand(train, "route", lambda: given("route_notice", train=train), train=train)
        self.demand(train, "meet", lambda: met_at_the_nearest(self, report), train=train)
        self.demand(train, "withdraw", lambda: given("withdraw", train=train), train=train)

    def _owe_warning(self, train: str, other: str) -> None:
        self.demand(
            (train, other),
            "warn",
            lambda: self.journal.given("vigilance", train=other, failed=train),
            lapses=lambda: self.diagram.place(other).track not in MAIN_TRACKS,
            train=train,
            other=other,
        )


class FailedEpk(Crippled):
    id = "dispatch-epk"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        report, train = event.report, event.report.train
        if report.subject != "epk_failed":
            return
        self.owe_its_withdrawal(report, [report.behind])
        if report.behind and self.geography.on_the_line(report.run):
            self.demand(
                train,
                "hold",
                lambda: followers_held(self, train),
                urgent=True,
                lapses=lambda: self.diagram.place(train).run != report.run,
                train=train,
            )


class ArsOff(Crippled):
    id = "dispatch-ars-off"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        if (report := event.report).subject in _ARS_OFF:
            self.owe_its_withdrawal(report, [report.behind, report.ahead])


class ArsOffInterval(Rule):
    id = "dispatch-ars-interval"

    @on(PlatformLeft)
    def _left(self, event: PlatformLeft) -> None:
        report = next((each for each in self.now.heard(*_ARS_OFF) if each.train == event.train), None)
        train, left = self.diagram.place(event.train), self.interval(event)
        if (
            not (report and left)
            or train.passengers
            or left[0] < report.taken_at + self.figures.protect_time / 2
        ):
            return
        # Where it is taken off the main line, it follows nobody.
        withdrawn = self.journal.given("shunt_to", train=event.train)
        if not withdrawn and self.geography.on_the_line(
            self.geography.leaving(event.platform.station.name, event.platform.track)
        ):
            kept = left[1] >= self.figures.failure_interval
            self.require(kept, cause=(self.id, event.train), train=event.train, interval=minutes(left[1]))


class FailureSpeed(SpeedGiven):
    id = "dispatch-failure-speed"
    limits: ClassVar = {"permission_ars_off": "failure_speed"}


class BlockAnnounced(Rule):
    id = "dispatch-block-notice"

    @on(BlockSwitched)
    def _switched(self, event: BlockSwitched) -> None:
        said = self.journal.given("block_coming", "block_going")
        self.require(
            bool(said) and (said[-1].form == "block_coming") == event.on, run=self.now.where(event.stretch)
        )


class BlockGiven(Steps):
    id = "dispatch-block-due"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        if event.report.subject == "block_wanted":
            train = event.report.train

            def lit() -> bool:
                return all(each.block_on for each in self.geography.hauls(self.diagram.place(train).next_run))

            self.demand(train, "default", lit, train=train)
