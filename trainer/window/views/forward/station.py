"""A station: its hall or canopy, name boards, passengers and the platform clock."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from zlib import crc32

from pygame import FRect

from trainer.content.text import time_of_day
from trainer.window import theme
from trainer.window.canvas import Point
from trainer.window.theme import Colour
from trainer.window.views import crowd, sprites
from trainer.window.views.forward.lens import Lens
from trainer.window.views.forward.track import BED, FLOOR, Track
from trainer.window.views.forward.tunnel import Tunnel
from trainer.window.views.outlook import Hall
from trainer.world.units import Metres

COLUMN_SPACING: Metres = 6
BOARD_SPACING: Metres = 36
# Beyond this the crowd thins, since one figure hides another.
CROWD_WITHIN: Metres = 50
PLATFORM, CEILING = 1.1, 5.42
END_WALL: Colour = (174, 166, 150)
_STONES: tuple[Colour, ...] = (
    (164, 96, 72),
    (96, 124, 150),
    (112, 140, 116),
    (196, 176, 130),
    (140, 110, 136),
)
# With the platform on the right; each surface ends at the point beside its colour.
_HALL: list[tuple[Point, Colour]] = [
    ((-2.6, FLOOR), (0, 0, 0)),
    ((-2.6, 1.0), (84, 78, 72)),
    ((-2.6, 4.2), (206, 198, 180)),
    ((-0.6, 5.42), (222, 218, 206)),
    ((9.0, 5.42), (236, 233, 224)),
    ((12.0, 4.2), (222, 218, 206)),
    ((12.0, PLATFORM), (196, 188, 170)),
    ((2.05, PLATFORM), (138, 134, 130)),
    ((1.9, PLATFORM), (232, 196, 60)),
    ((1.45, PLATFORM), (150, 146, 140)),
    ((1.45, FLOOR), (50, 47, 45)),
]
_PLATFORM_FROM = 6

# Something that stands in the scene: its distance, and how to paint it.
Standing = tuple[Metres, Callable[[], None]]


def stone(hall: Hall) -> Colour:
    """Each station has its own, so that they can be told apart. It is not the real station's."""
    return _STONES[crc32(hall.platform.station.name.encode()) % len(_STONES)]


class Station:
    def __init__(self, lens: Lens, track: Track, tunnel: Tunnel, hall: Hall) -> None:
        self._lens, self._track, self._tunnel, self._hall = lens, track, tunnel, hall
        self._open = lens.outlook.in_the_open((hall.near + hall.far) / 2)
        side, self._stone = hall.side, stone(hall)
        self._surfaces = [
            (((a * side, b, c * side, d),), colour)
            for ((a, b), _before), ((c, d), colour) in pairwise(_HALL[_PLATFORM_FROM * self._open :])
        ]
        if self._open:
            self._surfaces.append((((1.4 * side, CEILING, 9 * side, CEILING),), (196, 200, 204)))
        else:
            self._surfaces.append((((-2.6 * side, 2.75, -2.6 * side, 3.05),), self._stone))

    def paint(self, near: Metres, far: Metres) -> None:
        lens, hall = self._lens, self._hall
        if far >= hall.far:
            if not self._open:
                (x, y, unit), seen_in = lens.frame(far), lens.surface.get_clip()
                left = x - (12 if hall.side < 0 else 2.6) * unit
                lens.surface.set_clip(
                    seen_in.clip(left - 2, y - CEILING * unit - 2, 14.6 * unit + 5, 5.6 * unit + 5)
                )
                self._tunnel.wall(far, lens.shade(END_WALL, 1, far))
                lens.surface.set_clip(seen_in)
            self._clock(far)
        lens.strips(
            near, far, ((-2.6 * hall.side, FLOOR, 1.5 * hall.side, FLOOR),), lens.shade(BED, 0.9, near)
        )
        self._track.paint(near, far, 0.9, indoors=not self._open, rail_side=hall.side)

    def furnish(self, cuts: list[Metres]) -> None:
        """The walls, the roof and the platform, each in one piece."""
        lens, side = self._lens, self._hall.side
        # Smoke thickens from one length to the next.
        for ends in reversed(list(pairwise(cuts))) if lens.outlook.haze else (cuts,):
            for strip, colour in self._surfaces:
                lens.ribbons(ends, strip, lens.shade(colour, 0.94, ends[0]))
        floor, wall = lens.shade((114, 110, 106), 1, 9), lens.shade((172, 164, 148), 1, 9)
        for _number, distance in lens.outlook.every(3, cuts[0], min(cuts[-1], 24)):
            lens.face(distance, (2.05 * side, PLATFORM, 12 * side, PLATFORM), floor)
            if not self._open:
                lens.face(distance, (-2.6 * side, 1.0, -2.6 * side, 4.2), wall)

    def standing(self) -> list[Standing]:
        lens, hall = self._lens, self._hall
        outlook, side = lens.outlook, hall.side
        near, far = max(hall.near + 2, 0.5), min(hall.far - 5, outlook.haze or hall.far)
        name = str(hall.platform.station.title).upper()
        things: list[Standing] = [
            (at, partial(self._column, at)) for _n, at in outlook.every(COLUMN_SPACING, near, far)
        ]
        for _number, at in outlook.every(BOARD_SPACING, near, far):
            things.append(
                (at - 0.1, partial(lens.stamp, sprites.NAME_BOARD, name, at, 2.5 * side, CEILING - 1.2))
            )
        for along, from_edge, kind in crowd.waiting(outlook, hall):
            if 0.5 < (at := hall.near + along) < CROWD_WITHIN + 8 * kind:
                things.append(
                    (
                        at,
                        partial(lens.stamp, sprites.PASSENGER, kind, at, side * (1.45 + from_edge), PLATFORM),
                    )
                )
        return things

    def _column(self, distance: Metres) -> None:
        lens, x, light = self._lens, 4.7 * self._hall.side, 1 - 0.2 * min(1, distance / 110)
        if distance < 36:
            lens.strips(
                distance,
                distance + 0.7,
                ((x, PLATFORM, x, CEILING),),
                lens.shade(self._stone, 0.76 * light, distance),
            )
        lens.face(distance, (x, PLATFORM, x * 1.15, CEILING), lens.shade(self._stone, light, distance))
        if distance < 90:
            lens.face(distance, (x * 0.4, CEILING - 0.12, x * 0.7, CEILING), (255, 255, 250))

    def _clock(self, distance: Metres) -> None:
        lens = self._lens
        centre, unit = lens.place(distance, 2.75 * self._hall.side, 3.6)
        if unit < 3 or distance > (lens.outlook.haze or distance):
            return
        if self._open:
            x = 2.75 * self._hall.side
            lens.face(distance, (x - 0.03, 3.6, x + 0.03, CEILING), (90, 90, 94))
        case = FRect(0, 0, 1.6 * unit, 0.46 * unit)
        case.center = centre
        lens.canvas.box(case, theme.BLACK, 0.04 * unit)
        if unit > 14:
            size = min(48, 2 * round(0.145 * unit))
            lens.canvas.text(time_of_day(lens.outlook.clock), centre, size, (255, 150, 50), "mono", "center")
