"""A form that is filled in field by field, by mouse or by keyboard."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.window import theme
from trainer.window.cab import chips
from trainer.window.widgets import ENTER, Deed, Scroll, Ui

LINE, KEYPAD, FOOT = 25, 30, 44
_DIGITS = {getattr(pygame, f"KSCAN_{pad}{digit}"): str(digit) for pad in ("", "KP_") for digit in range(10)}

Values = dict[str, Any]


@dataclass
class Field:
    """One of `options`, or `many` of them; with no options, a whole number of up to `digits` digits."""

    name: str
    label: str
    options: dict[Any, str] = field(default_factory=dict)
    digits: int = 0
    many: bool = False
    optional: bool = False
    chosen: list[Any] = field(default_factory=list)
    typed: str = ""
    # The option that the arrow keys are on.
    cursor: int = -1

    @property
    def value(self) -> Any:
        if self.digits:
            return int(self.typed) if self.typed else None
        return (list(self.chosen) if self.many else self.chosen[0]) if self.chosen else None

    @property
    def words(self) -> str:
        return self.typed or ", ".join(self.options.get(each, str(each)) for each in self.chosen)

    def choose(self, value: Any) -> None:
        self.cursor = list(self.options).index(value)
        if self.many and value in self.chosen:
            self.chosen.remove(value)
        else:
            self.chosen = [*self.chosen, value] if self.many else [value]

    def step(self, by: int) -> None:
        if self.options:
            self.cursor = (max(self.cursor, -1 if by > 0 else 0) + by) % len(self.options)
            if not self.many:
                self.choose(list(self.options)[self.cursor])


class Form:
    """`send` is given the values once every line is filled. `preview` words them as they will be said."""

    def __init__(
        self,
        ui: Ui,
        title: str,
        fields: list[Field],
        send: Callable[[Values], object],
        cancel: Deed,
        preview: Callable[[Values], str] | None = None,
        button: str | None = None,
    ) -> None:
        self._ui, self.title, self.fields = ui, title, fields
        self._send, self._cancel, self._preview, self._button = send, cancel, preview, button
        self.line = next((index for index, each in enumerate(fields) if each.value is None), 0)
        # Why it was not taken.
        self.complaint = ""
        # Called after a line has changed, for a form whose options depend on one another.
        self.changed: Deed = lambda: None
        self._scroll = Scroll()
        self._shown = -1

    @property
    def current(self) -> Field | None:
        return self.fields[self.line] if self.fields else None

    @property
    def values(self) -> Values:
        return {each.name: each.value for each in self.fields if each.value is not None}

    @property
    def complete(self) -> bool:
        return all(each.optional or each.value is not None for each in self.fields)

    def pick(self, value: Any) -> bool:
        """Write it in the line in hand, if it belongs there, and go on to the next empty one."""
        line = self.current
        if line is None or value not in line.options:
            return False
        line.choose(value)
        self._edited()
        if not line.many:
            self._go_on()
        return True

    def type(self, face: str) -> None:
        if (line := self.current) and line.digits:
            line.typed = line.typed[:-1] if face == "⌫" else (line.typed + face)[: line.digits]
            self._edited()

    def _edited(self) -> None:
        self.complaint = ""
        self.changed()

    def _go_on(self) -> None:
        order = (*range(self.line + 1, len(self.fields)), *range(self.line))
        needed = (i for i in order if self.fields[i].value is None)
        self.line = next((i for i in needed if i > self.line or not self.fields[i].optional), self.line)

    def submit(self) -> None:
        if self.complete:
            self._send(self.values)
        else:
            self._go_on()

    def key(self, event: pygame.Event) -> bool:
        """Whether the key was the form's."""
        scancode, line = event.scancode, self.current
        if scancode in ENTER:
            self.submit()
        elif scancode == pygame.KSCAN_ESCAPE:
            self._cancel()
        elif line is None:
            return False
        elif scancode in _DIGITS or scancode == pygame.KSCAN_BACKSPACE:
            line.chosen = line.chosen if scancode in _DIGITS else []
            self.type(_DIGITS.get(scancode, "⌫"))
        elif scancode in (pygame.KSCAN_LEFT, pygame.KSCAN_RIGHT):
            line.step(1 if scancode == pygame.KSCAN_RIGHT else -1)
            self._edited()
        elif scancode in (pygame.KSCAN_UP, pygame.KSCAN_DOWN, pygame.KSCAN_TAB):
            self.line = (self.line + (-1 if scancode == pygame.KSCAN_UP else 1)) % len(self.fields)
        elif scancode == pygame.KSCAN_SPACE:
            if line.many and 0 <= line.cursor < len(line.options):
                self.pick(list(line.options)[line.cursor])
        else:
            return False
        return True

    def paint(self, rect: FRect) -> None:
        ui, canvas, x, width = self._ui, self._ui.canvas, rect.x + 12, rect.w - 24
        canvas.box(rect, theme.WELL, 8)
        canvas.text(self.title, (x, rect.y + 18), 13.5, weight="bold", fit=width)
        note = self.complaint or (self._preview(self.values) if self._preview and self.complete else "")
        foot = rect.bottom - FOOT - (canvas.height_of(note, width, 11.5) + 4 if note else 0)
        body = FRect(rect.x + 2, rect.y + 34, rect.w - 10, foot - rect.y - 36)
        with ui.scrolling(self._scroll, body) as top:
            y = top
            for index in range(len(self.fields)):
                height = self._paint_line(index, FRect(x, y, width, LINE))
                if index == self.line != self._shown:
                    self._shown = index
                    self._scroll.offset += min(y - body.top, max(0, y + height - body.bottom))
                y += height
            self._scroll.height = y - top
        canvas.paragraph(note, (x, foot + 2), width, 11.5, theme.RED if self.complaint else theme.QUIET)
        send = FRect(x, rect.bottom - FOOT + 4, width - 116, 32)
        cancel = FRect(send.right + 6, send.y, 110, 32)
        ui.tile("form:send", send, self.submit, theme.BUTTON if self.complete else theme.RAISED, False)
        ui.tile("form:cancel", cancel, self._cancel, focusable=False)
        ink = theme.TEXT if self.complete else theme.DISABLED
        label = f"{self._button or _('Transmit')}  ⏎"
        canvas.text(label, send.center, 13.5, ink, "bold", "center", send.w - 12)
        canvas.text(_("Cancel"), cancel.center, 13.5, anchor="center", fit=cancel.w - 12)

    def _paint_line(self, index: int, rect: FRect) -> float:
        ui, canvas, line, in_hand = self._ui, self._ui.canvas, self.fields[index], index == self.line
        ui.area(("line", line.name), rect, partial(setattr, self, "line", index), focusable=False)
        split, y = rect.x + rect.w * 0.42, rect.centery - 1
        canvas.text(
            line.label, (rect.x, y), 12, theme.BLUE if in_hand else theme.QUIET, fit=split - rect.x - 8
        )
        canvas.box(
            FRect(split, rect.bottom - 4, rect.right - split, 1), theme.BLUE if in_hand else theme.EDGE
        )
        words = line.words + "|" * (in_hand and bool(line.digits))
        canvas.text(words, (split + 4, y), 13, weight="bold", fit=rect.right - split - 8)
        if not in_hand:
            return LINE
        if line.digits:
            faces, width = "1234567890⌫", (rect.w + 3) / 11
            for place, face in enumerate(faces):
                key = FRect(rect.x + place * width, rect.bottom + 1, width - 3, KEYPAD - 5)
                ui.tile(("keypad", face), key, partial(self.type, face), focusable=False)
                canvas.text(face, key.center, 12, anchor="center")
            return LINE + KEYPAD
        places = [
            each.move(rect.x, rect.bottom + 1) for each in chips.flow(canvas, line.options.values(), rect.w)
        ]
        for number, ((value, label), chip) in enumerate(zip(line.options.items(), places, strict=True)):
            chips.chip(ui, (line.name, value), chip, label, partial(self.pick, value), value in line.chosen)
            if line.many and number == line.cursor:
                canvas.box(chip, theme.WHITE, chips.HEIGHT / 2, outline=1)
        return places[-1].bottom - rect.y + 6 if places else LINE
