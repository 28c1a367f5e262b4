"""The radio panel: what has been said, and the form for saying more."""

from functools import partial

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.content.text import time_of_day
from trainer.reports.wording import speaker
from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.cab.composer import Composer, Row
from trainer.window.cab.keys import cap
from trainer.window.widgets import ENTER, Scroll, Ui, key_cap

WIDTH = 312
CHIP, CHIP_GAP, FIELD = 22, 4, 26

_TYPED = {
    **{getattr(pygame, f"KSCAN_{pad}{digit}"): str(digit) for pad in ("", "KP_") for digit in range(10)},
    **dict.fromkeys(
        (pygame.KSCAN_COMMA, pygame.KSCAN_PERIOD, pygame.KSCAN_SLASH, pygame.KSCAN_KP_PERIOD), ","
    ),
}


class RadioPanel:
    def __init__(self, attempt: Attempt, ui: Ui) -> None:
        self._attempt, self._ui = attempt, ui
        self.composer: Composer | None = None
        self._scroll = Scroll()
        self._showing: tuple[int, float] | None = None

    def toggle(self) -> None:
        self.composer = None if self.composer else Composer(self._attempt)
        if self.composer and not self.composer.repeating:
            self._attempt.act("call", {})

    def key(self, event: pygame.Event) -> bool:
        """Whether the key was the radio's."""
        composer, scancode = self.composer, event.scancode
        if scancode in (pygame.KSCAN_PAGEUP, pygame.KSCAN_PAGEDOWN):
            return self._scroll.key(scancode)
        if composer is None:
            return False
        if scancode in _TYPED:
            composer.type(_TYPED[scancode])
        elif scancode == pygame.KSCAN_BACKSPACE:
            composer.erase()
        elif scancode in (pygame.KSCAN_LEFT, pygame.KSCAN_RIGHT):
            composer.current.step(1 if scancode == pygame.KSCAN_RIGHT else -1)
        elif scancode in (pygame.KSCAN_UP, pygame.KSCAN_DOWN, pygame.KSCAN_TAB):
            composer.move(-1 if scancode == pygame.KSCAN_UP else 1)
        elif scancode in ENTER:
            self._transmit()
        elif scancode == pygame.KSCAN_ESCAPE:
            self.composer = None
        else:
            return False
        return True

    def _transmit(self) -> None:
        if self.composer and (action := self.composer.action()):
            self._attempt.act(*action)
            self.composer = None

    def paint(self, rect: FRect, pointed: bool) -> None:
        canvas = self._ui.canvas
        canvas.box(rect, theme.PANEL)
        canvas.line([rect.topleft, rect.bottomleft], theme.EDGE)
        canvas.text(_("Train radio"), (rect.x + 14, rect.y + 20), 14.5, weight="bold")
        form = FRect(rect.x + 8, rect.bottom - 56, rect.w - 16, 48)
        if self.composer:
            self.composer.notice_messages()
            form.h = self._form_height(self.composer, form.w - 20)
            form.bottom = rect.bottom - 8
            self._paint_form(self.composer, form)
        else:
            self._paint_call_button(form)
        if pointed and not self.composer:
            canvas.box(form, theme.AMBER, 8, outline=2)
        self._paint_log(FRect(rect.x + 12, rect.y + 40, rect.w - 24, max(0, form.y - rect.y - 48)))

    def _paint_call_button(self, rect: FRect) -> None:
        canvas = self._ui.canvas
        waiting = any(message.wants_read_back for message in self._attempt.cab.view.messages)
        self._ui.tile("radio", rect, self.toggle, theme.BUTTON if waiting else theme.RAISED, focusable=False)
        label = _("Repeat the message") if waiting else _("Call the dispatcher")
        canvas.text(label, (rect.x + 14, rect.centery), 14, weight="bold", fit=rect.w - 56)
        key_cap(canvas, cap("radio"), (rect.right - 12, rect.centery), "midright")

    def _paint_log(self, rect: FRect) -> None:
        attempt, canvas, conversation = self._attempt, self._ui.canvas, self._attempt.conversation
        width = rect.w - 24
        said = [str(attempt.words(message)) for message in conversation]
        heights = [canvas.height_of(words, width - 20, 12.5) + 29 for words in said]
        self._scroll.height = sum(heights) + 6 * len(heights)
        if self._showing != (len(said), rect.h):
            self._showing, self._scroll.offset = (len(said), rect.h), self._scroll.height
        with self._ui.scrolling(self._scroll, rect) as y:
            for message, words, height in zip(conversation, said, heights, strict=True):
                own = message.sender == attempt.train.number
                bubble = FRect(rect.right - width if own else rect.x, y, width, height)
                y = bubble.bottom + 6
                if not bubble.colliderect(rect):
                    continue
                canvas.box(bubble, (27, 54, 90) if own else theme.RAISED, 8)
                if message.wants_read_back:
                    canvas.box(bubble, theme.AMBER, 8, outline=1)
                who = _("You") if own else speaker(message.sender)
                clock = time_of_day(attempt.stage.clock_at_start + message.time)
                canvas.text(f"{who} · {clock}", (bubble.x + 10, bubble.y + 12), 10.5, theme.QUIET)
                canvas.paragraph(words, (bubble.x + 10, bubble.y + 22), width - 20, 12.5)

    def _chips(self, row: Row, width: float) -> tuple[list[tuple[object, str, FRect]], FRect | None, float]:
        """A row's chips and its field, from the row's own corner; and its height."""
        chips, x, y = [], 0.0, 17.0
        for value, label in row.options.items():
            size = min(width, self._ui.canvas.measure(_(label), 11.5) + 16)
            if x + size > width:
                x, y = 0, y + CHIP + CHIP_GAP
            chips.append((value, _(label), FRect(x, y, size, CHIP)))
            x += size + CHIP_GAP
        if not row.takes_digits:
            return chips, None, y + CHIP + 6
        if width - x < 70:
            x, y = 0, y + CHIP + CHIP_GAP + 2
        return chips, FRect(x, y - 2, width - x, FIELD), y + FIELD + 4

    def _form_height(self, composer: Composer, width: float) -> float:
        rows = sum(self._chips(row, width)[2] for row in composer.rows)
        return rows + self._ui.canvas.height_of(composer.preview(), width, 11.5) + 80

    def _paint_form(self, composer: Composer, form: FRect) -> None:
        canvas, x, y, width = self._ui.canvas, form.x + 10, form.y + 8, form.w - 20
        canvas.box(form, theme.WELL, 8)
        for index, row in enumerate(composer.rows):
            chips, entry, height = self._chips(row, width)
            in_hand = row is composer.current
            if in_hand:
                canvas.box(FRect(form.x + 2, y + 2, 3, height - 8), theme.BLUE, 1)
            canvas.text(_(row.label), (x, y + 7), 10.5, theme.BLUE if in_hand else theme.QUIET)
            for value, label, chip in chips:
                chip.move_ip(x, y)
                self._ui.area((index, value), chip, partial(composer.choose, index, value), focusable=False)
                canvas.box(chip, theme.BUTTON if value == row.chosen else theme.RAISED, CHIP / 2)
                canvas.text(label, chip.center, 11.5, anchor="center", fit=chip.w - 6)
            if entry:
                entry.move_ip(x, y)
                self._ui.area(
                    (index, "digits"), entry, partial(composer.choose, index, None), focusable=False
                )
                canvas.box(entry, theme.RAISED, 6)
                canvas.box(entry, theme.BLUE if in_hand else theme.EDGE, 6, outline=1)
                typed = row.digits + "|" * in_hand
                canvas.text(typed, (entry.x + 8, entry.centery), 14, weight="mono", fit=entry.w - 12)
            y += height
        y = canvas.paragraph(composer.preview(), (x, y + 2), width, 11.5, theme.QUIET) + 6
        send = FRect(x, y, width - 96, 34)
        self._ui.button(_("Transmit") + "  ⏎", send, self._transmit, bool(composer.action()), focusable=False)
        self._ui.button(_("Cancel"), FRect(send.right + 6, y, 90, 34), self.toggle, focusable=False)
        words = _("← → choose · ↑ ↓ row · type the digits")
        canvas.text(words, (form.centerx, y + 49), 10.5, theme.QUIET, anchor="center", fit=width)
