"""The line in the open, and the depot's yard. All that stands beside the track is scenery."""

from functools import partial

import pygame

from trainer.window import theme
from trainer.window.views import sprites
from trainer.window.views.forward.lens import Lens, Strip
from trainer.window.views.forward.station import Standing
from trainer.window.views.forward.track import BED, FLOOR, RAIL_HEADS, STEEL, TIMBER, Track
from trainer.window.views.forward.tunnel import Tunnel
from trainer.world.units import Metres

ZENITH, SKY, GRASS, BALLAST = (104, 150, 208), (186, 208, 228), (96, 126, 74), (128, 120, 108)
NIGHT_SKY = (8, 12, 30), (34, 44, 74)
YARD_TRACKS = (-10.5, -5.5, 5.5, 10.5)
OTHER_TRACK: Metres = 4.1
SKY_BANDS = 24


class Surface:
    def __init__(self, lens: Lens, track: Track, tunnel: Tunnel) -> None:
        self._lens, self._track, self._tunnel = lens, track, tunnel
        self._yard = lens.outlook.view.in_yard
        beside = YARD_TRACKS if self._yard else (OTHER_TRACK * lens.outlook.inner_side,)
        self._edges = min(0, *beside) - 2.6, max(0, *beside) + 2.6
        self._beds: list[Strip] = [(x - 1.2, -0.12, x + 1.2, -0.12) for x in beside]
        self._rails: list[Strip] = [(a + x, b, c + x, d) for x in beside for a, b, c, d in RAIL_HEADS]

    def backdrop(self, far: Metres, portal: bool) -> None:
        """The sky, round the mouth of a tunnel if there is one at the far end."""
        lens = self._lens
        clip, (_x, y, unit) = lens.surface.get_clip(), lens.frame(far)
        mouth = pygame.Rect(lens.frame(far)[0] - 9 * unit, y - 7 * unit, 18 * unit, 7.3 * unit).clip(clip)
        kept = lens.surface.subsurface(mouth).copy() if portal and mouth else None
        band = (y - lens.bounds.top) / SKY_BANDS
        for index in range(SKY_BANDS):
            colour = lens.shade(theme.mix(ZENITH, SKY, index / SKY_BANDS), 1, 1000)
            colour = theme.mix(*NIGHT_SKY, index / SKY_BANDS) if lens.outlook.night else colour
            lens.surface.fill(colour, clip.clip(clip.x, lens.bounds.top + index * band, clip.w, band + 1))
        lens.surface.fill(lens.shade(GRASS, 1, far), clip.clip(clip.x, y, clip.w, lens.bounds.h))
        if kept:
            lens.surface.blit(kept, mouth)
            lens.surface.set_clip(mouth)
            self._tunnel.wall(far, lens.shade((150, 144, 132), 1, far))
            lens.surface.set_clip(clip)

    def paint(self, near: Metres, far: Metres, in_station: bool) -> None:
        lens, (left, right) = self._lens, self._edges
        if lens.outlook.haze:
            lens.strips(near, far, ((-far - 12, FLOOR, far + 12, FLOOR),), lens.shade(GRASS, 1, near))
        lens.strips(near, far, ((left, FLOOR, right, FLOOR),), lens.shade(BALLAST, 1, near))
        lens.strips(near, far, self._beds, lens.shade(theme.mix(TIMBER, BALLAST, 0.6), 1, near))
        lens.strips(near, far, self._rails, lens.shade(STEEL, 0.9, near))
        if not in_station:
            fences = [(x, FLOOR, x, 1.5) for x in (left - 2, right + 2)]
            lens.strips(near, far, fences, lens.shade((172, 170, 162), 1, near))
            for _number, at in lens.outlook.every(4, near, min(far, 42)):
                lens.strips(at, at + 0.2, fences, lens.shade((132, 130, 124), 1, near))
            lens.strips(near, far, ((-1.7, FLOOR, 1.7, FLOOR),), lens.shade(BED, 1.7, near))
            self._track.paint(near, far, 1.25, indoors=False)

    def standing(self, near: Metres, far: Metres) -> list[Standing]:
        lens, (left, right) = self._lens, self._edges
        things: list[Standing] = []
        if lens.outlook.night:  # they are lost in the dark
            return things

        def put(figure: sprites.Figure, variant: int, at: Metres, across: Metres) -> None:
            things.append((at, partial(lens.stamp, figure, variant, at, across)))

        for number, at in lens.outlook.every(17, max(near, 12), min(far, 260)):
            out = 15 + number * 5 % 4 * 2
            put(sprites.TREE, number % 3, at, right + out if number % 2 else left - out)
        for number, at in lens.outlook.every(70, max(near, 50), far):
            figure, out = (sprites.SHED, 20) if self._yard else (sprites.FLATS, 48)
            put(figure, number % 3, at, right + out if number % 2 else left - out)
        for _number, at in lens.outlook.every(35, max(near, 3), min(far, 260)):
            if not lens.outlook.hall_at(at):
                put(sprites.MAST, 0, at, right + 1)
        return things
