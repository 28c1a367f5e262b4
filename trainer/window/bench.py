"""Timing the window: its frames on a run through a busy station, and its first screen."""

import os
import subprocess
import sys
from collections.abc import Callable
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

import pygame

from trainer.content.language import language
from trainer.scenario.lessons import Lesson
from trainer.window import loop
from trainer.window.app import App
from trainer.window.desk.screen import DeskScreen
from trainer.window.screens.cab import CabScreen
from trainer.window.sound import Speaker

SIZE = (1920, 1080)
STARTS = 5
SILENT = {"SDL_VIDEODRIVER": "dummy", "SDL_AUDIODRIVER": "dummy"}
_FIRST_SCREEN = """
import trainer.cli, trainer.window, pygame
from trainer.window import loop
pygame.display.init()
loop.start({language!r})
print("drawn", flush=True)
"""


def frame_times(lesson: Lesson, seconds: float, clock: Callable[[], float] = perf_counter) -> list[float]:
    """Each frame of a learn-mode run at 60 a second, with the model at the controls and the sound on."""
    pygame.display.init()
    surface, app = pygame.Surface(SIZE, depth=32), App(Speaker.open())
    app.drive(lesson, "learn", seed=0)
    screen, times, step = app.screen, list[float](), -1
    assert isinstance(screen, CabScreen | DeskScreen)
    do = screen.hands.do if isinstance(screen, CabScreen) else screen.attempt.act
    attempt = screen.attempt
    app.frame(surface, 0)
    loop.settle()
    while attempt.railway.time < seconds and not attempt.over:
        # The model stands in for the trainee, whose thinking costs the program nothing.
        due = attempt.model.plan().actions if step != (step := attempt.railway.steps) else []
        began = clock()
        for action in due:
            do(*action)
        app.frame(surface, 1 / loop.FRAMES_PER_SECOND)
        times.append(clock() - began)
    if isinstance(screen, CabScreen):
        screen.sounds.hush()
    return times


def start_time() -> float:
    """From launching Python to the first picture; the median of a few."""
    command, times = [sys.executable, "-c", _FIRST_SCREEN.format(language=language())], []
    with TemporaryDirectory() as cache:
        # An installed program has its bytecode compiled already; the first start does that here.
        environment = os.environ | SILENT | {"PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}
        for _start in range(1 + STARTS):
            began = perf_counter()
            with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE) as process:
                if not process.stdout or not process.stdout.readline():
                    raise subprocess.CalledProcessError(process.wait(), command)
                times.append(perf_counter() - began)
    return median(times[1:])
