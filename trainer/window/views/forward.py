"""The view from the cab: slices of tunnel painted from far to near, with what stands in each."""

from collections.abc import Sequence
from itertools import pairwise
from math import cos, radians, sin

import pygame
from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas, Point
from trainer.window.views import figures
from trainer.window.views.outlook import Hall, Outlook
from trainer.world.sights import Sight
from trainer.world.units import Metres

NEAREST: Metres = 1.6
EYE: Point = (0.3, 2.25)
# Slices grow with distance: (thickness, as far as).
SLICES = ((1.5, 36), (6, 108), (24, 432))
LAMP_SPACING: Metres = 30
COLUMN_SPACING: Metres = 6

# Cross-sections, in metres right of the track's centre and above the rails.
RING = [(2.55 * sin(radians(a)), 1.75 - 2.55 * cos(radians(a))) for a in range(-42, -319, -23)]
FLOOR = (RING[0], RING[-1])
CABLES = [((side * 2.4, y), (side * 2.4, y + 0.06)) for side in (-1, 1) for y in (1.3, 1.65, 2.0, 2.35)]
RAILS = [((x - 0.04, 0.0), (x + 0.04, 0.0)) for x in (-0.76, 0.76)]
CONTACT_RAIL = ((-1.55, 0.22), (-1.36, 0.22))
# A station with its platform on the right; each surface ends at the point beside its colour.
HALL: list[tuple[Point, theme.Colour]] = [
    ((-2.1, -0.15), (0, 0, 0)),
    ((-2.1, 1.0), (84, 78, 72)),
    ((-2.1, 4.2), (206, 198, 180)),
    ((-0.6, 5.3), (222, 218, 206)),
    ((9.0, 5.6), (236, 233, 224)),
    ((12.0, 4.2), (222, 218, 206)),
    ((12.0, 1.1), (196, 188, 170)),
    ((2.05, 1.1), (138, 134, 130)),
    ((1.9, 1.1), (232, 196, 60)),
    ((1.45, 1.1), (150, 146, 140)),
    ((1.45, -0.15), (50, 47, 45)),
]
CONCRETE, BED, STEEL, TIMBER = (104, 96, 84), (66, 62, 56), (236, 236, 240), (74, 54, 38)


def paint_forward(canvas: Canvas, rect: FRect, outlook: Outlook) -> None:
    with canvas.clipped(rect):
        _Perspective(canvas, rect, outlook).paint()
    for side, x in ((1, rect.left), (-1, rect.right)):
        pillar = [(x, rect.top), (x + side * 62, rect.top), (x + side * 24, rect.bottom), (x, rect.bottom)]
        canvas.polygon(pillar, theme.BACKGROUND)
        canvas.line(pillar[1:3], theme.EDGE, 1.5)


class _Perspective:
    def __init__(self, canvas: Canvas, rect: FRect, outlook: Outlook) -> None:
        self._canvas, self._rect, self._outlook = canvas, rect, outlook
        self._focus = max(rect.h * 1.45, rect.w * 0.55)
        self._frames: dict[Metres, tuple[float, float, float]] = {}

    def paint(self) -> None:
        outlook = self._outlook
        self._canvas.box(self._rect, (3, 3, 4))
        cuts, start = {NEAREST}, NEAREST
        for thickness, end in SLICES:
            cuts |= {distance for _number, distance in outlook.every(thickness, start, end)}
            start = end
        cuts |= {end for hall in outlook.halls for end in (hall.near, hall.far) if end > NEAREST}
        sights = list(outlook.sights)
        for far, near in pairwise(sorted(cuts, reverse=True)):
            if hall := outlook.hall_at((near + far) / 2):
                self._hall(hall, near, far)
            else:
                self._tunnel(near, far)
            while sights and sights[-1]["distance"] >= near:
                self._sight(sights.pop())
        for sight in reversed(sights):
            if sight["kind"] == "train":
                self._sight(sight | {"distance": NEAREST})

    def _frame(self, distance: Metres) -> tuple[float, float, float]:
        """Where the middle of the track is on the canvas, and the size of a metre there."""
        if distance not in self._frames:
            (right, rise), unit, rect = self._outlook.drift(distance), self._focus / distance, self._rect
            x, y = rect.centerx + (right - EYE[0]) * unit, rect.y + rect.h * 0.44 + (EYE[1] - rise) * unit
            self._frames[distance] = x, y, unit
        return self._frames[distance]

    def _at(self, distance: Metres, right: Metres, up: Metres) -> Point:
        x, y, unit = self._frame(distance)
        return x + right * unit, y - up * unit

    def _band(
        self,
        near: Metres,
        far: Metres,
        shape: Sequence[Point],
        colour: theme.Colour,
        end: Sequence[Point] = (),
    ) -> None:
        scale, points = self._canvas.scale, []
        for distance, outline in ((near, shape), (far, reversed(end or shape))):
            x, y, unit = (each * scale for each in self._frame(distance))
            points += [(x + right * unit, y - up * unit) for right, up in outline]
        pygame.draw.polygon(self._canvas.surface, colour, points)

    def _light(self, distance: Metres) -> float:
        return 1.0 if self._outlook.hall_at(distance) else 0.035 + 0.9 / (1 + (distance / 17) ** 1.6)

    def _tunnel(self, near: Metres, far: Metres) -> None:
        outlook, middle = self._outlook, (near + far) / 2
        light = self._light(middle)
        odd = (outlook.head * outlook.direction + middle) // SLICES[0][0] % 2
        rib = 1 - 0.2 * odd * max(0.0, 1 - middle / SLICES[0][1])
        for part, shade in ((RING[:5], 1.0), (RING[4:9], 0.74), (RING[8:], 0.92)):
            self._band(near, far, part, theme.dim(CONCRETE, light * rib * shade))
        self._track(near, far, FLOOR, light)
        if near < SLICES[1][1]:
            for cable in CABLES:
                self._band(near, far, cable, theme.dim((40, 40, 44), light))
            self._band(near, far, CONTACT_RAIL, theme.dim((170, 128, 44), light))
        for _number, distance in outlook.every(LAMP_SPACING, near, min(far, 250)):
            centre, unit = self._at(distance, -1.6, 3.2), self._focus / distance
            self._canvas.glow(centre, 3 + 0.9 * unit, (230, 190, 130))
            self._canvas.disc(centre, 0.06 * unit, (255, 246, 220))

    def _track(self, near: Metres, far: Metres, floor: Sequence[Point], light: float) -> None:
        self._band(near, far, floor, theme.dim(BED, light))
        for _number, distance in self._outlook.every(0.75, near, min(far, 42)):
            self._band(distance, distance + 0.24, ((-1.2, -0.12), (1.2, -0.12)), theme.dim(TIMBER, light))
        self._band(near, far, ((-0.42, -0.12), (0.42, -0.12)), theme.dim((24, 23, 22), light))
        for rail in RAILS:
            self._band(near, far, rail, theme.dim(STEEL, min(1, light + 0.1)))

    def _hall(self, hall: Hall, near: Metres, far: Metres) -> None:
        outline = [((x * hall.side, y), colour) for (x, y), colour in HALL]
        if far >= hall.far:
            wall = [point for point, _colour in outline]
            self._band(far, far, wall, (170, 162, 146), RING[:: hall.side])
        light = 1 - 0.22 * min(1, near / 110)
        self._track(near, far, (outline[0][0], outline[-1][0]), 0.9)
        for (start, _colour), (end, colour) in pairwise(outline):
            self._band(near, far, (start, end), theme.dim(colour, light))
        for number, distance in reversed(list(self._outlook.every(COLUMN_SPACING, near, far))):
            self._column(hall, number, distance, light)

    def _column(self, hall: Hall, number: int, distance: Metres, light: float) -> None:
        canvas, side, unit = self._canvas, hall.side, self._focus / distance
        if distance < 4:
            return
        face = ((4.6 * side, 1.1), (4.6 * side, 5.42))
        self._band(distance, distance + 0.7, face, theme.dim((128, 72, 56), light))
        self._band(
            distance, distance, face, theme.dim((164, 96, 72), light), [(x + 0.7 * side, y) for x, y in face]
        )
        canvas.box(
            figures.centred(self._at(distance, 1.4 * side, 5.2), 1.3 * unit, 0.1 * unit), (255, 255, 250)
        )
        if number * 7 % 5 < 3:
            figures.person(
                canvas, self._at(distance, side * (2.7 + number % 3 * 0.6), 1.1), unit, number, light
            )

    def _sight(self, sight: Sight) -> None:
        canvas, kind, distance = self._canvas, sight["kind"], sight["distance"]
        unit = self._focus / distance
        # Signs reflect the headlights, and are drawn larger than life to be legible on a monitor.
        light = min(1.0, 0.3 + 2.2 * self._light(distance))
        hall = self._outlook.hall_at(distance)
        beside = -1.7 * hall.side if hall else 1.85
        if kind == "signal":
            figures.signal(canvas, self._at(distance, 1.8, 0), sight["name"], sight["lights"], unit, light)
        elif kind == "sign" and distance < 200:
            # Signals stand on the right at the same joints, so other signs keep clear of them.
            up, beside = (0.7, beside - 0.2) if sight["name"] == "circuit" else (3.2, beside * 0.62)
            figures.sign(
                canvas,
                self._at(distance, beside, up),
                sight["name"],
                sight["value"],
                0.55 * unit,
                light,
            )
        elif kind == "stop_mark":
            figures.stop_mark(canvas, self._at(distance, 0, 0.1), 1.2 * unit, 0.25 * unit)
            figures.stop_mark(canvas, self._at(distance, beside, 2.3), 0.7 * unit, 0.7 * unit)
        elif kind == "person":
            figures.person(
                canvas,
                self._at(distance, 0 if sight["in_gauge"] else 1.95, 0),
                max(unit, 4),
                3,
                max(light, 0.7),
            )
        elif kind == "hazard":
            figures.hazard(canvas, self._at(distance, 0, 0), sight["what"], max(unit, 4), max(light, 0.7))
        elif kind == "train":
            figures.train_end(canvas, self._at(distance, 0, 0), unit, light)
        elif kind == "buffer_stop":
            figures.stop_mark(canvas, self._at(distance, 0, 1.1), 2.4 * unit, 0.4 * unit)
            canvas.glow(self._at(distance, 0, 1.7), 7 + 0.6 * unit, theme.LAMPS["red"])
