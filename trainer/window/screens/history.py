"""Past attempts; each opens its debrief."""

from functools import partial

from pygame import FRect

from trainer.content.language import _
from trainer.records import attempts, people
from trainer.reports import wording
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.screen import Navigator, Screen
from trainer.window.widgets import Scroll, top_bar

COLUMN = 1000
ROW, GAP = 42, 6


class HistoryScreen(Screen):
    def __init__(self, go: Navigator) -> None:
        super().__init__(go)
        person = people.practising()
        number = person.number if person else None
        self._entries = [each for each in attempts.history(number) if each.person == number]
        self._scroll = Scroll()

    def paint(self, canvas: Canvas) -> None:
        top_bar(canvas, _("History"), _("↑ ↓ choose · Enter open"))
        left, bottom = canvas.area.centerx - COLUMN / 2, canvas.area.bottom
        if not self._entries:
            words = _("No attempts yet. Each lesson that you drive is kept here.")
            canvas.text(words, canvas.area.center, 16, theme.QUIET, anchor="center")
        with self.ui.scrolling(self._scroll, FRect(left, 60, COLUMN, bottom - 138)) as top:
            for index, entry in enumerate(self._entries):
                self._row(canvas, entry, FRect(left, top + index * (ROW + GAP), COLUMN, ROW))
            self._scroll.height = len(self._entries) * (ROW + GAP) - GAP
        self.ui.button(_("Back"), FRect(left, bottom - 60, 170, 40), self.go.home)

    def _row(self, canvas: Canvas, entry: attempts.Entry, rect: FRect) -> None:
        self.ui.tile(entry.id, rect, partial(self._open, entry), theme.PANEL)
        if not rect.colliderect(canvas.visible):
            return
        y, colour = rect.centery, theme.QUIET if entry.resumed else theme.GREEN if entry.passed else theme.RED
        canvas.text(f"{entry.finished_at:%d.%m.%Y %H:%M}", (rect.x + 16, y), 13, theme.QUIET)
        canvas.text(str(entry.title), (rect.x + 160, y), 15, fit=420)
        canvas.text(wording.mode_name(entry.mode), (rect.x + 596, y), 13, fit=100)
        canvas.text(entry.profile, (rect.x + 706, y), 13, theme.QUIET, fit=90)
        verdict = _("part of a run") if entry.resumed else wording.verdict(entry.passed)
        canvas.text(verdict, (rect.right - 70, y), 14, colour, anchor="midright")
        canvas.text(str(entry.score), (rect.right - 16, y), 16, weight="bold", anchor="midright")

    def _open(self, entry: attempts.Entry) -> None:
        self.go.review(entry.id)
