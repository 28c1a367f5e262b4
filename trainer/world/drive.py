"""Motors and brakes: how demands become forces, and forces speed."""

from math import copysign

from trainer.world.stock import Stock
from trainer.world.units import GRAVITY, KMH, STEP, MetresPerSecond


def _toward(value: float, target: float, rise: float, fall: float) -> float:
    """One step toward `target`, at the given rates for each second."""
    return min(target, value + rise * STEP) if target > value else max(target, value - fall * STEP)


class Drive:
    """Traction is a share of full power; each brake is the m/s² that it gives at the rated load."""

    def __init__(self, stock: Stock, load: float) -> None:
        self._stock = stock
        self._inertia = stock.inertia(load)
        self._gravity = GRAVITY * stock.mass(load) / self._inertia
        self._brake_share = min(1.0, stock.inertia(stock.brakes.rated_load) / self._inertia)
        self.velocity: MetresPerSecond = 0.0
        self.traction = 0.0
        self.electric = 0.0
        self.pneumatic = stock.brakes.holding
        self.pipe_pressure = stock.brakes.pipe_pressure
        self.emergency = False

    @property
    def cylinder_pressure(self) -> float:
        brakes = self._stock.brakes
        return brakes.cylinder_pressure * self.pneumatic / brakes.emergency

    def step(self, power: float, braking: float, slope: float, curvature: float) -> None:
        """`power` is a share of full power and `braking` a deceleration; `slope` rises ahead."""
        speed = abs(self.velocity) * KMH
        self._follow_demands(power, braking, speed)
        traction, resistance = self._stock.traction, self._stock.resistance
        pull = -self._gravity * slope
        if self.traction:
            full = self._stock.cars * traction.force(speed) / self._inertia
            pull += self.traction * min(full, traction.acceleration)
        drag = (
            resistance.constant + resistance.per_speed_squared * speed**2 + resistance.curve * abs(curvature)
        )
        hold = self._gravity * drag / 1000 + self._brake_share * (self.electric + self.pneumatic)
        if self.velocity == 0:
            self.velocity = copysign(abs(pull) - hold, pull) * STEP if abs(pull) > hold else 0.0
            return
        velocity = self.velocity + (pull - copysign(hold, self.velocity)) * STEP
        # Friction stops a train and never reverses it.
        self.velocity = velocity if velocity * self.velocity > 0 else 0.0

    def _follow_demands(self, power: float, braking: float, speed: float) -> None:
        brakes, traction = self._stock.brakes, self._stock.traction
        full_pipe = brakes.pipe_pressure
        if self.emergency or self.pipe_pressure < full_pipe:
            self.emergency = self.emergency and (self.velocity != 0 or self.pipe_pressure > 0)
            target = 0.0 if self.emergency else full_pipe
            rates = full_pipe / brakes.pipe_recharge, full_pipe / brakes.pipe_vent
            self.pipe_pressure = _toward(self.pipe_pressure, target, *rates)
            power, electric, pneumatic = 0.0, 0.0, brakes.emergency
        else:
            electric = braking * min(1.0, speed / brakes.electric_fades_below)
            pneumatic = braking - electric
        electric_rate = brakes.notches[-1] / brakes.electric_build_up
        rates = brakes.emergency / brakes.pneumatic_build_up, brakes.emergency / brakes.pneumatic_release
        self.pneumatic = _toward(self.pneumatic, pneumatic, *rates)
        # The electric brake gives way only as fast as the shoes take over, so braking never dips.
        electric = max(electric, min(self.electric, pneumatic + electric - self.pneumatic)) if speed else 0.0
        self.electric = _toward(self.electric, electric, electric_rate, 2 * electric_rate)
        self.traction = _toward(self.traction, power, 1 / traction.build_up, 1 / traction.cut_off)
