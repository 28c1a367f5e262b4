"""Using the window as a person does: by events alone."""

from unittest.mock import patch

import pygame

from trainer.scenario import model_run
from trainer.scenario.lessons import load_lesson
from trainer.window.app import App
from trainer.window.canvas import Canvas


class User:
    def __init__(self, size=(480, 270)):
        pygame.display.init()
        pygame.event.clear()
        self.surface = pygame.Surface(size)
        self.app = App()
        self.look()

    def look(self):
        return self.app.frame(self.surface, 0, afresh=True)

    def reads(self):
        """All the text that is drawn. A wrapped paragraph is whole again."""
        with patch.object(Canvas, "text", autospec=True, side_effect=Canvas.text) as text:
            self.look()
        return " ".join(call.args[1] for call in text.call_args_list)

    @property
    def screen(self):
        return type(self.app.screen).__name__

    def post(self, kind, **attributes):
        pygame.event.post(pygame.Event(kind, **attributes))

    def key(self, kind, name):
        # The key code is that of a Cyrillic letter, as under a Ukrainian layout.
        self.post(kind, scancode=getattr(pygame, f"KSCAN_{name}"), key=ord("ж"), mod=0)

    def tap(self, *names):
        for name in names:
            self.key(pygame.KEYDOWN, name)
            self.key(pygame.KEYUP, name)
            self.wait(0)

    def click(self, *control_ids):
        """All of them on one picture. The tunnel holds no controls, and is slow to draw."""
        with patch("trainer.window.cab.cockpit.paint_forward"):
            self.look()
        for control_id in control_ids:
            [control] = [each for each in self.app.screen.ui.controls if each.id == control_id]
            at = [each * Canvas(self.surface).scale for each in control.rect.center]
            self.post(pygame.MOUSEBUTTONDOWN, pos=at, button=1)
            self.post(pygame.MOUSEBUTTONUP, pos=at, button=1)
        self.wait(0)

    def wait(self, seconds):
        for _ in range(max(1, round(seconds / 0.25))):
            self.app.update(self.surface, min(seconds, 0.25))
        # The driving keys need no picture, and drawing is what costs time.
        if self.screen != "CabScreen" or self.app.screen.paused:
            self.look()

    def wind(self):
        while self.screen == "WindingScreen":
            self.wait(0)

    def press(self, control_id):
        """Reach it with Tab alone."""
        for _ in self.app.screen.ui.controls:
            if self.app.screen.ui.focus != control_id:
                self.tap("TAB")
        assert self.app.screen.ui.focus == control_id
        self.tap("RETURN")

    def take_over(self, lesson, at=0, seed=0, mode="practice"):
        """The model drives until then. `at` may be a test of the view."""
        self.app.drive(load_lesson(lesson), mode, seed)
        attempt = self.app.screen.attempt
        while callable(at) and not at(attempt.cab.view):
            assert not attempt.over
            model_run.drive(attempt, attempt.railway.time + 0.05)
        model_run.drive(attempt, 0 if callable(at) else at)
        self.wait(0)
        return attempt

    def open_lesson(self, lesson):
        seats = self.app.screen.syllabus.seats
        self.tap(str(1 + list(seats).index(load_lesson(lesson).spec.seat)), "HOME")
        while lesson not in [each.id for each in self.app.screen.stage.lessons]:
            self.tap("PAGEDOWN")
        while self.app.screen.ui.focus != ("lesson", lesson):
            self.tap("DOWN")
        self.tap("RETURN")
