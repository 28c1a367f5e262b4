"""Passengers getting off and on during one stop."""

from dataclasses import dataclass

from trainer.world.units import STEP, Seconds

# Estimates, counted while the doors on the platform side are fully open.
ALIGHTING: Seconds = 8
BOARDING: Seconds = 8


@dataclass(slots=True)
class Exchange:
    open_for: Seconds = 0.0

    @property
    def alighting(self) -> bool:
        return self.open_for < ALIGHTING

    @property
    def boarding(self) -> bool:
        return ALIGHTING <= self.open_for < ALIGHTING + BOARDING

    def step(self) -> None:
        self.open_for = round(self.open_for + STEP, 3)
