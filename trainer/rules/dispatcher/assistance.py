"""A failed train, its helper, and the two coupled (irp:II.20, III.6)."""

from typing import ClassVar

from trainer.content.text import minutes
from trainer.rules.dispatcher.board import Board
from trainer.rules.dispatcher.failures import followers_held
from trainer.rules.dispatcher.shapes import Rule, SpeedGiven, Steps
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world.dispatching.diagram import Shown
from trainer.world.dispatching.forms import HELP
from trainer.world.dispatching.journal import Instruction, Taken
from trainer.world.dispatching.reports import FOLLOWS_WITHIN
from trainer.world.events import PlatformLeft
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.units import Seconds


def _failed(rule: Rule, event: Taken) -> Shown | None:
    """The train whose driver reports that it has failed and stands."""
    report = event.report
    stands = report.subject in ("no_traction", "assistance") and rule.diagram.stood_since(
        report.train, report.time
    )
    return rule.diagram.place(report.train) if stands else None


def _has_moved(rule: Rule, train: str, since: Seconds) -> bool:
    return not rule.diagram.stood_since(train, since)


class FailedTrainHeld(Steps):
    id = "dispatch-failed-hold"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        train, since = _failed(self, event), event.report.time
        if train and event.report.behind and self.geography.on_the_line(train.run):
            number = train.number
            self.demand(
                number,
                "default",
                lambda: followers_held(self, number),
                True,
                lambda: _has_moved(self, number, since),
                cause=(self.id, number),
                train=number,
            )

    @on(PlatformLeft)
    def _left(self, event: PlatformLeft) -> None:
        train = self.diagram.place(event.train)
        run = self.geography.leaving(event.platform.station.name, event.platform.track)
        if not train.passengers or train.wrong_way or self.journal.errand(train.number):
            return
        for report in self.now.heard("no_traction", "assistance", over=run):
            held_before = (report.train, "default") in self._tests and self.now.since(
                report.taken_at
            ) > self.figures.protect_time
            cured = any(each.train == report.train for each in self.now.heard("ready", since=report.time))
            if held_before and not (cured or _has_moved(self, report.train, report.time)):
                self.broken("default", (self.id, report.train), train=report.train)
                return


class FailedTrainServed(Steps):
    id = "dispatch-failed-support"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        if (train := _failed(self, event)) is None:
            return
        now, number, since = self.now, train.number, event.report.time
        steps = {
            "lights": lambda: now.lit(train.run),
            "meet": lambda: self.journal.given("meet_train", train=number),
            "ventilation": lambda: now.told("call_ventilation", train.run),
        }
        for step, met in steps.items():
            self.demand(number, step, met, lapses=lambda: _has_moved(self, number, since), train=number)


class HelperSent(Steps):
    id = "dispatch-helper"

    def __init__(self, now: Board, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self.wake()

    def look(self) -> bool:
        for number in self.diagram.numbers:
            if self.diagram.stood_since(
                number, self.now.time - self.figures.silence_time
            ) and not self.now.can_be_reached(number):
                train = self.diagram.place(number)
                spoke = any(
                    each.train == number and each.time >= self.now.time - (train.stood_for or 0)
                    for each in self.now.console.reports
                )
                if not (spoke or train.station) and self.diagram.behind(train, FOLLOWS_WITHIN):
                    self._owe_help(train, "silent")
        return True

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        report = event.report
        failed = _failed(self, event)
        unasked = failed is not None and not failed.station
        if (unasked or report.subject == "assistance") and report.seen and report.behind:
            self._owe_help(report.seen, "default")

    def _owe_help(self, train: Shown, step: str) -> None:
        number, since = train.number, self.now.time
        self.demand(
            number,
            step,
            lambda: self.journal.given(*HELP, failed=number),
            lapses=lambda: (
                _has_moved(self, number, since)
                or any(each.train == number for each in self.now.heard("ready", since=since))
            ),
            train=number,
        )

    def binds(self, said: Instruction) -> None:
        if said.form in HELP:
            failed = self.diagram.place(said.facts["failed"])
            beside = self.diagram.ahead_of if said.form == "prepare_wrong_way" else self.diagram.behind
            nearest = beside(failed, 10 * FOLLOWS_WITHIN)
            if nearest is None or nearest.number != said.train:
                self.broken("wrong_train", train=failed.number, helper=said.train)


class HelperFromStation(Rule):
    id = "dispatch-helper-wrong-way"

    def sent(self, said: Instruction) -> None:
        if said.form == "order_wrong_way" and "failed" in said.facts:
            self.require(not self.diagram.place(said.facts["train"]).passengers, train=said.train)


class CoupledRun(Steps):
    id = "dispatch-coupled-run"

    def binds(self, said: Instruction) -> None:
        train = self.diagram.place(said.facts["train"]) if said.form == "proceed_coupled" else None
        if not (train and train.partner and train.track in MAIN_TRACKS):
            return
        now, pair, way = self.now, (train.number, train.partner), train.run.direction
        last = self.geography.leaving(said.facts["station"], train.track).before
        ahead = (
            last
            if last == train.run
            else last.joined(
                self.geography.leaving(train.station, train.track) if train.station else train.run
            )
        )
        self.demand((train.number, ahead), "lights", lambda: now.lit(ahead), run=now.where(ahead))
        if follower := self.diagram.nearest(train.track, train.at, -way, FOLLOWS_WITHIN, *pair):
            warned = self.journal.given

            def met() -> bool:
                return any(
                    each.facts["failed"] in pair for each in warned("vigilance", train=follower.number)
                )

            self.demand(follower.number, "warn", met, train=follower.number)


class CoupledIntervals(Rule):
    id = "dispatch-coupled-interval"

    @on(PlatformLeft)
    def _left(self, event: PlatformLeft) -> None:
        train, station = self.diagram.place(event.train), event.platform.station
        if train.wrong_way:
            return
        if train.partner:
            if left := self.interval(event):
                kept = left[1] >= self.figures.coupled_interval
                self.require(
                    kept, cause=(self.id, station.name), station=station.title, interval=minutes(left[1])
                )
            return
        run = self.geography.leaving(station.name, event.platform.track)
        under_way = [each for each in self.diagram.on(run) if each.partner and self._sent_on(each)]
        if under_way:
            self.broken("behind", train=train.number, station=station.title)

    def _sent_on(self, train: Shown) -> bool:
        return any(
            each.train in (train.number, train.partner) for each in self.journal.given("proceed_coupled")
        )


class Descent(Rule):
    id = "dispatch-descent"

    def binds(self, said: Instruction) -> None:
        if said.form == "permission_steep":
            train = self.diagram.place(said.facts["train"])
            others = (each for each in self.diagram.on(train.next_run) if each.number != train.partner)
            ahead = [each.number for each in others if train.short_of(each.at) > 0]
            self.require(not ahead, train=train.number, other=ahead)


class DescentSpeed(SpeedGiven):
    id = "dispatch-descent-speed"
    limits: ClassVar = {"permission_steep": "weak_brakes_speed"}
