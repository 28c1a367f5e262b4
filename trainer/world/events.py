"""What happened, in the past tense. Rules, and everything else that analyses a run, read these."""

from dataclasses import dataclass

from trainer.world.aspects import Aspect
from trainer.world.codes import Code
from trainer.world.hazards import Hazard, Worker
from trainer.world.radio import Message
from trainer.world.track import Platform, Points, Sign, Signal
from trainer.world.units import KmH, Side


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
    aspect: Aspect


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
    text: str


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
    """`into` is "person", "obstacle", "stock" (a train, gate or buffer stop), "derailment" or "struck"."""

    into: str
    hazard: Hazard | None = None


@dataclass(frozen=True, slots=True)
class Spoke(Event):
    """The driver said something over the radio."""

    message: Message


@dataclass(frozen=True, slots=True)
class Heard(Event):
    message: Message


@dataclass(frozen=True, slots=True)
class SignPassed(Event):
    sign: Sign


@dataclass(frozen=True, slots=True)
class TrainStopStruck(Event):
    signal: Signal


@dataclass(frozen=True, slots=True)
class PointsTrailed(Event):
    points: Points


@dataclass(frozen=True, slots=True)
class HandSignalSeen(Event):
    """A worker came into sight, or changed the signal."""

    worker: Worker
    signal: str | None


@dataclass(frozen=True, slots=True)
class WorkerLeftBehind(Event):
    worker: Worker
    passed: bool


@dataclass(frozen=True, slots=True)
class HandSignalGiven(Event):
    signal: str


@dataclass(frozen=True, slots=True)
class PeopleWarned(Event):
    pass


@dataclass(frozen=True, slots=True)
class Switched(Event):
    name: str
    position: str


@dataclass(frozen=True, slots=True)
class ValveMoved(Event):
    position: int


@dataclass(frozen=True, slots=True)
class CabLeft(Event):
    pass


@dataclass(frozen=True, slots=True)
class Walked(Event):
    to: str


@dataclass(frozen=True, slots=True)
class EndsChanged(Event):
    pass


@dataclass(frozen=True, slots=True)
class LightsChecked(Event):
    rear: bool


@dataclass(frozen=True, slots=True)
class CouplersPrepared(Event):
    pass


@dataclass(frozen=True, slots=True)
class Touched(Event):
    """The train ran gently against another."""

    other: str
    speed: KmH


@dataclass(frozen=True, slots=True)
class Coupled(Event):
    pass


@dataclass(frozen=True, slots=True)
class Detrained(Event):
    """The last passenger has left this train, or the one coupled to it."""

    emptied: str
    platform: Platform


@dataclass(frozen=True, slots=True)
class SignalSighted(Event):
    """The next signal came into sight, or changed its aspect."""

    signal: Signal
    aspect: Aspect


@dataclass(frozen=True, slots=True)
class WrongPointsSighted(Event):
    """Trailing points lie against the train."""

    points: Points


@dataclass(frozen=True, slots=True)
class PointsPassed(Event):
    points: Points


@dataclass(frozen=True, slots=True)
class SurroundingsChanged(Event):
    """Visibility became poor or good, or the tunnel lights began or ceased to flash."""


@dataclass(frozen=True, slots=True)
class CalledOut(Event):
    what: str


@dataclass(frozen=True, slots=True)
class WarningPassedOn(Event):
    pass


@dataclass(frozen=True, slots=True)
class CabLightChanged(Event):
    light: str


@dataclass(frozen=True, slots=True)
class BlockLeft(Event):
    """On the wrong line: the cab has passed a signal of the other direction, while it showed `light`."""

    signal: Signal
    light: str


@dataclass(frozen=True, slots=True)
class ProtectionOrdered(Event):
    end: str
    metres: float
