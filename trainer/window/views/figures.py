"""Signs, people and trains, at any size. `unit` is the size of a metre.

ІСИ's figures were not available, so every shape here is drawn from its words and is our guess.
"""

from collections.abc import Sequence

from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas, Point

LIVERY, STRIPE, GLASS = (34, 92, 168), (246, 204, 60), (250, 238, 190)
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
    else:
        plate(canvas, centre, words, height, light)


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
        for puff in range(6):
            canvas.glow(
                (x + (puff % 3 - 1) * 1.2 * unit, y - (1.2 + puff // 3 * 1.5) * unit),
                2.6 * unit,
                (96, 96, 100),
            )
    elif what == "water":
        canvas.box(
            centred((x, y), 3.4 * unit, max(2, 0.3 * unit)), theme.dim((80, 150, 210), light), 0.15 * unit
        )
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
