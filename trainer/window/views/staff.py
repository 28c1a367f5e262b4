"""Staff with lamps and discs, and their hand signals (isi:V.1, V.3 to V.5, V.7, VII.2.1)."""

from collections.abc import Callable
from math import cos, sin
from typing import NamedTuple

from pygame import FRect

from trainer.content.language import N_, _
from trainer.window import theme
from trainer.window.canvas import Canvas, Point
from trainer.window.views import figures
from trainer.world.units import Seconds

VEST = (244, 122, 32)


class Gesture(NamedTuple):
    """`hand` is in metres from the feet, by phase. The words say what is seen, never what it means."""

    hand: Callable[[float], Point]
    words: str
    red: bool = False


def _circling(phase: float) -> Point:
    return 0.35 + 0.4 * cos(phase), 1.35 + 0.4 * sin(phase)


_GESTURES = {
    "attention": Gesture(lambda _phase: (0.42, 1.25), N_("held toward you")),
    "ready": Gesture(lambda _phase: (0.3, 2.15), N_("raised high")),
    "come_on": Gesture(lambda phase: (0.5 * sin(phase), 2.1), N_("swung over the head")),
    "slow": Gesture(lambda phase: (0.48, 1.25 + 0.45 * sin(phase / 2)), N_("slowly up and down")),
    "stop": Gesture(_circling, N_("swung in a circle"), red=True),
}


# A gang carries a yellow lamp, so it need not move a white one.
_YELLOW_LAMP = ("gang", "slow")


def described(who: str, signal: str) -> str:
    if (who, signal) == _YELLOW_LAMP:
        return f"{_('Yellow lamp')}, {_(_GESTURES['attention'].words)}"
    if signal not in _GESTURES:
        return signal.replace("_", " ")
    gesture = _GESTURES[signal]
    if who == "officer":
        thing = _("Red disc") if gesture.red else _("White disc")
    else:
        thing = _("Red lamp") if _red_lamp(who, gesture) else _("White lamp")
    return f"{thing}, {_(gesture.words)}"


def _red_lamp(who: str, gesture: Gesture) -> bool:
    """A driver has only a white lamp."""
    return gesture.red and who != "driver"


def worker(
    canvas: Canvas, foot: Point, unit: float, who: str, signal: str | None, time: Seconds, light: float = 1
) -> None:
    x, y = foot
    figures.person(canvas, foot, unit, 1, light)
    if who == "officer":
        canvas.box(
            FRect(x - 0.14 * unit, y - 1.8 * unit, 0.28 * unit, 0.11 * unit), (200, 40, 36), 0.04 * unit
        )
    else:
        canvas.box(FRect(x - 0.22 * unit, y - 1.45 * unit, 0.44 * unit, 0.58 * unit), theme.dim(VEST, light))
        canvas.box(FRect(x - 0.22 * unit, y - 1.12 * unit, 0.44 * unit, 0.07 * unit), theme.WHITE)
    if signal is None:
        return
    yellow = (who, signal) == _YELLOW_LAMP
    gesture = _GESTURES[signal if signal in _GESTURES and not yellow else "attention"]
    right, up = gesture.hand(time * 4.5)
    hand = (x + right * unit, y - up * unit)
    canvas.line([(x + 0.2 * unit, y - 1.4 * unit), hand], theme.dim(figures.CLOTHES[1], light), 0.1 * unit)
    if who != "officer":
        colour = "yellow" if yellow else "red" if _red_lamp(who, gesture) else "white"
        figures.lamp(canvas, hand, 0.08 * unit, colour)
        return
    canvas.disc(hand, 0.21 * unit, theme.BLACK)
    canvas.disc(hand, 0.19 * unit, theme.LAMPS["red"] if gesture.red else theme.WHITE)
    if not gesture.red:
        canvas.disc(hand, 0.07 * unit, theme.BLACK)
