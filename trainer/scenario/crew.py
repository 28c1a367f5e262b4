"""A computer-played driver in the cab of another train."""

from dataclasses import dataclass
from typing import Any

from trainer.staff.driver import Driver
from trainer.world.cab import Cab
from trainer.world.units import Seconds

# Steps between the decisions of a driver who is not at rest; near another train, every step.
DECIDES_EVERY = 3


@dataclass
class Crew:
    cab: Cab
    driver: Driver
    waits_until: Seconds = 0.0
    steps: int = 0

    def step(self) -> None:
        driver = self.driver
        self.steps += 1
        if rest := driver.rest:
            if rest.news == self.cab.train.news and self.cab.railway.steps < rest.wakes_at:
                return
        elif self.steps % DECIDES_EVERY and not driver.assisting:
            return
        driver.observe()
        if self.cab.railway.time >= self.waits_until or driver.assisting:
            for name, arguments in driver.plan().actions:
                self.act(name, arguments)

    def act(self, name: str, arguments: dict[str, Any]) -> None:
        if (done := self.cab.act(name, arguments)) is not None:
            self.driver.saw_done(name, done)
