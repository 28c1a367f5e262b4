"""Perspective: from metres along, right of and above the track to pixels."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise

import pygame
from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas, Point
from trainer.window.theme import Colour
from trainer.window.views import sprites
from trainer.window.views.outlook import Outlook
from trainer.world.units import Metres

EYE: Point = (0.3, 2.25)
EYE_ON_TRACK: Point = (0.9, 1.7)
# The eye is this far behind the coupler, so what touches the train is still in the picture.
SET_BACK: Metres = 2.6
NEAREST: Metres = -0.4
# The line is drawn straight from each of these distances to the next.
CUTS: tuple[Metres, ...] = (NEAREST, 5, 11, 18, 28, 42, 64, 96, 140, 200, 290, 432)
HAZE: Colour = (112, 112, 116)

# A flat strip along the track, by the two ends of its cross-section: right, up, right, up.
Strip = tuple[float, float, float, float]
# Where the middle of the track is, and the size of a metre there, in pixels.
Frame = tuple[float, float, float]


class Lens:
    def __init__(self, canvas: Canvas, rect: FRect, outlook: Outlook) -> None:
        self.canvas, self.surface, self.outlook = canvas, canvas.surface, outlook
        self.bounds = canvas.pixels(rect)
        self._focus = max(self.bounds.h * 1.45, self.bounds.w * 0.55)
        self.horizon = self.bounds.y + self.bounds.h * (0.44 + 0.3 * outlook.shake)
        self._eye = EYE_ON_TRACK if outlook.place in ("couplers", "other_train") else EYE
        self._scale, self._haze, self.lit = canvas.scale, outlook.haze, outlook.lit
        glow = 1.6 if outlook.in_the_open(0) else 1 if self.lit or outlook.headlights else 0.15
        self.haze_colour = theme.dim(HAZE, glow)
        self._night = outlook.night
        self._centre = self.bounds.centerx
        # For each length between cuts: the track's offset from the eye, as a + b * distance, across and down.
        self._offsets = []
        for (near, (x, y)), (far, (to_x, to_y)) in pairwise((each, outlook.drift(each)) for each in CUTS):
            across, up = (to_x - x) / (far - near), (to_y - y) / (far - near)
            self._offsets.append(
                (x - across * near - self._eye[0], across, self._eye[1] - y + up * near, -up)
            )

    def frame(self, distance: Metres) -> Frame:
        a, b, c, d = self._offsets[bisect_right(CUTS, distance, 1, len(self._offsets)) - 1]
        unit = self._focus / (distance + SET_BACK)
        return self._centre + (a + b * distance) * unit, self.horizon + (c + d * distance) * unit, unit

    def place(self, distance: Metres, right: Metres = 0, up: Metres = 0) -> tuple[Point, float]:
        """A point, and the size of a metre there, in the canvas's units."""
        (x, y, unit), scale = self.frame(distance), self._scale
        return ((x + right * unit) / scale, (y - up * unit) / scale), unit / scale

    def shade(self, colour: Colour, light: float, distance: Metres) -> Colour:
        if self._night and self.outlook.in_the_open(distance):
            light *= 0.22 + 0.6 / (1 + max(0.0, distance) / 30)
        colour, haze = theme.dim(colour, light), self._haze
        if haze is None:
            return colour
        return theme.mix(colour, self.haze_colour, min(1.0, max(0.0, distance) / max(haze, 1)) ** 0.8)

    def strips(self, near: Metres, far: Metres, strips: Sequence[Strip], colour: Colour) -> None:
        (x, y, unit), (xf, yf, uf) = self.frame(near), self.frame(far)
        polygon, surface = pygame.draw.polygon, self.surface
        for a, b, c, d in strips:
            polygon(
                surface,
                colour,
                (
                    (x + a * unit, y - b * unit),
                    (x + c * unit, y - d * unit),
                    (xf + c * uf, yf - d * uf),
                    (xf + a * uf, yf - b * uf),
                ),
            )

    def ribbons(self, cuts: Sequence[Metres], strips: Sequence[Strip], colour: Colour) -> None:
        """Strips of one colour that follow the line through several lengths."""
        out = list(map(self.frame, cuts))
        back = out[::-1]
        for a, b, c, d in strips:
            points = [(x + a * unit, y - b * unit) for x, y, unit in out]
            points += [(x + c * unit, y - d * unit) for x, y, unit in back]
            pygame.draw.polygon(self.surface, colour, points)

    def slanted(self, near: Metres, far: Metres, start: Strip, end: Strip, colour: Colour) -> None:
        """A strip that moves across as it goes."""
        points = []
        for distance, (a, b, c, d) in ((near, start), (far, (*end[2:], *end[:2]))):
            x, y, unit = self.frame(distance)
            points += [(x + a * unit, y - b * unit), (x + c * unit, y - d * unit)]
        pygame.draw.polygon(self.surface, colour, points)

    def face(self, distance: Metres, corners: Strip, colour: Colour) -> None:
        """An upright rectangle across the track, from its lower corner to its upper."""
        (x, y, unit), (a, b, c, d) = self.frame(distance), corners
        rect = (x + min(a, c) * unit, y - d * unit, abs(c - a) * unit + 1, (d - b) * unit + 1)
        pygame.draw.rect(self.surface, colour, rect)

    def stamp(
        self, figure: sprites.Figure, variant: object, distance: Metres, right: Metres, up: Metres = 0
    ) -> None:
        if self._haze is None or distance < self._haze:
            x, y, unit = self.frame(distance)
            sprites.put(self.surface, figure, variant, x + right * unit, y - up * unit, unit)

    def tunnel_light(self, distance: Metres) -> float:
        distance = distance if distance > 0 else 0
        ambient = 0.2 + 0.4 / (1 + distance / 60) if self.lit else 0.035 + 0.16 / (1 + distance / 5)
        light: float = ambient + 0.8 * self.outlook.headlights / (1 + (distance / 19) ** 1.6)
        return light if light < 1.1 else 1.1
