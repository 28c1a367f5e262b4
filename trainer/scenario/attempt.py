"""One attempt at a lesson, step by step. Front ends use this; outside programs use `Run`."""

from collections.abc import Callable, Mapping
from math import isfinite
from typing import Any

from trainer.books.local import refigured, reworded
from trainer.content.language import _
from trainer.content.text import Text
from trainer.scenario import scoring
from trainer.scenario.debrief import Debrief, Ending, Intervention, Mode, Sample, Spoken, TimedAction
from trainer.scenario.lessons import Lesson, read_deed
from trainer.scenario.seats import seat_of
from trainer.scenario.stage import Stage
from trainer.world.actions import ActionError
from trainer.world.cab_signals import LETTERS
from trainer.world.radio import Message, wording
from trainer.world.units import STEPS_PER_SECOND, Seconds

SAMPLE_EVERY = 5  # steps
MICROSECONDS_PER_STEP = 1_000_000 // STEPS_PER_SECOND


class Attempt:
    def __init__(
        self,
        lesson: Lesson,
        seed: int,
        mistake: str | None = None,
        *,
        mode: Mode = "practice",
        needs: Mapping[str, float] | None = None,
    ) -> None:
        """`needs` weights the draw of incidents, by clause."""
        self.lesson = lesson
        self.mode = mode
        self.needs = dict(needs or {}) if lesson.spec.incidents else {}
        self.seed = seed
        self.stage = Stage(lesson, seed, self.needs)
        self.railway, self.train = self.stage.railway, self.stage.train
        self.cab = self.stage.cab
        self.seat = seat_of(lesson)(self.stage, lesson)
        self.grader = self.seat.judge
        self.stage.script.step()
        self.model = self.seat.model(mistake)
        self.goal_reached = False
        self.time_limit = self.stage.time_limit or self.seat.time_allowed
        self.ending: Ending | None = None
        self.resumed_at: Seconds | None = None
        self.interventions: list[Intervention] = []
        self._actions: list[TimedAction] = []
        self.last_done: dict[str, Seconds] = {}
        self.trace: list[Sample] = []
        self._unspent = 0.0  # microseconds
        self._debrief: Debrief | None = None
        self._sample()

    @property
    def over(self) -> bool:
        return self.ending is not None

    @property
    def version(self) -> tuple[int, int]:
        """It changes whenever the run does."""
        return self.railway.steps, len(self._actions) + len(self.interventions)

    @property
    def between_steps(self) -> float:
        """The share of the next step that has already gone by, for smooth drawing."""
        return 0.0 if self.over else self._unspent / MICROSECONDS_PER_STEP

    @property
    def conversation(self) -> list[Message]:
        return list(filter(self.seat.in_conversation, self.railway.messages))

    def words(self, message: Message) -> Text:
        return wording(message, self.lesson.phrases)

    def act(self, name: str, arguments: dict[str, Any]) -> None:
        if self.over:
            self.seat.check(name, arguments)
            return
        try:
            done = self.seat.act(name, arguments)
        except ActionError:
            raise
        except Exception:
            # So that the log of this error replays it.
            self._actions.append(TimedAction(self.railway.time, name, arguments))
            raise
        if done is None:
            return
        self._actions.append(TimedAction(self.railway.time, name, done))
        self.last_done[name] = self.railway.time
        self.model.saw_done(name, done)

    def intervene(self, do: dict[str, Any]) -> None:
        """An instructor does at once what an event of the lesson could. Raises `InputError`."""
        self.stage.script.perform(read_deed(self.lesson, do))
        self.interventions.append(Intervention(self.railway.time, len(self._actions), self._trigger(), do))

    def _trigger(self) -> dict[str, Any]:
        """This moment, as it would come for another driver."""
        train = self.train
        if train.travelled >= 1 and train.berthed and train.platform:
            return {"stopped_at": train.platform.station.name}
        if train.travelled >= 1 and not train.standing:
            return {"travelled": round(train.travelled)}
        return {"time": round(self.railway.time)}

    def advance(self, seconds: Seconds, step: Callable[[], None] | None = None) -> None:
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
            (step or self.step)()

    def step(self) -> None:
        self.stage.step()
        self.grader.tick()
        self.model.observe()
        if self.railway.steps % SAMPLE_EVERY == 0:
            self._sample()
        self.goal_reached = self.seat.follow_goal()
        if self.seat.crashed:
            self.ending = "crash"
        elif self.goal_reached and not self.grader.duty_open:
            self.ending = "goal"
        elif self.railway.time >= self.time_limit:
            self.ending = "time_limit"

    def finish(self) -> Debrief:
        if self._debrief is None:
            self.ending = self.ending or "left"
            if self.trace[-1].time < self.railway.time:
                self._sample()
            self.grader.close()
            self._debrief = self._write_up(self.ending)
        return self._debrief

    def so_far(self) -> Debrief:
        """Enough to replay the run, with no verdicts and no radio. It works after an error in either."""
        return self._write_up(self.ending or "left", bare=True)

    def _sample(self) -> None:
        train = self.train
        speed, chainage = round(train.speed, 1), round(train.head, 1)
        shown = LETTERS[train.cab_light] if train.cab_light else train.code.value
        self.trace.append(
            Sample(self.railway.time, speed, self.grader.permitted, shown, train.pedal, chainage)
        )

    def _write_up(self, ending: Ending, bare: bool = False) -> Debrief:
        lesson, profile = self.lesson, self.lesson.profile
        findings = [] if bare else scoring.findings(self.grader.verdicts, profile)
        pass_mark = round(profile.parameters["pass_mark"].value)
        own = self.seat.call_sign
        return Debrief(
            lesson=lesson.id,
            title=lesson.spec.title,
            seat=lesson.spec.seat,
            profile=profile.id,
            seed=self.seed,
            lesson_source=lesson.source,
            map_source=lesson.map.source,
            parameters=profile.parameters,
            refigured=refigured(profile),
            phrases=reworded(profile),
            ending=ending,
            duration=self.railway.time,
            goal=lesson.goal_title,
            goal_kind="couple" if lesson.ends_by_coupling else lesson.spec.goal.kind,
            mode=self.mode,
            needs=self.needs,
            resumed_at=self.resumed_at,
            interventions=self.interventions,
            goal_reached=self.goal_reached,
            score=scoring.score(findings),
            pass_mark=pass_mark,
            passed=scoring.passes(findings, self.goal_reached, pass_mark),
            findings=findings,
            kept=[] if bare else scoring.kept(self.grader.verdicts, profile),
            actions=self._actions,
            radio=[
                Spoken(
                    time=each.time,
                    sender=lesson.spec.seat if each.sender == own else each.sender,
                    text=self.words(each),
                )
                for each in ([] if bare else self.conversation)
            ],
            trace=self.trace,
            **self.seat.write_up(),
        )
