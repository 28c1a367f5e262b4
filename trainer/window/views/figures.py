"""Plates, people and trains, at any size. `unit` is the size of a metre.

ІСИ's figures were not available, so every shape here is drawn from its words and is our guess.
"""

from collections.abc import Sequence
from math import sin

from pygame import FRect, Vector2

from trainer.window import theme
from trainer.window.canvas import Canvas, Point
from trainer.window.views import signs

LIVERY, STRIPE, GLASS = (34, 92, 168), (246, 204, 60), (250, 238, 190)
WATER, SMOKE = (80, 150, 210), (118, 118, 122)
_BOARDS = {"stop": "red", "slow": "yellow", "clear": "green"}
CLOTHES = ((176, 48, 52), (52, 92, 150), (62, 122, 86), (196, 150, 50), (110, 84, 140), (84, 88, 98))
SKIN, HAIR = (226, 186, 156), ((58, 42, 34), (30, 28, 30), (150, 116, 70), (128, 126, 124))
# A metre is at least this large where small parts are worth drawing.
NEAR = 22

# The views know these by this module.
sign, stop_mark = signs.sign, signs.stripes


def centred(centre: Point, width: float, height: float) -> FRect:
    return FRect(centre[0] - width / 2, centre[1] - height / 2, width, height)


def plate(canvas: Canvas, centre: Point, words: str, height: float, light: float = 1) -> None:
    size = min(60, round(height * 0.68))
    rect = centred(centre, max(height, canvas.measure(words, size, "bold") + height * 0.4), height)
    canvas.box(rect, theme.dim(theme.WHITE, light), height * 0.1)
    if height > NEAR:
        canvas.box(rect, signs.IRON, height * 0.1, outline=height * 0.04)
    if size >= 4:
        canvas.text(words, centre, size, theme.BLACK, "bold", "center")


def limb(canvas: Canvas, start: Point, end: Point, width: float, colour: theme.Colour) -> None:
    """A bar with round ends. A plain thick line grows thin as it slants."""
    along = Vector2(end) - start
    if width * canvas.scale < 3 or not along:
        canvas.line([start, end], colour, width)
        return
    x, y = along.rotate(90).normalize() * width / 2
    corners = ((start, 1), (end, 1), (end, -1), (start, -1))
    canvas.polygon([(at[0] + way * x, at[1] + way * y) for at, way in corners], colour)
    for at in (start, end):
        canvas.disc(at, width / 2, colour)


def lantern(canvas: Canvas, centre: Point, unit: float, colour: str) -> None:
    lamp(canvas, centre, 0.1 * unit, colour)
    if unit > NEAR:  # over the glow, so that it shows on paper too
        canvas.disc(centre, 0.135 * unit, signs.IRON, outline=0.04 * unit)


def flag(canvas: Canvas, hand: Point, unit: float, colour: theme.Colour) -> None:
    x, y = hand
    canvas.line([(x, y + 0.08 * unit), (x, y - 0.42 * unit)], (120, 88, 52), 0.03 * unit)
    cloth = ((0, 0.42), (0.22, 0.44), (0.46, 0.39), (0.46, 0.09), (0.22, 0.14), (0, 0.12))
    canvas.polygon([(x + right * unit, y - up * unit) for right, up in cloth], colour)


def portable(canvas: Canvas, foot: Point, name: str, unit: float, light: float = 1) -> None:
    """On its tripod. The red board is oblong and the others square (isi:IV.1.1)."""
    (x, y), (colour, _sep, thing) = foot, name.partition("_")
    centre, iron = (x, y - 1.5 * unit), theme.dim((126, 132, 142), light)
    canvas.line([centre, foot], iron, 0.05 * unit)
    for side in (-0.38, 0.38):
        canvas.line([(x, y - 0.8 * unit), (x + side * unit, y)], iron, 0.05 * unit)
    if name in signs.FACES:
        sign(canvas, centre, name, None, 0.8 * unit, light)
        return
    paint, rim = theme.dim(theme.LAMPS[colour], light * 0.92), theme.dim(theme.WHITE, light)
    if thing == "lamp":
        lantern(canvas, centre, 1.5 * unit, colour)
    elif thing == "flag":
        flag(canvas, (x, y - 1.15 * unit), 1.7 * unit, paint)
    elif thing == "disc":
        canvas.disc(centre, 0.34 * unit, rim)
        canvas.disc(centre, 0.31 * unit, paint)
    else:
        face = centred(centre, (0.95 if colour == "red" else 0.6) * unit, 0.6 * unit)
        canvas.box(face, rim, 0.03 * unit)
        canvas.box(face.inflate(-0.06 * unit, -0.06 * unit), paint)


def board(canvas: Canvas, foot: Point, signal: str, unit: float, light: float = 1) -> None:
    """A portable signal on the line: a board with a lamp, so that it serves in the tunnel and by day."""
    portable(canvas, foot, f"{_BOARDS[signal]}_board", unit, light)
    lantern(canvas, (foot[0], foot[1] - 1.93 * unit), unit, _BOARDS[signal])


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


def lamp(canvas: Canvas, centre: Point, radius: float, colour: str) -> None:
    shade = theme.LAMPS.get(colour, theme.WHITE)
    canvas.glow(centre, min(7 + radius * 7, 26 + radius * 2.5), shade)
    canvas.disc(centre, max(1.4, radius), theme.mix(shade, theme.WHITE, 0.2))


def person(canvas: Canvas, foot: Point, unit: float, number: int, light: float = 1, arms: int = 2) -> None:
    """With one arm, it is the one on our left."""
    x, y = foot
    coat, skin = theme.dim(CLOTHES[number % len(CLOTHES)], light), theme.dim(SKIN, light)
    for side in (-0.19, 0.02):
        leg = FRect(x + side * unit, y - 0.9 * unit, 0.17 * unit, 0.9 * unit)
        canvas.box(leg, theme.dim((52, 55, 70), light), 0.04 * unit)
    # From afar, arms are part of the coat.
    half = 0.21 if unit > NEAR else 0.26
    canvas.box(FRect(x - half * unit, y - 1.48 * unit, 2 * half * unit, 0.7 * unit), coat, 0.1 * unit)
    if unit > NEAR:
        for side in (-1, 1)[:arms]:
            canvas.disc((x + side * 0.26 * unit, y - 0.8 * unit), 0.05 * unit, skin)
            arm = centred((x + side * 0.255 * unit, y - 1.13 * unit), 0.115 * unit, 0.64 * unit)
            canvas.box(arm, theme.dim(coat, 0.85), 0.055 * unit)
        canvas.disc((x, y - 1.65 * unit), 0.122 * unit, theme.dim(HAIR[number % len(HAIR)], light))
    canvas.disc((x, y - 1.6 * unit), 0.115 * unit, skin)


def train_end(
    canvas: Canvas, foot: Point, unit: float, light: float, lights: Sequence[str], works: bool = False
) -> None:
    """`lights` are `red` and `white` for a pair, or one lamp: `red_left` is on the left of its driver."""
    x, y = foot

    def part(
        left: float, top: float, width: float, height: float, colour: theme.Colour, radius: float = 0
    ) -> None:
        rect = FRect(x + left * unit, y - top * unit, width * unit, height * unit)
        canvas.box(rect, theme.dim(colour, light), radius * unit)

    part(-1.1, 1.0, 2.2, 0.75, (24, 24, 26))
    for left in (-0.86, 0.66):
        part(left, 0.6, 0.2, 0.6, (58, 58, 64), 0.04)
    part(-1.35, 3.65, 2.7, 2.75, (214, 150, 40) if works else LIVERY, 0.15 if works else 0.4)
    part(-1.35, 1.75, 2.7, 0.18, signs.IRON if works else STRIPE)
    windows = ((-1.1, 1.0), (0.1, 1.0)) if works else ((-1.2, 0.5), (-0.6, 1.2), (0.7, 0.5))
    for left, width in windows:
        part(left, 3.0, width, 0.95, (18, 24, 32), 0.08)
    part(-0.2, 0.95, 0.4, 0.32, (120, 120, 124), 0.05)
    for side, hand in ((-1, "right"), (1, "left")):
        for colour, up in (("red", 3.3), ("white", 1.3)):
            centre = (x + side * 0.95 * unit, y - up * unit)
            if unit > 10:
                canvas.disc(centre, 0.16 * unit, theme.dim((30, 32, 38), light))
            if colour in lights or f"{colour}_{hand}" in lights:
                lamp(canvas, centre, 0.115 * unit, colour)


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
