"""What happens at one post. Only those who listen to that post hear of it."""

from dataclasses import dataclass

from trainer.world.hazards import Hazard, Worker
from trainer.world.radio import Facts, Message
from trainer.world.track import Points
from trainer.world.train import Train
from trainer.world.units import Seconds


@dataclass(eq=False)
class Fault:
    """A fault that has shown itself to the officer. `train` was running over the device at the time."""

    device: str
    what: str
    time: Seconds
    train: Train | None = None
    # A signal that was open, and closed by itself.
    dropped: bool = False
    mended: bool = False


@dataclass(frozen=True)
class Mended:
    """`by` is None if the officer found and removed the cause."""

    fault: Fault
    by: str | None


@dataclass(frozen=True)
class Entry:
    """A line of a journal. `by` is set if someone other than the officer wrote it."""

    time: Seconds
    kind: str
    facts: Facts
    by: str | None = None


@dataclass(frozen=True)
class Glanced:
    """Sent twice a second."""


@dataclass(frozen=True)
class Said:
    message: Message


@dataclass(frozen=True)
class Told:
    message: Message


@dataclass(frozen=True)
class Signalled:
    """`meaning` is what a driver takes the gesture for, and `train` is the one that it faces."""

    gesture: str
    meaning: str
    track: str
    train: Train | None
    time: Seconds


@dataclass(frozen=True)
class Worked:
    """Sent as the work begins."""

    points: Points
    work: str


@dataclass(frozen=True)
class BoardPlaced:
    board: Worker


@dataclass(frozen=True)
class HazardSeen:
    hazard: Hazard


@dataclass(frozen=True)
class WentDown:
    """The officer has set off to fetch someone from the track."""

    person: Hazard
    through: str


@dataclass(frozen=True)
class LedOut:
    person: Hazard


@dataclass(frozen=True)
class HandedToPolice:
    pass


@dataclass(frozen=True)
class TailDark:
    """A train in plain sight has no tail lights."""

    train: Train


@dataclass(frozen=True)
class Movement:
    """A train in the wrong direction has `departed`, `passed` or `arrived`. It began to at `since`."""

    train: Train
    what: str
    since: Seconds


@dataclass(frozen=True)
class Sounded:
    """A sound signal, or an announcement."""

    what: str
    time: Seconds
