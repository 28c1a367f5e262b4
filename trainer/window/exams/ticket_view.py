"""A screen with a ticket's numbers down the side and one of its questions beside them."""

from collections.abc import Sequence
from functools import partial

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.exams.page import PAGING, Buttons, Column, paint_buttons
from trainer.window.screen import Navigator
from trainer.window.text_field import TypingScreen
from trainer.window.widgets import Scroll, top_bar

SIDE, MARGIN, ACROSS = 250, 24, 5
WIDEST = 1000
_STEPS = {pygame.KSCAN_LEFT: -1, pygame.KSCAN_F7: -1, pygame.KSCAN_RIGHT: 1, pygame.KSCAN_F8: 1}

# The fill of a question's tile, and the mark in its corner.
Tile = tuple[theme.Colour, str]


def keys() -> str:
    return _("1–9, or ↑ ↓ and Enter: choose") + "\n" + _("← →: other questions")


class TicketView(TypingScreen):
    def __init__(self, go: Navigator, title: str, aside: str, count: int) -> None:
        super().__init__(go)
        self._title, self._aside, self.count = title, aside, count
        self.position, self.time = 0, 0.0
        self._scroll, self._side = Scroll(), Scroll()

    def tiles(self) -> Sequence[Tile]:
        raise NotImplementedError

    def above_tiles(self, column: Column) -> None:
        raise NotImplementedError

    def below_tiles(self, column: Column) -> None:
        raise NotImplementedError

    def fill(self, column: Column) -> None:
        raise NotImplementedError

    def buttons(self) -> Buttons:
        raise NotImplementedError

    def turn_to(self, position: int) -> None:
        self.position, self.time, self._scroll.offset = position % self.count, 0.0, 0.0

    def step(self, by: int) -> None:
        self.turn_to(self.position + by)

    def key(self, event: pygame.Event) -> None:
        if event.scancode in PAGING:
            self._scroll.key(event.scancode)
        elif event.scancode in _STEPS:
            self.step(_STEPS[event.scancode])
        else:
            super().key(event)

    def update(self, seconds: float) -> None:
        super().update(seconds)
        self.time += seconds

    def paint(self, canvas: Canvas) -> None:
        top_bar(canvas, self._title, self._aside)
        area, left = canvas.area, SIDE + 2 * MARGIN
        main = FRect(left, 58, min(WIDEST, area.w - left - MARGIN), area.h - 130)
        with self.ui.scrolling(self._scroll, main) as top:
            column = Column(self.ui, main.x, top, main.w)
            self.fill(column)
            self._scroll.height = column.y - top
        if self._scroll.offset + main.h < self._scroll.height - 10:
            canvas.text("▾ PgDn", (main.right, main.bottom + 7), 11, theme.AMBER, anchor="midright")
        paint_buttons(self.ui, self.buttons(), FRect(main.x, area.h - 56, main.w, 40))
        canvas.box(FRect(0, 39, SIDE + MARGIN, area.h - 39), theme.PANEL)
        with self.ui.scrolling(self._side, FRect(16, 58, SIDE - 8, area.h - 70)) as top:
            side = Column(self.ui, 16, top, SIDE - 8)
            self.above_tiles(side)
            self._paint_tiles(side)
            self.below_tiles(side)
            self._side.height = side.y - top

    def _paint_tiles(self, side: Column) -> None:
        canvas, pitch = side.canvas, (side.width + 6) / ACROSS
        for position, (fill, mark) in enumerate(self.tiles()):
            rect = FRect(side.x + position % ACROSS * pitch, side.y + position // ACROSS * 42, pitch - 6, 36)
            self.ui.tile(("number", position), rect, partial(self.turn_to, position), fill, focusable=False)
            canvas.text(str(position + 1), rect.center, 14, anchor="center")
            canvas.text(mark, (rect.right - 2, rect.y + 1), 12, theme.AMBER, anchor="topright")
            if position == self.position:
                canvas.box(rect, theme.WHITE, 7, outline=2)
        side.y += -(-len(self.tiles()) // ACROSS) * 42 + 8
