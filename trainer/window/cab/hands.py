"""Turning presses and releases of the cab's controls into the driver's actions."""

from trainer.scenario.attempt import Attempt
from trainer.world.units import Seconds

LONG_BLAST: Seconds = 0.6
# A silence this long ends a horn signal.
HORN_GAP: Seconds = 0.9
MOST_BLASTS = 12

_PLAIN = ("emergency_brake", "acknowledge", "close_doors", "announce")


class Hands:
    def __init__(self, attempt: Attempt) -> None:
        self._attempt = attempt
        self.held: set[str] = set()
        self.blasts = ""
        self._horn_time: Seconds = 0.0

    def press(self, control: str) -> None:
        act, view = self._attempt.act, self._attempt.cab.view
        self.held.add(control)
        if control in ("power", "brake"):
            position = view.controller + (1 if control == "power" else -1)
            self.set_controller(max(-3, min(3, position)))
        elif control == "pedal":
            act("pedal", {"down": True})
        elif control == "horn":
            self._horn_time = 0.0
        elif control.startswith("doors_"):
            act("open_doors", {"side": control.removeprefix("doors_")})
        elif control == "people":
            act("hand_over" if view.people_aboard and view.mirror else "take_aboard", {})
        elif control in _PLAIN:
            act(control, {})

    def release(self, control: str) -> None:
        if control not in self.held:
            return
        self.held.remove(control)
        if control == "pedal":
            self._attempt.act("pedal", {"down": False})
        elif control == "horn":
            self.blasts += "-" if self._horn_time >= LONG_BLAST else "."
            self._horn_time = 0.0

    def toggle(self, control: str) -> None:
        (self.release if control in self.held else self.press)(control)

    def release_all(self) -> None:
        for control in sorted(self.held):
            self.release(control)

    def set_controller(self, position: int) -> None:
        if position != self._attempt.cab.view.controller:
            self._attempt.act("controller", {"position": position})

    def update(self, seconds: Seconds) -> None:
        self._horn_time += seconds
        finished = self._horn_time >= HORN_GAP and "horn" not in self.held
        if self.blasts and (finished or len(self.blasts) >= MOST_BLASTS):
            self._attempt.act("horn", {"pattern": self.blasts[:MOST_BLASTS]})
            self.blasts = ""
