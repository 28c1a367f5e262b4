"""Units. Motion is in metres and seconds; limits and everything a person sees are in km/h."""

from typing import Literal, TypeAlias

Metres: TypeAlias = float
Seconds: TypeAlias = float
MetresPerSecond: TypeAlias = float
KmH: TypeAlias = float
# +1 runs toward rising chainage.
Direction: TypeAlias = int
Side: TypeAlias = Literal["left", "right"]

STEPS_PER_SECOND = 10
STEP: Seconds = 1 / STEPS_PER_SECOND
GRAVITY = 9.81
KMH = 3.6  # km/h in one m/s
PICKET: Metres = 100


def picket(chainage: Metres) -> int:
    return int(chainage // PICKET)


def elapsed(since: Seconds, now: Seconds) -> Seconds:
    """Rounded, so that exactly three seconds never compares as a little more."""
    return round(now - since, 3)


def toward(value: float, target: float, rise: float, fall: float) -> float:
    """One step toward `target`, at the given rates for each second."""
    if target > value:
        value += rise * STEP
        return value if value < target else target
    value -= fall * STEP
    return value if value > target else target
