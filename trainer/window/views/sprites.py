"""Figures that are drawn once, large, and then stamped at any size."""

from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import NamedTuple

import pygame
from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas, Point
from trainer.window.views import figures

MASTER = 256  # pixels high
TALLEST = 1400


class Figure(NamedTuple):
    """`draw` works in metres, on a canvas of this width and height."""

    draw: Callable[[Canvas, Hashable], None]
    width: float
    height: float


@lru_cache(maxsize=160)
def _master(figure: Figure, variant: Hashable, height: int) -> pygame.Surface:
    if height < MASTER:
        return pygame.transform.smoothscale_by(_master(figure, variant, height * 4), 0.25)
    scale = height / figure.height
    surface = pygame.Surface((round(figure.width * scale), height), pygame.SRCALPHA)
    surface.fill((70, 70, 70, 0))
    figure.draw(Canvas(surface, scale), variant)
    return surface


@lru_cache(maxsize=1500)
def _sized(figure: Figure, variant: Hashable, height: int) -> pygame.Surface:
    master = _master(figure, variant, MASTER // 4 if height <= MASTER // 4 else MASTER)
    return pygame.transform.smoothscale(
        master, (max(1, round(height * figure.width / figure.height)), height)
    )


def stamp(canvas: Canvas, figure: Figure, variant: Hashable, foot: Point, unit: float) -> None:
    scale = canvas.scale
    put(canvas.surface, figure, variant, foot[0] * scale, foot[1] * scale, unit * scale)


def put(surface: pygame.Surface, figure: Figure, variant: Hashable, x: float, y: float, unit: float) -> None:
    """As `stamp`, in pixels."""
    height, half, clip = int(figure.height * unit), figure.width * unit / 2, surface.get_clip()
    if 1 < height < TALLEST and x + half > clip.left and x - half < clip.right:
        image = _sized(figure, variant, height - height % (1 + height // 32))  # fewer sizes to keep
        surface.blit(image, (x - image.width / 2, y - image.height))


_HAIR = ((46, 34, 28), (120, 84, 48), (196, 170, 110), (150, 150, 152))
_TROUSERS = ((40, 44, 58), (58, 72, 104), (70, 62, 56))
PASSENGER_KINDS = 12


def _passenger(canvas: Canvas, variant: Hashable) -> None:
    number = hash(variant)
    coat, skin, top = figures.CLOTHES[number % len(figures.CLOTHES)], (226, 186, 156), 0.04 * (number % 4)
    for x in (0.24, 0.42):
        canvas.box(FRect(x, 0.95, 0.15, 0.83), _TROUSERS[number % 3], 0.04)
        canvas.box(FRect(x - 0.02, 1.73, 0.19, 0.07), theme.BLACK, 0.03)
    for x in (0.12, 0.57):
        canvas.disc((x + 0.055, top + 0.98), 0.045, skin)
        canvas.box(FRect(x, top + 0.36, 0.11, 0.6), theme.dim(coat, 0.8), 0.05)
    canvas.box(FRect(0.2, top + 0.31, 0.4, 0.74 + 0.25 * (number % 5 == 1)), coat, 0.09)
    canvas.disc((0.4, top + 0.14), 0.125, _HAIR[number * 7 // 3 % 4])
    canvas.disc((0.4, top + 0.19), 0.1, skin)
    if number % 3 == 0:
        canvas.box(FRect(0.55, top + 0.98, 0.22, 0.28), (92, 60, 40), 0.03)


def _tree(canvas: Canvas, variant: Hashable) -> None:
    number = hash(variant)
    canvas.box(FRect(2.8, 5, 0.4, 4), (76, 58, 42))
    for index in range(11):
        across, down = (index * 5 + number) % 7 / 6, index / 10
        green = theme.dim((74, 116 + 10 * (number % 3), 58), 1.12 - 0.45 * down)
        canvas.disc((3 + (across - 0.5) * (1.2 + 2 * down), 1.3 + 4 * down), 1.25, green)


def _block_of_flats(canvas: Canvas, variant: Hashable) -> None:
    number = hash(variant)
    floors = (5, 9, 7)[number % 3]
    canvas.box(
        FRect(0, 28 - floors * 3 - 1, 30, 30), ((200, 194, 182), (176, 180, 186), (196, 170, 150))[number % 3]
    )
    for floor in range(floors):
        for bay in range(9):
            canvas.box(FRect(1.4 + bay * 3.2, 25.2 - floor * 3, 1.7, 1.4), (92, 110, 130))


def _shed(canvas: Canvas, _variant: Hashable) -> None:
    canvas.polygon([(0, 10), (0, 3), (13, 0), (26, 3), (26, 10)], (168, 112, 90))
    for bay in range(4):
        canvas.box(FRect(1.6 + bay * 6.2, 4.6, 4.2, 5.4), (58, 88, 96))
        canvas.box(FRect(2.1 + bay * 6.2, 5.2, 3.2, 0.9), (176, 200, 214))


def _mast(canvas: Canvas, _variant: Hashable) -> None:
    canvas.box(FRect(0.72, 0.2, 0.16, 7.8), (150, 152, 154))
    canvas.box(FRect(0.1, 0, 1.4, 0.22), (96, 98, 104), 0.1)


def _name_board(canvas: Canvas, name: Hashable) -> None:
    for x in (0.6, 3.8):
        canvas.box(FRect(x, 0, 0.04, 0.6), (90, 90, 94))
    canvas.box(FRect(0, 0.55, 4.4, 0.65), (22, 58, 124), 0.05)
    size = min(0.4, 0.4 * 4.0 / max(0.1, canvas.measure(str(name), 0.4, "bold")))
    canvas.text(str(name), (2.2, 0.875), size, theme.WHITE, "bold", "center")


PASSENGER = Figure(_passenger, 0.8, 1.8)
TREE = Figure(_tree, 6, 9)
FLATS = Figure(_block_of_flats, 30, 28)
SHED = Figure(_shed, 26, 10)
MAST = Figure(_mast, 1.6, 8)
NAME_BOARD = Figure(_name_board, 4.4, 1.2)
