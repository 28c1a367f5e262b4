"""The cab's keys. They go by position on the keyboard, so any layout works."""

from typing import Any, NamedTuple

import pygame
from pygame import FRect

from trainer.content.language import N_, _
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.widgets import key_cap
from trainer.world.actions import CALLS


class Key(NamedTuple):
    """`action` is what it works. A key with `arguments` does that action and nothing else."""

    scancode: int
    cap: str
    action: str | None = None
    arguments: dict[str, Any] | None = None


KEYS = {
    "power": Key(pygame.KSCAN_W, "W", "controller"),
    "brake": Key(pygame.KSCAN_S, "S", "controller"),
    "valve_off": Key(pygame.KSCAN_Q, "Q", "valve"),
    "valve_on": Key(pygame.KSCAN_A, "A", "valve"),
    "emergency_brake": Key(pygame.KSCAN_E, "E", "emergency_brake", {}),
    "pedal": Key(pygame.KSCAN_SPACE, N_("Space"), "pedal"),
    "acknowledge": Key(pygame.KSCAN_V, "V", "acknowledge", {}),
    "horn": Key(pygame.KSCAN_H, "H", "horn"),
    "horn_long": Key(pygame.KSCAN_J, "J", "horn", {"pattern": "-"}),
    "horn_vigilance": Key(pygame.KSCAN_K, "K", "horn", {"pattern": ".-"}),
    "horn_stop": Key(pygame.KSCAN_L, "L", "horn", {"pattern": "..."}),
    "horn_slow": Key(pygame.KSCAN_SEMICOLON, ";", "horn", {"pattern": ".."}),
    "horn_back": Key(pygame.KSCAN_APOSTROPHE, "'", "horn", {"pattern": "--"}),
    "horn_fire": Key(pygame.KSCAN_LEFTBRACKET, "[", "horn", {"pattern": "-.."}),
    "horn_alarm": Key(pygame.KSCAN_RIGHTBRACKET, "]", "horn", {"pattern": "-..."}),
    **{
        f"call_{what}": Key(getattr(pygame, f"KSCAN_{digit}"), str(digit), "call_out", {"what": what})
        for digit, what in enumerate(CALLS, 1)
    },
    "doors_left": Key(pygame.KSCAN_Z, "Z", "open_doors", {"side": "left"}),
    "doors_right": Key(pygame.KSCAN_X, "X", "open_doors", {"side": "right"}),
    "close_doors": Key(pygame.KSCAN_C, "C", "close_doors", {}),
    "announce": Key(pygame.KSCAN_N, "N", "announce", {}),
    "warn_people": Key(pygame.KSCAN_G, "G", "warn_people", {}),
    "people": Key(pygame.KSCAN_P, "P", "take_aboard"),
    "say_power": Key(pygame.KSCAN_Y, "Y", "intercom", {"say": "power"}),
    "say_coast": Key(pygame.KSCAN_U, "U", "intercom", {"say": "coast"}),
    "say_brake": Key(pygame.KSCAN_I, "I", "intercom", {"say": "brake"}),
    "say_stop": Key(pygame.KSCAN_O, "O", "intercom", {"say": "stop"}),
    "radio": Key(pygame.KSCAN_R, "R"),
    "equipment": Key(pygame.KSCAN_TAB, "Tab"),
    "paper": Key(pygame.KSCAN_D, "D"),
    "faster": Key(pygame.KSCAN_T, "T"),
    "hints": Key(pygame.KSCAN_F2, "F2"),
    "pause": Key(pygame.KSCAN_ESCAPE, "Esc"),
}
CONTROL_AT = {key.scancode: control for control, key in KEYS.items()} | {pygame.KSCAN_F1: "pause"}

CALL_KEYS = tuple(f"call_{what}" for what in CALLS)
# An exam has none of these.
_AIDS = (("faster",), ("hints",), ("pause",))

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
    ("paper",): N_("Read a paper that you were handed"),
    ("faster",): N_("Speed time up"),
    ("hints",): N_("Ask for a hint, or hide it"),
    ("pause",): N_("Pause, and this list"),
}


def cap(control: str) -> str:
    return _(KEYS[control].cap)


def key_for(action: str, arguments: dict[str, Any]) -> str | None:
    """The control that does exactly this at one press."""
    return next(
        (control for control, key in KEYS.items() if (key.action, key.arguments) == (action, arguments)), None
    )


def paint_keys(canvas: Canvas, rect: FRect, aids: bool = True) -> None:
    meanings = {keys: words for keys, words in MEANINGS.items() if aids or keys not in _AIDS}
    canvas.text(_("Keys"), (rect.x, rect.y + 12), 17, weight="bold")
    note = _("Keys work in any keyboard layout. Every control can be clicked too; a click latches the pedal.")
    top = rect.bottom - canvas.height_of(note, rect.w, 12)
    canvas.paragraph(note, (rect.x, top), rect.w, 12, theme.QUIET)
    step = min(34, (top - rect.y - 44) / len(meanings))
    for index, (controls, meaning) in enumerate(meanings.items()):
        x, y = rect.x, rect.y + 36 + step * (index + 0.5)
        caps = [cap(control) for control in controls]
        for name in [f"{caps[0]} – {caps[-1]}"] if controls == CALL_KEYS else caps:
            x = key_cap(canvas, name, (x, y), "midleft").right + 3
        canvas.text(_(meaning), (rect.x + 100, y), 13, fit=rect.w - 100)
