"""The debrief's list: findings, duties kept, and what was said. Each leads to its moment in the replay."""

from collections.abc import Callable
from functools import partial

from pygame import FRect

from trainer.books.clauses import cite, cite_briefly
from trainer.content.language import _
from trainer.content.text import minutes
from trainer.reports import wording
from trainer.scenario.debrief import Debrief, Finding
from trainer.window import theme
from trainer.window.views.speed_chart import finding_colour, finding_number
from trainer.window.widgets import Scroll, Ui
from trainer.world.units import Seconds


class VerdictList:
    def __init__(self, debrief: Debrief, ui: Ui, look_at: Callable[[Seconds], None]) -> None:
        self._debrief, self._ui, self._look_at = debrief, ui, look_at
        self.scroll = Scroll()
        self._explanations = [wording.explanation(each) for each in debrief.findings]
        self._tops: dict[int, float] = {}

    def choose(self, index: int) -> None:
        self._look_at(self._debrief.findings[index].time)
        self.scroll.offset = self._tops.get(index, 0)

    def paint(self, rect: FRect) -> None:
        debrief, canvas = self._debrief, self._ui.canvas
        with self._ui.scrolling(self.scroll, rect) as top:
            y = self._heading(_("Findings"), rect, top) if debrief.findings else top
            for index, finding in enumerate(debrief.findings):
                self._tops[index] = y - top if index else 0
                y = self._finding(index, finding, FRect(rect.x, y, rect.w, 0)) + 10
            y = self._heading(_("Duties kept"), rect, y + 2) - 4 if debrief.kept else y
            for kept in debrief.kept:
                canvas.text("✓", (rect.x + 4, y + 15), 14, theme.GREEN)
                taken = canvas.text(
                    cite_briefly(kept.clause), (rect.right, y + 15), 12, theme.BLUE, anchor="midright"
                )
                end = (
                    canvas.paragraph(str(kept.title), (rect.x + 26, y + 7), taken.left - rect.x - 34, 13) + 6
                )
                self._ui.area(
                    ("kept", kept.rule),
                    FRect(rect.x, y, rect.w, end - y),
                    partial(self._look_at, kept.time),
                    focusable=False,
                )
                canvas.line([(rect.x, y := end), (rect.right, y)], theme.RAISED)
            y = self._heading(_("Radio"), rect, y + 14) if debrief.radio else y
            for spoken in debrief.radio:
                who = f"{minutes(spoken.time)} · {wording.speaker(spoken.sender)}"
                y = canvas.paragraph(who, (rect.x, y), rect.w, 11, theme.QUIET)
                y = canvas.paragraph(str(spoken.text), (rect.x, y + 1), rect.w, 12.5) + 7
            self.scroll.height = y - top + 2

    def _heading(self, words: str, rect: FRect, y: float) -> float:
        return self._ui.canvas.paragraph(words, (rect.x, y), rect.w, 15, weight="bold") + 8

    def _finding(self, index: int, finding: Finding, rect: FRect) -> float:
        canvas, parts = self._ui.canvas, self._explanations[index]
        x, width, title = rect.x + 16, rect.w - 30, str(finding.title)
        heights = sum(canvas.height_of(words, width, 13) + 23 for _label, words in parts)
        card = FRect(rect.x, rect.y, rect.w, canvas.height_of(title, width - 28, 14.5, "bold") + heights + 48)
        self._ui.tile(("finding", index), card, partial(self._look_at, finding.time), focusable=False)
        canvas.box(FRect(card.x, card.y, 4, card.h), finding_colour(finding), 2)
        finding_number(canvas, (x + 10, card.y + 21), index + 1, finding)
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
