"""One line of typed text, and the kind of screen that holds such fields."""

import unicodedata
from collections.abc import Hashable
from contextlib import suppress

import pygame
from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.screen import Navigator, Screen
from trainer.window.widgets import ENTER, Deed, Ui

SIZE, PADDING = 16, 12
BLINK = 1.0
REPEAT_AFTER, REPEAT_EVERY = 0.45, 0.04

_REPEATING = (pygame.KSCAN_BACKSPACE, pygame.KSCAN_DELETE, pygame.KSCAN_LEFT, pygame.KSCAN_RIGHT)
_SCREEN_KEYS = (
    *ENTER,
    pygame.KSCAN_TAB,
    pygame.KSCAN_ESCAPE,
    pygame.KSCAN_UP,
    pygame.KSCAN_DOWN,
    pygame.KSCAN_PAGEUP,
    pygame.KSCAN_PAGEDOWN,
    *range(pygame.KSCAN_F1, pygame.KSCAN_F12 + 1),
)


class TextField:
    """`changed` is called after each edit. Enter calls `enter`, or else moves on as Tab does."""

    def __init__(
        self,
        id_: Hashable,
        text: str = "",
        *,
        limit: int = 200,
        secret: bool = False,
        changed: Deed | None = None,
        enter: Deed | None = None,
    ) -> None:
        self.id, self.limit, self.secret = id_, limit, secret
        self.changed, self.enter = changed, enter
        self._held: int | None = None
        self._repeat_in = self._idle = self._shift = 0.0
        self.text = text

    @property
    def text(self) -> str:
        return self._text

    @text.setter
    def text(self, text: str) -> None:
        self._text = text[: self.limit]
        self.caret = len(self._text)

    def insert(self, typed: str) -> None:
        spaced = (" " if each.isspace() else each for each in unicodedata.normalize("NFC", typed))
        # The font cannot draw what lies beyond the basic plane.
        kept = "".join(each for each in spaced if each.isprintable() and ord(each) <= 0xFFFF)
        self._replace(self.caret, self.caret, kept[: self.limit - len(self._text)])

    def key(self, event: pygame.Event) -> None:
        scancode, modifiers = event.scancode, getattr(event, "mod", 0)
        # Windows reports AltGr as Ctrl with Alt.
        command = modifiers & (pygame.KMOD_CTRL | pygame.KMOD_GUI) and not modifiers & pygame.KMOD_ALT
        self._held, self._repeat_in = scancode if scancode in _REPEATING else None, REPEAT_AFTER
        if (command and scancode == pygame.KSCAN_V) or (
            modifiers & pygame.KMOD_SHIFT and scancode == pygame.KSCAN_INSERT
        ):
            with suppress(pygame.error, UnicodeError):
                self.insert(pygame.scrap.get_text().strip()[: 4 * self.limit])
        elif command and scancode == pygame.KSCAN_BACKSPACE:
            self._held = None
            self._replace(self._text[: self.caret].rstrip().rfind(" ") + 1, self.caret, "")
        else:
            self._edit(scancode)

    def let_go(self) -> None:
        self._held = None

    def update(self, seconds: float) -> None:
        """Keys are repeated here, because pygame's own repeat would reach every screen."""
        self._idle += seconds
        self._repeat_in -= seconds
        if self._held is not None and self._repeat_in <= 0:
            self._repeat_in = REPEAT_EVERY
            self._edit(self._held)

    def _edit(self, scancode: int) -> None:
        before, after = max(0, self.caret - 1), min(len(self._text), self.caret + 1)
        moves = {
            pygame.KSCAN_LEFT: before,
            pygame.KSCAN_RIGHT: after,
            pygame.KSCAN_HOME: 0,
            pygame.KSCAN_END: len(self._text),
        }
        if scancode == pygame.KSCAN_BACKSPACE:
            self._replace(before, self.caret, "")
        elif scancode == pygame.KSCAN_DELETE:
            self._replace(self.caret, after, "")
        elif scancode in moves:
            self.caret, self._idle = moves[scancode], 0.0

    def _replace(self, start: int, end: int, new: str) -> None:
        old, self._text = self._text, self._text[:start] + new + self._text[end:]
        self.caret, self._idle = start + len(new), 0.0
        if self.changed and self._text != old:
            self.changed()

    def paint(self, ui: Ui, rect: FRect, hint: str = "") -> None:
        """`hint` is shown while the field is empty."""
        ui.area(self.id, rect, lambda: None)
        canvas, focused = ui.canvas, ui.focus == self.id
        canvas.box(rect, theme.WELL, 7)
        canvas.box(rect, theme.BLUE if focused else theme.EDGE, 7, outline=2 if focused else 1)
        inner = rect.inflate(-2 * PADDING, -4)
        shown = "•" * len(self._text) if self.secret else self._text
        caret = canvas.measure(shown[: self.caret], SIZE)
        spare = max(0.0, canvas.measure(shown, SIZE) - inner.w)
        self._shift = min(max(self._shift, caret - inner.w), caret, spare)
        with canvas.clipped(inner.inflate(4, 0)):
            if shown:
                canvas.text(shown, (inner.x - self._shift, inner.centery), SIZE)
            else:
                canvas.text(hint, (inner.x + 3, inner.centery), SIZE - 2, theme.QUIET, fit=inner.w - 3)
            if focused and self._idle % BLINK < BLINK / 2:
                x = inner.x + caret - self._shift
                canvas.line([(x, inner.centery - 10), (x, inner.centery + 10)], theme.WHITE, 1.5)


class TypingScreen(Screen):
    """Put each field in `fields`, and paint it in `paint`.

    Text input is on only while a field has the focus, since the cab reads keys by position. It goes off
    before any key or click that may lead elsewhere, and the next picture of this screen turns it on again.
    A screen that leaves by itself, as when time runs out, calls `stop_typing` first.
    """

    def __init__(self, go: Navigator) -> None:
        super().__init__(go)
        self.fields: list[TextField] = []
        self._typing = False

    @property
    def field(self) -> TextField | None:
        """The one that has the focus."""
        return next((each for each in self.fields if each.id == self.ui.focus), None)

    def handle(self, event: pygame.Event) -> None:
        field = self.field
        if field and event.type == pygame.TEXTINPUT:
            field.insert(event.text)
        elif field and event.type == pygame.KEYDOWN and event.scancode not in _SCREEN_KEYS:
            self.notice = None
            field.key(event)
        else:
            if field and event.type in (pygame.KEYUP, pygame.WINDOWFOCUSLOST):
                field.let_go()
            if event.type in (pygame.KEYDOWN, pygame.MOUSEBUTTONDOWN):
                self.stop_typing()
            super().handle(event)

    def key(self, event: pygame.Event) -> None:
        field = self.field
        if not field or event.scancode not in ENTER:
            super().key(event)
        elif field.enter:
            field.enter()
        else:
            self.ui.navigate(pygame.Event(pygame.KEYDOWN, scancode=pygame.KSCAN_TAB))

    def update(self, seconds: float) -> None:
        if field := self.field:
            field.update(seconds)

    def draw(self, canvas: Canvas) -> None:
        super().draw(canvas)
        field = self.field
        if not field or all(control.id != field.id for control in self.ui.controls):
            self.stop_typing()
        elif not self._typing and pygame.display.get_init():
            self._typing = True
            pygame.key.start_text_input()

    def stop_typing(self) -> None:
        for field in self.fields:
            field.let_go()
        if self._typing:
            self._typing = False
            pygame.key.stop_text_input()
