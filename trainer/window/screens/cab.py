"""The cab: a lesson being driven."""

import pygame
from pygame import FRect

from trainer.content.language import N_, _
from trainer.content.text import time_of_day
from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.cab import desk, radio
from trainer.window.cab.hands import Hands
from trainer.window.cab.keys import CONTROL_AT, KEYS, cap, paint_keys
from trainer.window.canvas import Canvas
from trainer.window.screen import Navigator, Screen
from trainer.window.sound import Speaker
from trainer.window.views.forward import paint_forward
from trainer.window.views.mirror import paint_mirror
from trainer.window.views.outlook import Outlook
from trainer.window.views.side import paint_side
from trainer.window.widgets import TOP_BAR, key_cap
from trainer.world.units import Seconds

SIDE_VIEW = 112
REMARK_SHOWN: Seconds = 14
# How long the last moment stays on screen before the debrief.
LINGER: Seconds = 1.5

_FAULTS = {"no_traction": N_("No traction"), "smoke_in_car": N_("Intercom: smoke in a car")}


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
        self._heard = 0
        self._lingered: Seconds = 0.0

    def handle(self, event: pygame.Event) -> None:
        if event.type == pygame.WINDOWFOCUSLOST:
            self._pause()
        elif event.type == pygame.KEYUP and event.scancode in CONTROL_AT:
            self._hands.release(CONTROL_AT[event.scancode])
        else:
            super().handle(event)

    def key(self, event: pygame.Event) -> None:
        control = CONTROL_AT.get(event.scancode)
        if self.paused:
            if control == "pause":
                self._resume()
            elif control == "pedal":
                self._hands.press(control)  # so that a run can resume with the pedal already down
            else:
                self.ui.navigate(event)
        elif self.radio.key(event) or control is None:
            return
        elif own := {"pause": self._pause, "radio": self.radio.toggle, "hints": self._toggle_hints}.get(
            control
        ):
            own()
        else:
            self._hands.press(control)

    def update(self, seconds: float) -> None:
        attempt, view = self.attempt, self.attempt.cab.view
        if self.paused:
            return
        self._hands.update(seconds)
        attempt.advance(seconds)
        self._speaker.loop(*["horn"] * ("horn" in self._hands.held), *["alarm"] * view.ars_alarm)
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
        side = FRect(0, controls.y - SIDE_VIEW, width, SIDE_VIEW)
        forward = FRect(0, TOP_BAR, width, side.y - TOP_BAR)
        outlook = Outlook(attempt)
        paint_forward(canvas, forward, outlook)
        paint_mirror(canvas, forward, outlook)
        paint_side(canvas, side, outlook)
        pointed = self._paint_advice(canvas, forward)
        self._paint_captions(canvas, forward)
        self._desk.paint(controls, pointed)
        self.radio.paint(FRect(width, TOP_BAR, radio.WIDTH, area.h - TOP_BAR), "radio" in pointed)
        self._paint_top_bar(canvas, width)
        if self.paused:
            self._paint_pause(canvas)

    def _paint_top_bar(self, canvas: Canvas, width: float) -> None:
        attempt, y = self.attempt, TOP_BAR / 2
        canvas.box(FRect(0, 0, canvas.area.w, TOP_BAR), theme.PANEL)
        canvas.line([(0, TOP_BAR), (canvas.area.w, TOP_BAR)], theme.EDGE)
        clock = time_of_day(attempt.stage.clock_at_start + attempt.railway.time)
        right = canvas.text(clock, (width - 12, y), 16, theme.AMBER, "mono", "midright").left - 14
        left = canvas.text(str(attempt.lesson.spec.title), (16, y), 15, weight="bold", fit=330).right + 16
        duty = _("to {goal} · track {track} · train {number}, route {route}").format(
            goal=attempt.lesson.goal_title, track=attempt.train.section.track, **vars(attempt.train.duty)
        )
        canvas.text(f"{duty} · {attempt.lesson.profile.id}", (left, y), 12.5, theme.QUIET, fit=right - left)
        x = canvas.area.w - 12
        for control, label, deed in (
            ("pause", _("Pause"), self._pause),
            ("hints", _("Hints"), self._toggle_hints),
        ):
            key = key_cap(canvas, cap(control), (x, y), "midright")
            colour = theme.GREEN if control == "hints" and self.hints else theme.QUIET
            words = canvas.text(label, (key.x - 6, y), 12, colour, anchor="midright")
            self.ui.area(control, key.union(words).inflate(8, 12), deed, focusable=False)
            x = words.left - 20

    def _paint_advice(self, canvas: Canvas, rect: FRect) -> set[str | None]:
        """The hint and the instructor's remark. Returns the controls that they speak of."""
        attempt, pointed = self.attempt, set[str | None]()
        if self.hints and not attempt.over and (hint := attempt.model.plan().hint):
            key = f"  [{cap(hint.control)}]" if hint.control and hint.control in KEYS else ""
            _banner(canvas, _(hint.text) + key, "midtop", (rect.centerx, rect.y + 8), theme.AMBER, 520)
            pointed.add(hint.control)
        for time, remark in attempt.stage.script.remarks[-1:]:
            if attempt.railway.time - time < REMARK_SHOWN or attempt.cab.view.standing:
                words = f"{_('Instructor')}: {remark.say}"
                _banner(canvas, words, "midbottom", (rect.centerx, rect.bottom - 8), theme.BLUE, 600)
                pointed.add(remark.show)
        return pointed

    def _paint_captions(self, canvas: Canvas, rect: FRect) -> None:
        """What a driver hears or feels, for a trainee with no sound."""
        view, hands = self.attempt.cab.view, self._hands
        captions = [_(_FAULTS[fault]) for fault in view.faults]
        if view.ars_alarm:
            captions.append(_("ARS alarm"))
        if view.rolling_back:
            captions.append(_("Rolling back"))
        if hands.blasts or "horn" in hands.held:
            captions.append(f"{_('Horn')} {hands.blasts.replace('.', '• ').replace('-', '— ')}")
        if view.time - self.attempt.last_done.get("announce", -60) < 3:
            captions.append(_("«Mind the doors, they are closing»"))
        station = view.station
        if station and station.reached and station.departure is not None:
            due = time_of_day(self.attempt.stage.clock_at_start + station.departure)
            captions.append(_("Departure {time}").format(time=due))
        y = rect.y + 8
        for words in captions:
            y = _banner(canvas, words, "topright", (rect.right - 8, y), theme.TEXT, 170).bottom + 4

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


def _banner(
    canvas: Canvas, words: str, anchor: str, at: tuple[float, float], colour: theme.Colour, widest: float
) -> FRect:
    lines = canvas.lines(words, widest, 14)
    box = FRect(
        0, 0, max(canvas.measure(line, 14) for line in lines) + 28, canvas.height_of(words, widest, 14) + 14
    )
    setattr(box, anchor, at)
    canvas.box(box, theme.BACKGROUND, 8)
    canvas.box(box, colour, 8, outline=1)
    canvas.paragraph(
        words, (box.x + 14, box.y + 8), widest, 14, colour if colour == theme.AMBER else theme.TEXT
    )
    return box
