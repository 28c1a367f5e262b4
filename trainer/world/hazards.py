"""People, staff and dangers on the line."""

from dataclasses import dataclass

from trainer.world.track import Section
from trainer.world.units import Direction, Metres

PEOPLE = ("in_gauge", "clear_of_gauge", "in_danger_zone")
DANGERS = ("obstacle", "smoke", "water", "track_damage", "jolts")
WATER_LEVELS = ("rail_foot", "rail_web", "over_rail_head")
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
    level: str | None = None
    length: Metres = 0.0

    @property
    def is_person(self) -> bool:
        return self.what in PEOPLE

    @property
    def blocks(self) -> bool:
        return self.what in ("in_gauge", "obstacle")


@dataclass(eq=False, slots=True)
class Worker:
    """Whoever or whatever gives a signal from beside the track.

    A `gang`, `driver` or `officer` signals `attention`, `stop`, `slow`, `come_on` or `ready`.
    A portable `board` says `stop`, `slow` or `clear`. A `passenger` is only `over_the_line`.
    """

    id: int
    who: str
    section: Section
    at: Metres
    signal: str | None
    # The direction of the trains that a board faces. Yellow and green are the two sides of one board.
    facing: Direction | None = None

    def shows(self, direction: Direction) -> str | None:
        from_behind = self.facing not in (None, direction)
        return {"slow": "clear", "clear": "slow"}.get(self.signal or "") if from_behind else self.signal
