"""Round instruments."""

from dataclasses import dataclass
from functools import lru_cache
from math import cos, radians, sin

import pygame

from trainer.window import theme
from trainer.window.canvas import Canvas, Point

SWEEP = 270  # degrees
SMOOTHING = 3


@dataclass(frozen=True)
class Dial:
    top: float
    numbered: float
    radius: float

    def paint(self, canvas: Canvas, centre: Point, *needles: tuple[float, theme.Colour]) -> None:
        face = _face(self, canvas.scale)
        canvas.surface.blit(face, face.get_rect(center=(centre[0] * canvas.scale, centre[1] * canvas.scale)))
        for value, colour in needles:
            tip = self.point(centre, value, 0.82)
            across = (centre[1] - tip[1]) / self.radius * 2, (tip[0] - centre[0]) / self.radius * 2
            outline = [(centre[0] + sign * across[0], centre[1] + sign * across[1]) for sign in (1, -1)] + [
                tip
            ]
            canvas.polygon(outline, colour)
            pygame.draw.aalines(
                canvas.surface, colour, True, [(x * canvas.scale, y * canvas.scale) for x, y in outline]
            )
        canvas.disc(centre, self.radius * 0.07, theme.QUIET)

    def point(self, centre: Point, value: float, share: float) -> Point:
        angle = radians(SWEEP * (min(max(value, 0), self.top) / self.top - 0.5))
        return centre[0] + self.radius * share * sin(angle), centre[1] - self.radius * share * cos(angle)


@lru_cache(maxsize=12)
def _face(dial: Dial, scale: float) -> pygame.Surface:
    size = max(2, round(2 * (dial.radius + 2) * scale))
    surface = pygame.Surface((size * SMOOTHING, size * SMOOTHING), pygame.SRCALPHA)
    surface.fill((*theme.PANEL, 0))
    canvas = Canvas(surface, scale * SMOOTHING)
    centre = canvas.area.center
    canvas.disc(centre, dial.radius, theme.EDGE)
    canvas.disc(centre, dial.radius - 2.5, theme.WELL)
    for half in range(round(2 * dial.top / dial.numbered) + 1):
        value, whole = half * dial.numbered / 2, half % 2 == 0
        tick = [dial.point(centre, value, 0.83 if whole else 0.88), dial.point(centre, value, 0.94)]
        canvas.line(tick, theme.TEXT if whole else theme.QUIET, 1.4 if whole else 0.9)
        if whole:
            canvas.text(
                f"{value:g}", dial.point(centre, value, 0.67), 6.5 + dial.radius / 18, anchor="center"
            )
    return pygame.transform.smoothscale(surface, (size, size))
