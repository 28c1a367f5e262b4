"""After a run: the verdict, the speed chart, each finding with its clause, and the duties kept."""

from datetime import datetime
from functools import partial

import pygame
from pygame import FRect

from trainer.books.clauses import cite, cite_briefly
from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.content.text import minutes
from trainer.reports import wording
from trainer.scenario.debrief import Debrief, Finding
from trainer.scenario.lessons import Lesson
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.course import Part
from trainer.window.screen import Navigator, Notice, Screen
from trainer.window.views.speed_chart import finding_colour, finding_number, paint_chart
from trainer.window.widgets import Scroll, top_bar

MARGIN = 14


class DebriefScreen(Screen):
    """`lesson` is given after a run, and not when the debrief is opened from the history."""

    def __init__(
        self, go: Navigator, debrief: Debrief, lesson: Lesson | None, exam: Part | None = None
    ) -> None:
        super().__init__(go)
        self.debrief = debrief
        self._lesson, self._exam = lesson, exam
        self._verdicts, self._radio = Scroll(), Scroll()

    def key(self, event: pygame.Event) -> None:
        paging = event.scancode in (pygame.KSCAN_PAGEUP, pygame.KSCAN_PAGEDOWN)
        if not (self._radio if paging else self._verdicts).key(event.scancode):
            super().key(event)

    def back(self) -> None:
        (self.go.home if self._lesson else self.go.history)()

    def paint(self, canvas: Canvas) -> None:
        debrief, area = self.debrief, canvas.area
        aside = f"{wording.mode_name(debrief.mode)} · {wording.particulars(debrief)}"
        top_bar(canvas, f"{_('Debrief')} · {debrief.title}", aside)
        width = area.w * 0.6 - MARGIN
        verdict = FRect(MARGIN, 50, width, 98)
        chart = FRect(MARGIN, verdict.bottom + 10, width, (area.h - 230) * 0.64)
        radio = FRect(MARGIN, chart.bottom + 10, width, area.h - chart.bottom - 74)
        verdicts = FRect(verdict.right + 10, 50, area.w - verdict.right - 10 - MARGIN, area.h - 50 - MARGIN)
        for panel in (verdict, chart, radio, verdicts):
            canvas.box(panel, theme.PANEL, 10)
        self._paint_verdict(canvas, verdict.inflate(-40, 0))
        paint_chart(canvas, chart, debrief)
        self._paint_radio(canvas, radio)
        self._paint_verdicts(canvas, verdicts.inflate(-28, -24))
        self._paint_buttons(FRect(MARGIN, radio.bottom + 10, width, 40))

    def _paint_verdict(self, canvas: Canvas, rect: FRect) -> None:
        debrief, room = self.debrief, rect.w - 190
        colour = theme.GREEN if debrief.passed else theme.RED
        canvas.text(wording.verdict(debrief.passed), (rect.x, rect.y + 28), 27, colour, "bold")
        canvas.text(wording.tally(debrief), (rect.x, rect.y + 59), 13.5, theme.QUIET, fit=room)
        canvas.text(wording.shortfall(debrief) or "", (rect.x, rect.y + 79), 13.5, theme.AMBER, fit=room)
        canvas.text(str(debrief.score), (rect.right, rect.y + 38), 46, weight="bold", anchor="midright")
        canvas.text(wording.out_of(debrief), (rect.right, rect.y + 79), 12, theme.QUIET, anchor="midright")

    def _paint_radio(self, canvas: Canvas, rect: FRect) -> None:
        canvas.text(_("Radio"), (rect.x + 16, rect.y + 20), 13.5, weight="bold")
        canvas.text("PgUp PgDn", (rect.right - 16, rect.y + 20), 11, theme.QUIET, anchor="midright")
        inner = FRect(rect.x + 16, rect.y + 36, rect.w - 32, rect.h - 44)
        with self.ui.scrolling(self._radio, inner) as top:
            y = top
            for spoken in self.debrief.radio:
                who = f"{minutes(spoken.time)}  {wording.speaker(spoken.sender)}"
                canvas.text(who, (inner.x, y), 12.5, theme.QUIET, anchor="topleft", fit=188)
                y = canvas.paragraph(str(spoken.text), (inner.x + 196, y), inner.w - 196, 12.5) + 4
            if not self.debrief.radio:
                canvas.paragraph(_("Nothing was said."), (inner.x, y), inner.w, 12.5, theme.QUIET)
            self._radio.height = y - top

    def _paint_verdicts(self, canvas: Canvas, rect: FRect) -> None:
        debrief = self.debrief
        with self.ui.scrolling(self._verdicts, rect) as top:
            y = top
            if debrief.findings:
                y = canvas.paragraph(_("Findings"), (rect.x, y), rect.w, 15, weight="bold") + 8
            for number, finding in enumerate(debrief.findings, 1):
                y = _paint_finding(canvas, finding, number, FRect(rect.x, y, rect.w, 0)) + 10
            if debrief.kept:
                y = canvas.paragraph(_("Duties kept"), (rect.x, y + 2), rect.w, 15, weight="bold") + 4
            for kept in debrief.kept:
                clause = cite_briefly(kept.clause)
                canvas.text("✓", (rect.x + 4, y + 15), 14, theme.GREEN)
                taken = canvas.text(clause, (rect.right, y + 15), 12, theme.BLUE, anchor="midright")
                y = canvas.paragraph(str(kept.title), (rect.x + 26, y + 7), taken.left - rect.x - 34, 13) + 6
                canvas.line([(rect.x, y), (rect.right, y)], theme.RAISED)
            self._verdicts.height = y - top + 2

    def _paint_buttons(self, row: FRect) -> None:
        buttons = [(_("Save a report"), self._save_report), (_("Back"), self.back)]
        if lesson := self._lesson:
            debrief, examined = self.debrief, self.debrief.mode == "exam"
            # Its lesson is known by now, so an exam can be repeated only as practice.
            mode = "practice" if examined else debrief.mode
            another = (_("Another variant"), partial(self.go.drive, lesson, mode))
            if examined and self._exam:
                another = (_("Another exam"), partial(self.go.examine, self._exam))
            same = _("Practise this") if examined else _("The same again")
            buttons = [
                another,
                (same, partial(self.go.repeat, lesson, mode, debrief)),
                (_("Save a report"), self._save_report),
                (_("Lessons"), self.go.home),
            ]
        width = (row.w + 10) / 4
        for index, (label, deed) in enumerate(buttons):
            self.ui.button(
                label, FRect(row.x + index * width, row.y, width - 10, row.h), deed, main=index == 0
            )

    def _save_report(self) -> None:
        from trainer.reports.page import write_page

        path = data_folder() / "reports" / f"{self.debrief.lesson}-{datetime.now():%Y%m%d-%H%M%S}.html"
        write_page(self.debrief, path)
        self.notice = Notice(_("Saved {file}").format(file=path), good=True)


def _paint_finding(canvas: Canvas, finding: Finding, number: int, rect: FRect) -> float:
    x, width, title, parts = rect.x + 16, rect.w - 30, str(finding.title), wording.explanation(finding)
    heights = sum(canvas.height_of(words, width, 13) + 23 for _label, words in parts)
    card = FRect(rect.x, rect.y, rect.w, canvas.height_of(title, width - 28, 14.5, "bold") + heights + 48)
    canvas.box(card, theme.RAISED, 7)
    canvas.box(FRect(card.x, card.y, 4, card.h), finding_colour(finding), 2)
    finding_number(canvas, (x + 10, card.y + 21), number, finding)
    y = canvas.paragraph(title, (x + 28, card.y + 12), width - 28, 14.5, weight="bold") + 16
    taken = canvas.text(wording.weight(finding), (x, y), 12, theme.QUIET)
    canvas.text(
        cite(finding.clause), (x + width, y), 12, theme.BLUE, anchor="midright", fit=width - taken.w - 8
    )
    y += 8
    for label, words in parts:
        canvas.text(label, (x, y + 14), 11, theme.QUIET)
        y = canvas.paragraph(words, (x, y + 23), width, 13)
    return card.bottom
