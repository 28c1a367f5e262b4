"""The cab: a lesson being driven."""

from collections.abc import Callable

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.content.text import minutes, time_of_day
from trainer.reports.wording import mode_name
from trainer.scenario.attempt import Attempt
from trainer.window import task, theme
from trainer.window.cab import desk, radio
from trainer.window.cab.advice import Advice, advise
from trainer.window.cab.captions import STATUS_HEIGHT, Captions
from trainer.window.cab.equipment import EquipmentPanel
from trainer.window.cab.feedback import Feedback
from trainer.window.cab.hands import Hands
from trainer.window.cab.keys import CONTROL_AT, cap, paint_keys
from trainer.window.cab.pace import Pace
from trainer.window.cab.paper import Papers
from trainer.window.canvas import Canvas
from trainer.window.screen import Navigator, Screen
from trainer.window.views.closer import paint_closer_looks
from trainer.window.views.couplers import couplers_in_sight, paint_couplers
from trainer.window.views.forward import paint_forward
from trainer.window.views.mirror import paint_mirror
from trainer.window.views.outlook import Outlook
from trainer.window.views.side import paint_side
from trainer.window.widgets import ENTER, TOP_BAR, key_cap
from trainer.world.units import Seconds

SIDE_VIEW = 104
# How long the last moment stays on screen before the debrief.
LINGER: Seconds = 1.5
# How long a hint stays that was asked for in practice.
HINT_SHOWN: Seconds = 10
_MODE_COLOURS = {"learn": theme.BLUE, "practice": theme.GREEN}


class CabScreen(Screen):
    def __init__(self, go: Navigator, attempt: Attempt, then: Callable[[Attempt], None]) -> None:
        """`then` is called when the run ends."""
        super().__init__(go)
        self._then = then
        self.attempt = attempt
        self.paused = False
        # In an exam: whether the trainee is being asked to confirm it.
        self.leaving = False
        self.hints = attempt.mode == "learn"
        self._exam = attempt.mode == "exam"
        self._hint_age: Seconds = 0.0
        self.feedback = Feedback(attempt)
        self._speaker = go.speaker
        self._hands = Hands(attempt)
        self._desk = desk.DeskPanel(attempt, self._hands, self.ui)
        self.radio = radio.RadioPanel(attempt, self.ui)
        self.equipment = EquipmentPanel(attempt, self._hands, self.ui)
        self.papers = Papers(attempt, self.ui)
        self.pace = Pace(attempt)
        self.captions = Captions(attempt, self._hands, self.pace, self.ui)
        self._own = {
            "pause": self._toggle_leaving if self._exam else self._pause,
            "hints": self._toggle_hints,
            "radio": self.radio.toggle,
            "equipment": self.equipment.turn,
            "paper": self.papers.turn,
            "faster": self.pace.toggle,
        }
        self._heard = self._acts = 0
        self._lingered: Seconds = 0.0

    def handle(self, event: pygame.Event) -> None:
        if event.type == pygame.WINDOWFOCUSLOST:
            (self._let_go if self._exam else self._pause)()
        elif event.type == pygame.KEYUP and event.scancode in CONTROL_AT:
            self._hands.release(CONTROL_AT[event.scancode])
        else:
            super().handle(event)
        if self.radio.composer:
            self.equipment.show(None)  # they share a place and the arrow keys
        if self._acts != self._hands.acts or "horn" in self._hands.held or self.radio.composer:
            self._acts, self.pace.waiting = self._hands.acts, False

    def key(self, event: pygame.Event) -> None:
        control = CONTROL_AT.get(event.scancode)
        if self.paused:
            if control == "pause":
                self._resume()
            elif control == "pedal":
                self._hands.press(control)  # so that a run can resume with the pedal already down
            else:
                self.ui.navigate(event)
        elif self.leaving and event.scancode in ENTER:
            self._finish()
        elif self.leaving and control == "pause":
            self.leaving = False
        elif event.scancode == pygame.KSCAN_ESCAPE and self.papers.shown:
            self.papers.put_away()
        elif self.radio.key(event) or self.equipment.key(event) or control is None:
            return
        elif control in self._own:
            self.leaving = False  # Enter belongs to the radio form or the panel once that opens
            self._own[control]()
        else:
            self._hands.press(control)

    def update(self, seconds: float) -> None:
        attempt, view = self.attempt, self.attempt.cab.view
        if self.paused:
            return
        self._hands.update(seconds)
        self.pace.advance(seconds, composing=self.radio.composer is not None)
        self.papers.update()
        self.feedback.update(seconds)
        self._hint_age += seconds
        if attempt.mode == "practice" and self._hint_age > HINT_SHOWN:
            self.hints = False
        self._speaker.keep({"horn": self._hands.horn_sounds, "alarm": view.ars_alarm})
        if len(view.messages) > self._heard:
            self._heard = len(view.messages)
            self._speaker.once("radio")
        self._lingered += seconds * attempt.over
        if self._lingered >= LINGER:
            self._finish()

    def may_close(self) -> bool:
        asked, self.leaving = self.leaving, self._exam
        return asked or not self._exam or self.attempt.over

    def close(self) -> None:
        self._finish()

    def _finish(self) -> None:
        self._speaker.keep({})
        self._then(self.attempt)

    def _pause(self) -> None:
        self.paused, self.ui.focus = True, None
        self._let_go()
        self._speaker.keep({})

    def _let_go(self) -> None:
        self.ui.let_go()
        self._hands.release_all()

    def _toggle_leaving(self) -> None:
        self.leaving = not self.leaving

    def _resume(self) -> None:
        self.paused = False

    def _toggle_hints(self) -> None:
        self.hints, self._hint_age = not self.hints and not self._exam, 0.0

    def paint(self, canvas: Canvas) -> None:
        area, attempt = canvas.area, self.attempt
        width = area.w - radio.WIDTH
        controls = FRect(0, area.h - desk.HEIGHT, width, desk.HEIGHT)
        status = FRect(0, controls.y - STATUS_HEIGHT, width, STATUS_HEIGHT)
        side = FRect(0, status.y - SIDE_VIEW, width, SIDE_VIEW)
        forward = FRect(0, TOP_BAR, width, side.y - TOP_BAR)
        outlook, advice = Outlook(attempt), advise(attempt, self.hints)
        drivers = outlook if attempt.cab.view.place == "cab" else Outlook(attempt, on_foot=True)
        paint_forward(canvas, forward, drivers)
        paint_closer_looks(canvas, forward, drivers)
        if drivers is outlook:
            paint_mirror(canvas, forward, outlook)
        (paint_couplers if couplers_in_sight(outlook) else paint_side)(canvas, side, outlook)
        self.captions.paint(forward, advice, self.feedback.lines)
        self.captions.paint_status(status)
        self.papers.paint(forward)
        self._desk.paint(controls, advice)
        self._paint_column(FRect(width, TOP_BAR, radio.WIDTH, area.h - TOP_BAR), advice)
        self._paint_top_bar(canvas, width)
        if self.paused:
            self._paint_pause(canvas)
        elif self.leaving:
            self._paint_leaving(canvas, forward)

    def _paint_column(self, rect: FRect, advice: Advice) -> None:
        """From the foot up: the radio's button or form, the equipment, and what has been said."""
        self.radio.paint_title(rect)
        self.papers.paint_button(FRect(rect.right - 92, rect.y + 8, 84, 25))
        room = FRect(rect.x + 8, rect.y + 40, rect.w - 16, rect.h - 48)
        room.h = self.radio.paint(room, "radio" in advice.controls) - room.y - 6
        if not self.radio.composer:
            room.h = self.equipment.paint(room, advice) - room.y - 6
        self.radio.paint_log(FRect(room.x + 4, room.y, room.w - 8, max(0, room.h)))

    def _paint_top_bar(self, canvas: Canvas, width: float) -> None:
        attempt, y = self.attempt, TOP_BAR / 2
        canvas.box(FRect(0, 0, canvas.area.w, TOP_BAR), theme.PANEL)
        canvas.line([(0, TOP_BAR), (canvas.area.w, TOP_BAR)], theme.EDGE)
        clock = time_of_day(attempt.stage.clock_at_start + attempt.railway.time)
        right = canvas.text(clock, (width - 12, y), 16, theme.AMBER, "mono", "midright").left - 14
        if self.pace.rate > 1:
            right = (
                canvas.text(f"×{self.pace.rate}", (right, y), 16, theme.GREEN, "bold", "midright").left - 10
            )
        if attempt.lesson.spec.time_limit:
            left_over = minutes(max(0, attempt.time_limit - attempt.railway.time))
            words = _("{time} left").format(time=left_over)
            right = canvas.text(words, (right, y), 12, theme.QUIET, anchor="midright").left - 12
        if not self._exam:
            name, colour = mode_name(attempt.mode), _MODE_COLOURS[attempt.mode]
            pill = FRect(0, 0, canvas.measure(name, 12) + 20, 20)
            pill.midright = (right, y)
            canvas.box(pill, theme.mix(theme.PANEL, colour, 0.18), 10)
            canvas.text(name, pill.center, 12, colour, anchor="center")
            right = pill.left - 10
        title, goal = task.title(attempt.lesson, attempt.mode), task.goal(attempt.lesson, attempt.mode, True)
        left = canvas.text(title, (16, y), 15, weight="bold", fit=290).right + 14
        canvas.text(f"{goal} · {attempt.lesson.profile.id}", (left, y), 12.5, theme.QUIET, fit=right - left)
        self._paint_aids(canvas)

    def _paint_aids(self, canvas: Canvas) -> None:
        x, y = canvas.area.w - 12, TOP_BAR / 2
        aids = (
            ("pause", _("Pause"), False, True),
            ("hints", _("Hints") if self.attempt.mode == "learn" else _("Hint"), self.hints, True),
            ("faster", _("Faster"), self.pace.waiting, self.pace.may_wait),
        )
        for control, label, on, enabled in (
            (("pause", _("End the exam"), False, True),) if self._exam else aids
        ):
            key = key_cap(canvas, cap(control), (x, y), "midright")
            colour = theme.GREEN if on else theme.QUIET if enabled else theme.DISABLED
            words = canvas.text(label, (key.x - 6, y), 12, colour, anchor="midright")
            self.ui.area(control, key.union(words).inflate(8, 12), self._own[control], focusable=False)
            x = words.left - 16

    def _paint_leaving(self, canvas: Canvas, forward: FRect) -> None:
        """Small, and high up: the train runs on, and the driving keys still work."""
        panel = FRect(forward.centerx - 250, forward.y + 8, 500, 118)
        canvas.box(panel, theme.PANEL, 10)
        canvas.box(panel, theme.RED, 10, outline=1.5)
        canvas.text(_("End the exam?"), (panel.x + 18, panel.y + 23), 17, weight="bold")
        note = _("The clock is running. The attempt is graded as it stands.")
        canvas.text(note, (panel.x + 18, panel.y + 49), 13, theme.QUIET, fit=panel.w - 36)
        stay = FRect(panel.x + 18, panel.y + 70, 227, 36)
        self.ui.button(f"{_('Drive on')}  [Esc]", stay, self._toggle_leaving, main=True, focusable=False)
        self.ui.button(f"{_('End the exam')}  [Enter]", stay.move(237, 0), self._finish, focusable=False)

    def _paint_pause(self, canvas: Canvas) -> None:
        self.ui.begin(canvas)
        canvas.veil(canvas.area, 0.35)
        panel = FRect(0, 0, 820, 600)
        panel.center = canvas.area.center
        canvas.box(panel, theme.PANEL, 12)
        canvas.text(_("Pause"), (panel.x + 28, panel.y + 42), 26, weight="bold")
        self.ui.button(_("Resume"), FRect(panel.x + 28, panel.y + 84, 250, 42), self._resume, main=True)
        self.ui.button(_("End the run"), FRect(panel.x + 28, panel.y + 136, 250, 42), self._finish)
        note = _("If you end the run now, duties that are still open count as missed.")
        canvas.paragraph(note, (panel.x + 28, panel.y + 192), 250, 12.5, theme.QUIET)
        paint_keys(canvas, FRect(panel.x + 320, panel.y + 28, 472, panel.h - 56))
