"""The ARS: it brakes a train that runs faster than its code allows (pte-ru:6.12)."""

from math import inf

from trainer.world.codes import Code
from trainer.world.stock import ArsFigures
from trainer.world.units import STEP, KmH, Metres


class Ars:
    """`switches` and `faults` are the train's own, shared."""

    def __init__(self, figures: ArsFigures, switches: dict[str, str], faults: list[str]) -> None:
        self._figures = figures
        self._switches = switches
        self._faults = faults
        self._tripped_for = 0.0
        self._tripped_at: KmH = 0.0
        self._ineffective = False
        self.tripped = False
        self.acknowledged = False
        self.holding = False

    @property
    def on(self) -> bool:
        return self._switches["ars"] != "off"

    @property
    def failed(self) -> bool:
        return f"ars_{self._switches['ars']}_failed" in self._faults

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

    @property
    def epk_venting(self) -> bool:
        """The ЕПК empties the brake pipe when the ARS's braking has no effect, or when it fails itself."""
        return (self._ineffective or "epk_failed" in self._faults) and self._switches["epk"] == "on"

    def acknowledge(self) -> None:
        self.acknowledged = self.tripped

    def allowed(self, code: Code, pedal: bool) -> KmH:
        switches, creep = self._switches, self._figures.pedal_speed
        if switches["ars"] == "off":
            return inf if pedal else 0  # only the driver's vigilance is checked
        if self._faults and self.failed:
            return 0
        if switches["limiter"] == "on":
            return 0 if not pedal else self._figures.limiter_speed if code.speed >= 60 else creep
        if switches["epk"] == "off":
            return 0
        return code.speed or (creep if pedal else 0)

    def step(self, code: Code, pedal: bool, speed: KmH, rolled_back: Metres) -> bool:
        """Whether it has just begun to brake."""
        allowed = self.allowed(code, pedal)
        rolling_back = rolled_back > self._figures.rollback and self.on
        self.holding = not allowed and not speed
        self._ineffective = self._ineffective and speed > 0
        if self.tripped:
            self._tripped_for += STEP
            if self._tripped_for > self._figures.epk_delay and speed > max(self._tripped_at - 2, 5):
                self._ineffective = True
            # Unacknowledged, it brakes to a stand and stays on.
            if self.acknowledged and speed <= allowed and not rolling_back:
                self.tripped = self.acknowledged = False
        elif rolling_back or speed > (allowed and allowed + self._figures.margin):
            self.tripped, self._tripped_for, self._tripped_at = True, 0.0, speed
            return True
        return False


class NoArs(Ars):
    """On a train that has none, nothing brakes for the driver."""

    on = failed = epk_venting = False
    deceleration = 0.0

    def __init__(self) -> None:
        self.tripped = self.acknowledged = self.holding = False

    def step(self, code: Code, pedal: bool, speed: KmH, rolled_back: Metres) -> bool:
        return False
