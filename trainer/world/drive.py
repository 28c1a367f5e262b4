"""Motors and brakes: how demands become forces."""

from trainer.world.stock import Stock
from trainer.world.units import GRAVITY, KMH, MetresPerSecond, toward


class Drive:
    """Traction is a share of full power; each brake is the m/s² that it gives at the rated load."""

    def __init__(self, stock: Stock, load: float) -> None:
        self._stock = stock
        self.carry(load)
        self.velocity: MetresPerSecond = 0.0
        self.traction = 0.0
        self.electric = 0.0
        self.pneumatic = stock.brakes.holding
        # The cars, counted from 1, whose air brakes are cut out.
        self.cut_out: set[int] = set()

    def carry(self, load: float) -> None:
        stock = self._stock
        self.load = load
        self.inertia = stock.inertia(load)
        self._gravity = GRAVITY * stock.mass(load) / self.inertia
        self._brake_share = min(1.0, stock.inertia(stock.brakes.rated_load) / self.inertia)

    @property
    def cylinder_pressure(self) -> float:
        brakes = self._stock.brakes
        return brakes.cylinder_pressure * self.pneumatic / brakes.emergency

    @property
    def _air_share(self) -> float:
        return 1 - len(self.cut_out) / self._stock.cars

    def follow(self, power: float, braking: float, air_braking: float) -> None:
        """`braking` comes by wire and is shared between the two brakes; `air_braking` comes by the pipe."""
        brakes, traction, speed = self._stock.brakes, self._stock.traction, abs(self.velocity) * KMH
        if braking or air_braking or self.pneumatic or self.electric:
            wanted = max(braking, air_braking)
            fade = min(1.0, speed / brakes.electric_fades_below)
            electric = max(0.0, braking - air_braking * self._air_share) * fade
            rates = brakes.emergency / brakes.pneumatic_build_up, brakes.emergency / brakes.pneumatic_release
            self.pneumatic = toward(self.pneumatic, max(air_braking, braking - electric), *rates)
            # The electric brake gives way only as fast as the shoes take over, so braking never dips.
            electric = max(electric, min(self.electric, wanted - self.pneumatic)) if speed else 0.0
            rate = brakes.notches[-1] / brakes.electric_build_up
            self.electric = toward(self.electric, electric, rate, 2 * rate)
        if power != self.traction:
            self.traction = toward(self.traction, power, 1 / traction.build_up, 1 / traction.cut_off)

    def forces(
        self, slope: float, curvature: float, parked: bool, in_the_open: bool
    ) -> tuple[float, float, float]:
        """In m/s²: the motors, gravity, and all that resists motion. `slope` rises ahead."""
        stock, speed = self._stock, abs(self.velocity) * KMH
        traction, resistance, motors = stock.traction, stock.resistance, 0.0
        if self.traction:
            motors = self.traction * min(
                stock.cars * traction.force(speed) / self.inertia, traction.acceleration
            )
        drag = (
            resistance.constant + resistance.per_speed_squared * speed**2 + resistance.curve * abs(curvature)
        )
        shoes = self.pneumatic * self._air_share
        brakes = self._brake_share * (self.electric + shoes) + parked * stock.brakes.parking
        if in_the_open:
            brakes = min(brakes, stock.brakes.open_track)
        return motors, -self._gravity * slope, self._gravity * drag / 1000 + brakes
