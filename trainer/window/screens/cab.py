"""The cab: a lesson being driven."""

from collections.abc import Callable
from functools import partial

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.reports.wording import mode_name
from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.cab.advice import Advice
from trainer.window.cab.bindings import LEVERS, bindings, cap
from trainer.window.cab.captions import banner
from trainer.window.cab.cockpit import Cockpit
from trainer.window.cab.equipment import FLASH, EquipmentPanel
from trainer.window.cab.key_list import paint_keys
from trainer.window.canvas import Canvas
from trainer.window.header import MODE_COLOURS, Aid
from trainer.window.pause import paint_pause
from trainer.window.screen import Navigator
from trainer.window.widgets import ENTER
from trainer.world.units import Seconds

# How long the last moment stays on screen before the debrief.
LINGER: Seconds = 1.5
# How long a hint stays that was asked for in practice.
HINT_SHOWN: Seconds = 10


class CabScreen(Cockpit):
    def __init__(self, go: Navigator, attempt: Attempt, then: Callable[[Attempt], None]) -> None:
        """`then` is called when the run ends."""
        super().__init__(go, attempt)
        self._then = then
        self.paused = False
        # A run that is taken up in the middle stands still until the trainee is ready.
        self.waiting = attempt.resumed_at is not None
        # In an exam: whether the trainee is being asked to confirm it.
        self.leaving = False
        self._exam = attempt.mode == "exam"
        self._hint_age: Seconds = 0.0
        self.equipment = EquipmentPanel(attempt, self.hands, self.ui)
        self._own = {
            "pause": self._toggle_leaving if self._exam else self._pause,
            "hints": self._toggle_hints,
            "radio": self.radio.toggle,
            "equipment": self.equipment.turn,
            "paper": self.papers.turn,
            "side_view": self.swap_views,
            "faster": self.pace.toggle,
        }
        self._acts = self._inputs = 0
        self._lingered: Seconds = 0.0

    def handle(self, event: pygame.Event) -> None:
        if event.type == pygame.WINDOWFOCUSLOST:
            (self._let_go if self._exam else self._pause)()
        elif event.type == pygame.KEYUP:
            self.hands.release(bindings.control_at(event.scancode) or "")
        else:
            super().handle(event)
        self._inputs += event.type in (pygame.KEYDOWN, pygame.MOUSEBUTTONDOWN, pygame.MOUSEWHEEL)
        self._after_input()

    def worked(self, control: str, value: int) -> None:
        if control in LEVERS and not self.paused:
            self.hands.set_lever(control, value)
        elif control not in LEVERS and value:
            self._press(control)
        else:
            self.hands.release(control)
        self._inputs += 1
        self._after_input()

    def _after_input(self) -> None:
        if self.radio.composer:
            self.equipment.show(None)  # they share a place and the arrow keys
        if self._acts != self.hands.acts or "horn" in self.hands.held or self.radio.composer:
            self._acts, self.pace.waiting, self.waiting = self.hands.acts, False, False

    def key(self, event: pygame.Event) -> None:
        control = bindings.control_at(event.scancode)
        if self.paused and control not in ("pause", "pedal"):
            self.ui.navigate(event)
        elif self.leaving and event.scancode in ENTER:
            self._finish()
        elif control and (self.paused or (self.leaving and control == "pause")):
            self._press(control)
        elif self.waiting and event.scancode in ENTER:
            self._resume()
        elif event.scancode == pygame.KSCAN_ESCAPE and self.papers.shown:
            self.papers.put_away()
        elif not (self.radio.key(event) or self.equipment.key(event)) and control:
            self._press(control)

    def _press(self, control: str) -> None:
        if self.paused:
            if control == "pause":
                self._resume()
            elif control == "pedal":
                self.hands.press(control)  # so that a run can resume with the pedal already down
        elif control in self._own:
            # Enter belongs to the radio form or the panel once that opens.
            self.leaving = self.leaving and control == "pause"
            self._own[control]()
        else:
            self.hands.press(control)

    def update(self, seconds: float) -> None:
        if self.paused or self.waiting:
            return
        self.hands.update(seconds)
        self.pace.advance(seconds, composing=self.radio.composer is not None)
        self.notice_changes(seconds)
        self._hint_age += seconds
        if self.attempt.mode == "practice" and self._hint_age > HINT_SHOWN:
            self.hints = False
        self._lingered += seconds * self.attempt.over
        if self._lingered >= LINGER:
            self._finish()

    def may_close(self) -> bool:
        asked, self.leaving = self.leaving, self._exam
        return asked or not self._exam or self.attempt.over

    def close(self) -> None:
        self._finish()

    def _finish(self) -> None:
        self.sounds.hush()
        self._then(self.attempt)

    def _pause(self) -> None:
        self.paused, self.ui.focus = True, None
        self._let_go()
        self.sounds.hush()

    def _let_go(self) -> None:
        self.ui.let_go()
        self.hands.release_all()

    def _toggle_leaving(self) -> None:
        self.leaving = not self.leaving

    def _resume(self) -> None:
        self.paused = self.waiting = False

    def _toggle_hints(self) -> None:
        self.hints, self._hint_age = not self.hints and not self._exam, 0.0

    def badge(self) -> tuple[str, theme.Colour] | None:
        return None if self._exam else (mode_name(self.attempt.mode), MODE_COLOURS[self.attempt.mode])

    def aids(self) -> list[Aid]:
        offered = [("pause", _("End the exam") if self._exam else _("Pause"), theme.QUIET)]
        if not self._exam:
            hints = _("Hints") if self.attempt.mode == "learn" else _("Hint")
            faster = (
                theme.GREEN if self.pace.waiting else theme.QUIET if self.pace.may_wait else theme.DISABLED
            )
            offered += [
                ("hints", hints, theme.GREEN if self.hints else theme.QUIET),
                ("faster", _("Faster"), faster),
            ]
        offered.append(("side_view", _("View"), theme.GREEN if self.side_view else theme.QUIET))
        return [
            Aid(f"aid:{name}" if name == "side_view" else name, label, cap(name), self._own[name], colour)
            for name, label, colour in offered
        ]

    def paint(self, canvas: Canvas) -> None:
        if self.paused:
            self.ui.spoil()
        super().paint(canvas)
        if self.paused:
            self._paint_pause(canvas)
        elif self.leaving:
            self._paint_leaving(canvas, self.forward)
        elif self.waiting:
            words = _("The controls are as they were. Press Enter, or work any control, to drive on.")
            box = banner(canvas, words, "center", self.forward.center, theme.BLUE, 440, 16)
            self.ui.area("drive_on", box, self._resume, focusable=False)

    def paint_column(self, rect: FRect, advice: Advice) -> None:
        view = self.attempt.cab.view
        heard = [each.wants_read_back for each in view.messages]
        state: object = (
            len(self.attempt.railway.messages),
            heard,
            view.in_touch,
            view.place,
            dict(view.switches),
            view.standing,
        )
        if self.equipment.page is not None or self.radio.composer:
            state = (self.attempt.version, self.hands.done_within(FLASH), advice.actions)
        pointed = advice.controls & {"radio", "equipment"}
        self.ui.part(
            "column", rect, (state, pointed, self._inputs), partial(self._paint_column, rect, advice)
        )

    def _paint_column(self, rect: FRect, advice: Advice) -> None:
        """From the foot up: the radio's button or form, the equipment, and what has been said."""
        self.radio.paint_title(rect)
        self.papers.paint_button(FRect(rect.right - 112, rect.y + 8, 104, 25))
        room = FRect(rect.x + 8, rect.y + 40, rect.w - 16, rect.h - 48)
        room.h = self.radio.paint(room, "radio" in advice.controls) - room.y - 6
        if not self.radio.composer:
            room.h = self.equipment.paint(room, advice) - room.y - 6
        self.radio.paint_log(FRect(room.x + 4, room.y, room.w - 8, max(0, room.h)))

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
        instruct = partial(self.go.instruct, self.attempt)
        keys = paint_pause(self.ui, canvas, 600, self._resume, self._finish, instruct)
        paint_keys(canvas, keys, hauled=self.attempt.lesson.hauled)
