"""A bored tunnel: rings, cables and lamps. It widens into a chamber round points."""

from itertools import groupby, pairwise
from math import ceil, cos, floor, hypot, radians, sin, sqrt, tau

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
RINGS_WITHIN: Metres = 28
FLANGES_WITHIN: Metres = 13
CABLES_WITHIN: Metres = 64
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
_LAMPS = {bore: _on_the_wall(bore, -44, 0)[:2] for bore in _BORES}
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
        around = self._around(self._lens.surface.get_clip())
        self._ring(self.circle(distance, self.bore(distance + 0.01)), around, colour)

    @staticmethod
    def _around(rect: pygame.Rect) -> tuple[float, float, float]:
        return *rect.center, hypot(*rect.size) / 2

    def _ring(
        self, hole: tuple[float, float, float], cover: tuple[float, float, float], colour: Colour
    ) -> None:
        """A thick circle is far cheaper than a polygon. What it spills beyond `cover`, nearer things hide."""
        x, y, radius = hole
        outer = ceil(cover[2] + hypot(cover[0] - x, cover[1] - y)) + 2
        if outer > radius:
            pygame.draw.circle(self._lens.surface, colour, (x, y), outer, outer - int(radius))

    def paint(self, near: Metres, far: Metres) -> None:
        lens, bore = self._lens, self.bore((near + far) / 2)
        light = lens.tunnel_light((near + far) / 2)
        if bore != PLAIN and bore != self.bore(far + 0.01):
            self.wall(far, lens.shade(CONCRETE, 0.8 * lens.tunnel_light(far), far))
        if near < RINGS_WITHIN:
            self._rings(near, far, bore)
        else:
            # In thirds, so that the light falls off smoothly.
            ends = (
                [far + (near - far) * part / 3 for part in range(4)] if near < DETAIL_WITHIN else [far, near]
            )
            for end, start in pairwise(ends):
                colour = lens.shade(CONCRETE, lens.tunnel_light(start), start)
                self._ring(self.circle(end, bore), self.circle(start, bore), colour)
        half = sqrt(bore[1] ** 2 - (AXIS - FLOOR) ** 2)
        lens.strips(
            near, far, ((bore[0] - half, FLOOR, bore[0] + half, FLOOR),), lens.shade(BED, light, near)
        )
        self._track.paint(near, far, light, indoors=True)
        if near >= CABLES_WITHIN:
            self._lamps(near, far, bore)

    def _rings(self, near: Metres, far: Metres, bore: Bore) -> None:
        lens = self._lens
        along, end, hole = lens.outlook.head * lens.outlook.direction, far, self.circle(far, bore)
        for number in range(ceil((along + far) / RING) - 1, floor((along + near) / RING) - 1, -1):
            joint = number * RING - along
            start, relief = joint if joint > near else near, 1 - joint / (RINGS_WITHIN + 6)
            light = lens.tunnel_light(joint)
            if lens.lit:
                light *= 1 + 0.16 * relief * cos(number * RING * tau / LAMP_SPACING)
            cover = self.circle(start, bore) if start > NEAREST else self._around(lens.bounds)
            tone = 1 - relief * (0.12 * (number % 2) + 0.025 * (number * 7 % 4))
            self._ring(hole, cover, lens.shade(CONCRETE, light * tone, start))
            flange = joint + RING - FLANGE
            if flange < end < FLANGES_WITHIN:
                tone -= 0.3 * (1 - end / FLANGES_WITHIN) ** 0.5
                self._ring(
                    hole, self.circle(max(start, flange), bore), lens.shade(CONCRETE, light * tone, start)
                )
            end, hole = start, cover

    def furnish(self, cuts: list[Metres]) -> None:
        """What runs along the nearer walls. It is drawn in one piece, once they are all there."""
        lens = self._lens
        near_by = [length for length in pairwise(cuts) if length[0] < CABLES_WITHIN]
        runs = [
            (bore, list(lengths)) for bore, lengths in groupby(near_by, lambda each: self.bore(sum(each) / 2))
        ]
        for bore, lengths in reversed(runs):
            ends = [lengths[0][0], *(far for _near, far in lengths)]
            light = lens.tunnel_light(ends[0] + 10)
            lens.ribbons(ends, _CABLES[bore], lens.shade((30, 30, 34), light, ends[0] + 10))
            if ends[0] < FLANGES_WITHIN:
                lens.strips(
                    ends[0], min(ends[-1], FLANGES_WITHIN), _SEAMS[bore], lens.shade(CONCRETE, light * 0.7, 0)
                )
                self._brackets(
                    ends[0], min(ends[-1], FLANGES_WITHIN), bore, lens.shade((70, 62, 54), light, 0)
                )
            self._lamps(ends[0], ends[-1], bore)

    def _brackets(self, near: Metres, far: Metres, bore: Bore, colour: Colour) -> None:
        for _number, distance in self._lens.outlook.every(2 * RING, near, far):
            for side in (-1, 1):
                x, rise = bore[0] + side * (bore[1] - 0.14), bore[1] * 0.27
                self._lens.face(distance, (x, AXIS - rise, x + side * 0.03, AXIS + rise), colour)

    def _lamps(self, near: Metres, far: Metres, bore: Bore) -> None:
        lens, (right, up) = self._lens, _LAMPS[bore]
        within = (lens.outlook.haze or 140) if lens.lit else RINGS_WITHIN
        for _number, distance in lens.outlook.every(LAMP_SPACING, near, min(far, within)):
            centre, unit = lens.place(distance, right + 0.1, up - 0.1)
            if lens.lit:
                lens.canvas.glow(centre, 3 + 0.9 * unit, (230, 190, 130))
            if distance < CABLES_WITHIN:
                dark = lens.shade((170, 168, 160), lens.tunnel_light(distance), distance)
                lens.canvas.disc(centre, 0.06 * unit, (255, 246, 220) if lens.lit else dark)
