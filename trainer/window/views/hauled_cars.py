"""A motor trolley, a locomotive and their wagons. They are of no particular type."""

from functools import lru_cache

import pygame
from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas, Point
from trainer.window.views import figures
from trainer.world.sights import Sight

HEIGHT = 33
IRON, WHEEL, TIMBER = (58, 60, 66), (12, 12, 14), (132, 96, 60)
# The engine's colour, and the wagons'.
_PAINT = {"trolley": ((232, 168, 32), (96, 104, 98)), "locomotive": ((44, 112, 84), (134, 70, 52))}


@lru_cache(maxsize=16)
def side(kind: str, engine: bool, length: int, scale: float) -> pygame.Surface:
    """Facing right. `length` is in pixels."""
    smoothing = 2
    surface = pygame.Surface((length * smoothing, round(HEIGHT * scale) * smoothing), pygame.SRCALPHA)
    canvas = Canvas(surface, scale * smoothing)
    width, paint = canvas.area.w, _PAINT[kind][not engine]

    def part(left: float, right: float, top: float, bottom: float, colour: theme.Colour) -> None:
        canvas.box(FRect(left * width, top, (right - left) * width, bottom - top), colour, 1)

    part(0, 1, 24, 26, theme.QUIET)
    for share in (0.22, 0.78) if kind == "trolley" else (0.13, 0.27, 0.73, 0.87):
        canvas.disc((share * width, 29.8), 3.2, WHEEL)
        canvas.disc((share * width, 29.8), 1.1, theme.QUIET)
    part(0.03, 0.97, 23, 27, IRON)
    if engine:
        part(0.06, 0.66, 11 if kind == "trolley" else 5, 23, theme.dim(paint, 0.85))
        part(0.62, 0.96, 1, 23, paint)
        part(0.69, 0.92, 4, 12, figures.GLASS)
        part(0.06, 0.96, 18, 20, figures.STRIPE if kind == "locomotive" else IRON)
    elif kind == "trolley":
        part(0.2, 0.8, 13, 20, TIMBER)
        part(0.04, 0.96, 19, 23, paint)
    else:
        part(0.04, 0.96, 6, 23, paint)
        for rib in range(1, 6):
            part(rib / 6 - 0.01, rib / 6 + 0.01, 6, 23, theme.dim(paint, 0.7))
    return pygame.transform.smoothscale_by(surface, 1 / smoothing)


def train_end(canvas: Canvas, foot: Point, unit: float, light: float, train: Sight) -> None:
    """The near end of any train that is in sight."""
    if "stock" not in train:
        figures.train_end(canvas, foot, unit, light, train["lights"])
        return
    (x, y), kind, engine = foot, train["stock"].kind, "white" in train["lights"]
    paint, top = theme.dim(_PAINT[kind][not engine], light), 1.7 if kind == "trolley" and not engine else 3.4

    def part(half: float, low: float, high: float, colour: theme.Colour) -> None:
        canvas.box(FRect(x - half * unit, y - high * unit, 2 * half * unit, (high - low) * unit), colour)

    part(0.85, 0, 0.8, WHEEL)
    part(1.3, 0.7, 1.15, theme.dim(IRON, light))
    part(1.3, 1.15, top, paint)
    part(0.16, 0.7, 1.05, theme.dim(theme.QUIET, light))
    if engine:
        part(1.05, 2.2, 3.1, theme.dim(figures.GLASS, light * 0.6))
    for colour in train["lights"]:
        for across in (-1, 1):
            figures.lamp(canvas, (x + across * unit, y - 1.4 * unit), 0.1 * unit, colour)
