"""Looking over one picture of a screen, as a person would."""

import re
from contextlib import ExitStack
from unittest.mock import patch

import pygame

from trainer.content.language import language
from trainer.window import lettering
from trainer.window.canvas import Canvas
from trainer.window.views import forward, side

# Latin that belongs in Ukrainian text: keys, ids and commands.
LATIN = {
    *("Enter", "Esc", "Tab", "PgUp", "PgDn", "Backspace", "Shift", "Home", "End", "Ctrl"),
    *("English", "Metro", "Trainer", "ua-metro", "metro-trainer", "library", "import", "PIN", "PDF"),
    *("ru-metro", "ua-rail", "HTML", "DOCX"),
    *("https", "exam", "SHA-", "PIN-"),
}


def has_glyph(character, weight):
    def drawn(words):
        return pygame.image.tobytes(lettering.font(24, weight).render(words, True, "white"), "RGBA")

    return character.isspace() or drawn(character) != drawn("\u4e00")


class Proofreader:
    def __init__(self, user):
        self.faults, self._shown, self._letters, self._in_a_scene = [], [], set(), 0
        with ExitStack() as stack:
            for owner, name, spy in (
                (Canvas, "text", self._text),
                (Canvas, "box", self._box),
                (Canvas, "veil", self._veil),
                (forward._Scene, "paint", self._scene),
                (side._Strip, "paint", self._scene),
            ):
                stack.enter_context(patch.object(owner, name, self._spied(getattr(owner, name), spy)))
            self._surface = user.surface
            canvas = user.look()
        self.faults += [f"cut short: {words}" for words in canvas.overflows]
        self.faults += [f"no glyph: {each}" for each in self._letters if not has_glyph(*each)]
        for control in user.app.screen.ui.controls:
            if control.clickable.w and not canvas.area.inflate(2, 2).contains(control.clickable):
                self.faults.append(f"off the screen: {control.id}")
        for index, (words, rect) in enumerate(self._shown):
            others = (other for other, place in self._shown[:index] if place.colliderect(rect))
            self.faults += [f"overlap: {other} / {words}" for other in others]

    @staticmethod
    def _spied(real, spy):
        return lambda *arguments, **named: spy(real, *arguments, **named)

    def _scene(self, real, scene):
        """Signs in the world may hide one another, and pass out of the picture."""
        self._in_a_scene += 1
        real(scene)
        self._in_a_scene -= 1

    def _text(self, real, canvas, words, at, size=14, colour=(228, 232, 238), weight="plain", *more, **named):
        rect = real(canvas, words, at, size, colour, weight, *more, **named)
        self._letters |= {(each, weight) for each in words}
        foreign = set(re.findall(r"[A-Za-z][A-Za-z-]{2,}", words)) - LATIN
        if language() == "uk" and any(set(each) - set("IVX-") for each in foreign):
            self.faults.append(f"untranslated: {words}")
        if canvas.surface is self._surface and not self._in_a_scene and words.strip():
            visible = canvas.visible.inflate(2, 2)
            if rect.colliderect(visible) and (rect.left < visible.left or rect.right > visible.right):
                self._clipped(canvas, words, rect)
            ink = canvas.pixels(rect.inflate(-1, -0.3 * rect.h)).clip(canvas.surface.get_clip())
            self._shown += [(words, ink)] * bool(ink)
        return rect

    def _clipped(self, canvas, words, rect):
        # A screen in parts paints one thing across two of them.
        if not canvas.area.contains(rect) or (canvas.visible.h < 200 and rect.top > 38):
            self.faults.append(f"clipped: {words}")

    def _box(self, real, canvas, rect, colour, radius=0, outline=0):
        real(canvas, rect, colour, radius, outline)
        if not outline:
            self._cover(canvas, rect)

    def _veil(self, real, canvas, rect, *more):
        real(canvas, rect, *more)
        self._cover(canvas, rect)

    def _cover(self, canvas, rect):
        if canvas.surface is self._surface:
            covered = canvas.pixels(rect).clip(canvas.surface.get_clip())
            self._shown = [each for each in self._shown if not covered.contains(each[1])]
