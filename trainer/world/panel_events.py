"""What is done at a panel, by whoever works it."""

from dataclasses import dataclass

from trainer.world.events import Event
from trainer.world.interlocking import Refusal
from trainer.world.track import Haul, Points, Signal


@dataclass(frozen=True, slots=True)
class Commanded(Event):
    """Sent once the command has been obeyed or refused. It concerns no train, so `train` is empty.

    | command | device | value |
    | route | a signal | the track |
    | cancel, release | a signal | |
    | automatic, call_on | a signal | on or off |
    | throw | points | how: main, reserve or auxiliary |
    | cap | a signal or points | on or off |
    | control | a station's name | local or not |
    | power, working, emergency | a haul | on or off |
    """

    post: str
    command: str
    device: Signal | Points | Haul | str
    value: str | bool | None = None
    refusal: Refusal | None = None
    # Whether the signal let a train pass, by its aspect or its call-on, before the command.
    was_open: bool = False
    # The points that it set moving.
    moved: tuple[Points, ...] = ()
