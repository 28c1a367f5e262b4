"""The dispatcher's papers: the live time–distance graph, and the journal of orders."""

from functools import partial

from pygame import FRect

from trainer.content.language import N_, _
from trainer.content.text import time_of_day
from trainer.reports.timeline import GraphChart
from trainer.scenario.attempt import Attempt
from trainer.scenario.seats.dispatcher import DispatcherSeat
from trainer.window import theme
from trainer.window.desk.review import LABELS, paint_graph, paint_legend
from trainer.window.desk.screen import LOOK
from trainer.window.dispatcher import labels
from trainer.window.widgets import Scroll, Ui
from trainer.world.dispatching.snapshot import state_of
from trainer.world.units import Seconds

PAGES = {"graph": N_("Graph"), "journal": N_("Journal")}
PAST: Seconds = 480
FUTURE: Seconds = 240
_INKS = {"approved": theme.GREEN, "cancelled": theme.QUIET, "void": theme.QUIET}


class Papers:
    def __init__(self, attempt: Attempt, seat: DispatcherSeat, ui: Ui) -> None:
        self._attempt, self._seat, self._ui = attempt, seat, ui
        self.page = "graph"
        self._scroll = Scroll()

    def turn(self) -> None:
        self.page = "journal" if self.page == "graph" else "graph"

    def paint(self, rect: FRect) -> None:
        canvas = self._ui.canvas
        for index, (page, title) in enumerate(PAGES.items()):
            place = FRect(rect.x + index * 84, rect.y, 80, 22)
            fill = theme.BUTTON if page == self.page else theme.RAISED
            self._ui.tile((LOOK, page), place, partial(setattr, self, "page", page), fill, focusable=False)
            canvas.text(_(title), place.center, 11.5, anchor="center", fit=74)
        body = FRect(rect.x, rect.y + 30, rect.w, rect.h - 30)
        if self.page == "graph":
            paint_legend(canvas, rect.right, rect.y + 11)
            self._paint_graph(body)
        else:
            self._paint_journal(body)

    def _paint_graph(self, rect: FRect) -> None:
        canvas, now, clock = self._ui.canvas, self._attempt.railway.time, self._attempt.stage.clock_at_start
        graph, start = self._seat.graph.graph(), max(0, now - PAST)
        box = (rect.x + LABELS, rect.y + 10, rect.w - LABELS, rect.h - 38)
        chart = GraphChart(
            graph, *box, start, start + PAST + FUTURE, graph.stations[0][1], graph.stations[-1][1]
        )
        for time in range(int(start + -(start + clock) % 180), int(chart.end), 180):
            canvas.line([(chart.x(time), chart.top), (chart.x(time), chart.top + chart.height)], theme.RAISED)
            if chart.x(time) < rect.right - 16:
                canvas.text(
                    time_of_day(clock + time + 1)[:5],
                    (chart.x(time), rect.bottom - 7),
                    10,
                    theme.QUIET,
                    anchor="center",
                )
        paint_graph(canvas, chart)
        canvas.line([(chart.x(now), chart.top), (chart.x(now), chart.top + chart.height)], theme.WHITE)

    def _paint_journal(self, rect: FRect) -> None:
        canvas, journal, clock = (
            self._ui.canvas,
            self._seat.console.journal,
            self._attempt.stage.clock_at_start,
        )
        width = rect.w - 10
        with self._ui.scrolling(self._scroll, FRect(rect.x, rect.y, width, rect.h)) as top:
            y = top
            for order in reversed(journal.orders):
                state = state_of(order)
                when = (
                    _("last shift")
                    if order.inherited
                    else time_of_day(clock + (order.passed_at or order.time))
                )
                ink = _INKS.get(state, theme.AMBER)
                right = canvas.text(
                    f"{_(labels.STATES[state])} · {when}", (rect.x + width, y + 8), 11, ink, anchor="midright"
                )
                title = f"№ {order.number}" + (f" · {_('Train')} {order.train}" if order.train else "")
                canvas.text(title, (rect.x, y + 8), 12.5, weight="bold", fit=right.x - rect.x - 6)
                y = (
                    canvas.paragraph(
                        str(self._attempt.words(order.message)), (rect.x, y + 18), width, 11.5, theme.QUIET
                    )
                    + 8
                )
            words = _("The page before ends with order No. {number}.").format(number=journal.first_number - 1)
            self._scroll.height = canvas.paragraph(words, (rect.x, y + 2), width, 11.5, theme.QUIET) - top
