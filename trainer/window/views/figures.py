"""Signs, people and trains, at any size. `unit` is the size of a metre.

ІСИ's figures were not available, so every shape here is drawn from its words and is our guess.
"""

from collections.abc import Sequence
from math import sin

from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas, Point

LIVERY, STRIPE, GLASS = (34, 92, 168), (246, 204, 60), (250, 238, 190)
WATER, SMOKE = (80, 150, 210), (118, 118, 122)
_BOARDS = {"stop": "red", "slow": "yellow", "clear": "green"}
CLOTHES = ((176, 48, 52), (52, 92, 150), (62, 122, 86), (196, 150, 50), (110, 84, 140), (84, 88, 98))

_SIGN_WORDS = {"brake": "Т", "horn": "С", "als_begins": "АРШ", "als_ends": "ОЧ", "speed_limit_end": "╱"}


def centred(centre: Point, width: float, height: float) -> FRect:
    return FRect(centre[0] - width / 2, centre[1] - height / 2, width, height)


def plate(canvas: Canvas, centre: Point, words: str, height: float, light: float = 1) -> None:
    size = min(60, round(height * 0.68))
    rect = centred(centre, max(height, canvas.measure(words, size, "bold") + height * 0.4), height)
    canvas.box(rect, theme.dim(theme.WHITE, light), height * 0.1)
    if size >= 4:
        canvas.text(words, centre, size, theme.BLACK, "bold", "center")


def sign(
    canvas: Canvas, centre: Point, name: str, value: str | None, height: float, light: float = 1
) -> None:
    words = _SIGN_WORDS.get(name) or str(value or name.replace("_", " "))
    if name.startswith("speed_limit"):
        canvas.disc(centre, height * 0.62, theme.dim(theme.AMBER, light))
        canvas.disc(centre, height * 0.5, theme.dim(theme.WHITE, light))
        if height > 6:
            canvas.text(words, centre, min(60, round(height * 0.55)), theme.BLACK, "bold", "center")
    elif name == "danger_zone":
        _lettered(canvas, centre, ("НЕБЕЗПЕЧНО",), height * 0.8, theme.dim(STRIPE, light))
    elif name == "setting_back":
        _lettered(canvas, centre, ("МЕЖА", "ОСАДЖУВАННЯ"), height, theme.dim(theme.WHITE, light))
    else:
        plate(canvas, centre, words, height, light)


def _lettered(
    canvas: Canvas, centre: Point, lines: Sequence[str], height: float, ground: theme.Colour
) -> None:
    size = min(40, round(height * 0.44 / len(lines) ** 0.5))
    rect = centred(centre, max(canvas.measure(line, size, "bold") for line in lines) + height * 0.3, height)
    canvas.box(rect, ground, height * 0.08)
    for index, line in enumerate(lines if size >= 4 else ()):
        y = centre[1] + (index - (len(lines) - 1) / 2) * size * 1.2
        canvas.text(line, (centre[0], y), size, theme.BLACK, "bold", "center")


def board(canvas: Canvas, foot: Point, signal: str, unit: float, light: float = 1) -> None:
    """A portable signal: the red board is oblong and the others square (isi:IV). Each has its lamp."""
    (x, y), colour = foot, _BOARDS[signal]
    canvas.line([foot, (x, y - 1.7 * unit)], theme.dim(theme.QUIET, light), 0.06 * unit)
    face = centred((x, y - 1.2 * unit), (0.95 if signal == "stop" else 0.6) * unit, 0.6 * unit)
    canvas.box(face, theme.dim(theme.WHITE, light))
    canvas.box(face.inflate(-0.08 * unit, -0.08 * unit), theme.dim(theme.LAMPS[colour], light * 0.9))
    lamp(canvas, (x, y - 1.72 * unit), 0.08 * unit, colour)


def flooded_rail(canvas: Canvas, rect: FRect, level: str) -> None:
    """A rail in section, and how far up it the water stands."""
    unit, x, y = rect.h / 10, rect.centerx, rect.bottom
    depth = {"rail_foot": 1.8, "rail_web": 4.2, "over_rail_head": 9}[level] * unit
    canvas.box(FRect(rect.x, y - depth, rect.w, depth), theme.dim(WATER, 0.8))
    for width, low, high in ((6.5, 0.5, 1.7), (1.2, 1.7, 5.6), (3.6, 5.6, 7.6)):
        canvas.box(
            FRect(x - width * unit / 2, y - high * unit, width * unit, (high - low) * unit), theme.TEXT
        )
    canvas.line([(rect.x, y - depth), (rect.right, y - depth)], WATER, 1.5)


def turnout(canvas: Canvas, rect: FRect, facing: bool, reversed_: bool, against: bool) -> None:
    """From above, with the train at the bottom. The leg for which the blades lie is bright."""
    x, (toe, heel) = rect.centerx + rect.w * 0.15, (rect.bottom, rect.top)[:: 1 if facing else -1]
    fork, aside = (x, toe + (heel - toe) * 0.35), (x - rect.w * 0.45, heel)
    legs = [(x, heel), aside]
    laid = reversed_ if facing else against
    canvas.line([fork, legs[not laid]], theme.DISABLED, 2)
    canvas.line([(x, toe), fork, legs[laid]], theme.WHITE, 3.5)
    canvas.polygon([(x, rect.bottom - 11), (x - 6, rect.bottom), (x + 6, rect.bottom)], theme.BLUE)


def stop_mark(canvas: Canvas, centre: Point, width: float, height: float) -> None:
    for stripe in range(5):
        x = centre[0] + width * (stripe / 5 - 0.5)
        canvas.box(
            FRect(x, centre[1] - height / 2, width / 5, height), theme.BLACK if stripe % 2 else theme.WHITE
        )


def lamp(canvas: Canvas, centre: Point, radius: float, colour: str) -> None:
    shade = theme.LAMPS.get(colour, theme.WHITE)
    canvas.glow(centre, min(7 + radius * 7, 26 + radius * 2.5), shade)
    canvas.disc(centre, max(1.4, radius), theme.mix(shade, theme.WHITE, 0.2))


def person(canvas: Canvas, foot: Point, unit: float, number: int, light: float = 1) -> None:
    x, y = foot
    for side in (-0.2, 0.03):
        canvas.box(
            FRect(x + side * unit, y - 0.85 * unit, 0.17 * unit, 0.85 * unit), theme.dim((44, 46, 58), light)
        )
    coat = theme.dim(CLOTHES[number % len(CLOTHES)], light)
    canvas.box(FRect(x - 0.26 * unit, y - 1.48 * unit, 0.52 * unit, 0.72 * unit), coat, 0.12 * unit)
    canvas.disc((x, y - 1.62 * unit), 0.13 * unit, theme.dim((226, 186, 156), light))


def train_end(canvas: Canvas, foot: Point, unit: float, light: float, lights: Sequence[str]) -> None:
    x, y = foot

    def part(
        left: float, top: float, width: float, height: float, colour: theme.Colour, radius: float = 0
    ) -> None:
        rect = FRect(x + left * unit, y - top * unit, width * unit, height * unit)
        canvas.box(rect, theme.dim(colour, light), radius * unit)

    part(-1.1, 1.0, 2.2, 0.9, (24, 24, 26))
    part(-1.35, 3.65, 2.7, 2.75, LIVERY, 0.4)
    part(-1.35, 1.75, 2.7, 0.18, STRIPE)
    for left, width in ((-1.2, 0.5), (-0.6, 1.2), (0.7, 0.5)):
        part(left, 3.0, width, 0.95, (18, 24, 32), 0.08)
    part(-0.2, 0.95, 0.4, 0.32, (120, 120, 124))
    for side in (-1, 1):
        for colour, up in (("red", 3.3), ("white", 1.3)):
            centre = (x + side * 0.95 * unit, y - up * unit)
            if colour in lights:
                lamp(canvas, centre, 0.09 * unit, colour)
            elif unit > 10:
                canvas.disc(centre, 0.09 * unit, theme.dim((60, 60, 66), light))


def hazard(canvas: Canvas, foot: Point, what: str, unit: float, light: float) -> None:
    x, y = foot
    if what == "smoke":
        for puff in range(14):
            centre = (x + 1.5 * sin(puff * 2.4) * unit, y - (3.3 - puff * 0.19) * unit)
            canvas.disc(
                centre, (0.9 - puff * 0.02) * unit, theme.dim(SMOKE, light * (0.8 + puff * 7 % 5 / 14))
            )
    elif what == "water":
        canvas.box(centred((x, y), 3.4 * unit, max(2, 0.3 * unit)), theme.dim(WATER, light), 0.15 * unit)
    elif what == "obstacle":
        canvas.box(
            FRect(x - 0.7 * unit, y - 0.8 * unit, 1.4 * unit, 0.8 * unit), theme.dim((176, 128, 70), light)
        )
    elif what == "track_damage":
        crack = [(0.4, 0.1), (0.7, -0.25), (0.8, 0.05), (1.1, -0.3)]
        canvas.line(
            [(x + a * unit, y + b * unit) for a, b in crack], theme.dim(theme.WHITE, light), 0.1 * unit
        )
    else:
        plate(canvas, (x, y - unit), what.replace("_", " "), max(14, 0.5 * unit))
