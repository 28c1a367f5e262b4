"""One attempt at a lesson, step by step. Front ends use this; outside programs use `Run`."""

from math import isfinite
from typing import Any

from trainer.content.language import _
from trainer.content.text import Text
from trainer.rules.grader import Grader
from trainer.scenario import scoring
from trainer.scenario.debrief import Debrief, Ending, Sample, Spoken, TimedAction
from trainer.scenario.lessons import Lesson
from trainer.scenario.stage import Stage
from trainer.staff.driver import Driver
from trainer.world import actions
from trainer.world.actions import ActionError
from trainer.world.cab import Cab
from trainer.world.events import Detrained, Event
from trainer.world.radio import Message, wording
from trainer.world.units import STEPS_PER_SECOND, Seconds

SAMPLE_EVERY = 5  # steps
MICROSECONDS_PER_STEP = 1_000_000 // STEPS_PER_SECOND
# With no limit in the lesson: time to stand about, and to cover the whole way at a crawl.
SPARE_TIME: Seconds = 600
CRAWL = 4.0  # m/s
ASSISTANCE_TIME: Seconds = 1500


class Attempt:
    def __init__(self, lesson: Lesson, seed: int, mistake: str | None = None) -> None:
        self.lesson = lesson
        self.seed = seed
        self.stage = Stage(lesson, seed)
        self.railway, self.train = self.stage.railway, self.stage.train
        self.cab = Cab(self.railway, self.train)
        self.grader = Grader(self.railway, self.train, lesson.profile)
        self.stage.script.step()
        self.model = Driver(self.cab.view, lesson.profile, mistake)
        self.goal = self.railway.line.platform(
            lesson.station(lesson.spec.goal.station), lesson.spec.start.track
        )
        self.goal_reached = False
        self.railway.listen(self.train.number, self._brought_in)
        needs_help = lesson.spec.goal.bring_in is not None
        self.time_limit = self.stage.time_limit or round(
            SPARE_TIME + abs(self.goal.past_mark(self.train.head)) / CRAWL + ASSISTANCE_TIME * needs_help
        )
        self.ending: Ending | None = None
        self._actions: list[TimedAction] = []
        self.last_done: dict[str, Seconds] = {}
        self._trace: list[Sample] = []
        self._unspent = 0.0  # microseconds
        self._debrief: Debrief | None = None
        self._sample()

    @property
    def over(self) -> bool:
        return self.ending is not None

    @property
    def between_steps(self) -> float:
        """The share of the next step that has already gone by, for smooth drawing."""
        return self._unspent / MICROSECONDS_PER_STEP

    @property
    def conversation(self) -> list[Message]:
        return [
            each
            for each in self.railway.messages
            if self.train.number in (each.sender, None if each.lost else each.to)
        ]

    def words(self, message: Message) -> Text:
        return wording(message, self.lesson.profile.phrases)

    def act(self, name: str, arguments: dict[str, Any]) -> None:
        if self.over:
            actions.parse(name, arguments)
            return
        done = self.cab.act(name, arguments)
        if done is None:
            return
        self._actions.append(TimedAction(self.railway.time, name, done))
        self.last_done[name] = self.railway.time
        self.model.saw_done(name, done)

    def advance(self, seconds: Seconds) -> None:
        """Time is spent in whole steps, and the remainder is kept, so its slicing changes nothing."""
        if (
            isinstance(seconds, bool)
            or not isinstance(seconds, int | float)
            or not isfinite(seconds)
            or seconds < 0
        ):
            raise ActionError(_("Time advances by a number of seconds, zero or more."))
        self._unspent += seconds * 1_000_000
        while self._unspent > MICROSECONDS_PER_STEP - 1 and not self.over:
            self._unspent -= MICROSECONDS_PER_STEP
            self.step()

    def step(self) -> None:
        self.stage.step()
        self.grader.tick()
        self.model.observe()
        if self.railway.steps % SAMPLE_EVERY == 0:
            self._sample()
        call = self.grader.now.calls.current
        arrived = call and call.platform is self.goal and call.arrived
        if arrived and self.lesson.spec.goal.arrive and not self.train.wrecked:
            self.goal_reached = True
        if self.train.wrecked:
            self.ending = "crash"
        elif self.goal_reached and not self.grader.duty_open:
            self.ending = "goal"
        elif self.railway.time >= self.time_limit:
            self.ending = "time_limit"

    def _brought_in(self, event: Event) -> None:
        if (
            isinstance(event, Detrained)
            and self.train.partner
            and event.platform.station is self.goal.station
        ):
            emptied = not any(train.carries_passengers for train in self.train.formation)
            self.goal_reached = self.goal_reached or emptied

    def finish(self) -> Debrief:
        if self._debrief is None:
            self.ending = self.ending or "left"
            if self._trace[-1].time < self.railway.time:
                self._sample()
            self.grader.close()
            self._debrief = self._write_up(self.ending)
        return self._debrief

    def _sample(self) -> None:
        train = self.train
        speed, chainage = round(train.speed, 1), round(train.head, 1)
        self._trace.append(
            Sample(self.railway.time, speed, self.grader.permitted, train.code.value, train.pedal, chainage)
        )

    def _write_up(self, ending: Ending) -> Debrief:
        lesson, profile = self.lesson, self.lesson.profile
        findings = scoring.findings(self.grader.verdicts, profile)
        pass_mark = round(profile.parameters["pass_mark"].value)
        own = self.train.number
        return Debrief(
            lesson=lesson.id,
            title=lesson.spec.title,
            seat=lesson.spec.seat,
            profile=profile.id,
            seed=self.seed,
            lesson_source=lesson.source,
            map_source=lesson.map.source,
            parameters=profile.parameters,
            ending=ending,
            duration=self.railway.time,
            goal=self.goal.station.title,
            goal_reached=self.goal_reached,
            score=scoring.score(findings),
            pass_mark=pass_mark,
            passed=scoring.passes(findings, self.goal_reached, pass_mark),
            findings=findings,
            kept=scoring.kept(self.grader.verdicts, profile),
            actions=self._actions,
            radio=[
                Spoken(
                    time=each.time,
                    sender="driver" if each.sender == own else each.sender,
                    text=self.words(each),
                )
                for each in self.conversation
            ],
            trace=self._trace,
        )
