"""The permanent way: bed, sleepers, rails, points, the contact rail, and water on them."""

from math import sin
from typing import NamedTuple

import pygame

from trainer.window.theme import Colour
from trainer.window.views import figures
from trainer.window.views.forward.lens import SET_BACK, Lens, Strip
from trainer.world.sights import Sight
from trainer.world.units import Metres

BED, STEEL, RUST, TIMBER = (66, 62, 56), (232, 232, 238), (84, 66, 52), (84, 60, 40)
DRAIN, COVER = (22, 21, 20), (176, 132, 46)
FLOOR = -0.15
GAUGE = (-0.76, 0.76)
RAIL_HEADS: list[Strip] = [(x - 0.035, 0, x + 0.035, 0) for x in GAUGE]
RAIL_WEBS: list[Strip] = [(x - 0.08, -0.12, x + 0.08, -0.12) for x in GAUGE]
SLEEPERS_WITHIN: Metres = 28
DETAIL_WITHIN: Metres = 96
CLOSE: Metres = 11
TURNOUT: Metres = 30
TRACKS_APART: Metres = 2.6
# Above the top of the rails.
WATER_HEIGHT = {"rail_foot": -0.1, "rail_web": -0.04, "over_rail_head": 0.06}


class Turnout(NamedTuple):
    toe: Metres
    # +1 where the legs part as the train goes on.
    way: int
    # Of the leg that the train does not take.
    side: int


def _turnout(points: Sight, inner_side: int) -> Turnout:
    """Our own leg is drawn straight, so on a crossover it is the main track that leads away."""
    crossing = points["reversed"] != points["against"]
    return Turnout(points["distance"], 1 if points["facing"] else -1, -inner_side if crossing else inner_side)


class Track:
    def __init__(self, lens: Lens) -> None:
        self._lens = lens
        outlook = lens.outlook
        self.turnouts = [
            _turnout(each, outlook.inner_side) for each in outlook.sights if each["kind"] == "points"
        ]

    def paint(self, near: Metres, far: Metres, light: float, indoors: bool, rail_side: int = -1) -> None:
        """All that lies on the bed."""
        lens = self._lens
        if near < SLEEPERS_WITHIN:
            self._sleepers(near, min(far, SLEEPERS_WITHIN), lens.shade(TIMBER, light, near))
        if indoors and near < DETAIL_WITHIN:
            lens.strips(near, far, ((-0.42, -0.12, 0.42, -0.12),), lens.shade(DRAIN, light, near))
        if near < CLOSE:
            lens.strips(near, far, RAIL_WEBS, lens.shade(RUST, light, near))
        if pools := lens.outlook.pools:
            self._water(near, far, light, over_rails=False)
        lens.strips(near, far, RAIL_HEADS, lens.shade(STEEL, light + 0.08 if light < 0.92 else 1, near))
        if pools:
            self._water(near, far, light, over_rails=True)
        gap = False
        for toe, way, side in self.turnouts:
            along = [(each - toe) * way / TURNOUT for each in (near, far)]
            if max(along) > 0 and min(along) < 1:
                gap = gap or side == rail_side
                start, end = (side * TRACKS_APART * min(1.0, max(0.0, each)) ** 1.5 for each in along)
                steel = lens.shade(STEEL, min(0.75, light), near)
                for a, b, c, d in RAIL_HEADS:
                    lens.slanted(near, far, (a + start, b, c + start, d), (a + end, b, c + end, d), steel)
        if near < DETAIL_WITHIN and not (gap or lens.outlook.line.main_line):
            inner, outer = 1.33 * rail_side, 1.52 * rail_side
            if near < SLEEPERS_WITHIN:
                lens.strips(near, far, ((inner, 0.12, inner, 0.26),), lens.shade(COVER, light * 0.55, near))
            lens.strips(near, far, ((inner, 0.26, outer, 0.26),), lens.shade(COVER, light, near))

    def _sleepers(self, near: Metres, far: Metres, colour: Colour) -> None:
        lens = self._lens
        for _number, distance in lens.outlook.every(0.75, near, far):
            if distance < 5:
                lens.strips(distance, distance + 0.24, ((-1.2, -0.12, 1.2, -0.12),), colour)
            else:  # this far off its ends look square, and a rectangle is cheaper
                x, y, unit = lens.frame(distance)
                depth = 1 + 0.57 * unit / (distance + SET_BACK)
                pygame.draw.rect(
                    lens.surface, colour, (x - 1.2 * unit, y + 0.12 * unit - depth, 2.4 * unit, depth)
                )

    def _water(self, near: Metres, far: Metres, light: float, over_rails: bool) -> None:
        lens = self._lens
        for pool in lens.outlook.pools:
            start, end, height = max(near, pool.near), min(far, pool.far), WATER_HEIGHT[pool.level]
            if start < end and (height > 0) == over_rails:
                half, shine = 1.6 + 5 * min(0, height + 0.04), min(1, light + 0.35)
                lens.strips(
                    start, end, ((-half, height, half, height),), lens.shade(figures.WATER, 0.7 * shine, near)
                )
                for number, distance in lens.outlook.every(1.1, start, min(end - 0.1, SLEEPERS_WITHIN)):
                    x = 0.7 * half * sin(number * 2.1 + 0.6 * lens.outlook.time)
                    ripple = ((x - 0.3, height, x + 0.3, height),)
                    lens.strips(
                        distance, distance + 0.1, ripple, lens.shade(figures.WATER, 1.1 * shine, near)
                    )
