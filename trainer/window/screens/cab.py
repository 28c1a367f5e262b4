"""The cab: a lesson being driven."""

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.content.text import time_of_day
from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.cab import desk, radio
from trainer.window.cab.advice import Advice, advise
from trainer.window.cab.captions import STATUS_HEIGHT, Captions
from trainer.window.cab.equipment import EquipmentPanel
from trainer.window.cab.hands import Hands
from trainer.window.cab.keys import CONTROL_AT, cap, paint_keys
from trainer.window.cab.pace import Pace
from trainer.window.cab.paper import Papers
from trainer.window.canvas import Canvas
from trainer.window.screen import Navigator, Screen
from trainer.window.sound import Speaker
from trainer.window.views.closer import paint_closer_looks
from trainer.window.views.couplers import couplers_in_sight, paint_couplers
from trainer.window.views.forward import paint_forward
from trainer.window.views.mirror import paint_mirror
from trainer.window.views.outlook import Outlook
from trainer.window.views.side import paint_side
from trainer.window.widgets import TOP_BAR, key_cap
from trainer.world.units import Seconds

SIDE_VIEW = 104
# How long the last moment stays on screen before the debrief.
LINGER: Seconds = 1.5


class CabScreen(Screen):
    def __init__(self, go: Navigator, attempt: Attempt, speaker: Speaker) -> None:
        super().__init__(go)
        self.attempt = attempt
        self.paused = False
        self.hints = attempt.lesson.spec.guided
        self._speaker = speaker
        self._hands = Hands(attempt)
        self._desk = desk.DeskPanel(attempt, self._hands, self.ui)
        self.radio = radio.RadioPanel(attempt, self.ui)
        self.equipment = EquipmentPanel(attempt, self._hands, self.ui)
        self.papers = Papers(attempt, self.ui)
        self.pace = Pace(attempt)
        self.captions = Captions(attempt, self._hands, self.pace, self.ui)
        self._own = {
            "pause": self._pause,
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
            self._pause()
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
        elif event.scancode == pygame.KSCAN_ESCAPE and self.papers.shown:
            self.papers.put_away()
        elif self.radio.key(event) or self.equipment.key(event) or control is None:
            return
        elif control in self._own:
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
        self._speaker.loop(*["horn"] * self._hands.horn_sounds, *["alarm"] * view.ars_alarm)
        if len(view.messages) > self._heard:
            self._heard = len(view.messages)
            self._speaker.once("radio")
        self._lingered += seconds * attempt.over
        if self._lingered >= LINGER:
            self._finish()

    def close(self) -> None:
        self._finish()

    def _finish(self) -> None:
        self._speaker.loop()
        self.go.finish(self.attempt)

    def _pause(self) -> None:
        self.paused, self.ui.focus = True, None
        self.ui.let_go()
        self._hands.release_all()
        self._speaker.loop()

    def _resume(self) -> None:
        self.paused = False

    def _toggle_hints(self) -> None:
        self.hints = not self.hints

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
        self.captions.paint(forward, advice)
        self.captions.paint_status(status)
        self.papers.paint(forward)
        self._desk.paint(controls, advice.controls)
        self._paint_column(FRect(width, TOP_BAR, radio.WIDTH, area.h - TOP_BAR), advice)
        self._paint_top_bar(canvas, width)
        if self.paused:
            self._paint_pause(canvas)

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
        left = canvas.text(str(attempt.lesson.spec.title), (16, y), 15, weight="bold", fit=330).right + 16
        if attempt.lesson.spec.goal.bring_in:
            duty = _("bring the failed train to {goal} · track {track} · route {route}")
        else:
            duty = _("to {goal} · track {track} · route {route}")
        duty = duty.format(
            goal=attempt.lesson.goal_title, track=attempt.train.section.track, route=attempt.train.duty.route
        )
        canvas.text(f"{duty} · {attempt.lesson.profile.id}", (left, y), 12.5, theme.QUIET, fit=right - left)
        x = canvas.area.w - 12
        for control, label, on, enabled in (
            ("pause", _("Pause"), False, True),
            ("hints", _("Hints"), self.hints, True),
            ("faster", _("Faster"), self.pace.waiting, self.pace.may_wait),
        ):
            key = key_cap(canvas, cap(control), (x, y), "midright")
            colour = theme.GREEN if on else theme.QUIET if enabled else theme.DISABLED
            words = canvas.text(label, (key.x - 6, y), 12, colour, anchor="midright")
            self.ui.area(control, key.union(words).inflate(8, 12), self._own[control], focusable=False)
            x = words.left - 16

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
