"""A desk's debrief: the time–distance graph, and the time line of calls, acts and what came of them."""

from pygame import FRect

from trainer.content.language import _
from trainer.content.text import minutes
from trainer.reports.chart import Chart
from trainer.reports.timeline import LANES, GraphChart, moments
from trainer.scenario.debrief import Debrief, Moment
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.views.speed_chart import finding_number
from trainer.world.units import Seconds

INKS = {"call": theme.QUIET, "act": theme.BLUE, "consequence": theme.AMBER}
PLANNED = (92, 101, 117)
_TRAIN_INKS = (theme.GREEN, theme.BLUE)
LABELS, FOOT = 128, 92


def paint_graph(canvas: Canvas, chart: GraphChart) -> None:
    """The grid and the lines. The stations' names stand to the left of it."""
    right = chart.left + chart.width
    for name, y in chart.stations(11):
        canvas.line([(chart.left, y), (right, y)], theme.RAISED)
        canvas.text(name, (chart.left - 8, y), 10.5, theme.QUIET, anchor="midright", fit=LABELS - 12)
    with canvas.clipped(FRect(chart.left, chart.top - 12, chart.width, chart.height + 24)):
        for _number, points in chart.planned():
            canvas.line(points, PLANNED)
        taken: list[FRect] = []
        for number, points in chart.actual():
            ink = _TRAIN_INKS[number[-1] in "02468"]
            canvas.line(points, ink, 1.6)
            label = FRect(min(points[-1][0] + 3, right - 26), points[-1][1] - 12, 26, 12)
            if label.collidelist(taken) < 0 and chart.top <= points[-1][1] <= chart.top + chart.height:
                taken.append(label)
                canvas.text(number, label.midleft, 10, ink)


def paint_legend(canvas: Canvas, right: float, y: float) -> None:
    for label, colour in ((_("as run"), theme.GREEN), (_("planned"), PLANNED)):
        right = canvas.text(label, (right, y), 11.5, theme.QUIET, anchor="midright").left - 6
        canvas.line([(right - 16, y), (right, y)], colour, 2)
        right -= 30


class Review:
    def __init__(self, debrief: Debrief) -> None:
        self._debrief = debrief
        self._moments = moments(debrief)

    def paint_head(self, canvas: Canvas, rect: FRect, cursor: Seconds) -> FRect:
        """Returns the strip in which a click chooses a time."""
        debrief = self._debrief
        chart = Chart(debrief, rect.x + LABELS + 8, rect.y + 46, rect.w - LABELS - 32, rect.h - 50 - FOOT)
        floor = chart.top + chart.height
        title = _("Train graph") if debrief.graph else _("Calls and acts")
        canvas.text(title, (rect.x + 16, rect.y + 20), 13.5, weight="bold")
        top = chart.top - 6 if debrief.graph else floor + 8
        lines = FRect(chart.left, top, chart.width, floor + FOOT - 22 - top)
        canvas.box(FRect(chart.x(cursor) - 0.5, lines.y, 1.2, lines.h), theme.WHITE)
        if debrief.graph:
            paint_legend(canvas, rect.right - 16, rect.y + 20)
            paint_graph(canvas, GraphChart.over(chart, debrief.graph))
        else:
            self._paint_moments(
                canvas, FRect(rect.x + 16, rect.y + 36, rect.w - 32, chart.height + 14), cursor
            )
        lanes = {kind: floor + 36 + 13 * index for index, kind in enumerate(LANES)}
        for kind, y in lanes.items():
            canvas.text(_(LANES[kind]), (chart.left - 8, y), 10.5, INKS[kind], anchor="midright")
        for moment in self._moments:
            canvas.box(FRect(chart.x(moment.time) - 1.5, lanes[moment.kind] - 4, 3, 9), INKS[moment.kind])
        for time in chart.time_ticks():
            canvas.text(minutes(time), (chart.x(time), floor + FOOT - 12), 11, theme.QUIET, anchor="center")
        x = 0.0
        for number, finding in enumerate(debrief.findings, 1):
            x = max(x + 21, chart.x(finding.time))
            if x < rect.right - 10:
                finding_number(canvas, (x, floor + 18), number, finding)
        return lines

    def paint_foot(self, canvas: Canvas, rect: FRect, cursor: Seconds) -> None:
        canvas.box(rect, theme.WELL, 6)
        inner = rect.inflate(-20, -14)
        if self._debrief.graph:
            self._paint_moments(canvas, inner, cursor)
            return
        came = [each for each in self._moments if each.kind == "consequence"]
        if came:
            self._paint_moments(canvas, inner, self._debrief.duration, came)
        else:
            canvas.paragraph(
                _("Nothing untoward came of what was done."), inner.topleft, inner.w, 12, theme.QUIET
            )

    def _paint_moments(
        self, canvas: Canvas, rect: FRect, cursor: Seconds, among: list[Moment] | None = None
    ) -> None:
        """The latest by then, as many as fit; at the start, the first to come."""
        every, width, room = among or self._moments, rect.w - 40, rect.h
        past = [each for each in every if each.time <= cursor]
        shown: list[Moment] = []
        for moment in (*reversed(past), *every[len(past) :]):
            room -= canvas.height_of(str(moment.text), width, 11.5) + 4
            if room < 0 and shown:
                break
            shown.insert(len(shown) if moment.time > cursor else 0, moment)
        y = rect.y
        with canvas.clipped(rect):
            for moment in shown:
                ink = theme.TEXT if moment.kind == "call" else INKS[moment.kind]
                canvas.text(minutes(moment.time), (rect.x + 32, y), 11, theme.QUIET, anchor="topright")
                ink = theme.DISABLED if moment.time > cursor else ink
                y = canvas.paragraph(str(moment.text), (rect.x + 40, y), width, 11.5, ink) + 4
