"""The first screen: a seat's course and its progress, the weakest clauses, and the way to all else."""

from functools import partial

import pygame
from pygame import FRect

from trainer.books.clauses import cite
from trainer.content.language import N_, _, language
from trainer.records import settings
from trainer.reports.assignment_words import state_name
from trainer.scenario.headings import Heading
from trainer.window import classroom, theme
from trainer.window.canvas import Canvas
from trainer.window.course import Part, Syllabus
from trainer.window.screen import Navigator, Notice, Screen
from trainer.window.widgets import Deed, Scroll, key_cap, top_bar

WIDTH, STAGES, ASIDE = 1248, 360, 290
STAGE, ROW, GAP, SEAT = 40, 34, 4, 36
PROBLEMS_SHOWN = 4
# Each in its own language, so that it can be found by someone who cannot read the other.
LANGUAGE_NAMES = {"uk": "Українська", "en": "English"}
PLACES = {
    "history": N_("History"),
    "reference": N_("Signals"),
    "library": N_("Rule books"),
    "revision": N_("Revision"),
    "exams": N_("Knowledge exam"),
    "office": N_("Office"),
    "settings": N_("Settings"),
}
WEAKNESS = 78
ASSIGNMENT, ASSIGNMENTS_SHOWN = 74, 3


class HomeScreen(Screen):
    def __init__(self, go: Navigator, last_lesson: str | None = None) -> None:
        super().__init__(go)
        self._show(Syllabus(last_lesson=last_lesson), last_lesson)

    def _show(self, syllabus: Syllabus, last_lesson: str | None = None) -> None:
        self.syllabus = syllabus
        self.ui.controls.clear()  # those of another seat, until the next frame
        self._stages, self._lessons = Scroll(), Scroll()
        self._next = syllabus.next_lesson
        self.stage = syllabus.stage_of(last_lesson)
        self.ui.move_focus(("lesson", last_lesson) if self.stage else "next")
        self.stage = self.stage or syllabus.stage_of(self._next.id if self._next else None)
        self.stage = self.stage or next(iter(syllabus.stages), None)
        if syllabus.problems:
            self.notice = Notice("\n".join(map(str, syllabus.problems[:PROBLEMS_SHOWN])))

    def key(self, event: pygame.Event) -> None:
        stages, scancode = self.syllabus.stages, event.scancode
        if seat := dict(enumerate(self.syllabus.seats, pygame.KSCAN_1)).get(scancode):
            self._take_seat(seat)
            return
        if self.stage is None:
            super().key(event)
            return
        index, focus = stages.index(self.stage), self.ui.focus
        leaps = {
            pygame.KSCAN_PAGEUP: (max(0, index - 1), 0),
            pygame.KSCAN_PAGEDOWN: (min(len(stages) - 1, index + 1), 0),
            pygame.KSCAN_HOME: (0, 0),
            pygame.KSCAN_END: (-1, -1),
        }
        if scancode in leaps:
            self._enter(stages[leaps[scancode][0]], leaps[scancode][1])
        elif scancode == pygame.KSCAN_RIGHT and focus == ("stage", index):
            self._enter(self.stage)
        elif scancode == pygame.KSCAN_LEFT and isinstance(focus, tuple) and focus[0] == "lesson":
            self.ui.move_focus(("stage", index))
        else:
            super().key(event)
            if isinstance(self.ui.focus, tuple) and self.ui.focus[0] == "stage":
                self.stage = stages[self.ui.focus[1]]

    def back(self) -> None:
        """Escape leads here from everywhere, so one press too many must not close the program."""

    def _take_seat(self, seat: str) -> None:
        self._show(Syllabus(seat))
        settings.remember("seat", seat)

    def _open(self, lesson: Heading) -> None:
        self.go.choose_lesson(lesson.id)

    def _enter(self, stage: Part, place: int = 0) -> None:
        self.stage = stage
        self.ui.move_focus(("lesson", stage.lessons[place].id))

    def paint(self, canvas: Canvas) -> None:
        top_bar(
            canvas,
            _("Metro Trainer"),
            f"{_('arrows choose · PgUp PgDn stage · Enter open')} · {self.syllabus.profile}",
        )
        left, bottom = canvas.area.centerx - WIDTH / 2, canvas.area.bottom
        top = self._paint_seats(canvas, FRect(left, 54, WIDTH - ASIDE - 20, SEAT))
        self._paint_courses(canvas, FRect(left, top, STAGES, bottom - 70 - top))
        right = FRect(left + STAGES + 20, top, WIDTH - STAGES - ASIDE - 40, bottom - 70 - top)
        if self.stage:
            self._paint_next(canvas, FRect(right.topleft, (right.w, 70)))
            self._paint_lessons(canvas, self.stage, FRect(right.x, right.y + 82, right.w, right.h - 82))
        else:
            canvas.text(_("This profile has no lessons."), right.center, 16, theme.QUIET, anchor="center")
        other = next(code for code in LANGUAGE_NAMES if code != language())
        buttons: list[tuple[str, Deed]] = [
            (_(label), partial(self.go.open, name)) for name, label in PLACES.items()
        ]
        buttons += [(LANGUAGE_NAMES[other], partial(self._speak, other)), (_("Quit"), self.go.quit)]
        width = (WIDTH + 8) / len(buttons)
        for index, (label, deed) in enumerate(buttons):
            self.ui.button(label, FRect(left + index * width, bottom - 58, width - 8, 40), deed)
        self._paint_weakest(canvas, FRect(right.right + 20, 54, ASIDE, bottom - 124))

    def _paint_seats(self, canvas: Canvas, rect: FRect) -> float:
        """Where the course begins below them. One seat needs no choosing."""
        seats = self.syllabus.seats
        if len(seats) < 2:
            return rect.top
        names = [str(part.title) for part in seats.values()]
        widths = [canvas.measure(name, 14) + 100 for name in names]
        stretch, x = (rect.w - GAP * (len(seats) - 1)) / sum(widths), rect.x
        for index, (seat, part) in enumerate(seats.items()):
            tab = FRect(x, rect.y, widths[index] * stretch, rect.h)
            fill = theme.DEEP_BLUE if seat == self.syllabus.seat else theme.PANEL
            self.ui.tile(("seat", seat), tab, partial(self._take_seat, seat), fill)
            key_cap(canvas, str(index + 1), (tab.x + 18, tab.centery))
            passed = self.syllabus.passed(part)
            tally, colour = f"{passed}/{len(part.lessons)}", theme.GREEN if passed else theme.QUIET
            taken = canvas.text(tally, (tab.right - 10, tab.centery), 12, colour, anchor="midright")
            canvas.text(names[index], (tab.x + 36, tab.centery), 14, fit=taken.x - tab.x - 42)
            x = tab.right + GAP
        return rect.bottom + 12

    def _speak(self, code: str) -> None:
        self.ui.focus = LANGUAGE_NAMES[language()]
        self.go.choose_language(code)

    def _paint_weakest(self, canvas: Canvas, rect: FRect) -> None:
        syllabus = self.syllabus
        self.ui.tile("who", FRect(rect.topleft, (rect.w, 70)), partial(self.go.open, "who"), theme.PANEL)
        canvas.text(_("Who is practising"), (rect.x + 14, rect.y + 20), 12.5, theme.QUIET)
        name = syllabus.person.name if syllabus.person else _("No name")
        canvas.text(name, (rect.x + 14, rect.y + 46), 16, weight="bold", fit=rect.w - 28)
        if status := classroom.status():
            below = self._paint_classroom(canvas, status, FRect(rect.x, rect.y + 78, rect.w, 0)) - 70
            rect = FRect(rect.x, below, rect.w, rect.bottom - below)
        elif syllabus.assigned:
            below = self._paint_assigned(canvas, FRect(rect.x, rect.y + 98, rect.w, 0)) - 70
            rect = FRect(rect.x, below, rect.w, rect.bottom - below)
        canvas.text(_("Weakest clauses"), (rect.x, rect.y + 98), 18, weight="bold", fit=rect.w)
        top = rect.y + 124
        if not syllabus.weakest:
            words = _(
                "Clauses that you break will be listed here, each with a lesson in which to practise it."
            )
            canvas.paragraph(words, (rect.x, top), rect.w, 13, theme.QUIET)
        for index, weak in enumerate(syllabus.weakest[: int((rect.bottom - top + GAP) // (WEAKNESS + GAP))]):
            card = FRect(rect.x, top + index * (WEAKNESS + GAP), rect.w, WEAKNESS)
            self.ui.tile(
                ("weak", weak.clause), card, partial(self.go.choose_lesson, weak.lesson), theme.PANEL
            )
            x, room = card.x + 12, card.w - 24
            tally = _("{broken} of {met}").format(broken=weak.broken, met=weak.met)
            taken = canvas.text(
                f"✕ {tally}", (card.right - 12, card.y + 16), 12, theme.AMBER, anchor="midright"
            )
            canvas.text(cite(weak.clause), (x, card.y + 16), 12, theme.BLUE, fit=taken.x - x - 6)
            size = 13 if canvas.height_of(str(weak.title), room, 13) < 40 else 11
            canvas.paragraph(str(weak.title), (x, card.y + 30), room, size)

    def _paint_assigned(self, canvas: Canvas, rect: FRect) -> float:
        """The most urgent. Each leads to its first lesson that is not passed."""
        assigned = self.syllabus.assigned
        canvas.text(_("Assignments"), rect.topleft, 18, weight="bold")
        if more := len(assigned[ASSIGNMENTS_SHOWN:]):
            canvas.text(_("And {n} more.").format(n=more), rect.topright, 12, theme.QUIET, anchor="midright")
        card = FRect(rect.x, rect.y + 22 - ASSIGNMENT - GAP, rect.w, ASSIGNMENT)
        for index, progress in enumerate(assigned[:ASSIGNMENTS_SHOWN]):
            card, lesson = card.move(0, ASSIGNMENT + GAP), progress.left[0]
            self.ui.tile(("assigned", index), card, partial(self.go.choose_lesson, lesson), theme.PANEL)
            x, room, count = card.x + 12, card.w - 24, f"{progress.passed}/{len(progress.terms.lessons)}"
            canvas.text(progress.terms.title, (x, card.y + 16), 13.5, weight="bold", fit=room)
            canvas.text(f"→ {self.syllabus.titles.get(lesson, lesson)}", (x, card.y + 37), 13, fit=room)
            colour = theme.RED if progress.state == "overdue" else theme.AMBER
            canvas.text(state_name(progress), (x, card.y + 58), 12, colour, fit=room - 50)
            canvas.text(count, (card.right - 12, card.y + 58), 12, theme.QUIET, anchor="midright")
        return card.bottom

    def _paint_classroom(self, canvas: Canvas, status: str, rect: FRect) -> float:
        rect.h = canvas.height_of(status, rect.w - 28, 12.5) + 48
        self.ui.tile("classroom", rect, partial(self.go.open, "classroom"), theme.PANEL)
        canvas.text(_("Assignments"), (rect.x + 14, rect.y + 20), 15, weight="bold")
        canvas.paragraph(status, (rect.x + 14, rect.y + 38), rect.w - 28, 12.5, theme.QUIET)
        return rect.bottom

    def _paint_courses(self, canvas: Canvas, rect: FRect) -> None:
        syllabus = self.syllabus
        with self.ui.scrolling(self._stages, rect) as top:
            y = top
            for index, course in enumerate(syllabus.courses):
                canvas.text(str(course.title), (rect.x, y + 14), 22, weight="bold", fit=rect.w)
                tally = _("passed {passed} of {all}")
                tally = tally.format(passed=syllabus.passed(course), all=len(course.lessons))
                canvas.text(tally, (rect.x, y + 53), 13.5, theme.QUIET, fit=rect.w - 190)
                button = FRect(rect.right - 180, y + 38, 180, 32)
                self._exam_button(("course_exam", index), _("Exam on the course"), button, course)
                y += 82
                for number, stage in enumerate(course.stages, 1):
                    y = self._paint_stage(canvas, stage, str(number), FRect(rect.x, y, rect.w, STAGE))
                y += 12
            if syllabus.loose.lessons:
                y = self._paint_stage(canvas, syllabus.loose, "", FRect(rect.x, y, rect.w, STAGE))
            self._stages.height = y - top

    def _exam_button(self, id_: object, label: str, rect: FRect, part: Part) -> None:
        self.ui.tile(id_, rect, partial(self.go.examine, part))
        self.ui.canvas.text(label, rect.center, 13.5, theme.AMBER, anchor="center", fit=rect.w - 14)

    def _paint_stage(self, canvas: Canvas, stage: Part, number: str, rect: FRect) -> float:
        fill = theme.DEEP_BLUE if stage is self.stage else theme.PANEL
        self.ui.tile(("stage", self.syllabus.stages.index(stage)), rect, partial(self._enter, stage), fill)
        passed, count, y = self.syllabus.passed(stage), len(stage.lessons), rect.y + 17
        canvas.text(number, (rect.x + 30, y), 13, theme.QUIET, anchor="midright")
        canvas.text(str(stage.title), (rect.x + 42, y), 14.5, fit=rect.w - 112)
        tally, colour = f"{'✓ ' * (passed == count)}{passed}/{count}", theme.GREEN if passed else theme.QUIET
        canvas.text(tally, (rect.right - 12, y), 12.5, colour, anchor="midright")
        bar = FRect(rect.x + 42, rect.bottom - 9, rect.w - 54, 3)
        canvas.box(bar, theme.WELL)
        canvas.box(FRect(bar.topleft, (bar.w * passed / count, bar.h)), theme.GREEN)
        return rect.bottom + GAP

    def _paint_next(self, canvas: Canvas, rect: FRect) -> None:
        syllabus, lesson = self.syllabus, self._next
        if lesson and (stage := syllabus.stage_of(lesson.id)):
            label, words = f"{_('Next')} · {stage.title}", str(lesson.title)
            self.ui.tile("next", rect, partial(self._open, lesson), theme.BUTTON)
        else:
            label, words = _("Every lesson is passed"), _("Exam on the course")
            whole = next(iter(syllabus.courses), syllabus.loose)
            self.ui.tile("next", rect, partial(self.go.examine, whole), theme.BUTTON)
        canvas.text(label, (rect.x + 20, rect.y + 20), 12.5, fit=rect.w - 90)
        canvas.text(words, (rect.x + 20, rect.y + 46), 20, theme.WHITE, "bold", fit=rect.w - 90)
        canvas.text("→", (rect.right - 22, rect.centery), 26, theme.WHITE, anchor="midright")

    def _paint_lessons(self, canvas: Canvas, stage: Part, rect: FRect) -> None:
        canvas.text(str(stage.title), (rect.x, rect.y + 16), 18, weight="bold", fit=rect.w - 220)
        button = FRect(rect.right - 200, rect.y, 200, 32)
        self._exam_button("stage_exam", _("Exam on this stage"), button, stage)
        with self.ui.scrolling(self._lessons, FRect(rect.x, rect.y + 42, rect.w, rect.h - 42)) as top:
            for index, lesson in enumerate(stage.lessons):
                self._paint_lesson(
                    canvas, lesson, index + 1, FRect(rect.x, top + index * (ROW + GAP), rect.w, ROW)
                )
            self._lessons.height = len(stage.lessons) * (ROW + GAP) - GAP

    def _paint_lesson(self, canvas: Canvas, lesson: Heading, number: int, rect: FRect) -> None:
        self.ui.tile(("lesson", lesson.id), rect, partial(self._open, lesson), theme.PANEL)
        if not rect.colliderect(canvas.visible):
            return
        y = rect.centery
        canvas.text(str(number), (rect.x + 30, y), 13, theme.QUIET, anchor="midright")
        canvas.text(str(lesson.title), (rect.x + 42, y), 14.5, fit=rect.w - 170)
        best = self.syllabus.best.get(lesson.id)
        if best and best.passed:
            status, colour = _("✓ passed, {score}").format(score=best.score), theme.GREEN
        elif best:
            status, colour = _("not passed yet"), theme.AMBER
        else:
            status, colour = _("next") if lesson is self._next else "", theme.BLUE
        canvas.text(status, (rect.right - 14, y), 13, colour, anchor="midright", fit=112)
