"""The view from the cab: slices of tunnel painted from far to near, with what stands in each."""

from collections.abc import Sequence
from itertools import pairwise
from math import cos, radians, sin

import pygame
from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas, Point
from trainer.window.views import figures, sights
from trainer.window.views.outlook import Hall, Outlook
from trainer.world.sights import Sight
from trainer.world.units import Metres

NEAREST: Metres = 1.6
EYE: Point = (0.3, 2.25)
EYE_ON_TRACK: Point = (0.9, 1.7)
# The eye is this far behind the coupler, so a train that touches it is still in the picture.
SET_BACK: Metres = 2.6
TURNOUT: Metres = 30
# Slices grow with distance: (thickness, as far as).
SLICES = ((1.5, 36), (6, 108), (24, 432))
LAMP_SPACING: Metres = 15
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
PLATFORM_FROM = 6
CONCRETE, BED, STEEL, TIMBER = (104, 96, 84), (66, 62, 56), (236, 236, 240), (74, 54, 38)
# Above the top of the rails.
WATER_HEIGHT = {"rail_foot": -0.1, "rail_web": -0.04, "over_rail_head": 0.06}
BALLAST = (128, 120, 108)
YARD_TRACKS = (-10.5, -5.5, 5.5, 10.5)
SKY, GRASS, HAZE, DARK = (150, 186, 222), (92, 122, 72), (112, 112, 116), (3, 3, 4)


def paint_forward(canvas: Canvas, rect: FRect, outlook: Outlook) -> None:
    with canvas.clipped(rect):
        _Perspective(canvas, rect, outlook).paint()
    if outlook.place not in ("cab", "rear_cab", "couplers", "other_train"):
        canvas.veil(rect, 0.35)  # the driver is not looking out
    if outlook.place not in ("cab", "rear_cab"):
        return
    for side, x in ((1, rect.left), (-1, rect.right)):
        pillar = [(x, rect.top), (x + side * 62, rect.top), (x + side * 24, rect.bottom), (x, rect.bottom)]
        canvas.polygon(pillar, theme.BACKGROUND)
        canvas.line(pillar[1:3], theme.EDGE, 1.5)


class _Perspective:
    def __init__(self, canvas: Canvas, rect: FRect, outlook: Outlook) -> None:
        self._canvas, self._rect, self._outlook = canvas, rect, outlook
        self._focus = max(rect.h * 1.45, rect.w * 0.55)
        self._frames: dict[Metres, tuple[float, float, float]] = {}
        self._eye = EYE_ON_TRACK if outlook.place in ("couplers", "other_train") else EYE
        self._lit = outlook.lit
        self._yard = outlook.view.in_yard
        self._points = [each for each in outlook.sights if each["kind"] == "points"]

    def paint(self) -> None:
        outlook, farthest = self._outlook, SLICES[-1][1]
        self._canvas.box(self._rect, self._hazed(SKY if outlook.in_the_open(farthest) else DARK, farthest))
        cuts, start = {NEAREST}, NEAREST
        for thickness, end in SLICES:
            cuts |= {distance for _number, distance in outlook.every(thickness, start, end)}
            start = end
        cuts |= {end for hall in outlook.halls for end in (hall.near, hall.far) if end > NEAREST}
        cuts |= {each for each in outlook.portals() if NEAREST < each < farthest}
        # A sign at the foot of a signal is painted over its mast.
        seen = sorted(
            map(_as_seen, outlook.sights), key=lambda each: (each["distance"], each["kind"] != "sign")
        )
        beyond_open = outlook.in_the_open(farthest)
        for far, near in pairwise(sorted(cuts, reverse=True)):
            hall, in_the_open = outlook.hall_at((near + far) / 2), outlook.in_the_open((near + far) / 2)
            if in_the_open:
                self._surface(near, far, portal=not beyond_open)
            if hall:
                self._hall(hall, near, far, in_the_open)
            elif not in_the_open:
                self._tunnel(near, far)
            beyond_open = in_the_open
            while seen and seen[-1]["distance"] >= near:
                self._sight(seen.pop())

    def _frame(self, distance: Metres) -> tuple[float, float, float]:
        """Where the middle of the track is on the canvas, and the size of a metre there."""
        if distance not in self._frames:
            (right, rise), unit, rect = self._outlook.drift(distance), self._focus / distance, self._rect
            x = rect.centerx + (right - self._eye[0]) * unit
            y = rect.y + rect.h * 0.44 + (self._eye[1] - rise) * unit
            self._frames[distance] = x, y + self._outlook.shake * rect.h * 0.3, unit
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
        pygame.draw.polygon(self._canvas.surface, self._hazed(colour, near), points)

    def _hazed(self, colour: theme.Colour, distance: Metres) -> theme.Colour:
        haze = self._outlook.haze
        if haze is None:
            return colour
        glow = 1.6 if self._outlook.in_the_open(0) else 1 if self._lit or self._outlook.headlights else 0.15
        return theme.mix(colour, theme.dim(HAZE, glow), min(1.0, distance / max(haze, 1)) ** 0.8)

    def _light(self, distance: Metres) -> float:
        outlook = self._outlook
        if outlook.hall_at(distance) or outlook.in_the_open(distance):
            return 1.0
        ambient = 0.2 + 0.45 / (1 + distance / 60) if self._lit else 0.035 + 0.16 / (1 + distance / 5)
        return min(1.1, ambient + 0.8 * outlook.headlights / (1 + (distance / 19) ** 1.6))

    def _surface(self, near: Metres, far: Metres, portal: bool) -> None:
        wide = far + 12
        if portal:
            for size, colour in ((wide, SKY), (7, (150, 144, 132))):
                wall = ((-size, -0.15), (-size, size), (size, size), (size, -0.15))
                self._band(far, far, wall, colour, RING)
        odd = (self._outlook.head * self._outlook.direction + (near + far) / 2) // 6 % 2
        self._band(near, far, ((-wide, -0.15), (wide, -0.15)), theme.dim(GRASS, 1 - 0.05 * odd * (far < 108)))
        if self._yard:
            self._band(near, far, ((-14, -0.15), (14, -0.15)), BALLAST)
            for middle in YARD_TRACKS:
                self._band(
                    near, far, ((middle - 1.2, -0.12), (middle + 1.2, -0.12)), theme.mix(TIMBER, BALLAST, 0.6)
                )
                for rail in RAILS:
                    self._band(near, far, [(x + middle, y) for x, y in rail], STEEL)
        self._track(near, far, ((-2.3, -0.15), (2.3, -0.15)), 1.7)
        self._band(near, far, CONTACT_RAIL, (170, 128, 44))
        for _number, distance in self._outlook.every(COLUMN_SPACING, near, min(far, 150)):
            for x in (-14, 14) if self._yard else (-4.5, 4.5):
                post = ((x, 0), (x, 1.9), (x + 0.12, 1.9))
                self._band(distance, distance, post, (176, 174, 168), ((x + 0.12, 0),))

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
        lamps_end = min(far, outlook.haze or 250) if self._lit else near
        for _number, distance in outlook.every(LAMP_SPACING, near, lamps_end):
            centre, unit = self._at(distance, -1.6, 3.2), self._focus / distance
            self._canvas.glow(centre, 3 + 0.9 * unit, (230, 190, 130))
            self._canvas.disc(centre, 0.06 * unit, (255, 246, 220))

    def _track(self, near: Metres, far: Metres, floor: Sequence[Point], light: float) -> None:
        self._band(near, far, floor, theme.dim(BED, light))
        for _number, distance in self._outlook.every(0.75, near, min(far, 42)):
            self._band(distance, distance + 0.24, ((-1.2, -0.12), (1.2, -0.12)), theme.dim(TIMBER, light))
        self._band(near, far, ((-0.42, -0.12), (0.42, -0.12)), theme.dim((24, 23, 22), light))
        self._water(near, far, light, over_rails=False)
        for rail in RAILS:
            self._band(near, far, rail, theme.dim(STEEL, min(1, light + 0.1)))
        self._water(near, far, light, over_rails=True)
        for points in self._points:
            # The other leg parts from ours beyond facing points, and joins it at trailing ones.
            way = 1 if points["facing"] else -1
            along = [(each - points["distance"]) * way / TURNOUT for each in (near, far)]
            if max(along) > 0 and min(along) < 1:
                start, end = (-1.5 * min(1.0, max(0.0, each)) ** 1.5 for each in along)
                for rail in RAILS:
                    shapes = [[(x + shift, y) for x, y in rail] for shift in (start, end)]
                    self._band(near, far, shapes[0], theme.dim(STEEL, min(0.7, light)), shapes[1])

    def _water(self, near: Metres, far: Metres, light: float, over_rails: bool) -> None:
        for pool in self._outlook.pools:
            start, end, height = max(near, pool.near), min(far, pool.far), WATER_HEIGHT[pool.level]
            if start < end and (height > 0) == over_rails:
                half = 1.6 + 5 * min(0, height + 0.04)
                ripple = 1 + 0.08 * sin(start + 3 * self._outlook.time)
                colour = theme.dim(figures.WATER, 0.75 * ripple * min(1, light + 0.35))
                self._band(start, end, ((-half, height), (half, height)), colour)

    def _hall(self, hall: Hall, near: Metres, far: Metres, in_the_open: bool) -> None:
        outline = [((x * hall.side, y), colour) for (x, y), colour in HALL]
        if far >= hall.far and not in_the_open:
            wall = [point for point, _colour in outline]
            self._band(far, far, wall, (170, 162, 146), RING[:: hall.side])
        light = 1 - 0.22 * min(1, near / 110)
        self._track(near, far, (outline[0][0], outline[-1][0]), 0.9)
        for (start, _colour), (end, colour) in pairwise(outline[PLATFORM_FROM * in_the_open :]):
            self._band(near, far, (start, end), theme.dim(colour, light))
        if in_the_open:
            self._band(near, far, ((1.4 * hall.side, 5.42), (9 * hall.side, 5.42)), (196, 200, 204))
        far = min(far, self._outlook.haze or far)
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
        distance = sight["distance"]
        hall = self._outlook.hall_at(distance)
        x, y, unit = self._frame(distance)
        # Signs reflect the headlights, and are drawn larger than life to be legible on a monitor.
        light = min(1.0, 0.3 + 2.2 * self._light(distance))
        spot = sights.Spot(self._canvas, (x, y), unit, light, self._outlook.time, hall.side if hall else 0)
        sights.paint(spot, sight)


def _as_seen(sight: Sight) -> Sight:
    """Trains and people come right up to the coupler, and must stay in the picture there."""
    if sight.get("staff") == "officer":
        # At the very end of the platform, and so to be drawn on it and not beyond.
        return sight | {"distance": max(SET_BACK, sight["distance"] - 0.1)}
    if sight["kind"] in ("train", "person"):
        return sight | {"distance": max(0, sight["distance"]) + SET_BACK}
    return sight
