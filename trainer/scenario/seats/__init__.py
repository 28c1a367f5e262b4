"""The seats that can be played. Each is imported when it is first taken."""

from __future__ import annotations

from pkgutil import resolve_name
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from trainer.scenario.seats.base import Seat

SEATS = {
    "driver": "driver:DriverSeat",
}


def seat_named(name: str) -> type[Seat]:
    found: type[Seat] = resolve_name(f"{__name__}.{SEATS[name]}")
    return found
