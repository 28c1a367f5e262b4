"""Before a run: the scene, the goal and the keys."""

from functools import partial

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.scenario.lessons import Lesson
from trainer.window import theme
from trainer.window.cab.keys import paint_keys
from trainer.window.canvas import Canvas
from trainer.window.screen import Navigator, Screen
from trainer.window.widgets import Scroll, top_bar


class BriefingScreen(Screen):
    def __init__(self, go: Navigator, lesson: Lesson) -> None:
        super().__init__(go)
        self._lesson = lesson
        self._scroll = Scroll()

    def key(self, event: pygame.Event) -> None:
        if not self._scroll.key(event.scancode):
            super().key(event)

    def paint(self, canvas: Canvas) -> None:
        lesson = self._lesson
        top_bar(canvas, _("Briefing"), lesson.profile.id)
        left, bottom = canvas.area.centerx - 600, canvas.area.bottom
        story, keys = FRect(left, 60, 680, bottom - 138), FRect(left + 696, 60, 504, bottom - 138)
        for panel in (story, keys):
            canvas.box(panel, theme.PANEL, 10)
        inner = story.inflate(-52, -44)
        with self.ui.scrolling(self._scroll, inner) as top:
            y = canvas.paragraph(str(lesson.spec.title), (inner.x, top), inner.w, 26, weight="bold")
            for label, words in self._sections():
                y = canvas.paragraph(label, (inner.x, y + 20), inner.w, 12.5, theme.QUIET)
                y = canvas.paragraph(words, (inner.x, y + 3), inner.w, 16)
            self._scroll.height = y - top
        paint_keys(canvas, keys.inflate(-52, -44))
        self.ui.button(
            _("Start"), FRect(left, bottom - 60, 220, 40), partial(self.go.drive, lesson), main=True
        )
        self.ui.button(_("Back"), FRect(left + 232, bottom - 60, 160, 40), self.go.home)

    def _sections(self) -> list[tuple[str, str]]:
        lesson = self._lesson
        if lesson.spec.goal.bring_in:
            goal = _(
                "Bring the failed train to {station}, track {track}, and see that both trains are empty."
            )
        else:
            goal = _("Stop at {station}, track {track}.")
        grading = _(
            "Everything you do is graded against the instructions. You start with 100 points and need "
            "{pass_mark:g}. A minor finding costs {minor_cost:g}, a major one {major_cost:g}, "
            "and a critical one fails the run."
        )
        return [
            *([(_("The scene"), str(lesson.spec.briefing))] if lesson.spec.briefing else []),
            (_("Goal"), goal.format(station=lesson.goal_title, track=lesson.spec.start.track)),
            (_("Grading"), grading.format(**lesson.profile.values())),
        ]
