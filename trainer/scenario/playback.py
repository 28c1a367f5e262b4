"""A run that plays by itself: a stored one again, or the model's."""

from collections.abc import Callable
from dataclasses import replace
from math import inf
from typing import Any

from trainer.books.profile import load_profile
from trainer.content.document import Document
from trainer.content.language import _
from trainer.content.problems import InputError, Problem
from trainer.content.schema import validate
from trainer.scenario.attempt import Attempt
from trainer.scenario.debrief import Debrief, Mode
from trainer.scenario.lesson_file import LessonFile
from trainer.scenario.lessons import Lesson
from trainer.world.actions import ActionError
from trainer.world.maps import parse_map
from trainer.world.units import Seconds


def lesson_of(debrief: Debrief) -> Lesson:
    """The lesson, map and figures of that run, whatever has become of their files."""
    spec = validate(Document(debrief.lesson, debrief.lesson_source), LessonFile)
    profile = load_profile(debrief.profile)
    profile = replace(
        profile, parameters=profile.parameters | debrief.parameters, phrases=profile.phrases | debrief.phrases
    )
    return Lesson(
        debrief.lesson, spec, parse_map(spec.map, debrief.map_source), profile, debrief.lesson_source
    )


class Playback:
    """With no `record` the model drives. A replay that parts from its record raises `InputError`."""

    def __init__(self, attempt: Attempt, record: Debrief | None = None) -> None:
        self.attempt, self.record = attempt, record
        self.on_action: Callable[[str, dict[str, Any]], None] = lambda _name, _arguments: None
        self._done = self._checked = 0

    @classmethod
    def of(cls, record: Debrief, lesson: Lesson | None = None) -> "Playback":
        # Its lesson is known by now, so an exam is gone through again as practice.
        mode: Mode = "learn" if record.mode == "learn" else "practice"
        return cls(Attempt(lesson or lesson_of(record), record.seed, mode=mode, needs=record.needs), record)

    def anew(self) -> "Playback":
        old = self.attempt
        return Playback(Attempt(old.lesson, old.seed, mode=old.mode, needs=old.needs), self.record)

    @property
    def time(self) -> Seconds:
        return self.attempt.railway.time

    @property
    def over(self) -> bool:
        return self.attempt.over or self.time >= (self.record.duration if self.record else inf)

    def advance(self, seconds: Seconds) -> None:
        if not self.over:
            self.attempt.advance(seconds, self.step)

    def run_to(self, time: Seconds = inf) -> None:
        while not self.over and self.time < time:
            self.step()

    def step(self) -> None:
        if self.over:
            return
        self._act()
        self.attempt.step()
        if self.record:
            self._compare(self.record)

    def finish(self) -> Debrief:
        self.run_to()
        if self.record:
            self._act()  # what was done after the last step
        return self.attempt.finish()

    def _act(self) -> None:
        first = self._done
        if self.record is None:
            due = self.attempt.model.plan().actions
        else:
            actions = self.record.actions
            while self._done < len(actions) and actions[self._done].time <= self.time:
                self._done += 1
            due = [(each.name, each.arguments) for each in actions[first : self._done]]
        for done, (name, arguments) in enumerate(due, first):
            self._intervene(done)
            try:
                self.attempt.act(name, arguments)
            except ActionError:
                raise self._parted() from None
            self.on_action(name, arguments)
        self._intervene(self._done)

    def _intervene(self, done: int) -> None:
        for each in self.record.interventions[len(self.attempt.interventions) :] if self.record else ():
            if each.time <= self.time and each.after <= done:
                self.attempt.intervene(each.do)

    def _compare(self, record: Debrief) -> None:
        """The last sample may have been taken between steps. What is permitted is the rules' affair."""
        trace = self.attempt.trace
        for now, then in zip(trace[self._checked :], record.trace[self._checked : len(trace)], strict=False):
            if then is not record.trace[-1] and now._replace(permitted=0) != then._replace(permitted=0):
                raise self._parted()
        self._checked = len(trace)
        if self.attempt.over and self.time < record.duration:
            raise self._parted()

    def _parted(self) -> InputError:
        message = _("This run cannot be replayed: the simulator or the train's figures have changed since.")
        return InputError(Problem(self.attempt.lesson.id, None, message))
