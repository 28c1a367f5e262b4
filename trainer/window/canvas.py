"""Drawing in layout units. A window is at least 1280 by 720 of them, whatever its size in pixels."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache

import pygame
from pygame import FRect

from trainer.window import lettering, theme
from trainer.window.lettering import Weight
from trainer.window.theme import Colour

WIDTH, HEIGHT = 1280, 720
LINE_SPACING = 1.32
SMALLEST_SHARE = 0.75

Point = tuple[float, float]


@lru_cache(maxsize=256)
def _halo(radius: int, colour: Colour) -> pygame.Surface:
    small = pygame.Surface((64, 64))
    for ring in range(32, 0, -1):
        pygame.draw.circle(small, theme.dim(colour, (1 - ring / 32) ** 2.4), (32, 32), ring)
    return pygame.transform.smoothscale(small, (2 * radius, 2 * radius))


class Canvas:
    def __init__(self, surface: pygame.Surface, scale: float | None = None, intact: bool = False) -> None:
        """The surface is `intact` if it still holds the screen's last frame."""
        self.surface, self.intact = surface, intact
        width, height = surface.get_size()
        self.scale = scale or max(0.05, min(width / WIDTH, height / HEIGHT))
        self.area = FRect(0, 0, width / self.scale, height / self.scale)
        # Text that had to be cut short.
        self.overflows: list[str] = []

    def enlarged(self, zoom: float) -> "Canvas":
        """The same surface, in larger units."""
        canvas = Canvas(self.surface, self.scale * zoom)
        canvas.overflows = self.overflows
        return canvas

    def pixels(self, rect: FRect) -> pygame.Rect:
        scale = self.scale
        left, top = round(rect.left * scale), round(rect.top * scale)
        return pygame.Rect(left, top, round(rect.right * scale) - left, round(rect.bottom * scale) - top)

    @property
    def visible(self) -> FRect:
        return FRect([each / self.scale for each in self.surface.get_clip()])

    @contextmanager
    def clipped(self, rect: FRect) -> Iterator[None]:
        before = self.surface.get_clip()
        self.surface.set_clip(before.clip(self.pixels(rect)))
        try:
            yield
        finally:
            self.surface.set_clip(before)

    def box(self, rect: FRect, colour: Colour, radius: float = 0, outline: float = 0) -> None:
        width = max(1, round(outline * self.scale)) if outline else 0
        pygame.draw.rect(self.surface, colour, self.pixels(rect), width, round(radius * self.scale))

    def veil(self, rect: FRect, light: float, colour: Colour = (0, 0, 0)) -> None:
        """Fade what is there toward a colour, leaving `light` of it."""
        area = self.pixels(rect).clip(self.surface.get_clip())
        if area:
            self.surface.fill(theme.dim((255, 255, 255), light), area, pygame.BLEND_RGB_MULT)
            self.surface.fill(theme.dim(colour, 1 - light), area, pygame.BLEND_RGB_ADD)

    def disc(self, centre: Point, radius: float, colour: Colour, outline: float = 0) -> None:
        scale = self.scale
        width = max(1, round(outline * scale)) if outline else 0
        at = (centre[0] * scale, centre[1] * scale)
        pygame.draw.aacircle(self.surface, colour, at, max(1, radius * scale), width)

    def glow(self, centre: Point, radius: float, colour: Colour) -> None:
        size = min(400, round(radius * self.scale))
        size -= size % max(1, size // 12)  # fewer sizes to keep
        if size > 1:
            corner = (centre[0] * self.scale - size, centre[1] * self.scale - size)
            self.surface.blit(_halo(size, colour), corner, special_flags=pygame.BLEND_RGB_ADD)

    def polygon(self, points: Iterable[Point], colour: Colour) -> None:
        pygame.draw.polygon(self.surface, colour, [(x * self.scale, y * self.scale) for x, y in points])

    def line(self, points: Iterable[Point], colour: Colour, width: float = 1) -> None:
        scaled = [(x * self.scale, y * self.scale) for x, y in points]
        if len(scaled) > 1:
            pygame.draw.lines(self.surface, colour, False, scaled, max(1, round(width * self.scale)))

    def curve(self, points: Iterable[Point], colour: Colour, width: float = 1) -> None:
        """A smooth line, which costs more than `line`."""
        scaled = [(x * self.scale, y * self.scale) for x, y in points]
        pixels = max(1, round(width * self.scale))
        for shift in range(pixels * (len(scaled) > 1)):
            for dx, dy in ((shift - pixels / 2, 0), (0, shift - pixels / 2)):
                pygame.draw.aalines(self.surface, colour, False, [(x + dx, y + dy) for x, y in scaled])

    def measure(self, words: str, size: float, weight: Weight = "plain") -> float:
        return lettering.width_of(words, round(size * self.scale), weight) / self.scale

    def text(
        self,
        words: str,
        at: Point,
        size: float = 14,
        colour: Colour = theme.TEXT,
        weight: Weight = "plain",
        anchor: str = "midleft",
        fit: float | None = None,
    ) -> FRect:
        """One line. To `fit` a width it shrinks a little, and then is cut short."""
        pixels = max(1, round(size * self.scale))
        if fit is not None:
            words, pixels = self._fitted(words, pixels, weight, max(1, int(fit * self.scale)))
        image = lettering.rendered(words, pixels, weight, colour)
        place = image.get_rect(**{anchor: (round(at[0] * self.scale), round(at[1] * self.scale))})
        self.surface.blit(image, place)
        return FRect([each / self.scale for each in place])

    def lines(self, words: str, width: float, size: float, weight: Weight = "plain") -> tuple[str, ...]:
        return lettering.wrapped(words, round(size * self.scale), weight, max(1, int(width * self.scale)))

    def height_of(self, words: str, width: float, size: float, weight: Weight = "plain") -> float:
        return len(self.lines(words, width, size, weight)) * size * LINE_SPACING

    def paragraph(
        self,
        words: str,
        at: Point,
        width: float,
        size: float,
        colour: Colour = theme.TEXT,
        weight: Weight = "plain",
    ) -> float:
        """Wrapped text from its top left corner. Returns where it ends."""
        (x, y), visible = at, self.visible
        for line in self.lines(words, width, size, weight):
            if visible.top - 2 * size < y < visible.bottom:
                self.text(line, (x, y), size, colour, weight, "topleft")
            y += size * LINE_SPACING
        return y

    def _fitted(self, words: str, pixels: int, weight: Weight, room: int) -> tuple[str, int]:
        smallest = max(1, round(pixels * SMALLEST_SHARE))
        for size in range(pixels, smallest - 1, -1):
            if lettering.width_of(words, size, weight) <= room:
                return words, size
        self.overflows.append(words)
        return words[: max(1, lettering.fitting(words, smallest, weight, room) - 2)] + "…", smallest
