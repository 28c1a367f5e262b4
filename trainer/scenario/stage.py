"""Setting a lesson's scene: the trains, and the staff whom the computer plays."""

from dataclasses import dataclass
from random import Random

from trainer.scenario.lesson_file import Start
from trainer.scenario.lessons import Lesson
from trainer.scenario.script import Script
from trainer.staff.dispatcher import Dispatcher, StationOfficer
from trainer.staff.driver import Driver
from trainer.world.cab import Cab
from trainer.world.desk import Desk
from trainer.world.radio import DISPATCHER, STATION
from trainer.world.railway import Railway
from trainer.world.train import Duty, Train
from trainer.world.units import Seconds

MORNING: Seconds = 7 * 3600


@dataclass
class Crew:
    cab: Cab
    driver: Driver
    waits_until: Seconds

    def step(self) -> None:
        self.driver.observe()
        if self.cab.view.time >= self.waits_until:
            for name, arguments in self.driver.plan().actions:
                self.driver.saw_done(name, self.cab.act(name, arguments))


class Stage:
    def __init__(self, lesson: Lesson, seed: int) -> None:
        spec, chance = lesson.spec, Random(seed)
        self._lesson, self._chance = lesson, chance
        self.railway = Railway(lesson.map)
        self.clock_at_start: Seconds = MORNING + 60 * int(chance.random() * 720)
        self._first_route = 10 + int(chance.random() * 20)
        timetable = {lesson.station(name): time.settle(chance) for name, time in spec.timetable.items()}
        self.train = self._place(spec.start, timetable)
        others = [(self._place(other, {}), other.waits.settle(chance)) for other in spec.trains]
        self._dispatcher = Dispatcher(Desk(self.railway, DISPATCHER), lesson.profile)
        self._station = StationOfficer(Desk(self.railway, STATION))
        self.script = Script(lesson, chance, self.railway, self.train, self._dispatcher)
        self.time_limit = spec.time_limit.settle(chance) if spec.time_limit else None
        self.crews = [self._crew(train, waits) for train, waits in others]

    def step(self) -> None:
        self.railway.step()
        self.script.step()
        self._dispatcher.step()
        self._station.step()
        for crew in self.crews:
            crew.step()

    def _place(self, start: Start, timetable: dict[str, Seconds]) -> Train:
        line, index = self.railway.line, len(self.railway.trains)
        platform = line.platform(self._lesson.station(start.station), start.track) if start.station else None
        head = start.at.settle(self._chance) if start.at else platform.mark if platform else 0
        # Odd trains run on the odd track (irp:III.1.3).
        duty = Duty(
            str(200 + 2 * (self._first_route + index) + int(start.track)),
            str(self._first_route + index),
            timetable,
        )
        train = self.railway.add_train(duty, start.track, head, start.load.settle(self._chance))
        if platform and start.doors == "open":
            train.doors.open(platform.station.platform)
            train.doors.opening[platform.station.platform] = 1.0
        return train

    def _crew(self, train: Train, waits: Seconds) -> Crew:
        cab = Cab(self.railway, train)
        return Crew(cab, Driver(cab.view, self._lesson.profile), waits)
