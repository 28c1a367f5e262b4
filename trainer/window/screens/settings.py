"""Settings: sound, the size of the window, and which key, button or axis works each control."""

from functools import partial

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.records import settings
from trainer.window import theme
from trainer.window.cab.bindings import LEVERS, bindings, cap
from trainer.window.cab.key_list import name_of
from trainer.window.cab.keys import KEYS
from trainer.window.canvas import Canvas
from trainer.window.screen import Navigator, Notice, Screen
from trainer.window.widgets import Scroll, progress_bar, top_bar

WIDTH, ASIDE, ROW = 1200, 360, 36
CONTROLS = (*(each for each in KEYS if each != "pause"), *LEVERS)


class SettingsScreen(Screen):
    def __init__(self, go: Navigator) -> None:
        super().__init__(go)
        # The control whose key or button is awaited.
        self.listening: str | None = None
        self._scroll, self._profile = Scroll(), settings.profile()

    def handle(self, event: pygame.Event) -> None:
        control = self.listening
        moved = self.go.joysticks.moved(event) if control else None
        if control and moved and (control not in LEVERS or moved.kind == "axis"):
            bindings.bind_input(control, moved)
            self._keep()
        elif control and event.type == pygame.KEYDOWN:
            self._take_key(control, event.scancode)
        elif control and event.type == pygame.MOUSEBUTTONDOWN:
            self.listening = None
        else:
            super().handle(event)

    def key(self, event: pygame.Event) -> None:
        if event.scancode in (pygame.KSCAN_LEFT, pygame.KSCAN_RIGHT):
            self.ui.move_focus(CONTROLS[0] if event.scancode == pygame.KSCAN_RIGHT else _("Back"))
        else:
            super().key(event)

    def _take_key(self, control: str, scancode: int) -> None:
        self.notice = None
        if scancode == pygame.KSCAN_ESCAPE:
            self.listening = None
        elif scancode == pygame.KSCAN_BACKSPACE:
            bindings.inputs.pop(control, None)
            self._keep()
        elif control in KEYS and bindings.bind_key(control, scancode):
            self._keep()
        elif control in KEYS:
            self.notice = Notice(
                _("Choose another key: the radio form needs the digits, arrows and editing keys.")
            )

    def _keep(self) -> None:
        self.listening = None
        bindings.save()

    def _listen(self, control: str) -> None:
        self.listening = control
        self.go.joysticks.listen()

    def _reset(self) -> None:
        bindings.reset()
        self._keep()

    def _turn_volume(self, by: int) -> None:
        speaker = self.go.speaker
        speaker.volume = min(10, max(0, round(speaker.volume * 10) + by)) / 10
        speaker.horn(".")
        settings.remember("volume", str(speaker.volume))

    def paint(self, canvas: Canvas) -> None:
        top_bar(canvas, _("Settings"), _("arrows choose · Enter change"))
        left, height = canvas.area.centerx - WIDTH / 2, canvas.area.h - 74
        self._paint_aside(canvas, FRect(left, 54, ASIDE, height))
        table = FRect(left + ASIDE + 24, 54, WIDTH - ASIDE - 24, height)
        for words, x in (
            (_("Control"), 14),
            (_("Key"), table.w - 300),
            (_("Joystick or pedal"), table.w - 180),
        ):
            canvas.text(words, (table.x + x, table.y + 12), 12.5, theme.QUIET)
        with self.ui.scrolling(self._scroll, FRect(table.x, table.y + 28, table.w, table.h - 28)) as top:
            for index, control in enumerate(CONTROLS):
                self._paint_control(canvas, control, FRect(table.x, top + index * ROW, table.w, ROW - 4))
            self._scroll.height = len(CONTROLS) * ROW - 4

    def _paint_control(self, canvas: Canvas, control: str, rect: FRect) -> None:
        self.ui.tile(
            control,
            rect,
            partial(self._listen, control),
            theme.DEEP_BLUE if control == self.listening else theme.PANEL,
        )
        if not rect.colliderect(canvas.visible):
            return
        canvas.text(name_of(control), (rect.x + 14, rect.centery), 14, fit=rect.w - 330)
        if control == self.listening:
            words = (
                _("Press a key, a button or a pedal")
                if control in KEYS
                else _("Push the lever from its lowest position up")
            )
            canvas.text(words, (rect.right - 300, rect.centery), 13, theme.AMBER, fit=290)
            return
        canvas.text(
            cap(control) if control in KEYS else "", (rect.right - 300, rect.centery), 14, weight="bold"
        )
        canvas.text(str(bindings.inputs.get(control, "")), (rect.right - 180, rect.centery), 13, fit=170)

    def _paint_aside(self, canvas: Canvas, rect: FRect) -> None:
        ui, volume = self.ui, self.go.speaker.volume
        ui.button(_("Back"), FRect(rect.x, rect.bottom - 40, 170, 40), self.back)
        canvas.text(f"{_('Volume')}: {volume:.0%}", (rect.x, rect.y + 12), 15, weight="bold")
        progress_bar(canvas, FRect(rect.x, rect.y + 32, rect.w, 6), volume)
        half = FRect(rect.x, rect.y + 50, rect.w / 2 - 4, 38)
        ui.button(_("Quieter"), half, partial(self._turn_volume, -1))
        ui.button(_("Louder"), half.move(half.w + 8, 0), partial(self._turn_volume, 1))
        ui.button(
            f"{_('Full screen')}  [F11]",
            FRect(rect.x, half.bottom + 20, rect.w, 38),
            self.go.toggle_full_screen,
        )
        ui.button(_("Restore the usual controls"), FRect(rect.x, half.bottom + 66, rect.w, 38), self._reset)
        ui.button(
            f"{_('Whose rules')}: {self._profile}",
            FRect(rect.x, half.bottom + 112, rect.w, 38),
            partial(self.go.open, "profile"),
        )
        ui.button(
            _("Classroom"),
            FRect(rect.x + 182, rect.bottom - 40, rect.w - 182, 40),
            partial(self.go.open, "classroom"),
        )
        names = self.go.joysticks.names
        notes = (
            _("Choose a control and press its new key or button. If the key is in use, the two swap."),
            _("While a control waits, Backspace takes its button away and Esc leaves it as it is."),
            _("Connected: {names}").format(names=", ".join(names))
            if names
            else _("No joystick or pedal is connected."),
        )
        y = half.bottom + 162
        for words in notes:
            y = canvas.paragraph(words, (rect.x, y + 10), rect.w, 13, theme.QUIET)
