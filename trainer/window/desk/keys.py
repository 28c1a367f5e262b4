"""The keys of a desk, for the briefing and the pause."""

from pygame import FRect

from trainer.content.language import N_, _
from trainer.window import theme
from trainer.window.cab.bindings import cap
from trainer.window.cab.key_list import MEANINGS
from trainer.window.canvas import Canvas
from trainer.window.widgets import key_cap

_EVERY_DESK = {
    ("Tab", "Enter"): N_("Go to the next control; work it"),
    ("↑", "↓"): N_("In a form: choose a line"),
    ("←", "→"): N_("In a form: choose what to write in it"),
    ("Enter", "Esc"): N_("In a form: send it; put it away"),
    ("PgUp", "PgDn"): N_("Scroll the calls"),
}
# Each seat's own.
SEAT_KEYS: dict[str, dict[tuple[str, ...], str]] = {
    "station": {
        ("1", "6"): N_("Open a tab, from the panel to the forms"),
        ("R",): N_("Repeat what the dispatcher has said"),
        ("D", "P"): N_("Go to the desk; to the platform"),
    },
    "dispatcher": {
        ("A",): N_("Take the call that has waited longest"),
        ("C", "X"): N_("The repeat is right; it is wrong"),
        (",", "."): N_("Enlarge the station before; the next"),
        ("J",): N_("Show the graph or the journal"),
    },
}


def paint_desk_keys(canvas: Canvas, rect: FRect, seat: str, aids: bool = True) -> None:
    meanings = SEAT_KEYS.get(seat, {}) | _EVERY_DESK
    meanings |= {(cap(name),): MEANINGS[(name,)] for name in ("faster", "hints", "pause") if aids}
    canvas.text(_("Keys"), (rect.x, rect.y + 12), 17, weight="bold")
    note = _("Keys work in any keyboard layout. Every control can be clicked too.")
    top = rect.bottom - canvas.height_of(note, rect.w, 12)
    canvas.paragraph(note, (rect.x, top), rect.w, 12, theme.QUIET)
    step = min(34, (top - rect.y - 44) / len(meanings))
    for index, (names, meaning) in enumerate(meanings.items()):
        x, y = rect.x, rect.y + 36 + step * (index + 0.5)
        for name in names:
            x = key_cap(canvas, name, (x, y), "midleft").right + 3
        x = max(x + 6, rect.x + 100)
        canvas.text(_(meaning), (x, y), 13, fit=rect.right - x)
