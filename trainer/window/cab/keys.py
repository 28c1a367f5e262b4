"""The cab's keys. They go by position on the keyboard, so any layout works."""

from typing import NamedTuple

import pygame
from pygame import FRect

from trainer.content.language import N_, _
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.widgets import key_cap


class Key(NamedTuple):
    scancode: int
    cap: str
    meaning: str


KEYS = {
    "power": Key(pygame.KSCAN_W, "W", N_("Controller one position toward power")),
    "brake": Key(pygame.KSCAN_S, "S", N_("Controller one position toward brake")),
    "emergency_brake": Key(pygame.KSCAN_E, "E", N_("Emergency brake")),
    "pedal": Key(pygame.KSCAN_SPACE, N_("Space"), N_("Vigilance pedal, while held")),
    "acknowledge": Key(pygame.KSCAN_V, "V", N_("Vigilance button: acknowledge the ARS")),
    "horn": Key(pygame.KSCAN_H, "H", N_("Horn: tap for short, hold for long")),
    "doors_left": Key(pygame.KSCAN_Z, "Z", N_("Open the left doors")),
    "doors_right": Key(pygame.KSCAN_X, "X", N_("Open the right doors")),
    "close_doors": Key(pygame.KSCAN_C, "C", N_("Close the doors")),
    "announce": Key(pygame.KSCAN_N, "N", N_("Announce that the doors are closing")),
    "people": Key(pygame.KSCAN_P, "P", N_("Take a person aboard, or hand them over")),
    "radio": Key(pygame.KSCAN_R, "R", N_("Radio: report or repeat")),
    "hints": Key(pygame.KSCAN_F2, "F2", N_("Hints on or off")),
    "pause": Key(pygame.KSCAN_ESCAPE, "Esc", N_("Pause, and this list")),
}
CONTROL_AT = {key.scancode: control for control, key in KEYS.items()} | {pygame.KSCAN_F1: "pause"}


def cap(control: str) -> str:
    return _(KEYS[control].cap)


def paint_keys(canvas: Canvas, rect: FRect) -> None:
    canvas.text(_("Keys"), (rect.x, rect.y + 12), 17, weight="bold")
    note = _("Keys work in any keyboard layout. Every control can be clicked too; a click latches the pedal.")
    top = rect.bottom - canvas.height_of(note, rect.w, 12)
    canvas.paragraph(note, (rect.x, top), rect.w, 12, theme.QUIET)
    step = min(34, (top - rect.y - 44) / len(KEYS))
    for index, (control, key) in enumerate(KEYS.items()):
        y = rect.y + 36 + step * (index + 0.5)
        key_cap(canvas, cap(control), (rect.x + 28, y))
        canvas.text(_(key.meaning), (rect.x + 70, y), 13.5, fit=rect.w - 70)
