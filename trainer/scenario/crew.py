"""A computer-played driver in the cab of another train."""

from dataclasses import dataclass
from typing import Any

from trainer.staff.driver import Driver
from trainer.staff.hauled import HauledDriver
from trainer.world.cab import Cab
from trainer.world.units import Seconds

# Steps between the decisions of a driver who is not at rest; near another train, every step.
MOVING, STANDING = 3, 10


@dataclass
class Crew:
    cab: Cab
    driver: Driver | HauledDriver
    waits_until: Seconds = 0.0
    _wakes_at: int = 0
    _news: int = 0
    _sent_out: bool = False

    def step(self) -> None:
        cab, driver = self.cab, self.driver
        now = cab.railway.steps
        if now < self._wakes_at and cab.train.news == self._news:
            return
        driver.observe()
        # A helper that is called off on the move must still be brought to a stand.
        self._sent_out = driver.assisting or (self._sent_out and not cab.train.standing)
        free = cab.railway.time >= self.waits_until or self._sent_out
        actions = driver.plan().actions if free else []
        self._news = cab.train.news
        for name, arguments in actions:
            self.act(name, arguments)
        if driver.assisting:
            self._wakes_at = now
        elif driver.rest and free:
            self._wakes_at = driver.rest.wakes_at
        else:
            self._wakes_at = now + (STANDING if cab.train.standing and not actions else MOVING)

    def act(self, name: str, arguments: dict[str, Any]) -> None:
        if (done := self.cab.act(name, arguments)) is not None:
            self.driver.saw_done(name, done)
