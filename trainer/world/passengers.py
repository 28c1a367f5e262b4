"""Passengers getting off and on during one stop."""

from dataclasses import dataclass

from trainer.world.units import STEP, Seconds

# Estimates, counted while the doors on the platform side are fully open.
ALIGHTING: Seconds = 8
BOARDING: Seconds = 8
DETRAINING: Seconds = 16
TURNOVER = 0.3  # the share of a load that gets off, and on, at a station


@dataclass(slots=True)
class Exchange:
    usual_load: float
    in_service: bool = True
    open_for: Seconds = 0.0
    # Once everyone has been asked to leave: how long they have been doing so.
    emptying_for: Seconds | None = None

    @property
    def alighting(self) -> bool:
        return self.in_service and (self.emptying_for is not None or self.open_for < ALIGHTING)

    @property
    def boarding(self) -> bool:
        return self.in_service and not self.alighting and self.open_for < ALIGHTING + BOARDING

    def begin(self) -> None:
        self.open_for, self.emptying_for = 0.0, None

    def step(self, load: float) -> float:
        """The new load."""
        self.open_for = round(self.open_for + STEP, 3)
        if self.emptying_for is not None and self.in_service:
            self.emptying_for = round(self.emptying_for + STEP, 3)
            self.in_service = self.emptying_for < DETRAINING
            return max(0.0, load - self.usual_load * STEP / DETRAINING) * self.in_service
        if self.alighting:
            return load * (1 - TURNOVER * STEP / ALIGHTING)
        if self.boarding:
            return min(self.usual_load, load + self.usual_load * TURNOVER * STEP / BOARDING)
        return load
