"""Opening the window, and its loop."""

import gc
from collections.abc import Callable
from contextlib import suppress

import pygame

from trainer.content.language import LANGUAGES, set_language, system_language
from trainer.content.problems import InputError
from trainer.records import database, settings
from trainer.window import classroom
from trainer.window.app import App
from trainer.window.canvas import HEIGHT, WIDTH, Canvas
from trainer.window.sound import Speaker

FRAMES_PER_SECOND = 60
# Seconds. A window that waited longer for locked records would be taken for hung.
PATIENCE = 5
SMALLEST_WINDOW = (960, 540)
_INVISIBLE_DRIVERS = ("offscreen", "dummy", "evdev")


def run(language: str | None, first: Callable[[App], None] | None = None) -> bool:
    """`first` may lead on from the first screen."""
    try:
        pygame.display.init()
    except pygame.error:
        return False
    try:
        if pygame.display.get_driver() in _INVISIBLE_DRIVERS:
            return False
        database.PATIENCE = PATIENCE
        window, app = start(language)
        if first:
            first(app)
        classroom.sync()
        _loop(window, app)
        return True
    finally:
        pygame.display.quit()
        classroom.finish()


def start(language: str | None) -> tuple[pygame.Window, App]:
    """As far as the first picture."""
    with suppress(InputError):  # the first screen says what is wrong with the records
        language = language or settings.setting("language")
    set_language(language if language in LANGUAGES else system_language())
    desktop = pygame.display.get_desktop_sizes()[0]
    share = 0.88 * min(desktop[0] / WIDTH, desktop[1] / HEIGHT)
    window = pygame.Window("Metro Trainer", (round(WIDTH * share), round(HEIGHT * share)), resizable=True)
    window.minimum_size = SMALLEST_WINDOW
    # Keys are read by position, so an input method has nothing to compose.
    pygame.key.stop_text_input()
    with suppress(pygame.error):
        pygame.joystick.init()
    app = App(Speaker.open())
    app.frame(window.get_surface(), 0)
    window.flip()
    return window, app


def settle() -> None:
    """As a screen opens. What is loaded by now is set aside, or sweeping it for garbage would drop frames."""
    gc.unfreeze()
    gc.collect()
    gc.freeze()


def frame(app: App, surface: pygame.Surface, seconds: float) -> None:
    """An error that nobody foresaw ends the screen, and not the program."""
    try:
        app.frame(surface, seconds)
    except Exception as error:
        from trainer.window.rescue import rescue

        rescue(app, error)
        surface.set_clip(None)
        # If even this fails, the program ends, with the run and the log already saved.
        app.screen.draw(Canvas(surface))


def _loop(window: pygame.Window, app: App) -> None:
    clock, full_screen, screen = pygame.Clock(), False, app.screen
    while app.running:
        if app.full_screen != full_screen:
            full_screen = app.full_screen
            with suppress(pygame.error):  # not every desktop allows it
                window.set_fullscreen(desktop=True) if full_screen else window.set_windowed()
        if app.screen is not screen:
            screen = app.screen
            if screen.opaque:
                settle()
            clock.tick()
        seconds = clock.tick(FRAMES_PER_SECOND) / 1000
        pygame.event.pump()  # a resize replaces the surface
        frame(app, window.get_surface(), seconds)
        window.flip()
