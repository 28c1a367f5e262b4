"""The speed chart as plain geometry, for any front end to draw."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import TypeVar

from trainer.scenario.debrief import Debrief, Sample
from trainer.world.cab_signals import LETTERS, PERMISSIVE_LIGHTS
from trainer.world.codes import Code

TOP_SPEED = 90
SPEED_TICKS = (0, 20, 40, 60, 80)
_TIME_STEPS = (10, 30, 60, 120, 300, 600, 1800, 3600, 14400)

Point = tuple[float, float]
Value = TypeVar("Value")


@dataclass(frozen=True)
class Chart:
    debrief: Debrief
    left: float
    top: float
    width: float
    height: float

    @property
    def duration(self) -> float:
        return max(self.debrief.duration, 10)

    def x(self, time: float) -> float:
        return round(self.left + self.width * min(1, time / self.duration), 1)

    def y(self, speed: float) -> float:
        return round(self.top + self.height * (1 - min(1, speed / TOP_SPEED)), 1)

    def time_ticks(self) -> range:
        step = next((step for step in _TIME_STEPS if self.duration / step <= 8), _TIME_STEPS[-1])
        return range(0, int(self.duration) + 1, step)

    def speed(self) -> list[Point]:
        return [(self.x(each.time), self.y(each.speed)) for each in self.debrief.trace]

    def model_speed(self) -> list[Point]:
        trace = self.debrief.model_trace
        return [(self.x(each.time), self.y(each.speed)) for each in trace if each.time <= self.duration]

    def permitted(self) -> list[Point]:
        spans = self._spans(lambda each: each.permitted)
        return [(x, self.y(speed)) for start, end, speed in spans for x in (start, end)]

    def codes(self) -> list[tuple[float, float, str]]:
        """A train that never has a code has no strip."""
        spans = list(self._spans(lambda each: each.als))
        return [] if all(code == Code.BLANK for _start, _end, code in spans) else spans

    @staticmethod
    def permits(code: str) -> bool:
        return (code.isdigit() and code != "0") or code in (LETTERS[each] for each in PERMISSIVE_LIGHTS)

    def pedal(self) -> list[tuple[float, float]]:
        return [(start, end) for start, end, down in self._spans(lambda each: each.pedal) if down]

    def radio(self) -> list[tuple[float, bool]]:
        """Each thing said, and whether the driver said it."""
        return [(self.x(each.time), each.sender == self.debrief.seat) for each in self.debrief.radio]

    def excesses(self) -> list[list[Point]]:
        """The outline of each spell above what was permitted that has a finding. Braking in time is none."""
        spells = groupby(self.debrief.trace, lambda each: each.speed > each.permitted)
        return [
            [(self.x(each.time), self.y(each.speed)) for each in spell]
            + [(self.x(each.time), self.y(each.permitted)) for each in reversed(spell)]
            for too_fast, samples in spells
            if too_fast
            and len(spell := list(samples)) > 1
            and any(spell[0].time - 0.5 <= each.time <= spell[-1].time for each in self.debrief.findings)
        ]

    def findings(self, apart: float) -> list[Point]:
        """Where to mark each finding: on the speed line, but never on top of another."""
        marks: list[Point] = []
        for finding in self.debrief.findings:
            sample = min(self.debrief.trace, key=lambda each: abs(each.time - finding.time))
            x, y = self.x(finding.time), self.y(sample.speed) - apart * 0.7
            while y > self.top and any(abs(x - a) < apart and abs(y - b) < apart for a, b in marks):
                y -= apart
            marks.append((x, max(y, self.top)))
        return marks

    def _spans(self, read: Callable[[Sample], Value]) -> Iterator[tuple[float, float, Value]]:
        starts = [next(group) for _value, group in groupby(self.debrief.trace, read)]
        for first, after in pairwise([*starts, self.debrief.trace[-1]]):
            yield self.x(first.time), self.x(after.time), read(first)
