"""Setting a lesson's scene: the trains, and the staff whom the computer plays."""

from collections.abc import Mapping
from math import inf
from random import Random
from typing import Protocol

from trainer.scenario import incidents
from trainer.scenario.crew import Crew
from trainer.scenario.effects import Effects
from trainer.scenario.hauled import WORKS_DRIVER
from trainer.scenario.lesson_file import Start
from trainer.scenario.lessons import Lesson
from trainer.scenario.script import Script
from trainer.scenario.service import Timetable, measure_round
from trainer.staff.dispatcher import Dispatcher
from trainer.staff.driver import Driver
from trainer.staff.hauled import HauledDriver
from trainer.staff.hauled.control import HauledControl
from trainer.staff.hauled.station import Clerk, RailwayDesk, RailwayStation
from trainer.staff.station_officer import StationOfficer
from trainer.world.desk import Desk
from trainer.world.hauled_cab import HauledCab, cab_for
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.panel import LIGHTING_GROUPS, Panel
from trainer.world.radio import DISPATCHER, STATION
from trainer.world.railway import Railway
from trainer.world.train import Duty, Train
from trainer.world.units import Seconds

MORNING: Seconds = 7 * 3600
NIGHT: Seconds = 1.25 * 3600


class Stepped(Protocol):
    def step(self) -> None: ...


class Stage:
    def __init__(self, lesson: Lesson, seed: int, needs: Mapping[str, float]) -> None:
        spec, chance = lesson.spec, Random(seed)
        self._lesson, self._chance, self.seed = lesson, chance, seed
        self.railway = Railway(lesson.with_its_stock)
        self.clock_at_start: Seconds = MORNING + 60 * int(chance.random() * 720)
        if spec.seat == WORKS_DRIVER:
            self._make_it_night()
        self._first_route = 10 + int(chance.random() * 20)
        timetable = {lesson.station(name): time.settle(chance) for name, time in spec.timetable.items()}
        self.train = self._place(spec.start, timetable)
        self.cab = cab_for(self.railway, self.train)
        others = [(self._place(other, {}), other.waits.settle(chance)) for other in spec.trains]
        if spec.service:
            others = [(train, 0.0) for train in self._run_service(spec.service.trains)]
        self._station = StationOfficer(Desk(self.railway, STATION))
        directs = HauledControl if lesson.hauled else Dispatcher
        self._dispatcher = directs(Desk(self.railway, DISPATCHER), lesson.profile, self._station)
        # Whom the computer plays at the desks. A seat takes its own out.
        self.posts: dict[str, Stepped] = {DISPATCHER: self._dispatcher, STATION: self._station}
        if self.railway.line.main_line:
            self._staff_the_railway()
        self.crews = [self._crew(train, waits) for train, waits in others]
        named = {other.name: crew for other, crew in zip(spec.trains, self.crews, strict=False) if other.name}
        self.effects = effects = Effects(self.railway, self.train, self._dispatcher, named)
        events = (*spec.events, *incidents.draw(lesson, self.train, chance, needs))
        self.script = Script(lesson, events, chance, effects)
        self.time_limit = spec.time_limit.settle(chance) if spec.time_limit else None

    @property
    def dispatcher(self) -> Dispatcher:
        return self._dispatcher

    @property
    def station_staff(self) -> StationOfficer:
        return self._station

    def step(self) -> None:
        self.railway.step()
        self.script.step()
        for post in self.posts.values():
            post.step()
        for crew in self.crews:
            crew.step()

    def drive_by_computer(self) -> None:
        """The lesson's own train, when the trainee is at a desk."""
        self.crews.append(Crew(self.cab, Driver(self.cab.view, self._lesson.profile)))

    def _staff_the_railway(self) -> None:
        """One officer works every station's signals, and answers all calls on the train radio."""
        railway = self.railway
        railway.inboxes[DISPATCHER] = railway.inboxes[STATION]
        desk = RailwayDesk(railway, STATION)
        desk.panel = Panel(railway, DISPATCHER)
        self._station = Clerk(desk)
        self._dispatcher = RailwayStation(desk, self._lesson.profile, self._station)
        self.posts = {DISPATCHER: self._dispatcher, STATION: self._station}

    def _make_it_night(self) -> None:
        """Automatic block and the lights are on, and the contact rail is off (irp:VIII.1, VIII.3.6)."""
        self.clock_at_start = NIGHT + (self.clock_at_start - MORNING) // 360 * 60
        for haul in (each for hauls in self.railway.line.hauls.values() for each in hauls):
            haul.block_on, haul.power_on, haul.lights = True, False, set(LIGHTING_GROUPS)

    def _duty(self, track: str, timetable: dict[str, Seconds]) -> Duty:
        """Odd trains start on the odd track (irp:III.1.3)."""
        route = self._first_route + len(self.railway.trains)
        spec = self._lesson.spec
        own = () if self.railway.trains else spec.duty
        turns_back = spec.service is not None or "turns_back" in own
        number = str(200 + 2 * route + (2 if track == "2" else 1))
        if self._lesson.hauled:
            # Such a train has no route, and is called by its number (irp:VIII.3.5).
            if self.railway.trains:
                return Duty(number, number)
            bound_for = self._lesson.station(spec.goal.arrive) if spec.goal.arrive else None
            return Duty(number, number, bound_for=bound_for, consist=spec.consist)
        return Duty(number, str(route), timetable, turns_back, "first_train" in own, "assistant" in own)

    def _place(self, start: Start, timetable: dict[str, Seconds]) -> Train:
        line = self.railway.line
        station, hauled = start.station and self._lesson.station(start.station), self._lesson.hauled
        platform = line.platform(station, start.track, start.wrong_direction) if station else None
        head = start.at.settle(self._chance) if start.at else platform.mark if platform else 0
        load = start.load.settle(self._chance) * start.passengers
        train = self.railway.add_train(
            self._duty(start.track, timetable), start.track, head, load, start.cars, start.wrong_direction
        )
        train.exchange.in_service = start.passengers and not hauled
        # Wagons wait on a siding with their couplers open, and a railway's couplers latch by themselves.
        train.couplers_ready = hauled and (line.main_line or start.track not in MAIN_TRACKS)
        if platform and start.doors == "open":
            train.doors.open(platform.side)
            train.doors.opening[platform.side] = 1.0
        return train

    def _run_service(self, count: int) -> list[Train]:
        """The other trains take their places round the line, in step with the trainee's."""
        trip, platform = measure_round(self._lesson.map), self.train.platform
        assert trip and platform, "checked when the lesson was loaded"
        trains = []
        for index in range(1, count):
            due = (
                trip.departures[platform.track, platform.station.name] + trip.length * index / count
            ) % trip.length
            spot = trip.spot_at(due)
            trains.append(self.railway.add_train(self._duty(spot.track, {}), spot.track, spot.head))
            Timetable(
                self.railway, trains[-1], trip, trip.length * round((due - spot.time) / trip.length) - due
            )
        return trains

    def _crew(self, train: Train, waits: Seconds) -> Crew:
        cab = cab_for(self.railway, train)
        if isinstance(cab, HauledCab):
            wagons = train.section.track not in MAIN_TRACKS
            return Crew(cab, HauledDriver(cab.view, self._lesson.profile), inf if wagons else waits)
        return Crew(cab, Driver(cab.view, self._lesson.profile), waits)
