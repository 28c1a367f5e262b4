"""Which key, button or axis works which control. Keys go by position, so any layout works."""

import json
from contextlib import suppress
from typing import NamedTuple

import pygame

from trainer.content.language import _
from trainer.records import settings
from trainer.window.cab.keys import CALL_KEYS, KEYS

# A lever's lowest and highest positions.
LEVERS = {"controller": (-3, 3), "valve": (0, 3)}
SETTING = "controls"

_SCANCODES = {name[6:]: getattr(pygame, name) for name in dir(pygame) if name.startswith("KSCAN_")}
# Of two names for one key, the longer says more.
_KEY_NAMES = {_SCANCODES[name]: name for name in sorted(_SCANCODES, key=len)}
_CAPS = {
    "SEMICOLON": ";",
    "APOSTROPHE": "'",
    "LEFTBRACKET": "[",
    "RIGHTBRACKET": "]",
    "BACKSLASH": "\\",
    "MINUS": "-",
    "EQUALS": "=",
    "GRAVE": "`",
    "ESCAPE": "Esc",
    "CAPSLOCK": "Caps",
    "DELETE": "Del",
    "INSERT": "Ins",
    "KP_PLUS": "Num+",
    "KP_MINUS": "Num-",
    "KP_MULTIPLY": "Num*",
    "KP_DIVIDE": "Num/",
}
_DIGITS = {f"{pad}{digit}" for pad in ("", "KP_") for digit in range(10)}
# The radio form and the menus take these, and a driver must be able to brake while either is open.
_TAKEN = _DIGITS | {
    *("ESCAPE", "F1", "RETURN", "KP_ENTER", "TAB", "BACKSPACE", "COMMA", "PERIOD", "SLASH", "KP_PERIOD"),
    *("UP", "DOWN", "LEFT", "RIGHT", "PAGEUP", "PAGEDOWN", "UNKNOWN", "F11"),
}


class Input(NamedTuple):
    """A button, an axis or a hat of a joystick or pedal. `way` is the direction in which it is worked."""

    device: str
    kind: str
    number: int
    way: int = 1

    def __str__(self) -> str:
        sign = "+" if self.way > 0 else "−"
        if self.kind == "button":
            return _("button {number}").format(number=self.number + 1)
        if self.kind == "hat":
            return _("hat {arrow}").format(arrow=("←→", "↓↑")[self.number % 2][self.way > 0])
        return _("axis {number}").format(number=f"{self.number + 1}{sign}")


# These work on any device.
_DEFAULT_INPUTS = {
    "pedal": Input("", "button", 0),
    "acknowledge": Input("", "button", 1),
    "horn": Input("", "button", 2),
    "emergency_brake": Input("", "button", 3),
    "power": Input("", "hat", 1),
    "brake": Input("", "hat", 1, -1),
}


def _allowed(control: str, scancode: int) -> bool:
    name = _KEY_NAMES.get(scancode, "UNKNOWN")
    if control == "pause" or scancode == KEYS[control].scancode:
        return scancode == KEYS[control].scancode
    return name not in _TAKEN or (name in _DIGITS and control in CALL_KEYS)


class Bindings:
    def __init__(self) -> None:
        self.keys: dict[str, int] = {}
        self.inputs: dict[str, Input] = {}
        self.reset()

    def reset(self) -> None:
        self.keys = {control: key.scancode for control, key in KEYS.items()}
        self.inputs = dict(_DEFAULT_INPUTS)

    def control_at(self, scancode: int) -> str | None:
        if scancode == pygame.KSCAN_F1:
            return "pause"
        return next((control for control, key in self.keys.items() if key == scancode), None)

    def controls_on(self, device: str, kind: str, number: int) -> list[tuple[str, int]]:
        """Each with its way. What was chosen for this very device hides a default."""
        for owner in (device, ""):
            found = [
                (name, each.way) for name, each in self.inputs.items() if each[:3] == (owner, kind, number)
            ]
            if found:
                return found
        return []

    def bind_key(self, control: str, scancode: int) -> bool:
        """A control that had the key gets this one's in exchange. False if either cannot have its key."""
        other, given_up = self.control_at(scancode), self.keys[control]
        if not _allowed(control, scancode) or (other and not _allowed(other, given_up)):
            return False
        self.keys |= {other or control: given_up} | {control: scancode}
        return True

    def bind_input(self, control: str, chosen: Input) -> None:
        def clashes(name: str, each: Input) -> bool:
            whole_axis = control in LEVERS or name in LEVERS
            return each[:3] == chosen[:3] and (each.way == chosen.way or whole_axis)

        self.inputs = {name: each for name, each in self.inputs.items() if not clashes(name, each)}
        self.inputs[control] = chosen

    def save(self) -> None:
        """Only keys that were changed, so that a later release can add a control."""
        keys = {name: key for name, key in self.keys.items() if key != KEYS[name].scancode}
        settings.remember(SETTING, json.dumps({"format": 1, "keys": keys, "inputs": self.inputs}))

    def load(self) -> None:
        self.reset()
        # A setting that cannot be read leaves the defaults, and stays as it is.
        with suppress(ValueError, KeyError, TypeError, AttributeError):
            stored = json.loads(settings.setting(SETTING) or "")
            keys = {name: key for name, key in stored["keys"].items() if name in KEYS and _allowed(name, key)}
            known = (each for each in stored["inputs"].items() if each[0] in KEYS or each[0] in LEVERS)
            self.inputs = {name: Input(str(a), str(b), int(c), int(d)) for name, (a, b, c, d) in known}
            # The trainee's choice comes first, and so wins a key that a new control has by default.
            self.keys = keys | self.keys | keys


bindings = Bindings()


def cap(control: str) -> str:
    name = _KEY_NAMES[bindings.keys[control]]
    if name == "SPACE":
        return _("Space")
    if name[1:] in ("SHIFT", "CTRL", "ALT"):
        return name[0] + name[1:].title()
    return _CAPS.get(name) or name.replace("KP_", "Num").title()[:6]
