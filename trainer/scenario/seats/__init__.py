"""The seats that can be played. Each is imported when it is first taken."""

from __future__ import annotations

from pkgutil import resolve_name
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from trainer.scenario.lessons import Lesson
    from trainer.scenario.seats.base import Seat

SEATS = {
    "driver": "driver:DriverSeat",
    "works-driver": "hauled:HauledSeat",
    "station": "station:StationSeat",
    "dispatcher": "dispatcher:DispatcherSeat",
}


def seat_named(name: str) -> type[Seat]:
    found: type[Seat] = resolve_name(f"{__name__}.{SEATS[name]}")
    return found


def seat_of(lesson: Lesson) -> type[Seat]:
    """A railway's driver sits in the same kind of cab as a works train's."""
    return seat_named("works-driver" if lesson.hauled else lesson.spec.seat)
