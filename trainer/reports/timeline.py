"""A desk's time line and time–distance graph as plain data and geometry, for any front end to draw."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import inf

from trainer.content.language import N_
from trainer.content.text import Text
from trainer.reports.chart import Chart, Point
from trainer.reports.wording import speaker
from trainer.scenario.debrief import Debrief, Graph, Moment, Spoken, Thread

LANES = {"call": N_("Calls"), "act": N_("Your acts"), "consequence": N_("What came of it")}


def moments(debrief: Debrief) -> list[Moment]:
    """What was said, among what was done and what followed."""

    def said(spoken: Spoken) -> Moment:
        text = Text.made(lambda: f"{speaker(spoken.sender)}: {spoken.text}")
        return Moment(time=spoken.time, kind="act" if spoken.sender == debrief.seat else "call", text=text)

    return sorted([*map(said, debrief.radio), *debrief.log], key=lambda moment: moment.time)


@dataclass(frozen=True)
class GraphChart:
    """Time runs to the right from `start` to `end`, and chainage downward from `low` to `high`."""

    graph: Graph
    left: float
    top: float
    width: float
    height: float
    start: float
    end: float
    low: float
    high: float

    @classmethod
    def over(cls, chart: Chart, graph: Graph) -> "GraphChart":
        """On the chart's time axis, between the stations that bound all that ran."""
        places = [at for thread in graph.actual for _time, at in thread.points] or [0.0]
        every = [at for _name, at in graph.stations]
        low = min(max((at for at in every if at <= min(places) + 100), default=every[0]), *places)
        high = max(min((at for at in every if at >= max(places) - 100), default=every[-1]), *places)
        box = (chart.left, chart.top, chart.width, chart.height)
        return cls(graph, *box, 0, chart.duration, low, max(high, low + 1))

    def x(self, time: float) -> float:
        return round(self.left + self.width * (time - self.start) / (self.end - self.start), 1)

    def y(self, at: float) -> float:
        return round(self.top + self.height * (at - self.low) / (self.high - self.low), 1)

    def stations(self, apart: float) -> Iterator[tuple[str, float]]:
        """One that is too close to the last for its name to fit has none."""
        named = -inf
        for title, at in self.graph.stations:
            if self.low <= at <= self.high:
                fits = self.y(at) - named >= apart
                named = self.y(at) if fits else named
                yield str(title) * fits, self.y(at)

    def planned(self) -> Iterator[tuple[str, list[Point]]]:
        return self._lines(self.graph.planned)

    def actual(self) -> Iterator[tuple[str, list[Point]]]:
        return self._lines(self.graph.actual)

    def _lines(self, threads: Iterable[Thread]) -> Iterator[tuple[str, list[Point]]]:
        for number, points in threads:
            first, last = bisect_left(points, (self.start, -inf)), bisect_right(points, (self.end, inf))
            if shown := points[max(0, first - 1) : last + 1]:
                yield number, [(self.x(time), self.y(at)) for time, at in shown]
