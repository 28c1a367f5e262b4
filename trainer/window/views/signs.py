"""The faces of the signs and indicators of ІСИ VI, at any size.

The book's figures were not available. Where its words give no shape, the one here is our guess.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial

import pygame
from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas, Point
from trainer.window.theme import BLACK, WHITE, Colour

# A face is drawn this many units high, kept, and scaled.
HIGH = 100
YELLOW, IRON, NAVY = (246, 204, 60), (74, 78, 88), (24, 70, 150)
LIGHT_STEPS = 8
LARGEST = 1024  # px
# The heights at which it is drawn. Scaling from a near one is cheap.
MASTERS = (48, 128, 300, LARGEST)

Painter = Callable[[Canvas, str], None]


def stripes(canvas: Canvas, centre: Point, width: float, height: float) -> None:
    for stripe in range(5):
        x = centre[0] + width * (stripe / 5 - 0.5)
        canvas.box(FRect(x, centre[1] - height / 2, width / 5, height), BLACK if stripe % 2 else WHITE)


def _plate(canvas: Canvas, ground: Colour = WHITE, rect: FRect | None = None) -> None:
    rect = rect or canvas.area
    canvas.box(rect, IRON, 11)
    canvas.box(rect.inflate(-7, -7), ground, 8)


def _write(canvas: Canvas, words: str, y: float, size: float, room: float = 0, ink: Colour = BLACK) -> None:
    """Lettering shrinks to its plate, and is never cut."""
    room = room or canvas.area.w - 20
    size *= min(1, room / max(1, canvas.measure(words, size, "bold")))
    canvas.text(words, (canvas.area.centerx, y), size, ink, "bold", "center")


def _lettered(lines: Sequence[tuple[str, float]], canvas: Canvas, value: str, ground: Colour = WHITE) -> None:
    """Each line has its share of the height. A value goes underneath."""
    lines = [*lines, (value, 0.6)] if value else lines
    _plate(canvas, ground)
    y, each = 8.0, 84 / sum(share for _words, share in lines)
    for words, share in lines:
        _write(canvas, words, y + each * share / 2, each * share * 0.98)
        y += each * share


def _speed(canvas: Canvas, value: str, lifted: bool = False) -> None:
    for radius, colour in ((49.5, IRON), (47, theme.QUIET if lifted else theme.AMBER), (38, WHITE)):
        canvas.disc((50, 50), radius, colour)
    _write(canvas, value, 50, 48, 64, theme.DISABLED if lifted else BLACK)
    if lifted:
        canvas.polygon([(18, 74), (74, 18), (82, 26), (26, 82)], BLACK)


def _arrow(y: float, height: float, width: float) -> list[Point]:
    """Its tip is at `y`; with a negative height it points down."""
    half = [(0, 0), (0.5, 0.55), (0.2, 0.55), (0.2, 1)]
    return [(50 + a * width, y + b * height) for a, b in half + [(-a, b) for a, b in half[::-1]]]


def _power(canvas: Canvas, value: str, on: bool) -> None:
    _plate(canvas)
    canvas.polygon(_arrow(11, 48, 56), (20, 130, 70) if on else theme.DISABLED)
    if not on:
        canvas.polygon([(13, 54), (82, 9), (88, 18), (19, 63)], (206, 36, 30))
    _write(canvas, f"ТЯГА {value}".strip(), 77, 27)


def _danger(canvas: Canvas, value: str) -> None:
    _lettered([("НЕБЕЗПЕЧНО", 0.7)], canvas, value, YELLOW)


def _telephone(canvas: Canvas, _value: str) -> None:
    _plate(canvas, NAVY)
    canvas.box(FRect(14, 22, 72, 15), WHITE, 7)
    for x in (12, 66):
        canvas.box(FRect(x, 27, 22, 20), WHITE, 6)
    canvas.polygon([(39, 43), (61, 43), (79, 72), (79, 81), (21, 81), (21, 72)], WHITE)
    canvas.disc((50, 64), 10, NAVY)


def _triangle(canvas: Canvas, _value: str) -> None:
    canvas.polygon([(58, 0), (115, 99), (1, 99)], IRON)
    canvas.polygon([(58, 8), (108, 95), (8, 95)], WHITE)


def _gate_guard(canvas: Canvas, _value: str) -> None:
    _plate(canvas, YELLOW)
    with canvas.clipped(canvas.area.inflate(-10, -10)):
        for x in range(0, 200, 32):
            canvas.polygon([(x, 0), (x + 16, 0), (x - 84, 100), (x - 100, 100)], BLACK)
    canvas.box(canvas.area.inflate(-34, -34), WHITE, 4)
    _write(canvas, "М", 50, 58)


def _stop_mark(canvas: Canvas, _value: str) -> None:
    canvas.box(canvas.area, IRON, 4)
    stripes(canvas, canvas.area.center, canvas.area.w - 7, HIGH - 7)


def _fouling(canvas: Canvas, _value: str) -> None:
    area = canvas.area
    canvas.box(area, IRON, 4)
    if area.w > area.h:
        stripes(canvas, area.center, area.w - 14, HIGH - 14)
        return
    for band in range(5):
        canvas.box(FRect(2, 2 + band * 19.2, area.w - 4, 19.2), BLACK if band % 2 else WHITE)


def _plough(canvas: Canvas, _value: str, down: bool = False, solid: bool = True) -> None:
    for edge, colour in ((0, IRON), (5, WHITE)):
        canvas.polygon([(50, edge), (99 - edge, 50), (50, 99 - edge), (edge, 50)], colour)
    canvas.polygon(_arrow(80, -54, 54) if down else _arrow(20, 54, 54), BLACK)
    if not solid:
        canvas.polygon([(50, 27), (66, 45), (56, 45), (56, 69), (44, 69), (44, 45), (34, 45)], WHITE)


def _lantern(canvas: Canvas, _value: str, glass: Colour = WHITE) -> None:
    canvas.box(canvas.area, IRON, 9)
    canvas.box(canvas.area.inflate(-20, -20), glass, 4)


def _lit_lantern(canvas: Canvas, _value: str, colour: str) -> None:
    canvas.box(canvas.area, IRON, 14)
    for radius, share in ((36, 0.0), (26, 0.25), (14, 0.55)):
        canvas.disc((50, 50), radius, theme.mix(theme.LAMPS[colour], (255, 255, 255), share))


def _edge_on(canvas: Canvas, _value: str) -> None:
    canvas.box(canvas.area, IRON)
    canvas.box(canvas.area.inflate(-4, -4), WHITE)


def _points_arrow(canvas: Canvas, _value: str) -> None:
    _plate(canvas)
    canvas.polygon([(14, 50), (62, 16), (62, 38), (146, 38), (146, 62), (62, 62), (62, 84)], BLACK)


def _barrier(canvas: Canvas, _value: str, level: bool) -> None:
    canvas.disc((50, 50), 49.5, BLACK)
    canvas.disc((50, 50), 45, WHITE)
    canvas.box(FRect(4, 39, 92, 22) if level else FRect(39, 4, 22, 92), BLACK)


# Each with its width, in heights.
FACES: dict[str, tuple[float, Painter]] = {
    "points_straight": (0.6, _lantern),
    "points_diverging": (1.4, _lantern),
    "points_white": (1, partial(_lit_lantern, colour="white")),
    "points_yellow": (1, partial(_lit_lantern, colour="yellow")),
    "points_edge": (0.1, _edge_on),
    "points_arrow": (1.6, _points_arrow),
    "track_barred": (1, partial(_barrier, level=True)),
    "track_unbarred": (1, partial(_barrier, level=False)),
    "fouling_post": (0.26, _fouling),
    "fouling_bar": (4.5, _fouling),
    "station_limit": (1.9, partial(_lettered, [("МЕЖА СТАНЦІЇ", 0.5)])),
    "speed_limit": (1, _speed),
    "speed_limit_end": (1, partial(_speed, lifted=True)),
    "horn": (1, partial(_lettered, [("С", 1)])),
    "power_on": (1, partial(_power, on=True)),
    "power_off": (1, partial(_power, on=False)),
    "brake": (1, partial(_lettered, [("Т", 1)])),
    "braking_begins": (1.2, partial(_lettered, [("Т", 1), ("ПОЧАТОК", 0.42)])),
    "braking_ends": (1.2, partial(_lettered, [("Т", 1), ("КІНЕЦЬ", 0.42)])),
    "stop_mark": (1, _stop_mark),
    "danger_zone": (2, _danger),
    "stabling": (0.8, partial(_lettered, [])),
    "telephone": (1, _telephone),
    "circuit": (1.8, partial(_lettered, [])),
    "als_ends": (1.1, partial(_lettered, [("ОЧ", 1)])),
    "als_begins": (1.1, partial(_lettered, [("АРШ", 1)])),
    "steps": (1.16, _triangle),
    "gate_guard": (1, _gate_guard),
    "setting_back": (2, partial(_lettered, [("МЕЖА", 0.7), ("ОСАДЖУВАННЯ", 0.5)])),
    "plough_prepare": (1, partial(_plough, solid=False)),
    "plough_raise": (1, _plough),
    "plough_lower": (1, partial(_plough, down=True)),
    "ready_lamp": (1.8, partial(_lantern, glass=(255, 255, 255))),
    "live_lamp": (1, partial(_lit_lantern, colour="red")),
    "live_rail_board": (
        1.6,
        partial(_lettered, [("СТІЙ!", 1), ("КОНТАКТНА РЕЙКА", 0.5), ("ПІД НАПРУГОЮ", 0.5)]),
    ),
}
# These give light of their own.
LIT = {"points_white": "white", "points_yellow": "yellow", "ready_lamp": "white", "live_lamp": "red"}


def _face(name: str) -> tuple[float, Painter]:
    return FACES.get(name) or (2, partial(_lettered, [(name.replace("_", " "), 1)]))


def width_of(name: str, height: float) -> float:
    return height * (FACES[name][0] if name in FACES else 2)


@lru_cache(maxsize=128)
def _master(name: str, value: str, pixels: int) -> pygame.Surface:
    wide, paint = _face(name)
    surface = pygame.Surface((max(1, round(pixels * wide)), pixels), pygame.SRCALPHA)
    surface.fill((*IRON, 0))
    paint(Canvas(surface, pixels / HIGH), value)
    return surface


@lru_cache(maxsize=384)
def _scaled(name: str, value: str, pixels: int, light: int) -> pygame.Surface:
    master = _master(name, value, next(size for size in MASTERS if size >= pixels))
    image = pygame.transform.smoothscale(master, (max(1, round(width_of(name, pixels))), pixels))
    if light < LIGHT_STEPS:
        image.fill((255 * light // LIGHT_STEPS,) * 3, special_flags=pygame.BLEND_RGB_MULT)
    return image


def sign(
    canvas: Canvas, centre: Point, name: str, value: str | None, height: float, light: float = 1
) -> None:
    """One that is not in `FACES` appears as a plate with its name."""
    pixels = min(LARGEST, max(2, round(height * canvas.scale)))
    pixels -= pixels % max(1, pixels // 32)  # fewer sizes to keep
    place = pygame.Rect(0, 0, max(1, round(width_of(name, pixels))), pixels)
    place.center = round(centre[0] * canvas.scale), round(centre[1] * canvas.scale)
    if not place.colliderect(canvas.surface.get_clip()):
        return
    step = LIGHT_STEPS if name in LIT else max(1, min(LIGHT_STEPS, round(light * LIGHT_STEPS)))
    if name in LIT:
        canvas.glow(centre, height * 1.5, theme.LAMPS[LIT[name]])
    canvas.surface.blit(_scaled(name, value or "", pixels, step), place)
