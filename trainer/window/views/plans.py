"""A plan of the track from above, on a stage of 400 by 300. It is not to scale."""

from itertools import pairwise
from math import sin

from pygame import FRect

from trainer.books import picture_words
from trainer.books.pictures import Placed, Plan
from trainer.content.language import _
from trainer.window import theme
from trainer.window.canvas import Canvas, Point
from trainer.window.views import figures, signs

Y, BESIDE, LEFT, RIGHT = 172, 122, 34, 366
SITE = {"a": 170, "b": 230}
SIGNALS = {"a": 88, "b": 312}
FOULING_POST = 262
_TURNOUTS = ("points", "points_isolated")
# For each layout, its other tracks.
_BRANCHES: dict[str, list[list[Point]]] = {
    "double": [[(LEFT, BESIDE), (RIGHT, BESIDE)]],
    "points": [[(170, Y), (262, BESIDE), (RIGHT, BESIDE)]],
    "points_isolated": [[(170, Y), (262, BESIDE), (RIGHT, BESIDE)], [(70, Y), (140, 226), (220, 226)]],
    "isolated": [[(64, Y), (130, BESIDE), (270, BESIDE), (336, Y)]],
    "open_points": [[(332, Y), (RIGHT, 146)]],
    "near_points": [[(246, Y), (296, BESIDE), (RIGHT, BESIDE)]],
}
# Points that are set away and locked: where the way to the site is broken, and where the padlock hangs.
_LOCKED = {"isolated": ((82, 64), (318, 336)), "points_isolated": ((88, 70),)}


def arrow(canvas: Canvas, path: list[Point], ink: theme.Colour, both: bool = False, width: float = 2) -> None:
    canvas.curve(path, ink, width)
    for (x, y), (from_x, from_y) in ((path[-1], path[-2]), (path[0], path[1]))[: 1 + both]:
        length = max(1e-6, ((x - from_x) ** 2 + (y - from_y) ** 2) ** 0.5)
        dx, dy = (x - from_x) / length * (2 + width), (y - from_y) / length * (2 + width)
        wings = [(x - 2 * dx - side * dy, y - 2 * dy + side * dx) for side in (1, -1)]
        canvas.polygon([(x + dx / 2, y + dy / 2), *wings], ink)


def paint_plan(canvas: Canvas, plan: Plan, ink: theme.Colour, ground: theme.Colour) -> None:
    rail, away = theme.mix(ink, ground, 0.25), _LOCKED.get(plan.layout, ())
    canvas.line([(LEFT, Y), (RIGHT, Y)], rail, 4)
    for gap, padlock in away:
        canvas.box(figures.centred(((gap + padlock) / 2, Y), abs(gap - padlock), 8), ground)
        canvas.disc((padlock - 6, Y + 17), 5.5, ink, outline=2)
        canvas.box(figures.centred((padlock - 6, Y + 24), 15, 12), theme.AMBER, 2)
    for branch in _BRANCHES.get(plan.layout, ()):
        for one, other in pairwise(branch):
            figures.limb(canvas, one, other, 4, rail)
    if plan.layout in _TURNOUTS:
        signs.sign(canvas, (FOULING_POST, (Y + BESIDE) / 2 + 1), "fouling_post", None, 28)
    for end, x in (("a", 17), ("b", 383)):
        canvas.text(_(picture_words.ENDS[end]), (x, Y), 20, ink, "bold", "center")
    _site(canvas, plan, ink)
    _facts(canvas, plan, ink)
    if plan.train_from:
        path: list[Point] = [(36, 84), (112, 84)] if plan.train_from == "a" else [(364, 84), (288, 84)]
        arrow(canvas, path, ink, width=4)
    for each in plan.signals:
        _signal(canvas, plan, each, ink)


def _site(canvas: Canvas, plan: Plan, ink: theme.Colour) -> None:
    site = FRect(SITE["a"], Y - 13, SITE["b"] - SITE["a"], 26)
    if plan.site == "train":
        for x in (site.x, site.centerx + 1):
            canvas.box(FRect(x, site.y + 2, site.w / 2 - 1, site.h - 4), (214, 150, 40), 4)
        if plan.layout == "double":  # its load has fallen on the next track
            canvas.polygon([(184, 160), (190, 112), (216, 118), (208, 160)], (176, 128, 70))
        return
    canvas.box(site, signs.YELLOW if plan.site == "slow" else theme.RED, 2)
    if plan.site == "slow":
        for step in range(5):
            x = site.x + 3 + step * 11
            canvas.curve([(x, site.bottom - 2), (x + 10, site.y + 2)], theme.BLACK, 2)
    else:
        for side in (1, -1):
            figures.limb(canvas, (192, Y - 8 * side), (208, Y + 8 * side), 4, theme.WHITE)
    canvas.box(site, ink, 2, outline=1)


def _facts(canvas: Canvas, plan: Plan, ink: theme.Colour) -> None:
    if plan.per_mille:
        canvas.polygon([(40, 46), (92, 46), (40, 26)], theme.QUIET)
        canvas.text(f"{plan.per_mille}‰", (100, 36), 19, ink, "bold")
    if plan.radius:
        canvas.curve([(214 + 4 * step, 46 - 18 * sin(step * 0.314)) for step in range(11)], theme.QUIET, 3)
        canvas.text(f"R {_('{metres} m').format(metres=plan.radius)}", (264, 36), 19, ink, "bold")
    if plan.layout == "yard":
        canvas.text(_("Depot yard"), (200, 110), 17, ink, anchor="center")


def _signal(canvas: Canvas, plan: Plan, placed: Placed, ink: theme.Colour) -> None:
    x = SIGNALS[placed.end] if placed.end else 200
    two = plan.layout == "double" or (placed.end == "b" and plan.layout in (*_TURNOUTS, "near_points"))
    # A stop signal stands on the track's axis, and the others beside it (isi:IV.1.3).
    on_axis = placed.signal == "red"
    for y in (Y, BESIDE)[: 1 + two] if on_axis else (Y + 22,):
        canvas.disc((x, y), 11, ink)
        canvas.disc((x, y), 9, theme.LAMPS[placed.signal])
    if placed.end and placed.distance:
        start = FOULING_POST if placed.end == "b" and plan.layout in _TURNOUTS else SITE[placed.end]
        for each in (start, x):
            canvas.line([(each, Y + (18 if on_axis or each == start else 36)), (each, Y + 62)], theme.QUIET)
        low, high = sorted((start, x))
        arrow(canvas, [(low + 2, Y + 54), (high - 2, Y + 54)], ink, both=True, width=1.5)
        words = _("{metres} m").format(metres=placed.distance)
        canvas.text(words, ((start + x) / 2, Y + 78), 17, ink, "bold", "center")
