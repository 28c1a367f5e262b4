"""After a run: the verdict, the time line, the replay, each finding with its clause, and the duties kept."""

from bisect import bisect_right
from collections.abc import Callable
from datetime import datetime
from functools import partial
from math import inf

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.content.text import minutes
from trainer.reports import wording
from trainer.scenario.debrief import Debrief
from trainer.scenario.lessons import Lesson
from trainer.scenario.playback import Playback
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.course import Part
from trainer.window.desk.review import Review
from trainer.window.film import Film
from trainer.window.screen import Navigator, Notice, Screen
from trainer.window.views import side
from trainer.window.views.forward import paint_forward
from trainer.window.views.speed_chart import chart_in, paint_chart
from trainer.window.views.verdict_list import VerdictList
from trainer.window.widgets import Deed, progress_bar, top_bar
from trainer.world.units import STEP, Seconds

MARGIN, GAP = 14, 10
# A finding is looked at from this long before it, while it can still be avoided.
LEAD_IN: Seconds = 15
SCRUB, LEAP = 1, 10
WORK_A_FRAME: Seconds = 0.012
_FINDING_KEYS = range(pygame.KSCAN_1, pygame.KSCAN_9 + 1)


class DebriefScreen(Screen):
    """`lesson` is given after a run, and not when the debrief is opened from the history."""

    opaque = True

    def __init__(
        self,
        go: Navigator,
        debrief: Debrief,
        lesson: Lesson | None,
        exam: Part | None = None,
    ) -> None:
        super().__init__(go)
        self.debrief = debrief
        self._lesson, self._exam = lesson, exam
        # It is given the debrief again once the model's run has been set beside it.
        self.completed: Callable[[Debrief], None] = lambda _debrief: None
        self.film = Film(debrief, lesson)
        self._review = Review(debrief) if debrief.at_a_desk else None
        self.cursor: Seconds = max(0, debrief.findings[0].time - LEAD_IN) if debrief.findings else 0
        self._verdicts = VerdictList(debrief, self.ui, self._look_before)
        self._times = [each.time for each in debrief.trace]
        self._scrubbing = self._inputs = 0
        self._held_for: Seconds = 0

    def handle(self, event: pygame.Event) -> None:
        if event.type in (pygame.KEYUP, pygame.WINDOWFOCUSLOST):
            self._scrubbing = 0
        self._inputs += event.type in (pygame.KEYDOWN, pygame.MOUSEBUTTONDOWN, pygame.MOUSEWHEEL)
        super().handle(event)

    def key(self, event: pygame.Event) -> None:
        scancode, findings = event.scancode, self.debrief.findings
        if scancode in (pygame.KSCAN_LEFT, pygame.KSCAN_RIGHT):
            size = LEAP if getattr(event, "mod", 0) & pygame.KMOD_SHIFT else SCRUB
            self._scrubbing, self._held_for = size if scancode == pygame.KSCAN_RIGHT else -size, 0
            self._move_to(self.cursor + self._scrubbing)
        elif scancode in _FINDING_KEYS[: len(findings)]:
            self._verdicts.choose(scancode - pygame.KSCAN_1)
        elif not self._verdicts.scroll.key(scancode):
            super().key(event)

    def back(self) -> None:
        if self._lesson:
            self.go.home()
        else:
            self.go.open("history")

    def update(self, seconds: float) -> None:
        self._held_for += seconds
        if self._scrubbing and self._held_for > 0.3:
            self._move_to(self.cursor + 12 * self._scrubbing * seconds)
        self.develop(WORK_A_FRAME)

    def develop(self, seconds: Seconds = inf) -> None:
        self.film.develop(seconds)
        if self.film.model_trace and not self.debrief.model_trace:
            self.debrief = self.debrief.model_copy(update={"model_trace": self.film.model_trace})
            self.completed(self.debrief)

    def _move_to(self, time: Seconds) -> None:
        self.cursor = max(0, min(time, self.debrief.duration - STEP))

    def _look_before(self, time: Seconds) -> None:
        self._move_to(time - LEAD_IN)

    def _scrub(self, share: float) -> None:
        self._move_to(share * max(self.debrief.duration, 10))

    def paint(self, canvas: Canvas) -> None:
        area = canvas.area
        left = FRect(0, 0, area.w * 0.61, area.h)
        right = FRect(left.right, 0, area.w - left.right, area.h)
        replay = FRect(0, area.h * 0.75 - 70, left.w, area.h * 0.25 + 70)
        seen = (self.cursor, bool(self.debrief.model_trace), self._inputs)
        self.ui.part(
            "replay",
            replay,
            (seen, min(self.film.length, self.cursor + 1), self.film.failure),
            partial(self._paint_foot, canvas, replay),
        )
        left.h = replay.y
        self.ui.part("chart", left, seen, partial(self._paint_head, canvas, left))
        self.ui.part("verdicts", right, self._inputs, partial(self._paint_list, canvas, right))

    def _paint_backdrop(self, canvas: Canvas) -> None:
        debrief = self.debrief
        canvas.box(canvas.visible.inflate(2, 2), theme.BACKGROUND)
        top_bar(
            canvas,
            f"{_('Debrief')} · {debrief.title}",
            f"{wording.mode_name(debrief.mode)} · {wording.particulars(debrief)}",
        )

    def _paint_head(self, canvas: Canvas, rect: FRect) -> None:
        self._paint_backdrop(canvas)
        verdict = FRect(MARGIN, 50, rect.w - MARGIN, 98)
        panel = FRect(MARGIN, verdict.bottom + GAP, verdict.w, rect.bottom - verdict.bottom - GAP)
        for each in (verdict, panel):
            canvas.box(each, theme.PANEL, 10)
        self._paint_verdict(canvas, verdict.inflate(-40, 0))
        if self._review:
            self.ui.slider("chart", self._review.paint_head(canvas, panel, self.cursor), self._scrub)
            return
        chart = chart_in(panel, self.debrief)
        lines = FRect(chart.left, chart.top - 6, chart.width, chart.height + 76)
        canvas.box(FRect(chart.x(self.cursor) - 0.5, lines.y, 1.2, lines.h), theme.WHITE)
        paint_chart(canvas, panel, self.debrief)
        self.ui.slider("chart", lines, self._scrub)

    def _paint_list(self, canvas: Canvas, rect: FRect) -> None:
        self._paint_backdrop(canvas)
        panel = FRect(rect.x + GAP, 50, rect.w - GAP - MARGIN, rect.h - 50 - MARGIN)
        canvas.box(panel, theme.PANEL, 10)
        self._verdicts.paint(panel.inflate(-28, -24))

    def _paint_foot(self, canvas: Canvas, rect: FRect) -> None:
        canvas.box(rect, theme.BACKGROUND)
        panel = FRect(MARGIN, rect.y + GAP, rect.w - MARGIN, rect.h - 74)
        self._paint_buttons(FRect(MARGIN, panel.bottom + GAP, panel.w, 40))
        canvas.box(panel, theme.PANEL, 10)
        picture = FRect(panel.x + 8, panel.y + 8, panel.w * (0.54 if self._review else 0.44), panel.h - 16)
        self._paint_picture(canvas, picture)
        self._paint_replay(
            canvas, FRect(picture.right + 16, picture.y, panel.right - picture.right - 30, picture.h)
        )

    def _paint_picture(self, canvas: Canvas, rect: FRect) -> None:
        if self._review:
            self._review.paint_foot(canvas, rect, self.cursor)
            return
        if moment := self.film.at(self.cursor):
            strip = FRect(rect.x, 0, rect.w, side.HEIGHT * rect.w / 968)
            strip.bottom = rect.bottom
            paint_forward(canvas, FRect(rect.topleft, (rect.w, rect.h - strip.h)), moment[1])
            side.paint_side(canvas, strip, moment[0])
            return
        canvas.box(rect, theme.WELL, 6)
        if self.film.failure:
            canvas.paragraph(self.film.failure, (rect.x + 16, rect.y + 16), rect.w - 32, 13, theme.QUIET)
        else:
            progress_bar(
                canvas,
                FRect(rect.x + 40, rect.centery - 3, rect.w - 80, 6),
                self.film.length / max(1, self.cursor),
            )

    def _paint_replay(self, canvas: Canvas, rect: FRect) -> None:
        debrief = self.debrief
        now = debrief.trace[max(0, bisect_right(self._times, self.cursor) - 1)]
        canvas.text(_("Replay"), (rect.x, rect.y + 12), 13.5, weight="bold")
        keys = _("← → move · 1–9 go to a finding")
        canvas.text(keys, (rect.right, rect.y + 12), 11, theme.QUIET, anchor="midright", fit=rect.w - 90)
        words = _("{speed} km/h · permitted {permitted} · ALS {code}")
        words = words.format(speed=round(now.speed), permitted=round(now.permitted), code=now.als or "—")
        canvas.text("" if self._review else words, (rect.x, rect.y + 42), 13.5, fit=rect.w)
        bar, share = (
            FRect(rect.x + 6, rect.centery - 8, rect.w - 12, 5),
            self.cursor / max(debrief.duration, 10),
        )
        progress_bar(canvas, bar, share)
        canvas.disc((bar.x + bar.w * share, bar.centery), 7, theme.TEXT)
        self.ui.slider("scrubber", bar.inflate(0, 24), self._scrub)
        canvas.text(minutes(self.cursor), (rect.x, bar.y + 22), 11.5, theme.QUIET)
        canvas.text(minutes(debrief.duration), (rect.right, bar.y + 22), 11.5, theme.QUIET, anchor="midright")
        if not self.film.failure:
            watch = FRect(rect.x, rect.bottom - 40, rect.w * 0.4, 38)
            self.ui.button(f"▶ {_('Watch')}", watch, partial(self._from_here, self.go.watch))
            again = FRect(watch.right + 8, watch.y, rect.right - watch.right - 8, watch.h)
            self.ui.button(
                _("Try again from here"), again, partial(self._from_here, self.go.resume), main=True
            )

    def _from_here(self, open_: Callable[[Playback, Seconds, Deed], None]) -> None:
        self._scrubbing = 0
        open_(self.film.playback(), self.cursor // STEP * STEP, partial(self.go.show, self))

    def _watch_model(self) -> None:
        self._scrubbing = 0
        self.go.watch(Playback(self.film.playback().attempt), 0, partial(self.go.show, self))

    def _paint_verdict(self, canvas: Canvas, rect: FRect) -> None:
        debrief, room = self.debrief, rect.w - 190
        colour = theme.GREEN if debrief.passed else theme.RED
        canvas.text(wording.verdict(debrief.passed), (rect.x, rect.y + 28), 27, colour, "bold")
        canvas.text(wording.tally(debrief), (rect.x, rect.y + 59), 13.5, theme.QUIET, fit=room)
        canvas.text(wording.shortfall(debrief) or "", (rect.x, rect.y + 79), 13.5, theme.AMBER, fit=room)
        canvas.text(str(debrief.score), (rect.right, rect.y + 38), 46, weight="bold", anchor="midright")
        canvas.text(wording.out_of(debrief), (rect.right, rect.y + 79), 12, theme.QUIET, anchor="midright")

    def _paint_buttons(self, row: FRect) -> None:
        buttons: list[tuple[str, Deed]] = []
        if lesson := self._lesson:
            debrief, examined = self.debrief, self.debrief.mode == "exam"
            # Its lesson is known by now, so an exam can be repeated only as practice.
            mode = "practice" if examined else debrief.mode
            another = (_("Another variant"), partial(self.go.drive, lesson, mode))
            if examined and self._exam:
                another = (_("Another exam"), partial(self.go.examine, self._exam))
            same = _("Practise this") if examined else _("The same again")
            buttons = [another, (same, partial(self.go.repeat, lesson, mode, debrief))]
        buttons += [
            (_("Watch the model"), self._watch_model),
            (_("Save a report"), self._save_report),
            (_("Lessons") if lesson else _("Back"), self.back),
        ]
        width = (row.w + 8) / 5
        for index, (label, deed) in enumerate(buttons):
            self.ui.button(label, FRect(row.x + index * width, row.y, width - 8, row.h), deed)

    def _save_report(self) -> None:
        from trainer.reports.page import write_page

        self.develop()
        path = data_folder() / "reports" / f"{self.debrief.lesson}-{datetime.now():%Y%m%d-%H%M%S}.html"
        write_page(self.debrief, path)
        self.notice = Notice(_("Saved {file}").format(file=path), good=True)
