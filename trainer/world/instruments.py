"""What a driver knows of the train itself: the desk, the gauges and the doors."""

from __future__ import annotations

from typing import TYPE_CHECKING

from trainer.world.codes import Code
from trainer.world.reach import within_reach
from trainer.world.units import KMH, KmH, Metres, Seconds, Side

if TYPE_CHECKING:
    from trainer.world.railway import Railway
    from trainer.world.train import Train

NOMINAL_VOLTAGE = 825  # irp:XI.4


class Instruments:
    def __init__(self, railway: Railway, train: Train) -> None:
        self._railway = railway
        self._train = train

    @property
    def time(self) -> Seconds:
        return self._railway.time

    @property
    def steps(self) -> int:
        return self._railway.steps

    @property
    def news(self) -> int:
        """It changes whenever something happens that a driver would notice."""
        return self._train.news

    @property
    def speed(self) -> KmH:
        return abs(self._train.drive.velocity) * KMH

    @property
    def standing(self) -> bool:
        return self._train.standing

    @property
    def rolling_back(self) -> bool:
        return self._train.drive.velocity < 0

    @property
    def als(self) -> Code:
        return self._train.code

    @property
    def als_next(self) -> Code | None:
        return self._train.warning

    @property
    def ars_alarm(self) -> bool:
        return self._train.ars.wants_acknowledging

    @property
    def controller(self) -> int:
        return self._train.controller

    @property
    def pedal(self) -> bool:
        return self._train.pedal

    @property
    def emergency_brake(self) -> bool:
        return self._train.air.emergency

    @property
    def doors(self) -> str:
        doors = self._train.doors
        return "closed" if doors.shut else "open" if doors.told_open else "closing"

    @property
    def open_sides(self) -> list[Side]:
        return sorted(self._train.doors.told_open)

    @property
    def people_aboard(self) -> int:
        return self._train.people_aboard

    @property
    def ars_braking(self) -> bool:
        return self._train.ars.braking

    @property
    def travelled(self) -> Metres:
        return self._train.travelled

    @property
    def passengers(self) -> bool:
        return self._train.carries_passengers

    @property
    def detraining(self) -> bool:
        return self._train.exchange.emptying_for is not None

    @property
    def valve(self) -> int:
        return self._train.air.valve

    @property
    def switches(self) -> dict[str, str]:
        return self._train.switches

    @property
    def broken_seals(self) -> list[str]:
        return sorted(self._train.broken_seals)

    @property
    def brakes_cut_out(self) -> list[int]:
        return sorted(self._train.drive.cut_out)

    @property
    def pressures(self) -> dict[str, float]:
        return {
            "reservoir": self._train.air.reservoir,
            "pipe": self._train.air.pipe,
            "cylinders": self._train.drive.cylinder_pressure,
        }

    @property
    def trip_valve_open(self) -> bool:
        return self._train.air.trip_valve_open

    @property
    def uava_tripped(self) -> bool:
        return self._train.uava_tripped

    @property
    def voltage(self) -> int:
        return NOMINAL_VOLTAGE * self._train.live

    @property
    def in_touch(self) -> bool:
        return self._railway.in_touch(self._train)

    @property
    def place(self) -> str | None:
        """Where the driver is; None while walking."""
        return self._train.driver_at

    def within_reach(self, control: str) -> bool:
        return within_reach(self._train, control)

    @property
    def busy_with(self) -> str | None:
        return self._train.busy_with

    @property
    def horn_heard(self) -> tuple[Seconds, str] | None:
        return self._train.horn_heard

    @property
    def cars(self) -> int:
        return self._train.stock.cars

    @property
    def length(self) -> Metres:
        return self._train.stock.length
