"""Time that setting the computer's clock cannot change."""

import sys
import time
from contextlib import suppress
from datetime import UTC, date, datetime
from functools import cache
from pathlib import Path
from typing import NamedTuple

# Seconds between notes of the time left. An outage costs this much, so that pulling the plug gains none.
HEARTBEAT = 5.0


class Reading(NamedTuple):
    """`uptime` is the same for every process. `boot` is empty where the system gives its starts no id."""

    wall: float
    uptime: float
    boot: str


def now() -> datetime:
    """With the offset of local time, so that a stored moment keeps its day."""
    return datetime.fromtimestamp(read().wall, UTC).astimezone()


def start_of(day: date) -> str:
    """Local midnight, as attempts store their moments."""
    return datetime(day.year, day.month, day.day).astimezone(UTC).isoformat()


def read() -> Reading:
    # Linux's monotonic clock stands still while the computer sleeps.
    uptime = time.clock_gettime(time.CLOCK_BOOTTIME) if sys.platform == "linux" else time.monotonic()
    return Reading(time.time(), uptime, _boot())


def restarted(before: Reading, after: Reading) -> bool:
    if before.boot and after.boot:
        return before.boot != after.boot
    return after.uptime < before.uptime or after.wall - before.wall > after.uptime


@cache
def _boot() -> str:
    with suppress(OSError):
        return Path("/proc/sys/kernel/random/boot_id").read_text(encoding="ascii").strip()
    return ""
