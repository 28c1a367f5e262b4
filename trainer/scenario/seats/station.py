"""The seat of a station's officer, with an interlocking (ДСЦП) or without (ДСП)."""

from typing import Any

from trainer.books.profile import Profile
from trainer.rules.grader import Grader
from trainer.rules.station import StationJudge
from trainer.scenario.goals import Goal
from trainer.scenario.lessons import Lesson
from trainer.scenario.seats.base import Seat
from trainer.scenario.seats.station_log import StationLog
from trainer.scenario.seats.station_scene import StationScene
from trainer.scenario.stage import Stage
from trainer.scenario.station_file import AtStation
from trainer.staff.station import MISTAKES, Officer
from trainer.staff.station.chief import Chief
from trainer.staff.station.services import Services
from trainer.world.station import RELIEVED
from trainer.world.station.officer import DESK
from trainer.world.station.phrasing import Phrasing
from trainer.world.station.post import GLANCE_EVERY, Post
from trainer.world.station.snapshot import snapshot
from trainer.world.units import Seconds

# With no limit in the lesson: on top of the time that the train is allowed.
SPARE_TIME: Seconds = 900


class Manned:
    """A station with an officer of its own, and those whom the officer rings. The stage steps it."""

    def __init__(self, stage: Stage, profile: Profile, station: str, place: str = DESK) -> None:
        self.post = Post(stage.railway, station, place)
        self.chief = Chief(self.post, stage.dispatcher, profile.values())
        self.services = Services(self.post)
        # Whoever plays the officer, if the computer does.
        self.officer: Officer | None = None
        stage.station_staff.manned[station] = self.chief
        stage.posts[self.post.name] = self

    def step(self) -> None:
        post = self.post
        post.step()
        if post.railway.steps % GLANCE_EVERY:
            return
        self.chief.step()
        self.services.step()
        for name, arguments in self.officer.plan().actions if self.officer else ():
            if self.officer and (done := post.act(name, arguments)) is not None:
                self.officer.saw_done(name, done)


def played_by_computer(stage: Stage, profile: Profile, station: str) -> StationJudge:
    """Put the model at that station beside another seat. The judge's `tick` is the caller's to call."""
    manned = Manned(stage, profile, station)
    manned.officer = Officer(manned.post, profile)
    return StationJudge(manned.post, profile)


class StationSeat(Seat):
    mistakes = MISTAKES

    def __init__(self, stage: Stage, lesson: Lesson) -> None:
        super().__init__(stage, lesson)
        spec, railway = lesson.spec.workplace, stage.railway
        assert spec, "checked when the lesson was loaded"
        stage.drive_by_computer()
        self._manned = manned = Manned(stage, lesson.profile, lesson.station(spec.station), spec.place)
        self.post = post = manned.post
        self.call_sign, self.words = post.name, Phrasing(lesson.phrases, railway.map.spec)
        post.on_duty = spec.on_duty
        # Any reading will do that differs from run to run.
        railway.interlocking.counters[post.territory.name] = 100 + int(stage.clock_at_start) // 60 % 400
        if spec.local_control and post.territory.signals:
            railway.interlocking.local_control.add(post.territory.name)
        for signal in () if spec.automatic else post.territory.routes:
            railway.interlocking.cancel(signal)
        railway.changed()
        if not spec.on_duty:
            post.note(RELIEVED, "officer.relieved", {})
        scene = StationScene(manned.chief, manned.services, lesson.station, stage.effects.train_named)
        stage.effects.by_seat[AtStation] = scene.perform
        self.judge = StationJudge(post, lesson.profile)
        self._log = StationLog(post, self.words)
        # The driver's own rules know when the train has arrived. Their findings are not the officer's.
        self._driving = Grader(railway, stage.train, lesson.profile)
        self._goal = Goal(lesson, railway, stage.train, self._driving)

    def model(self, mistake: str | None) -> Officer:
        return Officer(self.post, self.lesson.profile, mistake)

    def view(self) -> dict[str, Any]:
        return snapshot(self.post, self.lesson.phrases)

    def check(self, name: str, arguments: dict[str, Any]) -> None:
        self.post.check(name, arguments)

    def act(self, name: str, arguments: dict[str, Any]) -> dict[str, Any] | None:
        if (done := self.post.act(name, arguments)) is not None:
            self._log.did(name, done)
        return done

    def follow_goal(self) -> bool:
        self._driving.tick()
        self._goal.step()
        return self._goal.reached and not (self._manned.chief.busy or self._manned.services.busy)

    @property
    def time_allowed(self) -> Seconds:
        return self._goal.time_allowed + SPARE_TIME

    @property
    def crashed(self) -> bool:
        return any(train.wrecked for train in self.stage.railway.trains.values())

    def write_up(self) -> dict[str, Any]:
        return self._log.write_up()
