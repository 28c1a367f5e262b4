"""A column of text, rows and fields that scrolls, above a row of buttons."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.lettering import Weight
from trainer.window.screen import Navigator
from trainer.window.text_field import TextField, TypingScreen
from trainer.window.widgets import Deed, Scroll, Ui, top_bar

Buttons = Sequence[tuple[str, Deed]]
PAGING = (pygame.KSCAN_PAGEUP, pygame.KSCAN_PAGEDOWN)
IDLE = 180


class Column:
    """Each call draws below the last."""

    def __init__(self, ui: Ui, x: float, y: float, width: float) -> None:
        self.ui, self.canvas = ui, ui.canvas
        self.x, self.y, self.width = x, y, width

    def take(self, height: float, gap: float = 6) -> FRect:
        rect = FRect(self.x, self.y, self.width, height)
        self.y += height + gap
        return rect

    def say(
        self, words: str, size: float = 15, colour: theme.Colour = theme.TEXT, weight: Weight = "plain"
    ) -> None:
        if words:
            self.y = self.canvas.paragraph(words, (self.x, self.y), self.width, size, colour, weight) + 8

    def label(self, words: str) -> None:
        self.y += 6
        self.say(words, 13, theme.QUIET)
        self.y -= 4

    def entry(self, label: str, field: TextField) -> None:
        self.label(label)
        field.paint(self.ui, self.take(38))

    def row(
        self,
        id_: Hashable,
        words: str,
        aside: str,
        press: Deed,
        colour: theme.Colour = theme.QUIET,
        chosen: bool | None = None,
    ) -> None:
        """With `chosen`, it has a box to tick."""
        left = 16 if chosen is None else 42
        room = self.width - left - 32 - self.canvas.measure(aside, 13.5)
        rect = self.take(self.canvas.height_of(words, room, 15) + 20)
        self.ui.tile(id_, rect, press, theme.DEEP_BLUE if chosen else theme.RAISED)
        if rect.colliderect(self.canvas.visible):
            self.canvas.paragraph(words, (rect.x + left, rect.y + 11), room, 15)
            self.canvas.text(aside, (rect.right - 16, rect.centery), 13.5, colour, anchor="midright")
            if chosen is not None:
                tick_box(self.canvas, (rect.x + 22, rect.centery), "✓" if chosen else "")

    def choice(
        self, label: str, options: Mapping[str, str], chosen: str, choose: Callable[[str], object]
    ) -> None:
        self.label(label)
        for value, words in options.items():
            self.row((label, value), words, "", partial(choose, value), chosen=value == chosen)


def tick_box(canvas: Canvas, centre: tuple[float, float], mark: str) -> None:
    box = FRect(0, 0, 20, 20)
    box.center = centre
    canvas.box(box, theme.TEXT, 4, outline=0 if mark else 1.5)
    canvas.text(mark, centre, 14, theme.BLACK, "bold", "center")


def paint_buttons(ui: Ui, buttons: Buttons, rect: FRect, main: int | None = 0) -> None:
    widths = [max(130, ui.canvas.measure(label, 14, "bold") + 36) for label, _press in buttons]
    share, x = min(1.0, (rect.w - 10 * (len(widths) - 1)) / sum(widths)), rect.x
    for index, ((label, press), width) in enumerate(zip(buttons, widths, strict=True)):
        ui.button(label, FRect(x, rect.y, width * share, rect.h), press, main=index == main)
        x += width * share + 10


class Page(TypingScreen):
    """One with `sign_out` calls it when left alone, since the next person sits at the same PC."""

    width: float = 860
    sign_out: Deed | None = None
    _idle = 0.0

    def __init__(self, go: Navigator, title: str, leave: Deed, aside: str = "") -> None:
        super().__init__(go)
        self.title, self.aside, self.leave = title, aside, leave
        self.scroll = Scroll()

    def fill(self, column: Column) -> None:
        raise NotImplementedError

    def buttons(self) -> Buttons:
        """The first is the main one. «Back» is added."""
        return []

    def back(self) -> None:
        self.leave()

    def handle(self, event: pygame.Event) -> None:
        if event.type in (pygame.KEYDOWN, pygame.MOUSEBUTTONDOWN, pygame.MOUSEWHEEL):
            self._idle = 0.0
        super().handle(event)

    def update(self, seconds: float) -> None:
        super().update(seconds)
        self._idle += seconds
        if self.sign_out and self._idle > IDLE:
            self.stop_typing()
            self.sign_out()

    def lead_to(self, page: "Page") -> None:
        """It is behind the same PIN or password."""
        page.sign_out = self.sign_out
        self.go.show(page)

    def key(self, event: pygame.Event) -> None:
        if event.scancode in PAGING:
            self.scroll.key(event.scancode)
        else:
            super().key(event)

    def add_field(
        self, id_: str, text: str = "", secret: bool = False, enter: Deed | None = None
    ) -> TextField:
        self.fields.append(TextField(id_, text, secret=secret, enter=enter))
        return self.fields[-1]

    def paint(self, canvas: Canvas) -> None:
        top_bar(canvas, self.title, self.aside)
        left, bottom = canvas.area.centerx - self.width / 2, canvas.area.bottom
        with self.ui.scrolling(self.scroll, FRect(left, 62, self.width, bottom - 138)) as top:
            column = Column(self.ui, left, top, self.width)
            self.fill(column)
            self.scroll.height = column.y - top
        buttons = self.buttons()
        row = FRect(left, bottom - 60, self.width, 40)
        paint_buttons(self.ui, [*buttons, (_("Back"), self.back)], row, 0 if buttons else None)


class Form(Page):
    """Some words, some fields, and one deed that takes what was typed. With no fields it asks to confirm."""

    width = 560

    def __init__(
        self,
        go: Navigator,
        title: str,
        leave: Deed,
        words: str,
        deed: tuple[str, Callable[..., object]],
        labels: Sequence[str] = (),
        secret: Sequence[str] = (),
    ) -> None:
        super().__init__(go, title, leave)
        self._words, self._deed = words, deed
        for label in (*labels, *secret):
            self.add_field(label, secret=label in secret)
        if self.fields:
            self.fields[-1].enter = self._submit
        else:
            self.ui.focus = _("Back")

    def fill(self, column: Column) -> None:
        column.say(self._words)
        for field in self.fields:
            column.entry(str(field.id), field)

    def buttons(self) -> Buttons:
        return [(self._deed[0], self._submit)]

    def _submit(self) -> None:
        typed = [field.text for field in self.fields]
        for field in reversed(self.fields):
            if field.secret:
                field.text, self.ui.focus = "", field.id
        self._deed[1](*typed)
