"""Small closer looks: water, hazards, boards, points and signs. They say what is seen, not what it means."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from pygame import FRect

from trainer.content.language import N_, _
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.views import figures, signs
from trainer.window.views.outlook import Outlook
from trainer.world.sights import Sight
from trainer.world.units import Metres

HEIGHT, PICTURE = 58, 48
GROUND = (38, 40, 46)
WITHIN: dict[str, Metres] = {"hazard": 500, "board": 300, "points": 150, "sign": 150}

_WATER = {
    "rail_foot": N_("Water at the rail foot"),
    "rail_web": N_("Water up the rail web"),
    "over_rail_head": N_("Water over the rail head"),
}
_HAZARDS = {
    "obstacle": N_("Something on the rails"),
    "smoke": N_("Smoke"),
    "track_damage": N_("A damaged rail"),
}
_BOARDS = {"stop": N_("Red board"), "slow": N_("Yellow board"), "clear": N_("Green board")}
_SIGNS = {
    "speed_limit": N_("Speed sign"),
    "danger_zone": N_("Sign «Небезпечно»"),
    "horn": N_("Sign «С»"),
    "setting_back": N_("Sign «Межа осаджування»"),
}


class Note(NamedTuple):
    words: str
    distance: Metres
    draw: Callable[[Canvas, FRect], None]


def notes(outlook: Outlook) -> Iterator[Note]:
    """The nearest of each kind, the gravest kind first."""
    if outlook.place == "points" and (points := outlook.train.trailed_points):
        forced = partial(figures.turnout, facing=False, reversed_=False, against=True)
        yield Note(f"{points.name}: {_('a blade is forced')}", 0, forced)
    for pool in outlook.pools[:1]:
        yield Note(_(_WATER[pool.level]), pool.near, partial(figures.flooded_rail, level=pool.level))
    for kind, within in WITHIN.items():
        near = (each for each in outlook.sights if each["kind"] == kind and each["distance"] <= within)
        for sight in near:
            # Every station has this sign; it matters only to a train that has stopped past the mark.
            if sight.get("name") == "setting_back" and not _overran(outlook):
                continue
            if words := _words(sight):
                yield Note(words, sight["distance"], partial(_draw, sight))
                break


def _overran(outlook: Outlook) -> bool:
    view, station = outlook.view, outlook.view.station
    return bool(station and station.distance < -1) and (view.standing or view.rolling_back)


def _words(sight: Sight) -> str:
    if sight["kind"] == "points":
        lie = N_("set to the side") if sight["reversed"] else N_("set straight")
        return f"{sight['name']}: {_(N_('set for the other track') if sight['against'] else lie)}"
    labels, key = {"hazard": (_HAZARDS, "what"), "board": (_BOARDS, "signal"), "sign": (_SIGNS, "name")}[
        sight["kind"]
    ]
    return _(labels[sight[key]]) if sight[key] in labels else ""


def _draw(sight: Sight, canvas: Canvas, rect: FRect) -> None:
    if sight["kind"] == "points":
        figures.turnout(canvas, rect.inflate(-6, -6), sight["facing"], sight["reversed"], sight["against"])
    elif sight["kind"] == "board":
        figures.board(canvas, (rect.centerx, rect.bottom + 24), sight["signal"], 32)
    elif sight["kind"] == "sign":
        height = min(36, (rect.w - 2) / signs.width_of(sight["name"], 1))
        signs.sign(canvas, rect.center, sight["name"], sight.get("value"), height)
    elif sight["what"] == "track_damage":
        for x in (rect.x + 3, rect.centerx + 3):
            canvas.box(FRect(x, rect.centery - 4 + (x > rect.centerx) * 4, rect.w / 2 - 6, 6), theme.TEXT)
    else:
        unit = 10 if sight["what"] == "smoke" else 26
        figures.hazard(canvas, (rect.centerx, rect.bottom - 6), sight["what"], unit, 1)


def paint_notes(canvas: Canvas, room: FRect, outlook: Outlook) -> None:
    """As many as there is room for."""
    for index, note in zip(range(int(room.h // (HEIGHT + 4))), notes(outlook), strict=False):
        card = FRect(room.x, room.y + index * (HEIGHT + 4), room.w, HEIGHT)
        picture = FRect(card.x + 5, card.y + 5, PICTURE, PICTURE)
        canvas.box(card, theme.BACKGROUND, 9)
        canvas.box(card, theme.EDGE, 9, outline=1.5)
        canvas.box(picture, GROUND, 5)
        with canvas.clipped(picture):
            note.draw(canvas, picture)
        x = picture.right + 6
        canvas.paragraph(note.words, (x, card.y + 6), card.right - x - 3, 11)
        metres = _("{metres} m").format(metres=max(0, round(note.distance)))
        canvas.text(metres, (card.right - 7, card.bottom - 11), 11, theme.QUIET, anchor="midright")
