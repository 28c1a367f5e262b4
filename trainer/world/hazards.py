"""People and dangers on the line."""

from dataclasses import dataclass

from trainer.world.track import Section
from trainer.world.units import Metres

PEOPLE = ("in_gauge", "clear_of_gauge")
DANGERS = ("obstacle", "smoke", "water", "track_damage")
# An estimate: how far a driver can call someone to the cab from.
BOARDING_REACH: Metres = 40


@dataclass(eq=False, slots=True)
class Hazard:
    id: int
    what: str
    section: Section
    at: Metres
    present: bool = True

    @property
    def is_person(self) -> bool:
        return self.what in PEOPLE

    @property
    def blocks(self) -> bool:
        return self.what in ("in_gauge", "obstacle")
