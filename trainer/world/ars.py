"""The ARS: it brakes a train that runs faster than its code allows (pte-ru:6.12)."""

from trainer.world.codes import Code
from trainer.world.stock import ArsFigures
from trainer.world.units import STEP, KmH, Metres


class Ars:
    def __init__(self, figures: ArsFigures) -> None:
        self._figures = figures
        self._tripped_for = 0.0
        self.tripped = False
        self.acknowledged = False
        self.holding = False

    @property
    def braking(self) -> bool:
        return self.tripped or self.holding

    @property
    def wants_acknowledging(self) -> bool:
        return self.tripped and not self.acknowledged

    @property
    def deceleration(self) -> float:
        """Power is cut at once; the brakes follow after the relays' delay."""
        return (
            self._figures.deceleration if self.tripped and self._tripped_for >= self._figures.delay else 0.0
        )

    def acknowledge(self) -> None:
        self.acknowledged = self.tripped

    def step(self, code: Code, pedal: bool, speed: KmH, rolled_back: Metres) -> bool:
        """Whether it has just begun to brake."""
        allowed = code.speed or (self._figures.pedal_speed if pedal else 0)
        rolling_back = rolled_back > self._figures.rollback
        self.holding = not allowed and not speed
        if self.tripped:
            self._tripped_for += STEP
            # Unacknowledged, it brakes to a stand and stays on.
            if self.acknowledged and speed <= allowed and not rolling_back:
                self.tripped = self.acknowledged = False
        elif rolling_back or speed > (allowed and allowed + self._figures.margin):
            self.tripped, self._tripped_for = True, 0.0
            return True
        return False
