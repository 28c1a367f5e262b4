"""A closer look at the next signal or train, and the nearest person. An eye sees more than a monitor."""

from pygame import FRect

from trainer.content.language import N_, _
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.views import figures, signals, staff
from trainer.window.views.hauled_cars import train_end
from trainer.window.views.notes import GROUND, paint_notes
from trainer.window.views.outlook import Outlook
from trainer.world.sights import Sight
from trainer.world.units import Metres

WIDTH = 164
SIGNAL_WITHIN: Metres = 200
PERSON_WITHIN: Metres = 250
TRAIN_BEYOND: Metres = 20

_COLOURS = {
    "red": N_("red"),
    "yellow": N_("yellow"),
    "green": N_("green"),
    "blue": N_("blue"),
    "white": N_("lunar white"),
}
_TRAIN_LIGHTS = {"red": N_("red lights"), "white": N_("white lights")}


def aspect_words(sight: Sight) -> str:
    words = []
    for index, colour in enumerate(sight["lights"]):
        name = _(_COLOURS.get(colour, colour))
        flashes = colour in sight["flashing"] and colour not in sight["lights"][:index]
        words.append(_("flashing {colour}").format(colour=name) if flashes else name)
    return (", ".join(words) or _("dark")) + (f"; {_('«Т» plate')}" if sight.get("t_plate") else "")


def person_words(sight: Sight) -> str:
    if sight.get("staff") == "passenger":
        return _("A passenger over the platform line")
    if sight.get("staff"):
        return staff.described(sight["staff"], sight["signal"]) if sight["signal"] else _("Staff")
    if sight["in_gauge"]:
        return _("A person between the rails")
    return _("A person by the contact rail") if sight.get("by_contact_rail") else _("A person by the wall")


def paint_closer_looks(canvas: Canvas, forward: FRect, outlook: Outlook) -> None:
    corner, sights = (forward.right - WIDTH - 8, forward.y + 8), outlook.sights
    # A dark automatic signal means nothing, and there is one every few seconds.
    lit = (
        each
        for each in sights
        if each["kind"] == "signal"
        and (each["lights"] or each["type"] != "automatic" or outlook.train.stock.hauled)
    )
    if (signal := next(lit, None)) and signal["distance"] < SIGNAL_WITHIN * (1 + outlook.line.main_line):
        card, picture = _card(canvas, corner, 128, aspect_words(signal), signal["distance"])
        with canvas.clipped(picture):
            signals.signal(canvas, (picture.centerx + 4, picture.bottom - 2), signal, 34, outlook.time)
        corner = (card.x, card.bottom + 5)
    elif (train := next((each for each in sights if each["kind"] == "train"), None)) and (
        train["distance"] > TRAIN_BEYOND
    ):
        words = ", ".join(_(_TRAIN_LIGHTS[each]) for each in train["lights"]) or _("no lights")
        card, picture = _card(canvas, corner, 80, words, train["distance"])
        with canvas.clipped(picture):
            train_end(canvas, (picture.centerx, picture.bottom - 2), 20, 0.7, train)
        corner = (card.x, card.bottom + 5)
    person = next((each for each in sights if each["kind"] == "person"), None)
    if person and person["distance"] < PERSON_WITHIN:
        card, picture = _card(canvas, corner, 80, person_words(person), person["distance"])
        foot = (picture.centerx, picture.bottom - 2)
        with canvas.clipped(picture):
            if person.get("staff") == "passenger":
                canvas.box(FRect(picture.x, picture.bottom - 12, picture.w / 2 + 12, 12), (138, 134, 130))
                canvas.box(FRect(picture.centerx - 24, picture.bottom - 12, 6, 12), figures.STRIPE)
                figures.person(canvas, (foot[0], foot[1] - 9), 36, 0)
            elif person.get("staff"):
                staff.worker(canvas, foot, 32, person["staff"], person["signal"], outlook.time)
            else:
                figures.person(canvas, foot, 38, 3)
        corner = (card.x, card.bottom + 5)
    paint_notes(canvas, FRect(corner, (WIDTH, forward.bottom - corner[1])), outlook)


def _card(
    canvas: Canvas, corner: tuple[float, float], height: float, words: str, distance: Metres
) -> tuple[FRect, FRect]:
    """The card, and the room for its picture."""
    card = FRect(corner, (WIDTH, height + 14 + canvas.height_of(words, WIDTH - 14, 11.5)))
    picture = FRect(card.x + 5, card.y + 5, card.w - 10, height)
    canvas.box(card, theme.BACKGROUND, 9)
    canvas.box(card, theme.EDGE, 9, outline=1.5)
    canvas.box(picture, GROUND, 5)
    metres = _("{metres} m").format(metres=max(0, round(distance)))
    canvas.text(metres, (picture.right - 5, picture.y + 10), 11, theme.QUIET, anchor="midright")
    canvas.paragraph(words, (card.x + 7, picture.bottom + 4), WIDTH - 14, 11.5)
    return card, picture
