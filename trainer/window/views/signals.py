"""A signal with all that stands by it. ІСИ's figures were not available, so the shapes follow its words."""

from collections.abc import Sequence

from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas, Point
from trainer.window.views import figures
from trainer.world.sights import Sight
from trainer.world.units import Seconds

LENS = 0.3  # metres from one lens to the next
HEAD_FOOT = 1.75
DWARF_DROP = 1.25
CASE = (20, 20, 22)

# From the top. Each colour has its own place, so an aspect can be read without telling colours apart.
_LENSES = {
    "automatic": ("yellow", "green", "red"),
    "semi_automatic": ("yellow", "green", "blue", "red", "white"),
    "distant": ("yellow", "green"),
    "shunting": ("blue", "red", "white"),
    "advance": ("red", "white"),
}
FLASH, FLASH_LIT = 1.2, 0.8  # s


def lenses(kind: str, lights: Sequence[str], flashing: Sequence[str], time: Seconds) -> list[str | None]:
    """The colour that each lens shows now. Of two lights of one colour, the upper is the one that flashes."""
    places = list(_LENSES.get(kind, ("red",)))
    shown: list[str | None] = [None] * len(places)
    for index, colour in enumerate(lights):
        again = colour in lights[:index]
        lit = None if colour in flashing and not again and time % FLASH >= FLASH_LIT else colour
        if colour in places and not again:
            shown[places.index(colour)] = lit
        else:
            shown.append(lit)
    return shown


def signal(
    canvas: Canvas,
    foot: Point,
    sight: Sight,
    unit: float,
    time: Seconds,
    light: float = 1,
    plates: bool = True,
) -> None:
    """Beside the keys of a sight, it knows `mount`, `crossed` and `is_repeater`."""
    (x, y), kind, mount = foot, sight["type"], sight.get("mount", "mast")
    shown = lenses(kind, sight["lights"], sight["flashing"], time)
    iron = theme.dim(theme.QUIET, light * 0.7)
    if mount == "mast":
        canvas.box(FRect(x - 0.03 * unit, y - 2 * unit, 0.06 * unit, 2 * unit), iron)
    elif mount == "bracket":
        canvas.box(FRect(x + 0.75 * unit, y - 3 * unit, 0.14 * unit, 2.2 * unit), iron)
        for up in (1.5, 2.1):
            canvas.box(FRect(x, y - up * unit, 0.75 * unit, 0.06 * unit), iron)
    else:
        y += DWARF_DROP * unit
        canvas.box(FRect(x - 0.26 * unit, y - HEAD_FOOT * unit, 0.52 * unit, 0.5 * unit), iron)
    case = _head(canvas, (x, y), shown, unit, light)
    if sight["train_stop"]:
        _train_stop(canvas, (x - 0.55 * unit, foot[1]), sight["train_stop"] == "raised", unit, light)
    beside = (x - 0.75 * unit, y)
    if sight["repeater"] is not None:
        canvas.box(FRect(beside[0] - 0.025 * unit, y - 1.9 * unit, 0.05 * unit, 0.8 * unit), iron)
        _head(canvas, beside, lenses(kind, sight["repeater"], (), time), unit, light)
        if plates:
            _board(canvas, (beside[0], y - 1.02 * unit), 1, unit, light)  # isi:III.6
    if sight["indicator"] is not None:
        box = figures.centred((x + 0.52 * unit, y - 2.05 * unit), 0.56 * unit, 0.56 * unit)
        canvas.box(box, CASE, 0.05 * unit)
        canvas.box(box, theme.EDGE, 0.05 * unit, outline=1)
        if unit > 8 and sight["indicator"]:
            size = min(60, round(unit * 0.46 / max(1, len(sight["indicator"]) * 0.7)))
            canvas.text(sight["indicator"], box.center, size, theme.LAMPS["white"], "bold", "center")
    if plates and unit > 5:
        figures.plate(canvas, (x, y - 1.5 * unit), sight["name"], 0.36 * unit, light)
        if stripes := 3 if kind == "distant" else int(sight.get("is_repeater", 0)):  # isi:III.7, III.6
            _board(canvas, (x - 0.4 * unit, y - 2.05 * unit), stripes, unit, light)
    if sight.get("t_plate") and unit > 3:
        figures.plate(canvas, (x, y - 0.95 * unit), "Т", 0.6 * unit, light)
    if sight.get("crossed"):  # isi:III.11
        bars = figures.centred(case.center, 0.9 * unit, 0.9 * unit)
        for width, colour in ((0.11, theme.BLACK), (0.08, theme.dim(theme.WHITE, light))):
            for ends in ((bars.topleft, bars.bottomright), (bars.topright, bars.bottomleft)):
                figures.limb(canvas, *ends, width * unit, colour)


def from_behind(canvas: Canvas, foot: Point, name: str, unit: float, light: float) -> None:
    """A signal of the other direction: no lights, and its name for the driver who knows the line."""
    x, y = foot
    canvas.box(
        FRect(x - 0.03 * unit, y - 2 * unit, 0.06 * unit, 2 * unit), theme.dim(theme.QUIET, light * 0.7)
    )
    canvas.box(FRect(x - 0.19 * unit, y - 2.75 * unit, 0.38 * unit, unit), (86, 88, 94), 0.17 * unit)
    figures.plate(canvas, (x, y - 1.4 * unit), name, max(13, 0.36 * unit), light)


def lens_height(index: int, count: int) -> float:
    """Of its centre above the foot of the mast, in metres."""
    return HEAD_FOOT + 0.04 + LENS * (count - index - 0.5)


def _head(canvas: Canvas, foot: Point, shown: list[str | None], unit: float, light: float) -> FRect:
    x, top = foot[0], foot[1] - (HEAD_FOOT + LENS * len(shown) + 0.08) * unit
    case = FRect(x - 0.19 * unit, top, 0.38 * unit, (LENS * len(shown) + 0.08) * unit)
    if unit > figures.NEAR:
        canvas.box(case.inflate(0.04 * unit, 0.04 * unit), theme.dim(theme.DISABLED, light), 0.19 * unit)
    canvas.box(case, CASE, 0.17 * unit)
    centres = [(x, foot[1] - lens_height(index, len(shown)) * unit) for index in range(len(shown))]
    for centre in centres if unit > 8 else ():
        canvas.disc(centre, 0.1 * unit, (50, 50, 56))
    for centre, colour in zip(centres, shown, strict=True):
        if colour:
            figures.lamp(canvas, centre, 0.11 * unit, colour)
    return case


def _board(canvas: Canvas, centre: Point, stripes: int, unit: float, light: float) -> None:
    board = figures.centred(centre, 0.3 * unit, 0.5 * unit)
    canvas.box(board.inflate(0.03 * unit, 0.03 * unit), CASE)
    canvas.box(board, theme.dim(theme.WHITE, light))
    for stripe in range(stripes):
        y = board.y + board.h * (stripe + 1) / (stripes + 1)
        canvas.line(
            [(board.x, y + 0.06 * unit), (board.right - 1, y - 0.06 * unit)], theme.BLACK, 0.06 * unit
        )


def _train_stop(canvas: Canvas, pivot: Point, raised: bool, unit: float, light: float) -> None:
    x, y = pivot[0], pivot[1] - 0.08 * unit
    tip = (x, y - 0.55 * unit) if raised else (x - 0.55 * unit, y)
    colour = theme.dim(theme.AMBER, light)
    canvas.line([(x, y), tip], colour, 0.08 * unit)
    canvas.box(figures.centred(tip, *((0.3 * unit, 0.1 * unit)[:: 1 if raised else -1])), colour)
    canvas.disc((x, y), 0.08 * unit, theme.dim(theme.QUIET, light))
