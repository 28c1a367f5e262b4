"""What the driver of a hauled train means to do now. Each procedure adds to it."""

from dataclasses import dataclass, field
from math import inf

from trainer.books.profile import Figures
from trainer.staff.hauled.memory import Memory
from trainer.staff.intent import Intent
from trainer.world.hauled_view import HauledView
from trainer.world.units import KmH, Metres, Seconds

# How much too fast a careless driver goes, and how much too late a slow one acts.
EXCESS: KmH = 8
TOO_LATE: Seconds = 20
PAUSE: Seconds = 2


@dataclass
class Plan(Intent):
    view: HauledView
    memory: Memory
    figures: Figures
    # How much further under every limit this driver keeps.
    caution: KmH = 0
    speed: KmH = inf
    # Why the speed is what it is.
    reason: str | None = None
    targets: list[tuple[Metres, KmH]] = field(default_factory=list)
    halted: bool = False
    # The controller, when something other than the line ahead decides it.
    position: int | None = None
    place: str = "cab"
    valve: int = 0
    parked: bool = False
    reverser: str = "forward"
    wants_telephone: bool = False

    def halt(self, hint: str | None = None) -> None:
        self.halted = True
        if hint:
            self.say(hint, None if self.view.standing else "brake")

    def keep_under(self, limit: KmH, hint: str, mistake: str | None = None, ahead: Metres = 0) -> None:
        """From here, or from a place that far ahead."""
        speed = (
            limit
            - (0.4 if limit <= 3 else 1 if limit <= 5 else 2 if limit <= 20 else 3)
            - min(self.caution, limit / 7)
        )
        if mistake and self.slips(mistake):
            speed = limit + min(EXCESS, limit + 1)
        if ahead > 0:
            self.targets.append((ahead - 2, speed))
        if ahead <= 3 + self.view.speed / 2 and speed < self.speed:
            self.speed, self.reason = speed, hint
        elif ahead > 0 and self.view.speed > speed + 2 and ahead < 30 + self.view.speed**2 / 12:
            self.say(hint, "brake")

    def stop_within(self, distance: Metres) -> None:
        self.targets.append((distance, 0))

    def report(self, key: object, hint: str, /, **facts: object) -> bool:
        """Once for each `key`. Whether it has been made."""
        if key in self.memory.told:
            return True
        if not self.view.in_touch and not self.view.main_line:
            self.wants_telephone = True
        elif self.memory.since_done("report", "read_back") >= PAUSE and not self.speaking:
            self.do("report", hint, "radio", **facts, **({"to": "station"} if self.view.main_line else {}))
        return False

    @property
    def speaking(self) -> bool:
        return any(name in ("report", "read_back") for name, _arguments in self.actions)

    def late(self, mistake: str, since: Seconds, allowed: Seconds) -> bool:
        """Whether a driver who makes that mistake is still putting the thing off."""
        return self.slips(mistake) and self.view.time - since < allowed + TOO_LATE
