"""The shapes of the dispatcher's rules. The book seldom orders a list of steps, so each is owed by itself."""

from collections.abc import Callable, Hashable
from typing import ClassVar

from trainer.content.text import minutes
from trainer.rules.base import Due, Duty, TimedDuty
from trainer.rules.dispatcher.board import Board
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world.dispatching.journal import Instruction, Sent, Settled
from trainer.world.events import PlatformLeft
from trainer.world.units import Seconds

Test = Callable[[], object]


class Rule(Duty[Board]):
    def __init__(self, now: Board, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self.journal, self.diagram, self.geography = now.journal, now.diagram, now.geography

    @on(Sent)
    def _sent(self, event: Sent) -> None:
        self.sent(event.instruction)
        if not (event.instruction.number or event.instruction.message.lost):
            self.binds(event.instruction)

    @on(Settled)
    def _approved(self, event: Settled) -> None:
        if event.how == "approve":
            self.binds(event.instruction)

    def sent(self, said: Instruction) -> None:
        """It has been transmitted."""

    def binds(self, said: Instruction) -> None:
        """An instruction has been heard, or an order approved. Until then an order can be withdrawn."""

    def interval(self, event: PlatformLeft) -> tuple[Seconds, Seconds] | None:
        """When this train set off from the station, and how long after the last one."""
        left = self.diagram.departures.get((event.platform.track, event.platform.station.name), [])
        ours = (event.train, self.diagram.place(event.train).partner)
        before = [time for time, number in left if number not in ours]
        if not before or left[-1][1] != event.train:
            return None
        return left[-1][0], left[-1][0] - before[-1]


class Steps(TimedDuty[Board], Rule):
    """Steps that are owed within a time, in any order. Each has its own wording."""

    def __init__(self, now: Board, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._tests: dict[Hashable, tuple[str, Test, Test | None, Test | None]] = {}

    def demand(
        self,
        matter: Hashable,
        step: str,
        met: Test,
        urgent: bool = False,
        lapses: Test | None = None,
        within: Seconds | None = None,
        cause: Hashable = None,
        too_late: Test | None = None,
        **facts: object,
    ) -> None:
        """Once for each matter. It `lapses` when there is no more reason for it.

        When it is `too_late` to be of use it is missed before its time, given a fair chance to do it.
        """
        if (key := (matter, step)) not in self._tests:
            self._tests[key] = (step, met, lapses, too_late)
            usual = self.figures.protect_time if urgent else self.figures.dispatch_time
            self.owe(key, within or usual, cause, **facts)

    def _review(self) -> None:
        for key in list(self.owed):
            _step, met, lapses, too_late = self._tests[key]
            if met():
                self.done(key)
            elif too_late and too_late():
                if self.now.since((due := self.owed.pop(key)).since) > self.figures.fair_time:
                    self.missed(key, due)
            elif lapses and lapses():
                self.excuse(key)

    def look(self) -> bool:
        """Once a second while awake. Whether to stay awake with nothing owed."""
        return False

    def tick(self) -> bool:
        if not self.now.on_the_second:
            return True
        watching = self.look()
        self._review()
        return super().tick() or watching

    def missed(self, key: Hashable, due: Due) -> None:
        self.broken(self._tests[key][0], due.cause, since=minutes(due.since), **due.facts)

    def close(self) -> None:
        self._review()
        super().close()


class SpeedGiven(Rule):
    """The speed that the dispatcher names is no higher than the book's. A lower one is never wrong."""

    # By form, the parameter that limits it.
    limits: ClassVar[dict[str, str]] = {}

    def limit(self, said: Instruction) -> float | None:
        return getattr(self.figures, self.limits[said.form]) if said.form in self.limits else None

    def binds(self, said: Instruction) -> None:
        if (limit := self.limit(said)) is not None:
            speed = said.facts["speed"]
            self.require(speed <= limit, cause=(self.id, speed), speed=speed, limit=limit)
