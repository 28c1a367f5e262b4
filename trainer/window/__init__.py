"""The trainee's window. Importing this module does not load pygame; calling it does."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from trainer.content.language import _
from trainer.content.problems import InputError, Problem

if TYPE_CHECKING:
    from trainer.scenario.lessons import Lesson
    from trainer.scenario.playback import Playback

os.environ.setdefault("PYGAME_HIDE_SUPPORT_PROMPT", "1")
# Without this, Windows stretches and blurs the window at 125% scaling.
os.environ.setdefault("SDL_WINDOWS_DPI_AWARENESS", "permonitorv2")


def open_window(language: str | None, lesson: Lesson | None = None) -> bool:
    """Run until the window is closed. False if there is no display to open it on."""
    require_pygame_ce()
    from trainer.window import loop

    return loop.run(language, (lambda app: app.brief(lesson)) if lesson else None)


def watch(language: str | None, playback: Playback) -> bool:
    """As `open_window`, on a run that plays by itself."""
    require_pygame_ce()
    from trainer.window import loop

    return loop.run(language, lambda app: app.watch(playback, 0, app.home))


def screenshot(
    lesson: Lesson, seed: int, mistake: str | None, at: float, size: tuple[int, int], out: Path
) -> None:
    require_pygame_ce()
    from trainer.window import picture

    picture.take(lesson, seed, mistake, at, size, out)


def require_pygame_ce() -> None:
    try:
        import pygame
    except ImportError:
        sound = False
    else:
        sound = bool(getattr(pygame, "IS_CE", False))
    if not sound:
        remedy = "pip uninstall -y pygame pygame-ce; pip install pygame-ce"
        message = _("The window needs pygame-ce, which is missing or overwritten by pygame. Run: {remedy}")
        raise InputError(Problem("pygame", None, message.format(remedy=remedy)))
