"""Buttons, focus and scrolling. A screen declares its controls anew each time it is drawn."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

import pygame
from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas, Point

ENTER = (pygame.KSCAN_RETURN, pygame.KSCAN_KP_ENTER)
TOP_BAR = 38

Deed = Callable[[], object]


@dataclass
class Control:
    id: Hashable
    rect: FRect
    clickable: FRect
    press: Deed
    release: Deed | None
    focusable: bool
    drag: Deed | None = None


@dataclass
class Scroll:
    offset: float = 0.0
    height: float = 0.0
    window: FRect | None = None

    def move(self, by: float) -> None:
        # Rounded, since the height is measured anew at each offset and would make the end of a list tremble.
        end = round(self.height - (self.window.h if self.window else 0), 2)
        self.offset = max(0.0, min(self.offset + by, end))

    def key(self, scancode: int) -> bool:
        page = self.window.h * 0.85 if self.window else 0
        steps = {
            pygame.KSCAN_UP: -48,
            pygame.KSCAN_DOWN: 48,
            pygame.KSCAN_PAGEUP: -page,
            pygame.KSCAN_PAGEDOWN: page,
        }
        self.move(steps.get(scancode, 0))
        return scancode in steps


class _Part(NamedTuple):
    state: object
    controls: list[Control]
    scrolls: list[Scroll]


class Ui:
    """The controls of one screen."""

    canvas: Canvas

    def __init__(self) -> None:
        self.controls: list[Control] = []
        self.focus: Hashable = None
        self._scrolls: list[Scroll] = []
        self._pointer: Point = (-1, -1)
        self._held: Control | None = None
        self._scale = 1.0
        self._focus_moved = False
        self._parts: dict[str, _Part] = {}

    def begin(self, canvas: Canvas) -> None:
        self.canvas, self._scale = canvas, canvas.scale
        self.controls, self._scrolls = [], []
        if not canvas.intact:
            self.spoil()

    def part(self, name: str, rect: FRect, state: object, paint: Deed) -> None:
        """Paint all of `rect`, unless the last frame left it there. `state` is all that it depends on."""
        state = (state, tuple(rect), rect.collidepoint(self._pointer) and self._pointer)
        kept = self._parts.get(name)
        if kept and kept.state == state:
            self.controls += kept.controls
            self._scrolls += kept.scrolls
            return
        controls, scrolls = len(self.controls), len(self._scrolls)
        with self.canvas.clipped(rect):
            paint()
        self._parts[name] = _Part(state, self.controls[controls:], self._scrolls[scrolls:])

    def spoil(self) -> None:
        """Something has been painted over the parts."""
        self._parts.clear()

    def handle(self, event: pygame.Event) -> None:
        """The mouse. Keys go through `navigate`, so that a screen can keep some for itself."""
        if event.type in (pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN):
            self._pointer = (event.pos[0] / self._scale, event.pos[1] / self._scale)
        if event.type == pygame.MOUSEBUTTONDOWN and event.button == pygame.BUTTON_LEFT:
            self.let_go()
            under = (each for each in reversed(self.controls) if each.clickable.collidepoint(self._pointer))
            if control := next(under, None):
                self._held = control
                self.focus = control.id if control.focusable else self.focus
                control.press()
        elif event.type == pygame.MOUSEBUTTONUP and event.button == pygame.BUTTON_LEFT:
            self.let_go()
        elif event.type == pygame.MOUSEMOTION and self._held and self._held.drag:
            self._held.drag()
        elif event.type == pygame.MOUSEWHEEL:
            for scroll in self._scrolls:
                if scroll.window and scroll.window.collidepoint(self._pointer):
                    scroll.move(-48 * event.y)

    def let_go(self) -> None:
        held, self._held = self._held, None
        if held and held.release:
            held.release()

    def navigate(self, event: pygame.Event) -> None:
        order = [control for control in self.controls if control.focusable]
        if not order:
            return
        index = next((i for i, control in enumerate(order) if control.id == self.focus), 0)
        backward = event.scancode == pygame.KSCAN_TAB and getattr(event, "mod", 0) & pygame.KMOD_SHIFT
        if event.scancode in (*ENTER, pygame.KSCAN_SPACE):
            order[index].press()
        elif backward or event.scancode in (pygame.KSCAN_UP, pygame.KSCAN_LEFT):
            self.move_focus(order[index - 1].id)
        elif event.scancode in (pygame.KSCAN_TAB, pygame.KSCAN_DOWN, pygame.KSCAN_RIGHT):
            self.move_focus(order[(index + 1) % len(order)].id)

    def move_focus(self, id_: Hashable) -> None:
        """It is scrolled into sight."""
        self.focus, self._focus_moved = id_, True

    def area(
        self, id_: Hashable, rect: FRect, press: Deed, release: Deed | None = None, focusable: bool = True
    ) -> bool:
        """Make a place pressable. Whether the pointer is over it."""
        clickable = rect.clip(self.canvas.visible)
        self.controls.append(Control(id_, rect, clickable, press, release, focusable))
        if focusable and self.focus is None:
            self.focus = id_
        return clickable.collidepoint(self._pointer)

    def slider(self, id_: Hashable, rect: FRect, move: Callable[[float], object]) -> None:
        """`move` is told the share of the way across that the mouse presses or drags."""

        def follow() -> None:
            move(min(1.0, max(0.0, (self._pointer[0] - rect.x) / rect.w)))

        self.controls.append(Control(id_, rect, rect.clip(self.canvas.visible), follow, None, False, follow))

    def tile(
        self,
        id_: Hashable,
        rect: FRect,
        press: Deed,
        fill: theme.Colour = theme.RAISED,
        focusable: bool = True,
    ) -> None:
        hovered = self.area(id_, rect, press, focusable=focusable)
        if rect.colliderect(self.canvas.visible):
            self.canvas.box(rect, theme.mix(fill, theme.WHITE, 0.07) if hovered else fill, 7)
            if focusable and self.focus == id_:
                self.canvas.box(rect, theme.WHITE if fill == theme.BUTTON else theme.BLUE, 7, outline=2)

    def button(
        self, label: str, rect: FRect, press: Deed, main: bool = False, focusable: bool = True
    ) -> None:
        self.tile(label, rect, press, theme.BUTTON if main else theme.RAISED, focusable)
        self.canvas.text(
            label, rect.center, 14, theme.TEXT, "bold" if main else "plain", "center", rect.w - 14
        )

    @contextmanager
    def scrolling(self, scroll: Scroll, rect: FRect) -> Iterator[float]:
        """Yields where the content begins. The caller sets `scroll.height`."""
        scroll.window, first = rect, len(self.controls)
        scroll.move(0)
        self._scrolls.append(scroll)
        with self.canvas.clipped(rect):
            yield rect.top - scroll.offset
        for control in self.controls[first:]:
            if self._focus_moved and control.id == self.focus:
                self._focus_moved = False
                scroll.move(min(0, control.rect.top - rect.top) + max(0, control.rect.bottom - rect.bottom))
        if scroll.height > rect.h + 1:
            share = rect.h / scroll.height
            thumb = FRect(rect.right + 3, rect.top + scroll.offset * share, 4, max(8, rect.h * share))
            self.canvas.box(thumb, theme.EDGE, 2)


def key_cap(canvas: Canvas, name: str, at: Point, anchor: str = "center") -> FRect:
    rect = FRect(0, 0, max(19, canvas.measure(name, 10.5) + 10), 17)
    setattr(rect, anchor, at)
    canvas.box(rect, theme.DESK, 4)
    canvas.box(rect, theme.EDGE, 4, outline=1)
    canvas.text(name, rect.center, 10.5, theme.QUIET, anchor="center")
    return rect


def progress_bar(canvas: Canvas, rect: FRect, share: float, colour: theme.Colour = theme.BLUE) -> None:
    canvas.box(rect, theme.RAISED, rect.h / 2)
    if share > 0:
        canvas.box(FRect(rect.topleft, (max(rect.h, rect.w * min(1, share)), rect.h)), colour, rect.h / 2)


def top_bar(canvas: Canvas, title: str, aside: str = "") -> None:
    bar = FRect(0, 0, canvas.area.w, TOP_BAR)
    canvas.box(bar, theme.PANEL)
    canvas.line([bar.bottomleft, bar.bottomright], theme.EDGE)
    taken = canvas.text(aside, (bar.right - 16, bar.centery), 12.5, theme.QUIET, anchor="midright")
    canvas.text(title, (16, bar.centery), 16, weight="bold", fit=taken.left - 32)
