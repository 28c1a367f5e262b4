"""A computer-played driver in the cab of another train."""

from dataclasses import dataclass
from typing import Any

from trainer.staff.driver import Driver
from trainer.world.cab import Cab
from trainer.world.units import Seconds

# Steps between a driver's decisions; near another train, every step.
DECIDES_EVERY = 3


@dataclass
class Crew:
    cab: Cab
    driver: Driver
    waits_until: Seconds = 0.0
    steps: int = 0

    def step(self) -> None:
        view = self.cab.view
        self.steps += 1
        if self.steps % DECIDES_EVERY and not self.driver.assisting:
            return
        self.driver.observe()
        if view.time >= self.waits_until or self.driver.assisting:
            for name, arguments in self.driver.plan().actions:
                self.act(name, arguments)

    def act(self, name: str, arguments: dict[str, Any]) -> None:
        if (done := self.cab.act(name, arguments)) is not None:
            self.driver.saw_done(name, done)
