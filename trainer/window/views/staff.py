"""Staff with lamps, flags and discs, and their hand signals (isi:V, VII.2.1)."""

from collections.abc import Callable
from functools import cache
from math import cos, sin

from pygame import FRect

from trainer.books import picture_words
from trainer.books.pictures import Hand
from trainer.content.language import _
from trainer.window import theme
from trainer.window.canvas import Canvas, Point
from trainer.window.views import figures
from trainer.world.units import Seconds

VEST = (244, 122, 32)
PACE = 4.5  # radians a second

# Where the hand is, in metres from the feet, by phase.
PATHS: dict[str, Callable[[float], Point]] = {
    "held": lambda _phase: (0.62, 1.3),
    "raised": lambda _phase: (0.28, 2.08),
    "circle": lambda phase: (0.54 + 0.36 * cos(phase), 1.33 + 0.36 * sin(phase)),
    "up_down": lambda phase: (0.66, 1.3 + 0.42 * sin(phase / 2)),
    "across": lambda phase: (0.1 + 0.55 * sin(phase), 1.22),
    "overhead": lambda phase: (0.15 + 0.5 * sin(phase), 2.08 - 0.14 * sin(phase) ** 2),
    "at_feet": lambda phase: (0.3 + 0.42 * sin(phase), 0.62 + 0.1 * sin(phase) ** 2),
    "hands_meet": lambda phase: (0.4 + 0.34 * sin(phase), 1.95 - 0.14 * sin(phase)),
}
_MOTIONS = {
    "attention": "held",
    "ready": "raised",
    "come_on": "overhead",
    "slow": "up_down",
    "stop": "circle",
}


@cache
def _hand(who: str, signal: str) -> Hand:
    if (who, signal) == ("gang", "slow"):  # a gang carries a yellow lamp, so it need not move a white one
        return Hand(holds="yellow_lamp", motion="held")
    colour = "red" if signal == "stop" and who != "driver" else "white"  # a driver has only a white lamp
    thing = "disc" if who == "officer" else "lamp"
    return Hand(holds=f"{colour}_{thing}", motion=_MOTIONS.get(signal, "held"), officer=who == "officer")


def described(who: str, signal: str) -> str:
    """What is seen, never what it means."""
    if signal not in _MOTIONS:
        return signal.replace("_", " ")
    hand = _hand(who, signal)
    briefly = {"red_disc": _("Red disc"), "white_disc": _("White disc")}
    thing = briefly.get(hand.holds) or _(picture_words.HELD[hand.holds])
    return f"{thing}, {_(picture_words.MOTIONS[hand.motion])}"


def worker(
    canvas: Canvas, foot: Point, unit: float, who: str, signal: str | None, time: Seconds, light: float = 1
) -> None:
    if signal is None:
        _body(canvas, foot, unit, who == "officer", light, arms=2)
    else:
        signaller(canvas, foot, unit, _hand(who, signal), time, light)


def signaller(canvas: Canvas, foot: Point, unit: float, hand: Hand, time: Seconds, light: float = 1) -> None:
    (x, y), both = foot, hand.motion == "hands_meet"
    _body(canvas, foot, unit, hand.officer, light, arms=0 if both else 1)
    right, up = PATHS[hand.motion](time * PACE)
    for side in (-1, 1) if both else (1,):
        palm = (x + side * right * unit, y - up * unit)
        sleeve = theme.dim(figures.CLOTHES[1], light * 0.85)
        figures.limb(canvas, (x + side * 0.22 * unit, y - 1.4 * unit), palm, 0.11 * unit, sleeve)
        canvas.disc(palm, 0.062 * unit, theme.dim(figures.SKIN, light))
    _held(canvas, palm, unit, hand, light)


def _body(canvas: Canvas, foot: Point, unit: float, officer: bool, light: float, arms: int) -> None:
    x, y = foot
    figures.person(canvas, foot, unit, 1, light, arms)
    if officer:
        cap = FRect(x - 0.14 * unit, y - 1.8 * unit, 0.28 * unit, 0.12 * unit)
        canvas.box(cap, (200, 40, 36), 0.04 * unit)
    else:
        vest = FRect(x - 0.2 * unit, y - 1.47 * unit, 0.4 * unit, 0.6 * unit)
        canvas.box(vest, theme.dim(VEST, light), 0.05 * unit)
        canvas.box(FRect(vest.x, y - 1.1 * unit, vest.w, 0.07 * unit), theme.WHITE)


def _held(canvas: Canvas, palm: Point, unit: float, hand: Hand, light: float) -> None:
    colour, _sep, thing = hand.holds.partition("_")
    low = hand.motion == "at_feet"
    if thing == "lamp":
        figures.lantern(canvas, (palm[0], palm[1] + 0.17 * unit * low), unit, colour)
    elif thing == "flag":
        paint = theme.dim(theme.LAMPS[colour], light * 0.95)
        figures.flag(canvas, palm, -unit if low else unit, paint)
    elif thing == "disc":
        centre = (palm[0], palm[1] + (0.24 if low else -0.24) * unit)
        canvas.disc(centre, 0.21 * unit, theme.BLACK)
        canvas.disc(centre, 0.19 * unit, theme.LAMPS["red"] if colour == "red" else theme.WHITE)
        if colour == "white":
            canvas.disc(centre, 0.07 * unit, theme.BLACK)
