"""Turning presses and releases of the cab's controls into the driver's actions."""

from typing import Any

from trainer.scenario.attempt import Attempt
from trainer.window.cab.bindings import LEVERS
from trainer.window.cab.keys import KEYS
from trainer.window.sound.synthesis import BETWEEN_BLASTS, BLASTS
from trainer.world.units import Seconds

LONG_BLAST: Seconds = 0.6
# A silence this long ends a horn signal.
HORN_GAP: Seconds = 0.9
MOST_BLASTS = 12
# How long the window shows what has just been done.
ECHO: Seconds = 3

# The keys that move a lever.
_STEPS = {"power": 1, "brake": -1, "valve_on": 1, "valve_off": -1}
_NOT_IN_A_HAULED_CAB = ("pedal", "acknowledge", "open_doors", "close_doors", "announce", "call_out")


class Hands:
    def __init__(self, attempt: Attempt) -> None:
        self._attempt, self._view = attempt, attempt.cab.view
        self.held: set[str] = set()
        self.blasts = ""
        self._horn_time: Seconds = 0.0
        # In real time, so that a caption can be read however fast the clock runs.
        self._echoes: dict[str, tuple[dict[str, Any], Seconds]] = {}
        self._refused: Seconds = ECHO
        self.acts = 0

    def reaches(self, action: str, arguments: dict[str, Any] | None = None) -> bool:
        return self._view.within_reach((arguments or {}).get("switch", action))

    def reaches_key(self, control: str) -> bool:
        action = KEYS[control].action
        return action is None or self.reaches(action)

    @property
    def just_refused(self) -> bool:
        return self._refused < ECHO

    def just_done(self, action: str) -> dict[str, Any] | None:
        """Its arguments, for a few seconds after it was done."""
        return self._echoes[action][0] if action in self._echoes else None

    def since(self, action: str) -> Seconds:
        return self._echoes[action][1] if action in self._echoes else ECHO

    def done_within(self, seconds: Seconds) -> list[str]:
        return [action for action, (_arguments, age) in self._echoes.items() if age < seconds]

    def refuse(self) -> None:
        self._refused = 0.0

    def do(self, action: str, arguments: dict[str, Any]) -> None:
        if not self.reaches(action, arguments):
            self.refuse()
            return
        self._attempt.act(action, arguments)
        self.echo(action, arguments)

    def echo(self, action: str, arguments: dict[str, Any]) -> None:
        """It has been done, by the trainee or in a replay."""
        self._echoes[action], self._refused = (arguments, 0.0), ECHO
        self.acts += 1

    def press(self, control: str) -> None:
        key, view = KEYS[control], self._view
        if key.action in _NOT_IN_A_HAULED_CAB and self._attempt.lesson.hauled:
            return
        if not key.action or not self.reaches(key.action):
            self.refuse()
            return
        self.held.add(control)
        if key.arguments is not None:
            self.do(key.action, key.arguments)
        elif control in _STEPS:
            self.set_lever(key.action, getattr(view, key.action) + _STEPS[control])
        elif control == "pedal":
            self.do("pedal", {"down": True})
        elif control == "horn":
            self._horn_time = 0.0
        elif control == "people":
            self.do("hand_over" if view.people_aboard and view.mirror else "take_aboard", {})

    def release(self, control: str) -> None:
        if control not in self.held:
            return
        self.held.remove(control)
        if control == "pedal":
            self._attempt.act("pedal", {"down": False})
        elif control == "horn":
            self.blasts += "-" if self._horn_time >= LONG_BLAST else "."
            self._horn_time = 0.0

    def latch_pedal(self) -> None:
        """A mouse cannot hold the pedal and move the controller."""
        if self._view.pedal:
            self.held.add("pedal")
            self.release("pedal")
        else:
            self.press("pedal")

    def release_all(self) -> None:
        for control in sorted(self.held):
            self.release(control)

    def set_lever(self, lever: str, position: int) -> None:
        lowest, highest = LEVERS[lever]
        if lowest <= position <= highest and position != getattr(self._view, lever):
            self.do(lever, {"position": position})

    @property
    def horn_sounds(self) -> bool:
        """While its key is held, or as a signal given by one key plays out."""
        signal, left = self.just_done("horn") or {}, self.since("horn")
        for blast in signal.get("pattern", ""):
            length = BLASTS[blast]
            if 0 <= left < length:
                return True
            left -= length + BETWEEN_BLASTS
        return "horn" in self.held

    def update(self, seconds: Seconds) -> None:
        self._refused += seconds
        self._echoes = {
            action: (arguments, age + seconds)
            for action, (arguments, age) in self._echoes.items()
            if age + seconds < ECHO
        }
        self._horn_time += seconds
        finished = self._horn_time >= HORN_GAP and "horn" not in self.held
        if self.blasts and (finished or len(self.blasts) >= MOST_BLASTS):
            self._attempt.act("horn", {"pattern": self.blasts[:MOST_BLASTS]})
            self.blasts = ""
