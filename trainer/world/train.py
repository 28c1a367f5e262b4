"""A train: where it is, and the state of its controls."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass, field

from trainer.world.air import Air
from trainer.world.ars import Ars, NoArs
from trainer.world.codes import Code
from trainer.world.doors import Doors
from trainer.world.drive import Drive
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.passengers import Exchange
from trainer.world.stock import Stock
from trainer.world.switches import NORMAL
from trainer.world.track import Platform, Points, Section
from trainer.world.units import KMH, Direction, KmH, Metres, Seconds

# An estimate: from the end of a train to its nearest passenger door.
END_TO_DOOR: Metres = 3


@dataclass(frozen=True)
class Duty:
    """What a driver is told before leaving. One who turns back has a relief driver in the rear cab."""

    number: str
    route: str
    departures: dict[str, Seconds] = field(default_factory=dict)
    turns_back: bool = False
    first_train: bool = False
    assistant: bool = False
    # For a train that has no timetable: the station where it is to stop, and what it carries.
    bound_for: str | None = None
    consist: str | None = None


class Train:
    """`head` is the cab that is in use, and `direction` the way that it faces."""

    def __init__(
        self, duty: Duty, stock: Stock, load: float, section: Section, head: Metres, direction: Direction
    ):
        self.duty = duty
        self.number = duty.number
        self.stock = stock
        self.head = head
        self.direction = direction
        self.sections: deque[Section] = deque([section])  # from the tail to the head
        self.faults: list[str] = []
        self.switches = dict(NORMAL)
        self.broken_seals: set[str] = set()
        self.drive = Drive(stock, load)
        self.air = Air(stock)
        self.ars = Ars(stock.ars, self.switches, self.faults) if stock.ars else NoArs()
        self.doors = Doors(stock.door_time)
        self.controller = 0
        self.pedal = False
        self.uava_tripped = False
        self.code = Code.ABSENT
        self.warning: Code | None = None
        # What the cab signal of a railway locomotive shows.
        self.cab_light: str | None = None
        self.travelled: Metres = 0.0
        self.rolled_back: Metres = 0.0
        self.partner: Train | None = None
        self.couplers_ready = False
        self.tail_lights_seen = False
        self.called_in_vain = False
        self.trailed_points: Points | None = None
        # Where the driver is; None while walking.
        self.driver_at: str | None = "cab"
        self.busy_with: str | None = None
        self.busy_until: Seconds = 0.0
        self.horn_heard: tuple[Seconds, str] | None = None
        self.platform: Platform | None = None
        self.platforms_ahead: deque[Platform] = deque()
        # How far beyond the mark to stop, so that the second of two coupled trains is at the platform.
        self.draw_past: Metres = 0.0
        self.exchange = Exchange(load)
        self.someone_caught = False
        self.stop_signalled = False
        self.people_aboard = 0
        self.wrecked = False
        # Counts the events that its driver would notice.
        self.news = 0
        section.trains.append(self)
        self.occupy()

    @property
    def section(self) -> Section:
        return self.sections[-1]

    @property
    def tail(self) -> Metres:
        return self.head - self.direction * self.stock.length

    @property
    def middle(self) -> Metres:
        return self.head - self.direction * self.stock.length / 2

    def end(self, way: Direction) -> Metres:
        return self.head if way == self.direction else self.tail

    def end_section(self, way: Direction) -> Section:
        return self.sections[-1 if way == self.direction else 0]

    @property
    def formation(self) -> tuple[Train, ...]:
        return (self, self.partner) if self.partner else (self,)

    def exposed(self, way: Direction) -> bool:
        """Whether nothing is coupled at the end that points that way."""
        return self.partner is None or (self.partner.middle - self.middle) * way < 0

    @property
    def leads(self) -> bool:
        return self.exposed(self.direction)

    @property
    def wrong_way(self) -> bool:
        return MAIN_TRACKS.get(self.section.track, self.direction) != self.direction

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

    def past_mark(self, platform: Platform) -> Metres:
        return platform.past_mark(self.head) - self.draw_past

    def on(self, switch: str) -> bool:
        return self.switches[switch] == "on"

    @property
    def carries_passengers(self) -> bool:
        return self.exchange.in_service

    @property
    def live(self) -> bool:
        """A shoe is on a live contact rail."""
        return self.sections[-1].haul.live or self.sections[0].haul.live

    @property
    def powered(self) -> bool:
        return self.stock.hauled or self.live

    @property
    def headlights(self) -> bool:
        return self.on("headlights") and "dark_headlights" not in self.faults

    def red_lights(self, way: Direction) -> bool:
        return "dark_tail_lights" not in self.faults and (way != self.direction or self.on("red_lights"))

    @property
    def motors_answer(self) -> bool:
        faults = self.faults
        return "no_traction" not in faults and ("no_main_control" not in faults or self.on("reserve_control"))

    @property
    def no_als(self) -> bool:
        faults = self.faults
        return self.stock.hauled or (bool(faults) and ("als_dead" in faults or "als_stuck" in faults))

    @property
    def setting_back(self) -> bool:
        return self.switches["reverser"] == "back"

    @property
    def being_braked(self) -> bool:
        """By its driver, with any of the three controls."""
        return self.controller < 0 or self.air.valve > 0 or self.air.emergency

    @property
    def cannot_brake(self) -> bool:
        """Its cab cannot work the air brakes of a coupled train."""
        return "no_brake_control" in self.faults or "burst_pipe" in self.faults

    @property
    def brakes_out(self) -> float:
        """The share of the cars whose air brakes are cut out."""
        return len(self.drive.cut_out) / self.stock.cars

    @property
    def pipes_joined(self) -> bool:
        return self.partner is not None and self.on("end_cocks") and self.partner.on("end_cocks")

    def change_ends(self) -> None:
        self.head, self.direction = self.tail, -self.direction
        self.sections.reverse()
        self.drive.velocity, self.rolled_back = -self.drive.velocity or 0.0, 0.0
        self.doors.change_ends()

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
