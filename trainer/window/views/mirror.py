"""The mirror: the side of the train and the platform, while the cab is in a station."""

from math import cos, sin

from pygame import FRect

from trainer.content.language import N_, _
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.views import figures, sprites
from trainer.window.views.outlook import Outlook

_CAPTIONS = {
    "stop_signal": (N_("Stop signal!"), theme.RED),
    "someone_caught": (N_("Caught in the doors!"), theme.RED),
    "alighting": (N_("Getting off"), theme.TEXT),
    "boarding": (N_("Getting on"), theme.TEXT),
}


def paint_mirror(canvas: Canvas, forward: FRect, outlook: Outlook) -> None:
    seen = outlook.view.mirror
    if seen is None:
        return
    frame = FRect(forward.x + 10, forward.y + 10, 150, 176)
    glass = FRect(frame.x + 5, frame.y + 5, frame.w - 10, frame.h - 30)
    canvas.box(frame, theme.BACKGROUND, 9)
    canvas.box(frame, theme.EDGE, 9, outline=1.5)
    with canvas.clipped(glass):
        _reflection(canvas, glass, outlook, seen)
    words, colour = next((each for name, each in _CAPTIONS.items() if seen[name]), ("", theme.QUIET))
    station = outlook.view.station
    if colour == theme.QUIET and station:
        words = N_("Platform on the left") if station.side == "left" else N_("Platform on the right")
    canvas.text(
        _(words) if words else "",
        (frame.centerx, frame.bottom - 13),
        12,
        colour,
        anchor="center",
        fit=frame.w - 10,
    )


def _reflection(canvas: Canvas, glass: FRect, outlook: Outlook, seen: dict[str, bool]) -> None:
    def at(depth: float, out: float, up: float) -> tuple[float, float]:
        """`out` from the side of the train, and `up` from the platform."""
        unit = 190 / depth
        return glass.x + glass.w * 0.56 + (0.9 - out) * unit, glass.y + glass.h * 0.42 + (1.5 - up) * unit

    def panel(near: float, far: float, low: float, high: float, colour: theme.Colour) -> None:
        canvas.polygon([at(near, 0, low), at(near, 0, high), at(far, 0, high), at(far, 0, low)], colour)

    canvas.box(glass, (208, 200, 182))
    canvas.box(FRect(glass.x, at(100, 0, 0)[1], glass.w, glass.h), (138, 134, 130))
    canvas.line([at(2, 0.5, 0), at(100, 0.5, 0)], (232, 196, 60), 2)
    panel(2, 96, -0.2, 2.6, figures.LIVERY)
    panel(2, 96, 0.55, 0.7, figures.STRIPE)
    opening = outlook.train.doors
    for door in reversed(range(8)):
        depth = 4.4 + door * 4.8
        panel(depth - 0.7, depth + 0.7, 0, 1.95, theme.dim(figures.LIVERY, 0.7))
        if opening:
            panel(depth - 0.7 * opening, depth + 0.7 * opening, 0, 1.95, figures.GLASS)
        if seen["alighting"] or seen["boarding"]:
            walked = (outlook.time * 0.5 + door * 0.37) % 1
            foot = at(depth, 2.2 * (walked if seen["alighting"] else 1 - walked), 0)
            sprites.stamp(canvas, sprites.PASSENGER, door, foot, 190 / depth)
    if seen["someone_caught"]:
        sprites.stamp(canvas, sprites.PASSENGER, 0, at(4.4, 0.1, 0), 190 / 4.4)
    if seen["stop_signal"]:
        figures.person(canvas, at(5, 1.6, 0), 190 / 5, 1)
        turn = outlook.time * 7
        canvas.disc(at(5, 1.6 + 0.45 * cos(turn), 1.5 + 0.45 * sin(turn)), 7, theme.LAMPS["red"])
