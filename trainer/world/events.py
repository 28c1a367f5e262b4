"""What happened, in the past tense. Rules, and everything else that analyses a run, read these."""

from dataclasses import dataclass

from trainer.world.codes import Code
from trainer.world.hazards import Hazard
from trainer.world.radio import Message
from trainer.world.track import Platform, Signal
from trainer.world.units import Side


@dataclass(frozen=True, slots=True)
class Event:
    train: str


@dataclass(frozen=True, slots=True)
class Started(Event):
    pass


@dataclass(frozen=True, slots=True)
class Stopped(Event):
    pass


@dataclass(frozen=True, slots=True)
class CircuitEntered(Event):
    """Sent before the `CodeChanged` that the new circuit may cause."""

    circuit: str


@dataclass(frozen=True, slots=True)
class CodeChanged(Event):
    code: Code
    warning: Code | None


@dataclass(frozen=True, slots=True)
class ArsTripped(Event):
    pass


@dataclass(frozen=True, slots=True)
class SignalPassed(Event):
    signal: Signal
    at_danger: bool


@dataclass(frozen=True, slots=True)
class DangerSignalSighted(Event):
    """A signal at danger came into sight, or one in sight went to danger."""

    signal: Signal


@dataclass(frozen=True, slots=True)
class DangerSignalCleared(Event):
    signal: Signal


@dataclass(frozen=True, slots=True)
class PlatformEntered(Event):
    platform: Platform


@dataclass(frozen=True, slots=True)
class PlatformLeft(Event):
    platform: Platform


@dataclass(frozen=True, slots=True)
class DoorsOpened(Event):
    side: Side


@dataclass(frozen=True, slots=True)
class DoorsClosed(Event):
    """The driver gave the command; the leaves take a moment more."""


@dataclass(frozen=True, slots=True)
class Announced(Event):
    pass


@dataclass(frozen=True, slots=True)
class StopSignalled(Event):
    """Someone on the platform is signalling a departing train to stop."""


@dataclass(frozen=True, slots=True)
class HornSounded(Event):
    pattern: str


@dataclass(frozen=True, slots=True)
class HazardSighted(Event):
    hazard: Hazard


@dataclass(frozen=True, slots=True)
class HazardPassed(Event):
    hazard: Hazard


@dataclass(frozen=True, slots=True)
class HazardGone(Event):
    hazard: Hazard


@dataclass(frozen=True, slots=True)
class PersonTakenAboard(Event):
    hazard: Hazard


@dataclass(frozen=True, slots=True)
class PeopleHandedOver(Event):
    pass


@dataclass(frozen=True, slots=True)
class FaultNoticed(Event):
    """A fault of the train began to show itself to the driver."""

    fault: str


@dataclass(frozen=True, slots=True)
class Crashed(Event):
    """`into` is "person", "obstacle" or "stock" (another train or a buffer stop)."""

    into: str
    hazard: Hazard | None = None


@dataclass(frozen=True, slots=True)
class Spoke(Event):
    """The driver said something over the radio."""

    message: Message


@dataclass(frozen=True, slots=True)
class Heard(Event):
    message: Message
