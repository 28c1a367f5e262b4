"""What every screen has in common."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

import pygame
from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.widgets import Deed, Ui

if TYPE_CHECKING:
    from trainer.scenario.attempt import Attempt
    from trainer.scenario.debrief import Debrief, Mode
    from trainer.scenario.lessons import Lesson
    from trainer.scenario.playback import Playback
    from trainer.window.cab.joystick import Joysticks
    from trainer.window.course import Part
    from trainer.window.sound import Speaker


class Navigator(Protocol):
    """Where a screen can lead. Screens never import one another."""

    speaker: Speaker
    joysticks: Joysticks

    def show(self, screen: Screen) -> None: ...
    def home(self) -> None: ...
    def choose_lesson(self, name: str) -> None: ...
    def examine(self, part: Part) -> None: ...
    def drive(self, lesson: Lesson, mode: Mode, seed: int | None = None) -> None: ...
    def repeat(self, lesson: Lesson, mode: Mode, debrief: Debrief) -> None: ...
    def drive_exam(self, attempt: Attempt, then: Callable[[Debrief], None]) -> None: ...
    def resume(self, playback: Playback, at: float, leave: Deed) -> None: ...
    def instruct(self, attempt: Attempt) -> None: ...
    def watch(self, playback: Playback, at: float, leave: Deed) -> None: ...
    def review(self, entry: str) -> None: ...
    def open(self, place: str) -> None: ...
    def choose_language(self, code: str) -> None: ...
    def choose_mode(self, mode: Mode) -> None: ...
    def toggle_full_screen(self) -> None: ...
    def quit(self) -> None: ...


@dataclass(frozen=True)
class Notice:
    words: str
    good: bool = False


class Screen:
    # Whether `paint` covers the whole canvas.
    opaque = False

    def __init__(self, go: Navigator) -> None:
        self.go = go
        self.ui = Ui()
        self.notice: Notice | None = None

    def handle(self, event: pygame.Event) -> None:
        if event.type in (pygame.KEYDOWN, pygame.MOUSEBUTTONDOWN):
            self.notice = None
        if event.type == pygame.KEYDOWN:
            self.key(event)
        else:
            self.ui.handle(event)

    def key(self, event: pygame.Event) -> None:
        if event.scancode == pygame.KSCAN_ESCAPE:
            self.back()
        else:
            self.ui.navigate(event)

    def worked(self, control: str, value: int) -> None:
        """A joystick or a pedal has worked one of the cab's controls."""

    def back(self) -> None:
        self.go.home()

    def update(self, seconds: float) -> None:
        """Real time has passed."""

    def may_close(self) -> bool:
        """Asked as the user tries to close the window."""
        return True

    def close(self) -> None:
        """The window is closing."""

    def draw(self, canvas: Canvas) -> None:
        self.ui.begin(canvas)
        if not self.opaque:
            canvas.box(canvas.area, theme.BACKGROUND)
        self.paint(canvas)
        if self.notice:
            self._paint_notice(canvas, self.notice)

    def paint(self, canvas: Canvas) -> None:
        raise NotImplementedError

    def _paint_notice(self, canvas: Canvas, notice: Notice) -> None:
        self.ui.spoil()
        width = 860
        box = FRect(0, 0, width + 32, canvas.height_of(notice.words, width, 13) + 22)
        box.midbottom = (canvas.area.centerx, canvas.area.bottom - 76)
        canvas.box(box, theme.WELL, 8)
        canvas.box(box, theme.GREEN if notice.good else theme.RED, 8, outline=1.5)
        canvas.paragraph(notice.words, (box.x + 16, box.y + 12), width, 13)
