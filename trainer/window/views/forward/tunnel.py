"""A bored tunnel: rings, cables and lamps. It widens into a chamber round points."""

from itertools import pairwise
from math import ceil, cos, hypot, radians, sin, sqrt

import pygame

from trainer.window.theme import Colour
from trainer.window.views.forward.lens import NEAREST, Lens, Strip
from trainer.window.views.forward.track import BED, DETAIL_WITHIN, FLOOR, TURNOUT, Track
from trainer.world.units import Metres

CONCRETE: Colour = (108, 100, 88)
AXIS: Metres = 1.75
# A bore is its centre, right of the track's, and its radius.
Bore = tuple[float, float]
PLAIN: Bore = (0, 2.55)
CHAMBER: Bore = (1.5, 4.1)
RING: Metres = 1.5
FLANGE: Metres = 0.22
RINGS_WITHIN: Metres = 48
FLANGES_WITHIN: Metres = 24
LAMP_SPACING: Metres = 15


def _on_the_wall(bore: Bore, degrees: float, span: float) -> Strip:
    """Degrees are from the roof, toward the right."""
    (centre, radius), one, other = bore, radians(degrees), radians(degrees + span)
    radius -= 0.08
    return (
        centre + radius * sin(one),
        AXIS + radius * cos(one),
        centre + radius * sin(other),
        AXIS + radius * cos(other),
    )


_BORES = (PLAIN, CHAMBER, (-CHAMBER[0], CHAMBER[1]))
_CABLES = {
    bore: [_on_the_wall(bore, side * angle, side * 1.3) for side in (-1, 1) for angle in (76, 84, 92, 100)]
    for bore in _BORES
}
_SEAMS = {bore: [_on_the_wall(bore, angle, 0.35) for angle in (-52, -17, 17, 52)] for bore in _BORES}


class Tunnel:
    def __init__(self, lens: Lens, track: Track) -> None:
        self._lens, self._track = lens, track
        self.chambers = [
            (toe - 3, toe + TURNOUT, side) if way > 0 else (toe - TURNOUT, toe + 3, side)
            for toe, way, side in track.turnouts
        ]

    def bore(self, distance: Metres) -> Bore:
        for near, far, side in self.chambers:
            if near <= distance < far:
                return CHAMBER[0] * side, CHAMBER[1]
        return PLAIN

    def circle(self, distance: Metres, bore: Bore) -> tuple[float, float, float]:
        x, y, unit = self._lens.frame(distance)
        return x + bore[0] * unit, y - AXIS * unit, bore[1] * unit

    def wall(self, distance: Metres, colour: Colour) -> None:
        """All that lies round the mouth of the bore beyond."""
        bounds = self._lens.surface.get_clip()
        around = (*bounds.center, hypot(*bounds.size) / 2)
        self._ring(self.circle(distance, self.bore(distance + 0.01)), around, colour)

    def _ring(
        self, hole: tuple[float, float, float], cover: tuple[float, float, float], colour: Colour
    ) -> None:
        """A thick circle is far cheaper than a polygon. What it spills beyond `cover`, nearer things hide."""
        x, y, radius = hole
        outer = ceil(cover[2] + hypot(cover[0] - x, cover[1] - y)) + 2
        if outer > radius:
            pygame.draw.circle(self._lens.surface, colour, (x, y), outer, outer - int(radius))

    def paint(self, near: Metres, far: Metres) -> None:
        lens, outlook, bore = self._lens, self._lens.outlook, self.bore((near + far) / 2)
        if bore != self.bore(far + 0.01) and bore != PLAIN:
            self.wall(far, lens.shade(CONCRETE, 0.8 * lens.tunnel_light(far), far))
        half = sqrt(bore[1] ** 2 - (AXIS - FLOOR) ** 2)
        floor = ((bore[0] - half, FLOOR, bore[0] + half, FLOOR),)
        joints = (
            [each for _number, each in outlook.every(RING, near + 0.01, far)] if near < RINGS_WITHIN else []
        )
        along = outlook.head * outlook.direction
        for start, end in reversed(list(pairwise([near, *joints, far]))):
            middle, hole = (start + end) / 2, self.circle(end, bore)
            light, relief = lens.tunnel_light(middle), max(0.0, 1 - middle / RINGS_WITHIN)
            if lens.lit and near < DETAIL_WITHIN:
                light *= 1 + 0.16 * cos((along + middle) * 6.283 / LAMP_SPACING)
            number = int((along + middle) // RING)
            colour = lens.shade(
                CONCRETE, light * (1 - relief * (0.12 * (number % 2) + 0.025 * (number * 7 % 4))), middle
            )
            if start <= NEAREST:
                self._ring(hole, (*lens.bounds.center, hypot(*lens.bounds.size) / 2), colour)
            else:
                self._ring(hole, self.circle(start, bore), colour)
            joint = (number + 1) * RING - along
            if end < FLANGES_WITHIN and joint - end < 0.02:
                flange = self.circle(max(start, end - FLANGE), bore)
                self._ring(hole, flange, lens.shade(CONCRETE, light * (0.92 - 0.36 * relief), middle))
            lens.strips(start, end, floor, lens.shade(BED, light, middle))
        light = lens.tunnel_light((near + far) / 2)
        if near < DETAIL_WITHIN:
            lens.strips(near, far, _CABLES[bore], lens.shade((36, 36, 40), light, near))
        if near < FLANGES_WITHIN:
            lens.strips(near, far, _SEAMS[bore], lens.shade(CONCRETE, light * 0.66, near))
            self._brackets(near, far, bore, lens.shade((70, 62, 54), light, near))
        self._track.paint(near, far, light, indoors=True)
        self._lamps(near, far, bore, light)

    def _brackets(self, near: Metres, far: Metres, bore: Bore, colour: Colour) -> None:
        for _number, distance in self._lens.outlook.every(2 * RING, near, far):
            for side in (-1, 1):
                x, rise = bore[0] + side * (bore[1] - 0.14), bore[1] * 0.27
                self._lens.face(distance, (x, AXIS - rise, x + side * 0.03, AXIS + rise), colour)

    def _lamps(self, near: Metres, far: Metres, bore: Bore, light: float) -> None:
        lens, (right, up, _x, _y) = self._lens, _on_the_wall(bore, -44, 0)
        within = (lens.outlook.haze or 250) if lens.lit else RINGS_WITHIN
        for _number, distance in lens.outlook.every(LAMP_SPACING, near, min(far, within)):
            centre, unit = lens.place(distance, right + 0.1, up - 0.1)
            if lens.lit:
                lens.canvas.glow(centre, 3 + 0.9 * unit, (230, 190, 130))
            lens.canvas.disc(
                centre, 0.06 * unit, (255, 246, 220) if lens.lit else lens.shade((170, 168, 160), light, near)
            )
