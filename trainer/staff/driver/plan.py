"""What a driver means to do now. Each procedure adds to it."""

from dataclasses import dataclass, field
from math import inf

from trainer.books.profile import Figures
from trainer.staff.driver.memory import Memory
from trainer.staff.driver.omissions import DUTY_OF
from trainer.staff.intent import Intent
from trainer.world.cab_view import CabView
from trainer.world.units import KmH, Metres, Seconds

PAUSE: Seconds = 2


@dataclass
class Plan(Intent):
    view: CabView
    memory: Memory
    figures: Figures
    # How much further under every limit this driver keeps.
    caution: KmH = 0
    speed: KmH = inf
    targets: list[tuple[Metres, KmH]] = field(default_factory=list)
    halted: bool = False
    wants_pedal: bool = False
    # Metres to a stop that must be made to within a hand's breadth.
    inch: Metres | None = None
    # The controller, when something other than the line ahead decides it.
    position: int | None = None
    detrain: bool = False
    # The train may not leave yet, so its doors stay open.
    hold_doors: bool = False
    # Something is to be said, and it needs a telephone.
    wants_telephone: bool = False
    place: str = "cab"
    valve: int = 0
    looks_again: Seconds = inf
    # Those that are not to be in their normal position, each with its hint.
    switches: dict[str, tuple[str, str]] = field(default_factory=dict)

    def has_come(self, time: Seconds) -> bool:
        """If it has not, the driver looks again when it does."""
        if self.memory.since(time) >= 0:
            return True
        self.looks_again = min(self.looks_again, time)
        return False

    def slips(self, mistake: str) -> bool:
        if mistake in DUTY_OF and not self.memory.owes(DUTY_OF[mistake]):
            return True
        return super().slips(mistake)

    def halt(self, hint: str | None = None) -> None:
        self.halted = True
        if hint:
            self.say(hint, None if self.view.standing else "brake")

    def keep_under(self, limit: KmH) -> None:
        self.speed = min(self.speed, limit - self.margin(limit))

    def margin(self, limit: KmH) -> KmH:
        return (1 if limit <= 5 else 2 if limit <= 20 else 4) + min(self.caution, limit / 7)

    def report(self, hint: str, /, **facts: object) -> None:
        if self.view.in_touch or not self.memory.unheard:
            self.do("report", hint, "radio", **facts)
        else:
            self.wants_telephone = True

    def stop_within(self, distance: Metres) -> None:
        self.targets.append((distance, 0))

    def switch(self, name: str, position: str, hint: str) -> bool:
        """Keep it there. Whether it is there yet."""
        self.switches[name] = (position, hint)
        return self.view.switches[name] == position

    def go(self, place: str, hint: str) -> bool:
        """Whether the driver is there yet."""
        self.place = place
        if self.view.place != place:
            self.say(hint, "equipment")
        return self.view.place == place

    def paused_after(self, *actions: str) -> bool:
        """A person does one thing at a time."""
        return all(self.memory.since(self.memory.last_done.get(each, -inf)) >= PAUSE for each in actions)
