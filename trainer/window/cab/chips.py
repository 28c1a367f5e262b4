"""Small rounded buttons that flow like words. The radio form and the equipment panel are made of them."""

from collections.abc import Hashable, Iterable

from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.widgets import Deed, Ui

HEIGHT, GAP, SIZE = 22, 4, 11.5


def flow(canvas: Canvas, labels: Iterable[str], width: float) -> list[FRect]:
    """Their places, from a corner at zero."""
    places, x, y = [], 0.0, 0.0
    for label in labels:
        size = min(width, max(28, canvas.measure(label, SIZE) + 16))
        if x + size > width:
            x, y = 0, y + HEIGHT + GAP
        places.append(FRect(x, y, size, HEIGHT))
        x += size + GAP
    return places


def chip(
    ui: Ui, id_: Hashable, rect: FRect, label: str, press: Deed, chosen: bool = False, enabled: bool = True
) -> None:
    hovered = ui.area(id_, rect, press, focusable=False)
    fill, ink = theme.BUTTON if chosen else theme.RAISED, theme.TEXT
    if not enabled:
        fill, ink = theme.mix(fill, theme.WELL, 0.6), theme.DISABLED
    elif hovered:
        fill = theme.mix(fill, theme.WHITE, 0.08)
    ui.canvas.box(rect, fill, HEIGHT / 2)
    ui.canvas.text(label, rect.center, SIZE, ink, anchor="center", fit=rect.w - 6)
