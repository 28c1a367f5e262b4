"""Motors and brakes: how demands become forces."""

from math import inf

from trainer.world.stock import Stock
from trainer.world.units import GRAVITY, KMH, MetresPerSecond, toward


class Drive:
    """Traction is a share of full power; each brake is the m/s² that it gives at the rated load."""

    def __init__(self, stock: Stock, load: float) -> None:
        self._stock = stock
        # Read at every step, and plain attributes are quicker than a schema's.
        brakes, resistance = stock.brakes, stock.resistance
        self._drag = resistance.constant, resistance.per_speed_squared, resistance.curve
        self._fades_below, self._most = brakes.electric_fades_below or inf, stock.traction.acceleration
        self._force, self._cars = stock.traction.force, stock.cars
        self._motor_cars = stock.motor_cars
        self._mass, self._turning = stock.mass(0), stock.rotating_mass * stock.mass(0)
        self._full_load, self._rated = stock.mass(1) - self._mass, stock.inertia(brakes.rated_load)
        self.carry(load)
        self.velocity: MetresPerSecond = 0.0
        self.traction = 0.0
        self.electric = 0.0
        self.pneumatic = stock.brakes.holding
        # The cars, counted from 1, whose air brakes are cut out.
        self.cut_out: set[int] = set()

    def carry(self, load: float) -> None:
        self.load, mass = load, self._mass + load * self._full_load
        self.inertia = mass + self._turning
        self._gravity = GRAVITY * mass / self.inertia
        self._brake_share = min(1.0, self._rated / self.inertia)

    @property
    def cylinder_pressure(self) -> float:
        brakes = self._stock.brakes
        return brakes.cylinder_pressure * self.pneumatic / brakes.emergency

    @property
    def full_pull(self) -> float:
        """The m/s² that full power gives at this speed."""
        return min(self._most, self._motor_cars * self._force(abs(self.velocity) * KMH) / self.inertia)

    @property
    def _air_share(self) -> float:
        return 1 - len(self.cut_out) / self._cars

    def follow(self, power: float, braking: float, air_braking: float) -> None:
        """`braking` comes by wire and is shared between the two brakes; `air_braking` comes by the pipe."""
        if not (air_braking or self.pneumatic) and self.electric == braking:
            settled = not braking or abs(self.velocity) * KMH >= self._fades_below
        else:
            settled = not (air_braking or self.velocity or self.electric) and self.pneumatic == braking
        if not settled:
            brakes, speed = self._stock.brakes, abs(self.velocity) * KMH
            wanted = max(braking, air_braking)
            fade = min(1.0, speed / self._fades_below)
            electric = max(0.0, braking - air_braking * self._air_share) * fade
            rates = brakes.emergency / brakes.pneumatic_build_up, brakes.emergency / brakes.pneumatic_release
            self.pneumatic = toward(self.pneumatic, max(air_braking, braking - electric), *rates)
            # The electric brake gives way only as fast as the shoes take over, so braking never dips.
            electric = max(electric, min(self.electric, wanted - self.pneumatic)) if speed else 0.0
            rate = brakes.notches[-1] / brakes.electric_build_up
            self.electric = toward(self.electric, electric, rate, 2 * rate)
        if power != self.traction:
            traction = self._stock.traction
            self.traction = toward(self.traction, power, 1 / traction.build_up, 1 / traction.cut_off)

    def forces(
        self, slope: float, curvature: float, parked: bool, in_the_open: bool
    ) -> tuple[float, float, float]:
        """In m/s²: the motors, gravity, and all that resists motion. `slope` rises ahead."""
        speed, motors, brakes = abs(self.velocity) * KMH, 0.0, 0.0
        if self.traction:
            pull = self._motor_cars * self._force(speed) / self.inertia
            motors = self.traction * (pull if pull < self._most else self._most)
        constant, per_speed_squared, curve = self._drag
        drag = constant + per_speed_squared * speed * speed + curve * abs(curvature)
        if self.electric or self.pneumatic or parked:
            shoes = self.pneumatic * self._air_share if self.cut_out else self.pneumatic
            brakes = self._brake_share * (self.electric + shoes)
            if parked:
                brakes += self._stock.brakes.parking
            if in_the_open:
                brakes = min(brakes, self._stock.brakes.open_track)
        return motors, -self._gravity * slope, self._gravity * drag / 1000 + brakes
