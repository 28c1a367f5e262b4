"""The cab's controls, and the key that each has until the trainee chooses another."""

from typing import Any, NamedTuple

import pygame

from trainer.world.calls import CALLS


class Key(NamedTuple):
    """`action` is what it works. A key with `arguments` does that action and nothing else."""

    scancode: int
    action: str | None = None
    arguments: dict[str, Any] | None = None


KEYS = {
    "power": Key(pygame.KSCAN_W, "controller"),
    "brake": Key(pygame.KSCAN_S, "controller"),
    "valve_off": Key(pygame.KSCAN_Q, "valve"),
    "valve_on": Key(pygame.KSCAN_A, "valve"),
    "emergency_brake": Key(pygame.KSCAN_E, "emergency_brake", {}),
    "pedal": Key(pygame.KSCAN_SPACE, "pedal"),
    "acknowledge": Key(pygame.KSCAN_V, "acknowledge", {}),
    "horn": Key(pygame.KSCAN_H, "horn"),
    "horn_long": Key(pygame.KSCAN_J, "horn", {"pattern": "-"}),
    "horn_vigilance": Key(pygame.KSCAN_K, "horn", {"pattern": ".-"}),
    "horn_stop": Key(pygame.KSCAN_L, "horn", {"pattern": "..."}),
    "horn_slow": Key(pygame.KSCAN_SEMICOLON, "horn", {"pattern": ".."}),
    "horn_back": Key(pygame.KSCAN_APOSTROPHE, "horn", {"pattern": "--"}),
    "horn_fire": Key(pygame.KSCAN_LEFTBRACKET, "horn", {"pattern": "-.."}),
    "horn_alarm": Key(pygame.KSCAN_RIGHTBRACKET, "horn", {"pattern": "-..."}),
    **{
        f"call_{what}": Key(getattr(pygame, f"KSCAN_{digit}"), "call_out", {"what": what})
        for digit, what in enumerate(CALLS, 1)
    },
    "doors_left": Key(pygame.KSCAN_Z, "open_doors", {"side": "left"}),
    "doors_right": Key(pygame.KSCAN_X, "open_doors", {"side": "right"}),
    "close_doors": Key(pygame.KSCAN_C, "close_doors", {}),
    "announce": Key(pygame.KSCAN_N, "announce", {}),
    "warn_people": Key(pygame.KSCAN_G, "warn_people", {}),
    "people": Key(pygame.KSCAN_P, "take_aboard"),
    "say_power": Key(pygame.KSCAN_Y, "intercom", {"say": "power"}),
    "say_coast": Key(pygame.KSCAN_U, "intercom", {"say": "coast"}),
    "say_brake": Key(pygame.KSCAN_I, "intercom", {"say": "brake"}),
    "say_stop": Key(pygame.KSCAN_O, "intercom", {"say": "stop"}),
    "radio": Key(pygame.KSCAN_R),
    "equipment": Key(pygame.KSCAN_TAB),
    "paper": Key(pygame.KSCAN_D),
    "side_view": Key(pygame.KSCAN_M),
    "faster": Key(pygame.KSCAN_T),
    "hints": Key(pygame.KSCAN_F2),
    "pause": Key(pygame.KSCAN_ESCAPE),
}

CALL_KEYS = tuple(f"call_{what}" for what in CALLS)


def key_for(action: str, arguments: dict[str, Any]) -> str | None:
    """The control that does exactly this at one press."""
    return next(
        (control for control, key in KEYS.items() if (key.action, key.arguments) == (action, arguments)), None
    )
