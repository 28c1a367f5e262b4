"""The practical part of an exam: its lessons, each driven once."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.content.problems import InputError
from trainer.exams.refusal import RefusedError
from trainer.records import attempts
from trainer.records.exams import Exam, Paper
from trainer.scenario.attempt import Attempt
from trainer.scenario.debrief import Debrief
from trainer.window import task, theme
from trainer.window.cab.key_list import paint_keys
from trainer.window.canvas import Canvas
from trainer.window.exams.page import Buttons, Column, Form, Page, paint_buttons
from trainer.window.screen import Navigator, Notice, Screen
from trainer.window.widgets import Deed, Scroll, top_bar


class Practical(Page):
    def __init__(self, go: Navigator, exam: Exam, paper: Paper, name: str, onward: Deed, leave: Deed) -> None:
        super().__init__(go, _("Practical part"), leave, name)
        self._exam, self._drives, self._onward = exam, paper.drives, onward
        self._unsaved: tuple[int, Debrief] | None = None

    def fill(self, column: Column) -> None:
        column.say(_("Your answers are handed in. The result comes after the practical part."), 17)
        column.say(
            _(
                "Each lesson is driven once, with no hints and no pause. "
                "Leaving it or closing the window ends it."
            )
        )
        states = {"waiting": _("Not begun"), "started": _("Interrupted"), "done": _("Driven")}
        for number, drive in enumerate(self._drives, 1):
            column.say(f"{number}. {drive.title}: {states[drive.state]}", weight="bold")
        if any(each.state == "started" for each in self._drives):
            words = _(
                "An interrupted lesson counts as not passed. If a fault stopped it, call the instructor, "
                "who can have a new one drawn."
            )
            column.say(words, colour=theme.AMBER)

    def buttons(self) -> Buttons:
        if self._unsaved:
            return [(_("Save the lesson again"), partial(self._driven, *self._unsaved))]
        waiting = [place for place, each in enumerate(self._drives) if each.state == "waiting"]
        start = [(_("To the lesson"), partial(self._start, place)) for place in waiting[:1]]
        return [*start, (_("Finish without it"), self._ask_to_give_up)]

    def back(self) -> None:
        self.close()
        super().back()

    def close(self) -> None:
        """A debrief that the exam could not take is still kept, for the commission to see."""
        if self._unsaved:
            debrief, self._unsaved = self._unsaved[1], None
            with suppress(InputError):
                attempts.save(debrief, self._exam.person)

    def _start(self, place: int) -> None:
        attempt = self._exam.start_drive(place)
        self.go.show(_Briefing(self.go, attempt, partial(self._driven, place)))

    def _driven(self, place: int, debrief: Debrief) -> None:
        self._unsaved, self.ui.focus = (place, debrief), None
        self.go.show(self)
        try:
            self._exam.end_drive(place, debrief)
            self._unsaved = None
        except RefusedError:  # an instructor has closed the sitting
            self.close()
        except InputError as error:
            self.notice = Notice(str(error))
            return
        self._onward()

    def _ask_to_give_up(self) -> None:
        words = _("A lesson that was not driven to its end is not passed, and then neither is the exam.")
        self.go.show(Form(self.go, self.title, self._onward, words, (_("Finish the exam"), self._give_up)))

    def _give_up(self) -> None:
        self._exam.give_up()
        self._onward()


class _Briefing(Screen):
    """The lesson already counts as started, so that nobody reads its briefing and comes back prepared."""

    def __init__(self, go: Navigator, attempt: Attempt, then: Callable[[Debrief], None]) -> None:
        super().__init__(go)
        self._attempt, self._then, self._scroll = attempt, then, Scroll()

    def key(self, event: pygame.Event) -> None:
        if not self._scroll.key(event.scancode):
            super().key(event)

    def back(self) -> None:
        self.notice = Notice(_("The lesson has begun. Press «Start» when you are ready."))

    def paint(self, canvas: Canvas) -> None:
        lesson, left, bottom = self._attempt.lesson, canvas.area.centerx - 600, canvas.area.bottom
        top_bar(canvas, _("Briefing"), lesson.profile.id)
        story, keys = FRect(left, 60, 680, bottom - 138), FRect(left + 696, 60, 504, bottom - 138)
        for panel in (story, keys):
            canvas.box(panel, theme.PANEL, 10)
        inner = story.inflate(-52, -44)
        with self.ui.scrolling(self._scroll, inner) as top:
            column = Column(self.ui, inner.x, top, inner.w)
            column.say(task.title(lesson, "exam"), 26, weight="bold")
            for label, words in (
                (_("The scene"), str(lesson.spec.briefing or "")),
                (_("Goal"), task.goal(lesson, "exam")),
                (_("Your duty"), task.duty(lesson)),
                (_("Time allowed"), task.time_limit(lesson)),
            ):
                if words:
                    column.label(label)
                    column.say(words)
            self._scroll.height = column.y - top
        paint_keys(canvas, keys.inflate(-52, -44), aids=False)
        start = partial(self.go.drive_exam, self._attempt, self._then)
        paint_buttons(self.ui, [(_("Start"), start)], FRect(left, bottom - 60, 680, 40))
