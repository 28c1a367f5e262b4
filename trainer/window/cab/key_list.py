"""The controls in words: one by one for the settings, and in brief for the briefing and the pause."""

from pygame import FRect

from trainer.content.language import N_, _
from trainer.window import theme
from trainer.window.cab.bindings import cap
from trainer.window.cab.keys import CALL_KEYS, KEYS
from trainer.window.cab.operations import CALLS, WORDS
from trainer.window.canvas import Canvas
from trainer.window.widgets import key_cap

# An exam has none of these.
_AIDS = (("faster",), ("hints",), ("pause",))

_ELECTRIC_ONLY = ("pedal", "acknowledge", CALL_KEYS[0], "doors_left", "announce", "warn_people", "people")
MEANINGS = {
    ("power", "brake"): N_("Controller toward power, toward brake"),
    ("valve_off", "valve_on"): N_("Driver's valve: release, apply"),
    ("emergency_brake",): N_("Emergency brake"),
    ("pedal",): N_("Vigilance pedal, while held"),
    ("acknowledge",): N_("Vigilance button: acknowledge the ARS"),
    ("horn",): N_("Horn: tap for short, hold for long"),
    ("horn_long", "horn_vigilance", "horn_stop"): N_("Horn: long; short and long; three short"),
    ("horn_slow", "horn_back"): N_("Horn: two short; two long"),
    ("horn_fire", "horn_alarm"): N_("Horn: long and two short; long and three short"),
    CALL_KEYS: N_("Call out an aspect, or how the points lie"),
    ("doors_left", "doors_right", "close_doors"): N_("Doors: open left, open right, close"),
    ("announce",): N_("Announce that the doors are closing"),
    ("warn_people",): N_("Warn a person of the contact rail"),
    ("people",): N_("Take a person aboard, or hand them over"),
    ("say_power", "say_coast", "say_brake", "say_stop"): N_("To the other driver: power, coast, brake, stop"),
    ("radio",): N_("Radio: report or repeat"),
    ("equipment",): N_("Switches, walking, couplers, intercom"),
    ("paper",): N_("Read your orders and papers"),
    ("side_view",): N_("Swap the forward and side views"),
    ("faster",): N_("Speed time up"),
    ("hints",): N_("Ask for a hint, or hide it"),
    ("pause",): N_("Pause, and this list"),
}
_NAMES = {controls[0]: words for controls, words in MEANINGS.items() if len(controls) == 1} | {
    "power": N_("Controller toward power"),
    "brake": N_("Controller toward brake"),
    "valve_off": N_("Driver's valve toward release"),
    "valve_on": N_("Driver's valve toward braking"),
    "doors_left": N_("Left doors"),
    "doors_right": N_("Right doors"),
    "close_doors": N_("Close the doors"),
    "controller": N_("Controller, as a lever"),
    "valve": N_("Driver's valve, as a lever"),
}


def blasts(pattern: str) -> str:
    return " ".join(pattern).replace(".", "•").replace("-", "—").replace(" ", "\N{NO-BREAK SPACE}")


def name_of(control: str) -> str:
    if control in _NAMES:
        return _(_NAMES[control])
    arguments = KEYS[control].arguments or {}
    if "pattern" in arguments:
        return f"{_('Horn')} {blasts(arguments['pattern'])}"
    if "what" in arguments:
        return _("Call out «{words}»").format(words=_(CALLS[arguments["what"]]))
    return _("To the other driver: «{words}»").format(words=_(WORDS[arguments["say"]]))


def paint_keys(canvas: Canvas, rect: FRect, aids: bool = True, hauled: bool = False) -> None:
    meanings = {keys: words for keys, words in MEANINGS.items() if aids or keys not in _AIDS}
    if hauled:
        meanings = {keys: words for keys, words in meanings.items() if keys[0] not in _ELECTRIC_ONLY}
    canvas.text(_("Keys"), (rect.x, rect.y + 12), 17, weight="bold")
    note = _("Keys work in any keyboard layout. Every control can be clicked too; a click latches the pedal.")
    note = _("Keys work in any keyboard layout. Every control can be clicked too.") if hauled else note
    top = rect.bottom - canvas.height_of(note, rect.w, 12)
    canvas.paragraph(note, (rect.x, top), rect.w, 12, theme.QUIET)
    step = min(34, (top - rect.y - 44) / len(meanings))
    for index, (controls, meaning) in enumerate(meanings.items()):
        x, y = rect.x, rect.y + 36 + step * (index + 0.5)
        caps = [cap(control) for control in controls]
        for name in [f"{caps[0]} – {caps[-1]}"] if controls == CALL_KEYS else caps:
            x = key_cap(canvas, name, (x, y), "midleft").right + 3
        x = max(x + 6, rect.x + 100)
        canvas.text(_(meaning), (x, y), 13, fit=rect.right - x)
