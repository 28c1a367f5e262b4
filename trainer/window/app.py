"""The window's loop, and the way from screen to screen."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from random import randrange

import pygame

from trainer.content.language import LANGUAGES, set_language
from trainer.content.problems import InputError
from trainer.records import attempts, progress, settings
from trainer.scenario.attempt import Attempt
from trainer.scenario.debrief import Debrief, Mode
from trainer.scenario.lessons import Lesson
from trainer.scenario.model_run import beside_model
from trainer.window.canvas import HEIGHT, WIDTH, Canvas
from trainer.window.course import Part
from trainer.window.screen import Notice, Screen
from trainer.window.screens.briefing import BriefingScreen
from trainer.window.screens.cab import CabScreen
from trainer.window.screens.debrief import DebriefScreen
from trainer.window.screens.history import HistoryScreen
from trainer.window.screens.home import HomeScreen
from trainer.window.sound import Speaker

FRAMES_PER_SECOND = 60
# After a stall the simulation waits for the trainee, who could not act during it.
LONGEST_FRAME = 0.25
VARIANTS = 10_000
SMALLEST_WINDOW = (960, 540)
_INVISIBLE_DRIVERS = ("offscreen", "dummy", "evdev")


class App:
    def __init__(self, speaker: Speaker | None = None) -> None:
        self.running = True
        self.speaker = speaker or Speaker()
        self._last_lesson: str | None = None
        self._exam: Part | None = None
        self.screen: Screen = HomeScreen(self)

    def frame(self, surface: pygame.Surface, seconds: float) -> Canvas:
        self.update(surface, seconds)
        canvas = Canvas(surface)
        self.screen.draw(canvas)
        return canvas

    def update(self, surface: pygame.Surface, seconds: float) -> None:
        for event in pygame.event.get():
            if event.type == pygame.QUIT:
                if self.screen.may_close():
                    self.quit()
            elif self.running:
                self._pass_on(event, surface)
        if self.running:
            with self._reporting():
                self.screen.update(min(seconds, LONGEST_FRAME))

    def _pass_on(self, event: pygame.Event, surface: pygame.Surface) -> None:
        screen = self.screen
        with self._reporting():
            screen.handle(event)
        if self.screen is not screen:
            # The next event may already be meant for the new screen's controls.
            self.screen.draw(Canvas(surface))

    def show(self, screen: Screen) -> None:
        self.screen = screen

    def home(self) -> None:
        self.screen = HomeScreen(self, self._last_lesson)

    def history(self) -> None:
        self.screen = HistoryScreen(self, attempts.history())

    def brief(self, lesson: Lesson) -> None:
        self._last_lesson, self._exam = lesson.id, None
        chosen = None
        with suppress(InputError):  # the first screen has said what is wrong with the records
            chosen = settings.setting("mode")
        mode: Mode = "learn" if lesson.spec.guided or chosen == "learn" else "practice"
        self.screen = BriefingScreen(self, lesson, mode)

    def examine(self, part: Part) -> None:
        # The first screen must not point at the lesson that was drawn.
        self._last_lesson, self._exam = None, part
        self.screen = BriefingScreen(self, part.draw_for_exam(), "exam")

    def drive(self, lesson: Lesson, mode: Mode, seed: int | None = None) -> None:
        needs = None
        with suppress(InputError):
            needs = progress.needs(lesson.profile) if lesson.spec.incidents else None
        seed = randrange(VARIANTS) if seed is None else seed
        self.screen = CabScreen(self, Attempt(lesson, seed, mode=mode, needs=needs), self.finish)

    def repeat(self, lesson: Lesson, mode: Mode, debrief: Debrief) -> None:
        """The same seed draws the same incidents only with the same needs."""
        attempt = Attempt(lesson, debrief.seed, mode=mode, needs=debrief.needs)
        self.screen = CabScreen(self, attempt, self.finish)

    def drive_exam(self, attempt: Attempt, then: Callable[[Debrief], None]) -> None:
        """The practical part of a sitting. `then` stores the debrief and shows the next screen."""
        self.screen = CabScreen(self, attempt, lambda ended: then(ended.finish()))

    def finish(self, attempt: Attempt) -> None:
        debrief = beside_model(attempt.finish(), attempt.lesson)
        self.screen = DebriefScreen(self, debrief, attempt.lesson, self._exam)
        with self._reporting():
            attempts.save(debrief)

    def review(self, debrief: Debrief) -> None:
        self.screen = DebriefScreen(self, debrief, None)

    def choose_language(self, code: str) -> None:
        set_language(code)
        settings.remember("language", code)

    def choose_mode(self, mode: Mode) -> None:
        settings.remember("mode", mode)

    def quit(self) -> None:
        self.screen.close()
        self.running = False

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.screen.notice = Notice(str(error))


def run(language: str | None) -> bool:
    try:
        pygame.display.init()
    except pygame.error:
        return False
    try:
        if pygame.display.get_driver() in _INVISIBLE_DRIVERS:
            return False
        if language is None:
            with suppress(InputError):  # the first screen says what is wrong with the records
                remembered = settings.setting("language")
                set_language(remembered if remembered in LANGUAGES else None)
        _loop()
        return True
    finally:
        pygame.display.quit()


def _loop() -> None:
    desktop = pygame.display.get_desktop_sizes()[0]
    share = 0.88 * min(desktop[0] / WIDTH, desktop[1] / HEIGHT)
    window = pygame.Window("Metro Trainer", (round(WIDTH * share), round(HEIGHT * share)), resizable=True)
    window.minimum_size = SMALLEST_WINDOW
    # Keys are read by position, so an input method has nothing to compose.
    pygame.key.stop_text_input()
    app, clock = App(Speaker.open()), pygame.Clock()
    while app.running:
        seconds = clock.tick(FRAMES_PER_SECOND) / 1000
        pygame.event.pump()  # a resize replaces the surface
        app.frame(window.get_surface(), seconds)
        window.flip()
