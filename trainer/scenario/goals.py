"""Whether a lesson's goal has been reached."""

from trainer.rules.grader import Grader
from trainer.scenario.lessons import Lesson
from trainer.world.events import Detrained, Event
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.railway import Railway
from trainer.world.track import Platform
from trainer.world.train import Train
from trainer.world.units import Seconds

# With no limit in the lesson: time to stand about, and to cover the whole way at a crawl.
SPARE_TIME: Seconds = 600
CRAWL = 4.0  # m/s
LONG_PROCEDURE: Seconds = 1500


class Goal:
    def __init__(self, lesson: Lesson, railway: Railway, train: Train, grader: Grader) -> None:
        self._spec, self._train, self._now = lesson.spec.goal, train, grader.now
        self.reached = False
        self._platform: Platform | None = None
        if not self._spec.stable:
            track = self._spec.track or lesson.spec.start.track
            direction = MAIN_TRACKS[track] * (-1 if self._spec.wrong_direction else 1)
            name = lesson.station(self._spec.station)
            self._platform = next(
                each for each in railway.line.platforms[track, direction] if each.station.name == name
            )
        railway.listen(train.number, self._brought_in)

    @property
    def time_allowed(self) -> Seconds:
        spec, platform = self._spec, self._platform
        plain = spec.arrive and not (spec.track or spec.wrong_direction)
        way = abs(platform.past_mark(self._train.head)) if platform else 0
        return round(SPARE_TIME + way / CRAWL + (0 if plain else LONG_PROCEDURE))

    def step(self) -> None:
        train, call = self._train, self._now.calls.current
        if train.wrecked or not train.standing:
            return
        if self._spec.arrive and call and call.platform is self._platform and call.arrived and call.ran_in:
            self.reached = True
        elif train.section.track == self._spec.stable:
            self.reached = self.reached or self._now.shunting.at_berth

    def _brought_in(self, event: Event) -> None:
        train, platform = self._train, self._platform
        if (
            isinstance(event, Detrained)
            and train.partner
            and platform
            and event.platform.station is platform.station
        ):
            self.reached = self.reached or not any(each.carries_passengers for each in train.formation)
