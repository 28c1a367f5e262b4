"""A picture of the window at a moment of the model's run. It needs no display and stores nothing."""

import io
from pathlib import Path
from typing import cast

import pygame

from trainer.content.files import writing
from trainer.content.language import _
from trainer.content.problems import InputError, Problem
from trainer.scenario import model_run
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import Lesson
from trainer.window.canvas import Canvas
from trainer.window.screen import Navigator, Screen
from trainer.window.screens import seats
from trainer.window.screens.debrief import DebriefScreen
from trainer.window.sound import Speaker

_KINDS = (".png", ".jpg", ".jpeg", ".bmp")


class _Nowhere:
    speaker = Speaker()

    def __getattr__(self, _name: str) -> object:
        return lambda *_arguments: None


def take(lesson: Lesson, seed: int, mistake: str | None, at: float, size: tuple[int, int], out: Path) -> None:
    if out.suffix.lower() not in _KINDS:
        raise InputError(Problem(str(out), None, _("A picture's name must end in .png or .jpg.")))
    attempt = Attempt(lesson, seed, mistake, mode="learn" if lesson.spec.guided else "practice")
    go = cast(Navigator, _Nowhere())
    model_run.drive(attempt, until=at)
    screen: Screen
    if attempt.over and at > attempt.railway.time:
        screen = debrief = DebriefScreen(go, attempt.finish(), lesson)
        debrief.develop()
    else:
        screen = seats.playing(go, attempt, lambda _ended: None)
    surface, encoded = pygame.Surface(size, depth=32), io.BytesIO()
    screen.draw(Canvas(surface))
    pygame.image.save(surface, encoded, out.suffix.lower())
    with writing(out):
        out.write_bytes(encoded.getvalue())
