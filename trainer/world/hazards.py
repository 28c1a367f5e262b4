"""People, staff and dangers on the line."""

from dataclasses import dataclass

from trainer.world.track import Section
from trainer.world.units import Metres

PEOPLE = ("in_gauge", "clear_of_gauge")
DANGERS = ("obstacle", "smoke", "water", "track_damage")
# isi:V.7, V.1, VII.2.1 and V.3.
HAND_SIGNALS = ("attention", "stop", "slow", "come_on", "ready")
# An estimate: how far a driver can call someone to the cab from.
BOARDING_REACH: Metres = 40


@dataclass(eq=False, slots=True)
class Hazard:
    id: int
    what: str
    section: Section
    at: Metres
    present: bool = True
    by_contact_rail: bool = False
    warned: bool = False

    @property
    def is_person(self) -> bool:
        return self.what in PEOPLE

    @property
    def blocks(self) -> bool:
        return self.what in ("in_gauge", "obstacle")


@dataclass(eq=False, slots=True)
class Worker:
    """Staff in vests, clear of the gauge: a `gang` or a `driver` with a lamp, or an `officer` with a disc."""

    id: int
    who: str
    section: Section
    at: Metres
    signal: str | None
