"""The air system: main reservoir, brake pipe, the driver's valve and the trip valve."""

from trainer.world.stock import Stock
from trainer.world.units import STEP, toward

# An estimate: a pipe this far under its full pressure cuts traction.
TRACTION_MARGIN = 0.3


class Air:
    def __init__(self, stock: Stock) -> None:
        self._brakes, self._figures = stock.brakes, stock.reservoir
        self._compressing = False
        figures = self._figures
        self._low, self._high = figures.low, figures.high
        self._gain, self._loss = (figures.charging - figures.leak) * STEP, -figures.leak * STEP
        self.reservoir = stock.reservoir.high
        self.pipe = stock.brakes.pipe_pressure
        self.valve = 0
        self.emergency = False
        self.trip_valve_open = False
        self.venting = False

    @property
    def wanted(self) -> float:
        """The pressure that this train's valve sets."""
        return self._brakes.valve_steps[self.valve - 1] if self.valve else self._brakes.pipe_pressure

    @property
    def charged(self) -> bool:
        return not self.venting and self.pipe > self._brakes.pipe_pressure - TRACTION_MARGIN

    @property
    def braking(self) -> float:
        """The deceleration that the pipe's pressure calls for."""
        brakes = self._brakes
        if self.venting or self.pipe < brakes.emergency_below:
            return brakes.emergency
        drop = (brakes.pipe_pressure - self.pipe) / (brakes.pipe_pressure - brakes.valve_steps[-1])
        return brakes.notches[-1] * min(1.0, drop)

    def step(self, wanted: float, venting: bool, compressor: bool, standing: bool) -> None:
        """`wanted` and `venting` are those of the whole pipe, which may run through two trains."""
        brakes, before = self._brakes, self.pipe
        self.venting = venting
        target = 0.0 if venting else min(wanted, self.reservoir)
        if target != before:
            full = brakes.pipe_pressure
            self.pipe = toward(before, target, full / brakes.pipe_recharge, full / brakes.pipe_vent)
        self.emergency = self.emergency and not (standing and self.pipe == 0)
        self.keep_up(compressor)
        self.reservoir = max(0.0, self.reservoir - self._figures.pipe_share * max(0.0, self.pipe - before))

    def keep_up(self, compressor: bool) -> None:
        """The reservoir leaks, and the compressor tops it up."""
        self._compressing = on = compressor and self.reservoir < (
            self._high if self._compressing else self._low
        )
        self.reservoir += self._gain if on else self._loss
