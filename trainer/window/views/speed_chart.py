"""The debrief's chart: speed against what was permitted and against the model, over code, pedal and radio."""

from pygame import FRect

from trainer.content.language import _
from trainer.content.text import minutes
from trainer.reports.chart import SPEED_TICKS, Chart
from trainer.scenario.debrief import Debrief, Finding
from trainer.window import theme
from trainer.window.canvas import Canvas, Point

MODEL = (112, 121, 137)


def finding_colour(finding: Finding) -> theme.Colour:
    return theme.AMBER if finding.severity == "minor" else theme.RED


def finding_number(canvas: Canvas, at: Point, number: int, finding: Finding) -> None:
    canvas.disc(at, 10, finding_colour(finding))
    canvas.text(str(number), at, 11.5, theme.BLACK, "bold", "center")


def chart_in(rect: FRect, debrief: Debrief) -> Chart:
    return Chart(debrief, rect.x + 66, rect.y + 42, rect.w - 90, rect.h - 136)


def paint_chart(canvas: Canvas, rect: FRect, debrief: Debrief) -> None:
    canvas.text(_("Speed, km/h"), (rect.x + 16, rect.y + 20), 13.5, weight="bold")
    x = rect.right - 16
    for label, colour in (
        (_("permitted"), theme.AMBER),
        (_("model run"), MODEL),
        (_("this run"), theme.BLUE),
    ):
        x = canvas.text(label, (x, rect.y + 20), 12, theme.QUIET, anchor="midright").left - 6
        canvas.line([(x - 16, rect.y + 20), (x, rect.y + 20)], colour, 2)
        x -= 32
    chart = chart_in(rect, debrief)
    left, right, floor = chart.left, chart.left + chart.width, chart.y(0)
    for speed in SPEED_TICKS:
        canvas.line([(left, chart.y(speed)), (right, chart.y(speed))], theme.RAISED)
        canvas.text(str(speed), (left - 8, chart.y(speed)), 11, theme.QUIET, anchor="midright")
    for outline in chart.excesses():
        canvas.polygon(outline, theme.DEEP_RED)
    canvas.curve(chart.model_speed(), MODEL, 1)
    canvas.line(chart.permitted(), theme.AMBER, 1.4)
    canvas.curve(chart.speed(), theme.BLUE, 2.2)
    for label, y in ((_("ALS"), floor + 22), (_("Pedal"), floor + 42), (_("Talk"), floor + 60)):
        canvas.text(label, (left - 8, y), 11, theme.QUIET, anchor="midright")
    for start, end, code in chart.codes():
        strip = FRect(start, floor + 14, max(1, end - start - 1), 17)
        canvas.box(strip, (28, 82, 50) if chart.permits(code) else theme.DEEP_RED, 2)
        if strip.w > canvas.measure(code, 10.5, "bold") + 2:
            canvas.text(code, strip.center, 10.5, weight="bold", anchor="center")
    for start, end in chart.pedal():
        canvas.box(FRect(start, floor + 36, max(1, end - start), 12), theme.DEEP_BLUE, 2)
    for x, own in chart.radio():
        canvas.box(FRect(x - 1.5, floor + (53 if own else 60), 3, 7), theme.BLUE if own else theme.QUIET)
    for time in chart.time_ticks():
        canvas.text(minutes(time), (chart.x(time), floor + 80), 11, theme.QUIET, anchor="center")
    for number, (at, finding) in enumerate(zip(chart.findings(22), debrief.findings, strict=True), 1):
        finding_number(canvas, at, number, finding)
