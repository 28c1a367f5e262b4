"""The first screen: the lessons, and the choice of language."""

from functools import partial

import pygame
from pygame import FRect

from trainer.content.language import _, language
from trainer.content.problems import InputError
from trainer.records import attempts
from trainer.scenario.lessons import Lesson, all_lessons
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.screen import Navigator, Notice, Screen
from trainer.window.widgets import Scroll, top_bar

COLUMN = 900
CARD, GAP = 52, 6
PAGE = 8
PROBLEMS_SHOWN = 4
# Each in its own language, so that it can be found by someone who cannot read the other.
LANGUAGE_NAMES = {"uk": "Українська", "en": "English"}


class HomeScreen(Screen):
    def __init__(self, go: Navigator, last_lesson: str | None = None) -> None:
        super().__init__(go)
        self._lessons, problems = all_lessons()
        self._scroll = Scroll()
        self._cards = [("lesson", lesson.id) for lesson in self._lessons]
        if ("lesson", last_lesson) in self._cards:
            self.ui.move_focus(("lesson", last_lesson))
        self._best: dict[str, attempts.Entry] = {}
        try:
            ranked = sorted(attempts.history(), key=lambda entry: (entry.passed, entry.score))
            self._best = {entry.lesson: entry for entry in ranked}
        except InputError as error:
            problems += error.problems
        if problems:
            self.notice = Notice("\n".join(map(str, problems[:PROBLEMS_SHOWN])))

    def key(self, event: pygame.Event) -> None:
        cards = self._cards
        leaps = {
            pygame.KSCAN_PAGEUP: -PAGE,
            pygame.KSCAN_PAGEDOWN: PAGE,
            pygame.KSCAN_HOME: -len(cards),
            pygame.KSCAN_END: len(cards),
        }
        if cards and event.scancode in leaps:
            index = next((i for i, card in enumerate(cards) if card == self.ui.focus), len(cards))
            self.ui.move_focus(cards[max(0, min(len(cards) - 1, index + leaps[event.scancode]))])
        else:
            super().key(event)

    def back(self) -> None:
        """Escape leads here from everywhere, so one press too many must not close the program."""

    def paint(self, canvas: Canvas) -> None:
        top_bar(canvas, _("Metro Trainer"), _("↑ ↓ choose · Enter open"))
        left, bottom = canvas.area.centerx - COLUMN / 2, canvas.area.bottom
        canvas.text(_("Lessons"), (left, 78), 24, weight="bold")
        passed = sum(each.id in self._best and self._best[each.id].passed for each in self._lessons)
        tally = _("passed {passed} of {all}").format(passed=passed, all=len(self._lessons))
        canvas.text(tally, (left + COLUMN, 82), 13.5, theme.QUIET, anchor="midright")
        with self.ui.scrolling(self._scroll, FRect(left, 108, COLUMN, bottom - 108 - 78)) as top:
            for index, lesson in enumerate(self._lessons):
                self._card(canvas, lesson, FRect(left, top + index * (CARD + GAP), COLUMN, CARD))
            self._scroll.height = len(self._lessons) * (CARD + GAP) - GAP
        self.ui.button(_("History"), FRect(left, bottom - 60, 170, 40), self.go.history)
        for index, (code, name) in enumerate(LANGUAGE_NAMES.items()):
            rect = FRect(left + 305 + 150 * index, bottom - 60, 140, 40)
            self.ui.button(name, rect, partial(self.go.choose_language, code), main=code == language())
        self.ui.button(_("Quit"), FRect(left + COLUMN - 170, bottom - 60, 170, 40), self.go.quit)

    def _card(self, canvas: Canvas, lesson: Lesson, rect: FRect) -> None:
        self.ui.tile(("lesson", lesson.id), rect, partial(self.go.brief, lesson), theme.PANEL)
        if not rect.colliderect(canvas.visible):
            return
        canvas.text(str(lesson.spec.title), (rect.x + 18, rect.y + 17), 16, weight="bold", fit=rect.w - 230)
        about = f"{_('Driver')} · {lesson.map.spec.title} · {lesson.profile.id}"
        canvas.text(about, (rect.x + 18, rect.y + 38), 12, theme.QUIET, fit=rect.w - 230)
        best = self._best.get(lesson.id)
        if best and best.passed:
            status, colour = _("✓ passed, {score}").format(score=best.score), theme.GREEN
        elif best:
            status, colour = _("not passed yet"), theme.AMBER
        else:
            status, colour = _("start here") if lesson.spec.guided else "", theme.BLUE
        canvas.text(status, (rect.right - 18, rect.centery), 14, colour, anchor="midright", fit=180)
