"""The way from screen to screen. Each is imported as it is opened, so that the first is up at once."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pkgutil import resolve_name
from random import randrange
from typing import TYPE_CHECKING, NamedTuple

import pygame

from trainer.classroom import places
from trainer.content.language import _, set_language
from trainer.content.problems import InputError
from trainer.records import people, settings, waiting
from trainer.window import classroom
from trainer.window.cab.bindings import bindings
from trainer.window.cab.joystick import Joysticks
from trainer.window.canvas import Canvas
from trainer.window.course import VARIANTS, Part
from trainer.window.screen import Notice, Screen
from trainer.window.screens import seats
from trainer.window.screens.home import HomeScreen
from trainer.window.sound import Speaker
from trainer.window.widgets import Deed

if TYPE_CHECKING:
    from trainer.scenario.attempt import Attempt
    from trainer.scenario.debrief import Debrief, Mode
    from trainer.scenario.lessons import Lesson
    from trainer.scenario.playback import Playback

# After a stall the simulation waits for the trainee, who could not act during it.
LONGEST_FRAME = 0.25

# Each takes the navigator and gives a screen.
_PLACES = {
    "history": "screens.history:HistoryScreen",
    "reference": "screens.reference:ReferenceScreen",
    "library": "screens.library:LibraryScreen",
    "revision": "exams:revision",
    "exams": "exams:entrance",
    "who": "screens.who:WhoScreen",
    "profile": "screens.profile:ProfileScreen",
    "office": "screens.office:OfficeScreen",
    "settings": "screens.settings:SettingsScreen",
    "classroom": "classroom:pairing",
}
# A paired PC keeps no exams or office of its own.
_WHEN_PAIRED = {"exams": "classroom:exams", "office": "classroom:pairing"}
_OPEN_IN_AN_EXAM = ("exams", "office", "settings")
_SURFACE_LOST = (pygame.WINDOWSIZECHANGED, pygame.WINDOWEXPOSED, pygame.WINDOWRESTORED)


class Driving(NamedTuple):
    """A run that is not stored yet."""

    attempt: Attempt
    person: str | None
    in_a_sitting: bool


class App:
    def __init__(self, speaker: Speaker | None = None) -> None:
        self.running = True
        self.full_screen = False
        self.speaker, self.joysticks = speaker or Speaker(), Joysticks()
        self._last_lesson: str | None = None
        self._exam: Part | None = None
        self.driving: Driving | None = None
        self._person: str | None = None
        self._warned_of_loss = False
        # The run's own screen, while an instructor's pages cover it.
        self._paused: Screen | None = None
        # What the surface holds.
        self._drawn: object = None
        # The first screen says what is wrong with the records.
        with suppress(InputError, ValueError):
            bindings.load()
            self.full_screen = settings.setting("full_screen") == "yes"
            self.speaker.volume = min(1, max(0, float(settings.setting("volume") or 1)))
        self.screen: Screen = HomeScreen(self)
        self._practising()

    def frame(self, surface: pygame.Surface, seconds: float, afresh: bool = False) -> Canvas:
        self.update(surface, seconds)
        drawn, self._drawn = self._drawn, (self.screen, surface, surface.size)
        canvas = Canvas(surface, intact=drawn == self._drawn and not afresh)
        self.screen.draw(canvas)
        return canvas

    def update(self, surface: pygame.Surface, seconds: float) -> None:
        for event in pygame.event.get():
            if self.running:
                self._do(partial(self._handle, event), surface)
        if self.running:
            self._do(partial(self.screen.update, min(seconds, LONGEST_FRAME)), surface)

    def _do(self, deed: Deed, surface: pygame.Surface) -> None:
        screen = self.screen
        with self._reporting():
            deed()
        if self.screen is not screen:
            # The next event may already be meant for the new screen's controls.
            self._drawn = None
            self.screen.draw(Canvas(surface))

    def _handle(self, event: pygame.Event) -> None:
        if event.type in _SURFACE_LOST:
            self._drawn = None
        elif event.type == pygame.QUIT:
            if self.screen.may_close():
                self.quit()
        elif event.type == pygame.KEYDOWN and event.scancode == pygame.KSCAN_F11:
            self.toggle_full_screen()
        else:
            for worked in self.joysticks.read(event):
                self.screen.worked(*worked)
            self.screen.handle(event)

    def show(self, screen: Screen) -> None:
        self.screen = screen

    def home(self) -> None:
        self.screen, self.driving, self._paused = HomeScreen(self, self._last_lesson), None, None
        self._practising()

    def open(self, place: str) -> None:
        if place not in _OPEN_IN_AN_EXAM:
            _refuse_during_exam()
        known = _PLACES | _WHEN_PAIRED if places.is_paired() else _PLACES
        self.screen = resolve_name(f"trainer.window.{known[place]}")(self)

    def choose_lesson(self, name: str) -> None:
        from trainer.scenario.lessons import load_lesson

        self.brief(load_lesson(name))

    def brief(self, lesson: Lesson) -> None:
        from trainer.window.screens.briefing import BriefingScreen

        _refuse_during_exam()
        self._last_lesson, self._exam = lesson.id, None
        chosen = None
        with suppress(InputError):
            chosen = settings.setting("mode")
        mode: Mode = "learn" if lesson.spec.guided or chosen == "learn" else "practice"
        self.screen = BriefingScreen(self, lesson, mode)

    def examine(self, part: Part) -> None:
        from trainer.scenario.lessons import load_lesson
        from trainer.window.screens.briefing import BriefingScreen

        _refuse_during_exam()
        # The first screen must not point at the lesson that was drawn.
        self._last_lesson, self._exam = None, part
        self.screen = BriefingScreen(self, load_lesson(part.draw_for_exam().id), "exam")

    def drive(self, lesson: Lesson, mode: Mode, seed: int | None = None) -> None:
        from trainer.records import progress
        from trainer.scenario.attempt import Attempt

        needs = None
        with suppress(InputError):
            needs = progress.needs(lesson.profile, self._practising()) if lesson.spec.incidents else None
        self._enter_cab(
            Attempt(lesson, randrange(VARIANTS) if seed is None else seed, mode=mode, needs=needs)
        )

    def repeat(self, lesson: Lesson, mode: Mode, debrief: Debrief) -> None:
        """The same seed draws the same incidents only with the same needs."""
        from trainer.scenario.attempt import Attempt

        self._enter_cab(Attempt(lesson, debrief.seed, mode=mode, needs=debrief.needs))

    def drive_exam(self, attempt: Attempt, then: Callable[[Debrief], None]) -> None:
        """The practical part of a sitting. `then` stores the debrief and shows the next screen."""

        def hand_over(ended: Attempt) -> None:
            debrief, self.driving = ended.finish(), None
            then(debrief)

        self._enter_cab(attempt, hand_over)

    def resume(self, playback: Playback, at: float, leave: Deed) -> None:
        """Hand the controls to the trainee at that moment."""

        def take_over(wound: Playback) -> None:
            wound.attempt.resumed_at = wound.time
            self._enter_cab(wound.attempt)

        self._wind(playback, at, take_over, leave)

    def instruct(self, attempt: Attempt) -> None:
        """From the pause of a run, to which it returns."""
        from trainer.window.screens.intervening import Console

        self._paused = self.screen
        self.screen = Console(self, attempt, self._to_the_run)

    def _to_the_run(self) -> None:
        self.screen, self._paused = self._paused or self.screen, None

    def watch(self, playback: Playback, at: float, leave: Deed) -> None:
        self._wind(playback, at, lambda wound: self.show(seats.watching(self, wound, leave)), leave)

    def _wind(self, playback: Playback, at: float, then: Callable[[Playback], None], leave: Deed) -> None:
        from trainer.window.screens.winding import WindingScreen

        self.screen = WindingScreen(self, playback, at, then, leave)

    def _enter_cab(self, attempt: Attempt, then: Callable[[Attempt], None] | None = None) -> None:
        self.screen = seats.playing(self, attempt, then or self._finish)
        self.driving, self._paused = Driving(attempt, self._practising(), then is not None), None

    def _finish(self, attempt: Attempt) -> None:
        from trainer.records import attempts
        from trainer.window.screens.debrief import DebriefScreen

        self.screen = screen = DebriefScreen(self, attempt.finish(), attempt.lesson, self._exam)
        # Whoever began the run, even if a second window has named someone else since.
        person, self.driving = self.driving.person if self.driving else self._person, None
        with self._reporting():
            screen.completed = partial(attempts.add_model_trace, attempts.save(screen.debrief, person))
        classroom.sync()

    def review(self, entry: str) -> None:
        from trainer.records import attempts, remarks
        from trainer.window.screens.debrief import DebriefScreen

        self.screen = screen = DebriefScreen(self, remarks.reviewed(entry), None)
        screen.completed = partial(attempts.add_model_trace, entry)

    def choose_language(self, code: str) -> None:
        set_language(code)
        settings.remember("language", code)

    def choose_mode(self, mode: Mode) -> None:
        settings.remember("mode", mode)

    def toggle_full_screen(self) -> None:
        self.full_screen = not self.full_screen
        settings.remember("full_screen", "yes" if self.full_screen else "no")

    def quit(self) -> None:
        self._to_the_run()
        self.screen.close()
        waiting.take_in()
        if waiting.only_in_memory() and not self._warned_of_loss:
            self._warned_of_loss = True
            words = _("An attempt is not on the disk yet. Free some space or allow writing, and close again.")
            self.screen.notice = Notice(f"{words} {_('If nothing changes, closing again loses it.')}")
        else:
            self.running = False

    def _practising(self) -> str | None:
        """While the records cannot be opened, an attempt keeps the name that was last read."""
        with suppress(InputError):
            person = people.practising()
            self._person = person.number if person else None
        return self._person

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.screen.notice = Notice(str(error))


def _refuse_during_exam() -> None:
    from trainer.exams.refusal import RefusedError
    from trainer.records import exams

    try:
        exams.refuse_during_exam()
    except RefusedError:
        raise
    except InputError:
        return  # no exam can be sat without the records, but practice goes on
