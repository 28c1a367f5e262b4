"""A stock file: the figures of one type of train."""

from bisect import bisect_right
from functools import cache, cached_property
from math import inf
from pathlib import Path
from typing import Annotated

from pydantic import Field

from trainer.content.document import Document
from trainer.content.schema import Format, Number, Schema, one_of, validate
from trainer.world.units import KmH, Metres

Positive = Annotated[Number, Field(gt=0)]
Notches = tuple[Positive, Positive, Positive]


class Car(Schema):
    mass: Positive
    capacity: int = 0
    # Tonnes of goods at full load.
    payload: Number = 0


class Traction(Schema):
    curve: Annotated[tuple[tuple[Number, Number], ...], Field(min_length=2)]
    acceleration: Positive
    notches: Notches
    build_up: Positive
    cut_off: Positive

    def force(self, speed: KmH) -> float:
        """Newtons for one car at full power."""
        curve = self.curve
        after = bisect_right(curve, (speed, inf))
        if after == len(curve):
            return 0.0
        (low, low_force), (high, high_force) = curve[after - 1], curve[after]
        return 1000 * (low_force + (high_force - low_force) * (speed - low) / (high - low))


class Brakes(Schema):
    notches: Notches
    emergency: Positive
    holding: Positive
    rated_load: Number
    # Left out where there is no electric brake.
    electric_build_up: Positive = 1
    electric_fades_below: Positive | None = None
    pneumatic_build_up: Positive
    pneumatic_release: Positive
    cylinder_pressure: Positive
    pipe_pressure: Positive
    pipe_vent: Positive
    pipe_recharge: Positive
    valve_steps: Notches
    emergency_below: Positive
    parking: Positive
    open_track: Positive


class Reservoir(Schema):
    low: Positive
    high: Positive
    charging: Positive
    leak: Number
    pipe_share: Number


class ArsFigures(Schema):
    deceleration: Positive
    delay: Number
    margin: Number
    pedal_speed: Positive
    rollback: Positive
    limiter_speed: Positive
    epk_delay: Positive


class Resistance(Schema):
    constant: Number
    per_speed_squared: Number
    curve: Number


class Stock(Schema):
    """A `trolley` or a `locomotive` has its own engine, and hauls wagons. `cars` counts it too."""

    format: Format = 1
    name: str
    kind: Annotated[str, one_of(("electric", "trolley", "locomotive"))] = "electric"
    cars: Annotated[int, Field(ge=1)]
    car_length: Positive
    head_car: Car
    middle_car: Car
    passenger_mass: Positive = 70
    rotating_mass: Number
    traction: Traction
    brakes: Brakes
    reservoir: Reservoir
    resistance: Resistance
    ars: ArsFigures | None = None
    door_time: Positive = 1
    coupling_speed: Positive

    @cached_property
    def length(self) -> Metres:
        return self.cars * self.car_length

    @property
    def hauled(self) -> bool:
        return self.kind != "electric"

    @property
    def motor_cars(self) -> int:
        return 1 if self.hauled else self.cars

    def formed_of(self, cars: int) -> "Stock":
        figures = {name: getattr(self, name) for name in Stock.model_fields}
        return Stock.model_validate(figures | {"cars": cars})

    def mass(self, load: float) -> float:
        """Kilograms, with `load` (0 to 1) of the places taken."""
        heads = 1 if self.hauled else 2
        cars = [self.head_car] * heads + [self.middle_car] * (self.cars - heads)
        return sum(
            1000 * (car.mass + load * car.payload) + load * car.capacity * self.passenger_mass for car in cars
        )

    def inertia(self, load: float) -> float:
        return self.mass(load) + self.rotating_mass * self.mass(0)


@cache
def load_stock(path: Path) -> Stock:
    return validate(Document.read(path), Stock)
