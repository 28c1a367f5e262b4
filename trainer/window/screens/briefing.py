"""Before a run: the scene, the goal, the mode and the keys."""

from functools import partial
from random import randrange

import pygame
from pygame import FRect

from trainer.content.language import N_, _
from trainer.reports.wording import mode_name
from trainer.scenario.attempt import Attempt
from trainer.scenario.debrief import DESKS, Mode
from trainer.scenario.lessons import Lesson
from trainer.scenario.playback import Playback
from trainer.window import task, theme
from trainer.window.cab.key_list import paint_keys
from trainer.window.canvas import Canvas
from trainer.window.course import VARIANTS
from trainer.window.desk.keys import paint_desk_keys
from trainer.window.screen import Navigator, Screen
from trainer.window.widgets import Scroll, top_bar

_MODES: dict[Mode, str] = {
    "learn": N_("A hint before each step. You can pause, and speed time up."),
    "practice": N_("Findings appear as they happen. A hint comes only if you ask."),
    "exam": N_(
        "The lesson is drawn at random. There are no hints and no pause, and findings appear only in the "
        "debrief. Leaving ends the attempt."
    ),
}
CHOOSER = 78


class BriefingScreen(Screen):
    def __init__(self, go: Navigator, lesson: Lesson, mode: Mode) -> None:
        super().__init__(go)
        self._lesson = lesson
        self.mode = mode
        self._scroll = Scroll()

    def key(self, event: pygame.Event) -> None:
        if not self._scroll.key(event.scancode):
            super().key(event)

    def paint(self, canvas: Canvas) -> None:
        lesson = self._lesson
        top_bar(canvas, _("Briefing"), lesson.profile.id)
        left, bottom = canvas.area.centerx - 600, canvas.area.bottom
        story, keys = FRect(left, 60, 680, bottom - 148 - CHOOSER), FRect(left + 696, 60, 504, bottom - 138)
        for panel in (story, keys):
            canvas.box(panel, theme.PANEL, 10)
        inner = story.inflate(-52, -44)
        with self.ui.scrolling(self._scroll, inner) as top:
            y = canvas.paragraph(task.title(lesson, self.mode), (inner.x, top), inner.w, 26, weight="bold")
            for label, words in self._sections():
                y = canvas.paragraph(label, (inner.x, y + 16), inner.w, 12.5, theme.QUIET)
                y = canvas.paragraph(words, (inner.x, y + 3), inner.w, 15)
            self._scroll.height = y - top
        if lesson.spec.seat in DESKS:
            paint_desk_keys(canvas, keys.inflate(-52, -44), lesson.spec.seat, aids=self.mode != "exam")
        else:
            paint_keys(canvas, keys.inflate(-52, -44), self.mode != "exam", lesson.hauled)
        self.ui.button(_("Start"), FRect(left, bottom - 60, 220, 40), self._start, main=True)
        self.ui.button(_("Back"), FRect(left + 232, bottom - 60, 160, 40), self.go.home)
        if self.mode != "exam":
            self.ui.button(_("Watch the model"), FRect(left + 404, bottom - 60, 276, 40), self._watch)
        offered: tuple[Mode, ...] = ("exam",) if self.mode == "exam" else ("learn", "practice")
        width = (story.w + 10) / len(offered)
        for index, mode in enumerate(offered):
            self._paint_mode(
                canvas, mode, FRect(left + index * width, story.bottom + 10, width - 10, CHOOSER)
            )

    def _start(self) -> None:
        self.go.drive(self._lesson, self.mode)

    def _watch(self) -> None:
        attempt = Attempt(self._lesson, randrange(VARIANTS), mode="learn")
        self.go.watch(Playback(attempt), 0, partial(self.go.show, self))

    def _choose(self, mode: Mode) -> None:
        self.mode, self.ui.focus = mode, _("Start")
        self.go.choose_mode(mode)

    def _paint_mode(self, canvas: Canvas, mode: Mode, rect: FRect) -> None:
        chosen = mode == self.mode
        if mode == "exam":
            canvas.box(rect, theme.PANEL, 7)
        else:
            self.ui.tile(mode, rect, partial(self._choose, mode), theme.DEEP_BLUE if chosen else theme.PANEL)
        canvas.disc((rect.x + 24, rect.y + 20), 7, theme.TEXT, outline=1.5)
        if chosen:
            canvas.disc((rect.x + 24, rect.y + 20), 3.5, theme.TEXT)
        canvas.text(mode_name(mode), (rect.x + 40, rect.y + 20), 15, weight="bold")
        canvas.paragraph(_(_MODES[mode]), (rect.x + 17, rect.y + 36), rect.w - 30, 12.5)

    def _sections(self) -> list[tuple[str, str]]:
        lesson = self._lesson
        grading = _(
            "Everything you do is graded against the instructions. You start with 100 points and need "
            "{pass_mark:g}. A minor finding costs {minor_cost:g}, a major one {major_cost:g}, "
            "and a critical one fails the run."
        )
        sections = [
            (_("The scene"), str(lesson.spec.briefing or "")),
            (_("Goal"), task.goal(lesson, self.mode)),
            (_("Your duty"), task.duty(lesson)),
            (_("Time allowed"), task.time_limit(lesson)),
            (_("Grading"), grading.format(**lesson.profile.values())),
            (_("Whose rules"), f"{lesson.profile.about.title}. {lesson.profile.about.notice}"),
        ]
        return [(label, words) for label, words in sections if words]
