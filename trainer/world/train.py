"""A train: where it is, its controls, and one step of its motion."""

from collections import deque
from dataclasses import dataclass, field

from trainer.world.alignment import Alignment
from trainer.world.ars import Ars
from trainer.world.codes import Code
from trainer.world.doors import Doors
from trainer.world.drive import Drive
from trainer.world.passengers import Exchange
from trainer.world.stock import Stock
from trainer.world.track import Platform, Section
from trainer.world.units import KMH, STEP, Direction, KmH, Metres, Seconds

# An estimate: from the end of a train to its nearest passenger door.
END_TO_DOOR: Metres = 3
TRAIN_FAULTS = ("no_traction", "smoke_in_car", "caught_in_doors", "stop_signal")


@dataclass(frozen=True)
class Duty:
    """What a driver is told before leaving."""

    number: str
    route: str
    departures: dict[str, Seconds] = field(default_factory=dict)


class Train:
    def __init__(
        self, duty: Duty, stock: Stock, load: float, section: Section, head: Metres, direction: Direction
    ):
        self.duty = duty
        self.number = duty.number
        self.stock = stock
        self.head = head
        self.direction = direction
        self.sections: deque[Section] = deque([section])  # from the tail to the head
        self.drive = Drive(stock, load)
        self.ars = Ars(stock.ars)
        self.doors = Doors(stock.door_time)
        self.controller = 0
        self.pedal = False
        self.code = Code.ABSENT
        self.warning: Code | None = None
        self.faults: list[str] = []
        self.travelled: Metres = 0.0
        self.rolled_back: Metres = 0.0
        self.platform: Platform | None = None
        self.platforms_ahead: deque[Platform] = deque()
        self.exchange = Exchange()
        self.someone_caught = False
        self.stop_signalled = False
        self.people_aboard = 0
        self.wrecked = False
        section.trains.append(self)
        self.occupy()

    @property
    def section(self) -> Section:
        return self.sections[-1]

    @property
    def tail(self) -> Metres:
        return self.head - self.direction * self.stock.length

    @property
    def speed(self) -> KmH:
        return abs(self.drive.velocity) * KMH

    @property
    def standing(self) -> bool:
        """The one meaning of "stopped", for hardware, staff and rules alike."""
        return self.drive.velocity == 0

    @property
    def berthed(self) -> bool:
        """Standing with every door at the platform."""
        platform = self.platform
        if platform is None or not self.standing:
            return False
        return platform.alongside(self.head, END_TO_DOOR) and platform.alongside(self.tail, END_TO_DOOR)

    def move(self, alignment: Alignment) -> Metres:
        """Work the motors and brakes for one step, and return the distance run forward."""
        drive, before = self.drive, self.drive.velocity
        middle = (self.head + self.tail) / 2
        drive.step(*self._demands(), alignment.slope(self.tail, self.head), alignment.curvature(middle))
        distance = (before + drive.velocity) / 2 * STEP
        self.head += distance * self.direction
        self.travelled += distance
        self.rolled_back = self.rolled_back - distance if drive.velocity < 0 else 0.0
        return distance

    def _demands(self) -> tuple[float, float]:
        stock, position = self.stock, self.controller
        braking = max(self.ars.deceleration, stock.brakes.notches[-position - 1] if position < 0 else 0.0)
        if position > 0 and self.doors.shut and not self.ars.braking and "no_traction" not in self.faults:
            return stock.traction.notches[position - 1], braking
        # Once stopped, a train is held until it takes power (pte-ru:6.12).
        return 0.0, max(braking, stock.brakes.holding) if self.standing else braking

    def occupy(self) -> bool:
        """Stand on every section under any part of the train. Whether that changed anything."""
        sections, direction, head, tail = self.sections, self.direction, self.head, self.tail
        before = sections[0], sections[-1]
        while (head - sections[-1].end(direction)) * direction > 0 and (
            ahead := sections[-1].next(direction)
        ):
            sections.append(ahead)
            ahead.trains.append(self)
        while (tail - sections[0].end(-direction)) * direction < 0 and (
            behind := sections[0].next(-direction)
        ):
            sections.appendleft(behind)
            behind.trains.append(self)
        while len(sections) > 1 and (tail - sections[0].end(direction)) * direction >= 0:
            sections.popleft().trains.remove(self)
        while len(sections) > 1 and (head - sections[-1].end(-direction)) * direction <= 0:
            sections.pop().trains.remove(self)
        return before != (sections[0], sections[-1])

    def overrun(self) -> Metres:
        """How far the train has run into a buffer stop or another train; negative when backwards."""
        direction = self.direction
        for sense, section, end in ((1, self.section, self.head), (-1, self.sections[0], self.tail)):
            way = sense * direction
            if (depth := (end - section.end(way)) * way) > 0:
                return sense * depth
        for section in self.sections:
            for other in section.trains:
                if other is not self and (depth := self._overlap(other, section)) > 0:
                    return min(depth, abs(self.drive.velocity) * STEP + 0.1) * (
                        -1 if self.drive.velocity < 0 else 1
                    )
        return 0.0

    def _overlap(self, other: "Train", section: Section) -> Metres:
        low = max(min(self.head, self.tail), min(other.head, other.tail), section.low)
        return min(max(self.head, self.tail), max(other.head, other.tail), section.high) - low
