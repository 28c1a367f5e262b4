"""The time–distance graph of a run: where each train should have been, and where it was."""

from trainer.scenario.debrief import Graph, Thread
from trainer.world.railway import Railway
from trainer.world.train import Train
from trainer.world.units import Seconds

SAMPLE_EVERY: Seconds = 5
# Estimates, for a train that has no timetable.
RUNNING = 16.0  # m/s
STARTING_AND_STOPPING: Seconds = 18
DWELL: Seconds = 25


class TrainGraph:
    def __init__(self, railway: Railway) -> None:
        self._railway = railway
        self._stations = [each.station for each in railway.line.platforms_of("1")]
        self._actual = {number: Thread(number, []) for number in railway.trains}
        self._planned: list[Thread] = []
        self._trips: dict[str, object] = {}
        self._due: Seconds = 0
        self.sample()

    def sample(self) -> None:
        now = self._railway.time
        if now < self._due:
            return
        self._due = now + SAMPLE_EVERY
        for number, train in self._railway.trains.items():
            points, at = self._actual[number].points, round(train.head)
            if len(points) > 1 and points[-1][1] == points[-2][1] == at:
                points.pop()
            points.append((now, at))
            if self._trips.get(number) != (trip := tuple(train.duty.departures.values())):
                self._trips[number] = trip
                self._planned.append(
                    Thread(number, self._timetabled(train) if trip else self._free_run(train))
                )

    def graph(self) -> Graph:
        stations = [(each.title, each.at) for each in self._stations]
        return Graph(stations, self._planned, list(self._actual.values()))

    def _timetabled(self, train: Train) -> list[tuple[float, float]]:
        places = {each.name: each.at for each in self._stations}
        times = sorted((time, places[name]) for name, time in train.duty.departures.items())
        return [point for time, at in times for point in ((time - DWELL, at), (time, at))]

    def _free_run(self, train: Train) -> list[tuple[float, float]]:
        points = [(self._railway.time, train.head)]
        if not train.doors.shut:
            points.append((self._railway.time + DWELL, train.head))
        for platform in train.platforms_ahead:
            time, at = points[-1]
            time += STARTING_AND_STOPPING + abs(platform.mark - at) / RUNNING
            points += [(time, platform.mark), (time + DWELL, platform.mark)]
        return [(round(time), round(at)) for time, at in points]
